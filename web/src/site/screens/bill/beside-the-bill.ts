import type { Bill } from "denkidai/core";
import { html, nothing } from "lit";
import { decimal, quantity, yen } from "../../../shared/format.js";
import { facts } from "../../../shared/lines.js";
import type { Store } from "../../store.js";

/** What is paid or given beside the bill, and is not in its total. */
export function besideTheBill({ t }: Store, { export: sold, net, rewards = [], assumptions }: Bill): unknown {
  const lacking = assumptions.find(
    ({ code }) => code === "export-price-missing" || code === "export-kwh-missing",
  )?.message;
  if (!sold && !lacking && rewards.length === 0) return nothing;
  const kwh = sold && quantity(t, sold.kwh, "kWh");
  const gain = net !== undefined && net < 0;
  const points = rewards.map(
    ({ label: name, points }) => [t(name), decimal(points) + t("ポイント", " points")] as const,
  );
  return html`<div class="apart">
    <p class="hint">${t("電気料金の合計には含まれません。", "Not in the bill's total. ")}${lacking}</p>
    ${facts([
      [t(`売電額（${kwh}）`, `Energy sold (${kwh})`), sold && yen(t, sold.amount)],
      [
        gain ? t("差し引きの受取額", "Net amount received") : t("差し引きの支払額", "Net amount paid"),
        net === undefined ? "" : yen(t, String(net).replace("-", "")),
      ],
      ...points,
    ])}
  </div>`;
}
