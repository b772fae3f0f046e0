// Compares the printed lines with the computed ones, kind by kind, since bills split a charge in different ways.
#include <algorithm>

#include "bill_text/reading.hpp"
#include "text/lists.hpp"

namespace denkidai::bill_text {

Meaning kindOf(const Line& line) {
  switch (line.group) {
    case Group::Basic:
      return kBasic;
    case Group::Energy:
      return kEnergy;
    case Group::Adjustment:
      return line.id.starts_with("relief") ? kRelief : kAdjustment;
    case Group::Discount:
      return kDiscount;
    case Group::Levy:
      return kLevy;
    case Group::Rounding:
      return kNoMeaning;
    default:
      return kCharge;
  }
}

std::vector<Difference> differencesOf(const Reading& reading) {
  std::vector<Difference> differences;
  const bool energyHoldsAdjustment = anyOf(reading.lines, [](const PrintedLine& line) { return line.included; });
  for (const Meanings kinds :
       {Meanings{kBasic}, Meanings{kEnergy}, kAdjustment | kRelief, Meanings{kLevy}, kDiscount | kCharge}) {
    std::vector<const PrintedLine*> printed;
    std::vector<const Line*> computed;
    Hundredths gap = 0;
    for (const PrintedLine& line : reading.lines) {
      if (kinds == kEnergy && energyHoldsAdjustment && line.included) gap -= line.amount;
      if ((line.kind & kinds) == 0) continue;
      printed.push_back(&line);
      gap += line.amount;
    }
    if (printed.empty()) continue;
    for (const Line& line : reading.trial.bill->lines) {
      if ((kindOf(line) & kinds) == 0) continue;
      const Hundredths amount = hundredthsOf(line.amount.value);
      gap -= amount;
      if (std::erase_if(printed, [&](const PrintedLine* each) { return sameAmount(each->amount, amount); }) == 0)
        computed.push_back(&line);
    }
    if (gap > -kWhole && gap < kWhole) continue;
    // One printed line for several computed ones differs from their sum.
    if (printed.size() == 1 && computed.size() > 1) {
      differences.push_back({printed[0]->kind, printed[0]->amount - gap, printed[0]->amount});
      continue;
    }
    for (std::size_t i = 0; i < std::max(printed.size(), computed.size()); ++i) {
      Difference& difference = differences.emplace_back();
      difference.kind = i < printed.size() ? printed[i]->kind : kindOf(*computed[i]);
      if (i < printed.size()) difference.printed = printed[i]->amount;
      if (i >= computed.size()) continue;
      difference.computed = hundredthsOf(computed[i]->amount.value);
      difference.label = computed[i]->label;
    }
  }
  return differences;
}

}  // namespace denkidai::bill_text
