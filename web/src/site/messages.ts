// What the page has to say about links, storage and settings. The messages stand above the view until closed.
import type { Label } from "denkidai/core";
import { label } from "../shared/language.js";
import type { Tone } from "../shared/notices.js";
import type { Refusal } from "../shared/outcome.js";
import type { Link } from "./link.js";

const LINK_FAULTS = {
  damaged: label(
    "リンクが途中で切れているか、壊れているため、入力内容を開けませんでした。リンク全体をコピーし直してください。",
    "The link is cut short or damaged, so its inputs were not opened. Copy the whole link again.",
  ),
  newer: label(
    "このリンクは新しい版のページで作られたため、入力内容を開けませんでした。ページを更新してから開き直してください。",
    "The link was made by a newer version of this page, so its inputs were not opened. Update the page and try again.",
  ),
};

export class Messages {
  list: { tone: Tone; text: Label; undo?: () => void }[] = [];

  add(text: Label, tone: Tone = "warning"): void {
    this.list = [...this.list.filter((old) => old.text.ja !== text.ja), { tone, text }];
  }

  /** Only the latest step can be undone. */
  offerUndo(text: Label, undo: () => void): void {
    this.withdrawUndo();
    this.list = [...this.list, { tone: "good", text, undo }];
  }

  withdrawUndo(): void {
    this.list = this.list.filter(({ undo }) => !undo);
  }

  earlierSettings(places: readonly string[]): void {
    if (places.length === 0) return;
    this.add({
      ja: `サイトの最新の設定を読み込めなかったため、前回の設定と単価で表示しています（${places.join("、")}）。続くときは、サイトの運営者にお知らせください。`,
      en: `This site's latest settings could not be used (${places.join(", ")}), so its earlier settings and prices are. If that lasts, please tell its operator.`,
    });
  }

  linkFault(fault: Link["fault"]): void {
    if (fault) this.add(LINK_FAULTS[fault]);
  }

  missingFiles(names: readonly string[]): void {
    if (names.length === 0) return;
    this.add({
      ja: `元の試算で使われた「${names.join("」「")}」は、リンクに含まれていません。同じ金額にするには、このファイルを読み込んでください。`,
      en: `The link does not hold “${names.join("”, “")}”, which the original estimate used. Load it to get the same amount.`,
    });
  }

  missingPlan(tariff: string, plan = ""): void {
    this.add({
      ja: `指定されたプラン（${tariff} ${plan}）の料金表がないため、別のプランで計算しています。プランを選び直すか、料金表ファイルを読み込んでください。`,
      en: `The plan asked for (${tariff} ${plan}) is not here, so another is shown. Choose a plan, or load its tariff file.`,
    });
  }

  settingFaults(places: readonly string[]): void {
    if (places.length === 0) return;
    this.add({
      ja: `サイトの設定の一部を読み込めませんでした（${places.join("、")}）。サイトの運営者にお知らせください。`,
      en: `Some of this site's settings could not be used (${places.join(", ")}). Please tell its operator.`,
    });
  }

  refusals(refusals: readonly Refusal[]): void {
    for (const { file, problem } of refusals) {
      const cause = `${problem.message} ${problem.path}`;
      this.add(label(`「${file}」を読み込めませんでした。${cause}`, `Could not load “${file}”. ${cause}`));
    }
  }
}
