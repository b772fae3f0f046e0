#include "tariff/price_home.hpp"

#include "tariff/price_reader.hpp"

namespace denkidai {
namespace {

using json::Node;
using Kind = HomeRecord::Kind;

constexpr std::size_t kMaxHomeRecords = 200;
constexpr int kMaxPeople = 20;
constexpr int kLongestTerm = 30;
constexpr int kDearestPrice = 100;

/// The figure in whole `steps`. It joins the record's fingerprint.
int readFigure(const Node& node, const Rational& least, int most, int steps, HomeRecord& record) {
  const auto figure = static_cast<int>((node.between(least, most) * steps).rounded().toInteger());
  record.print.addNumber(figure);
  return figure;
}

std::vector<Node> twelveOf(const Node& list) {
  std::vector<Node> items = list.required().items(kMaxHomeRecords);
  if (items.size() != kMonthsInYear) {
    list.refuse("1月から12月の12個の値を書いてください。", "Give twelve values, from January to December.");
  }
  return items;
}

void readClocks(const Node& list, int first, int last, Sunshine::Months& minutes, HomeRecord& record) {
  std::size_t month = 0;
  for (const Node& item : twelveOf(list)) {
    const int minute = minutes[month++] = parseClock(item.string()).value_or(0);
    if (minute < first * 60 || minute > last * 60) {
      item.refuse("{0}:00 から {1}:00 の時刻にしてください。", "Give a time from {0}:00 to {1}:00.", {first, last});
    }
    record.print.addNumber(minute);
  }
}

void readSunshine(const Node& node, HomeRecord& record) {
  Sunshine& sun = record.sunshine;
  sun.place = node["place"].text();
  readClocks(node["sunrise"], 3, 9, sun.sunrise, record);
  readClocks(node["sunset"], 15, 21, sun.sunset, record);
  node["kwhPerKw"].required().allowKeys({}, kFacingNames);
  for (std::size_t facing = 0; facing < kFacingNames.size(); ++facing) {
    std::size_t month = 0;
    for (const Node& item : twelveOf(node["kwhPerKw"][kFacingNames[facing]])) {
      sun.wattHours[facing][month++] = readFigure(item, 1, 300, 1'000, record);
    }
  }
}

void readFeedIn(const Node& node, HomeRecord& record) {
  FeedInTerms& terms = record.feedIn;
  const Node installed = node["installed"].required();
  installed.allowKeys({"from", "to"});
  terms.from = installed["from"].month();
  terms.to = installed["to"].month();
  if (terms.to < terms.from) {
    installed["to"].refuse("始まりの月より前です。月を確かめてください。", "It is before the first month. Check both.");
  }
  record.print.addNumber(terms.to.serial);
  for (const Node& step : node["steps"].items(kLongestTerm)) {
    step.required().allowKeys({"years", "price", "withOutputControl"});
    const int years = step["years"].integer(1, kLongestTerm);
    record.print.addNumber(years);
    for (std::size_t controlled = 0; controlled < 2; ++controlled) {
      const Node price = step[controlled != 0 && step["withOutputControl"] ? "withOutputControl" : "price"];
      std::vector<int>& sen = terms.sen[controlled];
      sen.resize(sen.size() + static_cast<std::size_t>(years), readFigure(price, 0, kDearestPrice, 100, record));
    }
  }
  for (const Node& area : node["outputControlIn"].items(kAreaNames.size())) {
    record.print.addNumber(static_cast<int>(terms.outputControlIn.emplace_back(area.choice<Area>(kAreaNames))));
  }
  if (terms.sen[0].empty()) node["steps"].refuse("買取価格を1件以上書いてください。", "Give at least one price.");
}

/// Returns the record's key.
int readRecord(Kind kind, const Node& node, HomeRecord& record) {
  switch (kind) {
    case Kind::Household:
      record.basis = openRecord(node, {"people", "yearlyKwh"});
      record.figure = readFigure(node["yearlyKwh"], 100, 100'000, 1, record);
      return node["people"].integer(1, kMaxPeople);
    case Kind::FeedIn:
      record.basis = openRecord(node, {"installed", "steps", "outputControlIn"});
      readFeedIn(node, record);
      return record.feedIn.from.serial;
    case Kind::Sunshine:
      record.basis = openRecord(node, {"area", "place", "sunrise", "sunset", "kwhPerKw"});
      readSunshine(node, record);
      break;
    case Kind::AfterFeedIn:
      record.basis = openRecord(node, {"area", "price"});
      record.figure = {readFigure(node["price"], 0, kDearestPrice, 100, record), 100};
  }
  return static_cast<int>(node["area"].choice(kAreaNames));
}

}  // namespace

const HomeRecord* HomeFigures::of(Kind kind, std::optional<Area> area) const {
  const auto found = records.find({kind, area ? static_cast<int>(*area) : -1});
  return found == records.end() ? nullptr : &found->second;
}

const HomeRecord* HomeFigures::upTo(Kind kind, int key) const {
  const HomeRecord* found = nullptr;
  for (const auto& [id, record] : records) {
    if (id.first == kind && (found == nullptr || id.second <= key)) found = &record;
  }
  return found;
}

HomeFigures readHomeFigures(const Node& file) {
  HomeFigures figures;
  for (std::size_t index = 0; index < kHomeKeys.size(); ++index) {
    const auto kind = static_cast<Kind>(index);
    for (const Node& node : file[kHomeKeys[index]].items(kMaxHomeRecords)) {
      HomeRecord record;
      const int key = readRecord(kind, node, record);
      record.print.add(kHomeKeys[index]);
      record.print.addNumber(key);
      record.print.addNumber(static_cast<int>(record.basis));
      if (figures.records.contains({kind, key})) refuseRepeatedRecord(node);
      figures.records[{kind, key}] = record;
    }
  }
  return figures;
}

}  // namespace denkidai
