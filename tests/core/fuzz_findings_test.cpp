// Inputs that a fuzzer found, cut down.
#include "support.hpp"

namespace denkidai::test {
namespace {

TEST_CASE("an operation's name that is not UTF-8 is refused in valid JSON") {
  CHECK(ask("usage\313orTotal", "{}").error() == "invalid-request /op");
}

}  // namespace
}  // namespace denkidai::test
