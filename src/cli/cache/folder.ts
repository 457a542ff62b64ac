// What the commands keep between calls. Any of it may be deleted.
import { homedir } from "node:os";
import { join } from "node:path";

export const cacheFolder = (): string => join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "rulec");
