import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { onTestFinished } from "vitest";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const BLANK = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body>';

/** Serves a folder on localhost until the test ends, and gives its address, at which there is a blank page. */
export async function serve(folder, headers = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const body = pathname === "/" ? BLANK : await readFile(join(folder, pathname)).catch(() => null);
    const type = TYPES[extname(pathname) || ".html"] ?? "text/plain";
    response.writeHead(body === null ? 404 : 200, { ...headers, "Content-Type": type }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://localhost:${server.address().port}/`;
}
