// A quote's answers in an address. The kiosk prints it as a QR code, and the quote element reads it.
// They stand in the fragment, which a browser does not send.
import type { PrintedUnit } from "denkidai/core";
import type { Answers } from "./quote-request.js";

/** The last key, whose value is the format's version. A link that is cut short lacks it. */
const MARK = "denkidai-quote";
const SIZES = ["amperes", "kva", "kw"] as const;

export interface LinkedQuote {
  /** `tariff/plan`, as is `present`. */
  plan: string;
  present: string;
  answers: Answers;
  units: PrintedUnit[];
}

export function quoteLink(page: string, { plan, present, answers, units }: LinkedQuote): string {
  const { contract = {}, kwh, month } = answers;
  const unitText = ({ tariff, plan: id, billingMonth, adjustmentUnit, adjustmentFirstBlock }: PrintedUnit) =>
    [`${tariff}/${id}`, billingMonth, adjustmentUnit, adjustmentFirstBlock ?? []].flat().join();
  const pairs = [
    ...Object.entries({ plan, present, kwh, month }),
    ...SIZES.map((size) => [size, contract[size]] as const),
    ...(contract.options ?? []).map((option) => ["option", option] as const),
    ...units.map((unit) => ["unit", unitText(unit)] as const),
    [MARK, 1] as const,
  ];
  const address = new URL(page);
  const given = pairs.flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  // Slashes and commas may stand in a fragment, and make a smaller code.
  address.hash = String(new URLSearchParams(given)).replace(/%2[CF]/g, decodeURIComponent);
  return address.href;
}

export function linkedQuote(fragment: string): LinkedQuote | undefined {
  const pairs = new URLSearchParams(fragment.slice(1));
  if (pairs.get(MARK) !== "1") return undefined;
  const text = (key: string) => pairs.get(key) ?? "";
  const units = pairs.getAll("unit").map((each) => {
    const [key = "", billingMonth, adjustmentUnit = "", adjustmentFirstBlock] = each.split(",");
    const [tariff = "", plan = ""] = key.split("/");
    return { tariff, plan, billingMonth, adjustmentUnit, adjustmentFirstBlock };
  });
  const sizes = Object.fromEntries(SIZES.filter((size) => pairs.has(size)).map((size) => [size, text(size)]));
  const answers = { contract: { ...sizes, options: pairs.getAll("option") }, kwh: text("kwh"), month: text("month") };
  return { plan: text("plan"), present: text("present"), answers, units };
}
