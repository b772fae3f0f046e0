// Starts the website.
import type { Language } from "denkidai/core";
import { applyColours } from "../shared/brand.js";
import { Address } from "./address.js";
import { SettingsError, type Operator } from "./config.js";
import { Database } from "./customer/database.js";
import { NOBODY, readCustomer, type Customer } from "./customer/model.js";
import { Session, type TabState } from "./customer/session.js";
import { readSetting, readTab } from "./device.js";
import { dataFile, startEngine, wholeCore } from "./downloads.js";
import { Library } from "./library.js";
import { languageOf, viewOf } from "./link.js";
import { openOperator } from "./operator.js";
import { Shell } from "./shell.js";
import { Store } from "./store.js";
import { Updates } from "./updates.js";

/** The visitor's own choice comes first, then a link's, which lasts through a reload. A browser in any language but Japanese gets English. */
function language({ config }: Operator): Language {
  const ofTab = (readTab() as { language?: string } | undefined)?.language;
  const fromBrowser = navigator.language.startsWith("ja") ? config.language : "en";
  return (readSetting("language") ?? languageOf(location.hash) ?? ofTab ?? fromBrowser) === "en" ? "en" : "ja";
}

async function storedCustomer(database: Database): Promise<Customer> {
  if (readSetting("inputs") ?? readSetting("has-files"))
    await (await import("./customer/earlier-formats.js")).migrateDevice(database);
  const customer = await database.read();
  // A saved plan is looked up in the index.
  if (customer.forms.bill) dataFile("index").catch(() => undefined);
  return customer;
}

function reloadedTab(): TabState | undefined {
  const state = readTab() as TabState | undefined;
  return state && { forms: readCustomer(state).forms, link: state.link && readCustomer(state.link) };
}

async function start(root: HTMLElement, updates: Updates): Promise<void> {
  // The first engine starts while the settings are on their way.
  const spare = [startEngine("light")];
  spare[0]?.catch(() => undefined);
  if (location.hash.includes("&v=")) dataFile("index").catch(() => undefined);
  if ((viewOf(location.hash) ?? "bill") !== "bill") wholeCore().catch(() => undefined);
  const open = async (operator: Operator) => {
    const engine = await (spare.pop() ?? startEngine("whole"));
    engine.language = language(operator);
    return Library.open(engine, operator);
  };
  const database = new Database();
  const stored = storedCustomer(database).catch(() => NOBODY);
  const [{ library, passedOver }, customer] = await Promise.all([openOperator(open), stored]);
  applyColours(library.operator.config.colours);
  const store = new Store(library, new Session(database, customer, reloadedTab()));
  store.messages.earlierSettings(passedOver);
  store.messages.settingFaults(library.operator.faults);
  const address = await Address.open(store);
  database.onChange = (part) => void store.fetching(() => store.follow(part));
  new Shell(store, address, updates, root);
  performance.mark("first-bill");
}

function fail(error: unknown): void {
  document.querySelector("#early")?.remove();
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
