/** By the first letter of a Kokoro voice's name. */
const KOKORO_LANGUAGES: Record<string, string> = {
  a: "en-us",
  b: "en-gb",
  e: "es",
  f: "fr",
  h: "hi",
  i: "it",
  j: "ja",
  p: "pt-br",
  z: "zh",
};

/** The language of a Kokoro voice such as `af_heart`, or `undefined` for any other name. */
export const kokoroLanguage = (voice: string): string | undefined =>
  KOKORO_LANGUAGES[/^(.)[fm]_[a-z]+$/.exec(voice)?.[1] ?? ""];

export const PIPER_NAME = /^(([a-z]{2,3})_[A-Z]{2})-([\p{L}\d_]+)-(x_low|low|medium|high)$/u;
