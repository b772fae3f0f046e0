#include "market/shop.hpp"

using namespace denkidai::test;

namespace {

/// The shop, with `new/only`: a flat plan with these members.
void open(Shop& shop, const std::string& members) {
  REQUIRE(shop.retailer("'plans':{" + flatPlan("only", 30, members) + "}").error() == "");
}

std::string averageOf(const std::string& from, const std::string& to, const std::string& price) {
  return "{'area':'tokyo','window':{'from':'2025-" + from + "','to':'2025-" + to + "'},'price':'" + price +
         "','basis':'published','source':'None'}";
}

}  // namespace

TEST_CASE("further charges each have a line, their own dated prices, and give way to the printed figure") {
  Shop shop;
  open(
      shop,
      "'charges':{'capacity':{'name':'容量','per':'10A','price':'50.5'},'wheel':{'name':'託送','per':'kW','price':100},"
      "'slip':{'name':'票','per':'contract','price':110},'supply':{'name':'調達','per':'kWh','prices':["
      "{'from':'2025-03','to':'2025-04','price':2},{'billingMonth':'2025-05','price':-1}]}}");
  const Answer march = shop.bill("new/only", 3, 100);
  CHECK(march.line("capacity") == "151.5");
  CHECK(march.line("wheel") == "300");
  CHECK(march.line("supply") == "200");
  CHECK(march.at("/total") == "4761");
  CHECK(shop.bill("new/only", 5, 100).at("/total") == "4461");

  const Answer june = shop.bill("new/only", 6, 100);
  CHECK(june.assumes("charge-carried-forward"));
  CHECK(june.at("/carriedCharge") == "supply");
  CHECK(june.at("/range/high") == "4761");
  const Answer january = shop.bill("new/only", 1, 100);
  CHECK(january.assumes("charge-price-unknown"));
  CHECK(january.at("/omittedCharge") == "supply");
  CHECK(!march.node("/omittedCharge"));
  CHECK(!march.node("/carriedCharge"));

  const Answer printed = shop.bill("new/only", 6, 100, "'prices':{'charges':{'supply':3,'wheel':{'amount':5}}}");
  CHECK(printed.at("/total") == "4566");
  CHECK(!printed.node("/range"));
  CHECK(shop.bill("new/only", 3, 100, "'prices':{'charges':{'other':3}}").assumes("charge-not-on-plan"));
}

TEST_CASE("the price status names the market averages of a plan that began after they end") {
  Shop shop;
  REQUIRE(shop.prices("'marketAverages':[" + averageOf("02-01", "02-28", "5") + "]").error() == "");
  const std::string plan = flatPlan("only", 30, "'marketAdjustment':{'monthsBefore':2,'base':10,'factor':1}");
  REQUIRE(shop.retailer("'versions':[{'from':'2025-11-01','confirmed':'2025-11-01'}],'plans':{" + plan + "}").error() ==
          "");
  const Answer status = shop.ask("priceStatus", "");
  CHECK(status.at("/market/0/tariff") == "new");
  CHECK(status.at("/market/0/to") == "2025-04");
}

TEST_CASE("a market adjustment has a dead band, a tax factor and a cap, or is proportional by month") {
  Shop shop;
  REQUIRE(shop.prices("'marketAverages':[" + averageOf("02-01", "02-28", "5") + "," +
                      averageOf("03-01", "03-31", "10") + "," + averageOf("04-01", "04-30", "15") + "," +
                      averageOf("05-01", "05-31", "40") + "]")
              .error() == "");
  const auto units = [&] {
    std::string found;
    for (int month = 3; month <= 6; ++month) found += shop.bill("new/only", month, 100).at("/total") + " ";
    return found;
  };
  open(shop, "'marketAdjustment':{'monthsBefore':1,'lower':7,'upper':13,'taxFactor':'1.1','cap':30}");
  CHECK(units() == "3780 4000 4220 5870 ");
  open(shop,
       "'marketAdjustment':{'monthsBefore':1,'base':10,'factor':[{'months':[6],'factor':'0.5'},{'factor':'0.2'}]}");
  CHECK(units() == "3900 4000 4100 5500 ");
}

TEST_CASE("blocks inside a time band give the figures of Chugoku's simulator for エコノミーナイト") {
  Shop shop;
  REQUIRE(
      shop.retailer("'plans':{'night':{'name':'Night','basic':{'per':'contract','price':'1578.72','noUseShare':'0.5'},"
                    "'timeBands':{'list':[{'id':'day','name':'昼間','times':[{'from':'08:00','to':'23:00'}]},"
                    "{'id':'night','name':'夜間','times':'rest'}]},'energy':{'bands':{'night':'30.34',"
                    "'day':{'blocks':[{'upTo':90,'price':'38.22'},{'price':'43.82'}]}}}}}")
          .error() == "");
  const auto total = [&](const std::string& bands) {
    return shop
        .ask("bill", planId("new/night") + "," + periodOf(8) + ",'usage':{'bands':{" + bands +
                         "}},'prices':{'adjustmentUnit':'-12.56','levy':'4.18'}")
        .at("/total");
  };
  CHECK(total("'day':100,'night':1000") == "26578");
  CHECK(total("'day':0,'night':0") == "789");
}

TEST_CASE("a lump-sum first block is due in full, and a table of amperes has only its own sizes") {
  Shop shop;
  REQUIRE(shop.retailer("'plans':{'only':{'name':'Only','basic':{'per':'amperes','price':{'30':900,'40':1150}},"
                        "'energy':{'blocks':[{'upTo':200,'amount':6000},{'price':35}]}}}")
              .error() == "");
  CHECK(shop.bill("new/only", 3, 50).at("/total") == "6900");
  CHECK(shop.bill("new/only", 3, 210, "'contract':{'amperes':40}").at("/total") == "7500");
  CHECK(shop.bill("new/only", 3, 50, "'contract':{'amperes':50}").error() == "invalid-request /contract/amperes");
}

TEST_CASE("discounts have caps, tiers and groups, and points stay outside the total") {
  Shop shop;
  open(shop,
       "'discounts':{'gas':{'name':'ガス','share':'0.1','cap':500,'group':'set'},'net':{'name':'回線','amount':450,"
       "'group':'set'},'volume':{'name':'量','optional':false,'tierBy':'kwh','tiers':[{'below':300,'amount':0},"
       "{'perKwh':1}]}},'rewards':{'points':{'name':'点','optional':false,'beforeTax':true,'tiers':["
       "{'below':5000,'share':'0.01'},{'share':'0.05'}]}}");
  const std::string both = "'contract':{'options':['gas','net']}";
  CHECK(shop.bill("new/only", 3, 100).at("/total") == "4000");
  CHECK(shop.bill("new/only", 3, 100, both).at("/total") == "3550");
  CHECK(shop.bill("new/only", 3, 200, both).at("/total") == "6500");
  CHECK(shop.bill("new/only", 3, 299).at("/total") == "9970");
  CHECK(shop.bill("new/only", 3, 300).at("/total") == "9700");
  // 4,000 less its 363 of tax, at 1%; 7,000 less 636, at 5%.
  CHECK(shop.bill("new/only", 3, 100).at("/rewards/0/points") == "36");
  CHECK(shop.bill("new/only", 3, 200).at("/rewards/0/points") == "318");
}

TEST_CASE("one file serves several areas, and follows each incumbent without its cap in one line") {
  Shop shop;
  const std::string rules = "'rules':{'adjustment':{'follows':'incumbent','capped':false}},";
  REQUIRE(shop.retailer(rules + "'plans':{" + flatPlan("east", 30, "'area':'tokyo'") + "}").error() == "");
  CHECK(shop.bill("new/east", 6, 100).at("/total") == "4200");
  const std::string dear = "'prices':{'fuel':{'crude':100000}}";
  CHECK(shop.bill("new/east", 6, 100, dear).at("/total") == "5000");
  CHECK(shop.bill("big/regulated", 6, 100, dear).at("/total") == "4500");
  REQUIRE(shop.ask("addTariff",
                   "'format':'denkidai-tariff','formatVersion':1,'id':'big','name':'Unmarked','area':'tokyo',"
                   "'source':{'title':'None'},'checked':'2025-06-01','versions':[{'from':'2024-01-01'}],'plans':{" +
                       flatPlan("other", 30) + "}")
              .error() == "");
  CHECK(shop.bill("new/east", 6, 100).at("/total") == "4200");
  CHECK(shop.retailer(rules + "'plans':{" + flatPlan("west", 30, "'area':'kansai'") + "}").error() ==
        "invalid-tariff /rules/adjustment/follows");
}
