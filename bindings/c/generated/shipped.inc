/* Written by `npm run c`. */
EMBED(0, "brazilian.fst")
EMBED(1, "british.fst")
EMBED(2, "english.fst")
EMBED(3, "french.fst")
EMBED(4, "greek.fst")
EMBED(5, "italian.fst")
EMBED(6, "latin-american.fst")
EMBED(7, "normalize/el.nrm")
EMBED(8, "normalize/en-GB.nrm")
EMBED(9, "normalize/en-IN.nrm")
EMBED(10, "normalize/en-ZA.nrm")
EMBED(11, "normalize/en.nrm")
EMBED(12, "normalize/es-419.nrm")
EMBED(13, "normalize/es-AR.nrm")
EMBED(14, "normalize/es-US.nrm")
EMBED(15, "normalize/es.nrm")
EMBED(16, "normalize/fr-BE.nrm")
EMBED(17, "normalize/fr-CH.nrm")
EMBED(18, "normalize/fr.nrm")
EMBED(19, "normalize/it.nrm")
EMBED(20, "normalize/pt-BR.nrm")
EMBED(21, "normalize/pt.nrm")
EMBED(22, "normalize/sv.nrm")
EMBED(23, "notations/el-espeak.fst")
EMBED(24, "notations/en-GB-arpabet.fst")
EMBED(25, "notations/en-GB-espeak.fst")
EMBED(26, "notations/en-GB-kokoro.fst")
EMBED(27, "notations/en-arpabet.fst")
EMBED(28, "notations/en-espeak-gb.fst")
EMBED(29, "notations/en-espeak.fst")
EMBED(30, "notations/en-kokoro.fst")
EMBED(31, "notations/es-espeak.fst")
EMBED(32, "notations/es-kokoro.fst")
EMBED(33, "notations/fr-espeak.fst")
EMBED(34, "notations/fr-kokoro.fst")
EMBED(35, "notations/it-espeak.fst")
EMBED(36, "notations/it-kokoro.fst")
EMBED(37, "notations/pt-BR-espeak.fst")
EMBED(38, "notations/pt-BR-kokoro.fst")
EMBED(39, "notations/pt-espeak.fst")
EMBED(40, "notations/sv-espeak.fst")
EMBED(41, "portuguese-stress.fst")
EMBED(42, "portuguese.fst")
EMBED(43, "spanish.fst")
EMBED(44, "sv.fst")
EMBED(45, "swedish-induced.fst")
EMBED(46, "swedish.fst")
#define ROWS \
  ROW("arpabet", "en", 27) \
  ROW("arpabet", "en-gb", 24) \
  ROW("arpabet", "en-us", 27) \
  ROW("espeak", "el", 23) \
  ROW("espeak", "el-gr", 23) \
  ROW("espeak", "en", 29) \
  ROW("espeak", "en-gb", 25) \
  ROW("espeak", "en-us", 29) \
  ROW("espeak", "es", 31) \
  ROW("espeak", "es-419", 31) \
  ROW("espeak", "es-ar", 31) \
  ROW("espeak", "es-bo", 31) \
  ROW("espeak", "es-cl", 31) \
  ROW("espeak", "es-co", 31) \
  ROW("espeak", "es-cr", 31) \
  ROW("espeak", "es-cu", 31) \
  ROW("espeak", "es-do", 31) \
  ROW("espeak", "es-ec", 31) \
  ROW("espeak", "es-es", 31) \
  ROW("espeak", "es-gt", 31) \
  ROW("espeak", "es-hn", 31) \
  ROW("espeak", "es-mx", 31) \
  ROW("espeak", "es-ni", 31) \
  ROW("espeak", "es-pa", 31) \
  ROW("espeak", "es-pe", 31) \
  ROW("espeak", "es-pr", 31) \
  ROW("espeak", "es-py", 31) \
  ROW("espeak", "es-sv", 31) \
  ROW("espeak", "es-us", 31) \
  ROW("espeak", "es-uy", 31) \
  ROW("espeak", "es-ve", 31) \
  ROW("espeak", "fr", 33) \
  ROW("espeak", "fr-fr", 33) \
  ROW("espeak", "it", 35) \
  ROW("espeak", "it-ch", 35) \
  ROW("espeak", "it-it", 35) \
  ROW("espeak", "it-sm", 35) \
  ROW("espeak", "it-va", 35) \
  ROW("espeak", "pt", 39) \
  ROW("espeak", "pt-br", 37) \
  ROW("espeak", "pt-pt", 39) \
  ROW("espeak", "sv", 40) \
  ROW("espeak", "sv-se", 40) \
  ROW("espeak-gb", "en", 28) \
  ROW("espeak-gb", "en-gb", 28) \
  ROW("espeak-gb", "en-us", 28) \
  ROW("kokoro", "en", 30) \
  ROW("kokoro", "en-gb", 26) \
  ROW("kokoro", "en-us", 30) \
  ROW("kokoro", "es", 32) \
  ROW("kokoro", "es-419", 32) \
  ROW("kokoro", "es-ar", 32) \
  ROW("kokoro", "es-bo", 32) \
  ROW("kokoro", "es-cl", 32) \
  ROW("kokoro", "es-co", 32) \
  ROW("kokoro", "es-cr", 32) \
  ROW("kokoro", "es-cu", 32) \
  ROW("kokoro", "es-do", 32) \
  ROW("kokoro", "es-ec", 32) \
  ROW("kokoro", "es-es", 32) \
  ROW("kokoro", "es-gt", 32) \
  ROW("kokoro", "es-hn", 32) \
  ROW("kokoro", "es-mx", 32) \
  ROW("kokoro", "es-ni", 32) \
  ROW("kokoro", "es-pa", 32) \
  ROW("kokoro", "es-pe", 32) \
  ROW("kokoro", "es-pr", 32) \
  ROW("kokoro", "es-py", 32) \
  ROW("kokoro", "es-sv", 32) \
  ROW("kokoro", "es-us", 32) \
  ROW("kokoro", "es-uy", 32) \
  ROW("kokoro", "es-ve", 32) \
  ROW("kokoro", "fr", 34) \
  ROW("kokoro", "fr-fr", 34) \
  ROW("kokoro", "it", 36) \
  ROW("kokoro", "it-ch", 36) \
  ROW("kokoro", "it-it", 36) \
  ROW("kokoro", "it-sm", 36) \
  ROW("kokoro", "it-va", 36) \
  ROW("kokoro", "pt-br", 38) \
  ROW("normalizer", "el", 7) \
  ROW("normalizer", "el-cy", 7) \
  ROW("normalizer", "el-gr", 7) \
  ROW("normalizer", "en", 11) \
  ROW("normalizer", "en-au", 8) \
  ROW("normalizer", "en-bd", 9) \
  ROW("normalizer", "en-ca", 8) \
  ROW("normalizer", "en-gb", 8) \
  ROW("normalizer", "en-gh", 8) \
  ROW("normalizer", "en-ie", 8) \
  ROW("normalizer", "en-in", 9) \
  ROW("normalizer", "en-ke", 8) \
  ROW("normalizer", "en-my", 8) \
  ROW("normalizer", "en-ng", 8) \
  ROW("normalizer", "en-nz", 8) \
  ROW("normalizer", "en-ph", 11) \
  ROW("normalizer", "en-pk", 9) \
  ROW("normalizer", "en-sg", 8) \
  ROW("normalizer", "en-us", 11) \
  ROW("normalizer", "en-za", 10) \
  ROW("normalizer", "es", 15) \
  ROW("normalizer", "es-419", 12) \
  ROW("normalizer", "es-ar", 13) \
  ROW("normalizer", "es-bo", 13) \
  ROW("normalizer", "es-cl", 13) \
  ROW("normalizer", "es-co", 13) \
  ROW("normalizer", "es-cr", 13) \
  ROW("normalizer", "es-cu", 12) \
  ROW("normalizer", "es-do", 12) \
  ROW("normalizer", "es-ec", 15) \
  ROW("normalizer", "es-es", 15) \
  ROW("normalizer", "es-gt", 12) \
  ROW("normalizer", "es-hn", 12) \
  ROW("normalizer", "es-mx", 12) \
  ROW("normalizer", "es-ni", 12) \
  ROW("normalizer", "es-pa", 14) \
  ROW("normalizer", "es-pe", 12) \
  ROW("normalizer", "es-pr", 14) \
  ROW("normalizer", "es-py", 13) \
  ROW("normalizer", "es-sv", 14) \
  ROW("normalizer", "es-us", 14) \
  ROW("normalizer", "es-uy", 13) \
  ROW("normalizer", "es-ve", 13) \
  ROW("normalizer", "fr", 18) \
  ROW("normalizer", "fr-be", 16) \
  ROW("normalizer", "fr-ca", 18) \
  ROW("normalizer", "fr-ch", 17) \
  ROW("normalizer", "fr-fr", 18) \
  ROW("normalizer", "fr-lu", 18) \
  ROW("normalizer", "fr-mc", 18) \
  ROW("normalizer", "it", 19) \
  ROW("normalizer", "it-it", 19) \
  ROW("normalizer", "it-sm", 19) \
  ROW("normalizer", "it-va", 19) \
  ROW("normalizer", "pt", 21) \
  ROW("normalizer", "pt-ao", 21) \
  ROW("normalizer", "pt-br", 20) \
  ROW("normalizer", "pt-cv", 21) \
  ROW("normalizer", "pt-gw", 21) \
  ROW("normalizer", "pt-mz", 21) \
  ROW("normalizer", "pt-pt", 21) \
  ROW("normalizer", "pt-st", 21) \
  ROW("normalizer", "pt-tl", 21) \
  ROW("normalizer", "sv", 22) \
  ROW("normalizer", "sv-fi", 22) \
  ROW("normalizer", "sv-se", 22) \
  ROW("table", "brazilian", 0) \
  ROW("table", "british", 1) \
  ROW("table", "el", 4) \
  ROW("table", "el-gr", 4) \
  ROW("table", "en", 2) \
  ROW("table", "en-gb", 1) \
  ROW("table", "en-us", 2) \
  ROW("table", "english", 2) \
  ROW("table", "es", 43) \
  ROW("table", "es-419", 6) \
  ROW("table", "es-ar", 6) \
  ROW("table", "es-bo", 6) \
  ROW("table", "es-cl", 6) \
  ROW("table", "es-co", 6) \
  ROW("table", "es-cr", 6) \
  ROW("table", "es-cu", 6) \
  ROW("table", "es-do", 6) \
  ROW("table", "es-ec", 6) \
  ROW("table", "es-es", 43) \
  ROW("table", "es-gt", 6) \
  ROW("table", "es-hn", 6) \
  ROW("table", "es-mx", 6) \
  ROW("table", "es-ni", 6) \
  ROW("table", "es-pa", 6) \
  ROW("table", "es-pe", 6) \
  ROW("table", "es-pr", 6) \
  ROW("table", "es-py", 6) \
  ROW("table", "es-sv", 6) \
  ROW("table", "es-us", 6) \
  ROW("table", "es-uy", 6) \
  ROW("table", "es-ve", 6) \
  ROW("table", "fr", 3) \
  ROW("table", "fr-fr", 3) \
  ROW("table", "french", 3) \
  ROW("table", "greek", 4) \
  ROW("table", "it", 5) \
  ROW("table", "it-ch", 5) \
  ROW("table", "it-it", 5) \
  ROW("table", "it-sm", 5) \
  ROW("table", "it-va", 5) \
  ROW("table", "italian", 5) \
  ROW("table", "latin-american", 6) \
  ROW("table", "portuguese", 42) \
  ROW("table", "portuguese-stress", 41) \
  ROW("table", "pt", 42) \
  ROW("table", "pt-br", 0) \
  ROW("table", "pt-pt", 42) \
  ROW("table", "spanish", 43) \
  ROW("table", "sv", 44) \
  ROW("table", "sv-se", 44) \
  ROW("table", "swedish", 46) \
  ROW("table", "swedish-induced", 45)
