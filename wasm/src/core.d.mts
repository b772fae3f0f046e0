// The glue that Emscripten builds from binding.cpp.

/** Each returns a view of the core's memory, valid until the next call. */
export interface Binding {
  nextColumn(length: number): Float64Array;
  nextRequest(length: number): Uint8Array;
  answer(operation: string, english: boolean): Uint8Array;
}

/** It gains the binding's functions once the core has started. */
export interface Glue extends Partial<Binding> {
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
  locateFile(name: string): string;
  printErr(text: string): void;
}

export default function start(glue: Glue): Promise<Glue>;
