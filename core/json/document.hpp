// Parsed JSON that keeps each number's digits and each value's place.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "text/error.hpp"

namespace denkidai::json {

inline constexpr std::size_t kMaxDepth = 32;
inline constexpr std::size_t kMaxValues = 2'000'000;
inline constexpr std::size_t kMaxBytes = std::size_t{48} << 20U;

enum class Kind : std::uint8_t { Null, Boolean, Number, String, Array, Object };

struct Value {
  Kind kind = Kind::Null;
  ErrorCode faultCode = ErrorCode::InvalidRequest;  ///< What a fault in this value is reported as.
  const Value* parent = nullptr;
  std::string key;
  std::string text;  ///< A string's content, a number's digits, or `true`.
  std::vector<const Value*> children;

  [[nodiscard]] std::string pointer() const;
};

/// nlohmann/json does the parsing. Its own tree would turn 0.1 into a binary fraction, so this one is built instead.
class Document {
 public:
  /// Throws `invalid-json` with the line and column. A byte order mark is skipped.
  Document(std::string_view text, ErrorCode faultCode);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;

  [[nodiscard]] const Value& root() const { return values_.front(); }

 private:
  std::deque<Value> values_;
};

}  // namespace denkidai::json
