// Rules that show only at an edge: a fraction that rounding takes away, or a class that a price passes over.
#include "rating/requests.hpp"

namespace denkidai::test {
namespace {

constexpr std::string_view kHome = "tepco/metered-b";
constexpr std::string_view kJune = "2026-06-10 2026-07-09";

TEST_CASE("no use means 0 kWh after rounding") {
  const auto basic = [](const std::string& kwh) {
    return plainBill(kHome, kJune, R"("contract": {"amperes": 40}, "usage": {"kwh": )" + kwh + "}").line("basic");
  };
  CHECK(basic("0.49") == "623.5");  // 4 × 311.75 ÷ 2
  CHECK(basic("0.5") == "1247");
}

TEST_CASE("15 A costs 1.5 times 10 A, rounded to the sen") {
  // 1.5 × 311.75 = 467.625
  CHECK(plainBill(kHome, kJune, R"("contract": {"amperes": 15}, "usage": {"kwh": 100})").line("basic") == "467.63");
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

}  // namespace
}  // namespace denkidai::test
