// A retailer's further named charges, such as 容量拠出金相当額 and 電源調達調整費.
#include <algorithm>

#include "rating/measure/kwh_shares.hpp"

namespace denkidai {
namespace {

const PrintedCharge* printedFor(const Worksheet& sheet, const FurtherCharge& charge) {
  for (const PrintedCharge& printed : sheet.input.prices.charges) {
    if (printed.id == charge.id) return &printed;
  }
  return nullptr;
}

const FurtherCharge::Dated* latestBy(const FurtherCharge& charge, Month month) {
  const FurtherCharge::Dated* latest = nullptr;
  for (const FurtherCharge::Dated& dated : charge.prices) latest = dated.from <= month ? &dated : latest;
  return latest;
}

/// Its own moves so far, and no less than a quarter of it.
Rational swingOf(const FurtherCharge& charge, const FurtherCharge::Dated& last, int months) {
  constexpr int kMonthsKept = 60;
  constexpr std::int64_t kSteps = 10'000;
  PriceHistory history;
  for (Month month = *last.to - kMonthsKept; month <= *last.to; ++month) {
    if (const FurtherCharge::Dated* dated = latestBy(charge, month))
      history[month] = (dated->price * kSteps).toInteger();
  }
  const Rational size = std::max(last.price, -last.price);
  return std::max(Rational(usualMove(history, *last.to, months, false).value_or(0), kSteps), size / 4);
}

std::optional<Rational> priceOf(Worksheet& sheet, const FurtherCharge& charge) {
  if (const PrintedCharge* printed = printedFor(sheet, charge)) return printed->figure;
  charge.citation.disclose(sheet.bill.assumptions, charge.name.ja, charge.name.en);
  if (charge.price) return charge.price;
  const PriceOverrides& overrides = sheet.input.prices;
  Month month = overrides.asOf ? overrides.asOf->month() : sheet.bill.billingMonth;
  const FurtherCharge::Dated* dated = latestBy(charge, overrides.takesKnownChanges ? sheet.bill.billingMonth : month);
  if (dated == nullptr) {
    sheet.bill.incomplete = true;
    if (sheet.bill.omittedCharge == nullptr) sheet.bill.omittedCharge = &charge;
    sheet.bill.assumptions.add(AssumptionCode::ChargePriceUnknown, [&] {
      return say("{0}は、{1}の単価が分からないため含めていません。検針票の単価か金額を入力してください。",
                 "{0} is left out, because its price for {1} is not known. Give the figure from the bill.",
                 {charge.name, monthName(month)});
    });
    return std::nullopt;
  }
  if (month <= dated->to.value_or(month)) return dated->price;
  if (overrides.strict) refuseMissingPrice("/prices/charges", charge.name.ja, charge.name.en, month);
  if (sheet.bill.carriedCharge == nullptr) sheet.bill.carriedCharge = &charge;
  Found<Rational> carried(sheet.bill.assumptions.detail(), dated->price);
  noteCarried(carried.notes, AssumptionCode::ChargeCarriedForward, charge.name.ja, charge.name.en, month, *dated->to);
  const int months = month - *dated->to;
  std::optional<Rational>& kept = sheet.shared.swing(*dated, months);
  if (!kept) kept = swingOf(charge, *dated, months);
  const Rational swing = *kept;
  carried.uncertainty.own = {-swing, swing};
  return sheet.take(carried);
}

/// 10 A count as 1 kVA and as 1 kW, as they do in wheeling charges.
Rational sizeOf(const Part& part, const FurtherCharge& charge) {
  if (part.unit != SizeUnit::None) return part.unit == SizeUnit::Amperes ? part.size / kAmperesPerKva : part.size;
  const Contract& contract = *part.contract;
  if (contract.kw) return contract.kw->value;
  if (contract.kva) return *contract.kva;
  if (contract.amperes) return *contract.amperes / kAmperesPerKva;
  part.refuse(charge.per == ChargeUnit::TenAmperes ? "amperes" : (charge.per == ChargeUnit::Kva ? "kva" : "kw"),
              "{0}の計算に契約の大きさが必要です。検針票の値を入力してください。",
              "{0} needs the size of the contract. Give the one on the bill.", {charge.name});
}

Group groupOf(const FurtherCharge& charge) { return charge.per == ChargeUnit::Kwh ? Group::Adjustment : Group::Basic; }

Entry& name(Entry& line, const FurtherCharge& charge) {
  return line.named(charge.id, charge.name, charge.citation.clause.empty() ? charge.name.ja : charge.citation.clause);
}

void chargePart(Worksheet& sheet, const Part& part, const FurtherCharge& charge, const Kwh& kwh) {
  const std::optional<Rational> price = priceOf(sheet, charge);
  if (!price) return;
  const bool byKwh = charge.per == ChargeUnit::Kwh;
  const Contract& contract = *part.contract;
  const bool sizeOmitted =
      !byKwh && part.version->contract.sizeOptional && !contract.kw && !contract.kva && !contract.amperes;
  if (sizeOmitted && charge.per != ChargeUnit::Contract && printedFor(sheet, charge) == nullptr) {
    if (sheet.bill.omittedCharge == nullptr) sheet.bill.omittedCharge = &charge;
    sheet.bill.assumptions.add(
        AssumptionCode::ChargePriceUnknown,
        "{0}は、契約電力が未入力のため含めていません。検針票の契約電力（kW）か金額を入力してください。",
        "{0} is left out, because no contract size was given. Give the kW or the amount from the bill.", {charge.name});
    return;
  }
  // Without a size, a printed figure can only be the month's amount.
  const bool whole = charge.per == ChargeUnit::Contract || sizeOmitted;
  const Rational quantity = byKwh ? kwh.value : (whole ? 1 : sizeOf(part, charge));
  const int days = byKwh ? sheet.divisor : part.span.days();
  if (quantity.isZero()) return;
  if (Entry line = sheet.ledger.add(groupOf(charge), {quantity * *price * sheet.monthsIn(days)})) {
    name(line, charge).priced(quantity, whole ? "" : nameIn(kChargeUnitNames, charge.per), *price);
    line.prorated(days, sheet.divisor).over(part.span, sheet.bill.period);
  }
}

std::vector<Share> kwhOfParts(const Worksheet& sheet) {
  if (sheet.parts.size() == 1) return {{sheet.bill.kwh, sheet.exactKwh}};
  const bool measured = sheet.series() != nullptr && !sheet.series()->sum(sheet.bill.period).isZero();
  std::vector<Rational> weights;
  weights.reserve(sheet.parts.size());
  for (const Part& part : sheet.parts)
    weights.push_back(measured ? sheet.series()->sum(part.span).value : part.span.days());
  return shareOut({sheet.bill.kwh, sheet.exactKwh}, weights, measured);
}

void chargePrinted(Worksheet& sheet, const PrintedCharge& printed) {
  for (const Part& part : sheet.parts) {
    for (const FurtherCharge& charge : part.version->charges) {
      if (charge.id != printed.id) continue;
      if (!printed.isAmount) return;
      if (Entry line = sheet.ledger.add(groupOf(charge), {printed.figure})) name(line, charge);
      return;
    }
  }
  sheet.bill.assumptions.add(AssumptionCode::ChargeNotOnPlan, [&] {
    return say("このプランに「{0}」という料金はないため、入力された値は使っていません。",
               "The plan has no charge \"{0}\", so the figure given for it changes nothing.", {excerpt(printed.id)});
  });
}

}  // namespace

void chargeFurther(Worksheet& sheet) {
  std::vector<Share> kwh;
  for (std::size_t i = 0; i < sheet.parts.size(); ++i) {
    for (const FurtherCharge& charge : sheet.parts[i].version->charges) {
      if (kwh.empty()) kwh = kwhOfParts(sheet);
      const PrintedCharge* printed = printedFor(sheet, charge);
      if (printed == nullptr || !printed->isAmount) chargePart(sheet, sheet.parts[i], charge, kwh[i].whole);
    }
  }
  for (const PrintedCharge& printed : sheet.input.prices.charges) chargePrinted(sheet, printed);
}

}  // namespace denkidai
