// Works a bill out again on one plan, from printed figures only.
#pragma once

#include "bill_text/figures.hpp"
#include "rating/bill.hpp"

namespace denkidai::bill_text {

/// What is settled before any plan is tried.
struct Facts {
  const Page& page;
  const PriceBook& prices;
  Period period;  ///< With its billing month.
  Hundredths kwh;
  std::vector<Hundredths> totals;  ///< Those that count as a match.
  const Contract& givenSize;       ///< A size here is used in place of the printed one.
  bool monthIsGuess = false;       ///< Then only the stored prices, which differ by month, can confirm it.
};

enum class Source : std::uint8_t { Read, Inferred, Missing, NotNeeded };

struct Trial {
  const Plan* plan = nullptr;
  BillInput input;
  std::optional<Bill> bill;  ///< Empty where a figure that the plan needs is missing.
  Source size = Source::NotNeeded;
  Source bands = Source::NotNeeded;
  Source adjustment = Source::Missing;  ///< `NotNeeded` where the month's is on file.
  bool matches = false;
  int confirmed = 0;  ///< How many of its basic and energy amounts the page prints.
};

Trial tryPlan(const Plan& plan, const Facts& facts);

/// The sizes that the page prints, in any unit.
Contract printedSize(const Page& page);
/// The ways to give the page's kWh to a plan's time bands: one where the labels tell, else every one that adds up.
std::vector<std::vector<BandUsage>> bandChoices(const Page& page, const std::vector<Band>& bands, Hundredths kwh);
/// The month's adjustments as the page prints them: first as labelled, then with other signs and with parts left
/// out. `known` is the bill without adjustments. Empty where the page prints none.
std::vector<PriceOverrides> printedAdjustments(const Page& page, const Bill& known, const Kwh& covered,
                                               const PriceOverrides& base);

}  // namespace denkidai::bill_text
