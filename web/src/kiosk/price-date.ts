// The date of the prices, which is on every screen and on paper, and the warnings that follow the clock.
import { html, type TemplateResult } from "lit";
import { date, month } from "../shared/format.js";
import type { Kiosk } from "./kiosk.js";
import type { Library } from "./library.js";
import { isOutdated } from "./pricing.js";

function warnings({ t, today, settings, damagedUpdates }: Kiosk, { prices, plans, refused }: Library): string[] {
  const list: string[] = [];
  const offered = plans.filter(({ tariff }) => tariff.id === settings.offer);
  if ((offered.length > 0 ? offered : plans).every((each) => isOutdated(each, today))) {
    list.push(t("料金表の有効期限が切れています。", "The tariffs have run out. "));
  }
  if ((prices.completeUntil ?? "") < today.slice(0, 7)) {
    list.push(
      t(
        "価格データの期限が切れているため、最後の価格で試算します。",
        "The price data have run out, so the last known are used. ",
      ),
    );
  }
  if (today < (prices.checked ?? today)) {
    const day = date(t, today);
    list.push(t(`端末の日付（${day}）を確かめてください。`, `Check this machine's date (${day}). `));
  }
  if (damagedUpdates || refused.size > 0) {
    list.push(
      t("読み込めない更新があります。スタッフにお知らせください。", "An update did not load. Please tell the staff."),
    );
  }
  return list;
}

export function priceDate(kiosk: Kiosk, library: Library): TemplateResult {
  const { t } = kiosk;
  const { checked, completeUntil } = library.prices;
  const [day, last] = [checked ? date(t, checked) : "—", completeUntil ? month(t, completeUntil) : "—"];
  const list = warnings(kiosk, library);
  return html`<p class="price-date ${list.length > 0 ? "warning" : ""}" role="status">
    <span>${t(`価格データ：${last}分まで（${day}確認）`, `Price data: to the ${last} bill (checked ${day})`)}</span>
    <strong>${list}</strong>
  </p>`;
}
