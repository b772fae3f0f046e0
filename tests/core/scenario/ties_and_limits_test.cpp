// Ties, halves and limits in the scenarios: the places where a comparison or a rounding could slip unseen.
#include "scenario/fixture.hpp"
#include "scenario/usage/profile.hpp"
#include "scenario/usage/what_if.hpp"
#include "text/error.hpp"

namespace denkidai::test {
namespace {

const std::string kWholeMarch = ",'period':{'from':'2025-03-01','to':'2025-03-31'}";
const std::string kWholeJanuary = "'period':{'from':'2025-01-01','to':'2025-01-31'}";
const std::string kNoSeasons = ",'profile':{'months':[1,1,1,1,1,1,1,1,1,1,1,1],'spreadPercent':10}";

/// The values of the explanations of one kind.
std::string explainedBy(const std::string& code, const std::string& request, int total,
                        const std::string& prices = "") {
  const Answer answer = askRound("checkBill", request + kWholeMarch + ",'total':" + std::to_string(total), prices);
  REQUIRE(answer.error() == "");
  std::string values;
  for (const json::Node& item : answer.node("/explanations").items(100)) {
    if (item["code"].string() == code) values += (values.empty() ? "" : " ") + item["value"].value()->text;
  }
  return values;
}

Answer evenYear(const std::string& plan, const std::string& estimate, const std::string& prices = "") {
  return askRound("year", on(plan) + kNoSeasons + ",'estimate':{" + estimate + "}", prices);
}

/// Twelve months at 100 kW, but for those given by their index.
std::string peaksAt(std::initializer_list<std::pair<std::size_t, int>> peaks) {
  std::vector<std::string> usages(12, "'kwh':1000,'maxDemandKw':100");
  for (const auto& [index, kw] : peaks) usages.at(index) = "'kwh':1000,'maxDemandKw':" + std::to_string(kw);
  return on("demand") + "," + months(usages);
}

/// The half-hours of a day that had `ticks` in its first, after the change.
std::vector<Ticks> dayAfter(Ticks ticks, const WhatIf& whatIf, std::optional<Kw> metered = {}) {
  const Date day = Month::of(2025, 4).first();
  std::vector<Ticks> halfHours(kSlotsPerDay);
  halfHours[0] = ticks;
  Run run;
  BillInput& input = run.periods.emplace_back();
  input.period.days = {day, day};
  input.usage.intervals = seriesOf(day, halfHours);
  input.usage.maxDemand = metered;
  Assumptions assumptions;
  applyWhatIf(run, whatIf, {}, assumptions);
  input.usage.intervals->copy(input.period.days, halfHours.data());
  return halfHours;
}

TEST_CASE("checkBill tries ten sizes to either side, and only sizes and power factors above zero") {
  const std::string shop = on("per-kva") + ",'contract':{'kva':3},'usage':{'kwh':100}";
  CHECK(explainedBy("contract-size", shop, 6100) == "13");  // 13 × 200 + 3,500
  CHECK(explainedBy("contract-size", shop, 6300) == "");
  CHECK(explainedBy("contract-size", shop, 3700) == "1");
  const std::string site = on("demand") + ",'contract':{'kw':5},'usage':{'kwh':100}";
  CHECK(explainedBy("contract-size", site, 3000) == "1");  // 1,000 + 2,000
  CHECK(explainedBy("power-factor", site, 11200) == "1");  // 5,000 × 1.84 + 2,000
  CHECK(explainedBy("power-factor", site, 11250) == "");
}

TEST_CASE("of two units that give the printed total, checkBill names the nearer") {
  // 30 kWh cost 900.60 at 0.02. Two yen more is 0.02 + 2 ÷ 30 = 0.087; both 0.08 and 0.09 give 902.
  CHECK(explainedBy("adjustment-unit", on("capped") + ",'usage':{'kwh':30}", 902, "'adjustmentUnit':'0.02'") == "0.09");
}

TEST_CASE("a total below every bill is refused with the lowest bill") {
  const Answer answer =
      askRound("usageForTotal", on("blocks") + kWholeMarch + ",'contract':{'amperes':30},'total':449");
  CHECK(answer.text().find("is below 450 yen") != std::string::npos);  // Half of 900, without use.
}

TEST_CASE("the search for a usage stays clear of the limit of a half-hour") {
  const std::string hour = "[1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]";
  const std::string profile = ",'profile':{'workday':" + hour + ",'dayOff':" + hour + "}";
  // All is used at night: 500 + 2,000 × 20.
  CHECK(askRound("usageForTotal", on("night") + kWholeMarch + profile + ",'total':40500").at("/kwh") == "2000");
}

TEST_CASE("a half-hour may reach the limit, but not pass it") {
  const Date day = Month::of(2025, 4).first();
  CHECK_NOTHROW(seriesOf(day, std::vector<Ticks>(kSlotsPerDay, kMaxTicksPerSlot)));
  WhatIf doubled;
  doubled.usageFactor = 2;
  CHECK_THROWS_AS(dayAfter(kMaxTicksPerSlot, doubled), Error);
}

TEST_CASE("two plans cross past the kWh at which they cost the same, in either order") {
  const Answer answer = askRound(
      "breakEven", "'plans':" + plansOf({"flat", "blocks"}) + kWholeMarch + ",'contract':{'amperes':30},'maxKwh':1000");
  CHECK(column(answer, "/crossings", "kwh") == "211");  // Both cost 7,300 at 210.
}

TEST_CASE("500 kW is agreed, and its chart ends a tenth above it") {
  const Answer best = askRound("bestContractPower", on("demand") + "," + months({"'kwh':1000,'maxDemandKw':500"}));
  CHECK(column(best, "/points", "kw") == "500 505 520 535 550");  // Steps of 3% from 50%, and none under 500.
}

TEST_CASE("a shaved peak is followed from the first of the highest months that were shaved") {
  const Answer tied = askRound("whatIf", peaksAt({{7, 300}, {9, 300}}) + ",'whatIf':{'peak':{'kw':200}}");
  CHECK(tied.at("/peak/billingMonth") == "2025-09");
  CHECK(tied.at("/peak/months/5/billingMonth") == "2026-02");  // The first past the data.
  const Answer lower =
      askRound("whatIf", peaksAt({{7, 300}, {9, 250}}) + ",'whatIf':{'peak':{'kw':200,'month':'2025-11'}}");
  CHECK(lower.at("/peak/billingMonth") == "2025-11");
}

TEST_CASE("scaling, moving and shaving half-hours lose and invent nothing") {
  WhatIf scaled;
  scaled.usageFactor = Rational(2, 3);
  CHECK(dayAfter(30'000, scaled)[0] == 20'000);

  WhatIf moved;
  moved.shift = LoadShift{{0, 1}, {1, 3}, 1};
  const std::vector<Ticks> day = dayAfter(10'000, moved);
  CHECK((std::vector<Ticks>(day.begin(), day.begin() + 4) == std::vector<Ticks>{0, 3'334, 3'333, 3'333}));

  // The metered demand decides whether a month is over the limit, whatever its half-hours show.
  WhatIf shaved;
  shaved.peak = PeakShave{Kw{2}, 0, {}};
  CHECK(dayAfter(30'000, shaved, Kw{2})[0] == 30'000);
  CHECK(dayAfter(30'000, shaved, Kw{3})[0] == 10'000);  // 2 kW for half an hour
}

TEST_CASE("a bill of 25 to 35 days is one of the year's twelve") {
  const auto lastBill = [](const std::string& from) {
    const Answer year = evenYear("flat", "'period':{'from':'" + from + "','to':'2025-01-31'},'kwh':100");
    return year.at("/bills/11/period/from") + " " + year.at("/bills/11/period/to");
  };
  CHECK(lastBill("2025-01-08") == "2025-01-01 2025-01-31");  // 24 days
  CHECK(lastBill("2025-01-07") == "2025-01-07 2025-01-31");
  CHECK(lastBill("2024-12-28") == "2024-12-28 2025-01-31");
  CHECK(lastBill("2024-12-27") == "2025-01-01 2025-01-31");  // 36 days
  const Answer ahead =
      evenYear("flat", "'period':{'from':'2025-01-07','to':'2025-01-31'},'kwh':100", "'asOf':'2026-12-21'");
  CHECK(ahead.at("/period/from") == "2025-01-07");
}

TEST_CASE("a known bill stands for a month that lies within 15 days of it") {
  const Answer year = evenYear(
      "flat", kWholeJanuary + ",'kwh':310,'months':[{'period':{'from':'2024-07-16','to':'2024-08-15'},'kwh':620}]");
  CHECK(year.at("/bills/5/kwh") == "620");  // July is 15 days off.
  CHECK(year.at("/bills/6/kwh") == "465");  // August is 16 off, and follows both: 930 × 31 ÷ 62.
}

TEST_CASE("known months in which the profile has no use are refused") {
  CHECK(askRound("year", on("flat") + ",'profile':{'months':[1,1,1,1,1,1,0,1,1,1,1,1]},'estimate':{" + kWholeJanuary +
                             ",'months':[{'billingMonth':'2024-08','kwh':620}]}")
            .error() == "invalid-request /profile");
}

TEST_CASE("a year from the size of the household has twice the profile's range") {
  const Answer year = askHome("year", on("flat") + kNoSeasons + ",'estimate':{'household':2,'from':'2025-01-01'}");
  // 80% of 336, 325 and 304 kWh: 12,000 + (7 × 269 + 4 × 260 + 243) × 30
  CHECK(year.at("/range/low") == "106980");
}

TEST_CASE("estimated bands, sales and demands are rounded half up") {
  // February has 29 of January's 31 days: 93.5 and 187.1 kWh give 500 + 94 × 50 + 187 × 20.
  CHECK(evenYear("night", kWholeJanuary + ",'bands':{'day':100,'night':200}").at("/bills/0/total") == "8940");
  const Answer sold = askRound("year", on("flat") + kNoSeasons + ",'contract':{'exportPrice':10},'estimate':{" +
                                           kWholeJanuary + ",'kwh':310,'exportKwh':100}");
  CHECK(sold.at("/export/kwh") == "1182");  // 7 × 100 + 4 × 97 + 94
  const Answer site =
      askRound("year", on("demand") + ",'estimate':{" + kWholeJanuary + ",'kwh':9000,'demandKw':[100]}");
  CHECK(site.at("/bills/1/maxDemandKw") == "81");  // March: 100 × 105 ÷ 130 = 80.8
}

TEST_CASE("band totals are rounded before they go to another plan") {
  const std::string hours = "[1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1]";
  const Answer result =
      askRound("compare", "'current':{" + on("night") + "},'candidates':" + plansOf({"late-night", "flat"}) +
                              ",'profile':{'workday':" + hours + ",'dayOff':" + hours + "}," +
                              months({"'bands':{'day':'371.5','night':'743.5'}"}));
  // 372 and 744 kWh: 500 + 18,600 + 14,880; 1,000 + 1,116 × 30; 500 + 744 × 50 + 372 × 10.
  CHECK(column(result, "/ranking", "total") == "33980 34480 41420");
}

}  // namespace
}  // namespace denkidai::test
