// Basic and energy charges, with their rate tables.
#include <algorithm>

#include "tariff/readers.hpp"

namespace denkidai {
namespace {

using json::Node;
using SeasonSet = std::bitset<kMaxSeasons>;

constexpr std::size_t kMaxRows = 64;
constexpr std::size_t kMaxBlocks = 20;

class PriceReader {
 public:
  PriceReader(std::string_view ruleName, const PlanVersion& version, Inheritance& rules)
      : ruleName_(ruleName), version_(version), rules_(rules) {}

  /// One figure, or rows with conditions. Each voltage needs a price in each of `seasons`.
  [[nodiscard]] PriceTable read(const Node& node, SeasonSet seasons = SeasonSet().set()) const {
    PriceTable table;
    append(node, {}, true, table);
    const std::vector<SupplyRule::Voltage> unspecified{{0, 0}};
    for (const SupplyRule::Voltage& voltage :
         version_.supply.voltages.empty() ? unspecified : version_.supply.voltages) {
      for (std::size_t season = 0; season < version_.seasons.list.size(); ++season) {
        if (!seasons[season] || table.find({voltage.billedAs, season, 0}) != nullptr) continue;
        node.refuse("季節「{0}」{1}の単価がありません。行を足してください。",
                    "There is no price for the season \"{0}\"{1}. Add a row.",
                    {version_.seasons.list[season].id,
                     voltage.billedAs == 0 ? Text{} : say("、{0}V", " at {0} V", {voltage.billedAs})});
      }
    }
    return table;
  }

 private:
  void append(const Node& node, const PriceTable::Row& conditions, bool mayBorrow, PriceTable& table) const {
    if (!node.is(json::Kind::Array)) {
      table.rows.emplace_back(conditions).yen = node.nonNegative();
      return;
    }
    for (const Node& item : node.items(kMaxRows)) {
      item.required().allowKeys({"voltage", "season", "sizeBelow", "yen", "sameAs"});
      const PriceTable::Row row = narrowed(conditions, item);
      if (!item["sameAs"]) {
        table.rows.emplace_back(row).yen = item["yen"].nonNegative();
      } else if (mayBorrow && !item["yen"]) {
        append(rules_.borrow(item["sameAs"], ruleName_)["price"], row, false, table);
      } else {
        item["sameAs"].refuse("単価そのものが書かれたプランを指し、yen は書かないでください。",
                              "Name a plan whose price is written out, and leave out \"yen\".");
      }
    }
  }

  [[nodiscard]] PriceTable::Row narrowed(PriceTable::Row row, const Node& item) const {
    if (const Node voltage = item["voltage"]) {
      row.voltage = voltage.integer(1, 1'000'000);
      const auto& known = version_.supply.voltages;
      if (std::none_of(known.begin(), known.end(), [&](const auto& one) { return one.billedAs == *row.voltage; })) {
        voltage.refuse("この電圧は supply.voltages にありません。そちらにも書いてください。",
                       "This voltage is not in supply.voltages. List it there too.");
      }
    }
    if (item["season"]) row.season = seasonIndex(version_.seasons, item["season"]);
    if (const Node below = item["sizeBelow"])
      row.sizeBelow = std::min(below.positive(), row.sizeBelow.value_or(below.positive()));
    return row;
  }

  std::string_view ruleName_;
  const PlanVersion& version_;
  Inheritance& rules_;
};

Rational readLimit(const Node& node, const Rational& previous) {
  const Rational limit = node.positive();
  if (limit > previous) return limit;
  node.refuse("上限 {0} が、その前の {1} 以下です。小さい順に並べてください。",
              "The limit {0} is not above the one before it, {1}. List them in rising order.",
              {limit.toString(), previous.toString()});
}

EquipmentKind::Step readStep(const Node& node, std::string_view sizeKey, const Rational& previous) {
  node.required().allowKeys({sizeKey, "price", "deemedKwh"});
  return {readLimit(node[sizeKey], previous), {node["price"].nonNegative()}, {node["deemedKwh"].nonNegative()}};
}

EquipmentKind readEquipment(const Node& node) {
  node.required().allowKeys({"name", "steps", "eachFurther"});
  EquipmentKind kind{checkedId(node.key(), node), node["name"].text(), {}, {}};
  for (const Node& step : node["steps"].items(kMaxRows)) {
    kind.steps.push_back(readStep(step, "upTo", kind.steps.empty() ? Rational() : kind.steps.back().upTo));
  }
  if (kind.steps.empty())
    node["steps"].refuse("区分がありません。1つ以上書いてください。", "There is no step. Add one.");
  if (node["eachFurther"]) kind.eachFurther = readStep(node["eachFurther"], "watts", 0);
  return kind;
}

void readBlocks(const Node& list, const PriceReader& prices, const Kwh& covered, EnergyRule& energy) {
  const std::vector<Node> nodes = list.items(kMaxBlocks);
  if (nodes.empty()) list.refuse("段階がありません。1つ以上書いてください。", "There is no block. Add one.");
  Kwh previous = covered;
  for (const Node& node : nodes) {
    node.required().allowKeys({"upTo", "price"});
    Block& block = energy.blocks.emplace_back();
    if (energy.blocks.size() < nodes.size()) {
      previous = {readLimit(node["upTo"], previous.value)};
      block.upTo = Kwh{node["upTo"].integer(1, INT32_MAX)};
    } else if (node["upTo"]) {
      node["upTo"].refuse("最後の段階に上限は書けません。これを超える分の段階を足してください。",
                          "The last block cannot have a limit. Add a block for the kWh above it.");
    }
    block.price = prices.read(node["price"]);
  }
}

void readBandPrices(const Node& node, const PriceReader& prices, EnergyRule& energy) {
  std::vector<std::string_view> ids;
  std::array<SeasonSet, kMaxBands> seasonsOf{};
  for (std::size_t season = 0; season < energy.schedule.size(); ++season) {
    for (const std::vector<BandRun>& runs : energy.schedule[season]) {
      for (const BandRun& run : runs) seasonsOf.at(run.band).set(season);
    }
  }
  for (const Band& band : energy.bands) ids.emplace_back(band.id);
  node.allowKeys({}, ids);
  for (std::size_t i = 0; i < ids.size(); ++i) energy.bands[i].price = prices.read(node[ids[i]], seasonsOf.at(i));
}

SpotPricing readSpot(const Node& node) {
  node.allowKeys({"loss", "factor", "additions"});
  SpotPricing spot{node["loss"].between(0, {1, 2}), node["factor"].positive(), {}};
  for (const Node& addition : node["additions"].items(kMaxBlocks)) {
    addition.required().allowKeys({"name", "price"});
    spot.additions.push_back({addition["name"].text(), {addition["price"].number()}});
  }
  return spot;
}

}  // namespace

BasicRule readBasic(const Rule& rule, const PlanVersion& version, Inheritance& rules) {
  static constexpr std::array<std::string_view, 4> kUnits{"contract", "10A", "kVA", "kW"};
  if (!rule) rule.place().required();
  rule.allowKeys({"per", "price", "pricePerKva", "factor", "every", "flat", "noUseShare", "runOnCountsAsLastMonth",
                  "coversKwh", "levyOnCoveredKwh", "equipment"});
  BasicRule basic;
  basic.citation = rule.citation();
  basic.per = rule["per"].choice<BasicUnit>(kUnits);
  basic.price = PriceReader("basic", version, rules).read(rule["price"]);
  if (basic.price.bySeason())
    rule["price"].refuse("基本料金は季節で分けられません。season を外してください。",
                         "A basic charge cannot vary by season. Remove \"season\".");
  if (rule["pricePerKva"]) basic.pricePerKva = rule["pricePerKva"].nonNegative();
  if (rule["factor"]) basic.factor = rule["factor"].positive();
  basic.daily = rule["every"] && rule["every"].choice({"month", "day"}) == 1;
  if (const Node flat = rule["flat"]) {
    flat.allowKeys({"upTo", "price"});
    basic.flatUpTo = flat["upTo"] ? flat["upTo"].nonNegative() : Rational();
    basic.flatPrice = {flat["price"].nonNegative()};
  }
  if (rule["noUseShare"]) basic.noUseShare = rule["noUseShare"].share();
  basic.runOnCountsAsLastMonth = rule["runOnCountsAsLastMonth"].flag();
  if (rule["coversKwh"]) basic.coversKwh = {rule["coversKwh"].integer(0, INT32_MAX)};
  basic.levyOnCoveredKwh = rule["levyOnCoveredKwh"].flag(true);
  for (const Node& kind : rule["equipment"].members(kMaxRows)) basic.equipment.push_back(readEquipment(kind));
  return basic;
}

EnergyRule readEnergy(const Rule& rule, const PlanVersion& version, Inheritance& rules) {
  if (!rule) rule.place().required();
  rule.allowKeys({"price", "blocks", "bands", "spot"});
  const PriceReader prices("energy", version, rules);
  const Node form = rule.oneOf({"price", "blocks", "bands", "spot"});
  EnergyRule energy;
  energy.citation = rule.citation();
  if (form.key() == "price") {
    energy.blocks.push_back({std::nullopt, prices.read(form)});
  } else if (form.key() == "blocks") {
    readBlocks(form, prices, version.basic.coversKwh, energy);
  } else if (!version.basic.coversKwh.isZero()) {
    form.refuse("最低料金（coversKwh）と組み合わせられるのは price か blocks だけです。どちらかを外してください。",
                R"(A minimum charge ("coversKwh") goes only with "price" or "blocks". Remove one of the two.)");
  } else if (form.key() == "bands") {
    const Rule hours = rules.rule("timeBands");
    readTimeBands(hours, version.seasons, energy);
    energy.hoursCitation = hours.citation();
    readBandPrices(form, prices, energy);
  } else {
    energy.spot = readSpot(form);
  }
  const auto survey = [&](const PriceTable& table) {
    energy.bySeason |= table.bySeason();
    energy.bySize |= table.bySize();
  };
  for (const Block& block : energy.blocks) survey(block.price);
  for (const Band& band : energy.bands) survey(band.price);
  return energy;
}

}  // namespace denkidai
