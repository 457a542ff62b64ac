import { checkArgument, MODEL, TEXT } from "../arguments.js";
import { createModel, type Model } from "../model.js";
import { type Machine, OTHER, type Table } from "../table/table.js";
import { createFormatter } from "./formats.js";
import { type CheckedOptions, checkRunOptions, type RunOptions } from "./options.js";
import { createSymbolMapper } from "./symbols.js";
import { createTokenReader, type Token } from "./tokens.js";
import { createWordMaker, type Word } from "./words.js";
import { xSampa } from "./x-sampa.js";

/** What `configure` adds to a model. */
export interface Configuration {
  /** The model as it was loaded, and all options so far. */
  plain: Model;
  options: CheckedOptions;
  makeWord(token: Token): Word;
  /** Set where the output needs more than the table. The function that it gives takes code points, then "". */
  createWriter?(write: (text: string) => void): (char: string) => void;
}

export const configurationOf = (model: Model): Configuration | undefined => model.configuration as Configuration;

function createRestyler({ stress = true, symbols }: RunOptions): (phones: readonly string[]) => string[] {
  const map =
    symbols && symbols !== "ipa"
      ? createSymbolMapper(symbols === "x-sampa" ? xSampa() : symbols)
      : (phone: string): string => phone;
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
  checkArgument("the model", model, MODEL);
  const plain = configurationOf(model)?.plain ?? model;
  const options = { ...configurationOf(model)?.options, ...checkRunOptions(changes) };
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
    checkArgument("the text", text, TEXT);
    result = "";
    run(text);
    return result;
  };
  return { table, transcribe, configuration: { plain, options, makeWord, createWriter } };
}

/** Gives a function from a text to its words: their places in that very string, and the letters behind each phone. */
export function createAnalyzer(model: Model): (text: string) => Word[] {
  const { table, configuration } = configure(model, {});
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
    checkArgument("the text", text, TEXT);
    words = [];
    run(text);
    return words;
  };
}
