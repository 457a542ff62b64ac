// What the entries of the catalogue are made with.

import type { Diagnostic, Span } from "../model.js";

/** Makes a catalogue entry from the code of a problem and a function that gives its message and remedy. */
const entry =
  (severity: Diagnostic["severity"]) =>
  <Details extends unknown[]>(code: string, describe: (...details: Details) => [message: string, remedy: string]) =>
  (span: Span, ...details: Details): Diagnostic => {
    const [message, remedy] = describe(...details);
    return { severity, code, message, remedy, span };
  };
export const error = entry("error");
export const warning = entry("warning");

export const brief = (text: string): string => text.replace(/^(.{40}).+/su, "$1…");
export const quote = (text: string): string => `\`${brief(text)}\``;
export const place = ({ file, line }: Span): string => `${file}:${line}`;
export const count = (limit: number): string => String(limit).replace(/\B(?=(\d{3})+$)/g, ",");
