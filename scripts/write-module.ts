import { writeFileSync } from "node:fs";

/** Writes a module of `dist` and its declarations, each given as lines. */
export function writeModule(name: string, code: string[], declarations: string[]): void {
  writeFileSync(`dist/${name}.js`, `${code.join("\n")}\n`);
  writeFileSync(`dist/${name}.d.ts`, `${declarations.join("\n")}\n`);
}
