// The rules that price a month's supply, as checked data.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "calendar/holidays.hpp"
#include "numbers/units.hpp"
#include "tariff/area.hpp"
#include "tariff/citation.hpp"
#include "tariff/published_units.hpp"

namespace denkidai {

inline constexpr std::size_t kMaxSeasons = 6;
inline constexpr std::size_t kMaxBands = 8;

/// What a price may depend on.
struct PriceKey {
  int voltage = 0;
  std::size_t season = 0;
  Rational size;  ///< Of the contract, in its own unit.
};

/// Rows as in a printed rate table. The first whose conditions all hold gives the price.
struct PriceTable {
  struct Row {
    std::optional<int> voltage;
    std::optional<std::size_t> season;
    std::optional<Rational> sizeBelow;
    Rational yen;
    std::optional<Rational> size;  ///< Exactly this size, in a table of amperes.
  };
  std::vector<Row> rows;

  /// Null when no row applies.
  [[nodiscard]] const Rational* find(const PriceKey& key) const;
  [[nodiscard]] bool bySeason() const;
  [[nodiscard]] bool bySize() const;
};

/// A lamp or an appliance on a flat-rate plan (定額制), priced by its input.
struct EquipmentKind {
  struct Step {
    Rational upTo;  ///< Watts or VA.
    Yen price;
    Kwh deemedKwh;  ///< What adjustments and the levy are charged on.
  };
  std::string id;
  Text name;
  std::vector<Step> steps;
  std::optional<Step> eachFurther;  ///< Added for every `upTo`, or part of it, past the last step.
};

enum class BasicUnit : std::uint8_t { Contract, TenAmperes, Kva, Kilowatt, Amperes };

/// 基本料金, or 最低料金 when it covers the first kWh.
struct BasicRule {
  Citation citation;
  BasicUnit per = BasicUnit::Contract;
  PriceTable price;
  std::optional<Rational> pricePerKva;  ///< For an ampere plan that also takes a size in kVA.
  Rational factor = 1;
  bool daily = false;
  Rational flatUpTo;  ///< This much of the size costs `flatPrice`; `price` is for the rest.
  Yen flatPrice;
  Rational smallerFlatUpTo;  ///< A contract of up to this size pays `smallerFlatPrice` in place of `flatPrice`.
  Yen smallerFlatPrice;
  Rational noUseShare = 1;
  bool runOnCountsAsLastMonth = false;  ///< Standby use that continues from last month.
  Kwh coversKwh;
  bool levyOnCoveredKwh = true;
  std::vector<EquipmentKind> equipment;
};

struct Seasons {
  struct Season {
    std::string id;
    Text name;
  };
  /// When kWh are shared out, the last season takes the remainder.
  std::vector<Season> list;
  std::array<std::uint8_t, kMonthDays> ofDay{};
  bool alwaysByDays = false;  ///< Even when half-hours could measure the share.
};

struct Block {
  std::optional<Kwh> upTo;
  PriceTable price;
  bool lumpSum = false;  ///< `price` is for the whole block (定額), however little of it is used.
};

struct Band {
  std::string id;
  Text name;
  PriceTable price;           ///< Of the first block, where it has several.
  std::vector<Block> blocks;  ///< Empty for a single price.
};

/// Half-hours `from` up to `to` of a day, all in one band.
struct BandRun {
  std::uint8_t from;
  std::uint8_t to;
  std::uint8_t band;
};

/// Each half-hour at the area's spot price ÷ (1 − loss) × factor, plus fixed prices per kWh.
struct SpotPricing {
  struct Addition {
    Text name;
    YenPerKwh price;
  };
  Rational loss;
  Rational factor = 1;
  std::vector<Addition> additions;
};

/// 電力量料金: blocks (a single price is one block), time bands or spot prices.
struct EnergyRule {
  Citation citation;
  std::vector<Block> blocks;
  bool limitsPerKw = false;  ///< The blocks' limits are in kWh for each kW of the contract.
  std::vector<Band> bands;
  Citation hoursCitation;
  DaysOff daysOff;
  std::vector<std::array<std::vector<BandRun>, 2>> schedule;  ///< By season, then working day or day off.
  std::optional<SpotPricing> spot;
  bool bySeason = false;  ///< Some price differs between seasons.
  bool bySize = false;    ///< Some price differs between contract sizes.
};

struct FuelWeights {
  Rational crude;
  Rational lng;
  Rational coal;
  friend bool operator==(const FuelWeights&, const FuelWeights&) = default;
};

/// What turns fuel prices into a unit price. Two plans or versions have the same formula when these are equal.
struct FuelFormula {
  FuelWeights weights;
  Yen basePrice;
  YenPerKwh unit;     ///< For each 1,000 yen of difference.
  int lagMonths = 3;  ///< The three-month window ends this long before the billing month.
  friend bool operator==(const FuelFormula&, const FuelFormula&) = default;
};

/// 燃料費調整, or the island adjustment (離島ユニバーサルサービス調整), which has the same shape.
struct FuelRule : FuelFormula {
  Citation citation;
  std::optional<Yen> cap;
  Basis capBasis = Basis::Published;
  std::optional<Yen> firstBlockUnit;
  [[nodiscard]] const FuelFormula& formula() const { return *this; }
  friend bool operator==(const FuelRule&, const FuelRule&) = default;
};

/// 市場価格調整.
struct MarketRule {
  struct Edge {
    int monthsBefore;
    int day;
    friend bool operator==(const Edge&, const Edge&) = default;
  };
  Citation citation;
  Edge from{};
  Edge to{};
  int fromSlot = 0;
  int toSlot = kSlotsPerDay;
  YenPerKwh lower;
  YenPerKwh upper;
  Rational unit;
  std::vector<Rational> unitByMonth;  ///< For the bills of January to December, in place of `unit`; or empty.
  Rational taxFactor = 1;
  std::optional<YenPerKwh> cap;  ///< On the average.

  [[nodiscard]] const Rational& unitIn(Month month) const {
    return unitByMonth.empty() ? unit : unitByMonth[static_cast<std::size_t>(month.number() - 1)];
  }
  [[nodiscard]] Span window(Month month) const {
    return {(month - from.monthsBefore).day(from.day), (month - to.monthsBefore).day(to.day)};
  }
  friend bool operator==(const MarketRule&, const MarketRule&) = default;
};

/// Where a plan's adjustment comes from besides its formulas, and how sure that is.
struct AdjustmentRule {
  Citation citation;
  std::vector<UnitSource> sources;                 ///< The most trusted first.
  Span sameFormula{kDistantPast, kDistantFuture};  ///< The units of other days' bills rest on another formula.
  bool published = false;                          ///< The tariff says that units are published for it.
  bool assumed = false;                            ///< The real adjustment was not seen,
  YenPerKwh spread{2};                             ///< and may lie this far from the formula.
  std::optional<Yen> possibleCap;                  ///< Billed without a cap, though it may have this one.
  friend bool operator==(const AdjustmentRule&, const AdjustmentRule&) = default;
};

enum class ChargeUnit : std::uint8_t { Kwh, TenAmperes, Kva, Kilowatt, Contract };
inline constexpr std::array<std::string_view, 5> kChargeUnitNames{"kWh", "10A", "kVA", "kW", "contract"};

/// A named charge on a line of its own, such as 容量拠出金相当額.
struct FurtherCharge {
  struct Dated {
    Month from;
    std::optional<Month> to;
    Rational price;
  };
  std::string id;
  Text name;
  Citation citation;
  ChargeUnit per = ChargeUnit::Kwh;
  std::optional<Rational> price;  ///< Neither this nor `prices` is set where the figure is not known.
  std::vector<Dated> prices;      ///< By billing month, in order.
};

struct PowerFactorRule {
  Citation citation;
  int base = 85;
  Rational perPoint{1, 100};
  std::optional<Rational> flatStep;  ///< One step up or down, however far from the base.
  int fromSlot = 0;
  int toSlot = kSlotsPerDay;
};

/// Entry `n` is the largest kvarh ÷ kWh that gives 100 − n percent.
struct PowerFactorTable {
  Citation citation;
  int ratioPlaces = 4;
  std::vector<Rational> upperRatios;
};

/// One of the three is set, unless the figure is not known.
struct ExtraFigure {
  std::optional<Yen> amount;
  std::optional<Rational> share;
  std::optional<YenPerKwh> perKwh;
  std::optional<Rational> below;  ///< As a tier: it holds under this many yen or kWh.
};

/// A discount, a fee or a reward in points, which applies always or only with an option in the contract.
struct Extra : ExtraFigure {
  std::string id;
  Text name;
  Citation citation;
  bool optional = true;
  bool onBasic = true;
  bool onEnergy = true;
  bool onAdjustment = false;
  bool beforeTax = false;
  std::vector<ExtraFigure> tiers;  ///< In place of its own figure.
  bool tiersByKwh = false;
  std::optional<Yen> cap;
  std::optional<Yen> usualAmount;  ///< Where the figure is not known. It is never billed, and only explains a gap.
  std::string group;               ///< Of those in one group, only the largest applies.

  [[nodiscard]] bool known() const { return amount || share || perKwh || !tiers.empty(); }
};

}  // namespace denkidai
