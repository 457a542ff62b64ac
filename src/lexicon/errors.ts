/** A file that cannot be read as a lexicon at all: it is malformed, ambiguous or over a limit. */
export class LexiconError extends Error {
  override name = "LexiconError";
  line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}
