// The glue that Emscripten builds from binding.cpp.

export interface Binding {
  attach(values: Float64Array): void;
  /** The answer is a view of the core's memory, valid until the next call. */
  call(operation: string, request: Uint8Array, english: boolean): Uint8Array;
}

export interface Glue {
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
  locateFile(name: string): string;
  printErr(text: string): void;
  /** Set once the core has started. */
  Engine?: new () => Binding;
}

export default function start(glue: Glue): Promise<Glue>;
