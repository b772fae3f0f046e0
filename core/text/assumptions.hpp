// What a result guessed, carried forward or is less than sure of.
#pragma once

#include <string_view>
#include <vector>

#include "text/text.hpp"

namespace denkidai {

/// `Totals` builds no text: no lines and no messages. The arithmetic is the same.
enum class Detail : std::uint8_t { Totals, Lines };

struct Assumption {
  std::string_view code;  ///< Points at a string literal.
  Text message;           ///< Empty at `Detail::Totals`.
};

class Assumptions {
 public:
  explicit Assumptions(Detail detail = Detail::Lines) : detail_(detail) {}

  /// `message` returns a `Text` and runs only when text is wanted. A repeat is dropped.
  template <class Message>
  void add(std::string_view code, const Message& message) {
    insert(code, &message, [](const void* erased) -> Text { return (*static_cast<const Message*>(erased))(); });
  }
  /// For a message without placeholders.
  void add(std::string_view code, std::string_view ja, std::string_view en);
  void add(const char* code, const char* ja, const char* en);
  void merge(const Assumptions& other);

  [[nodiscard]] bool has(std::string_view code) const;
  [[nodiscard]] const std::vector<Assumption>& items() const { return items_; }

 private:
  void insert(std::string_view code, const void* message, Text (*build)(const void*));

  Detail detail_;
  std::vector<Assumption> items_;
};

}  // namespace denkidai
