// The reader gives the known kWh of a generated file, or asks. USAGE_FILES sets how many files, and USAGE_SEED the first.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load, readUsageFiles } from "denkidai";
import { usageFileOf } from "./generate/usage-files.mjs";

const engine = await load({ language: "en" });
const COUNT = Number(process.env.USAGE_FILES ?? 400);
const FIRST_SEED = Number(process.env.USAGE_SEED ?? 1);

/** Reads a file, answering each question truly. Gives the kWh, or the message of a refusal, and the number of questions. */
async function readAndAnswer({ file, answers }) {
  const options = {};
  for (let questions = 0; ; questions++) {
    try {
      return { questions, kwh: (await readUsageFiles(engine, [file], options)).kwh };
    } catch (error) {
      assert.equal(error.code, "unreadable-usage", error.message);
      const option = error.path.slice(1);
      if (!error.choices || option in options || !(option in answers)) return { questions, refusal: error.message };
      options[option] = answers[option];
      if (options.bought !== false && !error.choices.some(({ value }) => value === options[option])) {
        return { questions, refusal: `The true ${option} is not among the choices.` };
      }
    }
  }
}

test(`${COUNT} generated usage files give their known kWh, or a question that leads to it`, async (t) => {
  const faults = [];
  let [ofUsage, unasked] = [0, 0];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + COUNT; seed++) {
    const made = usageFileOf(seed);
    const { questions, kwh, refusal } = await readAndAnswer(made);
    if (kwh !== made.kwh) {
      const top = JSON.stringify(made.table.slice(0, 4).map((row) => row.slice(0, 6)));
      faults.push(`seed ${seed}: ${kwh ?? refusal} for ${made.kwh} after ${questions} questions: ${top}`);
    }
    if (made.kwh !== undefined) ofUsage++;
    if (made.kwh !== undefined && kwh === made.kwh && questions === 0) unasked++;
  }
  t.diagnostic(`${unasked} of ${ofUsage} files of usage were read without a question; ${faults.length} faults`);
  assert.equal(faults.length, 0, faults.slice(0, 25).join("\n"));
  // A reader that always asked would pass the check above.
  assert.ok(unasked > ofUsage * 0.7);
});
