// Runs nlohmann/json's parser. A native build uses the library's public interface, and so works with any version.
// The wasm build reaches into the library to leave out its conversion of fractions and its quoting of faults, which
// the core does not use. That keeps strtod, printf and the readers of five binary formats out of every download.
#pragma once

#include <cstdlib>
#include <limits>
#include <nlohmann/json.hpp>
#include <string_view>

#ifndef __EMSCRIPTEN__

namespace denkidai::json {

template <class Events>
void parseInto(Events& events, std::string_view text) {
  nlohmann::json::sax_parse(text.begin(), text.end(), &events);
}

}  // namespace denkidai::json

#else

#ifndef DENKIDAI_UNTESTED_JSON
static_assert(
    NLOHMANN_JSON_VERSION_MAJOR == 3 && ((NLOHMANN_JSON_VERSION_MINOR == 11 && NLOHMANN_JSON_VERSION_PATCH >= 2) ||
                                         (NLOHMANN_JSON_VERSION_MINOR == 12 && NLOHMANN_JSON_VERSION_PATCH == 0)),
    "The wasm build is tested with nlohmann/json 3.11.2 to 3.12.0 only. Name the include folder of one of those in "
    "DENKIDAI_nlohmann_DIR, or compile with -DDENKIDAI_UNTESTED_JSON and run the tests.");
#endif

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

namespace denkidai::json {

template <class Events>
void parseInto(Events& events, std::string_view text) {
  nlohmann::detail::parser<nlohmann::json, Input>(Input{text}).sax_parse(&events);
}

}  // namespace denkidai::json

#endif
