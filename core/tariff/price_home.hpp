// What price files say about homes: household sizes, sunshine, and the price of energy sold.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <vector>

#include "json/node.hpp"
#include "numbers/units.hpp"
#include "tariff/area.hpp"
#include "tariff/citation.hpp"
#include "text/fingerprint.hpp"

namespace denkidai {

enum class Facing : std::uint8_t { South, East, West };
inline constexpr std::array<std::string_view, 3> kFacingNames{"south", "east", "west"};

struct Sunshine {
  using Months = std::array<int, kMonthsInYear>;

  Text place;
  Months sunrise{};  ///< Minutes of the day.
  Months sunset{};
  std::array<Months, kFacingNames.size()> wattHours{};  ///< What 1 kW of panels gives in the month.
};

/// 固定価格買取 for panels that were certified (認定) from `from` to `to`.
struct FeedInTerms {
  Month from;
  Month to;
  /// For each year of the term, in sen; the second list is for panels that must accept output control.
  std::array<std::vector<int>, 2> sen;
  std::vector<Area> outputControlIn;  ///< Where output control was compulsory.
};

/// One record. Of its members, only that of its kind is filled.
struct HomeRecord {
  enum class Kind : std::uint8_t { Household, Sunshine, FeedIn, AfterFeedIn };

  Basis basis = Basis::Published;
  Fingerprint print;
  Sunshine sunshine;
  FeedInTerms feedIn;
  Rational figure;  ///< A household's kWh in a year, or the price after the feed-in term.
};

struct HomeFigures {
  /// By kind, and by area, number of people or first month.
  std::map<std::pair<HomeRecord::Kind, int>, HomeRecord> records;

  /// Null without an area, or without a record for it.
  [[nodiscard]] const HomeRecord* of(HomeRecord::Kind kind, std::optional<Area> area) const;
  /// The record with the highest key up to `key`, or else the first; null if the kind has none.
  [[nodiscard]] const HomeRecord* upTo(HomeRecord::Kind kind, int key) const;
};

/// The price file's members, in the order of `HomeRecord::Kind`.
inline constexpr std::array<std::string_view, 4> kHomeKeys{"households", "sunshine", "feedIn", "afterFeedIn"};

HomeFigures readHomeFigures(const json::Node& file);

}  // namespace denkidai
