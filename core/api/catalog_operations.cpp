#include "api/operation.hpp"

namespace denkidai {

std::span<const Operation> catalogOperations() { return {}; }

}  // namespace denkidai
