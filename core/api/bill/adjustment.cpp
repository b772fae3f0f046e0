#include "api/bill/adjustment.hpp"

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

void writeMarketStep(json::Writer& out, const MarketRule& rule, Month month, const YenPerKwh& average,
                     const YenPerKwh& unit) {
  const YenPerKwh held = std::min(average, rule.cap.value_or(average));
  const YenPerKwh edge = std::clamp(held, rule.lower, rule.upper);
  const std::string price = held.value.toString(kSen);
  std::string formula = "(" + price + " − " + edge.value.toString(kSen) + ")";
  if (rule.unitIn(month) != 1 || rule.taxFactor == 1) formula += " × " + rule.unitIn(month).toString();
  if (rule.taxFactor != 1) formula += " × " + rule.taxFactor.toString();
  if (edge == held) formula = rule.lower.value.toString(kSen) + " ≤ " + price + " ≤ " + rule.upper.value.toString(kSen);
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
  add(version.fuel || units.isMerged(), units.fuel.unit.value);
  add(version.market && !units.merged.market, units.market.value);
  add(version.island && !units.merged.island, units.island.unit.value);
  add(!units.relief.isZero(), -units.relief.value);
  return text;
}

void writeSteps(json::Writer& out, const PlanVersion& version, Month month, const Adjustment& units) {
  if (units.given)
    return writeStep(
        out, {"unit", say("入力された調整単価", "The unit price as given"), "", units.unit.value, "yen/kWh", ""});
  if (units.isMerged()) {
    const Text name = say("公表された単価（{0}、国の支援の値引き前）", "The published unit price ({0}; before relief)",
                          {monthName(units.publishedFor)});
    writeStep(out, {"published", name, "", units.fuel.unit.value, "yen/kWh", ""});
  } else if (version.fuel) {
    writeFuelSteps(out, false, *version.fuel, units.fuel, version.basic.coversKwh);
  }
  if (units.marketAverage) writeMarketStep(out, *version.market, month, *units.marketAverage, units.market);
  if (version.island && !units.merged.island)
    writeFuelSteps(out, true, *version.island, units.island, version.basic.coversKwh);
  if (!units.relief.isZero())
    writeStep(out,
              {"relief", say("国の支援による値引き単価", "Government relief"), "", -units.relief.value, "yen/kWh", ""});
  writeStep(out, {"unit", say("燃料費等調整単価（合計）", "Net adjustment unit price"), netFormula(version, units),
                  units.unit.value, "yen/kWh", ""});
}

}  // namespace

void writeAdjustment(json::Writer& out, const MonthAdjustment& adjustment) {
  const PlanVersion& version = *adjustment.version;
  const Month month = adjustment.pricedAs;
  const Adjustment& units = adjustment.units;
  out.month("billingMonth", adjustment.billingMonth);
  out.string("source", nameIn(kUnitOriginNames, units.origin));
  if (units.carriedFrom) out.month("carriedFrom", *units.carriedFrom);
  if (const PublishedUnit* published = units.published) {
    out.object("published", [&] {
      out.month("billingMonth", units.publishedFor).text("source", published->source);
      out.string("basis", nameIn(kBasisNames, published->basis));
    });
  }
  if (const auto& range = adjustment.range) {
    out.object("unitRange",
               [&] { out.decimal("low", range->low.value, kSen).decimal("high", range->high.value, kSen); });
  }
  if (version.fuel) {
    const Month last = month - version.fuel->lagMonths;
    out.object("fuelWindow", [&] { out.month("from", last - 2).month("to", last); });
    if (!units.given && !units.merged.fuel) out.yen("averageFuelPrice", units.fuel.average);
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
  out.array("steps", [&] { writeSteps(out, version, month, units); }).assumptions(adjustment.assumptions);
}

}  // namespace denkidai
