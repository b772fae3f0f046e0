#include "contract/sums.hpp"

#include <algorithm>

namespace denkidai::contract {

Yen ceilingOf(int months, const Yen& monthlyCharge, const std::optional<Rational>& amount, Working& working) {
  const Yen ceiling = (monthlyCharge * months).cut();
  working.step("ceiling", {"上限額", "Most that can be asked"}, {"{0} × {1}", {monthlyCharge.value, months}},
               ceiling.value, "yen");
  if (amount && *amount > ceiling.value) {
    working.assume(AssumptionCode::AboveCeiling,
                   {"金額が上限の {0} 円を超えています。", "The amount is above the ceiling of {0} yen."},
                   ceiling.value);
  }
  return ceiling;
}

std::optional<Date> depositHeldUntil(const DepositRule& rule, std::optional<Date> depositedOn,
                                     std::optional<Date> contractEndsOn, Working& working) {
  constexpr Words kLabel{"預かり期間の最終日", "Last day it can be held"};
  if (contractEndsOn && rule.holdDaysAfterContract > 0) {
    // 以降 counts the contract's last day as the first.
    return working.dateStep("held-until", kLabel, *contractEndsOn, {"+ {0} − 1", {rule.holdDaysAfterContract}},
                            *contractEndsOn + (rule.holdDaysAfterContract - 1));
  }
  if (contractEndsOn) working.unused("contractEndsOn");
  if (!depositedOn || rule.holdMonths == 0) return {};
  return working.dateStep("held-until", kLabel, *depositedOn, {}, depositedOn->plusMonths(rule.holdMonths) - 1);
}

Yen addDeposit(const DepositRule& rule, const Yen& amount, Span held, Working& working) {
  working.line("deposit", {"保証金", "Deposit"}, amount.value);
  Line& interest = working.line("deposit-interest", {"保証金の利息", "Interest on the deposit"}, amount.value);
  if (held.days() > 0) interest.days = held;
  working.scale({"年率", "Yearly rate"}, rule.yearlyRate);
  working.scale({"日数", "Days"}, held.days(), 365);
  return working.cutLine();
}

Yen applyAdvance(const Yen& amount, std::span<const Rational> charges, Working& working) {
  working.line("advance", {"前もって支払った額", "Paid in advance"}, amount.value);
  Rational left = amount.value;
  Yen stillDue;
  std::int64_t number = 0;
  for (const Rational& charge : charges) {
    const Rational applied = std::min(left, charge);
    working.line("applied", {"", ""}, -applied).label = say("{0}回目の料金に充当", "Set against bill {0}", {++number});
    left -= applied;
    stillDue.value += charge - applied;
  }
  working.step("still-due", {"充当後に残る支払額", "Left to pay"}, {}, stillDue.value, "yen");
  return stillDue;
}

Yen sumEvaded(const PenaltyRule& rule, std::span<const EvadedMonth> months, bool periodUnknown, Working& working) {
  const auto most = static_cast<std::size_t>(rule.unknownPeriodMonths);
  if (periodUnknown && most > 0 && months.size() > most) {
    months = months.last(most);
    working.assume(AssumptionCode::PeriodLimited,
                   {"期間が確認できないため、直近の {0} か月分に限りました。",
                    "As the period is not known, only the last {0} months count."},
                   rule.unknownPeriodMonths);
  }
  Rational proper;
  Rational billed;
  for (const EvadedMonth& month : months) {
    proper += month.properCharge;
    billed += month.billedCharge;
  }
  return {working.step("evaded", {"支払いを免れた金額", "Amount evaded"}, {"{0} − {1}", {proper, billed}},
                       std::max<Rational>(proper - billed, 0), "yen")};
}

int certificatesFor(const CertificateRule& rule, Month from, Month to, int contracts, Working& working) {
  const int shift = rule.yearStartsInMonth - 1;
  const int years = (to - shift).year() - (from - shift).year() + 1;
  working.step("copies", {"年度の数 × 契約の数", "Years × contracts"}, {"{0} × {1}", {years, contracts}},
               years * contracts, "item");
  return years * contracts;
}

}  // namespace denkidai::contract
