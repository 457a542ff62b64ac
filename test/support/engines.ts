import { createAlphabet } from "../../src/compiler/alphabet.js";
import { compileRuleSet } from "../../src/compiler/compile.js";
import { determinize } from "../../src/compiler/determinize/determinize.js";
import { createInterpreter, renderSteps } from "../../src/rules/interpret/interpret.js";
import { configure, createByteStream, load } from "../../src/runtime/index.js";
import { prepare } from "../../src/runtime/prepare.js";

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

/** Walks the machines as the determinizer leaves them, before any other pass. */
function unminimised({ stages, spelling }, maxStates) {
  const alphabet = createAlphabet(spelling);
  const walkers = stages.map((stage) => {
    const { targets, outputs, classCount, lists, unitText, unitLetters } = determinize(
      stage,
      alphabet,
      maxStates,
    ).transducer;
    const inOrder = (items) => (stage.reversed ? items.toReversed() : items);
    return (line) => {
      const held = [];
      const pieces = [];
      let state = 0;
      for (const char of [...inOrder([...line]), "\n"]) {
        const symbol = alphabet.symbolOf(char);
        if (symbol === 0) held.push(char);
        for (const unit of lists.toArray(outputs[state * classCount + symbol])) {
          const text = unitText[unit];
          pieces.push(unit === 0 ? held.shift() : unitLetters[unit] ? text.replaceAll(" ", "") : text);
        }
        state = targets[state * classCount + symbol];
      }
      return inOrder(pieces).join("");
    };
  });
  const walkLine = (line) => walkers.reduce((text, walk) => walk(text), line);
  return (text) => prepare(spelling, text).split("\n").map(walkLine).join("\n");
}

/** Every way to run a rule set, by name. All must agree. */
export function enginesFor(ruleSet, maxStates = 200_000) {
  const interpret = createInterpreter(ruleSet);
  const model = load(Buffer.from(compileRuleSet(ruleSet, maxStates).bytes));
  const stream = createByteStream(model);
  const plainStream = createByteStream(model, { wasm: false });
  return {
    interpreter: (text) => renderSteps(interpret(text)),
    "unminimised machine": unminimised(ruleSet, maxStates),
    table: (text) => model.transcribe(text),
    "byte stream": (text) => throughStream(stream, text),
    "byte stream without WebAssembly": (text, sizes = [3]) => throughStream(plainStream, text, sizes),
    // Enough lines for the kernel to walk several at once. Each must give the same.
    "byte stream in lanes": (text) => {
      const output = throughStream(stream, `${text} \n`.repeat(150) + text);
      const repeated = model.transcribe(`${text} \n`).repeat(150);
      return output.startsWith(repeated) ? output.slice(repeated.length) : output;
    },
    "general path": configure(model, { onUnknown() {} }).transcribe,
    "byte stream in chunks": (text, sizes = [1]) => throughStream(stream, text, sizes),
  };
}
