#include "tariff/contract_terms.hpp"

namespace denkidai {

std::span<const std::string_view> contractRuleNames() { return {}; }

std::shared_ptr<const ContractTerms> readContractTerms(const RuleSet& /*rules*/) {
  return std::make_shared<const ContractTerms>();
}

}  // namespace denkidai
