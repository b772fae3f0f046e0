#include "contract/payment.hpp"

#include <algorithm>

namespace denkidai::contract {
namespace {

Date pastDaysOff(const DueDateRule& rule, Date due, Working& working) {
  Date open = due;
  while (rule.daysOff.contains(open)) {
    ++open;
    if (open - due > kDaysInYear) {
      fail(ErrorCode::InvalidTariff, "/tariff", "dueDate.daysOff がすべての日を休日にしています。見直してください。",
           "The tariff's dueDate.daysOff leaves no working day. Correct it.");
    }
  }
  if (open == due) return due;
  return working.dateStep("days-off", {"休日のため翌営業日", "Moved past days off"}, due, {"+ {0}", {open - due}},
                          open);
}

Date ordinaryDueDate(const DueDateRule& rule, const PaymentInput& input, Working& working) {
  working.under(rule);
  Date start = input.obligationDate;
  if (input.referenceDate && !rule.fromReferenceDate) working.unused("referenceDate");
  if (input.referenceDate && rule.fromReferenceDate) start = std::max(start, *input.referenceDate);
  const Date due = working.dateStep("due", {"支払期日", "Due date"}, start, {"+ {0}", {rule.days}}, start + rule.days);
  return pastDaysOff(rule, due, working);
}

Date broughtForward(const EarlyDueDateRule& rule, const PaymentInput& input, Date event, Date due, Working& working) {
  if (!rule) {
    working.unused("insolvency");
    return due;
  }
  const Date owed = input.obligationDate;
  if (due <= event || (input.solventOn && owed >= *input.solventOn)) return due;
  working.under(rule);
  constexpr Words kLabel{"繰り上げ後の支払期日", "Due date brought forward"};
  if (owed <= event) return working.dateStep("brought-forward", kLabel, event, {}, event);
  return working.dateStep("brought-forward", kLabel, owed, {"+ {0}", {rule.days}}, owed + rule.days);
}

Date deferred(const PaymentTerms& terms, const PaymentInput& input, const Disaster& disaster, Date due,
              Working& working) {
  const DisasterReliefRule& rule = terms.disasterRelief;
  if (!reliefApplies(rule, disaster, working)) return due;
  const Month billed = input.billingMonth.value_or((input.obligationDate - 1).month());
  if (!input.billingMonth) {
    working.assume(AssumptionCode::BillingMonthInferred,
                   {"{0} 分の料金とみなしました。", "This is taken to be the bill for {0}."},
                   say("{0}", "{0}", {billed.toString()}));
  }
  const int offset = billed - disaster.date.month();
  if (offset < -rule.billsBefore || offset > rule.billsAfter || (offset < 0 && due < disaster.date)) {
    working.assume(AssumptionCode::DisasterReliefNotApplied,
                   {"この月の料金は延期の対象ではありません。", "This month's bill is not among those deferred."});
    return due;
  }
  const Date later = working.dateStep("deferred", {"延期後の支払期日", "Due date deferred"}, due, {},
                                      due.plusMonths(rule.deferMonths));
  return pastDaysOff(terms.dueDate, later, working);
}

Date firstDayOfStop(const NonPaymentRule& rule, bool remote, Date due, Working& working) {
  working.under(rule);
  if (remote && rule.remotePlaces.empty()) working.unused("remotePlace");
  const int days = remote && !rule.remotePlaces.empty() ? rule.remoteAfterDays : rule.afterDays;
  const Words label =
      rule.endsContract
          ? Words{"未払いの場合に解約されうる最初の日", "First day the contract can be ended if unpaid"}
          : Words{"未払いの場合に供給を止められうる最初の日", "First day supply can be stopped if unpaid"};
  const Date from = working.dateStep("stop-from", label, due, {"+ {0} + 1", {days}}, due + days + 1);
  if (rule.noticeDays > 0)
    working.step("notice", {"事前の予告", "Notice that must come first"}, {}, rule.noticeDays, "day");
  return from;
}

/// Adds the line for interest on `base`, unless the rule excuses the delay.
void addInterest(const InterestRule& rule, const char* id, Words label, const Yen& base, const PaymentInput& input,
                 Span late, Working& working) {
  const bool endedUnpaid = input.contractEndedOn && late.contains(*input.contractEndedOn);
  if (endedUnpaid && rule.stopsAtContractEnd) late.to = *input.contractEndedOn;
  if (input.contractEndedOn && !rule.stopsAtContractEnd) working.unused("contractEndedOn");
  if (input.debitDelayedBySupplier && !rule.waivedForLateDebit) working.unused("debitDelayedBySupplier");
  if (late.days() == 0) return;
  if (input.debitDelayedBySupplier && rule.waivedForLateDebit) {
    working.line(id, {"事業者の都合による引き落としの遅れ", "The supplier delayed the debit"}, 0);
  } else if (late.days() <= rule.graceDays) {
    working.step("grace", {"延滞利息のかからない日数", "Days without interest"},
                 {"{0} ≤ {1}", {late.days(), rule.graceDays}}, rule.graceDays, "day");
  } else {
    working.line(id, label, base.value).days = late;
    working.scale({"年率", "Yearly rate"}, rule.yearlyRate);
    working.scale({"日数", "Days"}, late.days(), kDaysInYear);
    working.cutLine();
  }
}

void addInterestLines(const PaymentTerms& terms, const PaymentInput& input, Span late, Working& working) {
  if (terms.lateInterest) {
    working.under(terms.lateInterest);
    const Yen tax = taxInside(input.charge, input.taxPercent);
    const Yen levyTax = taxInside(input.levy, input.taxPercent);
    const Yen base = input.charge - (tax - levyTax) - input.levy;
    working.step("interest-base", {"消費税と再エネ賦課金を除いた料金", "Charge without tax and levy"},
                 {"{0} − ({1} − {2}) − {3}", {input.charge.value, tax.value, levyTax.value, input.levy.value}},
                 base.value, "yen");
    addInterest(terms.lateInterest, "late-interest", {"延滞利息", "Late interest"}, base, input, late, working);
  } else {
    working.unused("charge");
  }
  if (input.excessCharge.isZero()) return;
  if (!terms.excessInterest) return working.unused("excessCharge");
  working.under(terms.excessInterest);
  const Yen tax = taxInside(input.excessCharge, input.taxPercent);
  const Yen base = input.excessCharge - tax;
  working.step("excess-interest-base", {"消費税を除いた契約超過金", "Excess charge without tax"},
               {"{0} − {1}", {input.excessCharge.value, tax.value}}, base.value, "yen");
  addInterest(terms.excessInterest, "excess-interest", {"契約超過金の延滞利息", "Late interest on the excess charge"},
              base, input, late, working);
}

}  // namespace

Payment computePayment(const PaymentTerms& terms, const PaymentInput& input, Working& working) {
  Payment payment;
  Date& due = payment.dueDate = ordinaryDueDate(terms.dueDate, input, working);
  if (input.disaster) due = deferred(terms, input, *input.disaster, due, working);
  if (input.insolventOn) due = broughtForward(terms.earlyDueDate, input, *input.insolventOn, due, working);
  if (terms.nonPayment) payment.stopFrom = firstDayOfStop(terms.nonPayment, input.remotePlace, due, working);
  if (!input.paidOn) return payment;
  const Span late{due + 1, *input.paidOn};
  payment.daysLate = late.days();
  addInterestLines(terms, input, late, working);
  payment.lateInterest = working.total();
  return payment;
}

}  // namespace denkidai::contract
