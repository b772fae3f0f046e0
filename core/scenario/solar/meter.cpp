#include "scenario/solar/meter.hpp"

#include <algorithm>

#include "scenario/usage/profile.hpp"

namespace denkidai {
namespace {

constexpr std::array<int, 3> kSunPercent{90, 100, 110};
/// In a poor year, one part in so many of the sun that meets use within a half-hour misses it by minutes.
constexpr int kMissedOneIn = 8;
/// Readings are kept up to about 25 MB.
constexpr std::size_t kMaxRememberedSlots = 3'000'000;

Ticks positive(Ticks value) { return std::max<Ticks>(0, value); }

}  // namespace

HomeMeter::HomeMeter(const Run& run, const Equipment& equipment, const std::optional<Sun>& sunshine)
    : equipment_(&equipment), before_(static_cast<std::size_t>(run.days()) * kSlotsPerDay) {
  if (equipment.panels) sun_.resize(before_.size());
  std::size_t from = 0;
  for (const BillInput& input : run.periods) {
    const Span days = input.period.days;
    periods_.push_back({days, from, static_cast<std::size_t>(days.days()) * kSlotsPerDay, input.usage});
    input.usage.intervals->copy(days, &before_[from]);
    if (equipment.panels) generated_ += equipment.panels->shine(days, &sun_[from]);
    if (input.usage.exportKwh || input.usage.soldIntervals) twoWay_.resize(before_.size());
    from += periods_.back().slots;
  }
  if (!twoWay_.empty()) separateSales(sunshine);
  for (std::size_t slot = 0; slot < before_.size() && !equipment.added.empty(); ++slot)
    before_[slot] += equipment.added[slot % kSlotsPerDay];
  withoutBattery(Weather::Normal);
}

void HomeMeter::separateSales(const std::optional<Sun>& sunshine) {
  for (const auto& [days, from, slots, usage] : periods_) {
    if (usage.soldIntervals) {
      usage.soldIntervals->copy(days, &twoWay_[from]);
    } else if (usage.exportKwh && !usage.exportKwh->isZero()) {
      const std::vector<Ticks> spread = spreadByWeights(sunshine->over(days), days, *usage.exportKwh);
      std::copy(spread.begin(), spread.end(), &twoWay_[from]);
    }
  }
  for (std::size_t slot = 0; slot < before_.size(); ++slot) {
    const Ticks sold = twoWay_[slot];
    soldBefore_ += sold;
    twoWay_[slot] = std::min(before_[slot], sold);
    before_[slot] -= sold;
  }
}

bool HomeMeter::isFor(const Run& run) const {
  return std::equal(
      periods_.begin(), periods_.end(), run.periods.begin(), run.periods.end(),
      [](const Period& period, const BillInput& input) { return period.usage.intervals == input.usage.intervals; });
}

const HomeMeter::WithoutBattery& HomeMeter::withoutBattery(Weather weather) {
  WithoutBattery& home = byWeather_[weather];
  if (!home.net.empty()) return home;
  home = {before_, twoWay_};
  const std::int64_t share = kWholeShare * kSunPercent.at(static_cast<std::size_t>(weather)) / 100;
  for (std::size_t slot = 0; slot < sun_.size(); ++slot) home.net[slot] -= (sun_[slot] * share) >> kShareBits;
  if (weather != Weather::Poor) return home;
  home.twoWay.resize(before_.size());
  for (std::size_t slot = 0; slot < before_.size(); ++slot) {
    home.twoWay[slot] += (positive(before_[slot]) - positive(home.net[slot])) / kMissedOneIn;
  }
  return home;
}

std::vector<HomeMeter::Reading> HomeMeter::measure(Weather weather, const Schedule& schedule) {
  const auto& [net, twoWay] = withoutBattery(weather);
  std::vector<Ticks> values = net;
  measuredSlots_ += std::ssize(values);
  if (!schedule.stages.empty()) dispatch(*equipment_->battery, schedule, twoWay, values);

  std::vector<Reading> readings;
  readings.reserve(periods_.size());
  for (const auto& [days, from, slots, usage] : periods_) {
    const std::span<Ticks> bought = std::span(values).subspan(from, slots);
    Ticks sold = 0;
    for (Ticks& slot : bought) {
      const Ticks surplus = positive(-slot);
      sold += surplus;
      slot += surplus;
    }
    for (std::size_t slot = 0; slot < slots && !twoWay.empty(); ++slot) {
      sold += twoWay[from + slot];
      bought[slot] += twoWay[from + slot];
    }
    readings.push_back({seriesOf(days.from, bought, usage.intervals->minutes()), sold});
  }
  return readings;
}

std::vector<HomeMeter::Reading> HomeMeter::read(Weather weather, const Schedule& schedule) {
  const auto found = std::find_if(remembered_.begin(), remembered_.end(), [&](const Remembered& each) {
    return each.weather == weather && each.schedule == schedule;
  });
  if (found != remembered_.end()) {
    remembered_.splice(remembered_.begin(), remembered_, found);
  } else {
    remembered_.push_front({weather, schedule, measure(weather, schedule)});
    if (remembered_.size() * before_.size() > kMaxRememberedSlots) remembered_.pop_back();
  }
  return remembered_.front().readings;
}

void HomeMeter::record(Run& run, Weather weather, const Schedule& schedule) {
  const std::vector<Reading> readings = read(weather, schedule);
  for (std::size_t i = 0; i < readings.size(); ++i) {
    Usage& usage = run.periods[i].usage;
    usage.intervals = readings[i].bought;
    usage.soldIntervals.reset();
    if (!sun_.empty() || !twoWay_.empty()) usage.exportKwh = kwhOf(readings[i].sold);
  }
}

HomeMeter::Flows HomeMeter::flows(const Schedule& schedule) const {
  const std::vector<Ticks>& unstored = net();
  std::vector<Ticks> after = unstored;
  if (!schedule.stages.empty()) dispatch(*equipment_->battery, schedule, twoWay_, after);
  std::vector<Ticks> measured(after.size());
  for (const Period& period : periods_) {
    if (period.usage.generatedIntervals) period.usage.generatedIntervals->copy(period.days, &measured[period.from]);
  }
  Flows flows;
  for (std::size_t slot = 0; slot < after.size(); ++slot) {
    const Ticks both = twoWay_.empty() ? 0 : twoWay_[slot];
    const Ticks added = equipment_->added.empty() ? 0 : equipment_->added[slot % kSlotsPerDay];
    const Ticks existing = std::max(measured[slot], both + positive(added - before_[slot]));
    const Ticks use = before_[slot] + existing;
    const Ticks stored = after[slot] - unstored[slot];
    const std::array<Ticks, 6> values{use,
                                      use - unstored[slot],
                                      positive(stored),
                                      positive(-stored),
                                      positive(after[slot]) + both,
                                      positive(-after[slot]) + both};
    for (std::size_t kind = 0; kind < values.size(); ++kind) flows[kind].push_back(values[kind]);
  }
  return flows;
}

}  // namespace denkidai
