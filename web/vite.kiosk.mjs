// The kiosk, as the one file wasm/pages/kiosk.html. Its policy allows its own scripts and style sheet, and no connection.
import { createHash } from "node:crypto";
import { OLD_BROWSER_SCRIPT } from "./old-browsers.mjs";
import { bytesAt, oneScript } from "./one-script.mjs";

const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

function page(code, style) {
  // Either would change where the HTML parser ends the script.
  const script = code.replace(/<(?=\/script|!--)/gi, "\\x3C");
  const scripts = [OLD_BROWSER_SCRIPT, script];
  const policy = [
    "default-src 'none'",
    `script-src ${scripts.map(hash).join(" ")} 'wasm-unsafe-eval'`,
    `style-src ${hash(style)}`,
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const bundled = String(bytesAt("../wasm/dist/bundled.json")).replaceAll("<", "\\u003c");
  const parts = {
    // `denkidai site` writes the retailer's settings and files into the second.
    data: `<script type="application/json" id="bundled">${bundled}</script>
    <script type="application/json" id="operator">{}</script>`,
    policy: policy.join("; "),
    style: `<style>${style}</style>`,
    script: scripts.map((each) => `<script>${each}</script>`).join(""),
  };
  return String(bytesAt("kiosk.html")).replace(/\{\{(\w+)\}\}|<!-- (\w+) -->/g, (_, text, tag) => parts[text ?? tag]);
}

export default oneScript({
  entry: "src/kiosk/main.ts",
  outDir: "../wasm/pages",
  fileName: "kiosk.js",
  constants: {
    WASM_BASE64: bytesAt("../wasm/dist/core.wasm").toString("base64"),
    NOTICES: String(bytesAt("../THIRD_PARTY_NOTICES")),
  },
  plugin: {
    name: "one-file",
    enforce: "post",
    generateBundle(_, bundle) {
      const source = page(bundle["kiosk.js"].code, String(bundle["style.css"].source));
      delete bundle["kiosk.js"];
      delete bundle["style.css"];
      this.emitFile({ type: "asset", fileName: "kiosk.html", source });
    },
  },
});
