// Input: a tariff file. One that is accepted is also billed, since a fault may only show then.
#include "checks.hpp"

namespace denkidai::test {
namespace {

void billEachPlan(const Answer& tariff, Engine& engine) {
  static const std::string kHalfHours = [] {
    std::string values = "1";
    for (int slot = 1; slot < 4 * kSlotsPerDay; ++slot) values += slot % 7 == 0 ? ",0" : ",2.5";
    return R"("intervals": {"start": "2026-06-29T00:00", "minutes": 30, "kwh": [)" + values + "]}";
  }();
  for (const json::Node& plan : tariff.node("/plans").items(SIZE_MAX)) {
    for (const std::string& usage :
         {std::string(R"("kwh": 0)"), std::string(R"("kwh": 345, "maxDemandKw": 700)"), kHalfHours}) {
      checkedAnswer("bill",
                    say("", R"({"tariff": "{0}", "plan": "{1}", "period": {"from": "2026-06-29", "to": "2026-07-02"},
          "contract": {"amperes": 15, "kva": 8, "kw": 600}, "usage": { {2} }, "events": {"disasterDays": 1},
          "prices": {"fuel": {"crude": 90000, "lng": 90000, "coal": 30000}, "marketAverage": 40, "relief": 1, "levy": 4} })",
                        {tariff.at("/id"), plan["id"].string(), usage})
                        .en,
                    engine);
    }
  }
}

}  // namespace
}  // namespace denkidai::test

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  namespace test = denkidai::test;
  const std::string file(data, data + size);
  // Among the bundled tariffs, references to them can be followed; alone, the file can be added without harm.
  if (!test::checkedAnswer("checkTariff", file, test::bundled()).error().empty()) return 0;
  denkidai::Engine engine;
  const test::Answer tariff = test::checkedAnswer("addTariff", file, engine);
  if (tariff.error().empty()) test::billEachPlan(tariff, engine);
  return 0;
}
