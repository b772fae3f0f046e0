// Text in the one spelling that the reader compares: without spaces, and with look-alike characters made equal.
#pragma once

#include <string>
#include <string_view>

namespace denkidai::bill_text {

struct FoldedText {
  std::u32string characters;  ///< Lines end in `\n`.
  std::string gaps;           ///< Not 0 where a space or a bracket stood before that character.

  /// 0 outside the text, so that a scanner can look to either side without a check.
  [[nodiscard]] char32_t at(std::size_t place) const { return place < characters.size() ? characters[place] : 0; }
  [[nodiscard]] bool gapBefore(std::size_t place) const { return place >= gaps.size() || gaps[place] != 0; }
  [[nodiscard]] bool has(std::size_t place, std::u32string_view word) const {
    return place <= characters.size() && std::u32string_view(characters).substr(place).starts_with(word);
  }
};

/// Makes letters lower-case ASCII, kana unvoiced full-width katakana, and each dash or ▲ a minus sign.
FoldedText fold(std::string_view utf8);

inline bool isDigit(char32_t c) { return c >= U'0' && c <= U'9'; }
inline bool isLetter(char32_t c) { return c >= U'a' && c <= U'z'; }
inline bool isKana(char32_t c) { return c >= U'ァ' && c <= U'ヶ'; }
inline bool isOneOf(char32_t c, std::u32string_view set) { return set.find(c) != std::u32string_view::npos; }

}  // namespace denkidai::bill_text
