// The customer in IndexedDB: an entry for each form and for each shared part. The database's version is the format's,
// so a page never opens data that a later release has written.
import { openDB, type IDBPDatabase, type IDBPObjectStore } from "idb";
import { attempt } from "../../shared/outcome.js";
import { SITE_KEY } from "../device.js";
import { FORMAT_VERSION, readCustomer, type Customer, type Forms, type Part } from "./model.js";
import type { Device } from "./session.js";

const NAME = `${SITE_KEY}:customer`;
const STORE = "entries";
const FORM = "form:";

type Entries = IDBPObjectStore<unknown, [typeof STORE], typeof STORE, "readwrite">;

async function readFrom(entries: Entries): Promise<Customer> {
  const [keys, values] = await Promise.all([entries.getAllKeys(), entries.getAll()]);
  const pairs = keys.map((key, index) => [String(key), values[index]] as const);
  const forms = pairs.filter(([key]) => key.startsWith(FORM)).map(([key, form]) => [key.slice(FORM.length), form]);
  return readCustomer({ ...Object.fromEntries(pairs), forms: Object.fromEntries(forms) });
}

const putForms = (entries: Entries, forms: Forms) =>
  Promise.all(Object.entries(forms).map(([name, values]) => entries.put(values, FORM + name)));

export class Database implements Device {
  /** Called when another tab has changed a part, or everything. */
  onChange: (part: Part | "all") => void = () => undefined;
  private readonly tabs = attempt(() => new BroadcastChannel(NAME)).value;
  private opening: Promise<IDBPDatabase> | undefined;

  constructor() {
    this.tabs?.addEventListener("message", ({ data }) => this.onChange(data));
  }

  read(): Promise<Customer> {
    return this.transact(readFrom);
  }

  async writeForms(forms: Forms): Promise<void> {
    await this.transact((entries) => {
      const written = putForms(entries, forms);
      // The page may be closed straight after a keystroke.
      entries.transaction.commit();
      return written;
    });
  }

  async update<P extends Part>(part: P, change: (old: Customer[P]) => Customer[P]): Promise<Customer[P]> {
    const changed = await this.transact(async (entries) => {
      const value = change(readCustomer({ [part]: await entries.get(part) })[part]);
      await entries.put(value, part);
      return value;
    });
    this.tabs?.postMessage(part);
    return changed;
  }

  async replace({ forms, ...parts }: Customer): Promise<Customer> {
    const replaced = await this.transact(async (entries) => {
      const before = await readFrom(entries);
      const filled = Object.entries(parts).filter(([, value]) => Object.keys(value ?? {}).length > 0);
      await entries.clear();
      await Promise.all([putForms(entries, forms), ...filled.map(([part, value]) => entries.put(value, part))]);
      return before;
    });
    this.tabs?.postMessage("all");
    return replaced;
  }

  private async transact<Result>(work: (entries: Entries) => Promise<Result>): Promise<Result> {
    this.opening ??= openDB(NAME, FORMAT_VERSION, {
      upgrade: (database) => void database.createObjectStore(STORE),
      blocking: () => void this.opening?.then((database) => database.close()),
      // Safari drops the connection of a page that has been in the background.
      terminated: () => (this.opening = undefined),
    });
    const transaction = (await this.opening).transaction(STORE, "readwrite");
    const [result] = await Promise.all([work(transaction.store), transaction.done]);
    return result;
  }
}
