// The questions on the energy charge: its prices alone, or with the seasons, time bands and blocks that they belong to.
import type { Label } from "denkidai/core";
import {
  checks,
  choice,
  HALF_HOURS,
  list,
  number,
  PER_KWH,
  radios,
  select,
  textLine,
  tick,
  YEN,
} from "../../../shared/fields.js";
import type { Field, FormValues } from "../../../shared/form-model.js";
import { label, type Translate } from "../../../shared/language.js";
import { BANDS, BLOCKS, groupsOf, hasBands, inSeason, MOST_ROWS, OTHER_SEASON, pricedAt } from "./answers.js";
import { REST_BAND, rowsOf, SEASONS, textAt, WHOLE, type Priced } from "./answers.js";

const UP_TO = label("kWhまで", "kWh");

const DAYS = [
  choice("all", "毎日", "Every day"),
  choice("working", "平日", "Working days"),
  choice("off", "休日", "Days off"),
];

export const WEEKDAYS_OFF = "saturday\nsunday\nnational-holidays";

export const otherSeasonName = (t: Translate, values: FormValues): string =>
  textAt(values, "/otherSeason") || t("その他季", "Other seasons");

/** A price, and one for each season beside it. */
function priceFields(t: Translate, values: FormValues, path: string, name: string): Field[] {
  const seasons = groupsOf(values, SEASONS);
  const named = (season: string) => t(`${name}（${season}）`, `${name} (${season})`);
  const same = label("同じなら空欄", "Same if empty");
  return [
    number(path, seasons[0] ? named(otherSeasonName(t, values)) : name, PER_KWH),
    ...seasons.map(({ id, name: season }): Field => {
      return number(inSeason(path, id), named(season || id), PER_KWH, { placeholder: same });
    }),
  ];
}

function blockRows(t: Translate, values: FormValues, path: string, name: Label, hint?: Label): Field {
  const upTo = number("/upTo", label("使用量", "Up to"), UP_TO);
  const fields = [upTo, ...priceFields(t, values, "/price", t("単価", "Price"))];
  return list(path, name, fields, { hint, max: MOST_ROWS[BLOCKS] });
}

const LUMP: Field[] = [
  number("/lump/upTo", label("定額に含まれる使用量", "Usage in the lump sum"), UP_TO),
  number("/lump/amount", label("その定額", "That lump sum"), YEN),
];

function blockFields(t: Translate, values: FormValues): Field[] {
  const single = values[BLOCKS] === "0" && !values["/lumped"];
  const hint = label("単価が一律のプランは、段階をすべて削除します。", "For a single price, remove every block.");
  return [
    tick("/lumped", label("最初の○kWhまでは定額", "The first kWh cost a lump sum")),
    ...(values["/lumped"] ? LUMP : []),
    blockRows(t, values, BLOCKS, label("段階", "Block"), hint),
    ...priceFields(t, values, WHOLE.price, single ? t("単価", "Price") : t("それをこえる分の単価", "Price above that")),
  ];
}

function seasonFields(values: FormValues): Field[] {
  const day = (path: string, name: Label): Field => textLine(path, name, { placeholder: label("月/日", "M/D") });
  const seasons = list(
    SEASONS,
    label("季節", "Season"),
    [textLine("/name", label("名前", "Name")), day("/from", label("初日", "From")), day("/to", label("最終日", "To"))],
    {
      hint: label(
        "季節で単価が変わるプランは追加します。同じ名前の季節は、同じ単価になります。",
        "Add one where prices change with the season. Seasons of the same name share their prices.",
      ),
      max: MOST_ROWS[SEASONS],
    },
  );
  const name = label("それ以外の季節の名前", "Name of the rest of the year");
  const other = textLine("/otherSeason", name, { placeholder: label("その他季", "Other seasons") });
  return rowsOf(values, SEASONS).length > 0 ? [seasons, other] : [seasons];
}

const DAYS_OFF: Field[] = [
  checks("/weekdaysOff", label("休日として扱う日", "Days off"), [
    choice("saturday", "土曜日", "Saturdays"),
    choice("sunday", "日曜日", "Sundays"),
    choice("national-holidays", "祝日", "National holidays"),
  ]),
  textLine("/datesOff", label("そのほかの休日", "Further days off"), {
    hint: label("スペースで区切ります（例：1/2 1/3 12/31）", "Month/day, with spaces between: 1/2 1/3 12/31"),
  }),
];

function bandFields(t: Translate, values: FormValues): Field[] {
  const seasons = groupsOf(values, SEASONS).map(({ id, name }) => ({ value: id, label: name || id }));
  const choices = [
    choice("", "通年", "All year"),
    ...seasons,
    { value: OTHER_SEASON, label: otherSeasonName(t, values) },
  ];
  const season = select("/season", label("季節", "Season"), choices);
  const priced = [
    ...(values["/bandBlocks"] ? [blockRows(t, values, "/blocks", label("段階", "Block"))] : []),
    ...priceFields(t, values, "/price", t("単価", "Price")),
  ];
  const rows = list(
    BANDS,
    label("時間帯", "Band"),
    [
      textLine("/name", label("名前", "Name"), { placeholder: label("例：夜間", "Such as Night") }),
      select("/days", label("曜日", "Days"), DAYS),
      select("/from", label("開始", "From"), HALF_HOURS.slice(0, -1)),
      select("/to", label("終了", "To"), HALF_HOURS.slice(1)),
      ...(seasons[0] ? [season] : []),
      ...priced.map((field) => ({ ...field, when: (get: (path: string) => string) => !get("/later") })),
    ],
    {
      hint: label(
        "23:00 から 07:00 のように、日をまたげます。朝と夕に分かれる時間帯は、同じ名前で2つ追加します。",
        "A band may cross midnight: 23:00 to 07:00. For a band in two parts, add it twice under one name.",
      ),
      max: MOST_ROWS[BANDS],
    },
  );
  const byDays = rowsOf(values, BANDS).some((row) => /working|off/.test(textAt(values, `${row}/days`)));
  const restName = label("それ以外の時間の名前", "Name of the other times");
  return [
    rows,
    textLine("/restName", restName, { placeholder: label("例：昼間", "Such as Day") }),
    ...(values["/bandBlocks"]
      ? [blockRows(t, values, REST_BAND.blocks, label("それ以外の時間の段階", "Block at other times"))]
      : []),
    ...priceFields(t, values, REST_BAND.price, t("それ以外の時間の単価", "Price at other times")),
    tick("/bandBlocks", label("時間帯の中に、使用量の段階がある", "A band has blocks of usage")),
    ...(byDays ? DAYS_OFF : []),
  ];
}

export function energyFields(t: Translate, values: FormValues): Field[] {
  const choices = [choice("blocks", "使用量", "Usage"), choice("bands", "時間帯", "Time of day")];
  const shape = radios("/shape", label("単価の決まり方", "Priced by"), choices);
  return [
    ...(values["/kind"] === "minimum" ? [] : [shape]),
    ...seasonFields(values),
    ...(hasBands(values) ? bandFields(t, values) : blockFields(t, values)),
  ];
}

/** The prices of a plan that is laid out already, named as its price list names them. */
export function energyPrices(t: Translate, values: FormValues, first: FormValues): Field[] {
  const one = (path: string, name: string): Field[] => {
    const fields = priceFields(t, values, path, name).filter(
      (field) => field.path === path || first[field.path] || values[field.path],
    );
    return fields.length > 1 ? fields : fields.map((field) => ({ ...field, label: name }));
  };
  const part = ({ blocks, price }: Priced, name: string, covered = ""): Field[] => {
    const rows = blocks === BLOCKS || values["/bandBlocks"] ? rowsOf(values, blocks) : [];
    const limits = rows.map((row) => textAt(values, `${row}/upTo`));
    const last = limits.at(-1) ?? covered;
    const within = (words: string) => `${name} ${words}`.trim() || t("単価", "Price");
    return [
      ...rows.flatMap((row, index) =>
        one(`${row}/price`, within(t(`${limits[index]}kWhまで`, `up to ${limits[index]} kWh`))),
      ),
      ...one(price, within(last && t(`${last}kWhをこえる分`, `above ${last} kWh`))),
    ];
  };
  if (!hasBands(values)) {
    const covered = values["/lumped"] ? textAt(values, "/lump/upTo") : "";
    const name = t(`最初の${covered}kWhまで（定額）`, `The first ${covered} kWh, in one sum`);
    const lump = number("/lump/amount", name, YEN);
    return [...(covered ? [lump] : []), ...part(WHOLE, "", covered)];
  }
  return [
    ...groupsOf(values, BANDS).flatMap(({ id, name, rows }) => part(pricedAt(rows[0]), name || id)),
    ...part(REST_BAND, textAt(values, "/restName") || t("それ以外の時間", "Other times")),
  ];
}
