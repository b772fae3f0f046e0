// Behind the PIN: the state of the data, updates, and settings.
import { AREAS } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { nameOf, type ListedPlan } from "../shared/quote-request.js";
import { fileDrop } from "../shared/files.js";
import { date, month } from "../shared/format.js";
import { label } from "../shared/language.js";
import { facts } from "../shared/lines.js";
import { notice, problemNotice } from "../shared/notices.js";
import { dataTable } from "../shared/table.js";
import { button, fold } from "../shared/widgets.js";
import type { Kiosk } from "./kiosk.js";
import type { Library, Update } from "./library.js";
import { heading } from "./parts.js";
import { coverageOf, gapText, watchedPlans } from "./price-date.js";
import { findings } from "./review.js";
import { settingsCard } from "./settings-form.js";
import { keepOnly, loadFiles, redo, rollBack } from "./updates.js";

/** Written in by the build. */
declare const NOTICES: string;

const REMOVED = label("読めないデータを削除しました。", "The unreadable data are removed.");

function history(kiosk: Kiosk, library: Library): TemplateResult {
  const { t } = kiosk;
  const { updates, refused } = library;
  const entry = (update: Update) => {
    const refusal = refused.get(update);
    const undo = () => void rollBack(kiosk, library, update);
    return html`<li class="stack">
      <div class="update">
        <span><small>${date(t, update.loaded)}</small>${update.files.map(({ name }) => name).join(", ")}</span>
        ${button(t("この更新を取り消す", "Roll back"), undo)}
      </div>
      ${refusal ? problemNotice(t, refusal.problem, refusal.file) : nothing}
    </li>`;
  };
  const damaged = t(
    "保存された更新データに、壊れているか、新しい版で保存されたため読めないものがあります。ファイルを読み込み直すと置き換わります。",
    "Some stored updates are damaged, or of a later release. Loading files again replaces them.",
  );
  const remove = button(t("読めないデータを削除する", "Remove them"), () => void keepOnly(kiosk, updates, REMOVED));
  const closed = t(
    "端末の保存データを開けません。更新と設定を読み書きできないため、端末を再起動してください。",
    "This machine's storage does not open, so updates and settings can be neither read nor kept. Restart it.",
  );
  const last = kiosk.rolledBack.at(-1)?.update;
  const again =
    last &&
    html`<div class="update">
      <span><small>${t("取り消した更新", "Rolled back")}</small>${last.files.map(({ name }) => name).join(", ")}</span>
      ${button(t("元に戻す", "Redo"), () => void redo(kiosk, library))}
    </div>`;
  return html`${kiosk.noStorage ? notice("error", closed) : nothing}
    ${kiosk.damagedUpdates ? [notice("error", damaged), remove] : nothing} ${again}
    <h3>${t("更新の履歴（新しい順）", "Updates, newest first")}</h3>
    <ul class="updates">
      ${updates.map(entry).reverse()}
      <li>${t("内蔵のデータ", "The built-in data")}</li>
    </ul>`;
}

function state(kiosk: Kiosk, library: Library): TemplateResult {
  const { t, today } = kiosk;
  const { engine, prices, plans } = library;
  const day = (value: string | undefined) => (value ? date(t, value) : "—");
  const until = (last: string | undefined) => last && t(`${month(t, last)}分まで`, `to the ${month(t, last)} bill`);
  const reach = (listed: ListedPlan) => {
    const coverage = coverageOf(kiosk, library, listed);
    return [until(coverage.until), gapText(t, coverage)].filter(Boolean).join(t("。", ". "));
  };
  const table = dataTable({
    caption: t("プランの単価", "The plans' prices"),
    hideCaption: true,
    columns: [
      { label: t("プラン", "Plan") },
      { label: t("確認した日", "Last checked") },
      { label: t("単価の終了日", "Prices end") },
    ],
    rows: plans.map((each) => [
      `${nameOf(t, each)} (${t(AREAS[each.plan.area])})`,
      day(each.plan.confirmed),
      day(each.plan.versions.at(-1)?.to),
    ]),
  });
  return html`<section class="card">
    <h2>${t("いま使っているデータ", "The data in use")}</h2>
    ${facts([
      [t("端末の日付", "Today, by this machine"), date(t, today)],
      ...watchedPlans(kiosk, library).map((each) => [nameOf(t, each), reach(each)] as const),
      [t("燃料価格", "Fuel prices"), until(prices.fuel?.to)],
      [t("再エネ賦課金", "Renewable levy"), until(prices.levy?.to)],
      [t("国の値引き", "Government relief"), until(prices.reliefKnownUntil)],
      [t("バージョン", "Versions"), `denkidai ${engine.version} / ${prices.version}`],
    ])}
    <div>
      ${fold(t("プランの一覧", "The plans"), table)}
      ${fold(t("ライセンス", "Licences"), html`<pre lang="en">${NOTICES}</pre>`)}
    </div>
  </section>`;
}

export function staffStep(kiosk: Kiosk, library: Library): TemplateResult {
  const { t, visit } = kiosk;
  return html`${heading(t("スタッフ用メニュー", "Staff menu"))}
    <div class="columns staff">
      <section class="card">
        <h2>${t("料金表・価格の更新", "Update tariffs and prices")}</h2>
        ${button(t("毎月の単価を入力する", "Enter the month's prices"), () => kiosk.go("monthly", { report: undefined }), { kind: "primary" })}
        ${fileDrop({
          label: t("USB メモリのファイルを選ぶ", "Choose files on the USB stick"),
          hint: t(
            "料金表・価格ファイル（JSON）、JEPX のスポット価格（CSV）。まとめて選べます。",
            "Tariff and price files (JSON), or JEPX's spot prices (CSV). You can choose several.",
          ),
          multiple: true,
          onFiles: (files) => void loadFiles(kiosk, library, files),
        })}
        <div class="stack report" aria-live="polite" aria-busy=${visit.busy}>${visit.report}</div>
        <div class="stack findings">${findings(t, library)}</div>
        ${history(kiosk, library)}
      </section>
      <div class="stack">${settingsCard(kiosk, library)}${state(kiosk, library)}</div>
    </div>`;
}
