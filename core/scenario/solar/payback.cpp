#include "scenario/solar/payback.hpp"

namespace denkidai {

std::vector<PaybackYear> paybackOf(const Plan& plan, const Scenario& scenario, const PriceBook& prices) {
  const PaybackRequest& request = *scenario.whatIf.payback;
  Scenario with = scenario;
  Scenario without = scenario;
  without.whatIf.equipment.panels.reset();
  without.whatIf.equipment.battery.reset();
  const Rational perYear(kMonthsInYear, std::ssize(scenario.run.periods));
  std::vector<PaybackYear> years;
  PaybackYear row{{}, {}, -request.price, {-request.price, -request.price}};
  Range weather;
  for (int year = 0; year < request.years; ++year) {
    const bool repriced = year > 0 && scenario.feedIn && scenario.feedIn->price(with.run, year);
    if (repriced) scenario.feedIn->price(without.run, year);
    if (year == 0 || repriced) {
      const Year after = YearCalculator(with, prices).year(plan, Detail::Totals);
      row.saving =
          ((YearCalculator(without, prices).year(plan, Detail::Totals).net() - after.net()) * perYear).rounded();
      row.exportPrice = with.run.periods.front().contract.exportPrice;
      weather = after.weather.value_or(Range{});
    }
    row.balance += row.saving;
    row.balanceRange.low += row.saving - (weather.high * perYear).rounded();
    row.balanceRange.high += row.saving - (weather.low * perYear).rounded();
    years.push_back(row);
  }
  return years;
}

}  // namespace denkidai
