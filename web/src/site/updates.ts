// The service worker stores a new release whole and then takes over. The page moves to it by loading again: at once if
// nobody has touched it yet, else when the user says so. The tab keeps its inputs through that.
import { attempt } from "../shared/outcome.js";

export class Updates {
  /** A newer release has taken over, and this page's remaining files may be gone. */
  ready = false;
  onReady = (): void => undefined;
  reload = (): void => location.reload();
  /** The page works online without it. */
  private readonly workers = attempt(() => navigator.serviceWorker as ServiceWorkerContainer | undefined).value;

  constructor() {
    let touched = false;
    let installed = Boolean(this.workers?.controller);
    for (const type of ["pointerdown", "keydown", "input", "drop"]) {
      addEventListener(type, () => (touched = true), { capture: true, once: true });
    }
    this.workers?.addEventListener("controllerchange", () => {
      this.ready = installed;
      installed = true;
      if (!this.ready) return;
      if (touched) this.onReady();
      else this.reload();
    });
  }

  /** Installs the site, or looks for a newer release. */
  async check(): Promise<void> {
    const registration = await this.workers?.register("sw.js").catch(() => undefined);
    const look = () => {
      if (registration?.active && !document.hidden) registration.update().catch(() => undefined);
    };
    look();
    // An installed app can stay open for weeks.
    document.addEventListener("visibilitychange", look);
  }
}
