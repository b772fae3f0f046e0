#include "scenario/fixture.hpp"

using namespace denkidai::test;

namespace {

const std::string kFlat = on("flat") + ",'profile':{'months':[1,1,1,1,1,1,1,1,1,1,1,1],'spreadPercent':10}";
const std::string kJanuary = "'period':{'from':'2025-01-01','to':'2025-01-31'}";

std::string estimate(const std::string& members) { return ",'estimate':{" + members + "}"; }

int weightOf(const std::string& area, int month) {
  return std::stoi(
      askBundled("profiles", "'area':'" + area + "'").at("/profiles/0/months/" + std::to_string(month - 1)));
}

}  // namespace

TEST_CASE("each known month stands, and the others follow them all") {
  const std::string july = ",'months':[{'billingMonth':'2024-08','kwh':620}]";
  const Answer year = askRound("year", kFlat + estimate(kJanuary + ",'kwh':310" + july));
  CHECK(column(year, "/bills", "kwh") == "435 465 450 465 450 620 465 450 465 450 465 310");  // 930 kWh in 62 days
  CHECK(year.assumes("year-from-months"));
  // Only the ten estimated months are off by 10%: 392 + 4 × 405 + 5 × 419 kWh, and the two known.
  CHECK(year.at("/range/low") == "163110");

  // ¥19,600 were 620 kWh. Without a period, the latest month ends the year.
  const Answer fromYen = askRound(
      "year",
      kFlat + estimate("'months':[{'billingMonth':'2024-08','total':19600},{'billingMonth':'2025-02','kwh':310}]"));
  CHECK(fromYen.at("/total") == year.at("/total"));
}

TEST_CASE("twelve known months leave nothing to estimate, in their own year or the next") {
  std::string list;
  for (denkidai::Month month = denkidai::Month::of(2025, 2); month <= denkidai::Month::of(2026, 1); ++month) {
    list += std::string(list.empty() ? "" : ",") + "{'billingMonth':'" + month.toString() +
            "','kwh':" + std::to_string(100 + month.number()) + "}";
  }
  const std::string known = "'months':[" + list + "]";
  const std::string kwh = "102 103 104 105 106 107 108 109 110 111 112 101";
  const Answer year = askRound("year", on("flat") + estimate(known));
  CHECK(column(year, "/bills", "kwh") == kwh);
  CHECK(year.at("/range/low") == year.at("/range/high"));
  CHECK(column(askRound("year", on("flat") + estimate(known + ",'from':'2026-01-01'")), "/bills", "kwh") == kwh);
}

TEST_CASE("a month given twice, or with no usage, is refused at its place") {
  const auto refusal = [](const std::string& item) {
    return askRound("year", kFlat + estimate(kJanuary + ",'kwh':310,'months':[" + item + "]")).error();
  };
  CHECK(refusal("{'billingMonth':'2025-02','kwh':1}") == "invalid-request /estimate/months/0");
  CHECK(refusal("{'kwh':1}") == "invalid-request /estimate/months/0");
  CHECK(refusal("{'billingMonth':'2024-02'}") == "invalid-request /estimate/months/0/kwh");
}

TEST_CASE("a month without weight uses nothing, unless it is one of those given") {
  const std::string shut = on("flat") + ",'profile':{'base':'home','months':[1,1,1,1,1,1,1,0,1,1,1,1]}";
  const auto with = [&](const std::string& month) {
    return askRound("year",
                    shut + estimate(kJanuary + ",'kwh':310,'months':[{'billingMonth':'" + month + "','kwh':310}]"));
  };
  CHECK(column(with("2024-08"), "/bills", "kwh") == "290 310 300 310 300 310 0 300 310 300 310 310");
  CHECK(with("2024-09").error() == "invalid-request /profile");
}

TEST_CASE("a bill of 18 days gives a year of whole months") {
  const Answer year = askRound("year", kFlat + estimate("'period':{'from':'2025-01-14','to':'2025-01-31'},'kwh':180"));
  CHECK(year.at("/period/from") == "2024-02-01");
  CHECK(year.at("/kwh") == "3660");
}

TEST_CASE("the size of the household stands in for the usage") {
  const Answer year = askHome("year", kFlat + estimate("'household':2,'from':'2025-01-01'"));
  CHECK(year.at("/bills/0/kwh") == "336");  // 3,958 × 31 ÷ 365
  CHECK(year.at("/kwh") == "3956");
  CHECK(year.assumes("year-from-household"));
  CHECK(askHome("year", kFlat + estimate("'household':9,'from':'2025-01-01'")).at("/bills/0/kwh") == "548");  // Of five
  CHECK(askHome("year", kFlat + estimate(kJanuary + ",'household':2,'kwh':1")).error() ==
        "invalid-request /estimate/household");
  CHECK(askRound("year", kFlat + estimate(kJanuary + ",'household':2")).error() == "missing-price /estimate/household");
}

TEST_CASE("a home's seasons are its area's, unless the months are given") {
  CHECK(weightOf("hokkaido", 1) > weightOf("hokkaido", 8));
  // Twelve days are on September's bill (0.929 over 31 days) and eighteen on October's (0.897 over 30).
  CHECK(weightOf("hokkaido", 9) == 89);
  CHECK(weightOf("okinawa", 1) < weightOf("okinawa", 8));
  const std::string month = estimate(kJanuary + ",'kwh':390");
  const Answer year = askHome("year", on("flat") + month);
  CHECK(year.assumes("seasons-by-area"));
  // Tokyo's January is 12 × 1.332 ÷ 31 + 19 × 1.269 ÷ 31 = 1.2934, and its August 12 × 1.166 ÷ 31 + 19 × 1.084 ÷ 31
  // = 1.1157.
  CHECK(year.at("/bills/6/kwh") == "336");
  CHECK(!askHome("year", kFlat + month).assumes("seasons-by-area"));
  CHECK(!askRound("year", on("flat") + month).assumes("seasons-by-area"));
}
