#include "scenario/switching/verdict.hpp"

#include <algorithm>

namespace denkidai {
namespace {

void takeIn(Range& range, std::int64_t plan, std::int64_t base) {
  const Yen moved = Yen{plan} - Yen{base};
  range = {std::min(range.low, moved), std::max(range.high, moved)};
}

Range ownPart(const Margin& margin) {
  Range range;
  takeIn(range, margin.ownLow, 0);
  takeIn(range, margin.ownHigh, 0);
  return range;
}

Range sharedDoubt(const Margin& plan, const Margin& base) {
  Range range;
  takeIn(range, plan.sharedLow, base.sharedLow);
  takeIn(range, plan.sharedHigh, base.sharedHigh);
  return range;
}

std::string_view whatToCheck(const Year& year, const Year& own) {
  const Yen ofPlan = ownPart(year.margin).high;
  const Yen ofCurrent = -ownPart(own.margin).low;
  if (!ofPlan.isZero() || !ofCurrent.isZero()) return ofPlan >= ofCurrent ? "unit" : "current-unit";
  const Yen byPrices = sharedDoubt(year.margin, own.margin).high;
  const Yen byAll = differenceRange(year, own).high - (year.net() - own.net());
  return byPrices + byPrices >= byAll ? "future-prices" : "usage";
}

}  // namespace

Range priceDoubt(const Margin& plan, const Margin& base) {
  const Range shared = sharedDoubt(plan, base);
  const Range a = ownPart(plan);
  const Range b = ownPart(base);
  return {shared.low + a.low - b.high, shared.high + a.high - b.low};
}

Range differenceRange(const Year& year, const Year& base) {
  Range usage;
  for (std::size_t i = 0; i < year.corners.size(); ++i) takeIn(usage, year.corners[i], base.corners[i]);
  const Range prices = priceDoubt(year.margin, base.margin);
  const Yen middle = year.net() - base.net();
  return {middle + usage.low + prices.low, middle + usage.high + prices.high};
}

Verdict verdictOn(const Comparison& comparison, std::size_t months) {
  const Year& own = comparison.own->year;
  // Cutting to the yen alone can set two plans a yen apart on every bill.
  const Yen rounding{static_cast<std::int64_t>(months)};
  const bool ownKnown = own.pricesCurrent && !lacksCharge(own);
  Verdict verdict;
  if (!ownKnown) verdict = {Verdict::Kind::Check, {}, {}, "current-prices"};
  std::int64_t index = -1;
  for (const auto& entry : comparison.ranking) {
    ++index;
    const Ranked& ranked = entry.second;
    const Year& year = ranked.year;
    const Yen saving = own.net() - year.net();
    if (saving <= rounding) break;
    if (!year.pricesCurrent || ranked.version->offer.closed || ranked.lacksOption) continue;
    // Beside a capped plan whose newer unit is out, a plan on older fuel prices only seems cheaper.
    const Margin& a = year.margin;
    const Margin& b = own.margin;
    if (saving - Yen{std::min(a.sharedLow - b.sharedLow, a.sharedHigh - b.sharedHigh)} <= rounding) continue;
    const Yen atLeast = -differenceRange(year, own).high;
    if (ownKnown && atLeast > Yen{}) return {Verdict::Kind::Saving, index, atLeast, {}};
    if (!verdict.index)
      verdict = {Verdict::Kind::Check, index, {}, ownKnown ? whatToCheck(year, own) : "current-prices"};
  }
  return verdict;
}

}  // namespace denkidai
