// A retailer's page on one origin, with the quote's files on another.
import { openPage, serve } from "./support.mjs";

export const CORS = { "access-control-allow-origin": "*" };

/** The policy that docs/embedding.md gives, with Trusted Types on. */
const policy = (cdn) =>
  `default-src 'none'; script-src ${cdn} 'wasm-unsafe-eval'; connect-src 'self' ${cdn}; style-src 'self'; ` +
  "img-src data:; require-trusted-types-for 'script'; trusted-types lit-html";

/**
 * Opens a form around `elements`. `scripts` has the attributes of each script tag, `files` are served beside the page,
 * and `cdnFiles` over the quote's own. Events gather in the page's `heard`.
 */
export async function openHost(t, elements, options = {}) {
  const { scripts = [""], files = {}, cdnFiles = {}, cdnHeaders = CORS, ...rest } = options;
  const cdn = await serve({ folder: "build/site/quote", headers: cdnHeaders });
  const host = await serve({ folder: "build/none", headers: { "content-security-policy": policy(cdn.origin) } });
  const tags = scripts.map((extra) => `<script ${extra} src="${cdn.url}denkidai-quote.js"></script>`).join("");
  const head = '<!doctype html><html lang="ja"><title>申込</title><link rel="icon" href="data:,">';
  const form = `<form action="done.html"><input name="who" value="x" aria-label="who">${elements}
    <button id="send">send</button><button id="reset" type="reset">reset</button></form>`;
  const pages = { "index.html": `${head}${tags}<link rel="stylesheet" href="host.css">${form}`, "done.html": head };
  const own = { "host.css": "#send, #reset { padding: 1em }", ...pages, ...files };
  for (const [name, content] of Object.entries(own)) {
    host.files.set(name, typeof content === "object" ? JSON.stringify(content) : content);
  }
  for (const [name, content] of Object.entries(cdnFiles)) cdn.files.set(name, content);
  const page = await openPage(t, `${host.url}done.html`, { origins: [cdn.origin], ...rest });
  t.after(() => [host, cdn].forEach((server) => server.close()));
  await page.addInitScript(() => {
    globalThis.heard = [];
    for (const type of ["denkidai-quote", "denkidai-error"]) {
      addEventListener(type, ({ detail }) => globalThis.heard.push({ type, detail }));
    }
  });
  const globals = await page.evaluate(() => Object.getOwnPropertyNames(globalThis));
  await page.goto(host.url);
  return Object.assign(page, { host, cdn, globals });
}

export const quoted = (scope) => scope.locator('.total-amount:not([data-total=""])').first().waitFor();

/** What the form would send now. */
export const formData = (page) => page.evaluate(() => Object.fromEntries(new FormData(document.forms[0])));

/** Presses the host's button, and gives what its server received. */
export async function submit(page) {
  await page.locator("#send").click();
  await page.waitForURL(/done\.html/);
  return Object.fromEntries(new URL(page.url()).searchParams);
}

export const inYen = (amount) => `${amount.toLocaleString("en")}円`;
