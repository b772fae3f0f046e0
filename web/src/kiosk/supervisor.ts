// What happens with nobody asking: the idle warning, the change of day, and recovery.
import { today } from "../shared/dates.js";
import { isStaffStep, type Kiosk } from "./kiosk.js";
import { operator } from "./operator.js";

const WARNING_SECONDS = 20;
const STAFF_IDLE_SECONDS = 300;
const RETRY_SECONDS = 5;
const RELOAD_SECONDS = 60;

/** One clock stops while the machine sleeps and the other can be put back, so the longer time counts. */
function stopwatch(): () => number {
  const [wall, steady] = [Date.now(), performance.now()];
  return () => Math.max(Date.now() - wall, performance.now() - steady) / 1000;
}

function watchIdleness(kiosk: Kiosk): () => void {
  let idle = stopwatch();
  const check = () => {
    const { step, language } = kiosk.visit;
    if (step === "start" && language === operator.settings.language) return;
    const allowed = isStaffStep(step) ? STAFF_IDLE_SECONDS : kiosk.settings.idleSeconds;
    const left = Math.ceil(allowed + WARNING_SECONDS - idle());
    if (left <= 0) kiosk.clear();
    else if (left <= WARNING_SECONDS && step !== "start") {
      kiosk.secondsLeft = left;
      kiosk.draw();
    }
  };
  for (const type of ["pointerdown", "click", "keydown", "wheel", "input", "change"]) {
    addEventListener(type, () => (idle = stopwatch()), { capture: true, passive: true });
  }
  return check;
}

function watchEngine(kiosk: Kiosk): () => void {
  let seconds = 0;
  let broken = false;
  const fault = () => (broken = true);
  addEventListener("error", fault);
  addEventListener("unhandledrejection", fault);
  return () => {
    seconds = broken || kiosk.stalled || !kiosk.library ? seconds + 1 : 0;
    // After a fault of the page itself nothing in it can be trusted.
    if (seconds === (broken ? RETRY_SECONDS : RELOAD_SECONDS)) location.reload();
    else if (kiosk.stalled && seconds % RETRY_SECONDS === 0) void kiosk.restart();
    if (seconds >= RELOAD_SECONDS) seconds = 0;
  };
}

export function supervise(kiosk: Kiosk): void {
  const checks = [watchEngine(kiosk), watchIdleness(kiosk)];
  setInterval(() => {
    for (const check of checks) check();
    if (kiosk.today === today() && kiosk.visit.step !== "pin") return;
    kiosk.today = today();
    kiosk.draw();
  }, 1000);

  // A page that is left may be kept whole for the Back button.
  addEventListener("pagehide", () => kiosk.clear());
  // A dropped file would replace the page, and the long-press menu leads out of it.
  for (const type of ["dragover", "drop", "contextmenu"]) addEventListener(type, (event) => event.preventDefault());
  addEventListener("keydown", (event) => {
    const onControl = (event.target as Element).closest(
      event.key === "Enter" ? "button, summary, input, select" : "input, select",
    );
    if (onControl || event.ctrlKey || event.metaKey || event.altKey || kiosk.secondsLeft !== undefined) return;
    const key = document.querySelector<HTMLElement>(`[data-key="${CSS.escape(event.key)}"]`);
    if (key) event.preventDefault();
    key?.click();
  });
}
