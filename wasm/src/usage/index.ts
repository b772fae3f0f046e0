export { decodeText } from "./decode.js";
export { type ReadFilesOptions, readUsageFiles, type UsageFile, type UsageProgress } from "./files.js";
export { tidyDate, tidyMonth, tidyNumber } from "./typed.js";
export { usageReaderFrom } from "./reader.js";
