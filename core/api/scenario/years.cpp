// The operations on one plan over a run of periods.
#include "api/scenario/json.hpp"
#include "scenario/year/contract_power.hpp"
#include "scenario/year/effects.hpp"

namespace denkidai {
namespace {

using json::kItem;

void writeChange(json::Writer& out, const Bill& before, const Bill& after) {
  out.month("billingMonth", after.billingMonth).yen("before", before.total).yen("after", after.total);
  out.yen("difference", after.total - before.total);
  if (before.contractKw) out.decimal("contractKwBefore", before.contractKw->value);
  if (after.contractKw) out.decimal("contractKwAfter", after.contractKw->value);
}

void writeMonthsAndCap(const Call& call, const Plan& plan, const Scenario& changed, const Year& before,
                       const Year& after) {
  json::Writer& out = call.out;
  bool hasCap = false;
  int capped = 0;
  out.array("months", [&] {
    for (std::size_t i = 0; i < after.bills.size(); ++i) {
      const Bill& bill = after.bills[i];
      const std::optional<FuelRule>& fuel = versionFor(plan, changed.run.periods[i]).fuel;
      out.object(kItem, [&] {
        writeChange(out, before.bills[i], bill);
        if (bill.averageFuelPrice) out.yen("averageFuelPrice", *bill.averageFuelPrice);
        if (fuel && fuel->cap) out.yen("fuelCap", *fuel->cap);
        out.boolean("fuelCapped", bill.fuelCapped);
      });
      hasCap = hasCap || (fuel && fuel->cap);
      capped += bill.fuelCapped ? 1 : 0;
    }
  });
  if (!hasCap) return;
  const Yen saved = capped > 0 ? savedByFuelCap(plan, changed, after.total, call.prices) : Yen{};
  out.object("fuelCap", [&] { out.integer("months", capped).yen("saved", saved); });
}

void writePeak(json::Writer& out, const PeakEffect& peak) {
  out.month("billingMonth", peak.after.front().billingMonth);
  out.decimal("demandKwBefore", peak.before.front().maxDemand.value_or(Kw{}).value);
  out.decimal("demandKwAfter", peak.after.front().maxDemand.value_or(Kw{}).value);
  out.yen("difference", totalOf(peak.after) - totalOf(peak.before));
  out.array("months", [&] {
    for (std::size_t i = 0; i < peak.after.size(); ++i) {
      out.object(kItem, [&] {
        writeChange(out, peak.before[i], peak.after[i]);
        out.boolean("projected", i >= peak.given);
      });
    }
  });
}

void writePoint(json::Writer& out, const ContractPowerPoint& point) {
  out.integer("kw", point.kw).yen("total", point.total).yen("excessCharge", point.excessCharge);
  out.integer("monthsExceeded", point.monthsExceeded);
}

/// The request's scenario on its own plan, without its what-if.
Scenario readOwnScenario(const Call& call) {
  const Plan& plan = call.catalog.plan(call.request);
  return readScenario(call, &plan, plan.area, true);
}

}  // namespace

void runYear(const Call& call) {
  allowScenarioKeys(call.request, {"tariff", "plan", "detail"});
  Scenario scenario = readOwnScenario(call);
  readWhatIf(call, scenario);
  YearCalculator calculator(scenario, call.prices);
  writeYear(call.out, calculator.year(*scenario.own, readDetail(call.request)));
  writePayback(call.out, *scenario.own, calculator);
  writeNextBill(call.out, scenario);
}

void runWhatIf(const Call& call) {
  allowScenarioKeys(call.request, {"tariff", "plan", "flows"});
  const Scenario scenario = readOwnScenario(call);
  Scenario changed = scenario;
  call.request["whatIf"].required();
  readWhatIf(call, changed);
  const Plan& plan = *scenario.own;
  const Year before = YearCalculator(scenario, call.prices).year(plan, Detail::Lines);
  YearCalculator calculator(changed, call.prices);
  const Year after = calculator.year(plan, Detail::Lines);

  json::Writer& out = call.out;
  const Groups groupsBefore = before.groups();
  writeDifference(out, after, after.groups(), before, &groupsBefore);
  writeMonthsAndCap(call, plan, changed, before, after);
  if (const std::optional<PeakEffect> peak =
          changed.whatIf.peak ? peakEffect(plan, changed, call.prices) : std::nullopt) {
    out.object("peak", [&] { writePeak(out, *peak); });
  }
  const bool flows = call.request["flows"].flag();
  if (changed.whatIf.equipment.any()) {
    writeFlows(out, calculator.homeOn(plan), flows);
  } else if (flows) {
    call.request["flows"].refuse(
        "30分ごとの内訳は、太陽光や蓄電池などを加えたときに出せます。この項目を外してください。",
        "Flows come only with panels, a battery or an appliance. Remove this.");
  }
  out.object("before", [&] { writeYear(out, before); }).object("after", [&] {
    writeYear(out, after);
    writePayback(out, plan, calculator);
  });
}

void runBestContractPower(const Call& call) {
  allowScenarioKeys(call.request, {"tariff", "plan"});
  Scenario scenario = readOwnScenario(call);
  readWhatIf(call, scenario);
  if (scenario.whatIf.equipment.any() || scenario.whatIf.payback) {
    call.request["whatIf"].refuse("設備を加えた試算は year か whatIf で行ってください。",
                                  "Ask year or whatIf about equipment.");
  }
  const Plan& plan = *scenario.own;
  monthlyDemands(scenario.run);  // A profile's peaks are no ground for this advice.
  Assumptions assumptions;
  const ContractPowerAdvice advice = adviseContractPower(
      plan, YearCalculator(scenario, call.prices).runFor(plan, assumptions), call.prices, assumptions);
  for (BillInput& input : scenario.run.periods) input.contract.kw = Kw{advice.best.kw};
  assumptions.merge(YearCalculator(scenario, call.prices).year(plan, Detail::Lines).assumptions);

  json::Writer& out = call.out;
  writePoint(out, advice.best);
  out.integer("maxDemandKw", advice.maxDemandKw);
  if (advice.current) {
    out.object("current", [&] { writePoint(out, *advice.current); });
    out.yen("saving", advice.current->total - advice.best.total);
  }
  out.objects("points", advice.points, [&](const ContractPowerPoint& point) { writePoint(out, point); });
  out.assumptions(assumptions);
}

}  // namespace denkidai
