// Completes dates that are written in part, or in a doubtful order.
#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

Moment inOrder(Moment at, DateOrder order) {
  if (!at.unordered) return at;
  if (order != DateOrder::Ymd) std::swap(at.year, at.day);
  if (order == DateOrder::Mdy) std::swap(at.month, at.day);
  // A year of one digit could be 令和's, and is not read.
  if (at.year >= 10 && at.year < 100) at.year += 2000;
  at.unordered = false;
  return at;
}

std::optional<Date> dateOf(const Moment& at) { return Date::of(at.year, at.month, at.day); }

/// The days from the first doubtful date to the last, in this order; 0 if one of them is then no date.
int spreadIn(std::span<const Sheet> sheets, DateOrder order) {
  Span all{kDistantFuture, kDistantPast};
  for (const Sheet& sheet : sheets) {
    for (const Value& value : sheet.values) {
      if (!value.when.from.unordered) continue;
      const std::optional<Date> date = dateOf(inOrder(value.when.from, order));
      if (!date) return 0;
      all = {std::min(all.from, *date), std::max(all.to, *date)};
    }
  }
  return all.days();
}

DateOrder chooseOrder(const Job& job, std::span<const Sheet> sheets, int file, const Value& first) {
  if (job.options.dateOrder) return *job.options.dateOrder;
  DateOrder best = DateOrder::Ymd;
  int least = 0;
  std::vector<ErrorChoice> possible;
  bool tie = false;
  for (const DateOrder order : {DateOrder::Ymd, DateOrder::Mdy, DateOrder::Dmy}) {
    const int spread = spreadIn(sheets, order);
    if (spread == 0) continue;
    static constexpr std::array<std::array<const char*, 3>, 3> kOrders{{{"\"ymd\"", "年/月/日", "Year/month/day"},
                                                                        {"\"mdy\"", "月/日/年", "Month/day/year"},
                                                                        {"\"dmy\"", "日/月/年", "Day/month/year"}}};
    const auto& [value, ja, en] = kOrders[static_cast<std::size_t>(order)];
    possible.push_back({value, {ja, en}});
    tie = spread == least || (tie && spread > least);
    if (least == 0 || spread < least) {
      least = spread;
      best = order;
    }
  }
  // Slots come on days that follow one another; totals could as well be monthly.
  if (possible.size() > 1 && best != DateOrder::Ymd && (tie || first.when.from.minute < 0) &&
      !job.options.takesLeader) {
    job.ask(file, first.line, "/dateOrder", "日付の年・月・日の順が分かりません。順を選んでください（ymd、mdy、dmy）。",
            "The order of day, month and year is in doubt. Choose the date order: ymd, mdy or dmy.", possible);
  }
  if (possible.size() > 1) job.assume(DateOrderGuessed, file, first.line);
  return best;
}

/// Gives bare days their month. In a reading period they run past the end of one month into the next.
void completeMonths(const Job& job, Sheet& sheet, const When& context) {
  const int firstDay = sheet.values.front().when.from.day;
  int last = firstDay;
  bool rises = true;
  bool wraps = false;
  for (const Value& value : sheet.values) {
    const int day = value.when.from.day;
    const bool turns = last >= 28 && day == 1 && firstDay > 1;
    rises = rises && (day == last || day == last + 1 || turns || day == firstDay);
    wraps = wraps || turns;
    last = day;
  }
  Moment start = context.from;
  const bool spanned = start.day > 0 && context.to.day > 0;
  if (start.month == 0 || (wraps && rises && !spanned)) {
    if (!job.options.month) {
      job.refuse(sheet.file, sheet.values.front().line, "何月の表か分かりません。最初の日の年月を指定してください。",
                 "The table does not say which month its days are in. Give the month of its first day.", "/month");
    }
    start = {job.options.month->year(), job.options.month->number()};
  }
  const int turnsBefore = spanned ? context.from.day : (wraps && rises ? firstDay : 0);
  for (Value& value : sheet.values) {
    Moment& at = value.when.from;
    at.month = start.month + static_cast<int>(at.day < turnsBefore);
    at.year = start.year > 0 ? start.year + at.month / 13 : 0;
    at.month = (at.month - 1) % 12 + 1;
    at.fiscal = start.fiscal;
  }
}

/// A bit for each month in which there is a date without a year, from January, twice over.
unsigned monthsWithoutYear(const std::vector<Value>& values) {
  unsigned months = 0;
  for (const Value& value : values) {
    const Moment& at = value.when.from;
    if (at.year == 0 && at.month > 0) months |= 0x1001U << static_cast<unsigned>(at.month - 1);
  }
  return months;
}

/// The month after the longest break; January if there is none.
int firstMonthOf(unsigned months) {
  int first = 1;
  for (unsigned month = 0, longest = 0, run = 0; month < 24; ++month) {
    const bool present = (months >> month & 1U) != 0;
    if (present && run > longest) {
      longest = run;
      first = static_cast<int>(month % 12) + 1;
    }
    run = present ? 0 : run + 1;
  }
  return first;
}

/// Numbers the years from 0 at the earliest date, by the order of the rows or else by the longest break in the months.
void unwrapYears(std::vector<Value>& values) {
  bool rising = true;
  bool falling = true;
  int last = values.front().when.from.month;
  for (const Value& value : values) {
    const int ahead = (value.when.from.month - last + 12) % 12;
    rising = rising && ahead < 6;
    falling = falling && (ahead == 0 || ahead > 6);
    last = value.when.from.month;
  }
  const int firstMonth = firstMonthOf(monthsWithoutYear(values));
  int year = 0;
  last = values.front().when.from.month;
  for (Value& value : values) {
    Moment& at = value.when.from;
    if (rising && at.month < last) ++year;
    if (!rising && at.month > last) --year;
    at.year = rising || falling ? year : static_cast<int>(at.month < firstMonth);
    last = at.month;
  }
  if (falling && !rising) {
    for (Value& value : values) value.when.from.year -= year;
  }
}

/// Orders dates, and counts roughly in 32nds of a month.
int keyOf(const Moment& at) { return (at.year * 12 + at.month) * 32 + at.day; }

/// `firstMonth` begins the dates without a year in all files together.
void completeYears(const Job& job, Sheet& sheet, const When& context, int firstMonth) {
  constexpr int kYearKeys = 12 * 32;
  unwrapYears(sheet.values);
  int first = keyOf(sheet.values.front().when.from);
  int last = first;
  for (const Value& value : sheet.values) {
    first = std::min(first, keyOf(value.when.from));
    last = std::max(last, keyOf(value.when.from));
  }
  const Moment& named = context.from;
  int year = job.options.year;
  if (year > 0) {
    year += static_cast<int>(last < firstMonth * 32);
  } else if (named.year > 0 && (named.month == 0 || named.fiscal)) {
    year = named.year + static_cast<int>(named.fiscal && first < 4 * 32);
  } else if (named.year > 0 && context.to.parts() != 0) {
    year = (keyOf({named.year, named.month}) - first + kYearKeys - 1) / kYearKeys;
  } else if (named.year > 0 && last - first < kYearKeys / 2) {
    year = (keyOf(named) - (first + last) / 2 + kYearKeys / 2) / kYearKeys;
  } else if (sheet.title.issued.month > 0) {
    year = (keyOf(sheet.title.issued) - last) / kYearKeys;
  } else {
    job.refuse(sheet.file, sheet.values.front().line, "日付に年がありません。いちばん古い日付の年を指定してください。",
               "The dates have no year. Give the year of the earliest.", "/year");
  }
  if (job.options.year == 0 && context.to.parts() == 0) job.assume(YearInferred, sheet.file);
  for (Value& value : sheet.values) {
    value.when.from.year += year;
    value.when.from.fiscal = false;
  }
}

void completeDates(const Job& job, Sheet& sheet, int firstMonth) {
  unsigned lacking = 0;
  for (const Value& value : sheet.values) lacking |= ~value.when.parts();
  const unsigned parts = ~lacking;
  if ((parts & (kYear | kMonth)) == (kYear | kMonth) && (parts & (kDay | kClock)) != kClock) return;
  When context = sheet.title.when;
  const When named = dateInName(job.fileAt(sheet.file).name);
  const unsigned needed = lacking & ((parts & kClock) != 0 ? kDate : kYear | kMonth);
  if ((needed & ~context.parts() & named.parts()) != 0) {
    context.fill(named);
    job.assume(DateFromName, sheet.file);
  }
  if ((needed & kDay) != 0) {
    if (context.from.day == 0 || (context.to.day > 0 && context.to.day != context.from.day)) {
      job.refuse(sheet.file, sheet.values.front().line, "時刻だけで日付がありません。日付の列を加えてください。",
                 "There are times but no date. Add a column of dates.");
    }
    for (Value& value : sheet.values) value.when.from.fill(context.from);
  } else if ((needed & kMonth) != 0) {
    completeMonths(job, sheet, context);
  }
  if (anyOf(sheet.values, [](const Value& value) { return value.when.from.year == 0; })) {
    completeYears(job, sheet, context, firstMonth);
  }
}

/// Minutes since 1970 in Japan. A month alone is its first day.
std::optional<int> minutesOf(const Moment& at) {
  const std::optional<Date> date = Date::of(at.year, at.month, std::max(at.day, 1));
  if (!date || date->serial < 400) return std::nullopt;
  return date->serial * kMinutesPerDay + std::max(at.minute, 0) + kJapanOffset - at.offset.value_or(kJapanOffset);
}

/// The minutes in a range, or 0 if it is none.
int lengthOf(const When& when, int start) {
  Moment to = when.to;
  const bool timed = when.from.minute >= 0;
  to.fill({0, 0, 0, when.to.day > 0 && timed ? 0 : -1});
  to.fill(when.from);
  int length = minutesOf(to).value_or(start) - start;
  if (!timed) return length + kMinutesPerDay;
  if (length <= 0 && when.to.day == 0) length += kMinutesPerDay;
  // 0:00~0:29
  return length + static_cast<int>(length % 5 == 4);
}

void makeEntries(const Job& job, Sheet& sheet) {
  sheet.entries.reserve(sheet.values.size());
  for (Value& value : sheet.values) {
    Moment& at = value.when.from;
    if (at.fiscal && at.month < 4) ++at.year;
    const std::optional<int> start = minutesOf(at);
    // A grid has a column for the 31st in every month.
    if (!start && value.value <= 0) continue;
    Entry entry = static_cast<const Entry&>(value);
    entry.start = start.value_or(0);
    if (start && value.when.to.parts() != 0) {
      entry.length = at.day > 0 ? lengthOf(value.when, *start) : 0;
    } else if (start && at.day == 0) {
      entry.month = Month::of(at.year, at.month).serial;
      entry.length = Month{entry.month}.days() * kMinutesPerDay;
    }
    if (!start || (value.when.to.parts() != 0 && entry.length <= 0)) {
      job.refuse(sheet.file, value.line, "暦にない日付か、正しくない期間です。日付を直してください。",
                 "There is no such date or span. Correct it.");
    }
    if (at.minute >= 0) sheet.step = 30;
    if (value.when.side != Side::Unknown) sheet.guesses.labels.value = value.when.side;
    if (at.minute == kMinutesPerDay) sheet.guesses.labels.value = Side::End;
    sheet.entries.push_back(entry);
  }
  sheet.values = std::vector<Value>();
}

/// Some files write a day's last slot as 0:00 of the same date, next to 23:30.
void moveLateMidnights(std::vector<Value>& values) {
  const auto follows = [&](std::size_t index, std::size_t other, int least) {
    if (other >= values.size()) return false;
    const Moment& at = values[other].when.from;
    return at.minute >= least && at.minute < kMinutesPerDay && keyOf(at) == keyOf(values[index].when.from);
  };
  std::vector<std::size_t> midnights;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (values[i].when.from.minute != 0) continue;
    const auto closesDay = [&](std::size_t near, std::size_t far) {
      return follows(i, near, 1380) && follows(i, far, 1320);
    };
    if (values[i].when.to.parts() != 0 || !(closesDay(i - 1, i - 2) || closesDay(i + 1, i + 2))) return;
    midnights.push_back(i);
  }
  for (const std::size_t i : midnights) values[i].when.from.minute = kMinutesPerDay;
}

}  // namespace

void placeInTime(const Job& job, std::span<Sheet> sheets) {
  unsigned months = 0;
  for (const Sheet& sheet : sheets) months |= monthsWithoutYear(sheet.values);
  std::optional<DateOrder> order;
  for (Sheet& sheet : sheets) {
    for (Value& value : sheet.values) {
      if (value.when.from.unordered && !order) order = chooseOrder(job, sheets, sheet.file, value);
      value.when.from = inOrder(value.when.from, order.value_or(DateOrder::Ymd));
      value.when.to = inOrder(value.when.to, order.value_or(DateOrder::Ymd));
    }
    completeDates(job, sheet, firstMonthOf(months));
    moveLateMidnights(sheet.values);
    makeEntries(job, sheet);
  }
}

}  // namespace denkidai::usage_files
