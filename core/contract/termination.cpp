#include "contract/termination.hpp"

#include <algorithm>

namespace denkidai::contract {
namespace {

/// The first day after `months` full months, which for a start on the 29th to 31st can be the 1st.
Date afterFullMonths(Date start, int months) {
  const Date same = start.plusMonths(months);
  return same.civil().day < start.civil().day ? same + 1 : same;
}

Rational sizeOf(const Contract& contract, const Bill& bill, SizeUnit unit) {
  if (bill.contractKw) return bill.contractKw->value;
  if (contract.amperes && (unit == SizeUnit::Amperes || !contract.kva)) return *contract.amperes;
  if (contract.kva) return *contract.kva;
  Rational input;
  for (const EquipmentItem& item : contract.equipment) input += item.watts * item.count;
  return input;
}

bool hasSupplements(const BillInput& period) { return !period.contract.reserve.empty() || period.contract.standby; }

/// Reserve and standby supply stay as they were billed, so they are taken out of both bills that are compared.
void dropSupplements(const Plan& plan, Run& run, const PriceBook& prices, Working& working) {
  if (std::none_of(run.periods.begin(), run.periods.end(), hasSupplements)) return;
  working.assume("supplements-not-settled", {"予備電力と自家発補給電力の基本料金は精算に含めていません。予備電力の電力"
                                             "量は、使用量が合計で与えられた月だけ含めています。",
                                             "The basic charges of reserve and standby supply are not settled. Reserve "
                                             "kWh are, in months given as one total."});
  const std::vector<Bill> whole = computeRun(plan, run, prices, Detail::Totals);
  const std::optional<FactorRule>& loss = plan.versions.back().meteringLoss;
  const auto drop = [](Contract& contract) {
    contract.reserve.clear();
    contract.standby.reset();
  };
  for (std::size_t i = 0; i < whole.size(); ++i) {
    BillInput& period = run.periods[i];
    Usage& usage = period.usage;
    // The meter's demand holds the standby supply's share, which must not raise the main contract.
    if (const std::optional<Kw>& demand = whole[i].maxDemand; demand && usage.standby.used) {
      usage.maxDemand = *demand / (period.contract.meteredAtOtherVoltage && loss ? loss->factor + 1 : 1);
    }
    if (usage.kwh) *usage.kwh += usage.reserveKwh;
    usage.reserveKwh = {};
    usage.standby = {};
    drop(period.contract);
    for (Change& change : period.events.changes) drop(change.contract);
  }
}

/// The period as the temporary plan takes it: a fixed contract power, and kWh without time bands.
void makeTemporary(BillInput& period, const Bill& bill, const SizingRule& sizing, const TerminationInput& input,
                   Working& working) {
  if (!period.usage.bands.empty()) period.usage.kwh = bill.kwh;
  period.usage.bands.clear();
  period.usage.pastDemand.clear();
  period.contract.options.clear();
  if (!bill.contractKw) return;
  const bool byEquipment = sizing.below && bill.contractKw->value < *sizing.below;
  // An agreed contract power keeps its changes; one that follows demand is fixed at the figure that was billed.
  if (byEquipment || !period.contract.kw) {
    period.contract.kw = bill.contractKw;
    period.events.changes.clear();
  }
  for (Change& change : period.events.changes) change.plan = nullptr;
  if (byEquipment && input.temporaryKw) {
    period.contract.kw = input.temporaryKw;
  } else if (byEquipment) {
    working.assume("same-contract-power",
                   {"設備の一覧がないため、臨時電力の契約電力はもとの契約電力と同じとしました。",
                    "Without a list of equipment, temporary supply is billed on the same contract power."});
  } else if (input.temporaryKw) {
    working.unused("loads");
  }
}

const Plan& temporaryPlanOf(const Plan& plan) {
  const std::string& id = plan.terms->earlyTermination.temporaryPlan;
  const Plan* found = id.empty() ? &plan : plan.tariff->findPlan(id);
  if (found == nullptr || (found != &plan && found->versions.empty())) {
    fail(ErrorCode::InvalidTariff, "/plan",
         "temporaryPlan の「{0}」は、この料金表にありません。料金表を直してください。",
         "The temporaryPlan \"{0}\" is not priced in this tariff. Correct the tariff file.", {excerpt(id)});
  }
  return *found;
}

/// The part of the size that is not settled: what was there before, or what stays.
Rational keptSize(const TerminationInput& input) {
  return std::max(input.increasedFrom.value_or(0), input.reducedTo.value_or(0));
}

/// Scales the latest line to the part of the size that is settled.
void scaleToSettledSize(const Rational& size, const TerminationInput& input, Working& working) {
  const Rational kept = keptSize(input);
  if (kept.isZero() || size.isZero()) return;
  working.scale({"精算する契約の割合", "Share of the contract that is settled"}, std::max<Rational>(size - kept, 0),
                size);
  working.assume("settled-pro-rata", {"契約全体の差額を、契約の大きさの比であん分しました。",
                                      "The difference on the whole contract is shared out by size."});
}

void addWorks(const ContractTerms& terms, const WorksFigures& works, const TerminationInput& input, Working& working) {
  const std::size_t first = working.lines().size();
  const auto add = [&](const char* id, Words label, const Rational& amount) {
    if (amount.isZero()) return;
    working.line(id, label, amount);
    working.scale({"1年以上は使われない割合", "Share not used for a full year"}, Rational(1) - works.continuingShare);
  };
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
  if (rule.exempt || input.unavoidable || (input.facilitiesKept && rule.waivedIfFacilitiesKept)) {
    working.assume("not-settled", {"約款の除外にあたるため、料金と工事費の精算はありません。",
                                   "An exception in the terms applies, so charges and works are not settled."});
    return false;
  }
  return input.endDate < working.dateStep("free-from", {"精算がなくなる日", "First day without a settlement"},
                                          input.startDate, {}, afterFullMonths(input.startDate, rule.withinMonths));
}

void addRebilling(const Plan& plan, Run run, const PriceBook& prices, const TerminationInput& input, Working& working) {
  const EarlyTerminationRule& rule = plan.terms->earlyTermination;
  const Plan& temporary = temporaryPlanOf(plan);
  const bool otherPlan = &temporary != &plan;
  if (otherPlan) dropSupplements(plan, run, prices, working);
  const std::vector<Bill> billed = computeRun(plan, run, prices, Detail::Lines);
  for (std::size_t i = 0; i < billed.size(); ++i) {
    if (otherPlan) makeTemporary(run.periods[i], billed[i], temporary.terms->sizing, input, working);
    run.periods[i].prices.uplift = rule.uplift;
  }
  const std::vector<Bill> rebilled = computeRun(temporary, run, prices, Detail::Totals);

  working.under(rule);
  const Span settled{input.startDate, input.endDate - 1};
  int missingDays = settled.days();
  Rational largest;
  for (std::size_t i = 0; i < billed.size(); ++i) {
    const Bill& bill = billed[i];
    const Span days = bill.period.overlap(settled);
    if (days.days() == 0) continue;
    missingDays -= days.days();
    working.assumptions().merge(bill.assumptions);
    const Rational difference =
        working.step("difference", {"", ""}, {"{0} − {1}", {rebilled[i].charge.value, bill.charge.value}},
                     (rebilled[i].charge - bill.charge).value, "yen");
    working.lastStep().label = say("{0} 分：算定し直した料金 − もとの料金", "{0}: billed again − first billed",
                                   {bill.billingMonth.toString()});
    working.line("rebilled", {"料金の精算", "Charges settled"}, difference).days = days;
    working.scale({"日数", "Days"}, days.days(), bill.period.days());
    const Rational size = sizeOf(run.periods[i].contract, bill, plan.versions.back().contract.unit);
    largest = std::max(largest, size);
    scaleToSettledSize(size, input, working);
    working.cutLine();
  }
  if (missingDays < settled.days() && !keptSize(input).isZero() && keptSize(input) >= largest) {
    refuse(keptSize(input) == input.reducedTo ? "/reducedTo" : "/increasedFrom",
           {"契約の大きさ（{0}）より小さい値にしてください。", "Use a value below the contract's size of {0}."},
           largest);
  }
  if (missingDays > 0) {
    working.assume("periods-incomplete",
                   {"精算の期間のうち {0} 日分は使用量がなく、金額に含まれていません。",
                    "{0} days of the time to settle have no usage, and are not in the amount."},
                   missingDays);
  }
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
  if (!input.works && !input.networkCharge && (rule.settlesWorks || rule.passesOnNetworkCharge)) {
    working.assume("works-not-included",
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
