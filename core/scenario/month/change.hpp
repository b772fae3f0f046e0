// Why one bill differs from another.
#pragma once

#include "rating/bill.hpp"

namespace denkidai {

/// In the order of attribution, except that the causes from `Days` to `Levy` are found in one step. `Other` is
/// for what a customer paid beyond the computed bills.
enum class Cause : std::uint8_t { Usage, Contract, Days, Prices, Adjustment, Relief, Levy, Plan, Events, Other };
inline constexpr std::array<std::string_view, 10> kCauseNames{"usage",  "contract", "days", "prices", "adjustment",
                                                              "relief", "levy",     "plan", "events", "other"};
Text labelOf(Cause cause);

/// A bill with its lines, and what it was computed from.
struct BilledMonth {
  const Plan* plan;
  BillInput input;
  Bill bill;
};

struct BillChange {
  /// Whole yen, by `Cause`. They add up to the later total less the earlier one.
  std::array<Yen, kCauseNames.size()> amounts;
  Assumptions assumptions;

  Yen& of(Cause cause) { return amounts.at(static_cast<std::size_t>(cause)); }
  /// The largest cause in the direction of the change. Empty where the totals are equal.
  [[nodiscard]] std::optional<Cause> mainCause() const;
};

/// Turns `before` into `after` one input at a time, and bills each step. `sameEvents` says that both have equal events.
BillChange explainChange(const BilledMonth& before, const BilledMonth& after, bool sameEvents, const PriceBook& prices);

}  // namespace denkidai
