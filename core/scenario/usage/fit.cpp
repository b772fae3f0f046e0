#include "scenario/usage/fit.hpp"

#include <algorithm>

#include "rating/measure/period.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

bool lacksSize(const BillInput& input, const PlanVersion& version) {
  const Contract& contract = input.contract;
  switch (version.contract.unit) {
    case SizeUnit::Amperes:
      return !contract.amperes && !(contract.kva && version.basic.pricePerKva);
    case SizeUnit::Kva:
      return !contract.kva;
    case SizeUnit::Kilowatts:
      return !contract.kw && !(version.contract.demandMonths > 0 && (input.usage.maxDemand || input.usage.intervals));
    default:
      return false;
  }
}

void convertSize(Contract& contract, SizeUnit unit, Assumptions& assumptions) {
  const Rational kva =
      contract.kva ? *contract.kva : (contract.amperes ? *contract.amperes / kAmperesPerKva : contract.kw->value);
  const Rational size = unit == SizeUnit::Amperes ? kva * kAmperesPerKva : kva;
  if (unit == SizeUnit::Amperes) contract.amperes = size;
  if (unit == SizeUnit::Kva) contract.kva = size;
  if (unit == SizeUnit::Kilowatts) contract.kw = Kw{size};
  assumptions.add(AssumptionCode::ContractSizeConverted, [&] {
    return say(
        "10 A = 1 kVA = 1 kW とみなし、契約を {0} {1} として計算しました。実際の契約の大きさは異なることがあります。",
        "The contract is taken as {0} {1}, counting 10 A as 1 kVA and as 1 kW. The real size may differ.",
        {size.toString(), unit == SizeUnit::Amperes ? "A" : (unit == SizeUnit::Kva ? "kVA" : "kW")});
  });
}

}  // namespace

const PlanVersion& versionFor(const Plan& plan, const BillInput& input) {
  const Date day = input.prices.asOf.value_or(input.period.days.to);
  if (plan.versions.empty() || plan.versionOn(day) != nullptr) return versionInForce(plan, day, "/plan");
  return plan.versions.back();
}

std::optional<Contract> fitContract(const BillInput& input, const PlanVersion& version, Assumptions& assumptions) {
  const Contract& given = input.contract;
  if (!lacksSize(input, version) || !(given.amperes || given.kva || given.kw)) return std::nullopt;
  Contract fitted = given;
  convertSize(fitted, version.contract.unit, assumptions);
  return fitted;
}

bool needsSize(const PlanVersion& version, const BillInput& input) {
  const Contract& contract = input.contract;
  if (contract.amperes || contract.kva || contract.kw) return false;
  if (version.contract.unit != SizeUnit::None) return version.contract.demandMonths == 0;
  return anyOf(version.charges, [](const FurtherCharge& charge) {
    return charge.per != ChargeUnit::Kwh && charge.per != ChargeUnit::Contract;
  });
}

bool hasBands(const PlanVersion& version) { return version.energy && !version.energy->bands.empty(); }

bool needsHalfHours(const PlanVersion& version, const BillInput& input) {
  const Contract& contract = input.contract;
  const bool needsDemand =
      version.contract.demandMonths > 0 && !input.usage.maxDemand && !contract.kw && !contract.kva && !contract.amperes;
  return hasBands(version) || (version.energy && version.energy->spot) || needsDemand;
}

void holdDemandToContract(BillInput& input) {
  if (!input.contract.kw || !input.usage.intervals) return;
  input.usage.maxDemand = std::min(*input.contract.kw, input.usage.intervals->maxDemand(input.period.days));
}

MonthPricer::MonthPricer(const Plan& plan, const BillInput& input, const std::optional<Profile>& profile,
                         const PriceBook& prices)
    : plan_(&plan),
      version_(&versionFor(plan, input)),
      shared_(prices),
      input_(input),
      demandGiven_(input.usage.maxDemand.has_value()) {
  if (std::optional<Contract> fitted = fitContract(input, *version_, assumptions_)) input_.contract = *fitted;
  if (!needsHalfHours(*version_, input)) return;
  if (profile) {
    profile_ = &*profile;
    discloseHalfHours(*profile, assumptions_);
  } else if (version_->contract.demandMonths == 0 || hasBands(*version_)) {
    fail(ErrorCode::InvalidRequest, "/profile",
         "「{0}」は時間帯で単価が変わります。使い方のパターン（profile）を選んでください。",
         "The price of \"{0}\" depends on the time of day. Choose a profile.", {plan.name});
  }
}

Bill MonthPricer::bill(const Kwh& kwh, Detail detail, Ranges ranges) {
  if (profile_ != nullptr) {
    input_.usage.intervals = seriesOf(input_.period.days.from, spreadTotal(*profile_, input_.period.days, kwh));
    if (!demandGiven_) holdDemandToContract(input_);
  } else {
    input_.usage.kwh = kwh;
  }
  Bill bill = computeBill(*plan_, input_, shared_, detail, ranges);
  bill.assumptions.merge(assumptions_);
  return bill;
}

}  // namespace denkidai
