// The price files of one folder: read together, checked by the core, replaced whole.
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const TARIFFS = fileURLToPath(new URL("../../../tariffs", import.meta.url));

/** A mistake of the operator's, reported without a stack trace. */
export class Refusal extends Error {}

const denkidai = await import("denkidai").catch(() => undefined);

function textsIn(folder) {
  if (!existsSync(folder)) throw new Refusal(`There is no folder ${folder}. Create it, or name another with --dir.`);
  const names = readdirSync(folder).filter((name) => name.endsWith(".json") && !name.startsWith("."));
  return new Map(names.sort().map((name) => [name, denkidai.decodeText(readFileSync(join(folder, name)))]));
}

/** Runs `work`, and names the file in the core's refusal. */
export function inFile(name, work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof denkidai.DenkidaiError)) throw error;
    throw new Refusal(`${name}${error.path.startsWith("/") ? ` at ${error.path}` : ""}: ${error.message}`);
  }
}

function oneLine(value) {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{ ${members.map(([key, member]) => `${JSON.stringify(key)}: ${oneLine(member)}`).join(", ")} }`;
}

/** One record a line, so that a month's update is one line of a diff. */
function priceFileText(file) {
  const member = ([key, value]) =>
    `  ${JSON.stringify(key)}: ` +
    (Array.isArray(value) ? `[\n${value.map((record) => `    ${oneLine(record)}`).join(",\n")}\n  ]` : oneLine(value));
  return `{\n${Object.entries(file).map(member).join(",\n")}\n}\n`;
}

export class Store {
  constructor(folder) {
    if (!denkidai) throw new Refusal("The engine is not built yet. Run scripts/build first.");
    this.folder = folder;
    this.texts = textsIn(folder);
  }

  /** An engine with the bundled tariffs and this folder's prices, staged changes included. */
  async engine() {
    const engine = await denkidai.load({ bundled: false, language: "en", tariffs: [...textsIn(TARIFFS).values()] });
    for (const [name, text] of this.texts) inFile(name, () => engine.addPrices(text));
    return engine;
  }

  read(name) {
    const text = this.texts.get(name);
    return text === undefined ? { format: "denkidai-prices", formatVersion: 1, checked: "" } : JSON.parse(text);
  }

  stage(name, file) {
    this.texts = new Map([...this.texts.set(name, priceFileText(file))].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  /** Through a temporary file, so that a reader or a crash never meets half of it. */
  write(name) {
    const temporary = join(this.folder, `.${name}.${process.pid}`);
    try {
      writeFileSync(temporary, this.texts.get(name), { flush: true });
      renameSync(temporary, join(this.folder, name));
    } finally {
      rmSync(temporary, { force: true });
    }
  }
}

/** Forgives what a Japanese keyboard or a copied table brings; anything else goes on for the core to refuse. */
export const typedNumber = (text) => denkidai.tidyNumber(text) ?? text;

export function typedMonth(text, what) {
  const month = denkidai.tidyMonth(text ?? "");
  if (!month) throw new Refusal(`Give ${what} as a month, such as 2026-11.`);
  return month;
}

export const decodedFile = (path) => denkidai.decodeText(readFileSync(path));
