// The `earlyTermination` operation.
#include "api/contract_json.hpp"
#include "api/periods_json.hpp"
#include "contract/termination.hpp"

namespace denkidai::contract {
namespace {

std::optional<WorksFigures> readWorksFigures(const json::Node& node) {
  if (!node) return {};
  node.allowKeys({"temporaryCost", "lineCost", "newContribution", "contributionPaid", "continuingShare"});
  if (node["temporaryCost"]) {
    refuseKeys(node, {"lineCost"}, {"temporaryCost と同時には使えません。", "It cannot stand beside temporaryCost."});
  }
  return WorksFigures{optionalAmount(node["temporaryCost"]), optionalAmount(node["lineCost"]),
                      amountOrZero(node["newContribution"]), node["contributionPaid"].nonNegative(),
                      node["continuingShare"] ? node["continuingShare"].share() : 0};
}

TerminationInput readTermination(const json::Node& request) {
  TerminationInput input;
  input.supplyStartDate = optionalDate(request["supplyStartDate"]);
  input.startDate = dateFrom(request["startDate"], input.supplyStartDate.value_or(kDistantPast));
  input.endDate = dateFrom(request["endDate"], input.startDate);
  if (request["increasedFrom"]) input.increasedFrom = request["increasedFrom"].positive();
  if (request["reducedTo"]) input.reducedTo = request["reducedTo"].positive();
  input.unavoidable = request["unavoidable"].flag();
  input.facilitiesKept = request["facilitiesKept"].flag();
  input.wheelingCharge = optionalAmount(request["wheelingCharge"]);
  input.networkCharge = optionalAmount(request["networkCharge"]);
  input.alreadySettled = optionalAmount(request["alreadySettled"]);
  input.works = readWorksFigures(request["works"]);
  return input;
}

/// The contract power that the equipment would have on the temporary plan.
std::optional<Kw> temporaryKw(const json::Node& request, const Plan& plan, Working& working) {
  if (!request["loads"] && !request["transformers"]) return {};
  const Plan* temporary = plan.tariff->findPlan(plan.terms->earlyTermination.temporaryPlan);
  if (temporary == nullptr || !temporary->terms->sizing || !temporary->terms->loadSizing) {
    working.unused("loads");
    return {};
  }
  const ContractTerms& terms = *temporary->terms;
  const Site site = readSite(request, terms, working);
  if (site.loads.empty() && site.transformers.empty()) return {};
  return Kw{roundSize(terms.sizing, equipmentValue(terms, site, working), working)};
}

}  // namespace

void runEarlyTermination(const Call& call) {
  const json::Node& request = call.request;
  request.allowKeys({"tariff", "plan", "startDate", "endDate", "supplyStartDate", "increasedFrom", "reducedTo",
                     "unavoidable", "facilitiesKept", "loads", "transformers", "outlets", "residential",
                     "wheelingCharge", "networkCharge", "alreadySettled", "works"},
                    kRunKeys);
  const Plan& plan = call.catalog.plan(request);
  const ContractTerms& terms = *plan.terms;
  const EarlyTerminationRule& rule = terms.earlyTermination;
  if (!terms.cancellationFee) requireRule(call, rule, "earlyTermination");
  TerminationInput input = readTermination(request);

  Working working;
  if (isSettled(rule, input, working)) {
    if ((rule.uplift || !rule.temporaryPlan.empty()) && input.endDate > input.startDate) {
      input.temporaryKw = temporaryKw(request, plan, working);
      addRebilling(plan, readRun(call, &plan, working.assumptions()), call.prices, input, working);
    }
    addClaims(terms, input, working);
  }
  addCancellationFee(terms.cancellationFee, input, working);
  call.out.yen("total", working.total());
  writeWorking(call.out, working);
}

}  // namespace denkidai::contract
