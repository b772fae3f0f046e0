// How today's answers differ from a release's.
import { createHash } from "node:crypto";
import { load } from "denkidai";
import { fixture } from "./fixtures.mjs";

/** Wording and fingerprints may change, and these lists may grow. */
const FREE = new Set(["ja", "en", "message", "version", "tariffVersion", "formula"]);
const OPEN_LISTS = new Set(["assumptions", "needs", "choices", "profiles", "explanations", "operations"]);

/** A line for each part of an old answer that the new one has lost. */
function lost(old, now, path = "", key = "") {
  if (now === undefined) return [`${path} is gone`];
  if (FREE.has(key)) return [];
  if (typeof old !== "object" || old === null || now === null)
    return old === now ? [] : [`${path} was ${old}, is ${now}`];
  if (Array.isArray(old) && OPEN_LISTS.has(key)) {
    const lacking = old.filter((item) => now.every((other) => lost(item, other).length > 0));
    return lacking.map((item) => `${path} lacks ${item.code ?? JSON.stringify(item).slice(0, 80)}`);
  }
  if (Array.isArray(old) && old.length !== now.length) return [`${path} had ${old.length} items, has ${now.length}`];
  return Object.keys(old).flatMap((name) => lost(old[name], now[name], `${path}/${name}`, name));
}

/**
 * Replays the release's requests on its own files. Each answer that differs has its `differences`, and a `line` that
 * stands for exactly those in corrections.json: the operation, the call's index, the first and a digest of the rest.
 */
export async function changedAnswers(release) {
  const { files, setUp, calls } = fixture(release, "answers.json.gz");
  const engine = await load({ bundled: false, ...files });
  for (const { op, request } of setUp) engine.call(op, request);
  return calls.flatMap(({ op, request, answer }, index) => {
    const differences = lost(answer, JSON.parse(engine.callJson(op, request)));
    const [first, ...rest] = differences;
    if (!first) return [];
    const digest = createHash("sha256").update(rest.join("\n")).digest("hex").slice(0, 8);
    const more = rest.length > 0 ? ` (and ${rest.length} more: ${digest})` : "";
    return [{ op, request, differences, line: `${op} ${index} ${first}${more}` }];
  });
}
