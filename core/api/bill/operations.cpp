// `bill` and `adjustment`.
#include "api/bill/adjustment.hpp"
#include "api/bill/json.hpp"

namespace denkidai {
namespace {

void bill(const Call& call) {
  call.request.allowKeys({"tariff", "plan", "period", "contract", "usage", "events", "prices", "strict"});
  const Plan& plan = call.catalog.plan(call.request);
  const Bill result = computeBill(plan, readBillInput(call.request, plan, call.columns), call.prices, Detail::Lines);
  if (result.assumptions.has(AssumptionCode::OptionNotOffered))
    refuseUnknownOptions(call.request["contract"], call.catalog);
  writeBill(call.out, result);
  if (result.lines.empty()) writeLines(call.out, {});
}

void adjustment(const Call& call) {
  call.request.allowKeys({"tariff", "plan", "billingMonth", "prices", "strict"});
  const Plan& plan = call.catalog.plan(call.request);
  const Month asked = call.request["billingMonth"].month();
  PriceOverrides overrides = readPrices(call.request["prices"]);
  overrides.strict = call.request["strict"].flag();
  writeAdjustment(call.out, adjustmentOfMonth(plan, asked, overrides, call.prices, "/billingMonth"));
}

}  // namespace

std::span<const Operation> billOperations() {
  static constexpr std::array<Operation, 1> kOperations{{{"bill", bill}}};
  return kOperations;
}

std::span<const Operation> adjustmentOperations() {
  static constexpr std::array<Operation, 1> kOperations{{{"adjustment", adjustment}}};
  return kOperations;
}

}  // namespace denkidai
