// The package's files in a browser or a worker. Bundlers know this form of address, and copy the files.

/** The text of each bundled file. */
export interface ShippedFiles {
  prices: string[];
  tariffs: string[];
}

export const shippedWasm = (): Promise<Response> => fetch(new URL("../core.wasm", import.meta.url));

export async function shippedFiles(): Promise<ShippedFiles> {
  const response = await fetch(new URL("../bundled.json", import.meta.url));
  if (!response.ok) throw new Error(`${response.url}: HTTP ${response.status}`);
  return (await response.json()) as ShippedFiles;
}
