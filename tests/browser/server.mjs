// A static host for tests and benchmarks.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/**
 * Serves `folder` under a sub-path. `files` lays content over it by name (a number is an HTTP status), `requests` lists
 * what was asked for, and `down` drops every connection. `edit(name, bytes)` changes a file of the folder.
 */
export async function serve({ folder = "build/site", prefix = "/some/where/", headers = {}, gzip = false, edit } = {}) {
  const host = { files: new Map(), requests: [], down: false };
  const server = createServer(async (request, response) => {
    if (host.down) return request.socket.destroy();
    host.requests.push(`${request.method} ${request.url}`);
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.slice(prefix.length).replace(/(^|\/)$/, "$1index.html");
    const onDisk = () =>
      readFile(join(ROOT, folder, name)).then(
        (bytes) => edit?.(name, bytes) ?? bytes,
        () => 404,
      );
    const body = pathname.startsWith(prefix) ? (host.files.get(name) ?? (await onDisk())) : 404;
    if (typeof body === "number") return response.writeHead(body).end();
    const type = TYPES[extname(name)] ?? "text/plain";
    response.writeHead(200, { "content-type": type, ...(gzip && { "content-encoding": "gzip" }), ...headers });
    response.end(gzip ? gzipSync(body) : body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  host.origin = `http://127.0.0.1:${server.address().port}`;
  host.url = host.origin + prefix;
  host.close = () => {
    server.closeAllConnections();
    server.close();
  };
  return host;
}
