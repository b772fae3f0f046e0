// When a bill is due, and what paying it late costs.
#pragma once

#include "contract/disaster.hpp"

namespace denkidai::contract {

struct PaymentInput {
  Date obligationDate;
  std::optional<Date> referenceDate;  ///< 検針の基準となる日.
  std::optional<Date> paidOn;         ///< The amounts count only with it.
  Yen charge;
  Yen levy;
  Yen excessCharge;
  Rational taxPercent;
  std::optional<Date> insolventOn;
  std::optional<Date> solventOn;
  std::optional<Date> contractEndedOn;
  std::optional<Disaster> disaster;
  std::optional<Month> billingMonth;
  bool debitDelayedBySupplier = false;
  bool remotePlace = false;
};

struct Payment {
  Date dueDate;
  std::optional<Date> stopFrom;  ///< The first day on which supply can be stopped, or the contract ended.
  int daysLate = 0;
  Yen lateInterest;  ///< On the charge and the excess charge together.
};

Payment computePayment(const PaymentTerms& terms, const PaymentInput& input, Working& working);

}  // namespace denkidai::contract
