// Ranks plans for one customer, and says why any is left out.
#pragma once

#include <map>

#include "scenario/switching/campaign.hpp"

namespace denkidai {

struct Candidates {
  std::vector<const Plan*> plans;  ///< Each once; the scenario's own plan is among them.
  bool wholeArea = false;          ///< Then only those that the customer is eligible for are ranked.
  std::optional<Use> use;
  bool excludeOutdated = false;
  bool ranksExamples = false;
};

/// Why the customer cannot take a ranked plan as things stand.
enum class Barrier : std::uint8_t { None, Closed, Option, Condition, Area, Eligibility };
inline constexpr std::array<std::string_view, 6> kBarrierNames{"",          "closed", "option",
                                                               "condition", "area",   "eligibility"};

struct Ranked {
  const Plan* plan = nullptr;
  const PlanVersion* version = nullptr;  ///< That of the last bill.
  YearCalculator* calculator = nullptr;
  bool lacksOption = false;  ///< The plan needs an option that the contract has not.
  Barrier barrier = Barrier::None;
  Year year;                  ///< At `Detail::Totals`, and without its bills unless it has a campaign.
  Groups groups;              ///< Only where the scenario has a plan of its own to take differences from.
  CostDifference difference;  ///< From `Comparison::baseline`, or from `laterBase`.
  /// For a plan that starts later: the customer's plan over the same twelve months.
  std::optional<Year> laterBase;
  std::optional<CampaignYears> campaign;

  /// Whether it may be called the best plan.
  [[nodiscard]] bool open() const { return barrier == Barrier::None && year.outlook.holdsForMonth && !year.incomplete; }
  /// Of `difference`, which is `Unsure` unless both sides' prices are known for the whole run.
  [[nodiscard]] CostDifference::Direction directionFrom(const Year& baseline) const {
    const bool known = year.outlook.holdsForYear && baseline.outlook.holdsForYear && !baseline.incomplete;
    return known ? difference.direction() : CostDifference::Direction::Unsure;
  }
};

/// An input without which a plan cannot be billed.
enum class MissingInput : std::uint8_t { ContractSize, Voltage, TimeOfDay };
inline constexpr std::array<std::string_view, 3> kMissingInputNames{"contract-size", "voltage", "time-of-day"};

struct Excluded {
  const Plan* plan = nullptr;
  std::string_view reason;
  Text message;
  std::optional<MissingInput> needs;  ///< Set for a plan that could be the best once that is given.
};

struct Comparison {
  std::multimap<std::int64_t, Ranked> ranking;  ///< By net cost; equal ones keep the candidates' order.
  const Ranked* own = nullptr;
  std::optional<Year> paid;  ///< In place of `own`: the yen that were paid.
  std::vector<Excluded> excluded;

  /// What the plans are compared with; null if there is nothing.
  [[nodiscard]] const Year* baseline() const { return own != nullptr ? &own->year : (paid ? &*paid : nullptr); }
};

[[noreturn]] void refuseMorePlansThan(std::int64_t most, const Candidates& candidates);

/// Plans take the calculator for their area, or else the first: that of the customer's own area.
/// A plan that starts later takes the one whose scenario starts on that day, if there is one.
/// A plan that cannot be billed is excluded. A fault that would stop every plan is thrown.
Comparison comparePlans(std::span<YearCalculator> calculators, const Candidates& candidates, Detail detail,
                        Assumptions& assumptions);

}  // namespace denkidai
