// In bill.wasm a refused input is a trap, and the page asks core.wasm for the reason. The linker then drops every
// error's text, and all the code that unwinds the stack.
#include "json/node.hpp"

namespace denkidai {

void fail(ErrorCode, std::string_view, std::string_view, std::string_view, std::initializer_list<Argument>) {
  __builtin_trap();
}

void json::Node::refuse(std::string_view, std::string_view, std::initializer_list<Argument>) const { __builtin_trap(); }

}  // namespace denkidai
