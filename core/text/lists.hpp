// Searches over a whole list. They stand in for std::ranges, whose algorithms Emscripten 3.1 does not have.
#pragma once

#include <algorithm>

namespace denkidai {

bool anyOf(const auto& list, const auto& test) { return std::any_of(list.begin(), list.end(), test); }
bool allOf(const auto& list, const auto& test) { return std::all_of(list.begin(), list.end(), test); }
auto countIf(const auto& list, const auto& test) { return std::count_if(list.begin(), list.end(), test); }
bool contains(const auto& list, const auto& item) { return std::find(list.begin(), list.end(), item) != list.end(); }

}  // namespace denkidai
