// Which month and period a bill is for, and which of its figures are of another month or of gas.
#pragma once

#include "bill_text/page.hpp"

namespace denkidai::bill_text {

struct Timing {
  std::optional<Month> month;
  bool monthPrinted = false;  ///< Else it follows from the period or the reading day.
  std::optional<Span> period;
};

/// A date without a year is taken as near to the others, or else as the latest that `today` allows.
Timing findTiming(const Page& page, Date today);

/// Sets `Figure::aside`.
void markAsides(Page& page, const Timing& timing);

}  // namespace denkidai::bill_text
