// Prints the accuracy tables of the manual.
import { Argument, Command } from "commander";
import { openData } from "../../scripts/data.js";
import { auditSection } from "./audit.js";
import { brazilianSection, brazilianTextSection } from "./brazilian.js";
import { britishSection, englishSection } from "./english.js";
import { frenchSection, frenchTextSection } from "./french.js";
import { germanSection, germanTextSection } from "./german.js";
import { greekSection, greekTextSection } from "./greek.js";
import { induceSection } from "./induce.js";
import { italianSection, italianTextSection } from "./italian.js";
import { evidenceSection, jointSection, ordersSection } from "./joint.js";
import { notationsSection } from "./notations.js";
import { phrasesSection } from "./phrases.js";
import { portugueseSection, portugueseTextSection } from "./portuguese.js";
import { recognitionSection } from "./recognition.js";
import type { Section } from "./report.js";
import { sizesSection } from "./sizes.js";
import { spanishSection } from "./spanish.js";
import { svSection, svTextSection } from "./sv.js";
import { swedishSection } from "./swedish.js";
import { syllablesSection } from "./syllables.js";

const SECTIONS: Record<string, Section> = {
  greek: greekSection,
  "greek-text": greekTextSection,
  portuguese: portugueseSection,
  "portuguese-text": portugueseTextSection,
  brazilian: brazilianSection,
  "brazilian-text": brazilianTextSection,
  french: frenchSection,
  "french-text": frenchTextSection,
  italian: italianSection,
  "italian-text": italianTextSection,
  german: germanSection,
  "german-text": germanTextSection,
  sv: svSection,
  "sv-text": svTextSection,
  swedish: swedishSection,
  spanish: spanishSection,
  english: englishSection,
  british: britishSection,
  syllables: syllablesSection,
  notations: notationsSection,
  induce: induceSection,
  sizes: sizesSection,
  audit: auditSection,
  joint: jointSection,
  evidence: evidenceSection,
  orders: ordersSection,
  phrases: phrasesSection,
  recognition: recognitionSection,
};

new Command("npm run accuracy --")
  .argument("<data>", "the data folder")
  .addArgument(new Argument("[sections...]", "by default, all").choices(Object.keys(SECTIONS)))
  .action((folder: string, names: string[]) => {
    for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
      console.log(`\n## ${name}`);
      SECTIONS[name](openData(folder));
    }
  })
  .parse();
