#include "scenario/month/inverse.hpp"

#include <algorithm>

#include "text/error.hpp"

namespace denkidai {
namespace {

/// Rounding each band alone lets a total dip over a few kWh, so the search looks this far past its answer.
constexpr std::int64_t kLookAhead = 24;
/// The usage up to which minimum charges and allowances are looked for one kWh at a time.
constexpr std::int64_t kSmallUsage = 1'024;

/// A total can fall while usage rises: inside an allowance that bears a negative adjustment, and where a discount's
/// tier begins. It is then lowest at the end of a block or the start of a tier, so the search starts from the last such
/// point that is within the total.
std::int64_t startOfSearch(MonthPricer& pricer, const Yen& total, std::string_view path) {
  std::int64_t start = -1;
  std::optional<Yen> least;
  const auto probe = [&](std::int64_t kwh) {
    const Yen bill = pricer.total(kwh);
    if (bill <= total) start = std::max(start, kwh);
    least = std::min(least.value_or(bill), bill);
  };
  probe(0);
  probe(1);
  const PlanVersion& version = pricer.version();
  probe(version.basic.coversKwh.value.toInteger());
  if (version.energy) {
    for (const Block& block : version.energy->blocks) {
      if (block.upTo) probe(std::min(block.upTo->value.toInteger(), kMaxMonthKwh));
    }
  }
  for (const Extra& discount : version.discounts) {
    for (const ExtraFigure& tier : discount.tiers) {
      if (discount.tiersByKwh && tier.below) probe(std::min(tier.below->toInteger(), kMaxMonthKwh));
    }
  }
  // Pro-rating moves the ends of the blocks. A month without use may be cheap too, and says nothing of them.
  for (std::int64_t kwh = kSmallUsage; start <= 0 && kwh > 1 && !hasBands(version); --kwh) probe(kwh);
  if (start >= 0) return start;
  fail(ErrorCode::InvalidRequest, path,
       "この契約の料金は最低でも {0}円で、{1}円にはなりません。金額、契約の大きさ、プランを確かめてください。",
       "No bill on this contract is below {0} yen, so none is {1} yen. Check the amount, the contract size and the "
       "plan.",
       {least->value.toGrouped(), total.value.toGrouped()});
}

}  // namespace

std::int64_t usageForTotal(MonthPricer& pricer, const Yen& total, std::string_view path) {
  requireEveryPrice(pricer.bill({1}, Detail::Totals));
  const auto dearer = [&](std::int64_t kwh) { return pricer.total(kwh) > total; };
  std::int64_t low = startOfSearch(pricer, total, path);
  std::int64_t high = low + kSmallUsage;
  for (; !dearer(high); high = std::min(high * 4, kMaxMonthKwh)) {
    if (high >= kMaxMonthKwh) {
      fail(ErrorCode::LimitExceeded, path,
           "使用量をいくら増やしても {0}円に届きません。金額とプランを確かめてください。",
           "No usage within the limit reaches {0} yen. Check the amount and the plan.", {total.value.toGrouped()});
    }
    low = high;
  }
  std::int64_t found = firstPassing(low, high, dearer) - 1;
  const std::int64_t last = found + kSmallUsage;
  for (std::int64_t kwh = found + 2; kwh <= std::min(found + kLookAhead, last); ++kwh) {
    if (!dearer(kwh)) found = kwh;
  }
  return found;
}

std::int64_t leastUsageAtSameTotal(MonthPricer& pricer, std::int64_t kwh) {
  const Yen total = pricer.total(kwh);
  const std::int64_t lowest = std::max<std::int64_t>(0, kwh - kSmallUsage);
  while (kwh > lowest && pricer.total(kwh - 1) == total) --kwh;
  return kwh;
}

}  // namespace denkidai
