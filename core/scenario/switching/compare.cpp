#include "scenario/switching/compare.hpp"

#include <algorithm>

#include "contract/eligibility.hpp"
#include "rating/measure/period.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

/// Supply is at high voltage from this size on, as a rule.
constexpr int kHighVoltageKw = 50;
constexpr int kHoursPerDay = 24;

/// The highest demand that is known, or that the kWh imply at the least.
Kw leastDemand(const Run& run) {
  Kw highest;
  for (const BillInput& input : run.periods) {
    const Kw mean{input.usage.kwh.value_or(Kwh{}).value / (input.period.days.days() * kHoursPerDay)};
    highest = std::max(highest, demandOf(input).value_or(mean));
  }
  return highest.rounded();
}

Customer customerOf(const Scenario& scenario, const Candidates& candidates, Assumptions& assumptions) {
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

/// Usage that is missing or has gaps is the request's fault, whichever plan comes upon it.
bool stopsEveryPlan(const Error& error, const Run& run) {
  if (error.code == ErrorCode::InvalidRequest && error.path.find("/period/") != std::string::npos) return true;
  if (error.path.find("/usage") == std::string::npos) return false;
  return std::any_of(run.periods.begin(), run.periods.end(), [](const BillInput& input) {
    return !input.usage.kwh && input.usage.bands.empty() && !hasHalfHours(input) && input.contract.equipment.empty();
  });
}

Excluded exclusionFor(const Plan& plan, Error& error, const Scenario& scenario) {
  const BillInput& last = scenario.run.periods.back();
  const bool byTimeOfDay = !plan.versions.empty() && !scenario.profile && !last.usage.intervals &&
                           error.path.find("/usage") != std::string::npos &&
                           needsHalfHours(versionFor(plan, last), last);
  if (!byTimeOfDay) return {&plan, nameOf(error.code), std::move(error.message)};
  return {&plan, "needs-half-hours",
          say("時間帯ごとの使用量か最大需要電力が必要です。30分値を読み込むか、使い方のパターンを選んでください。",
              "The plan needs usage by time of day, or maximum demand. Load half-hourly data, or choose a profile.")};
}

std::optional<Excluded> screen(const Plan& plan, const std::optional<Customer>& customer, Detail detail) {
  if (plan.tariff->example) {
    return Excluded{&plan, "example-tariff", say("説明用の架空の単価です。", "Its prices are made up, as an example.")};
  }
  std::optional<Ineligibility> why = customer ? whyIneligible(plan, *customer, detail) : std::nullopt;
  if (!why) return std::nullopt;
  return Excluded{&plan, why->code, std::move(why->message)};
}

}  // namespace

Comparison comparePlans(const Scenario& scenario, YearCalculator& calculator, const Candidates& candidates,
                        Detail detail, Assumptions& assumptions) {
  std::optional<Customer> customer;
  if (candidates.wholeArea) customer = customerOf(scenario, candidates, assumptions);
  Comparison result;
  calculator.shareWork();
  for (const Plan* plan : candidates.plans) {
    const bool own = plan == scenario.own;
    if (std::optional<Excluded> excluded = own ? std::nullopt : screen(*plan, customer, detail)) {
      result.excluded.push_back(std::move(*excluded));
      continue;
    }
    try {
      Year year = calculator.year(*plan, Detail::Totals);
      if (!year.pricesCurrent && candidates.excludeOutdated && !own) {
        result.excluded.push_back({plan, "prices-outdated", whyOutdated(*plan)});
        continue;
      }
      if (lacksCharge(year) && !own) {
        result.excluded.push_back({plan, "missing-price",
                                   say("単価の分からない料金があるため、比べられません。",
                                       "One of its charges has no known price, so it cannot be compared.")});
        continue;
      }
      Ranked& ranked = result.ranking.emplace(year.net().value.toInteger(), Ranked())->second;
      ranked.plan = plan;
      ranked.version = &versionFor(*plan, scenario.run.periods.back());
      ranked.lacksOption = !own && year.assumptions.has(AssumptionCode::ConditionAssumed);
      if (scenario.own != nullptr) ranked.groups = year.groups();
      year.bills = std::vector<Bill>();
      ranked.year = std::move(year);
      if (own) result.own = &ranked;
      if (ranked.year.pricesCurrent) continue;
      assumptions.add(AssumptionCode::OutdatedPricesRanked,
                      "単価がこの期間に有効と確認できないプランを含みます。その順位は参考です。",
                      "Some plans' prices are not known to hold for the period. Their ranks are only a guide.");
    } catch (Error& error) {
      if (stopsEveryPlan(error, scenario.run)) throw;
      result.excluded.push_back(exclusionFor(*plan, error, scenario));
    }
  }
  if (scenario.own != nullptr && result.own == nullptr) {
    assumptions.add(AssumptionCode::CurrentPlanNotBilled, "今のプランを計算できなかったため、差額はありません。",
                    "The current plan could not be billed, so there are no differences from it.");
  }
  return result;
}

std::optional<Yen> totalIfFuelRises(const Plan& plan, YearCalculator& calculator) {
  Assumptions unused(Detail::Totals);
  Run run = calculator.runFor(plan, unused);
  for (BillInput& input : run.periods) {
    PriceOverrides& prices = input.prices;
    if (!versionFor(plan, input).fuel || (prices.adjustmentUnit && !prices.printed)) return std::nullopt;
    prices.fuelFactor = prices.fuelFactor.value_or(1) * Rational(3, 2);
  }
  try {
    return totalOf(computeRun(plan, run, calculator.prices(), Detail::Totals));
  } catch (const Error& error) {
    // Its units are published for a month whose fuel prices are not loaded.
    if (error.code != ErrorCode::MissingPrice) throw;
    return std::nullopt;
  }
}

}  // namespace denkidai
