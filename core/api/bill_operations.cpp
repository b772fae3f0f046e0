#include "api/operation.hpp"

namespace denkidai {

std::span<const Operation> billOperations() { return {}; }

}  // namespace denkidai
