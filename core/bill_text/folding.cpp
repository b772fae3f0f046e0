#include "bill_text/folding.hpp"

#include <array>

namespace denkidai::bill_text {
namespace {

/// U+FF66 to U+FF9D.
constexpr std::u32string_view kHalfWidthKana =
    U"ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン";

/// Each character of the first string becomes the one at its place in the second.
constexpr std::array<std::array<std::u32string_view, 2>, 5> kEquals{{
    // OCR often loses a voicing mark, or takes a small kana for a large one.
    {U"ガギグゲゴザジズゼゾダヂヅデドバビブベボパピプペポヴァィゥェォッャュョ",
     U"カキクケコサシスセソタチツテトハヒフヘホハヒフヘホウアイウエオツヤユヨ"},
    // Kanji that look like kana.
    {U"力口工二夕卜八", U"カロエニタトハ"},
    // The Kangxi radicals that PDFs give in place of kanji.
    {U"⽉⽤⾦⽇⼒⽣⽀⼝⼩⼊⾼⼿⾏⻄⼤⽴⽅⽐⼀⼆⽰", U"月用金日カ生支ロ小入高手行西大立方比-ニ示"},
    {U"‐‑‒–—―−─ー一▲△▴▵", U"--------------"},
    {U"〜∼￥\\³ⅠⅡⅢ、､。×", U"~~¥¥3123,,.x"},
}};

constexpr std::array<std::u32string_view, 6> kLigatures{U"㎾kw", U"㎸kv", U"㎥m3", U"㋿令和", U"㈱株", U"㌗ワツト"};
constexpr std::u32string_view kSpaces = U" \t\u00A0\u2002\u2003\u2009\u3000|│｜・･:()[]<>【】〔〕「」『』〈〉《》*=_\"";
constexpr std::u32string_view kDropped = U"\r\u200B\uFEFF\uFF9E\uFF9F\u3099\u309A\u309B\u309C";

char32_t foldCharacter(char32_t c) {
  if (c >= U'！' && c <= U'～') c -= U'！' - U'!';
  if (c >= U'A' && c <= U'Z') return c + (U'a' - U'A');
  if (c == U'\f') return U'\n';
  if (c >= U'ｦ' && c <= U'ﾝ') c = kHalfWidthKana[c - U'ｦ'];
  if (c >= U'ぁ' && c <= U'ゖ') c += U'ァ' - U'ぁ';
  for (const auto& [from, to] : kEquals) {
    if (const std::size_t place = from.find(c); place != std::u32string_view::npos) return to[place];
  }
  return c;
}

/// Takes the first character off the text. A byte that is not UTF-8 gives some character, and no error.
char32_t takeCharacter(std::string_view& text) {
  const auto first = static_cast<unsigned char>(text.front());
  std::size_t length = 1;
  while (length < 4 && length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) ++length;
  char32_t c = length == 1 ? first : first & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i) c = c << 6U | (static_cast<unsigned char>(text[i]) & 0x3FU);
  text.remove_prefix(length);
  return c;
}

}  // namespace

FoldedText fold(std::string_view utf8) {
  FoldedText text;
  bool gap = true;
  const auto append = [&](char32_t c) {
    text.characters += c;
    text.gaps += static_cast<char>(gap);
    gap = c == U'\n';
  };
  while (!utf8.empty()) {
    // The comma between two quoted cells of a spreadsheet joins no digits.
    if (utf8.starts_with(R"(",")")) utf8.remove_prefix(2);
    const char32_t c = foldCharacter(takeCharacter(utf8));
    std::u32string_view spelling(&c, 1);
    for (const std::u32string_view ligature : kLigatures) {
      if (ligature.front() == c) spelling = ligature.substr(1);
    }
    if (isOneOf(c, kSpaces)) {
      gap = true;
    } else if (!isOneOf(c, kDropped) && (c != U'\n' || text.at(text.characters.size() - 1) != U'\n')) {
      for (const char32_t part : spelling) append(part);
    }
  }
  return text;
}

}  // namespace denkidai::bill_text
