// `findTypos`.
#pragma once

#include "api/operation.hpp"

namespace denkidai {

void answerFindTypos(const Call& call);

}  // namespace denkidai
