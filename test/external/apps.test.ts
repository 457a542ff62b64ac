import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import type { Browser } from "playwright-core";
import { build } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { inRepository, workspace } from "../support/commands.js";

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

/** Serves a folder on loopback, and opens a page of it. */
async function open(folder, page, policy) {
  const server = createServer(({ url }, response) => {
    const file = folder + new URL(url, "http://localhost").pathname;
    if (!existsSync(file)) return void response.writeHead(404).end();
    const type = extname(file) === ".js" ? "text/javascript" : "text/html";
    response.writeHead(200, {
      "content-type": `${type}; charset=utf-8`,
      ...(policy && { "content-security-policy": policy }),
    });
    response.end(readFileSync(file));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const tab = await browser.newPage();
  await tab.goto(`http://127.0.0.1:${server.address().port}/${page}`);
  return tab;
}

const shown = (tab) => expect.poll(() => tab.locator("output").textContent(), { timeout: 30_000 });

/** Each word is followed by the phones that stand under it. */
const GREEK_SAMPLE = "Καλημέραkalimˈeɾa, κόσμεkˈozme!";

function app(files) {
  const place = workspace(files);
  mkdirSync(place.path("node_modules"));
  symlinkSync(inRepository(""), place.path("node_modules/rulec"));
  return { ...place, build: () => build({ root: place.folder, logLevel: "error", worker: { format: "es" } }) };
}

test("the example page transcribes as one types, with no bundler", async () => {
  const tab = await open(inRepository(""), "examples/index.html");
  await shown(tab).toBe(GREEK_SAMPLE);
  await tab.locator("textarea").fill("της μάνας <br>");
  await shown(tab).toMatch(/^τηςtiz μάναςmˈanas /);
  expect(await tab.locator("output br").count()).toBe(0);
  await tab.locator("textarea").fill("21");
  for (const tag of ["en", "es", "fr", "pt", "sv"]) {
    await tab.locator("select").selectOption(tag);
    const number = tab.locator(`output[lang=${tag}] ruby`, { hasText: "21" }).locator("rt");
    expect(await number.textContent()).toMatch(/^\D{5,}$/);
  }
});

test("so does a Vite build of it", async () => {
  const { folder, path, build: bundle } = app({});
  cpSync(inRepository("examples"), folder, { recursive: true });
  await bundle();
  await shown(await open(path("dist"), "index.html")).toBe(GREEK_SAMPLE);
});

test("a Vite build normalizes, and spells numbers", async () => {
  const { path, build: bundle } = app({
    "index.html": '<output></output><script type="module" src="./main.js"></script>',
    "main.js": `import { configure, loadNumbers } from "rulec";
      import greek from "rulec/el";
      import normalize from "rulec/normalize/el";
      Promise.all(["el", "en", "es", "fr", "pt", "sv"].map((language) => loadNumbers(language))).then((all) => {
        const twos = all.map((numbers) => configure(greek, { numbers, format: "words" }).transcribe("2"));
        document.querySelector("output").textContent = [configure(greek, { normalize }).transcribe("3 ώρες"), ...twos];
      });`,
  });
  await bundle();
  await shown(await open(path("dist"), "index.html", "default-src 'self'")).toBe(
    "tɾis ˈoɾes,δύο,two,dos,deux,dois,två",
  );
});

test.each([
  ["allowed", undefined],
  ["forbidden", "default-src 'self'"],
])("a web worker streams Greek with WebAssembly %s", async (_, policy) => {
  const { path, build: bundle } = app({
    "index.html": '<output></output><script type="module" src="./main.js"></script>',
    "main.js": `new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => {
      document.querySelector("output").textContent = data;
    };`,
    "worker.js": `import { greek } from "rulec/greek";
      import { createTransformStream } from "rulec/runtime";
      new Response(new Blob(["τον πατέρα\\n".repeat(200)]).stream().pipeThrough(createTransformStream(greek))).text().then(postMessage);`,
  });
  await bundle();
  await shown(await open(path("dist"), "index.html", policy)).toBe("tom batˈeɾa\n".repeat(200));
});

test("an exported module runs under a strict content security policy", async () => {
  const { folder, rulec } = workspace({
    "index.html": '<output></output><script type="module" src="./main.js"></script>',
    "main.js":
      'import { transcribe } from "./greek.js"; document.querySelector("output").textContent = transcribe("νερό");',
  });
  rulec(["export", "greek", "--to", "js", "-o", "greek.js"]);
  await shown(await open(folder, "index.html", "default-src 'none'; script-src 'self'")).toBe("neɾˈo");
});
