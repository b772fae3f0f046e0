import { type Bill, DenkidaiError, load } from "denkidai";

export async function total(): Promise<number> {
  const engine = await load({ language: "en" });
  const period = { from: "2022-07-10", to: "2022-08-09" };
  try {
    // @ts-expect-error: the types know that a bill needs its plan.
    engine.bill({ tariff: "nirai-denki", period });
  } catch (error) {
    if (!(error instanceof DenkidaiError) || error.path !== "/plan") throw error;
  }
  const bill: Bill = engine.bill({ tariff: "nirai-denki", plan: "metered-lighting", period, usage: { kwh: 260 } });
  return bill.total;
}
