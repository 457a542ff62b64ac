import { buildSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { configure } from "../../dist/index.js";
import english from "../../dist/languages/en.js";
import { MarkupError, markdown, ssml, withMarkup } from "../../dist/markup.js";
import normalize from "../../dist/normalize/en.js";
import en from "../../dist/speech/en.js";
import { inRepository, workspace } from "../support/commands.js";
import { voiceFor } from "../support/voices.js";

const phonesOf = (speaker, text) => speaker.sentences(text).map(({ phones }) => phones);
/** The source must sound like the plain text, in which a bar ends a sentence. */
const soundsLike = (markup) => (source, plain) =>
  expect(phonesOf(en.with({ markup }), source)).toEqual(phonesOf(en, plain.replaceAll("|", "\n")));

describe("Markdown", () => {
  const speaker = en.with({ markup: markdown });

  test.each([
    ["Read **this** and [the guide](https://example.org/a_b 'title').", "Read this and the guide."],
    ["*One. Two* `three` ~~four~~ ![five](x.png) \\*six", "One. Two three four five six"],
    ["**$5** _million_, 5 * 3", "$5 million, 5 * 3"],
    ["# Shopping\n- apples\n  and pears\n- [x] bread\n\nThat is\nall", "Shopping|apples and pears|bread|That is all"],
    ["Title\n===\n> quoted\n> on\n***\nend", "Title|quoted on|end"],
    ["1. one\n\n   more\n2. two\n    - deep\n\n1999. Good", "one|more|two|deep|1999|Good"],
    ["| Name | Age |\n|--|--:|\n| Bob | 5 |\n\na | b\n--|--\nc | d", "Name, Age|Bob, 5|a, b|c, d"],
    ["```js\nrun it\n\n# now\n```\nend", "run it|# now|end"],
    ["caf&eacute; &amp; t&#101;a 🎉👨‍👩‍👧 &#x1F600;🇬🇷!", "café & tea!"],
    ["<p>one<br>two</p>three <!-- a.\nb --> four", "one two|three four"],
    ["See [docs][1][^2] and [Docs](/docs/).\n\n[1]: https://example.org", "See docs and Docs."],
    ["[Nguyen](/wˈɪn/) in [New York](/nu ˈjɔɹk/)", "[[wˈɪn]] in [[nu jˈɔɹk]]"],
    ["\ufeff# One\r\ntwo\r\nthree\r\rfour", "One|two three|four"],
  ])("%j", soundsLike(markdown));

  test("spans index the source, and each id finds its word", () => {
    const source = "## A **big** caf&eacute; [Ng](/wˈɪn/) for $5";
    const [{ words, wordOfId }] = speaker.with({ voice: voiceFor("en-us") }).sentences(source);
    const texts = ["A", "big", "caf&eacute;", "Ng", "for", "$5", "$5"];
    expect(words.map(({ start, end }) => source.slice(start, end))).toEqual(texts);
    expect([...new Set(wordOfId)]).toEqual([-1, 0, 1, 2, 3, 4, 5, 6]);
    expect(
      withMarkup(configure(english, { normalize }), markdown)
        .analyze(source)
        .map(({ text }) => text),
    ).toEqual(texts);
  });

  test("a sentence comes before its paragraph has ended, unless a mark is open", () => {
    const stream = speaker.stream();
    const given = ["Sure, **friend**! ", "See [this page. ", "Or that](x) today. ", "Bye"].map(stream.push);
    expect(given.map(({ length }) => length)).toEqual([1, 0, 2, 0]);
  });

  test("the result does not depend on where the pieces are cut", () => {
    const marks = [
      "**",
      "_",
      "`",
      "```",
      "[",
      "](u)",
      "](/wˈɪn/)",
      "|",
      "|-|",
      "# ",
      "- ",
      "1. ",
      "> ",
      "<b>",
      "&amp;",
      "🎉",
    ];
    const bits = [...marks, "word", "He", "5", ". ", "? ", " ", " ", "\n", "\n", "\r\n"];
    const texts = fc.array(fc.constantFrom(...bits), { minLength: 10, maxLength: 40 }).map((all) => all.join(""));
    const lines = withMarkup(english, markdown);
    let several = 0;
    for (const text of fc.sample(texts, { seed: 3, numRuns: 150 })) {
      const [stream, byLine] = [speaker.stream(), lines.stream()];
      const sentences = [...text.split("").flatMap(stream.push), ...stream.end()];
      expect(sentences, text).toEqual(speaker.sentences(text));
      for (const span of sentences.flatMap((sentence) => [sentence, ...sentence.words]))
        expect(text.slice(span.start, span.end), text).toBe(span.text);
      const written = text.split("").map(byLine.push).join("") + byLine.end();
      expect(written, text).toBe(lines.transcribe(text));
      expect(written.split("\n").length).toBe(text.split("\n").length);
      if (sentences.length > 1) several++;
    }
    expect(several).toBeGreaterThan(50);
  });

  test("a mark that never closes does not hold the text back for ever", () => {
    expect(speaker.stream().push(`[ ${"It goes on and on. ".repeat(1200)}`).length).toBeGreaterThan(1000);
  });

  test("the command writes a line for each line, with places in the source", () => {
    const { fstRun } = workspace();
    const flags = ["en", "--markup", "markdown"];
    expect(fstRun([...flags, "--format", "words"], "# A\n\n- [b](/bˈi/) 🎉\n").stdout).toBe("A\n\nb\n");
    expect(JSON.parse(fstRun([...flags, "--format", "jsonl"], "😀 *go*\n").stdout).words).toMatchObject([
      { text: "go", start: 4, end: 6, codePoints: [3, 5] },
    ]);
    expect(fstRun([...flags, "--unknown", "refuse"], "\n**ab** ж\n").stderr).toMatch(/^standard input:2:8: /);
    expect(fstRun(flags, "[[cat]]\n").stdout).toBe("[(kˈæt)]\n");
  });
});

describe("SSML", () => {
  test.each([
    ["<speak><p><s>Good morning</s><s>Tom &amp;\n Jerry</s></p>end</speak>", "Good morning|Tom & Jerry|end"],
    ['Wait <break time="200ms"/>now<break strength="strong"/>go.<break/> a<break time="0s"/>b', "Wait, now.|go. a b"],
    ['<sub alias="big screen">BS</sub> <emphasis>n<!-- x -->ow</emphasis><desc>no</desc>', "big screen now"],
    [`<phoneme ph="təˈmɑː.tə">x</phoneme> <phoneme alphabet="x-sampa" ph='pI"kA:n'/>`, "[[təmˈɑːtə]] [[pɪkˈɑːn]]"],
    ['<say-as interpret-as="characters">dog</say-as>', "D.O.G"],
    ['<say-as interpret-as="digits">42</say-as>, <say-as interpret-as="ordinal">3</say-as>', "four two, third"],
    ['<say-as interpret-as="cardinal">1984</say-as>', "1,984"],
    ['<say-as interpret-as="date" format="dmy">1/2/2020</say-as>', "the 1st of February 2020"],
    ['\ufeff<?xml version="1.0"?>\r\n<!DOCTYPE speak SYSTEM "x.dtd">\r\n<speak><![CDATA[a & b]]></speak>', "a & b"],
    ["<speak>one</speak>\n<speak>two</speak>\n", "one|two"],
  ])("%j", soundsLike(ssml));

  test("spans index the source, however it is cut", () => {
    const source = '<speak>\r\n<s>Hi &amp; <sub alias="x y">z</sub></s></speak> <speak>Go</speak>';
    const stream = en.with({ markup: ssml }).stream();
    const words = [...source.split("").flatMap(stream.push), ...stream.end()].flatMap((sentence) => sentence.words);
    expect(words.map(({ start, end }) => source.slice(start, end))).toEqual(["Hi", "&amp;", "z", "z", "Go"]);
  });

  test.each([
    ["<speak>\nA & B</speak>", 2, "&amp;"],
    ["<speak>a</speak>\n\n<speak>\n<s>b\n</speak>", 5, "opened in line 4"],
    ["<speak>\n<p>\n<s>cut", 3, "Unclosed tag 's'"],
    ["<speak>\n\n&nbsp;</speak>", 3, "does not define &nbsp;"],
    ['<!DOCTYPE x [\n<!ENTITY a SYSTEM "secret.txt">]><speak>&a;</speak>', 2, "not expanded"],
    ['\n<phoneme alphabet="ups" ph="A">a</phoneme>', 2, "ipa or x-sampa"],
    ["<s>".repeat(99), 1, "nest"],
    ["a ".repeat(2_100_000), 1, "Split it"],
  ])("broken SSML is refused with its line: %#", (source, line, cause) => {
    const read = () => en.with({ markup: ssml }).sentences(source);
    expect(read).toThrow(MarkupError);
    expect(read).toThrow(new RegExp(`^line ${line}: .*${cause}`));
  });

  test("the command names the file", () => {
    const { stderr, status } = workspace({ "a.xml": "<speak>\n<s></speak>" }).fstRun([
      "en",
      "--markup",
      "ssml",
      "a.xml",
    ]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^a.xml:2: error: this is not well-formed/)]);
  });
});

test("an app gets only the parser that it names", () => {
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: inRepository("") },
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles[0].text;
  expect(bundle('export { default } from "rulec/speech/es"')).not.toMatch(/atxHeading|cdataPropName/);
  expect(bundle('export { ssml } from "rulec/markup"')).not.toContain("atxHeading");
  expect(bundle('export { markdown } from "rulec/markup"')).not.toContain("cdataPropName");
});
