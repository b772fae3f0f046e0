// What `denkidai site` says of a folder that loads: the likely typos that stop it, and notes that do not.
import { join } from "node:path";
import { kindOf } from "../../data-files.js";
import { addMonths, pricesAreOutdated, todayInJapan } from "../../dates.js";
import type { Engine } from "../../engine.js";
import { DenkidaiError } from "../../error.js";
import type { TariffWarning } from "../../types/catalog.js";
import type { Label } from "../../types/common.js";
import { Refusal } from "../arguments.js";
import { replaceFile } from "../replace-file.js";
import type { Retailer } from "./retailer.js";

export interface Finding extends TariffWarning {
  file: Retailer["files"][number];
}

const inBoth = (text: string): Label => ({ ja: text, en: text });

function findings(engine: Engine, { files }: Retailer): Finding[] {
  return files.flatMap((file) =>
    file.tariff ? engine.reviewTariff({ tariff: file.tariff.id }).warnings.map((each) => ({ ...each, file })) : [],
  );
}

/** The bill for a kWh is no typed figure and moves with the month's prices, so it counts only when it is implausible. */
const isTypo = ({ figure, code, level }: Finding): boolean =>
  figure !== undefined && (code !== "bill-per-kwh" || level === "implausible");

/** The figures of the retailer's tariffs that are outside their usual range, and not yet confirmed. */
export const likelyTypos = (engine: Engine, retailer: Retailer): Finding[] => findings(engine, retailer).filter(isTypo);

export const findingLine = ({ file, plan, message }: Finding): string => `  ${file.name}, ${plan}: ${message}`;

/** The rest of the file keeps its layout. */
function withConfirmed(text: string, figures: string[]): string {
  const { confirmedFigures } = JSON.parse(text) as { confirmedFigures?: unknown[] };
  const member = `"confirmedFigures": ${JSON.stringify([...(confirmedFigures ?? []), ...figures])}`;
  return confirmedFigures === undefined
    ? text.replace(/\s*\}\s*$/, `,\n  ${member}\n}\n`)
    : text.replace(/"confirmedFigures"\s*:\s*(\[[^\]]*\]|null)/, member);
}

/** Writes the figures into the tariff files that hold them, so that every program that reads a file accepts them. */
export function confirmFigures({ folder }: Retailer, typos: Finding[], figures: string[]): void {
  const matching = (figure: string) => typos.filter((typo) => Number(typo.figure) === Number(figure));
  const confirmed = figures.flatMap(matching);
  for (const file of new Set(confirmed.map((typo) => typo.file))) {
    const own = new Set(confirmed.flatMap((typo) => (typo.file === file && typo.figure ? [typo.figure] : [])));
    replaceFile(join(folder, file.name), withConfirmed(file.text, [...own]));
  }
}

export function refuseUnknownFigures({ files }: Retailer, typos: Finding[], figures: string[]): void {
  const earlier = files.flatMap(({ text, tariff }) =>
    tariff ? ((JSON.parse(text) as { confirmedFigures?: unknown[] }).confirmedFigures ?? []) : [],
  );
  const known = [...earlier, ...typos.map(({ figure }) => figure)].map(Number);
  const unknown = figures.find((figure) => !known.includes(Number(figure)));
  if (unknown === undefined) return;
  throw new Refusal({
    ja: `--confirm ${unknown}: 確認の必要な数字の中にありません。--confirm を付けずに実行すると、一覧が出ます。`,
    en: `--confirm ${unknown}: No such figure is in doubt. Run it without --confirm to list those that are.`,
  });
}

/** A month's figure in two files is a correction or a mistake, and the operator should know which one holds. */
function overriddenPrices(engine: Engine, { files }: Retailer): Label[] {
  let base: Record<string, unknown> | undefined;
  return files
    .filter((file) => kindOf(file) === "prices")
    .flatMap(({ name, text }) => {
      const update = JSON.parse(text) as Record<string, unknown>;
      const { file, replaced } = base ? engine.mergePrices({ base, update }) : { file: update, replaced: [] };
      const disagreements = engine.checkPrices(text).disagreements.slice(0, 1);
      const series = [...new Set(replaced.map((each) => each.series))].join(", ");
      const note = {
        ja: `${name} は、先に読むファイルと同じ月分の値 (${series}) を上書きします。`,
        en: `${name} overrides figures (${series}) that an earlier file has for the same months.`,
      };
      base = file;
      return [...(series ? [note] : []), ...disagreements.map(({ message }) => inBoth(`${name}: ${message}`))];
    });
}

/** The first of the months on which some plans are in that state, with those plans. */
function firstGap(engine: Engine, { own }: Retailer, months: string[], state: "carried" | "unpriced") {
  const stateOf = (tariff: string, plan: string, billingMonth: string) => {
    try {
      return engine.adjustment({ tariff, plan, billingMonth }).carriedFrom && "carried";
    } catch (error) {
      if (error instanceof DenkidaiError) return error.code === "missing-price" && "unpriced";
      throw error;
    }
  };
  const plansIn = (month: string) =>
    own.flatMap(({ id, plans }) =>
      plans
        .filter(
          (plan) => plan.priced && !pricesAreOutdated(plan, todayInJapan()) && stateOf(id, plan.id, month) === state,
        )
        .map((plan) => plan.id),
    );
  return months.map((month) => ({ month, plans: plansIn(month).join(", ") })).find(({ plans }) => plans);
}

export function notesOn(engine: Engine, retailer: Retailer): Label[] {
  const { files, settings } = retailer;
  const today = todayInJapan();
  const notes = [
    ...findings(engine, retailer).map((finding) => inBoth(findingLine(finding).trim())),
    ...overriddenPrices(engine, retailer),
  ];
  for (const { name, tariff } of files) {
    if (tariff?.example) {
      notes.push({
        ja: `${name} は見本の料金表です。自社の単価に直し、"example": true を消してください。`,
        en: `${name} is an example. Enter your own prices, and remove "example": true.`,
      });
    }
    if (tariff?.plans.some((plan) => plan.priced && !plan.closed && pricesAreOutdated(plan, today))) {
      notes.push({
        ja: `${name} に、単価の期限が切れたプランがあります。単価を確かめて "checked" の日付を新しくしてください。`,
        en: `${name} has a plan whose prices have run out. Check them, and renew the date in "checked".`,
      });
    }
  }
  for (const key of ["apply", "url"] as const) {
    if (/^https?:\/\/([^/]+\.)?example\.com\b/.test(settings[key] ?? "")) {
      notes.push({
        ja: `config.json の "${key}" が見本のアドレスのままです。`,
        en: `"${key}" in config.json is still the example's address.`,
      });
    }
  }
  // The site opens on last month's bill.
  const months = [-1, 0, 1].map((ahead) => addMonths(today, ahead));
  const unpriced = firstGap(engine, retailer, months, "unpriced");
  if (unpriced) {
    notes.push({
      ja: `${unpriced.month} 分の調整単価がないため、金額を表示できないプランがあります (${unpriced.plans})。公開の前に入力してください。`,
      en: `The ${unpriced.month} bill has no adjustment unit price, so some plans will show no amount (${unpriced.plans}). Enter it before you publish.`,
    });
  }
  const gap = firstGap(engine, retailer, months.slice(1), "carried");
  if (gap) {
    notes.push({
      ja: `${gap.month} 分の調整単価がまだないため、その月分は概算になります (${gap.plans})。`,
      en: `The ${gap.month} bill has no adjustment unit price yet, so it will be an estimate (${gap.plans}).`,
    });
  }
  return notes;
}
