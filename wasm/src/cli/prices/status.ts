// How far each series of prices reaches, for a reader.
import type { Label } from "../../types/common.js";
import type { PriceReach, PriceStatus } from "../../types/prices.js";
import type { Say } from "../command.js";
import { table } from "../terminal.js";

function reach(series: (PriceReach & { latestBasis?: string }) | undefined, say: Say): string {
  if (!series) return say({ ja: "なし", en: "none" });
  const { from, to, missing, latestBasis } = series;
  const gaps = missing.join(" ");
  return [
    say({ ja: `${from}〜${to}`, en: `${from} to ${to}` }),
    gaps && say({ ja: `、${gaps} を除く`, en: `, without ${gaps}` }),
    latestBasis && say({ ja: ` (最新は ${latestBasis})`, en: ` (the latest is ${latestBasis})` }),
  ].join("");
}

/** There are dozens of series, so those that end with the same bill share their rows. */
function unitRows({ units = [] }: PriceStatus, say: Say): [Label, string][] {
  const months = [...new Set(units.map(({ to }) => to))].sort().reverse();
  return months.flatMap((month) => {
    const ids = units.filter(({ to }) => to === month).map(({ tariff, plan }) => (plan ? `${tariff}/${plan}` : tariff));
    const text = `${say({ ja: `${month} まで:`, en: `up to ${month} for` })} ${ids.join(", ")}`;
    const name = { ja: "調整単価", en: "units" };
    const lines = text.match(/\S.{0,90}(?= |$)|\S+/g) ?? [];
    return lines.map((line, i): [Label, string] => (i ? [{ ja: "", en: "" }, `  ${line}`] : [name, line]));
  });
}

export function seriesLines(status: PriceStatus, say: Say): string[] {
  const known = status.reliefKnownUntil;
  // A tariff's areas share a row where they reach as far.
  const markets = new Set(
    status.market.map((series) => reach(series, say) + say({ ja: `、${series.tariff}`, en: `, for ${series.tariff}` })),
  );
  const rows: [Label, string][] = [
    [{ ja: "燃料価格", en: "fuel" }, reach(status.fuel, say)],
    [{ ja: "再エネ賦課金", en: "levy" }, reach(status.levy, say)],
    [
      { ja: "国の支援", en: "relief" },
      known ? say({ ja: `${known} まで判明`, en: `known up to ${known}` }) : reach(undefined, say),
    ],
    ...[...markets].map((text): [Label, string] => [{ ja: "市場価格", en: "market" }, text]),
    ...unitRows(status, say),
  ];
  return table(
    rows.map(([name, text]) => [`  ${say(name)}`, text]),
    "ll",
  );
}

export function statusLines(status: PriceStatus, say: Say): string[] {
  const { checked, version } = status;
  return [
    say({
      ja: "このフォルダーに価格のある月分 (ないものは内蔵の価格を使います):",
      en: "Billing months with prices in this folder (the bundled ones fill in the rest):",
    }),
    ...seriesLines(status, say),
    say({
      ja: `確認日 ${checked ?? "なし"}、版 ${version}`,
      en: `Last checked ${checked ?? "never"}; version ${version}.`,
    }),
  ];
}

/** What a bill of this month meets, where that is less than it needs. */
export function shortfallLines({ completeUntil = "", fuel }: PriceStatus, thisMonth: string, say: Say): string[] {
  const gaps = fuel?.missing.join(" ");
  const labels = [
    gaps && { ja: `${gaps} 分の燃料価格がありません。`, en: `Fuel prices are missing for the bills of ${gaps}.` },
    completeUntil &&
      completeUntil < thisMonth && {
        ja: `${completeUntil} 分より後 (今月分を含む) は、公表単価がなければ価格を据え置いて計算します。`,
        en: `Bills after ${completeUntil}, this month's among them, rest on carried-forward prices unless their unit price is published.`,
      },
  ];
  return labels.flatMap((label) => (label ? [say(label)] : []));
}
