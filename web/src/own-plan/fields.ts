// The questions of the form. Where it can, a field's path is that of its value inside the plan.
import { AREAS } from "../shared/areas.js";
import type { Choice, Field, FormValues } from "../shared/form.js";
import { label, type Translate } from "../shared/language.js";
import type { Lender } from "./lenders.js";

export const NO_ADJUSTMENT = "none";
export const BLOCKS = "/energy/blocks";
export const BANDS = "/timeBands/list";

const YEN = label("円", "yen");
const PER_KWH = label("円/kWh", "yen/kWh");
const choice = (value: string, ja: string, en: string): Choice => ({ value, label: label(ja, en) });

const BASIC_KINDS = [
  choice("10A", "アンペア（10Aあたり）", "By amperes (per 10 A)"),
  choice("minimum", "最低料金（最初の○kWhまで）", "Minimum charge for the first kWh"),
  choice("kVA", "契約容量（1kVAあたり）", "Per kVA"),
  choice("kW", "契約電力（1kWあたり）", "Per kW"),
  choice("contract", "定額（1契約あたり）", "Fixed, per contract"),
  choice("none", "基本料金なし", "No basic charge"),
];

const BASIC_LABELS: Record<string, [string, string] | undefined> = {
  "10A": ["基本料金（10Aあたり）", "Basic charge per 10 A"],
  minimum: ["最低料金", "Minimum charge"],
  kVA: ["基本料金（1kVAあたり）", "Basic charge per kVA"],
  kW: ["基本料金（1kWあたり）", "Basic charge per kW"],
  contract: ["基本料金", "Basic charge"],
};

const HALF_HOURS = Array.from({ length: 49 }, (_, slot) => {
  const time = `${String(Math.floor(slot / 2)).padStart(2, "0")}:${slot % 2 ? "30" : "00"}`;
  return { value: time, label: time };
});

export const DEFAULTS: FormValues = {
  "/kind": "10A",
  "/halved": "true",
  [BLOCKS]: "2",
  [`${BLOCKS}/0/upTo`]: "120",
  [`${BLOCKS}/1/upTo`]: "300",
  [BANDS]: "1",
  [`${BANDS}/0/from`]: "23:00",
  [`${BANDS}/0/to`]: "07:00",
};

export interface Section {
  id: "plan" | "basic" | "energy" | "adjustment" | "further";
  title: string;
  fields: Field[];
}

function planFields(): Field[] {
  const areas = Object.entries(AREAS).map(([value, name]) => ({ value, label: name }));
  return [
    { kind: "text", path: "/name", label: label("プラン名", "Plan name"), placeholder: label("マイプラン", "My plan") },
    { kind: "select", path: "/area", label: label("エリア", "Area"), choices: areas },
  ];
}

function basicFields(kind: string): Field[] {
  const name = BASIC_LABELS[kind];
  const fields: Field[] = [
    { kind: "select", path: "/kind", label: label("料金の決まり方", "How it is set"), choices: BASIC_KINDS },
  ];
  const hint = kind === "10A" ? label("30Aで900円なら 300", "If 30 A costs 900 yen, type 300") : undefined;
  if (name) fields.push({ kind: "number", path: "/basic/price", label: label(...name), unit: YEN, hint });
  if (kind !== "minimum") return fields;
  const covers = label("最低料金に含まれる使用量", "Usage that it covers");
  return [...fields, { kind: "number", path: "/basic/coversKwh", label: covers, unit: "kWh" }];
}

function blockFields(values: FormValues): Field[] {
  const single = values[BLOCKS] === "0";
  const last = single ? label("単価", "Price") : label("それをこえる分の単価", "Price above that");
  return [
    {
      kind: "rows",
      path: BLOCKS,
      label: label("段階", "Block"),
      hint: label("単価が一律のプランは、段階をすべて削除します。", "For a single price, remove every block."),
      max: 9,
      fields: [
        { kind: "number", path: "/upTo", label: label("使用量", "Up to"), unit: label("kWhまで", "kWh") },
        { kind: "number", path: "/price", label: label("単価", "Price"), unit: PER_KWH },
      ],
    },
    { kind: "number", path: "/rest", label: last, unit: PER_KWH },
  ];
}

function bandFields(): Field[] {
  const days = [
    choice("all", "毎日", "Every day"),
    choice("working", "平日", "Working days"),
    choice("off", "土日祝", "Weekends and holidays"),
  ];
  const summer = label("夏季の単価", "Summer price");
  const optional = label("7〜9月がちがう場合", "If July to September differ");
  return [
    {
      kind: "rows",
      path: BANDS,
      label: label("時間帯", "Band"),
      hint: label("夜間は 23:00 から 07:00 のように、日をまたげます。", "A band may cross midnight: 23:00 to 07:00."),
      max: 7,
      fields: [
        { kind: "select", path: "/from", label: label("開始", "From"), choices: HALF_HOURS.slice(0, -1) },
        { kind: "select", path: "/to", label: label("終了", "To"), choices: HALF_HOURS.slice(1) },
        { kind: "select", path: "/days", label: label("曜日", "Days"), choices: days },
        { kind: "number", path: "/price", label: label("単価", "Price"), unit: PER_KWH },
        { kind: "number", path: "/summer", label: summer, unit: PER_KWH, hint: optional },
      ],
    },
    { kind: "number", path: "/rest", label: label("それ以外の時間の単価", "Price at other times"), unit: PER_KWH },
  ];
}

function energyFields(values: FormValues): Field[] {
  if (values["/kind"] === "minimum") return blockFields(values);
  const choices = [choice("blocks", "使用量", "Usage"), choice("bands", "時間帯", "Time of day")];
  return [
    { kind: "radios", path: "/shape", label: label("単価の決まり方", "Priced by"), choices },
    ...(values["/shape"] === "bands" ? bandFields() : blockFields(values)),
  ];
}

function adjustmentFields(t: Translate, lenders: readonly Lender[]): Field[] {
  const companies = lenders.map(({ reference, tariff }) => ({ value: reference, label: t(tariff.name) }));
  return [
    {
      kind: "select",
      path: "/follows",
      label: label("どの会社と同じ調整単価か", "Whose adjustment it follows"),
      hint: label(
        "多くのプランは、エリアの大手電力会社と同じです。独自の調整額があるプランは、試算の画面で検針票の単価を入力してください。",
        "Most plans follow the area's incumbent. If yours has its own, type the unit from your bill on the bill page.",
      ),
      choices: [...companies, choice(NO_ADJUSTMENT, "燃料費調整なし", "No fuel adjustment")],
    },
    {
      kind: "radios",
      path: "/cap",
      label: label("燃料価格の上限", "Cap on fuel prices"),
      hint: label("自由料金のプランの多くには、上限がありません。", "Most free-market plans have none."),
      choices: [choice("none", "上限なし", "No cap"), choice("same", "上限あり", "Capped")],
      when: (get) => get("/follows") !== NO_ADJUSTMENT,
    },
  ];
}

function furtherFields(kind: string): Field[] {
  const flat: Field[] = [
    {
      kind: "number",
      path: "/basic/flat/upTo",
      label: label("基本料金が定額の範囲", "Size with a flat charge"),
      unit: label(`${kind}まで`, kind),
    },
    { kind: "number", path: "/basic/flat/price", label: label("その定額", "That flat charge"), unit: YEN },
  ];
  const basic: Field[] = [
    {
      kind: "checkbox",
      path: "/halved",
      label: label("使用量が0の月は基本料金が半額", "No use halves the basic charge"),
    },
    { kind: "checkbox", path: "/daily", label: label("基本料金は1日あたりの額", "The basic charge is per day") },
  ];
  return [
    ...(kind === "kVA" || kind === "kW" ? flat : []),
    ...(kind === "minimum" || kind === "none" ? [] : basic),
    { kind: "number", path: "/minimum/amount", label: label("最低月額料金", "Monthly minimum"), unit: YEN },
    { kind: "number", path: "/discounts/fixed/amount", label: label("毎月の割引額", "Monthly discount"), unit: YEN },
    {
      kind: "number",
      path: "/discounts/percentage/share",
      label: label("割引率", "Percentage discount"),
      unit: "%",
      hint: label("基本料金と電力量料金に対して", "Of the basic and energy charges"),
    },
    {
      kind: "date",
      path: "/versions/0/from",
      label: label("この単価の適用開始日", "First day of these prices"),
      hint: label("空欄なら、過去の月もこの単価で計算します。", "If empty, earlier months are billed at them too."),
    },
  ];
}

export function sections(t: Translate, values: FormValues, lenders: readonly Lender[]): Section[] {
  const kind = values["/kind"] ?? "";
  return [
    { id: "plan", title: t("プラン", "Plan"), fields: planFields() },
    { id: "basic", title: t("基本料金・最低料金", "Basic or minimum charge"), fields: basicFields(kind) },
    { id: "energy", title: t("電力量料金", "Energy charge"), fields: energyFields(values) },
    { id: "adjustment", title: t("燃料費調整", "Fuel adjustment"), fields: adjustmentFields(t, lenders) },
    { id: "further", title: t("割引・その他の条件", "Discounts and further options"), fields: furtherFields(kind) },
  ];
}
