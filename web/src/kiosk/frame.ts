// What surrounds every step: the header, the way back, the price date and the idle warning.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import { keyOf } from "../shared/quote-request.js";
import { logoImage } from "../shared/brand.js";
import { label } from "../shared/language.js";
import { button } from "../shared/widgets.js";
import { shopName, type Kiosk, type Step } from "./kiosk.js";
import { monthlyStep } from "./monthly.js";
import { operator } from "./operator.js";
import { heading } from "./parts.js";
import { pinStep } from "./pin-step.js";
import { hasPin } from "./pin.js";
import { areaStep, planStep } from "./plan-steps.js";
import { priceDate } from "./price-date.js";
import { sizeStep, startStep, usageStep } from "./questions.js";
import { resultStep } from "./result.js";
import { isPlausible } from "./review.js";
import { nameStep } from "./settings-form.js";
import { staffStep } from "./staff.js";
import { unitStep } from "./unit-step.js";

const STAGES = [
  { name: label("エリア", "Area"), steps: ["area"] },
  { name: label("ご契約", "Contract"), steps: ["plan", "size"] },
  { name: label("ご使用量", "Usage"), steps: ["usage", "unit"] },
  { name: label("お見積り", "Quote"), steps: ["result"] },
];

function waiting({ t, stalled }: Kiosk): TemplateResult {
  const again = t(
    "起動できなかったため、自動でやり直しています。この表示が続くときは、スタッフにお知らせください。",
    "The kiosk could not start, and is trying again. If this stays, please tell the staff.",
  );
  return html`<div class="welcome">
    ${heading(t("準備しています…", "Getting ready…"), stalled ? again : undefined)}
  </div>`;
}

function withheld({ t }: Kiosk): TemplateResult {
  return heading(
    t("このプランは、いまお見積りできません", "This plan cannot be quoted now"),
    t(
      "料金データを確認する必要があります。別のプランを選ぶか、スタッフにお声がけください。",
      "Its prices need checking. Choose another plan, or ask the staff.",
    ),
  );
}

function content(kiosk: Kiosk): TemplateResult {
  const { library, visit } = kiosk;
  if (!library) return waiting(kiosk);
  const { step } = visit;
  if (step === "size" || step === "usage" || step === "result") {
    const present = library.plans.find((each) => keyOf(each) === visit.present);
    const view = { size: sizeStep, usage: usageStep, result: resultStep }[step];
    if (!present) return planStep(kiosk, library);
    return kiosk.ask(library, () => isPlausible(library, present)).value
      ? view(kiosk, library, present)
      : withheld(kiosk);
  }
  const views = { start: startStep, area: areaStep, plan: planStep, unit: unitStep };
  return { ...views, pin: pinStep, staff: staffStep, monthly: monthlyStep, name: nameStep }[step](kiosk, library);
}

function progress({ t, settings }: Kiosk, step: Step): unknown {
  const stages = STAGES.slice(settings.area ? 1 : 0);
  if (!stages.some(({ steps }) => steps.includes(step))) return nothing;
  return html`<ol class="progress">
    ${stages.map(({ name, steps }) => html`<li aria-current=${steps.includes(step) ? "step" : "false"}>${t(name)}</li>`)}
  </ol>`;
}

function actions(kiosk: Kiosk): unknown {
  const { t, visit } = kiosk;
  if (visit.step === "start") {
    const text = hasPin()
      ? t("スタッフ用", "Staff")
      : t("スタッフ用（暗証番号が未設定です）", "Staff (no PIN is set yet)");
    return button(text, () => kiosk.go("pin"), { kind: "quiet" });
  }
  const back = visit.step === "staff" ? nothing : button(t("戻る", "Back"), () => kiosk.back(), { kind: "back" });
  const printed =
    visit.step === "result" ? button(t("印刷する", "Print"), () => print(), { kind: "primary" }) : nothing;
  return [back, button(t("終了する", "Finish"), () => kiosk.clear()), printed];
}

function openModal(dialog?: Element): void {
  // The element joins the page only when the drawing is over.
  queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && dialog.showModal());
}

function idleWarning(kiosk: Kiosk, seconds: number): TemplateResult {
  const { t } = kiosk;
  const stay = () => {
    kiosk.secondsLeft = undefined;
    kiosk.draw();
  };
  return html`<dialog role="alertdialog" aria-labelledby="idle" ${ref(openModal)} @close=${stay} @click=${stay}>
    <div class="stack">
      <h2 id="idle">${t("まだご利用中ですか？", "Are you still there?")}</h2>
      <p role="timer">
        ${t(`あと${seconds}秒で、入力した内容をすべて消去します。`, `All that you entered will be erased in ${seconds} s.`)}
      </p>
      ${button(t("続ける", "Continue"), stay, { kind: "primary" })}${button(t("消去して終了する", "Erase and finish"), () => kiosk.clear())}
    </div>
  </dialog>`;
}

export function screen(kiosk: Kiosk): TemplateResult {
  const { t, visit, library, secondsLeft } = kiosk;
  const { logo, footer } = operator.settings;
  const other = visit.language === "ja" ? "en" : "ja";
  const switchLanguage = () => kiosk.change({ language: other, report: undefined });
  return html`<header class="no-print">
      <p class="name">
        ${logo ? logoImage(logo) : nothing}${shopName(kiosk) || t("電気料金のお見積り", "Electricity quote")}
      </p>
      ${progress(kiosk, visit.step)}
      ${button(html`<span lang=${other}>${t("English", "日本語")}</span>`, switchLanguage)}
    </header>
    ${keyed(visit.step, html`<main data-step=${library ? visit.step : "waiting"}>${content(kiosk)}</main>`)}
    <footer>
      <div class="actions no-print">${actions(kiosk)}</div>
      ${library ? priceDate(kiosk, library) : nothing} ${footer ? html`<p class="company">${t(footer)}</p>` : nothing}
    </footer>
    ${secondsLeft === undefined ? nothing : idleWarning(kiosk, secondsLeft)}`;
}
