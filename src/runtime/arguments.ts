import { OptionError, putInWords, type Wording } from "./errors.js";

/** What an option may hold: one of some values, or whatever passes a test, with the words that describe it. */
export type Allowed = readonly unknown[] | { what: string; test(value: unknown): boolean };

export const FLAG: Allowed = [true, false];
export const TEXT: Allowed = { what: "a string", test: (value) => typeof value === "string" };
export const CALLBACK: Allowed = { what: "a function", test: (value) => typeof value === "function" };
export const MODEL: Allowed = { what: "what `load` or `configure` gives", test: (value) => "table" in Object(value) };

/** A value as a message shows it: `"text"`, `12`, `an array`. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : value instanceof Promise ? "a promise (await it)" : "an object";
}

export function checkArgument(argument: Wording, value: unknown, allowed: Allowed): void {
  if ("test" in allowed ? allowed.test(value) : allowed.includes(value)) return;
  const what = "test" in allowed ? allowed.what : `one of ${allowed.join(", ")}`;
  throw new OptionError((name) => `${putInWords(argument, name)} must be ${what}, not ${describeValue(value)}`);
}

/** Refuses an option that `known` lacks, and a value that it does not allow. `undefined` and `null` mean the default. */
export function checkOptions<Options extends object>(options: Options, known: Record<keyof Options, Allowed>): void {
  checkArgument("the options", options, { what: "an object", test: (value) => describeValue(value) === "an object" });
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined || value === null) continue;
    if (!Object.hasOwn(known, option))
      throw new OptionError(
        (name) => `there is no option ${name(option)}. The options are ${Object.keys(known).join(", ")}`,
      );
    checkArgument((name) => name(option), value, known[option as keyof Options]);
  }
}
