// The page's views. All but the first are fetched when they are opened.
import type { Label } from "denkidai/core";
import { billView } from "./screens/bill/view.js";
import { label } from "../shared/language.js";
import type { Store } from "./store.js";
import type { View, ViewId } from "./view.js";

type Create = (store: Store) => View;

export interface ViewEntry {
  tab: Label;
  /** The tab's name where there is room. */
  wideTab?: Label;
  title: Label;
  /** Shows the current plan above the view, with a way to change it. */
  aboutPlan?: boolean;
  /** A view without a tab of its own, and the tab that stays marked. */
  under?: ViewId;
  /** Fetches what the view needs besides the tariffs of the plan's area. */
  prepare?: (store: Store) => Promise<void>;
  source: Create | { load: () => Promise<{ default: Create }> };
}

export const VIEWS: Readonly<Record<ViewId, ViewEntry>> = {
  bill: {
    tab: label("電気代", "Bill"),
    title: label("検針票の数字から電気代を試算", "Estimate your electricity bill"),
    source: billView,
  },
  scenarios: {
    tab: label("比較", "Compare"),
    wideTab: label("年間・プラン比較", "Year and plans"),
    title: label("年間の電気代とプラン比較", "A year's cost, and other plans"),
    aboutPlan: true,
    source: { load: () => import("./screens/scenarios/view.js") },
  },
  usage: {
    tab: label("使用量", "Usage"),
    wideTab: label("使用量データ", "Usage files"),
    title: label("使用量データの読み込み", "Load your usage files"),
    source: { load: () => import("./screens/usage/view.js") },
  },
  adjustment: {
    tab: label("調整単価", "Fuel"),
    wideTab: label("燃料費調整", "Adjustment"),
    title: label("燃料費調整単価の内訳", "The fuel cost adjustment, step by step"),
    aboutPlan: true,
    source: { load: () => import("./screens/adjustment/view.js") },
  },
  "own-plan": {
    tab: label("プラン登録", "My plan"),
    title: label("ご契約プランの単価を登録", "Enter my plan's prices"),
    source: { load: () => import("./screens/own-plan/view.js") },
  },
  tools: {
    tab: label("契約", "Contract"),
    wideTab: label("契約・お支払い", "Contract"),
    title: label("ご契約・お支払いの計算", "Contract and payment"),
    aboutPlan: true,
    source: { load: () => import("./screens/tools/view.js") },
  },
  solar: {
    tab: label("太陽光", "Solar"),
    title: label("太陽光・蓄電池の効果を試算", "Are solar panels and a battery worth it?"),
    aboutPlan: true,
    under: "scenarios",
    prepare: (store) => store.library.loadPrices("solar"),
    source: { load: () => import("./screens/solar/view.js") },
  },
  prices: {
    tab: label("単価の更新", "Update prices"),
    title: label("毎月の単価の更新（サイト運営者向け）", "The monthly price update, for this site's operator"),
    under: "adjustment",
    source: { load: () => import("./screens/prices/view.js") },
  },
};

export const VIEW_IDS = Object.keys(VIEWS) as ViewId[];

export const viewIdOf = (text: string | undefined): ViewId => VIEW_IDS.find((id) => id === text) ?? "bill";
