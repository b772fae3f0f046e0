// The usage-file reader's wasm and glue, apart from what the first bill needs.
import { usageReaderFrom } from "denkidai/usage";
import address from "denkidai/usage.wasm?url";

export const usageReader = usageReaderFrom(() => fetch(address));
