import { realpathSync } from "node:fs";
import { join } from "node:path";

/** A path in the installed package. Both commands are files in its dist/, though they are started through links. */
export const inPackage = (...parts: string[]): string => join(realpathSync(process.argv[1]), "..", "..", ...parts);
