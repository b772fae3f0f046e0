// Starts the kiosk.
import "./kiosk.css";
import { applyColours } from "../shared/brand.js";
import { guardAgainstDoubleTaps } from "./double-tap.js";
import { Kiosk } from "./kiosk.js";
import { screen } from "./frame.js";
import { operator } from "./operator.js";
import { supervise } from "./supervisor.js";

// In a browser that is too old, an earlier script has put its message in place of the page.
if (!document.documentElement.hasAttribute("data-old-browser")) {
  applyColours(operator.settings.colours);
  const kiosk = new Kiosk(screen);
  supervise(kiosk);
  guardAgainstDoubleTaps();
  void kiosk.restart();
}
