import { describe, expect, test } from "vitest";
import { LexiconError, LIMITS } from "../../../src/lexicon/formats.js";
import { readLexicon } from "../../../src/lexicon/read/read.js";
import { pls, SAMPLES, shown, WORDS } from "../samples.js";

const read = (text, format) => shown(readLexicon(text, { format }).entries);
const skips = (text) => readLexicon(text).skipped.map(({ line, reason }) => `${line} ${reason}`);
const lexeme = (word, phones) => `<lexeme><grapheme>${word}</grapheme><phoneme>${phones}</phoneme></lexeme>`;

describe.each(Object.entries(SAMPLES))("%s", (format, text) => {
  test("is read by name and by detection", () => {
    expect(read(text, format)).toEqual(WORDS);
    expect(readLexicon(text).entries).toEqual(readLexicon(text, { format }).entries);
  });

  test.each(["\r\n", "\r", "\n\n"])("is read with a byte-order mark and the line end %j", (end) => {
    expect(read(`\ufeff${text.trimEnd().replaceAll("\n", end)}`)).toEqual(WORDS);
  });
});

test.each([
  ["semicolons, with commas in a note", "ab;a b;one, two\nba;b a;three, four\n", ["ab=a b", "ba=b a"]],
  ["empty rows that look like CMUdict's comments", ";;;\nab;a b;;\n;;;\nba;b a;;\n", ["ab=a b", "ba=b a"]],
  ["a named delimiter", "sep=:\nab:a b\n", ["ab=a b"]],
  ["quotes and phrases", '"a, ""b""","a b i"\nb a,b a i\n', ['a, "b"=a b i', "b a=b a i"]],
  ["a spreadsheet's quotes in TSV", '"ab"\t"""a b"\t"one\ntwo"\nba\t"b a\n', ['ab="a b', 'ba="b a']],
  ["a tab inside quotes", '"a\tb"\t/ab/\nba\t/ba/\n', ["a b=a b", "ba=b a"]],
  ["a header in Greek", "Προφορά\tΛέξη\nneˈɾo\tνερό\n", ["νερό=n e ɾ ˈo"]],
  ["words that are names of columns", "ipa\ti p a\nword\tw o r d\tpron\n", ["ipa=i p a", "word=w o r d"]],
  ["CMUdict's old layout", "#SIGN  S AY1 N\nA  AH0\nA(1)  EY1\n", ["#SIGN=S AY1 N", "A=AH0", "A=EY1"]],
  ["Kaldi's noises", "<unk> garbage\nό,τι o t i\nab a b\n", ["<unk>=garbage", "ό,τι=o t i", "ab=a b"]],
  ["digits as phones", "eux 2\noeuf 9 f\ny 1 m\n", ["eux=2", "oeuf=9 f", "y=1 m"]],
  ["digits as phones before a note", "eux\t2\tpron\nfeu\tf 2\tnoun\n", ["eux=2", "feu=f 2"]],
  ["digits after a probability", "eux 1.0 2\nheureux 0.5 2 R 2\n", ["eux=2", "heureux=2 R 2"]],
  ["digits where only some rows have a probability", "oeuf 9 f\neux 0.5 2\n", ["oeuf=9 f", "eux=2"]],
  ["invisible characters and odd spaces", "a\u00adb\u200d\u00a0\ta\u202fb\u200b  tʰ\n", ["ab=a b tʰ"]],
  ["a joiner that Persian is spelled with", "می\u200cرو\tm i r o\n", ["می\u200cرو=m i r o"]],
  ["a space before the comma", 'word,phones\n"cat" ,k æ t\n "a, b" , "a b" \n', ["cat=k æ t", "a, b=a b"]],
  ["a tab between phones", "cat\tk\tae\tt\nox\taa\tk\ts\na\tax\n", ["cat=k ae t", "ox=aa k s", "a=ax"]],
  ["a tab between phones, after figures", "cat\t0.9\t0.1\t1.0\t1.0\tk\tæ\tt\nat\t1\tæ\tt\n", ["cat=k æ t", "at=æ t"]],
  ["a comma between phones, and a header", "word,phones,,\ncat,K,AE1,T\nat,AE1,T,\n", ["cat=K AE1 T", "at=AE1 T"]],
  ["a tab between phones, and notes", "cat\tk\tæ\tt\tnoun\nat\tæ\tt\t\tcommon\n", ["cat=k æ t", "at=æ t"]],
  ["a short note after one phone", "eau\to\tn\n", ["eau=o"]],
  ["short notes after short IPA", "at\tæt\tp\nup\tʌp\tp\ngo\tɡo\tv\n", ["at=æ t", "up=ʌ p", "go=ɡ o"]],
  ["numbered variants", "TO(1), t ə\nTO (2), t u\nA(1984), e i\n", ["TO=t ə", "TO=t u", "A(1984)=e i"]],
  ["numbered variants with probabilities", "to\t1.0\tt ə\nto(2)\t0.5\tt u\n", ["to=t ə", "to=t u"]],
  ["a noise among unspaced IPA", "<unk>\tspn\ncat\tkæt\n", ["<unk>=spn", "cat=k æ t"]],
  ["spaces between syllables", "TV\tti ˈvi\nOK\to ˈke\nsofa\tˈsofə\n", ["TV=t i v ˈi", "OK=o k ˈe", "sofa=s ˈo f ə"]],
  ["spaces inside IPA in PLS", pls(lexeme("TV", "ti vi") + lexeme("OK", "o ke")), ["TV=t i v i", "OK=o k e"]],
  ["spaced phones in PLS", pls(lexeme("tie", "tʰ aɪ") + lexeme("chew", "tʃ u")), ["tie=tʰ aɪ", "chew=tʃ u"]],
  ["an apostrophe for stress", "bil\tb'i:l\nkafé\t’kafe\n", ["bil=b ˈiː l", "kafé=k ˈa f e"]],
  ["an apostrophe for soft consonants", "мать\tmat'\nдень\td'en'\n", ["мать=m a tʼ", "день=dʼ e nʼ"]],
  ["an apostrophe for ejectives", "კატა\tk'at'a\n".repeat(4), Array(4).fill("კატა=kʼ a tʼ a")],
  [
    "Festival's syllables",
    '("use" v (((y uw z) 1)))\n("a\\"b" nil (((ax) 0) ((b a1) 1)))',
    ["use=y ˈuw z", 'a"b=ax b a1'],
  ],
  ["scripts that mix in earnest", "e-βι\ti v i\nθet\tθ e t\n", ["e-βι=i v i", "θet=θ e t"]],
])("a lexicon may have %s", (_, text, entries) => expect(read(text)).toEqual(entries));

test("probabilities are kept, from any column that is named for them", () => {
  const probabilities = (text) => readLexicon(text).entries.map(({ probability }) => probability);
  expect(probabilities(SAMPLES.mfa)).toEqual([undefined, 1, 0.5]);
  expect(probabilities(SAMPLES.lexiconp)).toEqual([1, 1, 0.5]);
  expect(probabilities("word;phones;probability\nab;a b;0,25\nba;b a;50%\n")).toEqual([0.25, 0.5]);
});

test.each(["NaN", "#DIV/0!", "０．５", "unsure\t0.1\t1.0\t1.0"])(
  "%j in a column of probabilities is no phone",
  (cell) => {
    expect(skips(`ab\t0.5\ta b\nba\t${cell}\tb a\n`)).toEqual([expect.stringMatching(/^2 the probability of "ba"/)]);
  },
);

test("titles and headers are skipped rows, and a row counts once however many entries it gives", () => {
  const text = 'sep=,\nMy words\n\nword,ipa,note\nab,"/ab/, /ap/","one\n\ntwo"\nba\nbb,bb\n';
  const { entries, skipped, used, rows } = readLexicon(text);
  expect(entries.map(({ line }) => line)).toEqual([5, 5, 9]);
  expect(skipped.map(({ line, reason }) => `${line} ${reason.slice(0, 8)}`)).toEqual([
    "1 it names",
    "2 a title ",
    "4 a header",
    "8 no comma",
  ]);
  expect([used, rows]).toEqual([2, 6]);
});

test.each([
  ["λόγoς\tl o ɣ o s", /Latin "o" \(U\+006F\) among Greek/],
  ["cаt\tk a t", /Cyrillic "а" \(U\+0430\) among Latin/],
  ["\u00b5ε\tm e", /symbol "µ"/],
  ["a\ufffd\ta b", /U\+FFFD/],
  ["ab\t7.5\ta b", /not a number from 0 to 1/],
  ["ab\ta b, a p", /comma/],
  ["Lexem\tLautung", /too long for one phone/],
  [`${"a".repeat(LIMITS.fieldLength + 1)}\ta`, /more than 1000 characters/],
])("a doubtful row is reported, not learnt from (%#)", (row, reason) => {
  const text = `${row}\nab\ta b\nba\tb a\n`;
  expect(skips(text)).toEqual([expect.stringMatching(reason)]);
  expect(read(text)).toEqual(["ab=a b", "ba=b a"]);
});

test("PLS gives each grapheme each phoneme, at the line of their lexeme", () => {
  const text = pls(
    "<!-- <lexeme>\n-->\n<lexeme><grapheme>W3C</grapheme><alias>web</alias></lexeme>\n" +
      "<lexeme>\n<grapheme>&amp;lt;</grapheme><grapheme>007</grapheme><phoneme>ˈbo</phoneme></lexeme>",
  ).replaceAll("\n", "\r\n");
  expect(readLexicon(text).entries).toMatchObject([
    { word: "&lt;", phones: ["b", "ˈo"], line: 6 },
    { word: "007", line: 6 },
  ]);
  expect(skips(text)).toEqual([expect.stringMatching(/^5 "W3C" has no <phoneme>/)]);
});

test.each([
  ["a 1 after every word", "ab 1 a b\nba 1 b a\n", 1, /probability or a phone/],
  ["two likely delimiters", "ab,a b\nba;b a\n", 1, /sep=/],
  ["an open quote", 'ab,a b\nba,"b a\nbb,b b\n', 2, /not closed/],
  ["two stray quotes", 'ab,"a b\nba,b a\nbb,"b b\n', 1, /not closed/],
  ["phones first", "k a t\tcat\nd o g\tdog\n", 1, /first column seems to hold phones/],
  ["numbered rows", "1,cat,k a t\n2,dog,d o g\n", 1, /first column holds numbers/],
  ["a column of categories", Array.from({ length: 20 }, (_, n) => `w${n}\tnoun\tw a${n}\n`).join(""), 1, /too few/],
  ["prose", "The quick brown fox\njumps across another\n", 1, /not spaced phones/],
  ["espeak-ng's flags", "// words\nav A:v\nom Om $u+\n", 3, /espeak-ng/],
  ["an open bracket", '("a" n (a))\n("b" n (b)\n("c" n (c))\n', 2, /not closed/],
  ["JSON", '{"cat": "k a t"}', 1, /JSON/],
  ["a zero byte", "ab\ta b\n\0", 2, /not text/],
  ["an endless line", `ab\ta b\n${"a".repeat(LIMITS.rowLength + 1)}`, 2, /100000 characters/],
  ["too many lines", "\n".repeat(LIMITS.lines + 1), LIMITS.lines + 1, /Split the file/],
  ["broken XML", pls("<lexeme>\n</lexem>"), 4, /not well-formed/],
  ["an entity", '<!DOCTYPE lexicon [\n<!ENTITY a SYSTEM "a.txt">]><lexicon>&a;</lexicon>', 2, /entity/],
  ["an unknown reference", pls(lexeme("&eacute;", "e")), 3, /&eacute;/],
  ["deep nesting", pls("<a>".repeat(100_000)), 3, /32 deep/],
  ["other XML", "<?xml version='1.0'?>\n<words/>", 2, /not PLS/],
  ["unspaced X-SAMPA", pls(lexeme("tomato", "t@mA:toU"), 'alphabet="x-sampa"'), 2, /only IPA/],
])("a file with %s is refused with the cause", (_, text, line, message) => {
  expect(() => readLexicon(text)).toThrow(LexiconError);
  expect(() => readLexicon(text)).toThrow(expect.objectContaining({ line, message: expect.stringMatching(message) }));
});

test("a named format settles what detection cannot", () => {
  expect(read("ab 1 a b\nba 1 b a\n", "kaldi")).toEqual(["ab=1 a b", "ba=1 b a"]);
  expect(read("ab 1 a b\nba 1 b a\n", "lexiconp")).toEqual(["ab=a b", "ba=b a"]);
  expect(read("cat\tk\tae\tt\nof\t0.5\t9\tf\neux\t2\tz\n", "mfa")).toEqual(["cat=k ae t", "of=9 f", "eux=2 z"]);
  expect(read("eye\taɪ\n", "wikipron")).toEqual(["eye=aɪ"]);
});

test("bytes are decoded, by the declaration of XML if they are not UTF-8", () => {
  const text = pls(lexeme("été", "ete")).replace("?>", ' encoding="ISO-8859-1"?>');
  for (const encoding of ["latin1", "utf8"]) expect(read(Buffer.from(text, encoding))).toEqual(["été=e t e"]);
});
