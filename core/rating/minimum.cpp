// The monthly minimum (最低月額料金), tested against basic + energy + adjustments.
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

}  // namespace

void chargeMinimum(Worksheet& sheet) {
  Yen minimum;
  Yen possible;
  const MinimumRule* known = nullptr;
  for (const Part& part : sheet.parts) {
    const std::optional<MinimumRule>& rule = part.version->minimum;
    if (!rule) continue;
    const Rational months = sheet.monthsIn(part.span.days());
    if (rule->amount) {
      minimum += Yen{sheet.uplifted(rule->amount->value)} * months;
      known = &*rule;
    } else {
      possible += unknownMinimumBound(part) * months;
    }
  }
  const Yen sum = sheet.ledger.sum();
  if (!possible.isZero() && sum < minimum + possible) {
    sheet.bill.assumptions.add(
        "minimum-unknown",
        "最低月額料金が分からないため適用していません。この金額では、実際の請求のほうが高いことがあります。",
        "The plan's monthly minimum is not known and is not applied. A bill this small may really be higher.");
  }
  if (known == nullptr || sum >= minimum) return;
  known->citation.disclose(sheet.bill.assumptions, "最低月額料金", "the monthly minimum");
  if (Entry line = sheet.ledger.add(Group::Basic, minimum - sum)) {
    line.named("monthly-minimum",
               say("最低月額料金（{0}円）との差額", "Top-up to the monthly minimum ({0} yen)",
                   {minimum.value.rounded(kSen).toGrouped(kSen)}),
               known->citation.clause);
  }
}

}  // namespace denkidai
