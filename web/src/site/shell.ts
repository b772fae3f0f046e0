// Draws the page whenever the store changes.
import { html, nothing, render } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { folds, loadFolds } from "./screens/bill/later.js";
import { setPageLanguage } from "../shared/language.js";
import { notice } from "../shared/notices.js";
import { attempt } from "../shared/outcome.js";
import { button } from "../shared/widgets.js";
import type { Address } from "./address.js";
import { unknownNames } from "./config.js";
import { Drawing } from "./drawing.js";
import { takeEarlyInput } from "./early-form.js";
import { Footer, linkBanner, masthead, messageList } from "./frame.js";
import { loadPacking } from "./link.js";
import type { Store } from "./store.js";
import type { Updates } from "./updates.js";
import type { View, ViewId } from "./view.js";
import { VIEWS } from "./views.js";

export class Shell {
  private readonly views = new Map<ViewId, View>();
  /** What views have asked for: their code, their own data and each area's tariffs. */
  private readonly downloads = new Map<string, "loading" | "failed" | "done">();
  private readonly footer: Footer;
  private shown: ViewId;

  constructor(
    private readonly store: Store,
    address: Address,
    private readonly updates: Updates,
    private readonly root: HTMLElement,
  ) {
    this.footer = new Footer(store, address);
    this.shown = store.view;
    const drawing = new Drawing(root, {
      // The other views pace their own work.
      canWait: () => store.view === "bill",
      prepare: () => attempt(() => store.calculation()),
      draw: () => this.draw(),
    });
    store.onChange = updates.onReady = () => drawing.request();
    store.onReset = () => {
      this.views.clear();
      this.downloads.clear();
    };
    // Paper cannot be tapped, so a chart's figures and a bill's source are printed open.
    addEventListener("beforeprint", () => {
      const closed = root.querySelectorAll(":is(.chart > details, .source):not([open])");
      closed.forEach((fold) => fold.setAttribute("open", ""));
      addEventListener("afterprint", () => closed.forEach((fold) => fold.removeAttribute("open")), { once: true });
    });
    const restoreCursor = takeEarlyInput(store);
    root.replaceChildren();
    this.draw();
    restoreCursor();
    // A hidden tab paints no frame.
    if (document.hidden) this.finish();
    else requestAnimationFrame(() => setTimeout(() => this.finish()));
  }

  /** What can wait until the first bill is on the screen. Data that fails here is tried again when it is wanted. */
  private finish(): void {
    const { store } = this;
    store.painted = true;
    void store.fetching(loadFolds);
    void store.fetching(async () => {
      await Promise.allSettled([store.library.loadIndex(), store.library.loadArea(store.plan.area), loadPacking()]);
      if (store.library.hasIndex) store.messages.settingFaults(unknownNames(store.config, store.listings));
      await store.fetching(() => store.library.complete());
      const next = VIEWS.scenarios.source;
      if ("load" in next) await next.load().catch(() => undefined);
      void this.updates.check();
    });
  }

  private draw(): void {
    const { store } = this;
    const { t, view } = store;
    store.messages.refusals(store.library.refusals.splice(0));
    const entry = VIEWS[view];
    const update = this.updates.ready ? this.updates.reload : undefined;
    if (view !== this.shown) this.downloads.forEach((state, key) => state === "failed" && this.downloads.delete(key));
    const title = `${t(entry.title)} | ${t(store.config.name)}`;
    setPageLanguage(t.language);
    if (document.title !== title) document.title = title;
    const content = html`${entry.aboutPlan ? folds?.planStrip(store) : nothing}${this.content(view)}`;
    const busy = store.busy || [...this.downloads.values()].includes("loading");
    render(
      html`${masthead(store)}
        <main class="stack" data-view=${view} aria-busy=${busy}>
          <h1 tabindex="-1">${t(entry.title)}</h1>
          ${messageList(store, update)} ${linkBanner(store)} ${keyed(view, content)}
        </main>
        ${this.footer.render()}`,
      this.root,
    );
    if (view === this.shown) return;
    this.shown = view;
    this.root.querySelector("h1")?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  private content(id: ViewId): unknown {
    const { t } = this.store;
    const drawn = attempt(() => {
      const states = this.open(id);
      if (states.includes("failed")) throw new Error(t("通信の状態をお確かめください。", "Check the connection."));
      if (states.includes("loading")) return html`<p class="hint">${t("読み込み中…", "Loading…")}</p>`;
      return this.views.get(id)?.render();
    });
    if (!drawn.problem) return drawn.value;
    return notice(
      "error",
      html`<p>${t("この画面を表示できませんでした。", "This view could not be shown. ")}${drawn.problem.message}</p>
        ${button(t("読み込み直す", "Load again"), () => location.reload())}`,
    );
  }

  /** Makes the view, and gives the state of each download that it waits for. */
  private open(id: ViewId): string[] {
    const { store } = this;
    const { source, prepare } = VIEWS[id];
    if (typeof source === "function") {
      if (!this.views.has(id)) this.views.set(id, source(store));
      return [];
    }
    const { area } = store.plan;
    const code = this.download(id, async () => {
      const { library, session } = store;
      const recorded = store.loadPlansOf([...session.customer.months, ...session.months]);
      const [module] = await Promise.all([
        source.load(),
        library.loadArea(area),
        library.complete(),
        loadFolds(),
        recorded,
      ]);
      await prepare?.(store);
      this.views.set(id, module.default(store));
    });
    return store.hasArea(area) ? [code] : [code, this.download(area, () => store.library.loadArea(area))];
  }

  private download(key: string, work: () => Promise<void>): string {
    const known = this.downloads.get(key);
    if (known) return known;
    this.downloads.set(key, "loading");
    work()
      .then(() => this.downloads.set(key, "done"))
      // The files of this release may have gone with it.
      .catch(() => (this.updates.ready ? this.updates.reload() : this.downloads.set(key, "failed")))
      .finally(() => {
        this.store.revision++;
        this.store.refresh();
      });
    return "loading";
  }
}
