// What a package that was installed outside the checkout must do.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { chromium } from "playwright-core";
import { build, createServer, preview } from "vite";
import { homeBill, homeTotal, root, scratchFolder } from "../node/support.mjs";
import { goLive } from "./retailer.mjs";
import { attempt, programPath, run } from "./support.mjs";

/** A PATH that holds only Node, npm, a shell and `others`. */
export function pathWith(...others) {
  const folder = scratchFolder();
  symlinkSync(process.execPath, join(folder, "node"));
  for (const name of ["npm", "sh", ...others]) symlinkSync(programPath(name), join(folder, name));
  return { PATH: folder };
}

/** The working tree as a fresh repository, so that what is tested need not be committed. */
export function repository() {
  const folder = scratchFolder();
  const files = run(root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  const settings = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of ["init -q", "add -A", "commit -q --no-verify -m test"])
    run(folder, "git", [...settings, ...args.split(" ")]);
  return folder;
}

export function newApp() {
  const app = scratchFolder({ "package.json": '{"private": true, "type": "module"}' });
  cpSync(join(root, "tests/install/app"), app, { recursive: true });
  return app;
}

async function assertPageBills(t, server) {
  t.after(() => server.close());
  const browser = await chromium.launch({ executablePath: programPath("chromium") });
  t.after(() => browser.close());
  const page = await browser.newPage({ locale: "ja-JP" });
  page.on("pageerror", (error) => t.diagnostic(error.message));
  await page.goto(server.resolvedUrls.local[0]);
  for (const id of ["page", "worker"]) assert.equal(await page.textContent(`#${id}:not(:empty)`), String(homeTotal));
}

export function installedBy(name, install) {
  describe(name, () => {
    const app = newApp();
    const vite = { root: app, configFile: false, logLevel: "warn" };
    const local = { host: "127.0.0.1", port: 0 };
    before(() => install(app));

    test("bills from Node and from its command, with only Node", () => {
      const request = JSON.stringify(homeBill);
      const script = `import { load } from "denkidai"; console.log((await load()).bill(${request}).total)`;
      assert.equal(run(app, "node", ["--input-type=module", "-e", script], { env: pathWith() }), `${homeTotal}\n`);
      const printed = run(app, "node_modules/.bin/denkidai", ["bill", "-"], { env: pathWith(), input: request });
      assert.equal(JSON.parse(printed).total, homeTotal);
    });

    test("carries the notices and the manual, and no sources or tests", () => {
      const folder = join(app, "node_modules/denkidai");
      assert.match(readFileSync(join(folder, "THIRD_PARTY_NOTICES"), "utf8"), /Niels Lohmann/);
      assert.ok(existsSync(join(folder, "docs/retailers.ja.md")));
      assert.ok(existsSync(join(folder, "docs/reference/operations/bill.md")));
      assert.deepEqual(
        readdirSync(folder).filter((entry) => ["core", "tests", "web", "build"].includes(entry)),
        [],
      );
    });

    test("goes from init to a branded site, a quote with a campaign and an offline kiosk", (t) =>
      goLive(t, app, (args, { cwd }) => attempt(cwd, "node_modules/.bin/denkidai", args, { env: pathWith() })));

    test("has types, beside the DOM's or beside Node's", () => {
      const flags = "--strict --noEmit --skipDefaultLibCheck --target es2022 total.ts".split(" ");
      const browser = "--module esnext --moduleResolution bundler --lib es2022,dom".split(" ");
      const node = [..."--module nodenext --lib es2022 --typeRoots".split(" "), join(root, "node_modules/@types")];
      for (const more of [browser, node])
        assert.equal(run(app, join(root, "node_modules/.bin/tsc"), [...flags, ...more]), "");
    });

    test("bills in a built Vite app, on the page and in a worker", async (t) => {
      process.env.NODE_ENV = "production";
      await build({ ...vite, base: "/shop/" });
      const modules = readdirSync(join(app, "dist/assets")).filter((file) => file.endsWith(".wasm"));
      assert.deepEqual(modules.map((file) => file.split("-")[0]).sort(), ["core", "usage"], "each is shipped once");
      await assertPageBills(t, await preview({ ...vite, base: "/shop/", preview: local }));
    });

    test("bills under Vite's development server", async (t) => {
      process.env.NODE_ENV = "development";
      await assertPageBills(t, await (await createServer({ ...vite, server: local })).listen());
    });
  });
}
