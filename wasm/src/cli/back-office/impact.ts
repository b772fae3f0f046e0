// `denkidai impact`: what a revision or a change of plan does to each customer's bills, with all else held equal.
import type { Engine } from "../../engine.js";
import { load } from "../../node.js";
import type { Bill, BillRequest } from "../../types/bill.js";
import type { Label, PlanId } from "../../types/common.js";
import { type Arguments, Refusal, tidied } from "../arguments.js";
import type { Command, Say } from "../command.js";
import { addAll, addGivenFiles, decoded, readFiles } from "../files.js";
import { Folder, priceFolderOf } from "../prices/folder.js";
import { grouped, printLines, table } from "../terminal.js";
import { BillingExport } from "./export.js";
import { CsvReport, JsonReport, onlyFile } from "./output.js";
import { dayBefore, PlanFinder } from "./requests.js";

const SHOWN_CUSTOMERS = 10;
/** Later than any version, so it stands for a plan's latest prices. */
const LATEST = "2199-12-31";

const HEADINGS = {
  id: { ja: "お客さま番号", en: "Customer" },
  bills: { ja: "請求の件数", en: "Bills" },
  kwh: { ja: "使用量 (kWh)", en: "kWh" },
  before: { ja: "変更前 (円)", en: "Before (yen)" },
  after: { ja: "変更後 (円)", en: "After (yen)" },
  change: { ja: "差額 (円)", en: "Change (yen)" },
  failed: { ja: "計算できなかった行", en: "Rows left out" },
};

type Sums = Record<Exclude<keyof typeof HEADINGS, "id">, number>;
const noSums = (): Sums => ({ bills: 0, kwh: 0, before: 0, after: 0, change: 0, failed: 0 });

/** The revised file has the id of the tariff that it replaces, so it needs an engine of its own. */
async function revisedEngine(args: Arguments): Promise<Engine> {
  const engine = await load({ language: args.language });
  for (const path of args.all("price-dir")) new Folder(priceFolderOf(path)).addTo(engine);
  await addGivenFiles(engine, args);
  addAll(engine, (await readFiles(args.all("revised-file"))).map(decoded), "tariff");
  return engine;
}

async function sidesOf(engine: Engine, args: Arguments) {
  const [day, toTariff, toPlan] = ["on", "to-tariff", "to-plan"].map((flag) => args.one(flag));
  const revised = args.has("revised-file");
  if (!day && !revised && !toTariff && !toPlan) {
    throw new Refusal({
      ja: "何が変わるかを指定してください: 改定日 --on、改定後の料金表 --revised-file、または変更先 --to-plan。",
      en: "Say what changes: the day of a revision (--on), a revised tariff (--revised-file) or a plan (--to-plan).",
    });
  }
  const later = revised ? await revisedEngine(args) : engine;
  const on = day && tidied("on", day, "date");
  const [first, second] = on ? [dayBefore(on), on] : revised ? [LATEST, LATEST] : [];
  const [earlier, plans] = [new PlanFinder(engine), new PlanFinder(later)];
  const target = ({ tariff, plan }: PlanId): PlanId => {
    const { area } = earlier.find(tariff, plan).plan;
    const found = plans.find(toTariff ?? tariff, toPlan ?? (toTariff ? undefined : plan), area);
    return { tariff: found.tariff, plan: found.plan.id };
  };
  if (toTariff) plans.allNamed(toTariff, toPlan);
  return {
    before: (request: BillRequest): Bill => engine.reprice({ ...request, date: first }),
    after(request: BillRequest): Bill {
      const to = target(request);
      // A printed unit price belongs to its own plan.
      const same = to.tariff === request.tariff && to.plan === request.plan;
      return later.reprice({ ...request, ...to, prices: same ? request.prices : undefined, date: second });
    },
  };
}

function reportLines(customers: Map<string, Sums>, total: ReturnType<typeof totalOf>, say: Say) {
  const [count, dearer, cheaper, same] = [total.customers, total.dearer, total.cheaper, total.same].map(grouped);
  const cells = (id: string, sums: Sums) => [
    id,
    ...[sums.bills, sums.kwh, sums.before, sums.after, sums.change].map(grouped),
  ];
  const largest = [...customers]
    .filter(([, { change }]) => change !== 0)
    .sort(([, a], [, b]) => Math.abs(b.change) - Math.abs(a.change))
    .slice(0, SHOWN_CUSTOMERS);
  const rows = [
    Object.values(HEADINGS).slice(0, -1).map(say),
    ...largest.map(([id, sums]) => cells(id, sums)),
    [],
    cells(say({ ja: "全員の合計", en: "All customers" }), total),
  ];
  return [
    say({
      ja: `${count} 件のお客さまのうち、値上がり ${dearer}、値下がり ${cheaper}、変わらず ${same}`,
      en: `Of ${count} customers, ${dearer} pay more, ${cheaper} pay less and ${same} pay the same.`,
    }),
    "",
    say({
      ja: "差額の大きい順（全員分は --out 結果.csv か --json）",
      en: "The largest changes (--out report.csv or --json lists everyone)",
    }),
    ...table(rows, "lrrrrr"),
  ];
}

function totalOf(customers: Map<string, Sums>) {
  const total = { customers: 0, dearer: 0, cheaper: 0, same: 0, ...noSums() };
  for (const sums of customers.values()) {
    for (const key of Object.keys(sums) as (keyof Sums)[]) total[key] += sums[key];
    if (sums.bills === 0) continue;
    total.customers++;
    total[sums.change > 0 ? "dearer" : sums.change < 0 ? "cheaper" : "same"]++;
  }
  return total;
}

export const impact: Command = {
  fields: {},
  otherFlags: ["tariff", "plan", "area", "column", "out", "strict", "on", "revised-file", "to-tariff", "to-plan"],
  takesFiles: true,
  async run(engine, args, files) {
    const say = (label: Label) => label[args.language];
    const path = onlyFile(files);
    const sides = await sidesOf(engine, args);
    const file = new BillingExport(engine, args, []);
    const csv = new CsvReport(args, path, Object.values(HEADINGS));
    const customers = new Map<string, Sums>();
    const sumsOf = (id: string): Sums => {
      const sums = customers.get(id) ?? noSums();
      // A part of a string keeps the whole in memory, so the key is a copy.
      if (!customers.has(id)) customers.set(Buffer.from(id).toString(), sums);
      return sums;
    };
    await file.read(path, {
      row(row) {
        const { before, request } = file.withKnownUnit(
          row,
          (each) => ({ before: sides.before(each), request: each }),
          (result) => result.before,
        );
        const after = sides.after(request);
        if (before.incomplete ?? after.incomplete) {
          throw new Refusal({
            ja: "単価の分からない料金があるため、比べられません。料金表にその単価を書いてください。",
            en: "One of the charges has no known price, so the bills cannot be compared. Add it to the tariff.",
          });
        }
        file.note([...before.assumptions, ...after.assumptions]);
        const sums = sumsOf(row.place.id);
        sums.bills++;
        sums.kwh += before.kwh;
        sums.before += before.total;
        sums.after += after.total;
        sums.change = sums.after - sums.before;
      },
      error: ({ id }) => sumsOf(id).failed++,
    });

    const json = args.has("json") ? new JsonReport("customers") : undefined;
    for (const [id, sums] of customers) {
      const { bills, kwh, before, after, change, failed } = sums;
      csv.add(bills > 0 ? [id, bills, kwh, before, after, change, failed] : [id, 0, "", "", "", "", failed]);
      if (bills > 0) await json?.add({ id, ...sums });
    }
    csv.close();
    const total = totalOf(customers);
    if (total.bills === 0 || (args.has("strict") && total.failed > 0)) process.exitCode = 1;
    if (json) return json.close({ total, ...file.summary() });
    printLines([...reportLines(customers, total, say), ...file.summaryLines(say)]);
  },
};
