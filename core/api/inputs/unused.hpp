// Names the fields of a request that change nothing, by answering it again with other values in them.
#pragma once

#include "api/operation.hpp"

namespace denkidai {

/// For a request that `operation` has just answered into `call.out`.
Assumptions unusedInputs(const Operation& operation, const Call& call);

}  // namespace denkidai
