#include "scenario/solar/payback.hpp"

#include <algorithm>

#include "text/lists.hpp"

namespace denkidai {

namespace {

Yen netCost(const Plan& plan, const Scenario& scenario, const PriceBook& prices) {
  Assumptions unused(Detail::Totals);
  return netOf(computeRun(plan, YearCalculator(scenario, prices).runFor(plan, unused), prices, Detail::Totals));
}

bool sells(const BillInput& input) { return input.usage.exportKwh || input.usage.soldIntervals; }

}  // namespace

std::vector<PaybackYear> paybackOf(const Plan& plan, YearCalculator& calculator) {
  const Scenario& scenario = calculator.scenario();
  const Equipment& equipment = scenario.whatIf.equipment;
  const PaybackRequest& request = *scenario.whatIf.payback;
  Run run = calculator.runWithoutEquipment(plan);
  Scenario without = scenario;
  without.whatIf.equipment.panels.reset();
  without.whatIf.equipment.battery.reset();
  const bool soldBefore = anyOf(run.periods, sells);
  // Counting the run's own first year makes twelve whole months exactly one year, with a leap day or without.
  const Month first = scenario.run.span().from.month();
  const Rational perYear((first + static_cast<int>(kMonthsInYear)).first() - first.first(), run.days());
  std::vector<PaybackYear> years;
  PaybackYear row{{}, {}, -request.price, {-request.price, -request.price}};
  Range weather;
  Yen before;
  for (int year = 0; year < request.years; ++year) {
    const bool repriced = scenario.feedIn && scenario.feedIn->priceAsInYear(run, year);
    if (repriced) scenario.feedIn->priceAsInYear(without.run, year);
    if (year == 0 || repriced) {
      if (year == 0 || soldBefore) before = netCost(plan, without, calculator.prices());
      const Home home = repriced ? calculator.equip(plan, run) : calculator.homeOn(plan);
      const Yen after = home.idle() && !equipment.panels ? before : netOf(home.billsIn(Weather::Normal));
      row.saving = ((before - after) * perYear).rounded();
      row.exportPrice = run.periods.front().contract.exportPrice;
      if (equipment.panels) {
        const Yen poor = netOf(home.billsIn(Weather::Poor)) - after;
        const Yen good = netOf(home.billsIn(Weather::Good)) - after;
        weather = {std::min({Yen{}, poor, good}), std::max({Yen{}, poor, good})};
      }
    }
    row.balance += row.saving;
    row.balanceRange.low += row.saving - (weather.high * perYear).rounded();
    row.balanceRange.high += row.saving - (weather.low * perYear).rounded();
    years.push_back(row);
  }
  return years;
}

}  // namespace denkidai
