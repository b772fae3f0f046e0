#include "scenario/fixture.hpp"

using namespace denkidai::test;

namespace {

const std::string kMarch = "'periods':[{'period':{'from':'2025-03-01','to':'2025-03-31'},'usage':{'kwh':100}}]";
const std::string kApril = steady("2025-04-01", 30, "50", "150") + ",'readingDay':1";

std::string change(const std::string& members) { return ",'whatIf':{" + members + "}"; }

}  // namespace

TEST_CASE("dearer fuel shows where the cap bites") {
  const std::string request = on("capped") + "," + kMarch;
  const std::string crude = "'fuel':{'crude':60000}";  // 10 × 0.2 = 2 yen/kWh
  const Answer under = askRound("whatIf", request + change("'prices':{'fuelPercent':25}"), crude);
  CHECK(under.at("/difference/total") == "300");  // 75,000: 5 yen/kWh
  CHECK(under.at("/fuelCap/months") == "0");
  const Answer over = askRound("whatIf", request + change("'prices':{'fuelPercent':50}"), crude);
  CHECK(over.at("/difference/groups/adjustment") == "300");
  CHECK(over.at("/months/0/averageFuelPrice") == "90000");
  CHECK(over.at("/months/0/fuelCap") == "75000");
  CHECK(over.at("/months/0/fuelCapped") == "true");
  CHECK(over.at("/fuelCap/saved") == "300");  // 8 yen/kWh without the cap
  CHECK(askRound("whatIf", request + change("'prices':{'fuel':{'crude':40000}}"), crude).at("/after/total") == "2800");
}

TEST_CASE("relief ends from a month, and the levy and market price move") {
  // The bills of February to April 2025 had 2.50, 2.50 and 1.30 yen/kWh of relief.
  const std::string home = "'tariff':'tepco','plan':'metered-b','contract':{'amperes':30}," +
                           months({"'kwh':200", "'kwh':200", "'kwh':200"});
  CHECK(column(askBundled("whatIf", home + change("'reliefEnds':'2025-03'")), "/months", "difference") == "0 500 260");
  CHECK(askBundled("whatIf", home + change("'reliefEnds':true")).at("/difference/total") == "1260");
  CHECK(askBundled("whatIf", home + change("'prices':{'levy':'4.49'}")).at("/difference/groups/levy") == "600");
  const std::string site =
      "'tariff':'hokuriku-islands','plan':'commercial','prices':{'marketAverage':20},'periods':["
      "{'period':{'from':'2026-06-01','to':'2026-06-30'},'usage':{'kwh':10000,'maxDemandKw':99}}]";
  // 40 is 11 above the band: 11 × 0.149 = 1.64 yen/kWh.
  CHECK(askBundled("whatIf", site + change("'prices':{'marketPercent':100}")).at("/difference/total") == "16400");
}

TEST_CASE("usage, power factor and contract size change together") {
  const Answer home = askRound("whatIf", on("blocks") + ",'contract':{'amperes':40}," + kMarch +
                                             change("'usagePercent':20,'contract':{'amperes':30}"));
  CHECK(home.at("/difference/groups/basic") == "-300");
  CHECK(home.at("/difference/groups/energy") == "800");
  // 72,100 kWh and 300 kW become 64,890 kWh and 270 kW, at 85% of the price per kW.
  const Answer site = askRound("whatIf", on("demand") + "," + kApril + change("'usagePercent':-10,'powerFactor':100"));
  CHECK(site.at("/before/total") == "1742000");
  CHECK(site.at("/after/total") == "1527300");
}

TEST_CASE("load moves between hours, past midnight too") {
  const std::string shift = change(
      "'shift':{'from':{'from':'18:00','to':'20:00'},'to':{'from':'23:00','to':'02:00'},"
      "'percent':50}");
  const Answer moved =
      askRound("whatIf", on("night") + "," + steady("2025-04-01", 30, "0.5") + ",'readingDay':1" + shift);
  CHECK(moved.at("/difference/total") == "-900");  // 1 kWh a day × 30 × (50 − 20)
  CHECK(moved.at("/after/kwh") == "720");
  CHECK(askRound("whatIf", on("night") + "," + kMarch + shift).error() == "invalid-request /whatIf/shift");
}

TEST_CASE("a shaved peak keeps its kWh while the day has room") {
  const Answer shaved = askRound("whatIf", on("demand") + "," + kApril + change("'peak':{'percent':50}"));
  CHECK(shaved.at("/peak/demandKwAfter") == "150");
  CHECK(shaved.at("/difference/total") == "-150000");
  CHECK(!shaved.node("/after")["range"]);
  const Answer starved = askRound("year", on("demand") + "," + kApril + change("'peak':{'kw':80}"));
  CHECK(starved.at("/kwh") == "57600");  // 80 kW × 720 hours
  CHECK(starved.assumes("shaved-energy-dropped"));
}

TEST_CASE("a shaved peak pays for eleven more months, past the end of the data") {
  std::vector<std::string> usages(12, "'kwh':1000,'maxDemandKw':100");
  usages[7] = "'kwh':1000,'maxDemandKw':300";
  usages[9] = "'kwh':1000,'maxDemandKw':250";
  const Answer result =
      askRound("whatIf", on("demand") + "," + months(usages) + change("'peak':{'kw':200,'month':'2025-09'}"));
  CHECK(result.at("/difference/total") == "-350000");  // Two months 100 kW lower, and three 50.
  CHECK(result.at("/peak/billingMonth") == "2025-09");
  CHECK(column(result, "/peak/months", "contractKwAfter") == "200 200 250 250 250 250 250 250 250 250 250 250");
  CHECK(result.at("/peak/difference") == "-700000");
  CHECK(result.at("/peak/months/4/projected") == "false");
  CHECK(result.at("/peak/months/5/projected") == "true");
  CHECK(result.at("/peak/months/11/billingMonth") == "2026-08");
}

TEST_CASE("the cheapest contract power counts excess charges") {
  // A kW costs 12,000 a year and saves 1,500 in each month above it, so it pays only while over eight months are.
  std::vector<std::string> usages;
  usages.reserve(12);
  for (int month = 0; month < 12; ++month) {
    usages.push_back("'kwh':1000,'maxDemandKw':" + std::to_string(month < 3 ? 510 : (month < 10 ? 607 : 800)));
  }
  const Answer best = askRound("bestContractPower", on("demand") + ",'contract':{'kw':800}," + months(usages));
  CHECK(best.at("/kw") == "607");
  CHECK(best.at("/excessCharge") == "579000");  // 2 × 193 × 1,500
  CHECK(best.at("/total") == "8103000");        // 7,284,000 + 240,000 + 579,000
  CHECK(best.at("/saving") == "1737000");       // from 9,840,000
  CHECK(best.assumes("contract-power-exceeded"));
  CHECK(askRound("bestContractPower", on("demand") + "," + kApril).error() == "invalid-request /contract/kw");
  CHECK(askRound("bestContractPower", on("flat") + "," + kApril).error() == "invalid-request /plan");
}
