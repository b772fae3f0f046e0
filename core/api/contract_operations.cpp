#include "api/operation.hpp"

namespace denkidai {

std::span<const Operation> contractOperations() { return {}; }

}  // namespace denkidai
