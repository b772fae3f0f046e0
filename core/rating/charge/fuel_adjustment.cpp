// What is charged on each kWh at the month's units: adjustments and relief.
#include "rating/measure/month_shares.hpp"
#include "rating/prices/adjustment_unit.hpp"

namespace denkidai {
namespace {

constexpr std::string_view kReliefBasis = "国の電気料金支援";

struct Component {
  std::string_view id;
  std::string_view ja;
  std::string_view en;
  std::string_view clause;
  YenPerKwh unit;
  Yen firstBlock;
};

void chargeComponent(Worksheet& sheet, const MonthShare& share, const Component& component) {
  const Kwh& listed = share.version->basic.coversKwh;
  if (!listed.isZero() && !sheet.input.prices.adjustmentFirstBlock) {
    const Rational part = firstBlockShare(sheet, share);
    if (Entry line = sheet.ledger.add(Group::Adjustment, component.firstBlock * part)) {
      line.named(std::string(component.id) + "-first-block",
                 say("{0}（最初の{1}kWh分）", "{0} (first {1} kWh)",
                     {say(component.ja, component.en), listed.value.toString()}),
                 component.clause);
      line.priced(1, "", component.firstBlock.value).over(share.days, sheet.bill.period);
      if (part != 1)
        line.prorated(share.days.days(),
                      share.version->proration.scalesLimits ? sheet.bill.period.days() : sheet.divisor);
    }
  }
  const Kwh kwh = listed.isZero() ? share.kwh : share.kwh - coveredKwh(sheet, share);
  if (kwh.value <= 0) return;
  if (Entry line = sheet.ledger.add(Group::Adjustment, component.unit * kwh)) {
    line.named(component.id, say(component.ja, component.en), component.clause);
    line.priced(kwh.value, "kWh", component.unit.value).over(share.days, sheet.bill.period);
  }
}

void chargeMonth(Worksheet& sheet, const MonthShare& share, const Adjustment& units) {
  const PlanVersion& version = *share.version;
  const Kwh& covered = version.basic.coversKwh;
  std::string_view fuelClause = (version.fuel ? version.fuel->citation : version.adjustment.citation).clause;
  if (fuelClause.empty() && units.published != nullptr) fuelClause = "燃料費調整";
  if (!covered.isZero() && sheet.input.prices.adjustmentFirstBlock) {
    const Rational part = firstBlockShare(sheet, share);
    if (Entry line = sheet.ledger.add(Group::Adjustment, units.firstBlock * part)) {
      line.named("adjustment-first-block",
                 say("燃料費等調整額（最低料金分・入力値）", "Adjustment on the minimum charge (as given)"),
                 fuelClause);
      line.priced(1, "", units.firstBlock.value)
          .times(part, "日割", "Pro-rated by days")
          .over(share.days, sheet.bill.period);
    }
  }
  if (units.given) {
    return chargeComponent(sheet, share,
                           {"adjustment", "燃料費等調整額（入力された単価）", "Adjustment (unit price as given)",
                            fuelClause, units.unit, units.firstBlock});
  }
  if (units.merged.island || units.merged.market) {
    chargeComponent(sheet, share,
                    {"fuel", "燃料費等調整額", "Fuel cost and other adjustments", fuelClause, units.fuel.unit,
                     units.fuel.firstBlock});
  } else if (version.fuel || units.merged.fuel || !units.fuel.unit.isZero()) {
    chargeComponent(
        sheet, share,
        {"fuel", "燃料費調整額", "Fuel cost adjustment", fuelClause, units.fuel.unit, units.fuel.firstBlock});
  }
  if (version.market && !units.merged.market) {
    chargeComponent(sheet, share,
                    {"market", "市場価格調整額", "Market price adjustment", version.market->citation.clause,
                     units.market, units.market * covered});
  }
  if (version.island && !units.merged.island) {
    chargeComponent(sheet, share,
                    {"island", "離島ユニバーサルサービス調整額", "Island universal service adjustment",
                     version.island->citation.clause, units.island.unit, units.island.firstBlock});
  }
  if (!units.relief.isZero())
    chargeComponent(
        sheet, share,
        {"relief", "国の支援による値引き", "Government relief", kReliefBasis, -units.relief, -units.relief * covered});
}

/// The bill shows the unit of its `first` month.
void takeUnits(Worksheet& sheet, const MonthShare& share, const Adjustment& units, bool first) {
  Bill& bill = sheet.bill;
  if (first) {
    bill.adjustmentUnit = units.unit;
    bill.unitOrigin = units.origin;
    if (share.version->fuel && !units.given && !units.merged.fuel) bill.averageFuelPrice = units.fuel.average;
  }
  if (units.carriedFrom) bill.unitOrigin = units.origin;
  bill.adjustmentAssumed |= units.assumed;
  bill.fuelCapped |= units.fuel.capped;
  chargeMonth(sheet, share, units);
}

}  // namespace

void chargeAdjustments(Worksheet& sheet) {
  Bill& bill = sheet.bill;
  const PriceOverrides& overrides = sheet.input.prices;
  if (overrides.asOf) {
    bill.assumptions.add(AssumptionCode::PricesAsOf, [&] {
      return say("{0} 時点の単価で計算しています。期間限定の国の支援は含みません。",
                 "Priced as of {0}, without temporary government relief.", {overrides.asOf->toString()});
    });
  }
  bool first = true;
  for (const MonthShare& share : monthShares(sheet)) {
    const Area area = sheet.parts.back().plan->area;
    const FoundAdjustment& found =
        sheet.shared.adjustment(*share.version, area, share.month, overrides, bill.assumptions.detail());
    takeUnits(sheet, share, found.value, first);
    const UnitPrice offset = sheet.offsetOf(found);
    // Only bills of totals are computed in the other cases, so this line needs no name.
    if (sheet.priceCase != PriceCase::Expected)
      chargeComponent(sheet, share, {"", "", "", "", offset.unit, offset.firstBlock});
    first = false;
  }
}

}  // namespace denkidai
