#include "json/writer.hpp"
#include "support.hpp"

namespace denkidai::test {
namespace {

constexpr const char* kHeadings =
    "受渡日,時刻コード,約定総量(kWh),システムプライス(円/kWh),エリアプライス東京(円/kWh),エリアプライス北陸(円/kWh),"
    "売りブロック入札総量(kWh)\r\n";

/// Tokyo costs 20 yen throughout. Hokuriku's price in yen is the time code.
std::string rows(const char* from, const char* to, int lastCode = kSlotsPerDay) {
  const Span days{Date::parse(from).value_or(Date{}), Date::parse(to).value_or(Date{})};
  std::string text;
  for (Date date = days.from; date <= days.to; ++date) {
    const Civil day = date.civil();
    for (int code = 1; code <= lastCode; ++code) {
      text += std::to_string(day.year) + "/" + std::to_string(day.month) + "/" + std::to_string(day.day) + "," +
              std::to_string(code) + ",\"1,200\",99.99,20.00," + std::to_string(code) + ".00,0\r\n";
    }
  }
  return text;
}

Answer load(Engine& engine, const std::string& csv) {
  json::Writer out(Language::English);
  out.object(json::kItem, [&] { out.string("csv", csv); });
  return ask("addSpotPrices", out.take(), engine);
}

Answer average(Engine& engine, const std::string& area, const std::string& to, const std::string& hours = "") {
  return ask("spotAverage",
             R"({"area":")" + area + R"(","window":{"from":"2026-04-01","to":")" + to + "\"}" + hours + "}", engine);
}

}  // namespace

TEST_CASE("06:00 to 18:00 is time codes 13 to 36 of the area's own column") {
  Engine engine;
  CHECK(load(engine, kHeadings + rows("2026-04-01", "2026-04-02")).at("/spot/1/area") == "hokuriku");
  CHECK(average(engine, "tokyo", "2026-04-02").at("/price") == "20.00");
  CHECK(average(engine, "hokuriku", "2026-04-02", R"(,"hours":{"from":"06:00","to":"18:00"})").at("/price") == "24.50");
  CHECK(average(engine, "hokuriku", "2026-04-02", R"(,"hours":{"from":"06:00","to":"07:00"})").at("/price") == "13.50");
  CHECK(average(engine, "kansai", "2026-04-02").error() == "missing-price /window");
  CHECK(average(engine, "tokyo", "2026-04-02", R"(,"hours":{"from":"06:00","to":"06:00"})").error() ==
        "invalid-request /hours/to");
}

TEST_CASE("a day without all its half-hours is left out, and a window over it is refused") {
  Engine engine;
  const Answer loaded = load(engine, kHeadings + rows("2026-04-01", "2026-04-01") +
                                         rows("2026-04-02", "2026-04-02", 47) + rows("2026-04-03", "2026-04-03"));
  CHECK(loaded.at("/incompleteDays/0") == "2026-04-02");
  CHECK(loaded.at("/spot/0/missingDays") == "1");
  const Answer refused = average(engine, "tokyo", "2026-04-03");
  CHECK(refused.error() == "missing-price /window");
  CHECK(refused.text().find("2026-04-02") != std::string::npos);
}

TEST_CASE("two files together fill a tariff's window, and its adjustment then uses them") {
  Engine engine;
  loadBundled(engine);
  CHECK(load(engine, kHeadings + rows("2036-02-24", "2036-03-22")).at("/averages/0") == "(absent)");
  const Answer loaded = load(engine, kHeadings + rows("2036-03-23", "2036-03-23"));
  CHECK(loaded.at("/averages/0/billingMonth") == "2036-04");
  CHECK(loaded.at("/averages/0/price") == "24.50");
  const std::string request = R"({"tariff":"hokuriku-islands","plan":"commercial","billingMonth":"2036-04")";
  CHECK(ask("adjustment", request + "}", engine).at("/marketAverage") == "24.50");
}

TEST_CASE("a faulty spot file is refused at its line, and changes nothing") {
  Engine engine;
  const std::string day = kHeadings + rows("2026-04-01", "2026-04-01");
  for (const char* row : {"2026/4/2,1,0,9,20.00,1", "2026/4/2,1,1,200,9,20.00,1.00,0", "2026/4/31,1,0,9,20.00,1.00,0",
                          "4/2/2026,1,0,9,20.00,1.00,0", "2026/4/2,49,0,9,20.00,1.00,0", "2026/4/2,1,0,9,abc,1.00,0",
                          "2026/4/2,1,0,9,2000,1.00,0", "2026/4/2,1,0,9,1.005,1.00,0", "2026/4/1,1,0,9,21.00,1.00,0"}) {
    CAPTURE(row);
    CHECK(load(engine, day + row).error() == "invalid-request line 50");
  }
  CHECK(load(engine, "日付,使用量\n2026/4/1,3\n").error() == "invalid-request /csv");
  CHECK(load(engine, kHeadings + rows("2026-04-01", "2026-04-01", 47)).error() == "invalid-request /csv");
  CHECK(ask("priceStatus", "{}", engine).at("/spot/0") == "(absent)");
  CHECK(load(engine, "スポット市場\n\n" + day + ",,,\n" + day).at("/spot/0/to") == "2026-04-01");
}

}  // namespace denkidai::test
