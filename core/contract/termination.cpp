#include "contract/termination.hpp"

#include <algorithm>

#include "contract/period.hpp"

namespace denkidai::contract {
namespace {

void addWorks(const ContractTerms& terms, const WorksFigures& works, const TerminationInput& input, Working& working) {
  const std::size_t first = working.lines().size();
  // Facilities that stay in use are let off only when the contract ends.
  const Rational continuing = input.reducedTo ? 0 : works.continuingShare;
  if (continuing != works.continuingShare) {
    working.assume(AssumptionCode::InputNotUsed,
                   {"契約電力の減少では、引き続き使われる設備の割合は差し引かれません。",
                    "On a reduction, the share of the facilities that stays in use is not let off."});
  }
  const auto add = [&](const char* id, Words label, const Rational& amount) {
    if (amount.isZero()) return;
    working.line(id, label, amount);
    working.scale({"1年以上は使われない割合", "Share not used for a full year"}, 1 - continuing);
  };
  if (works.lineCost && !terms.capacityContribution) working.unused("works.lineCost");
  if (works.lineCost && terms.capacityContribution) {
    const Rational kept =
        std::max<Rational>(needed(input.reducedTo, "/reducedTo") - input.increasedFrom.value_or(0), 0);
    add("line-cost", {"供給設備の工事費", "Cost of the facilities"}, *works.lineCost);
    add("supplier-share", {"減少後の事業者の負担額", "The supplier's share after the reduction"},
        -terms.capacityContribution.allowancePerKw * kept);
  } else {
    add("temporary-works", {"臨時工事費として算定される金額", "Cost as temporary works"},
        needed(works.temporaryCost, "/works/temporaryCost"));
  }
  add("new-contribution", {"新たな供給設備の工事費負担金", "Contribution for new facilities"}, works.newContribution);
  add("contribution-paid", {"支払い済みの工事費負担金", "Contribution already paid"}, -works.contributionPaid);
  working.floorAtZero(first);
}

}  // namespace

bool isSettled(const EarlyTerminationRule& rule, const TerminationInput& input, Working& working) {
  if (!rule) return false;
  working.under(rule);
  if (input.facilitiesKept && !rule.waivedIfFacilitiesKept) working.unused("facilitiesKept");
  if (input.temporaryWorksPaid && !rule.waivedIfTemporaryWorksPaid) working.unused("temporaryWorksPaid");
  if (rule.exempt || input.unavoidable || (input.facilitiesKept && rule.waivedIfFacilitiesKept) ||
      (input.temporaryWorksPaid && rule.waivedIfTemporaryWorksPaid)) {
    working.assume(AssumptionCode::NotSettled,
                   {"約款の除外にあたるため、料金と工事費の精算はありません。",
                    "An exception in the terms applies, so charges and works are not settled."});
    return false;
  }
  return input.endDate < working.dateStep("free-from", {"精算がなくなる日", "First day without a settlement"},
                                          input.startDate, {}, afterFullMonths(input.startDate, rule.withinMonths));
}

void addClaims(const ContractTerms& terms, const TerminationInput& input, Working& working) {
  const EarlyTerminationRule& rule = terms.earlyTermination;
  working.under(rule);
  if (input.wheelingCharge && rule.wheelingWaiver && !input.reducedTo) {
    working.line("wheeling",
                 {"引き続き使われる設備の接続送電サービス料金", "Wheeling charge on facilities that stay in use"},
                 -*input.wheelingCharge);
    working.scale({"割合", "Share"}, *rule.wheelingWaiver);
  } else if (input.wheelingCharge) {
    working.unused("wheelingCharge");
  }
  if (input.alreadySettled)
    working.line("already-settled", {"精算済みの額", "Already settled"}, -*input.alreadySettled);
  working.floorAtZero(0);
  if (input.works && rule.settlesWorks) addWorks(terms, *input.works, input, working);
  if (input.works && !rule.settlesWorks) working.unused("works");
  if (input.networkCharge && rule.passesOnNetworkCharge) {
    working.line("network-charge", {"送配電事業者からの精算金", "Claimed by the network operator"},
                 *input.networkCharge);
  } else if (input.networkCharge) {
    working.unused("networkCharge");
  }
  if (input.increasedFrom && !rule.uplift && rule.temporaryPlan.empty() && !(input.works && input.works->lineCost))
    working.unused("increasedFrom");
  if (!input.works && !input.networkCharge && (rule.settlesWorks || rule.passesOnNetworkCharge)) {
    working.assume(AssumptionCode::WorksNotIncluded,
                   {"工事費や送配電事業者の精算金は、入力がないため含まれていません。",
                    "No figures were given for works or for a network operator's claim, so none is included."});
  }
}

void addCancellationFee(const CancellationFeeRule& rule, const TerminationInput& input, Working& working) {
  if (!rule || input.reducedTo) return;
  if (input.increasedFrom && !input.supplyStartDate) {
    refuse("/supplyStartDate", {"最低利用期間を数えるため、使用開始日を入力してください。",
                                "Give the day on which supply began, from which the minimum term runs."});
  }
  working.under(rule);
  const Date start = input.supplyStartDate.value_or(input.startDate);
  const Date last = working.dateStep("minimum-term", {"最低利用期間の最終日", "Last day of the minimum term"}, start,
                                     {}, start.plusMonths(rule.withinMonths));
  if (input.endDate <= last) working.line("cancellation-fee", {"解約事務手数料", "Cancellation fee"}, rule.price);
}

}  // namespace denkidai::contract
