#include "usage/files/when.hpp"

#include <algorithm>

#include "calendar/date.hpp"

namespace denkidai::usage_files {
namespace {

constexpr int kReiwaZero = 2018;
constexpr int kHeiseiZero = 1988;

int takeMonthName(Scanner& in) {
  const int month = isLetter(in.next()) ? in.which("jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec") : 0;
  if (month > 0) in.take("uary|ruary|ch|il|ember|e|y|ust|tember|t|ober|.");
  return month;
}

/// A number followed by `mark`, or else 0 with nothing taken.
int takeMarked(Scanner& in, const char* mark) {
  Scanner ahead = in;
  ahead.skipSpaces();
  const int value = valueOf(ahead.digits());
  ahead.skipSpaces();
  if (value <= 0 || !ahead.take(mark)) return 0;
  in = ahead;
  return value;
}

/// Weekdays, holiday marks and remarks in brackets.
void skipRemarks(Scanner& in) {
  for (in.skipSpaces(); !in.rest.empty() && !isDigit(in.next()); in.skipSpaces()) {
    if (in.next() == '(' || in.next() == '[') {
      const std::string_view remark = in.rest.substr(0, in.rest.substr(0, 40).find_first_of(")]") + 1);
      if (remark.empty() || hasDigit(remark) || has(remark, "utc|gmt")) return;
      in.rest.remove_prefix(remark.size());
    } else if (in.take("mon|tue|wed|thu|fri|sat|sun")) {
      in.take("day|sday|nesday|rsday|urday|.");
    } else if (!in.take("月|火|水|木|金|土|日|曜|祝|休|,")) {
      return;
    }
  }
}

bool takeCompact(std::string_view digits, Moment& at) {
  if (digits.size() % 2 != 0 || digits.size() > 14) return false;
  const auto field = [&](std::size_t start) { return start < digits.size() ? valueOf(digits.substr(start, 2)) : 0; };
  at = {field(0) * 100 + field(2), field(4), field(6)};
  if (digits.size() > 8) at.minute = field(8) * 60 + field(10) + field(12) / 30;
  return at.month > 0 && (at.day > 0 || digits.size() == 6) && field(10) < 60 && at.year >= 1990 && at.year < 2100;
}

/// `Jul-26`, `July 2026`, `Jul 1, 2026`, `1 Jul 2026`, `1-Jul-26`: what follows the month's name.
void takeAfterMonthName(Scanner& in, Moment& at) {
  for (int field = 0; field < 2 && at.year == 0; ++field) {
    Scanner ahead = in;
    const bool hyphen = ahead.which("-|, | |/") == 1;
    const std::string_view digits = ahead.digits();
    if (digits.empty() || ahead.next() == ':') return;
    const bool isYear = digits.size() == 4 || hyphen || at.day > 0;
    (isYear ? at.year : at.day) = valueOf(digits) + (isYear && digits.size() == 2 ? 2000 : 0);
    in = ahead;
  }
}

/// The fields after the first, in dates that are written with `/`, `-` or `.`.
bool takeSeparated(Scanner& in, std::string_view first, Moment& at) {
  const char mark = in.next();
  if (!in.take("/|-|.| ")) return false;
  if (const int month = takeMonthName(in)) {
    at.month = month;
    if (at.year == 0) at.day = valueOf(first);
    takeAfterMonthName(in, at);
    return true;
  }
  in.skipSpaces();
  const std::string_view second = in.digits();
  int third = 0;
  if (in.next() == mark) {
    in.rest.remove_prefix(1);
    in.skipSpaces();
    third = valueOf(in.digits());
  }
  if (mark == ' ' || valueOf(second) <= 0 || third < 0) return false;
  if (at.year > 0) {
    at = {at.year, valueOf(second), third};
    in.take("月分|月");
  } else if (third > 0) {
    at = {valueOf(first), valueOf(second), third};
    at.unordered = true;
  } else if (second.size() == 4) {
    at = {valueOf(second), valueOf(first)};
  } else {
    at = {0, valueOf(first), valueOf(second)};
    // `0-1` and `10-11` are hours.
    return at.month > 0 && (mark == '/' || (mark == '-' && first.size() + second.size() == 4 && !in.take("時") &&
                                            at.day != at.month + 1));
  }
  return true;
}

bool takeDateFields(Scanner& in, Moment& at) {
  if (const int month = takeMonthName(in)) {
    at.month = month;
    takeAfterMonthName(in, at);
    return true;
  }
  const Scanner start = in;
  const int era = isDigit(in.next()) ? 0 : in.which("令和|㋿|r.|r|平成|㍻|h.|h");
  in.skipSpaces();
  const std::string_view first = era > 0 && in.take("元") ? "1" : in.digits();
  if (first.size() > 4) return era == 0 && takeCompact(first, at);
  const int number = valueOf(first);
  if (number <= 0) return false;
  if (era > 0) at.year = number + (era <= 4 ? kReiwaZero : kHeiseiZero);
  if (first.size() == 4) at.year = number;

  Scanner marked = in;
  marked.skipSpaces();
  if (marked.take("年")) {
    in = marked;
    // Below 20 it could as well be a year of 令和.
    if (at.year == 0) at.year = number >= 20 ? 2000 + number : number;
    at.fiscal = in.take("度");
  } else if (takeSeparated(in, first, at)) {
    return true;
  } else {
    in = start;
    at = {};
  }
  at.month = takeMarked(in, "月分|月度|月請求分|月ご請求分|月検針分|月");
  at.day = takeMarked(in, "日");
  if (at.parts() == 0) at.day = takeMarked(in, "(月)|(火)|(水)|(木)|(金)|(土)|(日)");
  return at.parts() != 0;
}

bool takeDate(Scanner& in, Moment& at) {
  Scanner ahead = in;
  Moment found;
  if (!takeDateFields(ahead, found)) return false;
  const bool yearFits = found.year == 0 || (found.year >= kFirstYear && found.year <= kLastYear);
  const bool fits = found.unordered ? found.year <= 99 && found.month <= 31 && found.day <= kLastYear
                                    : yearFits && found.month <= 12 && found.day >= 0 && found.day <= 31;
  if (!fits || found.minute > kMinutesPerDay) return false;
  in = ahead;
  at = found;
  return true;
}

/// `0:30`, `00:29:59.9`, `1:30 PM`, `午後1時30分`, or with `bare` an hour alone. Seconds are rounded away.
bool takeClock(Scanner& in, Moment& at, bool bare) {
  Scanner ahead = in;
  int half = ahead.which("午前|午後");
  ahead.skipSpaces();
  const std::string_view hourDigits = ahead.digits();
  int hour = valueOf(hourDigits);
  int minute = 0;
  if (ahead.take(":")) {
    const std::string_view minuteDigits = ahead.digits();
    minute = minuteDigits.size() == 2 ? valueOf(minuteDigits) : 99;
    if (ahead.take(":") && valueOf(ahead.digits()) >= 30) ++minute;
    if (ahead.take(".")) ahead.digits();
  } else if (ahead.take("時台|時")) {
    minute = ahead.take("半") ? 30 : std::max(0, valueOf(ahead.digits()));
    ahead.take("分");
  } else if (!bare) {
    return false;
  }
  if (const int latin = ahead.which("am|pm| am| pm")) half = 2 - latin % 2;
  if (hour < 0 || hourDigits.size() > 2 || minute > 60) return false;
  if (half > 0) hour = hour % 12 + (half - 1) * 12;
  if (hour * 60 + minute > kMinutesPerDay) return false;
  at.minute = hour * 60 + minute;
  in = ahead;
  return true;
}

/// `Z`, `JST`, `+0900`, `UTC+9`. In `0:00-0:30` the hyphen makes a range, so a negative offset needs `mayBeNegative`.
void takeZone(Scanner& in, Moment& at, bool mayBeNegative) {
  in.skipSpaces();
  const int name = in.which("jst|z|utc|gmt|(utc)");
  if (name > 0) at.offset = name == 1 ? kJapanOffset : 0;
  Scanner ahead = in;
  const int sign = ahead.which(mayBeNegative || name > 0 ? "+|-" : "+");
  const std::string_view digits = ahead.digits();
  if (sign == 0 || digits.empty() || digits.size() > 4) return;
  const int value = valueOf(digits);
  const int hours = digits.size() > 2 ? value / 100 : value;
  const int minutes = digits.size() > 2 ? value % 100 : (ahead.take(":") ? valueOf(ahead.digits()) : 0);
  if (hours > 14 || minutes < 0 || minutes > 59 || ahead.next() == ':') return;
  at.offset = (sign == 1 ? 1 : -1) * (hours * 60 + minutes);
  in = ahead;
}

bool takeMoment(Scanner& in, Moment& at) {
  if (isLetter(in.next())) skipRemarks(in);
  // A spreadsheet writes a time alone as part of its day 0, and so 24:00 as its day 1.
  const int dayZero = in.which("1899/12/30 |1899-12-30 |1899/12/31 |1900/1/0 |1900/1/1 |1900/01/01 |1900-01-01 ");
  if (dayZero > 0 && takeClock(in, at, false) && dayZero > 4 && at.minute == 0) at.minute = kMinutesPerDay;
  const bool dated = dayZero == 0 && takeDate(in, at);
  if (dated) skipRemarks(in);
  const bool iso = dated && in.take("t|_");
  const std::size_t before = in.rest.size();
  if (at.minute < 0) takeClock(in, at, false);
  if (at.minute >= 0) takeZone(in, at, iso || before - in.rest.size() > 5);
  return at.parts() != 0;
}

}  // namespace

unsigned Moment::parts() const {
  return (year > 0 ? kYear : 0) | (month > 0 ? kMonth : 0) | (day > 0 ? kDay : 0) | (minute >= 0 ? kClock : 0);
}

void Moment::fill(const Moment& other) {
  if ((parts() & kDate) == 0) unordered = other.unordered;
  if (year == 0) {
    year = other.year;
    fiscal = other.fiscal;
    // 12/20 on the bill of January is in the year before.
    if (year > 0 && month > 0 && other.month > 0 && !other.unordered) year += (other.month - month) / 7;
  }
  if (month == 0) month = other.month;
  if (day == 0) day = other.day;
  if (minute < 0) minute = other.minute;
  if (!offset) offset = other.offset;
}

void When::fill(const When& other) {
  if ((other.to.parts() & ~parts()) != 0) to.fill(other.to);
  from.fill(other.from);
  if (side == Side::Unknown) side = other.side;
}

When slotOfDay(int index, int minutes) {
  When slot;
  slot.from.minute = index * minutes;
  slot.to.minute = slot.from.minute + minutes;
  return slot;
}

std::optional<When> takeWhen(Scanner& in) {
  When when;
  if (const int slot = takeMarked(in, "コマ目|コマ")) {
    return slot <= kSlotsPerDay ? std::optional(slotOfDay(slot - 1, 30)) : std::nullopt;
  }
  if (in.take("~")) when.side = Side::End;
  const Scanner start = in;
  const bool bare = !takeMoment(in, when.from);
  if (bare) in = start;
  if (bare && !takeClock(in, when.from, true)) return std::nullopt;
  skipRemarks(in);
  Scanner ahead = in;
  if (const int mark = ahead.which("~|から|-|ー|to ")) {
    ahead.skipSpaces();
    if (bare ? takeClock(ahead, when.to, true) : takeMoment(ahead, when.to)) {
      in = ahead;
    } else if (when.from.minute >= 0 && (mark <= 2 || ahead.rest.empty())) {
      in = ahead;
      when.side = Side::Start;
    }
  }
  if (in.take("まで") && when.to.parts() == 0) when.side = Side::End;
  skipRemarks(in);
  if (bare && when.to.minute % kMinutesPerDay != (when.from.minute + 60) % kMinutesPerDay) return std::nullopt;
  return when;
}

std::optional<When> parseWhen(std::string_view cell) {
  if (cell.empty() || cell.size() > 120 || (!hasDigit(cell) && !isLetter(cell[0]))) return std::nullopt;
  Scanner in{cell};
  const std::optional<When> when = takeWhen(in);
  in.take(":");
  return in.rest.empty() ? when : std::nullopt;
}

}  // namespace denkidai::usage_files
