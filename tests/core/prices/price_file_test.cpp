#include "support.hpp"

namespace denkidai::test {
namespace {

std::string priceFile(const std::string& members, const std::string& checked = "2026-12-01") {
  return R"({"format":"denkidai-prices","formatVersion":1,"checked":")" + checked + "\"," + members + "}";
}

std::string fuelRecord(const std::string& from, const std::string& to, const std::string& crude = "70000") {
  return R"({"window":{"from":")" + from + R"(","to":")" + to + R"("},"crude":)" + crude +
         R"(,"lng":90000,"coal":20000,"basis":"published","source":"test"})";
}

std::string fuel(const std::string& records) { return R"("fuel":[)" + records + "]"; }

std::string months(const std::string& series, const std::string& to, const std::string& figures) {
  return "\"" + series + R"(":[{"billingMonths":{"from":"2026-05","to":")" + to + "\"}," + figures +
         R"(,"basis":"published","source":"test"}])";
}

std::string refusal(const std::string& members) { return ask("checkPrices", priceFile(members)).error(); }

}  // namespace

TEST_CASE("an engine without prices reaches nowhere") {
  Engine engine;
  const Answer status = ask("priceStatus", "{}", engine);
  CHECK(status.at("/fuel") == "(absent)");
  CHECK(status.at("/completeUntil") == "(absent)");
}

TEST_CASE("the bundled series have no gaps") {
  const Answer status = ask("priceStatus", "{}");
  CHECK(status.at("/fuel/from") == "2016-01");
  CHECK(status.at("/levy/from") == "2015-05");
  CHECK(status.at("/market/0/from") == "2025-04");
  for (const char* series : {"/fuel", "/levy", "/market/0"}) CHECK(status.node(series)["missing"].items(999).empty());
}

TEST_CASE("the status counts in billing months, and prices are complete only up to a gap") {
  const std::string records = fuelRecord("2026-01", "2026-03") + "," + fuelRecord("2026-04", "2026-06");
  const Answer status = ask("checkPrices", priceFile(fuel(records) + "," + months("levy", "2027-04", R"("unit":4.18)") +
                                                     R"(,"reliefKnownUntil":"2026-12")"));
  CHECK(status.at("/fuel/from") == "2026-06");
  CHECK(status.at("/fuel/to") == "2026-09");
  CHECK(status.at("/fuel/missing/0") == "2026-07");
  CHECK(status.at("/fuel/missing/1") == "2026-08");
  CHECK(status.at("/levy/to") == "2027-04");
  CHECK(status.at("/completeUntil") == "2026-06");
}

TEST_CASE("the version follows the figures, whatever files they come in") {
  const std::string march = fuelRecord("2026-01", "2026-03");
  const std::string april = fuelRecord("2026-02", "2026-04");
  const std::string both = ask("checkPrices", priceFile(fuel(march + "," + april))).at("/version");
  Engine engine;
  ask("addPrices", priceFile(fuel(april), "2026-12-05"), engine);
  const Answer wrong = ask("addPrices", priceFile(fuel(fuelRecord("2026-01", "2026-03", "70001"))), engine);
  CHECK(wrong.at("/version") != both);
  const Answer corrected = ask("addPrices", priceFile(fuel(march)), engine);
  CHECK(corrected.at("/version") == both);
  CHECK(corrected.at("/checked") == "2026-12-05");
}

TEST_CASE("a refused or merely checked file changes nothing") {
  Engine engine;
  const std::string empty = ask("priceStatus", "{}", engine).text();
  const std::string good = fuelRecord("2026-01", "2026-03");
  CHECK(ask("checkPrices", priceFile(fuel(good)), engine).error().empty());
  CHECK(ask("addPrices", priceFile(fuel(good + "," + fuelRecord("2026-02", "2026-04", "70"))), engine).error() ==
        "invalid-request /fuel/1/crude");
  CHECK(ask("priceStatus", "{}", engine).text() == empty);
}

TEST_CASE("a later file replaces a month's relief, and a regional programme adds to it") {
  Engine engine;
  loadBundled(engine);
  const auto relief = [&](const std::string& tariff) {
    return ask("adjustment", R"({"tariff":")" + tariff + R"(","plan":"metered-b","billingMonth":"2026-05"})", engine)
        .node("/relief")
        .number()
        .toString();
  };
  ask("addPrices", priceFile(months("relief", "2026-05", R"("lowVoltage":2,"highVoltage":1)")), engine);
  ask("addPrices", priceFile(months("relief", "2026-05", R"("lowVoltage":3,"highVoltage":1)")), engine);
  ask("addPrices", priceFile(months("relief", "2026-05", R"("area":"tokyo","lowVoltage":0.5,"highVoltage":0)")),
      engine);
  CHECK(relief("tepco") == "3.5");
  CHECK(relief("kyushu-electric") == "3");
}

TEST_CASE("a faulty price file is refused at its place") {
  const std::string march = fuelRecord("2026-01", "2026-03");
  CHECK(refusal(fuel(march + "," + march)) == "invalid-request /fuel/1/window");
  CHECK(refusal(fuel(fuelRecord("2026-01", "2026-04"))) == "invalid-request /fuel/0/window/to");
  CHECK(refusal(fuel(fuelRecord("2026-01", "2026-03", "700000"))) == "invalid-request /fuel/0/crude");
  CHECK(refusal(months("levy", "2026-04", R"("unit":4.18)")) == "invalid-request /levy/0/billingMonths/to");
  CHECK(refusal(months("levy", "2027-04", R"("unit":41.8)")) == "invalid-request /levy/0/unit");
  CHECK(refusal(months("levy", "2027-04", R"("unit":4.181)")) == "invalid-request /levy/0/unit");
  CHECK(refusal(months("relief", "2026-05", R"("lowVoltage":-3.5,"highVoltage":1)")) ==
        "invalid-request /relief/0/lowVoltage");
  CHECK(refusal(months("relief", "2026-05", R"("lowVoltage":3.5)")) == "invalid-request /relief/0/highVoltage");
  CHECK(refusal(R"("fuels":[])") == "invalid-request /fuels");
  CHECK(ask("addPrices", readFile("tariffs/tepco.json")).error() == "invalid-request /format");
  CHECK(ask("addPrices", R"({"format":"denkidai-prices","formatVersion":2})").error() ==
        "invalid-request /formatVersion");
}

}  // namespace denkidai::test
