import { type Pronouncer, type Pronunciation, select, wantedCount } from "../../lexicon/pronouncer.js";
import { checkArgument, TEXT } from "../../runtime/arguments.js";
import { numberFrom, readOptions } from "../input.js";
import type { ModelData } from "./data.js";

export interface ModelInfo {
  method: string;
  /** Of its n-gram model. */
  order: number;
  weights: Record<string, number>;
  letters: string[];
  phones: string[];
  /** What else the method has to say. */
  [fact: string]: unknown;
}

export interface StatisticalModel extends Pronouncer {
  info: ModelInfo;
  /**
   * Its n-gram model in the ARPA format. For `joint` that is over graphones, spelled as in `c|h}ʃ` and `h}_`; for
   * `phrase` it is over phones, with `|` for a word edge. Such signs inside a letter or phone are written as in `%7C`.
   */
  arpa(): string;
}

/** What a method provides. `rank` searches widely enough for `count` pronunciations, and adds to `unknown`. */
export interface Ranker extends Pick<StatisticalModel, "info" | "arpa"> {
  rank(word: string, count: number, unknown: string[]): Pronunciation[];
}

const PREDICT_OPTIONS = { nbest: numberFrom(1), mass: numberFrom(0) };

export function statisticalModel({ info, arpa, rank }: Ranker): StatisticalModel {
  return {
    info,
    arpa,
    pronounce(word) {
      checkArgument("the word", word, TEXT);
      return rank(word, 1, [])[0]?.phones ?? [];
    },
    predict(word, given = {}) {
      checkArgument("the word", word, TEXT);
      const options = readOptions(given, PREDICT_OPTIONS);
      const unknown: string[] = [];
      // Whoever asks for a number or a mass wants probabilities, and the narrowest search would overstate them.
      const ranked = rank(
        word,
        options.nbest === undefined && options.mass === undefined ? 1 : Math.max(2, wantedCount(options)),
        unknown,
      );
      return {
        pronunciations: select(ranked.length > 0 ? ranked : [{ phones: [], wordStarts: [], probability: 1 }], options),
        unknown,
      };
    },
  };
}

export const describeModel = (method: string, data: ModelData, features: readonly string[]): ModelInfo => ({
  method,
  order: data.order,
  graphones: data.graphones.length - 1,
  weights: Object.fromEntries(features.map((name, index) => [name, data.weights[index]])),
  preprocess: data.preprocess !== undefined,
  letters: data.letters.slice(1).sort(),
  phones: [...new Set(data.graphones.flatMap(({ phones }) => phones))].sort(),
});
