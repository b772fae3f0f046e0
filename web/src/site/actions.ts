// The steps that delete or replace the customer's data. Each can be undone. They are not part of the first download.
import type { Label } from "denkidai/core";
import { label } from "../shared/language.js";
import { isNobody, isSameFile, NOBODY, withFiles, withMonths, type Customer } from "./customer/model.js";
import { forgetSetting } from "./device.js";
import type { OwnFile } from "./library.js";
import type { Store } from "./store.js";

const FORGOTTEN = label(
  "入力内容・記録・読み込んだファイルを、この端末から消去しました。",
  "Your inputs, bills and files have been deleted from this device.",
);
const ADOPTED = label("リンクの内容を、自分の入力として保存しました。", "The link's figures are now your own.");

export async function replaceEverything(store: Store, customer: Customer, done: Label): Promise<void> {
  const become = async (next: Customer) => {
    const before = await store.session.replace(next);
    store.messages.list = [];
    store.onLeaveLink();
    store.onReset();
    await store.load(true);
    return before;
  };
  const earlierUndo = store.messages.list.find(({ undo }) => undo)?.undo;
  const before = await become(customer);
  // The second tap of a double tap finds its work done, and must not take the way back with it.
  const repeated = (isNobody(before) && isNobody(customer)) || JSON.stringify(before) === JSON.stringify(customer);
  store.messages.offerUndo(done, (repeated && earlierUndo) || (() => void store.fetching(() => become(before))));
}

let forgetting: Promise<void> | undefined;

export function forgetEverything(store: Store): Promise<void> {
  forgetSetting("language");
  return (forgetting ??= replaceEverything(store, NOBODY, FORGOTTEN).finally(() => (forgetting = undefined)));
}

export async function leaveLink(store: Store): Promise<void> {
  store.session.link = undefined;
  store.messages.list = [];
  store.onLeaveLink();
  await store.load(true);
}

/** The link's inputs replace the customer's. Its bills and files join the customer's own. */
export async function adoptLink(store: Store): Promise<void> {
  const { customer, link } = store.session;
  if (!link) return;
  const linked = store.library.own.filter(({ linked }) => linked);
  const files = withFiles(
    customer.files,
    linked.map(({ name, text, tariff }) => ({ name, text, tariff })),
  );
  const months = withMonths(customer.months, link.months);
  await replaceEverything(store, { ...customer, forms: link.forms, months, files }, ADOPTED);
}

/** A plan that was typed in goes by its own name, where earlier releases made up a file name for it. */
export function fileName({ t, tariffs }: Store, { name, tariff }: OwnFile): string {
  const info = tariffs.find(({ id }) => id === tariff);
  return info?.id.startsWith("my-plan-") ? t(info.name) : name;
}

export async function removeFile(store: Store, file: OwnFile): Promise<void> {
  const { session } = store;
  const name = fileName(store, file);
  const [link, bill] = [session.link, store.values("bill")];
  const kept = file.linked ? [] : session.customer.files.filter((each) => isSameFile(each, file));
  if (!file.linked && kept.length === 0) return;
  if (file.tariff === store.tariff.id) store.selectPlan({});
  if (file.linked && session.link)
    session.link = { ...session.link, files: session.link.files.filter(({ text }) => text !== file.text) };
  else await store.update("files", (old) => old.filter((each) => !isSameFile(each, file)));
  store.onLeaveLink();
  await store.load(true);
  const undo = async () => {
    session.link = link;
    await store.update("files", (old) => withFiles(old, kept));
    session.setForms({ bill });
    await store.load(true);
  };
  store.messages.offerUndo(label(`「${name}」を削除しました。`, `Deleted “${name}”.`), () => void store.fetching(undo));
}
