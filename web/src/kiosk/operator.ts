// The retailer's settings and files, which `denkidai site` has written into the page.
import { DEFAULT_SETTINGS, type DataFile, type SiteSettings } from "denkidai/core";

export const operator: { settings: SiteSettings; files: DataFile[] } = {
  settings: DEFAULT_SETTINGS,
  files: [],
  ...(JSON.parse(document.getElementById("operator")?.textContent ?? "{}") as object),
};

/** The retailer's name, unless the settings have the site's usual one. */
export const brandName =
  JSON.stringify(operator.settings.name) === JSON.stringify(DEFAULT_SETTINGS.name) ? undefined : operator.settings.name;
