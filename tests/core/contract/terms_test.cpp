#include <algorithm>

#include "contract/ask.hpp"
#include "tariff/contract_terms.hpp"

namespace denkidai::test {
namespace {

std::string tariffWith(std::string_view rules) {
  return R"({"format":"denkidai-tariff","formatVersion":1,"id":"own","name":"Own","company":"Test","area":"tokyo",
      "source":{"title":"Made up"},"checked":"2026-01-01","plans":{"p":{"name":"P","versions":[{"from":"2026-01-01",
      "basis":"user-supplied","basic":{"per":"contract","price":1},"energy":{"price":1}}]}},"rules":{)" +
         std::string(rules) + "}}";
}

std::string fault(std::string_view rules) { return ask("checkTariff", tariffWith(rules)).error(); }

}  // namespace

TEST_CASE("every rule that is read can be written, and is in the schema") {
  std::vector<std::string_view> read;
  readContractTerms([&](std::string_view name) {
    read.push_back(name);
    return Rule({}, {});
  });
  CHECK(std::equal(read.begin(), read.end(), contractRuleNames().begin(), contractRuleNames().end()));
  const json::Document schema(readFile("tariffs/schema/contract-terms.schema.json"), ErrorCode::InvalidJson);
  const json::Node properties = json::Node(schema.root())["properties"];
  CHECK(properties.members(SIZE_MAX).size() == read.size());
  for (const std::string_view name : read) CHECK(static_cast<bool>(properties[name]));
}

TEST_CASE("a retailer's own rules drive the operations") {
  Engine engine;
  CHECK(ask("addTariff", tariffWith(R"("dueDate":{"days":20,"daysOff":["monday"]},
      "lateInterest":{"yearlyRate":"0.365"},"cancellationFee":{"price":3300,"withinMonths":24})"),
            engine)
            .error()
            .empty());
  // Monday 22 June → Tuesday; 1,000 × 36.5% × 7/365
  const Answer paid =
      ask("payment", R"({"tariff":"own","obligationDate":"2026-06-02","paidOn":"2026-06-30","charge":1100,"levy":0})",
          engine);
  CHECK(paid.at("/dueDate") == "2026-06-23");
  CHECK(paid.at("/lateInterest") == "7");
  CHECK(
      ask("earlyTermination", R"({"tariff":"own","plan":"p","startDate":"2026-01-01","endDate":"2027-12-31"})", engine)
          .at("/total") == "3300");
}

TEST_CASE("a calendar without a working day is an error, not a hang") {
  Engine engine;
  CHECK(
      ask("addTariff",
          tariffWith(
              R"("dueDate":{"days":1,"daysOff":["monday","tuesday","wednesday","thursday","friday","saturday","sunday"]})"),
          engine)
          .error()
          .empty());
  CHECK(ask("payment", R"({"tariff":"own","obligationDate":"2026-06-02"})", engine).error() ==
        "invalid-tariff /tariff");
}

TEST_CASE("a faulty rule is refused at its place") {
  CHECK(fault(R"("dueDate":{"dayz":30})") == "invalid-tariff /rules/dueDate/dayz");
  CHECK(fault(R"("lateInterest":{"yearlyRate":10})") == "invalid-tariff /rules/lateInterest/yearlyRate");
  CHECK(fault(R"("loadSizing":{"tiers":[{"next":6,"share":1}]})") == "invalid-tariff /rules/loadSizing/tiers/0/next");
  CHECK(fault(R"("loadSizing":{"ranks":[{"share":1},{"share":1}]})") ==
        "invalid-tariff /rules/loadSizing/ranks/0/next");
  CHECK(fault(R"("capacitors":{"kinds":{"x":{"name":"X","by":["kva"],"rows":[{"is":{"va":1},"value":1}]}}})") ==
        "invalid-tariff /rules/capacitors/kinds/x/rows/0/is/va");
  CHECK(fault(R"("capacitors":{"kinds":{"x":{"name":"X","like":"x"}}})") ==
        "invalid-tariff /rules/capacitors/kinds/x/like");
  CHECK(fault(R"("works":{"items":{},"kinds":{"x":{"name":"X","items":["cost"]}}})") ==
        "invalid-tariff /rules/works/kinds/x/items/0");
}

TEST_CASE("contractTerms tells a form which rules and kinds a plan has") {
  const Answer terms = askWith("contractTerms", {kChubu, R"("plan":"low-voltage-power")"});
  CHECK(terms.at("/rules/lateInterest/2") == "stopsAtContractEnd");
  CHECK(terms.at("/rules/earlyDueDate") == "(absent)");
  CHECK(terms.at("/loadKinds/0/measures/1") == "outputHp");
  CHECK(terms.at("/workKinds/0/items/0/id") == "cost");
}

}  // namespace denkidai::test
