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
  friend bool operator==(const Text&, const Text&) = default;
};

/// A value that fills a placeholder. A `Text` gives each language its own words. Like a `string_view` it only refers to
/// the words, so it belongs in an argument list and nowhere else.
class Argument {
 public:
  Argument(const Text& text) : source_(&text), kind_(Kind::Text) {}
  Argument(const std::string& both) : source_(&both), kind_(Kind::String) {}
  Argument(const std::string_view& both) : source_(&both), kind_(Kind::View) {}
  Argument(const char* both) : source_(both), kind_(Kind::Characters) {}
  Argument(std::int64_t number) : number_(number), kind_(Kind::Number) {}

  void appendTo(std::string& out, Language language) const;

 private:
  enum class Kind : std::uint8_t { Text, String, View, Characters, Number };
  union {
    const void* source_;
    std::int64_t number_;
  };
  Kind kind_;
};

/// Fills `{0}` to `{9}` in both patterns.
Text say(std::string_view ja, std::string_view en, std::initializer_list<Argument> arguments = {});

/// The name of an enumerator, from the list that is in the same order.
std::string_view nameIn(const auto& names, auto value) { return names.at(static_cast<std::size_t>(value)); }

/// The start of a user's string, cut at a character boundary, short enough to quote in a message.
std::string excerpt(std::string_view text);

/// The items joined by commas; a long list ends in an ellipsis.
std::string listOf(std::span<const std::string_view> items);

/// The candidate that is fewest edits away; empty when there are no candidates.
std::string_view nearest(std::string_view word, std::span<const std::string_view> candidates);

}  // namespace denkidai
