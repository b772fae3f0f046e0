#include "usage/files/scanner.hpp"

#include <array>

namespace denkidai::usage_files {
namespace {

constexpr std::size_t kShortWord = 4;
/// Headings and titles are short; the bound keeps a vast cell cheap.
constexpr std::size_t kLongestSearched = 400;

/// Removes the first of `words` and returns it.
std::string_view takeWord(const char*& words) {
  const char* const start = words;
  while (*words != '|' && *words != '\0') ++words;
  const std::string_view word(start, static_cast<std::size_t>(words - start));
  if (*words == '|') ++words;
  return word;
}

bool matchesAt(std::string_view text, std::size_t at, std::string_view word) {
  if (at + word.size() > text.size()) return false;
  for (const char wanted : word) {
    if (lower(text[at++]) != wanted) return false;
  }
  return true;
}

bool breaksAt(std::string_view text, std::size_t at) {
  if (at == 0 || at == text.size() || !isLetter(text[at - 1]) || !isLetter(text[at])) return true;
  return isLower(text[at - 1]) && !isLower(text[at]);
}

}  // namespace

int Scanner::which(const char* words) {
  for (int place = 1; *words != '\0' && !rest.empty(); ++place) {
    const std::string_view word = takeWord(words);
    if (matchesAt(rest, 0, word)) {
      rest.remove_prefix(word.size());
      return place;
    }
  }
  return 0;
}

void Scanner::skipSpaces() {
  while (next() == ' ') rest.remove_prefix(1);
}

std::string_view Scanner::digits() {
  std::size_t count = 0;
  while (count < rest.size() && isDigit(rest[count])) ++count;
  const std::string_view found(rest.data(), count);
  rest.remove_prefix(count);
  return found;
}

int valueOf(std::string_view digits) {
  if (digits.empty() || digits.size() > 9) return -1;
  int value = 0;
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

bool has(std::string_view text, const char* words) {
  text = text.substr(0, kLongestSearched);
  // Most words end in a byte that the text lacks, which spares searching for them.
  std::array<bool, 256> present{};
  for (const char c : text) present[static_cast<unsigned char>(lower(c))] = true;
  while (*words != '\0' && !text.empty()) {
    const std::string_view word = takeWord(words);
    if (!present[static_cast<unsigned char>(word.back())]) continue;
    if (word[0] == '=') {
      if (text.size() + 1 == word.size() && matchesAt(text, 0, word.substr(1))) return true;
      continue;
    }
    for (std::size_t at = 0, end = word.size(); end <= text.size(); ++at, ++end) {
      // The last byte tells Japanese characters apart far better than the first.
      if (lower(text[end - 1]) != word.back() || !matchesAt(text, at, word)) continue;
      if (breaksAt(text, at) && (word.size() > kShortWord || breaksAt(text, end))) return true;
    }
  }
  return false;
}

}  // namespace denkidai::usage_files
