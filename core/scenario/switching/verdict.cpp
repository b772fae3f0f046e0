#include "scenario/switching/verdict.hpp"

#include <algorithm>

#include "scenario/review/review.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using Kind = Verdict::Kind;

bool hasPrintedUnit(const Ranked* ranked) {
  if (ranked == nullptr) return false;
  const std::vector<GivenUnit>& units = ranked->calculator->scenario().units;
  return anyOf(units, [&](const GivenUnit& given) { return given.plan == ranked->plan; });
}

/// The largest reason why the difference could end up on the other side of zero.
Check whatToCheck(const Ranked& rival, const Comparison& comparison) {
  const Year& base = *comparison.baseline();
  if (!rival.year.outlook.holdsForYear) return Check::PlanPrices;
  const CostDifference today = differenceOf(rival.year, base);
  const bool cheaper = today.looksCheaper();
  if (cheaper ? today.direction() == CostDifference::Direction::Cheaper : !today.couldBeCheaper())
    return Check::PriceChange;
  const auto reach = [&](const Range& range) { return cheaper ? range.high : -range.low; };
  // A unit price that is typed already cannot be asked for again.
  const Yen ofPlan = hasPrintedUnit(&rival) ? Yen{} : reach(priceEffect({{}, rival.year.uncertainty.own}, {}));
  const Yen ofCurrent = hasPrintedUnit(comparison.own) ? Yen{} : reach(priceEffect({}, {{}, base.uncertainty.own}));
  if (!ofPlan.isZero() || !ofCurrent.isZero()) return ofPlan >= ofCurrent ? Check::Unit : Check::CurrentUnit;
  const Yen byPrices = reach(priceEffect(rival.year.uncertainty, base.uncertainty));
  const Yen byAll = reach({today.range.low - today.expected, today.range.high - today.expected});
  return byPrices + byPrices >= byAll ? Check::FuturePrices : Check::Usage;
}

/// Beside a capped plan whose newer unit price is out, a plan on older fuel prices only seems cheaper.
bool isAhead(const Ranked& rival, const Year& base) {
  const auto gapIn = [&](PriceCase each) {
    return rival.year.uncertainty.offsetIn(each) - base.uncertainty.offsetIn(each);
  };
  CostDifference atBest = rival.difference;
  atBest.expected += std::max(Yen{}, std::min(gapIn(PriceCase::CommonLow), gapIn(PriceCase::CommonHigh)));
  return atBest.looksCheaper();
}

bool isPlausible(const Ranked& ranked) {
  const PriceOutlook& outlook = ranked.year.outlook;
  const bool looksAhead = outlook.first != nullptr;
  return isPlausible(*ranked.plan, looksAhead ? *outlook.first : *ranked.version,
                     looksAhead ? *outlook.last : *ranked.version, ranked.calculator->prices());
}

/// What the ranking shows, from the cheapest plan down to the first sure saving.
struct Findings {
  const Ranked* saving = nullptr;
  const Ranked* unsure = nullptr;
  const Ranked* conditional = nullptr;
  const Ranked* nearest = nullptr;  ///< The cheapest open plan that is not ahead.
  const Ranked* doubt = nullptr;
  bool barredAhead = false;
};

Findings survey(const Comparison& comparison, bool baselineKnown) {
  Findings found;
  const auto isSure = [&](const Ranked& ranked) {
    return baselineKnown && ranked.directionFrom(*comparison.baseline()) == CostDifference::Direction::Cheaper;
  };
  const auto keepFirst = [](const Ranked*& kept, const Ranked& ranked) { kept = kept != nullptr ? kept : &ranked; };
  for (const auto& [net, ranked] : comparison.ranking) {
    if (&ranked == comparison.own || !ranked.year.outlook.holdsForMonth) continue;
    if (!isAhead(ranked, *comparison.baseline())) {
      if (ranked.open()) keepFirst(found.nearest, ranked);
      if (ranked.open() && ranked.difference.couldBeCheaper()) keepFirst(found.doubt, ranked);
    } else if (!ranked.open() || !isPlausible(ranked)) {
      found.barredAhead = true;
      const bool canBeMet = ranked.barrier == Barrier::Option || ranked.barrier == Barrier::Condition;
      if (found.conditional == nullptr && canBeMet && isSure(ranked) && isPlausible(ranked))
        found.conditional = &ranked;
    } else if (isSure(ranked)) {
      found.saving = &ranked;
      break;
    } else {
      keepFirst(found.unsure, ranked);
    }
  }
  return found;
}

Standing standingOf(const Findings& found) {
  if (found.barredAhead) return Standing::CheapestAvailable;
  if (found.nearest == nullptr) return Standing::Alone;
  const CostDifference& difference = found.nearest->difference;
  return difference.expected > difference.rounding ? Standing::Cheapest : Standing::Tied;
}

/// Finds the first input for want of which plans are left out.
void countLeftOut(const Comparison& comparison, Verdict& verdict) {
  for (const MissingInput input : {MissingInput::ContractSize, MissingInput::Voltage, MissingInput::TimeOfDay}) {
    verdict.leftOut = countIf(comparison.excluded, [&](const Excluded& excluded) { return excluded.needs == input; });
    if (verdict.leftOut == 0) continue;
    verdict.needs = input;
    return;
  }
}

Check checkFor(MissingInput input) {
  if (input == MissingInput::ContractSize) return Check::ContractSize;
  return input == MissingInput::Voltage ? Check::Voltage : Check::TimeOfDay;
}

void addCatchesOfLeaving(const Ranked& rival, const Ranked& own, std::vector<Catch>& catches) {
  YearCalculator& calculator = *rival.calculator;
  std::vector<Date> changes = rival.year.outlook.changes;
  changes.insert(changes.end(), own.year.outlook.changes.begin(), own.year.outlook.changes.end());
  if (!changes.empty()) {
    const Date day = *std::max_element(changes.begin(), changes.end());
    const std::optional<Yen> theirs = calculator.netAsOf(*rival.plan, day);
    const std::optional<Yen> yours = calculator.netAsOf(*own.plan, day);
    if (theirs && yours && *theirs > *yours) {
      catches.push_back({"dearer-later", say("{0} の料金改定の後は、今のプランより年に約{1}円高くなります。",
                                             "After the change of prices on {0}, it costs about {1} yen a year more "
                                             "than your plan.",
                                             {day.toString(), (*theirs - *yours).value.rounded(-2).toGrouped()})});
    }
  }
  const std::optional<Yen> theirs = calculator.totalIfFuelRises(*rival.plan);
  const std::optional<Yen> yours = calculator.totalIfFuelRises(*own.plan);
  if (theirs && yours && *theirs > *yours) {
    catches.push_back({"fuel-rise", say("燃料価格が5割上がると、今のプランより高くなります。",
                                        "If fuel prices rose by half, it would cost more than your plan.")});
  }
  if (const SignUpTerms& terms = own.version->offer; terms.cancellationFee && !terms.cancellationFee->isZero()) {
    const Text when = terms.feeDue.empty() ? Text{} : say("（{0}）", " ({0})", {terms.feeDue});
    catches.push_back({"cancellation-fee", say("今のプランの解約金 {0}円{1}は、差額に含めていません。",
                                               "Your plan's cancellation fee of {0} yen{1} is not counted.",
                                               {terms.cancellationFee->value.toGrouped(), when})});
  }
  if (own.year.rewardPoints > 0) {
    catches.push_back({"points", say("今のプランのポイント（{0}ポイント）は、差額に含めていません。",
                                     "The {0} points that your plan gives are not counted.",
                                     {Rational(*own.year.rewardPoints).toGrouped()})});
  }
}

std::vector<Catch> catchesOf(const Ranked& rival, const Ranked* own) {
  std::vector<Catch> catches;
  const Text& condition = rival.version->scope.condition;
  if (!condition.empty() && (own == nullptr || own->version->scope.condition != condition))
    catches.push_back({"condition", say("加入条件：{0}", "Condition: {0}", {condition})});
  if (own != nullptr) {
    addCatchesOfLeaving(rival, *own, catches);
  } else {
    catches.push_back({"paid-may-include",
                       say("お支払額にポイントの充当、ガス料金、手数料などが入っていると、その分だけ差額がずれます。",
                           "If what you paid includes points, gas or fees, the difference is off by as much.")});
  }
  return catches;
}

/// Warns of the first plan that a campaign makes look cheaper, and that is dearer once the campaign is over.
void addCatchOfCampaign(const Comparison& comparison, std::vector<Catch>& catches) {
  for (const auto& [net, ranked] : comparison.ranking) {
    if (!ranked.campaign || !ranked.campaign->firstYear.difference || !ranked.open()) continue;
    const CostDifference& later = *ranked.campaign->followingYears.difference;
    if (!ranked.campaign->firstYear.difference->looksCheaper() || later.expected <= later.rounding) continue;
    catches.push_back(
        {"dearer-later",
         say("{0}は、キャンペーンを含めると1年目は安い見込みですが、その後は今のプランより高くなる見込みです。",
             "With its campaign, {0} is likely to cost less than your plan in the first year, and more after that.",
             {ranked.plan->name})});
    return;
  }
}

}  // namespace

bool isPlausible(const Plan& plan, const PlanVersion& first, const PlanVersion& last, const PriceBook& prices) {
  return std::all_of(&first, &last + 1,
                     [&](const PlanVersion& version) { return reviewPlan(plan, version, prices).plausible(); });
}

Verdict verdictOn(const Comparison& comparison) {
  const Year& base = *comparison.baseline();
  const bool baselineKnown =
      base.outlook.holdsForYear && !base.incomplete && (comparison.own == nullptr || isPlausible(*comparison.own));
  const Findings found = survey(comparison, baselineKnown);
  Verdict verdict{.kind = Kind::Check, .rival = found.unsure, .conditional = found.conditional};
  countLeftOut(comparison, verdict);
  if (found.saving != nullptr) {
    verdict.kind = Kind::Saving;
    verdict.rival = found.saving;
    verdict.catches = catchesOf(*found.saving, comparison.own);
  } else if (!baselineKnown) {
    verdict.check = Check::CurrentPrices;
  } else if (verdict.needs && (found.unsure == nullptr || verdict.needs != MissingInput::TimeOfDay)) {
    verdict.check = checkFor(*verdict.needs);
  } else if (found.unsure != nullptr) {
    verdict.check = whatToCheck(*found.unsure, comparison);
  } else {
    verdict.kind = Kind::Level;
    verdict.standing = standingOf(found);
    verdict.rival = found.nearest;
    verdict.doubt = found.doubt;
    if (found.doubt != nullptr) verdict.check = whatToCheck(*found.doubt, comparison);
  }
  if (verdict.kind != Kind::Saving) addCatchOfCampaign(comparison, verdict.catches);
  return verdict;
}

}  // namespace denkidai
