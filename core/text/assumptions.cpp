#include "text/assumptions.hpp"

#include <array>
#include <utility>

#include "text/lists.hpp"

namespace denkidai {

std::string_view nameOf(AssumptionCode code) {
#define DENKIDAI_SPELLING(name, spelling) spelling,
  static constexpr std::array kSpellings{DENKIDAI_ASSUMPTION_CODES(DENKIDAI_SPELLING)};
#undef DENKIDAI_SPELLING
  return nameIn(kSpellings, code);
}

void Assumptions::add(AssumptionCode code, std::string_view ja, std::string_view en,
                      std::initializer_list<Argument> arguments) {
  add(code, [&] { return say(ja, en, arguments); });
}

void Assumptions::merge(const Assumptions& other) {
  for (const Assumption& item : other.items_) add(item.code, [&] { return item.message; });
}

bool Assumptions::has(AssumptionCode code) const {
  return anyOf(items_, [&](const Assumption& item) { return item.code == code; });
}

void Assumptions::insert(AssumptionCode code) {
  constexpr std::size_t kUsualCount = 8;
  if (has(code)) return;
  items_.reserve(kUsualCount);
  items_.emplace_back().code = code;
}

void Assumptions::insert(AssumptionCode code, Text message) {
  if (!anyOf(items_, [&](const Assumption& item) { return item.code == code && item.message.en == message.en; }))
    items_.push_back({code, std::move(message)});
}

}  // namespace denkidai
