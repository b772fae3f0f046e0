// What a ranking does not cover: other plans, first-hand prices, later changes. And whom its prices are owed to.
import type { Ranked } from "denkidai/core";
import { html, type TemplateResult } from "lit";
import { date, span } from "../../../shared/format.js";
import type { Page } from "./page.js";

const FIRST_HAND = /^(published|user-supplied)$/;

/** Tariffs credit overlapping lists of sources under one heading. Each source is named once, in its own words. */
function merged(credits: readonly string[], comma: string): string[] {
  const lists = new Map<string, string[]>();
  for (const credit of credits) {
    const heading = /^[^：:]*(：|: )/.exec(credit)?.[0] ?? credit;
    const sources = credit.slice(heading.length).split(/(?:、|; )(?![^(（]*[)）])/);
    lists.set(heading, [...(lists.get(heading) ?? []), ...sources]);
  }
  return [...lists].map(([heading, sources]) => heading + [...new Set(sources)].join(comma));
}

export function limitsOf({ t, store }: Page, shown: readonly Ranked[]): string[] {
  const current = shown.filter(({ pricesCurrent }) => pricesCurrent);
  const plans = current.length > 0 ? current : shown;
  const days = current.map(({ confirmed }) => confirmed);
  const [from, to] = [days.sort()[0], days.at(-1)];
  const when = from && to && (from === to ? date(t, from) : span(t, { from, to }));
  const copied = plans.filter(({ basis }) => !FIRST_HAND.test(basis)).length;
  const credits = store.tariffs.flatMap(({ id, credit }) =>
    credit && shown.some(({ tariff }) => tariff === id) ? t(credit) : [],
  );
  const whose =
    copied === plans.length
      ? t("いずれの単価も", "All their prices")
      : t(`うち${copied}プランの単価は`, `The prices of ${copied} of them`);
  const limits = [
    t(`収録している${plans.length}プランだけの比較です。`, `Only the ${plans.length} plans on hand are compared.`),
    copied > 0 &&
      t(
        `${whose}、第三者の資料によります。お申込みの前に、電力会社の料金表でお確かめください。`,
        `${whose} come from third parties. Check the company's own list before you sign up.`,
      ),
    when && t(`単価の確認日：${when}。`, `Prices checked: ${when}.`),
    plans.some(({ rewardPoints }) => rewardPoints) && t("ポイントは合計に含めていません。", "Points are in no total."),
  ];
  return [limits.filter(Boolean).join(t("", " ")), ...merged(credits, t("、", "; "))];
}

export const limitsNote = (limits: readonly string[]): TemplateResult =>
  html`<div class="limits">${limits.map((text) => html`<p class="hint">${text}</p>`)}</div>`;
