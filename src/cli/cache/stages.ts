// Compiled stages on disk. A file is named by a digest of the compiler and the stage, and opens with one of its content.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { StageCache } from "../../compiler/cache.js";
import { cacheFolder } from "./folder.js";

/** The build puts a digest of the compiler's source here. */
declare const COMPILER_DIGEST: string;

/** A stage that compiles sooner is not worth a file. */
const SLOW_MS = 100;
const MAX_BYTES = 200e6;

const digest = (...texts: string[]): string =>
  texts.reduce((hash, text) => hash.update(text), createHash("sha256")).digest("hex");

/** Without a cache, as on a full or read-only disk, compiling is only slower. */
function orNothing<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function dropLeastRecent(folder: string): void {
  const files = readdirSync(folder).map((name) => ({ path: join(folder, name), ...statSync(join(folder, name)) }));
  let total = 0;
  for (const { path, size } of files.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
    total += size;
    if (total > MAX_BYTES) rmSync(path, { force: true });
  }
}

export function openStageCache(): StageCache {
  const folder = (): string => join(cacheFolder(), "stages");
  let askedAt = 0;
  return {
    get: (key) =>
      orNothing(() => {
        askedAt = performance.now();
        const name = digest(COMPILER_DIGEST, key);
        const text = readFileSync(join(folder(), name), "utf8");
        const value = text.slice(name.length);
        orNothing(() => utimesSync(join(folder(), name), new Date(), new Date()));
        return text.startsWith(digest(name, value)) ? value : undefined;
      }),
    set: (key, value) =>
      performance.now() - askedAt > SLOW_MS &&
      orNothing(() => {
        const name = digest(COMPILER_DIGEST, key);
        const path = join(folder(), name);
        mkdirSync(folder(), { recursive: true });
        writeFileSync(`${path}.${process.pid}`, digest(name, value) + value);
        renameSync(`${path}.${process.pid}`, path);
        dropLeastRecent(folder());
      }),
  };
}
