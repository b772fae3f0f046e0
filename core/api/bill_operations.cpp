// `bill` and `adjustment`.
#include <algorithm>

#include "api/adjustment_json.hpp"
#include "api/bill_json.hpp"
#include "rating/period.hpp"

namespace denkidai {
namespace {

void appendOptions(const Plan& plan, std::vector<std::string_view>& ids) {
  for (const PlanVersion& version : plan.versions) {
    for (const std::vector<Extra>* extras : {&version.discounts, &version.fees}) {
      for (const Extra& extra : *extras) {
        if (std::find(ids.begin(), ids.end(), extra.id) == ids.end()) ids.emplace_back(extra.id);
      }
    }
  }
}

/// An option that only other plans offer is noted in the result. One that no plan offers is a slip of the pen.
void refuseUnknownOptions(const Call& call) {
  std::vector<std::string_view> known;
  for (const auto& entry : call.catalog.entries()) {
    for (const Plan& plan : entry.second.tariff->plans) appendOptions(plan, known);
  }
  for (const json::Node& option : call.request["contract"]["options"].items(SIZE_MAX))
    static_cast<void>(option.choice(known));
}

void bill(const Call& call) {
  call.request.allowKeys({"tariff", "plan", "period", "contract", "usage", "events", "prices", "strict"});
  const Plan& plan = call.catalog.plan(call.request);
  const Bill result = computeBill(plan, readBillInput(call.request, plan, call.columns), call.prices, Detail::Lines);
  if (result.assumptions.has("option-not-offered")) refuseUnknownOptions(call);
  writeBill(call.out, result);
  if (result.lines.empty()) writeLines(call.out, {});
}

void adjustment(const Call& call) {
  call.request.allowKeys({"tariff", "plan", "billingMonth", "prices", "strict"});
  const Plan& plan = call.catalog.plan(call.request);
  const Month asked = call.request["billingMonth"].month();
  PriceOverrides overrides = readPrices(call.request["prices"]);
  overrides.strict = call.request["strict"].flag();
  const Month month = overrides.asOf ? overrides.asOf->month() : asked;
  const PlanVersion& version = versionForMonth(plan, month, "/billingMonth");
  Assumptions assumptions;
  vouchForPrices(plan, version, month.first() - 1, overrides.strict, assumptions);
  const Adjustment units = computeAdjustment(version, plan.tariff->area, month, overrides, call.prices, assumptions);
  call.out.month("billingMonth", asked);
  writeAdjustment(call.out, version, month, units);
  call.out.assumptions(assumptions);
}

}  // namespace

std::span<const Operation> billOperations() {
  static constexpr std::array<Operation, 2> kOperations{{{"bill", bill}, {"adjustment", adjustment}}};
  return kOperations;
}

}  // namespace denkidai
