// Civil dates in Japan time. Nothing here reads a clock or a time zone.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace denkidai {

inline constexpr int kFirstYear = 1970;
inline constexpr int kLastYear = 2199;
inline constexpr std::size_t kMonthsInYear = 12;
inline constexpr int kDaysInYear = 365;
inline constexpr int kDaysInEveryMonth = 28;
inline constexpr int kMinutesPerDay = 1440;
/// The day in half-hours; slot 0 is 00:00 to 00:30.
inline constexpr int kSlotsPerDay = 48;

enum class Weekday : std::uint8_t { Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday };

struct Month;

struct Civil {
  int year;
  int month;
  int day;
};

struct Date {
  int serial = 0;  ///< Days since 1970-01-01.

  /// Empty for a day that does not exist or lies outside `kFirstYear` to `kLastYear`.
  static std::optional<Date> of(int year, int month, int day);
  static std::optional<Date> parse(std::string_view text);  ///< `YYYY-MM-DD`

  [[nodiscard]] Civil civil() const;
  [[nodiscard]] Month month() const;
  [[nodiscard]] Weekday weekday() const;
  /// The same day of a later or earlier month, or that month's last day.
  [[nodiscard]] Date plusMonths(int months) const;
  [[nodiscard]] std::string toString() const;

  friend Date operator+(Date date, int days) { return {date.serial + days}; }
  friend Date operator-(Date date, int days) { return {date.serial - days}; }
  friend int operator-(Date a, Date b) { return a.serial - b.serial; }
  Date& operator++() { return *this = *this + 1; }
  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 in a defaulted comparison for a pointer.
  friend auto operator<=>(const Date&, const Date&) = default;
};

/// Stand for an open start and an open end.
inline constexpr Date kDistantPast{-1'000};
inline constexpr Date kDistantFuture{1'000'000};

struct Month {
  int serial = 0;  ///< Year × 12 + month − 1.

  static Month of(int year, int month) { return {year * 12 + month - 1}; }
  static std::optional<Month> parse(std::string_view text);  ///< `YYYY-MM`

  [[nodiscard]] int year() const { return serial / 12; }
  [[nodiscard]] int number() const { return serial % 12 + 1; }
  [[nodiscard]] int days() const;
  /// That day, or the last day of a shorter month.
  [[nodiscard]] Date day(int dayOfMonth) const;
  [[nodiscard]] Date first() const { return day(1); }
  [[nodiscard]] Date last() const { return day(31); }
  [[nodiscard]] std::string toString() const;

  friend Month operator+(Month month, int months) { return {month.serial + months}; }
  friend Month operator-(Month month, int months) { return {month.serial - months}; }
  friend int operator-(Month a, Month b) { return a.serial - b.serial; }
  Month& operator++() { return *this = *this + 1; }
  // NOLINTNEXTLINE(modernize-use-nullptr)
  friend auto operator<=>(const Month&, const Month&) = default;
};

/// Days from `from` to `to`, both included, as a bill prints them.
struct Span {
  Date from;
  Date to;

  [[nodiscard]] int days() const { return to < from ? 0 : to - from + 1; }
  [[nodiscard]] bool contains(Date date) const { return from <= date && date <= to; }
  [[nodiscard]] bool contains(Span other) const { return from <= other.from && other.to <= to; }
  /// Has no days when the two do not meet.
  [[nodiscard]] Span overlap(Span other) const {
    return {from < other.from ? other.from : from, to < other.to ? to : other.to};
  }
  friend auto operator<=>(const Span&, const Span&) = default;
};

struct Time {
  Date date;
  int minute = 0;  ///< Of the day.

  static std::optional<Time> parse(std::string_view text);  ///< `YYYY-MM-DDTHH:MM`
  [[nodiscard]] std::string toString() const;
  friend auto operator<=>(const Time&, const Time&) = default;
};

/// `HH:MM`, from 00:00 to 24:00, as minutes.
std::optional<int> parseClock(std::string_view text);
std::string clockText(int minute);

/// A day of any year as an index below `kMonthDays`, in calendar order.
inline constexpr std::size_t kMonthDays = 384;
inline std::size_t monthDayIndex(int month, int day) {
  return static_cast<std::size_t>(month - 1) * 32 + static_cast<std::size_t>(day);
}
std::optional<std::size_t> parseMonthDay(std::string_view text);  ///< `MM-DD`

}  // namespace denkidai
