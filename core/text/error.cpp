#include "text/error.hpp"

#include <array>
#include <utility>

namespace denkidai {

std::string_view nameOf(ErrorCode code) {
  static constexpr std::array<std::string_view, 10> kNames{
      "invalid-json", "invalid-request", "invalid-tariff",   "unknown-tariff",   "unknown-plan",
      "not-in-force", "missing-price",   "incomplete-usage", "unreadable-usage", "limit-exceeded"};
  return kNames.at(static_cast<std::size_t>(code));
}

Error::Error(ErrorCode errorCode, std::string place, Text causeAndRemedy)
    : code(errorCode), path(std::move(place)), message(std::move(causeAndRemedy)) {}

void fail(ErrorCode code, std::string_view path, std::string_view ja, std::string_view en,
          std::initializer_list<Argument> arguments) {
  throw Error(code, std::string(path), say(ja, en, arguments));
}

[[gnu::noinline]] void fail(ErrorCode code, const char* path, const char* ja, const char* en) {
  fail(code, path, ja, en, {});
}

[[gnu::noinline]] void fail(ErrorCode code, const char* path, const char* ja, const char* en,
                            const std::initializer_list<Argument>& arguments) {
  fail(code, std::string_view(path), ja, en, arguments);
}

}  // namespace denkidai
