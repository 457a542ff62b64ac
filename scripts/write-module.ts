import { writeFileSync } from "node:fs";

/** Writes a module of `dist` and its declarations, each given as lines. */
export function writeModule(name: string, code: string[], declarations: string[]): void {
  writeFileSync(`dist/${name}.js`, `${code.join("\n")}\n`);
  writeFileSync(`dist/${name}.d.ts`, `${declarations.join("\n")}\n`);
}

/** What a module exports its value as: `enGB` for `en-GB`, and `swedishInduced` for `swedish-induced`. */
export const identifierOf = (name: string): string => name.replace(/-(.)/g, (_, next: string) => next.toUpperCase());
