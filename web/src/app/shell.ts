// Draws the page whenever the store changes.
import { html, nothing, render } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { planStrip } from "../bill/plan-picker.js";
import { notice } from "../shared/notices.js";
import { attempt } from "../shared/outcome.js";
import { Address } from "./address.js";
import { Footer, masthead, messageList } from "./frame.js";
import type { Store } from "./store.js";
import { Updates } from "./updates.js";
import type { View, ViewId } from "./view.js";
import { VIEWS } from "./views.js";

export class Shell {
  private readonly views = new Map<ViewId, View | "loading" | "failed">();
  private readonly address: Address;
  private readonly footer: Footer;
  private updates: Updates | undefined;
  private shown: ViewId;
  private scheduled = false;

  constructor(
    private readonly store: Store,
    private readonly root: HTMLElement,
  ) {
    this.address = new Address(store);
    this.footer = new Footer(store, this.address);
    this.shown = store.view;
    store.onChange = () => {
      if (!this.scheduled) queueMicrotask(() => this.draw());
      this.scheduled = true;
    };
    root.replaceChildren();
    this.draw();
    const finish = () => {
      this.updates = new Updates(store.onChange);
      store.painted = true;
      store.refresh();
    };
    // A hidden tab paints no frame.
    if (document.hidden) finish();
    else requestAnimationFrame(() => setTimeout(finish));
  }

  private draw(): void {
    const { store } = this;
    const { t, view } = store;
    this.scheduled = false;
    store.messages.refusals(store.library.refusals.splice(0));
    const entry = VIEWS[view];
    const { updates } = this;
    const update = updates?.ready ? () => updates.apply(() => this.address.reload()) : undefined;
    document.documentElement.lang = t.language;
    document.title = `${t(entry.title)} | ${t(store.config.name)}`;
    const content = html`${entry.aboutPlan ? planStrip(store) : nothing}${this.content(view)}`;
    render(
      html`${masthead(store)}
        <main class="stack" data-view=${view} aria-busy=${!store.painted || this.views.get(view) === "loading"}>
          <h1 tabindex="-1">${t(entry.title)}</h1>
          ${messageList(store)} ${keyed(view, content)}
        </main>
        ${this.footer.render(update)}`,
      this.root,
    );
    this.address.save();
    if (view === this.shown) return;
    this.shown = view;
    this.root.querySelector("h1")?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }

  private content(id: ViewId): unknown {
    const { t } = this.store;
    const drawn = attempt(() => {
      const view = this.views.get(id) ?? this.open(id);
      if (view === "loading") return html`<p class="hint">${t("読み込み中…", "Loading…")}</p>`;
      if (view === "failed") throw new Error(t("通信の状態をお確かめください。", "Check the connection."));
      return view.render();
    });
    if (!drawn.problem) return drawn.value;
    return notice(
      "error",
      html`<p>${t("この画面を表示できませんでした。", "This view could not be shown. ")}${drawn.problem.message}</p>
        <button type="button" class="button" @click=${() => this.address.reload()}>
          ${t("読み込み直す", "Load again")}
        </button>`,
    );
  }

  private open(id: ViewId): View | "loading" {
    const { source } = VIEWS[id];
    const view = typeof source === "function" ? source(this.store) : "loading";
    this.views.set(id, view);
    if (typeof source !== "function") {
      source
        .load()
        .then((module) => this.views.set(id, module.default(this.store)))
        .catch(() => this.views.set(id, "failed"))
        .finally(() => this.store.refresh());
    }
    return view;
  }
}
