// The address bar names the view. It holds figures only while a link is open and untouched, so a bookmark of the site
// always opens the customer's latest data.
import { attempt } from "../shared/outcome.js";
import { readLink, writeLink, writeShortLink } from "./link.js";
import type { Store } from "./store.js";
import { viewIdOf } from "./views.js";

export class Address {
  static async open(store: Store): Promise<Address> {
    const address = new Address(store);
    if (!(await address.follow())) await store.load();
    return address;
  }

  private constructor(private readonly store: Store) {
    addEventListener("popstate", () => void store.fetching(() => this.follow()));
    store.onLeaveLink = () => this.dropFigures();
    store.onNavigate = (view) => {
      if (view === store.view) return;
      this.dropFigures();
      attempt(() => history.pushState(null, "", `#${writeLink(view)}`));
      store.view = view;
      store.refresh();
    };
  }

  link(): string {
    const { store } = this;
    return new URL(`#${writeShortLink(store.view, store.inputs())}`, location.href).href;
  }

  private dropFigures(): void {
    if (location.hash.includes("&")) attempt(() => history.replaceState(null, "", `#${writeLink(this.store.view)}`));
  }

  /** Returns whether the address held figures. */
  private async follow(): Promise<boolean> {
    const { view, inputs, fault } = await readLink(location.hash);
    this.store.messages.linkFault(fault);
    if (inputs) await this.store.openLink(inputs);
    this.store.view = viewIdOf(this.store, view);
    return inputs !== undefined;
  }
}
