// Rules that show only at an edge: a fraction that rounding takes away, or a class that a price passes over.
#include "rating/requests.hpp"

namespace denkidai::test {
namespace {

constexpr std::string_view kHome = "tepco/metered-b";
constexpr std::string_view kEdgeMonth = "2026-06-10 2026-07-09";

TEST_CASE("no use means 0 kWh after rounding") {
  const auto basic = [](const std::string& kwh) {
    return plainBill(kHome, kEdgeMonth, R"("contract": {"amperes": 40}, "usage": {"kwh": )" + kwh + "}").line("basic");
  };
  CHECK(basic("0.49") == "623.5");  // 4 × 311.75 ÷ 2
  CHECK(basic("0.5") == "1247");
}

TEST_CASE("15 A costs 1.5 times 10 A, rounded to the sen") {
  // 1.5 × 311.75 = 467.625
  CHECK(plainBill(kHome, kEdgeMonth, R"("contract": {"amperes": 15}, "usage": {"kwh": 100})").line("basic") ==
        "467.63");
}

TEST_CASE("the levy exemption is cut to the yen") {
  const Answer bill = billOf("hokuriku-islands/high-voltage-b", "2026-06-01 2026-06-30",
                             R"("contract": {"kw": 800, "levyExemption": "0.8"}, "usage": {"kwh": 1004})");
  CHECK(bill.line("levy-exemption") == "-3356");  // ⌊1,004 × 4.18⌋ = 4,196, and 4,196 × 0.8 = 3,356.8
  CHECK(bill.at("/levy") == "840");
}

TEST_CASE("the government's relief goes by voltage, and extra-high voltage has none") {
  const auto relief = [](const std::string& plan) {
    return ask("adjustment", "{" + plan + R"(, "billingMonth": "2026-09"})").node("/relief").number().toString(2);
  };
  CHECK(relief(R"("tariff": "nirai-denki", "plan": "metered-lighting")") == "4.50");
  CHECK(relief(R"("tariff": "okinawa-high-voltage-b-alpha", "plan": "b-alpha")") == "2.30");
  CHECK(relief(R"("tariff": "okinawa-last-resort", "plan": "a")") == "0.00");
}

Answer island(std::string_view plan, std::string_view members) {
  return plainBill("hokuriku-islands/" + std::string(plan), "2026-06-01 2026-06-30", members);
}

TEST_CASE("a plan's smallest size is inside its scope, and so is a reserve's") {
  const auto outside = [](const std::string& contract) {
    return island("commercial", R"("usage": {"kwh": 1}, "contract": )" + contract).assumes("outside-plan-scope");
  };
  CHECK(outside(R"({"kw": 49})"));
  CHECK_FALSE(outside(R"({"kw": 50, "reserve": [{"kind": "line", "kw": 50}]})"));
  CHECK(outside(R"({"kw": 50, "reserve": [{"kind": "line", "kw": 49}]})"));
}

TEST_CASE("half-hours give demand exactly, and no estimate") {
  const Answer bill = island("commercial", R"("usage": {)" + intervals("2026-06-01T00:00", 30, 1440, "40") + "}");
  CHECK(bill.at("/maxDemandKw") == "80");
  CHECK_FALSE(bill.assumes("demand-from-hourly"));
}

TEST_CASE("the month's demand is the higher of those before and after a change") {
  CHECK(island("commercial", R"("usage": {"kwh": 1, "pastDemandKw": [100]}, "events": {"changes": [
      {"date": "2026-06-16", "transformers": "added", "maxDemandBeforeKw": 90, "maxDemandAfterKw": 140}]})")
            .at("/maxDemandKw") == "140");
}

TEST_CASE("Hokuriku §4(2): every kW is rounded before it is priced") {
  // 1,103 kW × 200/1,000 = 220.6 → 221, and 21 kW × 2,063.60 × 1.5 = 65,003.40
  CHECK(island("high-voltage-b", R"("contract": {"kw": 800, "standby": {"kw": 199.5}},
      "usage": {"kwh": 1, "powerFactor": 85, "standbyUsed": true, "maxDemandKw": 1103})")
            .line("standby-excess") == "65003.4");
  // (210 − 100) kW × 2,151 × 5% × 1.5
  CHECK(island("commercial", R"("contract": {"kw": 200, "reserve": [{"kind": "line", "kw": 100}]},
      "usage": {"kwh": 1, "reserveKwh": 1, "reserveDemandKw": 209.5})")
            .line("reserve-excess") == "17745.75");
  // 50 kW × 2,151
  CHECK(island("high-voltage-b", R"("contract": {"kw": 800}, "usage": {"kwh": 1}, "events": {"unusableKw": 49.5})")
            .line("disaster-equipment") == "-107550");
}

TEST_CASE("Okinawa last resort §38: a curtailment on the period's last day counts") {
  const Answer bill = plainBill("okinawa-last-resort/a", "2022-11-05 2022-12-04",
                                R"("contract": {"kw": 2000, "voltage": 20000}, "usage": {"kwh": 1},
                                   "events": {"curtailments": [{"date": "2022-12-04", "minutes": 120}]})");
  CHECK(bill.line("curtailment") == "-16632");  // 2 h × 0.2% × 2,000 × 2,079
  CHECK_FALSE(bill.assumes("no-reduction"));
}

TEST_CASE("a charge on nothing has no line") {
  CHECK(island("high-voltage-b", R"("contract": {"kw": 800}, "usage": {"kwh": 1, "maxDemandKw": 800})")
            .line("excess")
            .empty());
  CHECK(billOf("kansai-electric/metered-a", kEdgeMonth, R"("usage": {"kwh": 15})").line("fuel").empty());
}

}  // namespace
}  // namespace denkidai::test
