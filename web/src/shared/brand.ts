// The operator's colour and logo, on the site and the kiosk.
import { readableColours, type SiteSettings } from "denkidai/core";
import { html, type TemplateResult } from "lit";

export function applyColours(colours: SiteSettings["colours"]): void {
  const { accent, accentDark } = readableColours(colours);
  const { style } = document.documentElement;
  if (accent) style.setProperty("--denkidai-accent", accent);
  if (accentDark) style.setProperty("--denkidai-accent-dark", accentDark);
}

/** The name always stands beside it, so an image that cannot be fetched is only left out. */
export function logoImage(address: string): TemplateResult {
  const hide = (event: Event) => ((event.target as HTMLElement).hidden = true);
  return html`<img class="logo" src=${address} alt="" @error=${hide} />`;
}
