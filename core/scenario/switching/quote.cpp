#include "scenario/switching/quote.hpp"

#include "rating/measure/period.hpp"
#include "scenario/review/review.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

/// The version in force on `end`, or the plan's last; but `version` itself where days between them have no prices.
const PlanVersion& lastKnown(const Plan& plan, const PlanVersion& version, Date end) {
  const PlanVersion* last = &version;
  for (; last->span.to < end && last != &plan.versions.back(); ++last) {
    if (last[1].span.from != last->span.to + 1) return version;
  }
  return *last;
}

/// Empty where the later rules need a price that the quote's month has not, such as another window's market average.
std::optional<Year> yearWithChanges(const Plan& plan, Scenario scenario, const PriceBook& prices) {
  for (BillInput& period : scenario.run.periods) period.prices.takesKnownChanges = true;
  try {
    return YearCalculator(scenario, prices).year(plan, Detail::Lines);
  } catch (const Error& error) {
    if (error.code != ErrorCode::MissingPrice) throw;
    return std::nullopt;
  }
}

void noteEnd(const Plan& plan, const PlanVersion& last, Assumptions& assumptions) {
  assumptions.add(AssumptionCode::PricesMayChange, [&] {
    const Text until = &last == &plan.versions.back()
                           ? whyOutdated(plan)
                           : say("{0}のこの単価は、{1} までのものです。", "These prices of {0} end on {1}.",
                                 {plan.name, last.span.to.toString()});
    return say("{0}その後も同じ単価として計算しました。", "{0} They are used for the months after it too.", {until});
  });
}

}  // namespace

QuotedPlan quotePlan(const Plan& plan, const BillInput& month, const Kwh& kwh, const Scenario& scenario,
                     const PriceBook& prices, Assumptions& assumptions) {
  const Date day = *month.prices.asOf;
  const Date end = scenario.run.span().to;
  BillInput input = month;
  input.prices.printed = scenario.printedFor(plan, month);
  MonthPricer pricer(plan, input, scenario.profile, prices);
  const PlanVersion& version = pricer.version();
  QuotedPlan quoted{&plan, &version, pricer.bill(kwh, Detail::Lines), Year()};
  const PlanVersion& known = lastKnown(plan, version, end);
  std::optional<Year> changing = &known != &version ? yearWithChanges(plan, scenario, prices) : std::nullopt;
  const PlanVersion& last = changing ? known : version;
  quoted.year = changing ? std::move(*changing) : YearCalculator(scenario, prices).year(plan, Detail::Lines);
  quoted.knownUntil = std::min(plan.pricesKnownUntil(), version.span.to);
  const Date lastKnownDay = std::min(plan.pricesKnownUntil(), last.span.to);
  quoted.pricesCurrent = quoted.month.pricesCurrent && lastKnownDay >= day.plusMonths(1) - 1;
  quoted.endsWithinYear = last.span.to < end;
  assumptions.merge(quoted.year.assumptions);
  if (&last != &version) {
    quoted.changesOn = version.span.to + 1;
    assumptions.add(AssumptionCode::PriceChangeIncluded, [&] {
      return say("{0}は {1} に料金が変わります。年額はその後を新しい単価で、1か月の額は今の単価で計算しています。",
                 "The prices of {0} change on {1}. The year takes the new ones from then; the month is at today's.",
                 {plan.name, quoted.changesOn->toString()});
    });
  }
  if (quoted.month.pricesCurrent && lastKnownDay < end) noteEnd(plan, last, assumptions);
  for (const PlanVersion* each = &version; each <= &last; ++each)
    quoted.plausible = quoted.plausible && reviewPlan(plan, *each, prices).plausible();
  if (!quoted.plausible) {
    assumptions.add(AssumptionCode::ImplausibleTariff, [&] {
      return say("{0}の料金表に、書き間違いと思われる値があります。この見積もりは使えません。",
                 "The tariff of {0} has a figure that looks like a slip. Do not use this quote.", {plan.name});
    });
  }
  return quoted;
}

}  // namespace denkidai
