#include "scenario/fixture.hpp"

using namespace denkidai::test;

namespace {

std::string demand(int kw) { return "'kwh':1000,'maxDemandKw':" + std::to_string(kw); }

/// The same in every month and hour, so that a share is a count of days or hours.
const std::string kEven =
    "'profile':{'months':[1,1,1,1,1,1,1,1,1,1,1,1],'spreadPercent':10,"
    "'workday':[1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1],"
    "'dayOff':[1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1]}";

}  // namespace

TEST_CASE("a year adds up its bills and their groups") {
  const Answer year = askRound("year", on("flat") + "," + months({"'kwh':100", "'kwh':200", "'kwh':1"}));
  CHECK(column(year, "/bills", "total") == "4000 7000 1030");
  CHECK(year.at("/total") == "12030");
  CHECK(year.at("/monthlyAverage") == "4010");
  CHECK(year.at("/groups/basic") == "3000");
  CHECK(year.at("/groups/energy") == "9030");
  CHECK(year.at("/yenPerKwh") == "39.97");  // 12,030 ÷ 301
  CHECK(!year.node()["range"]);
}

TEST_CASE("looking ahead bills the past at the prices of one day") {
  const std::string request = on("flat") + "," + months({"'kwh':100"});
  CHECK(askRound("year", request).at("/total") == "4000");
  CHECK(askRound("year", request, "'asOf':'2026-12-21'").at("/total") == "4200");
}

TEST_CASE("a peak holds contract power for its month and eleven more") {
  std::vector<std::string> usages(14, demand(100));
  usages[1] = demand(300);
  const Answer year = askRound("year", on("demand") + ",'pastDemandKw':[150]," + months(usages));
  CHECK(column(year, "/bills", "contractKw") == "150 300 300 300 300 300 300 300 300 300 300 300 300 100");
}

TEST_CASE("a contract power that stands for past demand lapses after a year, and an agreed one does not") {
  const std::string periods = months(std::vector<std::string>(13, demand(100)));
  const Answer measured = askRound("year", on("demand") + ",'contract':{'kw':200}," + periods);
  CHECK(measured.at("/bills/11/contractKw") == "200");
  CHECK(measured.at("/bills/12/contractKw") == "100");
  CHECK(askRound("year", on("demand") + ",'contract':{'kw':500}," + periods).at("/bills/12/contractKw") == "500");
}

TEST_CASE("months left out of a run still age its peaks") {
  const auto after = [](const std::string& period) {
    return askRound("year", on("demand") + ",'periods':[{'period':{'from':'2025-01-01','to':'2025-01-31'},'usage':{" +
                                demand(300) + "}},{'period':" + period + ",'usage':{" + demand(100) + "}}]")
        .at("/bills/1/contractKw");
  };
  CHECK(after("{'from':'2025-12-01','to':'2025-12-31'}") == "300");
  CHECK(after("{'from':'2026-01-01','to':'2026-01-31'}") == "100");
}

TEST_CASE("half-hours are cut at the reading day, in whole periods") {
  const std::string request = on("flat") + "," + steady("2024-01-15", 110, "0.5") + ",'readingDay':";
  const Answer last = askRound("year", request + "31");
  CHECK(column(last, "/bills", "kwh") == "696 744 720");  // 29, 31 and 30 days of 24 kWh
  CHECK(last.at("/bills/0/period/from") == "2024-01-31");
  CHECK(last.at("/bills/1/period/from") == "2024-02-29");
  CHECK(last.at("/bills/2/period/to") == "2024-04-29");
  CHECK(last.assumes("partial-periods-left-out"));
  CHECK(column(askRound("year", request + "30"), "/bills", "kwh") == "720 720 744");
  CHECK(askRound("year", request + "32").error() == "invalid-request /readingDay");
  CHECK(askRound("year", on("flat") + "," + steady("2024-01-15", 30, "1") + ",'readingDay':1").error() ==
        "incomplete-usage /usage/intervals");
}

TEST_CASE("a faulty run is refused at its place") {
  CHECK(askRound("year", on("flat") + "," + months({"'kwh':1", "'kwh':-1"})).error() ==
        "invalid-request /periods/1/usage/kwh");
  CHECK(askRound("year", on("flat") + "," + months({"'kwh':1", ""})).error().find(" /periods/1/usage") !=
        std::string::npos);
  CHECK(askRound("year", on("flat") + ",'periods':[]").error() == "invalid-request /periods");
  CHECK(askRound("year", on("flat")).error() == "invalid-request /periods");
  const std::string january = "{'period':{'from':'2025-01-01','to':'2025-01-31'},'usage':{'kwh':1}}";
  CHECK(askRound("year", on("flat") + ",'periods':[" + january + "," + january + "]").error() ==
        "invalid-request /periods/1/period/from");
  CHECK(askRound("year", on("flat") + "," + months(std::vector<std::string>(241, "'kwh':1"))).error() ==
        "limit-exceeded /periods");
}

TEST_CASE("a change of plan holds for the later periods") {
  const Answer year =
      askRound("year", on("flat") +
                           ",'contract':{'amperes':30},'periods':[{'period':{'from':'2025-04-01','to':'2025-04-30'},"
                           "'usage':{'kwh':100},'events':{'changes':[{'date':'2025-04-16','plan':'blocks'}]}},"
                           "{'period':{'from':'2025-05-01','to':'2025-05-31'},'usage':{'kwh':100}}]");
  CHECK(year.at("/bills/1/total") == "2900");  // 900 + 100 × 20
}

TEST_CASE("one month becomes a year, with a range") {
  const std::string january =
      on("flat") + "," + kEven + ",'estimate':{'period':{'from':'2025-01-01','to':'2025-01-31'},";
  const Answer year = askRound("year", january + "'kwh':310}");
  CHECK(year.at("/period/from") == "2024-02-01");
  CHECK(column(year, "/bills", "kwh") == "290 310 300 310 300 310 310 300 310 300 310 310");
  CHECK(year.at("/total") == "121800");  // 12 × 1,000 + 3,660 × 30
  // The 3,350 kWh of the other months are off by 10%: 335 × 30 = 10,050.
  CHECK(year.at("/range/low") == "111750");
  CHECK(year.at("/range/high") == "131850");
  CHECK(year.assumes("year-from-one-month"));

  // ¥10,300 were 310 kWh in January 2025. The year ahead has 365 days at the later basic charge.
  const Answer ahead = askRound("year", january + "'total':10300}", "'asOf':'2026-12-21'");
  CHECK(ahead.at("/total") == "123900");  // 12 × 1,200 + 3,650 × 30
  CHECK(ahead.assumes("usage-from-total"));
}

TEST_CASE("the stated home profile moves usage with the seasons") {
  const Answer year =
      askRound("year", on("flat") + ",'estimate':{'period':{'from':'2025-01-01','to':'2025-01-31'},'kwh':390}");
  CHECK(year.at("/bills/3/kwh") == "225");  // May: 390 × 75 ÷ 130
  CHECK(column(askBundled("profiles", ""), "/profiles", "id") == "home all-electric-home office factory");
}

TEST_CASE("an estimate keeps a known split by band, and known demands") {
  const std::string january = ",'estimate':{'period':{'from':'2025-01-01','to':'2025-01-31'},";
  const Answer banded = askRound("year", on("night") + january + "'bands':{'day':130,'night':260}}");
  CHECK(banded.at("/bills/3/total") == "7250");  // May: 500 + 75 × 50 + 150 × 20
  const Answer site = askRound("year", on("demand") + january + "'kwh':9000,'demandKw':[200,130]}");
  CHECK(column(site, "/bills", "maxDemandKw") == "125 105 85 75 80 105 120 100 80 85 200 130");
  CHECK(site.assumes("demand-from-one-month"));
  CHECK(askRound("year", on("flat") + january + "'kwh':1,'total':2000}").error() == "invalid-request /estimate/total");
}

TEST_CASE("a total becomes half-hours for a plan that needs them") {
  const Answer year = askRound("year", on("late-night") + "," + kEven + "," + months({"'kwh':744"}));
  CHECK(year.at("/total") == "30260");  // 500 + 18 × 31 × 50 + 6 × 31 × 10
  CHECK(year.assumes("half-hours-from-profile"));
  CHECK(!askRound("year", on("flat") + "," + kEven + "," + months({"'kwh':744"})).assumes("half-hours-from-profile"));

  const Answer spread = askBundled("halfHours",
                                   "'period':{'from':'2025-01-06','to':'2025-01-06'},'kwh':'13.15',"
                                   "'profile':'office'");
  CHECK(spread.at("/intervals/kwh/0") == "0.1");  // The office's working day weighs 1,315 × 2, and midnight 20.
  CHECK(spread.at("/intervals/kwh/26") == "0.5");
  CHECK(spread.at("/maxDemandKw") == "1");
}

TEST_CASE("a peak that comes from a profile brings no excess charge") {
  const Answer year = askBundled("year",
                                 "'tariff':'hokuriku-islands','plan':'tou-b','contract':{'kw':500},"
                                 "'profile':'office','prices':{'marketAverage':10},'periods':[{'period':"
                                 "{'from':'2026-06-01','to':'2026-06-30'},'usage':{'kwh':300000}}]");
  CHECK(year.at("/bills/0/excessCharge") == "0");
}

TEST_CASE("a profile that cannot carry the usage is refused") {
  const std::string request = on("night") + "," + months({"'kwh':1"}) + ",'profile':";
  CHECK(askRound("year", request + "{'months':[0,1,1,1,1,1,1,1,1,1,1,1]}").error() == "invalid-request /profile");
  CHECK(askRound("year", request + "{'months':[1,1]}").error() == "invalid-request /profile/months");
  CHECK(askRound("year", request + "'shop'").error() == "invalid-request /profile");
}

TEST_CASE("band totals go to a plan with other hours through the profile, never by name") {
  const std::string request = "'current':{" + on("night") + "},'candidates':" + plansOf({"late-night", "flat"}) + "," +
                              months({"'bands':{'day':372,'night':744}"});
  const Answer bare = askRound("compare", request);
  CHECK(column(bare, "/ranking", "total") == "33980 34480");  // 500 + 18,600 + 14,880; 1,000 + 1,116 × 30
  CHECK(column(bare, "/excluded", "reason") == "needs-half-hours");
  // Half of the night's 744 kWh fall between 00:00 and 06:00: 500 + 744 × 50 + 372 × 10.
  CHECK(askRound("compare", request + "," + kEven).at("/ranking/2/total") == "41420");
}
