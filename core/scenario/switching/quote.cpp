#include "scenario/switching/quote.hpp"

namespace denkidai {
namespace {

using Direction = CostDifference::Direction;

/// Why the two plans cannot be compared at all, for a month or for a year; empty if they can.
Text whyNotComparable(const QuotedPlan& offer, const QuotedPlan& present, bool PriceOutlook::*holds) {
  for (const QuotedPlan* quoted : {&offer, &present}) {
    if (!quoted->plausible)
      return say("料金表に誤りの疑いがあるため、差額は示しません。",
                 "A tariff looks mistyped, so no saving is claimed.");
    if (quoted->year.incomplete) {
      return say("「{0}」には単価の分からない料金があるため、差額は示しません。",
                 "One of the charges of \"{0}\" has no known price, so no saving is claimed.", {quoted->plan->name});
    }
  }
  for (const QuotedPlan* quoted : {&offer, &present}) {
    if (quoted->year.outlook.*holds) continue;
    return say(
        "「{0}」の単価がこの先{1}有効と確認できないため、その差額は示しません。",
        "The prices of \"{0}\" are not known to hold for the coming {1}, so no saving is claimed for it.",
        {quoted->plan->name, holds == &PriceOutlook::holdsForYear ? say("1年間", "year") : say("1か月間", "month")});
  }
  return {};
}

Text whyNoYearlySaving(const CostDifference& difference) {
  if (difference.direction() == Direction::Level)
    return say("年間の差は端数の範囲です。", "Over a year the two plans differ only by rounding.");
  return say(
      "燃料費調整などの単価や使い方しだいでどちらが安いかが入れ替わるため、年間の差額は示しません。",
      "Which plan is cheaper turns on a unit price or a usage that is not known, so no yearly saving is claimed.");
}

}  // namespace

QuotedPlan quotePlan(const Plan& plan, const BillInput& month, const Kwh& kwh, YearCalculator& calculator,
                     Assumptions& assumptions) {
  const Scenario& scenario = calculator.scenario();
  BillInput input = month;
  input.prices.printed = scenario.printedFor(plan, month);
  QuotedPlan quoted{&plan, MonthPricer(plan, input, scenario.profile, calculator.prices()).bill(kwh, Detail::Lines),
                    calculator.year(plan, Detail::Lines)};
  assumptions.merge(quoted.year.assumptions);
  quoted.plausible = isPlausible(plan, quoted.version(), *quoted.year.outlook.last, calculator.prices());
  if (!quoted.plausible) {
    assumptions.add(AssumptionCode::ImplausibleTariff,
                    "{0}の料金表に、書き間違いと思われる値があります。この見積もりは使えません。",
                    "The tariff of {0} has a figure that looks like a typo. Do not use this quote.", {plan.name});
  }
  return quoted;
}

std::optional<CampaignYears> campaignOf(const QuotedPlan& offer, const QuotedPlan* present,
                                        YearCalculator& calculator) {
  if (present == nullptr || !present->plausible || !offer.plausible)
    return campaignYears({*offer.plan, offer.year}, std::nullopt, {}, calculator);
  return campaignYears({*offer.plan, offer.year}, PlanYear{*present->plan, present->year},
                       differenceOf(offer.year, present->year), calculator);
}

QuotedSaving savingOf(const QuotedPlan& offer, const QuotedPlan& present, Assumptions& assumptions) {
  QuotedSaving saving;
  Text why = whyNotComparable(offer, present, &PriceOutlook::holdsForMonth);
  if (why.empty()) {
    const CostDifference month = differenceOf(offer.month, present.month);
    const CostDifference year = differenceOf(offer.year, present.year);
    const Direction direction = year.direction();
    why = whyNotComparable(offer, present, &PriceOutlook::holdsForYear);
    if (why.empty() && (direction == Direction::Unsure || (direction == Direction::Level && !year.expected.isZero())))
      why = whyNoYearlySaving(year);
    if (why.empty()) saving.yearly = year.expected;
    saving.monthlySure = month.direction() != Direction::Unsure;
    if (saving.monthlySure || saving.yearly) saving.monthly = month.expected;
  }
  if (!why.empty()) assumptions.add(AssumptionCode::SavingNotClaimed, [&] { return why; });
  return saving;
}

}  // namespace denkidai
