// One row of a billing export as a `bill` request.
import { AREAS } from "../../areas.js";
import type { Engine } from "../../engine.js";
import type { BillRequest, Contract, Period, Usage } from "../../types/bill.js";
import type { PlanInfo } from "../../types/catalog.js";
import type { Decimal, IsoDate, Label } from "../../types/common.js";
import { serialText } from "../../usage/cell-dates.js";
import { tidyDate, tidyMonth, tidyNumber } from "../../usage/typed.js";
import { Refusal } from "../arguments.js";
import { type Columns, type Field, plain } from "./columns.js";

const DAY_MS = 86_400_000;
const MAX_LISTED_PLANS = 10;
const SIZE_UNITS = { a: "amperes", アンペア: "amperes", kva: "kva", kw: "kw" } as const;

export const dayBefore = (day: IsoDate): IsoDate => new Date(Date.parse(day) - DAY_MS).toISOString().slice(0, 10);

/** Spreadsheets add midnight to a date, or show it as its serial number. */
function dateIn(text: string): IsoDate | undefined {
  return tidyDate(/^[3-6]\d{4}$/.test(text) ? serialText(Number(text), false) : text.replace(/[ T]0?0:00(:00)?$/, ""));
}

/** 9,738 saved with a full stop between the thousands would be read as nine yen. */
function yenIn(text: string): Decimal | undefined {
  return /^-?\d+(\.0{0,2})?$/.exec(tidyNumber(text) ?? "")?.[0].replace(/\..*/, "");
}

/** 東京, 関東エリア, 東京電力管内 and tokyo all name one area. A sales district, such as 第2地区, names none. */
const areaIn = (text: string): string | undefined =>
  Object.entries(AREAS).find(([id, { ja }]) =>
    [id, ja].some((name) => plain(text).replace("東京", "関東").startsWith(name)),
  )?.[0];

export interface ListedPlan {
  tariff: string;
  plan: PlanInfo;
}

/** Finds a plan by its id or its name. Both are written the same way in many rows, so each answer is kept. */
export class PlanFinder {
  private readonly tariffs;
  private readonly found = new Map<string, ListedPlan>();

  constructor(engine: Engine) {
    this.tariffs = engine.tariffs().tariffs;
  }

  /** The area tells apart plans of one name. */
  find(tariffName: string | undefined, planName: string | undefined, area?: string): ListedPlan {
    const key = [tariffName, planName, area].join("\n");
    const listed = this.found.get(key) ?? this.search(tariffName, planName, area);
    this.found.set(key, listed);
    return listed;
  }

  /** Throws where there is none. */
  allNamed(tariffName: string | undefined, planName: string | undefined): ListedPlan[] {
    const named = <Item extends { id: string; name: Label; aliases?: string[] }>(items: Item[], name?: string) => {
      if (name === undefined) return items;
      const exact = items.filter(({ id }) => id === name);
      const names = (item: Item) => [item.id, item.name.ja, item.name.en, ...(item.aliases ?? [])].map(plain);
      return exact.length > 0 ? exact : items.filter((item) => names(item).includes(plain(name)));
    };
    const matches = named(this.tariffs, tariffName).flatMap(({ id, plans }) =>
      named(plans, planName).map((plan) => ({ tariff: id, plan })),
    );
    if (matches.length > 0) return matches;
    const asked = [tariffName, planName].filter(Boolean).join(" ");
    throw new Refusal({
      ja: `「${asked}」というプランはありません。denkidai tariffs で名前を確かめるか、--tariff-file で追加してください。`,
      en: `There is no plan "${asked}". Look it up with denkidai tariffs, or add it with --tariff-file.`,
    });
  }

  private search(tariffName: string | undefined, planName: string | undefined, area?: string): ListedPlan {
    const named = this.allNamed(tariffName, planName);
    const inArea = area && areaIn(area);
    const [first, second] = named.filter(({ plan }) => !inArea || plan.area === inArea);
    if (first && !second) return first;
    const asked = [tariffName, planName].filter(Boolean).join(" ");
    const ids = named
      .slice(0, MAX_LISTED_PLANS)
      .map(({ plan }) => `${plan.id} (${plan.area})`)
      .join(", ");
    throw new Refusal(
      second
        ? {
            ja: `プランが一つに決まりません（${asked || "指定なし"}）。--tariff、--plan、--area か、ファイルの列で指定してください。例: ${ids}`,
            en: `More than one plan fits (${asked || "none given"}). Give --tariff, --plan or --area, or a column for it. They include: ${ids}`,
          }
        : {
            ja: `「${asked}」は、エリア「${area}」のプランではありません。エリアを確かめてください。該当するプラン: ${ids}`,
            en: `"${asked}" is no plan of the area "${area}". Check the area. The plans of that name: ${ids}`,
          },
    );
  }
}

/** Reads the cells of one row. A cell that cannot be read is refused with its heading. */
export class Cells {
  constructor(
    private readonly columns: Columns,
    private readonly cells: string[],
    /** Gets the place of each column that is used. */
    private readonly used: Set<number>,
  ) {}

  text(field: Field | number): string | undefined {
    const place = typeof field === "number" ? field : this.columns.places[field];
    if (place === undefined) return undefined;
    this.used.add(place);
    const text = this.cells[place]?.trim().replace(/^'/, "");
    return text && !/^[-－―]$/.test(text) ? text : undefined;
  }

  private read<Value>(field: Field | number, tidy: (text: string) => Value | undefined, example: string) {
    const text = this.text(field);
    const value = text === undefined ? undefined : tidy(text);
    if (text === undefined || value !== undefined) return value;
    const [heading, shown] = [this.heading(field), text.slice(0, 40)];
    throw new Refusal({
      ja: `${heading} の「${shown}」が読めません。${example} のように書いてください。`,
      en: `Cannot read "${shown}" under ${heading}. Write it like ${example}.`,
    });
  }

  private heading(field: Field | number): string {
    return (
      this.columns.headings[typeof field === "number" ? field : (this.columns.places[field] ?? -1)] ?? String(field)
    );
  }

  private missing(field: Field): never {
    const heading = this.heading(field);
    throw new Refusal({
      ja: `${heading} がありません。値を入れてください。`,
      en: `There is no ${heading}. Fill it in.`,
    });
  }

  number(field: Field | number): Decimal | undefined {
    return this.read(field, tidyNumber, "260");
  }

  total(): number {
    return Number(this.read("total", yenIn, "9,738") ?? this.missing("total"));
  }

  private period(): Period {
    const date = (field: Field) => this.read(field, dateIn, "2026/8/10");
    const ends = (text: string) => {
      const [from, to] = text.split(/\s*(?:[~～〜]|から|\s[-–]\s|(?<=[/.]\d+|日)[-－])\s*/).map(dateIn);
      return from && to ? { from, to } : undefined;
    };
    const billingMonth = this.read("month", (text) => tidyMonth(text) ?? dateIn(text)?.slice(0, 7), "2026/9");
    const span = "from" in this.columns.places ? undefined : this.read("period", ends, "2026/8/10～2026/9/9");
    if (span) return { ...span, billingMonth };
    const from = date("from") ?? this.missing("from" in this.columns.places ? "from" : "period");
    // The reading day is the first day of the next period.
    const to =
      "to" in this.columns.places
        ? (date("to") ?? this.missing("to"))
        : dayBefore(date("reading") ?? this.missing("reading"));
    return { from, to, billingMonth };
  }

  /** A unit in the cell goes before the heading's, and the heading's before the plan's. */
  private contract(plan: PlanInfo): Contract {
    const contract: Contract = { voltage: this.number("voltage") };
    const needs = (field: string) => plan.needs.find((need) => need.field === `contract.${field}`);
    for (const field of ["size", "amperes", "kva", "kw"] as const) {
      const size = this.number(field);
      if (size === undefined || Number(size) === 0) continue;
      const written = /[a-z]+$|アンペア$/.exec(plain(this.text(field) ?? ""))?.[0];
      const own = field === "size" ? (["amperes", "kva", "kw"] as const).find(needs) : field;
      contract[Object.entries(SIZE_UNITS).find(([unit]) => unit === written)?.[1] ?? own ?? "amperes"] = size;
    }
    const choices = needs("options")?.choices ?? [];
    const idOf = (name: string) =>
      choices.find(({ label }) => [label.ja, label.en].map(plain).includes(plain(name)))?.value ?? name;
    const options = this.text("options")?.split(/\s*[,;、|]\s*/);
    return { ...contract, options: options?.filter((name) => name && !/^(なし|無|none)$/i.test(name)).map(idOf) };
  }

  /** The kWh of a time band stand under its id or its name. */
  private usage(plan: PlanInfo): Usage {
    const bands: Record<string, Decimal> = {};
    for (const { value, label } of plan.needs.find(({ field }) => field === "usage.bands")?.choices ?? []) {
      const bare = (text: string) => plain(text).replace(/時間帯?|使用(電力)?量|電力量|kwh/g, "");
      const names = [value, label.ja, label.en].map(bare);
      const place = this.columns.headings.findIndex((heading) => names.includes(bare(heading)));
      const kwh = place < 0 ? undefined : this.number(place);
      if (kwh !== undefined) bands[value] = kwh;
    }
    const energy = Object.keys(bands).length > 0 ? { bands } : { kwh: this.number("kwh") ?? this.missing("kwh") };
    return { ...energy, maxDemandKw: this.number("demand"), powerFactor: this.number("powerFactor") };
  }

  request({ tariff, plan }: ListedPlan): BillRequest {
    return { tariff, plan: plan.id, period: this.period(), contract: this.contract(plan), usage: this.usage(plan) };
  }
}
