#include "scenario/solar/planner.hpp"

#include <algorithm>
#include <utility>

#include "scenario/usage/fit.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

/// Over this many kWh, a bill's rounding blurs a price by less than `kBlur`, and the end of a block shows sharply.
constexpr std::int64_t kNarrowStepKwh = 4;
constexpr std::int32_t kBlur = kPriceStepsPerYen * 3 / 4;

/// Prices rise from the low to the high ones in steps. A level between two steps gives the higher one to a share of
/// the period, so that the purchase changes smoothly even where one step turns a way to save on or off.
constexpr int kPriceSteps = 32;
constexpr int kLevelsPerStep = 256;
constexpr int kTopLevel = kPriceSteps * kLevelsPerStep;

/// The largest half-hour whose demand still rounds to `kw`, with a little to spare.
Ticks capOf(std::int64_t kw) { return (kw * kTicksPerKwh + kTicksPerKwh * 49 / 100) / 2; }

/// What the contract allows a half-hour.
Ticks contractCap(const BillInput& input, const PlanVersion& version) {
  const Contract& contract = input.contract;
  std::optional<Kw> kw = std::max(contract.kw, input.usage.maxDemand);
  if (version.contract.unit != SizeUnit::Kilowatts && (contract.amperes || contract.kva)) {
    kw = Kw{contract.kva ? *contract.kva : *contract.amperes / 10};
  }
  return kw ? std::min(ticksOf({kw->value}) / 2, kMaxTicksPerSlot) : kNoCap;
}

/// The lowest whole kW, from `floor` up, to which the battery can hold the half-hours. `peak` is their highest.
std::int64_t lowestPeak(const Battery& battery, std::span<const Ticks> net, const Kw& peak, std::int64_t floor,
                        Ticks& stored) {
  const Ticks most = ticksOf({peak.value});
  std::int64_t failed = std::max(floor, (most - 2 * battery.perSlot) / kTicksPerKwh) - 1;
  std::int64_t held = std::max(floor, most / kTicksPerKwh + 1) + 1;
  const Ticks first = stored;
  // A cap that fails is soon found out, and the lowest often holds, so the search starts there.
  for (std::int64_t kw = failed + 1; held - failed > 1; kw = (held + failed) / 2) {
    Ticks level = first;
    const bool enough = holds(battery, net, capOf(kw), level);
    (enough ? held : failed) = kw;
    if (enough) stored = level;
  }
  return held;
}

/// What a kWh of stored sun costs: the sales that it takes away.
std::int64_t sunPrice(const Battery& battery, const Stage& stage) {
  return stage.exportPrice * kEfficiencySteps / battery.efficiency;
}

}  // namespace

BandPrices BatteryPlanner::Period::pricesAt(int step) const {
  BandPrices prices{};
  for (std::size_t band = 0; band < prices.size(); ++band) {
    prices[band] = low[band] + static_cast<std::int32_t>(std::int64_t{high[band] - low[band]} * step / kPriceSteps);
  }
  return prices;
}

std::size_t BatteryPlanner::Period::fallingBand() const {
  std::size_t most = 0;
  for (std::size_t band = 1; band < high.size(); ++band) {
    if (high[band] - low[band] > high[most] - low[most]) most = band;
  }
  return most;
}

BatteryPlanner::BatteryPlanner(const Battery& battery, const Plan& plan, const Run& run, std::span<PeriodCost> costs,
                               HomeMeter& meter)
    : battery_(&battery), meter_(&meter) {
  periods_.reserve(run.periods.size());
  std::size_t end = 0;
  for (const BillInput& input : run.periods) {
    const PlanVersion& version = versionFor(plan, input);
    Period& period = periods_.emplace_back();
    Stage& stage = period.stage;
    period.from = end;
    stage.end = end += static_cast<std::size_t>(input.period.days.days()) * kSlotsPerDay;
    stage.exportPrice = priceSteps(input.contract.exportPrice.value_or(YenPerKwh{}).value);
    // A demand that was given, and not measured in the half-hours, is not the battery's to change.
    stage.shaves =
        (version.contract.demandMonths > 0 || (version.excess && input.contract.kw)) && !input.usage.maxDemand;
    period.cost = &costs[periods_.size() - 1];
    stage.chargesFromGrid = period.cost->byTimeOfDay() || stage.shaves;
    if (stage.chargesFromGrid) stage.cap = contractCap(input, version);
    period.before = period.cost->bought(*input.usage.intervals);
    try {
      if (stage.chargesFromGrid) {
        period.high = period.cost->furtherPrices(period.before);
      } else {
        // Sun is stored at any price just above its own. The least purchase decides how much of it.
        period.high = {static_cast<std::int32_t>(sunPrice(battery, stage) + 1)};
        period.cost->traceCurve(period.before[0]);
      }
    } catch (const Error& error) {
      // The bill refuses totals for a period that needs its half-hours, as when the time bands change inside it.
      if (error.code != ErrorCode::InvalidRequest && error.code != ErrorCode::IncompleteUsage) throw;
      unpriced_ = unpriced_.value_or(input.period.days);
      period.cost = nullptr;
      stage.chargesFromGrid = stage.shaves;
    }
  }
  if (shaves()) findLowestPeaks(plan, run);
}

bool BatteryPlanner::shaves() const {
  return anyOf(periods_, [](const Period& period) { return period.stage.shaves; });
}

void BatteryPlanner::findLowestPeaks(const Plan& plan, const Run& run) {
  const std::vector<Ticks>& net = meter_->net();
  std::vector<std::int64_t> lowest(periods_.size());
  Ticks stored = 0;
  for (std::size_t i = 0; i < periods_.size(); ++i) {
    Period& period = periods_[i];
    if (!period.stage.shaves) continue;
    const BillInput& input = run.periods[i];
    const PlanVersion& version = versionFor(plan, input);
    const Kw contracted = input.contract.kw.value_or(Kw{});
    period.lowestPeakKw = lowest[i] =
        lowestPeak(*battery_, std::span(net).subspan(period.from, period.slots()),
                   input.usage.intervals->maxDemand(input.period.days),
                   std::max(contracted.value, version.basic.flatUpTo).toInteger(), stored);
    // Below a peak that still sets the contract power, shaving gains nothing.
    const bool agreed = version.contract.agreedFrom && contracted >= *version.contract.agreedFrom;
    const std::vector<Kw>& past = run.pastDemand;
    for (std::size_t back = 1; !agreed && std::cmp_less(back, version.contract.demandMonths); ++back) {
      if (back > i + past.size()) break;
      const std::int64_t earlier = back <= i ? lowest[i - back] : past[i + past.size() - back].value.toInteger();
      period.lowestPeakKw = std::max(period.lowestPeakKw, earlier);
    }
  }
}

Schedule BatteryPlanner::current() const {
  Schedule schedule;
  bool lowered = false;
  for (const Period& period : periods_) {
    // Two periods with lowered prices would trade on the difference between them, and neither level would settle.
    schedule.stages.emplace_back(period.stage).startsEmpty = lowered && period.level && !period.stage.shaves;
    lowered = period.level.has_value();
    if (period.cost == nullptr) {
      schedule.prices.push_back({period.stage.end, 0});
      continue;
    }
    const int level = period.level.value_or(kTopLevel);
    const std::size_t split = period.slots() * static_cast<std::size_t>(level % kLevelsPerStep) / kLevelsPerStep;
    period.cost->appendPrices(period.pricesAt(level / kLevelsPerStep + 1), 0, split, schedule.prices);
    period.cost->appendPrices(period.pricesAt(level / kLevelsPerStep), split, period.slots(), schedule.prices);
  }
  return schedule;
}

void BatteryPlanner::allowForFallingPrices(Period& period, const Series& bought) const {
  if (period.cost == nullptr || period.cost->followsSpot()) return;
  const BandKwh after = period.cost->bought(bought);
  if (after == period.before) return;
  if (!period.stage.chargesFromGrid) {
    period.stage.leastBought =
        kTicksPerKwh * period.cost->cheapestPurchase(after[0], period.before[0], sunPrice(*battery_, period.stage));
    return;
  }
  if (period.cost->linear()) return;
  const BandPrices last = period.cost->marginalPrices(after, -kNarrowStepKwh);
  for (std::size_t band = 0; band < last.size(); ++band) {
    const bool falls = period.high[band] - last[band] > kBlur;
    period.low[band] = falls ? last[band] : period.high[band];
    if (falls) period.level = 0;
  }
}

/// Finds for each period the highest level whose price is no higher than what its last kWh costs at that level.
void BatteryPlanner::bisectLevels() {
  for (int stride = kTopLevel / 2; stride > 0; stride /= 2) {
    for (Period& period : periods_) {
      if (period.level) *period.level += stride;
    }
    const std::vector<HomeMeter::Reading> readings = meter_->measure(Weather::Normal, current());
    for (std::size_t i = 0; i < periods_.size(); ++i) {
      Period& period = periods_[i];
      if (!period.level) continue;
      const std::size_t band = period.fallingBand();
      const std::int32_t assumed = period.pricesAt(*period.level / kLevelsPerStep)[band];
      BandKwh kwh = period.cost->bought(*readings[i].bought);
      kwh[band] += kNarrowStepKwh / 2;
      if (period.cost->marginalPrice(kwh, band, -kNarrowStepKwh) < assumed) *period.level -= stride;
    }
  }
}

Schedule BatteryPlanner::schedule(int headroomKw) {
  for (Period& period : periods_) {
    if (period.stage.shaves) period.stage.cap = capOf(period.lowestPeakKw + headroomKw);
    period.stage.leastBought = 0;
    period.level.reset();
  }
  Schedule schedule = current();
  const std::vector<HomeMeter::Reading> readings = meter_->read(Weather::Normal, schedule);
  for (std::size_t i = 0; i < periods_.size(); ++i) {
    allowForFallingPrices(periods_[i], *readings[i].bought);
    schedule.stages[i] = periods_[i].stage;
  }
  if (!anyOf(periods_, [](const Period& period) { return period.level; })) return schedule;
  bisectLevels();
  return current();
}

}  // namespace denkidai
