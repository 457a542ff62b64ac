const ROW = 28;
const LABELS = 190;
const PLOT = 470;

const escapeXml = (text: string): string => text.replace(/[<>&]/g, (char) => `&#${char.charCodeAt(0)};`);

export const svgText = (x: number, y: number, text: string, anchor = "start"): string =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}">${escapeXml(text)}</text>`;

/** It has its own background, so that it reads on a dark page too. */
export const svgDocument = (title: string, width: number, height: number, parts: string[]): string =>
  [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    svgText(width / 2, 22, title, "middle"),
    ...parts,
    "</svg>\n",
  ].join("\n");

/** A dot for each value on a logarithmic axis; bars would have no zero to start from. */
export function dotChart(title: string, rows: { name: string; value: number; isOurs: boolean }[]): string {
  const low = Math.floor(Math.log10(Math.min(...rows.map(({ value }) => value))));
  const high = Math.ceil(Math.log10(Math.max(...rows.map(({ value }) => value))));
  const x = (value: number): number => Math.round(LABELS + (PLOT * (Math.log10(value) - low)) / (high - low));
  const bottom = 40 + ROW * rows.length;
  const grid = Array.from({ length: high - low + 1 }, (_, step) => Number(`1e${low + step}`)).flatMap((value) => [
    `<path d="M${x(value)} 36V${bottom}" stroke="#ddd"/>`,
    svgText(x(value), bottom + 16, `${value}`, "middle"),
  ]);
  const dots = rows.flatMap(({ name, value, isOurs }, index) => {
    const y = 52 + ROW * index;
    return [
      svgText(LABELS - 14, y + 4, name, "end"),
      `<circle cx="${x(value)}" cy="${y}" r="6" fill="${isOurs ? "#0b62c4" : "#888"}"/>`,
      svgText(x(value) + 11, y + 4, `${Number(value.toPrecision(3))}`),
    ];
  });
  return svgDocument(title, LABELS + PLOT + 60, bottom + 28, [...grid, ...dots]);
}

/** A line for each series of shares. Series come in pairs of one colour, the second of each dashed. */
export function lineChart(title: string, steps: number[], series: Record<string, number[]>): string {
  const top = Math.ceil(10 * Math.max(...Object.values(series).flat())) / 10;
  const x = (index: number): number => Math.round(50 + (PLOT * index) / (steps.length - 1));
  const y = (share: number): number => Math.round(300 - (260 * share) / top);
  const grid = Array.from({ length: Math.round(10 * top) + 1 }, (_, tenth) => [
    `<path d="M50 ${y(tenth / 10)}h${PLOT}" stroke="#ddd"/>`,
    svgText(42, y(tenth / 10) + 4, `${10 * tenth}`, "end"),
  ]);
  const lines = Object.entries(series).flatMap(([name, shares], index) => {
    const pen = `fill="none" stroke="${index < 2 ? "#0b62c4" : "#c4500b"}" stroke-width="2"${index % 2 ? ' stroke-dasharray="6 4"' : ""}`;
    return [
      `<polyline points="${shares.map((share, at) => `${x(at)},${y(share)}`).join(" ")}" ${pen}/>`,
      `<path d="M${PLOT + 70} ${56 + 22 * index}h28" ${pen}/>`,
      svgText(PLOT + 106, 60 + 22 * index, name),
    ];
  });
  const ticks = steps.map((step, index) => svgText(x(index), 318, `${step}`, "middle"));
  return svgDocument(title, PLOT + 250, 330, [...grid.flat(), ...lines, ...ticks]);
}
