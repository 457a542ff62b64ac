import { spawn } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { inRepository, workspace } from "../support/commands.js";

const PAGE = inRepository("examples/index.html");
const PATIENCE = { timeout: 60_000 };

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Runs the server that the page tells its reader to run, on a free port. */
async function serve(folder) {
  const [, flags] = /npx esbuild (.*):8000/.exec(readFileSync(PAGE, "utf8"));
  const child = spawn(inRepository("node_modules/.bin/esbuild"), `${flags}:0`.split(" "), { cwd: folder });
  onTestFinished(() => void child.kill());
  for await (const line of createInterface(child.stderr)) {
    const [address] = /http:\S+/.exec(line) ?? [];
    if (address) return `${address}examples/`;
  }
  throw new Error("esbuild gave no address");
}

async function visit(url) {
  const page = await browser.newPage({ viewport: { width: 360, height: 700 } });
  page.setDefaultTimeout(PATIENCE.timeout);
  onTestFinished(() => page.close());
  await page.goto(url);
  return { page, shown: () => expect.poll(() => page.textContent("output"), PATIENCE) };
}

test("opened from a disk, the example page gives the steps to run it, and no dead form", async () => {
  const { page } = await visit(pathToFileURL(PAGE).href);
  expect(await page.innerText("body")).toContain("npm ci\nnpx esbuild");
  expect(await page.isHidden("textarea")).toBe(true);
});

test("a language that cannot be loaded says so, with the steps", async () => {
  const { folder, path } = workspace();
  cpSync(inRepository("examples"), path("examples"), { recursive: true });
  const { page, shown } = await visit(await serve(folder));
  await shown().toContain("could not be loaded");
  await page.check("input");
  await shown().toContain("could not be loaded");
  expect(await page.isVisible("#steps")).toBe(true);
});

test("another language replaces a sample but not typed text, and a long number fits a phone", async () => {
  const { page, shown } = await visit(await serve(inRepository("")));
  await shown().toContain("kalimˈeɾa");
  expect(await page.isHidden("#steps")).toBe(true);
  await page.selectOption("select", "es");
  await shown().toContain("Tienes");
  const typed = `777777777777 ${"7".repeat(60)}`;
  await page.fill("textarea", typed);
  await page.selectOption("select", "en");
  await shown().toContain("sˈɛvən");
  expect(await page.inputValue("textarea")).toBe(typed);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth)).toBe(
    0,
  );
});
