// The answers that a customer gave at the kiosk, where its QR code has opened this page.
import type { FormValues } from "../shared/form-model.js";
import { linkedQuote } from "../shared/quote-link.js";
import { unitPath } from "./units.js";

export const linkOfPage = () => linkedQuote(location.hash);

export function linkedValues(): FormValues {
  const link = linkOfPage();
  if (!link) return {};
  const { contract: { options = [], ...sizes } = {}, kwh, month } = link.answers;
  const units = link.units.flatMap(({ tariff, plan, billingMonth = "", ...figures }) =>
    Object.entries(figures).map(([key, figure]) => [`${unitPath(`${tariff}/${plan}`)}${billingMonth}/${key}`, figure]),
  );
  const entries = [
    ...Object.entries({ "/present": link.present, "/kwh": kwh, "/month": month }),
    ...Object.entries({ ...sizes, options: options.join("\n") }).map(([key, value]) => [`/contract/${key}`, value]),
    ...units,
  ];
  return Object.fromEntries(entries.filter(([, value]) => typeof value === "string")) as FormValues;
}
