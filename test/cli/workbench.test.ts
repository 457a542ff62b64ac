import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { expect, test } from "vitest";
import { workspace } from "../support/commands.js";
import { startWorkbench } from "../support/workbench.js";

/** Unlike `fetch`, this lets a test choose the Host header. */
const ask = (url, { body, ...options } = {}) =>
  new Promise((resolve, reject) => {
    const sent = request(url, options, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, text });
    });
    sent.on("error", reject).end(body);
  });

async function serve(files = { "r.g2p": "a -> a\n" }) {
  const space = workspace(files);
  const { url } = await startWorkbench(space.folder, "r.g2p");
  const project = JSON.parse((await ask(`${url}file`)).text);
  const put = (fields, headers = { origin: new URL(url).origin }) =>
    ask(`${url}file`, { method: "PUT", headers, body: JSON.stringify({ version: project.version, ...fields }) });
  return { ...space, url, project, put, onDisk: () => readFileSync(space.path("r.g2p"), "utf8") };
}

test("the page is served on loopback, under a strict policy, at an address that is new for each run", async () => {
  const [one, other] = [await serve(), await serve()];
  expect(one.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
  expect(new URL(one.url).pathname).not.toBe(new URL(other.url).pathname);
  const { status, headers } = await ask(one.url);
  expect(status).toBe(200);
  expect(headers["content-security-policy"]).toMatch(/^default-src 'none'; script-src 'sha256-.*ancestors 'none'$/);
  expect(headers["content-security-policy"]).not.toContain("unsafe");
});

test("a request without the token, for another host or from another page is refused", async () => {
  const { url, put, onDisk } = await serve();
  const { origin, port } = new URL(url);
  const answers = [
    await ask(`${origin}/`),
    await ask(`${origin}/${"0".repeat(48)}/file`),
    await ask(`${url}file`, { headers: { host: `other.test:${port}` } }),
    await ask(`${url}file`, { headers: { origin: "http://other.test" } }),
    await put({ source: "" }, { origin: "null" }),
    await put({ source: "" }, {}),
  ];
  expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(403));
  expect(onDisk()).toBe("a -> a\n");
});

test("only the given file and what it includes can be read", async () => {
  const { url, project } = await serve({
    "r.g2p": 'include "b.g2p"\ninclude "gone.g2p"',
    "b.g2p": "b -> b",
    "c.g2p": "",
  });
  expect(project.includes).toEqual([{ from: "r.g2p", path: "b.g2p", file: "b.g2p", source: "b -> b" }]);
  expect((await ask(`${url}c.g2p`)).status).toBe(404);
});

test("a save writes the given file alone, keeps its line ends, and gives the next version", async () => {
  const { put, onDisk, folder } = await serve({ "r.g2p": "a -> a\r\n" });
  const { version } = JSON.parse((await put({ source: "a -> ɑ\n", file: "other.g2p" })).text);
  expect(onDisk()).toBe("a -> ɑ\r\n");
  expect(readdirSync(folder)).toEqual(["r.g2p"]);
  expect((await put({ source: "a -> b\n", version })).status).toBe(200);
});

test("a save does not undo a change or a removal made elsewhere", async () => {
  const { put, onDisk, path } = await serve();
  writeFileSync(path("r.g2p"), "a -> o\n");
  expect((await put({ source: "a -> e\n" })).status).toBe(409);
  expect(onDisk()).toBe("a -> o\n");
  rmSync(path("r.g2p"));
  expect((await put({ source: "a -> e\n" })).status).toBe(409);
  expect(existsSync(path("r.g2p"))).toBe(false);
});

test("a file that does not exist starts as an example, and the first save creates it", async () => {
  const { project, put, onDisk, path } = await serve({});
  expect(project.source).toContain("test casa");
  expect(existsSync(path("r.g2p"))).toBe(false);
  expect((await put({ source: "a -> a\n" })).status).toBe(200);
  expect((await put({ source: "a -> e\n" })).status).toBe(409);
  expect(onDisk()).toBe("a -> a\n");
});

test("a malformed or oversized save is refused", async () => {
  const { put, onDisk } = await serve();
  expect((await put({ source: 3 })).status).toBe(400);
  expect((await put({ source: "a".repeat(2 ** 25) })).status).toBe(413);
  expect(onDisk()).toBe("a -> a\n");
});

test("a missing folder, a port in use and a wrong call get a message", async () => {
  const { rulec, url } = await serve();
  const said = (...args) => {
    const { status, stderr } = rulec(["workbench", ...args]);
    return `${status} ${stderr}`;
  };
  expect(said("gone/r.g2p")).toMatch(/^1 gone.r.g2p: .*no folder gone/);
  expect(said("--port", new URL(url).port)).toMatch(/^1 .*in use/);
  expect(said("--port", "70000")).toMatch(/^2 .*at most 65535/);
  expect(said("r.g2p", "--static", "site")).toMatch(/^2 .*takes no rule file/);
});

test("--static renews its own page and leaves any other", () => {
  const { rulec, path } = workspace({ "index.html": "mine" });
  expect([1, 2].map(() => rulec(["workbench", "--static", "site"]).status)).toEqual([0, 0]);
  expect(readdirSync(path("site"))).toEqual(["index.html", "workbench-licences.txt"]);
  expect(rulec(["workbench", "--static", "."]).stderr).toContain("would be lost");
  expect(readFileSync(path("index.html"), "utf8")).toBe("mine");
});
