// One customer over a run of periods, with all that is to be tried on it.
#pragma once

#include "scenario/solar/feed_in.hpp"
#include "scenario/usage/spread.hpp"
#include "scenario/usage/what_if.hpp"

namespace denkidai {

/// A plan's adjustment unit price, as the customer read it from a bill or a notice.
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
  /// Of an estimated year: what each period's usage is multiplied by at the two ends of its range.
  std::vector<Bounds<Rational>> usageFactors;
  std::optional<NextBill> nextBill;
  std::optional<Yen> paid;  ///< What the customer paid for the whole run, on a plan that is not known.
  std::optional<Area> area;
  /// For a plan that starts later: the request's date. The year then runs from `startsOn`.
  std::optional<Date> appliedOn;
  std::optional<Date> startsOn;
  std::optional<Sun> sunshine;  ///< Of 1 kW in the area, where energy sold is known only as totals.
  std::optional<FeedIn> feedIn;
  WhatIf whatIf;
  std::vector<GivenUnit> units;
  Assumptions assumptions;

  /// The plan's among `units`. One without a month is for that of `asOf`, or else for the bill of `last`.
  [[nodiscard]] std::optional<PrintedUnit> printedFor(const Plan& plan, const BillInput& last) const;
  /// The day whose prices the run takes, when it looks ahead.
  [[nodiscard]] const std::optional<Date>& asOf() const { return run.periods.back().prices.asOf; }
  /// Whether the run is the twelve months from that day, with the known changes of prices in them.
  [[nodiscard]] bool isComingYear() const { return run.periods.back().prices.takesKnownChanges; }
};

}  // namespace denkidai
