// Turns the example sign-up page, which is that of a fictional retailer, into the page of this one.
import { AREAS } from "../../areas.js";
import { pricesAreOutdated, todayInJapan } from "../../dates.js";
import type { Engine } from "../../engine.js";
import type { PlanInfo, TariffInfo } from "../../types/catalog.js";
import { escaped, replaced, wordsIn } from "./html.js";
import { addressOf, type Retailer } from "./retailer.js";

const isQuoted = (plan: PlanInfo): boolean =>
  plan.priced && !plan.closed && plan.purpose === "general" && !pricesAreOutdated(plan, todayInJapan());

/** The plans of the area's former utility that are of the same kind, with the most common one first. */
function presentPlans(tariffs: TariffInfo[], { area, voltageClass }: PlanInfo): string {
  const incumbent = tariffs.find((tariff) => tariff.incumbent && tariff.area === area);
  const others = incumbent?.plans.filter((plan) => isQuoted(plan) && plan.voltageClass === voltageClass) ?? [];
  return others
    .toSorted((first, second) => Number(second.id === incumbent?.incumbent) - Number(first.id === incumbent?.incumbent))
    .map(({ id }) => `${incumbent?.id}/${id}`)
    .join(" ");
}

const attributes = (values: Record<string, string>): string =>
  Object.entries(values)
    .map(([name, value]) => `${name}="${escaped(value)}"`)
    .join(" ");

/** Without a plan to quote, the page stays the fictional retailer's. */
export function signUpPage(page: string, engine: Engine, { settings, own, logo }: Retailer): string {
  const { tariffs } = engine.tariffs();
  const plans = own.flatMap((tariff) => tariff.plans.filter(isQuoted).map((plan) => ({ tariff, plan })));
  const areas = Object.entries(AREAS).filter(([area]) => plans.some(({ plan }) => plan.area === area));
  const { defaultPlan, apply, footer, language } = settings;
  const first =
    plans.find(({ tariff, plan }) => tariff.id === defaultPlan?.tariff && plan.id === defaultPlan.plan) ?? plans[0];
  if (!first) return page;
  const words = (text: Parameters<typeof wordsIn>[1]) => escaped(wordsIn(settings, text));
  const choice = (each: typeof first) => {
    const { tariff, plan } = each;
    const data = { value: plan.id, "data-tariff": tariff.id, "data-compare-with": presentPlans(tariffs, plan) };
    const radio = `<input type="radio" name="plan" ${attributes(data)}${each === first ? " checked" : ""} />`;
    const area = areas.length > 1 ? `（${AREAS[plan.area].ja}エリア）` : "";
    return `<label>${radio}<span><strong>${words(plan.name)}${area}</strong>${words(plan.condition ?? "")}</span></label>`;
  };
  const quoted = { tariff: first.tariff.id, plan: first.plan.id, "compare-with": presentPlans(tariffs, first.plan) };
  const image = logo ? `<img src="../own/${addressOf(logo.name)}" alt="" />` : "";
  const parts = {
    title: `<title>電気料金のお見積り｜${words(settings.name)}</title>`,
    header: `${apply ? "" : '<p class="sample">見本のページです。入力内容はどこにも送信されません。</p>'}
      <p class="brand">${image}${words(settings.name)}</p>`,
    plans: areas.flatMap(([area]) => plans.filter(({ plan }) => plan.area === area).map(choice)).join("\n"),
    language: `<input type="checkbox" id="english"${language === "en" ? " checked" : ""} />`,
    quote: `<denkidai-quote name="quote" ${attributes(quoted)}><p>料金の試算を表示できません。</p></denkidai-quote>`,
    ...(apply && { apply: `<a class="apply" href="${escaped(apply)}">お申し込みへ進む</a>` }),
    footer: footer ? `<footer>${words(footer)}</footer>` : "",
  };
  return Object.entries(parts).reduce(
    (text, [name, content]) => replaced(text, new RegExp(`<!-- ${name} -->[^]*<!-- /${name} -->`), content),
    page,
  );
}
