// The monthly update form behind the PIN, with a pad for a machine that has no keyboard.
import { html, type TemplateResult } from "lit";
import type { FormContext } from "../shared/price-update/context.js";
import type { Kiosk } from "./kiosk.js";
import { openLibrary, type Library } from "./library.js";
import { heading, numberPad } from "./parts.js";
import { watchedPlans } from "./price-date.js";
import { addUpdate } from "./updates.js";

const FIGURES = ".update-form input[type=text]";

function contextOf(kiosk: Kiosk, library: Library): FormContext {
  const { t, today, visit } = kiosk;
  const watched = watchedPlans(kiosk, library);
  return {
    t,
    today,
    engine: library.engine,
    plans: library.plans,
    usual: watched.find(({ plan }) => plan.area === "tokyo") ?? watched[0],
    scratch: async () => (await openLibrary(library.updates, t.language)).engine,
    confirmText: t("この内容で更新する", "Update the kiosk"),
    confirm: async (file, name) => {
      const stored = await addUpdate(kiosk, library, { name, text: JSON.stringify(file) });
      if (stored && kiosk.visit === visit) kiosk.change({ step: "staff", trail: ["start"] });
      return stored;
    },
    redraw: () => kiosk.draw(),
  };
}

/** The pad types into the figure that was touched last, as a keyboard would. */
function keys(kiosk: Kiosk, context: FormContext): TemplateResult {
  const { t, visit } = kiosk;
  const { monthly } = visit;
  const target = () =>
    document.querySelector<HTMLInputElement>(`${FIGURES}[data-path="${visit.figure}"]`) ??
    document.querySelector<HTMLInputElement>(FIGURES);
  const type = (edit: (text: string) => string) => {
    const input = target();
    if (!input) return;
    input.value = edit(input.value);
    input.dispatchEvent(new Event("input"));
    input.focus();
  };
  return numberPad(t, {
    maxLength: 9,
    kind: "signed",
    onEdit: type,
    done: { text: t("変更内容を確認する", "Preview the change"), act: () => void monthly.check(context) },
  });
}

export function monthlyStep(kiosk: Kiosk, library: Library): TemplateResult {
  const { t, visit } = kiosk;
  const context = contextOf(kiosk, library);
  const remember = ({ target }: Event) => {
    if (target instanceof HTMLInputElement && target.matches(FIGURES)) visit.figure = target.dataset.path;
  };
  const hint = visit.monthly.previewing
    ? t(
        "まだ更新していません。お知らせの数字と見比べてください。",
        "Nothing has changed yet. Compare this with the notice.",
      )
    : t("電力会社の「燃料費調整のお知らせ」の数字を入力します。", "Type the figures from the utility's notice.");
  return html`${heading(t("毎月の単価更新", "Monthly price update"), hint)}
    <div class="stack">
      <div class="stack report" aria-live="polite" aria-busy=${visit.busy}>${visit.report}</div>
      <div @focusin=${remember}>${visit.monthly.render(context, keys(kiosk, context))}</div>
    </div>`;
}
