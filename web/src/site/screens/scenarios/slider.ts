// A slider over a list of stops. Its state is the chosen stop's text, or nothing while it has not been moved.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { FormValues } from "../../../shared/form-model.js";
import { controlId } from "../../../shared/form.js";

export interface Slider {
  /** A JSON Pointer into the what-if. */
  path: string;
  label: string;
  /** Rising. */
  stops: readonly string[];
  /** The stop that changes nothing; it is one of `stops`. */
  rest: string;
  /** A stop in words. */
  text: (stop: string) => string;
  /** What stands under the slider, such as further fields. */
  below?: unknown;
}

/** From `first` to `last`, with `also` in its place among them. */
export function stopsBetween(first: number, last: number, step: number, also?: string): string[] {
  const count = Math.floor((last - first) / step + 1e-9) + 1;
  const regular = Array.from({ length: count }, (_, index) => Number((first + index * step).toFixed(2)));
  const stops = regular.filter((stop) => stop !== Number(also)).map(String);
  return [...stops, ...(also === undefined ? [] : [also])].sort((a, b) => Number(a) - Number(b));
}

/** A stop that was chosen for another plan, and that this one lacks, counts as not moved. */
export function movedTo({ path, stops, rest }: Slider, values: FormValues): string | undefined {
  return stops.find((stop) => stop === values[path] && stop !== rest);
}

export function slider(spec: Slider, values: FormValues, onMove: (changes: FormValues) => void): TemplateResult {
  const { path, stops, rest } = spec;
  const id = controlId("what-if", path);
  const stop = movedTo(spec, values) ?? rest;
  const move = (event: Event) => {
    const next = stops[(event.target as HTMLInputElement).valueAsNumber] ?? rest;
    onMove({ [path]: next === rest ? "" : next });
  };
  return html`<div class="slider ${stop === rest ? "" : "moved"}">
    <label for=${id}>${spec.label}</label>
    <span class="reading" aria-hidden="true">${spec.text(stop)}</span>
    <input
      id=${id}
      data-path=${path}
      type="range"
      autocomplete="off"
      min="0"
      max=${stops.length - 1}
      aria-valuetext=${spec.text(stop)}
      .value=${live(String(stops.indexOf(stop)))}
      @input=${move}
    />
    ${spec.below ? html`<div class="stack">${spec.below}</div>` : nothing}
  </div>`;
}
