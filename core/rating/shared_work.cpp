#include "rating/shared_work.hpp"

#include <algorithm>

#include "rating/prices/adjustment_unit.hpp"

namespace denkidai {
namespace {

/// Of each kind of result. The limit keeps the search short in a ranking of thousands of unlike plans.
constexpr std::size_t kMaxKinds = 24;

}  // namespace

SharedWork::AdjustmentsByMonth& SharedWork::adjustmentsOf(const PlanVersion& version, Area area) {
  auto& [lastVersion, index] = lastRules_;
  if (lastVersion == &version && adjustments_[index].rules.area == area) return adjustments_[index];
  AdjustmentRules rules(version, area, *prices_);
  lastVersion = &version;
  for (index = 0; index < adjustments_.size(); ++index) {
    if (adjustments_[index].rules == rules) return adjustments_[index];
  }
  if (adjustments_.size() == kMaxKinds) adjustments_.pop_back();
  index = adjustments_.size();
  return adjustments_.emplace_back(AdjustmentsByMonth{std::move(rules), {}});
}

const FoundAdjustment& SharedWork::adjustment(const PlanVersion& version, Area area, Month month,
                                              const PriceOverrides& overrides, Detail detail) {
  AdjustmentsByMonth& kept = adjustmentsOf(version, area);
  for (auto [entry, end] = kept.months.equal_range(month); entry != end; ++entry) {
    const FoundAdjustment& found = entry->second.found;
    if (found.notes.detail() >= detail && entry->second.overrides == overrides) return found;
  }
  FoundAdjustment found = computeAdjustment(kept.rules, month, {overrides, *prices_, detail});
  return kept.months.emplace(month, KeptAdjustment{overrides, std::move(found)})->second.found;
}

std::optional<Rational>& SharedWork::swing(const FurtherCharge::Dated& last, int months) {
  for (KeptSwing& kept : swings_) {
    if (kept.last == &last && kept.months == months) return kept.swing;
  }
  if (swings_.size() == kMaxKinds) swings_.clear();
  return swings_.emplace_back(KeptSwing{&last, months, {}}).swing;
}

std::optional<std::size_t> SharedWork::calendarOf(const PlanVersion& version) {
  auto& [lastVersion, index] = lastCalendar_;
  if (lastVersion == &version) return index;
  lastVersion = &version;
  const DayCalendar calendar(version);
  index = static_cast<std::size_t>(std::find(calendars_.begin(), calendars_.end(), calendar) - calendars_.begin());
  if (index == kMaxKinds) index.reset();
  if (index == calendars_.size()) calendars_.push_back(calendar);
  return index;
}

void SharedWork::keepSums(const std::shared_ptr<const Series>& series, Span days) {
  sums_.try_emplace({series.get(), days.from, days.to}, KeptSums{series, {}, {}});
}

Tally SharedWork::bandSums(const Series& series, Span days, const PlanVersion& version) {
  const auto kept = sums_.find({&series, days.from, days.to});
  const std::optional<std::size_t> calendar = kept != sums_.end() ? calendarOf(version) : std::nullopt;
  if (!calendar) return tally(series, days, version);
  auto& known = kept->second.byCalendar;
  auto found = std::find_if(known.begin(), known.end(), [&](const auto& sums) { return sums.first == *calendar; });
  if (found == known.end()) found = known.emplace(found, *calendar, sumLikeDays(series, days, calendars_[*calendar]));
  return tally(found->second, *version.energy);
}

Kw SharedWork::maxDemand(const Series& series, Span days) {
  const auto kept = sums_.find({&series, days.from, days.to});
  if (kept == sums_.end()) return series.maxDemand(days);
  if (!kept->second.maxDemand) kept->second.maxDemand = series.maxDemand(days);
  return *kept->second.maxDemand;
}

}  // namespace denkidai
