// What stands around every view: the masthead, the tabs, messages and the footer.
import { html, nothing, type TemplateResult } from "lit";
import { logoImage } from "../shared/brand.js";
import { disclaimer, notice } from "../shared/notices.js";
import { button } from "../shared/widgets.js";
import type { Address } from "./address.js";
import type { Store } from "./store.js";
import type { ViewId } from "./view.js";
import { VIEW_IDS, VIEWS } from "./views.js";

const actions = () => import("./actions.js");

function tab(store: Store, id: ViewId): TemplateResult {
  const open = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    (event.target as Element).closest("details")?.removeAttribute("open");
    store.navigate(id);
  };
  return html`<a href="#view=${id}" aria-current=${id === store.view ? "page" : "false"} @click=${open}
    >${store.t(VIEWS[id].tab)}</a
  >`;
}

const viewsAt = (store: Store, place: "tab" | "menu") =>
  VIEW_IDS.filter((id) => VIEWS[id].place === place && store.shows(id));

function menu(store: Store): unknown {
  if (viewsAt(store, "menu").length === 0) return nothing;
  const close = (event: Event) => (event.currentTarget as Element).removeAttribute("open");
  // A tap beside the open list lands on the menu's own backdrop.
  const beside = (event: Event) => event.target === event.currentTarget && close(event);
  const escape = (event: KeyboardEvent) => event.key === "Escape" && close(event);
  return html`<details class="menu" @click=${beside} @keydown=${escape}>
    <summary class=${VIEWS[store.view].place === "menu" ? "current" : ""}>${store.t("メニュー", "More")}</summary>
    <div>${viewsAt(store, "menu").map((id) => tab(store, id))}</div>
  </details>`;
}

const USUAL_LOGO = html`<svg viewBox="0 0 32 32" aria-hidden="true">
  <rect width="32" height="32" rx="8" />
  <path d="M18 5 9 18h6l-1 9 9-13h-6z" />
</svg>`;

export function masthead(store: Store): TemplateResult {
  const { t } = store;
  const other = t.language === "ja" ? "en" : "ja";
  return html`<header class="masthead">
    <p class="brand">${store.config.logo ? logoImage(store.config.logo) : USUAL_LOGO} ${t(store.config.name)}</p>
    <nav aria-label=${t("画面", "Views")}>${viewsAt(store, "tab").map((id) => tab(store, id))} ${menu(store)}</nav>
    <button type="button" class="button quiet" id="language" lang=${other} @click=${() => store.setLanguage(other)}>
      ${t("English", "日本語")}
    </button>
  </header>`;
}

function updateOffer({ t }: Store, update: () => void): TemplateResult {
  return notice(
    "warning",
    html`<p>
        ${t("新しい版のページがあります。入力内容はそのまま引き継ぎます。", "A new version of this page is ready. Your inputs come along.")}
      </p>
      ${button(t("更新する", "Update"), update, { kind: "primary", id: "update" })}`,
  );
}

export function messageList(store: Store, update: (() => void) | undefined): TemplateResult {
  const { t, messages } = store;
  const item = (message: (typeof messages.list)[number]) => {
    const close = () => {
      messages.list = messages.list.filter((each) => each !== message);
      document.querySelector("h1")?.focus();
      store.refresh();
    };
    const undo = () => {
      close();
      message.undo?.();
    };
    const undoButton = button(t("元に戻す", "Undo"), undo, { id: "undo" });
    return html`<div class="notice ${message.tone} ${message.undo ? "undoable" : ""}">
      <p>${t(message.text)}</p>
      ${message.undo ? undoButton : nothing} ${button(t("閉じる", "Close"), close, { kind: "quiet" })}
    </div>`;
  };
  return html`<div class="messages" aria-live="polite">
    ${update ? updateOffer(store, update) : nothing}${messages.list.map(item)}
  </div>`;
}

/** Says whose figures these are, while a link is open. */
export function linkBanner(store: Store): unknown {
  const { t } = store;
  if (!store.session.link) return nothing;
  const choose = (name: "leaveLink" | "adoptLink", text: string) => {
    const act = () => store.fetching(async () => (await actions())[name](store));
    return html`<button type="button" class="inline" data-action=${name} @click=${act}>${text}</button>`;
  };
  return html`<div class="notice info actions no-print" id="linked">
    ${t("リンクの内容を表示しています。", "These are a link's figures.")}
    ${choose("adoptLink", t("自分の入力として保存", "Keep them as mine"))}
    ${choose("leaveLink", t("自分の入力に戻る", "Back to my own"))}
  </div>`;
}

export class Footer {
  private shared: { link: string; copied: boolean } | undefined;

  constructor(
    private readonly store: Store,
    private readonly address: Address,
  ) {}

  render(): TemplateResult {
    const { t, config } = this.store;
    return html`<footer>
      <div class="actions no-print">
        ${config.apply ? html`<a class="button primary" id="apply" href=${config.apply}>${t("お申し込み", "Apply")}</a>` : nothing}
        ${button(t("リンクをコピー", "Copy a link"), () => this.share(), { id: "share" })}
        ${button(t("印刷", "Print"), () => print())}
        ${button(t("入力と記録をすべて消去", "Delete all my data"), () => this.forget(), { kind: "quiet", id: "forget" })}
      </div>
      <div class="no-print" aria-live="polite">${this.sharedNotice()}</div>
      <p class="hint">${disclaimer(t, config.apply !== undefined)}</p>
      <p class="hint no-print">
        ${t("入力内容は外部へ送信しません。", "Your inputs are sent nowhere.")} ${tab(this.store, "about")}
      </p>
      ${config.footer ? html`<p class="hint operator">${t(config.footer)}</p>` : nothing}
    </footer>`;
  }

  private async forget(): Promise<void> {
    await this.store.fetching(async () => (await actions()).forgetEverything(this.store));
    document.querySelector<HTMLElement>("#undo")?.focus({ preventScroll: true });
  }

  private async share(): Promise<void> {
    const link = this.address.link();
    try {
      await navigator.clipboard.writeText(link);
      this.shared = { link, copied: true };
    } catch {
      this.shared = { link, copied: false };
    }
    this.store.refresh();
  }

  private sharedNotice(): unknown {
    const { t } = this.store;
    if (!this.shared || this.shared.link !== this.address.link()) return nothing;
    const left = this.store.inputs().without.join(", ");
    const title = this.shared.copied
      ? t("入力内容を含むリンクをコピーしました。", "Copied a link that holds your inputs.")
      : t("次のリンクをコピーしてください。", "Copy this link.");
    return notice(
      "info",
      html`<label for="link">${title}</label>
        ${left && t(`「${left}」はリンクに含まれません。`, `It does not hold “${left}”.`)}
        <div class="box"><input id="link" readonly .value=${this.shared.link} /></div>`,
    );
  }
}
