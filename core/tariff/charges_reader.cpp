// Basic and energy charges, with their rate tables.
#include <algorithm>

#include "tariff/readers.hpp"
#include "text/lists.hpp"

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
      if (!anyOf(known, [&](const auto& one) { return one.billedAs == *row.voltage; })) {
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

/// `seasons` is given for the blocks of a time band, which cannot begin with a lump sum.
std::vector<Block> readBlocks(const Node& list, const PriceReader& prices, const Kwh& covered,
                              std::optional<SeasonSet> seasons = {}) {
  const std::vector<Node> nodes = list.required().items(kMaxBlocks);
  if (nodes.empty()) list.refuse("段階がありません。1つ以上書いてください。", "There is no block. Add one.");
  std::vector<Block> blocks;
  Kwh previous = covered;
  for (const Node& node : nodes) {
    node.required().allowKeys({"upTo", "price", "amount"});
    Block& block = blocks.emplace_back();
    if (blocks.size() < nodes.size()) {
      previous = {readLimit(node["upTo"], previous.value)};
      block.upTo = Kwh{node["upTo"].integer(1, INT32_MAX)};
    } else if (node["upTo"]) {
      node["upTo"].refuse("最後の段階に上限は書けません。これを超える分の段階を足してください。",
                          "The last block cannot have a limit. Add a block for the kWh above it.");
    }
    block.lumpSum = static_cast<bool>(node["amount"]);
    block.price = prices.read(node[block.lumpSum ? "amount" : "price"], seasons.value_or(SeasonSet().set()));
    const bool misplaced = block.lumpSum && (node["price"] || blocks.size() > 1 || !block.upTo || seasons);
    if (misplaced || (blocks.front().lumpSum && block.price.bySeason())) {
      node.refuse("定額（amount）は、季節や時間帯で分けない料金の最初の段階に、upTo と一緒に書いてください。",
                  R"(Write a lump sum ("amount") with "upTo", as the first block of prices without seasons or bands.)");
    }
  }
  return blocks;
}

PriceTable readAmpereTable(const Node& node) {
  PriceTable table;
  for (const Node& member : node.required().members(kMaxRows)) {
    const std::optional<Rational> amperes = Rational::parse(member.key());
    if (!amperes || *amperes <= (table.rows.empty() ? Rational() : *table.rows.back().size)) {
      member.refuse(R"(アンペアを小さい順に、{"30": "935.25", "40": "1247.00"} のように書いてください。)",
                    R"(List the amperes in rising order, like {"30": "935.25", "40": "1247.00"}.)");
    }
    table.rows.push_back({{}, {}, {}, member.nonNegative(), amperes});
  }
  if (table.rows.empty()) node.refuse("アンペアがありません。1つ以上書いてください。", "There is no size. Add one.");
  return table;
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
  for (std::size_t i = 0; i < ids.size(); ++i) {
    Band& band = energy.bands[i];
    const Node price = node[ids[i]];
    if (price.is(json::Kind::Object)) {
      price.allowKeys({"blocks"});
      band.blocks = readBlocks(price["blocks"], prices, {}, seasonsOf.at(i));
    }
    band.price = band.blocks.empty() ? prices.read(price, seasonsOf.at(i)) : band.blocks.front().price;
  }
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

Rational readLimit(const Node& node, const Rational& previous) {
  const Rational limit = node.positive();
  if (limit > previous) return limit;
  node.refuse("上限 {0} が、その前の {1} 以下です。小さい順に並べてください。",
              "The limit {0} is not above the one before it, {1}. List them in rising order.",
              {limit.toString(), previous.toString()});
}

BasicRule readBasic(const Rule& rule, const PlanVersion& version, Inheritance& rules) {
  static constexpr std::array<std::string_view, 5> kUnits{"contract", "10A", "kVA", "kW", "amperes"};
  if (!rule) rule.place().required();
  rule.allowKeys({"per", "price", "pricePerKva", "factor", "every", "flat", "noUseShare", "runOnCountsAsLastMonth",
                  "coversKwh", "levyOnCoveredKwh", "equipment"});
  BasicRule basic;
  basic.citation = rule.citation();
  basic.per = rule["per"].choice<BasicUnit>(kUnits);
  basic.price = basic.per == BasicUnit::Amperes ? readAmpereTable(rule["price"])
                                                : PriceReader("basic", version, rules).read(rule["price"]);
  if (basic.price.bySeason())
    rule["price"].refuse("基本料金は季節で分けられません。season を外してください。",
                         "A basic charge cannot vary by season. Remove \"season\".");
  if (rule["pricePerKva"]) basic.pricePerKva = rule["pricePerKva"].nonNegative();
  if (rule["factor"]) basic.factor = rule["factor"].positive();
  basic.daily = rule["every"] && rule["every"].choice({"month", "day"}) == 1;
  if (const Node flat = rule["flat"]) {
    flat.allowKeys({"upTo", "price", "smaller"});
    if (basic.per == BasicUnit::Amperes && flat["upTo"]) {
      flat["upTo"].refuse("アンペア別の表には定額の範囲を書けません。表の金額に含めてください。",
                          "A table of amperes has no flat first part. Include it in the table's figures.");
    }
    basic.flatUpTo = flat["upTo"] ? flat["upTo"].nonNegative() : Rational();
    basic.flatPrice = {flat["price"].nonNegative()};
    if (const Node smaller = flat["smaller"]) {
      smaller.allowKeys({"upTo", "price"});
      basic.smallerFlatUpTo = smaller["upTo"].positive();
      basic.smallerFlatPrice = {smaller["price"].nonNegative()};
      readLimit(flat["upTo"], basic.smallerFlatUpTo);
    }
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
  rule.allowKeys({"price", "blocks", "bands", "spot", "limitsPerKw"});
  const PriceReader prices("energy", version, rules);
  const Node form = rule.oneOf({"price", "blocks", "bands", "spot"});
  EnergyRule energy;
  energy.citation = rule.citation();
  if (form.key() == "price") {
    energy.blocks.push_back({std::nullopt, prices.read(form)});
  } else if (form.key() == "blocks") {
    energy.blocks = readBlocks(form, prices, version.basic.coversKwh);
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
  energy.limitsPerKw = rule["limitsPerKw"].flag();
  if (energy.limitsPerKw && (version.basic.per != BasicUnit::Kilowatt || form.key() != "blocks")) {
    rule["limitsPerKw"].refuse("kWあたりの基本料金と blocks があるプランにだけ書けます。この項目を外してください。",
                               R"(It needs a basic charge per kW, and "blocks". Remove it.)");
  }
  const auto survey = [&](const PriceTable& table) {
    energy.bySeason |= table.bySeason();
    energy.bySize |= table.bySize();
  };
  for (const Block& block : energy.blocks) survey(block.price);
  for (const Band& band : energy.bands) {
    survey(band.price);
    for (const Block& block : band.blocks) survey(block.price);
  }
  return energy;
}

}  // namespace denkidai
