// Fits one customer's contract and usage to any plan, and says what that took.
#pragma once

#include "rating/bill.hpp"
#include "rating/shared_work.hpp"
#include "scenario/usage/profile.hpp"

namespace denkidai {

/// The version that prices the end of the period, or else the latest. Refuses a plan without prices.
const PlanVersion& versionFor(const Plan& plan, const BillInput& input);

/// The contract with a size in the plan's own unit, where 10 A count as 1 kVA and as 1 kW. Empty when it fits as it is.
std::optional<Contract> fitContract(const BillInput& input, const PlanVersion& version, Assumptions& assumptions);

/// Whether the plan cannot be billed because the contract has no size in any unit.
bool needsSize(const PlanVersion& version, const BillInput& input);

bool hasBands(const PlanVersion& version);

/// Whether the plan cannot be billed on a bare total.
bool needsHalfHours(const PlanVersion& version, const BillInput& input);

/// For half-hours from a profile: a guessed peak is no ground for an excess charge or a higher contract power.
void holdDemandToContract(BillInput& input);

/// One period on one plan, to be billed at any usage.
class MonthPricer {
 public:
  MonthPricer(const Plan& plan, const BillInput& input, const std::optional<Profile>& profile, const PriceBook& prices);

  Bill bill(const Kwh& kwh, Detail detail, Ranges ranges = Ranges::WithLines);
  Yen total(std::int64_t kwh) { return bill({kwh}, Detail::Totals).total; }
  [[nodiscard]] const PlanVersion& version() const { return *version_; }
  /// The days over whose half-hours each bill spreads its kWh; 0 for a plan that takes totals.
  [[nodiscard]] int daysSpread() const { return profile_ != nullptr ? input_.period.days.days() : 0; }

 private:
  const Plan* plan_;
  const PlanVersion* version_;
  SharedWork shared_;
  const Profile* profile_ = nullptr;  ///< Set where the plan needs half-hours.
  BillInput input_;
  bool demandGiven_;
  Assumptions assumptions_;
};

}  // namespace denkidai
