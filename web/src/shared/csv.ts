import { toCsv, type Cell } from "denkidai/core";
import { download } from "./files.js";

export { toCsv, type Cell };

export function downloadCsv(name: string, rows: readonly (readonly Cell[])[]): void {
  download(name, toCsv(rows), "text/csv");
}
