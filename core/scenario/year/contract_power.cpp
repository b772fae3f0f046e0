#include "scenario/year/contract_power.hpp"

#include <algorithm>

#include "scenario/usage/fit.hpp"
#include "scenario/usage/what_if.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

constexpr std::int64_t kChartSteps = 20;
constexpr std::int64_t kLargestKw = 10'000'000;

std::int64_t wholeAbove(const Rational& size) { return size.rounded(0, Rounding::Up).toInteger(); }

/// The smallest size that is agreed rather than measured, within the plan's scope, and liable to the excess charge.
std::int64_t smallestAgreed(const PlanVersion& version) {
  return std::max({wholeAbove(version.contract.smallest), wholeAbove(version.scope.sizeFrom.value_or(0)),
                   wholeAbove(version.contract.agreedFrom.value_or(Kw{}).value),
                   wholeAbove(version.excess->fromKw.value_or(Kw{}).value)});
}

ContractPowerPoint tryPower(const Plan& plan, Run& run, const PriceBook& prices, std::int64_t kw) {
  for (BillInput& input : run.periods) input.contract.kw = Kw{kw};
  ContractPowerPoint point{kw};
  for (const Bill& bill : computeRun(plan, run, prices, Detail::Totals)) {
    requireEveryPrice(bill);
    point.total += bill.total;
    point.excessCharge += bill.excessCharge;
    if (!bill.excessCharge.isZero()) ++point.monthsExceeded;
  }
  return point;
}

}  // namespace

std::vector<std::int64_t> monthlyDemands(const Run& run) {
  std::vector<std::int64_t> demands;
  for (const BillInput& input : run.periods) {
    const std::optional<Kw> demand = demandOf(input);
    if (!demand) {
      fail(ErrorCode::IncompleteUsage,
           run.listed ? "/periods/" + std::to_string(demands.size()) + "/usage/maxDemandKw"
                      : (run.sharedIntervals ? "/usage/intervals" : "/estimate/demandKw"),
           "{0} からの期間の最大需要電力がわかりません。各月の最大需要電力か、欠けのない30分値を入力してください。",
           "The maximum demand of the period from {0} is not known. Give each month's, or half-hours without gaps.",
           {input.period.days.from.toString()});
    }
    demands.push_back(demand->rounded().value.toInteger());
  }
  return demands;
}

ContractPowerAdvice adviseContractPower(const Plan& plan, Run run, const PriceBook& prices, Assumptions& assumptions) {
  const PlanVersion& version = versionFor(plan, run.periods.back());
  if (!version.excess) {
    fail(ErrorCode::InvalidRequest, "/plan",
         "「{0}」には契約超過金がありません。契約電力を協議で決めるプランを選んでください。",
         "\"{0}\" has no excess charge. Choose a plan whose contract power is agreed.", {plan.name});
  }
  // The cost is straight between one month's demand and the next, and between size classes, so the least is at one.
  std::vector<std::int64_t> sizes = monthlyDemands(run);
  ContractPowerAdvice advice;
  advice.maxDemandKw = *std::max_element(sizes.begin(), sizes.end());
  const std::int64_t lowest = smallestAgreed(version);
  const std::int64_t highest = std::max(lowest, wholeAbove(version.scope.sizeBelow.value_or(kLargestKw)) - 1);
  if (version.contract.demandMonths > 0 && (!version.contract.agreedFrom || advice.maxDemandKw < lowest)) {
    fail(
        ErrorCode::InvalidRequest, "/contract/kw",
        "最大需要電力が {0} kWの場合、契約電力は実績で決まり（実量制）、選べません。ピークカットを試してください。",
        "At a maximum demand of {0} kW, contract power follows demand and is not agreed. Try shaving the peak instead.",
        {advice.maxDemandKw});
  }
  if (const std::optional<Kw> given = run.periods.front().contract.kw) {
    advice.current = tryPower(plan, run, prices, given->rounded().value.toInteger());
    sizes.push_back(advice.current->kw);
  }
  for (const PriceTable::Row& row : version.basic.price.rows) {
    if (!row.sizeBelow) continue;
    sizes.push_back(wholeAbove(*row.sizeBelow));
    sizes.push_back(sizes.back() - 1);
  }
  // From half of the highest demand to a tenth above it.
  for (std::int64_t n = 0; n <= kChartSteps; ++n)
    sizes.push_back(advice.maxDemandKw * (50 + 60 * n / kChartSteps) / 100);
  for (std::int64_t& size : sizes) size = std::clamp(size, lowest, highest);
  std::sort(sizes.begin(), sizes.end());
  sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());

  for (const std::int64_t size : sizes) {
    advice.points.push_back(tryPower(plan, run, prices, size));
    if (advice.points.size() == 1 || advice.points.back().total <= advice.best.total)
      advice.best = advice.points.back();
  }
  if (advice.best.monthsExceeded > 0) {
    assumptions.add(
        AssumptionCode::ContractPowerExceeded,
        "この契約電力は超過する月があります。契約電力は協議で決まり、超過すると引き上げを求められることがあります。",
        "Demand exceeds this contract power in some months. The utility must agree to it, and may ask for "
        "it to be raised.");
  }
  return advice;
}

}  // namespace denkidai
