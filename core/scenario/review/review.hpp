// Compares a plan with real ones, so that a typo in a tariff file is caught before it is quoted.
#pragma once

#include "rating/bill.hpp"

namespace denkidai {

struct Warning {
  std::string_view code;
  bool implausible = false;  ///< No real plan is like this. Otherwise it is only doubtful.
  std::optional<Month> month;
  Text message;
  std::string field;  ///< The rule that holds the figure, and the keys inside it, joined by dots.
  std::optional<Rational> figure;
};

struct SampleBill {
  Kwh kwh;
  Yen total;
};

struct Review {
  Contract contract;
  Month billingMonth;
  std::vector<SampleBill> bills;
  Text noBills;  ///< Why there are none.
  std::vector<Warning> warnings;

  [[nodiscard]] bool plausible() const;
};

Review reviewPlan(const Plan& plan, const PlanVersion& version, const PriceBook& prices);

struct Disagreement {
  Month month;
  YenPerKwh published;  ///< Both before relief.
  YenPerKwh formula;
  Text message;
};

/// The months in which the plan's published unit is not what its formulas give. With `only`, of the units in that book.
std::vector<Disagreement> disagreementsOf(const Plan& plan, const PriceBook& prices, const PriceBook* only = nullptr);

}  // namespace denkidai
