// Ranks plans for one customer, and says why any is left out.
#pragma once

#include <map>

#include "scenario/year/year.hpp"

namespace denkidai {

struct Candidates {
  std::vector<const Plan*> plans;  ///< Each once; the scenario's own plan is among them.
  bool wholeArea = false;          ///< Then only those that the customer is eligible for are ranked.
  std::optional<Use> use;
  bool excludeOutdated = false;
};

struct Ranked {
  const Plan* plan = nullptr;
  const PlanVersion* version = nullptr;  ///< That of the last bill.
  bool lacksOption = false;              ///< The plan needs an option that the contract has not.
  Year year;                             ///< At `Detail::Totals`, and without its bills.
  Groups groups;                         ///< Only where the scenario has a plan of its own to take differences from.
};

struct Excluded {
  const Plan* plan = nullptr;
  std::string_view reason;
  Text message;
};

struct Comparison {
  std::multimap<std::int64_t, Ranked> ranking;  ///< By net cost; equal ones keep the candidates' order.
  const Ranked* own = nullptr;
  std::vector<Excluded> excluded;
};

/// A plan that cannot be billed is excluded. A fault that would stop every plan is thrown.
Comparison comparePlans(const Scenario& scenario, YearCalculator& calculator, const Candidates& candidates,
                        Detail detail, Assumptions& assumptions);

/// The total with every fuel price half as high again; empty where the plan's unit would not follow.
std::optional<Yen> totalIfFuelRises(const Plan& plan, YearCalculator& calculator);

}  // namespace denkidai
