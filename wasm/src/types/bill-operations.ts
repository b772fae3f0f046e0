import type { Adjustment, AdjustmentRequest } from "./adjustment.js";
import type { Bill, BillRequest } from "./bill.js";

/** The operations for one month. */
export interface BillOperations {
  /** Computes one bill, with every line and the clause that it comes from. */
  bill(request: BillRequest): Bill;
  /** Computes a plan's adjustment unit price for one billing month, and shows each step. */
  adjustment(request: AdjustmentRequest): Adjustment;
}
