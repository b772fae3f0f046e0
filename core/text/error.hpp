// The one way the core refuses an input.
#pragma once

#include <exception>
#include <string>
#include <string_view>
#include <vector>

#include "text/text.hpp"

namespace denkidai {

enum class ErrorCode : std::uint8_t {
  InvalidJson,
  InvalidRequest,
  InvalidTariff,
  UnknownTariff,
  UnknownPlan,
  NotInForce,
  MissingPrice,
  IncompleteUsage,
  UnreadableUsage,
  LimitExceeded,
  UnreadableBill,
};

/// The code as the API spells it, such as `invalid-json`.
std::string_view nameOf(ErrorCode code);

/// One answer to an error that is a question.
struct ErrorChoice {
  std::string value;  ///< As JSON, for the field that the error's path names.
  Text label;
  std::string kwh;  ///< The usage that this answer would give; empty where that is not known.
};

struct Error : std::exception {
  Error(ErrorCode errorCode, std::string place, Text causeAndRemedy);
  [[nodiscard]] const char* what() const noexcept override { return message.en.c_str(); }

  ErrorCode code;
  std::string path;  ///< A JSON Pointer, or a file's line.
  Text message;
  std::vector<ErrorChoice> choices;
};

/// Throws an `Error` whose message names the cause and the remedy; the patterns are those of `say`.
[[noreturn]] void fail(ErrorCode code, std::string_view path, std::string_view ja, std::string_view en,
                       std::initializer_list<Argument> arguments = {});

}  // namespace denkidai
