// The entry `rulec/normalize`: the engine without any language.
export type { Edit, Rewriter } from "../../runtime/options/rewrite.js";
export { createNormalizer, type NormalizerOptions } from "./create.js";
export { NormalizerError } from "./definitions.js";
export { type Normalizer, normalizerOf } from "./normalizer.js";
