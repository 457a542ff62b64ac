// English words in another language's text. Each is respelled in that language's own letters, so all the stages of its
// table, and every option, treat it as they do any word:
//
//     Google ── English table ──► ɡ ˈu ɡ ə l ── accent ──► ɡ ˈu ɡ e l ── speller ──► gúguel
import { CALLBACK, checkArgument } from "../../runtime/arguments.js";
import type { Model } from "../../runtime/model.js";
import { applyEdits, type Rewriter } from "../../runtime/options/rewrite.js";
import type { DataFile } from "../normalize/definitions.js";
import { around } from "../normalize/lexicon-first.js";
import { createAccent } from "./accent.js";
import { createChooser, type EnglishWord, isAcronym } from "./choose.js";
import { readForeignData } from "./data.js";
import { createFinder } from "./find.js";
import { lazily, remembering } from "./memory.js";
import { mergeEdits } from "./merge.js";
import { respell } from "./respell.js";
import { ANY_LETTER, Scanner } from "./scanner.js";
import { createSpeller } from "./speller.js";
import { createListCheck, misfit, openEnglish, readsLatin } from "./tables.js";

/**
 * Gives a value for the option `normalize` that also reads English words. It has the properties of the one given. The
 * formats `words` and `lexicon`, and the `letters` of a word's parts, show such a word in the language's own spelling.
 */
export type Foreign = <Inner extends Rewriter = Rewriter>(rewrite?: Inner) => Inner;

export interface ForeignSources {
  /** The table that will read the text, without options. If it does not fit the data, no word is changed. */
  model: Model;
  files: readonly DataFile[];
  /** These two are not called before a first English word is met. */
  english: () => Model;
  accent: () => Model;
}

/** A shorter word in capitals is an acronym, which is not ours to read. */
const SHORTEST_SHOUTED = 5;

const LATIN = /[A-Za-z]/;

function open({ model, files, english, accent }: ForeignSources) {
  const data = readForeignData(files);
  const isLatin = readsLatin(model);
  const listed = lazily(() => createListCheck(model));
  const englishTable = lazily(() => openEnglish(english()));
  const chooser = createChooser(data, {
    readsLatin: isLatin,
    isListed: (word) => isLatin && listed()(word),
    isEnglish: (word) => englishTable().knows(word),
  });
  const find = createFinder(new Scanner(data, isLatin ? data.cues : [ANY_LETTER]), chooser);
  const fits = lazily(() => misfit(model, data) === undefined);
  const say = lazily(() => createAccent(englishTable().phonesOf, accent()));
  const speller = lazily(() => createSpeller(model, data));
  return { find, fits, say, speller, isLatin };
}

export function createForeign(sources: ForeignSources): Foreign {
  const opened = lazily(() => open(sources));
  return <Inner extends Rewriter>(inner?: Inner): Inner => {
    if (inner !== undefined) checkArgument("the normalizer", inner, CALLBACK);
    const normalize = (acronym: string): string => applyEdits(acronym, inner?.(acronym) ?? []);
    const memory = remembering((): { text?: string | null } => ({}));

    function textFor(source: string, word: EnglishWord): string | undefined {
      const { say, speller, isLatin } = opened();
      // Where Latin letters have no sound, even an acronym that the normalizer has left is better read than dropped.
      const mayBeWord = (!isLatin && inner) || (word.isCertain && source.length >= SHORTEST_SHOUTED);
      if (isAcronym(source) && !mayBeWord) return undefined;
      const known = memory(source);
      if (known.text === undefined)
        known.text = respell(source, word, { speller: speller(), say: say(), normalize }) ?? null;
      return known.text ?? undefined;
    }

    const rewrite: Rewriter = (line) => {
      const edits = inner?.(line) ?? [];
      const words = LATIN.test(line) ? opened().find(line) : [];
      return words.length > 0 && opened().fits() ? mergeEdits(line, edits, words, textFor) : edits;
    };
    // A user's lexicon wins, even where there is no normalizer to see to that.
    return Object.assign(rewrite, { around }, inner);
  };
}
