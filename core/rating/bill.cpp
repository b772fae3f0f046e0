#include "rating/bill.hpp"

#include <algorithm>

#include "rating/worksheet.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

Worksheet startBill(const BillInput& input, std::span<const Kw> pastDemand, SharedWork& shared, Detail detail,
                    PriceCase priceCase, Bill& bill) {
  constexpr std::size_t kUsualLines = 12;
  bill.assumptions = Assumptions(detail);
  if (detail == Detail::Lines) bill.lines.reserve(kUsualLines);
  return {{}, input, pastDemand, shared.prices(), bill, Ledger(bill, detail), shared, priceCase};
}

/// The first half of a bill: the usage, and the charges at the plan's own prices.
void chargeUsage(const Plan& plan, Worksheet& sheet) {
  splitPeriod(plan, sheet);
  measureUsage(sheet);
  settleContract(sheet);
  correctEachPart(sheet);
  settlePowerFactor(sheet);
  if (sheet.input.listsParts) listParts(sheet);
  chargeBasic(sheet);
  if (!sheet.latest().billing.supplementsCutAlone) chargeSupplements(sheet);
  chargeEnergy(sheet);
}

/// The second half. It marks in the bill's `uncertainty` which kinds of price have bounds.
void finishBill(Worksheet& sheet) {
  Bill& bill = sheet.bill;
  const BillingRule& billing = sheet.latest().billing;
  const std::string_view rounding =
      billing.citation.clause.empty() ? "端数処理" : std::string_view(billing.citation.clause);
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
  sheet.shared.countLines(sheet.ledger.count());
  if (sheet.commonPricesUncertain) bill.uncertainty.common.emplace();
  if (sheet.ownPricesUncertain) bill.uncertainty.own.emplace();
}

/// The bill of `sheet` once more, without text, on another input or in another price case.
BillFigures billAgain(const Plan& plan, const Worksheet& sheet, const BillInput& input, PriceCase priceCase) {
  Bill bill;
  Worksheet again = startBill(input, sheet.pastDemand, sheet.shared, Detail::Totals, priceCase, bill);
  chargeUsage(plan, again);
  finishBill(again);
  return bill;
}

/// The total of a bill whose first half left `half` and `figures`, finished in another price case.
Yen finishAgain(const Worksheet& half, const BillFigures& figures, PriceCase priceCase) {
  Bill bill{figures, {}, Assumptions(Detail::Totals), {}, {}};
  Worksheet again{half, half.input, half.pastDemand, half.prices, bill, {bill, half.ledger}, half.shared, priceCase};
  finishBill(again);
  return bill.total;
}

/// A reading of the meter at a change matters only where some price differs across it.
void noteIdleReadings(const Plan& plan, const Worksheet& sheet) {
  const auto read = [](const Change& change) { return change.kwhBefore.has_value(); };
  if (sheet.input.listsParts || !anyOf(sheet.input.events.changes, read)) return;
  BillInput unread = sheet.input;
  for (Change& change : unread.events.changes) change.kwhBefore.reset();
  Bill& bill = sheet.bill;
  if (billAgain(plan, sheet, unread, PriceCase::Expected).groups != bill.groups) return;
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
  Worksheet sheet = startBill(input, pastDemand, shared, detail, PriceCase::Expected, bill);
  chargeUsage(plan, sheet);
  // The range's cases share the first half, unless it took an uncertain price itself.
  const bool wantsRange = detail == Detail::Lines || ranges == Ranges::Always;
  std::optional<std::pair<Worksheet, BillFigures>> half;
  if (wantsRange && !sheet.commonPricesUncertain && !sheet.ownPricesUncertain) half.emplace(sheet, bill);
  finishBill(sheet);
  noteIdleReadings(plan, sheet);
  if (!wantsRange) bill.uncertainty = {};
  const auto moveIn = [&](PriceCase priceCase) {
    if (half) return finishAgain(half->first, half->second, priceCase) - bill.total;
    return billAgain(plan, sheet, input, priceCase).total - bill.total;
  };
  auto& [common, own] = bill.uncertainty;
  if (common) common = {moveIn(PriceCase::CommonLow), moveIn(PriceCase::CommonHigh)};
  if (own) own = {moveIn(PriceCase::OwnLow), moveIn(PriceCase::OwnHigh)};
}

}  // namespace denkidai
