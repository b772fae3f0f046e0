// Writes a plan's rules as a file without `extends`, `sameAs` and `versions` would have them.
#pragma once

#include "json/writer.hpp"
#include "tariff/inheritance.hpp"

namespace denkidai {

/// Writes a member for each billing rule that the plan has.
void writeFlatRules(json::Writer& out, Inheritance& rules);

}  // namespace denkidai
