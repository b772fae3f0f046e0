// The questions of the form, but for those on the energy charge. Their paths are what saved inputs and links hold.
import { AREAS, pricesAreOutdated } from "denkidai/core";
import {
  checks,
  choice,
  choicesOf,
  day,
  list,
  number,
  radios,
  select,
  textLine,
  tick,
  YEN,
} from "../../../shared/fields.js";
import type { Field, FormValues } from "../../../shared/form-model.js";
import { label, type Translate } from "../../../shared/language.js";
import { AMPERES, CHARGES, hasLimitsByKw, MOST_ROWS, textAt } from "./answers.js";
import { energyFields, energyPrices } from "./energy-fields.js";
import { ANNOUNCED, NO_ADJUSTMENT, SAME_ADJUSTMENT, type FollowedPlan } from "./followed-plans.js";
import { highVoltageFields, VOLTAGE_FIELD, voltageOf } from "./high-voltage.js";
import { OFFER_FIELDS } from "./offers.js";
import { extrasOf, type Listed, type Start } from "./start.js";

const BASIC_KINDS = [
  choice("10A", "アンペア（10Aあたり）", "By amperes (per 10 A)"),
  choice("amperes", "アンペアごとの表", "A table of amperes"),
  choice("minimum", "最低料金（最初の○kWhまで）", "Minimum charge for the first kWh"),
  choice("kVA", "契約容量（kVA）", "By kVA"),
  choice("kW", "契約電力（kW）", "By kW"),
  choice("contract", "定額（1契約あたり）", "Fixed, per contract"),
  choice("none", "基本料金なし", "No basic charge"),
];

const CHARGE_UNITS = [
  choice("kWh", "1kWhあたり", "Per kWh"),
  choice("10A", "10Aあたり", "Per 10 A"),
  choice("kVA", "1kVAあたり", "Per kVA"),
  choice("kW", "1kWあたり", "Per kW"),
  choice("contract", "1契約あたり", "Per contract"),
];

export interface Section {
  id: "plan" | "basic" | "energy" | "adjustment" | "charges" | "further";
  title: string;
  fields: Field[];
}

/** What the questions depend on. */
export interface Setting {
  t: Translate;
  today: string;
  values: FormValues;
  listed: readonly Listed[];
  followable: readonly FollowedPlan[];
  start: Start | undefined;
}

const yenField = (path: string, ja: string, en: string): Field => number(path, label(ja, en), YEN);

function planFields({ t, today, listed }: Setting): Field[] {
  const plans = listed.map(({ reference, tariff, plan }) => ({
    value: reference,
    label: t(plan.name) + (pricesAreOutdated(plan, today) ? t("［旧単価］", " [old prices]") : ""),
    group: t(tariff.company),
  }));
  return [
    select("/area", label("エリア", "Area"), choicesOf(AREAS)),
    select(
      "/base",
      label("もとにするプラン", "Start from a plan"),
      [choice("", "選ばずに一から入力", "None: type it all"), ...plans],
      {
        hint: label(
          "近いプランを選ぶと、違う単価を直すだけで済みます。",
          "Choose the nearest, and change only the prices that differ.",
        ),
      },
    ),
    textLine("/name", label("プラン名", "Plan name"), { placeholder: label("マイプラン", "My plan") }),
    VOLTAGE_FIELD,
  ];
}

function sizedFields(values: FormValues, unit: string): Field[] {
  const optional = label("なければ空欄", "If there is one");
  const upTo = textAt(values, "/basic/flat/upTo");
  const each = upTo
    ? yenField("/basic/price", `それをこえる1${unit}あたり`, `Each ${unit} above that`)
    : yenField("/basic/price", `基本料金（1${unit}あたり）`, `Basic charge per ${unit}`);
  const smaller: Field[] = [
    number(
      "/basic/flat/smaller/upTo",
      label("より小さい定額の範囲", "Smaller flat charge up to"),
      label(`${unit}まで`, unit),
      { placeholder: optional },
    ),
    {
      ...yenField("/basic/flat/smaller/price", "その範囲の定額", "That smaller charge"),
      placeholder: optional,
    } as Field,
  ];
  return [
    number("/basic/flat/upTo", label("定額の範囲", "Flat charge up to"), label(`${unit}まで`, unit), {
      placeholder: optional,
    }),
    { ...yenField("/basic/flat/price", "その定額", "That flat charge"), placeholder: optional } as Field,
    {
      ...each,
      hint: upTo
        ? label("ご契約が定額の範囲内なら、空欄でかまいません", "Leave it empty if your contract is within it")
        : undefined,
    },
    ...(upTo ? smaller : []),
  ];
}

function basicFields({ values }: Setting): Field[] {
  const price = "/basic/price";
  const covers = label("最低料金に含まれる使用量", "Usage that it covers");
  const byKind: Record<string, Field[] | undefined> = {
    "10A": [
      {
        ...yenField(price, "基本料金（10Aあたり）", "Basic charge per 10 A"),
        hint: label("30Aで900円なら 300", "If 30 A costs 900 yen, type 300"),
      },
    ],
    amperes: AMPERES.map((size) => yenField(`/basic/table/${size}`, `${size}A`, `${size} A`)),
    minimum: [yenField(price, "最低料金", "Minimum charge"), number("/basic/coversKwh", covers, "kWh")],
    kVA: sizedFields(values, "kVA"),
    kW:
      voltageOf(values) === "low"
        ? sizedFields(values, "kW")
        : [yenField(price, "基本料金（1kWあたり）", "Basic charge per kW")],
    contract: [yenField(price, "基本料金", "Basic charge")],
  };
  const kind = select("/kind", label("料金の決まり方", "How it is set"), BASIC_KINDS, {
    hint:
      values["/kind"] === "kW" && voltageOf(values) === "low"
        ? label("50kW以上のご契約は、上の「電圧」で高圧を選んでください。", "From 50 kW, choose high voltage above.")
        : undefined,
  });
  const daily = (field: Field) =>
    values["/daily"] && "unit" in field && field.unit === YEN ? { ...field, unit: label("円/日", "yen/day") } : field;
  return [kind, ...(byKind[values["/kind"] ?? ""] ?? []).map(daily), ...highVoltageFields(values)];
}

function energySection({ t, values, start }: Setting): Field[] {
  const perKw = tick(
    "/limitsPerKw",
    label("段階の使用量は、契約電力1kWあたり", "The blocks' kWh are for each kW of the contract"),
    { when: () => hasLimitsByKw(values) },
  );
  if (!start) return [...energyFields(t, values), perKw];
  const name = label("時間帯・季節・段階も変える", "Change the bands, seasons or blocks too");
  const toggle = tick("/layout", name);
  return [toggle, ...(values["/layout"] ? energyFields(t, values) : energyPrices(t, values, start.values)), perKw];
}

function adjustmentFields({ values, followable, start }: Setting): Field[] {
  const companies = followable.map(({ reference, name = "" }) => ({ value: reference, label: name }));
  const announced = choice(ANNOUNCED, "独自の単価（毎月入力する）", "Its own, entered each month");
  const same = start ? [choice(SAME_ADJUSTMENT, "もとのプランと同じ", "As the plan you started from")] : [];
  return [
    select(
      "/follows",
      label("どの会社と同じ調整単価か", "Whose adjustment it follows"),
      [...same, ...companies, announced, choice(NO_ADJUSTMENT, "燃料費調整なし", "No fuel adjustment")],
      {
        hint: label(
          "多くのプランは、エリアの大手電力会社と同じです。「独自の単価」では、試算の画面で検針票の単価を入力します。",
          "Most plans follow the area's incumbent. If yours has its own, the bill page asks for the unit price on your bill.",
        ),
      },
    ),
    radios(
      "/cap",
      label("燃料価格の上限", "Cap on fuel prices"),
      [
        choice("none", "上限なし", "No cap"),
        choice("same", "上限あり", "Capped"),
        choice("unknown", "わからない", "Not sure"),
      ],
      {
        hint: label(
          "自由料金のプランの多くには、上限がありません。「わからない」は、金額に幅を付けて試算します。",
          "Most free-market plans have none. If you are not sure, the estimate gets a range.",
        ),
        when: (get) =>
          voltageOf(values) === "low" && ![NO_ADJUSTMENT, SAME_ADJUSTMENT, ANNOUNCED].includes(get("/follows")),
      },
    ),
  ];
}

const CHARGE_ROWS = list(
  CHARGES,
  label("料金項目", "Further charge"),
  [
    textLine("/name", label("名前", "Name")),
    select("/per", label("単位", "Charged"), CHARGE_UNITS),
    number("/price", label("単価", "Price"), YEN, { signed: true }),
  ],
  {
    hint: label(
      "容量拠出金相当額、電源調達調整費、託送料金相当額など",
      "Such as a capacity, procurement or wheeling charge",
    ),
    max: MOST_ROWS[CHARGES],
  },
);

function keptFields({ start }: Setting): Field[] {
  const choices = extrasOf(start?.rules ?? {}).map(({ key, extra }) => ({ value: key, label: extra.name }));
  const name = label("もとのプランから引き継ぐもの", "Kept from the plan you started from");
  return choices.length > 0 ? [checks("/kept", name, choices)] : [];
}

function furtherFields({ values }: Setting): Field[] {
  const kind = values["/kind"];
  const basic: Field[] = [
    tick("/halved", label("使用量が0の月は基本料金が半額", "No use halves the basic charge")),
    tick("/daily", label("基本料金は1日あたりの額", "The basic charge is per day")),
  ];
  const uses = [choice("", "電灯（ご家庭・店舗）", "Lighting"), choice("power", "動力（三相）", "Three-phase power")];
  const use = radios("/use", label("契約の種類", "Kind of supply"), uses);
  return [
    ...(kind === "kW" && voltageOf(values) === "low" ? [use] : []),
    ...(kind === "minimum" || kind === "none" ? [] : basic),
    ...(kind === "10A" || kind === "amperes"
      ? [yenField("/basic/pricePerKva", "kVA契約の基本料金（1kVAあたり）", "Basic charge per kVA, if offered")]
      : []),
    yenField("/minimum/amount", "最低月額料金", "Monthly minimum"),
    yenField("/discounts/fixed/amount", "毎月の割引額", "Monthly discount"),
    number("/discounts/percentage/share", label("割引率", "Percentage discount"), "%", {
      hint: label("基本料金と電力量料金に対して", "Of the basic and energy charges"),
    }),
    ...OFFER_FIELDS,
    day("/versions/0/from", label("この単価の適用開始日", "First day of these prices"), {
      hint: label("空欄なら、過去の月もこの単価で計算します。", "If empty, earlier months are billed at them too."),
    }),
  ];
}

/** Beside a price that was changed stands what it was; one that is still an old plan's says so. */
function withOrigin({ t, values, start }: Setting, field: Field): Field {
  const first = start?.values[field.path];
  if (!start || !first || field.kind !== "number" || !isPrice(field.path)) return field;
  if (textAt(values, field.path) !== first) return { ...field, hint: t(`変更前 ${first}`, `Was ${first}`) };
  return start.stale ? { ...field, hint: t("旧単価のままです", "Still the old price") } : field;
}

export const isPrice = (path: string): boolean => /\/(price|rest)(-.+)?$|\/amount$|\/table\/\d+$/.test(path);

export function sections(setting: Setting): Section[] {
  const { t } = setting;
  const all: Section[] = [
    { id: "plan", title: t("プラン", "Plan"), fields: planFields(setting) },
    { id: "basic", title: t("基本料金・最低料金", "Basic or minimum charge"), fields: basicFields(setting) },
    { id: "energy", title: t("電力量料金", "Energy charge"), fields: energySection(setting) },
    { id: "adjustment", title: t("燃料費調整", "Fuel adjustment"), fields: adjustmentFields(setting) },
    { id: "charges", title: t("そのほかの料金", "Further charges"), fields: [CHARGE_ROWS, ...keptFields(setting)] },
    { id: "further", title: t("割引・その他の条件", "Discounts and further options"), fields: furtherFields(setting) },
  ];
  return all.map((section) => ({ ...section, fields: section.fields.map((field) => withOrigin(setting, field)) }));
}
