// A row of docs/clauses claims a rule only with worked cases that cite its clauses.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root, workedCases } from "./support.mjs";

const CITATION = /(§\d+|附則\d+|別表\d*|別紙I|実施細目)|\((\d+)\)(?:–\((\d+)\))?/g;

/** The articles and paragraphs in a citation: `§17(1)イ, (3)–(4), 別表5` is §17(1), §17(3), §17(4) and 別表5. */
function placesIn(citation) {
  const places = [];
  let article;
  for (const [, named, first, last = first] of citation.matchAll(CITATION)) {
    if (named) places.push((article = named));
    else if (places.at(-1) === article) places.pop();
    for (let paragraph = Number(first); paragraph <= Number(last); paragraph++) places.push(`${article}(${paragraph})`);
  }
  return places;
}

const covers = (cited, place) => cited === place || cited.startsWith(`${place}(`);

test("a citation is read as its articles and paragraphs", () => {
  assert.deepEqual(placesIn("§17(1)イ(ロ), (3)–(4), 別表5"), ["§17(1)", "§17(3)", "§17(4)", "別表5"]);
  assert.ok(covers("§3(2)", "§3") && !covers("§34", "§3") && !covers("§34(1)", "§34(2)"));
});

const folder = join(root, "docs/clauses");
const cases = workedCases();

for (const page of readdirSync(folder).filter((name) => name !== "README.md")) {
  test(`docs/clauses/${page}`, () => {
    const own = cases.filter(({ request }) => `${request.tariff}.md` === page);
    const rows = readFileSync(join(folder, page), "utf8")
      .match(/^\| .*/gm)
      .slice(1);
    assert.ok(rows.length > 10);
    for (const [, clause, , how, names] of rows.map((row) => row.split("|").map((cell) => cell.trim()))) {
      if (how.startsWith("Left out: ")) continue;
      const cited = [...names.matchAll(/“(.+?)”/g)].flatMap(([, name]) => {
        const worked = own.find((each) => each.name === name);
        assert.ok(worked, `${clause}: this tariff has no case "${name}"`);
        return placesIn(worked.clause ?? "");
      });
      const claimed = placesIn(clause);
      assert.ok(claimed.length > 0, `${clause} is no citation`);
      const unproven = claimed.filter((place) => !cited.some((each) => covers(each, place)));
      assert.deepEqual(unproven, [], `${clause}: no case of the row cites these`);
    }
  });
}
