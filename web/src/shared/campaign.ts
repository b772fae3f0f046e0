// A plan's campaigns and its later start in words. The first year is never shown without the years that follow it.
import type { Campaign, CampaignCost, IsoDate } from "denkidai/core";
import { html, nothing } from "lit";
import { aboutYen, date, withDates } from "./format.js";
import type { Translate } from "./language.js";

export function startText(t: Translate, startsOn: IsoDate): string {
  return t(`${date(t, startsOn)}開始`, `Starts on ${date(t, startsOn)}`);
}

function gapText(t: Translate, { difference = 0, outcome }: CampaignCost): string {
  const size = aboutYen(t, Math.abs(difference));
  const words = {
    cheaper: t(`今より${size}安い`, `${size} less than now`),
    dearer: t(`今より${size}高い`, `${size} more than now`),
    level: t("今と同程度", "Level with now"),
    unsure: t("今との差は不確か", "May be more or less than now"),
  };
  return outcome ? words[outcome] : "";
}

/** For a list of plans, whose amounts leave campaigns out. */
export function firstYearText(t: Translate, { worth, firstYear }: Campaign): string {
  const total = aboutYen(t, firstYear.total);
  return worth > 0 ? t(`1年目のみ ${total}`, `First year only: ${total}`) : t("キャンペーンあり", "Has a campaign");
}

export function campaignCard(t: Translate, campaign: Campaign | undefined): unknown {
  if (!campaign) return nothing;
  const year = (name: string, cost: CampaignCost) =>
    html`<div data-total=${cost.total}>
      <dt>${name}</dt>
      <dd><strong>${aboutYen(t, cost.total)}</strong> <span class=${cost.outcome ?? ""}>${gapText(t, cost)}</span></dd>
    </div>`;
  const years = html`<dl>
    ${year(t("1年目", "First year"), campaign.firstYear)}
    ${year(t("2年目以降（年間）", "Each following year"), campaign.followingYears)}
  </dl>`;
  return html`<div class="campaign">
    ${campaign.offers.map(({ name, terms }) => html`<p><strong>${t(name)}</strong> ${withDates(t, t(terms))}</p>`)}
    ${campaign.worth > 0 ? years : nothing}
    <p class="hint">
      ${t("この枠の外の金額は、キャンペーンを含みません。", "Amounts outside this box leave the campaign out.")}
    </p>
  </div>`;
}
