import { type Allowed, CALLBACK, checkArgument, checkOptions, FLAG, MODEL, TEXT } from "../runtime/arguments.js";
import { nameChar } from "../runtime/errors.js";
import { configure, type Model, type RunOptions } from "../runtime/index.js";
import { isNotation } from "../runtime/options/options.js";
import { type Pipeline, pipelineOf } from "../runtime/options/pipeline.js";
import type { Edit } from "../runtime/options/rewrite.js";
import { codeOf } from "../runtime/utf8.js";
import type { Foreign } from "../text/foreign/foreign.js";
import { hardWrapped, MARKUP, type Markup } from "./markup/markup.js";
import { throughMarkup } from "./markup/sentences.js";
import { mismatch } from "./mismatch.js";
import { createPhraser, cutToFit, type PhrasedWord, type SpokenWord } from "./phrasing.js";
import { iterableOf, PIECE, type Pieces } from "./pieces.js";
import { createSentenceCutter } from "./sentences.js";
import { idsOf, NO_WORD, readVoice, replaceSigns, type Sign, type Voice } from "./voice.js";

/** What a synthesiser says in one go: a sentence, or a part of a long one. */
export interface Sentence {
  /** The source from `start` to `end`, which count UTF-16 units from the start of the whole text. */
  text: string;
  start: number;
  end: number;
  words: SpokenWord[];
  /** In NFD, with spaces and the marks `. ? ! , : ;`. A dash is `;`, and brackets and an ellipsis are `,`. */
  phones: string;
  /** Of `phones`, as sherpa-onnx takes them. With a voice: after its `phoneme_map`, and without what it lacks. */
  codePoints: number[];
  /** The model's input: the ids of `^` and `_`, of each sign and `_`, and of `$`. Empty without a voice. */
  ids: number[];
  /** For each id, the index of its word in `words`; -1 for spaces, punctuation and the two ends. */
  wordOfId: number[];
}

/** The sentences do not depend on where the pieces are cut. */
export interface SentenceStream {
  /**
   * Gives the sentences that the piece completes. One comes with the space after it; but after a dot that may be an
   * abbreviation's it waits for the next word, and after a quotation for three.
   */
  push(piece: string): Sentence[];
  /** Gives the rest. The stream is then ready for another text. */
  end(): Sentence[];
}

export interface SpeakerOptions extends Pick<RunOptions, "lexicon" | "symbols" | "normalize"> {
  /** A Piper voice's NAME.onnx.json, as strict JSON or parsed. A bad one throws a `VoiceError`. */
  voice?: string | object;
  /** In place of `symbols`, for a voice that names one of these as its `espeak.voice`. */
  symbolsByVoice?: Record<string, Model>;
  /** A sentence of more code points of phones, in NFD, is cut at a clause, or else at a word. 510 by default. */
  maxSigns?: number;
  /** A single line break is a space, and only an empty line ends a sentence. */
  wrapped?: boolean;
  /** What the text is written in: `markdown` or `ssml` of `rulec/markup`. */
  markup?: Markup;
  /** Reads the English words of the text as English: the default export of `rulec/foreign/el` or its like. */
  foreign?: Foreign;
  /** Told once of each sign that the voice lacks or that has no sound, and of a voice for another language. */
  onWarning?: (message: string) => void;
}

export interface Speaker {
  sentences(text: string): Sentence[];
  stream(): SentenceStream;
  /** Gives each sentence of a text that arrives in pieces, as soon as it is complete. */
  follow(pieces: Pieces): AsyncGenerator<Sentence>;
  /** A speaker with other options. This one stays as it is. */
  with(changes: SpeakerOptions): Speaker;
}

/** The most that Kokoro takes. Piper has no limit, but its time and memory grow faster than the sentence. */
const DEFAULT_MAX_SIGNS = 510;
const LEAST_MAX_SIGNS = 10;

const CHECKED_BY_CONFIGURE: Allowed = { what: "", test: () => true };
const ALLOWED: Record<keyof SpeakerOptions, Allowed> = {
  voice: {
    what: "the text of a NAME.onnx.json, or that text parsed",
    test: (value) =>
      typeof value === "string" ||
      (typeof value === "object" && !ArrayBuffer.isView(value) && !(value instanceof Promise)),
  },
  maxSigns: {
    what: `a whole number from ${LEAST_MAX_SIGNS}`,
    test: (value) => (Number.isInteger(value) || value === Infinity) && (value as number) >= LEAST_MAX_SIGNS,
  },
  symbolsByVoice: { what: "an object of tables", test: (value) => Object.values(Object(value)).every(isNotation) },
  wrapped: FLAG,
  markup: MARKUP,
  foreign: CALLBACK,
  onWarning: CALLBACK,
  lexicon: CHECKED_BY_CONFIGURE,
  symbols: CHECKED_BY_CONFIGURE,
  normalize: CHECKED_BY_CONFIGURE,
};

function signsOf(words: PhrasedWord[]): Sign[] {
  const signs: Sign[] = [];
  words.forEach(({ phones, after }, word) => {
    for (const text of phones) signs.push({ text, word });
    for (const text of after) signs.push({ text, word: NO_WORD });
  });
  return signs;
}

function soundOf(
  words: PhrasedWord[],
  voice: Voice | undefined,
  onLacking: (sign: string) => void,
): Omit<Sentence, "text" | "start" | "end"> {
  const signs = voice ? replaceSigns(voice, signsOf(words)) : signsOf(words);
  const codePoints: number[] = [];
  for (const { text } of signs)
    if (!voice || voice.ids.has(text)) for (const char of text) codePoints.push(codeOf(char));
  return {
    words: words.map(({ text, start, end, phones }) => ({ text, start, end, phones })),
    phones: words.map(({ phones, after }) => phones + after).join(""),
    codePoints,
    ...(voice ? idsOf(voice, signs, onLacking) : { ids: [], wordOfId: [] }),
  };
}

/** With the options that `with` must be able to take back, and which are therefore no part of the model. */
function pipelineFor(model: Model, { foreign, symbolsByVoice }: SpeakerOptions, voice?: Voice): Pipeline {
  const { normalize, numbers } = pipelineOf(model).options;
  const [, symbols] = Object.entries(symbolsByVoice ?? {}).find(([tag]) => tag === voice?.language.toLowerCase()) ?? [];
  const changes = {
    ...(symbols && { symbols }),
    ...(foreign && { normalize: foreign(normalize || numbers || undefined) }),
  };
  return pipelineOf(symbols || foreign ? configure(model, changes) : model);
}

/** A speaker for any table. The modules such as `rulec/speech/el` are speakers, with normalizer and notation. */
export function createSpeaker(model: Model, options: SpeakerOptions = {}): Speaker {
  checkArgument("the model", model, MODEL);
  checkOptions(options, ALLOWED);
  const { voice: source, symbolsByVoice, maxSigns, wrapped, markup, foreign, onWarning, ...reading } = options;
  const configured = configure(model, { ...reading, format: "text", inline: true, unknown: "drop" });
  const { language } = model.table;
  const voice = source === undefined || source === null ? undefined : readVoice(source);
  const pipeline = pipelineFor(configured, options, voice);

  const warned = new Set<string>();
  const warn = (message?: string): void => {
    if (!message || warned.has(message)) return;
    warned.add(message);
    onWarning?.(message);
  };
  const onLacking = (sign: string): void => warn(`the voice lacks the sign ${nameChar(sign)}, so it is left out.`);
  const phrase = createPhraser(pipeline, (char) => warn(`no rule reads ${nameChar(char)}, so it is not spoken.`));
  warn(voice && mismatch(voice, language));

  const speak = (text: string, offset: number, edits: Edit[]): Sentence[] =>
    cutToFit(phrase(text, offset, edits), maxSigns ?? DEFAULT_MAX_SIGNS).map((words, index, parts) => {
      const start = index === 0 ? offset : words[0].start;
      // A cut inside a number leaves its span in both parts.
      const next = Math.max(parts[index + 1]?.[0].start ?? Infinity, words[words.length - 1].end);
      const own = text.slice(start - offset, next - offset).trimEnd();
      return { text: own, start, end: start + own.length, ...soundOf(words, voice, onLacking) };
    });

  /** For one text. */
  const open = (): SentenceStream => {
    const ready: Sentence[] = [];
    const cutter = createSentenceCutter(pipeline, (...sentence) => ready.push(...speak(...sentence)));
    const plain: SentenceStream = {
      push(piece) {
        cutter.push(piece);
        return ready.splice(0);
      },
      end() {
        cutter.end();
        return ready.splice(0);
      },
    };
    const reader = (markup ?? (wrapped ? hardWrapped : undefined))?.open(pipeline.options.normalize);
    return reader ? throughMarkup(plain, reader) : plain;
  };

  const stream = (): SentenceStream => {
    let present = open();
    return {
      push(piece) {
        checkArgument("the text", piece, TEXT);
        return present.push(piece);
      },
      end() {
        const { end } = present;
        present = open();
        return end();
      },
    };
  };

  return {
    stream,
    sentences(text) {
      const { push, end } = stream();
      return [...push(text), ...end()];
    },
    async *follow(pieces) {
      const { push, end } = stream();
      for await (const piece of iterableOf(pieces)) {
        checkArgument("each piece", piece, PIECE);
        yield* push(piece);
      }
      yield* end();
    },
    with(changes) {
      checkOptions(changes, ALLOWED);
      const kept = { voice: source, maxSigns, wrapped, markup, foreign, onWarning };
      // Symbols that the caller names are for every voice.
      return createSpeaker(configured, { ...kept, ...("symbols" in changes ? {} : { symbolsByVoice }), ...changes });
    },
  };
}

/**
 * For each sentence, its code points: the `phonemeCodepoints` of sherpa-onnx. That knows no clusters, and only one id
 * for a sign, so for a voice that has those pass it a sentence's `ids`, as examples/speak.mjs does.
 */
export function phonemize(text: string, voice: Speaker): number[][] {
  checkArgument("the voice", voice, {
    what: "a speaker, such as the default export of rulec/speech/en (rulec/speech/all takes language tags)",
    test: (value) => "sentences" in Object(value),
  });
  return voice
    .sentences(text)
    .map(({ codePoints }) => codePoints)
    .filter(({ length }) => length > 0);
}
