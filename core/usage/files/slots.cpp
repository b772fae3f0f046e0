// Works out how long each value lasts, which end of it the label names, and its energy.
#include <algorithm>

#include "text/error.hpp"
#include "usage/files/sheet.hpp"
#include "usage/series.hpp"

namespace denkidai::usage_files {
namespace {

constexpr int kShortestMonth = 25 * kMinutesPerDay;
constexpr Micro kWattMinutesPerKwh = 60'000;

/// Dates a month apart are months if they are all the 1st or all the last day, and else the days the meter was read.
void measureMonthly(const Job& job, Sheet& sheet) {
  const auto allOn = [&](int shift) {
    return std::all_of(sheet.entries.begin(), sheet.entries.end(),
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
  if (!months) {
    job.assume(AssumptionCode::ReadingDates, sheet.file, 0,
               "日付を検針日とみなし、前回の検針日からその前日までの使用量として読みました。",
               "The dates were taken as meter-reading days: each total runs from the reading before.");
  }
}

/// Sets the sheet's step, or the length of its totals.
void findStep(const Job& job, Sheet& sheet) {
  const int spacing = spacingOf(sheet.entries);
  const bool midnights = std::all_of(sheet.entries.begin(), sheet.entries.end(),
                                     [](const Entry& entry) { return entry.start % kMinutesPerDay == 0; });
  if (sheet.entries.front().length > 0) {
    sheet.step = 0;
  } else if (sheet.step > 0 && !(midnights && spacing > 0)) {
    // A lone label, marked -1, takes its step from the other files.
    sheet.step = spacing > 0 ? spacing : -1;
  } else if (spacing >= kShortestMonth) {
    sheet.step = 0;
    measureMonthly(job, sheet);
  } else {
    const int back = sheet.step > 0 && sheet.guesses.labels == Side::End ? kMinutesPerDay : 0;
    sheet.step = 0;
    for (Entry& entry : sheet.entries) {
      entry.start -= back;
      entry.length = kMinutesPerDay;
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
    const Side side = sheet.guesses.labels != Side::Unknown ? sheet.guesses.labels : sideShown(from, to, sheet.step);
    balance += static_cast<int>(side == Side::End) - static_cast<int>(side == Side::Start);
  }
  const bool allEnds = sideShown(first, last, step) == Side::End;
  for (Sheet* each : sheets) {
    Sheet& sheet = *each;
    Guesses& guesses = sheet.guesses;
    if (sheet.step == 0) {
      guesses.labels = Side::Unknown;
      continue;
    }
    const Entry& front = sheet.entries.front();
    if (sheet.step < 0) sheet.step = first == last || front.start % 60 != 0 ? 30 : step;
    if (job.options.labels != Side::Unknown) {
      guesses.labels = job.options.labels;
      guesses.labelsBasis = Origin::Chosen;
    }
    if (guesses.labels != Side::Unknown) continue;
    guesses.labelsBasis = Origin::Guessed;
    const int to = sheet.entries.back().start;
    const bool whole = (to + sheet.step - front.start) % kMinutesPerDay == 0;
    guesses.labels = allEnds ? Side::End : (whole ? sideShown(front.start, to, sheet.step) : Side::Unknown);
    if (guesses.labels != Side::Unknown) {
      guesses.labelsScore.add(0, Evidence::Shape, "1日の最初と最後の時刻から分かります。",
                              "The first and last times of the days show it.");
      continue;
    }
    guesses.labels = balance > 0 ? Side::End : Side::Start;
    if (balance == 0 || first % kMinutesPerDay > (balance > 0 ? step : 0)) {
      job.assume(AssumptionCode::LabelSideGuessed, sheet.file, 0,
                 "時刻が区間の始まりか終わりかは推定です。違うときは指定してください。",
                 "Whether the times start or end their slots is a guess. If it is wrong, choose the other.");
    }
  }
}

void measureSlots(Sheet& sheet) {
  std::vector<Entry>& entries = sheet.entries;
  const bool ends = sheet.guesses.labels == Side::End;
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
  sheet.guesses.labels = Side::Unknown;
  job.assume(AssumptionCode::PowerSampled, sheet.file, 0,
             "電力の値が次の記録まで続いたものとして、電力量を求めました。",
             "The energy was worked out as if each value of power held until the next.");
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
  if (!fits || entry.length <= 0 || entry.length > 100 * kMinutesPerDay) {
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

    if (sheet.guesses.cumulative) {
      settleMultiplier(job, sheet);
      daily = daily || namesToday(sheet.label);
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
    if (!sheet.guesses.cumulative) settleMultiplier(job, sheet);
    for (const Entry& entry : sheet.entries) entries.push_back(entry);
    sheet.entries = std::vector<Entry>();
  }
  std::array<Micro, 2> carries{kWattMinutesPerKwh / 2, kWattMinutesPerKwh / 2};
  for (Entry& entry : entries) toKwh(job, entry, carries[static_cast<std::size_t>(entry.negative)]);
  return entries;
}

}  // namespace denkidai::usage_files
