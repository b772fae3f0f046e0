// The usage, the total and the lines of a bill, as far as they can be told without its plan.
#pragma once

#include "bill_text/page.hpp"

namespace denkidai::bill_text {

struct PrintedLine {
  Meaning kind;
  Hundredths amount;
  bool included = false;    ///< Inside another line.
  Hundredths quantity = 0;  ///< With `unitPrice`, where the page prints two figures that multiply to the amount.
  Hundredths unitPrice = 0;
};

struct FoundKwh {
  Hundredths kwh;
  bool printed;  ///< Else it is the sum of the bands, or follows from the meter readings or the levy.
};

/// The one kind of line that a figure's labels make it, or `kNoMeaning`.
Meaning lineKindOf(const Figure& figure);
std::vector<PrintedLine> findLines(const Page& page);
/// `levyUnit` is 0 where the month's is not known. `bands` is the number of the named plan's time bands.
std::optional<FoundKwh> findKwh(const Page& page, Hundredths levyUnit, std::size_t bands);
/// The amounts that can be the period's charge for electricity, the likeliest first.
std::vector<Hundredths> findTotals(const Page& page);

}  // namespace denkidai::bill_text
