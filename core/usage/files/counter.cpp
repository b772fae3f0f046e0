// A meter's running readings.
#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

/// How far from a half-hour mark a logger's reading may be taken, in minutes.
constexpr int kJitter = 2;

/// The rise from one reading to a lower one, if the counter ran out of digits between them; else `kNoValue`.
Micro riseOverWrap(Micro before, Micro after, bool withinHours) {
  Micro limit = 1000 * kOne;
  while (limit <= before && limit < kVast) limit *= 10;
  const Micro rise = limit - before + after;
  return rise <= limit / (withinHours ? 50 : 5) ? rise : kNoValue;
}

/// Keeps the readings nearest to the half-hour marks, and moves them there.
void keepMarks(std::vector<Entry>& readings) {
  std::vector<Entry> kept;
  int keptDistance = 0;
  for (Entry reading : readings) {
    const int mark = (reading.start + 15) / 30 * 30;
    const int distance = std::max(mark - reading.start, reading.start - mark);
    const bool same = !kept.empty() && kept.back().start == mark;
    if (distance > kJitter || (same && distance > keptDistance)) continue;
    if (same && distance < keptDistance) kept.pop_back();
    keptDistance = distance;
    reading.start = mark;
    kept.push_back(reading);
  }
  readings = std::move(kept);
}

}  // namespace

bool holdsCounter(const Job& job, Sheet& sheet) {
  Guesses& guesses = sheet.guesses;
  if (job.options.cumulative) {
    guesses.cumulativeBasis = Origin::Chosen;
    return *job.options.cumulative;
  }
  int rises = 0;
  int falls = 0;
  int steps = 0;
  bool even = true;
  Micro first = kNoValue;
  Micro last = kNoValue;
  Micro largest = 0;
  for (const Entry& entry : sheet.entries) {
    // Loggers write 0 for a failed reading.
    if (entry.value <= 0) continue;
    if (first == kNoValue) {
      first = last = entry.value;
      continue;
    }
    const Micro rise = entry.value >= last ? entry.value - last : riseOverWrap(last, entry.value, true);
    even = even && (steps == 0 || rise == largest);
    ++steps;
    largest = std::max(largest, rise);
    rises += static_cast<int>(rise > 0);
    falls += static_cast<int>(rise < 0);
    last = entry.value;
  }
  // 積算 also heads the energy of each slot, which goes up and down.
  if (sheet.fit == Fit::Counter && falls * 4 <= rises) return true;
  const bool climbs = falls == 0 && rises >= (sheet.step > 0 ? 8 : 10) && rises * 3 >= steps;
  const bool counter = climbs && first / 20 > largest && sheet.step > 0 && sheet.fit != Fit::Power;
  if ((climbs && !counter && !even) || (sheet.fit == Fit::Counter && falls == 1)) {
    job.refuse(sheet.file, 0, "値が使用量か、メーターの積算値か分かりません。どちらかを指定してください。",
               "The values could be usage or a meter's running readings. Say whether they are cumulative.",
               "/cumulative");
  }
  if (climbs || sheet.fit == Fit::Counter) guesses.cumulativeBasis = Origin::Guessed;
  return counter;
}

std::vector<Entry> differences(const Job& job, std::vector<Entry> readings) {
  // A reading that is labelled with a stretch of time is taken at its end.
  for (Entry& reading : readings) {
    reading.start += reading.length;
    reading.length = 0;
  }
  sortEntries(readings);
  keepMarks(readings);
  int step = kDistantFuture.serial;
  for (std::size_t i = 1; i < readings.size(); ++i) {
    const int apart = readings[i].start - readings[i - 1].start;
    if (apart > 0) step = std::min(step, apart);
  }
  dropRepeats(job, readings);
  std::erase_if(readings, [](const Entry& reading) { return reading.value == kNoValue; });

  std::vector<Entry> entries;
  Micro fellFrom = kVast;
  for (std::size_t i = 1; i < readings.size(); ++i) {
    const Entry& before = readings[i - 1];
    Entry entry = readings[i];
    const Micro after = entry.value;
    entry.length = entry.start - before.start;
    entry.start = before.start;
    entry.value = after >= before.value ? after - before.value : riseOverWrap(before.value, after, step <= 60);
    // A stray reading spoils the slots on both sides of it.
    const bool leapsBack = before.value < fellFrom && after >= fellFrom && entry.value > fellFrom / 2;
    if (entry.value == kNoValue || leapsBack) {
      if (!leapsBack && i > 1 && after >= readings[i - 2].value && !entries.empty()) entries.back().value = kNoValue;
      fellFrom = leapsBack ? kVast : before.value;
      entry.value = kNoValue;
      job.assume("counter-fell", entry.file, entry.line,
                 "積算値が減っています（メーター交換など）。その間は欠測としました。",
                 "The reading falls, as when a meter is replaced. The time around it is left as a gap.");
    }
    const bool wholeDays = entry.start % kMinutesPerDay == 0 && entry.length % kMinutesPerDay == 0;
    if (step <= 60 ? entry.length == step : wholeDays && (step > kMinutesPerDay || entry.length == step)) {
      entries.push_back(entry);
    } else {
      job.assume("readings-missing", entry.file, entry.line, "積算値が抜けている間の使用量は、合計に入っていません。",
                 "The energy used while readings are missing is not in the total.");
    }
  }
  return entries;
}

}  // namespace denkidai::usage_files
