// The saving year by year as the price of energy sold steps down, and when it has made good the customer's own price.
import type { Payback, YearRequest } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import type { Page } from "../scenarios/page.js";
import { chart, INK, type Series } from "../../../shared/chart.js";
import { readForm } from "../../../shared/form-model.js";
import { quantity, yen } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import type { Outcome } from "../../../shared/outcome.js";
import { dataTable } from "../../../shared/table.js";
import { PRICE } from "./equipment.js";

export type Returns = Outcome<Payback | undefined> & { priced: boolean };

/** Without a price there is no payback, but each year's saving is still worth seeing. */
export function returnsOf(page: Page, request: YearRequest): Returns {
  const { whatIf: typed } = readForm([PRICE], page.store.values("solar")) as Partial<YearRequest>;
  const whatIf = { ...request.whatIf, payback: typed?.payback ?? { price: 0 } };
  const { engine } = page.store;
  const outcome = page.askAtRest("payback", { ...request, whatIf }, (each) => engine.year(each).payback);
  return { ...outcome, priced: typed !== undefined };
}

export function paybackInWords(t: Translate, { year, earliest, latest, years: { length } }: Payback): string {
  if (year === undefined) {
    const lucky = earliest ? t(`（好条件で${earliest}年目）`, ` (year ${earliest} at best)`) : "";
    return t(`${length}年以内には回収できません`, `Not paid back within ${length} years`) + lucky;
  }
  const last = latest ? t(`${latest}年目`, `${latest}`) : t(`${length}年超`, `over ${length}`);
  const range = earliest === latest ? "" : t(`（${earliest}年目〜${last}）`, ` (${earliest} to ${last})`);
  return t(`${year}年目に回収`, `Paid back in year ${year}`) + range;
}

function stepsTable(t: Translate, { years }: Payback): TemplateResult {
  const starts = years.filter(({ saving, exportPrice }, index) => {
    const earlier = years[index - 1];
    return saving !== earlier?.saving || exportPrice !== earlier.exportPrice;
  });
  const row = ({ year, exportPrice, saving }: Payback["years"][number], index: number) => {
    const last = (starts[index + 1]?.year ?? years.length + 1) - 1;
    const span = last === year ? String(year) : `${year}${t("〜", "–")}${last}`;
    const price = exportPrice === undefined ? "—" : quantity(t, exportPrice, "yen/kWh");
    return [t(`${span}年目`, span), price, yen(t, saving)];
  };
  return dataTable({
    caption: t("年ごとのお得額", "The saving by year"),
    hideCaption: true,
    columns: [
      { label: t("時期", "Years") },
      { label: t("売電単価", "Selling price"), numeric: true },
      { label: t("1年のお得額", "Saved a year"), numeric: true },
    ],
    rows: starts.map(row),
  });
}

function balanceChart(t: Translate, { years }: Payback): TemplateResult {
  const end = (name: string, key: "low" | "high", colour: number): Series => ({
    label: name,
    values: years.map(({ balanceRange }) => balanceRange?.[key] ?? null),
    kind: "dashed",
    colour,
  });
  const ends = [end(t("発電が少なめ", "Less sun"), "low", INK), end(t("発電が多め", "More sun"), "high", 1)];
  return chart(t, {
    title: t("お得額の累計 − 費用", "Savings so far, less the price"),
    xLabel: t("年目", "Year"),
    x: years.map(({ year }) => String(year)),
    unit: t("円", "yen"),
    series: [
      { label: t("収支", "Balance"), values: years.map(({ balance }) => balance) },
      ...(years[0]?.balanceRange ? ends : []),
    ],
  });
}

export function paybackCard(page: Page, { value, problem, priced }: Returns): TemplateResult {
  const { t } = page;
  const settled = priced && value;
  return html`<section class="card payback">
    <h2>${t("何年で元が取れる？", "When does it pay back?")}</h2>
    ${page.form("solar", [PRICE], problem && { ...problem, path: PRICE.path })}
    <div class="stack" aria-busy=${page.pace.doing !== undefined}>
      ${settled ? html`<p class="verdict">${paybackInWords(t, value)}</p>` : nothing}
      ${value ? stepsTable(t, value) : nothing} ${settled ? balanceChart(t, value) : nothing}
    </div>
    <p class="hint">
      ${t(
        "太陽光と蓄電池による分だけを、売電単価のほかは毎年同じとして数えています。料金の変動、機器の劣化・点検・交換、金利は含みません。収益を保証するものではありません。",
        "It counts the panels and the battery alone, with every year the same but for the selling price. Price changes, ageing, upkeep, replacement and interest are left out. No return is promised.",
      )}
    </p>
  </section>`;
}
