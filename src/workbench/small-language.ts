/** The example to begin with: small, and with one of each common kind of line. */
export const SMALL_LANGUAGE = `// A small language. Change a line, and watch the phones.
class Vowel = a e i o u
class Front = e i
class Plain = b d f k l m n p r s t v

// Each letter needs a default: a rule without a context.
<Vowel> -> <Vowel>
<Plain> -> <Plain>
c -> k
g -> ɡ
h -> ∅                       // silent

// A longer target wins, and then a longer context.
ch -> t͡ʃ
c -> s / _ <Front>           // before e or i
s -> z / <Vowel> _ <Vowel>   // between vowels

// A listed word beats the rules.
word chef = ʃ e f

// Tests are checked after every edit.
test casa = k a z a
test cena = s e n a
test chico = t͡ʃ i k o
`;
