// The server of scripts/dev. It serves the real build, but without the service worker and the content security policy.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { preview } from "vite";

const page = process.argv[2];
const [address, file] = {
  site: ["/site/", "build/site/index.html"],
  quote: ["/site/quote/example/", "build/site/quote/example/index.html"],
  kiosk: ["/kiosk.html", "build/kiosk.html"],
}[page];

/** What a change in each folder calls for, before the page itself is built. */
const BUILDS = {
  core: "scripts/build package",
  "wasm/src": "npm run --silent build:package",
  tariffs: "npm run --silent build:package",
  web: "true",
};
const RELOAD = '<script>new EventSource("/rebuilt").onmessage = () => location.reload();</script>';
const SETTLE_MS = 100;

const listeners = new Set();
const pending = new Set();
let building = Promise.resolve();

async function build() {
  const command = [...pending, `node web/build.mjs ${page}`].join(" && ");
  pending.clear();
  const [status] = await once(spawn(command, { shell: true, stdio: "inherit" }), "exit");
  if (status === 0) for (const listener of listeners) listener.write("data: rebuilt\n\n");
}

function changed(command) {
  if (pending.size === 0) setTimeout(() => (building = building.then(build)), SETTLE_MS);
  pending.add(command);
}

async function respond(request, response, next) {
  const path = request.url.split("?")[0];
  if (path === "/rebuilt") {
    listeners.add(response.writeHead(200, { "content-type": "text/event-stream" }));
    return response.on("close", () => listeners.delete(response));
  }
  await building;
  if (path === "/site/sw.js") return response.writeHead(404).end();
  if (path !== address) return next();
  const html = readFileSync(file, "utf8").replace(/<meta\s+http-equiv="Content-Security-Policy"[^>]*>/, "");
  response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(html + RELOAD);
}

await build();
// A recursive watch on Linux loses a file that an editor replaces, so each folder is watched by itself.
for (const [top, command] of Object.entries(BUILDS)) {
  const inside = readdirSync(top, { recursive: true, withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const folder of [top, ...inside.map(({ parentPath, name }) => join(parentPath, name))]) {
    watch(folder, () => changed(command));
  }
}
const handle = (request, response, next) => respond(request, response, next).catch(next);
const server = await preview({
  configFile: false,
  appType: "mpa",
  build: { outDir: "build" },
  plugins: [{ name: "reload", configurePreviewServer: ({ middlewares }) => void middlewares.use(handle) }],
  preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 5173) },
});
console.log(`The ${page} is at http://localhost:${server.httpServer.address().port}${address} (Ctrl+C stops it)`);
