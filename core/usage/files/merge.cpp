// Lays the entries of all files on one time line. A coarser value counts only for what finer ones leave open.
#include <algorithm>

#include "usage/files/sheet.hpp"
#include "usage/series.hpp"

namespace denkidai::usage_files {
namespace {

enum Level : std::uint8_t { kMinutes, kHalfHours, kHours, kDays, kMonths, kLevels };

Level levelOf(const Entry& entry) {
  if (entry.length <= 30) return entry.length < 30 ? kMinutes : kHalfHours;
  if (entry.length == 60) return kHours;
  return entry.length == kMinutesPerDay ? kDays : kMonths;
}

void add(Micro& sum, Micro value) {
  if (value != kNoValue) sum = std::max(sum, Micro{0}) + value;
}

/// Adds up values of a few minutes each. A half-hour that they do not fill is a gap.
void sumMinutes(const Job& job, const std::vector<Entry>& parts, std::vector<Entry>& halfHours) {
  for (std::size_t i = 0; i < parts.size();) {
    Entry sum = parts[i];
    sum.start -= sum.start % 30;
    sum.length = 30;
    sum.value = kNoValue;
    int reached = sum.start;
    for (; i < parts.size() && parts[i].start < sum.end(); ++i) {
      add(sum.value, parts[i].value);
      reached = parts[i].start == reached && parts[i].value != kNoValue ? parts[i].end() : -1;
    }
    if (reached != sum.end() && sum.value != kNoValue) {
      sum.value = kNoValue;
      job.assume(PartSlotsDropped, sum.file, sum.line);
    }
    halfHours.push_back(sum);
  }
}

/// Periods printed from one reading day to the next share that day; it belongs to the later one.
void separatePeriods(const Job& job, std::vector<Entry>& periods) {
  bool shared = false;
  for (std::size_t i = 0; i < periods.size(); ++i) {
    const bool last = i + 1 == periods.size();
    if (!last) shared = periods[i].end() - kMinutesPerDay == periods[i + 1].start;
    if (shared) periods[i].length -= kMinutesPerDay;
    if (!last && periods[i].end() > periods[i + 1].start) {
      job.refuse(periods[i + 1].file, periods[i + 1].line, "期間が {1} と重なっています。どちらかを外してください。",
                 "The period overlaps that of {1}. Leave one of them out.", nullptr,
                 job.place(periods[i].file, periods[i].line));
    }
  }
}

class Merger {
 public:
  Merger(const Job& job, const std::vector<Entry>& entries, Record& record) : job_(job), out_(record) {
    for (Entry entry : entries) {
      if (entry.month != 0 && job.options.readingDay > 0) {
        const Date from = (Month{entry.month} - 1).day(job.options.readingDay);
        entry.start = from.serial * kMinutesPerDay;
        entry.length = (Month{entry.month}.day(job.options.readingDay) - from) * kMinutesPerDay;
      }
      levels_[levelOf(entry)].push_back(entry);
    }
  }

  void run() {
    dropRepeats(job_, levels_[kMinutes]);
    sumMinutes(job_, levels_[kMinutes], levels_[kHalfHours]);
    for (const Level level : {kHalfHours, kHours, kDays, kMonths}) dropRepeats(job_, levels_[level]);
    std::erase_if(levels_[kMonths], [](const Entry& entry) { return entry.value == kNoValue; });
    separatePeriods(job_, levels_[kMonths]);
    findExtent();
    laySlots();
    layDays();
    layMonths();
    if (out_.minutes > 0) {
      cutSlots();
    } else {
      findGapsInTotals();
    }
    const bool daily = out_.minutes > 0 || out_.hasDailyTotals;
    if (daily) out_.days.assign(&day(out_.span.from), &day(out_.span.to) + 1);
  }

 private:
  Sum& day(Date date) { return days_[static_cast<std::size_t>(date - extent_.from)]; }
  Micro& slot(int start) { return slots_[static_cast<std::size_t>(start / 30 - extent_.from.serial * kSlotsPerDay)]; }

  static void widen(Span& span, Span days) { span = {std::min(span.from, days.from), std::max(span.to, days.to)}; }

  void findExtent() {
    for (const Level level : {kHalfHours, kHours, kDays, kMonths}) {
      for (const Entry& entry : levels_[level]) {
        if (entry.value != kNoValue) widen(extent_, entry.days());
      }
    }
    if (extent_.days() == 0) {
      job_.refuse(0, 0, "使用量の値がありません。期間と列を確かめてください。",
                  "There are no values of usage. Check the span and the column.");
    }
    if (static_cast<std::size_t>(extent_.days()) * kSlotsPerDay > kMaxSlots) {
      fail(ErrorCode::LimitExceeded, "/files", "期間（{0}〜{1}）が20年を超えています。日付を確かめてください。",
           "The span, {0} to {1}, is over twenty years. Check the dates.",
           {extent_.from.toString(), extent_.to.toString()});
    }
    days_.resize(static_cast<std::size_t>(extent_.days()));
    slots_.assign(days_.size() * kSlotsPerDay, kNoValue);
    out_.span = {kDistantFuture, kDistantPast};
  }

  /// What a coarser value adds to the finer ones inside it, or `kNoValue`. Rounding may part them a little.
  Micro remainder(const Entry& entry, Sum finer) {
    if (entry.value == kNoValue || finer.value == kNoValue) return entry.value;
    const Micro rest = entry.value - finer.value;
    const Micro slack = entry.value / 100 + (entry.length > 60 ? kOne : kOne / 10);
    if (rest < -slack || (finer.complete && rest > slack)) job_.assume(ResolutionsDiffer, entry.file, entry.line);
    return finer.complete || rest < 0 ? kNoValue : rest;
  }

  void laySlots() {
    for (const Entry& entry : levels_[kHalfHours]) {
      if (entry.value == kNoValue) continue;
      slot(entry.start) = entry.value;
      out_.minutes = 30;
    }
    for (const Entry& entry : levels_[kHours]) {
      if (entry.value == kNoValue) continue;
      Micro& first = slot(entry.start);
      Micro& second = slot(entry.start + 30);
      Sum finer{first, first != kNoValue && second != kNoValue};
      add(finer.value, second);
      const Micro rest = remainder(entry, finer);
      if (rest == kNoValue) continue;
      if (finer.value == kNoValue) first = rest / 2;
      (first == kNoValue ? first : second) = finer.value == kNoValue ? rest - first : rest;
      if (out_.minutes == 0) out_.minutes = 60;
      if (out_.minutes == 30) job_.assume(HoursSplit, entry.file, entry.line);
    }
  }

  void layDays() {
    for (std::size_t i = 0; i < slots_.size(); ++i) {
      Sum& sum = days_[i / kSlotsPerDay];
      sum.complete = (sum.complete || i % kSlotsPerDay == 0) && slots_[i] != kNoValue;
      add(sum.value, slots_[i]);
    }
    for (Date date = extent_.from; date <= extent_.to; ++date) {
      if (day(date).value != kNoValue) widen(out_.span, {date, date});
    }
    slotDays_ = out_.span;
    for (const Entry& entry : levels_[kDays]) {
      if (entry.value == kNoValue) continue;
      Sum& sum = day(entry.days().from);
      const Micro rest = remainder(entry, sum);
      if (rest == kNoValue) continue;
      add(sum.value, rest);
      sum.complete = out_.hasDailyTotals = true;
      widen(out_.span, entry.days());
      noteMixture(entry);
    }
  }

  void noteMixture(const Entry& entry) const {
    if (out_.minutes == 0 && (entry.length == kMinutesPerDay || !out_.hasDailyTotals)) return;
    job_.assume(MixedResolutions, entry.file);
  }

  /// The month of a chart that a total is drawn in: its own, or that of its middle day.
  static Month monthOf(const Entry& entry) {
    return entry.month != 0 ? Month{entry.month} : Date{(entry.start + entry.length / 2) / kMinutesPerDay}.month();
  }

  void layMonths() {
    std::vector<Sum> loose = days_;
    for (Entry entry : levels_[kMonths]) {
      const std::span<Sum> inside(&loose[static_cast<std::size_t>(entry.days().from - extent_.from)],
                                  static_cast<std::size_t>(entry.days().days()));
      const Sum finer = sumOf(inside);
      const Micro rest = remainder(entry, finer);
      // A month in progress has the same total as its days so far.
      const bool adds = finer.value == kNoValue || rest > entry.value / 1000;
      if (!adds && !finer.complete) continue;
      if (adds) noteMixture(entry);
      if (!adds) entry.value = finer.value;
      std::fill(inside.begin(), inside.end(), Sum{});
      widen(out_.span, entry.days());
      out_.periods.push_back(entry);
    }
    out_.firstMonth = out_.span.from.month();
    Month lastMonth = out_.span.to.month();
    if (out_.minutes == 0 && !out_.hasDailyTotals) out_.firstMonth = monthOf(out_.periods.front());
    if (!out_.periods.empty() && out_.periods.back().days().to == out_.span.to)
      lastMonth = monthOf(out_.periods.back());
    for (Month month = out_.firstMonth; month <= lastMonth; ++month) {
      const Span days = extent_.overlap({month.first(), month.last()});
      Sum sum;
      if (days.days() > 0) {
        sum =
            sumOf({&loose[static_cast<std::size_t>(days.from - extent_.from)], static_cast<std::size_t>(days.days())});
      }
      sum.complete = sum.complete && days.days() == month.days();
      for (const Entry& period : out_.periods) {
        if (monthOf(period) != month) continue;
        add(sum.value, period.value);
        sum.complete = true;
      }
      out_.months.push_back(sum);
    }
    out_.total = std::max(sumOf(loose).value, Micro{0});
    for (const Entry& period : out_.periods) out_.total += period.value;
  }

  void addGap(int first, int last, int count, int step) {
    out_.missing += count;
    if (!out_.gaps.empty() && out_.gaps.back().last + step == first) {
      out_.gaps.back().last = last;
      out_.gaps.back().count += count;
    } else if (out_.gaps.size() < kMaxListed) {
      out_.gaps.push_back({first, last, count});
    }
  }

  /// The slots run from the first to the last that a file lists on a day that has values.
  void cutSlots() {
    int first = (slotDays_.to.serial + 1) * kMinutesPerDay;
    int end = 0;
    for (const Level level : {kHalfHours, kHours}) {
      for (const Entry& entry : levels_[level]) {
        if (!slotDays_.contains(entry.days())) continue;
        first = std::min(first, entry.start - entry.start % out_.minutes);
        end = std::max(end, entry.end());
      }
    }
    out_.slotsStart = first;
    for (int start = first; start < end; start += out_.minutes) {
      Micro value = slot(start);
      if (out_.minutes == 60) add(value, slot(start + 30));
      out_.slots.push_back(value);
      if (value == kNoValue) addGap(start, start, 1, out_.minutes);
    }
  }

  void findGapsInTotals() {
    int reached = out_.span.from.serial * kMinutesPerDay;
    for (const Entry& period : out_.periods) {
      const int days = (period.start - reached) / kMinutesPerDay;
      if (days > 0 && !out_.hasDailyTotals)
        addGap(reached, period.start - kMinutesPerDay, std::max(1, (days * 12 + 182) / 365), 0);
      reached = period.end();
    }
    std::size_t next = 0;
    for (Date date = out_.span.from; date <= out_.span.to && out_.hasDailyTotals; ++date) {
      while (next < out_.periods.size() && out_.periods[next].days().to < date) ++next;
      const bool inPeriod = next < out_.periods.size() && out_.periods[next].days().contains(date);
      const int start = date.serial * kMinutesPerDay;
      if (!day(date).complete && !inPeriod) addGap(start, start, 1, kMinutesPerDay);
    }
  }

  const Job& job_;
  Record& out_;
  std::array<std::vector<Entry>, kLevels> levels_;
  Span extent_{kDistantFuture, kDistantPast};  ///< The days that `slots_` and `days_` cover.
  Span slotDays_;
  std::vector<Micro> slots_;
  std::vector<Sum> days_;
};

}  // namespace

Sum sumOf(std::span<const Sum> days) {
  Sum sum{kNoValue, true};
  for (const Sum& day : days) {
    add(sum.value, day.value);
    sum.complete = sum.complete && day.complete;
  }
  return sum;
}

void dropRepeats(const Job& job, std::vector<Entry>& entries) {
  sortEntries(entries);
  Reading& result = job.result;
  std::size_t kept = 0;
  std::size_t withinFile = 0;
  Entry example;
  for (Entry entry : entries) {
    if (kept == 0 || entries[kept - 1].start != entry.start || entries[kept - 1].length != entry.length) {
      entries[kept++] = entry;
      continue;
    }
    Entry& held = entries[kept - 1];
    if (held.value == kNoValue) held = entry;
    // The energy of a few minutes of power may differ by its rounding.
    const Micro slack = entry.length > 0 && entry.length < 30 ? 1 : 0;
    if (entry.value == kNoValue || std::abs(entry.value - held.value) <= slack) continue;
    if (entry.file == held.file && withinFile++ == 0) example = entry;
    if (job.options.preferLast.value_or(false)) std::swap(held, entry);
    if (static_cast<std::size_t>(result.conflictCount++) < kMaxListed) {
      result.conflicts.push_back(held);
      result.conflicts.push_back(entry);
    }
  }
  entries.resize(kept);
  if (withinFile > 2 && withinFile * 2 > kept && !job.options.preferLast) {
    job.refuse(example.file, example.line,
               "同じ日時に違う値が並んでいます。時刻の列を加えるか、メーターごとにファイルを分けてください。",
               "Most times come more than once, with different values. Add the time of day, or give each meter a file "
               "of its own.");
  }
}

void merge(const Job& job, const std::vector<Entry>& entries, Record& record) { Merger(job, entries, record).run(); }

Micro Record::over(Span wanted, bool partly) const {
  for (const Entry& period : periods) {
    if (period.days().from == wanted.from && period.days().to == wanted.to) return period.value;
  }
  const Span known = span.overlap(wanted);
  if (days.empty() || known.days() == 0) return kNoValue;
  const Sum sum =
      sumOf({&days[static_cast<std::size_t>(known.from - span.from)], static_cast<std::size_t>(known.days())});
  return partly || (sum.complete && span.contains(wanted)) ? sum.value : kNoValue;
}

Micro Record::inSlot(int start, int length) const {
  Micro sum = 0;
  for (int half = start; half < start + length; half += 30) {
    const auto index = static_cast<std::size_t>(half - slotsStart) / (minutes == 60 ? 60U : 30U);
    if (half < slotsStart || index >= slots.size() || slots[index] == kNoValue) return kNoValue;
    sum += minutes == 30 ? slots[index] : (slots[index] + half / 30 % 2) / 2;
  }
  return sum;
}

}  // namespace denkidai::usage_files
