// Starts the kiosk.
import "./kiosk.css";
import { Kiosk } from "./kiosk.js";
import { screen } from "./frame.js";
import { supervise } from "./supervisor.js";

const kiosk = new Kiosk(screen);
supervise(kiosk);
void kiosk.restart();
