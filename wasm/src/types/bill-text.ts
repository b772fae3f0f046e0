import type { BillExplanation } from "./advice.js";
import type { Bill, BillRequest } from "./bill.js";
import type { Area, Decimal, DecimalIn, IsoDate, IsoMonth, Label, PlanId, Span } from "./common.js";

/** What the customer has corrected or added. Each value takes the place of what the text says. */
export interface BillCorrections {
  /** The tariff's id. It goes with `plan`. */
  tariff?: string;
  /** The plan's id. It goes with `tariff`. */
  plan?: string;
  /** True where the plan is none of the listed ones, whatever the text names. False by default. */
  unlisted?: boolean;
  /** The contract's size, in amperes, kVA or kW. */
  contract?: {
    /** The contract current, in amperes. */
    amperes?: DecimalIn;
    /** The contract capacity, in kVA. */
    kva?: DecimalIn;
    /** The contract power, in kW. */
    kw?: DecimalIn;
  };
  /** The month that the bill is for (○月分). */
  billingMonth?: IsoMonth;
  /** The days of use (ご使用期間). */
  period?: Span;
  /** The usage, in kWh. */
  kwh?: DecimalIn;
  /** The charge for electricity, in yen. */
  total?: DecimalIn;
}

/** The text of a customer's bill. */
export interface ReadBillRequest {
  /** The text of one bill, of at most 100,000 bytes in UTF-8 and 1,000 figures. */
  text: string;
  /** Today in Japan. It gives the year to a bill that prints none. */
  today: IsoDate;
  /** Values that override what the text says. There are none by default. */
  corrections?: BillCorrections;
}

/** Where a figure came from. An `inferred` one follows from other figures, as the size does from the basic charge. */
export type FieldSource = "read" | "inferred" | "missing";

/** Where each figure came from. One that the plan does not need is left out. */
export interface BillFields {
  /** Where the plan came from. It is `inferred` when the prices identify the plan, or the company is not named. */
  plan: FieldSource;
  /** Where the contract's size came from. */
  contract?: FieldSource;
  /** Where the billing month came from. It can be `inferred` from the period or the reading day. */
  billingMonth: FieldSource;
  /** Where the period came from. An `inferred` period is a usual one for the month, and not the real dates. */
  period: FieldSource;
  /** Where the usage came from. It can be `inferred` from the time bands, the meter readings or the levy. */
  kwh: FieldSource;
  /** Where the kWh of each time band came from. */
  bands?: FieldSource;
  /** Where the total came from. It is never inferred. */
  total: FieldSource;
  /**
   * Where the month's adjustment unit price came from. It is absent when the price is loaded, and `inferred` when
   * the estimate proved right.
   */
  adjustment?: FieldSource;
}

/** A kind of line on a bill. */
export interface PrintedKind {
  /** The kind of line. `charge` is any other charge or fee. */
  kind: "basic" | "energy" | "adjustment" | "relief" | "levy" | "discount" | "charge";
  /** The usual name of such a line. It is never taken from the text. */
  label: Label;
}

/** One line as the bill prints it. */
export interface PrintedLine extends PrintedKind {
  /** The line's amount, in yen. */
  amount: Decimal;
  /** True where the amount is inside another line (うち燃料費調整額). */
  included?: boolean;
  /** The kWh that it is charged on, where they and the unit price are printed. */
  kwh?: Decimal;
  /** The printed unit price, in yen per kWh. It is present with `kwh`. */
  unitPrice?: Decimal;
}

/** A line whose printed amount differs from the computed one. */
export interface LineDifference extends PrintedKind {
  /** The printed amount, in yen. It is absent when the bill does not print the line. */
  printed?: Decimal;
  /** The computed amount, in yen. It is absent when the plan has no such line. */
  computed?: Decimal;
}

/** What was read from a bill. It holds none of the text, and so no name, address or customer number. */
export interface BillReading {
  /**
   * `matched`: the engine gives the printed total to the yen, with no figure solved from that total. `differs`: it has
   * all that it needs, and gives another total. `unchecked`: see `reason`.
   */
  status: "matched" | "differs" | "unchecked";
  /** Why it is `unchecked`. */
  reason?: {
    /** The kind of reason. */
    code: "plan-not-listed" | "several-plans" | "figure-missing" | "price-unknown";
    /** The explanation, in the engine's language. */
    message: string;
  };
  /** The company's tariff. It can be known without the plan. */
  tariff?: string;
  /** The plan's id. */
  plan?: string;
  /** The plans that fit equally well, where the text does not tell them apart. Otherwise it is empty. */
  choices: PlanId[];
  /** The grid area, from the plan or else from the supply point's number. */
  area?: Area;
  /** The contract that the bill shows. */
  contract: {
    /** The contract current, in amperes. */
    amperes?: Decimal;
    /** The contract capacity, in kVA. */
    kva?: Decimal;
    /** The contract power, in kW. */
    kw?: Decimal;
    /** The ids of the discounts and fees that the bill shows. */
    options?: string[];
  };
  /** The month that the bill is for (○月分). */
  billingMonth?: IsoMonth;
  /** The days of use. */
  period?: Span;
  /** The usage, in whole kWh. */
  kwh?: number;
  /** The kWh of each time band, by the band's id. */
  bands?: Record<string, Decimal>;
  /** The printed charge for electricity, in yen: without gas, and before any points are spent. */
  total?: number;
  /** The printed lines, in their order. */
  lines: PrintedLine[];
  /** Whether each figure was read, inferred or is missing. */
  fields: BillFields;
  /** A request for `bill`, with the printed prices where the month's are not on file. Left out if a figure is missing. */
  bill?: BillRequest;
  /** The answer to that request. */
  computed?: Bill;
  /** With `differs`: the printed total less the computed one, in yen. */
  gap?: number;
  /** With `differs`: the lines that differ. It is empty where only the total does. */
  differences?: LineDifference[];
  /** With `differs`: the likely causes, as `checkBill` gives them. */
  explanations?: BillExplanation[];
}

/** The operation on the text of a customer's bill. */
export interface BillTextOperations {
  /** Reads the text of an electricity bill, and checks it. Any other text is the error `unreadable-bill`. */
  readBill(request: ReadBillRequest): BillReading;
}
