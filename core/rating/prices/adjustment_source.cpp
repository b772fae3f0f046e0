#include "rating/prices/adjustment_source.hpp"

#include <algorithm>

#include "rating/prices/adjustment_formulas.hpp"
#include "rating/prices/published_unit.hpp"

namespace denkidai {
namespace {

constexpr std::string_view kUnitJa = "燃料費調整単価";
constexpr std::string_view kUnitEn = "adjustment unit price";

bool givesFuel(const PriceOverrides& overrides) { return overrides.crude || overrides.lng || overrides.coal; }

enum class Source : std::uint8_t { Formula, FormulaFromPublishedLevel, Published };

/// The table in the header.
Source chooseSource(const AdjustmentRules& rules, Month month, const std::optional<FoundUnit>& published,
                    const PriceLookup& lookup) {
  if (!published) return Source::Formula;
  const AdjustmentParts covers = published->covers;
  const bool lacksFormula = !rules.fuel && covers.fuel && (rules.adjustment.published || !covers.market);
  if (lacksFormula) return Source::Published;
  if (published->month != month) {
    const std::optional<Month> known = formulaMonth(rules, month, covers, lookup);
    // A gap inside the stored fuel prices stays an error, which the formula reports.
    if (known ? published->month < *known : rules.fuel && !lookup.book.fuel.empty()) return Source::Formula;
  }
  const PriceOverrides& overrides = lookup.overrides;
  if (covers.market && movesMarket(overrides)) return Source::Formula;
  if (!rules.fuel) return Source::Published;
  const std::optional<Month> fuelMonth = lookup.fuelMonth(*rules.fuel, month);
  if (!movesFuel(overrides) && !(overrides.withoutFuelCap && fuelMonth == month)) return Source::Published;
  const bool impliesLevel = covers.fuel && !covers.market && !rules.fuel->unit.isZero();
  return impliesLevel && !givesFuel(overrides) && fuelMonth < published->month ? Source::FormulaFromPublishedLevel
                                                                               : Source::Formula;
}

FoundAdjustment fromFormulas(const AdjustmentRules& rules, Month month, const PriceLookup& lookup) {
  FoundAdjustment result(lookup.detail);
  if (rules.fuel || rules.island || rules.market) result.value.origin = UnitOrigin::Formula;
  applyFormulas(rules, month, {}, lookup, result);
  return result;
}

/// "Fuel 10% dearer" starts from the level that a newer unit price implies, not from the last stored prices.
FoundAdjustment fromPublishedLevel(const AdjustmentRules& rules, Month month, const FoundUnit& published,
                                   const PriceLookup& lookup) {
  FoundAdjustment stored(Detail::Totals);
  applyFormulas(rules, month, published.covers, {{}, lookup.book}, stored);
  const Rational thousands = (published.unit - stored.value.island.unit) / rules.fuel->unit;
  const Yen implied = std::max(rules.fuel->basePrice + Yen{thousands * 1000}, Yen{});
  PriceOverrides scaled = lookup.overrides;
  if (const Yen& average = stored.value.fuel.average; !average.isZero())
    scaled.fuelFactor = scaled.fuelFactor.value_or(1) * (implied / average).rounded(6);
  return fromFormulas(rules, month, {scaled, lookup.book, lookup.detail});
}

std::optional<YenPerKwh> unitAtCap(const AdjustmentRules& rules) {
  if (!rules.fuel || !rules.fuel->cap) return std::nullopt;
  return unitPriceAt(*rules.fuel, *rules.fuel->cap).unit;
}

void carryForward(const AdjustmentRules& rules, Month month, const FoundUnit& published, const PriceLookup& lookup,
                  FoundAdjustment& result) {
  if (lookup.overrides.strict) refuseMissingPrice("/prices/adjustmentUnit", kUnitJa, kUnitEn, month);
  noteCarried(result.notes, AssumptionCode::UnitCarriedForward, kUnitJa, kUnitEn, month, published.month);
  // Programs know a month past the fuel prices by this code, whatever stands in for them.
  if (rules.fuel && published.covers.fuel) {
    result.notes.add(AssumptionCode::FuelPricesCarriedForward, [&] {
      return say("{0}の燃料価格は未収録です。", "The fuel prices for {0} are not known yet.", {monthName(month)});
    });
  }
  result.value.carriedFrom = published.month;
  const bool followsFuel = rules.fuel && !published.covers.market;
  const YenPerKwh swing = unitSwing(rules, published, month - published.month, lookup);
  const std::optional<YenPerKwh> cap = followsFuel ? unitAtCap(rules) : std::nullopt;
  const YenPerKwh rise = cap ? std::clamp(*cap - published.unit, YenPerKwh{}, swing) : swing;
  (followsFuel ? result.uncertainty.common : result.uncertainty.own) = {UnitPrice::even(-swing, rules.coveredKwh),
                                                                        UnitPrice::even(rise, rules.coveredKwh)};
}

FoundAdjustment fromPublished(const AdjustmentRules& rules, Month month, const FoundUnit& published,
                              const PriceLookup& lookup) {
  FoundAdjustment result(lookup.detail);
  Adjustment& units = result.value;
  const AdjustmentParts covers = published.covers;
  // Where the formulas agree with the published figure, the bill can show their parts.
  const std::optional<Adjustment> formula =
      published.month == month ? formulaFor(rules, published, lookup.book) : std::nullopt;
  if (formula && formula->unit == published.unit &&
      published.firstBlock.value_or(formula->firstBlock) == formula->firstBlock) {
    units = *formula;
  } else {
    const std::optional<YenPerKwh> cap = unitAtCap(rules);
    units.merged = covers;
    units.fuel.unit = published.unit;
    units.fuel.firstBlock = published.firstBlock.value_or(published.unit * rules.coveredKwh);
    units.fuel.capped = covers.fuel && !covers.market && cap && published.unit >= *cap;
    if (!rules.coveredKwh.isZero() && !published.firstBlock && !lookup.overrides.adjustmentFirstBlock)
      noteFirstBlockAssumed(result.notes);
  }
  noteWeak(result.notes, published.record->basis, kUnitJa, kUnitEn, published.month);
  if (published.month != month) carryForward(rules, month, published, lookup, result);
  const UnitPrice merged{units.fuel.unit, units.fuel.firstBlock};
  applyFormulas(rules, month, {!covers.fuel, !covers.island, !covers.market}, lookup, result);
  if (!covers.fuel && rules.fuel && units.isMerged()) units.fuel += merged;
  units.origin = UnitOrigin::Published;
  units.published = published.record;
  units.publishedFor = published.month;
  return result;
}

/// A capped plan has reached its cap in a month whose fuel prices are not out, so this plan lies above that.
void allowForReachedCap(const AdjustmentRules& rules, Month month, const FoundUnit& capped, const PriceLookup& lookup,
                        FoundAdjustment& result) {
  const YenPerKwh unit = result.value.fuel.unit + (capped.covers.island ? result.value.island.unit : YenPerKwh{});
  if (std::optional<Bounds<UnitPrice>>& bounds = result.uncertainty.common) {
    const auto raiseTo = [&](UnitPrice& offset, const YenPerKwh& least) {
      if (least > unit + offset.unit) offset += UnitPrice::even(least - unit - offset.unit, rules.coveredKwh);
    };
    const int months = month - capped.month;
    raiseTo(bounds->low, capped.unit - (months > 0 ? unitSwing(rules, capped, months, lookup) : YenPerKwh{}));
    raiseTo(bounds->high, capped.unit + unitSwing(rules, capped, months + 1, lookup));
  }
  if (capped.unit <= unit) return;
  result.notes.add(AssumptionCode::UnitAboveCap, [&] {
    return say("上限のあるプランの{0}の単価が {1}円に上がったため、このプランの実際の請求は試算より高い見込みです。",
               "The unit price of the capped plan rose to {1} yen for {0}, so this plan's bill is likely to be higher "
               "than the estimate.",
               {monthName(capped.month), capped.unit.value.toString(kSen)});
  });
}

void subtractRelief(const AdjustmentRules& rules, Month month, const PriceLookup& lookup, FoundAdjustment& result) {
  Adjustment& units = result.value;
  const Found<YenPerKwh> relief = lookup.relief(rules.voltage, rules.area, month);
  // A unit price that was published net of this month's relief leaves nothing about the relief in doubt.
  const bool settled = units.published != nullptr && units.published->includesRelief && units.publishedFor == month;
  if (!settled) result.notes.merge(relief.notes);
  units.relief = relief.value;
  units.addUp(rules.coveredKwh);
  if (!rules.coveredKwh.isZero()) units.firstBlock = lookup.overrides.adjustmentFirstBlock.value_or(units.firstBlock);
}

void noteReliefPassedOver(Assumptions& notes, Month month) {
  notes.add(AssumptionCode::ReliefInUnitUnknown, [&] {
    return say(
        "{0}の公表単価は国の値引き込みですが、その値引き額が未収録のため、この試算には使っていません。"
        "価格ファイルにその月の値引き額（なければ0）を加えてください。",
        "The unit price published for {0} includes government relief that is not on file, so this estimate does not "
        "use it. Add that month's relief (0 if there was none) to the price files.",
        {monthName(month)});
  });
}

void allowForUnknownCap(const AdjustmentRules& rules, SourcedAdjustment& result) {
  const Yen& average = result.found.value.fuel.average;
  if (average <= *rules.adjustment.possibleCap) return;
  const UnitPrice capped = unitPriceAt(*rules.fuel, average, rules.adjustment.possibleCap, rules.coveredKwh);
  result.ruleBounds = {capped - unitPriceAt(*rules.fuel, average, {}, rules.coveredKwh), {}};
  result.ruleNotes.add(AssumptionCode::FuelCapUnknown,
                       "燃料費調整に上限があるかは未確認のため、上限なしで計算しています。",
                       "Whether the fuel adjustment has a cap is not known, so it is billed without one.");
}

void allowForAssumedRule(const AdjustmentRules& rules, SourcedAdjustment& result) {
  const YenPerKwh& spread = rules.adjustment.spread;
  result.found.value.assumed = true;
  (result.ruleBounds ? *result.ruleBounds : result.ruleBounds.emplace()) +=
      {UnitPrice::even(-spread, rules.coveredKwh), UnitPrice::even(spread, rules.coveredKwh)};
  result.ruleNotes.add(AssumptionCode::AdjustmentAssumed, [&] {
    return say(
        "このプランの燃料費調整は確認できていないため、{0}"
        "と仮定しています。検針票や会社のお知らせの単価を入力すると確定します。",
        "This plan's adjustment was not seen, so it is assumed {0}. Give the unit price from a bill or the "
        "company's notice to settle it.",
        {!rules.fuel ? say("料金表の内容どおり", "to be as the tariff file has it")
                     : say("大手電力と同じ算定式（上限{0}）", "to follow the incumbent's formula, {0} its cap",
                           {rules.fuel->cap ? say("あり", "with") : say("なし", "without")})});
  });
}

}  // namespace

bool movesFuel(const PriceOverrides& overrides) {
  return givesFuel(overrides) || overrides.fuelFactor.value_or(1) != 1;
}

bool movesMarket(const PriceOverrides& overrides) {
  return overrides.marketAverage || overrides.marketFactor.value_or(1) != 1;
}

void noteFirstBlockAssumed(Assumptions& notes) {
  notes.add(AssumptionCode::FirstBlockAdjustmentAssumed,
            "最低料金分の調整額が分からないため、単価に最低料金分のkWhを掛けています。1円ほどずれることがあります。",
            "The adjustment for the minimum charge is not known, so the unit price × its kWh is used. The bill may be "
            "off by a yen.");
}

void noteReliefCarried(Assumptions& notes, Month month) {
  notes.add(AssumptionCode::ReliefInUnitUnknown, [&] {
    return say(
        "{0}の国の値引き額は未収録です。その月の単価に値引きが入っていれば、この試算はその分だけ安く出ています。",
        "The government relief for {0} is not on file. If that month's unit price includes any, this estimate "
        "is too low by as much.",
        {monthName(month)});
  });
}

SourcedAdjustment sourceAdjustment(const AdjustmentRules& rules, Month month, const PriceLookup& lookup) {
  const PriceOverrides& overrides = lookup.overrides;
  const PublishedSearch search = findPublished(rules, month, lookup.book, takesOtherRelief(overrides));
  const bool needsPublished = !rules.fuel && (rules.adjustment.published || (search.exists && !rules.market));
  const std::optional<FoundUnit>& published =
      needsPublished && !search.latest ? search.withUnknownRelief : search.latest;
  const Source source = chooseSource(rules, month, published, lookup);
  if (needsPublished && !published) refuseMissingPrice("/prices/adjustmentUnit", kUnitJa, kUnitEn, month);

  SourcedAdjustment result{source == Source::Published ? fromPublished(rules, month, *published, lookup)
                           : source == Source::Formula ? fromFormulas(rules, month, lookup)
                                                       : fromPublishedLevel(rules, month, *published, lookup),
                           {},
                           Assumptions(lookup.detail)};
  FoundAdjustment& found = result.found;
  const Month pricesOf = found.value.carriedFrom.value_or(month);
  if (search.atLeast && search.atLeast->month > pricesOf && !movesFuel(overrides))
    allowForReachedCap(rules, month, *search.atLeast, lookup, found);
  if (&published == &search.withUnknownRelief) {
    noteReliefCarried(found.notes, published->month);
  } else if (search.withUnknownRelief && search.withUnknownRelief->month > pricesOf) {
    noteReliefPassedOver(found.notes, search.withUnknownRelief->month);
  }

  const bool publishedFuel = source == Source::Published && published->covers.fuel;
  if (rules.adjustment.possibleCap && !publishedFuel && !overrides.withoutFuelCap) allowForUnknownCap(rules, result);
  if (rules.adjustment.assumed && !(source == Source::Published && published->source->own))
    allowForAssumedRule(rules, result);
  rules.adjustment.citation.disclose(result.ruleNotes, "燃料費調整の決め方", "how the adjustment is set");
  if (!rules.fuel && !rules.island && movesFuel(overrides)) {
    found.notes.add(AssumptionCode::NoFuelFormula,
                    "このプランには燃料価格から単価を求める算定式がないため、燃料価格を変えても料金は変わりません。",
                    "This plan has no formula on fuel prices, so other fuel prices change nothing.");
  }
  subtractRelief(rules, month, lookup, found);
  if (found.value.carriedFrom) found.value.origin = UnitOrigin::CarriedForward;
  return result;
}

}  // namespace denkidai
