// A drawing of a 検針票 that shows where each figure is printed, and what the words on it mean.
import { html, svg, type TemplateResult } from "lit";
import { label, type Translate } from "../shared/language.js";

const FIGURES = [
  label(
    "ご契約種別とアンペア：プランの名前と、一度に使える電気の大きさです。関西・中国・四国・沖縄の標準的なプランには、アンペアの契約がありません。",
    "ご契約種別 and ご契約: your plan, and how much you can draw at once. The standard plans of Kansai, Chugoku, Shikoku and Okinawa have no amperes.",
  ),
  label(
    "ご使用期間：前回の検針日から、今回の検針日の前日までです。",
    "ご使用期間: from the last meter reading to the day before this one.",
  ),
  label(
    "ご使用量：期間中に使った電気の量です。単位は kWh（キロワット時）です。",
    "ご使用量: the electricity used, in kilowatt-hours (kWh).",
  ),
  label(
    "ご請求額：使用量がわからないときは、この金額から逆算できます。",
    "ご請求額: the amount due. It can stand in for the kWh.",
  ),
  label(
    "燃料費調整単価：燃料の輸入価格に応じて、毎月変わる単価です。",
    "燃料費調整単価: a price per kWh that follows fuel import prices each month.",
  ),
];

/** In Japanese in both languages, as on the paper. Each is a place, a width, a caption and a sample. */
const BOXES = [
  [16, 44, 288, "ご契約種別・ご契約", "従量電灯B　30A"],
  [16, 92, 288, "ご使用期間", "○月10日 〜 ○月9日"],
  [16, 140, 138, "ご使用量", "260 kWh"],
  [166, 140, 138, "ご請求額", "○,○○○ 円"],
  [16, 188, 288, "燃料費調整単価（1kWhあたり）", "−○.○○ 円"],
] as const;

function drawing(t: Translate): TemplateResult {
  const box = ([x, y, width, caption, sample]: (typeof BOXES)[number], index: number) => svg`
    <g transform="translate(${x} ${y})">
      <rect class="figure" width=${width} height="40" rx="5" />
      <circle cx="18" cy="20" r="10" />
      <text class="mark" x="18" y="24.5">${index + 1}</text>
      <text class="caption" x="36" y="15">${caption}</text>
      <text x="36" y="33">${sample}</text>
    </g>`;
  const description = t(
    "検針票の見本。番号は下の説明に対応します。",
    "A sample bill. Its numbers match the list below.",
  );
  return html`<svg class="slip" viewBox="0 0 320 244" role="img" aria-label=${description}>
    <rect class="paper" x="1" y="1" width="318" height="242" rx="8" />
    <text x="16" y="29">電気ご使用量のお知らせ</text>
    <text class="caption" x="272" y="28">見本</text>
    ${BOXES.map(box)}
  </svg>`;
}

export function guide(t: Translate): TemplateResult {
  return html`<p class="hint">
      ${t("検針票は、毎月届く「電気ご使用量のお知らせ」です。", "The 検針票 (kenshinhyō) is your monthly meter slip.")}
    </p>
    ${drawing(t)}
    <ol class="slip-key">
      ${FIGURES.map((figure) => html`<li>${t(figure)}</li>`)}
    </ol>
    <p class="hint">
      ${t(
        "配置は電力会社によって異なります。紙の検針票がない場合は、会員サイトやアプリの明細をご覧ください。",
        "The layout differs by company. Without a paper bill, look in your company's website or app.",
      )}
    </p>`;
}
