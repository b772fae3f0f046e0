// A meter's running readings.
#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

/// 60 kW. A net reading that falls faster is of another meter.
constexpr Micro kMaxSoldPerMinute = kOne;

/// How many rises on each side show what is usual.
constexpr std::size_t kNeighbours = 48;

struct Usual {
  Micro most = 0;  ///< The largest of the neighbours' rises, over as long a time.
  int count = 0;
};

Usual usualRise(std::span<const Entry> readings, std::size_t index) {
  Usual usual;
  const std::size_t end = std::min(readings.size(), index + kNeighbours + 1);
  for (std::size_t i = index > kNeighbours ? index - kNeighbours : 1; i < end; ++i) {
    const bool afterFall = i > 1 && readings[i - 1].value < readings[i - 2].value;
    const Micro rise = readings[i].value - readings[i - 1].value;
    const bool repeat = readings[i].start == readings[i - 1].start;
    if (i == index || repeat || rise < 0 || (afterFall && readings[i].value >= readings[i - 2].value)) continue;
    usual.most = std::max(usual.most, rise / (readings[i].start - readings[i - 1].start));
    ++usual.count;
  }
  const int minutes = std::max(readings[index].start - readings[index - 1].start, 1);
  usual.most = std::min(usual.most, kVast / 64 / minutes) * minutes;
  return usual;
}

/// The rise up to a reading, or `kNoValue` where it is not plausible beside its neighbours, as when a meter is
/// replaced.
Micro riseTo(const Job& job, std::span<const Entry> readings, std::size_t index, int step) {
  const Micro before = readings[index - 1].value;
  const Micro after = readings[index].value;
  if (after >= before) {
    if (after - before <= 50 * kOne) return after - before;
    const Usual usual = usualRise(readings, index);
    return usual.count >= 4 && usual.most > 0 && after - before > 50 * usual.most ? kNoValue : after - before;
  }
  const Usual usual = usualRise(readings, index);
  const Micro rise = riseOverWrap(before, after, step <= 60 && usual.count < 4);
  const bool stray = index + 1 < readings.size() && readings[index + 1].value >= before;
  if (rise == kNoValue || stray || (usual.count > 0 && rise > (step <= 60 ? 3 : 2) * usual.most + kOne))
    return kNoValue;
  job.assume(CounterWrapped, readings[index].file, readings[index].line);
  return rise;
}

enum class Restart : std::uint8_t { Never, Daily, Monthly };

int periodStart(int minute, Restart restart) {
  const Date date{minute / kMinutesPerDay};
  return (restart == Restart::Daily ? date : date.month().first()).serial * kMinutesPerDay;
}

/// Whether the first reading opens its day or month, and is no more than one step uses.
bool opensPeriod(std::span<const Entry> readings, Restart restart) {
  if (readings.size() <= 8) return false;
  const int step = readings[1].start - readings[0].start;
  const int into = readings[0].start - periodStart(readings[0].start, restart);
  const bool opens = restart == Restart::Daily ? into == step : into == 0 && step == kMinutesPerDay;
  return opens && readings[0].value > 0 && readings[0].value <= usualRise(readings, 1).most * 3 / 2;
}

/// Whether the readings start again from 0 each day, or each month. `named` settles it where they span only one.
bool restarts(std::span<const Entry> readings, Restart restart, bool named) {
  int turns = 0;
  int fallsAtTurn = 0;
  int otherFalls = 0;
  Micro risen = 0;
  for (std::size_t i = 1; i < readings.size(); ++i) {
    const Entry& before = readings[i - 1];
    const Entry& after = readings[i];
    const bool turn = periodStart(after.start - kJitter - 1, restart) > before.start - kJitter - 1;
    turns += static_cast<int>(turn && i > 1 && before.value > 0);
    const bool atTurn = periodStart(after.start + kJitter, restart) >= before.start - kJitter;
    if (after.value < before.value) ++(atTurn ? fallsAtTurn : otherFalls);
    risen = std::min(kVast, risen + std::max(after.value - before.value, Micro{0}));
  }
  if (fallsAtTurn == 0) return turns == 0 && (named || opensPeriod(readings, restart));
  return fallsAtTurn * 4 >= turns * 3 && fallsAtTurn > otherFalls && (named || readings.front().value / 4 <= risen);
}

/// A reading at the turn either closes the period, or is the 0 that opens the next, or already holds the next one's
/// first slot. The 0s are dropped, and in the last case all readings move to the ends of their slots.
void settleTurns(const Job& job, std::vector<Entry>& readings, Restart restart) {
  const int spacing = spacingOf(readings);
  int closing = 0;
  int zeros = 0;
  int opening = 0;
  const auto atTurn = [&](const Entry& reading) {
    return reading.start - periodStart(reading.start + kJitter, restart) <= kJitter;
  };
  for (std::size_t i = 0; i + 1 < readings.size(); ++i) {
    if (!atTurn(readings[i])) continue;
    ++(readings[i].value > readings[i + 1].value ? closing : (readings[i].value == 0 ? zeros : opening));
  }
  const Side side = job.options.labels;
  // Nothing is sold at midnight, so only the energy bought shows this.
  const bool ahead =
      job.bought != nullptr ? job.bought->runsAhead : side == Side::Start || (side == Side::Unknown && opening > 0);
  if (closing < zeros + opening && ahead) {
    job.result.guesses.runsAhead = true;
    for (Entry& reading : readings) reading.start += spacing;
    return;
  }
  std::vector<Entry> kept;
  for (const Entry& reading : readings) {
    if (!atTurn(reading) || (!kept.empty() && reading.value >= kept.back().value)) {
      kept.push_back(reading);
    } else if (!kept.empty() && !atTurn(kept.back())) {
      job.assume(ReadingsMissing, reading.file, reading.line);
    }
  }
  readings = std::move(kept);
}

/// Keeps the readings nearest to the half-hour marks, and moves them there.
void keepMarks(std::vector<Entry>& readings) {
  std::vector<Entry> kept;
  int keptDistance = 0;
  for (Entry reading : readings) {
    const int mark = (reading.start + 15) / 30 * 30;
    const int distance = std::abs(mark - reading.start);
    const bool same = !kept.empty() && kept.back().start == mark;
    if (distance > kJitter || (same && distance > keptDistance)) continue;
    if (same && distance < keptDistance) kept.pop_back();
    keptDistance = distance;
    reading.start = mark;
    kept.push_back(reading);
  }
  readings = std::move(kept);
}

/// A counter that is logged whenever it changes misses the marks. Its readings there are found by interpolation.
void resample(const Job& job, std::vector<Entry>& readings) {
  constexpr int kLongestSilence = 12 * 60;
  const auto offMark = [](const Entry& reading) { return (reading.start + kJitter) % 30 > 2 * kJitter; };
  std::vector<Entry> known = readings;
  std::erase_if(known, [](const Entry& reading) { return reading.value == kNoValue; });
  std::vector<Entry> marks;
  std::size_t missed = 0;
  for (std::size_t i = 0; i < known.size(); ++i) {
    const Entry& after = known[i];
    const Entry& before = known[i > 0 ? i - 1 : 0];
    const int apart = after.start - before.start;
    const bool bridged = apart <= kLongestSilence && after.value >= before.value;
    const bool repeats = apart == 0 && i > 0 && before.file == after.file && offMark(after);
    missed += static_cast<std::size_t>(repeats && after.value > before.value && after.value - before.value < kOne);
    for (Entry mark = after;
         (mark.start = marks.empty() ? after.start / 30 * 30 : marks.back().start + 30) <= after.start;) {
      if (!bridged && !marks.empty()) mark.start = after.start / 30 * 30;
      const Micro rise = bridged ? std::min(after.value - before.value, kVast / kLongestSilence) : 0;
      // In thousandths, so that Wh convert to kWh without rounding.
      mark.value = after.value - rise * (after.start - mark.start) / std::max(apart, 1) / 1000 * 1000;
      missed += static_cast<std::size_t>(bridged && (offMark(before) || offMark(after)) &&
                                         mark.start - before.start > kJitter && after.start - mark.start > kJitter);
      marks.push_back(mark);
    }
    if (marks.size() > kMaxReadings) return;
  }
  if (missed * 10 <= marks.size()) return;
  if (marks.back().start < known.back().start) marks.emplace_back(marks.back()).start += 30;
  marks.back().value = known.back().value;
  readings = std::move(marks);
  job.assume(CounterInterpolated, readings.front().file);
}

void addRises(const Job& job, std::span<Entry> readings, int step, std::vector<Entry>& entries) {
  // Readings that someone notes down every few days have no step, and no reading is missing between them.
  std::size_t regular = 0;
  for (std::size_t i = 1; i < readings.size(); ++i)
    regular += static_cast<std::size_t>(readings[i].start - readings[i - 1].start == step);
  const bool irregular = step >= kMinutesPerDay && step <= 7 * kMinutesPerDay && regular * 2 < readings.size() - 1;
  Micro fellFrom = kVast;
  for (std::size_t i = 1; i < readings.size(); ++i) {
    const Entry& before = readings[i - 1];
    // A small dip that is soon made up is the logger's rounding, and the reading holds.
    const Micro dip = readings[i].net ? 0 : before.value - readings[i].value;
    if (dip > 0 && dip < before.value / 2 && readings[std::min(i + 3, readings.size() - 1)].value >= before.value &&
        dip <= usualRise(readings, i).most) {
      readings[i].value = before.value;
      job.assume(CounterDipped, before.file, readings[i].line);
    }
    Entry entry = readings[i];
    const Micro after = entry.value;
    entry.length = entry.start - before.start;
    entry.start = before.start;
    entry.negative = entry.net && after < before.value && before.value - after <= kMaxSoldPerMinute * entry.length;
    entry.value = entry.negative ? before.value - after : riseTo(job, readings, i, step);
    // A stray reading spoils the slots on both sides of it.
    const bool leapsBack = before.value < fellFrom && after >= fellFrom && after - before.value > fellFrom / 2;
    if (after < before.value ? entry.value == kNoValue : leapsBack) {
      if (!leapsBack && i > 1 && after >= readings[i - 2].value && !entries.empty()) entries.back().value = kNoValue;
      fellFrom = leapsBack ? kVast : before.value;
      entry.value = kNoValue;
      job.assume(CounterFell, entry.file, entry.line);
    } else if (entry.value == kNoValue) {
      job.assume(CounterJumped, entry.file, entry.line);
    }
    const bool wholeDays = entry.start % kMinutesPerDay == 0 && entry.length % kMinutesPerDay == 0;
    if (irregular && wholeDays && entry.length <= kLongestPeriod) {
      addByDays(job, entry, entries);
    } else if (step <= 60 ? entry.length == step : wholeDays && (step > kMinutesPerDay || entry.length == step)) {
      entries.push_back(entry);
    } else {
      job.assume(ReadingsMissing, entry.file, entry.line);
    }
  }
}

}  // namespace

Micro riseOverWrap(Micro before, Micro after, bool withinHours) {
  Micro limit = 1000 * kOne;
  while (limit <= before && limit < kVast) limit *= 10;
  const Micro rise = limit - before + after;
  return rise <= limit / (withinHours ? 50 : 5) ? rise : kNoValue;
}

std::vector<Entry> differences(const Job& job, std::vector<Entry> readings, bool daily) {
  // A reading that is labelled with a stretch of time is taken at its end.
  for (Entry& reading : readings) {
    if (reading.negative) {
      job.refuse(reading.file, reading.line, "積算値がマイナスです。直すか、空欄にしてください。",
                 "The meter's reading is negative. Correct it, or leave it empty.");
    }
    reading.start += reading.length;
    reading.length = 0;
  }
  sortEntries(readings);
  const auto isGap = [](const Entry& reading) { return reading.value == kNoValue; };
  std::vector<Entry> present = readings;
  std::erase_if(present, isGap);
  const int spacing = spacingOf(readings);
  Restart restart = Restart::Never;
  if (spacing <= kMinutesPerDay && restarts(present, Restart::Monthly, false)) restart = Restart::Monthly;
  if (spacing <= 60 && !present.empty() && restarts(present, Restart::Daily, daily)) restart = Restart::Daily;
  if (restart != Restart::Never) {
    readings = std::move(present);
    settleTurns(job, readings, restart);
  }
  resample(job, readings);
  keepMarks(readings);
  int step = kDistantFuture.serial;
  for (std::size_t i = 1; i < readings.size(); ++i) {
    const int apart = readings[i].start - readings[i - 1].start;
    if (apart > 0) step = std::min(step, apart);
  }
  dropRepeats(job, readings);
  std::erase_if(readings, isGap);

  std::vector<Entry> entries;
  if (restart == Restart::Never) addRises(job, readings, step, entries);
  for (std::size_t i = 0; i < readings.size() && restart != Restart::Never;) {
    std::vector<Entry> period{readings[i]};
    period.front().start = periodStart(readings[i].start - 1, restart);
    period.front().value = 0;
    while (i < readings.size() && periodStart(readings[i].start - 1, restart) == period.front().start)
      period.push_back(readings[i++]);
    addRises(job, period, step, entries);
    job.assume(TotalRestarts, period.front().file);
  }
  return entries;
}

}  // namespace denkidai::usage_files
