#include "scenario/switching/compare.hpp"

#include <algorithm>

#include "contract/eligibility.hpp"
#include "rating/measure/period.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

/// Supply is at high voltage from this size on, as a rule.
constexpr int kHighVoltageKw = 50;
constexpr int kHoursPerDay = 24;
/// Enough for 5,000 plans with time bands over ten years, each month with a range for its fuel prices.
constexpr std::int64_t kMaxComputedLines = 8'000'000;

/// The highest demand that is known, or that the kWh imply at the least.
Kw leastDemand(const Run& run) {
  Kw highest;
  for (const BillInput& input : run.periods) {
    const Kw mean{input.usage.kwh.value_or(Kwh{}).value / (input.period.days.days() * kHoursPerDay)};
    highest = std::max(highest, demandOf(input).value_or(mean));
  }
  return highest.rounded();
}

/// Only what the request states, for plans that it names.
Customer statedCustomer(const Scenario& scenario) {
  Customer customer;
  customer.contract = scenario.run.periods.back().contract;
  if (scenario.own != nullptr && !scenario.own->versions.empty()) {
    customer.voltageClass = scenario.own->versions.back().supply.voltageClass;
    if (scenario.own->scope.purpose == Purpose::General) customer.purpose = Purpose::General;
  }
  return customer;
}

/// With the voltage and the use inferred, for the plans of a whole area.
Customer inferredCustomer(const Scenario& scenario, const Candidates& candidates, Assumptions& assumptions) {
  Customer customer;
  Contract& contract = customer.contract = scenario.run.periods.back().contract;
  const bool household = contract.amperes || contract.kva;
  const Kw size = contract.kw.value_or(leastDemand(scenario.run));
  if (scenario.own != nullptr && !scenario.own->versions.empty()) {
    customer.voltageClass = scenario.own->versions.back().supply.voltageClass;
    customer.use = scenario.own->scope.use;
  } else if (!contract.voltage) {
    const bool high = !household && size >= Kw{kHighVoltageKw};
    customer.voltageClass = high ? VoltageClass::High : VoltageClass::Low;
    if (!household) {
      assumptions.add(
          AssumptionCode::VoltageAssumed,
          high ? "使用量の大きさから、高圧のプランを比べました。" : "低圧のプランを比べました。",
          high ? "The size suggests high voltage, so those plans are compared." : "Low-voltage plans are compared.");
    }
  }
  if (customer.voltageClass == VoltageClass::Low && customer.use == Use::Any && (household || !contract.kw)) {
    customer.use = Use::Lighting;
  }
  if (!household && size >= Kw{kHighVoltageKw}) contract.kw = size;
  customer.use = candidates.use.value_or(customer.use);
  customer.purpose = Purpose::General;
  return customer;
}

std::optional<MissingInput> missingInputOf(const Plan& plan, const Scenario& scenario) {
  if (plan.versions.empty()) return std::nullopt;
  const BillInput& last = scenario.run.periods.back();
  const PlanVersion& version = versionFor(plan, last);
  if (needsSize(version, last)) return MissingInput::ContractSize;
  if (version.supply.voltageSetsPrice && !last.contract.voltage) return MissingInput::Voltage;
  if (!scenario.profile && !last.usage.intervals && needsHalfHours(version, last)) return MissingInput::TimeOfDay;
  return std::nullopt;
}

bool lacksOption(const PlanVersion& version, const Contract& contract) {
  const std::string& option = version.scope.requiredOption;
  return !option.empty() && !contains(contract.options, option);
}

/// A condition in words is met by a customer who names the plan, whose own plan has it too, or whose profile implies
/// it.
bool meetsCondition(const Scope& scope, const Scenario& scenario, const Candidates& candidates) {
  if (scope.condition.empty() || !scope.requiredOption.empty() || !candidates.wholeArea) return true;
  if (scenario.own != nullptr && scenario.own->scope.condition == scope.condition) return true;
  return scenario.profile && scenario.profile->id == scope.metByProfile;
}

Barrier barrierOf(const Plan& plan, const PlanVersion& version, const Scenario& scenario, const Candidates& candidates,
                  const Customer& customer) {
  if (&plan == scenario.own) return Barrier::None;
  if (version.offer.closed) return Barrier::Closed;
  if (!candidates.wholeArea) {
    if (scenario.own != nullptr && scenario.own->area != plan.area) return Barrier::Area;
    if (whyIneligible(plan, customer, Detail::Totals)) return Barrier::Eligibility;
  }
  if (lacksOption(version, customer.contract)) return Barrier::Option;
  return meetsCondition(version.scope, scenario, candidates) ? Barrier::None : Barrier::Condition;
}

Excluded exclusionFor(const Plan& plan, Error& error, const Scenario& scenario, const Candidates& candidates,
                      const Customer& customer) {
  const bool ofInput = error.code == ErrorCode::InvalidRequest || error.code == ErrorCode::IncompleteUsage;
  Excluded excluded{&plan, nameOf(error.code), std::move(error.message),
                    ofInput ? missingInputOf(plan, scenario) : std::nullopt};
  if (!excluded.needs) return excluded;
  if (excluded.needs == MissingInput::TimeOfDay) {
    excluded.reason = "needs-half-hours";
    excluded.message =
        say("時間帯ごとの使用量か最大需要電力が必要です。30分値を読み込むか、使い方のパターンを選んでください。",
            "The plan needs usage by time of day, or maximum demand. Load half-hourly data, or choose a profile.");
  }
  const PlanVersion& version = versionFor(plan, scenario.run.periods.back());
  const bool outdated = plan.pricesKnownUntil() < scenario.asOf().value_or(scenario.run.span().to);
  if (outdated || barrierOf(plan, version, scenario, candidates, customer) != Barrier::None) excluded.needs.reset();
  return excluded;
}

std::optional<Excluded> screen(const Plan& plan, const Candidates& candidates, const Customer& customer,
                               Detail detail) {
  if (plan.tariff->example && !candidates.ranksExamples) {
    return Excluded{&plan, "example-tariff", say("説明用の架空の単価です。", "Its prices are made up, as an example.")};
  }
  std::optional<Ineligibility> why = candidates.wholeArea ? whyIneligible(plan, customer, detail) : std::nullopt;
  if (!why) return std::nullopt;
  return Excluded{&plan, why->code, std::move(why->message)};
}

std::optional<Excluded> screenYear(const Plan& plan, const Year& year, const Candidates& candidates) {
  if (!year.pricesCurrent && candidates.excludeOutdated) return Excluded{&plan, "prices-outdated", whyOutdated(plan)};
  if (!year.incomplete) return std::nullopt;
  return Excluded{&plan, "missing-price",
                  say("単価の分からない料金があるため、比べられません。",
                      "One of its charges has no known price, so it cannot be compared.")};
}

/// Totals at one day's prices leave out the changes that are known to follow. The range of a difference takes them in.
void allowForKnownChanges(Ranked& ranked, const Ranked& own, std::map<Date, std::optional<Yen>>& ownNets) {
  const CostDifference today = ranked.difference;
  std::vector<Date> changes = ranked.year.outlook.changes;
  changes.insert(changes.end(), own.year.outlook.changes.begin(), own.year.outlook.changes.end());
  for (const Date day : changes) {
    if (!ownNets.contains(day)) ownNets[day] = own.calculator->netAsOf(*own.plan, day);
    const std::optional<Yen> net = ranked.calculator->netAsOf(*ranked.plan, day);
    if (!net || !ownNets[day]) {
      ranked.year.outlook.holdsForYear = false;
      continue;
    }
    const Yen move = *net - *ownNets[day] - today.expected;
    Range& range = ranked.difference.range;
    range = {std::min(range.low, today.range.low + move), std::max(range.high, today.range.high + move)};
  }
}

void takeDifferences(Comparison& comparison, const Scenario& scenario) {
  const Year* baseline = comparison.baseline();
  if (baseline == nullptr) return;
  std::map<Date, std::optional<Yen>> ownNets;
  for (auto& [net, ranked] : comparison.ranking) {
    if (&ranked == comparison.own) continue;
    ranked.difference = differenceOf(ranked.year, ranked.laterBase ? *ranked.laterBase : *baseline);
    if (comparison.own != nullptr && !scenario.isComingYear()) allowForKnownChanges(ranked, *comparison.own, ownNets);
  }
}

void addCampaigns(Comparison& comparison) {
  const Ranked* own = comparison.own;
  for (auto& [net, ranked] : comparison.ranking) {
    if (ranked.year.bills.empty()) continue;
    std::optional<PlanYear> base;
    if (own != nullptr) base.emplace(PlanYear{*own->plan, ranked.laterBase ? *ranked.laterBase : own->year});
    ranked.campaign = campaignYears({*ranked.plan, ranked.year}, base, ranked.difference, *ranked.calculator);
  }
}

YearCalculator& calculatorFor(const Plan& plan, std::span<YearCalculator> calculators) {
  YearCalculator* found = &calculators.front();
  for (YearCalculator& each : calculators) {
    const Scenario& scenario = each.scenario();
    const bool startsThen = scenario.startsOn && scenario.startsOn == laterStartOf(plan, *scenario.appliedOn);
    if (startsThen && &plan != scenario.own && (scenario.area == plan.area || scenario.own != nullptr)) return each;
    if (!scenario.startsOn && scenario.area == plan.area) found = &each;
  }
  return *found;
}

void rank(const Plan& plan, YearCalculator& calculator, const Candidates& candidates, const Customer& customer,
          Comparison& comparison) {
  const Scenario& scenario = calculator.scenario();
  const bool own = &plan == scenario.own;
  Year year = calculator.year(plan, Detail::Totals);
  if (std::optional<Excluded> excluded = own ? std::nullopt : screenYear(plan, year, candidates)) {
    comparison.excluded.push_back(std::move(*excluded));
    return;
  }
  std::optional<Year> laterBase;
  if (scenario.appliedOn && laterStartOf(plan, *scenario.appliedOn)) {
    discloseLaterStart(plan, *scenario.startsOn, year.assumptions);
    if (scenario.own != nullptr) laterBase = calculator.year(*scenario.own, Detail::Totals);
  }
  Ranked& ranked = comparison.ranking.emplace(year.net().value.toInteger(), Ranked())->second;
  ranked.plan = &plan;
  ranked.version = &versionFor(plan, scenario.run.periods.back());
  ranked.calculator = &calculator;
  ranked.lacksOption = !own && lacksOption(*ranked.version, customer.contract);
  ranked.barrier = barrierOf(plan, *ranked.version, scenario, candidates, customer);
  if (scenario.own != nullptr) ranked.groups = year.groups();
  if (year.outlook.first == nullptr || year.outlook.first->campaigns.empty()) year.bills = std::vector<Bill>();
  ranked.laterBase = std::move(laterBase);
  ranked.year = std::move(year);
  if (own) comparison.own = &ranked;
}

/// A plan's work depends on its rules and on how many of its prices are estimates, so it shows only in billing. Once
/// a tenth of the allowed work is done, the plans so far stand for the rest, and too long a list is refused early.
void requireRoom(std::span<YearCalculator> calculators, const Candidates& candidates, std::int64_t plansDone) {
  std::int64_t lines = 0;
  for (const YearCalculator& calculator : calculators) lines += calculator.linesComputed();
  if (lines < kMaxComputedLines / 10 || lines * std::ssize(candidates.plans) <= kMaxComputedLines * plansDone) return;
  refuseMorePlansThan(kMaxComputedLines * plansDone / lines, candidates);
}

}  // namespace

void refuseMorePlansThan(std::int64_t most, const Candidates& candidates) {
  fail(ErrorCode::LimitExceeded, candidates.wholeArea ? "/area" : "/candidates",
       "この期間と条件で一度に比べられるプランは{0}件までです。分けて比べてください。",
       "On these months and conditions, at most {0} plans can be compared at once. Compare them in parts.", {most});
}

Comparison comparePlans(std::span<YearCalculator> calculators, const Candidates& candidates, Detail detail,
                        Assumptions& assumptions) {
  const Scenario& scenario = calculators.front().scenario();
  requireUsage(scenario.run);
  const Customer customer =
      candidates.wholeArea ? inferredCustomer(scenario, candidates, assumptions) : statedCustomer(scenario);
  for (YearCalculator& calculator : calculators) calculator.shareSums();
  Comparison result;
  for (const Plan* plan : candidates.plans) {
    if (auto excluded = plan == scenario.own ? std::nullopt : screen(*plan, candidates, customer, detail)) {
      result.excluded.push_back(std::move(*excluded));
      continue;
    }
    YearCalculator& calculator = calculatorFor(*plan, calculators);
    try {
      rank(*plan, calculator, candidates, customer, result);
    } catch (Error& error) {
      // The work on a battery is limited for all plans together, so running out is no fault of this one.
      if (error.code == ErrorCode::LimitExceeded) calculator.requireRoomForBattery();
      result.excluded.push_back(exclusionFor(*plan, error, scenario, candidates, customer));
    }
    requireRoom(calculators, candidates, std::ssize(result.ranking) + std::ssize(result.excluded));
  }
  if (scenario.paid) {
    result.paid.emplace().total = *scenario.paid;
    result.paid->months = std::ssize(scenario.run.periods);
  }
  takeDifferences(result, scenario);
  addCampaigns(result);
  const auto outdated = [](const auto& entry) { return !entry.second.year.pricesCurrent; };
  if (anyOf(result.ranking, outdated)) {
    assumptions.add(AssumptionCode::OutdatedPricesRanked,
                    "単価がこの期間に有効と確認できないプランを含みます。その順位は参考です。",
                    "Some plans' prices are not known to hold for the period. Their ranks are only a guide.");
  }
  if (scenario.own != nullptr && result.own == nullptr) {
    assumptions.add(AssumptionCode::CurrentPlanNotBilled, "今のプランを計算できなかったため、差額はありません。",
                    "The current plan could not be billed, so there are no differences from it.");
  }
  return result;
}

}  // namespace denkidai
