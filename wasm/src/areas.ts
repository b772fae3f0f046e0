import type { Area, Label } from "./types/common.js";

/** The names of the grid areas (供給エリア), from north to south. */
export const AREAS: Readonly<Record<Area, Label>> = {
  hokkaido: { ja: "北海道", en: "Hokkaido" },
  tohoku: { ja: "東北", en: "Tohoku" },
  tokyo: { ja: "関東", en: "Kanto (Tokyo)" },
  chubu: { ja: "中部", en: "Chubu" },
  hokuriku: { ja: "北陸", en: "Hokuriku" },
  kansai: { ja: "関西", en: "Kansai" },
  chugoku: { ja: "中国", en: "Chugoku" },
  shikoku: { ja: "四国", en: "Shikoku" },
  kyushu: { ja: "九州", en: "Kyushu" },
  okinawa: { ja: "沖縄", en: "Okinawa" },
};
