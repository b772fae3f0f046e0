#include "scenario/solar/payback.hpp"

namespace denkidai {

int daysBilled(const Run& run) {
  int days = 0;
  for (const BillInput& input : run.periods) days += input.period.days.days();
  return days;
}

std::vector<PaybackYear> paybackOf(const Plan& plan, const Scenario& scenario, const PriceBook& prices) {
  const PaybackRequest& request = *scenario.whatIf.payback;
  Scenario with = scenario;
  Scenario without = scenario;
  without.whatIf.equipment.panels.reset();
  without.whatIf.equipment.battery.reset();
  // Counting the run's own first year makes twelve whole months exactly one year, with a leap day or without.
  const Month first = scenario.run.span().from.month();
  const Rational perYear((first + static_cast<int>(kMonthsInYear)).first() - first.first(), daysBilled(scenario.run));
  std::vector<PaybackYear> years;
  PaybackYear row{{}, {}, -request.price, {-request.price, -request.price}};
  Range weather;
  for (int year = 0; year < request.years; ++year) {
    const bool repriced = scenario.feedIn && scenario.feedIn->priceAsInYear(with.run, year);
    if (repriced) scenario.feedIn->priceAsInYear(without.run, year);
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
