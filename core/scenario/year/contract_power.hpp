// The cheapest agreed contract power, once excess charges are counted.
#pragma once

#include "rating/consecutive_bills.hpp"

namespace denkidai {

struct ContractPowerPoint {
  std::int64_t kw = 0;
  Yen total;
  Yen excessCharge;
  int monthsExceeded = 0;
};

struct ContractPowerAdvice {
  ContractPowerPoint best;
  std::optional<ContractPowerPoint> current;
  std::int64_t maxDemandKw = 0;
  std::vector<ContractPowerPoint> points;  ///< Every size tried, smallest first.
};

/// In whole kW. Refuses a run in which any is not known.
std::vector<std::int64_t> monthlyDemands(const Run& run);

ContractPowerAdvice adviseContractPower(const Plan& plan, Run run, const PriceBook& prices, Assumptions& assumptions);

}  // namespace denkidai
