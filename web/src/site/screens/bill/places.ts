// From a city, town or village, as people type an address, to its supply area.
import type { Area } from "denkidai/core";
import { PLACES } from "../../../shared/search-words.js";
import { MUNICIPALITIES } from "./municipalities.js";

const fold = (text: string) => text.normalize("NFKC").replace(/[ヶヵ]/g, "ケ");
const AREA_IDS = Object.keys(MUNICIPALITIES) as Area[];
const NAMES = new Map(AREA_IDS.map((area) => [area, fold(MUNICIPALITIES[area]).trim().split(/\s+/)]));

/** Takes 川崎市, 神奈川県川崎市多摩区 or, unless `whole`, 川崎. Several areas may have a place of that name. */
export function areasOfPlace(word: string, whole: boolean): Area[] {
  const [, prefecture = "", place = ""] = /^(北海道|東京都|京都府|大阪府|.{2,3}県)?(.*)$/s.exec(fold(word)) ?? [];
  const spellings = [place, place.replace(/^.+?郡/, "")];
  const fits = (name: string) =>
    spellings.some((each) => each.startsWith(name) || (!whole && each.length > 1 && name.startsWith(each)));
  const areas = AREA_IDS.filter((area) => NAMES.get(area)?.some(fits));
  const inPrefecture = areas.filter(
    (area) => prefecture && (PLACES[area] + (area === "hokkaido" ? "北海道" : "")).includes(prefecture),
  );
  return inPrefecture.length > 0 ? inPrefecture : areas;
}
