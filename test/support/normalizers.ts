import { readFileSync } from "node:fs";
import { findNormalizerFile } from "../../src/cli/language-folders.js";
import { applyEdits } from "../../src/runtime/options/rewrite.js";
import { createNormalizer } from "../../src/text/normalize/index.js";
import { inRepository } from "./commands.js";

export const LANGUAGES = ["de", "el", "en", "es", "fr", "it", "pt", "pt-BR", "sv"];

export const include = (name) =>
  readFileSync(inRepository(`rules/${findNormalizerFile(inRepository("rules"), name)}`), "utf8");

const made = new Map();

export function normalizer(language) {
  if (!made.has(language)) made.set(language, createNormalizer(`include ${language}`, { include }));
  return made.get(language);
}

export const say = (rewrite, line) => applyEdits(line, rewrite(line));
