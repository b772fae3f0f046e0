// Reads a cell from left to right.
#pragma once

#include <string_view>

namespace denkidai::usage_files {

inline bool isDigit(char c) { return c >= '0' && c <= '9'; }
inline bool isLower(char c) { return c >= 'a' && c <= 'z'; }
inline char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
inline bool isLetter(char c) { return isLower(lower(c)); }
inline bool hasDigit(std::string_view text) { return text.find_first_of("0123456789") != std::string_view::npos; }

struct Scanner {
  std::string_view rest;

  [[nodiscard]] char next() const { return rest.empty() ? '\0' : rest.front(); }
  /// Passes the first of `words` (lower case, joined by `|`) that comes next, and gives its place from 1, or 0.
  int which(const char* words);
  bool take(const char* words) { return which(words) > 0; }
  void skipSpaces();
  std::string_view digits();
};

/// Of up to nine digits; -1 for none or more.
int valueOf(std::string_view digits);

/// Whether `text` holds one of `words` (lower case, joined by `|`). One that begins with `=` must be the whole text.
/// A Latin word must begin a word of the text, and a short one must also end it.
bool has(std::string_view text, const char* words);

}  // namespace denkidai::usage_files
