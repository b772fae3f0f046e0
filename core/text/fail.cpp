// Apart from error.cpp, so that wasm/stop_on_error.cpp can stand in for it.
#include "text/error.hpp"

namespace denkidai {

void fail(ErrorCode code, std::string_view path, std::string_view ja, std::string_view en,
          std::initializer_list<Argument> arguments) {
  throw Error(code, std::string(path), say(ja, en, arguments));
}

}  // namespace denkidai
