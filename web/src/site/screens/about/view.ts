// For customers: which amounts are exact, which are estimates, and what happens to their data.
import type { Label } from "denkidai/core";
import { html } from "lit";
import { label } from "../../../shared/language.js";
import type { App, View } from "../../view.js";
import "./view.css";

const SECTIONS: readonly { title: Label; points: readonly Label[] }[] = [
  {
    title: label("1円単位で計算できるもの", "What is exact"),
    points: [
      label(
        "「約」や注意書きのない1か月の電気代は、その月の単価を使い、端数処理まで1円単位で計算しています。",
        "A month's bill with no warning and no “about” before it uses that month's prices, and is computed to the yen.",
      ),
      label(
        "それでも、割引やポイント、料金表の写し間違いなどで、実際のご請求額と違うことがあります。確認できていない点は「この試算の前提」に表示します。",
        "Your real bill can still differ, because of a discount, points or a mistake in our copy of the price list. Anything unconfirmed is listed under “What this estimate assumes”.",
      ),
    ],
  },
  {
    title: label("概算になるもの", "What is an estimate"),
    points: [
      label(
        "燃料費調整単価が分からない月は、直近の単価で計算し、「約」と金額の幅を表示します。検針票の単価を入力すると、その単価で計算し直します。",
        "When a month's fuel adjustment is not known, we use the latest one and show “about” with a range. Type the unit price from your bill, and we use that instead.",
      ),
      label(
        "1年間の電気代と節約額は、入力のない月の使用量を季節の傾向から見積もっています。違う季節の検針票を記録するほど、幅が狭くなります。",
        "For a year's cost or saving, we estimate the months that you have not entered from the usual seasons. Each bill that you add from another season narrows the range.",
      ),
      label(
        "幅は、10回のうち8回ほど収まることを目指した目安です。燃料価格の急な変動や暮らし方の変化で、外れることがあります。",
        "A range aims to contain the real amount about eight times in ten. A jump in fuel prices, or a change in how you live, can take your bill outside it.",
      ),
      label(
        "これからの1年間の金額に、国の一時的な値引きは含みません。節約額は保証ではありませんので、お申し込みの前に各社の料金表をお確かめください。",
        "Amounts for the coming year leave out temporary government relief. A saving is not a guarantee, so check the company's own prices before you apply.",
      ),
    ],
  },
  {
    title: label("この端末に残るもの", "What stays on your device"),
    points: [
      label(
        "計算も、ファイルの読み取りも、この端末の中で行います。入力内容やファイルは送信しません。サイトの運営者に分かるのは、アクセスがあったことと、どのエリアや画面のデータを取得したかです。",
        "All calculation and all reading of files happen on this device, and your inputs and files are never sent. The site's operator can see that you visited, and which area's and screens' files were downloaded.",
      ),
      label(
        "入力内容、検針票の記録、登録したプラン、読み込んだ使用量は、このブラウザーに保存されます。「記録」の画面で、ファイルに書き出せます。",
        "Your inputs, recorded bills, own plans and loaded usage are saved in this browser. You can export them to a file from “My bills”.",
      ),
      label(
        "「リンクをコピー」で作るリンクには入力内容が入っていて、受け取った人は誰でも見られます。",
        "A link made with “Copy a link” contains your inputs, and anyone who has it can see them.",
      ),
      label(
        "共用の端末では、使い終わったらページの下の「入力と記録をすべて消去」を押してください。",
        "On a shared device, press “Delete all my data” at the foot of the page when you have finished.",
      ),
    ],
  },
];

export default (app: App): View => ({
  render() {
    const { t } = app;
    const section = ({ title, points }: (typeof SECTIONS)[number]) =>
      html`<section class="card">
        <h2>${t(title)}</h2>
        ${points.map((point) => html`<p>${t(point)}</p>`)}
      </section>`;
    return html`<div class="stack about">
      ${SECTIONS.map(section)}
      <p class="hint">
        ${t(
          "市区町村名は日本郵便の郵便番号データ、季節ごとの使用量の傾向は資源エネルギー庁の電力調査統計をもとにしています。",
          "Names of municipalities are from Japan Post's postal code data, and seasonal usage is from the Agency for Natural Resources and Energy's Electric Power Survey Statistics.",
        )}
      </p>
      <p class="hint"><a href="THIRD_PARTY_NOTICES.txt">${t("ライセンス表示", "Third-party notices")}</a></p>
    </div>`;
  },
});
