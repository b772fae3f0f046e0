// The tools that arrive at a usage: from readings, after a missed reading, and by agreement.
import type { Label, MeteredUsage } from "denkidai/core";
import { choicesOf, list, number, only, select, tick } from "../../../shared/fields.js";
import type { Field } from "../../../shared/form-model.js";
import { label } from "../../../shared/language.js";
import { COUNT, DAYS, FORM_ONLY, MONTHS, whenAt, type Result, type Tool } from "./tool.js";

const DEMAND = label("最大需要電力", "Maximum demand");

const metered = (result: MeteredUsage): Result => ({
  working: result,
  figures: [
    [label("使用電力量", "Usage"), result.kwh, "kWh"],
    [DEMAND, result.maxDemandKw, "kW"],
  ],
});

const sizedDays = (path: string, name: Label): Field =>
  list(path, name, [
    number("/days", label("日数", "Days"), DAYS),
    number("/size", label("契約の大きさ", "Contract size"), "A・kVA・kW"),
  ]);

export const meterUsage: Tool = {
  id: "meter",
  name: label("メーターの指示数から使用量", "Usage from meter readings"),
  intro: label(
    "前回と今回の指示数（メーターの数字）から使用量を求めます。",
    "The usage between two readings of the meter.",
  ),
  rules: ["metering"],
  fields: ({ has, plan }) => [
    list(
      "/meters",
      label("メーター", "Meter"),
      [
        number("/previous", label("前回の指示数", "Previous reading")),
        number("/current", label("今回の指示数", "This reading")),
        number("/multiplier", label("乗率", "Multiplier"), "", { placeholder: "1" }),
        number("/digits", label("整数部の桁数", "Digits on the dial"), "", {
          hint: label("0に戻った場合のみ", "Only if it passed zero"),
        }),
        ...only(
          (plan.voltageClass ?? "low") !== "low",
          number("/demand", label("最大需要電力計の読み", "Demand reading")),
        ),
        ...only(
          has("metering", "recordersKeepDecimals"),
          tick("/recording", label("記録型計量器（スマートメーター）", "A recording (smart) meter")),
        ),
      ],
      {
        hint: label(
          "取り替えた場合は、取り外したものと取り付けたものを分けて入力します。",
          "If it was exchanged, enter the old and the new one.",
        ),
      },
    ),
  ],
  example: () => ({ "/meters": "1", "/meters/0/previous": "12340", "/meters/0/current": "12600" }),
  run: ({ app }, request) => metered(app.engine.meterUsage(request)),
};

const UNLIKE = `/${FORM_ONLY}/unlike`;

export const missedReading: Tool = {
  id: "missed",
  name: label("検針できなかった月の使用量", "Usage after a missed reading"),
  intro: label(
    "検針できなかった月は前回の結果で請求され、次の検針の結果で精算されます。",
    "A month without a reading is billed on the last result, and settled at the next reading.",
  ),
  rules: ["missedReading"],
  fields: () => [
    number("/previousKwh", label("前回の検針の使用量", "Usage at the last reading"), "kWh"),
    number("/previousMonths", label("前回の検針の対象", "Months it covered"), MONTHS),
    number("/kwh", label("次の検針の使用量", "Usage at the next reading"), "kWh"),
    ...whenAt(UNLIKE, [""], number("/months", label("次の検針の対象", "Months that one covers"), MONTHS)),
    tick(
      UNLIKE,
      label(
        "日数で分ける（使用開始の月や、契約の変更がある場合）",
        "Share it by days (supply began, or the contract changed)",
      ),
    ),
    ...whenAt(UNLIKE, ["true"], sizedDays("/periods", label("期間", "Period"))),
  ],
  example: () => ({ "/previousKwh": "260", "/previousMonths": "1", "/kwh": "585", "/months": "2" }),
  run: ({ app }, request) => {
    const result = app.engine.missedReading(request);
    const settled = result.settledKwh ?? [];
    const name = (n: string) => label(`精算後の使用量（${n}つ目の期間）`, `Settled usage, period ${n}`);
    return {
      working: result,
      figures: [
        ...settled.map((kwh, index) => [name(String(index + 1)), kwh, "kWh"] as const),
        [label("仮の使用量", "Billed meanwhile"), result.provisionalKwh, "kWh"],
      ],
    };
  },
};

const METHODS = {
  "previous-month": label("前月の使用量から", "From last month"),
  "same-month-last-year": label("前年同月の使用量から", "From the same month last year"),
  "previous-three-months": label("前3か月の使用量から", "From the last three months"),
  "new-meter": label("取替後のメーターから", "From the new meter"),
  "reference-meter": label("参考に付けたメーターから", "From a second meter"),
  "meter-error": label("誤差を修正する", "By correcting the error"),
  equipment: label("設備と使用時間から", "From equipment and hours"),
};
const PAST = ["previous-month", "same-month-last-year", "previous-three-months"];
const MEASURED = [...PAST, "new-meter", "reference-meter", "meter-error"];
const MEASURED_DAYS = label("その使用量の期間", "Days of that usage");
const AGREED_DAYS = label("協定する期間", "Days to agree");

export const agreedUsage: Tool = {
  id: "agreed",
  name: label("メーター故障時の使用量（協定）", "Agreed usage for a faulty meter"),
  intro: label(
    "正しく計量できなかった期間の使用量を、約款の基準で求めます。",
    "The terms' ways of arriving at a usage that was not metered soundly.",
  ),
  rules: ["agreedUsage"],
  fields: ({ has }) => [
    select("/method", label("求め方", "Method"), choicesOf(METHODS)),
    ...whenAt(
      "/method",
      MEASURED,
      number("/kwh", label("計量された使用量", "Usage as measured"), "kWh"),
      ...only(has("agreedUsage", "coversDemand"), number("/maxDemandKw", DEMAND, "kW")),
    ),
    ...[number("/measuredDays", MEASURED_DAYS, DAYS), number("/days", AGREED_DAYS, DAYS)].map((field): Field => ({
      ...field,
      when: (get) => get("/method") === "new-meter" || (PAST.includes(get("/method")) && get(UNLIKE) === ""),
    })),
    ...whenAt(
      "/method",
      PAST,
      tick(UNLIKE, label("契約の大きさに変更があった", "The contract's size changed")),
      ...whenAt(UNLIKE, ["true"], sizedDays("/measuredParts", MEASURED_DAYS), sizedDays("/parts", AGREED_DAYS)),
    ),
    ...whenAt(
      "/method",
      ["meter-error"],
      number("/errorPercent", label("誤差率", "Error"), "%", {
        signed: true,
        hint: label("多く計っていた場合はプラス", "Positive when the meter ran fast"),
      }),
    ),
    ...whenAt(
      "/method",
      ["equipment"],
      list("/loads", label("設備", "Equipment"), [
        number("/kw", label("1台の入力", "Input of one"), "kW"),
        number("/hours", label("使用時間", "Hours of use"), label("時間", "h")),
        COUNT,
      ]),
    ),
  ],
  example: () => ({
    "/kwh": "260",
    "/measuredDays": "31",
    "/days": "28",
    "/errorPercent": "4",
    "/loads": "1",
    "/loads/0/kw": "1.2",
    "/loads/0/hours": "200",
  }),
  run: ({ app }, request) => metered(app.engine.agreedUsage(request)),
};
