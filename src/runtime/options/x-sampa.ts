/** An IPA sign and its X-SAMPA in turn, wherever the two differ. */
const PAIRS = [
  "ɑ A ɐ 6 ɒ Q æ { ɔ O ə @ ɘ @\\ ɚ @` ɛ E ɜ 3 ɝ 3` ɞ 3\\ ɤ 7 ɨ 1 ɪ I ᵻ I\\ ɯ M ø 2 œ 9 ɶ & ɵ 8 ʉ } ʊ U ᵿ U\\ ʌ V ʏ Y",
  "ɓ b_< β B ʙ B\\ ç C ɕ s\\ ð D ɖ d` ɗ d_< ɟ J\\ ʄ J\\_< ɡ g ɠ g_< ɢ G\\ ʛ G\\_< ɣ G ɦ h\\ ħ X\\ ɧ x\\ ɥ H ʜ H\\ ʝ j\\ ɫ 5",
  "ɬ K ɭ l` ɮ K\\ ʟ L\\ ɺ l\\ ɱ F ɰ M\\ ɲ J ɳ n` ŋ N ɴ N\\ ɸ p\\ ɹ r\\ ɻ r\\` ɽ r` ɾ 4 ʀ R\\ ʁ R ʂ s` ʃ S ʈ t` θ T",
  "ʋ v\\ ʍ W χ X ʎ L ʐ z` ʑ z\\ ʒ Z ʔ ? ʕ ?\\ ʡ >\\ ʢ <\\ ʘ O\\ ǀ |\\ ǃ !\\ ǂ =\\ ǁ |\\|\\ ˥ _T ˦ _H ˧ _M ˨ _L ˩ _B",
  'ˈ " ˌ % ː : ˑ :\\ ‿ -\\ ʰ _h ʷ _w ʲ _j ˠ _G ˤ _?\\ ⁿ _n ˡ _l ʼ _> ˞ `',
  "\u0303 ~ \u0329 = \u032f _^ \u0325 _0 \u030a _0 \u032c _v \u032a _d \u033a _a \u033b _m \u0324 _t \u0330 _k",
  '\u031a _} \u031d _r \u031e _o \u031f _+ \u0320 _- \u0308 _" \u0339 _O \u031c _c \u0306 _X \u0361 _ \u035c _',
  "ʦ t_s ʣ d_z ʧ t_S ʤ d_Z ʨ t_s\\ ʥ d_z\\ ˀ _? ʱ _t ‖ || ꜜ ! ꜛ ^ ↓ ! ↑ ^ ↗ <R> ↘ <F> \u0334 _e \u033d _x \u0318 _A \u0319 _q",
  "\u030b _T \u0301 _H \u0304 _M \u0300 _L \u030f _B \u030c _R \u0302 _F \u1dc4 _H_T \u1dc5 _B_L \u1dc8 _R_F \u033c _N",
];

/** A map for the option `symbols` that turns IPA into X-SAMPA. */
export function xSampa(): Map<string, string> {
  const signs = PAIRS.join(" ").split(" ");
  return new Map(signs.flatMap((sign, index) => (index % 2 === 0 ? [[sign, signs[index + 1]] as const] : [])));
}
