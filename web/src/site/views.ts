// The page's views. All but the first are fetched when they are opened.
import type { Label } from "denkidai/core";
import { billView } from "./screens/bill/view.js";
import { label } from "../shared/language.js";
import type { Store } from "./store.js";
import type { View, ViewId } from "./view.js";

type Create = (store: Store) => View;

export interface ViewEntry {
  tab: Label;
  /** Where the navigation lists it. */
  place: "tab" | "menu" | "footer";
  title: Label;
  /** Shows the current plan above the view, with a way to change it. */
  aboutPlan?: boolean;
  /** Fetches what the view needs besides the tariffs of the plan's area. */
  prepare?: (store: Store) => Promise<void>;
  source: Create | { load: () => Promise<{ default: Create }> };
}

const ABOUT = label("この試算について", "About these figures");

export const VIEWS: Readonly<Record<ViewId, ViewEntry>> = {
  bill: {
    tab: label("電気代", "Bill"),
    place: "tab",
    title: label("検針票の数字から電気代を試算", "Estimate your electricity bill"),
    source: billView,
  },
  record: {
    tab: label("記録", "My bills"),
    place: "tab",
    title: label("電気代の記録", "My bills"),
    source: { load: () => import("./screens/record/view.js") },
  },
  scenarios: {
    tab: label("安くする", "Save"),
    place: "tab",
    title: label("電気代を安くする", "Pay less for electricity"),
    aboutPlan: true,
    source: { load: () => import("./screens/scenarios/view.js") },
  },
  usage: {
    tab: label("使用量データの読み込み", "Usage files"),
    place: "menu",
    title: label("使用量データの読み込み", "Load your usage files"),
    source: { load: () => import("./screens/usage/view.js") },
  },
  adjustment: {
    tab: label("燃料費調整の内訳", "The fuel adjustment"),
    place: "menu",
    title: label("燃料費調整単価の内訳", "The fuel cost adjustment, step by step"),
    aboutPlan: true,
    source: { load: () => import("./screens/adjustment/view.js") },
  },
  "own-plan": {
    tab: label("自分のプランの登録", "My own plans"),
    place: "menu",
    title: label("ご契約プランの単価を登録", "Enter my plan's prices"),
    source: { load: () => import("./screens/own-plan/view.js") },
  },
  tools: {
    tab: label("ご契約・お支払いの計算", "Contract and payment"),
    place: "menu",
    title: label("ご契約・お支払いの計算", "Contract and payment"),
    aboutPlan: true,
    source: { load: () => import("./screens/tools/view.js") },
  },
  solar: {
    tab: label("太陽光・蓄電池", "Solar and batteries"),
    place: "menu",
    title: label("太陽光・蓄電池の効果を試算", "Are solar panels and a battery worth it?"),
    aboutPlan: true,
    prepare: (store) => store.library.loadPrices("solar"),
    source: { load: () => import("./screens/solar/view.js") },
  },
  prices: {
    tab: label("単価の更新（運営者向け）", "Update prices (operator)"),
    place: "menu",
    title: label("毎月の単価の更新（サイト運営者向け）", "The monthly price update, for this site's operator"),
    source: { load: () => import("./screens/prices/view.js") },
  },
  about: { tab: ABOUT, place: "footer", title: ABOUT, source: { load: () => import("./screens/about/view.js") } },
};

export const VIEW_IDS = Object.keys(VIEWS) as ViewId[];

/** The footer and other screens send a customer to these, and the operator needs the forms, so they always open. */
const ALWAYS_OPEN: readonly ViewId[] = ["record", "usage", "own-plan", "prices", "about"];

export const viewIdOf = (store: Store, text: string | undefined): ViewId =>
  VIEW_IDS.find((id) => id === text && (store.shows(id) || ALWAYS_OPEN.includes(id))) ?? "bill";
