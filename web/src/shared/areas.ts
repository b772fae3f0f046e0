import type { Area, Label } from "denkidai/core";
import { label } from "./language.js";

/** From north to south. */
export const AREAS: Readonly<Record<Area, Label>> = {
  hokkaido: label("北海道", "Hokkaido"),
  tohoku: label("東北", "Tohoku"),
  tokyo: label("関東", "Kanto (Tokyo)"),
  chubu: label("中部", "Chubu"),
  hokuriku: label("北陸", "Hokuriku"),
  kansai: label("関西", "Kansai"),
  chugoku: label("中国", "Chugoku"),
  shikoku: label("四国", "Shikoku"),
  kyushu: label("九州", "Kyushu"),
  okinawa: label("沖縄", "Okinawa"),
};
