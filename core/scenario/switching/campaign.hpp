// What a plan's campaigns give a new customer. Totals, ranks and verdicts never count them; this stands beside those.
#pragma once

#include "scenario/switching/saving.hpp"

namespace denkidai {

struct CampaignYears {
  struct Cost {
    Yen total;
    std::optional<CostDifference> difference;  ///< From the customer's plan, where both plans' prices are known.
  };

  std::vector<const Campaign*> offers;
  Yen worth;  ///< The first twelve bills' discounts, and any cashback.
  std::int64_t points = 0;
  Cost firstYear;
  Cost followingYears;  ///< Without any campaign, and after the last known change of prices.
};

/// A plan with its year, as one calculator billed it.
struct PlanYear {
  const Plan& plan;
  const Year& year;
};

/// Empty unless the run is twelve months that look ahead, and a campaign is open on the day of applying.
/// `difference` is that of `offer` from `own`.
std::optional<CampaignYears> campaignYears(const PlanYear& offer, const std::optional<PlanYear>& own,
                                           const CostDifference& difference, YearCalculator& calculator);

/// What the campaign gives, and until when one must apply.
Text termsOf(const Campaign& campaign);

/// The plan's first day with prices, if `day` has none and that comes within a year of it.
std::optional<Date> laterStartOf(const Plan& plan, Date day);
void discloseLaterStart(const Plan& plan, Date start, Assumptions& assumptions);

}  // namespace denkidai
