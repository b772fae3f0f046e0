// The service worker stores a new release whole, and then waits: for the user's word, or for every tab to close.
export class Updates {
  private waiting: ServiceWorker | undefined;

  constructor(onReady: () => void) {
    if (!("serviceWorker" in navigator)) return;
    const watch = (registration: ServiceWorkerRegistration) => {
      const look = () => {
        if (!registration.waiting || !navigator.serviceWorker.controller) return;
        this.waiting = registration.waiting;
        onReady();
      };
      const follow = () => registration.installing?.addEventListener("statechange", look);
      look();
      follow();
      registration.addEventListener("updatefound", follow);
      // An installed app can stay open for weeks.
      document.addEventListener("visibilitychange", () => {
        if (!document.hidden) registration.update().catch(() => undefined);
      });
    };
    navigator.serviceWorker
      .register("sw.js")
      .then(watch)
      .catch(() => undefined); // The page works online without it.
  }

  get ready(): boolean {
    return this.waiting !== undefined;
  }

  apply(reload: () => void): void {
    if (this.waiting?.state !== "installed") return reload(); // Another tab has applied it.
    navigator.serviceWorker.addEventListener("controllerchange", reload);
    this.waiting.postMessage({ type: "SKIP_WAITING" });
  }
}
