// What price files say about patterns of use: profiles, and the seasons that were measured for them in each area.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <span>

#include "json/node.hpp"
#include "tariff/area.hpp"
#include "tariff/price_home.hpp"

namespace denkidai {

/// Weights are relative, and held in hundredths.
inline constexpr int kWeightSteps = 100;
inline constexpr int kMaxWeight = 10'000;

/// The shares by which an estimated month may lie below and above the profile.
struct UsageSpread {
  Rational below;
  Rational above;
  /// They hold from three months away from the nearest known month, and nearer months stray less.
  bool growsWithDistance = false;
};

struct Profile {
  using Day = std::array<std::int32_t, kSlotsPerDay>;

  std::string id;
  Text name;
  Text description;
  Basis basis = Basis::Unverified;
  std::array<std::int32_t, kMonthsInYear> months{};  ///< A day's use in January to December.
  bool byBillingMonth = false;                       ///< `months` are those of bills (○月分), not of the calendar.
  Day workday{};
  Day dayOff{};  ///< Weekends and national holidays, on the scale of `workday`.
  UsageSpread spread;
  bool monthsEdited = false;  ///< Then no measured seasons take the place of `months`.
};

/// How use goes with the seasons. Months with the same `season` share one level.
struct MeasuredSeasons {
  Text place;
  Text credit;
  Basis basis = Basis::Published;
  std::array<std::size_t, kMonthsInYear> season{};
  std::array<int, kMonthsInYear> level{};  ///< In ten-thousandths of the year's mean.
  bool monthlyTotals = false;              ///< The levels are of each month's total, and not of a day's use in it.
  bool byBillingMonth = false;
};

struct ProfileFigures {
  template <class Figures>
  struct Record {
    Figures figures;
    Fingerprint print;
  };

  std::map<std::string, Record<Profile>, std::less<>> profiles;
  /// By profile and area. A record without an area serves wherever there is no other.
  std::map<std::pair<std::string, std::optional<Area>>, Record<MeasuredSeasons>> seasons;

  [[nodiscard]] const MeasuredSeasons* seasonsFor(const std::string& profile, std::optional<Area> area) const;
};

ProfileFigures readProfileFigures(const json::Node& file);

/// Reads those of `months`, `workday`, `dayOff` and `spreadPercent` that the node has.
void readProfileShape(const json::Node& node, Profile& profile);

}  // namespace denkidai
