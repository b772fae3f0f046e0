// The tools on choosing a contract: its size, capacitors, and the plans that are open.
import type { EligibilityRequest, PlanInfo, Verdict } from "denkidai/core";
import { html } from "lit";
import { choice, choicesOf, list, number, only, select, tick } from "../../../shared/fields.js";
import type { Choice, Field, FormValues } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import { AMPERES, kindFields, loadRows, siteFields, SUPPLY } from "./equipment-fields.js";
import { ownBillValues } from "./examples.js";
import { COUNT, MONTHS, whenAt, type Context, type Tool } from "./tool.js";

const OTHER_CONTRACT = number(
  "/otherContractKw",
  label("同じ場所のもう一方の契約", "The site's other contract"),
  "kW",
  { hint: label("電灯と動力をあわせて契約する場合。10Aは1kW", "With both lighting and power; 10 A is 1 kW") },
);

function methods({ has }: Context): Choice[] {
  const all = [
    [has("generatorSizing"), "generators", label("自家発電設備から", "From your generators")],
    [has("breakerSizing"), "breaker", label("主開閉器（ブレーカー）から", "From the main breaker")],
    [has("loadSizing") || has("transformerSizing"), "equipment", label("設備から", "From equipment")],
    [has("storageSizing"), "current", label("契約電流と専用回路の機器から", "From amperes and storage loads")],
  ] as const;
  return all.filter(([offered]) => offered).map(([, value, name]) => ({ value, label: name }));
}

function generatorFields({ has }: Context): Field[] {
  const backup = label("事故のとき、瞬時に切り替わるもの", "Those that take over at once after a fault");
  const shed = label("事故のとき、瞬時に遮断されるもの", "Those that are cut off at once after a fault");
  return only(
    has("generatorSizing"),
    list("/generators", label("発電設備", "Generator"), [
      number("/kw", label("定格出力", "Rated output"), "kW"),
      COUNT,
    ]),
    number("/backupKw", label("予備発電設備の定格出力", "Backup generators' output"), "kW", { hint: backup }),
    number("/shedKw", label("遮断される負荷設備の容量", "Loads that are shed"), "kW", { hint: shed }),
  );
}

export const contractSize: Tool = {
  id: "size",
  name: label("契約容量・契約電力の算定", "Contract size"),
  intro: label(
    "ブレーカーや設備から契約の大きさを求め、上限内かを確かめます。",
    "The size that a breaker or your equipment gives, and whether it is within the limit.",
  ),
  rules: ["sizing"],
  fields: (context) => [
    select("/method", label("求め方", "Method"), methods(context)),
    ...whenAt("/method", ["breaker", "current"], AMPERES),
    ...whenAt("/method", ["breaker"], SUPPLY),
    ...whenAt("/method", ["equipment"], ...siteFields(context)),
    ...whenAt("/method", ["generators"], ...generatorFields(context)),
    ...only(
      context.has("storageSizing"),
      loadRows(
        context,
        "/storageLoads",
        label("専用回路の機器（夜間蓄熱式など）", "Load on its own circuit (storage heater)"),
      ),
    ),
    ...only(context.has("eligibility", "withOtherContractBelow"), OTHER_CONTRACT),
  ],
  example: ({ plan, has }) => ({
    "/amperes": "60",
    "/supply": plan.use === "power" ? "three-phase-200" : "single-phase-3-wire",
    "/loads": "1",
    "/loads/0/watts": has("loadSizing", "totalUpTo") ? "100" : "4000",
    "/loads/0/count": "3",
    "/generators": "1",
    "/generators/0/kw": "300",
  }),
  run: ({ app }, request) => {
    const result = app.engine.contractSize(request);
    const within = result.withinLimit ? app.t("範囲内", "Within it") : app.t("超えています", "Past it");
    return {
      working: result,
      figures: [
        [label("契約容量", "Contract capacity"), result.kva, "kVA"],
        [label("契約電力", "Contract power"), result.kw, "kW"],
        [label("総容量", "Total input"), result.va, "VA"],
        [label("適用の上限", "The limit"), within, "text"],
      ],
    };
  },
};

export const capacitor: Tool = {
  id: "capacitor",
  name: label("進相用コンデンサの容量", "Capacitor guide"),
  intro: label(
    "電動機や溶接機の力率を保つために付けるコンデンサの目安です。",
    "The capacitors that keep up the power factor of motors and welders.",
  ),
  rules: ["capacitors"],
  fields: ({ terms }) => [
    select(
      "/hertz",
      label("周波数", "Frequency"),
      ["60", "50"].map((value) => ({ value, label: `${value} Hz` })),
    ),
    list("/loads", label("機器", "Machine"), kindFields(terms.capacitorKinds)),
  ],
  example: () => ({ "/loads": "1", "/loads/0/outputKw": "3.7" }),
  run: ({ app }, request) => {
    const result = app.engine.capacitor(request);
    return { working: result, figures: [[label("コンデンサの容量", "Capacitors"), result.microfarads, "µF"]] };
  },
};

const ANY = label("指定しない", "Not given");

function verdictItem({ app: { t, tariffs } }: Context, { tariff, name, eligible, reason, condition }: Verdict) {
  return html`<li data-eligible=${eligible}>
    <p>
      <span>${t(name)}</span>
      <strong>${eligible ? t("○ 対象", "✓ Open") : t("× 対象外", "× Not open")}</strong>
    </p>
    <p class="hint">${t(tariffs.find(({ id }) => id === tariff)?.name ?? tariff)}</p>
    <p class="hint">${reason ? `${reason.message} ${reason.clause}` : condition}</p>
  </li>`;
}

type Asked = Exclude<EligibilityRequest, { area: string }>;

function runEligibility(context: Context, { left, ...request }: Asked): ReturnType<Tool["run"]> {
  const { engine, tariff, tariffs, t } = context.app;
  const customer = { ...request, tariff: undefined, plan: undefined, left: left && { ...left, tariff: tariff.id } };
  const plans = tariffs
    .filter(({ id, example }) => id === tariff.id || !example)
    .flatMap(({ id, plans: all }) => {
      const local = all.filter(({ area }) => area === context.plan.area).map((plan) => plan.id);
      const verdicts = local.length > 0 ? engine.eligibility({ ...customer, tariff: id }).plans : [];
      return verdicts.filter(({ plan }) => local.includes(plan));
    });
  const open = plans.filter(({ eligible }) => eligible);
  const ordered = [...open, ...plans.filter(({ eligible }) => !eligible)];
  return {
    figures: [
      [label("対象になるプラン", "Plans open to you"), `${String(open.length)} / ${String(plans.length)}`, "text"],
    ],
    content: html`<h2>${t("このエリアのプラン", "The plans of this area")}</h2>
      <ul class="steps">
        ${ordered.map((verdict) => verdictItem(context, verdict))}
      </ul>`,
  };
}

function sizesIn(bill: FormValues, { needs }: PlanInfo): FormValues {
  const asked = needs.filter(({ level }) => level !== "further").map(({ field }) => `/${field.replace(".", "/")}`);
  const isSize = ([path]: [string, string]) => asked.includes(path) && /^\/contract\/(amperes|kva|kw)$/.test(path);
  return Object.fromEntries(Object.entries(bill).filter(isSize));
}

export const eligibility: Tool = {
  id: "eligibility",
  name: label("契約できるプラン", "Plans you can have"),
  intro: label(
    "条件に合うプランと、合わないプランの理由を示します。空欄の条件では除外しません。",
    "Which plans are open to you, and why the others are not. An empty field excludes nothing.",
  ),
  rules: [],
  fields: () => [
    select(
      "/voltageClass",
      label("電圧", "Voltage"),
      choicesOf({
        "": ANY,
        low: label("低圧（家庭・商店）", "Low (homes, shops)"),
        high: label("高圧", "High"),
        "extra-high": label("特別高圧", "Extra-high"),
      }),
    ),
    select(
      "/use",
      label("用途", "Use"),
      choicesOf({
        "": ANY,
        lighting: label("電灯・小型機器あり", "Lamps and appliances"),
        power: label("動力のみ", "Motive power only"),
      }),
    ),
    select(
      "/purpose",
      label("使い方", "Kind of supply"),
      choicesOf({
        "": ANY,
        general: label("常時使用", "Ordinary"),
        temporary: label("臨時", "Temporary"),
        standby: label("自家発補給", "Standby"),
        "last-resort": label("最終保障", "Last resort"),
      }),
    ),
    number("/contract/amperes", label("契約電流", "Contract amperes"), "A"),
    number("/contract/kva", label("契約容量", "Contract capacity"), "kVA"),
    number("/contract/kw", label("契約電力", "Contract power"), "kW"),
  ],
  further: ({ app }) => [
    number("/contract/voltage", label("供給電圧", "Supply voltage"), "V"),
    number("/contract/standby/kw", label("自家発補給電力", "Standby supply"), "kW"),
    OTHER_CONTRACT,
    number("/totalVa", label("電灯・小型機器の総容量", "Input of all lamps and appliances"), "VA"),
    number("/months", label("使用する期間", "How long it is wanted"), MONTHS),
    select("/left/plan", label("最近やめたプラン", "A plan you left"), [
      choice("", "なし", "None"),
      ...app.tariff.plans.map(({ id, name }) => ({ value: id, label: name })),
    ]),
    ...whenAt(
      "/left/plan",
      app.tariff.plans.map(({ id }) => id),
      number("/left/monthsAgo", label("やめてからの期間", "Time since leaving"), MONTHS),
    ),
    tick("/seasonal", label("毎年、同じ時期にくり返し使う", "It is wanted again every year")),
  ],
  example: ({ app, plan }) => ({
    "/voltageClass": plan.voltageClass ?? "low",
    "/purpose": plan.purpose,
    ...sizesIn(app.values("bill"), plan),
  }),
  own: ({ app, plan }) => sizesIn(ownBillValues(app), plan),
  run: runEligibility,
};
