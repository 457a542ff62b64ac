// What a larger table buys, drawn into docs/sizes.svg.
import { writeFileSync } from "node:fs";
import { induce } from "../../src/learn/induce/induce.js";
import { svgDocument, svgText } from "../chart.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { fromTable, score } from "./score.js";

const LANGUAGES = { French: "fr/lexicon", Swedish: "sv/lexicon" };
const COLOURS = ["#0b62c4", "#c4500b"];
/** The smaller tables are learnt without invented words, which add little there. The last has no options. */
const SETTINGS = [...[64, 16, 4].map((minGain) => ({ minGain, invent: 0 })), {}];

const PLOT = { left: 50, top: 40, width: 520, height: 260 };
const TICKS = { kilobytes: [2, 5, 10, 20, 50, 100, 200, 500], percent: [0, 10, 20, 30, 40, 50] };

interface Point {
  kilobytes: number;
  wer: number;
}

function drawSizes(series: [string, Point[]][]): string {
  const { left, top, width, height } = PLOT;
  const [least, most] = [Math.min(...TICKS.kilobytes), Math.max(...TICKS.kilobytes)];
  const x = (kilobytes: number): number =>
    Math.round(left + (width * Math.log(kilobytes / least)) / Math.log(most / least));
  const y = (share: number): number => Math.round(top + height * (1 - share / Math.max(...TICKS.percent)));
  const axes = [
    ...TICKS.percent.map((tick) => `<path d="M${left} ${y(tick)}h${width}" stroke="#ddd"/>`),
    ...TICKS.percent.map((tick) => svgText(left - 8, y(tick) + 4, `${tick}`, "end")),
    ...TICKS.kilobytes.map((tick) => svgText(x(tick), y(0) + 18, `${tick}`, "middle")),
  ];
  const lines = series.flatMap(([name, points], index) => {
    const places = points.map(({ kilobytes, wer }) => [x(kilobytes), y(100 * wer)]);
    const [lastX, lastY] = places[places.length - 1];
    return [
      `<polyline points="${places.join(" ")}" fill="none" stroke="${COLOURS[index]}" stroke-width="2"/>`,
      ...places.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="4" fill="${COLOURS[index]}"/>`),
      svgText(lastX + 10, lastY + 4, name),
    ];
  });
  const title = "Unseen words wrong, in per cent, by the size of the table in KB";
  return svgDocument(title, left + width + 80, top + height + 30, [...axes, ...lines]);
}

export const sizesSection: Section = (data) => {
  printHead("Errors against table size", "language", "options", "rules", "KB", "WER");
  const series = Object.entries(LANGUAGES).map(([name, set]): [string, Point[]] => {
    const [train, dev] = ["train", "dev"].map((part) => data.entries(`${set}.${part}.tsv`));
    const points = SETTINGS.map((options) => {
      const induced = induce(train, options);
      const point = { kilobytes: induced.bytes.length / 1000, wer: score(fromTable(induced), dev).wer };
      printRow(name, JSON.stringify(options), induced.rules, point.kilobytes.toFixed(0), percent(point.wer));
      return point;
    });
    return [name, points];
  });
  writeFileSync(new URL("../../docs/sizes.svg", import.meta.url), drawSizes(series));
};
