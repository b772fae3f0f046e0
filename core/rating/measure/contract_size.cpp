// Each part's voltage and contract size, which on some plans follows demand.
#include "rating/measure/demand.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

int voltageOf(const Part& part) {
  const SupplyRule& supply = part.version->supply;
  const std::optional<int>& given = part.contract->voltage;
  if (supply.voltages.empty()) return 0;
  if (!given && !supply.voltageSetsPrice) return supply.voltages.front().billedAs;
  for (const SupplyRule::Voltage& voltage : supply.voltages) {
    if (voltage.volts == given) return voltage.billedAs;
  }
  std::string known;
  for (const SupplyRule::Voltage& voltage : supply.voltages)
    known += (known.empty() ? "" : ", ") + std::to_string(voltage.volts);
  part.refuse("voltage", "供給電圧が未入力か、単価のない値です。次から選んでください: {0} V",
              "The supply voltage is missing or has no price. Use one of: {0} V", {known});
}

Rational amperesOf(const Part& part) {
  const std::vector<Rational>& sizes = part.version->contract.amperes;
  const std::optional<Rational>& given = part.contract->amperes;
  if (given && contains(sizes, *given)) return *given;
  std::string known;
  for (const Rational& size : sizes) known += (known.empty() ? "" : ", ") + size.toString();
  part.refuse("amperes", "契約電流（アンペア）が未入力か、単価のない値です。次から選んでください: {0} A",
              "The contract's amperes are missing or have no price. Use one of: {0} A", {known});
}

void settleSize(Worksheet& sheet, Part& part) {
  const ContractRule& rule = part.version->contract;
  const Contract& contract = *part.contract;
  const bool inKva = part.version->basic.pricePerKva && contract.kva && !contract.amperes;
  part.unit = inKva ? SizeUnit::Kva : rule.unit;
  if (part.unit == SizeUnit::Amperes) part.size = amperesOf(part);
  if (part.unit == SizeUnit::Kva) {
    if (!contract.kva)
      part.refuse("kva", "契約容量（kVA）を入力してください。", "The contract's kVA is missing. Add it.");
    part.size = wholeSize(rule, *contract.kva);
  }
  if (part.unit != SizeUnit::Kilowatts) return;
  if (contract.kw) part.size = wholeSize(rule, contract.kw->value);
  part.followsDemand = rule.monthsOfDemand(contract.kw.has_value()) > 0 &&
                       !(contract.kw && rule.agreedFrom && part.size >= rule.agreedFrom->value);
  if (part.followsDemand && rule.demandMonths == 0) {
    sheet.bill.assumptions.add(
        AssumptionCode::ContractPowerNotAgreed,
        "契約電力が未入力のため、協議で決まるまでの扱い（{0}）により、最大需要電力から定めています。",
        "No contract power was given, so it follows demand, as it does until one is agreed ({0}).",
        {rule.citation.clause});
  }
  const BasicRule& basic = part.version->basic;
  if (!contract.kw && !part.followsDemand && rule.sizeOptional && !basic.flatUpTo.isZero()) {
    part.size = basic.smallerFlatUpTo.isZero() ? basic.flatUpTo : basic.smallerFlatUpTo;
    sheet.bill.assumptions.add(AssumptionCode::ContractSizeAssumed, [&] {
      return say("契約電力が未入力のため、{0}kW以下として計算しました。",
                 "No contract power was given, so it is taken as {0} kW or less.", {part.size.toString()});
    });
  } else if (!contract.kw && !part.followsDemand) {
    part.refuse("kw", "契約電力（kW）を入力してください。", "The contract power (kW) is missing. Add it.");
  }
  rule.citation.disclose(sheet.bill.assumptions, "契約電力の決め方", "how contract power is set");
}

void checkScope(Worksheet& sheet, const Part& part) {
  const Scope& scope = part.version->scope;
  // On a plan that takes amperes or kVA, the scope is in kVA.
  const bool comparable =
      part.unit != SizeUnit::None && !(part.unit == SizeUnit::Amperes && part.version->basic.pricePerKva);
  if (!comparable || scope.admits(part.size)) return;
  scope.citation.disclose(sheet.bill.assumptions, "適用範囲", "the plan's scope");
  sheet.bill.assumptions.add(AssumptionCode::OutsidePlanScope, [&] {
    const bool small = scope.sizeFrom && part.size < *scope.sizeFrom;
    static constexpr std::array<std::string_view, 4> kUnits{"", "A", "kVA", "kW"};
    return say("契約 {0}{3} は、{1}の適用範囲（{2}）の外です。単価はそのまま当てはめています。",
               "A contract of {0} {3} is outside the scope of {1} ({2}). Its prices are applied all the same.",
               {part.size.toGrouped(), part.plan->name,
                say(small ? "{0}{1}以上" : "{0}{1}未満", small ? "from {0} {1}" : "under {0} {1}",
                    {(small ? *scope.sizeFrom : *scope.sizeBelow).toGrouped(),
                     kUnits.at(static_cast<std::size_t>(part.unit))}),
                kUnits.at(static_cast<std::size_t>(part.unit))});
  });
}

/// Warns of a mean load above the contract's size, or of a half-hour at over twice what its breaker is rated for.
void checkLoad(Worksheet& sheet) {
  constexpr int kLowVoltageKw = 50;
  const Bill& bill = sheet.bill;
  for (const Part& part : sheet.parts) {
    const bool breaker = part.unit == SizeUnit::Amperes || part.unit == SizeUnit::Kva;
    // 10 A at 100 V is 1 kW. Without a size, a plan is one of low voltage.
    Rational kw = part.unit == SizeUnit::Amperes ? part.size / 10 : part.size;
    if (kw.isZero()) kw = kLowVoltageKw;
    const bool peaks = breaker && bill.maxDemand && bill.maxDemand->value > kw * 2 + 1;
    if (part.contract->standby || (!peaks && bill.kwh.value <= kw * (bill.period.days() * 24))) return;
  }
  sheet.bill.assumptions.add(
      AssumptionCode::UsageExceedsContract,
      "このご契約では使えないほど多い使用量です。使用量とその単位、ご契約の大きさを確かめてください。",
      "This is more than the contract could carry. Check the usage, its unit and the contract's size.");
}

}  // namespace

void settleContract(Worksheet& sheet) {
  for (Part& part : sheet.parts) {
    part.voltage = voltageOf(part);
    settleSize(sheet, part);
  }
  settleDemand(sheet);
  for (const Part& part : sheet.parts) checkScope(sheet, part);
  checkLoad(sheet);
  if (sheet.parts.back().unit == SizeUnit::Kilowatts) sheet.bill.contractKw = Kw{sheet.parts.back().size};
}

}  // namespace denkidai
