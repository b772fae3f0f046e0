// The size of a contract, and who may take a plan.
import type { Contract } from "./bill.js";
import type { Area, Decimal, DecimalIn, Label, PlanId } from "./common.js";
import type { TermsId, Working } from "./working.js";

/** The wiring and voltage of a low-voltage supply. */
export type Supply = "single-phase-2-wire-100" | "single-phase-2-wire-200" | "single-phase-3-wire" | "three-phase-200";

/** A figure from a machine's rating plate. Its name says its unit. */
export type Measure =
  | "watts"
  | "va"
  | "outputW"
  | "outputKw"
  | "outputHp"
  | "kva"
  | "secondaryVolts"
  | "lengthMm"
  | "peakKv"
  | "milliamperes"
  | "microfarads";

/**
 * A machine, lamp or appliance. Its kind decides which figures of the rating plate it needs, as `contractTerms`
 * lists them.
 */
export interface Load {
  /**
   * The kind of load: `input` (with `watts` or `va`), `limited-circuit` (with `amperes` and `supply`), or an id
   * from the tariff's table. For a rating that is not in the table, give the agreed `input`.
   */
  kind: string;
  /** The number of such loads. The default is 1. */
  count?: DecimalIn;
  /** Whether the load's power factor is high or low, where its input in VA depends on that. */
  powerFactor?: "high" | "low";
  /** The rating of the breaker on a `limited-circuit`, in amperes. */
  amperes?: DecimalIn;
  /** The wiring of a `limited-circuit`. */
  supply?: Supply;
  /**
   * Whether it is a lamp or a small appliance. The default comes from the tariff's table, and is otherwise `false`.
   */
  lighting?: boolean;
  /** Whether it runs at the supply voltage, without a transformer. The default is `false`. */
  atSupplyVoltage?: boolean;
  /** `true` marks a spare, which is not counted. The default is `false`. */
  spare?: boolean;
  /** The rated input, in W. */
  watts?: DecimalIn;
  /** The rated input, in VA. */
  va?: DecimalIn;
  /** The rated output of a small motor or a mercury lamp, in W. */
  outputW?: DecimalIn;
  /** The rated output of a motor, in kW. */
  outputKw?: DecimalIn;
  /** The rated output of a motor, in horsepower. */
  outputHp?: DecimalIn;
  /** The rated input of a welder or an X-ray therapy machine, in kVA. */
  kva?: DecimalIn;
  /** The secondary voltage of a neon lamp, in volts. */
  secondaryVolts?: DecimalIn;
  /** The length of a slimline lamp, in millimetres. */
  lengthMm?: DecimalIn;
  /** The peak tube voltage of a diagnostic X-ray machine, in kV. */
  peakKv?: DecimalIn;
  /** The tube current of a diagnostic X-ray machine, in mA. */
  milliamperes?: DecimalIn;
  /** The capacitance of a capacitor-discharge X-ray machine, in µF. */
  microfarads?: DecimalIn;
}

/** A transformer, or a bank of single-phase transformers. */
export type Transformer = {
  /** The number of such transformers or banks. The default is 1. */
  count?: DecimalIn;
  /** `true` marks a spare, which is not counted. The default is `false`. */
  spare?: boolean;
} & (
  | {
      /**
       * One three-phase or single-phase transformer, or how a bank is connected: delta, star, V, or V with unequal
       * transformers.
       */
      kind: "three-phase" | "single-phase" | "delta" | "star" | "v";
      /** The capacity of one transformer, in kVA. Every kind but `v-unequal` requires it. */
      kva: DecimalIn;
    }
  | {
      /**
       * One three-phase or single-phase transformer, or how a bank is connected: delta, star, V, or V with unequal
       * transformers.
       */
      kind: "v-unequal";
      /** The capacity of the transformer that lighting and power share in a `v-unequal` bank, in kVA. */
      sharedKva: DecimalIn;
      /** The capacity of the transformer for power alone in a `v-unequal` bank, in kVA. It cannot exceed `sharedKva`. */
      powerKva: DecimalIn;
    }
);

/** The equipment at a customer's site. */
export interface Site {
  /** The machines, lamps and appliances. */
  loads?: Load[];
  /** The transformers that receive the supply. */
  transformers?: Transformer[];
  /** The number of sockets. Give it when it differs from the number of lamps and appliances. */
  outlets?: DecimalIn;
  /**
   * Whether the site is a home, dormitory, hospital, school or temple, which sets the VA of a spare socket. The
   * default is `false`.
   */
  residential?: boolean;
}

/** What a contract's size is to be computed from. */
export interface ContractSizeRequest extends TermsId, Site {
  /**
   * What the size is based on. `breaker` needs `amperes` and `supply`. `equipment` needs `loads` or `transformers`.
   * `current` needs `amperes` and `storageLoads`. `generators` is for standby supply, and needs `generators`.
   */
  method: "breaker" | "equipment" | "current" | "generators";
  /** The rating of the main breaker or, for the method `current`, the contract current. Both are in amperes. */
  amperes?: DecimalIn;
  /** The wiring behind the main breaker. */
  supply?: Supply;
  /** Night storage heaters and similar loads on circuits of their own. They are added in full after any method. */
  storageLoads?: Load[];
  /** The generators that the standby supply backs up. */
  generators?: {
    /** The rated output of one generator, in kW. */
    kw: DecimalIn;
    /** The number of such generators. The default is 1. */
    count?: DecimalIn;
  }[];
  /** The output of backup generators that take over at once, in kW. It is subtracted. The default is 0. */
  backupKw?: DecimalIn;
  /** The loads that are switched off at once when a generator fails, in kW. They are subtracted. The default is 0. */
  shedKw?: DecimalIn;
  /** The size of the site's other contract, in kW. `withinLimit` then also tests the two together. */
  otherContractKw?: DecimalIn;
}

/** A contract's size. It has one of `kva`, `kw` and `va`. */
export interface ContractSize extends Working {
  /** The contract capacity (契約容量), in kVA. */
  kva?: Decimal;
  /** The contract power (契約電力), in kW. */
  kw?: Decimal;
  /** The total input on a flat-rate plan, in VA. */
  va?: Decimal;
  /** Whether the size is within the plan's limit. */
  withinLimit: boolean;
}

/** The motors and welders that need a capacitor. */
export interface CapacitorRequest extends TermsId {
  /** The supply frequency in Hz: 50 or 60. */
  hertz: DecimalIn;
  /** The machines. `contractTerms` lists their kinds under `capacitorKinds`. */
  loads: Load[];
}

/**
 * What is known about a customer, with one plan, one tariff or an area. A field that is left out excludes no plan.
 */
export type EligibilityRequest = (
  | TermsId
  | {
      /** Tests all loaded plans of this area. Give this or `tariff`. */
      area: Area;
    }
) & {
  /** The contract that the customer wants. Sizes are rounded as for a bill, and 10 A counts as 1 kVA and as 1 kW. */
  contract?: Contract;
  /** The class of voltage: 低圧, 高圧 or 特別高圧. */
  voltageClass?: "low" | "high" | "extra-high";
  /** Whether the supply is for lighting (電灯), for power (動力), or for any use. */
  use?: "any" | "lighting" | "power";
  /** Whether the supply is ordinary, temporary (臨時), standby (自家発補給) or of last resort (最終保障). */
  purpose?: "general" | "temporary" | "standby" | "last-resort";
  /** The size of the site's other contract, in kW. */
  otherContractKw?: DecimalIn;
  /** The total input of all lamps and appliances, in VA. */
  totalVa?: DecimalIn;
  /** The number of months for which the supply is wanted. */
  months?: DecimalIn;
  /** Whether the supply is wanted again every year. */
  seasonal?: boolean;
  /** A plan that the customer recently left. Some plans cannot be taken again for a time. */
  left?: PlanId & {
    /** The number of months since the customer left it. */
    monthsAgo: DecimalIn;
  };
};

/** Whether a customer may take one plan. */
export interface Verdict extends PlanId {
  /** The plan's name. */
  name: Label;
  /** Whether the request meets the plan's terms. Exceptions that the terms allow by agreement are not counted. */
  eligible: boolean;
  /** Why the customer may not take the plan. It is absent when `eligible` is true. */
  reason?: {
    /**
     * The test that failed, such as `voltage`, `use`, `purpose`, `size`, `combined-size`, `total-input`, `duration`
     * or `left-recently`.
     */
    code: string;
    /** The explanation, in the engine's language. */
    message: string;
    /** The clause of the supply terms that this comes from. */
    clause: string;
  };
  /** A further condition that no input can show, such as an address on an island. */
  condition?: string;
}
