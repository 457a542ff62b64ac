import { createModel, type Model } from "../model.js";
import { type Machine, OTHER, type Table } from "../table/table.js";
import { createFormatter, type FormatOptions } from "./formats.js";
import { createSymbolMapper, type SymbolMap } from "./symbols.js";
import { createTokenReader, type Rewriter, type Token } from "./tokens.js";
import { createWordMaker, type Word, type WordOptions } from "./words.js";

export interface RunOptions extends FormatOptions, WordOptions {
  /** False reads each word alone: no `~` matches. The format `lexicon` always does. */
  acrossWords?: boolean;
  /** False drops the marks ˈ and ˌ. */
  stress?: boolean;
  /** Rewrites phones, as `xSampa()` does. */
  symbols?: SymbolMap;
  /** Spells numbers out: what `loadNumbers` of the main entry gives. */
  numbers?: Rewriter;
}

/** What `configure` adds to a model. */
export interface Configuration {
  /** The model as it was loaded, and all options so far. */
  plain: Model;
  options: RunOptions;
  makeWord(token: Token): Word;
  /** Set where the output needs more than the table. The function that it gives takes code points, then "". */
  createWriter?(write: (text: string) => void): (char: string) => void;
}

function createRestyler({ stress = true, symbols }: RunOptions): (phones: readonly string[]) => string[] {
  const map = symbols ? createSymbolMapper(symbols) : (phone: string): string => phone;
  return (phones) =>
    phones.flatMap((phone) => map(stress ? phone : phone.replace(/[ˈˌ]/g, "")).split(/\s/)).filter(Boolean);
}

/** Options that change only the table cost nothing while running. With stages, phones are restyled word by word. */
function restyleTable(table: Table, options: RunOptions, restyle: (phones: string[]) => string[]): Table {
  const acrossWords = options.format !== "lexicon" && options.acrossWords !== false;
  const machines = table.machines.map(
    (machine): Machine => ({
      ...machine,
      classOf: acrossWords ? machine.classOf : machine.classOf.with(32, OTHER),
      unitText: machine.unitText.map((text, unit) =>
        machine.unitLetters[unit] && table.machines.length === 1 ? restyle(text.split(" ")).join(" ") : text,
      ),
    }),
  );
  return { ...table, machines };
}

const needsTokens = ({
  format = "text",
  punctuation,
  form,
  lexicon,
  unknown = "keep",
  onUnknown,
  numbers,
}: RunOptions): boolean =>
  format !== "text" || punctuation === false || unknown !== "keep" || Boolean(form || lexicon || onUnknown || numbers);

function feed(push: (char: string) => void, text: string): void {
  for (const char of text) push(char);
  push("");
}

/** Keeps a reader between calls, since its caches are worth keeping, but not one that an error left halfway. */
function reusing(create: () => (char: string) => void): (text: string) => void {
  let idle: ((char: string) => void) | undefined;
  return (text) => {
    const push = idle ?? create();
    idle = undefined;
    feed(push, text);
    idle = push;
  };
}

/** A model with other options, for `transcribe`, `createByteStream` and `createAnalyzer`. The first model stays as it is. */
export function configure(model: Model, changes: RunOptions): Model {
  const plain = model.configuration?.plain ?? model;
  const options = { ...model.configuration?.options, ...changes };
  if (options.lexicon) options.lexicon = [...options.lexicon];
  const restyle = createRestyler(options);
  const table = restyleTable(plain.table, options, restyle);
  const makeWord = createWordMaker(table, options, restyle);
  const restylesWords = table.machines.length > 1 && (options.stress === false || options.symbols !== undefined);
  if (!needsTokens(options) && !restylesWords)
    return { ...createModel(table), configuration: { plain, options, makeWord } };

  const createWriter = (write: (text: string) => void): ((char: string) => void) => {
    const format = createFormatter(options, options.unknown === "drop", write);
    const take = (token: Token): void => format(token, token.kind === "word" ? makeWord(token) : undefined);
    const read = createTokenReader(table, take, options.numbers);
    return (char) => {
      read(char);
      if (!char) format();
    };
  };
  let result = "";
  const run = reusing(() =>
    createWriter((text) => {
      result += text;
    }),
  );
  const transcribe = (text: string): string => {
    result = "";
    run(text);
    return result;
  };
  return { table, transcribe, configuration: { plain, options, makeWord, createWriter } };
}

/** Gives a function from a text to its words: their places in that very string, and the letters behind each phone. */
export function createAnalyzer(model: Model): (text: string) => Word[] {
  const { table, configuration } = model.configuration ? model : configure(model, {});
  const { options, makeWord } = configuration as Configuration;
  let words: Word[] = [];
  const take = (token: Token): void => {
    if (token.kind !== "word") return;
    const word = makeWord(token);
    for (const span of options.form ? [word, ...word.parts] : []) {
      span.phones = span.phones.map((phone) => phone.normalize(options.form));
    }
    words.push(word);
  };
  const run = reusing(() => createTokenReader(table, take, options.numbers));
  return (text) => {
    words = [];
    run(text);
    return words;
  };
}
