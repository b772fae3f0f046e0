// Turns a plan's bills into the prices and limits that a battery's dispatch works with.
//
// The dispatch needs one price for each half-hour, but with blocks or a minimum charge the price of a kWh falls as the
// battery lowers the month's purchase. There are two ways to allow for that.
// - With one price at all hours, the battery only stores sun, and each kWh that it replaces costs the same. The period
//   gets a least purchase: the kWh at which its net cost is lowest.
// - With time bands, the battery has several ways to save, and should give up the least profitable first. The period's
//   prices are lowered by bisection until they agree with what the last kWh then costs (Lagrangian relaxation).
#pragma once

#include "scenario/solar/marginal.hpp"
#include "scenario/solar/meter.hpp"

namespace denkidai {

class BatteryPlanner {
 public:
  /// `run` is what `meter` records without the battery, and `costs` are its periods'. Keeps references to all but the
  /// plan and the run.
  BatteryPlanner(const Battery& battery, const Plan& plan, const Run& run, std::span<PeriodCost> costs,
                 HomeMeter& meter);

  /// Whether the peak demand of any period is worth shaving.
  [[nodiscard]] bool shaves() const;
  /// The first period whose prices could not be found from totals. The battery saves no energy charge in such a one.
  [[nodiscard]] const std::optional<Span>& unpriced() const { return unpriced_; }

  /// The cheapest schedule that holds each peak within `headroomKw` of the lowest that is worth reaching.
  Schedule schedule(int headroomKw);

 private:
  struct Period {
    std::size_t from = 0;
    Stage stage;
    PeriodCost* cost = nullptr;  ///< Null for an unpriced period.
    std::int64_t lowestPeakKw = 0;
    BandKwh before{};   ///< Bought without the battery.
    BandPrices high{};  ///< Of further kWh without the battery.
    BandPrices low{};   ///< Of the last kWh with the battery run at the high prices.
    /// From 0 at the low prices up to `kTopLevel`. Empty while the high prices hold.
    std::optional<int> level;

    [[nodiscard]] std::size_t slots() const { return stage.end - from; }
    [[nodiscard]] BandPrices pricesAt(int step) const;
    /// The band whose price falls the most.
    [[nodiscard]] std::size_t fallingBand() const;
  };

  void findLowestPeaks(const Plan& plan, const Run& run);
  [[nodiscard]] Schedule current() const;
  void allowForFallingPrices(Period& period, const Series& bought) const;
  void bisectLevels();

  const Battery* battery_;
  HomeMeter* meter_;
  std::vector<Period> periods_;
  std::optional<Span> unpriced_;
};

}  // namespace denkidai
