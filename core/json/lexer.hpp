// nlohmann/json's lexer without its conversion of fractions and its quoting of faults, since the core keeps a number's
// digits and words its own errors. That keeps strtod and printf out of the wasm.
#pragma once

#include <cstdlib>
#include <limits>
#include <nlohmann/json.hpp>
#include <string_view>

namespace denkidai::json {

/// A type of our own, so that the changes below reach no other user of the library in the same program.
struct Input {
  using char_type = char;

  std::string_view text;
  std::size_t position = 0;

  std::char_traits<char>::int_type get_character() {
    return position < text.size() ? static_cast<unsigned char>(text[position++]) : std::char_traits<char>::eof();
  }
};

}  // namespace denkidai::json

template <>
inline std::string nlohmann::detail::lexer<nlohmann::json, denkidai::json::Input>::get_token_string() const {
  return {};
}

/// Only whether the exponent overflows is of use.
template <>
[[gnu::nonnull]] inline void nlohmann::detail::lexer<nlohmann::json, denkidai::json::Input>::strtof(
    number_float_t& f, const char* str, char** endptr) noexcept {
  using Limits = std::numeric_limits<number_float_t>;
  const std::string_view digits(str);
  const std::size_t mark = digits.find_first_of("eE");
  const bool overflows =
      mark != std::string_view::npos && std::strtoll(str + mark + 1, nullptr, 10) > Limits::max_exponent10;
  f = overflows ? Limits::infinity() : 0;
  *endptr = const_cast<char*>(str + digits.size());
}
