/* Written by `npm run c`. */
EMBED(0, "british.fst")
EMBED(1, "english.fst")
EMBED(2, "french.fst")
EMBED(3, "greek.fst")
EMBED(4, "latin-american.fst")
EMBED(5, "normalize/el.nrm")
EMBED(6, "normalize/en-GB.nrm")
EMBED(7, "normalize/en-IN.nrm")
EMBED(8, "normalize/en-ZA.nrm")
EMBED(9, "normalize/en.nrm")
EMBED(10, "normalize/es-419.nrm")
EMBED(11, "normalize/es-AR.nrm")
EMBED(12, "normalize/es-US.nrm")
EMBED(13, "normalize/es.nrm")
EMBED(14, "normalize/fr-BE.nrm")
EMBED(15, "normalize/fr-CH.nrm")
EMBED(16, "normalize/fr.nrm")
EMBED(17, "normalize/pt-BR.nrm")
EMBED(18, "normalize/pt.nrm")
EMBED(19, "normalize/sv.nrm")
EMBED(20, "notations/el-espeak.fst")
EMBED(21, "notations/en-GB-arpabet.fst")
EMBED(22, "notations/en-GB-espeak.fst")
EMBED(23, "notations/en-GB-kokoro.fst")
EMBED(24, "notations/en-arpabet.fst")
EMBED(25, "notations/en-espeak-gb.fst")
EMBED(26, "notations/en-espeak.fst")
EMBED(27, "notations/en-kokoro.fst")
EMBED(28, "notations/es-espeak.fst")
EMBED(29, "notations/es-kokoro.fst")
EMBED(30, "notations/fr-espeak.fst")
EMBED(31, "notations/fr-kokoro.fst")
EMBED(32, "notations/pt-espeak.fst")
EMBED(33, "notations/sv-espeak.fst")
EMBED(34, "portuguese-stress.fst")
EMBED(35, "portuguese.fst")
EMBED(36, "spanish.fst")
EMBED(37, "sv.fst")
EMBED(38, "swedish-induced.fst")
EMBED(39, "swedish.fst")
#define ROWS \
  ROW("arpabet", "en", 24) \
  ROW("arpabet", "en-gb", 21) \
  ROW("arpabet", "en-us", 24) \
  ROW("espeak", "el", 20) \
  ROW("espeak", "el-gr", 20) \
  ROW("espeak", "en", 26) \
  ROW("espeak", "en-gb", 22) \
  ROW("espeak", "en-us", 26) \
  ROW("espeak", "es", 28) \
  ROW("espeak", "es-419", 28) \
  ROW("espeak", "es-ar", 28) \
  ROW("espeak", "es-bo", 28) \
  ROW("espeak", "es-cl", 28) \
  ROW("espeak", "es-co", 28) \
  ROW("espeak", "es-cr", 28) \
  ROW("espeak", "es-cu", 28) \
  ROW("espeak", "es-do", 28) \
  ROW("espeak", "es-ec", 28) \
  ROW("espeak", "es-es", 28) \
  ROW("espeak", "es-gt", 28) \
  ROW("espeak", "es-hn", 28) \
  ROW("espeak", "es-mx", 28) \
  ROW("espeak", "es-ni", 28) \
  ROW("espeak", "es-pa", 28) \
  ROW("espeak", "es-pe", 28) \
  ROW("espeak", "es-pr", 28) \
  ROW("espeak", "es-py", 28) \
  ROW("espeak", "es-sv", 28) \
  ROW("espeak", "es-us", 28) \
  ROW("espeak", "es-uy", 28) \
  ROW("espeak", "es-ve", 28) \
  ROW("espeak", "fr", 30) \
  ROW("espeak", "fr-fr", 30) \
  ROW("espeak", "pt", 32) \
  ROW("espeak", "pt-pt", 32) \
  ROW("espeak", "sv", 33) \
  ROW("espeak", "sv-se", 33) \
  ROW("espeak-gb", "en", 25) \
  ROW("espeak-gb", "en-gb", 25) \
  ROW("espeak-gb", "en-us", 25) \
  ROW("kokoro", "en", 27) \
  ROW("kokoro", "en-gb", 23) \
  ROW("kokoro", "en-us", 27) \
  ROW("kokoro", "es", 29) \
  ROW("kokoro", "es-419", 29) \
  ROW("kokoro", "es-ar", 29) \
  ROW("kokoro", "es-bo", 29) \
  ROW("kokoro", "es-cl", 29) \
  ROW("kokoro", "es-co", 29) \
  ROW("kokoro", "es-cr", 29) \
  ROW("kokoro", "es-cu", 29) \
  ROW("kokoro", "es-do", 29) \
  ROW("kokoro", "es-ec", 29) \
  ROW("kokoro", "es-es", 29) \
  ROW("kokoro", "es-gt", 29) \
  ROW("kokoro", "es-hn", 29) \
  ROW("kokoro", "es-mx", 29) \
  ROW("kokoro", "es-ni", 29) \
  ROW("kokoro", "es-pa", 29) \
  ROW("kokoro", "es-pe", 29) \
  ROW("kokoro", "es-pr", 29) \
  ROW("kokoro", "es-py", 29) \
  ROW("kokoro", "es-sv", 29) \
  ROW("kokoro", "es-us", 29) \
  ROW("kokoro", "es-uy", 29) \
  ROW("kokoro", "es-ve", 29) \
  ROW("kokoro", "fr", 31) \
  ROW("kokoro", "fr-fr", 31) \
  ROW("normalizer", "el", 5) \
  ROW("normalizer", "el-cy", 5) \
  ROW("normalizer", "el-gr", 5) \
  ROW("normalizer", "en", 9) \
  ROW("normalizer", "en-au", 6) \
  ROW("normalizer", "en-bd", 7) \
  ROW("normalizer", "en-ca", 6) \
  ROW("normalizer", "en-gb", 6) \
  ROW("normalizer", "en-gh", 6) \
  ROW("normalizer", "en-ie", 6) \
  ROW("normalizer", "en-in", 7) \
  ROW("normalizer", "en-ke", 6) \
  ROW("normalizer", "en-my", 6) \
  ROW("normalizer", "en-ng", 6) \
  ROW("normalizer", "en-nz", 6) \
  ROW("normalizer", "en-ph", 9) \
  ROW("normalizer", "en-pk", 7) \
  ROW("normalizer", "en-sg", 6) \
  ROW("normalizer", "en-us", 9) \
  ROW("normalizer", "en-za", 8) \
  ROW("normalizer", "es", 13) \
  ROW("normalizer", "es-419", 10) \
  ROW("normalizer", "es-ar", 11) \
  ROW("normalizer", "es-bo", 11) \
  ROW("normalizer", "es-cl", 11) \
  ROW("normalizer", "es-co", 11) \
  ROW("normalizer", "es-cr", 11) \
  ROW("normalizer", "es-cu", 10) \
  ROW("normalizer", "es-do", 10) \
  ROW("normalizer", "es-ec", 13) \
  ROW("normalizer", "es-es", 13) \
  ROW("normalizer", "es-gt", 10) \
  ROW("normalizer", "es-hn", 10) \
  ROW("normalizer", "es-mx", 10) \
  ROW("normalizer", "es-ni", 10) \
  ROW("normalizer", "es-pa", 12) \
  ROW("normalizer", "es-pe", 10) \
  ROW("normalizer", "es-pr", 12) \
  ROW("normalizer", "es-py", 11) \
  ROW("normalizer", "es-sv", 12) \
  ROW("normalizer", "es-us", 12) \
  ROW("normalizer", "es-uy", 11) \
  ROW("normalizer", "es-ve", 11) \
  ROW("normalizer", "fr", 16) \
  ROW("normalizer", "fr-be", 14) \
  ROW("normalizer", "fr-ca", 16) \
  ROW("normalizer", "fr-ch", 15) \
  ROW("normalizer", "fr-fr", 16) \
  ROW("normalizer", "fr-lu", 16) \
  ROW("normalizer", "fr-mc", 16) \
  ROW("normalizer", "pt", 18) \
  ROW("normalizer", "pt-ao", 18) \
  ROW("normalizer", "pt-br", 17) \
  ROW("normalizer", "pt-cv", 18) \
  ROW("normalizer", "pt-gw", 18) \
  ROW("normalizer", "pt-mz", 18) \
  ROW("normalizer", "pt-pt", 18) \
  ROW("normalizer", "pt-st", 18) \
  ROW("normalizer", "pt-tl", 18) \
  ROW("normalizer", "sv", 19) \
  ROW("normalizer", "sv-fi", 19) \
  ROW("normalizer", "sv-se", 19) \
  ROW("table", "british", 0) \
  ROW("table", "el", 3) \
  ROW("table", "el-gr", 3) \
  ROW("table", "en", 1) \
  ROW("table", "en-gb", 0) \
  ROW("table", "en-us", 1) \
  ROW("table", "english", 1) \
  ROW("table", "es", 36) \
  ROW("table", "es-419", 4) \
  ROW("table", "es-ar", 4) \
  ROW("table", "es-bo", 4) \
  ROW("table", "es-cl", 4) \
  ROW("table", "es-co", 4) \
  ROW("table", "es-cr", 4) \
  ROW("table", "es-cu", 4) \
  ROW("table", "es-do", 4) \
  ROW("table", "es-ec", 4) \
  ROW("table", "es-es", 36) \
  ROW("table", "es-gt", 4) \
  ROW("table", "es-hn", 4) \
  ROW("table", "es-mx", 4) \
  ROW("table", "es-ni", 4) \
  ROW("table", "es-pa", 4) \
  ROW("table", "es-pe", 4) \
  ROW("table", "es-pr", 4) \
  ROW("table", "es-py", 4) \
  ROW("table", "es-sv", 4) \
  ROW("table", "es-us", 4) \
  ROW("table", "es-uy", 4) \
  ROW("table", "es-ve", 4) \
  ROW("table", "fr", 2) \
  ROW("table", "fr-fr", 2) \
  ROW("table", "french", 2) \
  ROW("table", "greek", 3) \
  ROW("table", "latin-american", 4) \
  ROW("table", "portuguese", 35) \
  ROW("table", "portuguese-stress", 34) \
  ROW("table", "pt", 35) \
  ROW("table", "pt-pt", 35) \
  ROW("table", "spanish", 36) \
  ROW("table", "sv", 37) \
  ROW("table", "sv-se", 37) \
  ROW("table", "swedish", 39) \
  ROW("table", "swedish-induced", 38)
