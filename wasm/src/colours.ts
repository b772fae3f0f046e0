// The operator's accent colour, moved towards black or white just far enough for text in it to stay readable.
import type { SiteSettings } from "./settings.js";

type Rgb = readonly number[];

/** The least favourable backgrounds of each scheme in tokens.css. */
const LIGHT = [236, 236, 232];
const DARK = [44, 52, 54];
const WCAG_AA = 4.5;

function rgbOf(hex: string): Rgb {
  const digits = hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
}

function luminance(colour: Rgb): number {
  const [red = 0, green = 0, blue = 0] = colour.map((channel) =>
    channel <= 10 ? channel / 3294 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(first: Rgb, second: Rgb): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function readable(hex: string, background: Rgb, towards: 0 | 255): string {
  let colour = rgbOf(hex);
  while (contrast(colour, background) < WCAG_AA) colour = colour.map((channel) => channel + (towards - channel) / 32);
  return `rgb(${colour.map(Math.round).join(" ")})`;
}

/** The CSS colours for the light and the dark scheme. */
export function readableColours({ accent, accentDark = accent }: SiteSettings["colours"]): SiteSettings["colours"] {
  return { accent: accent && readable(accent, LIGHT, 0), accentDark: accentDark && readable(accentDark, DARK, 255) };
}
