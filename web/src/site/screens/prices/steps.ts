// What the downloaded price file holds, and how it gets onto the site.
import { addMonths } from "denkidai/core";
import { html, nothing, type TemplateResult } from "lit";
import { month } from "../../../shared/format.js";
import type { Translate } from "../../../shared/language.js";
import { facts } from "../../../shared/lines.js";
import type { Months, PriceRecords } from "../../../shared/price-update/entry.js";

export const FILE_NAME = "monthly-prices.json";
/** Fuel prices are for the bill that follows their three months by this many. */
const FUEL_LAG = 3;

export function contents(t: Translate, { units, fuel, levy, relief }: PriceRecords): TemplateResult {
  const span = ({ from, to }: Months) => month(t, from) + (from === to ? "" : t("〜", " to ") + month(t, to));
  const list = (months: Months[] = []) =>
    [...new Set(months.toSorted((first, second) => first.from.localeCompare(second.from)).map(span))].join(
      t("、", ", "),
    );
  const single = (billed: string) => ({ from: billed, to: billed });
  return html`<h3>${t("このファイルに入っている月分", "The billing months in this file")}</h3>
    ${facts([
      [t("調整単価", "Unit prices"), list(units?.map(({ billingMonth }) => single(billingMonth)))],
      [t("燃料価格", "Fuel prices"), list(fuel?.map(({ window }) => single(addMonths(window.to, FUEL_LAG))))],
      [t("再エネ賦課金", "Renewable levy"), list(levy?.map(({ billingMonths }) => billingMonths))],
      [t("国の値引き", "Relief"), list(relief?.map(({ billingMonths }) => billingMonths))],
    ])}`;
}

/** `listed` are the price files that config.json names, and `address` is the place of the running file. */
export function steps(t: Translate, listed: string[], address: string): TemplateResult {
  const isHosted = listed.includes(address);
  const place = isHosted ? decodeURI(address.replace(/\?.*/, "")) : `prices/${FILE_NAME}`;
  const line = `"prices": ${JSON.stringify([...listed.filter((each) => each !== address), address])}`;
  return html`<ol>
      <li>
        ${
          isHosted
            ? t(`フォルダーの ${place} を、このファイルで上書きします。`, `Save the file over ${place} in your folder.`)
            : t(`このファイルを、フォルダーに ${place} として置きます。`, `Save the file in your folder as ${place}.`)
        }
      </li>
      <li>
        ${t("次のコマンドを実行し、できたサイトをサーバーに置きます。", "Run this, and upload the site that it writes.")}
        <pre><code>npx denkidai site .</code></pre>
      </li>
      <li>
        ${t("サイトを開き直し、モデル料金が「更新後」の額になることを確かめます。", "Open the site again, and check the model bill.")}
      </li>
    </ol>
    <details class="more">
      <summary>${t("サーバーのファイルを直接置き換えるとき", "If you change the host's files directly")}</summary>
      <p>
        ${t(`config.json から見て ${address} の場所に置きます。`, `Upload the file to ${address}, as seen from config.json.`)}
      </p>
      ${
        listed.at(-1) === address
          ? nothing
          : html`<p>
                ${t("config.json の prices を次のようにします（初回だけ）。", "This once, set prices in config.json to:")}
              </p>
              <pre><code>${line}</code></pre>`
      }
    </details>`;
}
