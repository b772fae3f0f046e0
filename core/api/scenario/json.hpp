// The parts of requests and results that the scenario operations share.
#pragma once

#include "api/bill/periods.hpp"
#include "scenario/month/bill_check.hpp"
#include "scenario/switching/verdict.hpp"
#include "scenario/usage/estimate.hpp"

namespace denkidai {

/// Refuses keys that are neither a scenario's nor among `own`.
void allowScenarioKeys(const json::Node& request, json::Keys own);

std::optional<Profile> readProfile(const Call& call);
Detail readDetail(const json::Node& request);
/// `{from, to}` of at most `kMaxPeriodDays`.
Span readDays(const json::Node& node);
/// The days of a known bill. Beside a `date` they are by default the month before it.
Span readKnownPeriod(const json::Node& period, const json::Node& date);
/// The members `kwh`, `bands` or `total`, and `demandKw`, of the month that `input` has the rest of. Yen are read on
/// `plan`.
KnownMonth readKnownMonth(const json::Node& node, BillInput input, const Plan* plan, Scenario& scenario,
                          const PriceBook& prices);
/// `{tariff, plan}` and nothing else.
const Plan& readPlanId(const json::Node& node, const Catalog& catalog);

/// Reads all but `whatIf`. `own` is the customer's plan, if known; `events` are allowed only `forOwnPlan` alone.
/// `startsOn` moves the year from the request's `date` to a later day.
Scenario readScenario(const Call& call, const Plan* own, Area area, bool forOwnPlan, std::optional<Date> startsOn = {});
/// What every period starts from. With `date`, its prices are those of the twelve months from that day.
BillInput readSharedInputAndDate(const Call& call, const Scenario& scenario);
/// The request's `units`.
void readUnits(const Call& call, Scenario& scenario);
/// Names each unit whose plan is not `billed`.
template <class Billed>
void noteUnusedUnits(const Scenario& scenario, Assumptions& assumptions, const Billed& billed) {
  for (const GivenUnit& given : scenario.units) {
    if (billed(given.plan)) continue;
    assumptions.add(AssumptionCode::UnitNotUsed, [&] {
      return say("{0}は計算していないため、入力されたその単価は使っていません。",
                 "{0} is not billed here, so the unit price given for it changes nothing.", {given.plan->name});
    });
  }
}
void readWhatIf(const Call& call, Scenario& scenario);
/// Fills the periods from the request's `estimate`.
void readEstimate(const Call& call, Scenario& scenario);
Hours readHours(const json::Node& node);
/// The members `solar`, `battery`, `electricCar`, `waterHeater` and `payback` of a what-if.
void readEquipment(const Call& call, Scenario& scenario);
/// Prices the energy sold by the request's `feedIn`, and that of new panels.
void readFeedIn(const Call& call, Scenario& scenario, bool afterWhatIf);
/// Sets the scenario's sunshine, where the price files have it.
void findSunshine(Scenario& scenario, const PriceBook& prices);

void writePlanId(json::Writer& out, const Plan& plan, Detail detail);
/// As decimals that add up to `total`, even where a sum repeats.
void writeGroups(json::Writer& out, const Groups& groups, const Yen& total);
void writeBills(json::Writer& out, const Year& year);
/// The members that a year has wherever it is shown, such as `monthlyAverage` and `range`.
void writeSummary(json::Writer& out, const Year& year);
/// The member `campaign`, if there is one.
void writeCampaign(json::Writer& out, const std::optional<CampaignYears>& campaign);
/// The member `nextBill`, if the scenario has one.
void writeNextBill(json::Writer& out, const Scenario& scenario);
/// The verdict's members. A quote has no ranking for `index` to point into.
void writeVerdict(json::Writer& out, const Verdict& verdict, const Comparison& comparison, bool withIndex);
void writeExplanation(json::Writer& out, const Explanation& explanation);
void writeYear(json::Writer& out, const Year& year);
/// The members `amount` and `direction`.
void writeDirection(json::Writer& out, const Yen& difference);
/// The member `difference`: `year` less `base`. Their groups are given, since a ranked year keeps no bills; the yen
/// that a customer paid have none.
void writeDifference(json::Writer& out, const Year& year, const Groups& groups, const Year& base,
                     const Groups* baseGroups);
/// The members `export`, `net`, `netRange`, `exportKwh`, `generatedKwh` and `selfUseKwh`, as far as they are known.
void writeSolarTotals(json::Writer& out, const Year& year);
/// The member `payback`, if the scenario asks for it.
void writePayback(json::Writer& out, const Plan& plan, YearCalculator& calculator);
/// The member `typicalDays`, and with `all` the member `flows`.
void writeFlows(json::Writer& out, const Home& home, bool all);

// The operations.
void runYear(const Call& call);
void runCompare(const Call& call);
void runWhatIf(const Call& call);
void runBestContractPower(const Call& call);
void runQuote(const Call& call);
void runUsageForTotal(const Call& call);
void runCheckBill(const Call& call);
void runExplainChange(const Call& call);
void runForecast(const Call& call);
void runReprice(const Call& call);
void runCostCurve(const Call& call);
void runBreakEven(const Call& call);

}  // namespace denkidai
