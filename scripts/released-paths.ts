// Programs name files of rules/ by the paths that releases gave them, so the build writes a copy at each such path.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { assemble, RULES, readShipped } from "./shipped.js";

/** Released paths, with the file that each is made from. A `*` stands for each of the names. A new file needs no row. */
const ROWS: [released: string, source: string, names?: string][] = [
  ["*.g2p", "*/generated/*.g2p", "french greek portuguese"],
  ["*.g2p", "swedish/generated/*.g2p", "sv swedish-induced"],
  ["*.g2p", "*/*.g2p", "english spanish swedish"],
  ["generated/*.g2p", "*/generated/*.g2p", "french greek portuguese"],
  ["generated/*.g2p", "swedish/generated/*.g2p", "sv swedish-induced"],
  ["generated/english/*", "english/generated/*", "homographs.g2p letters.g2p words.tsv"],
  ["english-*.g2p", "english/*.g2p", "homographs spelling words"],
  ["english-licence.txt", "english/cmudict-licence.txt"],
  ["french-*.g2p", "french/*.g2p", "base liaison"],
  ["greek-base.g2p", "greek/base.g2p"],
  ["greek.map", "greek/greek.map"],
  ["portuguese-*.g2p", "portuguese/*.g2p", "base sandhi spelling"],
  ["portuguese-stress.g2p", "portuguese/portuguese-stress.g2p"],
  ["sv-*.g2p", "swedish/*.g2p", "base numerals prosody spelled words"],
  ["swedish-ipa.tsv", "swedish/swedish-ipa.tsv"],
  ["normalize/en-GB.txt", "british/normalize/en-GB.txt"],
  ["normalize/numbers/en-GB.txt", "british/generated/numbers/en-GB.txt"],
  ["normalize/common.txt", "common/normalize/common.txt"],
  ["normalize/numbers/licence.txt", "common/cldr-licence.txt"],
  ["normalize/pt-BR.txt", "brazilian/normalize/pt-BR.txt"],
  ["normalize/numbers/pt-BR.txt", "brazilian/generated/numbers/pt-BR.txt"],
  ["notations/kokoro-punctuation.g2p", "common/notations/kokoro-punctuation.g2p"],
  ...[
    ["english", "en en-IN", "en-arpabet en-espeak en-kokoro"],
    ["french", "fr fr-BE fr-CH", "fr-espeak fr-kokoro"],
    ["greek", "el", "el-espeak"],
    ["portuguese", "pt", "pt-espeak"],
    ["spanish", "es", "es-espeak es-kokoro"],
    ["swedish", "sv", "sv-espeak"],
  ].flatMap(([language, tags, notations]): [string, string, string][] => [
    ["normalize/*.txt", `${language}/normalize/*.txt`, tags],
    ["normalize/numbers/*.txt", `${language}/generated/numbers/*.txt`, tags],
    ["notations/*.g2p", `${language}/notations/*.g2p`, notations],
  ]),
];

const COPIES = ROWS.flatMap(([released, source, names = ""]) =>
  names.split(" ").map((name) => ({ released: released.replace("*", name), source: source.replaceAll("*", name) })),
);

/** These compile as a string, with no way to read files, so they get all that their source includes. */
const STANDS_ALONE = /^(?!english)[\w-]+\.g2p$/;
const TAKES_NO_COMMENT = /(licence\.txt|words\.tsv)$/;

/** Includes lead to released paths where there are any, so that a file that is reached twice is still read once. */
function relinked(released: string, source: string): string {
  return readShipped(source).replace(/(?<=^(?:include|words|stems) ")[^"]+/gm, (path) => {
    const included = posix.join(posix.dirname(source), path);
    const target = COPIES.find((copy) => copy.source === included)?.released ?? included;
    return posix.relative(posix.dirname(released), target);
  });
}

export function writeReleasedPaths(): void {
  for (const { released, source } of COPIES) {
    const text = STANDS_ALONE.test(released) ? assemble(source) : relinked(released, source);
    const [language, folder] = source.split("/");
    const written = folder === "generated" ? `the written files of rules/${language}/` : "that";
    const notice = `// The build writes this file from rules/${source}. Edit ${written} instead.\n`;
    const path = join(RULES, released);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, TAKES_NO_COMMENT.test(released) ? text : notice + text);
  }
}
