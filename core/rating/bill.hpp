// The one billing path.
#pragma once

#include "rating/line.hpp"
#include "rating/prices/adjustment_unit.hpp"
#include "tariff/price_book.hpp"

namespace denkidai {

/// Energy sold, which is paid apart from the bill.
struct Sold {
  Kwh kwh;
  Yen amount;
};

using Range = Bounds<Yen>;

/// The range of a bill or of a sum of bills. Uncertain prices take no total below zero.
Range rangeAround(const Yen& total, const Uncertainty<Yen>& uncertainty);

struct Reward {
  const Extra* rule;
  std::int64_t points;
};

/// The days from one change to the next, as they were billed.
struct BilledPart {
  Span span;
  const Plan* plan;
  Contract contract;  ///< With the contract power that was billed.
  int powerFactor;
  Rational weight;  ///< Its share of the kWh that were read, against the other parts'.
};

struct BillFigures {
  Span period;
  Month billingMonth;
  Yen total;
  Yen charge;
  Yen levy;
  Yen excessCharge;
  Yen tax;
  /// The exact sum of each group of lines; together they make `total`.
  std::array<Yen, kGroupNames.size()> groups;
  Kwh kwh;
  std::optional<Kw> contractKw;
  std::optional<Kw> maxDemand;  ///< The main plan's, as later months' `pastDemand` takes it.
  std::optional<int> powerFactor;
  YenPerKwh adjustmentUnit;
  std::optional<Yen> averageFuelPrice;  ///< Before the cap, in the month of `adjustmentUnit`.
  UnitOrigin unitOrigin = UnitOrigin::None;
  bool adjustmentAssumed = false;
  Uncertainty<Yen> uncertainty;  ///< How far prices that are not known can move the total.
  bool incomplete = false;       ///< A charge is left out for want of its price, so the total is too low.
  /// The first further charge that is left out for want of a figure, and the first whose price is carried forward.
  const FurtherCharge* omittedCharge = nullptr;
  const FurtherCharge* carriedCharge = nullptr;
  std::optional<Sold> sold;
  bool fuelCapped = false;
  bool pricesCurrent = true;  ///< The tariff's prices are known to hold for the whole period.
  bool standbyDrawn = false;

  [[nodiscard]] const Yen& of(Group group) const { return groups[static_cast<std::size_t>(group)]; }
};

struct Bill : BillFigures {
  std::vector<Line> lines;  ///< Empty at `Detail::Totals`.
  Assumptions assumptions;
  std::vector<Reward> rewards;
  std::vector<BilledPart> parts;  ///< Only with `BillInput::listsParts`.
};

/// Says so where the half-hours sold are missing, or were filled in.
void discloseSoldGaps(const Series& sold, Span days, Assumptions& assumptions);

/// An estimate's uncertainty costs up to four more bills, so a bill of totals has it only when it is asked for.
enum class Ranges : std::uint8_t { WithLines, Always };

/// Refuses an incomplete bill, for an answer that cannot do without the charge that it lacks.
void requireEveryPrice(const Bill& bill);

class SharedWork;

/// Errors point into a `bill` request, such as `/usage/kwh`.
Bill computeBill(const Plan& plan, const BillInput& input, const PriceBook& prices, Detail detail,
                 Ranges ranges = Ranges::WithLines);
Bill computeBill(const Plan& plan, const BillInput& input, SharedWork& shared, Detail detail,
                 Ranges ranges = Ranges::WithLines);

}  // namespace denkidai
