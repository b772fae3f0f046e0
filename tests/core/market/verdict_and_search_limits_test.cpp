// Ties and limits in verdicts, quotes, contract sizes and searches, on plans made for each.
#include "market/shop.hpp"
#include "scenario/switching/verdict.hpp"

namespace denkidai::test {
namespace {

/// On a plan that is `saving` yen cheaper over two bills: the kind, or what to check. `byUsage` is its worst case.
std::string verdictFor(int saving, const Uncertainty<Yen>& plan, const Uncertainty<Yen>& current = {},
                       int byUsage = 0) {
  const Tariff tariff{};
  const Plan unpriced{.tariff = &tariff, .versions = {PlanVersion{.span = {{0}, kDistantFuture}}}};
  Scenario scenario;
  scenario.run.periods.emplace_back();
  const PriceBook prices;
  YearCalculator calculator(scenario, prices);
  Comparison comparison;
  Ranked& own = comparison.ranking.emplace(10'000, Ranked())->second;
  Ranked& other = comparison.ranking.emplace(10'000 - saving, Ranked())->second;
  for (Ranked* ranked : {&own, &other}) {
    ranked->plan = &unpriced;
    ranked->version = unpriced.versions.data();
    ranked->calculator = &calculator;
    ranked->year.months = 2;
    ranked->year.total = {ranked == &own ? 10'000 : 10'000 - saving};
    ranked->year.uncertainty = ranked == &own ? current : plan;
  }
  other.year.usageCases.push_back({{byUsage}});
  other.difference = differenceOf(other.year, own.year);
  comparison.own = &own;
  const Verdict verdict = verdictOn(comparison);
  if (verdict.kind == Verdict::Kind::Check) return std::string(kCheckNames.at(static_cast<std::size_t>(verdict.check)));
  return verdict.kind == Verdict::Kind::Level ? "level" : "saving " + (-other.difference.range.high).value.toString();
}

Uncertainty<Yen> common(int low, int high) { return {Range{{low}, {high}}, {}}; }
Uncertainty<Yen> own(int low, int high) { return {{}, Range{{low}, {high}}}; }

/// Asks a shop that has the plan `new/only` with these rules.
Answer askOnly(const std::string& rules, const char* operation, const std::string& members) {
  Shop shop;
  REQUIRE(shop.retailer("'plans':{'only':{'name':'Only'," + rules + "}}").error() == "");
  return shop.ask(operation, members);
}

/// A quote on 1 June 2025, whose year ends on 31 May 2026.
Answer quoteWithVersions(const std::string& versions) {
  Shop shop;
  const std::string plan = flatPlan("only", 29, "'adjustment':{'follows':'incumbent','capped':true}");
  REQUIRE(shop.retailer("'versions':[" + versions + "],'plans':{" + plan + "}").error() == "");
  return shop.ask(
      "quote", planId("new/only") + ",'compareWith':{" + planId("big/regulated") + "},'kwh':100,'date':'2025-06-01'");
}

/// Bills from February 2025 on, each of 1 kWh.
std::string demandsOf(std::initializer_list<const char*> demands) {
  std::string list;
  int month = 2;
  for (const char* const kw : demands) {
    list += (list.empty() ? "{" : ",{") + periodOf(month++) + ",'usage':{'kwh':1,'maxDemandKw':" + kw + "}}";
  }
  return ",'periods':[" + list + "],'prices':{'relief':0}";
}

const std::string kPerKw = "'supply':{'class':'high'},'basic':{'per':'kW','price':1000},'energy':{'price':20}";

TEST_CASE("a saving must be more than a yen a bill, and more than what is in doubt") {
  CHECK(verdictFor(2, common(-5, 0)) == "level");
  CHECK(verdictFor(3, common(-5, 0)) == "saving 3");
  CHECK(verdictFor(100, own(0, 99)) == "saving 1");
  CHECK(verdictFor(100, own(0, 100)) == "unit");
  // Fuel prices take 98 yen of the 100 at the least, or 97.
  CHECK(verdictFor(100, common(98, 200)) == "level");
  CHECK(verdictFor(100, common(97, 200)) == "future-prices");
}

TEST_CASE("the larger doubt is the one to check; in a tie, the new plan's unit, and prices before usage") {
  CHECK(verdictFor(100, own(0, 300), own(-300, 0)) == "unit");
  CHECK(verdictFor(100, own(0, 300), own(-301, 0)) == "current-unit");
  CHECK(verdictFor(100, common(0, 150), {}, 150) == "future-prices");
  CHECK(verdictFor(100, common(0, 150), {}, 151) == "usage");
}

TEST_CASE("prices that end on the last day of a quote's year hold for all of it") {
  const Answer whole = quoteWithVersions("{'from':'2024-01-01','to':'2026-05-31'}");
  CHECK(whole.at("/saving/yearly/direction") == "cheaper");
  CHECK(!whole.assumes("prices-may-change"));
  const Answer dayShort = quoteWithVersions("{'from':'2024-01-01','to':'2026-05-30'}");
  CHECK(!dayShort.node("/saving")["yearly"]);
  CHECK(dayShort.assumes("prices-may-change"));
  const Answer renewed = quoteWithVersions("{'from':'2024-01-01','to':'2026-05-31'},{'from':'2026-06-01'}");
  CHECK(renewed.at("/plan/pricesKnownUntil") == "2026-05-31");
  CHECK(!renewed.assumes("price-change-included"));
}

TEST_CASE("prices without an end are known for a year from when they were last seen") {
  const Answer quote = quoteWithVersions("{'from':'2024-01-01','confirmed':'2024-12-01'}");
  CHECK(quote.at("/plan/pricesKnownUntil") == "2025-12-01");
  CHECK(quote.assumes("prices-may-change"));
}

TEST_CASE("a demand that rounds to 50 kW is a high-voltage contract of that size") {
  const auto reasonAt = [](const char* kw) {
    const Answer result = askOnly(kPerKw + ",'scope':{'sizeFrom':100}", "compare", "'area':'tokyo'" + demandsOf({kw}));
    for (const json::Node& item : result.node("/excluded").items(10)) {
      if (item["plan"].string() == "only") return item["reason"].string();
    }
    return result.text();
  };
  CHECK(reasonAt("49.4") == "voltage");
  CHECK(reasonAt("49.5") == "size");
}

TEST_CASE("the best contract power is within the plan's scope, and of equal costs exceeds least") {
  const std::string rules = kPerKw + ",'excessCharge':{'factor':2},'scope':{'sizeFrom':'50.2'}";
  CHECK(askOnly(rules, "bestContractPower", planId("new/only") + demandsOf({"10"})).at("/kw") == "51");
  // Between the two demands a kW costs 2 × 1,000, and saves 2,000 in the second month.
  CHECK(askOnly(rules, "bestContractPower", planId("new/only") + demandsOf({"100", "200"})).at("/kw") == "200");
}

TEST_CASE("a demand does not stand for the size of a contract that is agreed") {
  const Answer year = askOnly(kPerKw, "year", planId("new/only") + ",'contract':{'kva':60}" + demandsOf({"10"}));
  CHECK(year.at("/total") == "60020");  // 60 kVA as 60 kW, and 1 kWh
}

TEST_CASE("usageForTotal finds the end of an allowance, however large or pro-rated") {
  const auto usage = [](int allowance, const std::string& members) {
    return askOnly(
               "'basic':{'per':'contract','price':12000,'noUseShare':'0.1'},'proration':{},"
               "'adjustment':{'follows':'incumbent','capped':false},'energy':{'blocks':[{'upTo':" +
                   std::to_string(allowance) + ",'price':0},{'price':40}]}",
               "usageForTotal", planId("new/only") + ",'prices':{'adjustmentUnit':-4}," + members)
        .at("/kwh");
  };
  CHECK(usage(2000, periodOf(5) + ",'total':4036") == "2001");  // 12,000 − 2,001 × 4 + 40
  // Half of April halves the charge and the allowance: 6,000 − 101 × 4 + 40. A month without use costs less too.
  CHECK(usage(200, "'period':{'from':'2025-04-01','to':'2025-04-15'},'total':5636") == "101");
}

TEST_CASE("usageForTotal sees a total that dips up to 24 kWh further on") {
  // 100 kWh cost 4,000, and so do 124, where a discount of 24 × 30 begins.
  const Answer answer = askOnly(
      "'basic':{'per':'contract','price':1000},'energy':{'price':30},'discounts':{'bulk':{"
      "'name':'Bulk','optional':false,'tiers':[{'below':4720,'amount':0},{'amount':720}]}}",
      "usageForTotal", planId("new/only") + "," + periodOf(5) + ",'total':4000");
  CHECK(answer.at("/kwh") == "124");
}

TEST_CASE("usageForTotal sees a discount that begins at a number of kWh, however far on") {
  // 100 kWh cost 4,000. From 150 kWh a discount of 1,800 makes that the price of 160.
  const Answer answer = askOnly(
      "'basic':{'per':'contract','price':1000},'energy':{'price':30},'discounts':{'bulk':{"
      "'name':'Bulk','optional':false,'tierBy':'kwh','tiers':[{'below':150,'amount':0},{'amount':1800}]}}",
      "usageForTotal", planId("new/only") + "," + periodOf(5) + ",'total':4000");
  CHECK(answer.at("/kwh") == "160");
}

TEST_CASE("a cost that the terms count at no share is shown as a cost, not as a credit") {
  const Answer answer = askOnly(
      "'basic':{'per':'contract','price':1000},'energy':{'price':30},'works':{'clause':'1',"
      "'items':{'cost':{'name':'Cost','share':0}},'kinds':{'line':{'name':'Line','clause':'1','items':['cost']}}}",
      "construction", planId("new/only") + ",'works':[{'kind':'line','cost':500}]");
  CHECK(answer.at("/lines/0/unitPrice") == "500.00");
  CHECK(answer.at("/total") == "0");
}

TEST_CASE("neither of two plans that are a yen apart is the cheaper") {
  Shop shop;
  REQUIRE(shop.retailer("'plans':{" + flatPlan("a", 30) +
                        ",'b':{'name':'b','basic':{'per':'contract','price':1001},'energy':{'price':30}}"
                        ",'c':{'name':'c','basic':{'per':'contract','price':1002},'energy':{'price':30}}}")
              .error() == "");
  const auto between = [&](const std::string& one, const std::string& other) {
    const Answer answer = shop.ask("breakEven", "'plans':[{" + planId("new/" + one) + "},{" + planId("new/" + other) +
                                                    "}],'maxKwh':10," + periodOf(5));
    REQUIRE(answer.error() == "");
    return answer.node()["cheaperAtFirst"] ? answer.at("/cheaperAtFirst") : "neither";
  };
  CHECK(between("a", "b") == "neither");
  CHECK(between("b", "a") == "neither");
  CHECK(between("a", "c") == "0");
  CHECK(between("c", "a") == "1");
}

}  // namespace
}  // namespace denkidai::test
