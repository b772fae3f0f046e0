// A double tap counts once. After a tap, a small invisible shield lies under the finger for a moment, because the
// first tap may have put another button there.
const SHIELD_MS = 500;
const CONTROLS = "button, summary, dialog, [role=option]";
/** Keys that are meant to be pressed twice in a row. */
const REPEATING = ".pad .tile, .letters button, .stepper button";

export function guardAgainstDoubleTaps(): void {
  const onClick = ({ target, detail, clientX, clientY }: MouseEvent) => {
    const control = (target as Element).closest(CONTROLS);
    // A click that a keyboard made has no count.
    if (detail === 0 || !control || control.matches(REPEATING)) return;
    const shield = document.body.appendChild(document.createElement("div"));
    shield.className = "tap-shield no-print";
    Object.assign(shield.style, { left: `${clientX}px`, top: `${clientY}px` });
    // The second tap must not take the focus from the new heading.
    shield.onmousedown = (event) => event.preventDefault();
    // An animation's time starts only when the next step is drawn, however long that takes.
    void shield.animate([], SHIELD_MS).finished.then(() => shield.remove());
  };
  addEventListener("click", onClick, { capture: true });
}
