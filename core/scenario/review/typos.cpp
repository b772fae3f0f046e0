#include "scenario/review/typos.hpp"

#include <algorithm>

#include "market/price_reach.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

// Distances from the expected unit price, in sen per kWh.
constexpr int kOrdinaryMoveSen = 80;  // Within this, an estimate is simply confirmed.
constexpr int kUnusualMoveSen = 200;
constexpr int kLargestMoveSen = 400;  // No bundled plan's unit price has moved so far in a month.
constexpr int kFirstBlockSlackSen = 30;
constexpr int kLargestUnitSen = 2'000;  // For a plan of which nothing is expected.
constexpr int kLargestReliefSen = 1'000;
// Moves of one fuel's price. The largest from one window to the next in the bundled series is 31%.
constexpr int kUnusualFuelPercent = 15;
constexpr int kLargestFuelPercent = 40;

Rational sen(int count) { return {count, 100}; }
Rational gapBetween(const Rational& a, const Rational& b) { return a < b ? b - a : a - b; }
Text yenText(const Rational& yen) {
  const std::string size = gapBetween(yen, 0).toGrouped(kSen);
  return yen < 0 ? say("−{0}円", "−¥{0}", {size}) : say("{0}円", "¥{0}", {size});
}
Text sentences(const Text& first, const Text& second) { return say("{0}{1}", "{0} {1}", {first, second}); }

/// The figure nearest to `expected` that a lost sign or decimal point would turn into `typed`, if one lies within
/// `slack` and at less than half the distance.
std::optional<Rational> meantFigure(const Rational& typed, const Rational& expected, const Rational& slack) {
  std::optional<Rational> best;
  const Rational off = gapBetween(typed, expected);
  for (const int divisor : {-1, 100, -100, 10, -10, 1000, -1000}) {
    const Rational figure = typed / divisor;
    const Rational gap = gapBetween(figure, expected);
    if (figure.rounded(kSen) != figure || gap > slack || gap * 2 >= off) continue;
    // A wrong sign that explains the figure needs no second mistake beside it.
    if (divisor == -1) return figure;
    if (off > slack && (!best || gap < gapBetween(*best, expected))) best = figure;
  }
  return best;
}

Text askIfMeant(const Rational& typed, const Rational& meant) {
  const Text advice =
      meant == -typed ? say("プラスとマイナスを確かめてください（▲はマイナスです）。", "Check the sign: ▲ means minus.")
      : (meant < 0) == (typed < 0)
          ? say("小数点の位置を確かめてください。", "Check the decimal point.")
          : say("マイナス（▲）と小数点を確かめてください。", "Check the minus sign (▲) and the decimal point.");
  return say("{0}ではありませんか。{1}", "Did you mean {0}? {1}", {yenText(meant), advice});
}

/// Empty where the plan has no unit price for the month.
std::optional<Adjustment> expectedAdjustment(const Plan& plan, Month month, const TypedPrices& typed,
                                             const PriceBook& prices) {
  PriceOverrides overrides;
  overrides.relief = typed.relief;
  try {
    const Adjustment units = adjustmentOfMonth(plan, month, overrides, prices, "/billingMonth").units;
    if (units.origin != UnitOrigin::None) return units;
  } catch (const Error& error) {
    if (error.code != ErrorCode::MissingPrice && error.code != ErrorCode::NotInForce) throw;
  }
  return std::nullopt;
}

std::optional<Typo> checkUnitAlone(const Rational& unit) {
  if (gapBetween(unit, 0) <= sen(kLargestUnitSen)) return std::nullopt;
  return Typo{"far", "/adjustmentUnit", true,
              say("{0}は1kWhあたりの単価としては大きすぎます。小数点の位置を確かめてください。",
                  "{0} is too large for a price per kWh. Check the decimal point.", {yenText(unit)})};
}

std::optional<Typo> checkUnit(const TypedPrices& typed, const Adjustment& units, const Kwh& covered) {
  const Rational& unit = typed.unit->value;
  const bool net = typed.includesRelief.value_or(true);
  // What the typed figure should be, given what it is said to include.
  Rational expected = units.unit.value + (net ? 0 : units.relief.value);
  if (!typed.covers.fuel) expected -= units.fuel.unit.value;
  if (!typed.covers.island) expected -= units.island.unit.value;
  if (!typed.covers.market) expected -= units.market.value;
  const bool separable = typed.covers == AdjustmentParts{} || !units.isMerged();
  const bool known = units.origin != UnitOrigin::CarriedForward && !units.assumed && separable;
  const Rational off = gapBetween(unit, expected);
  if (known ? off.isZero() : off < sen(kOrdinaryMoveSen)) return std::nullopt;

  const Text figure = units.relief.isZero() ? yenText(expected)
                      : net ? say("{0}（国の値引き後）", "{0} after government relief", {yenText(expected)})
                            : say("{0}（国の値引き前）", "{0} before government relief", {yenText(expected)});
  const Text basis =
      !known ? say("これまでの単価からの見込みは{0}です。", "Earlier prices suggest {0}.", {figure})
      : units.origin == UnitOrigin::Published
          ? say("この月分の公表単価は{0}です。", "The published unit price for this month is {0}.", {figure})
          : say("燃料価格から計算した単価は{0}です。", "The formula on the fuel prices gives {0}.", {figure});
  Typo typo{known ? "differs" : "far", "/adjustmentUnit", off > sen(kLargestMoveSen)};

  const std::optional<Rational> meant = meantFigure(unit, expected, sen(kLargestMoveSen));
  const Rational offWithRelief = gapBetween(net ? unit - units.relief.value : unit + units.relief.value, expected);
  if (offWithRelief * 2 < off && offWithRelief < sen(kUnusualMoveSen) &&
      (!meant || offWithRelief < gapBetween(*meant, expected))) {
    typo.code = "relief";
    typo.message = net ? say("国の値引き前の単価ではありませんか。", "Is this the unit price before government relief?")
                       : say("国の値引き後の単価ではありませんか。", "Is this the unit price after government relief?");
    TypedPrices& suggestion = typo.suggestion.emplace();
    if (typed.includesRelief) {
      suggestion.includesRelief = !net;
    } else {
      suggestion.unit = *typed.unit - units.relief;
      if (typed.firstBlock) suggestion.firstBlock = *typed.firstBlock - units.relief * covered;
    }
  } else if (meant) {
    typo.code = *meant == -unit ? "sign" : "decimal-point";
    typo.message = askIfMeant(unit, *meant);
    typo.suggestion = TypedPrices{.unit = YenPerKwh{*meant}};
  } else if (known || off > sen(kUnusualMoveSen)) {
    typo.message = say("{0}で合っていますか。マイナス（▲）と小数点、何月分かを確かめてください。",
                       "Is {0} right? Check the minus sign (▲), the decimal point and the month.", {yenText(unit)});
  } else {
    return std::nullopt;
  }
  typo.message = sentences(typo.message, basis);
  return typo;
}

/// The first block's amount is about the unit price times its kWh. Where the unit price has a suggestion, the amount's
/// correction joins it, so that one step puts both right.
void checkFirstBlock(const TypedPrices& typed, const Kwh& covered, std::vector<Typo>& typos) {
  TypedPrices* suggested = !typos.empty() && typos.back().suggestion ? &*typos.back().suggestion : nullptr;
  if (suggested != nullptr && suggested->firstBlock) return;
  const Rational& amount = typed.firstBlock->value;
  const Rational expected =
      ((suggested != nullptr && suggested->unit ? *suggested->unit : *typed.unit) * covered).value;
  const Rational slack = sen(kFirstBlockSlackSen) * covered.value;
  if (gapBetween(amount, expected) <= slack) return;
  const std::optional<Rational> meant = meantFigure(amount, expected, slack);
  if (meant && suggested != nullptr) {
    suggested->firstBlock = Yen{*meant};
    return;
  }
  const Text usual =
      say("最初の{0}kWhまでの額は、ふつう1kWhの単価の約{0}倍です。",
          "The first {0} kWh usually come to about {0} times the unit price.", {covered.value.toString()});
  const Text advice = meant ? askIfMeant(amount, *meant)
                            : say("符号と、同じ欄の数字かを確かめてください。",
                                  "Check the sign, and that both figures are from one column.");
  typos.push_back({"first-block", "/adjustmentFirstBlock",
                   gapBetween(amount, expected) > sen(kLargestMoveSen) * covered.value, sentences(usual, advice)});
  if (meant) typos.back().suggestion = TypedPrices{.firstBlock = Yen{*meant}};
}

/// Compares with the latest stored window before the one that ends in `last`.
void checkFuelPrices(const FuelPrices& typed, Month last, const PriceBook& prices, std::vector<Typo>& typos) {
  const auto next = prices.fuel.lower_bound(last);
  if (next == prices.fuel.begin()) return;
  const FuelPrices& before = std::prev(next)->second;
  const bool adjacent = std::prev(next)->first + 1 == last;
  const auto move = [](const Rational& now, const Rational& then) { return gapBetween(now, then) * 100 / then; };
  const Rational straight = std::max(move(typed.crude, before.crude), move(typed.lng, before.lng));
  const Rational swapped = std::max(move(typed.lng, before.crude), move(typed.crude, before.lng));
  const bool isSwapped = straight * 2 > kUnusualFuelPercent && swapped * 4 < straight;
  if (isSwapped) {
    typos.push_back({"swapped", "/fuel/crude", adjacent && straight > kLargestFuelPercent,
                     say("原油と LNG が逆ではありませんか。前回は原油 {0}円、LNG {1}円でした。",
                         "Are crude and LNG swapped? They were last ¥{0} and ¥{1}.",
                         {before.crude.toGrouped(), before.lng.toGrouped()}),
                     TypedPrices{.fuel = FuelPrices{typed.lng, typed.crude, typed.coal}}});
  }
  const auto check = [&](Rational FuelPrices::*fuel, std::string_view path, const Text& name) {
    const Rational moved = move(typed.*fuel, before.*fuel);
    if (moved <= kUnusualFuelPercent) return;
    typos.push_back(
        {"far", path, adjacent && moved > kLargestFuelPercent,
         say("{0}の {1}円は、前回の {2}円と大きく違います。桁と、原油・LNG・石炭の順を確かめてください。",
             "{0} at ¥{1} is far from the last price, ¥{2}. Check the digits, and the order: crude, LNG, coal.",
             {name, (typed.*fuel).toGrouped(), (before.*fuel).toGrouped()})});
  };
  if (!isSwapped) {
    check(&FuelPrices::crude, "/fuel/crude", say("原油", "Crude oil"));
    check(&FuelPrices::lng, "/fuel/lng", say("LNG", "LNG"));
  }
  check(&FuelPrices::coal, "/fuel/coal", say("石炭", "Coal"));
}

void checkLevy(const Rational& typed, Month month, const PriceBook& prices, std::vector<Typo>& typos) {
  const auto next = prices.levy.upper_bound(month);
  if (next == prices.levy.begin()) return;
  const bool known = std::prev(next)->first == month;
  const Rational& stored = std::prev(next)->second.unit.value;
  const Rational off = gapBetween(typed, stored);
  if (known ? off.isZero() : off <= sen(kUnusualMoveSen)) return;
  Typo typo{
      known ? "differs" : "far", "/levy", off > sen(kLargestMoveSen),
      known ? say("再エネ賦課金が変わるのは5月分だけです。この年度は{0}で登録済みです。",
                  "The levy changes only with the May bill. This year's is already on file as {0}.", {yenText(stored)})
            : say("再エネ賦課金が前回の{0}と大きく違います。", "The levy is far from the last one, {0}.",
                  {yenText(stored)})};
  if (const std::optional<Rational> meant = meantFigure(typed, stored, sen(kUnusualMoveSen))) {
    typo.code = "decimal-point";
    typo.message = sentences(askIfMeant(typed, *meant), typo.message);
    typo.suggestion = TypedPrices{.levy = YenPerKwh{*meant}};
  }
  typos.push_back(std::move(typo));
}

void checkRelief(const Rational& typed, const std::optional<YenPerKwh>& stored, std::vector<Typo>& typos) {
  if (typed > sen(kLargestReliefSen)) {
    typos.push_back({"far", "/relief", true,
                     say("国の値引きが1kWhあたり{0}になっています。小数点の位置を確かめてください。",
                         "Relief of {0} a kWh is far above any so far. Check the decimal point.", {yenText(typed)})});
  } else if (stored && stored->value != typed) {
    typos.push_back({"differs", "/relief", false,
                     say("この月分の国の値引きは{0}で登録済みです。", "This month's relief is already on file as {0}.",
                         {yenText(stored->value)})});
  }
}

}  // namespace

TypoReport findTypos(const Plan* plan, Month billingMonth, const TypedPrices& typed, const PriceBook& prices) {
  TypoReport report;
  const PlanVersion* version = plan != nullptr ? versionForMonth(*plan, billingMonth) : nullptr;
  const Kwh covered = version != nullptr ? version->basic.coversKwh : Kwh{};
  const std::optional<Adjustment> units =
      plan != nullptr ? expectedAdjustment(*plan, billingMonth, typed, prices) : std::nullopt;
  if (units) report.expectedUnit = units->unit;
  if (typed.unit) {
    if (auto typo = units ? checkUnit(typed, *units, covered) : checkUnitAlone(typed.unit->value))
      report.typos.push_back(std::move(*typo));
    if (typed.firstBlock && !covered.isZero()) checkFirstBlock(typed, covered, report.typos);
  }
  if (typed.fuel) {
    const int lag = version != nullptr && version->fuel ? version->fuel->lagMonths : kUsualFuelLag;
    checkFuelPrices(*typed.fuel, billingMonth - lag, prices, report.typos);
  }
  if (typed.levy) checkLevy(typed.levy->value, billingMonth, prices, report.typos);
  const VoltageClass voltage = version != nullptr ? version->supply.voltageClass : VoltageClass::Low;
  const std::optional<Area> area = plan != nullptr ? std::optional(plan->area) : std::nullopt;
  const std::optional<YenPerKwh> storedRelief = prices.reliefOf(billingMonth, area, voltage == VoltageClass::Low);
  if (typed.relief) {
    checkRelief(typed.relief->value, storedRelief, report.typos);
  } else if (typed.includesRelief.value_or(false) && !storedRelief && voltage != VoltageClass::ExtraHigh) {
    report.typos.push_back({"relief-unknown", "/includesRelief", false,
                            say("値引き後の単価ですが、{0}"
                                "の国の値引きが未登録です。値引き前の単価が分からず、先の月の見込みが不確かになります。"
                                "値引き額（なければ 0）も登録してください。",
                                "This unit price is after government relief, but the relief for {0} is not on file. "
                                "The price before relief is then unknown, and estimates of later months are unsure. "
                                "Enter the month's relief too, or 0 if there is none.",
                                {monthName(billingMonth)})});
  }
  return report;
}

}  // namespace denkidai
