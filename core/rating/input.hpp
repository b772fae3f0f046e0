// Everything that one bill is worked out from, apart from the plan and the shared prices.
#pragma once

#include "tariff/plan.hpp"
#include "usage/usage.hpp"

namespace denkidai {

inline constexpr int kMaxPeriodDays = 366;

struct Period {
  Span days;
  std::optional<Span> cycle;  ///< The whole reading period, when supply starts or ends inside it.
  std::optional<Month> billingMonth;
};

struct ReserveContract {
  bool separateSource = false;  ///< 予備電源 rather than 予備線.
  std::optional<Kw> kw;
  std::optional<int> voltage;
};

struct EquipmentItem {
  std::string kind;
  Rational watts;
  int count = 1;
};

/// A plan takes the size that it is priced by and passes over the others, so that one contract can be tried on many.
struct Contract {
  std::optional<Rational> amperes;
  std::optional<Rational> kva;
  std::optional<Kw> kw;
  std::optional<int> voltage;
  std::vector<std::string> options;
  std::vector<ReserveContract> reserve;
  std::optional<Kw> standby;
  Rational levyExemption;
  bool meteredAtOtherVoltage = false;
  std::vector<EquipmentItem> equipment;
  std::optional<YenPerKwh> exportPrice;
};

enum class TransformerChange : std::uint8_t { None, Added, Removed };

struct Change {
  Date date;
  std::size_t index = 0;       ///< Its place in the request, for errors.
  const Plan* plan = nullptr;  ///< Null keeps the plan.
  Contract contract;           ///< The whole contract from that date.
  bool setsKw = false;
  std::optional<Rational> powerFactor;
  bool powerFactorByAgreement = false;  ///< Then it holds for the whole period.
  TransformerChange transformers = TransformerChange::None;
  std::optional<Kw> maxDemandBefore;  ///< Since the period's start or the previous change.
  std::optional<Kw> maxDemandAfter;
  std::optional<Kwh> kwhBefore;  ///< Read from the meter on that date, counted from the period's start.
};

struct Curtailment {
  Date date;
  std::optional<int> start;  ///< The minute of that day.
  Rational minutes;
  std::optional<Kw> demand;
  std::optional<Kwh> kwh;
  std::optional<Kwh> usualKwh;
  bool plannedNotice = false;
  bool onMain = true;
  bool onReserve = true;
};

struct Disaster {
  Date date;
  std::optional<Date> declaredOn;  ///< When relief was declared for the area; the disaster's day by default.
  std::optional<Date> appliedOn;   ///< When the customer asked for the measures.
};

struct Events {
  std::vector<Change> changes;  ///< In date order.
  std::vector<Span> suspensions;
  std::vector<Curtailment> curtailments;
  std::optional<Yen> curtailmentDiscount;  ///< Damages that the supplier passes on.
  std::optional<Disaster> disaster;
  int disasterDays = 0;
  std::optional<Kw> unusableKw;  ///< Equipment that a disaster has put out of use.
};

/// A further charge as a bill prints it: its unit price, or the amount of its line.
struct PrintedCharge {
  std::string id;
  Rational figure;
  bool isAmount = false;
  friend bool operator==(const PrintedCharge&, const PrintedCharge&) = default;
};

/// A plan's net unit price in one month, relief included. See `computeAdjustment` for what it does to other months.
struct PrintedUnit {
  Month month;
  YenPerKwh unit;
  std::optional<Yen> firstBlock;
  friend bool operator==(const PrintedUnit&, const PrintedUnit&) = default;
};

struct PriceOverrides {
  std::optional<Rational> crude;
  std::optional<Rational> lng;
  std::optional<Rational> coal;
  std::optional<Rational> fuelFactor;  ///< Scales each fuel price.
  std::optional<YenPerKwh> marketAverage;
  std::optional<Rational> marketFactor;  ///< Scales the market average and spot prices.
  std::optional<YenPerKwh> relief;
  std::optional<YenPerKwh> levy;
  std::optional<YenPerKwh> adjustmentUnit;
  std::optional<Yen> adjustmentFirstBlock;
  std::optional<PrintedUnit> printed;
  std::vector<PrintedCharge> charges;
  /// Bills any period at the tariff of this day and the adjustments and levy of its month, without relief.
  std::optional<Date> asOf;
  bool takesKnownChanges = false;  ///< With `asOf`: days after it take the tariff's later prices.
  /// Multiplies basic and energy prices, as when a contract is billed again as temporary supply.
  std::optional<Rational> uplift;
  bool withoutFuelCap = false;  ///< To show what a cap saves.
  bool strict = false;
  friend bool operator==(const PriceOverrides&, const PriceOverrides&) = default;
};

struct BillInput {
  Period period;
  Contract contract;
  Usage usage;
  Events events;
  PriceOverrides prices;
  bool listsParts = false;        ///< Fills `Bill::parts`.
  bool partOfUsedPeriod = false;  ///< These days are cut from a period with use, so 0 kWh is not "no use".
};

}  // namespace denkidai
