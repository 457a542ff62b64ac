// The entry `rulec/normalize`: the engine without any language.
export type { Edit, Rewriter } from "../../runtime/options/rewrite.js";
export { NormalizerError } from "./definitions.js";
export {
  createNormalizer,
  type Normalizer,
  type NormalizerOptions,
  normalizerOf,
} from "./normalizer.js";
