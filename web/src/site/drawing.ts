// When the page is drawn after a change. That is at once, except after a key: its character is painted first, and the
// work follows in short tasks, so that a slow phone keeps up with the hand.

/** A virtual keyboard and an input method give every key this code. */
const COMPOSING = 229;

const editsText = ({ key, keyCode }: KeyboardEvent): boolean =>
  keyCode === COMPOSING || key?.length === 1 || key === "Backspace";

export interface Work {
  /** Whether a key's work may wait. */
  canWait(): boolean;
  /** The part of drawing that can be done ahead, in a task of its own. */
  prepare(): void;
  draw(): void;
}

export class Drawing {
  private due = false;
  private keyDown = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly work: Work,
  ) {
    const on = <Type extends keyof WindowEventMap>(type: Type, listener: (event: WindowEventMap[Type]) => void) =>
      addEventListener(type, listener, { capture: true });
    on("keydown", (event) => {
      if (editsText(event) && event.target instanceof HTMLInputElement) this.keyDown = true;
      else this.settle();
    });
    on("keyup", () => (this.keyDown = false));
    // Whatever else the user does must meet the page as it stands after their keys.
    for (const type of ["pointerdown", "focusout", "pagehide"] as const) on(type, () => this.settle());
  }

  request(): void {
    if (this.due) return;
    this.due = true;
    if (!this.keyDown || !this.work.canWait()) return queueMicrotask(() => this.finish());
    this.root.setAttribute("aria-busy", "true");
    const prepare = () => {
      setTimeout(() => this.finish());
      this.work.prepare();
    };
    requestAnimationFrame(() => setTimeout(prepare));
  }

  private settle(): void {
    this.keyDown = false;
    if (this.root.hasAttribute("aria-busy")) this.finish();
  }

  private finish(): void {
    if (!this.due) return;
    this.due = false;
    this.root.removeAttribute("aria-busy");
    this.work.draw();
  }
}
