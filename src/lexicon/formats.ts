export const OUTPUT_FORMATS = ["tsv", "cmudict", "kaldi", "lexiconp", "mfa", "pls"] as const;
export const LEXICON_FORMATS = [...OUTPUT_FORMATS, "csv", "wikipron", "ipa-dict"] as const;

export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
export type LexiconFormat = (typeof LEXICON_FORMATS)[number];
