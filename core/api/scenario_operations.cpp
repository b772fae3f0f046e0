#include "api/operation.hpp"

namespace denkidai {

std::span<const Operation> scenarioOperations() { return {}; }

}  // namespace denkidai
