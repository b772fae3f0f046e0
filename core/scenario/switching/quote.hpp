// A plan's price for a sign-up flow: one month at the prices of one day, and the twelve months from that day.
#pragma once

#include "scenario/switching/verdict.hpp"

namespace denkidai {

struct QuotedPlan {
  const Plan* plan = nullptr;
  Bill month;
  Year year;
  bool plausible = true;
  std::optional<Date> startsOn;  ///< Where that is after the day of the quote.
  std::optional<CampaignYears> campaign;

  [[nodiscard]] const PlanVersion& version() const { return *year.outlook.first; }
  [[nodiscard]] Date knownUntil() const { return std::min(plan->pricesKnownUntil(), version().span.to); }
};

/// `month` holds the known month's period and contract, and the quote's day as `prices.asOf`.
QuotedPlan quotePlan(const Plan& plan, const BillInput& month, const Kwh& kwh, YearCalculator& calculator,
                     Assumptions& assumptions);

/// `present` is null where the customer's plan is not known.
std::optional<CampaignYears> campaignOf(const QuotedPlan& offer, const QuotedPlan* present, YearCalculator& calculator);

/// The differences between two quoted plans that may be stated.
struct QuotedSaving {
  std::optional<Yen> monthly;
  std::optional<Yen> yearly;
  bool monthlySure = false;  ///< Beside a sure year, the month's difference is stated even where it is not.
};

/// Says under `assumptions` why a difference is not stated.
QuotedSaving savingOf(const QuotedPlan& offer, const QuotedPlan& present, Assumptions& assumptions);

}  // namespace denkidai
