// The one step of a bill that visits every day's bands. It stands apart so that it alone is compiled for speed.
#include "rating/measure/tally.hpp"

namespace denkidai {
namespace {

void addDay(const Ticks* marks, std::size_t season, bool off, const EnergyRule& rule, Tally& sums) {
  Ticks* bands = sums[season].data();
  if (rule.bands.empty()) {
    bands[0] += marks[kSlotsPerDay] - marks[0];
    return;
  }
  // The runs follow each other from midnight, so each starts at the mark that ended the last.
  Ticks start = marks[0];
  for (const BandRun run : rule.schedule[season][off ? 1 : 0]) {
    const Ticks end = marks[run.to];
    bands[run.band] += end - start;
    start = end;
  }
}

}  // namespace

Tally tally(const Series& series, Span days, const PlanVersion& version) {
  const EnergyRule& rule = *version.energy;
  Tally sums{};
  if (days.days() == 0) return sums;
  const Ticks* marks = series.marks(days.from);
  for (const Series::Day& day : std::span(&series.day(days.from), static_cast<std::size_t>(days.days()))) {
    addDay(marks, version.seasons.ofDay[day.facts.monthDay], rule.daysOff.contains(day.facts), rule, sums);
    marks += kSlotsPerDay;
  }
  return sums;
}

LikeDays sumLikeDays(const Series& series, Span days, const DayCalendar& calendar) {
  LikeDays summed;
  for (Date date = days.from; date <= days.to; ++date) {
    const DayFacts& facts = series.day(date).facts;
    const std::size_t season = calendar.seasonOfDay[facts.monthDay];
    const bool off = calendar.daysOff.contains(facts);
    auto like = summed.begin();
    while (like != summed.end() && (like->season != season || like->off != off)) ++like;
    if (like == summed.end()) like = summed.insert_after(summed.before_begin(), {season, off});
    const Ticks* marks = series.marks(date);
    for (std::size_t slot = 1; slot < like->marks.size(); ++slot) like->marks[slot] += marks[slot] - marks[0];
  }
  return summed;
}

Tally tally(const LikeDays& days, const EnergyRule& rule) {
  Tally sums{};
  for (const SummedDay& day : days) addDay(day.marks.data(), day.season, day.off, rule, sums);
  return sums;
}

}  // namespace denkidai
