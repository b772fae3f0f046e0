#include "rating/requests.hpp"

namespace denkidai::test {

Answer billOf(std::string_view plan, std::string_view period, std::string_view members, Engine& engine) {
  const std::size_t slash = plan.find('/');
  return ask("bill",
             say("", R"({"tariff": "{0}", "plan": "{1}", "period": {"from": "{2}", "to": "{3}"{4} }, {5} })",
                 {plan.substr(0, slash), plan.substr(slash + 1), period.substr(0, 10), period.substr(11, 10),
                  period.substr(21), members})
                 .en,
             engine);
}

Answer plainBill(std::string_view plan, std::string_view period, std::string_view members, Engine& engine) {
  return billOf(plan, period, std::string(members) + ", " + std::string(kPlainPrices), engine);
}

std::string tariffFile(std::string_view id, std::string_view members) {
  return say("", R"({"format": "denkidai-tariff", "formatVersion": 1, "id": "{0}", "name": "Test", "area": "tokyo",
                     "source": {"title": "Made up"}, "checked": "2026-12-21", {1} })",
             {id, members})
      .en;
}

std::string planFile(std::string_view rules) {
  return tariffFile(
      "t", R"("plans": {"p": {"name": "P", "versions": [{"from": "2020-01-01"}], )" + std::string(rules) + "}}");
}

std::string intervals(std::string_view start, int minutes, int count, std::string_view value,
                      const std::vector<std::pair<int, std::string>>& exceptions, std::string_view fill) {
  std::vector<std::string> values(static_cast<std::size_t>(count), std::string(value));
  for (const auto& [slot, other] : exceptions) values.at(static_cast<std::size_t>(slot)) = other;
  std::string list;
  for (const std::string& one : values) list += (list.empty() ? "" : ",") + one;
  return say("", R"("intervals": {"start": "{0}", "minutes": {1}, "kwh": [{2}], "fill": {3} })",
             {start, minutes, list, fill.empty() ? "null" : "\"" + std::string(fill) + "\""})
      .en;
}

}  // namespace denkidai::test
