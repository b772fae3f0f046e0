#include "scenario/usage/what_if.hpp"

#include <algorithm>

#include "rating/measure/period.hpp"
#include "scenario/usage/profile.hpp"
#include "text/error.hpp"

#include "usage/gap_fill.hpp"

namespace denkidai {
namespace {

/// Factors act on half-hours to eight decimals.
constexpr std::int64_t kFactorSteps = 100'000'000;

std::int64_t stepsOf(const Rational& factor) { return (factor * kFactorSteps).rounded().toInteger(); }

/// Half-hours that replace the period's no longer know which were filled.
void discloseFilled(const BillInput& input, Assumptions& assumptions) {
  if (!hasHalfHours(input) || input.usage.intervals->filledSlots(input.period.days) == 0) return;
  assumptions.add(AssumptionCode::GapsFilled, "欠けていた時間の使用量は補った値です。",
                  "Gaps in the usage were filled in.");
  FilledShare::of(*input.usage.intervals, input.period.days).warnIfLarge(assumptions);
}

/// Replaces the period's half-hours by what `change` makes of each day's. Gaps are left for the bill to refuse.
template <class Change>
void reshape(BillInput& input, Assumptions& assumptions, const Change& change) {
  if (!hasHalfHours(input)) return;
  const Series& series = *input.usage.intervals;
  const Span days = input.period.days;
  discloseFilled(input, assumptions);
  std::vector<Ticks> halfHours(static_cast<std::size_t>(days.days()) * kSlotsPerDay);
  series.copy(days, halfHours.data());
  for (std::size_t midnight = 0; midnight < halfHours.size(); midnight += kSlotsPerDay) change(&halfHours[midnight]);
  input.usage.intervals = seriesOf(days.from, halfHours, series.minutes());
}

void shiftDay(Ticks* day, const LoadShift& shift, std::int64_t steps) {
  Ticks moved = 0;
  for (int slot = 0; slot < kSlotsPerDay; ++slot) {
    if (!shift.from.contains(slot)) continue;
    const Ticks taken = shareOf(day[slot], steps, kFactorSteps);
    day[slot] -= taken;
    moved += taken;
  }
  for (int n = 0; n < shift.to.count; ++n) {
    day[(shift.to.first + n) % kSlotsPerDay] += moved / shift.to.count + (n < moved % shift.to.count ? 1 : 0);
  }
}

/// What is above the limit is used as soon as there is room, going round the day. Returns what finds no room.
Ticks shaveDay(Ticks* day, Ticks limit) {
  Ticks waiting = 0;
  for (int n = 0; n < 2 * kSlotsPerDay; ++n) {
    Ticks& slot = day[n % kSlotsPerDay];
    waiting += slot;
    slot = std::min(waiting, limit);
    waiting -= slot;
  }
  return waiting;
}

void shave(Run& run, const PeakShave& peak, const BillingRule& billing, Assumptions& assumptions) {
  const auto chosen = [&](const BillInput& input) {
    return demandOf(input) && (!peak.month || billingMonthOf(input.period, billing) == *peak.month);
  };
  std::optional<Kw> highest;
  for (const BillInput& input : run.periods) {
    if (chosen(input)) highest = std::max(highest.value_or(Kw{}), *demandOf(input));
  }
  if (!highest) {
    assumptions.add(AssumptionCode::NoPeakToShave, "対象の月に最大需要電力がないため、ピークカットは料金を変えません。",
                    "There is no maximum demand in the months chosen, so shaving the peak changes nothing.");
    return;
  }
  const Kw limit = peak.limit.value_or(*highest * (1 - peak.share));
  const Ticks slotLimit = ticksOf({std::min(limit, *highest).value}) / 2;
  Ticks dropped = 0;
  for (BillInput& input : run.periods) {
    if (!chosen(input) || *demandOf(input) <= limit) continue;
    if (input.usage.maxDemand) input.usage.maxDemand = limit;
    reshape(input, assumptions, [&](Ticks* day) { dropped += shaveDay(day, slotLimit); });
  }
  if (dropped == 0) return;
  assumptions.add(AssumptionCode::ShavedEnergyDropped,
                  "{0} kWに抑えると同じ日に使いきれない {1} kWhは、使わないものとしました。",
                  "Under {0} kW, {1} kWh find no room in the same day and are taken as not used.",
                  {limit.value.rounded(1).toGrouped(), kwhOf(dropped).value.rounded().toGrouped()});
}

}  // namespace

bool hasHalfHours(const BillInput& input) {
  return input.usage.intervals && !input.usage.intervals->firstGap(input.period.days);
}

std::optional<Kw> demandOf(const BillInput& input) {
  if (input.usage.maxDemand || !hasHalfHours(input)) return input.usage.maxDemand;
  return input.usage.intervals->maxDemand(input.period.days);
}

void scaleUsage(BillInput& input, const Rational& factor, Assumptions& assumptions) {
  Usage& usage = input.usage;
  if (usage.kwh) usage.kwh->value *= factor;
  if (usage.maxDemand) usage.maxDemand->value *= factor;
  for (BandUsage& band : usage.bands) band.kwh.value *= factor;
  for (Change& change : input.events.changes) {
    if (change.kwhBefore) change.kwhBefore->value *= factor;
    if (change.maxDemandBefore) change.maxDemandBefore->value *= factor;
    if (change.maxDemandAfter) change.maxDemandAfter->value *= factor;
  }
  const std::int64_t steps = stepsOf(factor);
  Ticks before = 0;
  Ticks after = 0;
  reshape(input, assumptions, [&](Ticks* day) {
    for (int slot = 0; slot < kSlotsPerDay; ++slot) {
      before += day[slot];
      day[slot] = shareOf(before, steps, kFactorSteps) - after;
      after += day[slot];
    }
  });
}

void applyWhatIf(Run& run, const WhatIf& whatIf, const BillingRule& billing, Assumptions& assumptions) {
  if (!whatIf.any()) return;
  for (BillInput& input : run.periods) {
    if (whatIf.reliefEnds && billingMonthOf(input.period, billing) >= *whatIf.reliefEnds) {
      input.prices.relief = YenPerKwh{};
    }
    if (whatIf.powerFactor) {
      input.usage.powerFactor = whatIf.powerFactor;
      input.usage.powerFactorMeter.reset();
    }
    if (whatIf.usageFactor) scaleUsage(input, *whatIf.usageFactor, assumptions);
    if (whatIf.equipment.any()) {
      discloseFilled(input, assumptions);
      if (input.usage.soldIntervals) discloseSoldGaps(*input.usage.soldIntervals, input.period.days, assumptions);
    }
    if (!whatIf.shift) continue;
    const std::int64_t steps = stepsOf(whatIf.shift->share);
    reshape(input, assumptions, [&](Ticks* day) { shiftDay(day, *whatIf.shift, steps); });
  }
  if (whatIf.peak) shave(run, *whatIf.peak, billing, assumptions);
}

}  // namespace denkidai
