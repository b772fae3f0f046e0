#include "text/figures.hpp"

namespace denkidai {
namespace {

/// U+FF01 to U+FF5E are the ASCII characters from `!` on, in full width.
std::string halfWidth(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const bool low = text.starts_with("\xEF\xBC");
    const bool wide = text.size() >= 3 && (low || text.starts_with("\xEF\xBD"));
    out += wide ? static_cast<char>((static_cast<unsigned char>(text[2]) & 0x3FU) + (low ? 0x20U : 0x60U)) : text[0];
    text.remove_prefix(wide ? 3 : 1);
  }
  return out;
}

}  // namespace

std::string plainFigure(std::string_view typed) {
  const std::string narrow = halfWidth(typed);
  std::string_view figure = narrow;
  for (const std::string_view unit : {"円", "kWh"}) {
    if (figure.ends_with(unit)) figure.remove_suffix(unit.size());
  }
  const std::string_view whole = figure.substr(0, figure.find('.'));
  std::string out;
  for (std::size_t i = 0; i < figure.size(); ++i) {
    const bool groups = i > 0 && i < whole.size() && (whole.size() - i) % 4 == 0 && figure[0] > '0';
    if (figure[i] != ',' || !groups) out += figure[i];
  }
  return out;
}

}  // namespace denkidai
