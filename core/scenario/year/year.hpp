// A customer's run of periods, billed on any number of plans.
#pragma once

#include "scenario/solar/feed_in.hpp"
#include "scenario/solar/home.hpp"
#include "scenario/usage/fit.hpp"

namespace denkidai {

using Groups = decltype(Bill::groups);

/// A plan's adjustment unit, as the customer read it from a bill or a notice.
struct GivenUnit {
  const Plan* plan = nullptr;
  std::optional<Month> month;
  YenPerKwh unit;
  std::optional<Yen> firstBlock;
};

struct Scenario {
  Run run;
  const Plan* own = nullptr;  ///< The customer's plan: band totals are by its hours.
  std::optional<Profile> profile;
  std::optional<Span> known;    ///< Set when every other period's usage is estimated from these days'.
  std::vector<Span> alsoKnown;  ///< Periods that the customer gave as well.
  std::optional<Area> area;
  std::optional<Sun> sunshine;  ///< Of 1 kW in the area, where energy sold is known only as totals.
  std::optional<FeedIn> feedIn;
  WhatIf whatIf;
  std::vector<GivenUnit> units;
  Assumptions assumptions;

  /// The plan's among `units`. One without a month is for that of `asOf`, or else for the bill of `last`.
  [[nodiscard]] std::optional<PrintedUnit> printedFor(const Plan& plan, const BillInput& last) const;
};

/// What a year's panels gave and sold. Each is empty where it is not known.
struct SolarTotals {
  std::optional<Kwh> generated;
  std::optional<Kwh> selfUse;
  std::optional<Kwh> soldKwh;
  std::optional<Yen> paid;
};

struct Year {
  std::vector<Bill> bills;
  Yen total;
  std::optional<Range> range;  ///< Where a profile was leant on, or a price is in doubt.
  Margin margin;               ///< The prices' part in it.
  /// How far `net()` moves at each corner of the profile.
  std::array<std::int64_t, 4> corners{};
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

/// Whether a charge was left out for want of its price, so that the bills are too low.
inline bool lacksCharge(const Year& year) { return year.assumptions.has(AssumptionCode::ChargePriceUnknown); }

/// To the nearest yen.
inline Yen monthlyAverage(const Yen& total, std::size_t months) { return (total / months).rounded(); }

/// Prepares the usage once for each form in which a plan takes it, however many plans are billed.
class YearCalculator {
 public:
  /// Keeps references to both.
  YearCalculator(const Scenario& scenario, const PriceBook& prices) : scenario_(&scenario), prices_(&prices) {}

  /// From now on, plans also share their prices and band sums. It pays from a few plans on.
  void shareWork() { shares_ = true; }
  /// Without `ranges`, the year has only the range that its prices cause, and costs a fraction.
  Year year(const Plan& plan, Detail detail, bool ranges = true);
  /// The periods as the plan is billed on them; valid until the next call.
  const Run& runFor(const Plan& plan, Assumptions& assumptions) { return fitted(plan, {}, assumptions); }
  [[nodiscard]] const Scenario& scenario() const { return *scenario_; }
  [[nodiscard]] const PriceBook& prices() const { return *prices_; }
  /// With equipment: the half-hours behind the latest `runFor`.
  std::optional<Home>& home() { return home_; }
  /// The two halves of `runFor` for a scenario with equipment, so that the price of energy sold can change in between.
  Run runWithoutEquipment(const Plan& plan) {
    Assumptions unused(Detail::Totals);
    return beforeEquipment(plan, {}, true, unused);
  }
  Home equip(const Plan& plan, const Run& run) {
    return {run, scenario_->whatIf.equipment, scenario_->sunshine, plan, *prices_, homeCache_};
  }

 private:
  enum class Form : std::uint8_t { AsGiven, BandsSummed, HalfHours };
  /// A corner of the range: each is −1, 0 or 1.
  struct Variant {
    int usage = 0;
    int late = 0;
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
    SharedWork shared;
  };

  /// Null for a run that was made for one plan.
  SharedWork* sharedFor(const Run& run);
  [[nodiscard]] Form formFor(const Plan& plan, const PlanVersion& version, bool equipped) const;
  [[nodiscard]] Prepared prepare(Key key, const BillingRule& billing) const;
  const Run& fitted(const Plan& plan, Variant variant, Assumptions& assumptions);
  const Run& beforeEquipment(const Plan& plan, Variant variant, bool equipped, Assumptions& assumptions);

  const Scenario* scenario_;
  const PriceBook* prices_;
  std::forward_list<Prepared> prepared_;
  bool shares_ = false;
  SharedWork shared_;  ///< Of the scenario's own run.
  Run scratch_;
  HomeCache homeCache_;
  std::optional<Home> home_;
};

}  // namespace denkidai
