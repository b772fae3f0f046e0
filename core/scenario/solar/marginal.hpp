// What one period's energy costs at other amounts than it used, found by billing those amounts.
#pragma once

#include <map>

#include "rating/bill.hpp"
#include "rating/shared_work.hpp"
#include "scenario/solar/battery.hpp"

namespace denkidai {

/// A battery compares prices in tenths of a sen.
inline constexpr std::int64_t kPriceStepsPerYen = 1'000;

/// In price steps, limited to between 0 and 100,000 yen.
std::int32_t priceSteps(const Rational& yenPerKwh);

/// Whole kWh and price steps for each time band. A plan without bands uses the first alone.
using BandKwh = std::array<std::int64_t, kMaxBands>;
using BandPrices = std::array<std::int32_t, kMaxBands>;

/// Bills a period on totals in place of its half-hours. Throws where totals cannot stand for them.
class PeriodCost {
 public:
  /// `input` has all its half-hours. Keeps references to the plan and the shared work.
  PeriodCost(const Plan& plan, const BillInput& input, SharedWork& shared);

  [[nodiscard]] bool followsSpot() const { return spot_ != nullptr; }
  [[nodiscard]] bool byTimeOfDay() const { return followsSpot() || !input_.usage.bands.empty(); }

  /// Whether each band's kWh all cost the same.
  [[nodiscard]] bool linear() const;

  [[nodiscard]] BandKwh bought(const Series& series) const;
  /// The price of further kWh in each band, over a step so wide that the bill's rounding hardly blurs it.
  BandPrices furtherPrices(const BandKwh& kwh);
  /// For a plan with one price at all hours: bills the points that `cheapestPurchase` needs, unless it has done so.
  void traceCurve(std::int64_t kwh);
  /// The mean price of the next `step` kWh in a band, or of the last ones if `step` is negative.
  std::int32_t marginalPrice(const BandKwh& kwh, std::size_t band, std::int64_t step);
  /// The same for each band that has hours in the period.
  BandPrices marginalPrices(const BandKwh& kwh, std::int64_t step);

  /// Appends the prices of the period's half-hours from `from` up to `to`, with any spot price added.
  void appendPrices(const BandPrices& prices, std::size_t from, std::size_t to, std::vector<PriceRun>& runs) const;

  /// For a plan with one price at all hours. Stored sun at `sunPrice` can take the kWh bought from `most` down to
  /// `least`. Returns the kWh at which the net cost is lowest, or less than `least` if going further would still pay.
  [[nodiscard]] std::int64_t cheapestPurchase(std::int64_t least, std::int64_t most, std::int64_t sunPrice) const;

 private:
  /// Half-hours of the period, up to `end`, in one band.
  struct BandHours {
    std::size_t end;
    std::size_t band;
  };

  /// The bill's total. Spot prices count as zero in it.
  std::int64_t yen(const BandKwh& kwh);
  /// Whether the cost can bend anywhere but at the listed ends of the blocks.
  [[nodiscard]] bool bendsBetweenBlocks() const;
  void addBends(std::int64_t low, std::int64_t high);
  [[nodiscard]] std::int64_t onCurve(std::int64_t kwh) const;

  const Plan* plan_;
  const PlanVersion* version_;
  SharedWork* shared_;
  const SpotPricing* spot_ = nullptr;
  BillInput input_;
  std::vector<BandHours> hours_;
  std::map<std::int64_t, std::int64_t> curve_;  ///< Yen by kWh bought, with straight lines between the points.
  std::optional<BandPrices> linearPrices_;
  /// The kWh from which the latest step started, and their yen. The steps of all bands start from the same.
  std::optional<std::pair<BandKwh, std::int64_t>> start_;
};

}  // namespace denkidai
