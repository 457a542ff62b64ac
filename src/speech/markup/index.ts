// The entry `rulec/markup`. A bundler keeps only the parser that an app names.
export { markdown } from "./markdown.js";
export type { Markup } from "./markup.js";
export { type MarkupModel, withMarkup } from "./model.js";
export { MarkupError, ssml } from "./ssml.js";
