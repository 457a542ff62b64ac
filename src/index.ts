export { type Compiled, type CompileOptions, compile } from "./compiler/compile.js";
export { type AttOptions, exportAtt } from "./compiler/export/att.js";
export { exportDot } from "./compiler/export/dot.js";
export { ExportError } from "./compiler/export/network.js";
export type { ErrorKind } from "./evaluate/error-kinds.js";
export { EvaluationError } from "./evaluate/errors.js";
export { type Evaluation, type EvaluationOptions, evaluate, evaluateMethod } from "./evaluate/evaluate.js";
export type { Split } from "./evaluate/split.js";
export { type AlignOptions, align } from "./learn/align.js";
export type { AlignedEntry, Alignment, Graphone, Progress } from "./learn/alignment.js";
export { audit, type Suspect } from "./learn/audit.js";
export { LearningError } from "./learn/errors.js";
export { type Induced, type InduceOptions, induce } from "./learn/induce.js";
export { type Mappings, parseMappings } from "./learn/mappings.js";
export { ModelError } from "./learn/models/file.js";
export type { ModelInfo, StatisticalModel } from "./learn/models/statistical.js";
export { loadModel, type Trained, type TrainOptions, train } from "./learn/train.js";
export {
  buildDictionary,
  DICTIONARY_KINDS,
  type DictionaryKind,
  type DictionaryOptions,
  type DictionaryWord,
  dictionaryEntries,
} from "./lexicon/build-dictionary.js";
export type { Entry, Skipped } from "./lexicon/entry.js";
export { LexiconError } from "./lexicon/errors.js";
export type { Attestation } from "./lexicon/filter-variants.js";
export { LEXICON_FORMATS, type LexiconFormat, OUTPUT_FORMATS, type OutputFormat } from "./lexicon/formats.js";
export { loadNumbers } from "./lexicon/numbers.js";
export {
  type Prediction,
  type PredictOptions,
  type Pronouncer,
  type Pronunciation,
  tablePronouncer,
} from "./lexicon/pronouncer.js";
export { type Lexicon, type LexiconOptions, readLexicon } from "./lexicon/read.js";
export { type AttestedLexicon, type AttestedOptions, readAttested } from "./lexicon/read-attested.js";
export { type ListedWord, readVocabulary } from "./lexicon/read-vocabulary.js";
export { type Doubt, type ReviewOptions, reviewDictionary } from "./lexicon/review.js";
export {
  type CountedWord,
  createWordCounter,
  type Vocabulary,
  type VocabularyOptions,
  type WordCounter,
} from "./lexicon/vocabulary.js";
export { type WritableEntry, type WrittenLexicon, writeLexicon } from "./lexicon/write.js";
export type { PlsOptions } from "./lexicon/write-pls.js";
export { writeReview } from "./lexicon/write-review.js";
export { formatDiagnostic, RuleError } from "./rules/diagnostics.js";
export type { Diagnostic, Span } from "./rules/model.js";
export * from "./runtime/index.js";
