// The profiles of an engine that has loaded none from a price file. They are round figures chosen as plausible, not
// measurements, and every result says so.
#include "scenario/usage/profile.hpp"

namespace denkidai {
namespace {

using HourlyWeights = std::array<std::uint8_t, 24>;

struct Row {
  std::string_view nameJa;
  std::string_view nameEn;
  std::string_view descriptionJa;
  std::string_view descriptionEn;
  std::array<std::uint8_t, 12> months;
  HourlyWeights workday;
  HourlyWeights dayOff;
  int spreadPercent;
};

// clang-format off
constexpr std::array<Row, kBuiltInProfiles.size()> kRows{{
    {"一般家庭", "Home",
     "朝と夕方から夜に多く、冬と夏に増えます。",
     "Most use in the morning and evening, and more in winter and summer.",
     {130, 125, 105, 85, 75, 80, 105, 120, 100, 80, 85, 110},
     {35, 30, 25, 25, 25, 30, 45, 60, 50, 40, 35, 35, 40, 35, 35, 40, 45, 60, 75, 80, 80, 75, 60, 45},
     {35, 30, 25, 25, 25, 30, 35, 50, 55, 55, 50, 55, 60, 55, 50, 50, 55, 65, 75, 80, 80, 75, 60, 45}, 15},
    {"オール電化住宅", "All-electric home",
     "深夜にお湯を沸かし、冬に大きく増えます。",
     "Water is heated at night, and winter use is much higher.",
     {150, 145, 120, 90, 75, 70, 80, 90, 80, 75, 95, 130},
     {45, 70, 90, 100, 100, 80, 55, 55, 40, 30, 25, 25, 30, 25, 25, 30, 35, 50, 65, 70, 65, 60, 50, 45},
     {45, 70, 90, 100, 100, 80, 45, 50, 45, 45, 40, 45, 50, 40, 40, 40, 45, 55, 65, 70, 65, 60, 50, 45}, 20},
    {"事務所", "Office",
     "平日の昼間に多く、冷房で夏に増えます。",
     "Most use in weekday office hours, and more in summer for cooling.",
     {105, 105, 95, 85, 85, 100, 120, 125, 110, 90, 85, 95},
     {20, 20, 20, 20, 20, 20, 25, 45, 80, 95, 95, 95, 90, 100, 100, 95, 90, 80, 60, 45, 35, 25, 20, 20},
     {20, 20, 20, 20, 20, 20, 20, 20, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 20, 20, 20, 20, 20, 20}, 15},
    {"工場", "Factory",
     "平日の日勤で操業し、季節による差は小さめです。",
     "One day shift on weekdays, with little change between seasons.",
     {95, 100, 100, 95, 95, 100, 110, 105, 105, 100, 100, 95},
     {30, 30, 30, 30, 30, 30, 35, 55, 90, 100, 100, 100, 70, 100, 100, 95, 95, 75, 55, 45, 35, 30, 30, 30},
     {25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25, 25}, 10},
}};
// clang-format on

}  // namespace

Profile builtInProfile(std::size_t index) {
  const Row& row = kRows.at(index);
  Profile profile;
  profile.name = say(row.nameJa, row.nameEn);
  profile.description = say(row.descriptionJa, row.descriptionEn);
  profile.id = kBuiltInProfiles.at(index);
  profile.spread = {percent(row.spreadPercent), percent(row.spreadPercent), false};
  for (std::size_t month = 0; month < row.months.size(); ++month) {
    profile.months[month] = row.months[month] * kWeightSteps;
  }
  for (std::size_t slot = 0; slot < profile.workday.size(); ++slot) {
    profile.workday[slot] = row.workday[slot / 2] * kWeightSteps;
    profile.dayOff[slot] = row.dayOff[slot / 2] * kWeightSteps;
  }
  return profile;
}

}  // namespace denkidai
