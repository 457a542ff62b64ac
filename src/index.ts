export { type Compiled, type CompileOptions, compile } from "./compiler/compile.js";
export { formatDiagnostic, RuleError } from "./rules/diagnostics.js";
export type { Diagnostic, Span } from "./rules/model.js";
export * from "./runtime/index.js";
