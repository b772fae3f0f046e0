// What is charged on each kWh at the month's units: adjustments, relief and the renewable energy levy.
#include <algorithm>
#include <utility>

#include "rating/adjustment.hpp"
#include "rating/sharing.hpp"

namespace denkidai {
namespace {

constexpr std::string_view kReliefBasis = "国の電気料金支援";

/// The kWh that take one month's units.
struct MonthShare {
  Month month;
  Span days;
  const PlanVersion* version;
  Kwh kwh;
};

std::vector<MonthShare> monthShares(const Worksheet& sheet) {
  const Bill& bill = sheet.bill;
  const PriceOverrides& overrides = sheet.input.prices;
  if (overrides.asOf) return {{overrides.asOf->month(), bill.period, &sheet.latest(), bill.kwh}};
  if (!sheet.latest().billing.byMonthOfUse) return {{bill.billingMonth, bill.period, &sheet.latest(), bill.kwh}};
  if (sheet.input.period.billingMonth) {
    const PlanVersion* version = sheet.parts.back().plan->versionOn(bill.billingMonth.first());
    return {{bill.billingMonth, bill.period, version != nullptr ? version : &sheet.latest(), bill.kwh}};
  }
  std::vector<MonthShare> shares;
  for (Month month = bill.period.from.month(); month.first() <= bill.period.to; ++month) {
    const Span days = bill.period.overlap({month.first(), month.last()});
    shares.push_back({month, days, sheet.partOn(days.to).version, bill.kwh});
  }
  if (shares.size() == 1) return shares;
  const bool measured = sheet.series() != nullptr && !sheet.series()->sum(bill.period).isZero();
  std::vector<Rational> weights;
  weights.reserve(shares.size());
  for (const MonthShare& share : shares)
    weights.push_back(measured ? sheet.series()->sum(share.days).value : share.days.days());
  const std::vector<Share> split = shareOut({bill.kwh, sheet.exactKwh}, weights, measured);
  for (std::size_t i = 0; i < shares.size(); ++i) shares[i].kwh = split[i].whole;
  return shares;
}

/// The part of a month's first block that these days bear.
Rational firstBlockShare(const Worksheet& sheet, const MonthShare& share) {
  if (share.version->proration.scalesLimits) return {share.days.days(), sheet.bill.period.days()};
  return sheet.monthsIn(share.days.days());
}

Kwh coveredKwh(const Worksheet& sheet, const MonthShare& share) {
  const Kwh& covered = share.version->basic.coversKwh;
  return covered.isZero() ? covered : (covered * firstBlockShare(sheet, share)).rounded();
}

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
  const Kwh kwh = share.kwh - coveredKwh(sheet, share);
  if (kwh.value <= 0) return;
  if (Entry line = sheet.ledger.add(Group::Adjustment, component.unit * kwh)) {
    line.named(component.id, say(component.ja, component.en), component.clause);
    line.priced(kwh.value, "kWh", component.unit.value).over(share.days, sheet.bill.period);
  }
}

void chargeMonth(Worksheet& sheet, const MonthShare& share, const Adjustment& units) {
  const PlanVersion& version = *share.version;
  const Kwh& covered = version.basic.coversKwh;
  const std::string_view fuelClause = version.fuel ? std::string_view(version.fuel->citation.clause) : "";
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
                           {"adjustment", "燃料費等調整額（入力された単価）", "Adjustment (unit as given)", fuelClause,
                            units.unit, units.firstBlock});
  }
  if (version.fuel)
    chargeComponent(
        sheet, share,
        {"fuel", "燃料費調整額", "Fuel cost adjustment", fuelClause, units.fuel.unit, units.fuel.firstBlock});
  if (version.market) {
    chargeComponent(sheet, share,
                    {"market", "市場価格調整額", "Market price adjustment", version.market->citation.clause,
                     units.market, units.market * covered});
  }
  if (version.island) {
    chargeComponent(sheet, share,
                    {"island", "離島ユニバーサルサービス調整額", "Island universal service adjustment",
                     version.island->citation.clause, units.island.unit, units.island.firstBlock});
  }
  if (!units.relief.isZero())
    chargeComponent(
        sheet, share,
        {"relief", "国の支援による値引き", "Government relief", kReliefBasis, -units.relief, -units.relief * covered});
}

}  // namespace

void chargeAdjustments(Worksheet& sheet) {
  Bill& bill = sheet.bill;
  const PriceOverrides& overrides = sheet.input.prices;
  if (overrides.asOf) {
    bill.assumptions.add("prices-as-of", [&] {
      return say("{0} 時点の単価で計算しています。期間限定の国の支援は含みません。",
                 "Priced as of {0}, without temporary government relief.", {overrides.asOf->toString()});
    });
  }
  bool first = true;
  for (const MonthShare& share : monthShares(sheet)) {
    const Adjustment units = computeAdjustment(*share.version, sheet.parts.back().plan->tariff->area, share.month,
                                               overrides, sheet.prices, bill.assumptions);
    if (std::exchange(first, false)) {
      bill.adjustmentUnit = units.unit;
      if (share.version->fuel && !units.given) bill.averageFuelPrice = units.fuel.average;
    }
    bill.fuelCapped |= units.fuel.capped;
    chargeMonth(sheet, share, units);
  }
}

void chargeLevy(Worksheet& sheet) {
  Bill& bill = sheet.bill;
  const LevyRule& rule = sheet.latest().levy;
  const std::string_view clause =
      rule.citation.clause.empty() ? "再エネ特措法 第36条" : std::string_view(rule.citation.clause);
  const std::vector<MonthShare> shares = monthShares(sheet);
  const bool single = shares.size() == 1;
  for (const MonthShare& share : shares) {
    const YenPerKwh unit = levyUnit(share.month, sheet.input.prices, sheet.prices, bill.assumptions);
    const Kwh kwh = share.version->basic.levyOnCoveredKwh ? std::max(share.kwh, coveredKwh(sheet, share)) : share.kwh;
    if (Entry line = sheet.ledger.add(Group::Levy, single ? (unit * kwh).cut() : unit * kwh)) {
      line.named("levy", say("再生可能エネルギー発電促進賦課金", "Renewable energy levy"), clause)
          .priced(kwh.value, "kWh", unit.value);
      line.rounded(single ? LineRounding::CutToYen : LineRounding::None).over(share.days, bill.period);
    }
  }
  sheet.ledger.cut(Group::Levy, clause);
  const Rational& exemption = sheet.parts.back().contract->levyExemption;
  if (exemption.isZero()) return;
  const Yen levy = bill.of(Group::Levy);
  if (Entry line = sheet.ledger.add(Group::Levy, {-(levy.value * exemption).rounded(0, rule.exemptionRounding)})) {
    line.named("levy-exemption", say("再エネ賦課金の減免", "Levy exemption"), clause).priced(1, "", -levy.value);
    line.times(exemption, "減免率", "Share waived").rounded(LineRounding::CutToYen);
  }
}

}  // namespace denkidai
