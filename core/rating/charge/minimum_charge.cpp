// The least that a bill can be: the monthly minimum (最低月額料金), and zero.
#include <algorithm>

#include "rating/worksheet.hpp"

namespace denkidai {
namespace {

/// Known minimums lie near the basic charge for one unit, so twice that is safely above an unknown one. A plan with no
/// basic charge recovers more through its minimum; there the bound is the price of 100 kWh.
Yen unknownMinimumBound(const Part& part) {
  const PriceKey key{part.voltage, 0, part.size};
  const Rational* basic = part.version->basic.price.find(key);
  if (basic != nullptr && !basic->isZero()) return {*basic * 2};
  const std::optional<EnergyRule>& energy = part.version->energy;
  const Rational* price = energy && !energy->blocks.empty() ? energy->blocks.front().price.find(key) : nullptr;
  return {price != nullptr ? *price * 100 : Rational()};
}

void topUp(Worksheet& sheet, const MinimumRule& rule, const Yen& minimum, const Yen& sum, const Text& days) {
  if (sum >= minimum) return;
  rule.citation.disclose(sheet.bill.assumptions, "最低月額料金", "the monthly minimum");
  if (Entry line = sheet.ledger.add(Group::Basic, minimum - sum)) {
    line.named("monthly-minimum",
               say("最低月額料金（{1}{0}円）との差額", "Top-up to the monthly minimum ({1}{0} yen)",
                   {minimum.value.rounded(kSen).toGrouped(kSen), days}),
               rule.citation.clause);
  }
}

}  // namespace

void chargeMinimum(Worksheet& sheet) {
  Yen minimum;
  Yen possible;
  Yen suspended;
  int days = 0;
  const MinimumRule* known = nullptr;
  for (const Part& part : sheet.parts) {
    const std::optional<MinimumRule>& rule = part.version->minimum;
    if (!rule) continue;
    if (!rule->amount) {
      possible += unknownMinimumBound(part) * sheet.monthsIn(part.span.days());
      continue;
    }
    known = &*rule;
    const Yen monthly{sheet.uplifted(rule->amount->value)};
    // Suspended days cost a month without use, which is no less than the minimum whatever the other days used.
    const int apart = sheet.noUse ? 0 : part.suspendedDays;
    if (apart > 0) {
      const Yen least = monthly * sheet.monthsIn(apart);
      topUp(sheet, *rule, least, part.whileSuspended, say("供給停止期間の日割 ", "pro-rated for the suspension, "));
      suspended += std::max(least, part.whileSuspended);
    }
    days += part.span.days() - apart;
    minimum += monthly * sheet.monthsIn(part.span.days() - apart);
  }
  if (known == nullptr && possible.isZero()) return;
  const Yen sum = sheet.ledger.sum() - suspended;
  if (!possible.isZero() && sum < minimum + possible) {
    sheet.bill.assumptions.add(
        AssumptionCode::MinimumUnknown,
        "最低月額料金が分からないため適用していません。この金額では、実際の請求のほうが高いことがあります。",
        "The plan's monthly minimum is not known and is not applied. A bill this small may really be higher.");
  }
  if (known != nullptr)
    topUp(sheet, *known, minimum, sum, days == sheet.divisor ? Text{} : say("日割 ", "pro-rated, "));
}

void stopAtZero(Worksheet& sheet) {
  const Yen sum = sheet.ledger.sum();
  if (sum.value >= 0 || sheet.latest().billing.allowsNegative) return;
  sheet.bill.assumptions.add(AssumptionCode::NotBelowZero,
                             "調整額や値引きが料金を上回るため、再エネ賦課金を除く料金を0円としています。",
                             "Adjustments and relief exceed the charge, so it stops at 0. The levy is still due.");
  if (Entry line = sheet.ledger.add(Group::Adjustment, -sum))
    line.named("not-below-zero", say("料金を上回る値引きの戻し", "Reductions beyond the charge, not given"),
               "料金の下限（0円）");
}

}  // namespace denkidai
