// The glue of the usage-file reader, which has the same binding as the core.
export { default } from "./core.mjs";
