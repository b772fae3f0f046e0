// The staff's settings, and the letter keys for the shop's name.
import { AREAS } from "denkidai/core";
import { html, type TemplateResult } from "lit";
import { choicesOf, select, textLine } from "../shared/fields.js";
import type { Field, FormValues } from "../shared/form-model.js";
import { form } from "../shared/form.js";
import { label } from "../shared/language.js";
import { notice } from "../shared/notices.js";
import { button } from "../shared/widgets.js";
import type { Kiosk } from "./kiosk.js";
import { letterPad } from "./letter-pad.js";
import type { Library } from "./library.js";
import { heading } from "./parts.js";
import { IDLE_SECONDS, settingsFrom, storedSettings, type Settings } from "./settings.js";
import { writeRecord } from "./storage.js";
import { NOT_STORED } from "./updates.js";

const NAME = label("店舗名（画面と印刷に表示）", "Shop name, on the screen and on paper");

async function store(kiosk: Kiosk, next: Settings): Promise<void> {
  const { t, visit } = kiosk;
  kiosk.settings = next;
  const saving = { done: false };
  kiosk.change({ report: undefined, saving });
  saving.done = await writeRecord("settings", next);
  if (!saving.done) {
    kiosk.settings = storedSettings();
    Object.assign(visit, { report: notice("error", t(NOT_STORED)), saving: undefined });
  }
  kiosk.draw();
}

function progress({ t, visit: { saving } }: Kiosk): TemplateResult {
  const state = saving?.done ? t("設定を保存しました。", "The settings are stored.") : t("保存中…", "Storing…");
  return html`<div aria-live="polite">
    <p class="hint">${saving ? state : t("変更はすぐに保存されます。", "Changes are stored at once.")}</p>
  </div>`;
}

function settingFields({ t, settings: { offer } }: Kiosk, { plans, offerable }: Library): Field[] {
  const tariffs = [...new Set(plans.map(({ tariff }) => tariff))].filter(({ id }) => offerable.has(id));
  return [
    textLine("name", NAME, { hint: t("触れると文字キーが出ます。", "Touch it for letter keys.") }),
    select("area", t("エリア", "Area"), [
      { value: "", label: t("お客さまが選ぶ", "The customer chooses") },
      ...choicesOf(AREAS),
    ]),
    select("offer", t("ご案内するプラン", "Plans to offer"), [
      { value: "", label: t("ご案内できるすべての会社", "Every company that can be offered") },
      ...tariffs.map(({ id, name }) => ({ value: id, label: t(name) })),
      ...(offer && !tariffs.some(({ id }) => id === offer)
        ? [{ value: offer, label: offer + t("（見つかりません）", " (missing)") }]
        : []),
    ]),
    select(
      "idleSeconds",
      t("無操作の警告までの時間", "Idle time before the warning"),
      IDLE_SECONDS.map((each) => ({ value: String(each), label: t(`${each}秒`, `${each} s`) })),
    ),
  ];
}

export function settingsCard(kiosk: Kiosk, library: Library): TemplateResult {
  const { t } = kiosk;
  const onChange = (values: FormValues) => void store(kiosk, settingsFrom(values));
  const values = { ...kiosk.settings, idleSeconds: String(kiosk.settings.idleSeconds) };
  const openKeys = ({ target }: Event) =>
    (target as Element).matches('[data-path="name"]') && kiosk.go("name", { report: undefined });
  const changePin = () => kiosk.go("pin", { pin: { typed: "", changing: true } });
  return html`<section class="card">
    <h2>${t("設定", "Settings")}</h2>
    <div @click=${openKeys}>
      ${form(t, { id: "setting-", fields: settingFields(kiosk, library), values, onChange })}
    </div>
    ${progress(kiosk)} ${button(t("暗証番号を変更する", "Change the PIN"), changePin)}
  </section>`;
}

export function nameStep(kiosk: Kiosk): TemplateResult {
  const { t, visit, settings } = kiosk;
  const rename = (name = "") => void store(kiosk, settingsFrom({ ...settings, name }));
  const fields: Field[] = [textLine("name", NAME)];
  return html`${heading(t("店舗名を入力してください", "Enter the shop's name"))}
  ${form(t, { id: "setting-", fields, values: { name: settings.name }, onChange: ({ name }) => rename(name) })}
  ${letterPad(t, {
    letters: visit.search.letters ?? "kana",
    purpose: "name",
    onSwitch: (letters) => kiosk.change({ search: { ...visit.search, letters } }),
    onEdit: (edit) => rename(edit(settings.name)),
  })}
  ${visit.report ?? progress(kiosk)}`;
}
