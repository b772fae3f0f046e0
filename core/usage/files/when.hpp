// Dates and times as cells write them. One cell may hold only a part, such as `1日` or `0:00~0:30`.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "usage/files/scanner.hpp"

namespace denkidai::usage_files {

/// Which parts a `Moment` holds.
inline constexpr unsigned kYear = 1;
inline constexpr unsigned kMonth = 2;
inline constexpr unsigned kDay = 4;
inline constexpr unsigned kDate = kYear | kMonth | kDay;
inline constexpr unsigned kClock = 8;
inline constexpr int kJapanOffset = 540;

enum class Side : std::uint8_t { Start, End, Unknown };

struct Moment {
  int year = 0;
  int month = 0;
  int day = 0;
  int minute = -1;            ///< Of the day, up to 1440.
  std::optional<int> offset;  ///< Minutes ahead of UTC, where it is written.
  bool unordered = false;     ///< As in `1/7/2026`: the three fields are in the order written, yet to be told apart.
  bool fiscal = false;        ///< The year is a 年度, from April.

  [[nodiscard]] unsigned parts() const;
  /// Takes from `other` the parts that it lacks.
  void fill(const Moment& other);
};

struct When {
  Moment from;
  Moment to;  ///< The end of a range; otherwise without parts.
  Side side = Side::Unknown;

  [[nodiscard]] unsigned parts() const { return from.parts(); }
  void fill(const When& other);
};

/// Reads a date, a time or a range from the front. Bare digits are read only in the forms `202607` to `20260701003000`.
std::optional<When> takeWhen(Scanner& in);
/// A whole cell.
std::optional<When> parseWhen(std::string_view cell);

/// The slot with this index from 0.
When slotOfDay(int index, int minutes);

}  // namespace denkidai::usage_files
