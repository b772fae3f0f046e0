// What the bills of one request have in common, so that a year or a ranking computes it once.
#pragma once

#include <map>

#include "rating/measure/tally.hpp"
#include "rating/prices/adjustment.hpp"

namespace denkidai {

/// Each result is kept under all that it was computed from, so a kept one always equals a fresh one.
class SharedWork {
 public:
  /// The prices and the plans must stay as they are while this lives.
  explicit SharedWork(const PriceBook& prices) : prices_(&prices) {}
  [[nodiscard]] const PriceBook& prices() const { return *prices_; }

  /// As `computeAdjustment`. The result is valid until the next call.
  const FoundAdjustment& adjustment(const PlanVersion& version, Area area, Month month, const PriceOverrides& overrides,
                                    Detail detail);

  /// The place for how far a charge's last price may have moved after so many months. It is empty at first.
  std::optional<Rational>& swing(const FurtherCharge::Dated& last, int months);

  /// The lines of all bills so far, shown or not, as a measure of the work done.
  [[nodiscard]] std::int64_t linesComputed() const { return linesComputed_; }
  void countLines(int lines) { linesComputed_ += lines; }

  /// From now on, sums of this series over these days are kept. That pays when several plans are billed on them.
  void keepSums(const std::shared_ptr<const Series>& series, Span days);
  Tally bandSums(const Series& series, Span days, const PlanVersion& version);
  Kw maxDemand(const Series& series, Span days);

 private:
  struct KeptAdjustment {
    PriceOverrides overrides;
    FoundAdjustment found;
  };
  struct AdjustmentsByMonth {
    AdjustmentRules rules;
    std::multimap<Month, KeptAdjustment> months;
  };
  struct KeptSwing {
    const FurtherCharge::Dated* last;
    int months;
    std::optional<Rational> swing;
  };
  struct KeptSums {
    std::shared_ptr<const Series> series;                      ///< Keeps the address in the key from being used again.
    std::vector<std::pair<std::size_t, LikeDays>> byCalendar;  ///< By position in `calendars_`.
    std::optional<Kw> maxDemand;
  };

  AdjustmentsByMonth& adjustmentsOf(const PlanVersion& version, Area area);
  /// Empty for a new calendar once there is no room for more.
  std::optional<std::size_t> calendarOf(const PlanVersion& version);

  const PriceBook* prices_;
  std::vector<AdjustmentsByMonth> adjustments_;
  std::vector<DayCalendar> calendars_;
  std::map<std::tuple<const Series*, Date, Date>, KeptSums> sums_;
  std::vector<KeptSwing> swings_;
  std::int64_t linesComputed_ = 0;
  // Consecutive bills are mostly of one version, whose position is therefore remembered.
  std::pair<const PlanVersion*, std::size_t> lastRules_{};
  std::pair<const PlanVersion*, std::optional<std::size_t>> lastCalendar_{};
};

}  // namespace denkidai
