// Starts the website.
import { applyColours } from "../shared/brand.js";
import { Address } from "./address.js";
import { SettingsError, type Operator } from "./config.js";
import { keptFiles, readSetting } from "./device.js";
import { dataFile, startEngine, wholeCore } from "./downloads.js";
import { Library } from "./library.js";
import { viewOf } from "./link.js";
import { openOperator } from "./operator.js";
import { Shell } from "./shell.js";
import { Store } from "./store.js";
import { Updates } from "./updates.js";

async function start(root: HTMLElement, updates: Updates): Promise<void> {
  // The first engine starts while the settings are on their way.
  const spare = [startEngine("light")];
  spare[0]?.catch(() => undefined);
  // A link's or a saved plan is looked up in the index.
  if (location.hash.includes("&v=") || readSetting("inputs")) dataFile("index").catch(() => undefined);
  if ((viewOf(location.hash) ?? "bill") !== "bill") wholeCore().catch(() => undefined);
  const open = async (operator: Operator) => {
    const engine = await (spare.pop() ?? startEngine("whole"));
    engine.language = (readSetting("language") ?? operator.config.language) === "en" ? "en" : "ja";
    return Library.open(engine, operator);
  };
  const [{ library, passedOver }, kept] = await Promise.all([openOperator(open), keptFiles()]);
  applyColours(library.operator.config.colours);
  await library.restore(kept.files, false);
  const store = new Store(library);
  store.usageData = kept.usage;
  store.messages.earlierSettings(passedOver);
  store.messages.settingFaults(library.operator.faults);
  new Shell(store, await Address.open(store), updates, root);
  performance.mark("first-bill");
}

function fail(error: unknown): void {
  document.querySelector("#loading")?.remove();
  document.querySelector("#failure")?.removeAttribute("hidden");
  if (!(error instanceof SettingsError)) return console.error(error);
  document.querySelector("#unreachable")?.remove();
  document.querySelector("#unusable")?.removeAttribute("hidden");
  document.querySelector("#unusable code")?.append(error.message);
}

// A file dropped beside a drop zone would otherwise replace the page.
for (const type of ["dragover", "drop"] as const) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
}

if (!document.documentElement.hasAttribute("data-old-browser")) {
  start(document.querySelector<HTMLElement>("#app") ?? document.body, new Updates()).catch(fail);
}
