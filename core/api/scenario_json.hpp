// The parts of requests and results that the scenario operations share.
#pragma once

#include "api/periods_json.hpp"
#include "scenario/estimate.hpp"

namespace denkidai {

/// Refuses keys that are neither a scenario's nor among `own`.
void allowScenarioKeys(const json::Node& request, json::Keys own);

std::optional<Profile> readProfile(const json::Node& node);
Detail readDetail(const json::Node& request);
/// `{from, to}` of at most `kMaxPeriodDays`.
Span readDays(const json::Node& node);
/// The members `kwh`, `bands` or `total`, and `demandKw`, of the month that `input` has the rest of. Yen are read on
/// `plan`.
KnownMonth readKnownMonth(const json::Node& node, BillInput input, const Plan* plan, Scenario& scenario,
                          const PriceBook& prices);
/// `{tariff, plan}` and nothing else.
const Plan& readPlanId(const json::Node& node, const Catalog& catalog);

/// Reads all but `whatIf`. `own` is the customer's plan, if known; `events` are allowed only `forOwnPlan` alone.
Scenario readScenario(const Call& call, const Plan* own, bool forOwnPlan);
void readWhatIf(const Call& call, Scenario& scenario);

void writePlanId(json::Writer& out, const Plan& plan, Detail detail);
/// As decimals that add up to `total`, even where a sum repeats.
void writeGroups(json::Writer& out, const Groups& groups, const Yen& total);
void writeBills(json::Writer& out, const Year& year);
/// The members `monthlyAverage` and `range`.
void writeAverageAndRange(json::Writer& out, const Year& year, std::size_t months);
void writeYear(json::Writer& out, const Year& year);
/// The members `amount` and `direction`.
void writeDirection(json::Writer& out, const Yen& difference);
/// The member `difference`: `groups` less `base`.
void writeDifference(json::Writer& out, const Yen& total, const Groups& groups, const Groups& base, std::size_t months);

// The operations.
void runYear(const Call& call);
void runCompare(const Call& call);
void runWhatIf(const Call& call);
void runBestContractPower(const Call& call);
void runQuote(const Call& call);
void runUsageForTotal(const Call& call);
void runCheckBill(const Call& call);
void runCostCurve(const Call& call);
void runBreakEven(const Call& call);

}  // namespace denkidai
