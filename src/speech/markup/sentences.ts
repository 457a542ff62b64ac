// Between a source with markup and the speaker, which reads plain text.

import type { SpokenWord } from "../phrasing.js";
import { type MarkupReader, PlainText, type Run } from "./markup.js";

interface Spoken {
  text: string;
  start: number;
  end: number;
  words: SpokenWord[];
}

interface Stream<Sentence> {
  push(piece: string): Sentence[];
  end(): Sentence[];
}

/** Feeds a stream the plain text of one source, and gives its sentences with the text and places of that source. */
export function throughMarkup<Sentence extends Spoken>(
  stream: Stream<Sentence>,
  reader: MarkupReader,
): Stream<Sentence> {
  const plain = new PlainText();
  let [source, offset] = ["", 0];

  const place = <Span extends Omit<Spoken, "words">>(span: Span): Span => {
    const { start, end } = plain.spanOf(span);
    return { ...span, start, end, text: source.slice(start - offset, end - offset) };
  };
  const placeAll = (sentences: Sentence[]): Sentence[] => {
    const placed = sentences.map((sentence) => ({ ...place(sentence), words: sentence.words.map(place) }));
    if (placed.length === 0) return placed;
    const { start } = placed[placed.length - 1];
    plain.forget(sentences[sentences.length - 1].start);
    [source, offset] = [source.slice(start - offset), start];
    return placed;
  };
  const feed = (runs: Run[]): Sentence[] => stream.push(runs.map((run) => plain.add(run)).join(""));

  return {
    push(piece) {
      source += piece;
      return placeAll(feed(reader.push(piece)));
    },
    end: () => placeAll([...feed(reader.end()), ...stream.end()]),
  };
}
