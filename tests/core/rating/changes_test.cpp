// Changes inside a period. Expected values are model-computed from the clause named in each case.
#include "rating/requests.hpp"

namespace denkidai::test {
namespace {

constexpr std::string_view kJune = "2026-06-01 2026-06-30";

Answer lastResort(std::string_view period, const std::string& change, const std::string& usage = R"("kwh": 300000)") {
  return plainBill("okinawa-last-resort/a", period,
                   R"("contract": {"kw": 2000, "voltage": 20000}, "usage": {)" + usage +
                       R"(}, "events": {"changes": [)" + change + "]}");
}

Answer commercial(const std::string& usage, const std::string& change) {
  return plainBill(
      "hokuriku-islands/commercial", kJune,
      R"("usage": {"kwh": 1000, )" + usage + R"(}, "events": {"changes": [{"date": "2026-06-11", )" + change + "}]}");
}

TEST_CASE("Okinawa last resort 別表5: a change of plan and size shares kWh by days × kW") {
  const Answer bill =
      lastResort("2022-11-01 2022-11-30", R"({"date": "2022-11-11", "plan": "b", "contract": {"kw": 3000}})");
  CHECK(bill.line("basic") == "1386000 4576000");         // 2,000 × 2,079 × 10/30; 3,000 × 2,288 × 20/30
  CHECK(bill.line("energy-other") == "1320750 3321000");  // 20,000 : 60,000 → 75,000 × 17.61; 225,000 × 14.76
}

TEST_CASE("Okinawa last resort 別表5: a change of voltage, with the meter read on that day") {
  const Answer bill = lastResort("2022-11-01 2022-11-30",
                                 R"({"date": "2022-11-16", "contract": {"voltage": 60000}, "kwhBefore": 100000})");
  CHECK(bill.line("basic") == "2079000 2068000");
  CHECK(bill.line("energy-other") == "1761000 3468000");  // 100,000 × 17.61; 200,000 × 17.34
  CHECK(lastResort("2022-11-01 2022-11-30",
                   R"({"date": "2022-11-16", "contract": {"voltage": 60000}, "kwhBefore": 300001})")
            .error() == "invalid-request /events/changes/0/kwhBefore");
}

TEST_CASE("Okinawa last resort §29: after a change, excess is measured against the higher contract") {
  const Answer bill = lastResort("2022-11-01 2022-11-30", R"({"date": "2022-11-16", "contract": {"kw": 1500}})",
                                 R"("kwh": 1, "maxDemandKw": 2010)");
  CHECK(bill.at("/excessCharge") == "31185");  // 10 × 2,079 × 1.5
}

TEST_CASE("Okinawa last resort §15(4)ロ: half-hours do not measure the seasons, except on a change") {
  // 1 kWh a half-hour for 15 days of June, 14 of July and, with 481 kWh in its first half-hour, one more.
  const std::string usage = intervals("2022-06-16T00:00", 30, 1440, "1", {{1392, "481"}});
  CHECK(lastResort("2022-06-16 2022-07-15", "", usage).line("energy-summer") == "18412.8");  // 1,920 × 15/30 × 19.18
  CHECK(lastResort("2022-06-16 2022-07-15", R"({"date": "2022-06-20", "contract": {"kw": 2100}})", usage)
            .line("energy-summer") == "23016");  // 1,200 × 19.18
}

TEST_CASE("changes are taken in date order, and a fault points at its own change") {
  const Answer bill = lastResort(
      "2022-11-01 2022-11-30",
      R"({"date": "2022-11-21", "contract": {"voltage": 60000}}, {"date": "2022-11-11", "contract": {"kw": 3000}})");
  CHECK(bill.line("basic") == "1386000 2079000 2068000");
  CHECK(lastResort("2022-11-01 2022-11-30", R"({"date": "2022-12-01"})").error() ==
        "invalid-request /events/changes/0/date");
  CHECK(lastResort("2022-11-01 2022-11-30", R"({"date": "2022-11-11", "contract": {"voltage": 6000}})").error() ==
        "invalid-request /events/changes/0/contract/voltage");
  CHECK(lastResort("2022-11-01 2022-11-30", R"({"date": "2022-11-11", "plan": "c"})").error() ==
        "unknown-plan /events/changes/0/plan");
}

TEST_CASE("Hokuriku §28(3): a new power factor is pro-rated, unless it was simply agreed") {
  const std::string usage = R"("maxDemandKw": 100, "powerFactor": 90)";
  CHECK(commercial(usage, R"("powerFactor": 100)").line("basic") ==
        "68115 121890");  // 215,100 × 0.95 × 10/30; × 0.85 × 20/30
  CHECK(commercial(usage, R"("powerFactor": 100, "powerFactorByAgreement": true)").line("basic") == "60945 121890");
}

TEST_CASE("Hokuriku §15(4)イ(イ)a: a new supply's contract power is its demand so far") {
  const Answer bill = plainBill("hokuriku-islands/commercial", kJune, R"("usage": {"kwh": 1000, "maxDemandKw": 80.5})");
  CHECK(bill.at("/contractKw") == "81");
  CHECK(bill.assumes("past-demand-missing"));
  CHECK(plainBill("hokuriku-islands/commercial", kJune, R"("usage": {"kwh": 1000})").error() ==
        "invalid-request /contract/kw");
}

TEST_CASE("Hokuriku §15(4)イ(イ)b: added transformers raise the contract power from their day") {
  const std::string change = R"("transformers": "added", "maxDemandBeforeKw": 90, "maxDemandAfterKw": )";
  CHECK(commercial(R"("pastDemandKw": [100])", change + "160").line("basic") ==
        "71700 229440");  // 100 × 2,151 × 10/30; 160 × 20/30
  CHECK(commercial(R"("pastDemandKw": [100])", change + "95").line("basic") == "71700 143400");
  CHECK(commercial(R"("pastDemandKw": [100])", R"("transformers": "added")").error() ==
        "invalid-request /events/changes/0/maxDemandBeforeKw");
}

TEST_CASE("Hokuriku §15(4)イ(イ)c: removed transformers give the agreed figure, unless demand passes it") {
  const std::string change =
      R"("transformers": "removed", "contract": {"kw": 60}, "maxDemandBeforeKw": 120, "maxDemandAfterKw": )";
  CHECK(commercial(R"("pastDemandKw": [150])", change + "55").line("basic") ==
        "107550 86040");  // 150 × 10/30; 60 × 20/30
  CHECK(commercial(R"("pastDemandKw": [150])", change + "70").at("/contractKw") == "70");
}

TEST_CASE("Chubu §26: a change of amperes gives each part its own blocks") {
  const Answer bill = plainBill(
      "chubu-basic-2017/metered-lighting", "2017-09-01 2017-09-30",
      R"("contract": {"amperes": 20}, "usage": {"kwh": 300}, "events": {"changes": [{"date": "2017-09-16", "contract": {"amperes": 40}}]})");
  CHECK(bill.line("basic") == "280.8 561.6");
  // 100 and 200 kWh, each in widths of 60 and 90.
  CHECK(bill.line("energy-block-1") == "1240.8 1240.8");
  CHECK(bill.line("energy-block-2") == "1003.2 2257.2");
  CHECK(bill.line("energy-block-3") == "1398.5");
}

}  // namespace
}  // namespace denkidai::test
