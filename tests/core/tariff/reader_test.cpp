#include "rating/requests.hpp"

namespace denkidai::test {
namespace {

const std::string kBasic = R"("basic": {"per": "contract", "price": 1000}, )";
const std::string kFlat = kBasic + R"("energy": {"price": 20})";

/// Where a file is refused; every refusal here must be `invalid-tariff`.
std::string faultIn(const std::string& file) {
  const std::string error = ask("checkTariff", file).error();
  return error.starts_with("invalid-tariff ") ? error.substr(error.find(' ') + 1) : "not refused so: " + error;
}

std::string bands(const std::string& day, const std::string& night) {
  return planFile(kBasic + R"("energy": {"bands": {"day": 30, "night": 20}}, "timeBands": {"list": [
    {"id": "day", "name": "D", "times": )" +
                  day + R"(}, {"id": "night", "name": "N", "times": )" + night + "}]}");
}

TEST_CASE("a price may be typed as on a price list, and a doubtful one is refused") {
  const auto file = [](const std::string& price) {
    return planFile(R"("basic": {"per": "contract", "price": ")" + price +
                    R"("}, "energy": {"blocks": [{"upTo": "１２０ｋＷｈ", "price": 0}, {"price": 1}]})");
  };
  for (const char* const price : {"1,234,567.5", "１，２３４，５６７．５０円", "1234567.5円"}) {
    Engine engine;
    REQUIRE(ask("addTariff", file(price), engine).error().empty());
    const Answer bill =
        billOf("t/p", "2026-06-01 2026-06-30", R"("usage": {"kwh": 130}, "prices": {"levy": 0, "relief": 0})", engine);
    CHECK(bill.at("/total") == "1234577");  // and 10 kWh at 1 yen
  }
  for (const char* const price : {"1,5", "29,80", "0,183", "1,2345", ",123", "1.234,567", "15銭7厘", "2万円", "円"})
    CHECK(faultIn(file(price)) == "/plans/p/basic/price");
}

TEST_CASE("a file's frame is checked") {
  CHECK(ask("checkTariff", planFile(kFlat)).at("/plans/0/versions/0/basis") == "user-supplied");
  CHECK(faultIn(R"({"format": "denkidai-tariff", "formatVersion": 2})") == "/formatVersion");
  CHECK(faultIn(R"({"format": "denkidai-prices", "formatVersion": 1})") == "/format");
  CHECK(faultIn(tariffFile("a b", R"("plans": {})")) == "/id");
  CHECK(faultIn(tariffFile("t", R"("plans": {})")) == "/plans");
  CHECK(faultIn(tariffFile("t", R"("plans": {"p": {"name": "P", )" + kFlat + "}}")) == "/plans/p/versions");
  CHECK(
      faultIn(tariffFile("t", R"("versions": [{"from": "2020-01-01", "to": "2021-01-01"}, {"from": "2021-01-01"}])")) ==
      "/versions/1/from");
  std::string scripted = planFile(kFlat);
  scripted.insert(scripted.find(R"("title")"), R"x("url": "javascript:alert(1)", )x");
  CHECK(faultIn(scripted) == "/source/url");
}

TEST_CASE("unknown keys and missing prices are named") {
  CHECK(faultIn(planFile(kFlat + R"(, "minimun": {})")) == "/plans/p/minimun");
  CHECK(faultIn(planFile(kBasic + R"("energy": {"prise": 20})")) == "/plans/p/energy/prise");
  CHECK(faultIn(planFile(R"("energy": {"price": 20})")) == "/plans/p/basic");
  CHECK(faultIn(planFile(kBasic + R"("levy": {})")) == "/plans/p/energy");
  CHECK(faultIn(planFile(kBasic + R"("energy": {"price": -1})")) == "/plans/p/energy/price");
  CHECK(faultIn(planFile(kBasic + R"("energy": {"price": 1, "blocks": []})")) == "/plans/p/energy/blocks");
  CHECK(faultIn(planFile(kBasic +
                         R"("supply": {"voltages": [100, 200]}, "energy": {"price": [{"voltage": 100, "yen": 1}]})")) ==
        "/plans/p/energy/price");
}

TEST_CASE("a rule that no plan uses is checked all the same") {
  CHECK(faultIn(planFile(kFlat + R"(, "timeBands": {"lst": []})")) == "/plans/p/timeBands/lst");
}

TEST_CASE("blocks rise, and the last is open") {
  const auto blocks = [](const std::string& list) {
    return planFile(kBasic + R"("energy": {"blocks": )" + list + "}");
  };
  CHECK(faultIn(blocks(R"([{"upTo": 300, "price": 1}, {"upTo": 300, "price": 2}, {"price": 3}])")) ==
        "/plans/p/energy/blocks/1/upTo");
  CHECK(faultIn(blocks(R"([{"upTo": 120, "price": 1}])")) == "/plans/p/energy/blocks/0/upTo");
  CHECK(faultIn(blocks(R"([{"price": 1}, {"price": 2}])")) == "/plans/p/energy/blocks/0/upTo");
}

TEST_CASE("each half-hour and each day belongs to exactly one band and season") {
  const std::string day = R"([{"from": "08:00", "to": "22:00"}])";
  CHECK(ask("checkTariff", bands(day, R"([{"from": "22:00", "to": "08:00"}])")).error().empty());
  CHECK(faultIn(bands(day, R"([{"from": "21:30", "to": "08:00"}])")) == "/plans/p/timeBands/list/1/times/0");
  CHECK(faultIn(bands(day, R"([{"from": "22:30", "to": "08:00"}])")) == "/plans/p/timeBands/list");
  CHECK(faultIn(bands(R"([{"from": "08:15", "to": "22:00"}])", R"("rest")")) ==
        "/plans/p/timeBands/list/0/times/0/from");
  CHECK(faultIn(bands(R"([{"days": "working"}])", R"("rest")")) == "/plans/p/timeBands/daysOff");
  const auto seasons = [](const std::string& second) {
    return planFile(
        kFlat +
        R"(, "seasons": {"list": [{"id": "a", "name": "A", "from": "03-01", "to": "09-30"}, {"id": "b", "name": "B", )" +
        second + "}]}");
  };
  CHECK(ask("checkTariff", seasons(R"("from": "10-01", "to": "02-29")")).error().empty());
  CHECK(faultIn(seasons(R"("from": "10-01", "to": "02-28")")) == "/plans/p/seasons/list");
  CHECK(faultIn(seasons(R"("from": "09-30", "to": "02-29")")) == "/plans/p/seasons/list/1");
}

TEST_CASE("references must lead somewhere, and not in a circle") {
  CHECK(faultIn(planFile(kFlat + R"(, "extends": "p")")) == "/plans/p/extends");
  CHECK(faultIn(planFile(kFlat + R"(, "extends": "q")")) == "/plans/p/extends");
  CHECK(faultIn(planFile(kFlat + R"(, "extends": "nobody/p")")) == "/plans/p/extends");
  CHECK(faultIn(planFile(kBasic + R"("energy": {"sameAs": "p"})")) == "/plans/p/energy/sameAs");
  CHECK(faultIn(planFile(kFlat + R"(, "marketAdjustment": {"sameAs": "nirai-denki/metered-lighting"})")) ==
        "/plans/p/marketAdjustment/sameAs");
  CHECK(faultIn(tariffFile("t", R"("extends": "t", "plans": {"p": {"name": "P"}})")) == "/extends");
  CHECK(faultIn(
            tariffFile("t", R"("plans": {"p": {"name": "P", "extends": "q"}, "q": {"name": "Q", "extends": "p"}})")) ==
        "/plans/p/extends");
}

TEST_CASE("a tariff follows the one it builds on, and a refused file changes nothing") {
  Engine engine;
  const auto total = [&] {
    return plainBill("child/c", "2026-06-01 2026-06-30", R"("usage": {"kwh": 10})", engine).at("/total");
  };
  ask("addTariff", planFile(kFlat), engine);
  const std::string before =
      ask("addTariff",
          tariffFile("child", R"("plans": {"c": {"name": "C", "extends": "t/p", "basic": {"price": 500}}})"), engine)
          .at("/version");
  CHECK(total() == "700");  // 500 + 10 × 20

  ask("addTariff", planFile(kBasic + R"("energy": {"price": 30})"), engine);
  CHECK(total() == "800");  // 500 + 10 × 30
  CHECK(ask("tariffs", R"({"tariff": "child"})", engine).at("/tariffs/0/version") != before);

  const std::string withoutP =
      tariffFile("t", R"("plans": {"q": {"name": "Q", "versions": [{"from": "2020-01-01"}], )" + kFlat + "}}");
  CHECK(ask("addTariff", withoutP, engine).error() == "invalid-tariff /id");
  CHECK(ask("addTariff", planFile(R"("extends": "child/c")"), engine).error() == "invalid-tariff /plans/p/extends");
  CHECK(total() == "800");
}

TEST_CASE("the listing tells a form what each plan needs") {
  const auto needs = [](const std::string& tariff, int plan, const std::string& level) {
    const Answer answer = ask("tariffs", R"({"tariff": ")" + tariff + R"("})");
    std::string fields;
    for (const json::Node& need : answer.node("/tariffs/0/plans/" + std::to_string(plan) + "/needs").items(SIZE_MAX)) {
      if (need["level"].string() == level) fields += need["field"].string() + " ";
    }
    return fields;
  };
  CHECK(needs("nirai-denki", 0, "required") == "usage.kwh ");
  CHECK(needs("chubu-basic-2017", 0, "required") == "contract.amperes usage.kwh ");
  CHECK(needs("okinawa-last-resort", 0, "required") == "contract.kw contract.voltage usage.kwh ");
  CHECK(needs("hokuriku-islands", 1, "required") == "usage.bands ");
  CHECK(needs("hokuriku-islands", 1, "usual") == "contract.kw usage.maxDemandKw usage.pastDemandKw usage.powerFactor ");
}

TEST_CASE("a file whose references multiply is refused, not worked through") {
  std::string versions;
  std::string plans;
  for (int i = 0; i < 200; ++i) versions += say("", R"({0}{"from": "{1}-01-01"})", {i > 0 ? "," : "", 1980 + i}).en;
  for (int i = 0; i < 200; ++i) plans += say("", R"({0}"p{1}": {"name": "P"})", {i > 0 ? "," : "", i}).en;
  const std::string members =
      R"("versions": [)" + versions + R"(], "rules": {)" + kFlat + R"(}, "plans": {)" + plans + "}";
  CHECK(ask("checkTariff", tariffFile("t", members)).error() == "limit-exceeded /plans");
}

TEST_CASE("5,000 plans load and bill") {
  std::string plans;
  for (int i = 0; i < 5'000; ++i)
    plans += say("", R"({0}"p{1}": {"name": "P", "energy": {"price": {1} } })", {i > 0 ? "," : "", i}).en;
  Engine engine;
  ask("addTariff",
      tariffFile(
          "t",
          R"("versions": [{"from": "2020-01-01"}], "rules": {"basic": {"per": "contract", "price": 1}}, "plans": {)" +
              plans + "}"),
      engine);
  CHECK(plainBill("t/p4999", "2026-06-01 2026-06-30", R"("usage": {"kwh": 2})", engine).at("/total") == "9999");
}

}  // namespace
}  // namespace denkidai::test
