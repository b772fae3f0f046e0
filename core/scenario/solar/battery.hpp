// When a battery charges and discharges, given every half-hour's use and price in advance.
//
// This is the lot-sizing problem with linear costs and a bounded inventory, a minimum-cost flow along a line. The
// greedy algorithm known as the "slope trick" solves it exactly in one pass. It keeps the cost of holding each amount
// of charge, a convex function, as a sorted list of its slopes.
#pragma once

#include "usage/series.hpp"

namespace denkidai {

inline constexpr std::int64_t kEfficiencySteps = 10'000;
inline constexpr Ticks kNoCap = Ticks{1} << 60;

/// The whole round trip's loss is taken on charging, so what is stored is what can be delivered.
struct Battery {
  Ticks capacity = 0;
  Ticks perSlot = 0;  ///< The most that goes in or out in a half-hour.
  std::int64_t efficiency = kEfficiencySteps;
};

/// Half-hours, up to `end`, under one set of rules.
struct Stage {
  std::size_t end = 0;
  Ticks cap = kNoCap;   ///< Charging never takes a half-hour's purchase above this.
  bool shaves = false;  ///< Discharging holds each half-hour's purchase to the cap, at any price.
  bool chargesFromGrid = false;
  std::int32_t exportPrice = 0;
  Ticks leastBought = 0;     ///< Discharging stops once it has brought the stage's purchase down to this.
  bool startsEmpty = false;  ///< Nothing is stored earlier for use in this stage.
  friend bool operator==(const Stage&, const Stage&) = default;
};

/// Half-hours, up to `end`, at one price. None reaches into the next stage.
struct PriceRun {
  std::size_t end = 0;
  std::int32_t price = 0;
  friend bool operator==(const PriceRun&, const PriceRun&) = default;
};

/// The rules and prices that a battery is run by. Prices are in any one unit, and not negative.
struct Schedule {
  std::vector<Stage> stages;
  std::vector<PriceRun> prices;
  friend bool operator==(const Schedule&, const Schedule&) = default;
};

/// `net` is each half-hour's use less generation. Adds to it what an empty battery takes and gives at the lowest cost.
/// The battery never sells. `twoWay` is bought and sold besides, whatever the battery does.
void dispatch(const Battery& battery, const Schedule& schedule, std::span<const Ticks> twoWay, std::span<Ticks> net);

/// Whether a battery that charges whenever it can holds `net` to `cap`. If so, `stored` moves on to the end.
bool holds(const Battery& battery, std::span<const Ticks> net, Ticks cap, Ticks& stored);

}  // namespace denkidai
