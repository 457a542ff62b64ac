/** One small lexicon in each format. */
export const WORDS = ["cat=k æ t", "read=ɹ i d", "read=ɹ ɛ d"];

export const pls = (body, attributes = 'alphabet="ipa"') =>
  `<?xml version="1.0"?>\n<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" ${attributes}>\n${body}\n</lexicon>\n`;

export const SAMPLES = {
  tsv: "cat\tk æ t\tnoun\nread\tɹ i d\nread\tɹ ɛ d\t\n",
  csv: 'id,IPA,Word\n1,kæt,cat\n,,\n2,"/ɹid/, /ɹɛd/","read"\n',
  wikipron: "cat\tk æ t\nread\tɹ i d\nread\tɹ ɛ d\n",
  "ipa-dict": "cat\t/kæt/\nread\t/ɹid/, /ɹɛd/\n",
  cmudict: ";;; three words\ncat k æ t # a pet, mostly\nread  ɹ i d\nread(2) ɹ ɛ d\n",
  kaldi: "cat k æ t\nread ɹ i d\nread  ɹ ɛ d\n",
  lexiconp: "cat 1 k æ t\nread 1.0 ɹ i d\nread 5e-1 ɹ ɛ d\n",
  mfa: "cat\tk æ t\nread\t1\tɹ i d\nread\t0.5\t0.1\t2.2\t1\tɹ ɛ d\n",
  festival:
    'MNCL\n("cat" n (k æ t))\n("read" v (((ɹ i d) 0)))\n(lex.add.entry\n \'("read" nil (((ɹ ɛ d) 0)))) ; past\n',
  pls: pls(
    "<lexeme><grapheme>cat</grapheme><phoneme>k&#xE6;t</phoneme></lexeme>\n" +
      '<lexeme><grapheme><![CDATA[read]]></grapheme><phoneme>ɹɛd</phoneme><phoneme prefer="true">ɹid</phoneme></lexeme>',
  ),
};

export const shown = (entries) => entries.map(({ word, phones }) => `${word}=${phones.join(" ")}`);
