// `tariffs`, `addTariff`, `checkTariff`, `reviewTariff` and `planRules`.
#include "api/catalog/needs.hpp"
#include "api/catalog/review.hpp"
#include "api/operation.hpp"
#include "rating/measure/period.hpp"
#include "tariff/contract_terms.hpp"
#include "tariff/flat_rules.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::kItem;

void writeNames(json::Writer& out, json::Key key, const std::vector<std::string>& names) {
  if (names.empty()) return;
  out.strings(key, names);
}

void writeSource(json::Writer& out, const Text& title, const std::string& url) {
  out.object("source", [&] {
    out.text("title", title);
    if (!url.empty()) out.string("url", url);
  });
}

void writeShape(json::Writer& out, const PlanVersion& version) {
  out.string("voltageClass", nameIn(kVoltageClassNames, version.supply.voltageClass));
  out.boolean("byMonthOfUse", version.billing.byMonthOfUse);
  if (!version.basic.coversKwh.isZero()) out.integer("coversKwh", version.basic.coversKwh.value.toInteger());
  writeOffer(out, version);
  if (version.adjustment.assumed) out.boolean("adjustmentAssumed", true);
  if (version.adjustment.published && !version.fuel) out.boolean("publishedOnly", true);
  if (!version.scope.requiredOption.empty()) out.string("requires", version.scope.requiredOption);
  if (version.offer.closed) out.boolean("closed", true);
  out.array("adjustments", [&] {
    if (version.fuel) out.string(kItem, "fuel");
    if (version.island) out.string(kItem, "island");
    if (version.market) out.string(kItem, "market");
  });
}

void writePlan(json::Writer& out, const Plan& plan) {
  out.string("id", plan.id).text("name", plan.name).boolean("priced", !plan.versions.empty());
  out.string("area", nameOf(plan.area));
  writeNames(out, "aliases", plan.aliases);
  if (!plan.sourceTitle.empty()) writeSource(out, plan.sourceTitle, plan.sourceUrl);
  out.string("use", nameIn(kUseNames, plan.scope.use)).string("purpose", nameIn(kPurposeNames, plan.scope.purpose));
  if (plan.scope.sizeFrom) out.decimal("sizeFrom", *plan.scope.sizeFrom);
  if (plan.scope.sizeBelow) out.decimal("sizeBelow", *plan.scope.sizeBelow);
  if (!plan.scope.condition.empty()) out.text("condition", plan.scope.condition);
  if (!plan.versions.empty()) {
    writeShape(out, plan.versions.back());
    out.date("pricesKnownUntil", plan.pricesKnownUntil());
  }
  out.objects("versions", plan.versions, [&](const PlanVersion& version) {
    out.date("from", version.span.from);
    if (version.span.to != kDistantFuture) out.date("to", version.span.to);
    out.string("basis", nameIn(kBasisNames, version.basis));
  });
  out.array("needs", [&] {
    if (!plan.versions.empty()) writeNeeds(out, plan.versions.back());
  });
  out.strings("terms", ruleNamesOf(*plan.terms));
}

bool servesArea(const Tariff& tariff, Area area) {
  return anyOf(tariff.plans, [&](const Plan& plan) { return plan.area == area; });
}

/// With an area, only its plans.
void writeTariff(json::Writer& out, const Tariff& tariff, std::optional<Area> only = {}) {
  out.string("id", tariff.id).text("name", tariff.name).text("company", tariff.company);
  out.string("area", nameOf(only.value_or(tariff.area))).array("areas", [&] {
    for (std::size_t i = 0; i < kAreaNames.size(); ++i) {
      if (servesArea(tariff, static_cast<Area>(i))) out.string(kItem, kAreaNames.at(i));
    }
  });
  writeNames(out, "aliases", tariff.aliases);
  writeNames(out, "buildsOn", tariff.buildsOn);
  if (!tariff.incumbent.empty()) out.string("incumbent", tariff.incumbent);
  writeSource(out, tariff.sourceTitle, tariff.sourceUrl);
  if (!tariff.credit.empty()) out.text("credit", tariff.credit);
  out.date("checked", tariff.checked).boolean("example", tariff.example).string("version", tariff.fingerprint);
  out.array("plans", [&] {
    for (const Plan& plan : tariff.plans) {
      if (only.value_or(plan.area) == plan.area) out.object(kItem, [&] { writePlan(out, plan); });
    }
  });
}

void listTariffs(const Call& call) {
  call.request.allowKeys({"area", "tariff"});
  const Tariff* only = call.request["tariff"] ? &call.catalog.tariff(call.request["tariff"]) : nullptr;
  std::optional<Area> area;
  if (call.request["area"]) area = call.request["area"].choice<Area>(kAreaNames);
  call.out.array("tariffs", [&] {
    for (const auto& entry : call.catalog.entries()) {
      const Tariff& tariff = *entry.second.tariff;
      if ((only != nullptr && only != &tariff) || (area && !servesArea(tariff, *area))) continue;
      call.out.object(kItem, [&] { writeTariff(call.out, tariff, area); });
    }
  });
}

void addTariff(const Call& call) { writeTariff(call.out, call.catalog.add(call.document)); }

void checkTariff(const Call& call) {
  const std::shared_ptr<const Tariff> tariff = call.catalog.check(call.document);
  writeTariff(call.out, *tariff);
  writeReview(call.out, tariff->plans, call.prices);
}

void reviewTariff(const Call& call) {
  call.request.allowKeys({"tariff", "plan"});
  std::span<const Plan> plans = call.catalog.tariff(call.request["tariff"]).plans;
  if (call.request["plan"]) plans = {&call.catalog.plan(call.request), 1};
  writeReview(call.out, plans, call.prices);
}

void planRules(const Call& call) {
  call.request.allowKeys({"tariff", "plan", "date"});
  const Plan& plan = call.catalog.plan(call.request);
  const Date date = call.request["date"].date();
  const PlanVersion& version = versionInForce(plan, date, "/date");
  Lookups lookups{[&](std::string_view id) { return call.catalog.file(id); }};
  Inheritance rules(call.catalog.file(plan.tariff->id)["plans"][plan.id], date, lookups);
  call.out.date("from", version.span.from).object("rules", [&] { writeFlatRules(call.out, rules); });
}

}  // namespace

std::span<const Operation> catalogLoadingOperations() {
  static constexpr std::array<Operation, 2> kOperations{
      {{"tariffs", listTariffs}, {"addTariff", addTariff, ErrorCode::InvalidTariff}}};
  return kOperations;
}

std::span<const Operation> catalogOperations() {
  static constexpr std::array<Operation, 3> kOperations{{{"checkTariff", checkTariff, ErrorCode::InvalidTariff},
                                                         {"reviewTariff", reviewTariff},
                                                         {"planRules", planRules}}};
  return kOperations;
}

}  // namespace denkidai
