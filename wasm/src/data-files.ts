// Loads tariff files, price files and JEPX's spot prices into an engine, for the command and for every page.
import type { Operations } from "./engine.js";
import { DenkidaiError } from "./error.js";
import { inLoadOrder, parsedFile } from "./load-order.js";
import type { TariffInfo } from "./types/catalog.js";

/** A tariff file, a price file or a JEPX file. */
export interface DataFile {
  /** The file's name or address. */
  name: string;
  /** Its content, decoded. */
  text: string;
}

/** The three kinds of file that an engine loads. */
export type DataKind = "tariff" | "prices" | "spot";

/** The outcome of loading one file. */
export interface AddedFile<File> {
  /** The file as it was given. */
  file: File;
  /** The listing of a tariff file that was accepted. */
  tariff?: TariffInfo;
  /** Why the file was not accepted. It has then changed nothing. */
  error?: DenkidaiError;
}

type Loading = Pick<Operations, "addTariff" | "addPrices"> & { call(operation: string, request: unknown): unknown };

/** Tells files apart by their content. Damaged JSON counts as a tariff, so that the core names its fault. */
export function kindOf({ name, text }: DataFile): DataKind {
  if (!/\.json$/i.test(name) && !/^\s*[{[]/.test(text)) return "spot";
  return parsedFile(text).format === "denkidai-prices" ? "prices" : "tariff";
}

function add(engine: Loading, text: string, kind: DataKind, retries = 1): Omit<AddedFile<never>, "file"> {
  try {
    if (kind === "tariff") return { tariff: engine.addTariff(text) };
    if (kind === "prices") engine.addPrices(text);
    else engine.call("addSpotPrices", { csv: text });
    return {};
  } catch (error) {
    if (!(error instanceof DenkidaiError)) throw error;
    // After a trap the core restarts at the next call, so one more try is worth making.
    return error.code === "engine-failure" && retries > 0 ? add(engine, text, kind, retries - 1) : { error };
  }
}

/** Adds each file after those that it builds on, and otherwise in order. `kind` is for files that must be of one kind. */
export function addFiles<File extends DataFile>(
  engine: Loading,
  files: readonly File[],
  kind?: DataKind,
): AddedFile<File>[] {
  return inLoadOrder(files, ({ text }) => text).map((file) => ({
    file,
    ...add(engine, file.text, kind ?? kindOf(file)),
  }));
}
