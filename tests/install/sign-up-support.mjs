// A retailer's app outside the checkout: tests/install/sign-up, the files that docs/embedding.md shows, and the tarball.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { after } from "node:test";
import { transformSync } from "esbuild";
import { launchChromium } from "../browser/browsers.mjs";
import { serve } from "../browser/server.mjs";
import { homeTotal, root, scratchFolder } from "../node/support.mjs";
import { environment, INSTALL, run, tarballIn } from "./support.mjs";

const SHOWN_FILE = /^<!-- file: (\S+) -->\n```\w+\n([^]*?)^```$/gm;
const NEXT = "node_modules/next/dist/bin/next";
const QUIET = { NEXT_TELEMETRY_DISABLED: "1" };

let browser;
after(async () => (await browser)?.close());

export function signUpApp() {
  const app = scratchFolder();
  cpSync(join(root, "tests/install/sign-up"), app, { recursive: true });
  cpSync(join(root, "tests/install/app/total.ts"), join(app, "total.ts"));
  cpSync(join(root, "web/quote-example/tariff.json"), join(app, "public/our-tariff.json"));
  for (const [, name, code] of readFileSync(join(root, "docs/embedding.md"), "utf8").matchAll(SHOWN_FILE)) {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), code);
  }
  run(app, "npm", [...INSTALL, "--ignore-scripts", `./${tarballIn(app)}`]);
  return app;
}

/** A copy of the app's plain page and server, as JavaScript, for a bundler that has no loader for TypeScript. */
export function plainSources(app) {
  for (const name of ["total.ts", "plain.js", "server.js", "app/apply/route.ts"]) {
    const path = join(app, "plain", name.replace(".ts", ".js"));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, transformSync(readFileSync(join(app, name), "utf8"), { loader: "ts" }).code);
  }
  return { page: join(app, "plain/plain.js"), server: join(app, "plain/server.js") };
}

export async function open(t, url) {
  const page = await (await (browser ??= launchChromium())).newPage({ locale: "ja-JP" });
  page.setDefaultTimeout(Number(process.env.BROWSER_TIMEOUT_MS ?? 60_000));
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  t.after(() => page.close().then(() => assert.deepEqual(errors, [])));
  await page.goto(url);
  return page;
}

/** Serves a built folder, with a page for its `script` if it has none. */
export async function hosted(t, folder, script) {
  const host = await serve({ folder: relative(root, folder), prefix: "/" });
  t.after(host.close);
  host.files.set("our-tariff.json", readFileSync(join(root, "web/quote-example/tariff.json")));
  if (script) host.files.set("index.html", `<!doctype html><meta charset="utf-8"><body><script ${script}></script>`);
  return host;
}

/** The page bills through `load`, and the app follows the element's quote. Gives the form's value. */
export async function assertQuotes(page) {
  assert.equal(await page.textContent("#page:not(:empty)"), String(homeTotal));
  await page.locator('[data-path="/kwh"]').fill("333");
  const value = await page.evaluate(() => new FormData(document.forms[0]).get("quote"));
  const { kwh, plan } = JSON.parse(value).result;
  assert.equal(kwh, 333);
  await page.getByRole("button", { name: `月 ${plan.monthly}円で申し込む` }).waitFor();
  return value;
}

/** Runs a bundled server where there is no node_modules, on a value from a browser. */
export function assertVerifies(app, bundle, value) {
  const folder = scratchFolder();
  const name = `server.${bundle.split(".").at(-1)}`;
  cpSync(bundle, join(folder, name));
  cpSync(join(app, "public"), join(folder, "public"), { recursive: true });
  const answer = JSON.parse(run(folder, process.execPath, [name], { input: value }));
  assert.deepEqual(answer, { holds: true, differences: [], monthly: JSON.parse(value).result.plan.monthly });
}

function startNext(t, app, args) {
  const env = { ...environment, ...QUIET };
  const server = spawn(process.execPath, [NEXT, ...args, "-H", "127.0.0.1", "-p", "0"], { cwd: app, env });
  t.after(() => server.kill());
  return new Promise((resolve, reject) => {
    let printed = "";
    server.on("exit", () => reject(new Error(printed)));
    server.stderr.on("data", (text) => (printed += text));
    server.stdout.on("data", (text) => {
      printed += text;
      if (printed.includes("Ready")) resolve(/http:\/\/127\.0\.0\.1:\d+/.exec(printed)[0]);
    });
  });
}

/** Builds with its type check, and then bills on the server and on the page, and verifies a submitted quote. */
export async function assertNextWorks(t, app, flags) {
  const printed = run(app, process.execPath, [NEXT, "build", ...flags], { env: QUIET });
  assert.doesNotMatch(printed, /warning/i);
  const url = await startNext(t, app, ["start"]);
  const page = await open(t, url);
  assert.equal(await page.textContent("#server"), String(homeTotal));
  const { monthly } = JSON.parse(await assertQuotes(page)).result.plan;
  const [answer] = await Promise.all([page.waitForResponse(`${url}/apply`), page.click("form > button")]);
  assert.deepEqual(await answer.json(), { holds: true, differences: [], monthly });
}
