import { OptionError, type OptionNamer } from "../errors.js";
import type { Model } from "../model.js";
import type { Plan } from "../run/plan.js";
import { stageSteps } from "../run/stages.js";
import { flagsOf, PHONE, phonesIn, textOf, tokenOf } from "../run/tokens.js";
import type { Declarations, Table } from "../table/table.js";
import { inWebAssembly } from "../wasm.js";
import { kindOf, LETTER } from "./kinds.js";
import { type CheckedOptions, isNotation } from "./options.js";
import type { Rewriter } from "./rewrite.js";
import { syllableStep } from "./syllables.js";
import { createSymbolMapper, type SymbolMap } from "./symbols.js";
import { withUserLexicon } from "./user-lexicon.js";
import { xSampa } from "./x-sampa.js";

/** A table and its options, as the steps from a text to its phones. Laying those out is left to the format. */
export interface Pipeline extends Plan {
  options: CheckedOptions;
  rewrite?: Rewriter;
  /** Restores the inline phones that `rewrite` hid from the rules. */
  reveal?: (text: string) => string;
  /** Each copied letter is a phone of its own. */
  copies: boolean;
}

const STRESS_MARKS = /[ˈˌ]/g;
const STRESS_DIGITS = /[012]$/;

/** The maps from the table's own notation to the one that is asked for. */
function symbolMaps({ notation, toIpa }: Declarations, asked: CheckedOptions["symbols"]): SymbolMap[] {
  const symbols = isNotation(asked) ? "ipa" : asked;
  if (typeof symbols !== "string") return symbols ? [symbols] : [];
  if (symbols === notation) return [];
  const ipa =
    toIpa ?? (notation === "x-sampa" && new Map([...xSampa()].map(([sign, code]) => [code, sign] as const).reverse()));
  if (notation && notation !== "ipa" && !ipa) {
    const problem = `the table does not say how its notation, ${notation}, is written in IPA.`;
    throw new OptionError((name) => `${problem} Give ${name("symbols")} a map.`);
  }
  return [...(ipa ? [ipa] : []), ...(symbols === "x-sampa" ? [xSampa()] : [])];
}

export function createPipeline(table: Table, options: CheckedOptions): Pipeline {
  const { lexicon, symbols, stress, syllables } = options;
  const acrossWords = options.acrossWords ?? true;
  const { spelling, machines, declared } = table;
  const copies = declared.copies === true;
  const stages = stageSteps(table, { acrossWords, needsSlots: !!lexicon?.length });
  const plan = lexicon?.length ? withUserLexicon(table, stages, lexicon) : { steps: stages };
  const { steps } = plan;
  const rewritePhones = (rewrite: (phone: string) => string): number =>
    steps.push((token) => (flagsOf(token) & PHONE ? phonesIn(rewrite(textOf(token))) : [token]));

  if (copies) {
    // Several stages over letters allow copies so as to hand letters on, and there a foreign letter is still unknown.
    const handsOn = machines.filter(({ overPhones }) => !overPhones).length > 1;
    const isMeant = (token: string): boolean =>
      kindOf(token) === LETTER && (!handsOn || spelling.named.has(textOf(token)));
    steps.push((token) => [isMeant(token) ? tokenOf(PHONE, textOf(token)) : token]);
  }
  const dropStress = (marks: RegExp): number => rewritePhones((phone) => phone.replace(marks, ""));
  if (stress === false && !isNotation(symbols)) dropStress(STRESS_MARKS);
  if (syllables && !declared.syllables)
    throw new OptionError(
      (name) => `${name("syllables")} needs a table whose rule file declares its nuclei and onsets`,
    );
  if (syllables && isNotation(symbols)) {
    const remedy = (name: OptionNamer): string => `Leave it out, or choose ${name("symbols", "ipa")}.`;
    throw new OptionError(
      (name) => `${name("syllables")} moves the stress marks that this notation reads. ${remedy(name)}`,
    );
  }
  if (syllables && declared.syllables) steps.push(syllableStep(declared.syllables));
  for (const map of symbolMaps(declared, symbols)) rewritePhones(createSymbolMapper(map));
  if (isNotation(symbols)) {
    steps.push(...stageSteps(symbols.table, { acrossWords, readsText: false }));
    // A notation may need the stress to choose its phones, and may write it in its own way.
    if (stress === false) dropStress(symbols.table.declared.notation === "arpabet" ? STRESS_DIGITS : STRESS_MARKS);
  }
  return {
    ...plan,
    table,
    options,
    copies,
    rewrite:
      (options.normalize && (options.normalize.around?.(options) ?? options.normalize)) || options.numbers || undefined,
    wasm: inWebAssembly,
  };
}

export const pipelineOf = (model: Model): Pipeline =>
  (model.configuration as Pipeline) ?? createPipeline(model.table, {});
