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
