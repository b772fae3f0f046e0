// When a battery charges and discharges, given every half-hour's use and price in advance.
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
  Ticks cap = kNoCap;   ///< Charging never takes a half-hour's purchase above this,
  bool shaves = false;  ///< and with this, discharging holds it there at any price.
  bool chargesFromGrid = false;
  std::int32_t exportPrice = 0;
};

/// Half-hours, up to `end`, at one price. None reaches into the next stage.
struct PriceRun {
  std::size_t end = 0;
  std::int32_t price = 0;
};

/// `net` is each half-hour's use less generation. Adds to it what an empty battery takes and gives in the cheapest
/// schedule. The battery never sells. Prices are in any one unit, and not negative.
void dispatch(const Battery& battery, std::span<const Stage> stages, std::span<const PriceRun> prices, Ticks* net);

/// Whether a battery that charges whenever it can holds `net` to `cap`. If so, `stored` moves on to the end.
bool holds(const Battery& battery, std::span<const Ticks> net, Ticks cap, Ticks& stored);

}  // namespace denkidai
