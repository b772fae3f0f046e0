// Loading staff's files and rolling them back. A change is tried in a new engine and stored before it takes effect.
import { kindOf, type DataFile, decodeText, type Label } from "denkidai/core";
import { bytesOf } from "../shared/files.js";
import { label, type Translate } from "../shared/language.js";
import { notice, problemNotice } from "../shared/notices.js";
import { attempt } from "../shared/outcome.js";
import type { Kiosk } from "./kiosk.js";
import { openLibrary, type Library, type Update } from "./library.js";
import { writeRecord } from "./storage.js";

/** Every update is read again for each customer. */
const MAX_BYTES = 5_000_000;
const UNCHANGED = label(
  "データは変更していません。これまでのものを使います。",
  "Nothing has changed: the old data stay in use.",
);
export const NOT_STORED = label(
  "端末に保存できませんでした。保存容量が足りないか、ブラウザがサイトデータを保存しない設定です。不要な更新を取り消すか、設定を確かめてください。",
  "It could not be stored: storage is full, or the browser keeps no site data. Roll back updates that you do not need, or check the browser's settings.",
);

async function read(t: Translate, file: File): Promise<DataFile> {
  const { name } = file;
  const refuse = (cause: string) => new Error(t(`「${name}」${cause}`, `“${name}” ${cause}`));
  if (file.size > MAX_BYTES)
    throw refuse(t("は大きすぎます。5MB 以下のものを選んでください。", "is too large. Choose one of at most 5 MB."));
  const bytes = await bytesOf(file).catch(() => {
    throw refuse(
      t("を読めませんでした。USB メモリを挿し直してください。", "could not be read. Plug the USB stick in again."),
    );
  });
  return { name, text: decodeText(bytes) };
}

/** Whether the files were checked before the data that they replace. */
function isOlder(before: Library, after: Library, { files }: Update): boolean {
  const tariff = after.tariffs.some(({ id, checked }) =>
    before.tariffs.some((old) => old.id === id && old.checked > checked),
  );
  const days = files
    .filter((file) => kindOf(file) === "prices")
    .map(({ text }) => attempt(() => after.engine.checkPrices(text)).value?.checked);
  return tariff || days.some((day) => day !== undefined && day < (before.prices.checked ?? day));
}

async function commit(kiosk: Kiosk, library: Library): Promise<void> {
  if (!(await writeRecord("updates", { updates: library.updates }))) throw new Error(kiosk.t(NOT_STORED));
  kiosk.adopt(library);
}

/** One change at a time. Its report is for the staff who asked, never for a later customer. */
async function run(kiosk: Kiosk, work: () => Promise<unknown>): Promise<void> {
  const { visit, t } = kiosk;
  if (visit.busy) return;
  kiosk.change({ busy: true, report: notice("info", t("確認しています…", "Checking…")) });
  visit.report = await work().catch((error: Error) => [notice("error", error.message), notice("info", t(UNCHANGED))]);
  visit.busy = false;
  kiosk.draw();
}

/** `done` is said only once the update is on the disk. */
async function load(kiosk: Kiosk, before: Library, files: DataFile[], done: string): Promise<unknown> {
  const { t } = kiosk;
  const update = { loaded: kiosk.today, files };
  const after = await openLibrary([...before.updates, update], t.language);
  const refusal = after.refused.get(update);
  if (refusal) return [problemNotice(t, refusal.problem, refusal.file), notice("info", t(UNCHANGED))];
  await commit(kiosk, after);
  const older = t(
    "確認日がこれまでのデータより古いファイルがあります。意図したものでなければ、この更新を取り消してください。",
    "A file was checked earlier than the data before it. If you did not mean that, roll this update back.",
  );
  return [notice("good", done), isOlder(before, after, update) ? notice("warning", older) : ""];
}

export function loadFiles(kiosk: Kiosk, before: Library, picked: readonly File[]): Promise<void> {
  const { t } = kiosk;
  const names = picked.map(({ name }) => name).join(", ");
  return run(kiosk, async () => {
    const files = await Promise.all(picked.map((file) => read(t, file)));
    return load(kiosk, before, files, t(`「${names}」を読み込みました。`, `Loaded “${names}”.`));
  });
}

/** The monthly form's file. True once it is stored and in use. */
export async function addUpdate(kiosk: Kiosk, before: Library, file: DataFile): Promise<boolean> {
  await run(kiosk, () => load(kiosk, before, [file], kiosk.t(`更新しました。${file.name}`, `Updated. ${file.name}`)));
  return kiosk.library?.updates.at(-1)?.files[0] === file;
}

export function keepOnly(kiosk: Kiosk, updates: Update[], done: Label, rolledBack = kiosk.rolledBack): Promise<void> {
  return run(kiosk, async () => {
    await commit(kiosk, await openLibrary(updates, kiosk.t.language));
    kiosk.rolledBack = rolledBack;
    return notice("good", kiosk.t(done));
  });
}

export function rollBack(kiosk: Kiosk, { updates }: Library, update: Update): Promise<void> {
  const index = updates.indexOf(update);
  const done = label("更新を取り消しました。", "The update is rolled back.");
  return keepOnly(kiosk, updates.toSpliced(index, 1), done, [...kiosk.rolledBack, { update, index }]);
}

/** Puts the update that was rolled back last in the place that it had, under any later ones. */
export async function redo(kiosk: Kiosk, { updates }: Library): Promise<void> {
  const last = kiosk.rolledBack.at(-1);
  const done = label("取り消した更新を元に戻しました。", "The update is back in use.");
  if (last) await keepOnly(kiosk, updates.toSpliced(last.index, 0, last.update), done, kiosk.rolledBack.slice(0, -1));
}
