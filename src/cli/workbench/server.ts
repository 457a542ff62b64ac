import { randomBytes, timingSafeEqual } from "node:crypto";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { errorCode, Failure } from "../failure.js";
import { readProject, saveProject } from "./file.js";

const LOOPBACK = "127.0.0.1";
const MAX_BODY_MEGABYTES = 32;

type Answer = [status: number, body: string, type?: string];

const json = (value: unknown): Answer => [200, JSON.stringify(value), "application/json"];

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** The Host check defeats DNS rebinding, and the Origin check a request that another site's page sends. */
function isFromOwnPage({ headers: { host, origin }, method, socket }: IncomingMessage): boolean {
  const hosts = [LOOPBACK, "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!host || !hosts.includes(host)) return false;
  return origin === undefined ? method === "GET" : origin === `http://${host}`;
}

function parseSave(body: string): { source: string; version: string } | undefined {
  try {
    const { source, version }: Record<string, unknown> = JSON.parse(body);
    return typeof source === "string" && typeof version === "string" ? { source, version } : undefined;
  } catch {
    return undefined;
  }
}

async function save(request: IncomingMessage, path: string): Promise<Answer> {
  const chunks: Buffer[] = [];
  let room = MAX_BODY_MEGABYTES * 2 ** 20;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    room -= chunk.length;
    if (room >= 0) chunks.push(chunk);
  }
  if (room < 0) return [413, `The rules are larger than ${MAX_BODY_MEGABYTES} MB.`];
  const wanted = parseSave(Buffer.concat(chunks).toString());
  if (!wanted) return [400, "Send JSON with the strings `source` and `version`."];
  const saved = saveProject(path, wanted.source, wanted.version);
  return saved ? json(saved) : [409, `${path} was changed or removed elsewhere after this page read it.`];
}

/** Serves the page, and the one file at `path`. Gives the page's address, whose secret part is new for each run. */
export function serveWorkbench(html: string, path: string | undefined, port: number): Promise<string> {
  const token = randomBytes(24).toString("hex");
  const name = path?.replace(/[&"<>]/g, (char) => `&#${char.charCodeAt(0)};`);
  const page = name ? html.replace("<html", () => `<html data-file="${name}"`) : html;
  const policy = /"Content-Security-Policy" content="([^"]+)"/.exec(html)?.[1];

  async function answer(request: IncomingMessage): Promise<Answer> {
    const [, given = "", resource] = /^\/([^/]*)\/([^?]*)/.exec(request.url ?? "") ?? [];
    if (!isFromOwnPage(request) || !isSame(given, token))
      return [403, "Open the address that `rulec workbench` printed."];
    const route = `${request.method} /${resource}`;
    if (route === "GET /") return [200, page, "text/html"];
    if (route === "GET /file" && path) return json(readProject(path));
    if (route === "PUT /file" && path) return save(request, path);
    return [404, "There is nothing here."];
  }

  const server = createServer(async (request, response) => {
    const [status, body, type = "text/plain"] = await answer(request).catch(
      (error: Error): Answer => [500, error.message],
    );
    response.writeHead(status, {
      "Content-Type": `${type}; charset=utf-8`,
      "Content-Security-Policy": `${policy}; frame-ancestors 'none'`,
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Resource-Policy": "same-origin",
      "Referrer-Policy": "same-origin",
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-store",
    });
    response.end(body);
  });
  return new Promise((resolve, reject) => {
    server.on("error", (error) => {
      const cause = errorCode(error) === "EADDRINUSE" ? "it is in use" : error.message;
      reject(new Failure(`error: cannot listen on port ${port}: ${cause}. Choose another, or leave out --port.`));
    });
    server.listen(port, LOOPBACK, () =>
      resolve(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`),
    );
  });
}
