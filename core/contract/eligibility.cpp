#include "contract/eligibility.hpp"

#include <algorithm>

#include "tariff/contract_terms.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

/// A reason before it is put into words; `{0}` is `figure`.
struct Obstacle {
  const char* code = nullptr;  ///< Null when there is none.
  const char* ja = nullptr;
  const char* en = nullptr;
  Rational figure;
};

/// The statutory bounds: low voltage reaches 600 V, and high voltage 7,000 V.
VoltageClass classOf(int volts) {
  if (volts <= 600) return VoltageClass::Low;
  return volts <= 7'000 ? VoltageClass::High : VoltageClass::ExtraHigh;
}

/// A contract's kW or kVA as the terms count them: whole, and no less than the smallest size.
Rational counted(const Plan& plan, const Rational& size) {
  const contract::SizingRule& sizing = plan.terms->sizing;
  if (sizing.testsUnrounded) return size;
  const Rational& smallest = plan.versions.empty() ? sizing.smallest : plan.versions.back().contract.smallest;
  return size <= smallest ? smallest : std::max(size.rounded(), smallest);
}

/// In kW or kVA, from the size that the plan is priced by if that is given.
std::optional<Rational> sizeInKw(const Plan& plan, const Contract& contract, SizeUnit unit) {
  if (contract.amperes && (unit == SizeUnit::Amperes || (!contract.kva && !contract.kw))) {
    return *contract.amperes / kAmperesPerKva;
  }
  if (contract.kw && (unit == SizeUnit::Kilowatts || !contract.kva)) return counted(plan, contract.kw->value);
  return contract.kva ? std::optional(counted(plan, *contract.kva)) : std::nullopt;
}

Obstacle supplyObstacle(const SupplyRule& supply, const Customer& customer) {
  static constexpr std::array<Obstacle, 3> kOnly{
      {{"voltage", "低圧のプランです。", "The plan is for low-voltage supply."},
       {"voltage", "高圧のプランです。", "The plan is for high-voltage supply."},
       {"voltage", "特別高圧のプランです。", "The plan is for extra-high-voltage supply."}}};
  const std::optional<int> volts = customer.contract.voltage;
  if (!volts && !customer.voltageClass) return {};
  if ((customer.voltageClass ? *customer.voltageClass : classOf(*volts)) != supply.voltageClass) {
    return kOnly.at(static_cast<std::size_t>(supply.voltageClass));
  }
  const auto offered = [&](const SupplyRule::Voltage& voltage) { return voltage.volts == volts; };
  if (volts && supply.voltageSetsPrice && !anyOf(supply.voltages, offered)) {
    return {"voltage", "{0} V の料金がありません。", "The plan has no price for {0} V.", *volts};
  }
  return {};
}

Obstacle kindObstacle(const Scope& scope, const Customer& customer) {
  static constexpr std::array<Obstacle, 4> kOnly{
      {{"purpose", "常時使用のプランです。", "The plan is for ordinary, continuing supply."},
       {"purpose", "臨時の使用のためのプランです。", "The plan is for temporary supply."},
       {"purpose", "自家発電の不足を補うプランです。", "The plan backs up a customer's own generator."},
       {"purpose", "どの小売電気事業者とも契約できない場合のプランです。",
        "The plan is for customers who have no retailer."}}};
  if (customer.purpose && *customer.purpose != scope.purpose) return kOnly.at(static_cast<std::size_t>(scope.purpose));
  if (customer.use == Use::Any || scope.use == Use::Any || customer.use == scope.use) return {};
  if (scope.use == Use::Power) return {"use", "動力用のプランです。", "The plan is for motive power."};
  return {"use", "電灯や小型機器を使う場合のプランです。", "The plan is for sites that use lamps or appliances."};
}

bool lacks(const std::vector<Rational>& sizes, const Rational& size) {
  return !sizes.empty() && !contains(sizes, size);
}

Obstacle notAt(const Rational& amperes) {
  return {"size", "{0} A の契約はありません。", "The plan is not offered at {0} A.", amperes};
}

Obstacle reserveObstacle(const PlanVersion& version, const Contract& contract) {
  for (const ReserveContract& reserve : contract.reserve) {
    if (!version.reserve->lineAtMainVoltage || reserve.separateSource || !reserve.voltage || !contract.voltage)
      continue;
    if (version.supply.billedAs(*reserve.voltage) != version.supply.billedAs(*contract.voltage))
      return {"voltage", "予備線は常時供給と同じ電圧に限られます。", "A reserve line is at the main supply's voltage."};
  }
  return {};
}

Obstacle sizeObstacle(const Plan& plan, const PlanVersion* version, const Contract& contract) {
  const SizeUnit unit = version != nullptr ? version->contract.unit : SizeUnit::None;
  const bool inAmperes = unit == SizeUnit::Amperes;
  if (inAmperes && contract.amperes && lacks(version->contract.amperes, *contract.amperes))
    return notAt(*contract.amperes);
  const std::optional<Rational> kw = sizeInKw(plan, contract, unit);
  if (!kw) return {};
  // An ampere plan that also takes kVA states its scope in kVA, as its list of sizes bounds the amperes.
  const bool takesKva = inAmperes && version->basic.pricePerKva;
  if (takesKva && contract.amperes) return {};
  const int perKw = inAmperes && !takesKva ? kAmperesPerKva : 1;
  const Scope& scope = plan.scope;
  if (scope.sizeFrom && *kw * perKw < *scope.sizeFrom) {
    return {"size", "{0} {1} 以上の契約が対象です。", "The plan is for contracts of {0} {1} or more.", *scope.sizeFrom};
  }
  if (scope.sizeBelow && *kw * perKw >= *scope.sizeBelow) {
    return {"size", "{0} {1} 未満の契約が対象です。", "The plan is for contracts under {0} {1}.", *scope.sizeBelow};
  }
  const std::optional<Rational>& sizedBelow = plan.terms->sizing.below;
  if (!scope.sizeBelow && sizedBelow && *kw >= *sizedBelow) {
    return {"size", "{0} kW（kVA）未満の契約が対象です。", "The plan is for contracts under {0} kW (kVA).",
            *sizedBelow};
  }
  return {};
}

Obstacle ruleObstacle(const Plan& plan, const Customer& customer, SizeUnit unit) {
  const contract::EligibilityRule& rule = plan.terms->eligibility;
  const Rational kw = sizeInKw(plan, customer.contract, unit).value_or(0);
  const auto reaches = [&](const std::optional<Kw>& other, const std::optional<Rational>& limit) {
    return other && limit && kw + otherContractSize(*other).value >= *limit;
  };
  if (reaches(customer.otherContractKw, rule.withOtherContractBelow)) {
    return {"combined-size", "同じ場所のもう一方の契約とあわせて {0} kW 未満が対象です。",
            "With the site's other contract, the size must be under {0} kW.", *rule.withOtherContractBelow};
  }
  if (reaches(customer.contract.standby, rule.withStandbyBelow)) {
    return {"combined-size", "自家発補給電力とあわせて {0} kW 未満が対象です。",
            "With standby supply, the size must be under {0} kW.", *rule.withStandbyBelow};
  }
  const std::optional<Rational> va = customer.totalVa ? std::optional(customer.totalVa->rounded()) : std::nullopt;
  const std::optional<Rational>& amperes = customer.contract.amperes;
  const std::optional<Rational>& flatUpTo = plan.terms->loadSizing.totalUpTo;
  const bool flatRate = va && flatUpTo && *va <= *flatUpTo;
  if (amperes && !flatRate && lacks(rule.amperes, *amperes)) return notAt(*amperes);
  if (va && rule.totalVaUpTo && *va > *rule.totalVaUpTo) {
    return {"total-input", "総容量 {0} VA 以下が対象です。", "The total input must be {0} VA or less.",
            *rule.totalVaUpTo};
  }
  if (va && rule.totalVaAbove && *va <= *rule.totalVaAbove) {
    return {"total-input", "総容量 {0} VA 以下は定額制の対象です。",
            "A total input of {0} VA or less is on a flat rate.", *rule.totalVaAbove};
  }
  if (customer.months && rule.monthsBelow > 0 && *customer.months >= rule.monthsBelow) {
    return {"duration", "使用期間 {0} か月未満が対象です。", "The plan is for use of under {0} months.",
            rule.monthsBelow};
  }
  if (customer.months && rule.monthsUpTo > 0 && *customer.months > rule.monthsUpTo) {
    return {"duration", "使用期間 {0} か月以内が対象です。", "The plan is for use of at most {0} months.",
            rule.monthsUpTo};
  }
  if (customer.seasonal && rule.notSeasonal) {
    return {"duration", "毎年くり返す使用は対象外です。", "The plan is not for use that recurs every year."};
  }
  if (customer.leftPlan == &plan && customer.monthsSinceLeaving < rule.returnAfterMonths) {
    return {"left-recently", "このプランから変更して {0} か月の間は戻れません。",
            "A customer cannot return to the plan within {0} months of leaving it.", rule.returnAfterMonths};
  }
  return {};
}

const char* scopeUnit(const PlanVersion* version) {
  if (version == nullptr) return "kW (kVA)";
  if (version->contract.unit == SizeUnit::Kilowatts) return "kW";
  return version->contract.unit == SizeUnit::Amperes && !version->basic.pricePerKva ? "A" : "kVA";
}

}  // namespace

bool testsSize(const Plan& plan) {
  const contract::EligibilityRule& rule = plan.terms->eligibility;
  return plan.scope.sizeFrom || plan.scope.sizeBelow || plan.terms->sizing.below || rule.withOtherContractBelow ||
         rule.withStandbyBelow;
}

Kw otherContractSize(const Kw& given) { return given.value <= Rational(1, 2) ? given : given.rounded(); }

std::optional<Ineligibility> whyIneligible(const Plan& plan, const Customer& customer, Detail detail) {
  const PlanVersion* version = plan.versions.empty() ? nullptr : &plan.versions.back();
  // A contract type without prices has the voltage of those beside it.
  const PlanVersion* supplied = version;
  for (auto other = plan.tariff->plans.begin(); supplied == nullptr && other != plan.tariff->plans.end(); ++other) {
    if (!other->versions.empty()) supplied = &other->versions.back();
  }
  const std::string* clause = &plan.scope.citation.clause;
  Obstacle found = supplied != nullptr ? supplyObstacle(supplied->supply, customer) : Obstacle{};
  if (found.code == nullptr) found = kindObstacle(plan.scope, customer);
  if (found.code == nullptr) found = sizeObstacle(plan, version, customer.contract);
  if (found.code == nullptr && plan.terms->eligibility) {
    found = ruleObstacle(plan, customer, version != nullptr ? version->contract.unit : SizeUnit::None);
    clause = &plan.terms->eligibility.citation.clause;
  }
  if (found.code == nullptr && version != nullptr && version->reserve) {
    found = reserveObstacle(*version, customer.contract);
    clause = &version->reserve->scopeClause;
  }
  if (found.code == nullptr) return {};
  Ineligibility reason{found.code, {}, *clause};
  if (detail == Detail::Lines) reason.message = say(found.ja, found.en, {found.figure.toGrouped(), scopeUnit(version)});
  return reason;
}

}  // namespace denkidai
