import { writeArpa } from "../models/arpa.js";
import { estimateNgrams } from "../models/ngram.js";
import { rank } from "../models/ranking.js";
import { type StatisticalModel, statisticalModel } from "../models/statistical.js";
import type { JointData } from "./model.js";
import { type Beam, JointSearch } from "./search.js";

/** For the best pronunciation alone, a narrow beam does as well as any. */
const beamFor = (count: number): Beam =>
  count === 1 ? { width: 6, margin: 5 } : { width: 8 + 4 * count, margin: 12 + count };

const escapeToken = (text: string): string =>
  text.replace(/[\s%|}_]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);

/** As Phonetisaurus spells them: `c|h}ʃ`, and `h}_` for none. */
const graphoneNames = ({ graphones, letters }: JointData): string[] =>
  graphones.map(
    (graphone) =>
      `${graphone.letters.map((letter) => escapeToken(letters[letter])).join("|")}}${graphone.phones.map(escapeToken).join("|") || "_"}`,
  );

export function jointModel(data: JointData): StatisticalModel {
  const { order, weights, graphones, text } = data;
  const search = new JointSearch(data);
  return statisticalModel({
    info: {
      method: "joint",
      order,
      graphones: graphones.length - 1,
      weights: Object.fromEntries(
        ["forward", "backward", "letters", "rules"].map((name, index) => [name, weights[index]]),
      ),
      preprocess: data.preprocess !== undefined,
      letters: data.letters.slice(1).sort(),
      phones: [...new Set(graphones.flatMap(({ phones }) => phones))].sort(),
    },
    rank: (word, count, unknown) => rank(search.search(word, beamFor(count), unknown), weights),
    arpa: () => writeArpa(estimateNgrams(text, graphones.length, order), graphoneNames(data)),
  });
}
