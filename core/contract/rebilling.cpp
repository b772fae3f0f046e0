#include "contract/rebilling.hpp"

#include <algorithm>

#include "rating/measure/kwh_shares.hpp"
#include "text/lists.hpp"

namespace denkidai::contract {
namespace {

/// The part of the size that is not settled: what was there before, or what stays.
Rational keptSize(const TerminationInput& input) {
  return std::max(input.increasedFrom.value_or(0), input.reducedTo.value_or(0));
}

Rational sizeOf(const Contract& contract, SizeUnit unit, Settled supply) {
  Rational size;
  if (supply == Settled::Standby) return contract.standby.value_or(Kw{}).value.rounded();
  if (supply == Settled::Reserve) {
    for (const ReserveContract& reserve : contract.reserve)
      size = std::max(size, (reserve.kw ? reserve.kw : contract.kw)->value.rounded());
    return size;
  }
  if (unit == SizeUnit::Kilowatts) return contract.kw->value;
  if (contract.amperes && (unit == SizeUnit::Amperes || !contract.kva)) return *contract.amperes;
  if (contract.kva) return contract.kva->rounded();
  for (const EquipmentItem& item : contract.equipment) size += item.watts * item.count;
  return size;
}

/// Lowers the contract to `size`. False where that is no size that it could have had.
bool lower(Contract& contract, const ContractRule& rule, const Rational& size) {
  Rational* own = nullptr;
  if (rule.unit == SizeUnit::Kilowatts) {
    if (contract.kw) own = &contract.kw->value;
  } else if (rule.unit == SizeUnit::Amperes && contract.amperes) {
    if (contains(rule.amperes, size)) own = &*contract.amperes;
  } else if (rule.unit != SizeUnit::None && contract.kva) {
    own = &*contract.kva;
  }
  if (own == nullptr || *own <= size) return false;
  *own = size;
  return true;
}

/// An increase or a reduction inside a period is a change of contract, also where its `events` leave it out.
void addImpliedChanges(BillInput& period, const ContractRule& rule, const TerminationInput& input) {
  const Span days{period.period.days.from + 1, period.period.days.to};
  std::vector<Change>& changes = period.events.changes;
  if (input.reducedTo && days.contains(input.endDate) && (changes.empty() || changes.back().date < input.endDate)) {
    Change reduction{.date = input.endDate, .contract = changes.empty() ? period.contract : changes.back().contract};
    if (lower(reduction.contract, rule, *input.reducedTo)) changes.push_back(reduction);
  }
  if (input.increasedFrom && days.contains(input.startDate) &&
      (changes.empty() || changes.front().date > input.startDate)) {
    const Change increase{.date = input.startDate, .contract = period.contract};
    if (lower(period.contract, rule, *input.increasedFrom)) changes.insert(changes.begin(), increase);
  }
}

/// One part of a billed period as a request of its own, with its contract fixed and its share of the usage.
BillInput inputOf(const BillInput& period, const Bill& bill, std::size_t index) {
  const BilledPart& part = bill.parts[index];
  std::vector<Rational> weights;
  weights.reserve(bill.parts.size());
  for (const BilledPart& one : bill.parts) weights.push_back(one.weight);
  const auto share = [&](Kwh& kwh) { kwh = shareOut({kwh, kwh}, weights, false)[index].whole; };

  BillInput own = period;
  own.period = {part.span, period.period.cycle.value_or(period.period.days), period.period.billingMonth};
  own.contract = part.contract;
  own.listsParts = false;
  own.partOfUsedPeriod = !bill.kwh.isZero();
  Usage& usage = own.usage;
  if (usage.kwh) share(*usage.kwh);
  for (BandUsage& band : usage.bands) share(band.kwh);
  share(usage.reserveKwh);
  usage.powerFactor = part.powerFactor;
  // Demand only has to leave the contract power as it was billed, and a standby supply drawn.
  usage.maxDemand = Kw{};
  usage.pastDemand.clear();
  usage.standby = {
      bill.standbyDrawn && own.contract.standby, {}, {}, usage.standby.runOnHours, usage.standby.idleHoursLastMonth};
  if (usage.standby.used) usage.maxDemand = *own.contract.kw + Kw{1};

  Events& events = own.events;
  events.changes.clear();
  std::erase_if(events.curtailments, [&](const Curtailment& event) { return !part.span.contains(event.date); });
  const Date disasterFrom = events.disaster ? std::max(events.disaster->date, bill.period.from) : bill.period.from;
  events.disasterDays = part.span.overlap({disasterFrom, disasterFrom + events.disasterDays - 1}).days();
  return own;
}

/// Before the levy, and before it was cut to the yen.
Yen exactCharge(const Bill& bill) { return bill.charge - bill.levy - bill.of(Group::Rounding); }

const Plan& temporaryPlanOf(const Plan& plan, const EarlyTerminationRule& rule) {
  const Plan* found = rule.temporaryPlan.empty() ? &plan : plan.tariff->findPlan(rule.temporaryPlan);
  if (found == nullptr || (found != &plan && found->versions.empty())) {
    fail(ErrorCode::InvalidTariff, "/plan",
         "temporaryPlan の「{0}」は、この料金表にありません。料金表を直してください。",
         "The temporaryPlan \"{0}\" is not priced in this tariff. Correct the tariff file.",
         {excerpt(rule.temporaryPlan)});
  }
  return *found;
}

class Rebiller {
 public:
  Rebiller(const Plan& plan, const EarlyTerminationRule& rule, const PriceBook& prices, const TerminationInput& input,
           Working& working)
      : rule_(rule), prices_(prices), input_(input), working_(working), temporary_(temporaryPlanOf(plan, rule)) {
    // A reserve keeps its share of the main rate, and standby supply becomes temporary supply like the main one.
    const PlanVersion& own = plan.versions.back();
    for (PlanVersion& version : temporary_.versions) {
      version.reserve = own.reserve;
      version.standby = own.standby;
      if (version.standby) version.standby->basic = version.basic;
    }
  }

  /// How much more the settled supplies cost when they are billed again.
  Yen increase(const Plan& plan, const BillInput& billed) {
    BillInput main = billed;
    main.contract.reserve.clear();
    main.contract.standby.reset();
    BillInput with = main;
    const bool all = input_.supply == Settled::All;
    const bool whole = keptSize(input_).isZero();
    for (const ReserveContract& reserve : billed.contract.reserve) {
      if (input_.supply == Settled::Reserve || (all && (whole || !reserve.kw)))
        with.contract.reserve.push_back(reserve);
    }
    if (input_.supply == Settled::Standby || (all && whole)) with.contract.standby = billed.contract.standby;
    if (all && (with.contract.reserve.size() < billed.contract.reserve.size() ||
                with.contract.standby != billed.contract.standby)) {
      working_.assume(AssumptionCode::SupplementsNotSettled,
                      {"契約電力を別に定めた予備電力と自家発補給電力は、増減がないものとして精算に含めていません。",
                       "Reserve and standby supply with a contract power of their own are taken not to have changed, "
                       "and are not settled."});
    }
    if (with.contract.standby) {
      working_.assume(AssumptionCode::StandbyAsTemporary,
                      {"自家発補給電力は、その契約電力に臨時電力の基本料金を当てはめています。"
                       "同一計量の電力量は主契約の分に含まれます。",
                       "Standby supply takes the temporary basic charge on its contract power. "
                       "Its kWh on the shared meter count with the main supply's."});
    }
    const Yen more = difference(plan, with);
    return all || input_.supply == Settled::Main ? more : more - difference(plan, main);
  }

 private:
  Yen difference(const Plan& plan, BillInput billed) {
    Usage& usage = billed.usage;
    if (billed.contract.reserve.empty()) usage.reserveKwh = {};
    if (!billed.contract.standby) {
      usage.standby.used = false;
      usage.maxDemand = Kw{};
    }
    const Yen first = exactCharge(computeBill(plan, billed, prices_, Detail::Totals));
    billed.prices.uplift = rule_.uplift;
    const bool otherPlan = !rule_.temporaryPlan.empty();
    if (otherPlan) makeTemporary(billed);
    return exactCharge(computeBill(otherPlan ? temporary_ : plan, billed, prices_, Detail::Totals)) - first;
  }

  void makeTemporary(BillInput& billed) {
    Contract& contract = billed.contract;
    contract.options.clear();
    const std::optional<Rational>& below = temporary_.terms->sizing.below;
    const bool byEquipment = contract.kw && below && contract.kw->value < *below;
    if (byEquipment && input_.temporaryKw) {
      contract.kw = input_.temporaryKw;
      if (billed.usage.standby.used) billed.usage.maxDemand = *contract.kw + Kw{1};
    } else if (byEquipment) {
      working_.assume(AssumptionCode::SameContractPower,
                      {"設備の一覧がないため、臨時電力の契約電力はもとの契約電力と同じとしました。",
                       "Without a list of equipment, temporary supply is billed on the same contract power."});
    } else if (input_.temporaryKw) {
      working_.unused("loads");
    }
  }

  const EarlyTerminationRule& rule_;
  const PriceBook& prices_;
  const TerminationInput& input_;
  Working& working_;
  Plan temporary_;
};

/// Neighbouring parts of a period that settle the same share of their contract.
struct Piece {
  Span span;
  Rational size;
  Yen increase;
};

void addLine(const Bill& bill, const Piece& piece, const TerminationInput& input, Working& working) {
  const Yen exact = exactCharge(bill);
  const Yen difference = (exact + piece.increase).cut() - exact.cut();
  working.step("difference", {"", ""}, {"{0} − {1}", {(bill.charge + difference).value, bill.charge.value}},
               difference.value, "yen");
  working.lastStep().label =
      say("{0} 分：算定し直した料金 − もとの料金", "{0}: billed again − first billed", {bill.billingMonth.toString()});
  const Span days = piece.span.overlap({input.startDate, input.endDate - 1});
  working.line("rebilled", {"料金の精算", "Charges settled"}, difference.value).days = days;
  working.scale({"日割", "Pro-rated by days"}, days.days(), piece.span.days());
  if (const Rational kept = keptSize(input); !kept.isZero() && !piece.size.isZero()) {
    working.scale({"精算する契約の割合", "Share of the contract that is settled"},
                  std::max<Rational>(piece.size - kept, 0), piece.size);
    working.assume(AssumptionCode::SettledProRata, {"契約全体の差額を、契約の大きさの比であん分しました。",
                                                    "The difference on the whole contract is shared out by size."});
  }
  working.cutLine();
}

void checkSizes(const Rational& largest, const TerminationInput& input) {
  if (largest.isZero() && input.supply > Settled::Main) {
    refuse("/supply",
           {"その契約が contract にありません。契約を入力してください。", "The contract has no such supply. Add it."});
  }
  if (!keptSize(input).isZero() && keptSize(input) >= largest) {
    refuse(keptSize(input) == input.reducedTo ? "/reducedTo" : "/increasedFrom",
           {"契約の大きさ（{0}）より小さい値にしてください。", "Use a value below the contract's size of {0}."},
           largest);
  }
}

}  // namespace

void addRebilling(const Plan& plan, const EarlyTerminationRule& rule, Run run, const PriceBook& prices,
                  const TerminationInput& input, Working& working) {
  for (BillInput& period : run.periods) {
    period.listsParts = true;
    if (input.supply <= Settled::Main && !plan.versions.empty())
      addImpliedChanges(period, plan.versions.back().contract, input);
  }
  const std::vector<Bill> bills = computeRun(plan, run, prices, Detail::Lines);
  Rebiller rebiller(plan, rule, prices, input, working);
  working.under(rule);
  const Span settled{input.startDate, input.endDate - 1};
  int missingDays = settled.days();
  Rational largest;
  for (std::size_t i = 0; i < bills.size(); ++i) {
    const Bill& bill = bills[i];
    if (bill.period.overlap(settled).days() == 0) continue;
    missingDays -= bill.period.overlap(settled).days();
    working.assumptions().merge(bill.assumptions);
    std::vector<Piece> pieces;
    for (std::size_t n = 0; n < bill.parts.size(); ++n) {
      const BilledPart& part = bill.parts[n];
      if (part.span.overlap(settled).days() == 0) continue;
      const Rational size = sizeOf(part.contract, part.plan->versions.back().contract.unit, input.supply);
      largest = std::max(largest, size);
      if (pieces.empty() || (size != pieces.back().size && !keptSize(input).isZero()))
        pieces.push_back({part.span, size, {}});
      pieces.back().span.to = part.span.to;
      pieces.back().increase += rebiller.increase(*part.plan, inputOf(run.periods[i], bill, n));
    }
    for (const Piece& piece : pieces) addLine(bill, piece, input, working);
  }
  if (missingDays < settled.days()) checkSizes(largest, input);
  if (missingDays > 0) {
    working.assume(AssumptionCode::PeriodsIncomplete,
                   {"精算の期間のうち {0} 日分は使用量がなく、金額に含まれていません。",
                    "{0} days of the time to settle have no usage, and are not in the amount."},
                   missingDays);
  }
}

}  // namespace denkidai::contract
