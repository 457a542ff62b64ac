import { createAlphabet, createPhoneAlphabet } from "../../src/compiler/alphabet.js";
import { compileRuleSet } from "../../src/compiler/compile.js";
import { determinize } from "../../src/compiler/determinize/determinize.js";
import { lower } from "../../src/compiler/lower.js";
import { createInterpreter, createTracer, renderSteps } from "../../src/rules/interpret/interpret.js";
import { configure, createByteStream, load } from "../../src/runtime/index.js";
import { isAlphabetic } from "../../src/runtime/prepare.js";
import { INSERTION, OTHER_PHONE } from "../../src/runtime/table/format.js";

/** Pushes the text's bytes in chunks of the given sizes, repeated as needed. */
export function throughStream(stream, text, sizes = [Infinity]) {
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
  const pieces = [];
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const size = sizes[turn % sizes.length];
    pieces.push(stream.push(bytes.subarray(at, at + size)));
    at += size;
  }
  return Buffer.concat([...pieces, stream.end()]).toString();
}

/** Walks the machines as the determinizer leaves them, before any other pass, with all listed words in them. */
function unminimised(ruleSet, maxStates) {
  const trace = createTracer(ruleSet, ({ rules, words, reversed, phones }, spelling) => {
    const alphabet = phones ? createPhoneAlphabet(phones) : createAlphabet(spelling);
    const lowered = [...words, ...rules].flatMap((rule) => lower(rule, alphabet));
    const machine = determinize({ rules: lowered, reversed }, alphabet, maxStates).transducer;
    const inOrder = (items) => (reversed ? items.toReversed() : items);
    const symbolOf = ({ text, isPhone }) =>
      phones && !phones.named.has(text) && (isPhone || isAlphabetic(text)) ? OTHER_PHONE : alphabet.symbolOf(text);
    return (input) => {
      const steps = [];
      const held = [];
      let state = 0;
      for (const segment of [...inOrder(input), { text: "\n" }]) {
        const cell = state * machine.classCount + symbolOf(segment);
        held.push(segment.text);
        for (const unit of machine.lists.toArray(machine.outputs[cell])) {
          const count = machine.unitLetters[unit];
          const letters = inOrder(held.splice(0, count === INSERTION ? 0 : count || 1)).join("");
          steps.push({ letters, phones: count ? machine.unitText[unit].split(" ").filter(Boolean) : undefined });
        }
        if (segment.text === "\n") steps.push({ letters: held.pop() });
        state = machine.targets[cell];
      }
      let at = 0;
      return inOrder(steps.slice(0, -1)).map((step) => {
        const start = at;
        at += [...step.letters].length;
        return { ...step, at: start };
      });
    };
  });
  return (text) => renderSteps(trace(text).at(-1));
}

/** Characters enough for a stream to read many whole lines at once. */
const MANY_LINES = 6000;

/** Every way to run a rule set, by name. All must agree. */
export function enginesFor(ruleSet, maxStates = 200_000) {
  const interpret = createInterpreter(ruleSet);
  const model = load(Buffer.from(compileRuleSet(ruleSet, { maxStates }).bytes));
  const hasWords = ruleSet.stages.some(({ words }) => words.length > 0);
  const listing = hasWords && load(compileRuleSet(ruleSet, { maxStates, fewWords: 0 }).bytes);
  const listingStream = listing && createByteStream(listing);
  const stream = createByteStream(model);
  const plainStream = createByteStream(model, { wasm: false });
  return {
    interpreter: (text) => renderSteps(interpret(text)),
    ...(!ruleSet.stages.some(({ parts }) => parts) && { "unminimised machine": unminimised(ruleSet, maxStates) }),
    table: (text) => model.transcribe(text),
    ...(listing && {
      "table with a word list": (text) => listing.transcribe(text),
      "byte stream with a word list": (text, sizes = [2]) => throughStream(listingStream, text, sizes),
    }),
    "byte stream": (text) => throughStream(stream, text),
    "byte stream without WebAssembly": (text, sizes = [3]) => throughStream(plainStream, text, sizes),
    // Enough lines for the kernel to walk several at once. Each must give the same.
    "byte stream, many lines at once": (text) => {
      const copies = Math.ceil(MANY_LINES / (text.length + 2));
      const output = throughStream(stream, `${text} \n`.repeat(copies) + text);
      const repeated = model.transcribe(`${text} \n`).repeat(copies);
      return output.startsWith(repeated) ? output.slice(repeated.length) : output;
    },
    // Rows of slots, in place of rows of outputs.
    "table with a user's lexicon": configure(model, { lexicon: { щщ: "x" } }).transcribe,
    "general path": configure(model, { onUnknown() {} }).transcribe,
    "byte stream in chunks": (text, sizes = [1]) => throughStream(stream, text, sizes),
  };
}
