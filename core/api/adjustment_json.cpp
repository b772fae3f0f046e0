#include "api/adjustment_json.hpp"

#include <algorithm>

namespace denkidai {
namespace {

struct Step {
  std::string id;
  Text label;
  std::string formula;
  Rational value;
  std::string_view unit;
  std::string_view clause;
};

void writeStep(json::Writer& out, const Step& step) {
  out.object(json::kItem, [&] {
    out.string("id", step.id).text("label", step.label).string("formula", step.formula);
    out.decimal("value", step.value, step.unit == "yen/kl" ? 0 : kSen)
        .string("unit", step.unit)
        .string("clause", step.clause);
  });
}

std::string weightedSum(const FuelWeights& prices, const FuelWeights& weights) {
  std::string text;
  for (const auto fuel : {&FuelWeights::crude, &FuelWeights::lng, &FuelWeights::coal}) {
    if ((weights.*fuel).isZero()) continue;
    text += (text.empty() ? "" : " + ") + (prices.*fuel).toGrouped() + " × " + (weights.*fuel).toString();
  }
  return text;
}

Text fuelNames(const FuelWeights& weights) {
  Text names;
  const auto add = [&](const Rational& weight, const char* ja, const char* en) {
    if (!weight.isZero()) names = names.empty() ? say(ja, en) : say("{0}・{1}", "{0}, {1}", {names, say(ja, en)});
  };
  add(weights.crude, "原油", "crude");
  add(weights.lng, "LNG", "LNG");
  add(weights.coal, "石炭", "coal");
  return names;
}

void writeFuelSteps(json::Writer& out, bool island, const FuelRule& rule, const FuelAdjustment& result,
                    const Kwh& covered) {
  const std::string id = island ? "island" : "fuel";
  const Text average =
      island ? say("離島平均燃料価格", "Island average fuel price") : say("平均燃料価格", "Average fuel price");
  const Text name = island ? say("離島ユニバーサルサービス調整単価", "Island adjustment")
                           : say("燃料費調整単価", "Fuel cost adjustment");
  const std::string_view clause = rule.citation.clause;
  writeStep(out,
            {id + "-average", say("{0}（{1}、100円単位）", "{0} ({1}; to 100 yen)", {average, fuelNames(rule.weights)}),
             weightedSum(result.prices, rule.weights), result.average.value, "yen/kl", clause});
  const Yen used = result.capped ? *rule.cap : result.average;
  if (result.capped) {
    writeStep(out, {id + "-cap", say("上限価格を適用", "Held at the cap"),
                    result.average.value.toGrouped() + " > " + used.value.toGrouped(), used.value, "yen/kl", clause});
  }
  const auto formula = [&](const Rational& unit) {
    return "(" + used.value.toGrouped() + " − " + rule.basePrice.value.toGrouped() + ") × " + unit.toString() +
           " ÷ 1,000";
  };
  writeStep(out, {id, name, formula(rule.unit.value), result.unit.value, "yen/kWh", clause});
  if (covered.isZero() || !rule.firstBlockUnit) return;
  writeStep(out,
            {id + "-first-block", say("{0}（最初の{1}kWh分）", "{0} (first {1} kWh)", {name, covered.value.toString()}),
             formula(rule.firstBlockUnit->value), result.firstBlock.value, "yen", clause});
}

void writeMarketStep(json::Writer& out, const MarketRule& rule, const YenPerKwh& average, const YenPerKwh& unit) {
  const YenPerKwh edge = std::clamp(average, rule.lower, rule.upper);
  const std::string price = average.value.toString(kSen);
  const std::string formula =
      edge == average ? rule.lower.value.toString(kSen) + " ≤ " + price + " ≤ " + rule.upper.value.toString(kSen)
                      : "(" + price + " − " + edge.value.toString(kSen) + ") × " + rule.unit.toString();
  writeStep(out, {"market", say("市場価格調整単価", "Market price adjustment"), formula, unit.value, "yen/kWh",
                  rule.citation.clause});
}

std::string netFormula(const PlanVersion& version, const Adjustment& units) {
  std::string text;
  const auto add = [&](bool present, const Rational& value) {
    if (!present) return;
    const std::string_view sign = value < 0 ? (text.empty() ? "−" : " − ") : (text.empty() ? "" : " + ");
    text += std::string(sign) + (value < 0 ? -value : value).toString(kSen);
  };
  add(version.fuel.has_value(), units.fuel.unit.value);
  add(version.market.has_value(), units.market.value);
  add(version.island.has_value(), units.island.unit.value);
  add(!units.relief.isZero(), -units.relief.value);
  return text;
}

void writeSteps(json::Writer& out, const PlanVersion& version, const Adjustment& units) {
  if (units.given)
    return writeStep(out,
                     {"unit", say("入力された調整単価", "The unit as given"), "", units.unit.value, "yen/kWh", ""});
  if (version.fuel) writeFuelSteps(out, false, *version.fuel, units.fuel, version.basic.coversKwh);
  if (version.market) writeMarketStep(out, *version.market, *units.marketAverage, units.market);
  if (version.island) writeFuelSteps(out, true, *version.island, units.island, version.basic.coversKwh);
  if (!units.relief.isZero())
    writeStep(out,
              {"relief", say("国の支援による値引き単価", "Government relief"), "", -units.relief.value, "yen/kWh", ""});
  writeStep(out, {"unit", say("燃料費等調整単価（合計）", "Net adjustment unit"), netFormula(version, units),
                  units.unit.value, "yen/kWh", ""});
}

}  // namespace

void writeAdjustment(json::Writer& out, const MonthAdjustment& adjustment) {
  const PlanVersion& version = *adjustment.version;
  const Month month = adjustment.pricedAs;
  const Adjustment& units = adjustment.units;
  out.month("billingMonth", adjustment.billingMonth);
  if (version.fuel) {
    const Month last = month - version.fuel->lagMonths;
    out.object("fuelWindow", [&] { out.month("from", last - 2).month("to", last); });
    if (!units.given) out.yen("averageFuelPrice", units.fuel.average);
  }
  if (version.market) out.span("marketWindow", version.market->window(month));
  if (units.marketAverage) out.decimal("marketAverage", units.marketAverage->value, kSen);
  out.boolean("fuelCapped", units.fuel.capped)
      .decimal("fuel", units.fuel.unit.value, kSen)
      .decimal("market", units.market.value, kSen);
  out.decimal("island", units.island.unit.value, kSen)
      .decimal("relief", units.relief.value, kSen)
      .decimal("unit", units.unit.value, kSen);
  if (!version.basic.coversKwh.isZero()) out.decimal("firstBlock", units.firstBlock.value, kSen);
  out.array("steps", [&] { writeSteps(out, version, units); }).assumptions(adjustment.assumptions);
}

}  // namespace denkidai
