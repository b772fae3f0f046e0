import type { Problem } from "../../../shared/outcome.js";
import type { Basis } from "./basis.js";
import type { Page } from "./page.js";

/** One of this view's screens. Its problem is shown above it, and at the condition that caused it. */
export type Screen = (page: Page, basis: Basis) => { content?: unknown; problem?: Problem | undefined };
