#include "rating/bill.hpp"

#include <algorithm>

#include "rating/worksheet.hpp"

namespace denkidai {
namespace {

/// Fills a new bill, and tells which of its prices are in doubt.
Doubts rate(const Plan& plan, const BillInput& input, std::span<const Kw> pastDemand, const PriceBook& prices,
            Detail detail, Lean lean, SharedWork* shared, Bill& bill) {
  constexpr std::size_t kUsualLines = 12;
  bill.assumptions = Assumptions(detail);
  if (detail == Detail::Lines) bill.lines.reserve(kUsualLines);
  Worksheet sheet{input, pastDemand, prices, bill, Ledger(bill, detail), lean, shared};

  splitPeriod(plan, sheet);
  measureUsage(sheet);
  settleContract(sheet);
  correctEachPart(sheet);
  settlePowerFactor(sheet);
  if (input.listsParts) listParts(sheet);

  const BillingRule& billing = sheet.latest().billing;
  const std::string_view rounding =
      billing.citation.clause.empty() ? "端数処理" : std::string_view(billing.citation.clause);
  chargeBasic(sheet);
  if (!billing.supplementsCutAlone) chargeSupplements(sheet);
  chargeEnergy(sheet);
  chargeAdjustments(sheet);
  chargeMinimum(sheet);
  if (billing.supplementsCutAlone) {
    sheet.ledger.cut(Group::Rounding, rounding);
    chargeSupplements(sheet);
  }
  discountOutages(sheet);
  applyDiscounts(sheet);
  grantRewards(sheet);
  chargeFurther(sheet);
  stopAtZero(sheet);
  sheet.ledger.cut(Group::Rounding, rounding);

  chargeLevy(sheet);
  bill.levy = bill.of(Group::Levy);
  bill.charge = sheet.ledger.sum();

  chargeExcess(sheet);
  sheet.ledger.cut(Group::Excess, rounding);
  bill.excessCharge = bill.of(Group::Excess);

  chargeFees(sheet);
  bill.total = sheet.ledger.sum();
  bill.tax = taxInside(bill.total, billing.taxPercent);
  payForExport(sheet);
  return sheet.doubts;
}

/// A reading of the meter at a change matters only where some price differs across it.
void noteIdleReadings(const Plan& plan, const BillInput& input, std::span<const Kw> pastDemand, const PriceBook& prices,
                      Bill& bill) {
  const std::vector<Change>& changes = input.events.changes;
  const auto read = [](const Change& change) { return change.kwhBefore.has_value(); };
  if (input.listsParts || std::none_of(changes.begin(), changes.end(), read)) return;
  BillInput unread = input;
  for (Change& change : unread.events.changes) change.kwhBefore.reset();
  Bill other;
  rate(plan, unread, pastDemand, prices, Detail::Totals, {}, nullptr, other);
  if (other.groups != bill.groups) return;
  bill.assumptions.add(AssumptionCode::InputNotUsed, "入力された変更日までの使用量は、この請求では料金に影響しません。",
                       "On this bill, the kWh read at the change make no difference.");
}

}  // namespace

Margin& Margin::operator+=(const Margin& other) {
  const auto add = [](std::int64_t& sum, std::int64_t more) { sum = (Rational(sum) + more).toInteger(); };
  add(sharedLow, other.sharedLow);
  add(sharedHigh, other.sharedHigh);
  add(ownLow, other.ownLow);
  add(ownHigh, other.ownHigh);
  return *this;
}

Range Margin::around(const Yen& total) const {
  const Yen low = total + Yen{std::min<std::int64_t>(sharedLow, 0) + std::min<std::int64_t>(ownLow, 0)};
  return {std::max(low, std::min(total, Yen{})),
          total + Yen{std::max<std::int64_t>(sharedHigh, 0) + std::max<std::int64_t>(ownHigh, 0)}};
}

Bill computeBill(const Plan& plan, const BillInput& input, const PriceBook& prices, Detail detail, Margins margins) {
  Bill bill;
  fillBill(plan, input, input.usage.pastDemand, prices, detail, margins, nullptr, bill);
  return bill;
}

void fillBill(const Plan& plan, const BillInput& input, std::span<const Kw> pastDemand, const PriceBook& prices,
              Detail detail, Margins margins, SharedWork* shared, Bill& bill) {
  const Doubts doubts =
      rate(plan, input, pastDemand, prices, detail, {}, detail == Detail::Totals ? shared : nullptr, bill);
  noteIdleReadings(plan, input, pastDemand, prices, bill);
  if ((!doubts.shared && !doubts.own) || (detail == Detail::Totals && margins != Margins::Always)) return;
  const auto moved = [&](bool doubted, Lean lean) -> std::int64_t {
    if (!doubted) return 0;
    Bill other;
    rate(plan, input, pastDemand, prices, Detail::Totals, lean, shared, other);
    return (other.total - bill.total).value.toInteger();
  };
  bill.margin = Margin{moved(doubts.shared, {-1, 0}), moved(doubts.shared, {1, 0}), moved(doubts.own, {0, -1}),
                       moved(doubts.own, {0, 1})};
}

}  // namespace denkidai
