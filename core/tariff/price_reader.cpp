#include "tariff/price_reader.hpp"

#include "tariff/readers.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::size_t kMaxRecords = 3'000;
constexpr int kMaxMonthsInRecord = 24;
constexpr int kMaxWindowDays = 366;
constexpr std::array<std::string_view, 2> kOriginKeys{"basis", "source"};

/// The bounds lie far outside any price on record. They catch a wrong unit or a misplaced decimal point.
Rational plausible(const Node& node, int least, int most, std::string_view unit) {
  const Rational value = node.number();
  if (value < least || value > most) {
    node.refuse("{0} は価格として考えにくい値です（{1}〜{2} {3}）。桁と単位を確かめてください。",
                "{0} is not a plausible price ({1} to {2} {3}). Check its digits and its unit.",
                {value.toGrouped(), Rational(least).toGrouped(), Rational(most).toGrouped(), unit});
  }
  return value;
}

YenPerKwh unitPrice(const Node& node, int most) {
  const Rational value = plausible(node, 0, most, "¥/kWh");
  if (value.rounded(kSen) != value) {
    node.refuse("単価は銭（小数第2位）までにしてください。", "Give the unit price to the sen: two decimals at most.");
  }
  return {value};
}

void refuseRepeat(bool repeated, const Node& place) {
  if (!repeated) return;
  place.refuse("同じ期間の値が、このファイルの前の方にもあります。どちらかを削除してください。",
               "An earlier record of this file covers the same period. Remove one of them.");
}

struct Months {
  Month from;
  Month to;
};

Months readMonths(const Node& node, int fewest, int most) {
  node.required().allowKeys({"from", "to"});
  const Months months{node["from"].month(), node["to"].month()};
  const Month earliest = months.from + (fewest - 1);
  const Month latest = months.from + (most - 1);
  if (months.to < earliest || months.to > latest) {
    const std::string allowed = earliest.toString() + (fewest == most ? "" : " – " + latest.toString());
    node["to"].refuse("始まりの月と合いません。終わりの月は {0} にしてください。",
                      "This does not fit the first month. The last month must be {0}.", {allowed});
  }
  return months;
}

void readFuel(const Node& record, PriceBook& book) {
  const Basis basis = openRecord(record, {"window", "crude", "lng", "coal"});
  const Month last = readMonths(record["window"], 3, 3).to;
  refuseRepeat(book.fuel.contains(last), record["window"]);
  book.fuel[last] = {plausible(record["crude"], 5'000, 500'000, "¥/kl"),
                     plausible(record["lng"], 5'000, 500'000, "¥/t"), plausible(record["coal"], 2'000, 200'000, "¥/t"),
                     basis};
}

void readLevyRecord(const Node& record, PriceBook& book) {
  const Basis basis = openRecord(record, {"billingMonths", "unit"});
  const Months months = readMonths(record["billingMonths"], 1, kMaxMonthsInRecord);
  const LevyPrice price{unitPrice(record["unit"], 12), basis};
  for (Month month = months.from; month <= months.to; ++month) {
    refuseRepeat(book.levy.contains(month), record["billingMonths"]);
    book.levy[month] = price;
  }
}

void readRelief(const Node& record, PriceBook& book) {
  Relief relief;
  relief.basis = openRecord(record, {"billingMonths", "area", "lowVoltage", "highVoltage"});
  const Months months = readMonths(record["billingMonths"], 1, kMaxMonthsInRecord);
  if (const Node area = record["area"]) relief.area = area.choice<Area>(kAreaNames);
  relief.lowVoltage = unitPrice(record["lowVoltage"], 20);
  relief.highVoltage = unitPrice(record["highVoltage"], 20);
  for (Month month = months.from; month <= months.to; ++month) {
    refuseRepeat(book.put(month, relief), record["billingMonths"]);
  }
}

void readMarketAverage(const Node& record, PriceBook& book) {
  const Basis basis = openRecord(record, {"area", "window", "hours", "price"});
  MarketAverage average = readMarketWindow(record);
  average.price = unitPrice(record["price"], 300);
  average.basis = basis;
  refuseRepeat(book.put(average), record["window"]);
}

void readUnit(const Node& record, PriceBook& book) {
  static constexpr std::array<std::string_view, 2> kOwnerKeys{"tariff", "plan"};
  std::string key = checkedId(record.required()["tariff"].string(), record["tariff"]);
  if (const Node plan = record["plan"]) key += "/" + checkedId(plan.string(), plan);
  readPublishedUnit(record, kOwnerKeys, book.units[key]);
}

void checkPriceFormat(const Node& file) {
  if (!file["format"].is(json::Kind::String) || file["format"].string() != "denkidai-prices") {
    file["format"].refuse(R"(価格ファイルではありません。"format": "denkidai-prices" のファイルを選んでください。)",
                          R"(This is not a price file. Choose one with "format": "denkidai-prices".)");
  }
  if (file["formatVersion"].number() != 1) {
    file["formatVersion"].refuse("この版で読めるのは形式 1 です。denkidai を更新してください。",
                                 "This release reads format version 1. Update denkidai.");
  }
}

}  // namespace

Basis openRecord(const Node& record, json::Keys keys) {
  record.required().allowKeys(keys, kOriginKeys);
  if (record["source"].text().empty()) {
    record["source"].refuse("出典（資料名かURL）を書いてください。", "Name the source: a title or an address.");
  }
  return record["basis"].choice<Basis>(kBasisNames);
}

MarketAverage readMarketWindow(const Node& node) {
  MarketAverage average;
  average.area = node["area"].choice<Area>(kAreaNames);
  node["window"].required().allowKeys({"from", "to"});
  average.window = node["window"].span();
  if (average.window.days() > kMaxWindowDays) {
    node["window"]["to"].refuse("期間は1年以内にしてください。", "Use a window of a year at most.");
  }
  if (const Node hours = node["hours"]) {
    hours.allowKeys({"from", "to"});
    average.fromSlot = readSlot(hours["from"]);
    average.toSlot = readSlot(hours["to"]);
    if (average.toSlot <= average.fromSlot) {
      hours["to"].refuse("終わりの時刻は始まりより後にしてください。", "Make the end later than the start.");
    }
  }
  return average;
}

void refuseRepeatedRecord(const Node& record) {
  record.refuse("同じ対象の値が、このファイルの前の方にもあります。どちらかを削除してください。",
                "An earlier record of this file is for the same thing. Remove one of them.");
}

PriceBook readPriceFile(const Node& file) {
  checkPriceFormat(file);
  file.allowKeys({"$schema", "format", "formatVersion", "checked", "fuel", "levy", "relief", "reliefKnownUntil",
                  "marketAverages", "units", "profiles", "seasons"},
                 kHomeKeys);
  PriceBook book;
  book.checked = file["checked"].date();
  for (const Node& record : file["fuel"].items(kMaxRecords)) readFuel(record, book);
  for (const Node& record : file["levy"].items(kMaxRecords)) readLevyRecord(record, book);
  for (const Node& record : file["relief"].items(kMaxRecords)) readRelief(record, book);
  for (const Node& record : file["marketAverages"].items(kMaxRecords)) readMarketAverage(record, book);
  for (const Node& record : file["units"].items(kMaxRecords)) readUnit(record, book);
  book.home = readHomeFigures(file);
  book.usage = readProfileFigures(file);
  if (const Node until = file["reliefKnownUntil"]) book.reliefKnownUntil = until.month();
  return book;
}

}  // namespace denkidai
