// A year, a ranking, a what-if and a check of one bill, each on a screen of its own.
import { html, noChange, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Store } from "../../store.js";
import type { View } from "../../view.js";
import { choice, radios } from "../../../shared/fields.js";
import { chosen } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import { basisOf, paidBasis, YEAR } from "./basis.js";
import { billCheck } from "./bill-check.js";
import { conditions, refusalNotice } from "./conditions.js";
import { contractPower, peakFields } from "./contract-power.js";
import { Page } from "./page.js";
import { rankingScreen } from "./ranking.js";
import type { Screen } from "./screen.js";
import "./view.css";
import { whatIfScreen } from "./what-if.js";
import { yearScreen } from "./year.js";

const SCREENS: Readonly<Record<string, Screen>> = { plans: rankingScreen, year: yearScreen, "what-if": whatIfScreen };

const SCREEN_FIELD = radios("/screen", label("知りたいこと", "What to show"), [
  choice("plans", "安いプラン", "Plans"),
  choice("year", "1年間", "Year"),
  choice("what-if", "もしも", "What if"),
  choice("check", "請求の確認", "Check a bill"),
]);

function overTheYear(page: Page, id: string, screen: Screen): TemplateResult {
  const basis = paidBasis(page) ?? basisOf(page);
  page.pace.bills = (id === "year" ? 1 : page.plansInArea().length) * (basis.scenario.periods?.length ?? YEAR);
  const { content, problem } = basis.problem ? { content: nothing, problem: basis.problem } : screen(page, basis);
  const power = id === "plans" && !basis.paid ? contractPower(page, basis) : undefined;
  return html`${conditions(page, basis, problem, power ? peakFields(page, basis) : [])} ${power ?? nothing}
  ${problem ? refusalNotice(page, basis, problem) : nothing} ${keyed(id, content)}`;
}

export default function createView(store: Store): View {
  const page = new Page(store);
  const render = () => {
    const id = chosen(SCREEN_FIELD, store.values("scenarios")[SCREEN_FIELD.path]);
    const screen = SCREENS[id];
    const { doing, listener } = page.pace;
    // A text box keeps what is typed by itself, so nothing needs drawing until the typing pauses.
    const waiting = screen !== undefined && doing === "typing";
    return html`<div class="mode screens no-print">${page.form("scenarios", [SCREEN_FIELD])}</div>
      <div class="stack screen" aria-busy=${waiting} @keydown=${listener} @keyup=${listener} @input=${listener}>
        ${waiting ? noChange : screen ? overTheYear(page, id, screen) : billCheck(page)}
      </div>
      <p class="working" aria-hidden="true" ?hidden=${!waiting}>${page.t("計算中…", "Working…")}</p>`;
  };
  return { render };
}
