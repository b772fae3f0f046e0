// Lists of published adjustment units, in price files and in tariff files.
#include "tariff/readers.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::size_t kMaxListedUnits = 600;

/// The bound lies far outside any unit on record. It catches sen written for yen, and a line's amount for its unit.
Rational toTheSen(const Node& node, int bound) {
  const Rational value = node.number();
  if (value < -bound || value > bound || value.rounded(kSen) != value) {
    node.refuse("{0} は調整単価として考えにくい値です。円単位で、小数第2位までにしてください（±{1}円以内）。",
                "{0} is not a plausible adjustment. Give it in yen, to two decimals at most (within ±{1}).",
                {value.toGrouped(), bound});
  }
  return value;
}

}  // namespace

AdjustmentParts readCovers(const Node& covers) {
  if (!covers) return {};
  std::bitset<3> parts;
  for (const Node& item : covers.items(parts.size())) parts.set(item.choice({"fuel", "island", "market"}));
  if (parts.none()) covers.refuse("単価に含まれる調整を1つ以上書いてください。", "Name at least one adjustment.");
  return {parts[0], parts[1], parts[2]};
}

void readPublishedUnit(const Node& record, std::span<const std::string_view> alsoKnown, UnitSeries& series) {
  record.required().allowKeys({"billingMonth", "unit", "firstBlock", "includesRelief", "covers", "basis", "source"},
                              alsoKnown);
  PublishedUnit unit;
  unit.unit = {toTheSen(record["unit"], 50)};
  if (record["firstBlock"]) unit.firstBlock = Yen{toTheSen(record["firstBlock"], 10'000)};
  unit.includesRelief = record["includesRelief"].required().flag();
  unit.covers = readCovers(record["covers"]);
  unit.basis = record["basis"].choice<Basis>(kBasisNames);
  unit.source = record["source"].text();
  if (unit.source.empty())
    record["source"].refuse("出典（資料名かURL）を書いてください。", "Name the source: a title or an address.");
  if (!series.emplace(record["billingMonth"].month(), std::move(unit)).second) {
    record["billingMonth"].refuse("同じ月の単価が前の方にもあります。どちらかを削除してください。",
                                  "An earlier record has a unit price for the same month. Remove one of them.");
  }
}

std::shared_ptr<const UnitSeries> listedUnits(const Node& owner, Lookups& lookups) {
  const Node list = owner["publishedUnits"];
  if (!list) return nullptr;
  std::shared_ptr<const UnitSeries>& known = lookups.units[list.value()];
  if (known) return known;
  auto series = std::make_shared<UnitSeries>();
  for (const Node& record : list.items(kMaxListedUnits)) readPublishedUnit(record, {}, *series);
  return known = std::move(series);
}

}  // namespace denkidai
