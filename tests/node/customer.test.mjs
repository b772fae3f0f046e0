// The site's model of its customer, under seeded random steps in several tabs, against a reference that is a few maps.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as tick } from "node:timers/promises";
import { build } from "esbuild";
import { load } from "denkidai";
import { root } from "./support.mjs";

const files = ["customer/model", "customer/session", "customer/bill-edits", "link"];
const contents = files.map((name) => `export * from "./web/src/site/${name}.ts";`).join("\n");
const options = { bundle: true, format: "esm", write: false, tsconfigRaw: {} };
const bundle = await build({ stdin: { contents, resolveDir: root }, ...options });
const site = await import(`data:text/javascript,${encodeURIComponent(bundle.outputFiles[0].text)}`);

const TODAY = "2026-12-21";
const { tariffs } = (await load()).tariffs();
const PLANS = ["tepco/metered-b", "kansai-electric/metered-a", "tepco/standard-s", "okinawa-last-resort/a"];
const idOf = (key) => ({ tariff: key.split("/")[0], plan: key.split("/")[1] });
const infoOf = (key) => tariffs.find(({ id }) => id === idOf(key).tariff).plans.find(({ id }) => id === idOf(key).plan);
const sideOf = (key) => (key.startsWith("okinawa") ? "business" : "home");

function random(seed) {
  let state = seed;
  const below = (count) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  return { below, pick: (list) => list[below(list.length)] };
}

/** Like IndexedDB, it copies what it is given and answers later. Other tabs hear of a change later still. */
class Shelf {
  stored = site.NOBODY;
  unheard = [];

  deviceFor(tab) {
    const later = async (work, news) => {
      await Promise.resolve();
      const result = structuredClone(work());
      if (news) this.unheard.push({ from: tab, news });
      return result;
    };
    const set = (parts) => (this.stored = structuredClone({ ...this.stored, ...parts }));
    return {
      read: () => later(() => this.stored),
      writeForms: (forms) => later(() => set({ forms: { ...this.stored.forms, ...forms } })),
      update: (part, change) => later(() => set({ [part]: change(this.stored[part]) })[part], part),
    };
  }
}

/** A tab as the page's store drives it. */
class Tab {
  constructor(shelf, reloaded) {
    this.session = new site.Session(shelf.deviceFor(this), structuredClone(shelf.stored), reloaded);
  }

  get plan() {
    const { bill } = this.session.forms;
    return bill ? `${bill["/tariff"]}/${bill["/plan"]}` : PLANS[0];
  }

  get forms() {
    const bill = site.withExamples(this.session.forms.bill ?? {}, idOf(this.plan), infoOf(this.plan), TODAY);
    return { ...this.session.forms, bill };
  }

  type(values) {
    this.session.setForms(site.editBill(this.forms, { ...this.forms.bill, ...values }, Object.keys(values)[0]));
  }

  switchTo(key) {
    this.session.setForms(site.switchPlan(this.forms, idOf(key), infoOf(this.plan), infoOf(key), TODAY));
  }
}

/** The reference for one tab's inputs: each side's kWh and month, and each plan's and month's unit price. */
const blank = () => ({ plan: PLANS[0], sides: { home: { from: "2026-11-10" } }, units: {} });
const sideIn = (inputs) => inputs.sides[sideOf(inputs.plan)];
const unitKey = (inputs) => `${inputs.plan} ${sideIn(inputs).from}`;

function shownIn(tab) {
  const { bill } = tab.forms;
  const kwh = site.isExampleUsage(bill, "kwh") ? undefined : bill["/usage/kwh"];
  return { plan: tab.plan, kwh, from: bill["/period/from"], unit: bill["/prices/adjustmentUnit"] };
}

function expectedOf(inputs) {
  const { kwh, from } = sideIn(inputs);
  return { plan: inputs.plan, kwh, from, unit: inputs.units[unitKey(inputs)] };
}

const OLD_LINK =
  "#view=bill&bill:/period/from=2026-07-10&bill:/period/to=2026-08-09&bill:/usage/kwh=374&bill:/tariff=tepco" +
  "&bill:/plan=metered-b&bill:/prices/adjustmentUnit=-7.65&file:a.json=old&v=1";
const linkedInputs = () => ({
  plan: PLANS[0],
  sides: { home: { kwh: "374", from: "2026-07-10" } },
  units: { [`${PLANS[0]} 2026-07-10`]: "-7.65" },
});

async function run(seed) {
  const { below, pick } = random(seed);
  const shelf = new Shelf();
  const tabs = [{ tab: new Tab(shelf), own: blank() }];
  const [months, plans] = [new Map(), new Map()];
  const deliver = async () => {
    await tick();
    for (const { from, news } of shelf.unheard.splice(0))
      await Promise.all(tabs.map(({ tab }) => tab !== from && tab.session.follow(news)));
  };
  let latest = blank();
  const steps = {
    kwh({ tab }, inputs) {
      sideIn(inputs).kwh = pick(["260", "317", "600"]);
      tab.type({ "/usage/kwh": sideIn(inputs).kwh });
    },
    unit({ tab }, inputs) {
      inputs.units[unitKey(inputs)] = `-${below(3)}.50`;
      tab.type({ "/prices/adjustmentUnit": inputs.units[unitKey(inputs)] });
    },
    month({ tab }, inputs) {
      sideIn(inputs).from = pick(["2026-07-10", "2026-08-10", "2026-11-10"]);
      // A date passes through text that is no date while it is typed.
      tab.type({ "/period/from": "2026-" });
      tab.type({ "/period/from": sideIn(inputs).from });
    },
    switch({ tab }, inputs) {
      const { from } = sideIn(inputs);
      inputs.plan = pick(PLANS);
      inputs.sides[sideOf(inputs.plan)] ??= { from };
      tab.switchTo(inputs.plan);
    },
    addMonth({ tab }) {
      const month = { billingMonth: `2026-0${1 + below(5)}`, paid: below(20_000) };
      months.set(month.billingMonth, month);
      void tab.session.update("months", (old) => site.withMonths(old, [month]));
    },
    removeMonth({ tab }) {
      const month = { billingMonth: `2026-0${1 + below(5)}` };
      months.delete(month.billingMonth);
      void tab.session.update("months", (old) => site.withoutMonths(old, [month]));
    },
    savePlan({ tab }) {
      const file = { name: "a.json", tariff: pick(["a", "b", "c"]), text: String(below(100)) };
      plans.set(file.tariff, file.text);
      void tab.session.update("files", (old) => site.withFiles(old, [file]));
    },
    async oldLink(open) {
      open.tab.session.link = (await site.readLink(OLD_LINK)).inputs;
      open.linked = linkedInputs();
    },
    leaveLink(open) {
      open.tab.session.link = open.linked = undefined;
    },
    async reload(open) {
      await tick();
      open.tab = new Tab(shelf, JSON.parse(JSON.stringify(open.tab.session.state)));
    },
    async newTab() {
      await tick();
      const tab = new Tab(shelf);
      assert.deepEqual(shownIn(tab), expectedOf(latest), `seed ${seed}: a new tab shows the latest inputs`);
      // Inputs that were set aside are those of whichever tab last set them aside, so one editor is checked in full.
      tabs.splice(0, tabs.length, ...tabs.slice(-2), { tab, own: structuredClone(latest), watching: true });
    },
    deliver,
  };
  const edits = ["kwh", "unit", "month", "switch"];
  for (let step = 0; step < 80; step++) {
    const [open, name] = [pick(tabs), pick([...Object.keys(steps), ...edits])];
    const ownEdit = edits.includes(name) && !open.linked;
    if (ownEdit && open.watching && name !== "kwh") continue;
    await steps[name](open, open.linked ?? open.own);
    if (ownEdit) latest = structuredClone(open.own);
    for (const { tab, own, linked } of tabs)
      assert.deepEqual(shownIn(tab), expectedOf(linked ?? own), `seed ${seed}, step ${step}: ${name}`);
  }
  await deliver();
  const sorted = (map) => [...map].sort(([first], [second]) => first.localeCompare(second));
  for (const customer of [shelf.stored, ...tabs.map(({ tab }) => tab.session.customer)]) {
    assert.deepEqual(customer.months, Object.values(Object.fromEntries(sorted(months))), `seed ${seed}`);
    assert.deepEqual(sorted(customer.files.map(({ tariff, text }) => [tariff, text])), sorted(plans), `seed ${seed}`);
  }
}

test("edits, switches, additions, reloads, further tabs and old links agree with the reference", async () => {
  for (let seed = 1; seed <= 150; seed++) await run(seed);
});

test("time bands that were typed become the total on a plan without bands, and the newest figure wins", () => {
  const tab = new Tab(new Shelf());
  tab.switchTo("tepco/smart-life-s");
  const [day, night] = Object.keys(tab.forms.bill).filter((path) => path.startsWith("/usage/bands/"));
  tab.type({ [day]: "400" });
  assert.deepEqual(site.examplePaths(tab.forms.bill).toSorted(), [night, "/usage/kwh"].toSorted());
  tab.type({ [night]: "250" });
  tab.switchTo("tepco/metered-b");
  assert.equal(shownIn(tab).kwh, "650");
  tab.session.setForms({ scenarios: { "/household": "1", "/screen": "year" } });
  tab.type({ "/usage/kwh": "600" });
  assert.deepEqual(tab.forms.scenarios, { "/screen": "year" });
  tab.switchTo("tepco/smart-life-s");
  assert.deepEqual([tab.forms.bill["/by"], shownIn(tab).kwh], ["kwh", "600"]);
});

test("damaged parts of a stored customer are left out", () => {
  const sound = { billingMonth: "2026-10", area: "tokyo", period: { from: "2026-09-10", to: "2026-10-09" } };
  const read = site.readCustomer({ forms: { a: { "/x": 1 }, b: { "/x": "1" } }, months: [null, {}, sound], files: 3 });
  assert.deepEqual(read, { forms: { b: { "/x": "1" } }, months: [sound], files: [], usage: undefined });
  assert.equal(site.readCustomer({ usage: { name: "a.csv", periods: [null] } }).usage, undefined);
});
