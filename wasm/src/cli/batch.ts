// JSON Lines in, one answer out for each line that is not blank.
import { once } from "node:events";
import type { Engine } from "../engine.js";
import { DenkidaiError } from "../error.js";
import type { ErrorCode, Label } from "../types/common.js";
import { utf16Encoding } from "../usage/decode.js";
import { chunksOf } from "./files.js";
import { safeJson } from "./terminal.js";

const MAX_LINE_MEGABYTES = 32;
const MAX_LINE_LENGTH = MAX_LINE_MEGABYTES * 2 ** 20;
const FLUSH_LENGTH = 2 ** 16;

const TOO_LONG = {
  ja: `1行が ${MAX_LINE_MEGABYTES} MB を超えています。分けて渡してください。`,
  en: `The line is longer than ${MAX_LINE_MEGABYTES} MB. Send it in parts.`,
};
const NOT_JSON = {
  ja: "この行はJSONとして読めません。カンマ、引用符、かっこを確かめ、1件を1行に書いてください。",
  en: "The line is not JSON. Check its commas, quotes and brackets, and keep each request on one line.",
};
const NOT_A_CALL = {
  ja: '各行は {"op": "bill", "request": {…}} の形にしてください。',
  en: 'Write each line as {"op": "bill", "request": {…}}.',
};

function endOfString(json: string, start: number): number {
  let i = start + 1;
  while (json[i] !== '"') i += json[i] === "\\" ? 2 : 1;
  return i;
}

/** The text of each member of a valid JSON object. Parsing a value and writing it again would round its numbers. */
function memberTexts(json: string): Map<string, string> {
  const found = new Map<string, string>();
  for (let i = 0, depth = 0, start = 0, colon = 0; i < json.length; i++) {
    const character = json[i];
    if (character === '"') i = endOfString(json, i);
    else if (character === "{" || character === "[") start = depth++ === 0 ? i + 1 : start;
    else if (depth > 1) depth -= Number(character === "}" || character === "]");
    else if (character === ":") colon = i;
    else if (character === "," || character === "}") {
      if (colon > start) found.set(JSON.parse(json.slice(start, colon)), json.slice(colon + 1, i));
      start = i + 1;
    }
  }
  return found;
}

const refusal = (engine: Engine, code: ErrorCode, path: string, message: Label): string =>
  JSON.stringify({ error: { code, path, message: message[engine.language] } });

function answerCall(engine: Engine, operation: unknown, members: Map<string, string>): string {
  if (typeof operation !== "string") return refusal(engine, "invalid-request", "/op", NOT_A_CALL);
  const request = members.get("request");
  const hasOtherKeys = [...members.keys()].some((key) => key !== "op" && key !== "id");
  if (request === undefined && hasOtherKeys) return refusal(engine, "invalid-request", "/request", NOT_A_CALL);
  try {
    return engine.callJson(operation, request ?? "{}");
  } catch (error) {
    if (error instanceof DenkidaiError) return JSON.stringify({ error });
    throw error;
  }
}

function answer(engine: Engine, line: string, lineNumber: number): string {
  if (line.length > MAX_LINE_LENGTH) return refusal(engine, "limit-exceeded", `line ${lineNumber}`, TOO_LONG);
  let call: { op?: unknown } | null;
  try {
    call = JSON.parse(line) as typeof call;
  } catch {
    return refusal(engine, "invalid-json", `line ${lineNumber}`, NOT_JSON);
  }
  const members = line.trimStart().startsWith("{") ? memberTexts(line) : new Map<string, string>();
  const text = answerCall(engine, call?.op, members);
  // A carriage return is white space in JSON, but many readers take it for the end of a line.
  const id = members.get("id")?.replaceAll("\r", "").trim();
  return id === undefined ? text : `{"id":${id},${text.slice(1)}`;
}

/** UTF-8, or the UTF-16 that Windows PowerShell writes. A line of JSON begins in ASCII, so two bytes tell which. */
async function* textsOf(name: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let start = Buffer.alloc(0);
  for await (const chunk of chunksOf(name)) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    start = Buffer.concat([start, chunk]);
    if (start.length < 2) continue;
    decoder = new TextDecoder(utf16Encoding(start.subarray(0, 2)));
    yield decoder.decode(start, { stream: true });
  }
  yield decoder ? decoder.decode() : String(start);
}

/** The whole lines of each chunk. Of an overlong line, only enough is kept to see that it is. */
async function* linesOf(name: string): AsyncGenerator<string[]> {
  let unfinished = "";
  for await (const text of textsOf(name)) {
    const lines = text.split("\n");
    lines[0] = unfinished.length > MAX_LINE_LENGTH ? unfinished : unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield lines;
  }
  yield [unfinished];
}

export async function runBatch(engine: Engine, name: string): Promise<void> {
  let lineNumber = 0;
  let output = "";
  const flush = async (): Promise<void> => {
    const accepted = process.stdout.write(safeJson(output));
    output = "";
    if (!accepted) await once(process.stdout, "drain");
  };
  for await (const lines of linesOf(name)) {
    for (const line of lines) {
      lineNumber++;
      if (line.length > MAX_LINE_LENGTH || line.trim()) output += answer(engine, line, lineNumber) + "\n";
      if (output.length > FLUSH_LENGTH) await flush();
    }
    if (output) await flush();
  }
}
