// The reader's guesses and questions, as form fields.
import type { Guess, SupplyPoint, UsageReading } from "denkidai/core";
import { choice, number, select, yearMonth } from "../../../shared/fields.js";
import type { Choice, Field, FormValues } from "../../../shared/form-model.js";
import { label, type Translate } from "../../../shared/language.js";

const UNANSWERED = choice("", "選んでください", "Choose…");

const LABELS = {
  column: label("使用量の列", "Column of usage"),
  unit: label("単位", "Unit"),
  labels: label("時刻の意味", "A time names"),
  cumulative: label("値の種類", "The values are"),
  totals: label("1日に1つの値", "One value a day is"),
};

const CHOICES = {
  unit: [
    ...["kWh", "Wh", "MWh"].map((unit) => choice(unit, unit, unit)),
    ...["kW", "W"].map((unit) => choice(unit, `平均 ${unit}`, `Average ${unit}`)),
  ],
  labels: [choice("start", "区間の始まり", "Its slot's start"), choice("end", "区間の終わり", "Its slot's end")],
  cumulative: [choice("false", "使用量", "Energy used"), choice("true", "メーターの積算値", "Meter readings")],
  totals: [
    choice("true", "1日の合計", "The day's total"),
    choice("false", "その時刻の使用量", "The usage at that time"),
  ],
};

const QUESTIONS: readonly Field[] = [
  number("/year", label("いちばん古い日付の年（西暦）", "Year of the earliest date")),
  yearMonth("/month", label("最初の日の年月", "Month of the first day")),
  select("/dateOrder", label("日付の順", "Date order"), [
    UNANSWERED,
    choice("ymd", "年/月/日", "Year/month/day"),
    choice("mdy", "月/日/年", "Month/day/year"),
    choice("dmy", "日/月/年", "Day/month/year"),
  ]),
];

export function pointName(t: Translate, { value, number }: SupplyPoint): string {
  return t(`地点${value}`, `Point ${value}`) + (number && t(`（${number}）`, ` (${number})`));
}

function pointField(t: Translate, points: readonly SupplyPoint[], unanswered: boolean): Field {
  return select(
    "/supplyPoint",
    label("供給地点", "Supply point"),
    [
      ...(unanswered ? [UNANSWERED] : []),
      ...points.map((point) => ({ value: String(point.value), label: pointName(t, point) })),
      choice("sum", "すべての合計", "The sum of all"),
    ],
    {
      hint: label(
        "料金は契約ごとの計算です。合計は、1つの契約とみなします。",
        "Each contract has its own bill. The sum is billed as one contract.",
      ),
    },
  );
}

/** The field that answers a question without a list of choices. */
export function questionFields(path: string): Field[] {
  return QUESTIONS.filter((field) => field.path === path);
}

export function multiplierField(t: Translate, { multiplier }: UsageReading["guesses"]): Field {
  const found = multiplier && multiplier.basis !== "chosen" ? multiplier.value : undefined;
  return number("/multiplier", label("乗率", "Multiplier (乗率)"), label("倍", "times"), {
    placeholder: found ? t(`${found}（自動）`, `${found} (automatic)`) : t("自動", "Automatic"),
    hint: label(
      "メーターの値に掛ける倍率で、検針票に記載されています。掛けないときは 1 にしてください。",
      "What the meter's values are multiplied by, as printed on the bill. Give 1 to leave them as they are.",
    ),
  });
}

/** Questions about dates stay on the screen once answered, or when the reader answered them with this assumption. */
const DATE_GUESSES = { "/year": "year-inferred", "/month": "", "/dateOrder": "date-order-guessed" };

function guessField(t: Translate, key: keyof typeof LABELS, guess: Guess<unknown>, choices: Choice[]): Field {
  const found = t(choices.find(({ value }) => value === String(guess.value))?.label ?? String(guess.value));
  const automatic = guess.basis === "chosen" ? t("自動", "Automatic") : t(`${found}（自動）`, `${found} (automatic)`);
  const reasons = (guess.evidence ?? []).map(({ message }) => message);
  const check = guess.basis === "guessed" ? [t("推定です。お確かめください。", "A guess. Please check it.")] : [];
  const hint = [...reasons, ...check].join(t("", " ")) || undefined;
  const all = [{ value: "", label: automatic }, ...choices];
  return select(`/${key}`, LABELS[key], all, { hint });
}

export function guessFields(
  t: Translate,
  { guesses, conflictCount, assumptions }: UsageReading,
  answers: FormValues,
): Field[] {
  const { column, unit, labels, cumulative, totals, supplyPoint } = guesses;
  const columns = column?.choices.map((each) =>
    typeof each === "number" ? choice(String(each), `${each}列目`, `Column ${each}`) : choice(each, each, each),
  );
  // A question is answered by a column's position, or by a sum of them.
  const answer = answers["/column"];
  if (answer && columns?.every(({ value }) => value !== answer))
    columns.push(choice(answer, `${answer}列目`, `Column ${answer}`));
  const prefer = select("/prefer", label("値が食い違うとき", "Where values differ, use"), [
    choice("", "先に読んだ値", "The one read first"),
    choice("last", "後に読んだ値", "The one read last"),
  ]);
  const dating = Object.entries(DATE_GUESSES).flatMap(([path, code]) =>
    path in answers || assumptions.some((each) => each.code === code)
      ? QUESTIONS.filter((field) => field.path === path)
      : [],
  );
  return [
    ...(supplyPoint ? [pointField(t, supplyPoint.choices, supplyPoint.value === undefined)] : []),
    ...dating,
    ...(column && columns ? [guessField(t, "column", column, columns)] : []),
    guessField(t, "unit", unit, CHOICES.unit),
    ...(labels ? [guessField(t, "labels", labels, CHOICES.labels)] : []),
    guessField(t, "cumulative", cumulative, CHOICES.cumulative),
    ...(totals ? [guessField(t, "totals", totals, CHOICES.totals)] : []),
    ...(conflictCount > 0 ? [prefer] : []),
  ];
}
