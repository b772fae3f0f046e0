#include "rating/bill.hpp"

#include <algorithm>

#include "rating/worksheet.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

/// Fills a new bill, and marks in its `uncertainty` which kinds of price have bounds.
void rate(const Plan& plan, const BillInput& input, std::span<const Kw> pastDemand, SharedWork& shared, Detail detail,
          PriceCase priceCase, Bill& bill) {
  constexpr std::size_t kUsualLines = 12;
  bill.assumptions = Assumptions(detail);
  if (detail == Detail::Lines) bill.lines.reserve(kUsualLines);
  Worksheet sheet{input, pastDemand, shared.prices(), bill, Ledger(bill, detail), shared, priceCase};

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
  if (sheet.commonPricesUncertain) bill.uncertainty.common.emplace();
  if (sheet.ownPricesUncertain) bill.uncertainty.own.emplace();
}

/// A reading of the meter at a change matters only where some price differs across it.
void noteIdleReadings(const Plan& plan, const BillInput& input, std::span<const Kw> pastDemand, SharedWork& shared,
                      Bill& bill) {
  const std::vector<Change>& changes = input.events.changes;
  const auto read = [](const Change& change) { return change.kwhBefore.has_value(); };
  if (input.listsParts || !anyOf(changes, read)) return;
  BillInput unread = input;
  for (Change& change : unread.events.changes) change.kwhBefore.reset();
  Bill other;
  rate(plan, unread, pastDemand, shared, Detail::Totals, PriceCase::Expected, other);
  if (other.groups != bill.groups) return;
  bill.assumptions.add(AssumptionCode::InputNotUsed, "入力された変更日までの使用量は、この請求では料金に影響しません。",
                       "On this bill, the kWh read at the change make no difference.");
}

}  // namespace

Range rangeAround(const Yen& total, const Uncertainty<Yen>& uncertainty) {
  const Range range = uncertainty.around(total);
  return {std::max(range.low, std::min(total, Yen{})), range.high};
}

void requireEveryPrice(const Bill& bill) {
  if (!bill.incomplete) return;
  fail(ErrorCode::MissingPrice, "/prices/charges",
       "このプランには単価の分からない料金があるため、求められません。検針票にあるその料金の単価か金額を入力してくださ"
       "い。",
       "One of the plan's charges has no known price, so this cannot be computed. Give that charge's figure from the "
       "bill.");
}

Bill computeBill(const Plan& plan, const BillInput& input, const PriceBook& prices, Detail detail, Ranges ranges) {
  SharedWork shared(prices);
  return computeBill(plan, input, shared, detail, ranges);
}

Bill computeBill(const Plan& plan, const BillInput& input, SharedWork& shared, Detail detail, Ranges ranges) {
  Bill bill;
  fillBill(plan, input, input.usage.pastDemand, shared, detail, ranges, bill);
  return bill;
}

void fillBill(const Plan& plan, const BillInput& input, std::span<const Kw> pastDemand, SharedWork& shared,
              Detail detail, Ranges ranges, Bill& bill) {
  rate(plan, input, pastDemand, shared, detail, PriceCase::Expected, bill);
  noteIdleReadings(plan, input, pastDemand, shared, bill);
  if (detail == Detail::Totals && ranges != Ranges::Always) {
    bill.uncertainty = {};
    return;
  }
  const auto moveIn = [&](PriceCase priceCase) {
    Bill other;
    rate(plan, input, pastDemand, shared, Detail::Totals, priceCase, other);
    return other.total - bill.total;
  };
  auto& [common, own] = bill.uncertainty;
  if (common) common = {moveIn(PriceCase::CommonLow), moveIn(PriceCase::CommonHigh)};
  if (own) own = {moveIn(PriceCase::OwnLow), moveIn(PriceCase::OwnHigh)};
}

}  // namespace denkidai
