import "denkidai/quote/vue";
import type { GlobalComponents } from "vue";

type Props = InstanceType<GlobalComponents["denkidai-quote"]>["$props"];

export const right: Props = { tariff: "tepco", onDenkidaiQuote: ({ detail }) => detail.quote.plan.monthly.toFixed() };
// @ts-expect-error: the types know that a tariff is named by a string.
export const wrong: Props = { tariff: 1 };
