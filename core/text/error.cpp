#include "text/error.hpp"

#include <array>
#include <utility>

namespace denkidai {

std::string_view nameOf(ErrorCode code) {
  static constexpr std::array<std::string_view, 11> kNames{
      "invalid-json",  "invalid-request",  "invalid-tariff",   "unknown-tariff", "unknown-plan",   "not-in-force",
      "missing-price", "incomplete-usage", "unreadable-usage", "limit-exceeded", "unreadable-bill"};
  return kNames.at(static_cast<std::size_t>(code));
}

Error::Error(ErrorCode errorCode, std::string place, Text causeAndRemedy)
    : code(errorCode), path(std::move(place)), message(std::move(causeAndRemedy)) {}

}  // namespace denkidai
