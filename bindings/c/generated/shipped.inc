/* Written by `npm run c`. */
EMBED(0, "brazilian.fst")
EMBED(1, "british.fst")
EMBED(2, "english.fst")
EMBED(3, "french.fst")
EMBED(4, "german.fst")
EMBED(5, "greek.fst")
EMBED(6, "italian.fst")
EMBED(7, "latin-american.fst")
EMBED(8, "normalize/de.nrm")
EMBED(9, "normalize/el.nrm")
EMBED(10, "normalize/en-GB.nrm")
EMBED(11, "normalize/en-IN.nrm")
EMBED(12, "normalize/en-ZA.nrm")
EMBED(13, "normalize/en.nrm")
EMBED(14, "normalize/es-419.nrm")
EMBED(15, "normalize/es-AR.nrm")
EMBED(16, "normalize/es-US.nrm")
EMBED(17, "normalize/es.nrm")
EMBED(18, "normalize/fr-BE.nrm")
EMBED(19, "normalize/fr-CH.nrm")
EMBED(20, "normalize/fr.nrm")
EMBED(21, "normalize/it.nrm")
EMBED(22, "normalize/pt-BR.nrm")
EMBED(23, "normalize/pt.nrm")
EMBED(24, "normalize/sv.nrm")
EMBED(25, "notations/de-espeak.fst")
EMBED(26, "notations/el-espeak.fst")
EMBED(27, "notations/en-GB-arpabet.fst")
EMBED(28, "notations/en-GB-espeak.fst")
EMBED(29, "notations/en-GB-kokoro.fst")
EMBED(30, "notations/en-arpabet.fst")
EMBED(31, "notations/en-espeak-gb.fst")
EMBED(32, "notations/en-espeak.fst")
EMBED(33, "notations/en-kokoro.fst")
EMBED(34, "notations/es-espeak.fst")
EMBED(35, "notations/es-kokoro.fst")
EMBED(36, "notations/fr-espeak.fst")
EMBED(37, "notations/fr-kokoro.fst")
EMBED(38, "notations/it-espeak.fst")
EMBED(39, "notations/it-kokoro.fst")
EMBED(40, "notations/pt-BR-espeak.fst")
EMBED(41, "notations/pt-BR-kokoro.fst")
EMBED(42, "notations/pt-espeak.fst")
EMBED(43, "notations/sv-espeak.fst")
EMBED(44, "portuguese-stress.fst")
EMBED(45, "portuguese.fst")
EMBED(46, "spanish.fst")
EMBED(47, "sv.fst")
EMBED(48, "swedish-induced.fst")
EMBED(49, "swedish.fst")
#define ROWS \
  ROW("arpabet", "en", 30) \
  ROW("arpabet", "en-gb", 27) \
  ROW("arpabet", "en-us", 30) \
  ROW("espeak", "de", 25) \
  ROW("espeak", "de-de", 25) \
  ROW("espeak", "el", 26) \
  ROW("espeak", "el-gr", 26) \
  ROW("espeak", "en", 32) \
  ROW("espeak", "en-gb", 28) \
  ROW("espeak", "en-us", 32) \
  ROW("espeak", "es", 34) \
  ROW("espeak", "es-419", 34) \
  ROW("espeak", "es-ar", 34) \
  ROW("espeak", "es-bo", 34) \
  ROW("espeak", "es-cl", 34) \
  ROW("espeak", "es-co", 34) \
  ROW("espeak", "es-cr", 34) \
  ROW("espeak", "es-cu", 34) \
  ROW("espeak", "es-do", 34) \
  ROW("espeak", "es-ec", 34) \
  ROW("espeak", "es-es", 34) \
  ROW("espeak", "es-gt", 34) \
  ROW("espeak", "es-hn", 34) \
  ROW("espeak", "es-mx", 34) \
  ROW("espeak", "es-ni", 34) \
  ROW("espeak", "es-pa", 34) \
  ROW("espeak", "es-pe", 34) \
  ROW("espeak", "es-pr", 34) \
  ROW("espeak", "es-py", 34) \
  ROW("espeak", "es-sv", 34) \
  ROW("espeak", "es-us", 34) \
  ROW("espeak", "es-uy", 34) \
  ROW("espeak", "es-ve", 34) \
  ROW("espeak", "fr", 36) \
  ROW("espeak", "fr-fr", 36) \
  ROW("espeak", "it", 38) \
  ROW("espeak", "it-ch", 38) \
  ROW("espeak", "it-it", 38) \
  ROW("espeak", "it-sm", 38) \
  ROW("espeak", "it-va", 38) \
  ROW("espeak", "pt", 42) \
  ROW("espeak", "pt-br", 40) \
  ROW("espeak", "pt-pt", 42) \
  ROW("espeak", "sv", 43) \
  ROW("espeak", "sv-se", 43) \
  ROW("espeak-gb", "en", 31) \
  ROW("espeak-gb", "en-gb", 31) \
  ROW("espeak-gb", "en-us", 31) \
  ROW("kokoro", "en", 33) \
  ROW("kokoro", "en-gb", 29) \
  ROW("kokoro", "en-us", 33) \
  ROW("kokoro", "es", 35) \
  ROW("kokoro", "es-419", 35) \
  ROW("kokoro", "es-ar", 35) \
  ROW("kokoro", "es-bo", 35) \
  ROW("kokoro", "es-cl", 35) \
  ROW("kokoro", "es-co", 35) \
  ROW("kokoro", "es-cr", 35) \
  ROW("kokoro", "es-cu", 35) \
  ROW("kokoro", "es-do", 35) \
  ROW("kokoro", "es-ec", 35) \
  ROW("kokoro", "es-es", 35) \
  ROW("kokoro", "es-gt", 35) \
  ROW("kokoro", "es-hn", 35) \
  ROW("kokoro", "es-mx", 35) \
  ROW("kokoro", "es-ni", 35) \
  ROW("kokoro", "es-pa", 35) \
  ROW("kokoro", "es-pe", 35) \
  ROW("kokoro", "es-pr", 35) \
  ROW("kokoro", "es-py", 35) \
  ROW("kokoro", "es-sv", 35) \
  ROW("kokoro", "es-us", 35) \
  ROW("kokoro", "es-uy", 35) \
  ROW("kokoro", "es-ve", 35) \
  ROW("kokoro", "fr", 37) \
  ROW("kokoro", "fr-fr", 37) \
  ROW("kokoro", "it", 39) \
  ROW("kokoro", "it-ch", 39) \
  ROW("kokoro", "it-it", 39) \
  ROW("kokoro", "it-sm", 39) \
  ROW("kokoro", "it-va", 39) \
  ROW("kokoro", "pt-br", 41) \
  ROW("normalizer", "de", 8) \
  ROW("normalizer", "de-at", 8) \
  ROW("normalizer", "de-de", 8) \
  ROW("normalizer", "de-lu", 8) \
  ROW("normalizer", "el", 9) \
  ROW("normalizer", "el-cy", 9) \
  ROW("normalizer", "el-gr", 9) \
  ROW("normalizer", "en", 13) \
  ROW("normalizer", "en-au", 10) \
  ROW("normalizer", "en-bd", 11) \
  ROW("normalizer", "en-ca", 10) \
  ROW("normalizer", "en-gb", 10) \
  ROW("normalizer", "en-gh", 10) \
  ROW("normalizer", "en-ie", 10) \
  ROW("normalizer", "en-in", 11) \
  ROW("normalizer", "en-ke", 10) \
  ROW("normalizer", "en-my", 10) \
  ROW("normalizer", "en-ng", 10) \
  ROW("normalizer", "en-nz", 10) \
  ROW("normalizer", "en-ph", 13) \
  ROW("normalizer", "en-pk", 11) \
  ROW("normalizer", "en-sg", 10) \
  ROW("normalizer", "en-us", 13) \
  ROW("normalizer", "en-za", 12) \
  ROW("normalizer", "es", 17) \
  ROW("normalizer", "es-419", 14) \
  ROW("normalizer", "es-ar", 15) \
  ROW("normalizer", "es-bo", 15) \
  ROW("normalizer", "es-cl", 15) \
  ROW("normalizer", "es-co", 15) \
  ROW("normalizer", "es-cr", 15) \
  ROW("normalizer", "es-cu", 14) \
  ROW("normalizer", "es-do", 14) \
  ROW("normalizer", "es-ec", 17) \
  ROW("normalizer", "es-es", 17) \
  ROW("normalizer", "es-gt", 14) \
  ROW("normalizer", "es-hn", 14) \
  ROW("normalizer", "es-mx", 14) \
  ROW("normalizer", "es-ni", 14) \
  ROW("normalizer", "es-pa", 16) \
  ROW("normalizer", "es-pe", 14) \
  ROW("normalizer", "es-pr", 16) \
  ROW("normalizer", "es-py", 15) \
  ROW("normalizer", "es-sv", 16) \
  ROW("normalizer", "es-us", 16) \
  ROW("normalizer", "es-uy", 15) \
  ROW("normalizer", "es-ve", 15) \
  ROW("normalizer", "fr", 20) \
  ROW("normalizer", "fr-be", 18) \
  ROW("normalizer", "fr-ca", 20) \
  ROW("normalizer", "fr-ch", 19) \
  ROW("normalizer", "fr-fr", 20) \
  ROW("normalizer", "fr-lu", 20) \
  ROW("normalizer", "fr-mc", 20) \
  ROW("normalizer", "it", 21) \
  ROW("normalizer", "it-it", 21) \
  ROW("normalizer", "it-sm", 21) \
  ROW("normalizer", "it-va", 21) \
  ROW("normalizer", "pt", 23) \
  ROW("normalizer", "pt-ao", 23) \
  ROW("normalizer", "pt-br", 22) \
  ROW("normalizer", "pt-cv", 23) \
  ROW("normalizer", "pt-gw", 23) \
  ROW("normalizer", "pt-mz", 23) \
  ROW("normalizer", "pt-pt", 23) \
  ROW("normalizer", "pt-st", 23) \
  ROW("normalizer", "pt-tl", 23) \
  ROW("normalizer", "sv", 24) \
  ROW("normalizer", "sv-fi", 24) \
  ROW("normalizer", "sv-se", 24) \
  ROW("table", "brazilian", 0) \
  ROW("table", "british", 1) \
  ROW("table", "de", 4) \
  ROW("table", "de-de", 4) \
  ROW("table", "el", 5) \
  ROW("table", "el-gr", 5) \
  ROW("table", "en", 2) \
  ROW("table", "en-gb", 1) \
  ROW("table", "en-us", 2) \
  ROW("table", "english", 2) \
  ROW("table", "es", 46) \
  ROW("table", "es-419", 7) \
  ROW("table", "es-ar", 7) \
  ROW("table", "es-bo", 7) \
  ROW("table", "es-cl", 7) \
  ROW("table", "es-co", 7) \
  ROW("table", "es-cr", 7) \
  ROW("table", "es-cu", 7) \
  ROW("table", "es-do", 7) \
  ROW("table", "es-ec", 7) \
  ROW("table", "es-es", 46) \
  ROW("table", "es-gt", 7) \
  ROW("table", "es-hn", 7) \
  ROW("table", "es-mx", 7) \
  ROW("table", "es-ni", 7) \
  ROW("table", "es-pa", 7) \
  ROW("table", "es-pe", 7) \
  ROW("table", "es-pr", 7) \
  ROW("table", "es-py", 7) \
  ROW("table", "es-sv", 7) \
  ROW("table", "es-us", 7) \
  ROW("table", "es-uy", 7) \
  ROW("table", "es-ve", 7) \
  ROW("table", "fr", 3) \
  ROW("table", "fr-fr", 3) \
  ROW("table", "french", 3) \
  ROW("table", "german", 4) \
  ROW("table", "greek", 5) \
  ROW("table", "it", 6) \
  ROW("table", "it-ch", 6) \
  ROW("table", "it-it", 6) \
  ROW("table", "it-sm", 6) \
  ROW("table", "it-va", 6) \
  ROW("table", "italian", 6) \
  ROW("table", "latin-american", 7) \
  ROW("table", "portuguese", 45) \
  ROW("table", "portuguese-stress", 44) \
  ROW("table", "pt", 45) \
  ROW("table", "pt-br", 0) \
  ROW("table", "pt-pt", 45) \
  ROW("table", "spanish", 46) \
  ROW("table", "sv", 47) \
  ROW("table", "sv-se", 47) \
  ROW("table", "swedish", 49) \
  ROW("table", "swedish-induced", 48)
