// The rules around the bill: sizing, metering, payment, termination and construction.
#pragma once

#include <memory>
#include <span>

#include "tariff/rule.hpp"

namespace denkidai {

struct ContractTerms {};

/// The names under which these rules stand in a tariff, a plan or a version.
std::span<const std::string_view> contractRuleNames();

std::shared_ptr<const ContractTerms> readContractTerms(const RuleSet& rules);

}  // namespace denkidai
