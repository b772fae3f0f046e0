// Keeps the address bar and the device's storage in step with the inputs.
// Only the current history entry holds inputs; going back changes the view and keeps what has been typed.
import { label } from "../shared/language.js";
import { attempt } from "../shared/outcome.js";
import { forgetEverything, readSetting, UNSHOWN, writeSetting } from "./device.js";
import { readLink, viewOf, writeLink, writeShortLink } from "./link.js";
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
  /** While the inputs are being replaced, the old ones are not written anywhere. */
  private changing = 0;

  /** Takes up the inputs of the address, or else those saved on the device. */
  static async open(store: Store): Promise<Address> {
    // An entry that was replaced during a reload comes back without its state.
    const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    const unshown = (history.state === "own" || arrival?.type === "reload") && UNSHOWN.read();
    if (unshown) attempt(() => history.replaceState("own", "", `#${unshown}`));
    const address = new Address(store);
    await address.follow();
    const saved = store.opened ? undefined : (await readLink(readSetting("inputs") ?? "")).inputs;
    if (saved) await store.open(saved);
    return address;
  }

  private constructor(private readonly store: Store) {
    addEventListener("popstate", () => {
      if (history.state === null) void store.fetching(() => this.follow());
      else store.view = viewIdOf(viewOf(location.hash));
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
    return new URL(`#${writeShortLink(this.store.view, this.store.inputs())}`, location.href).href;
  }

  save(): void {
    if (this.changing > 0) return;
    if (this.store.edited) {
      const inputs = this.store.inputs();
      writeSetting("inputs", writeLink(undefined, inputs));
      UNSHOWN.write(writeLink(this.store.view, inputs));
    } else UNSHOWN.clear();
    // Changing the address would hold up a keystroke.
    const typing = this.store.edited && history.state === "own" && document.activeElement?.matches("input[type=text]");
    if (typing) this.pause ??= setTimeout(() => this.show(), PAUSE_MS);
    if (this.pause === undefined) this.show();
  }

  reload(): void {
    this.show();
    location.reload();
  }

  async forget(): Promise<void> {
    const { store } = this;
    await this.change(async () => {
      const restoreDevice = await forgetEverything();
      history.replaceState("own", "", location.pathname + location.search);
      // Without a new engine, only loading again gets the user's files out of the page.
      const restorePage = await store.reset().catch(() => location.reload());
      const undo = async () => {
        restorePage?.();
        await restoreDevice();
      };
      store.messages.offerUndo(FORGOTTEN, () => void store.fetching(() => this.change(undo)));
    });
  }

  private async change(work: () => Promise<void>): Promise<void> {
    this.changing++;
    await work().finally(() => this.changing--);
  }

  private follow(): Promise<void> {
    return this.change(async () => {
      const { view, inputs, fault } = await readLink(location.hash);
      this.store.messages.linkFault(fault);
      if (inputs) {
        await this.store.open(inputs);
        // Looking at someone's link leaves one's own saved inputs alone.
        this.store.edited = false;
      }
      this.store.view = viewIdOf(view);
    });
  }

  /** Writes the address now, and once more after a pause if it has changed again. */
  private show(): void {
    clearTimeout(this.pause);
    this.pause = undefined;
    const address = this.store.edited || this.store.opened ? this.link() : location.href;
    if (this.changing > 0 || (address === location.href && history.state === "own")) return;
    attempt(() => history.replaceState("own", "", address));
    this.pause = setTimeout(() => this.show(), PAUSE_MS);
  }
}
