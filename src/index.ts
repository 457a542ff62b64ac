export type { StageCache } from "./compiler/cache.js";
export { type Compiled, type CompileOptions, compile } from "./compiler/compile.js";
export { compileNormalizer } from "./compiler/normalizer/compile.js";
export type { Attestation } from "./dictionary/attested.js";
export { type AttestedLexicon, type AttestedOptions, readAttested } from "./dictionary/attested.js";
export {
  buildDictionary,
  DICTIONARY_KINDS,
  type DictionaryKind,
  type DictionaryOptions,
  type DictionaryWord,
  dictionaryEntries,
  entriesToWrite,
  type WeightOptions,
} from "./dictionary/build.js";
export { type Doubt, type ReviewOptions, reviewDictionary, writeReview } from "./dictionary/review.js";
export {
  type CountedWord,
  createWordCounter,
  type Vocabulary,
  type VocabularyOptions,
  type WordCounter,
} from "./dictionary/vocabulary.js";
export {
  type Frequencies,
  type ListedWord,
  readFrequencies,
  readVocabulary,
  type WordsInput,
} from "./dictionary/word-counts.js";
export type { ErrorKind } from "./evaluate/error-kinds.js";
export { EvaluationError } from "./evaluate/errors.js";
export { type Evaluation, type EvaluationOptions, evaluate, evaluateMethod } from "./evaluate/evaluate.js";
export { learnByMethod, METHODS, type Method, type MethodOptions, type MethodResult } from "./evaluate/methods.js";
export { countRuleUse, type RuleUse } from "./evaluate/rule-use.js";
export type { Split } from "./evaluate/split.js";
export { type AttOptions, exportAtt } from "./export/att.js";
export { exportDot } from "./export/dot.js";
export { exportModule } from "./export/module.js";
export { ExportError } from "./export/network.js";
export { exportSpeaker, type SpeakerModuleOptions } from "./export/speaker-module.js";
export { type AlignOptions, align } from "./learn/align/align.js";
export type { AlignedEntry, Alignment, Graphone } from "./learn/align/alignment.js";
export { type Mappings, parseMappings } from "./learn/align/mappings.js";
export { audit, type Suspect } from "./learn/audit/audit.js";
export { type Induced, type InduceOptions, induce, type SizeStep } from "./learn/induce/induce.js";
export { LearningError } from "./learn/input.js";
export type { LearningWarning } from "./learn/merged-words.js";
export { ModelError } from "./learn/models/file.js";
export type { ModelInfo, StatisticalModel } from "./learn/models/statistical.js";
export { loadModel, type Trained, type TrainOptions, train } from "./learn/train.js";
export { type Entry, isNoiseWord, type Skipped, type WritableEntry } from "./lexicon/entry.js";
export {
  LEXICON_FORMATS,
  LexiconError,
  type LexiconFormat,
  OUTPUT_FORMATS,
  type OutputFormat,
} from "./lexicon/formats.js";
export type { LexiconInput } from "./lexicon/input.js";
export {
  type Prediction,
  type PredictOptions,
  type Pronouncer,
  type Pronunciation,
  tablePronouncer,
} from "./lexicon/pronouncer.js";
export { type Lexicon, type LexiconOptions, readLexicon } from "./lexicon/read/read.js";
export { readSymbols } from "./lexicon/symbols.js";
export type { PlsOptions } from "./lexicon/write/pls.js";
export { type WrittenLexicon, writeLexicon } from "./lexicon/write/write.js";
export { formatDiagnostic, RuleError } from "./rules/diagnostics/catalogue.js";
export { type CitedRule, type ExplainedStep, type Explanation, type LoadedRules, loadRules } from "./rules/load.js";
export type { Diagnostic, Span } from "./rules/model.js";
export type { ParseOptions } from "./rules/parse/parse.js";
export type { Priority } from "./rules/priority.js";
export * from "./runtime/index.js";
export type { Progress } from "./support/progress.js";
export { DecodeError, decodeText } from "./text/decode.js";
export { createNormalizer, type Normalizer, NormalizerError, type NormalizerOptions } from "./text/normalize/index.js";
export { loadNumbers, type NumbersOptions } from "./text/numbers/numbers.js";
