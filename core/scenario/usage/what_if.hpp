// Changes to a customer's usage, laid over a run of periods before it is billed.
#pragma once

#include "rating/consecutive_bills.hpp"
#include "scenario/solar/battery.hpp"
#include "scenario/solar/sun.hpp"

namespace denkidai {

/// `count` half-hours from `first`, running on past midnight.
struct Hours {
  int first = 0;
  int count = 0;

  [[nodiscard]] bool contains(int slot) const { return (slot - first + kSlotsPerDay) % kSlotsPerDay < count; }
};

struct LoadShift {
  Hours from;
  Hours to;
  Rational share;
};

struct PeakShave {
  std::optional<Kw> limit;
  Rational share;              ///< Off the highest demand, where no limit is given.
  std::optional<Month> month;  ///< Empty for every period.
};

struct Equipment {
  std::optional<Sun> panels;
  std::optional<Battery> battery;
  std::vector<Ticks> added;  ///< What new appliances use in each half-hour of any day; empty without them.

  [[nodiscard]] bool any() const { return panels || battery || !added.empty(); }
};

struct PaybackRequest {
  Yen price;
  int years = 0;
};

/// Other prices and another contract need no rule of their own: they are the periods' inputs.
struct WhatIf {
  std::optional<Month> reliefEnds;
  std::optional<Rational> usageFactor;
  std::optional<LoadShift> shift;
  std::optional<PeakShave> peak;
  std::optional<Rational> powerFactor;
  Equipment equipment;  ///< It depends on the plan, so `Home` applies it, after the rest.
  std::optional<PaybackRequest> payback;

  [[nodiscard]] bool any() const {
    return reliefEnds || usageFactor || shift || peak || powerFactor || equipment.any();
  }
};

/// Scales, then moves, then shaves. `billing` tells which month a period is billed as.
void applyWhatIf(Run& run, const WhatIf& whatIf, const BillingRule& billing, Assumptions& assumptions);

void scaleUsage(BillInput& input, const Rational& factor, Assumptions& assumptions);

/// As given, or from the half-hours.
std::optional<Kw> demandOf(const BillInput& input);

/// Whether the period has half-hours, and none is missing.
bool hasHalfHours(const BillInput& input);

}  // namespace denkidai
