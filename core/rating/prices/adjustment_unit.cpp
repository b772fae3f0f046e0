// Chooses what a month's unit rests on: the request, a published unit, the formulas, or the latest of those.
#include "rating/prices/adjustment_unit.hpp"

#include <algorithm>

#include "rating/measure/period.hpp"
#include "rating/prices/adjustment_formulas.hpp"

namespace denkidai {
namespace {

constexpr std::string_view kUnitJa = "燃料費調整単価";
constexpr std::string_view kUnitEn = "adjustment unit";

void noteFirstBlockAssumed(Assumptions& assumptions) {
  assumptions.add(
      AssumptionCode::FirstBlockAdjustmentAssumed,
      "最低料金分の調整額が分からないため、単価に最低料金分のkWhを掛けています。1円ほどずれることがあります。",
      "The adjustment for the minimum charge is not known, so the unit × its kWh is used. The bill may be "
      "off by a yen.");
}

Adjustment givenAdjustment(const Kwh& covered, const YenPerKwh& unit, const std::optional<Yen>& firstBlock,
                           Assumptions& assumptions) {
  Adjustment result;
  result.given = true;
  result.origin = UnitOrigin::Request;
  result.unit = unit;
  if (covered.isZero()) return result;
  result.firstBlock = firstBlock.value_or(unit * covered);
  if (!firstBlock) noteFirstBlockAssumed(assumptions);
  return result;
}

bool givesFuel(const PriceOverrides& overrides) { return overrides.crude || overrides.lng || overrides.coal; }
bool movesFuel(const PriceOverrides& overrides) {
  return givesFuel(overrides) || (overrides.fuelFactor && *overrides.fuelFactor != 1);
}
bool movesMarket(const PriceOverrides& overrides) {
  return overrides.marketAverage || overrides.marketFactor.value_or(1) != 1;
}

class Chooser {
 public:
  Chooser(const PlanVersion& version, Area area, Month month, const PriceLookup& lookup, Adjustment& result)
      : version_(version),
        covered_(version.basic.coversKwh),
        area_(area),
        month_(month),
        lookup_(lookup),
        result_(result) {}

  void choose() {
    const PublishedSearch search = findPublished(version_, area_, month_, lookup_.book);
    const FoundUnit* found = search.latest && outranksFormula(*search.latest) ? &*search.latest : nullptr;
    const bool needsUnit = !version_.fuel && (version_.adjustment.published || (search.exists && !version_.market));
    if (found == nullptr && needsUnit) refuseMissingPrice("/prices/adjustmentUnit", kUnitJa, kUnitEn, month_);
    if (found != nullptr && !requestOutranks(*found)) {
      takePublished(*found);
    } else {
      takeFormulas(found);
    }
    if (search.atLeast && search.atLeast->month > result_.carriedFrom.value_or(month_)) allowForCap(*search.atLeast);
    if (version_.adjustment.assumed && !(result_.published != nullptr && found->source->own)) allowForAssumption();
    version_.adjustment.citation.disclose(lookup_.assumptions, "燃料費調整の決め方", "how the adjustment is set");
    noteUnusedPrices();
    subtractRelief();
    if (result_.carriedFrom) result_.origin = UnitOrigin::CarriedForward;
  }

 private:
  [[nodiscard]] bool lacksFormula(const FoundUnit& found) const {
    return !version_.fuel && found.covers.fuel && (version_.adjustment.published || !found.covers.market);
  }

  [[nodiscard]] bool outranksFormula(const FoundUnit& found) const {
    if (found.month == month_ || lacksFormula(found)) return true;
    const std::optional<Month> known = formulaMonth(version_, area_, month_, found.covers, lookup_);
    // A gap inside the stored prices stays an error.
    return known ? found.month >= *known : lookup_.book.fuel.empty() || !version_.fuel;
  }

  /// Prices in the request ask what the formula would give.
  [[nodiscard]] bool requestOutranks(const FoundUnit& found) const {
    const PriceOverrides& overrides = lookup_.overrides;
    if (lacksFormula(found)) return false;
    if (found.covers.market && movesMarket(overrides)) return true;
    if (!version_.fuel) return false;
    return movesFuel(overrides) || (overrides.withoutFuelCap && lookup_.fuelMonth(*version_.fuel, month_) == month_);
  }

  void takeFormulas(const FoundUnit* found) {
    if (version_.fuel || version_.island || version_.market) result_.origin = UnitOrigin::Formula;
    const bool newer = found != nullptr && version_.fuel && found->covers.fuel && !found->covers.market &&
                       !givesFuel(lookup_.overrides) && lookup_.fuelMonth(*version_.fuel, month_) < found->month;
    if (!newer || version_.fuel->unit.isZero()) return applyFormulas(version_, area_, month_, {}, lookup_, result_);

    // "Fuel 10% dearer" starts from the level that the newer unit implies, not from the last stored prices.
    Assumptions unused(Detail::Totals);
    Doubts none;
    Adjustment stored;
    applyFormulas(version_, area_, month_, found->covers, {{}, lookup_.book, unused, none, {}}, stored);
    const Rational thousands = (found->unit - stored.island.unit) / version_.fuel->unit;
    const Yen implied = std::max(version_.fuel->basePrice + Yen{thousands * 1000}, Yen{});
    PriceOverrides scaled = lookup_.overrides;
    if (!stored.fuel.average.isZero())
      scaled.fuelFactor = scaled.fuelFactor.value_or(1) * (implied / stored.fuel.average).rounded(6);
    applyFormulas(version_, area_, month_, {},
                  {scaled, lookup_.book, lookup_.assumptions, lookup_.doubts, lookup_.lean}, result_);
  }

  void takePublished(const FoundUnit& found) {
    const AdjustmentParts covers = found.covers;
    const std::optional<Adjustment> formula =
        found.month == month_ ? formulaFor(version_, area_, found, lookup_.book) : std::nullopt;
    if (formula && formula->unit == found.unit &&
        found.firstBlock.value_or(formula->firstBlock) == formula->firstBlock) {
      result_ = *formula;
    } else {
      result_.merged = covers;
      result_.fuel.unit = found.unit;
      result_.fuel.firstBlock = found.firstBlock.value_or(found.unit * covered_);
      result_.fuel.capped =
          covers.fuel && !covers.market && found.unit >= capUnit().value_or(found.unit + YenPerKwh{1});
      if (!covered_.isZero() && !found.firstBlock && !lookup_.overrides.adjustmentFirstBlock)
        noteFirstBlockAssumed(lookup_.assumptions);
    }
    lookup_.noteWeak(found.record->basis, kUnitJa, kUnitEn, found.month);
    if (found.month != month_) carry(found);
    const FuelAdjustment published = result_.fuel;
    applyFormulas(version_, area_, month_, {!covers.fuel, !covers.island, !covers.market}, lookup_, result_);
    if (!covers.fuel && version_.fuel && result_.isMerged()) {
      result_.fuel.unit += published.unit;
      result_.fuel.firstBlock += published.firstBlock;
    }
    result_.origin = UnitOrigin::Published;
    result_.published = found.record;
    result_.publishedFor = found.month;
  }

  void carry(const FoundUnit& found) {
    if (lookup_.overrides.strict) refuseMissingPrice("/prices/adjustmentUnit", kUnitJa, kUnitEn, month_);
    lookup_.noteCarried(AssumptionCode::UnitCarriedForward, kUnitJa, kUnitEn, month_, found.month);
    // Programs know a month past the fuel prices by this code, whatever stands in for them.
    if (version_.fuel && found.covers.fuel) {
      lookup_.assumptions.add(AssumptionCode::FuelPricesCarriedForward, [&] {
        return say("{0}の燃料価格は未収録です。", "The fuel prices for {0} are not known yet.", {monthName(month_)});
      });
    }
    result_.carriedFrom = found.month;
    const bool shared = version_.fuel && !found.covers.market;
    (shared ? lookup_.doubts.shared : lookup_.doubts.own) = true;
    const int lean = shared ? lookup_.lean.shared : lookup_.lean.own;
    if (lean == 0) return;
    YenPerKwh unit = found.unit + unitSwing(version_, found, month_ - found.month, lookup_) * lean;
    if (const std::optional<YenPerKwh> cap = capUnit(); cap && shared)
      unit = std::min(unit, std::max(*cap, found.unit));
    shift(unit - found.unit);
  }

  /// The regulated plan has reached its cap in a month whose fuel prices are not out, so this plan lies above it.
  void allowForCap(const FoundUnit& capped) {
    const YenPerKwh unit = result_.fuel.unit + (capped.covers.island ? result_.island.unit : YenPerKwh{});
    if (movesFuel(lookup_.overrides)) return;
    const int months = month_ - capped.month;
    if (const int lean = lookup_.lean.shared; lean != 0) {
      const int ahead = lean > 0 ? months + 1 : months;
      const YenPerKwh least =
          capped.unit + (ahead > 0 ? unitSwing(version_, capped, ahead, lookup_) * lean : YenPerKwh{});
      if (least > unit) shift(least - unit);
    } else if (capped.unit > unit) {
      lookup_.assumptions.add(AssumptionCode::UnitAboveCap, [&] {
        return say(
            "上限のあるプランの{0}の単価が {1}円に上がったため、このプランの実際の請求は試算より高い見込みです。",
            "The unit of the capped plan rose to {1} yen for {0}, so this plan's bill is likely to be higher "
            "than the estimate.",
            {monthName(capped.month), capped.unit.value.toString(kSen)});
      });
    }
  }

  void allowForAssumption() {
    result_.assumed = true;
    lookup_.doubts.own = true;
    shift(version_.adjustment.spread * lookup_.lean.own);
    lookup_.assumptions.add(AssumptionCode::AdjustmentAssumed, [&] {
      return say(
          "このプランの燃料費調整は確認できていないため、{0}"
          "と仮定しています。検針票や会社のお知らせの単価を入力すると確定します。",
          "This plan's adjustment was not seen, so it is assumed {0}. Give the unit from a bill or the "
          "company's notice to settle it.",
          {!version_.fuel ? say("料金表の内容どおり", "to be as the tariff file has it")
                          : say("大手電力と同じ算定式（上限{0}）", "to follow the incumbent's formula, {0} its cap",
                                {version_.fuel->cap ? say("あり", "with") : say("なし", "without")})});
    });
  }

  void noteUnusedPrices() const {
    const PriceOverrides& overrides = lookup_.overrides;
    if (version_.fuel || version_.island || !movesFuel(overrides)) return;
    lookup_.assumptions.add(
        AssumptionCode::NoFuelFormula,
        "このプランには燃料価格から単価を求める算定式がないため、燃料価格を変えても料金は変わりません。",
        "This plan has no formula on fuel prices, so other fuel prices change nothing.");
  }

  void subtractRelief() {
    const PriceOverrides& overrides = lookup_.overrides;
    const VoltageClass voltage = version_.supply.voltageClass;
    // A unit that was published net of this month's relief leaves nothing about the relief in doubt.
    const bool inside = result_.published != nullptr && result_.published->includesRelief &&
                        result_.publishedFor == month_ && !overrides.relief && !overrides.asOf;
    result_.relief =
        inside ? storedRelief(lookup_.book, voltage, area_, month_) : lookup_.relief(voltage, area_, month_);
    result_.unit = result_.fuel.unit + result_.island.unit + result_.market - result_.relief;
    if (covered_.isZero()) return;
    result_.firstBlock = overrides.adjustmentFirstBlock.value_or(result_.fuel.firstBlock + result_.island.firstBlock +
                                                                 (result_.market - result_.relief) * covered_);
  }

  [[nodiscard]] std::optional<YenPerKwh> capUnit() const {
    if (!version_.fuel || !version_.fuel->cap) return std::nullopt;
    return unitAt(*version_.fuel, *version_.fuel->cap);
  }

  void shift(const YenPerKwh& by) {
    result_.fuel.unit += by;
    result_.fuel.firstBlock += by * covered_;
  }

  const PlanVersion& version_;
  const Kwh& covered_;
  Area area_;
  Month month_;
  const PriceLookup& lookup_;
  Adjustment& result_;
};

Adjustment chosenAdjustment(const PlanVersion& version, Area area, Month month, const PriceLookup& lookup) {
  Adjustment result;
  Chooser(version, area, month, lookup, result).choose();
  return result;
}

/// The plan's own unit for the month, moved by as much as the printed one lies from its own in that month.
Adjustment besidePrinted(const PlanVersion& version, Area area, Month month, const PriceLookup& lookup) {
  const PrintedUnit& printed = *lookup.overrides.printed;
  const Kwh& covered = version.basic.coversKwh;
  const VoltageClass voltage = version.supply.voltageClass;
  const bool unmoved = !movesFuel(lookup.overrides) && !movesMarket(lookup.overrides);
  const bool computable = version.fuel || version.market;
  YenPerKwh shift = storedRelief(lookup.book, voltage, area, printed.month) - lookup.relief(voltage, area, month);
  if (computable && !(month == printed.month && unmoved)) {
    Assumptions unused(Detail::Totals);
    Doubts doubts;
    Doubts none;
    const Lean lean{month == printed.month ? 0 : lookup.lean.shared, 0};
    const PriceLookup now{lookup.overrides, lookup.book, unused, doubts, lean};
    const PriceOverrides stored;
    const PriceLookup then{stored, lookup.book, unused, none, {}};
    shift =
        chosenAdjustment(version, area, month, now).unit - chosenAdjustment(version, area, printed.month, then).unit;
    lookup.doubts.shared |= doubts.shared && month != printed.month;
  }
  if (month != printed.month) {
    lookup.assumptions.add(AssumptionCode::UnitFromPrinted, [&] {
      return say("入力された{0}の単価をもとに、ほかの月の単価を見積もっています。",
                 "The units of other months are estimated from the one given for {0}.", {monthName(printed.month)});
    });
  }
  std::optional<Yen> firstBlock = printed.firstBlock;
  if (firstBlock) *firstBlock += shift * covered;
  return givenAdjustment(covered, printed.unit + shift, firstBlock, lookup.assumptions);
}

}  // namespace

std::optional<Adjustment> formulaFor(const PlanVersion& version, Area area, const FoundUnit& found,
                                     const PriceBook& prices) {
  const PriceOverrides stored;
  Assumptions unused(Detail::Totals);
  Doubts none;
  const PriceLookup lookup{stored, prices, unused, none, {}};
  if (formulaMonth(version, area, found.month, found.covers, lookup) != found.month) return std::nullopt;
  if (found.covers.fuel && !version.fuel && version.adjustment.published) return std::nullopt;
  Adjustment result;
  applyFormulas(version, area, found.month, found.covers, lookup, result);
  result.unit = result.fuel.unit + result.island.unit + result.market;
  result.firstBlock = result.fuel.firstBlock + result.island.firstBlock + result.market * version.basic.coversKwh;
  return result;
}

Adjustment computeAdjustment(const PlanVersion& version, Area area, Month month, const PriceLookup& lookup) {
  const PriceOverrides& overrides = lookup.overrides;
  if (overrides.printed) return besidePrinted(version, area, month, lookup);
  if (!overrides.adjustmentUnit) return chosenAdjustment(version, area, month, lookup);
  return givenAdjustment(version.basic.coversKwh, *overrides.adjustmentUnit, overrides.adjustmentFirstBlock,
                         lookup.assumptions);
}

Adjustment computeAdjustment(const PlanVersion& version, Area area, Month month, const PriceOverrides& overrides,
                             const PriceBook& prices, Assumptions& assumptions) {
  Doubts doubts;
  return computeAdjustment(version, area, month, {overrides, prices, assumptions, doubts, {}});
}

const PlanVersion* versionForMonth(const Plan& plan, Month month) {
  const bool byMonthOfUse = !plan.versions.empty() && plan.versions.back().billing.byMonthOfUse;
  for (const Date day : {month.first(), byMonthOfUse ? month.first() : month.first() - 1, month.last()}) {
    if (const PlanVersion* version = plan.versionOn(day)) return version;
  }
  return nullptr;
}

MonthAdjustment adjustmentOfMonth(const Plan& plan, Month billingMonth, const PriceOverrides& overrides,
                                  const PriceBook& prices, std::string_view path) {
  const Month month = overrides.asOf ? overrides.asOf->month() : billingMonth;
  const PlanVersion* inForce = versionForMonth(plan, month);
  const PlanVersion& version = inForce != nullptr ? *inForce : versionInForce(plan, month.last(), path);
  MonthAdjustment result{billingMonth, month, &version, {}, Assumptions(), {}};
  vouchForPrices(plan, version, month.first() - 1, overrides.strict, result.assumptions);
  Doubts doubts;
  result.units = computeAdjustment(version, plan.area, month, {overrides, prices, result.assumptions, doubts, {}});
  if (!doubts.shared && !doubts.own) return result;
  Assumptions unused(Detail::Totals);
  const auto leaning = [&](int lean) {
    return computeAdjustment(version, plan.area, month, {overrides, prices, unused, doubts, {lean, lean}}).unit;
  };
  result.range = {std::min(leaning(-1), result.units.unit), std::max(leaning(1), result.units.unit)};
  return result;
}

YenPerKwh levyUnit(Month month, const PriceOverrides& overrides, const PriceBook& prices, Assumptions& assumptions) {
  Doubts doubts;
  return PriceLookup{overrides, prices, assumptions, doubts, {}}.levy(month);
}

}  // namespace denkidai
