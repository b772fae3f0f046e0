#include "calendar/date.hpp"

#include <algorithm>
#include <chrono>

namespace denkidai {
namespace {

namespace chrono = std::chrono;

constexpr int kLeapYear = 2000;

/// Whether `text` has a digit wherever `shape` has a 0, and `shape`'s own character elsewhere.
bool hasShape(std::string_view text, std::string_view shape) {
  return std::equal(text.begin(), text.end(), shape.begin(), shape.end(),
                    [](char c, char wanted) { return wanted == '0' ? c >= '0' && c <= '9' : c == wanted; });
}

int numberAt(std::string_view text, std::size_t start, std::size_t length) {
  int value = 0;
  for (const char digit : text.substr(start, length)) value = value * 10 + (digit - '0');
  return value;
}

/// `shape` with the digits of `number` in place of its zeros.
std::string filledIn(std::string_view shape, int number) {
  std::string text(shape);
  char* const first = text.data();
  for (char* digit = first + shape.size(); digit != first;) {
    if (*--digit != '0') continue;
    *digit = static_cast<char>('0' + number % 10);
    number /= 10;
  }
  return text;
}

chrono::year_month yearMonth(Month month) {
  return chrono::year(month.year()) / chrono::month(static_cast<unsigned>(month.number()));
}

bool isMonth(int year, int month) { return year >= kFirstYear && year <= kLastYear && month >= 1 && month <= 12; }

}  // namespace

std::optional<Date> Date::of(int year, int month, int day) {
  if (!isMonth(year, month) || day < 1 || day > Month::of(year, month).days()) return std::nullopt;
  return Month::of(year, month).day(day);
}

std::optional<Date> Date::parse(std::string_view text) {
  if (!hasShape(text, "0000-00-00")) return std::nullopt;
  return of(numberAt(text, 0, 4), numberAt(text, 5, 2), numberAt(text, 8, 2));
}

Civil Date::civil() const {
  const chrono::year_month_day date{chrono::sys_days(chrono::days(serial))};
  return {static_cast<int>(date.year()), static_cast<int>(static_cast<unsigned>(date.month())),
          static_cast<int>(static_cast<unsigned>(date.day()))};
}

Month Date::month() const {
  const Civil date = civil();
  return Month::of(date.year, date.month);
}

Weekday Date::weekday() const {
  return static_cast<Weekday>(chrono::weekday(chrono::sys_days(chrono::days(serial))).c_encoding());
}

Date Date::plusMonths(int months) const { return (month() + months).day(civil().day); }

std::string Date::toString() const {
  const Civil date = civil();
  return filledIn("0000-00-00", (date.year * 100 + date.month) * 100 + date.day);
}

std::optional<Month> Month::parse(std::string_view text) {
  if (!hasShape(text, "0000-00") || !isMonth(numberAt(text, 0, 4), numberAt(text, 5, 2))) return std::nullopt;
  return of(numberAt(text, 0, 4), numberAt(text, 5, 2));
}

int Month::days() const { return static_cast<int>(static_cast<unsigned>((yearMonth(*this) / chrono::last).day())); }

Date Month::day(int dayOfMonth) const {
  const chrono::sys_days date = yearMonth(*this) / std::min(dayOfMonth, days());
  return {static_cast<int>(date.time_since_epoch().count())};
}

std::string Month::toString() const { return filledIn("0000-00", year() * 100 + number()); }

std::optional<Time> Time::parse(std::string_view text) {
  if (!hasShape(text, "0000-00-00T00:00")) return std::nullopt;
  const std::optional<Date> date = Date::parse(text.substr(0, 10));
  const std::optional<int> minute = parseClock(text.substr(11));
  if (!date || !minute || *minute == kMinutesPerDay) return std::nullopt;
  return Time{*date, *minute};
}

std::string Time::toString() const { return date.toString() + "T" + clockText(minute); }

std::optional<int> parseClock(std::string_view text) {
  if (!hasShape(text, "00:00") || numberAt(text, 3, 2) >= 60) return std::nullopt;
  const int minute = numberAt(text, 0, 2) * 60 + numberAt(text, 3, 2);
  return minute <= kMinutesPerDay ? std::optional(minute) : std::nullopt;
}

std::string clockText(int minute) { return filledIn("00:00", minute / 60 * 100 + minute % 60); }

std::optional<std::size_t> parseMonthDay(std::string_view text) {
  if (!hasShape(text, "00-00") || !Date::of(kLeapYear, numberAt(text, 0, 2), numberAt(text, 3, 2))) return std::nullopt;
  return monthDayIndex(numberAt(text, 0, 2), numberAt(text, 3, 2));
}

}  // namespace denkidai
