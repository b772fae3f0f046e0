#include "tariff/price_profiles.hpp"

#include "tariff/price_reader.hpp"
#include "tariff/readers.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::size_t kMaxProfileRecords = 200;
constexpr std::size_t kMaxWeights = 240;
constexpr int kLevelSteps = 10'000;

/// Fills `weights` from a list of as many items, or, for a day, of half as many.
void readWeights(const Node& list, std::span<std::int32_t> weights) {
  if (!list) return;
  const std::vector<Node> items = list.items(kMaxWeights);
  const bool hourly = weights.size() == kSlotsPerDay && 2 * items.size() == weights.size();
  if (items.size() != weights.size() && !hourly) {
    list.refuse("値が{0}個あります。months は12個、workday と dayOff は24個か48個にしてください。",
                "There are {0} values. Give 12 for months, and 24 or 48 for workday and dayOff.", {std::ssize(items)});
  }
  for (std::size_t i = 0; i < weights.size(); ++i) {
    const Rational weight = items[hourly ? i / 2 : i].between(0, kMaxWeight);
    weights[i] = static_cast<std::int32_t>((weight * kWeightSteps).rounded().toInteger());
  }
}

ProfileFigures::Record<Profile> readProfileRecord(const Node& node) {
  ProfileFigures::Record<Profile> record;
  Profile& profile = record.figures;
  profile.basis =
      openRecord(node, {"id", "name", "description", "months", "workday", "dayOff", "spreadPercent", "spread"});
  profile.id = checkedId(node["id"].string(), node["id"]);
  profile.name = node["name"].text();
  if (node["description"]) profile.description = node["description"].text();
  for (const char* key : {"months", "workday", "dayOff"}) node[key].required();
  readProfileShape(node, profile);
  const Node spread = node["spread"];
  if (!spread == !node["spreadPercent"])
    node.refuse("spread か spreadPercent のどちらか一方を書いてください。", "Give either spread or spreadPercent.");
  spread.allowKeys({"belowPercent", "abovePercent"});
  if (spread) {
    profile.spread = {percent(spread["belowPercent"].between(0, 100)), percent(spread["abovePercent"].between(0, 500)),
                      true};
  }
  record.print.add(profile.id + " " + profile.spread.below.toString() + " " + profile.spread.above.toString());
  for (const std::span<const std::int32_t> weights :
       {std::span<const std::int32_t>(profile.months), {profile.workday}, {profile.dayOff}}) {
    for (const std::int32_t weight : weights) record.print.addNumber(weight);
  }
  record.print.addNumber(static_cast<int>(profile.basis) * 2 + (spread ? 1 : 0));
  return record;
}

int readLevel(const Node& node, Fingerprint& print) {
  const auto level = static_cast<int>((node.between({1, 10}, 10) * kLevelSteps).rounded().toInteger());
  print.addNumber(level);
  return level;
}

void readLevels(const Node& list, MeasuredSeasons& seasons, Fingerprint& print) {
  std::size_t season = 0;
  std::size_t listed = 0;
  for (const Node& row : list.items(kMonthsInYear)) {
    row.required().allowKeys({"months", "level"});
    const int level = readLevel(row["level"], print);
    for (const Node& number : row["months"].items(kMonthsInYear)) {
      const auto month = static_cast<std::size_t>(number.integer(1, kMonthsInYear) - 1);
      if (seasons.level[month] != 0)
        number.refuse("この月は2回目です。削除してください。", "Remove the repeated month.");
      seasons.season[month] = season;
      seasons.level[month] = level;
      print.addNumber(static_cast<int>(month));
      ++listed;
    }
    ++season;
  }
  if (listed != kMonthsInYear) list.refuse("1月から12月をすべて書いてください。", "List all twelve months.");
}

void readIndexes(const Node& list, MeasuredSeasons& seasons, Fingerprint& print) {
  const std::vector<Node> items = list.items(kMaxWeights);
  if (items.size() != kMonthsInYear)
    list.refuse("1月から12月の12個の値を書いてください。", "Give twelve values, from January to December.");
  seasons.monthlyTotals = true;
  for (std::size_t month = 0; month < kMonthsInYear; ++month) {
    seasons.season[month] = month;
    seasons.level[month] = readLevel(items[month], print);
  }
}

ProfileFigures::Record<MeasuredSeasons> readSeasonsRecord(const Node& node, std::optional<Area> area) {
  ProfileFigures::Record<MeasuredSeasons> record;
  auto& [seasons, print] = record;
  seasons.basis = openRecord(node, {"profile", "area", "place", "levels", "indexes", "by", "credit"});
  seasons.place = node["place"].text();
  if (node["credit"]) seasons.credit = node["credit"].text();
  seasons.byBillingMonth = node["by"] && node["by"].choice({"calendar-month", "billing-month"}) == 1;
  if (node["indexes"] && node["levels"])
    node["levels"].refuse("indexes か levels のどちらか一方を書いてください。", "Give either indexes or levels.");
  if (node["indexes"]) {
    readIndexes(node["indexes"], seasons, print);
  } else {
    readLevels(node["levels"], seasons, print);
  }
  print.add("seasons");
  print.addNumber(area ? static_cast<int>(*area) : -1);
  print.addNumber(static_cast<int>(seasons.basis));
  if (node["profile"]) print.add(node["profile"].string());
  if (seasons.byBillingMonth) print.add("billing-month");
  return record;
}

}  // namespace

void readProfileShape(const Node& node, Profile& profile) {
  readWeights(node["months"], profile.months);
  readWeights(node["workday"], profile.workday);
  readWeights(node["dayOff"], profile.dayOff);
  if (!node["spreadPercent"]) return;
  const Rational share = percent(node["spreadPercent"].between(0, 100));
  profile.spread = {share, share, false};
}

const MeasuredSeasons* ProfileFigures::seasonsFor(const std::string& profile, std::optional<Area> area) const {
  auto found = seasons.find({profile, area});
  if (found == seasons.end()) found = seasons.find({profile, std::nullopt});
  return found == seasons.end() ? nullptr : &found->second.figures;
}

ProfileFigures readProfileFigures(const Node& file) {
  ProfileFigures figures;
  for (const Node& node : file["profiles"].items(kMaxProfileRecords)) {
    const auto record = readProfileRecord(node);
    if (!figures.profiles.emplace(node["id"].string(), record).second) refuseRepeatedRecord(node);
  }
  for (const Node& node : file["seasons"].items(kMaxProfileRecords)) {
    std::pair<std::string, std::optional<Area>> key{"home", std::nullopt};
    if (node["profile"]) key.first = checkedId(node["profile"].string(), node["profile"]);
    if (node["area"]) key.second = node["area"].choice<Area>(kAreaNames);
    if (!figures.seasons.emplace(key, readSeasonsRecord(node, key.second)).second) refuseRepeatedRecord(node);
  }
  return figures;
}

}  // namespace denkidai
