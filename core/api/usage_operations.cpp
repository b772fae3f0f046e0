#include "api/operation.hpp"

namespace denkidai {

std::span<const Operation> usageOperations() { return {}; }

}  // namespace denkidai
