// Programs written for each release keep working (tests/released/README.md).
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import * as denkidai from "denkidai";
import ts from "typescript";
import { changedAnswers } from "../released/changes.mjs";
import { fixture, RELEASES } from "../released/fixtures.mjs";
import { manifest, root } from "./support.mjs";

function exportedNames() {
  const entry = join(root, manifest.types);
  const program = ts.createProgram([entry], { noLib: true, types: [], module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).map(({ name }) => name);
}

const missing = (old, now) => old.filter((name) => !now.includes(name));

for (const release of RELEASES) {
  const { files, calls } = fixture(release, "answers.json.gz");

  test(`${release}: its entries, exports, types and bundled plans are all still there`, async () => {
    const names = fixture(release, "names.json");
    const { tariffs } = (await denkidai.load()).tariffs();
    const plans = tariffs.flatMap((tariff) => tariff.plans.map((plan) => `${tariff.id}/${plan.id}`));
    assert.deepEqual(missing(names.entries, Object.keys(manifest.exports)), []);
    assert.deepEqual(missing(names.exports, Object.keys(denkidai)), []);
    assert.deepEqual(missing(names.types, exportedNames()), []);
    assert.deepEqual(missing(names.plans, plans), []);
  });

  test(`${release}: its tariff and price files give its answers, but for the listed corrections`, async () => {
    const changed = (await changedAnswers(release)).map(({ line }) => line);
    const corrected = fixture(release, "corrections.json").flatMap(({ answers }) => answers);
    assert.ok(calls.length > 100);
    assert.deepEqual(changed.sort(), corrected.sort());
  });

  test(`${release}: the values that its quote submitted are verified`, async () => {
    const { tariff, values } = fixture(release, "quotes.json");
    const engine = await denkidai.load({ bundled: false, ...files, tariffs: [...files.tariffs, tariff] });
    for (const value of values) {
      const { request } = JSON.parse(value);
      const { holds, differences } = denkidai.verifyQuote(engine, value, {
        tariff: request.tariff,
        date: request.date,
      });
      assert.deepEqual([holds, differences.filter(({ what }) => what !== "engine")], [true, []]);
    }
  });
}
