// Suspension, curtailment and disasters. Expected values are model-computed from the clause named in each case.
#include "rating/requests.hpp"

namespace denkidai::test {
namespace {

Answer curtailed(const std::string& events, const std::string& contract = "",
                 std::string_view period = "2022-11-01 2022-11-30") {
  return plainBill("okinawa-last-resort/b", period,
                   R"("contract": {"kw": 1000, "voltage": 60000)" + contract +
                       R"(}, "usage": {"kwh": 1000, "powerFactor": 95}, "events": {"curtailments": [)" + events + "]}");
}

TEST_CASE("Okinawa last resort §35: suspended days cost the no-use charge and leave the seasons' days") {
  const Answer bill = plainBill(
      "okinawa-last-resort/b", "2022-06-16 2022-07-15",
      R"("contract": {"kw": 1000, "voltage": 60000}, "usage": {"kwh": 2000, "powerFactor": 95}, "events": {"suspensions": [{"from": "2022-06-10", "to": "2022-06-25"}]})");
  CHECK(bill.line("basic") == "1320000");             // 2,200,000 × 0.90 × 20/30
  CHECK(bill.line("suspension") == "366666.666667");  // 2,200,000 × 0.5 × 10/30
  CHECK(bill.line("energy-summer") == "23610");       // 2,000 × 15/20 × 15.74
  CHECK(bill.line("rounding") == "-0.666667");
}

TEST_CASE("Chubu §37 reduces the charge during a suspension; にらいでんき §27 does not") {
  const std::string events =
      R"("usage": {"kwh": 100}, "events": {"suspensions": [{"from": "2022-09-01", "to": "2022-09-06"}]})";
  const Answer chubu = plainBill("chubu-basic-2017/metered-lighting", "2022-09-01 2022-09-30",
                                 R"("contract": {"amperes": 30}, )" + events);
  CHECK(chubu.at("/groups/basic") == "758.16");  // 842.40 × (24 + 6 × 0.5)/30
  const Answer nirai = plainBill("nirai-denki/metered-lighting", "2022-09-01 2022-09-30", events);
  CHECK(nirai.at("/groups/basic") == "402.4");
  CHECK(nirai.assumes("no-reduction"));
}

TEST_CASE("Okinawa last resort §38(3): curtailment reaches the reserve supply") {
  const std::string reserve = R"(, "reserve": [{"kind": "source"}])";
  // 1,980,000 × 0.2% × 5; 220,000 × 0.2% × 5
  CHECK(curtailed(R"({"date": "2022-11-10", "minutes": 300})", reserve).line("curtailment") == "-19800 -2200");
  CHECK(curtailed(R"({"date": "2022-11-10", "minutes": 300, "supply": "reserve"})", reserve).line("curtailment") ==
        "-2200");
}

TEST_CASE("Okinawa last resort §38(2): the earliest planned outage is the excused one") {
  CHECK(
      curtailed(
          R"({"date": "2022-11-20", "minutes": 60, "plannedNotice": true}, {"date": "2022-11-10", "minutes": 600, "plannedNotice": true})")
          .line("curtailment") == "-3960");
}

TEST_CASE("Okinawa last resort §38(1): the discount is on a whole month's charge, up to what is billed") {
  const std::string_view threeDays = R"(2022-11-28 2022-11-30, "cycle": {"from": "2022-11-01", "to": "2022-11-30"})";
  CHECK(curtailed(R"({"date": "2022-11-28", "minutes": 600})", "", threeDays).line("curtailment") ==
        "-39600");  // 1,980,000 × 2%
  CHECK(curtailed(R"({"date": "2022-11-28", "minutes": 3600})", "", threeDays).line("curtailment") ==
        "-198000");  // 12% > 3/30
}

TEST_CASE("Okinawa last resort §38(1)ハ: three thirds of ten minutes and 20 more make the half-hour that rounds up") {
  const std::string third = R"({"date": "2022-11-10", "minutes": 10, "kwh": 2, "usualKwh": 3}, )";
  CHECK(curtailed(third + third + third + R"({"date": "2022-11-11", "minutes": 20})").line("curtailment") == "-3960");
}

TEST_CASE("Okinawa last resort §38(1)ハ: the month's hours are rounded once, also across a change") {
  const Answer bill =
      plainBill("okinawa-last-resort/b", "2022-11-01 2022-11-30", R"("contract": {"kw": 1000, "voltage": 60000},
      "usage": {"kwh": 1000}, "events": {"changes": [{"date": "2022-11-16", "contract": {"kw": 2000}}],
      "curtailments": [{"date": "2022-11-10", "minutes": 80}, {"date": "2022-11-20", "minutes": 80}]})");
  CHECK(bill.line("curtailment") ==
        "-4400 -17600");  // 160 minutes are 3 hours: 1 × 2,200,000 and 2 × 4,400,000, × 0.2%
}

TEST_CASE("Hokuriku 附則4: the disaster discount reaches reserve and standby supply, and unusable equipment") {
  const std::string request =
      R"("contract": {"kw": 100, "reserve": [{"kind": "line"}], "standby": {"kw": 50}}, "usage": {"kwh": 1000, "powerFactor": 95}, "events": )";
  // 40% of 215,100 × 0.90, of 215,100 × 5%, and of 50 × 2,366.10 × 30%
  CHECK(plainBill("hokuriku-islands/commercial", "2026-06-01 2026-06-30", request + R"({"disasterDays": 10})")
            .line("disaster") == "-77436 -4302 -14196.6");
  // A quarter of each
  CHECK(plainBill("hokuriku-islands/commercial", "2026-06-01 2026-06-30", request + R"({"unusableKw": 25})")
            .line("disaster-equipment") == "-48397.5 -2688.75 -8872.875");
}

TEST_CASE("Hokuriku 附則4: undated unusable equipment is discounted on each contract for its own days") {
  // All of 100 kW for 15 of 30 days, then 150 of 200 kW, at 2,151 yen a kW
  CHECK(plainBill("hokuriku-islands/commercial", "2026-06-01 2026-06-30",
                  R"("contract": {"kw": 100}, "usage": {"kwh": 1000, "powerFactor": 85},
                     "events": {"unusableKw": 150, "changes": [{"date": "2026-06-16", "contract": {"kw": 200}}]})")
            .line("disaster-equipment") == "-107550 -161325");
}

}  // namespace
}  // namespace denkidai::test
