// What a customer used in one period, as it was given.
#pragma once

#include <memory>
#include <string>

#include "usage/series.hpp"

namespace denkidai {

struct BandUsage {
  std::string band;
  Kwh kwh;
};

struct PowerFactorMeter {
  Kwh kwh;
  Rational kvarh;
};

/// Standby supply on a meter shared with the main plan.
struct StandbyUsage {
  bool used = false;
  std::optional<Kw> demand;            ///< Its own highest demand, where that is known.
  std::optional<Kw> demandOutside;     ///< The meter's highest demand while it was not drawn.
  std::optional<Rational> runOnHours;  ///< Set when its only use ran on from last month.
  Rational idleHoursLastMonth;
};

struct Usage {
  // At most one of these three is set.
  std::optional<Kwh> kwh;
  std::vector<BandUsage> bands;
  std::shared_ptr<const Series> intervals;
  bool fromProfile = false;  ///< Whether `intervals` were estimated from a total, and not measured.

  std::optional<Kwh> exportKwh;                 ///< Energy sold (売電), which never offsets energy bought.
  std::shared_ptr<const Series> soldIntervals;  ///< The same by the half-hour. `exportKwh` goes before it.
  std::shared_ptr<const Series> generatedIntervals;
  std::optional<Kw> maxDemand;
  std::vector<Kw> pastDemand;  ///< Oldest first.
  std::optional<Rational> powerFactor;
  std::optional<PowerFactorMeter> powerFactorMeter;
  Kwh reserveKwh;
  std::optional<Kw> reserveDemand;
  StandbyUsage standby;

  [[nodiscard]] std::optional<Kwh> soldOver(Span days) const {
    return exportKwh || !soldIntervals ? exportKwh : soldIntervals->knownSum(days);
  }
};

}  // namespace denkidai
