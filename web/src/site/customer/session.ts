// One tab's hold on the customer. A change shows at once, and is made again on what the device holds, so that no tab
// overwrites the work of another. While a link is open, the tab shows and edits the link's figures and not the model's.
import { NOBODY, type Customer, type Forms, type KeptFile, type Part, type RecordedMonth } from "./model.js";

/** Where the customer is stored. Each call is atomic, and calls take effect in their order. */
export interface Device {
  read(): Promise<Customer>;
  /** Replaces these forms and leaves the others. */
  writeForms(forms: Forms): Promise<void>;
  /** Returns the part as it then stands. */
  update<P extends Part>(part: P, change: (old: Customer[P]) => Customer[P]): Promise<Customer[P]>;
  /** Returns what was there. */
  replace(customer: Customer): Promise<Customer>;
}

/** The figures of a link. */
export interface Linked {
  forms: Forms;
  months: readonly RecordedMonth[];
  files: readonly KeptFile[];
}

/** What a tab needs to come back from a reload as it was. */
export interface TabState {
  forms: Forms;
  link?: Linked | undefined;
}

export class Session {
  /** Called when the device refuses a change. The change then lasts as long as the page. */
  onNotStored = (): void => undefined;
  link: Linked | undefined;
  customer: Customer;

  constructor(
    private readonly device: Device,
    stored: Customer,
    reloaded?: TabState,
  ) {
    this.customer = { ...stored, forms: reloaded?.forms ?? stored.forms };
    this.link = reloaded?.link;
  }

  get forms(): Forms {
    return (this.link ?? this.customer).forms;
  }

  /** The months that the tab's estimates rest on. */
  get months(): readonly RecordedMonth[] {
    return (this.link ?? this.customer).months;
  }

  get state(): TabState {
    return { forms: this.customer.forms, link: this.link };
  }

  setForms(changed: Forms): void {
    const forms = { ...this.forms, ...changed };
    if (this.link) this.link = { ...this.link, forms };
    else {
      this.customer = { ...this.customer, forms };
      this.device.writeForms(changed).catch(() => this.onNotStored());
    }
  }

  /** `change` runs twice: on this tab's copy, and on the device's. */
  async update<P extends Part>(part: P, change: (old: Customer[P]) => Customer[P]): Promise<void> {
    const shown = change(this.customer[part]);
    this.customer = { ...this.customer, [part]: shown };
    try {
      const stored = await this.device.update(part, change);
      // After a later change, its own result will follow.
      if (this.customer[part] === shown) this.customer = { ...this.customer, [part]: stored };
    } catch {
      this.onNotStored();
    }
  }

  /** Takes up what another tab has stored: one part, or after a restore or a deletion, everything. */
  async follow(part: Part | "all"): Promise<void> {
    const before = this.customer;
    const stored = await this.device.read().catch(() => this.customer);
    if (part === "all") this.customer = stored;
    // A change of this tab's own has come since, and its result takes in the other tab's.
    else if (this.customer[part] === before[part]) this.customer = { ...this.customer, [part]: stored[part] };
  }

  /** Replaces everything, and returns what it replaced. */
  async replace(customer = NOBODY): Promise<Customer> {
    const before = this.customer;
    this.customer = customer;
    this.link = undefined;
    return this.device.replace(customer).catch(() => before);
  }
}
