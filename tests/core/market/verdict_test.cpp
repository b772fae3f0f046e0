#include "market/shop.hpp"

using namespace denkidai::test;

namespace {

const std::string kFollows = "'adjustment':{'follows':'incumbent','capped':false}";
const std::string kAssumed = "'adjustment':{'follows':'incumbent','capped':false,'assumed':true}";

/// `new/only` against the regulated plan, at 100 kWh in each of two months.
Answer against(int price, const std::string& plan, const std::string& members = "", int month = 5) {
  Shop shop;
  REQUIRE(shop.retailer("'plans':{" + flatPlan("only", price, plan) + "}").error() == "");
  return shop.ask("compare", "'current':{" + planId("big/regulated") + "},'candidates':[{" + planId("new/only") +
                                 "}],'periods':[{" + periodOf(month) + ",'usage':{'kwh':100}},{" + periodOf(month + 1) +
                                 ",'usage':{'kwh':100}}]" + members);
}

Answer quoteOf(Shop& shop, const std::string& members = "") {
  return shop.ask("quote", planId("new/only") + ",'compareWith':{" + planId("big/regulated") +
                               "},'kwh':100,'date':'2025-06-01','profile':{'months':[1,1,1,1,1,1,1,1,1,1,1,1]}" +
                               members);
}

}  // namespace

TEST_CASE("a saving is named only if it survives what is not known of the adjustment") {
  CHECK(against(29, kFollows).at("/verdict/atLeast") == "200");
  CHECK(against(30, kFollows).at("/verdict/kind") == "level");

  // An assumed unit may be 2 yen off, on 200 kWh.
  const Answer doubtful = against(29, kAssumed);
  CHECK(doubtful.at("/ranking/0/adjustmentAssumed") == "true");
  CHECK(doubtful.at("/ranking/0/differenceRange/low") == "-600");
  CHECK(doubtful.at("/ranking/0/differenceRange/high") == "200");
  CHECK(doubtful.at("/verdict/kind") == "check");
  CHECK(doubtful.at("/verdict/check") == "unit");
  CHECK(against(27, kAssumed).at("/verdict/atLeast") == "200");
  CHECK(against(29, kFollows + ",'charges':{'more':{'name':'More','per':'kWh','price':'unknown'}}")
            .at("/excluded/0/reason") == "missing-price");
}

TEST_CASE("a typed unit price settles its own month, and the plan's level in the others") {
  // June's 2.50 lies 0.50 above the formula, and so May's is taken to. The formula moves by 1.00 between them, which an
  // assumed plan need not follow.
  const Answer typed = against(28, kAssumed, ",'units':[{" + planId("new/only") + ",'adjustmentUnit':'2.50'}]");
  CHECK(!typed.node("/ranking/0/bills/1/range"));
  CHECK(typed.at("/ranking/0/bills/0/total") == "3950");
  CHECK(typed.at("/ranking/0/bills/0/range/low") == "3850");
  CHECK(!typed.node("/ranking/0/adjustmentAssumed"));
  CHECK(typed.at("/verdict/atLeast") == "200");
  CHECK(against(29, kFollows, ",'units':[{" + planId("big/free") + ",'adjustmentUnit':1}]").assumes("unit-not-used"));
}

TEST_CASE("a unit price typed for a month that is not out leaves the known months as they are") {
  const Answer typed = against(29, kFollows, ",'units':[{" + planId("new/only") + ",'adjustmentUnit':9}]", 6);
  CHECK(typed.at("/ranking/1/bills/0/adjustmentUnit") == "2.00");
  CHECK(typed.at("/ranking/1/bills/1/adjustmentUnit") == "9.00");
}

TEST_CASE("the verdict says where the current plan stands, and then what is in doubt") {
  const Answer first = against(31, kAssumed);
  CHECK(first.at("/verdict/standing") == "cheapest");
  CHECK(first.at("/verdict/rival/difference") == "200");
  CHECK(first.at("/verdict/doubt/check") == "unit");
  CHECK(!against(31, kFollows).node("/verdict/doubt"));
  CHECK(against(30, kFollows).at("/verdict/standing") == "tied");
  const Answer bundle = against(20, kFollows + ",'scope':{'requires':'gas','condition':'ガスの契約'}");
  CHECK(bundle.at("/verdict/standing") == "cheapest-available");
  CHECK(bundle.at("/verdict/conditional/difference") == "-2000");
  CHECK(bundle.at("/best") == "1");
}

TEST_CASE("plans are compared with the yen paid, at each month's own prices") {
  Shop shop;
  // May costs 1,000 + 100 × (30 + 1) on both plans, and June 1,000 + 100 × (30 + 2).
  const auto paid = [&](int june, const std::string& members = "") {
    return shop.ask("compare", "'area':'tokyo','periods':[{" + periodOf(5) + ",'usage':{'kwh':100},'paid':4100},{" +
                                   periodOf(6) + ",'usage':{'kwh':100},'paid':" + std::to_string(june) + "}]" +
                                   members);
  };
  CHECK(paid(4500).at("/paid") == "8600");
  CHECK(paid(4500).at("/ranking/0/difference/total") == "-300");
  CHECK(paid(4500).at("/verdict/atLeast") == "300");
  CHECK(paid(4500).assumes("paid-may-include"));
  CHECK(paid(4000).at("/verdict/standing") == "cheapest");
  CHECK(paid(4000, ",'prices':{'asOf':'2025-06-01'}").error() == "invalid-request /periods/0/paid");
}

TEST_CASE("fuel prices that are not out move both plans, and so hardly their difference") {
  const Answer result = against(29, kFollows, "", 6);
  CHECK(result.node("/ranking/0/range"));
  CHECK(!result.node("/ranking/0/differenceRange"));
  CHECK(result.at("/verdict/kind") == "saving");
}

TEST_CASE("an uncapped plan on older fuel prices is no saving beside a capped one that has reached its cap") {
  Shop shop;
  REQUIRE(shop.prices("'units':[" + unitOf(7, "5.00", "'tariff':'big','includesRelief':false") + "]").error() == "");
  const Answer result = shop.ask("compare", "'current':{" + planId("big/regulated") + "},'area':'tokyo','periods':[{" +
                                                periodOf(7) + ",'usage':{'kwh':100}}]");
  CHECK(result.at("/ranking/0/difference/total") == "-300");
  CHECK(result.at("/verdict/kind") == "level");
}

TEST_CASE("a plan that the customer cannot take is ranked and marked, but is no saving") {
  const Answer closed = against(20, kFollows + ",'offer':{'closed':true,'cancellationFee':{'amount':3300}}");
  CHECK(closed.at("/ranking/0/closed") == "true");
  CHECK(closed.at("/ranking/0/cancellationFee/amount") == "3300");
  CHECK(closed.at("/verdict/kind") == "level");

  const std::string bundle = kFollows + ",'scope':{'requires':'gas','condition':'ガスの契約'}";
  CHECK(against(20, bundle).at("/ranking/0/requires") == "gas");
  CHECK(against(20, bundle).at("/verdict/kind") == "level");
  CHECK(against(20, bundle, ",'contract':{'options':['gas']}").at("/verdict/kind") == "saving");
}

TEST_CASE("the ranking says what a cap is worth if fuel rises by half") {
  // 82,500 and 90,000 give 6.50 and 8.00; the cap holds both to 5.00.
  const Answer result = against(29, kFollows);
  CHECK(result.at("/ranking/0/fuelCap") == "uncapped");
  CHECK(result.at("/ranking/0/totalIfFuelRises") == "9250");
  CHECK(result.at("/ranking/1/fuelCap") == "capped");
  CHECK(result.at("/ranking/1/totalIfFuelRises") == "9000");
}

TEST_CASE("a quote prices a known change into the year") {
  Shop shop;
  const std::string plans = "'plans':{" + flatPlan("only", 29, kFollows) + "}";
  REQUIRE(shop.retailer(plans).error() == "");
  const Answer steady = quoteOf(shop);
  CHECK(!steady.node("/plan/pricesChangeOn"));

  REQUIRE(shop.retailer("'versions':[{'from':'2024-01-01','to':'2025-11-30'},{'from':'2025-12-01','charges':{'more':{"
                        "'name':'More','per':'contract','price':50}}}]," +
                        plans)
              .error() == "");
  const Answer changing = quoteOf(shop);
  CHECK(changing.at("/plan/pricesChangeOn") == "2025-12-01");
  CHECK(changing.at("/plan/monthly") == steady.at("/plan/monthly"));
  CHECK(std::stoi(changing.at("/plan/yearly")) == std::stoi(steady.at("/plan/yearly")) + 6 * 50);
  CHECK(changing.at("/saving/yearly/direction") == "cheaper");
  CHECK(changing.assumes("price-change-included"));
}

TEST_CASE("a quote claims no saving that an assumed unit could reverse") {
  Shop shop;
  REQUIRE(shop.retailer("'plans':{" + flatPlan("only", 29, kAssumed) + "}").error() == "");
  CHECK(!quoteOf(shop).node("/saving"));
  CHECK(quoteOf(shop).assumes("saving-not-claimed"));
  CHECK(quoteOf(shop, ",'units':[{" + planId("new/only") + ",'adjustmentUnit':2}]").at("/saving/monthly/amount") ==
        "100");
}
