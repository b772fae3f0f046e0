// Tells the view when a hand is still at work, so that no keystroke or slider waits for a ranking.
const PAUSE_MS = 250;
/** Bills in a ranking, from which a phone needs a noticeable time for it. An area's plans over a year are about 300. */
const MANY_BILLS = 1000;
const LONG_PAUSE_MS = 700;

export class Pace {
  /** What the hand was doing less than a pause ago. */
  doing: "typing" | "sliding" | undefined;
  /** How many bills the screen takes to draw. A long job waits for a longer pause after any edit, and says so. */
  bills = 0;
  private keyDown = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onPause: () => void) {}

  /** Hears the view's events before its fields do. A paste is one edit with none to follow, so it is answered at once. */
  readonly listener = {
    capture: true,
    handleEvent: (event: Event): void => {
      if (event.type !== "input") {
        this.keyDown = event.type !== "keyup";
        return;
      }
      const { type } = event.target as HTMLInputElement;
      const long = this.bills >= MANY_BILLS;
      const typed =
        type === "text" ? long || this.keyDown || (event as InputEvent).isComposing : long && type !== "range";
      this.doing = typed ? "typing" : type === "range" && event.isTrusted ? "sliding" : undefined;
      clearTimeout(this.timer);
      if (!this.doing) return;
      this.timer = setTimeout(
        () => {
          this.doing = undefined;
          this.onPause();
        },
        long ? LONG_PAUSE_MS : PAUSE_MS,
      );
    },
  };
}
