// Words for people, always in both languages.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

namespace denkidai {

enum class Language : std::uint8_t { Japanese, English };

struct Text {
  std::string ja;
  std::string en;

  [[nodiscard]] const std::string& in(Language language) const { return language == Language::Japanese ? ja : en; }
  [[nodiscard]] bool empty() const { return ja.empty() && en.empty(); }
};

/// A value that fills a placeholder. A `Text` gives each language its own words.
class Argument {
 public:
  Argument(const Text& text);
  Argument(const std::string& both);
  Argument(std::string_view both);
  Argument(const char* both);
  Argument(std::int64_t number);
  ~Argument();

  [[nodiscard]] const Text& text() const { return text_; }

 private:
  Text text_;
};

/// Fills `{0}` to `{9}` in both patterns.
Text say(std::string_view ja, std::string_view en, std::initializer_list<Argument> arguments = {});

/// The start of a user's string, cut at a character boundary, short enough to quote in a message.
std::string excerpt(std::string_view text);

/// The items joined by commas; a long list ends in an ellipsis.
std::string listOf(std::span<const std::string_view> items);

/// The candidate that is fewest edits away; empty when there are no candidates.
std::string_view nearest(std::string_view word, std::span<const std::string_view> candidates);

}  // namespace denkidai
