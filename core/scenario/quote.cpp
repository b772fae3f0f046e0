#include "scenario/quote.hpp"

namespace denkidai {

QuotedPlan quotePlan(const Plan& plan, const BillInput& month, const Kwh& kwh, const Scenario& scenario,
                     const PriceBook& prices, Assumptions& assumptions) {
  const Date day = *month.prices.asOf;
  MonthPricer pricer(plan, month, scenario.profile, prices);
  QuotedPlan quoted{&plan, &pricer.version(), pricer.bill(kwh, Detail::Lines),
                    Forecast(scenario, prices).year(plan, Detail::Lines)};
  const Date knownUntil = quoted.knownUntil = std::min(plan.pricesKnownUntil(), quoted.version->span.to);
  quoted.pricesCurrent = quoted.month.pricesCurrent && knownUntil >= day.plusMonths(1) - 1;
  quoted.endsWithinYear = quoted.version->span.to < scenario.run.span().to;
  assumptions.merge(quoted.year.assumptions);
  if (quoted.month.pricesCurrent && knownUntil < scenario.run.span().to) {
    assumptions.add("prices-may-change", [&] {
      return say("「{0}」のこの単価を確認できているのは {1} までです。その後も同じ単価として計算しました。",
                 "These prices of \"{0}\" are known to hold until {1}. They are used for the months after it too.",
                 {plan.name, knownUntil.toString()});
    });
  }
  return quoted;
}

}  // namespace denkidai
