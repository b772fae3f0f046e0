// <denkidai-quote>: a form control whose value is the quote on the screen, and nothing while there is none.
import type { Quote, QuoteSubmission } from "denkidai/core";
import { html, nothing, render } from "lit";
import { today } from "../shared/dates.js";
import type { FormValues } from "../shared/form-model.js";
import type { Translate } from "../shared/language.js";
import { attempt, problemOf, type Problem } from "../shared/outcome.js";
import css from "./element.css?inline";
import { operatorOfPage } from "./engines.js";
import { calculate, IMPLAUSIBLE, type Calculation } from "./inputs.js";
import { translatorAround } from "./language.js";
import { linkedValues } from "./linked.js";
import { loadOffer, type QuotedPlans } from "./offer.js";
import { PasteBox, valuesFrom, type BillReaderSource } from "./paste.js";
import { submission } from "./submission.js";
import { failureView, loadingView, quoteView } from "./view.js";

const OFFER_ATTRIBUTES = ["tariff", "plan", "compare-with", "files"];
const STARTING_VALUES = { amperes: "/contract/amperes", kva: "/contract/kva", kw: "/contract/kw", kwh: "/kwh" };

const NO_READER = '<denkidai-quote paste> also needs: import "denkidai/quote/paste";';

let sheet: CSSStyleSheet | undefined;

/** The retailer's colours take the place of the defaults, so the page's own `--denkidai-accent` still comes first. */
function operatorColours(): string {
  const { accent, accentDark } = operatorOfPage().colours ?? {};
  return `:host{${accent ? `--usual-accent:${accent};` : ""}${accentDark ? `--usual-accent-dark:${accentDark};` : ""}}`;
}

export class QuoteElement extends HTMLElement {
  static readonly formAssociated = true;
  static readonly observedAttributes = [
    ...OFFER_ATTRIBUTES,
    ...Object.keys(STARTING_VALUES),
    "lang",
    "name",
    "paste",
    "required",
  ];
  static billReader: BillReaderSource | undefined;

  readonly #internals = this.attachInternals();
  readonly #root = this.attachShadow({ mode: "open" });
  readonly #pageLanguage = new MutationObserver(() => this.#update());
  readonly #pasteBox = new PasteBox(
    () => this.#update(),
    (reading) => {
      const fields = this.#offer ? this.#calculate(translatorAround(this), this.#offer).fields : [];
      this.#typed = { ...this.#typed, ...valuesFrom(reading, fields) };
    },
  );
  /** Only what the customer has changed, here or at the kiosk. */
  #typed: FormValues = linkedValues();
  #loading?: Promise<QuotedPlans>;
  #offer?: QuotedPlans;
  #failure?: Problem;
  #result?: { quote: Quote; submission: QuoteSubmission };
  #announced = "";

  constructor() {
    super();
    // Unlike a style element, a constructed sheet needs nothing from the host's policy.
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(css + operatorColours());
    this.#root.adoptedStyleSheets = [sheet];
  }

  /** The JSON that the form submits, or `""`. */
  get value(): string {
    return this.#result ? JSON.stringify(this.#result.submission) : "";
  }

  get quote(): Quote | null {
    return this.#result?.quote ?? null;
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  get validity(): ValidityState {
    return this.#internals.validity;
  }

  // Frameworks set a property where there is one, and would else write `false` into the attribute.
  get required(): boolean {
    return this.hasAttribute("required");
  }

  set required(on: boolean | string) {
    this.toggleAttribute("required", on === "" || Boolean(on));
  }

  get disabled(): boolean {
    return this.hasAttribute("disabled");
  }

  set disabled(on: boolean | string) {
    this.toggleAttribute("disabled", on === "" || Boolean(on));
  }

  connectedCallback(): void {
    this.#pageLanguage.observe(document.documentElement, { attributeFilter: ["lang"] });
    if (this.#loading) this.#update();
    else this.#load();
  }

  disconnectedCallback(): void {
    this.#pageLanguage.disconnect();
  }

  attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (old === text || !this.#loading) return;
    if (OFFER_ATTRIBUTES.includes(name)) this.#load();
    else this.#update();
  }

  formResetCallback(): void {
    this.#pasteBox.reset();
    this.#typed = {};
    this.#update();
  }

  formDisabledCallback(): void {
    this.#update();
  }

  formStateRestoreCallback(state: unknown): void {
    const entries = attempt(() => Object.entries(JSON.parse(String(state)) as FormValues)).value ?? [];
    this.#typed = Object.fromEntries(entries.filter(([, text]) => typeof text === "string"));
    this.#update();
  }

  #load(): void {
    // Attributes that are set together are read together.
    const loading = Promise.resolve(this).then(loadOffer);
    this.#loading = loading;
    this.#offer = this.#failure = undefined;
    this.#update();
    const settle = (offer?: QuotedPlans, failure?: Problem) => {
      if (this.#loading !== loading) return;
      [this.#offer, this.#failure] = [offer, failure];
      if (this.hasAttribute("paste") && !QuoteElement.billReader) console.warn(NO_READER);
      if (failure) console.warn(`<denkidai-quote>: ${failure.message} ${failure.path}`);
      this.#update();
    };
    loading.then(settle, (error: unknown) => settle(undefined, problemOf(error)));
  }

  #calculate(t: Translate, offer: QuotedPlans): Calculation {
    const starting = Object.entries(STARTING_VALUES).flatMap(([name, path]) => {
      const text = this.getAttribute(name);
      return text === null ? [] : [[path, text] as const];
    });
    return calculate(t, offer, { ...Object.fromEntries(starting), ...this.#typed }, today());
  }

  #edit({ values, quote }: Calculation, next: FormValues): void {
    const changed = Object.fromEntries(Object.entries(next).filter(([path, text]) => text !== values[path]));
    // Going back from yen to kWh keeps the usage that the yen stood for.
    if (changed["/by"] === "kwh" && quote.value) changed["/kwh"] = String(quote.value.kwh);
    this.#typed = { ...this.#typed, ...changed };
    this.#update();
  }

  /** It is synchronous, so a form can never be submitted between an edit and its result. */
  #update(): void {
    if (!this.#loading) return;
    const t = translatorAround(this);
    const offer = this.#offer;
    const calculation = offer && this.#calculate(t, offer);
    const quote = calculation?.quote.value;
    const edited = Object.keys(this.#typed).length > 0;
    this.#result = offer && quote && { quote, submission: submission(offer, calculation.request, quote, edited) };
    let view = this.#failure ? failureView(t, () => this.#load()) : loadingView(t);
    if (calculation) {
      const onChange = (next: FormValues) => this.#edit(calculation, next);
      const disabled = this.matches(":disabled");
      const source = this.hasAttribute("paste") && QuoteElement.billReader;
      const pasteBox = source ? this.#pasteBox.render(t, source, disabled) : nothing;
      view = html`${pasteBox}${quoteView(t, calculation, { disabled, onChange })}`;
    }
    render(html`<div class="quote card" part="card" lang=${t.language}>${view}</div>`, this.#root);
    this.#setFormValue(calculation?.quote.problem);
    this.#announce(this.#failure ?? calculation?.quote.problem);
  }

  #setFormValue(problem: Problem | undefined): void {
    const entry = new FormData();
    if (this.#result) entry.set(this.getAttribute("name") || "quote", this.value);
    this.#internals.setFormValue(entry, JSON.stringify(this.#typed));
    // Only a fault that the customer can put right may hold up the form.
    const control = this.#root.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (problem && control && this.required) {
      this.#internals.setValidity({ customError: true }, problem.message, control);
    } else this.#internals.setValidity({});
  }

  #announce(problem: Problem | undefined): void {
    const news = this.value || JSON.stringify(problem ?? "");
    if (news === this.#announced) return;
    this.#announced = news;
    if (problem?.code === IMPLAUSIBLE) {
      console.warn("<denkidai-quote>: a plan has figures that no real plan has. `denkidai check FILE` names them.");
    }
    const [type, detail] = this.#result ? ["denkidai-quote", this.#result] : ["denkidai-error", problem];
    if (detail) this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
