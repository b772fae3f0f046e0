// Check my bill: whether the printed total matches, or which one input would explain the gap.
import type { BillCheck, BillExplanation } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { reveal } from "../bill/cautions.js";
import { needOf } from "../../../shared/examples.js";
import { number, YEN } from "../../../shared/fields.js";
import { usageFields } from "../../../shared/plan-fields.js";
import { placeOf, readForm, type FormValues } from "../../../shared/form-model.js";
import { month, signedYen, yen } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { itemisedLines, total } from "../../../shared/lines.js";
import { notice } from "../../../shared/notices.js";
import { action, button } from "../../../shared/widgets.js";
import { caveats } from "./caveats.js";
import type { Page } from "./page.js";

const PRINTED = number("/total", label("検針票のご請求額", "The total printed on your bill"), YEN);

function headline({ t }: Page, check: BillCheck | undefined): TemplateResult {
  const name = t("ご請求額と試算の照合", "Your bill against the estimate");
  if (!check)
    return total(t, {
      label: name,
      text: "—",
      detail: t("検針票のご請求額と使用量を入力してください", "Type the total and the usage on your bill"),
    });
  const estimate = t(`試算は ${yen(t, check.bill.total)}`, `The estimate is ${yen(t, check.bill.total)}`);
  const gap = signedYen(t, check.gap);
  const text = check.matches
    ? t("1円まで一致します", "It matches to the yen")
    : t(`試算より ${gap}`, `${gap} on the estimate`);
  return total(t, { label: name, text, detail: estimate });
}

function explanations(page: Page, { matches, explanations: found }: BillCheck): unknown {
  const { t } = page;
  if (matches) return nothing;
  if (found.length === 0) {
    return notice(
      "warning",
      t(
        "入力を1つ変えるだけでは一致しません。プラン、ご使用期間、ご使用量を確かめ、下の内訳を検針票と見比べてください。",
        "No one input explains the gap. Check the plan, the dates and the usage, and set the lines below against your bill.",
      ),
    );
  }
  const item = ({ code, message, path, value }: BillExplanation) => {
    const apply = () => {
      page.set("bill", { [path]: [value].flat().join("\n"), ...(code === "usage" && { "/by": "kwh" }) });
      document.querySelector<HTMLElement>("#check-result")?.focus();
    };
    return html`<li data-explanation=${code}>
      <span>${message}</span>
      ${path === "/total" ? nothing : button(t("この条件にする", "Use this"), apply)}
    </li>`;
  };
  return html`<h2>${t("考えられる理由", "What would explain it")}</h2>
    <ul class="explanations">
      ${found.map(item)}
    </ul>`;
}

/** Usage that was worked out from yen, or spread by a profile, proves nothing about a bill. */
function lackingUsage(page: Page): TemplateResult | undefined {
  const { t, store } = page;
  const { mode } = store.calculation().form;
  const printed = mode !== "yen" && (mode !== "kwh" || needOf(store.plan, "usage.kwh"));
  if (printed && !store.usageIsExample) return undefined;
  if (needOf(store.plan, "usage.intervals")) {
    const load = action(t("データを読み込む", "Load usage files"), () => store.navigate("usage"));
    return html`${t("このプランの照合には30分値が必要です。", "This plan can be checked only on half-hours.")}${load}`;
  }
  const by = needOf(store.plan, "usage.bands") ? "bands" : "kwh";
  const paths = usageFields(store.plan, by).map(({ path }) => path);
  // The boxes may still hold the opening example, which is not this bill's usage.
  const type = () => {
    page.set("scenarios", printedValues(page));
    page.set("bill", { "/by": by, ...Object.fromEntries(paths.map((path) => [path, ""])) });
    queueMicrotask(() => reveal(paths[0] ?? ""));
  };
  const text = t("照合には、検針票に書かれた使用量が必要です。", "The check needs the kWh printed on your bill.");
  return html`${text}${action(t("使用量を入力する", "Type them"), type)}`;
}

/** Someone who started from yen has typed the total already. */
function printedValues({ store }: Page): FormValues {
  const typed = store.calculation().form.mode === "yen" ? store.values("bill")[PRINTED.path] : undefined;
  return { [PRINTED.path]: store.values("scenarios")[PRINTED.path] ?? typed ?? "" };
}

export function billCheck(page: Page): TemplateResult {
  const { t, store } = page;
  const { form, bill, request } = store.calculation();
  const { total: printed } = readForm([PRINTED], printedValues(page)) as { total?: string };
  const lacking = lackingUsage(page);
  const { value: check, problem } =
    printed && !lacking && bill.value
      ? page.ask("check", { ...request, total: printed }, (each) => store.engine.checkBill(each))
      : { value: undefined, problem: undefined };
  const fields = [...form.simple.filter(({ path }) => path !== PRINTED.path), ...form.withPlan];
  const refusal = bill.problem ?? problem;
  const fault = refusal && !placeOf(refusal.path, [PRINTED, ...fields], store.values("bill")) ? refusal : undefined;
  const shown = check?.bill ?? bill.value;
  const billed = shown && month(t, shown.billingMonth);

  return html`${headline(page, check)}
    <div class="columns">
      <section class="card check-bill" aria-label=${t("照合する内容", "What to check")}>
        ${page.form("scenarios", [PRINTED], refusal, printedValues(page))}
        <div class="stack" id="check-result" tabindex="-1" aria-live="polite">
          ${lacking ? notice("info", lacking) : nothing}${fault ? notice("error", fault.message) : nothing}
          ${check && explanations(page, check)}
        </div>
        ${page.form("bill", fields, bill.problem)}
      </section>
      ${
        shown &&
        html`<section class="card">
          <h2>${t(`${billed}分の試算の内訳`, `The estimate for ${billed}, itemised`)}</h2>
          ${itemisedLines(t, shown.lines, shown.total)} ${caveats(t, shown.assumptions)}
        </section>`
      }
    </div>`;
}
