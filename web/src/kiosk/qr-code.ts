// The printout's QR code, which opens the same quote on the retailer's own page.
import { html, nothing } from "lit";
import { encode } from "uqr";
import { quoteLink } from "../shared/quote-link.js";
import { keyOf, type ListedPlan } from "../shared/quote-request.js";
import type { Kiosk } from "./kiosk.js";
import type { Library } from "./library.js";
import { operator } from "./operator.js";
import { quotedAnswers, type Offer } from "./pricing.js";

/** The quote page that `denkidai site` writes, or else the page on which customers apply. */
function retailersPage(): string | undefined {
  const { url, apply } = operator.settings;
  return url ? new URL("quote/example/", url.replace(/(\/index\.html|\/)?$/, "/")).href : apply;
}

export function qrCode(kiosk: Kiosk, library: Library, present: ListedPlan, offer: Offer): unknown {
  const { t } = kiosk;
  const page = retailersPage();
  if (!page || !library.published.has(offer.tariff.id) || offer.ranked.current) return nothing;
  const link = quoteLink(page, {
    plan: keyOf(offer),
    present: keyOf(present),
    ...quotedAnswers(kiosk, library, present, offer),
  });
  const { data, size } = encode(link, { ecc: "M", border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  return html`<figure class="qr-code">
    <svg viewBox="0 0 ${size} ${size}" role="img" aria-label=${t("QRコード", "QR code")} shape-rendering="crispEdges">
      <path d=${squares} />
    </svg>
    <figcaption>${t("この見積りをスマホで開いて申し込む", "Open this quote on your phone, and apply")}</figcaption>
  </figure>`;
}
