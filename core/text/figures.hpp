// Figures as a person copies them from a price list.
#pragma once

#include <string>
#include <string_view>

namespace denkidai {

/// `２，１５１．００円` as `2151.00`. What it does not understand, such as the comma of `1,5`, stays for the parser to
/// refuse.
std::string plainFigure(std::string_view typed);

}  // namespace denkidai
