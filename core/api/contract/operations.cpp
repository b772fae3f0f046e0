// The list of operations around the bill, and the two that look over plans: `contractTerms` and `eligibility`.
#include "api/bill/json.hpp"
#include "api/contract/json.hpp"
#include "contract/eligibility.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace contract {
namespace {

void writeKinds(json::Writer& out, json::Key key, const EquipmentTable& table) {
  out.objects(key, table.kinds, [&](const TableKind& kind) {
    out.string("id", kind.id).text("name", kind.name).array("measures", [&] {
      for (const std::size_t measure : kind.measures) out.string(json::kItem, kMeasureNames.at(measure));
    });
    out.boolean("oneMeasure", kind.oneMeasure).boolean("byPowerFactor", kind.byPowerFactor);
  });
}

void writeWorkKind(json::Writer& out, const WorksRule& rule, const WorksRule::Kind& kind) {
  out.string("id", kind.id)
      .text("name", kind.name)
      .boolean("byUse", kind.byUse)
      .objects("items", kind.items,
               [&](std::size_t item) { out.string("id", rule.items[item].id).text("name", rule.items[item].name); });
  if (!kind.waiverCondition.empty()) out.text("waiverCondition", kind.waiverCondition);
}

void runContractTerms(const Call& call) {
  const ContractTerms& terms = openRequest(call, {});
  json::Writer& out = call.out;
  out.object("rules", [&] {
    for (const TermSummary& rule : terms.summaries) {
      out.array(std::string(rule.name).c_str(), [&] {
        for (const std::string_view setting : rule.settings) out.string(json::kItem, setting);
      });
    }
  });
  writeKinds(out, "loadKinds", terms.loadConversion);
  writeKinds(out, "capacitorKinds", terms.capacitors);
  out.objects("workKinds", terms.works.kinds,
              [&](const WorksRule::Kind& kind) { writeWorkKind(out, terms.works, kind); });
  out.array("voltages", [&] {
    for (const auto& rate : terms.capacityContribution.rates) out.integer(json::kItem, rate.voltage);
  });
  if (!terms.nonPayment.remotePlaces.empty()) out.text("remotePlaces", terms.nonPayment.remotePlaces);
}

Customer readCustomer(const Call& call) {
  const json::Node& request = call.request;
  Customer customer;
  customer.contract = readContract(request["contract"]);
  if (request["voltageClass"]) customer.voltageClass = request["voltageClass"].choice<VoltageClass>(kVoltageClassNames);
  if (request["use"]) customer.use = request["use"].choice<Use>(kUseNames);
  if (request["purpose"]) customer.purpose = request["purpose"].choice<Purpose>(kPurposeNames);
  if (request["otherContractKw"]) customer.otherContractKw = Kw{request["otherContractKw"].nonNegative()};
  customer.totalVa = optionalAmount(request["totalVa"]);
  if (request["months"]) customer.months = request["months"].integer(0, kMaxCount);
  customer.seasonal = request["seasonal"].flag();
  if (const json::Node left = request["left"]) {
    left.allowKeys({"tariff", "plan", "monthsAgo"});
    customer.leftPlan = &call.catalog.plan(left);
    customer.monthsSinceLeaving = left["monthsAgo"].integer(0, kMaxCount);
  }
  return customer;
}

void writeVerdict(json::Writer& out, const Plan& plan, const Customer& customer) {
  const std::optional<Ineligibility> reason = whyIneligible(plan, customer, Detail::Lines);
  out.string("tariff", plan.tariff->id).string("plan", plan.id).text("name", plan.name).boolean("eligible", !reason);
  if (reason) {
    out.object("reason", [&] {
      out.string("code", reason->code).message("message", reason->message).string("clause", reason->clause);
    });
  }
  if (!plan.scope.condition.empty()) out.message("condition", plan.scope.condition);
}

/// A field of an `eligibility` request, and whether a plan has a condition on it.
struct Tested {
  bool inContract;
  const char* key;
  bool (*by)(const Plan&, const EligibilityRule&);
};

using Rule = const EligibilityRule&;
constexpr auto kBySize = [](const Plan& plan, Rule) { return testsSize(plan); };
constexpr std::array kTested = std::to_array<Tested>({
    {true, "amperes",
     [](const Plan& plan, Rule rule) {
       return testsSize(plan) || !rule.amperes.empty() ||
              (!plan.versions.empty() && plan.versions.back().contract.unit == SizeUnit::Amperes);
     }},
    {true, "kva", kBySize},
    {true, "kw", kBySize},
    {true, "reserve",
     [](const Plan& plan, Rule) {
       return !plan.versions.empty() && plan.versions.back().reserve && plan.versions.back().reserve->lineAtMainVoltage;
     }},
    {true, "standby", [](const Plan&, Rule rule) { return rule.withStandbyBelow.has_value(); }},
    {false, "use", [](const Plan& plan, Rule) { return plan.scope.use != Use::Any; }},
    {false, "otherContractKw", [](const Plan&, Rule rule) { return rule.withOtherContractBelow.has_value(); }},
    {false, "totalVa",
     [](const Plan&, Rule rule) { return rule.totalVaUpTo || rule.totalVaAbove || !rule.amperes.empty(); }},
    {false, "months", [](const Plan&, Rule rule) { return rule.monthsBelow + rule.monthsUpTo > 0; }},
    {false, "seasonal", [](const Plan&, Rule rule) { return rule.notSeasonal; }},
    {false, "left", [](const Plan&, Rule rule) { return rule.returnAfterMonths > 0; }},
});

/// Names what the request says of the customer that none of the plans has a condition on.
void noteUntested(const json::Node& request, std::span<const Plan* const> plans, Working& working) {
  const json::Node contract = request["contract"];
  noteUnused(contract, {"options", "levyExemption", "meteredAtOtherVoltage", "equipment", "exportPrice"}, working);
  for (const json::Node& reserve : contract["reserve"].items(kMaxItems)) {
    if (reserve["kw"]) working.unused("reserve.kw");
  }
  for (const Tested& field : kTested) {
    const auto tests = [&](const Plan* plan) { return field.by(*plan, plan->terms->eligibility); };
    if (!anyOf(plans, tests)) noteUnused(field.inContract ? contract : request, {field.key}, working);
  }
}

void runEligibility(const Call& call) {
  const json::Node& request = call.request;
  request.allowKeys({"tariff", "plan", "area", "contract", "voltageClass", "use", "purpose", "otherContractKw",
                     "totalVa", "months", "seasonal", "left"});
  const bool byArea = static_cast<bool>(request["area"]);
  if (byArea) refuseKeys(request, {"tariff", "plan"}, {"area と同時には使えません。", "It cannot stand beside area."});
  const Area area = byArea ? request["area"].choice<Area>(kAreaNames) : Area{};
  const Tariff* named = byArea ? nullptr : &call.catalog.tariff(request["tariff"]);
  const Plan* only = request["plan"] ? &call.catalog.plan(request) : nullptr;
  const Customer customer = readCustomer(call);
  std::vector<const Plan*> plans;
  for (const auto& entry : call.catalog.entries()) {
    const Tariff& tariff = *entry.second.tariff;
    if (byArea ? tariff.example : &tariff != named) continue;
    for (const Plan& plan : tariff.plans) {
      if (byArea ? plan.area == area : only == nullptr || only == &plan) plans.push_back(&plan);
    }
  }
  call.out.objects("plans", plans, [&](const Plan* plan) { writeVerdict(call.out, *plan, customer); });
  Working working;
  noteUntested(request, plans, working);
  call.out.assumptions(working.assumptions());
}

constexpr std::array<Operation, 15> kOperations{{{"contractTerms", runContractTerms},
                                                 {"eligibility", runEligibility},
                                                 {"meterUsage", runMeterUsage},
                                                 {"missedReading", runMissedReading},
                                                 {"agreedUsage", runAgreedUsage},
                                                 {"contractSize", runContractSize},
                                                 {"capacitor", runCapacitor},
                                                 {"payment", runPayment},
                                                 {"deposit", runDeposit},
                                                 {"advancePayment", runAdvancePayment},
                                                 {"penalty", runPenalty},
                                                 {"certificateFee", runCertificateFee},
                                                 {"construction", runConstruction},
                                                 {"earlyTermination", runEarlyTermination},
                                                 {"contractPeriod", runContractPeriod}}};

}  // namespace
}  // namespace contract

std::span<const Operation> contractOperations() { return contract::kOperations; }

}  // namespace denkidai
