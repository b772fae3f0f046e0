// The tool for construction contributions and temporary works.
import type { Label, WorkKind } from "denkidai/core";
import { day, list, number, only, select, tick, YEN } from "../../../shared/fields.js";
import { pathKey, type Field, type FormValues } from "../../../shared/form-model.js";
import { decimal } from "../../../shared/format.js";
import { label } from "../../../shared/language.js";
import { DISASTER_FIELDS, whenAt, type Context, type Tool } from "./tool.js";

const metres = (path: string, name: Label, hint?: Label) => number(path, name, "m", { hint });
const byLength = ({ has }: Context) => has("lengthContribution") || has("capacityContribution");

const lengths = (base: string, ja = "", en = ""): Field[] => [
  metres(`${base}/overheadM`, label(`架空線の長さ${ja}`, `Overhead line${en}`)),
  metres(`${base}/undergroundM`, label(`地中線の長さ${ja}`, `Underground line${en}`)),
];

function kindFields({ id, items, byUse, waiverCondition }: WorkKind): Field[] {
  const waivable = label("災害による免除の条件にあてはまる", "It meets the condition for a waiver after a disaster");
  return whenAt(
    "/kind",
    [id],
    ...items.map((item) => number(`/${pathKey(item.id)}`, item.name, YEN)),
    ...only(
      byUse,
      number("/used", label("使う回線・孔の数", "Circuits or ducts used")),
      number("/built", label("施設された回線・孔の数", "Circuits or ducts built")),
      number("/spare", label("予備の孔の数", "Spare ducts")),
    ),
    ...only(waiverCondition, tick("/asBefore", waivable, { hint: waiverCondition })),
  );
}

function workRows({ terms }: Context): Field {
  const choices = terms.workKinds.map(({ id, name }) => ({ value: id, label: name }));
  return list(
    "/works",
    label("実費による工事", "Work charged by cost"),
    [select("/kind", label("工事の種類", "Kind of work"), choices), ...terms.workKinds.flatMap(kindFields)],
    { hint: label("事業者から示された金額を入力します。", "Enter the amounts that you were quoted.") },
  );
}

function lineOptions({ has }: Context): Field[] {
  const apart = label("上の長さとは別に", "Apart from the lengths above");
  return [
    metres("/restrungM", label("地中線の張替え", "Underground line restrung"), apart),
    ...only(
      has("capacityContribution"),
      metres("/poleM", label("電柱による架空線", "Overhead line on poles"), apart),
      metres("/sharedSupportM", label("同じ支持物に架ける予備線", "Reserve line on the same supports"), apart),
      tick("/fullCost", label("全額を負担する（予備供給設備など）", "Paid in full, as for a reserve line")),
    ),
    ...only(
      has("lengthContribution"),
      metres("/restrungOverheadM", label("架空線の張替え・添架", "Overhead line restrung"), apart),
      number("/customers", label("共同で申し込む人数", "Customers applying jointly")),
      ...lengths("/wishedDesign", "（希望する設計）", ", as you ask for it"),
      tick("/fullCost", label("無償の長さを差し引かない", "Without the free length")),
      ...only(
        has("lengthContribution", "estateShare"),
        tick("/estate", label("分譲地の共同申込み", "A joint application for a housing estate")),
      ),
      list("/shared", label("同時申込みで共用する部分", "Line shared with other applicants"), [
        ...lengths(""),
        number("/customers", label("共用する人数", "Customers sharing it")),
      ]),
    ),
  ];
}

const SETTLEMENT_FIELDS: Field[] = [
  ...lengths("/settlement/designed", "（当初の設計）", ", as designed"),
  day("/settlement/dedicated/from", label("専用設備を使い始めた日", "Dedicated facility in use from")),
  day("/settlement/dedicated/to", label("専用でなくなった日", "Passed into general use on")),
];

export const construction: Tool = {
  id: "construction",
  name: label("工事費負担金・臨時工事費", "Construction charges"),
  intro: label(
    "電線を新たに引くときなどに、お客さまが負担する工事費です。",
    "What you pay when new line or other works are needed.",
  ),
  rules: ["lengthContribution", "capacityContribution", "works"],
  fields: (context) => [
    ...only(
      context.has("capacityContribution"),
      select(
        "/voltage",
        label("供給電圧", "Supply voltage"),
        context.terms.voltages.map((volts) => ({ value: String(volts), label: `${decimal(volts)} V` })),
      ),
      number("/addedKw", label("新設・増加する契約電力", "Contract power added"), "kW"),
    ),
    ...only(byLength(context), ...lengths("")),
    ...only(context.has("works"), workRows(context)),
  ],
  further: (context) => [
    ...only(byLength(context), ...lineOptions(context)),
    ...only(context.has("disasterRelief"), ...DISASTER_FIELDS),
    number("/settlement/paid", label("支払い済みの額", "Already paid"), YEN, {
      hint: label("工事の後に精算する場合", "To settle after the work"),
    }),
    ...only(context.has("worksSettlement"), ...SETTLEMENT_FIELDS),
  ],
  example: (context): FormValues =>
    byLength(context)
      ? { "/addedKw": "2000", "/overheadM": "1250" }
      : { "/works": "1", [`/works/0/${pathKey(context.terms.workKinds[0]?.items[0]?.id ?? "")}`]: "100000" },
  run: ({ app }, request) => {
    const result = app.engine.construction(request);
    return {
      working: result,
      sum: result.total,
      figures: [
        [label("お客さまの負担額", "You pay"), result.total, "yen"],
        [label("事業者の負担前の工事費", "Cost before the supplier's share"), result.lineCost, "yen"],
      ],
    };
  },
};
