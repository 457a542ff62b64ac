import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { GREEK, inRepository, workspace } from "../support/commands.js";
import { startWorkbench } from "../support/workbench.js";
import { tutorialBlocks } from "../workbench/tutorial.js";

const RULES = "a -> a\nm -> m\ns -> s\ns -> z / _ m\n";
const LEXICON = "asma\ta z m a\nasa\ta z a\nmasa\tm a z a\nsasa\ts a s a\nmam\tm aː m\n";

const PATIENCE_MS = 60_000;

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Any exception or breach of the security policy fails the test. */
async function visit(url, options) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(PATIENCE_MS);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  const sees = (selector, text) =>
    expect
      .poll(async () => (await page.locator(selector).allTextContents()).join("|"), { timeout: PATIENCE_MS })
      .toMatch(text);
  await sees("#status", /Compiled|error/);
  return {
    page,
    sees,
    async append(text) {
      await page.locator(".cm-content").press("Control+End");
      await page.keyboard.insertText(text);
    },
    /** Traces the text, and types phones for its first word. */
    async propose(text, phones) {
      await page.fill("#text", text);
      await sees("#correct-word", new RegExp(`^${text.split(" ")[0]}$`));
      await page.fill("#correct-phones", phones);
    },
    press: (name) => page.getByRole("button", { name, exact: true }).click(),
    upload: (id, name, text) =>
      page.setInputFiles(`#${id}-file`, { name, mimeType: "text/plain", buffer: Buffer.from(text) }),
    async download(id) {
      const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#${id}`)]);
      return readFileSync(await download.path());
    },
  };
}

async function edit(rules = RULES, { name = "r.g2p", files = {} } = {}) {
  const space = workspace({ [name]: rules, ...files });
  const { url } = await startWorkbench(space.folder, name);
  return { ...space, ...(await visit(url)) };
}

/** Opens a copy of a shipped rule file. */
async function editShipped(name) {
  const { folder } = workspace();
  cpSync(inRepository("rules"), folder, { recursive: true });
  return visit((await startWorkbench(folder, name)).url);
}

function staticSite(options) {
  const { rulec, path } = workspace();
  rulec(["workbench", "--static", "site"]);
  return visit(pathToFileURL(path("site/index.html")).href, { offline: true, ...options });
}

test("editing a rule changes the output, and an error is marked in its place", async () => {
  const { page, sees, append } = await edit();
  await page.fill("#text", "asa");
  await sees("#output", /^asa$/);
  await append("s -> z / a _ a\n");
  await sees("#output", /^aza$/);
  await append("a -> e / _ <Nasal>");
  await sees(".cm-lintRange-error", /^<Nasal>$/);
  await sees("#problems", "there is no class `Nasal`");
  expect(await page.isDisabled("#table")).toBe(true);
});

test("choosing a phone, by mouse or keyboard, shows its rule and those it beat, and goes to the line", async () => {
  const { page, sees } = await edit();
  await page.fill("#text", "asma");
  await page.getByRole("button", { name: "s gives z" }).click();
  await sees(".winner", "s -> z / _ mline 4");
  await sees("#explanation tbody", "s -> sline 3shorter context");
  await sees(".cm-activeLine", "s -> z / _ m");
  await page.keyboard.press("ArrowRight");
  await sees(".cm-activeLine", "m -> m");
});

test("a phone of a later stage leads back to the rule that wrote its letters, also in an included file", async () => {
  const files = { "first.g2p": "allow copies\nstage stress reversed\na -> ˈa / _ #\n" };
  const { page, sees } = await edit('include "first.g2p"\nstage sounds\nˈa -> ˈɑ\n', { files });
  await page.fill("#text", "ta");
  await sees("#stages td", /^ta\|tˈa\|tˈɑ$/);
  await page.getByRole("button", { name: "ˈa gives ˈɑ" }).click();
  await sees("#explanation tbody", "a -> ˈa / _ #first.g2p:3stress reversed");
});

test("a lexicon gives scores, error kinds, rule use, and the words that an edit mends and breaks", async () => {
  const { sees, upload, append } = await edit();
  await upload("lexicon", "empty.tsv", "");
  await sees("#scores .failure", "empty.tsv");
  await upload("lexicon", "words.tsv", LEXICON);
  await sees(".figure", "60.00 %3 of 5 words");
  await sees("#scores", "a long vowel as short1");
  await sees(".wrong .link", /^asa\|masa\|mam$/);
  await sees("#usage tbody tr", "s -> sline 342asa");
  await append("s -> z / a _ a\n");
  await sees(".mended .link", /^asa\|masa$/);
  await sees(".broken .link", /^sasa$/);
});

test("rules are induced and charted, and the audit finds a slip", async () => {
  const { page, sees, upload } = await edit();
  const syllables = [..."ptkms"].flatMap((consonant) => [..."aiu"].map((vowel) => consonant + vowel));
  const words = syllables.flatMap((first) => syllables.map((second) => first + second));
  const rows = words.map((word) => `${word}\t${[...(word === "pata" ? "pama" : word)].join(" ")}\n`);
  await upload("lexicon", "words.tsv", rows.join(""));
  await page.click("#audit-tab");
  await page.click("#audit");
  await sees("#audit-result tbody tr:first-child", "patap a m ap a t a");
  await page.click("#induce-tab");
  await page.check("#induce-exact");
  await page.click("#induce");
  await sees(".chart tbody tr:first-child", /^0[1-9]/);
  await page.getByRole("button", { name: "Put in the editor" }).click();
  await sees(".figure", "0 of 225 words");
});

test("saving writes the file, but not over a change made elsewhere", async () => {
  const { page, sees, append, path } = await edit();
  await append("o -> ɔ\n");
  await sees("#file-state", "Unsaved");
  await page.keyboard.press("Control+s");
  await sees("#file-state", "Saved");
  expect(readFileSync(path("r.g2p"), "utf8")).toBe(`${RULES}o -> ɔ\n`);
  writeFileSync(path("r.g2p"), "a -> o\n");
  await append("u -> u\n");
  await page.click("#save");
  await sees("#notice", "Not saved. r.g2p was changed");
  await sees("#file-state", "Unsaved");
  expect(readFileSync(path("r.g2p"), "utf8")).toBe("a -> o\n");
});

test("a new file takes the tutorial's first block, signs from the palette and class names from a list", async () => {
  const { folder, path } = workspace();
  const { page, sees, append } = await visit((await startWorkbench(folder, "new.g2p")).url);
  await append(tutorialBlocks()[0]);
  await page.fill("#text", "Mucho jamón, poca cena");
  await sees("#output", "mut͡ʃo xamˈon, poka kena");
  await sees("#status", /^Compiled: .* bytes$/);
  await append("a -> ");
  await page.getByRole("button", { name: "∅", exact: true }).click();
  await page.keyboard.type(" / _ <Acc");
  await page.getByRole("option", { name: /^Accented/ }).click();
  await page.click("#save");
  await sees("#file-state", "Saved");
  expect(readFileSync(path("new.g2p"), "utf8")).toMatch(/\na -> ∅ \/ _ <Accented>$/);
});

test("a wrong word is fixed in one step, a look-alike is named, and a reload keeps everything", async () => {
  const { page, sees, upload } = await edit(`${RULES}g -> g\n`);
  await page.fill("#text", "sam");
  await sees("#correct-word", "sam");
  await page.fill("#correct-phones", "s aː m");
  await page.press("#correct-phones", "Enter");
  await sees("#output", "saːm");
  await upload("lexicon", "words.tsv", `${LEXICON}gas\tɡ a s\n`);
  await sees(".mixup", "g (U+0067) where the lexicon has ɡ (U+0261)");
  await page.getByRole("button", { name: "Fix masa" }).click();
  await sees(".mended .link", /^masa$/);
  await page.getByRole("button", { name: "Test asa" }).click();
  await sees("#status", "1 error");
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await sees(".cm-content", "word masa = m a z atest asa = a z a");
  await sees("#output", "saːm");
  await sees(".figure", "3 of 6 words");
});

test("unsaved edits are not dropped without a question", async () => {
  const { page, sees, append } = await edit();
  await page.click(".cm-content");
  await append("o -> ɔ");
  const ask = async (action) => {
    const answered = page.waitForEvent("dialog").then((dialog) => dialog.dismiss().then(() => dialog.type()));
    await action();
    return answered;
  };
  expect(await ask(() => page.selectOption("#documents", { label: "Example: Greek" }))).toBe("confirm");
  expect(await ask(() => page.evaluate(() => location.reload()))).toBe("beforeunload");
  await sees(".cm-content", "o -> ɔ");
});

test("markup in a word, a rule or a file name appears as text, in the report too", async () => {
  const name = '"><img src=x>.g2p';
  const { page, sees, upload, download, path } = await edit(`${RULES}b -> <img>\n`, { name });
  await page.fill("#text", "b <img>");
  await page.getByRole("button", { name: "b gives <img>" }).click();
  await sees(".winner", 'b -> "<img>"');
  await upload("lexicon", "<img>.tsv", `${LEXICON}<img>\ti m\nab\ta b\n`);
  await sees(".wrong", "<img>");
  await sees("#file-name", name);
  writeFileSync(path("report.html"), await download("report"));
  expect(await page.locator("img").count()).toBe(0);
  await page.goto(pathToFileURL(path("report.html")).href);
  for (const text of [name, "<img>.tsv", 'b -> "<img>"']) await sees("body", text);
  await sees(".wrong", "<img>");
  expect(await page.locator("img, button, script").count()).toBe(0);
});

test("the static site works offline from a file, fits a narrow window, and builds the shipped Greek table", async () => {
  const { page, sees, download, upload } = await staticSite({ viewport: { width: 360, height: 700 } });
  await sees("#output", "kalimˈeɾa, kˈozme!");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect((await download("table")).equals(readFileSync(GREEK))).toBe(true);
  const tables = readdirSync(inRepository("compiled")).filter((name) => /(?<!english|british)\.fst$/.test(name));
  expect(await page.locator("#documents option").count()).toBe(tables.length + 2);
  await upload("open", "mine.g2p", RULES);
  await sees("#file-name", "mine.g2p");
  expect(`${await download("save")}`).toBe(RULES);
});

test("a long job does not hold up the next", async () => {
  const { page, sees, upload } = await edit();
  await page.fill("#text", "asma");
  const started = page.waitForEvent("worker").then(() => "replaced");
  const slow = Array.from({ length: 100_000 }, (_, line) => `a -> a / ${line} _\n`).join("");
  await upload("open", "slow.g2p", slow);
  await sees("#file-name", "slow.g2p");
  await page.fill("#text", "masma");
  await upload("open", "quick.g2p", RULES);
  await sees("#output", /^mazma$/);
  expect(await started).toBe("replaced");
});

test("Fix in English says that it is working, and leaves a homophone alone", async () => {
  const { page, sees, propose } = await editShipped("english.g2p");
  await propose("one won", "w ˈɑ n");
  await page.evaluate(() => {
    const status = document.getElementById("status");
    window.statuses = [];
    new MutationObserver(() => window.statuses.push(status.textContent)).observe(status, { childList: true });
  });
  await page.click("#correct-fix");
  await sees("#output", /^wˈɑn wˈʌn$/);
  expect(await page.evaluate(() => window.statuses)).toContain("Fixing “one”…");
});

test("in Spanish, Fix keeps the stress that a lexicon lacks, and Induce can keep the open rules", async () => {
  const { page, sees, upload, press } = await editShipped("spanish/spanish.g2p");
  await page.fill("#text", "pizza dedo");
  await upload("lexicon", "es.tsv", "pizza\tp i t s a\ndedo\td e d o\ncasa\tk a s a\nnada\tn a d a\n");
  await press("Fix pizza");
  await sees(".mended .link", /^pizza$/);
  await sees("#output", /^pˈitsa ðˈeðo$/);
  await page.click("#induce-tab");
  await page.check("#induce-base");
  await page.click("#induce");
  await sees("#induce-result", "a new stage after the open rules");
  page.on("dialog", (dialog) => dialog.accept());
  await press("Put in the editor");
  await sees(".figure", "0 of 4 words");
});

test("Fix asks about no phones, a look-alike and lost stress, and writes what the answer says", async () => {
  const { page, sees, propose, press } = await edit(`${RULES}g -> ɡ\ná -> ˈa\n`);
  for (const [word, phones, question, answer, written] of [
    ["mas", "", "Is “mas” silent?", "Make it silent", "∅"],
    ["gas", "g a z", "ɡ (U+0261), not its look-alike g (U+0067)", "Write ɡ a z", "ɡ a z"],
    ["más", "m a z", "no stress", "Write m ˈa z", "m ˈa z"],
    ["sag", "s a g", "look-alike", "Write it as given", "s a g"],
  ]) {
    await propose(word, phones);
    await page.click("#correct-fix");
    await sees("#notice", question);
    expect(await page.textContent(".cm-content")).not.toContain(`word ${word}`);
    await press(answer);
    await sees(".cm-content", `word ${word} = ${written}`);
  }
});

test("after a Fix far down the list, the next word has its place and the focus", async () => {
  const { page, sees, upload, press } = await edit();
  const words = Array.from({ length: 64 }, (_, index) => (64 + index).toString(2).replace(/./g, (bit) => "am"[bit]));
  await upload("lexicon", "words.tsv", words.map((word) => `${word}\t${[...word].join(" ")} s\n`).join(""));
  await press("Show more (39 left)");
  const [fixed, next] = (await page.locator(".wrong .link").allTextContents()).slice(40);
  const fix = page.getByRole("button", { name: `Fix ${fixed}` });
  await fix.scrollIntoViewIfNeeded();
  const { y } = await fix.boundingBox();
  await fix.click();
  await sees(".mended .link", fixed);
  expect(await page.locator(".wrong .link").count()).toBe(63);
  const focused = page.locator(":focus");
  expect(await focused.getAttribute("aria-label")).toBe(`Fix ${next}`);
  expect(Math.abs((await focused.boundingBox()).y - y)).toBeLessThan(2);
});

test("one undo takes back a double click on Fix", async () => {
  const { page, sees, upload, propose, press } = await edit();
  const undo = () => page.locator(".cm-content").press("Control+z");
  await propose("sam", "s a");
  await page.dblclick("#correct-fix");
  await upload("lexicon", "words.tsv", LEXICON);
  await page.getByRole("button", { name: "Fix masa" }).dblclick();
  await sees(".mended .link", "masa");
  // Corrections wait their turn, so this one shows that the others are done.
  await press("Test asa");
  await sees("#status", "1 error");
  await undo();
  await undo();
  await sees(".cm-content", /_ mword sam = s a$/);
  await undo();
  await sees("#file-state", "Saved");
});

test("a reload keeps an example as it was saved, and does not bring back an unloaded lexicon", async () => {
  const { page, sees, append, download, upload, press } = await staticSite({ viewport: { width: 360, height: 700 } });
  await page.selectOption("#documents", { label: "Example: Small language" });
  await sees("#output", "kaza sena t͡ʃiko");
  await append("word pan = p ã");
  await download("save");
  await upload("lexicon", "words.tsv", LEXICON);
  await sees(".figure", "of 5 words");
  await press("Unload lexicon");
  await sees("#scores", "Load a lexicon");
  await page.reload();
  await sees("#file-state", "Downloaded");
  await page.fill("#text", "pan");
  await sees("#output", /^pã$/);
  await sees("#status", "Compiled");
  await sees("#scores", "Load a lexicon");
  expect(await page.isHidden("#unload")).toBe(true);
});
