// Works out how long each value lasts, which end of it the label names, and its energy.
#include <algorithm>
#include <utility>

#include "usage/files/sheet.hpp"
#include "usage/series.hpp"

namespace denkidai::usage_files {
namespace {

constexpr int kShortestMonth = 25 * kMinutesPerDay;
constexpr Micro kWattMinutesPerKwh = 60'000;

/// Dates a month apart are months if they are all the 1st or all the last day, and else the days the meter was read.
void measureMonthly(const Job& job, Sheet& sheet) {
  const auto allOn = [&](int shift) {
    return allOf(sheet.entries,
                 [&](const Entry& entry) { return Date{entry.start / kMinutesPerDay + shift}.civil().day == 1; });
  };
  const bool months = allOn(0) || allOn(1);
  Date previous = kDistantPast;
  Date from;
  for (Entry& entry : sheet.entries) {
    const Date date{entry.start / kMinutesPerDay};
    if (date != previous) from = date - previous <= 40 ? previous : date.plusMonths(-1);
    previous = date;
    entry.start = (months ? date.month().first() : from).serial * kMinutesPerDay;
    entry.length = (months ? date.month().days() : date - from) * kMinutesPerDay;
    entry.month = months ? date.month().serial : 0;
  }
  if (!months) job.assume(ReadingDates, sheet.file);
}

/// Sets the sheet's step, or the length of its totals.
void findStep(const Job& job, Sheet& sheet) {
  const int spacing = spacingOf(sheet.entries);
  const bool midnights = allOf(sheet.entries, [](const Entry& entry) { return entry.start % kMinutesPerDay == 0; });
  if (sheet.entries.front().length > 0) {
    sheet.step = 0;
  } else if (sheet.step > 0 && !(midnights && spacing > 0)) {
    // A lone label, marked -1, takes its step from the other files.
    sheet.step = spacing > 0 ? spacing : -1;
  } else if (spacing >= kShortestMonth) {
    sheet.step = 0;
    measureMonthly(job, sheet);
  } else {
    const int back = sheet.step > 0 && sheet.guesses.labels.value == Side::End ? kMinutesPerDay : 0;
    sheet.step = 0;
    // Dates that are never less than a week apart begin weekly totals.
    const int length = spacing == 7 * kMinutesPerDay && sheet.entries.size() > 3 ? spacing : kMinutesPerDay;
    for (Entry entry : std::exchange(sheet.entries, {})) {
      entry.start -= back;
      entry.length = length;
      addByDays(job, entry, sheet.entries);
    }
  }
}

/// Whole days of labels show their side: they run from 0:00, or from one step after it to midnight.
Side sideShown(int first, int last, int step) {
  if (first % kMinutesPerDay == step && last % kMinutesPerDay == 0) return Side::End;
  const bool starts = first % kMinutesPerDay == 0 ? first != last : (last + step) % kMinutesPerDay == 0;
  return starts ? Side::Start : Side::Unknown;
}

/// The side is judged over all files, since one day's file may be too short or too broken to show it.
void findSides(const Job& job, std::span<Sheet* const> sheets) {
  int first = 0;
  int last = 0;
  int step = 60;
  int balance = 0;
  for (const Sheet* each : sheets) {
    const Sheet& sheet = *each;
    if (sheet.step == 0) continue;
    const int from = sheet.entries.front().start;
    const int to = sheet.entries.back().start;
    first = first == 0 ? from : std::min(first, from);
    last = std::max(last, to);
    if (sheet.step > 0) step = std::min(step, sheet.step);
    const Side side =
        sheet.guesses.labels.value != Side::Unknown ? sheet.guesses.labels.value : sideShown(from, to, sheet.step);
    balance += static_cast<int>(side == Side::End) - static_cast<int>(side == Side::Start);
  }
  const bool allEnds = sideShown(first, last, step) == Side::End;
  for (Sheet* each : sheets) {
    Sheet& sheet = *each;
    Guesses& guesses = sheet.guesses;
    if (sheet.step == 0) {
      guesses.labels.value = Side::Unknown;
      continue;
    }
    const Entry& front = sheet.entries.front();
    if (sheet.step < 0) sheet.step = first == last || front.start % 60 != 0 ? 30 : step;
    if (job.options.labels != Side::Unknown) guesses.labels = {job.options.labels, Origin::Chosen};
    if (guesses.labels.value != Side::Unknown) {
      guesses.labels.score.add(0, Words, "見出しか時刻の書き方から分かります。",
                               "The heading or the way the times are written shows it.");
      continue;
    }
    guesses.labels.basis = Origin::Guessed;
    const int to = sheet.entries.back().start;
    const bool whole = (to + sheet.step - front.start) % kMinutesPerDay == 0;
    guesses.labels.value = allEnds ? Side::End : (whole ? sideShown(front.start, to, sheet.step) : Side::Unknown);
    if (guesses.labels.value != Side::Unknown) {
      guesses.labels.score.add(0, Shape, "1日の最初と最後の時刻から分かります。",
                               "The first and last times of the days show it.");
      continue;
    }
    guesses.labels.value = balance > 0 ? Side::End : Side::Start;
    if (balance == 0 || first % kMinutesPerDay > (balance > 0 ? step : 0)) job.assume(LabelSideGuessed, sheet.file);
  }
}

void measureSlots(Sheet& sheet) {
  std::vector<Entry>& entries = sheet.entries;
  const bool ends = sheet.guesses.labels.value == Side::End;
  // Half a day or more of labels on the hour, among half-hours, is hourly: the meter or the service changed.
  for (std::size_t first = 0, end = 0; first < entries.size(); first = end) {
    for (end = first + 1; end < entries.size() && entries[end].start - entries[end - 1].start == 60;) ++end;
    const bool hourly = sheet.step == 30 && end - first >= 12 && entries[first].start % 60 == 0;
    for (std::size_t i = first; i < end; ++i) {
      // The run's last start label, or its first end label, may belong to the half-hours beside it.
      const bool shared = ends ? i == first && i > 0 && entries[i].start - entries[i - 1].end() < 60
                               : i + 1 == end && end < entries.size() && entries[end].start - entries[i].start < 60;
      if (entries[i].length > 0) continue;
      entries[i].length = hourly && !shared ? 60 : sheet.step;
      if (ends) entries[i].start -= entries[i].length;
    }
  }
}

/// A logger's samples of power may come off the marks, or several in a minute. Each then holds until the next.
void holdSamples(const Job& job, Sheet& sheet) {
  const int step = sheet.step;
  const std::vector<Entry>& samples = sheet.entries;
  bool uneven = false;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    if (step >= 30 || !isPower(samples[i].unit) || samples[i].length > 0) return;
    uneven = uneven || 30 % step != 0 || samples[i].start % step != 0 ||
             (step == 1 && i > 0 && samples[i].start == samples[i - 1].start);
  }
  if (!uneven) return;
  std::vector<Entry> held;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    Entry piece = samples[i];
    const int toMark = 30 - piece.start % 30;
    const bool followed = i + 1 < samples.size() && samples[i + 1].start - piece.start <= 2 * step + 2;
    const int end = followed ? samples[i + 1].start : piece.start + (toMark <= step + 1 ? toMark : step);
    if ((held.empty() || held.back().end() < piece.start) && piece.start % 30 <= step) piece.start -= piece.start % 30;
    for (; piece.start < end; piece.start += piece.length) {
      piece.length = std::min(end - piece.start, 30 - piece.start % 30);
      held.push_back(piece);
    }
  }
  sheet.entries = std::move(held);
  sheet.guesses.labels.value = Side::Unknown;
  job.assume(PowerSampled, sheet.file);
}

/// `carry` takes on what rounding leaves of a few minutes of power, so that sums of them are exact.
Micro energyOf(const Entry& entry, Micro& carry) {
  Micro value = entry.value;
  if (entry.multiplier > 0) {
    value = std::min((Rational(value, kOne) * entry.multiplier).rounded(), Rational(kVast)).toInteger();
  }
  const bool small = entry.unit == Unit::Wh || entry.unit == Unit::W;
  if (isPower(entry.unit) && entry.length < 30) {
    const Micro watts = small ? std::min(value, kVast / 10) : std::min(value, kVast / 10'000) * 1000;
    const Micro wattMinutes = watts * entry.length + carry;
    carry = wattMinutes % kWattMinutesPerKwh;
    return wattMinutes / kWattMinutesPerKwh;
  }
  const Micro divisor = Micro{small ? 1000 : 1} * (isPower(entry.unit) ? 60 / entry.length : 1);
  return entry.unit == Unit::Mwh ? std::min(value, kVast / 200) * 1000 : (value + divisor / 2) / divisor;
}

void toKwh(const Job& job, Entry& entry, Micro& carry) {
  const bool slot = entry.length > 0 && entry.length < kMinutesPerDay;
  const bool inHalfHour = isPower(entry.unit) && entry.start % 30 + entry.length <= 30;
  const bool fits =
      slot ? inHalfHour || ((entry.length == 60 || 30 % entry.length == 0) && entry.start % entry.length == 0)
           : entry.start % kMinutesPerDay == 0 && entry.length % kMinutesPerDay == 0;
  if (!fits || entry.length <= 0 || entry.length > kLongestPeriod) {
    job.refuse(entry.file, entry.line, "時間の区切りが合いません。30分、1時間、1日、1か月ごとの値にしてください。",
               "The time does not fit a slot. Give a value for each half-hour, hour, day or month.");
  }
  if (entry.value == kNoValue) return;
  if (isPower(entry.unit) && !slot) {
    job.ask(entry.file, entry.line, "/unit",
            "日ごと・月ごとの値の単位が kW です。電力量なら、単位に kWh を指定してください。",
            "Daily or monthly values are in kW, which is not energy. If they are kWh, choose that unit.",
            {choiceOfUnit(entry.unit == Unit::W ? Unit::Wh : Unit::Kwh)});
  }
  const Micro energy = energyOf(entry, carry);
  if (energy > kMaxTicksPerSlot * (kOne / kTicksPerKwh) / 30 * entry.length) {
    fail(ErrorCode::LimitExceeded, "/files", "{0}: 使用量が大きすぎます。列と単位を確かめてください。",
         "{0}: The usage is too large. Check the column and the unit.", {job.place(entry.file, entry.line)});
  }
  entry.value = energy;
}

}  // namespace

void addByDays(const Job& job, const Entry& entry, std::vector<Entry>& entries) {
  const int days = entry.length / kMinutesPerDay;
  if (days > 1) job.assume(ValuesSpread, entry.file, entry.line);
  if (entries.size() > 2 * kMaxReadings) {
    fail(ErrorCode::LimitExceeded, "/files", "期間が長すぎます。日付を確かめてください。",
         "The span is too long. Check the dates.");
  }
  // In thousandths, so that Wh convert to kWh without rounding.
  const Micro share = entry.value / days / 1000 * 1000;
  for (int day = 0; day < days; ++day) {
    Entry& part = entries.emplace_back(entry);
    part.start += day * kMinutesPerDay;
    part.length = kMinutesPerDay;
    if (entry.value != kNoValue) part.value = day > 0 ? share : entry.value - share * (days - 1);
  }
}

int spacingOf(const std::vector<Entry>& entries) {
  std::array<int, 61> counts{};
  int shortest = 0;
  for (std::size_t i = 1; i < entries.size(); ++i) {
    const int apart = entries[i].start - entries[i - 1].start;
    if (apart == 0) continue;
    if (apart <= 60) ++counts[static_cast<std::size_t>(apart)];
    if (shortest == 0 || apart < shortest) shortest = apart;
  }
  if (shortest > 60) return shortest;
  const auto commonest = static_cast<int>(std::max_element(counts.begin(), counts.end()) - counts.begin());
  return commonest == 60 && counts[30] > 0 ? 30 : commonest;
}

void sortEntries(std::vector<Entry>& entries) {
  const auto before = [](const Entry& a, const Entry& b) {
    if (a.start != b.start) return a.start < b.start;
    if (a.length != b.length) return a.length < b.length;
    return a.file != b.file ? a.file < b.file : a.line < b.line;
  };
  std::sort(entries.begin(), entries.end(), before);
}

std::vector<Entry> measure(const Job& job, std::span<Sheet* const> sheets) {
  std::vector<Entry> readings;
  bool daily = false;
  for (Sheet* each : sheets) {
    Sheet& sheet = *each;
    if (sheet.guesses.cumulative.value) {
      settleMultiplier(job, sheet);
      daily = daily || has(sheet.label, kTodayWords);
      const bool net = namesNet(sheet.label);
      for (const Entry& entry : sheet.entries) readings.emplace_back(entry).net = net;
      sheet.entries.clear();
    }
    if (sheet.entries.empty()) {
      sheet.step = 0;
    } else {
      findStep(job, sheet);
    }
  }
  findSides(job, sheets);
  std::vector<Entry> entries = differences(job, std::move(readings), daily);
  for (Sheet* each : sheets) {
    Sheet& sheet = *each;
    if (sheet.step > 0) {
      holdSamples(job, sheet);
      measureSlots(sheet);
    }
    if (!sheet.guesses.cumulative.value) settleMultiplier(job, sheet);
    for (const Entry& entry : sheet.entries) entries.push_back(entry);
    sheet.entries = std::vector<Entry>();
  }
  std::array<Micro, 2> carries{kWattMinutesPerKwh / 2, kWattMinutesPerKwh / 2};
  for (Entry& entry : entries) toKwh(job, entry, carries[static_cast<std::size_t>(entry.negative)]);
  return entries;
}

}  // namespace denkidai::usage_files
