import { total } from "./total.ts";

total().then((yen) => postMessage(yen));
