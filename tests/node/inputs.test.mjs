// No input is accepted and then ignored: each field of each request changes the answer, is refused, or is named under
// `assumptions` as having no effect. A new field needs a probe in tests/node/inputs.
import assert from "node:assert/strict";
import { posix } from "node:path";
import { test } from "node:test";
import { load } from "denkidai";
import { spotSheet } from "./generate/operations.mjs";
import { randomSource } from "./generate/random.mjs";
import { fieldsOf } from "./inputs/fields.mjs";
import { UNKNOWN } from "./inputs/probes-bill.mjs";
import { probesOn } from "./inputs/probes.mjs";
import { apply, AS_IT_IS, lookUp, planlessRequests, requestsOn, RIVAL, siteOf } from "./inputs/requests.mjs";

const NO_EFFECT =
  /"code":"(input-not-used|no-reduction|no-fuel-formula|adjustment-unit-fixed|charge-not-on-plan|option-not-offered|export-\w+-missing)"/g;
/**
 * Two values of these can cost the same on a plan, such as two months with one unit price, or two days of one version.
 * Here they must move the answer on some plan.
 */
const MAY_COST_THE_SAME =
  /^(usageForTotal|costCurve|breakEven|bestContractPower|forecast) (.*period\/|profile\/(months|workday|dayOff))|^compare outdated|^breakEven units|^reprice date/;

const engine = await load({ language: "en" });
/** A ranking, a history or a break-even point refuses by listing nothing, and says why beside it. */
const refused = (answer) =>
  answer.startsWith('{"error"') || /"(ranking|months)":\[\]|"sure":\[\],"incomplete"/.test(answer);
const notesIn = (answer) => answer.match(NO_EFFECT)?.length ?? 0;

const sites = engine.tariffs().tariffs.flatMap(({ id, plans }) =>
  plans.map((plan) => {
    const site = siteOf(engine, { ...plan, ids: { tariff: id, plan: plan.id } });
    if (site.usage.intervals) engine.addSpotPrices({ csv: spotSheet(randomSource(1), site.day(-1), 32) });
    const { error } = JSON.parse(engine.callJson("bill", requestsOn(site).bill));
    if (error?.path === "/prices/adjustmentUnit") site.prices = { adjustmentUnit: 1 };
    return { ...site, priced: plan.priced, requests: requestsOn(site), ...probesOn(site) };
  }),
);
engine.addTariff(RIVAL);

const sitesFor = (operation) => (planlessRequests[operation] || operation === "tariffs" ? sites.slice(0, 1) : sites);

/** Asks one operation about one plan, with some fields of the plain request set. */
function asker(operation, { requests, starts }) {
  const plain = JSON.stringify(planlessRequests[operation] ?? requests[operation]);
  assert.ok(plain, `there is no plain request for ${operation}`);
  const answers = new Map();
  const answer = (request) => {
    // The search for a gap's cause is slow, so the printed total is the right one unless a probe sets it.
    if (operation === "checkBill") request.total ??= JSON.parse(engine.callJson("bill", request)).result?.total ?? 0;
    const text = engine.callJson(operation, JSON.stringify(request));
    // A bill repeats the demand that it was given, which is no effect.
    return text.includes('"total"') ? text.replaceAll(/"maxDemandKw":\d+,/g, "") : text;
  };
  return (...settings) => {
    const request = settings.reduce((sofar, each) => apply(sofar, each, operation, starts), JSON.parse(plain));
    const key = JSON.stringify(request);
    if (!answers.has(key)) answers.set(key, answer(request));
    return answers.get(key);
  };
}

/** `changes`, `named`, `ignored`, `refuses` (what is accepted without it) or `refused` (with or without it). */
function tryField(ask, field, [value, given = {}, key]) {
  const path = key ? field.replace("*", key) : field;
  const placed = Object.entries(given).map(([at, to]) => [at.startsWith("./") ? posix.join(path, "..", at) : at, to]);
  const holder = { [path]: AS_IT_IS };
  const around = (settings) => [ask(holder, settings), ask(holder, settings, { [path]: value })];

  const [before, after] = around(Object.fromEntries(placed));
  if (after !== before && !refused(after)) return "changes";
  // What the settings themselves cause is no credit to the field.
  const [without, alone] = around({});
  if (refused(alone)) return "refused";
  if (refused(after) && !refused(before)) return "refuses";
  if (alone !== without) return "changes";
  const inUnusedPart = alone.includes('"not-settled"') || alone.includes(`uses ${path.split("/")[0]},`);
  return inUnusedPart || notesIn(alone) > notesIn(ask()) ? "named" : "ignored";
}

const accepted = new Map();

/**
 * `findTypos` says nothing of a figure that is right, `explainChange` holds two answers of `bill`, and the others take
 * or give files. Each has tests of its own.
 */
const TESTED_APART = ["findTypos", "explainChange", "mergePrices", "planRules", "readBill"];

for (const operation of engine.operations().operations.filter((name) => !TESTED_APART.includes(name))) {
  test(`${operation} ignores no field`, () => {
    const fields = fieldsOf(operation);
    const ignored = {};
    const changing = new Set();
    let answered = 0;
    for (const site of fields.length ? sitesFor(operation) : []) {
      const ask = asker(operation, site);
      if (refused(ask())) {
        assert.ok(operation !== "bill" || !site.priced, ask());
        continue;
      }
      answered++;
      for (const field of fields) {
        const key = lookUp(site.probes, operation, field);
        assert.ok(key, `${field} has no probe`);
        const outcome = tryField(ask, field, site.probes[key]);
        if (outcome === "changes" || outcome === "refuses") changing.add(field);
        if (outcome === "ignored") (ignored[field] ??= []).push(`${site.ids.tariff}/${site.ids.plan}`);
        if (site.probes[key][0] !== UNKNOWN) accepted.set(key, accepted.get(key) || outcome !== "refused");
      }
    }
    for (const field of changing) if (MAY_COST_THE_SAME.test(`${operation} ${field}`)) delete ignored[field];
    assert.deepEqual(ignored, {});
    assert.ok(answered > 0 || fields.length === 0, "the plain request is refused on every plan");
  });
}

test("each probe is accepted somewhere, so that no refusal is merely the probe's own fault", () => {
  assert.ok(accepted.size > 100, "This sums up the tests above, and cannot run alone.");
  assert.deepEqual(
    [...accepted.keys()].filter((key) => !accepted.get(key)),
    [],
  );
});
