// Sums of money beside the bill: deposits, advance payments, penalties and certificate fees.
#pragma once

#include "contract/working.hpp"

namespace denkidai::contract {

/// The most that can be asked: so many months of the expected charge. A larger `amount` is remarked on.
Yen ceilingOf(int months, const Yen& monthlyCharge, const std::optional<Rational>& amount, Working& working);

/// The last day to which a deposit can be held; empty when it depends on a date that is not given.
std::optional<Date> depositHeldUntil(const DepositRule& rule, std::optional<Date> depositedOn,
                                     std::optional<Date> contractEndsOn, Working& working);
/// Adds the lines for a deposit and its interest over `held`, and returns the interest.
Yen addDeposit(const DepositRule& rule, const Yen& amount, Span held, Working& working);

/// Sets an advance payment against each month's charge in turn. Returns what remains to pay; the lines leave the
/// refund.
Yen applyAdvance(const Yen& amount, std::span<const Rational> charges, Working& working);

struct EvadedMonth {
  Rational properCharge;
  Rational billedCharge;
};
/// What was evaded, over months that are counted from the latest when the period is not known.
Yen sumEvaded(const PenaltyRule& rule, std::span<const EvadedMonth> months, bool periodUnknown, Working& working);

/// How many certificates it takes to cover these months.
int certificatesFor(const CertificateRule& rule, Month from, Month to, int contracts, Working& working);

}  // namespace denkidai::contract
