// What a bill's lines mean, for someone who has not met them.
import { html, type TemplateResult } from "lit";
import type { Translate } from "../../../shared/language.js";
import { facts } from "../../../shared/lines.js";

export function glossary(t: Translate): TemplateResult {
  return html`<details class="more no-print">
    <summary>${t("明細の用語について", "What the lines mean")}</summary>
    ${facts([
      [
        t("基本料金・最低料金", "Basic or minimum charge"),
        t("使用量が少なくても、毎月かかる料金です。", "Due each month, however little you use."),
      ],
      [
        t("電力量料金", "Energy charge"),
        t(
          "使った量に応じた料金です。段階や時間帯で単価が変わります。",
          "For what you use, priced by block or by time.",
        ),
      ],
      [
        t("燃料費調整額", "Fuel cost adjustment"),
        t("原油・LNG・石炭の価格に応じて、毎月増減します。", "Rises and falls with oil, LNG and coal prices."),
      ],
      [
        t("再エネ賦課金", "Renewable energy levy"),
        t("再生可能エネルギーの買取費用です。単価は全国一律です。", "Pays for renewable power; the same nationwide."),
      ],
    ])}
  </details>`;
}
