#include "api/operation.hpp"

namespace denkidai {

std::span<const Operation> priceOperations() { return {}; }

}  // namespace denkidai
