// Keeps the address bar and the device's storage in step with the inputs.
// Only the current history entry holds inputs; going back changes the view and keeps what has been typed.
import { label } from "../shared/language.js";
import { attempt } from "../shared/outcome.js";
import { forgetEverything, readSetting, UNSHOWN, writeSetting } from "./device.js";
import { readLink, writeLink } from "./link.js";
import type { Store } from "./store.js";
import { viewIdOf } from "./views.js";

/** Safari refuses more than 100 changes of address in 30 seconds. */
const PAUSE_MS = 320;
const FORGOTTEN = label(
  "入力内容と読み込んだファイルを、この端末から消去しました。",
  "Your inputs and files have been erased from this device.",
);

export class Address {
  private pause: ReturnType<typeof setTimeout> | undefined;
  private leaving = false;

  constructor(private readonly store: Store) {
    const unshown = history.state === "own" && UNSHOWN.read();
    if (unshown) attempt(() => history.replaceState("own", "", `#${unshown}`));
    const link = readLink(location.hash);
    const saved = link.inputs ? undefined : readLink(readSetting("inputs") ?? "").inputs;
    if (saved) store.open(saved);
    if (history.state === "forgotten") store.messages.add(FORGOTTEN, "good");
    this.follow();
    addEventListener("popstate", () => {
      if (history.state === null) this.follow();
      else store.view = viewIdOf(readLink(location.hash).view);
      store.refresh();
    });
    store.onRestart = () => this.reload();
    store.onNavigate = (view) => {
      if (view === store.view) return;
      attempt(() => {
        history.replaceState("own", "", `#${writeLink(store.view)}`);
        history.pushState("own", "", `#${writeLink(view)}`);
      });
      store.view = view;
      store.refresh();
    };
  }

  link(): string {
    return new URL(`#${writeLink(this.store.view, this.store.inputs())}`, location.href).href;
  }

  save(): void {
    if (this.leaving) return;
    if (this.store.edited) writeSetting("inputs", writeLink(undefined, this.store.inputs()));
    if (this.pause === undefined) this.show();
    else if (this.store.edited) UNSHOWN.write(writeLink(this.store.view, this.store.inputs()));
  }

  reload(): void {
    this.show();
    location.reload();
  }

  async forget(): Promise<void> {
    this.leaving = true;
    await forgetEverything();
    history.replaceState("forgotten", "", location.pathname + location.search);
    location.reload();
  }

  private follow(): void {
    const { view, inputs, fault } = readLink(location.hash);
    this.store.view = viewIdOf(view);
    this.store.messages.linkFault(fault);
    if (!inputs) return;
    // Looking at someone's link leaves one's own saved inputs alone.
    this.store.edited = false;
    this.store.open(inputs);
  }

  /** Writes the address now, and once more after a pause if it has changed again. */
  private show(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
    UNSHOWN.clear();
    const address = this.store.edited || this.store.opened ? this.link() : location.href;
    if (this.leaving || (address === location.href && history.state === "own")) return;
    attempt(() => history.replaceState("own", "", address));
    this.pause = setTimeout(() => this.show(), PAUSE_MS);
  }
}
