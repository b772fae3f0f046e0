// The ranking's headline, which is the core's verdict, and the one step that the customer can take from it.
import type { Comparison, Contender, PlanId, Ranked, SwitchVerdict, VerdictCheck } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { aboutYen, yen } from "../../../shared/format.js";
import { notice, webAddress } from "../../../shared/notices.js";
import { verdictCard } from "../../../shared/verdict.js";
import { button } from "../../../shared/widgets.js";
import { reveal } from "../bill/cautions.js";
import { lengthOf, otherSizeFields, type Basis } from "./basis.js";
import { rangeText } from "./caveats.js";
import { nextBillOffer } from "./known-usage.js";
import type { Page } from "./page.js";
import { askForUnit } from "./units.js";

const primary = (text: string, act: () => void) => button(text, act, { kind: "primary" });

/** The ways on from a plan: the retailer's page, and this month's bill on that plan. */
export function planSteps(page: Page, plan: PlanId, kind = "primary"): TemplateResult {
  const { t, store } = page;
  const source = page.infoOf(plan)?.source ?? store.tariffs.find(({ id }) => id === plan.tariff)?.source;
  const apply = store.library.isOperators(plan.tariff) ? store.config.apply : undefined;
  const address = apply ?? webAddress(source?.url);
  const tryIt = () => {
    store.selectPlan({ tariff: plan.tariff, plan: plan.plan });
    store.navigate("bill");
  };
  const link = html`<a class="button ${kind}" href=${address ?? ""} target="_blank" rel="noopener noreferrer"
    >${apply ? t("申し込む", "Apply") : t("電力会社のページへ", "The retailer's page")}</a
  >`;
  return html`<div class="actions no-print">
    ${address ? link : nothing}${button(t("このプランで計算する", "Try it as my plan"), tryIt)}
  </div>`;
}

/** The step that would settle what the verdict could not. */
function settlingStep(page: Page, check: VerdictCheck, rival: Contender | undefined): unknown {
  const { t, store } = page;
  const [sizeField] = otherSizeFields(page);
  const steps: Partial<Record<VerdictCheck, unknown>> = {
    unit: rival && primary(t("調整単価を入力する", "Type its unit price"), () => askForUnit(page, rival)),
    "current-unit": primary(t("今の調整単価を入力する", "Type your unit price"), () => askForUnit(page, page.current)),
    "current-prices": primary(t("プランの単価を登録する", "Enter your plan's prices"), () =>
      store.navigate("own-plan"),
    ),
    "contract-size": sizeField && primary(t("契約アンペアを入力する", "Give the size"), () => reveal(sizeField.path)),
    usage: primary(t("ほかの月の使用量を足す", "Add another month"), () => store.navigate("record")),
  };
  return steps[check] && html`<div class="actions no-print">${steps[check]}</div>`;
}

function nextStep(page: Page, { kind, rival, check, doubt, standing, leftOut }: SwitchVerdict): unknown {
  if (kind === "saving" && leftOut?.needs === "contract-size") return settlingStep(page, leftOut.needs, rival);
  if (kind === "saving") return rival && planSteps(page, rival);
  if (standing === "alone") {
    const enter = () => page.store.navigate("own-plan");
    return html`<div class="actions no-print">
      ${primary(page.t("プランの単価を登録する", "Enter a plan's prices"), enter)}
    </div>`;
  }
  const open = check ?? doubt?.check;
  return open && settlingStep(page, open, doubt ?? rival);
}

/** What the customer's own plan, or what they paid, comes to. */
function ownCost(page: Page, basis: Basis, { paid }: Comparison, own: Ranked | undefined): unknown {
  const { t } = page;
  const total = own?.total ?? paid;
  if (total === undefined) return nothing;
  const [length, range] = [lengthOf(page, basis), rangeText(t, own?.range)];
  const sum = range ? aboutYen(t, total) + t(`（${range}）`, ` (${range})`) : yen(t, total);
  const text = own
    ? t(`今のプランは、${length}で${sum}です。`, `Your plan costs ${sum} in ${length}.`)
    : t(`お支払額は、${length}で${sum}です。`, `You paid ${sum} in ${length}.`);
  return html`<p class="hint" data-yearly=${total}>${text}</p>`;
}

export function headline(page: Page, basis: Basis, result: Comparison, own: Ranked | undefined): unknown {
  const { t, store } = page;
  const { verdict } = result;
  if (!verdict) return nothing;
  const temporary = t(
    "今のプランは臨時・補給用です。常時使用のプランとの比較は参考です。",
    "Your plan is for temporary or standby supply. Plans for ordinary supply are shown only as a guide.",
  );
  const isTemporary = own && (store.plan.purpose === "temporary" || store.plan.purpose === "standby");
  return html`${verdictCard(t, verdict, [ownCost(page, basis, result, own), nextStep(page, verdict), nextBillOffer(page, result.nextBill)])}
  ${isTemporary ? notice("warning", temporary) : nothing}`;
}
