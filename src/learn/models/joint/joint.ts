import { escapeToken, writeArpa } from "../arpa.js";
import type { Learnt } from "../learnt.js";
import { estimateNgrams } from "../ngram.js";
import { type Beam, rank } from "../ranking.js";
import { describe, type StatisticalModel, statisticalModel } from "../statistical.js";
import { JOINT_FEATURES, JointSearch } from "./search.js";

/** For the best pronunciation alone, a narrow beam does as well as any. */
const beamFor = (count: number): Beam =>
  count === 1 ? { width: 6, margin: 5 } : { width: 8 + 4 * count, margin: 12 + count };

/** As Phonetisaurus spells them: `c|h}ʃ`, and `h}_` for none. */
const graphoneNames = ({ graphones, letters }: Learnt): string[] =>
  graphones.map(
    (graphone) =>
      `${graphone.letters.map((letter) => escapeToken(letters[letter])).join("|")}}${graphone.phones.map(escapeToken).join("|") || "_"}`,
  );

export function jointModel(data: Learnt): StatisticalModel {
  const { order, weights, graphones, text } = data;
  const search = new JointSearch(data);
  return statisticalModel({
    info: describe("joint", data, JOINT_FEATURES),
    rank: (word, count, unknown) => rank(search.search(word, beamFor(count), unknown), weights),
    arpa: () => writeArpa(estimateNgrams(text, graphones.length, order), graphoneNames(data)),
  });
}
