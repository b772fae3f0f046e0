// The dated prices that all tariffs share: fuel, levy, relief and the wholesale market.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "calendar/date.hpp"
#include "numbers/units.hpp"
#include "tariff/area.hpp"
#include "tariff/citation.hpp"
#include "tariff/price_home.hpp"
#include "tariff/price_moves.hpp"
#include "tariff/price_profiles.hpp"
#include "tariff/published_units.hpp"

namespace denkidai {

/// Three-month average import prices: yen per kl of crude, and per tonne of LNG and coal.
struct FuelPrices {
  Rational crude;
  Rational lng;
  Rational coal;
  Basis basis = Basis::Published;
};

struct LevyPrice {
  YenPerKwh unit;
  Basis basis = Basis::Published;
};

struct Relief {
  std::optional<Area> area;  ///< Empty for the whole country. A regional programme adds to a national one.
  YenPerKwh lowVoltage;
  YenPerKwh highVoltage;
  Basis basis = Basis::Published;
};

/// How many months of market averages a bill looks back over.
inline constexpr int kMarketMonthsKept = 60;

/// The mean spot price over half-hours `fromSlot` up to `toSlot` of each day in a window, rounded to the sen.
struct MarketAverage {
  Area area = Area::Tokyo;
  Span window;
  int fromSlot = 0;
  int toSlot = kSlotsPerDay;
  YenPerKwh price;
  Basis basis = Basis::Computed;

  [[nodiscard]] bool sameWindow(const MarketAverage& other) const {
    return area == other.area && window == other.window && fromSlot == other.fromSlot && toSlot == other.toSlot;
  }
};

/// A day's area prices in sen per kWh, before tax.
using SpotDay = std::array<std::int32_t, kSlotsPerDay>;

struct PriceBook {
  std::map<Month, FuelPrices> fuel;  ///< By the last month of the window.
  std::map<Month, LevyPrice> levy;   ///< By billing month.
  std::map<Month, std::vector<Relief>> relief;
  std::optional<Month> reliefKnownUntil;  ///< Up to here, a month that is not listed has none.
  std::vector<MarketAverage> marketAverages;
  std::map<std::string, UnitSeries, std::less<>> units;         ///< By `tariff` or `tariff/plan`.
  std::array<std::map<Date, SpotDay>, kAreaNames.size()> spot;  ///< By area; whole days only.
  std::optional<Date> checked;                                  ///< The latest of the loaded files' dates.
  HomeFigures home;
  ProfileFigures usage;

  /// Worked from the figures above when first wanted, because a ranking asks for them thousands of times. The keys
  /// belong to `rating/prices/monthly_prices.cpp`. `merge` and `put` clear both.
  mutable std::map<std::array<int, 8>, PriceHistory> histories;
  mutable std::map<std::array<int, 8>, std::optional<std::int64_t>> moves;

  /// Takes over the other's figures, in place of any for the same month, window or day.
  void merge(const PriceBook& newer);
  /// These replace the record for the same area and month, or area, window and hours; true if there was one.
  bool put(Month month, const Relief& record);
  bool put(const MarketAverage& record);
  /// Depends on the figures and their bases alone, not on the files or the order that they came in.
  [[nodiscard]] std::string fingerprint() const;

  /// The national relief, with the area's if one is given. Empty for a month whose relief is not on file.
  [[nodiscard]] std::optional<YenPerKwh> reliefOf(Month month, std::optional<Area> area, bool lowVoltage) const;
  /// The stored average, or else one worked from spot prices that cover the whole window.
  [[nodiscard]] std::optional<MarketAverage> marketAverage(Area area, Span window, int fromSlot, int toSlot) const;
  /// From the spot prices alone; empty unless they cover the whole window.
  [[nodiscard]] std::optional<MarketAverage> spotAverage(Area area, Span window, int fromSlot, int toSlot) const;
};

}  // namespace denkidai
