#include "contract/ask.hpp"

namespace denkidai::test {
namespace {

Answer meters(std::string_view tariff, std::string_view list) {
  return askWith("meterUsage", {tariff, R"("meters":[)" + std::string(list) + "]"});
}

Answer agreed(std::string_view method, std::string_view more, std::string_view tariff = kOkinawa) {
  return askWith("agreedUsage", {tariff, R"("method":")" + std::string(method) + "\"", more});
}

}  // namespace

TEST_CASE("a meter without a multiplier is read to the whole kWh") {
  CHECK(meters(kOkinawa, R"({"previous":1000.9,"current":1260.1})").at("/kwh") == "260");  // 1,260 − 1,000
  // Chubu §24(2)ロ reads a recording meter to its last place: 259.2.
  CHECK(meters(kChubu, R"({"previous":1000.9,"current":1260.1,"recording":true})").at("/kwh") == "259");
  CHECK(meters(kOkinawa, R"({"previous":1000.9,"current":1260.1,"recording":true})").at("/kwh") == "260");
  CHECK(meters(kNirai, R"({"previous":1000,"current":1260})").assumes("tariff-note"));
}

TEST_CASE("exchanged meters add their kWh, and the higher demand counts") {
  const Answer answer = meters(kHokuriku, R"({"previous":812.34,"current":900.05,"multiplier":240,"demand":1.275},
                                            {"previous":0,"current":45.67,"multiplier":120,"demand":2.405})");
  CHECK(answer.at("/kwh") == "26531");        // 87.71 × 240 + 45.67 × 120 = 21,050.4 + 5,480.4
  CHECK(answer.at("/maxDemandKw") == "306");  // 306 against 288.6
}

TEST_CASE("a dial that has gone round needs its digits") {
  const Answer answer = meters(kChubu, R"({"previous":9890,"current":150,"digits":4})");
  CHECK(answer.at("/kwh") == "260");  // 150 + 10,000 − 9,890
  CHECK(answer.assumes("meter-rolled-over"));
  CHECK(meters(kChubu, R"({"previous":9890,"current":150})").error() == "invalid-request /meters/0/current");
  CHECK(meters(kChubu, R"({"previous":9890,"current":150,"digits":3})").error() == "invalid-request /meters/0/digits");
  CHECK(meters(kChubu, R"({"previous":150,"current":150,"digits":4})").at("/kwh") == "0");  // It has stood still.
  CHECK(meters(kChubu, "").error() == "invalid-request /meters");
}

TEST_CASE("after a missed reading the last result is billed, then settled by the monthly average") {
  const Answer answer =
      askWith("missedReading", {kChubu, R"("previousKwh":601,"previousMonths":2,"kwh":1000,"months":3)"});
  CHECK(answer.at("/provisionalKwh") == "301");  // 300.5
  CHECK(answer.at("/settledKwh/0") == "333");
  CHECK(answer.at("/settledKwh/2") == "334");
  CHECK(askWith("missedReading", {kChubu, R"("kwh":1001,"months":3)"}).at("/settledKwh/0") == "334");  // 333.67
}

TEST_CASE("a reading over unlike periods is shared by days, or by days × size") {
  const Answer started = askWith("missedReading", {kOkinawa, R"("kwh":700,"periods":[{"days":5},{"days":30}])"});
  CHECK(started.at("/settledKwh/0") == "100");  // 700 × 5/35
  const Answer changed =
      askWith("missedReading", {kChubu, R"("kwh":700,"periods":[{"days":30,"size":30},{"days":31,"size":60}])"});
  CHECK(changed.at("/settledKwh/0") == "228");  // 700 × 900/2,760 = 228.3
  CHECK(changed.at("/settledKwh/1") == "472");
  CHECK(askWith("missedReading", {kChubu, R"("kwh":700,"periods":[{"days":30,"size":30},{"days":31}])"}).error() ==
        "invalid-request /periods/1/size");
}

TEST_CASE("usage is agreed from past usage") {
  CHECK(agreed("previous-month", R"("kwh":310,"measuredDays":31,"days":28)").at("/kwh") == "280");
  CHECK(agreed("same-month-last-year", R"("kwh":300,"measuredDays":29,"days":28)", kChubu).at("/kwh") ==
        "290");                                                                                             // 289.7
  CHECK(agreed("previous-three-months", R"("kwh":1000,"measuredDays":92,"days":30)").at("/kwh") == "326");  // 326.1
  // 600,000 ÷ (30 × 2,000) × (10 × 2,000 + 20 × 3,000)
  CHECK(agreed("previous-month", R"("kwh":600000,"measuredParts":[{"days":30,"size":2000}],
      "parts":[{"days":10,"size":2000},{"days":20,"size":3000}])")
            .at("/kwh") == "800000");
  CHECK(agreed("previous-month", R"("kwh":1,"measuredDays":30,"parts":[{"days":30,"size":2}])").error() ==
        "invalid-request /measuredDays");
}

TEST_CASE("usage is agreed from equipment, a new or a second meter, or a known error") {
  // 3.7 × 2 × 100 + 0.55 × 30 = 756.5
  CHECK(agreed("equipment", R"("loads":[{"kw":3.7,"count":2,"hours":100},{"kw":0.55,"hours":30}])").at("/kwh") ==
        "757");
  CHECK(agreed("new-meter", R"("kwh":95,"measuredDays":10,"days":21)").at("/kwh") == "200");  // 199.5
  CHECK(agreed("new-meter", R"("kwh":95,"measuredDays":9,"days":21)").error() == "invalid-request /measuredDays");
  CHECK(agreed("reference-meter", R"("kwh":412.4)").at("/kwh") == "412");
  const Answer fast = agreed("meter-error", R"("kwh":10500,"maxDemandKw":210,"errorPercent":5)");
  CHECK(fast.at("/kwh") == "10000");
  CHECK(fast.at("/maxDemandKw") == "200");
  CHECK(fast.assumes("left-to-agreement"));
  CHECK(agreed("meter-error", R"("kwh":960,"errorPercent":-4)", kChubu).at("/kwh") == "1000");
  CHECK(agreed("reference-meter", R"("kwh":1,"days":30)").error() == "invalid-request /days");
  CHECK(agreed("reference-meter", R"("kwh":1)", kHokuriku).assumes("tariff-note"));
}

}  // namespace denkidai::test
