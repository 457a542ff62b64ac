import { mkdirSync } from "node:fs";
import { SHIPPED_LANGUAGES, VOICE_NOTATIONS } from "../src/support/shipped.js";
import { espeakNotationOf, normalizerNames } from "./shipped.js";
import { identifierOf, writeModule } from "./write-module.js";

/** Writes `rulec/speech/el` and its like, each of which imports one language, and the two entries that take tags. */
export function writeSpeakerModules(): void {
  mkdirSync("dist/speech", { recursive: true });
  const tags = Object.keys(SHIPPED_LANGUAGES);
  for (const tag of tags) {
    const speaker = identifierOf(tag);
    const exported = `export { ${speaker}, ${speaker} as default };`;
    const byVoice = Object.entries(VOICE_NOTATIONS[tag] ?? {});
    writeModule(
      `speech/${tag}`,
      [
        `import model from "../languages/${tag}.js";`,
        `import symbols from "../languages/${espeakNotationOf(tag)}.js";`,
        `import normalize from "../normalize/${tag}.js";`,
        'import { createSpeaker } from "../speech.js";',
        ...byVoice.map(([, name], at) => `import symbols${at} from "../languages/notations/${tag}-${name}.js";`),
        `const symbolsByVoice = { ${byVoice.map(([voice], at) => `"${voice}": symbols${at}`).join(", ")} };`,
        `const ${speaker} = createSpeaker(model, { symbols, symbolsByVoice, normalize });`,
        exported,
      ],
      ['import type { Speaker } from "../types/speech/index.js";', `declare const ${speaker}: Speaker;`, exported],
    );
  }
  const varieties = normalizerNames();
  const byName = (names: string[], prefix = ""): string =>
    `{ ${names.map((name) => `"${name}": ${prefix}${identifierOf(name)}`).join(", ")} }`;
  writeModule(
    "speech/all",
    [
      'import { byTag } from "../stand-ins.js";',
      ...tags.map((tag) => `import ${identifierOf(tag)} from "./${tag}.js";`),
      ...varieties.map((name) => `import normalize_${identifierOf(name)} from "../normalize/${name}.js";`),
      `export const { speakerFor, phonemize } = byTag(${byName(tags)}, ${byName(varieties, "normalize_")});`,
    ],
    [
      'import type { SpeakersByTag } from "../types/speech/stand-ins.js";',
      ...["speakerFor", "phonemize"].map((name) => `export declare const ${name}: SpeakersByTag["${name}"];`),
    ],
  );
  writeModule(
    "phonemizer",
    [
      'import en from "./speech/en.js";',
      'import { createPhonemizer } from "./stand-ins.js";',
      'const british = async () => (await import("./speech/en-GB.js")).default;',
      "export const { phonemize, list_voices } = createPhonemizer(en, british);",
    ],
    [
      'import type { Phonemizer } from "./types/speech/stand-ins.js";',
      ...["phonemize", "list_voices"].map((name) => `export declare const ${name}: Phonemizer["${name}"];`),
    ],
  );
}
