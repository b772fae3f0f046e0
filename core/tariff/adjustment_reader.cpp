// The formulas of the fuel, island and market adjustments.
#include "tariff/readers.hpp"

namespace denkidai {
namespace {

using json::Node;

MarketRule::Edge readEdge(const Node& node) {
  node.required().allowKeys({"monthsBefore", "day"});
  return {node["monthsBefore"].integer(0, 12), node["day"].integer(1, 31)};
}

}  // namespace

FuelRule readFuel(const Rule& rule) {
  rule.allowKeys({"weights", "basePrice", "cap", "capBasis", "unit", "firstBlockUnit", "lagMonths"});
  const Node weights = rule["weights"].required();
  weights.allowKeys({"crude", "lng", "coal"});
  const auto weight = [&](std::string_view fuel) { return weights[fuel] ? weights[fuel].between(0, 10) : Rational(); };
  FuelRule fuel;
  fuel.citation = rule.citation();
  fuel.weights = {weight("crude"), weight("lng"), weight("coal")};
  if ((fuel.weights.crude + fuel.weights.lng + fuel.weights.coal).isZero()) {
    weights.refuse("係数がありません。crude、lng、coal のどれかを書いてください。",
                   "No fuel has a weight. Give crude, lng or coal one.");
  }
  fuel.basePrice = {rule["basePrice"].positive()};
  if (rule["cap"]) fuel.cap = Yen{rule["cap"].between(fuel.basePrice.value, json::kMaxNumber)};
  if (rule["capBasis"]) fuel.capBasis = rule["capBasis"].choice<Basis>(kBasisNames);
  fuel.unit = {rule["unit"].nonNegative()};
  if (rule["firstBlockUnit"]) fuel.firstBlockUnit = Yen{rule["firstBlockUnit"].nonNegative()};
  if (rule["lagMonths"]) fuel.lagMonths = rule["lagMonths"].integer(0, 12);
  return fuel;
}

MarketRule readMarket(const Rule& rule) {
  rule.allowKeys({"windowFrom", "windowTo", "from", "to", "lower", "upper", "unit"});
  MarketRule market;
  market.citation = rule.citation();
  market.from = readEdge(rule["windowFrom"]);
  market.to = readEdge(rule["windowTo"]);
  if (market.from.monthsBefore * 32 - market.from.day < market.to.monthsBefore * 32 - market.to.day) {
    rule["windowTo"].refuse("期間の終わりが始まりより前です。直してください。",
                            "The window ends before it starts. Correct it.");
  }
  if (rule["from"]) market.fromSlot = readSlot(rule["from"]);
  if (rule["to"]) market.toSlot = readSlot(rule["to"]);
  if (market.toSlot <= market.fromSlot) {
    rule["to"].refuse("終わりの時刻は始まりより後にしてください。", "Make the end later than the start.");
  }
  market.lower = {rule["lower"].nonNegative()};
  market.upper = {rule["upper"].between(market.lower.value, json::kMaxNumber)};
  market.unit = rule["unit"].nonNegative();
  return market;
}

}  // namespace denkidai
