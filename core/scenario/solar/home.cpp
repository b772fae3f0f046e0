#include "scenario/solar/home.hpp"

#include <algorithm>
#include <utility>

#include "scenario/solar/marginal.hpp"
#include "scenario/usage/fit.hpp"

namespace denkidai {
namespace {

/// A year's sun may be this far from the normal.
constexpr int kWeatherPercent = 10;
/// In a poor year, an eighth of the sun that meets use within a half-hour misses it by minutes.
constexpr int kMissedOneInBits = 3;

std::size_t slotsOf(const BillInput& input) {
  return static_cast<std::size_t>(input.period.days.days()) * kSlotsPerDay;
}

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

}  // namespace

Yen netOf(std::span<const Bill> bills) {
  Yen net;
  for (const Bill& bill : bills) net += bill.sold ? bill.total - bill.sold->amount : bill.total;
  return net;
}

Home::Home(Run run, const Equipment& equipment, const std::optional<Sun>& sunshine, const Plan& plan,
           const PriceBook& prices)
    : run_(std::move(run)), equipment_(&equipment), plan_(&plan), prices_(&prices), sells_(equipment.panels) {
  readUsage(sunshine);
  net_ = Slots(slots());
  if (equipment.panels) sun_ = Slots(slots());
  for (std::size_t i = 0; i < stages_.size() && equipment.panels; ++i) {
    const BillInput& input = run_.periods[i];
    generated_ += equipment.panels->shine(input.period.days, sun_.from(stages_[i].end - slotsOf(input)));
  }
  shine(0);
  meter(run_, twoWay_);
  if (equipment.battery) planBattery();
}

void Home::readUsage(const std::optional<Sun>& sunshine) {
  std::size_t count = 0;
  bool sold = false;
  for (const BillInput& input : run_.periods) {
    stages_.push_back({count += slotsOf(input)});
    sold = sold || input.usage.exportKwh || input.usage.soldIntervals;
  }
  sells_ = sells_ || sold;
  before_ = Slots(count);
  if (sold) twoWay_ = Slots(count);
  std::size_t first = 0;
  for (BillInput& input : run_.periods) {
    Usage& usage = input.usage;
    const Span days = input.period.days;
    const std::size_t end = first + slotsOf(input);
    usage.intervals->copy(days, before_.from(first));
    if (usage.soldIntervals) {
      usage.soldIntervals->copy(days, twoWay_.from(first));
    } else if (usage.exportKwh && !usage.exportKwh->isZero()) {
      const std::vector<Ticks> spread = spreadByWeights(sunshine->over(days), days, *usage.exportKwh);
      std::copy(spread.begin(), spread.end(), twoWay_.from(first));
    } else if (sold) {
      std::fill(twoWay_.from(first), twoWay_.from(end), 0);
    }
    usage.soldIntervals.reset();
    first = end;
  }
  Ticks* before = before_.from(0);
  Ticks* both = twoWay_.from(0);
  for (std::size_t slot = 0; slot < count && sold; ++slot) {
    soldBefore_ += both[slot];
    before[slot] -= both[slot];
    if (before[slot] < 0) both[slot] += before[slot];
  }
  const Ticks* added = equipment_->added.empty() ? nullptr : equipment_->added.data();
  for (std::size_t slot = 0; slot < count && added != nullptr; ++slot) before[slot] += added[slot % kSlotsPerDay];
}

void Home::shine(int weather) {
  const bool panels = equipment_->panels.has_value();
  const std::int64_t share = panels ? kWholeShare * (100 + weather * kWeatherPercent) / 100 : 0;
  subtractSun(before_.from(0), (panels ? sun_ : before_).from(0), share, {net_.from(0), slots()});
}

void Home::meter(Run& run, const Slots& both) const {
  std::size_t first = 0;
  for (BillInput& input : run.periods) {
    const Slots room(slotsOf(input));
    const std::span<Ticks> bought(room.from(0), slotsOf(input));
    const Ticks sold = splitNet(net_.from(first), both.from(first), bought);
    first += bought.size();
    input.usage.intervals = seriesOf(input.period.days.from, bought, input.usage.intervals->minutes());
    if (sells_) input.usage.exportKwh = kwhOf(sold);
  }
}

Yen Home::cost(const Run& run) const { return netOf(computeRun(*plan_, run, *prices_, Detail::Totals)); }

/// Returns whether any period's peak is worth shaving.
bool Home::priceSlots() {
  const Battery& battery = *equipment_->battery;
  bool shaves = false;
  for (std::size_t i = 0; i < stages_.size(); ++i) {
    const BillInput& input = run_.periods[i];
    const PlanVersion& version = versionFor(*plan_, input);
    Stage& stage = stages_[i];
    Kwh reach = kwhOf(battery.capacity) * input.period.days.days();
    if (!hasBands(version)) reach = std::min(reach, input.usage.exportKwh.value_or(Kwh{}));
    // A demand that was given, and not measured in the half-hours, is not the battery's to change.
    stage.shaves =
        (version.contract.demandMonths > 0 || (version.excess && input.contract.kw)) && !input.usage.maxDemand;
    stage.chargesFromGrid = marginalPrices(*plan_, input, reach, *prices_, slotPrices_) || stage.shaves;
    stage.cap = contractCap(input, version);
    stage.exportPrice = priceSteps(input.contract.exportPrice.value_or(YenPerKwh{}).value);
    shaves = shaves || stage.shaves;
  }
  return shaves;
}

/// For each period, the lowest kW that is worth holding its demand to.
std::vector<std::int64_t> Home::lowestPeaks() {
  std::vector<std::int64_t> lowest(stages_.size());
  std::vector<std::int64_t> worth(stages_.size());
  Ticks stored = 0;
  for (std::size_t i = 0; i < stages_.size(); ++i) {
    if (!stages_[i].shaves) continue;
    const BillInput& input = run_.periods[i];
    const PlanVersion& version = versionFor(*plan_, input);
    const Kw contracted = input.contract.kw.value_or(Kw{});
    std::int64_t floor = std::max(contracted.value, version.basic.flatUpTo).toInteger();
    // Below a peak that still sets the contract power, shaving gains nothing.
    const bool agreed = version.contract.agreedFrom && contracted >= *version.contract.agreedFrom;
    const std::span<const Ticks> net(net_.from(stages_[i].end - slotsOf(input)), slotsOf(input));
    lowest[i] =
        lowestPeak(*equipment_->battery, net, input.usage.intervals->maxDemand(input.period.days), floor, stored);
    floor = lowest[i];
    const std::vector<Kw>& past = run_.pastDemand;
    for (std::size_t back = 1; !agreed && std::cmp_less(back, version.contract.demandMonths); ++back) {
      if (back > i + past.size()) break;
      floor = std::max(floor, back <= i ? lowest[i - back] : past[i + past.size() - back].value.toInteger());
    }
    worth[i] = floor;
  }
  return worth;
}

void Home::planBattery() {
  Yen best = cost(run_);
  const bool shaves = priceSlots();
  const std::vector<std::int64_t> lowest = lowestPeaks();
  std::vector<Stage> chosen = stages_;
  // A higher peak leaves more room to charge cheaply. Try ever more of it while that pays.
  const auto kw = static_cast<int>(2 * equipment_->battery->perSlot / kTicksPerKwh);
  std::optional<Yen> previous;
  for (int headroom = 0; headroom <= 4 * kw + 1; headroom = std::max(2 * headroom, 1 + kw / 16)) {
    for (std::size_t i = 0; i < stages_.size(); ++i) {
      if (stages_[i].shaves) stages_[i].cap = capOf(lowest[i] + headroom);
    }
    if (previous) shine(0);
    runBattery();
    Run tried = run_;
    meter(tried, twoWay_);
    const Yen net = cost(tried);
    if (net < best) {
      best = net;
      run_ = std::move(tried);
      chosen = stages_;
      batteryPays_ = true;
    }
    if (!shaves || (previous && net >= *previous)) break;
    previous = net;
  }
  stages_ = std::move(chosen);
}

void Home::runBattery() const { dispatch(*equipment_->battery, stages_, slotPrices_, net_.from(0)); }

std::vector<Bill> Home::billsIn(int weather) {
  shine(weather);
  Slots missed;
  if (weather < 0) {
    missed = Slots(slots());
    missedSun(before_.from(0), net_.from(0), kMissedOneInBits, {missed.from(0), slots()});
    for (std::size_t slot = 0; twoWay_.from(0) != nullptr && slot < slots(); ++slot) missed[slot] += twoWay_[slot];
  }
  if (batteryPays_) runBattery();
  Run run = run_;
  meter(run, weather < 0 ? missed : twoWay_);
  return computeRun(*plan_, run, *prices_, Detail::Totals);
}

Home::Flows Home::flows() {
  shine(0);
  const std::vector<Ticks> unstored(net_.from(0), net_.from(slots()));
  Flows flows;
  flows.fill(unstored);
  if (batteryPays_) runBattery();
  std::vector<Ticks> measured(slots());
  for (std::size_t i = 0; i < stages_.size(); ++i) {
    const BillInput& input = run_.periods[i];
    if (!input.usage.generatedIntervals) continue;
    input.usage.generatedIntervals->copy(input.period.days, &measured[stages_[i].end - slotsOf(input)]);
  }
  for (std::size_t slot = 0; slot < slots(); ++slot) {
    const Ticks both = twoWay_.from(0) == nullptr ? 0 : twoWay_[slot];
    const Ticks added = equipment_->added.empty() ? 0 : equipment_->added[slot % kSlotsPerDay];
    const Ticks existing = std::max(measured[slot], both + std::max<Ticks>(0, added - before_[slot]));
    const Ticks stored = net_[slot] - unstored[slot];
    const std::array<Ticks, 6> values{
        before_[slot] + existing,    before_[slot] - unstored[slot] + existing, std::max<Ticks>(0, stored),
        std::max<Ticks>(0, -stored), std::max<Ticks>(0, net_[slot]) + both,     std::max<Ticks>(0, -net_[slot]) + both};
    for (std::size_t kind = 0; kind < values.size(); ++kind) flows[kind][slot] = values[kind];
  }
  return flows;
}

}  // namespace denkidai
