// Input: an operation's name, a space, and its request.
#include "checks.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string input(data, data + size);
  const std::size_t space = input.find(' ');
  // An operation that loads files would make one input's result depend on earlier ones.
  if (space == std::string::npos || input.starts_with("add")) return 0;
  denkidai::test::checkedAnswer(input.substr(0, space), input.substr(space + 1), denkidai::test::bundled());
  return 0;
}
