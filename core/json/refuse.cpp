// Apart from node.cpp, so that wasm/stop_on_error.cpp can stand in for it.
#include "json/node.hpp"

namespace denkidai::json {

void Node::refuse(std::string_view ja, std::string_view en, std::initializer_list<Argument> arguments) const {
  const Value* place = value_ != nullptr ? value_ : owner_;
  fail(place != nullptr ? place->faultCode : ErrorCode::InvalidRequest, path(), ja, en, arguments);
}

}  // namespace denkidai::json
