// Probes for the fields of a bill, which the scenarios share.

/** A value that can only be refused, which shows that the field is read. */
export const UNKNOWN = "no-such-thing";

const NO_TOTALS = { "$usage/kwh": undefined, "$usage/bands": undefined, soFar: undefined };

/** A price for the plan's first further charge, which some plans leave to the customer. */
const typedCharge = ({ choices }) => ({ [`prices/charges/${choices("prices.charges")[0] ?? "other"}`]: 100 });

function contractProbes({ contract, choices, large }) {
  const other = (field, own) => choices(`contract.${field}`).findLast((each) => each !== own);
  return {
    "contract/amperes": [other("amperes", contract.amperes) ?? 60],
    "contract/kva": [20],
    "contract/kw": [large ? 900 : 15],
    "contract/voltage": [other("voltage", contract.voltage) ?? 200],
    "contract/options/0": [choices("contract.options")[0] ?? "paper-notice"],
    "contract/reserve/0/kind": ["line"],
    "contract/reserve/0/kw": [100],
    "contract/reserve/0/voltage": [Number(contract.voltage) === 60_000 ? 20_000 : 60_000],
    "contract/standby/kw": [70],
    "contract/levyExemption": [0.8],
    "contract/meteredAtOtherVoltage": [true],
    "contract/equipment/0/kind": ["appliance"],
    "contract/equipment/0/watts": [90],
    "contract/equipment/0/count": [3],
    "contract/exportPrice": [16],
  };
}

function usageProbes({ kwh, bands, day, contract }) {
  const standby = { "contract/standby/kw": 50, "./maxDemandKw": (contract.kw ?? 0) + 100 };
  return {
    "usage/kwh": [kwh + 50],
    "usage/bands/*": [kwh + 50, { "./../kwh": undefined }, bands[0] ?? "day"],
    "intervals/start": [`${day(-1)}T23:00`],
    "intervals/minutes": [60, { "./minutes": 30 }],
    "intervals/kwh/0": [kwh],
    "intervals/exportKwh/0": [kwh, { "contract/exportPrice": 16 }],
    "intervals/generatedKwh/0": [kwh],
    "intervals/fill": ["zero", { "./kwh/3": null }],
    "usage/exportKwh": [100],
    "usage/maxDemandKw": [900],
    "pastDemandKw/0": [900],
    "usage/powerFactor": [95],
    "usage/powerFactorMeter/kwh": [4000],
    "usage/powerFactorMeter/kvarh": [100],
    "usage/reserveKwh": [500, { "contract/reserve/0/kind": "source" }],
    "usage/reserveDemandKw": [900, { "contract/reserve/0/kw": 100 }],
    "usage/standbyUsed": [true, standby],
    "usage/standbyDemandKw": [900, standby],
    "usage/demandOutsideStandbyKw": [900, { ...standby, "./standbyUsed": true }],
    "usage/standbyRunOn/hours": [60, { "contract/standby/kw": 50 }],
    "usage/standbyRunOn/idleHoursLastMonth": [1, { "contract/standby/kw": 50 }],
  };
}

function eventProbes({ day, kwh, contract, choices }) {
  const amperes = choices("contract.amperes").findLast((each) => each !== contract.amperes);
  const resized = { amperes, kva: contract.kva && 20, kw: contract.kw && contract.kw * 2 };
  const demands = { "./maxDemandBeforeKw": 100, "./maxDemandAfterKw": 400 };
  const earlier = { "./date": day(-250), "$events/disasterDays": 5, "./appliedOn": day(-1) };
  return {
    "changes/0/date": [day(20), { "./contract": resized, ...typedCharge({ choices }) }],
    "changes/0/plan": [UNKNOWN],
    "changes/0/powerFactor": [95],
    "changes/0/powerFactorByAgreement": [true, { "./powerFactor": 95 }],
    "changes/0/transformers": ["added", demands],
    "changes/0/maxDemandBeforeKw": [900],
    "changes/0/maxDemandAfterKw": [900],
    "changes/0/kwhBefore": [kwh / 20, { "./contract": resized }],
    "earlyTermination:changes/0/kwhBefore": [kwh / 20, { "./contract": resized, increasedFrom: contract.kw ?? 5 }],
    "suspensions/0/from": [day(1)],
    "suspensions/0/to": [day(15)],
    "curtailments/0/date": [day(20), { "$events/changes/0/contract": resized }],
    "curtailments/0/start": ["22:00", { "./plannedNotice": true }],
    "curtailments/0/minutes": [300],
    "curtailments/0/demandKw": [100],
    "curtailments/0/kwh": [900, { "./kwh": 500, "./usualKwh": 1000 }],
    "curtailments/0/usualKwh": [600, { "./kwh": 500, "./usualKwh": 1000 }],
    "curtailments/0/plannedNotice": [true],
    "curtailments/0/supply": ["reserve"],
    "events/curtailmentDiscount": [100],
    "events/disaster/date": [day(27), { "$events/disasterDays": 5 }],
    "events/disaster/declaredOn": [day(-30), earlier],
    "events/disaster/appliedOn": [day(0), { "$events/disasterDays": 5 }],
    "events/disasterDays": [5],
    "events/unusableKw": [2],
  };
}

function priceProbes({ day, choices }) {
  // Low enough to stay under any cap.
  const cheap = { "./crude": 20_000, "./lng": 20_000, "./coal": 8000 };
  const charge = choices("prices.charges")[0] ?? "other";
  return {
    "prices/fuel/crude": [40_000, cheap],
    "prices/fuel/lng": [40_000, cheap],
    "prices/fuel/coal": [14_000, cheap],
    "prices/fuelPercent": [-70],
    "prices/marketAverage": [50],
    "prices/marketPercent": [900],
    "prices/relief": [1.23],
    "prices/levy": [1.23],
    "prices/adjustmentUnit": [1.23],
    "prices/adjustmentFirstBlock": [12.34],
    "prices/charges/*": [1.23, {}, charge],
    "prices/charges/*/amount": [123, {}, charge],
    "prices/asOf": [day(70)],
    "adjustment:prices/asOf": ["2036-06-01"],
    "adjustmentHistory:prices/asOf": ["2036-06-01"],
  };
}

export function billProbes(site) {
  const { day, month, period, kwh } = site;
  const least = site.bands.length ? { bands: Object.fromEntries(site.bands.map((band) => [band, 1])) } : { kwh: 1 };
  const twoDays = Array.from({ length: 96 }, (_, slot) => (kwh / 400) * (1 + (slot % 7)));
  return {
    starts: {
      "period/cycle": [{ from: period.from, to: day(32) }],
      "contract/reserve/0": [{ kind: "source" }],
      "contract/equipment/0": [{ kind: "lamp", watts: 40 }],
      intervals: [
        { start: `${day(0)}T00:00`, minutes: 30, kwh: twoDays },
        { ...NO_TOTALS, "$period/to": day(0) },
      ],
      "intervals/exportKwh": [twoDays.map(() => 0)],
      "intervals/generatedKwh": [twoDays.map(() => 0)],
      powerFactorMeter: [{ kwh: 1000, kvarh: 600 }],
      standbyRunOn: [{ hours: 10, idleHoursLastMonth: 48 }],
      "changes/0": [{ date: day(10) }],
      "suspensions/0": [{ from: day(5), to: day(9) }],
      "curtailments/0": [{ date: day(5), minutes: 600 }],
      disaster: [{ date: day(-5) }],
    },
    probes: {
      tariff: [UNKNOWN],
      plan: [UNKNOWN],
      "period/from": [day(12)],
      "period/to": [day(15)],
      "period/cycle/from": [day(-12)],
      "period/cycle/to": [day(45), { $usage: least, ...typedCharge(site) }],
      billingMonth: [month(3)],
      strict: [true, { "prices/asOf": "2036-06-01" }],
      ...contractProbes(site),
      ...usageProbes(site),
      ...eventProbes(site),
      ...priceProbes(site),
    },
  };
}
