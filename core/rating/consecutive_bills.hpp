// A run of bills, with demand carried from month to month.
#pragma once

#include "rating/bill.hpp"
#include "rating/shared_work.hpp"

namespace denkidai {

/// Twenty years of months.
inline constexpr std::size_t kMaxRunPeriods = 240;
inline constexpr int kMaxRunDays = kMaxSlots / kSlotsPerDay;

struct Run {
  /// In date order. A period's own `pastDemand` replaces what has been carried to it.
  std::vector<BillInput> periods;
  std::vector<Kw> pastDemand;  ///< Of the months before the first period, oldest first.
  // Where errors point: into the request's `periods`, its `usage.intervals`, or with neither its `estimate`.
  bool listed = false;
  bool sharedIntervals = false;

  [[nodiscard]] Span span() const { return {periods.front().period.days.from, periods.back().period.days.to}; }
  /// In all the periods, which need not be months and need not follow each other.
  [[nodiscard]] int days() const {
    int sum = 0;
    for (const BillInput& input : periods) sum += input.period.days.days();
    return sum;
  }
};

/// The whole reading periods inside `days`. A month without `readingDay` is read on its last day.
std::vector<Span> readingPeriods(Span days, int readingDay);

/// One bill for each period. A change of plan inside a period holds for those after it.
std::vector<Bill> computeRun(const Plan& plan, const Run& run, const PriceBook& prices, Detail detail);
std::vector<Bill> computeRun(const Plan& plan, const Run& run, SharedWork& shared, Detail detail,
                             Ranges ranges = Ranges::WithLines);

/// Refuses a period without usage, or with a gap in its half-hours, as the bill of any plan would.
void requireUsage(const Run& run);

Yen totalOf(std::span<const Bill> bills);

}  // namespace denkidai
