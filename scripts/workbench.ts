// Builds the workbench as one HTML file, which works from a disk as well as from `rulec workbench`.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import type { Example } from "../src/workbench/protocol.js";
import { SMALL_LANGUAGE } from "../src/workbench/small-language.js";
import { licences } from "./licences.js";
import { assemble, sourceOf } from "./shipped.js";

const TEXTS: Record<string, string> = {
  greek: "Καλημέρα, κόσμε! Τα παιδιά της γειτονιάς παίζουν.",
  swedish: "Sju sjuka sjömän skyddar kärleken",
  sv: "Sju sjuka sjömän skyddar kärleken",
  brazilian: "A gente canta de noite no Brasil.",
  french: "Les enfants ont un petit oiseau.",
  portuguese: "Os meninos cantam uma canção.",
  italian: "La città dorme tranquillamente.",
  german: "Wir warten auf das Abendessen.",
  latin: "La ciudad duerme tranquilamente.",
  spanish: "La ciudad duerme tranquilamente.",
};

const SMALL: Example = {
  title: "Small language",
  text: "casa cena chico",
  file: "small.g2p",
  source: SMALL_LANGUAGE,
  includes: [],
};

const read = (path: string): string => readFileSync(path, "utf8");
const hash = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** Greek comes first, since the page opens with it. English is left out: its list would outweigh the page. */
function examples(): Example[] {
  return readdirSync("compiled")
    .flatMap((table) => /^(.+)\.fst$/.exec(table)?.[1] ?? [])
    .filter((name) => !["english", "british"].includes(name))
    .sort((a, b) => Number(b === "greek") - Number(a === "greek") || a.localeCompare(b, "en"))
    .map((name) => {
      const title = name === "sv" ? "Swedish (sv)" : name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
      return {
        title,
        text: TEXTS[name.split("-")[0]] ?? "",
        file: `${name}.g2p`,
        // The page edits one file, so it gets the written and the induced rules together.
        source: assemble(sourceOf(name)),
        includes: [],
      };
    });
}

async function bundle(entry: string, define: Record<string, string> = {}): Promise<{ text: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [`src/workbench/${entry}`],
    bundle: true,
    minify: true,
    charset: "utf8",
    target: "es2023",
    logLevel: "warning",
    write: false,
    metafile: true,
    define,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

export async function buildWorkbench(folder: string): Promise<void> {
  // The policy forbids WebAssembly, and Firefox reports each try as an error.
  const [worker, style] = await Promise.all([
    bundle("worker/main.ts", { WebAssembly: "undefined" }),
    bundle("page/styles/main.css"),
  ]);
  const page = await bundle("page/main.ts", {
    WORKER_SOURCE: JSON.stringify(worker.text),
    EXAMPLES: JSON.stringify([...examples(), SMALL]),
  });
  // Inside a script element, the start of a comment can hide the end tag.
  const script = page.text.replaceAll("<!--", "\\x3c!--");
  const policy =
    `default-src 'none'; script-src ${hash(script)}; style-src ${hash(style.text)}; worker-src blob:; ` +
    "connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'";
  const parts: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    style: `<style id="style">${style.text}</style>`,
    script: `<script>${script}</script>`,
  };
  const html = read("src/workbench/page/index.html").replace(/<!-- (\w+) -->/g, (_, name: string) => parts[name]);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/licences.txt`, licences([...worker.inputs, ...page.inputs]));
  writeFileSync(`${folder}/${process.pid}.tmp`, html);
  renameSync(`${folder}/${process.pid}.tmp`, `${folder}/index.html`);
}
