// A customer's run of periods, billed on any number of plans.
#pragma once

#include <forward_list>
#include <tuple>

#include "scenario/solar/home.hpp"
#include "scenario/usage/fit.hpp"
#include "scenario/usage/scenario.hpp"
#include "scenario/year/outlook.hpp"

namespace denkidai {

using Groups = decltype(Bill::groups);

/// What a year's panels gave and sold. Each is empty where it is not known.
struct SolarTotals {
  std::optional<Kwh> generated;
  std::optional<Kwh> selfUse;
  std::optional<Kwh> soldKwh;
  std::optional<Yen> paid;
};

/// A year at one end of the range of its usage: lower or higher, and earlier or later in the day.
struct UsageCase {
  Yen netMove;
  Rational kwhFactor = 1;
};

struct Year {
  std::vector<Bill> bills;
  std::int64_t months = 0;
  Yen total;
  std::optional<Range> range;         ///< Where a profile was used, or a price is uncertain.
  Uncertainty<Yen> uncertainty;       ///< The prices' part in it.
  std::vector<UsageCase> usageCases;  ///< The usage's part, in the same order for every plan. Empty for known usage.
  PriceOutlook outlook;               ///< For a run that does not look ahead, it only repeats `pricesCurrent`.
  bool incomplete = false;            ///< A charge is left out for want of its price, so the bills are too low.
  bool adjustmentAssumed = false;
  std::optional<std::int64_t> rewardPoints;
  SolarTotals solar;
  std::optional<Range> netRange;
  std::optional<Range> weather;  ///< How far a poor or a good year for new panels moves `net()`.
  bool pricesCurrent = true;
  Assumptions assumptions;

  /// What is paid in the end: the bills, less the energy sold.
  [[nodiscard]] Yen net() const { return solar.paid ? total - *solar.paid : total; }
  [[nodiscard]] Groups groups() const;
  [[nodiscard]] Kwh kwh() const;
};

/// To the nearest yen.
inline Yen monthlyAverage(const Yen& total, std::int64_t months) { return (total / months).rounded(); }

/// Prepares the usage once for each form in which a plan takes it, however many plans are billed.
class YearCalculator {
 public:
  /// Keeps references to both.
  YearCalculator(const Scenario& scenario, const PriceBook& prices)
      : scenario_(&scenario), prices_(&prices), shared_(prices) {}

  /// From now on, plans also share their sums of half-hours. That pays from a few plans on.
  void shareSums();
  /// Without `ranges`, the year has only the range that its prices cause, and costs a fraction.
  Year year(const Plan& plan, Detail detail, bool ranges = true);
  /// The run's net cost at the prices of another day. Empty if that day lacks a price.
  std::optional<Yen> netAsOf(const Plan& plan, Date day);
  /// The total with every fuel price half as high again. Empty where the plan's unit price would not follow.
  std::optional<Yen> totalIfFuelRises(const Plan& plan);
  /// The periods as the plan is billed on them; valid until the next call.
  const Run& runFor(const Plan& plan, Assumptions& assumptions) { return fitted(plan, {}, assumptions); }
  [[nodiscard]] const Scenario& scenario() const { return *scenario_; }
  [[nodiscard]] const PriceBook& prices() const { return *prices_; }
  [[nodiscard]] std::int64_t linesComputed() const { return shared_.linesComputed(); }
  void requireRoomForBattery() const { homeCache_.requireRoom(); }
  /// For a scenario with equipment that the plan can be billed on: the half-hours behind `runFor`.
  const Home& homeOn(const Plan& plan) {
    Assumptions unused(Detail::Totals);
    runFor(plan, unused);
    return home_.value();
  }
  /// The two halves of `runFor` for a scenario with equipment, so that the price of energy sold can change in between.
  Run runWithoutEquipment(const Plan& plan) {
    Assumptions unused(Detail::Totals);
    return beforeEquipment(plan, {}, true, unused);
  }
  Home equip(const Plan& plan, const Run& run) {
    return {run, scenario_->whatIf.equipment, scenario_->sunshine, plan, shared_, homeCache_};
  }

 private:
  enum class Form : std::uint8_t { AsGiven, BandsSummed, HalfHours };
  /// A corner of the range: each is −1, 0 or 1.
  struct Variant {
    int usage = 0;
    int late = 0;
    friend bool operator==(const Variant&, const Variant&) = default;
  };
  struct Key {
    Form form;
    int usage;
    int late;
    bool byMonthOfUse;
    friend bool operator==(const Key&, const Key&) = default;
  };
  struct Prepared {
    Key key;
    Run run;
    Assumptions assumptions;
  };

  Year billYear(const Plan& plan, Detail detail, bool ranges);
  void tryUsageCases(const Plan& plan, bool byHour, Year& year);
  void keepSums(const Run& run);
  [[nodiscard]] Form formFor(const Plan& plan, const PlanVersion& version, bool equipped) const;
  [[nodiscard]] Prepared prepare(Key key, const BillingRule& billing) const;
  const Run& fitted(const Plan& plan, Variant variant, Assumptions& assumptions);
  const Run& beforeEquipment(const Plan& plan, Variant variant, bool equipped, Assumptions& assumptions);

  const Scenario* scenario_;
  const PriceBook* prices_;
  std::forward_list<Prepared> prepared_;
  SharedWork shared_;
  bool sharesSums_ = false;
  const Plan* heldPlan_ = nullptr;  ///< Its later prices cannot be used, so its first ones hold for the coming year.
  Run scratch_;
  HomeCache homeCache_;
  std::optional<Home> home_;
  std::tuple<const Plan*, Variant, const Plan*> homeOf_;  ///< The plan, the variant and `heldPlan_` behind `home_`.
};

}  // namespace denkidai
