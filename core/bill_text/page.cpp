#include "bill_text/page.hpp"

#include <algorithm>
#include <cstdlib>

#include "text/lists.hpp"

namespace denkidai::bill_text {

bool Page::mentions(Meanings any) const { return (meaningsIn(0, text.characters.size()) & any) != 0; }

Meanings Page::meaningsIn(std::size_t begin, std::size_t end) const {
  Meanings all = 0;
  auto label =
      std::partition_point(labels.begin(), labels.end(), [&](const Label& each) { return each.begin < begin; });
  for (; label != labels.end() && label->begin < end; ++label) all |= label->meanings;
  return all;
}

std::size_t Page::lineStart(std::size_t place) const {
  while (place > 0 && text.at(place - 1) != U'\n') --place;
  return place;
}

std::size_t Page::lineEnd(std::size_t place) const {
  return std::min(text.characters.find(U'\n', place), text.characters.size());
}

bool sameAmount(Hundredths printed, Hundredths exact) {
  return printed == exact || (printed % kWhole == 0 && std::abs(printed - exact) < kWhole);
}

bool Page::prints(Hundredths amount) const {
  return anyOf(figures, [&](const Figure& figure) {
    const bool isAmount = figure.unit == Unit::Yen || figure.is(kAnyMoney) || figure.size % kWhole != 0;
    if (figure.aside || !figure.mayBeYen()) return false;
    return isAmount ? sameAmount(figure.size, std::abs(amount)) : figure.size == std::abs(amount);
  });
}

}  // namespace denkidai::bill_text
