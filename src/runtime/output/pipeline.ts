import { OptionError } from "../errors.js";
import { LETTER } from "../kernel/layout.js";
import type { Model } from "../model.js";
import { type Declarations, declarationsOf, type Table } from "../table/table.js";
import { kindOfToken } from "../walk/kinds.js";
import { mapTokens, type Pass } from "../walk/pass.js";
import type { Intake } from "../walk/string-walker.js";
import { tablePasses } from "../walk/table-passes.js";
import { flagsOf, PHONE, textOf, tokenOf } from "../walk/tokens.js";
import { type CheckedOptions, isNotation } from "./options.js";
import type { Rewriter } from "./rewrite.js";
import { syllablePass } from "./syllables.js";
import { createSymbolMapper, type SymbolMap } from "./symbols.js";
import { settleOverridden, userLexiconPass } from "./user-lexicon.js";
import { xSampa } from "./x-sampa.js";

/** A table and its options, as the steps from a text to its phones. Laying those out is left to the format. */
export interface Pipeline {
  table: Table;
  options: CheckedOptions;
  rewrite?: Rewriter;
  /** Restores the inline phones that `rewrite` hid from the rules. */
  reveal?: (text: string) => string;
  intake: Intake;
  /** Each writes true marks, so that they can be traced. */
  passes: Pass[];
  /** Each copied letter is a phone of its own. */
  copies: boolean;
  /** False if it must not run in WebAssembly. */
  wasm?: boolean;
}

const STRESS_MARKS = /[ˈˌ]/g;
const STRESS_DIGITS = /[012]$/;

function passesFor(table: Table, acrossWords: boolean): Pass[] {
  const machines = table.machines.map((machine) => ({
    ...machine,
    // Without a class for the space, no `~` matches.
    classOf: new Map([...machine.classOf].filter(([symbol]) => acrossWords || symbol !== " ")),
  }));
  return tablePasses({ ...table, machines });
}

/** The maps from the table's own notation to the one that is asked for. */
function symbolMaps({ notation, toIpa }: Declarations, asked: CheckedOptions["symbols"]): SymbolMap[] {
  const symbols = isNotation(asked) ? "ipa" : asked;
  if (typeof symbols !== "string") return symbols ? [symbols] : [];
  if (symbols === notation) return [];
  const ipa =
    toIpa ?? (notation === "x-sampa" && new Map([...xSampa()].map(([sign, code]) => [code, sign] as const).reverse()));
  if (notation && notation !== "ipa" && !ipa) {
    throw new OptionError(
      (name) =>
        `the table does not say how its notation, ${notation}, is written in IPA. Give ${name("symbols")} a map.`,
    );
  }
  return [...(ipa ? [ipa] : []), ...(symbols === "x-sampa" ? [xSampa()] : [])];
}

export function createPipeline(table: Table, options: CheckedOptions): Pipeline {
  const { lexicon, symbols, stress, syllables, acrossWords } = options;
  const { spelling, machines } = table;
  const declared = declarationsOf(table);
  const copies = declared.copies === true;
  const passes = passesFor(table, acrossWords ?? true);
  const rewriteTokens = (rewrite: (token: string) => string[]): void => {
    passes.push(mapTokens(passes.pop() as Pass, rewrite));
  };
  const rewritePhones = (rewrite: (phone: string) => string): void =>
    rewriteTokens((token) =>
      flagsOf(token) & PHONE
        ? rewrite(textOf(token))
            .split(/\s/)
            .filter(Boolean)
            .map((phone) => tokenOf(PHONE, phone))
        : [token],
    );

  const user = lexicon?.length ? userLexiconPass(spelling, lexicon) : undefined;
  if (user) {
    passes.unshift(user.pass);
    rewriteTokens(settleOverridden);
  }
  if (copies) {
    // Several stages over letters allow copies so as to hand letters on, and there a foreign letter is still unknown.
    const handsOn = machines.filter(({ overPhones }) => !overPhones).length > 1;
    const isMeant = (token: string): boolean =>
      kindOfToken(token) === LETTER && (!handsOn || spelling.named.has(textOf(token)));
    rewriteTokens((token) => [isMeant(token) ? tokenOf(PHONE, textOf(token)) : token]);
  }
  const dropStress = (marks: RegExp): void => rewritePhones((phone) => phone.replace(marks, ""));
  if (stress === false && !isNotation(symbols)) dropStress(STRESS_MARKS);
  if (syllables) {
    if (!declared.syllables) {
      throw new OptionError(
        (name) => `${name("syllables")} needs a table whose rule file declares its nuclei and onsets`,
      );
    }
    if (isNotation(symbols)) {
      throw new OptionError(
        (name) =>
          `${name("syllables")} moves the stress marks that this notation reads. Leave it out, or choose ${name("symbols", "ipa")}.`,
      );
    }
    passes.push(syllablePass(declared.syllables));
  }
  for (const map of symbolMaps(declared, symbols)) rewritePhones(createSymbolMapper(map));
  if (isNotation(symbols)) {
    passes.push(...passesFor(symbols.table, acrossWords ?? true));
    // A notation may need the stress to choose its phones, and may write it in its own way.
    if (stress === false)
      dropStress(declarationsOf(symbols.table).notation === "arpabet" ? STRESS_DIGITS : STRESS_MARKS);
  }
  return {
    table,
    options,
    rewrite: options.normalize || options.numbers || undefined,
    intake: { spelling, admit: user?.admit },
    passes,
    copies,
  };
}

export const pipelineOf = (model: Model): Pipeline =>
  (model.configuration as Pipeline) ?? createPipeline(model.table, {});
