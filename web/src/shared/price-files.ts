// Tariff files, price files and JEPX's spot prices, told apart by their content.
import type { Engine, TariffInfo } from "denkidai/core";

export interface DataFile {
  name: string;
  text: string;
}

export type DataKind = "tariff" | "prices" | "spot";

/** A damaged file still gets a kind, so that the right reader names its fault. */
export function kindOf({ name, text }: DataFile): DataKind {
  if (!/\.json$/i.test(name) && !/^\s*[{[]/.test(text)) return "spot";
  return /"format"\s*:\s*"denkidai-prices"/.test(text) ? "prices" : "tariff";
}

/** Throws the engine's refusal, and then has changed nothing. A tariff file gives its listing. */
export function addDataFile(engine: Engine, file: DataFile): TariffInfo | undefined {
  const kind = kindOf(file);
  if (kind === "tariff") return engine.addTariff(file.text);
  if (kind === "prices") engine.addPrices(file.text);
  else engine.addSpotPrices({ csv: file.text });
  return undefined;
}
