// Seasons and time bands: every day and every half-hour must belong to exactly one.
#include <algorithm>

#include "tariff/readers.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::uint8_t kUnassigned = UINT8_MAX;
constexpr std::size_t kMaxTimes = 96;

using Slots = std::array<std::uint8_t, kSlotsPerDay>;
using Grid = std::vector<std::array<Slots, 2>>;

std::size_t readMonthDay(const Node& node) {
  if (const std::optional<std::size_t> day = parseMonthDay(node.string())) return *day;
  node.refuse("「{0}」は月日として読めません。07-01 のように書いてください。",
              "\"{0}\" is not a day of the year. Write it like 07-01.", {excerpt(node.string())});
}

template <class Item>
void addNamed(const Node& node, std::vector<Item>& items) {
  const std::string id = checkedId(node["id"].string(), node["id"]);
  for (const Item& item : items) {
    if (item.id == id)
      node["id"].refuse("ID「{0}」が重複しています。変えてください。", "The id \"{0}\" is taken. Change it.", {id});
  }
  Item& item = items.emplace_back();
  item.id = id;
  item.name = node["name"].text();
}

void markSeason(const Node& node, std::uint8_t season, Seasons& seasons) {
  const std::size_t last = readMonthDay(node["to"]);
  for (std::size_t day = readMonthDay(node["from"]);; day = (day + 1) % kMonthDays) {
    if (seasons.ofDay.at(day) != kUnassigned) {
      node.refuse("この季節は「{0}」と重なっています。日付を直してください。",
                  "This season overlaps \"{0}\". Correct the dates.", {seasons.list[seasons.ofDay.at(day)].id});
    }
    seasons.ofDay.at(day) = season;
    if (day == last) return;
  }
}

void markSlots(const Node& time, const EnergyRule& energy, Slots& slots) {
  const int from = time["from"] || time["to"] ? readSlot(time["from"]) % kSlotsPerDay : 0;
  const int to = time["from"] ? readSlot(time["to"]) : kSlotsPerDay;
  if (from == to)
    time["to"].refuse("始まりと同じ時刻です。終日は 00:00 から 24:00 です。",
                      "It ends when it starts. A whole day is 00:00 to 24:00.");
  for (int slot = from; slot < (to > from ? to : to + kSlotsPerDay); ++slot) {
    std::uint8_t& band = slots.at(static_cast<std::size_t>(slot % kSlotsPerDay));
    if (band != kUnassigned) {
      time.refuse("{0} が時間帯「{1}」と重なっています。時刻を直してください。",
                  "{0} overlaps the band \"{1}\". Correct the hours.",
                  {clockText(slot % kSlotsPerDay * 30), energy.bands[band].id});
    }
    band = static_cast<std::uint8_t>(energy.bands.size() - 1);
  }
}

/// Gives the hours to the band that was read last.
void markTime(const Node& time, const Rule& rule, const Seasons& seasons, const EnergyRule& energy, Grid& grid) {
  time.required().allowKeys({"from", "to", "days", "season"});
  constexpr std::size_t kAllDays = 2;
  const std::size_t days = time["days"] ? time["days"].choice({"working", "off", "all"}) : kAllDays;
  if (days != kAllDays) rule["daysOff"].required();
  for (std::size_t season = 0; season < grid.size(); ++season) {
    if (time["season"] && seasonIndex(seasons, time["season"]) != season) continue;
    for (std::size_t off = 0; off < 2; ++off) {
      if (days == kAllDays || days == off) markSlots(time, energy, grid[season].at(off));
    }
  }
}

std::vector<BandRun> runsOf(const Slots& slots, std::uint8_t rest, const Node& list) {
  std::vector<BandRun> runs;
  for (std::uint8_t slot = 0; slot < kSlotsPerDay; ++slot) {
    const std::uint8_t band = slots.at(slot) != kUnassigned ? slots.at(slot) : rest;
    if (band == kUnassigned) {
      list.refuse(R"({0} がどの時間帯にも入らない日があります。時刻を足すか、1つを "times": "rest" にしてください。)",
                  R"(On some days no band covers {0}. Add the hours, or give one band "times": "rest".)",
                  {clockText(slot * 30)});
    }
    if (runs.empty() || runs.back().band != band) runs.push_back({slot, slot, band});
    ++runs.back().to;
  }
  return runs;
}

}  // namespace

int readSlot(const Node& node) {
  const std::optional<int> minute = parseClock(node.string());
  if (minute && *minute % 30 == 0) return *minute / 30;
  node.refuse("「{0}」は使えません。08:00 や 22:30 のように30分単位で書いてください。",
              "\"{0}\" is not a time on the half-hour. Write it like 08:00 or 22:30.", {excerpt(node.string())});
}

std::size_t seasonIndex(const Seasons& seasons, const Node& id) {
  std::vector<std::string_view> ids;
  ids.reserve(seasons.list.size());
  for (const Seasons::Season& season : seasons.list) ids.emplace_back(season.id);
  return id.choice(ids);
}

Seasons readSeasons(const Rule& rule) {
  Seasons seasons;
  if (!rule) {
    seasons.list.push_back({"all", {}});
    return seasons;
  }
  rule.allowKeys({"list", "alwaysByDays"});
  seasons.alwaysByDays = rule["alwaysByDays"].flag();
  seasons.ofDay.fill(kUnassigned);
  const std::vector<Node> list = rule["list"].required().items(kMaxSeasons);
  for (const Node& node : list) {
    node.required().allowKeys({"id", "name", "from", "to"});
    const auto season = static_cast<std::uint8_t>(seasons.list.size());
    addNamed(node, seasons.list);
    if (seasons.list.size() == list.size() && !node["from"] && !node["to"]) {
      std::replace(seasons.ofDay.begin(), seasons.ofDay.end(), kUnassigned, season);
    } else {
      markSeason(node, season, seasons);
    }
  }
  const Month leapJanuary = Month::of(2000, 1);
  for (Date day = leapJanuary.first(); day < (leapJanuary + 12).first(); ++day) {
    if (seasons.ofDay.at(monthDayIndex(day.civil().month, day.civil().day)) != kUnassigned) continue;
    rule["list"].refuse("{0} がどの季節にも入りません。最後の季節は日付を省くと残りすべてになります。",
                        "No season covers {0}. A last season without dates takes all the rest.",
                        {day.toString().substr(5)});
  }
  return seasons;
}

void readTimeBands(const Rule& rule, const Seasons& seasons, EnergyRule& energy) {
  rule.place().required();
  rule.allowKeys({"daysOff", "list"});
  energy.daysOff = readDaysOff(rule["daysOff"]);
  Slots empty;
  empty.fill(kUnassigned);
  Grid grid(seasons.list.size(), {empty, empty});
  std::uint8_t rest = kUnassigned;
  for (const Node& node : rule["list"].required().items(kMaxBands)) {
    node.required().allowKeys({"id", "name", "times"});
    addNamed(node, energy.bands);
    const Node times = node["times"].required();
    if (!times.is(json::Kind::String)) {
      for (const Node& time : times.items(kMaxTimes)) markTime(time, rule, seasons, energy, grid);
    } else if (times.choice({"rest"}) == 0 && rest == kUnassigned) {
      rest = static_cast<std::uint8_t>(energy.bands.size() - 1);
    } else {
      times.refuse(R"("rest" にできる時間帯は1つだけです。時刻を書いてください。)",
                   R"(Only one band can be "rest". Give this one its hours.)");
    }
  }
  for (const std::array<Slots, 2>& days : grid) {
    energy.schedule.push_back({runsOf(days[0], rest, rule["list"]), runsOf(days[1], rest, rule["list"])});
  }
}

}  // namespace denkidai
