import { html } from "lit";
import type { App, View } from "../app/view.js";

export default function createView(app: App): View {
  return { render: () => html`<p class="card">${app.t(app.plan.name)}</p>` };
}
