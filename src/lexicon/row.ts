/** What the reader of a file format makes of one row, before the transcription is cut into phones. */
export type Row = { line: number; text: string } & ({ word: string; transcription: string } | { problem: string });
