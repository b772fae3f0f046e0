#include "scenario/year/year.hpp"

#include <algorithm>
#include <utility>

#include "scenario/solar/totals.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

/// The range tries the profile's day two hours early and two hours late.
constexpr int kLateSlots = 4;

bool knowsBands(const PlanVersion& version, const Usage& usage) {
  if (!hasBands(version)) return false;
  for (const BandUsage& given : usage.bands) {
    const std::vector<Band>& bands = version.energy->bands;
    if (!anyOf(bands, [&](const Band& band) { return band.id == given.band; })) return false;
  }
  return true;
}

/// Bands of the same name need not have the same hours.
bool sameHours(const PlanVersion& a, const PlanVersion& b) {
  if (!hasBands(a) || !hasBands(b)) return false;
  const EnergyRule& x = *a.energy;
  const EnergyRule& y = *b.energy;
  const auto sameRun = [&](const BandRun& p, const BandRun& q) {
    return p.from == q.from && p.to == q.to && x.bands[p.band].id == y.bands[q.band].id;
  };
  bool same = a.seasons.ofDay == b.seasons.ofDay && x.schedule.size() == y.schedule.size() && x.daysOff == y.daysOff;
  for (std::size_t n = 0; same && n < 2 * x.schedule.size(); ++n) {
    const std::vector<BandRun>& p = x.schedule[n / 2][n % 2];
    const std::vector<BandRun>& q = y.schedule[n / 2][n % 2];
    same = std::equal(p.begin(), p.end(), q.begin(), q.end(), sameRun);
  }
  return same;
}

void sumBands(Usage& usage) {
  if (usage.bands.empty()) return;
  Kwh sum;
  for (const BandUsage& band : usage.bands) sum += band.kwh.rounded();
  usage.kwh = sum;
  usage.bands.clear();
}

void spread(BillInput& input, const Scenario& scenario, int lateSlots) {
  Usage& usage = input.usage;
  const Span days = input.period.days;
  if (!usage.kwh && usage.bands.empty()) return;
  usage.fromProfile = true;
  Weights weights = slotWeights(*scenario.profile, days, lateSlots);
  if (usage.exportKwh && !usage.exportKwh->isZero() && scenario.sunshine) {
    Kwh bought = usage.kwh.value_or(Kwh{});
    for (const BandUsage& band : usage.bands) bought += band.kwh;
    const Weights sold = splitAroundSun(weights, *scenario.sunshine, days, bought, *usage.exportKwh);
    usage.soldIntervals = seriesOf(days.from, spreadByWeights(sold, days, *usage.exportKwh));
  }
  const PlanVersion* own = scenario.own != nullptr ? &versionFor(*scenario.own, input) : nullptr;
  if (!usage.bands.empty() && own != nullptr && knowsBands(*own, usage)) {
    usage.intervals = seriesOf(days.from, spreadBands(weights, days, usage.bands, *own));
    usage.bands.clear();
  }
  sumBands(usage);
  if (usage.kwh) usage.intervals = seriesOf(days.from, spreadByWeights(weights, days, *usage.kwh));
  usage.kwh.reset();
}

/// Adds the kinds that `to` lacks. Later months mostly repeat a kind with their own dates.
void addNewKinds(Assumptions& to, const Assumptions& from) {
  const std::size_t known = to.items().size();
  for (const Assumption& item : from.items()) {
    bool seen = false;
    for (std::size_t i = 0; i < known && !seen; ++i) seen = to.items()[i].code == item.code;
    if (!seen) to.add(item.code, [&] { return item.message; });
  }
}

void sumUp(Year& year) {
  for (const Bill& bill : year.bills) {
    year.pricesCurrent = year.pricesCurrent && bill.pricesCurrent;
    year.adjustmentAssumed = year.adjustmentAssumed || bill.adjustmentAssumed;
    addNewKinds(year.assumptions, bill.assumptions);
    for (const Reward& reward : bill.rewards)
      year.rewardPoints = (Rational(year.rewardPoints.value_or(0)) + reward.points).toInteger();
    year.incomplete = year.incomplete || bill.incomplete;
    year.uncertainty += bill.uncertainty;
  }
  if (year.uncertainty.any()) addPriceUncertainty(year);
  year.outlook.holdsForMonth = year.outlook.holdsForYear = year.pricesCurrent;
}

/// Empty where the prices in question are not all known.
template <class Compute>
auto unlessPriceMissing(const Compute& compute) -> std::optional<decltype(compute())> {
  try {
    return compute();
  } catch (const Error& error) {
    if (error.code != ErrorCode::MissingPrice && error.code != ErrorCode::NotInForce) throw;
    return std::nullopt;
  }
}

}  // namespace

Groups Year::groups() const {
  Groups sums;
  for (const Bill& bill : bills) {
    for (std::size_t group = 0; group < sums.size(); ++group) sums[group] += bill.groups[group];
  }
  return sums;
}

Kwh Year::kwh() const {
  Kwh sum;
  for (const Bill& bill : bills) sum += bill.kwh;
  return sum;
}

YearCalculator::Form YearCalculator::formFor(const Plan& plan, const PlanVersion& version, bool equipped) const {
  const Scenario& scenario = *scenario_;
  Form form = Form::AsGiven;
  for (const BillInput& input : scenario.run.periods) {
    if (input.usage.intervals) continue;
    if (equipped) return Form::HalfHours;
    const bool banded = !input.usage.bands.empty();
    const bool fits = banded && (&plan == scenario.own ||
                                 (scenario.own == nullptr ? knowsBands(version, input.usage)
                                                          : sameHours(version, versionFor(*scenario.own, input))));
    if (fits && !scenario.whatIf.shift) continue;
    if (scenario.profile && needsHalfHours(version, input)) return Form::HalfHours;
    if (banded && !fits) form = Form::BandsSummed;
  }
  return form;
}

YearCalculator::Prepared YearCalculator::prepare(Key key, const BillingRule& billing) const {
  const Scenario& scenario = *scenario_;
  Prepared prepared{key, scenario.run, Assumptions()};
  for (std::size_t i = 0; i < prepared.run.periods.size(); ++i) {
    BillInput& input = prepared.run.periods[i];
    if (key.usage != 0) {
      const Rational& factor = key.usage < 0 ? scenario.usageFactors[i].low : scenario.usageFactors[i].high;
      if (factor != 1) scaleUsage(input, factor, prepared.assumptions);
    }
    if (key.form == Form::BandsSummed) sumBands(input.usage);
    if (key.form == Form::HalfHours) spread(input, scenario, key.late * kLateSlots);
    if (!input.usage.bands.empty() && scenario.own == nullptr) {
      prepared.assumptions.add(AssumptionCode::BandsMatchedByName,
                               "時間帯別の使用量を、このプランの同じ名前の時間帯のものとしました。",
                               "The band totals are taken to be for this plan's bands of the same names.");
    }
  }
  if (key.form == Form::HalfHours) discloseHalfHours(*scenario.profile, prepared.assumptions);
  applyWhatIf(prepared.run, scenario.whatIf, billing, prepared.assumptions);
  for (std::size_t i = 0; i < prepared.run.periods.size() && key.form == Form::HalfHours; ++i) {
    const Usage& given = scenario.run.periods[i].usage;
    if (!given.maxDemand && !given.intervals) holdDemandToContract(prepared.run.periods[i]);
  }
  return prepared;
}

const Run& YearCalculator::fitted(const Plan& plan, Variant variant, Assumptions& assumptions) {
  const Equipment& equipment = scenario_->whatIf.equipment;
  const Run& run = beforeEquipment(plan, variant, equipment.any(), assumptions);
  const std::tuple wanted{&plan, variant, heldPlan_};
  if (std::exchange(homeOf_, wanted) != wanted) home_.reset();
  // Gaps are left for the bill to refuse.
  if (!equipment.any() || !allOf(run.periods, hasHalfHours)) return run;
  if (!home_) home_.emplace(equip(plan, run));
  home_->disclose(assumptions);
  return !home_->idle() || equipment.panels || !equipment.added.empty()
             ? home_->run()
             : beforeEquipment(plan, variant, false, assumptions);
}

const Run& YearCalculator::beforeEquipment(const Plan& plan, Variant variant, bool equipped, Assumptions& assumptions) {
  const std::vector<BillInput>& given = scenario_->run.periods;
  const PlanVersion& version = versionFor(plan, given.back());
  const Form form = formFor(plan, version, equipped);
  const Key key{form, scenario_->usageFactors.empty() ? 0 : variant.usage, form == Form::HalfHours ? variant.late : 0,
                version.billing.byMonthOfUse};
  const Run* run = &scenario_->run;
  const auto banded = [](const BillInput& input) { return !input.usage.bands.empty(); };
  if (form != Form::AsGiven || key.usage != 0 || scenario_->whatIf.any() || anyOf(given, banded)) {
    auto found = prepared_.begin();
    while (found != prepared_.end() && found->key != key) ++found;
    if (found == prepared_.end()) {
      found = prepared_.insert_after(prepared_.before_begin(), prepare(key, version.billing));
      if (sharesSums_) keepSums(found->run);
    }
    assumptions.merge(found->assumptions);
    run = &found->run;
  }
  for (std::size_t i = 0; i < given.size(); ++i) {
    if (const std::optional<Contract> contract = fitContract(given[i], version, assumptions)) {
      if (run != &scratch_) run = &(scratch_ = *run);
      scratch_.periods[i].contract = *contract;
    }
    // After a change, the contract is the one that the request gave for the new plan.
    if (!given[i].events.changes.empty()) break;
  }
  if (const std::optional<PrintedUnit> printed = scenario_->printedFor(plan, given.back())) {
    if (run != &scratch_) run = &(scratch_ = *run);
    for (BillInput& input : scratch_.periods) {
      const std::vector<Change>& changes = input.events.changes;
      if (anyOf(changes, [](const Change& change) { return change.plan; })) break;
      input.prices.printed = printed;
    }
  }
  if (&plan == heldPlan_) {
    if (run != &scratch_) run = &(scratch_ = *run);
    for (BillInput& input : scratch_.periods) input.prices.takesKnownChanges = false;
  }
  return *run;
}

void YearCalculator::keepSums(const Run& run) {
  for (const BillInput& input : run.periods) {
    if (input.usage.intervals) shared_.keepSums(input.usage.intervals, input.period.days);
  }
}

void YearCalculator::shareSums() {
  sharesSums_ = true;
  keepSums(scenario_->run);
}

void YearCalculator::tryUsageCases(const Plan& plan, bool byHour, Year& year) {
  const Kwh kwh = year.kwh();
  Assumptions repeated(Detail::Totals);
  for (const Variant variant : {Variant{-1, -1}, Variant{-1, 1}, Variant{1, -1}, Variant{1, 1}}) {
    // The hours of the day are nothing to a plan that takes totals.
    if (!byHour && variant.late > 0) {
      year.usageCases.push_back(year.usageCases.back());
      continue;
    }
    Year other;
    const Run& run = fitted(plan, variant, repeated);
    const bool equipped = home_ && &run == &home_->run();
    other.bills = equipped ? home_->billsIn(Weather::Normal) : computeRun(plan, run, shared_, Detail::Totals);
    year.usageCases.push_back({netOf(other.bills) - year.net(), kwh.isZero() ? Rational(1) : other.kwh() / kwh});
    widenRanges(year, other.bills);
  }
}

Year YearCalculator::billYear(const Plan& plan, Detail detail, bool ranges) {
  Year year;
  year.assumptions = Assumptions(detail);
  year.assumptions.merge(scenario_->assumptions);
  const Run& run = fitted(plan, {}, year.assumptions);
  year.bills = computeRun(plan, run, shared_, detail, Ranges::Always);
  year.months = std::ssize(year.bills);
  year.total = totalOf(year.bills);
  addSolarTotals(year, run, home_);
  const std::optional<Range> weather =
      ranges && scenario_->whatIf.equipment.panels ? tryWeather(year, *home_) : std::nullopt;
  const PlanVersion& version = versionFor(plan, scenario_->run.periods.back());
  const bool byHour = formFor(plan, version, scenario_->whatIf.equipment.any()) == Form::HalfHours;
  if (ranges && (byHour || !scenario_->usageFactors.empty())) tryUsageCases(plan, byHour, year);
  if (weather) addWeather(year, *weather);
  sumUp(year);
  return year;
}

Year YearCalculator::year(const Plan& plan, Detail detail, bool ranges) {
  heldPlan_ = nullptr;
  const std::optional<Date>& day = scenario_->asOf();
  if (!day) return billYear(plan, detail, ranges);
  const bool comingYear = scenario_->isComingYear();
  PriceOutlook outlook = outlookOf(plan, *day);
  std::optional<Year> year;
  // Later rules may need a price that the day's month has not, such as another window's market average.
  if (comingYear && !outlook.changes.empty()) {
    year = unlessPriceMissing([&] { return billYear(plan, detail, ranges); });
    if (!year) outlook = outlookOf(plan, *day, false);
  }
  if (comingYear && !year && !outlook.holdsForYear) heldPlan_ = &plan;
  if (!year) year = billYear(plan, detail, ranges);
  discloseOutlook(plan, outlook, *day, comingYear, year->assumptions);
  if (comingYear) year->pricesCurrent = outlook.holdsForMonth;
  year->outlook = std::move(outlook);
  return std::move(*year);
}

std::optional<Yen> YearCalculator::netAsOf(const Plan& plan, Date day) {
  Assumptions repeated(Detail::Totals);
  Run run = runFor(plan, repeated);
  for (BillInput& input : run.periods) {
    input.prices.asOf = day;
    input.prices.takesKnownChanges = false;
  }
  return unlessPriceMissing([&] { return netOf(computeRun(plan, run, shared_, Detail::Totals)); });
}

std::optional<Yen> YearCalculator::totalIfFuelRises(const Plan& plan) {
  Assumptions repeated(Detail::Totals);
  Run run = runFor(plan, repeated);
  for (BillInput& input : run.periods) {
    PriceOverrides& prices = input.prices;
    if (!versionFor(plan, input).fuel || (prices.adjustmentUnit && !prices.printed)) return std::nullopt;
    prices.fuelFactor = prices.fuelFactor.value_or(1) * Rational(3, 2);
  }
  // Its unit prices may be published for a month whose fuel prices are not loaded.
  return unlessPriceMissing([&] { return totalOf(computeRun(plan, run, shared_, Detail::Totals)); });
}

}  // namespace denkidai
