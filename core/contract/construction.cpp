#include "contract/construction.hpp"

#include <algorithm>

#include "text/lists.hpp"

namespace denkidai::contract {
namespace {

constexpr Words kOverhead{"架空配電設備", "Overhead line"};
constexpr Words kUnderground{"地中配電設備", "Underground line"};
constexpr Words kShare{"割合", "Share"};

Yen addCapacityLines(const CapacityContributionRule& rule, const LineWorks& line, Working& working) {
  working.under(rule);
  if (line.fullCost) working.under(rule.fullCostClause);
  const CapacityContributionRule::Rate& rate = rule.rates.at(line.rate);
  const std::size_t first = working.lines().size();
  Yen cost;
  const auto add = [&](const char* id, Words label, const Rational& metres, const Rational& price,
                       const Rational& share) {
    if (metres.isZero()) return;
    working.line(id, label, price, line.addedKw, "kW");
    working.scale({"工事こう長（m）", "Length in metres"}, metres, rule.perMetres);
    working.scale(kShare, share);
    cost += working.lines().back().amount;
  };
  add("overhead", kOverhead, line.lengths.overhead, rate.overhead, 1);
  add("pole", {"架空配電設備（電柱）", "Overhead line on poles"}, line.poleM, rate.overhead,
      rate.poleShare.value_or(1));
  add("shared-support", {"予備供給設備（同一の支持物）", "Reserve line on the same supports"}, line.sharedSupportM,
      rate.overhead, rule.sharedSupportShare);
  add("underground", kUnderground, line.lengths.underground, rate.underground, 1);
  add("restrung", {"地中配電設備の張替え", "Underground line restrung"}, line.restrung.underground, rate.underground,
      rule.restrungShare);
  if (!line.fullCost) {
    working.line("supplier-share", {"事業者の負担額", "The supplier's share"}, -rule.allowancePerKw, line.addedKw,
                 "kW");
    working.floorAtZero(first);
  }
  return cost;
}

/// New line, with restrung and shared line at what each counts as.
Rational deemedLength(const LengthContributionRule::Route& route, const LineWorks& line, Rational Lengths::*member,
                      Words label, Working& working) {
  Rational shared;
  for (const SharedLine& part : line.shared) shared += part.lengths.*member / part.customers;
  const Rational& fresh = line.lengths.*member;
  const Rational& restrung = line.restrung.*member;
  if (shared.isZero() && restrung.isZero()) return fresh;
  return working.step("length", label, {"{0} + {1} × {2} + {3}", {fresh, restrung, route.restrungShare, shared}},
                      (fresh + restrung * route.restrungShare + shared).rounded(), "m");
}

/// The lengths past the free ones. What the underground line leaves of its free length passes to the overhead line.
Lengths chargeable(const LengthContributionRule& rule, const LineWorks& line, const Lengths& lengths,
                   Working& working) {
  const Rational customers = line.estate ? rule.estateShare.value_or(1) * line.customers : line.customers;
  if (line.estate) working.under(rule.estateClause);
  const Rational free =
      working.step("free-length", {"地中の無償こう長", "Free length underground"},
                   {"{0} × {1}", {rule.underground.freeM, customers}}, rule.underground.freeM * customers, "m");
  const Rational unused = std::max<Rational>(free - lengths.underground, 0);
  const auto excess = [&](const Rational& metres) {
    return std::max<Rational>(rule.roundsToMetre ? metres.rounded() : metres, 0);
  };
  return {
      working.step("overhead-excess", {"架空の超過こう長", "Chargeable length overhead"},
                   {"{0} − {1} × {2} ÷ {3}", {lengths.overhead, unused, rule.overhead.freeM, rule.underground.freeM}},
                   excess(lengths.overhead - unused * rule.overhead.freeM / rule.underground.freeM), "m"),
      working.step("underground-excess", {"地中の超過こう長", "Chargeable length underground"},
                   {"{0} − {1}", {lengths.underground, free}}, excess(lengths.underground - free), "m")};
}

void addLengthLines(const LengthContributionRule& rule, const LineWorks& line, Working& working) {
  working.under(rule);
  const Lengths lengths{deemedLength(rule.overhead, line, &Lengths::overhead, kOverhead, working),
                        deemedLength(rule.underground, line, &Lengths::underground, kUnderground, working)};
  if (line.fullCost) working.under(rule.fullCostClause);
  const Lengths charged = line.fullCost ? lengths : chargeable(rule, line, lengths, working);
  working.line("overhead", kOverhead, rule.overhead.price, charged.overhead, "m");
  working.line("underground", kUnderground, rule.underground.price, charged.underground, "m");
  if (!line.wished) return;
  working.under(rule.fullCostClause);
  const auto cost = [&](const char* id, Words label, const Lengths& design) {
    return working.step(
        id, label,
        {"{0} × {1} + {2} × {3}", {design.overhead, rule.overhead.price, design.underground, rule.underground.price}},
        design.overhead * rule.overhead.price + design.underground * rule.underground.price, "yen");
  };
  const Rational wished = cost("wished-cost", {"希望する設計の工事費", "Cost of the design asked for"}, *line.wished);
  const Rational standard = cost("standard-cost", {"標準設計工事費", "Cost of the standard design"}, lengths);
  working.under(rule.wishedClause);
  working.line("above-standard", {"標準設計をこえる金額", "Above the standard design"},
               std::max<Rational>(wished - standard, 0));
}

/// Adds the lines of one work, and returns their sum.
Rational addWork(const WorksRule& rule, const CostedWork& work, Working& working) {
  const WorksRule::Kind& kind = *work.kind;
  working.under(rule);
  working.under(kind.clause);
  const std::size_t first = working.lines().size();
  Rational sum;
  for (std::size_t i = 0; i < kind.items.size(); ++i) {
    const std::optional<Rational>& amount = work.amounts[i];
    if (!amount) continue;
    const WorksRule::Item& item = rule.items[kind.items[i]];
    const bool credit = item.share < 0;
    working.line(kind.id.c_str(), {"", ""}, credit ? -*amount : *amount).label =
        say("{0}：{1}", "{0}: {1}", {kind.name, item.name});
    working.scale(kShare, credit ? -item.share : item.share);
    working.scale({"使用数の割合", "Share in use"}, work.used, work.usable);
    sum += working.lines().back().amount.value;
  }
  working.floorAtZero(first);
  return std::max<Rational>(sum, 0);
}

void addWaiver(const DisasterReliefRule& rule, const CostedWork& work, const Disaster& disaster, const Rational& sum,
               Working& working) {
  const WorksRule::Kind& kind = *work.kind;
  // Unlike the request for the measures, the application for works is timed from the disaster itself.
  const bool inTime =
      !disaster.appliedOn || disaster.appliedOn->month() - disaster.date.month() <= rule.applyWithinMonths;
  if (kind.waiverClause.empty() || !inTime) {
    working.assume(
        AssumptionCode::DisasterReliefNotApplied,
        {"「{0}」は免除の対象外か、申込みの期限を過ぎています。", "{0}: not waived, or applied for too late."},
        kind.name);
  } else if (!kind.waiverCondition.empty() && !work.asBefore) {
    working.assume(AssumptionCode::DisasterReliefNotApplied, {"免除の条件：{0}", "It is waived only if: {0}"},
                   kind.waiverCondition);
  } else {
    working.under(kind.waiverClause);
    working.line("waiver", {"災害による免除", "Waived after the disaster"}, -sum).group = Group::Discount;
  }
}

/// Whether another of the works stands in place of this one. An assumption then says so.
bool replaced(std::string_view id, std::span<const CostedWork> works, Working& working) {
  for (const CostedWork& work : works) {
    const std::vector<std::string>& ids = work.kind->replaces;
    if (!contains(ids, id)) continue;
    working.assume(AssumptionCode::ContributionReplaced,
                   {"「{0}」を支払う場合にかからない工事費負担金を除きました。",
                    "Contributions that are not charged beside \"{0}\" are left out."},
                   work.kind->name);
    return true;
  }
  return false;
}

Lengths builtLengths(const LineWorks& line) {
  return {line.lengths.overhead + line.restrung.overhead + line.poleM + line.sharedSupportM,
          line.lengths.underground + line.restrung.underground};
}

bool withinTolerance(const WorksSettlementRule& rule, const Lengths& built, const Lengths& designed) {
  const auto near = [&](const Rational& one, const Rational& other) {
    return std::max(one - other, other - one) <= other * rule.lengthTolerance;
  };
  return near(built.overhead, designed.overhead) && near(built.underground, designed.underground);
}

/// The line at its designed lengths, with each kind of line keeping its share of them.
void restoreDesign(LineWorks& line, const Lengths& designed) {
  const Lengths built = builtLengths(line);
  for (Rational* metres : {&line.lengths.overhead, &line.restrung.overhead, &line.poleM, &line.sharedSupportM}) {
    if (!metres->isZero()) *metres *= designed.overhead / built.overhead;
  }
  for (Rational* metres : {&line.lengths.underground, &line.restrung.underground}) {
    if (!metres->isZero()) *metres *= designed.underground / built.underground;
  }
}

/// Whether anything is settled. A line within the tolerance is not, so beside other works it stays as designed.
bool settles(const WorksSettlementRule& rule, ConstructionInput& input, Working& working) {
  const WorksSettlement& settlement = *input.settlement;
  if (settlement.dedicated && !rule) working.unused("dedicated");
  if (settlement.dedicated && rule &&
      settlement.dedicated->to > settlement.dedicated->from.plusMonths(12 * rule.dedicatedRefundYears)) {
    working.assume(AssumptionCode::NotSettled,
                   {"{0} 年を過ぎた変更では、差額は返りません。", "After {0} years nothing is refunded."},
                   rule.dedicatedRefundYears);
    return false;
  }
  if (!settlement.designed) return true;
  if (!rule || !input.line) {
    working.unused("designed");
    return true;
  }
  if (!withinTolerance(rule, builtLengths(*input.line), *settlement.designed)) return true;
  if (input.works.empty()) {
    working.assume(AssumptionCode::NotSettled,
                   {"こう長の差が {0}% 以内のため、精算はありません。",
                    "The lengths are within {0}% of the design, so nothing is settled."},
                   rule.lengthTolerance * 100);
    return false;
  }
  working.assume(AssumptionCode::LineAsDesigned,
                 {"こう長の差が {0}% 以内のため、こう長による負担金は設計のままです。",
                  "The lengths are within {0}% of the design, so the line is charged as designed."},
                 rule.lengthTolerance * 100);
  restoreDesign(*input.line, *settlement.designed);
  return true;
}

}  // namespace

Construction computeConstruction(const ContractTerms& terms, ConstructionInput input, Working& working) {
  Construction result;
  if (input.settlement && !settles(terms.worksSettlement, input, working)) return result;
  if (input.line && !replaced("lines", input.works, working)) {
    if (terms.capacityContribution) {
      result.lineCost = addCapacityLines(terms.capacityContribution, *input.line, working);
    } else {
      addLengthLines(terms.lengthContribution, *input.line, working);
    }
  }
  const bool relieved = input.disaster && reliefApplies(terms.disasterRelief, *input.disaster, working);
  for (const CostedWork& work : input.works) {
    if (replaced(work.kind->id, input.works, working)) continue;
    const Rational sum = addWork(terms.works, work, working);
    if (relieved) addWaiver(terms.disasterRelief, work, *input.disaster, sum, working);
  }
  result.total = working.total(terms.roundingClause);
  if (input.settlement) {
    working.under(terms.worksSettlement ? static_cast<const Term&>(terms.worksSettlement) : terms.works);
    result.total += working.line("paid", {"支払い済みの額", "Already paid"}, -input.settlement->paid).amount;
  }
  return result;
}

}  // namespace denkidai::contract
