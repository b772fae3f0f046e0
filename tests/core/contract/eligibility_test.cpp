#include "contract/ask.hpp"

namespace denkidai::test {
namespace {

/// The code of the reason, or `(absent)` for a plan that is open.
std::string reason(std::string_view tariff, std::string_view plan, std::string_view customer) {
  return askWith("eligibility", {tariff, R"("plan":")" + std::string(plan) + "\"", customer})
      .at("/plans/0/reason/code");
}

const char* const kOpen = "(absent)";

}  // namespace

TEST_CASE("a plan is open when nothing is known against it") {
  const Answer answer = askWith("eligibility", {kHokuriku});
  CHECK(answer.node("/plans").items(SIZE_MAX).size() == 10);
  CHECK(answer.text().find(R"("eligible":false)") == std::string::npos);
  CHECK(answer.at("/plans/0/condition").find("Hegura") != std::string::npos);
}

TEST_CASE("voltage, use and purpose exclude a plan") {
  CHECK(reason(kOkinawa, "a", R"("voltageClass":"high")") == "voltage");
  CHECK(reason(kOkinawa, "a", R"("contract":{"voltage":30000})") == "voltage");
  CHECK(reason(kOkinawa, "a", R"("contract":{"voltage":13800})") == kOpen);
  CHECK(reason(kChubu, "low-voltage-power", R"("contract":{"voltage":6000})") == "voltage");
  CHECK(reason(kOkinawa, "b", R"("use":"lighting")") == "use");
  CHECK(reason(kHokuriku, "standby-a", R"("purpose":"general")") == "purpose");
}

TEST_CASE("a size is tested at the bounds of the scope") {
  CHECK(reason(kHokuriku, "high-voltage-a", R"("contract":{"kw":499})") == kOpen);
  CHECK(reason(kHokuriku, "high-voltage-a", R"("contract":{"kw":500})") == "size");
  CHECK(reason(kHokuriku, "high-voltage-b", R"("contract":{"kw":500})") == kOpen);
  CHECK(reason(kHokuriku, "high-voltage-b", R"("contract":{"kw":499})") == "size");
  CHECK(reason(kChubu, "metered-lighting", R"("contract":{"amperes":35})") == "size");
  CHECK(reason(kChubu, "metered-lighting", R"("contract":{"kva":50})") == "size");
  CHECK(reason(kChubu, "low-voltage-power", R"("contract":{"kw":50})") == "size");
  const Answer large = askWith("eligibility", {kHokuriku, R"("plan":"commercial","contract":{"kw":2000})"});
  CHECK(large.at("/plans/0/reason/message") == "The plan is for contracts under 2,000 kW.");
  CHECK(large.at("/plans/0/reason/clause") == "§15(1)");
}

TEST_CASE("contracts at one site count together") {
  // 60 A is 6 kW (Chubu §16(1)ロ).
  CHECK(reason(kChubu, "metered-lighting", R"("contract":{"amperes":60},"otherContractKw":43)") == kOpen);
  CHECK(reason(kChubu, "metered-lighting", R"("contract":{"amperes":60},"otherContractKw":44)") == "combined-size");
  CHECK(reason(kHokuriku, "tou-b", R"("contract":{"kw":1500,"standby":{"kw":500}})") == "combined-size");
}

TEST_CASE("total input, length of use and a recent change exclude a plan") {
  CHECK(reason(kChubu, "flat-lighting", R"("totalVa":400)") == kOpen);
  CHECK(reason(kChubu, "flat-lighting", R"("totalVa":401)") == "total-input");
  CHECK(reason(kChubu, "metered-lighting", R"("totalVa":400)") == "total-input");
  CHECK(reason(kChubu, "temporary-power", R"("months":11)") == kOpen);
  CHECK(reason(kChubu, "temporary-power", R"("months":12)") == "duration");
  CHECK(reason(kHokuriku, "temporary-power", R"("seasonal":true)") == "duration");
  const std::string left = R"("left":{"tariff":"hokuriku-islands","plan":"tou-a","monthsAgo":)";
  CHECK(reason(kHokuriku, "tou-a", left + "11}") == "left-recently");
  CHECK(reason(kHokuriku, "tou-a", left + "12}") == kOpen);
  CHECK(reason(kHokuriku, "high-voltage-a", left + "11}") == kOpen);
}

TEST_CASE("an area lists the plans of all its tariffs") {
  const std::string text = askWith("eligibility", {R"("area":"okinawa")"}).text();
  CHECK(text.find("nirai-denki") != std::string::npos);
  CHECK(text.find("b-alpha") != std::string::npos);
  CHECK(text.find("hokuriku") == std::string::npos);
}

}  // namespace denkidai::test
