// `tariffs`, `addTariff` and `checkTariff`.
#include "api/needs_json.hpp"
#include "api/operation.hpp"
#include "tariff/contract_terms.hpp"

namespace denkidai {
namespace {

using json::kItem;

template <class Names, class Enum>
std::string_view nameIn(const Names& names, Enum value) {
  return names.at(static_cast<std::size_t>(value));
}

void writeShape(json::Writer& out, const PlanVersion& version) {
  out.string("voltageClass", nameIn(kVoltageClassNames, version.supply.voltageClass));
  out.boolean("byMonthOfUse", version.billing.byMonthOfUse);
  if (!version.basic.coversKwh.isZero()) out.integer("coversKwh", version.basic.coversKwh.value.toInteger());
  out.array("adjustments", [&] {
    if (version.fuel) out.string(kItem, "fuel");
    if (version.island) out.string(kItem, "island");
    if (version.market) out.string(kItem, "market");
  });
}

void writePlan(json::Writer& out, const Plan& plan) {
  out.string("id", plan.id).text("name", plan.name).boolean("priced", !plan.versions.empty());
  out.string("use", nameIn(kUseNames, plan.scope.use)).string("purpose", nameIn(kPurposeNames, plan.scope.purpose));
  if (plan.scope.sizeFrom) out.decimal("sizeFrom", *plan.scope.sizeFrom);
  if (plan.scope.sizeBelow) out.decimal("sizeBelow", *plan.scope.sizeBelow);
  if (!plan.scope.condition.empty()) out.text("condition", plan.scope.condition);
  if (!plan.versions.empty()) {
    writeShape(out, plan.versions.back());
    out.date("pricesKnownUntil", plan.pricesKnownUntil());
  }
  out.array("versions", [&] {
    for (const PlanVersion& version : plan.versions) {
      out.object(kItem, [&] {
        out.date("from", version.span.from);
        if (version.span.to != kDistantFuture) out.date("to", version.span.to);
        out.string("basis", nameIn(kBasisNames, version.basis));
      });
    }
  });
  out.array("needs", [&] {
    if (!plan.versions.empty()) writeNeeds(out, plan.versions.back());
  });
  out.array("terms", [&] {
    for (const std::string_view name : ruleNamesOf(*plan.terms)) out.string(kItem, name);
  });
}

void writeTariff(json::Writer& out, const Tariff& tariff) {
  out.string("id", tariff.id)
      .text("name", tariff.name)
      .text("company", tariff.company)
      .string("area", nameOf(tariff.area));
  out.object("source", [&] {
    out.text("title", tariff.sourceTitle);
    if (!tariff.sourceUrl.empty()) out.string("url", tariff.sourceUrl);
  });
  out.date("checked", tariff.checked).boolean("example", tariff.example).string("version", tariff.fingerprint);
  out.array("plans", [&] {
    for (const Plan& plan : tariff.plans) out.object(kItem, [&] { writePlan(out, plan); });
  });
}

void listTariffs(const Call& call) {
  call.request.allowKeys({"area", "tariff"});
  const Tariff* only = call.request["tariff"] ? &call.catalog.tariff(call.request["tariff"]) : nullptr;
  const json::Node area = call.request["area"];
  call.out.array("tariffs", [&] {
    for (const auto& entry : call.catalog.entries()) {
      const Tariff& tariff = *entry.second.tariff;
      if ((only != nullptr && only != &tariff) || (area && area.choice<Area>(kAreaNames) != tariff.area)) continue;
      call.out.object(kItem, [&] { writeTariff(call.out, tariff); });
    }
  });
}

void addTariff(const Call& call) { writeTariff(call.out, call.catalog.add(call.document)); }
void checkTariff(const Call& call) { writeTariff(call.out, *call.catalog.check(call.document)); }

}  // namespace

std::span<const Operation> catalogOperations() {
  static constexpr std::array<Operation, 3> kOperations{{{"tariffs", listTariffs},
                                                         {"addTariff", addTariff, ErrorCode::InvalidTariff},
                                                         {"checkTariff", checkTariff, ErrorCode::InvalidTariff}}};
  return kOperations;
}

}  // namespace denkidai
