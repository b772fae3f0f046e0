// Starts the website.
import { createEngine } from "denkidai/core";
import bundledAddress from "../../wasm/dist/bundled.json?url";
import wasmAddress from "../../wasm/dist/core.wasm?url";
import { applyColours } from "./app/colours.js";
import { loadOperator, unknownNames } from "./app/config.js";
import { keptFiles, readSetting } from "./app/device.js";
import { Library } from "./app/library.js";
import { Shell } from "./app/shell.js";
import { Store } from "./app/store.js";

async function start(root: HTMLElement): Promise<void> {
  const wasm = fetch(wasmAddress);
  const usageReader = async () => (await import("./usage/reader.js")).usageReader();
  const bundled = fetch(bundledAddress).then((answer) => answer.json() as Promise<Record<string, string[]>>);
  const starting = bundled.then(({ prices, tariffs }) => createEngine({ wasm, usageReader, prices, tariffs }));
  const [engine, operator, kept] = await Promise.all([starting, loadOperator(), keptFiles()]);
  const { config } = operator;
  engine.language = (readSetting("language") ?? config.language) === "en" ? "en" : "ja";
  applyColours(config.colours);
  const library = new Library(engine, operator);
  library.restore(kept.files, false);
  const store = new Store(engine, library, config);
  store.usageData = kept.usage;
  store.messages.settingFaults([...operator.faults, ...unknownNames(config, library.tariffs)]);
  new Shell(store, root);
  performance.mark("first-bill");
}

// A file dropped beside a drop zone would otherwise replace the page.
for (const type of ["dragover", "drop"] as const) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
}

start(document.querySelector<HTMLElement>("#app") ?? document.body).catch((error: unknown) => {
  document.querySelector("#loading")?.remove();
  document.querySelector("#failure")?.removeAttribute("hidden");
  console.error(error);
});
