// What is known of a bill while it is being worked out, and the steps that fill it in.
#pragma once

#include "rating/ledger.hpp"
#include "rating/shared_work.hpp"

namespace denkidai {

/// One supply's basic charge in a part: for a whole month, and as billed.
struct BasicCharge {
  Yen monthly;
  Yen billed;
};

/// Days of the period with one version of one plan and one contract.
struct Part {
  Span span;
  const Plan* plan = nullptr;
  const PlanVersion* version = nullptr;
  const Contract* contract = nullptr;
  const Change* change = nullptr;  ///< The last one in force.
  int suspendedDays = 0;

  int voltage = 0;
  SizeUnit unit = SizeUnit::None;
  Rational size;
  bool followsDemand = false;
  Rational meterScale = 1;  ///< The correction for metering at another voltage.
  int powerFactor = 0;
  BasicCharge main;
  Yen whileSuspended;  ///< Of `main.billed`.
  BasicCharge reserve;
  Yen reserveSource;  ///< Of `reserve.monthly`; the rest is the line's.
  BasicCharge standby;

  /// Refuses a field of the contract in force, such as `amperes`.
  [[noreturn]] void refuse(std::string_view field, std::string_view ja, std::string_view en,
                           std::initializer_list<Argument> arguments = {}) const;
  /// The price for this voltage and `sizeForPrice`.
  [[nodiscard]] const Rational& price(const PriceTable& table, const Rational& sizeForPrice,
                                      std::size_t season = 0) const;
};

/// What the steps find out on the way, and the bill does not show.
struct Findings {
  int divisor = 1;          ///< A part bears its days ÷ this of a month's charges.
  bool corrects = false;    ///< Whether any part is metered at another voltage.
  Rational meterScale = 1;  ///< What corrects the period's kWh as a whole, and `series()`.
  /// The kWh before correction. Set where the parts' corrections differ and there are no half-hours.
  std::optional<Kwh> readKwh;
  /// The corrected half-hours. Set where the parts' corrections differ.
  std::shared_ptr<const Series> correctedSeries;
  Kwh exactKwh;  ///< `bill.kwh` before it was rounded.
  Kwh reserveKwh;
  bool noUse = false;
  std::optional<Kw> standbyDemand;
  std::vector<Part> parts;
};

struct Worksheet : Findings {
  const BillInput& input;
  std::span<const Kw> pastDemand;  ///< In place of the input's own.
  const PriceBook& prices;
  Bill& bill;
  Ledger ledger;
  SharedWork& shared;
  PriceCase priceCase;
  // Whether any price that was taken has bounds of each kind.
  bool commonPricesUncertain = false;
  bool ownPricesUncertain = false;

  [[nodiscard]] const PlanVersion& latest() const { return *parts.back().version; }
  [[nodiscard]] PriceLookup lookup() const { return {input.prices, prices, bill.assumptions.detail()}; }
  /// Puts a price's notes on the bill, and returns how far the price lies from its value in this case.
  template <class Value, class Offset>
  Offset offsetOf(const Found<Value, Offset>& found) {
    if (priceCase == PriceCase::Expected) bill.assumptions.merge(found.notes);
    commonPricesUncertain |= found.uncertainty.common.has_value();
    ownPricesUncertain |= found.uncertainty.own.has_value();
    return found.uncertainty.offsetIn(priceCase);
  }
  /// The same, but it returns the price.
  template <class Value>
  Value take(const Found<Value>& found) {
    return found.value + offsetOf(found);
  }
  [[nodiscard]] const Part& partOn(Date day) const;
  [[nodiscard]] const Series* series() const {
    return (correctedSeries ? correctedSeries : input.usage.intervals).get();
  }
  /// Says that a field of the request, named by `ja` and `en`, changes nothing here.
  void noteUnused(const char* ja, const char* en);
  [[nodiscard]] Rational uplifted(const Rational& price) const {
    return input.prices.uplift ? price * *input.prices.uplift : price;
  }
  [[nodiscard]] Rational monthsIn(int days) const { return days == divisor ? Rational(1) : Rational(days, divisor); }
};

/// `computeBill` into a new bill, with other earlier demand. It spares a run the copies of its inputs and its bills.
void fillBill(const Plan& plan, const BillInput& input, std::span<const Kw> pastDemand, SharedWork& shared,
              Detail detail, Ranges ranges, Bill& bill);

/// Refuses an input without usage, or with a gap in its half-hours.
void requireMeteredUsage(const BillInput& input);

// The steps. bill.cpp puts them in order.
void splitPeriod(const Plan& plan, Worksheet& sheet);
void measureUsage(Worksheet& sheet);
void settleContract(Worksheet& sheet);
void correctEachPart(Worksheet& sheet);
void settlePowerFactor(Worksheet& sheet);
void listParts(Worksheet& sheet);
void chargeBasic(Worksheet& sheet);
void chargeEnergy(Worksheet& sheet);
void chargeAdjustments(Worksheet& sheet);
void chargeMinimum(Worksheet& sheet);
void chargeSupplements(Worksheet& sheet);
void discountOutages(Worksheet& sheet);
void applyDiscounts(Worksheet& sheet);
void chargeFurther(Worksheet& sheet);
void stopAtZero(Worksheet& sheet);
void chargeLevy(Worksheet& sheet);
void chargeExcess(Worksheet& sheet);
void chargeFees(Worksheet& sheet);
void grantRewards(Worksheet& sheet);
void payForExport(Worksheet& sheet);

}  // namespace denkidai
