#include "scenario/review/review.hpp"

#include <algorithm>
#include <set>

#include "rating/prices/published_unit.hpp"
#include "scenario/usage/fit.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

constexpr std::array kHomeKwh{0, 120, 260, 400, 600};
/// Hours of use at the contract power, for a plan that is priced by the kW at high voltage.
constexpr std::array kBusinessHours{0, 100, 200, 300, 400};
constexpr std::size_t kModelSample = 2;
/// Yen a month for 10 A, a kVA or a kW. Even a plan that passes on only the wheeling charge asks for more.
constexpr int kLowestBasic = 70;
/// A plan's highest price for a kWh is at most this many times its lowest, unless that is free.
constexpr int kWidestSpread = 5;

/// Real plans lie inside `usual`. Outside `possible`, a figure can only be a typo.
struct Bounds {
  std::array<int, 2> usual;
  std::array<int, 2> possible;
  int parts = 1;  ///< The bounds are in these parts of the figure's unit.
};

class Reviewer {
 public:
  Reviewer(Review& review, const Tariff& tariff) : review_(review), confirmed_(tariff.confirmedFigures) {}

  /// `ja` and `en` name the likely typo.
  void check(const char* code, const std::string& field, const Rational& value, const Bounds& bounds, const char* ja,
             const char* en) {
    const Rational scaled = value * bounds.parts;
    if (scaled >= bounds.usual[0] && scaled <= bounds.usual[1]) return;
    if (contains(confirmed_, value)) return;
    const bool implausible = scaled < bounds.possible[0] || scaled > bounds.possible[1];
    review_.warnings.push_back(
        {code,
         implausible,
         {},
         say("{0} の {1} は、通常の範囲（{2}〜{3}）の外です。{4}", "{0} is {1}, outside the usual {2} to {3}. {4}",
             {field, value.toGrouped(), Rational(bounds.usual[0], bounds.parts).toGrouped(),
              Rational(bounds.usual[1], bounds.parts).toGrouped(), say(ja, en)}),
         field,
         value});
  }

  void checkFuel(const FuelRule& rule, bool island, const Kwh& covered) {
    const std::string name = island ? "islandAdjustment" : "fuelAdjustment";
    check(
        "fuel-unit", name + ".unit", rule.unit.value, {{0, island ? 5 : 35}, {0, island ? 20 : 50}, 100},
        "ここは平均燃料価格1,000円あたりの基準単価です。毎月発表される単価は publishedUnits に書いてください。",
        R"(This is the base unit price for each 1,000 yen of fuel price. The unit price announced each month belongs in "publishedUnits".)");
    check("fuel-base-price", name + ".basePrice", rule.basePrice.value, {{15'000, 120'000}, {5'000, 300'000}},
          "基準燃料価格は1klあたりの円です。桁を確かめてください。",
          "The base fuel price is in yen per kl. Check its digits.");
    check("fuel-weights", name + ".weights", rule.weights.crude + rule.weights.lng + rule.weights.coal,
          {{6, 16}, {2, 30}, 10}, "換算係数の合計です。小数点の位置を確かめてください。",
          "This is the sum of the weights. Check their decimal points.");
    if (island || !rule.firstBlockUnit || covered.isZero()) return;
    check("first-block-unit", name + ".firstBlockUnit ÷ coversKwh", rule.firstBlockUnit->value / covered.value,
          {{5, 35}, {0, 50}, 100}, "毎月発表される最低料金分の額は publishedUnits に書いてください。",
          R"(The first block's amount that is announced each month belongs in "publishedUnits".)");
  }

  void checkBasic(const BasicRule& rule) {
    static constexpr std::array<Bounds, 5> kByUnit{{{{0, 6'000}, {0, 100'000}},
                                                    {{0, 700}, {0, 1'500}},
                                                    {{0, 1'500}, {0, 6'000}},
                                                    {{0, 5'000}, {0, 15'000}},
                                                    {{0, 5'000}, {0, 15'000}}}};
    constexpr int kDays = 30;
    for (const PriceTable::Row& row : rule.price.rows) {
      check("basic-price", rule.daily ? "basic.price × 30" : "basic.price", rule.daily ? row.yen * kDays : row.yen,
            kByUnit.at(static_cast<std::size_t>(rule.per)),
            "契約全体の金額や1か月分の金額を書いていないか、per と every を確かめてください。",
            R"(Check "per" and "every": it may be the price of a whole contract, or of a whole month.)");
    }
  }

  /// A basic charge may be free, but one of a few yen has lost a digit.
  void checkBasicDigits(const BasicRule& rule) {
    if (rule.daily || rule.per == BasicUnit::Contract) return;
    for (const PriceTable::Row& row : rule.price.rows) {
      if (row.yen.isZero() || row.yen >= kLowestBasic) continue;
      check("basic-price", "basic.price", row.yen, {{kLowestBasic, 5'000}, {kLowestBasic, 5'000}},
            "小数点の位置を確かめてください。", "Check the decimal point.");
    }
  }

  void checkEnergy(const EnergyRule& rule) {
    std::vector<Rational> prices;
    const auto add = [&](const PriceTable& table) {
      for (const PriceTable::Row& row : table.rows) prices.push_back(row.yen);
    };
    for (const Block& block : rule.blocks) {
      if (!block.lumpSum) add(block.price);
    }
    for (const Band& band : rule.bands) {
      if (band.blocks.empty()) add(band.price);
      for (const Block& block : band.blocks) add(block.price);
    }
    Rational highest;
    for (const Rational& price : prices) highest = std::max(highest, price);
    const bool inBands = !rule.bands.empty();
    for (const Rational& price : prices) {
      // One price with a misplaced decimal point leaves the whole bill looking real, but not beside the other prices.
      const bool farBelowOthers = !price.isZero() && price * kWidestSpread < highest;
      const Bounds bounds = farBelowOthers ? Bounds{{8, 60}, {8, 150}} : Bounds{{inBands ? 0 : 8, 60}, {0, 150}};
      check("energy-price", inBands ? "energy.bands" : "energy", price, bounds,
            "単価は1kWhあたりの円（税込）です。小数点の位置を確かめてください。",
            "Prices are in yen per kWh, with tax. Check the decimal point.");
    }
  }

  void checkExtras(const PlanVersion& version) {
    for (const FurtherCharge& charge : version.charges) {
      if (charge.per != ChargeUnit::Kwh || (!charge.price && charge.prices.empty())) continue;
      check("charge-price", "charges." + charge.id, charge.price ? *charge.price : charge.prices.back().price,
            {{-15, 20}, {-40, 60}}, "1契約あたりの金額なら per を直してください。",
            R"(If it is a price for the contract, correct "per".)");
    }
    for (const Extra& extra : version.discounts) {
      check("discount", "discounts." + extra.id + ".share", extra.share.value_or(0), {{0, 20}, {0, 45}, 100},
            "割合は、0.5%なら 0.005 と書きます。", "A share of 0.5% is written 0.005.");
    }
  }

 private:
  Review& review_;
  const std::vector<Rational>& confirmed_;
};

Contract modelContract(const PlanVersion& version) {
  Contract contract;
  const bool low = version.supply.voltageClass == VoltageClass::Low;
  const Rational size = std::max(version.scope.sizeFrom.value_or(0), Rational(low ? 6 : 100));
  const std::vector<Rational>& amperes = version.contract.amperes;
  const auto usual = std::lower_bound(amperes.begin(), amperes.end(), Rational(30));
  if (version.contract.unit == SizeUnit::Kilowatts) {
    contract.kw = Kw{size};
  } else if (version.contract.unit == SizeUnit::Kva) {
    contract.kva = size;
  } else if (version.contract.unit == SizeUnit::Amperes || !version.charges.empty()) {
    contract.amperes = usual != amperes.end() ? *usual : amperes.back();
  }
  if (version.supply.voltageSetsPrice) contract.voltage = version.supply.voltages.front().volts;
  return contract;
}

/// The month in which the prices were checked, or the nearest whole month that they cover.
void billSamples(const Plan& plan, const PlanVersion& version, const PriceBook& prices, Review& review) {
  const Date earliest = std::max(version.span.from, std::min(version.confirmed.plusMonths(-1), version.span.to - 30));
  const Date from = std::max(version.span.from, earliest.month().first());
  BillInput input{{{from, from.plusMonths(1) - 1}}, review.contract = modelContract(version)};
  if (version.contract.demandMonths > 0) input.usage.maxDemand = input.contract.kw;
  const bool low = version.supply.voltageClass == VoltageClass::Low || !input.contract.kw;
  const std::optional<Profile> profile = builtInProfile(0);
  review.billingMonth = from.month() + (version.billing.byMonthOfUse ? 0 : 1);
  try {
    MonthPricer pricer(plan, input, profile, prices);
    for (std::size_t i = 0; i < kHomeKwh.size(); ++i) {
      const Kwh kwh{low ? Rational(kHomeKwh.at(i)) : input.contract.kw->value * kBusinessHours.at(i)};
      review.bills.push_back({kwh, pricer.bill(kwh, Detail::Totals).total});
    }
  } catch (Error& error) {
    review.bills.clear();
    review.noBills = std::move(error.message);
  }
}

std::set<Month> publishedMonths(const Plan& plan, const PriceBook& prices, bool listedToo) {
  std::set<Month> months;
  for (const PlanVersion& version : plan.versions) {
    for (const UnitSource& source : version.adjustment.sources) {
      const auto stored = prices.units.find(source.key);
      for (const UnitSeries* series :
           {stored != prices.units.end() ? &stored->second : nullptr, listedToo ? source.listed.get() : nullptr}) {
        if (series == nullptr || !source.own) continue;
        for (const auto& entry : *series) months.insert(entry.first);
      }
    }
  }
  return months;
}

}  // namespace

bool Review::plausible() const {
  return !anyOf(warnings, [](const Warning& warning) { return warning.implausible; });
}

std::vector<Disagreement> disagreementsOf(const Plan& plan, const PriceBook& prices, const PriceBook* only) {
  std::vector<Disagreement> list;
  for (const Month month : publishedMonths(plan, only != nullptr ? *only : prices, only == nullptr)) {
    const PlanVersion* version = versionForMonth(plan, month);
    if (version == nullptr || version->adjustment.assumed) continue;
    const AdjustmentRules rules(*version, plan.area, prices);
    const std::optional<FoundUnit> found = findPublished(rules, month, prices).latest;
    const std::optional<Adjustment> formula =
        found && found->month == month ? formulaFor(rules, *found, prices) : std::nullopt;
    if (!formula) continue;
    const bool sameUnit = formula->unit == found->unit;
    if (sameUnit && found->firstBlock.value_or(formula->firstBlock) == formula->firstBlock) continue;
    list.push_back(
        {month, found->unit, formula->unit,
         say("{0}の公表単価{1}は {2}円ですが、算定式では {3}円です（国の支援の値引き前）。符号と、値引き込みかどうか（"
             "includesRelief）を確かめてください。請求には公表単価を使います。",
             "The published unit price{1} for {0} is {2} yen, but the formula gives {3} (both before relief). Check "
             "its "
             "sign, "
             "and whether relief is inside it. Bills use the published one.",
             {monthName(month), sameUnit ? say("（最低料金分）", " of the first block") : Text{},
              (sameUnit ? found->firstBlock->value : found->unit.value).toString(kSen),
              (sameUnit ? formula->firstBlock.value : formula->unit.value).toString(kSen)})});
  }
  return list;
}

Review reviewPlan(const Plan& plan, const PlanVersion& version, const PriceBook& prices) {
  Review review;
  Reviewer reviewer(review, *plan.tariff);
  if (version.fuel) reviewer.checkFuel(*version.fuel, false, version.basic.coversKwh);
  if (version.island) reviewer.checkFuel(*version.island, true, version.basic.coversKwh);
  reviewer.checkBasic(version.basic);
  if (version.scope.purpose == Purpose::General) reviewer.checkBasicDigits(version.basic);
  if (version.energy) reviewer.checkEnergy(*version.energy);
  reviewer.checkExtras(version);
  billSamples(plan, version, prices, review);
  if (!review.bills.empty() && version.energy && version.scope.purpose == Purpose::General) {
    const SampleBill& model = review.bills[kModelSample];
    reviewer.check("bill-per-kwh", "¥/kWh (" + model.kwh.value.toGrouped() + " kWh)",
                   (model.total.value / model.kwh.value).rounded(1), {{18, 70}, {12, 120}},
                   "請求額を使用量で割った値です。単価の桁と、調整単価の書き場所を確かめてください。",
                   "This is the bill over its kWh. Check the prices' digits, and where the adjustment is written.");
  }
  for (Disagreement& found : disagreementsOf(plan, prices))
    review.warnings.push_back({"unit-disagrees", false, found.month, std::move(found.message)});
  return review;
}

}  // namespace denkidai
