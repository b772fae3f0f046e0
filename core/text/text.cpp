#include "text/text.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace denkidai {
namespace {

constexpr std::size_t kExcerptBytes = 60;
constexpr std::size_t kListedItems = 24;

std::string fill(std::string_view pattern, std::initializer_list<Argument> arguments, Language language) {
  if (arguments.size() == 0) return std::string(pattern);
  std::string out;
  out.reserve(2 * pattern.size());
  for (std::size_t open = pattern.find('{'); open != std::string_view::npos; open = pattern.find('{')) {
    const bool closed = open + 2 < pattern.size() && pattern[open + 2] == '}';
    const auto index = closed ? static_cast<std::size_t>(pattern[open + 1] - '0') : arguments.size();
    const bool placeholder = index < arguments.size();
    out += pattern.substr(0, placeholder ? open : open + 1);
    if (placeholder) arguments.begin()[index].appendTo(out, language);
    pattern.remove_prefix(open + (placeholder ? 3 : 1));
  }
  out += pattern;
  return out;
}

char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = diagonal + (lower(letter) == lower(b[j - 1]) ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

void Argument::appendTo(std::string& out, Language language) const {
  if (kind_ == Kind::Text) out += static_cast<const Text*>(source_)->in(language);
  if (kind_ == Kind::String) out += *static_cast<const std::string*>(source_);
  if (kind_ == Kind::View) out += *static_cast<const std::string_view*>(source_);
  if (kind_ == Kind::Characters) out += static_cast<const char*>(source_);
  if (kind_ == Kind::Number) out += std::to_string(number_);
}

Text say(std::string_view ja, std::string_view en, std::initializer_list<Argument> arguments) {
  return {fill(ja, arguments, Language::Japanese), fill(en, arguments, Language::English)};
}

std::string excerpt(std::string_view text) {
  if (text.size() <= kExcerptBytes) return std::string(text);
  std::size_t end = kExcerptBytes;
  while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) --end;
  return std::string(text.substr(0, end)) + "…";
}

std::string listOf(std::span<const std::string_view> items) {
  std::string out;
  for (const std::string_view item : items.first(std::min(items.size(), kListedItems))) {
    if (!out.empty()) out += ", ";
    out += item;
  }
  return items.size() > kListedItems ? out + ", …" : out;
}

std::string_view nearest(std::string_view word, std::span<const std::string_view> candidates) {
  word = word.substr(0, kExcerptBytes);
  std::string_view best;
  std::size_t bestScore = SIZE_MAX;
  for (const std::string_view candidate : candidates) {
    // A shortened name is a likelier slip than its many missing letters suggest.
    const bool shortened = word.size() >= 3 && candidate.find(word) != std::string_view::npos;
    const std::size_t distance = editDistance(word, candidate);
    const std::size_t score = shortened ? std::min<std::size_t>(distance * 2, 3) : distance * 2;
    if (score < bestScore) {
      bestScore = score;
      best = candidate;
    }
  }
  return best;
}

}  // namespace denkidai
