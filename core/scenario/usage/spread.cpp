#include "scenario/usage/spread.hpp"

#include <algorithm>

namespace denkidai {
namespace {

constexpr int kFullSpreadDays = 91;
/// A home strays from the profile at once, so the first unknown day already counts as half a month away.
constexpr int kFirstDayDistance = 15;

}  // namespace

std::size_t KnownSeasons::indexOf(Date day) {
  return static_cast<std::size_t>(std::min(day - Month::of(day.civil().year, 1).first(), kDaysInYear - 1));
}

KnownSeasons::KnownSeasons(std::span<const Span> known) {
  distance_.fill(kDaysInYear);
  for (const Span days : known) {
    for (Date day = days.from; day <= days.to; ++day) distance_[indexOf(day)] = 0;
  }
  // Two rounds in each direction carry the distances across the turn of the year.
  const std::size_t size = distance_.size();
  for (std::size_t n = 1; n < 2 * size; ++n)
    distance_[n % size] = std::min(distance_[n % size], distance_[(n - 1) % size] + 1);
  for (std::size_t n = 2 * size; n-- > 0;)
    distance_[n % size] = std::min(distance_[n % size], distance_[(n + 1) % size] + 1);
}

Rational KnownSeasons::shareOfSpread(Span days) const {
  std::int64_t sum = 0;
  for (Date day = days.from; day <= days.to; ++day) {
    // A leap year moves the later days by one, which is no gap in what is known.
    const int distance = distance_[indexOf(day)];
    if (distance > 1) sum += std::min(distance + kFirstDayDistance, kFullSpreadDays);
  }
  return Rational(sum, std::int64_t{kFullSpreadDays} * days.days()).rounded(3);
}

std::optional<NextBill> mostTellingBill(std::vector<Span> known, Date latest) {
  const Span year{latest.plusMonths(-12) + 1, latest};
  const Rational before = KnownSeasons(known).shareOfSpread(year);
  if (known.empty() || before.isZero()) return std::nullopt;
  const int readingDay =
      (std::max_element(known.begin(), known.end(), [](Span a, Span b) { return a.to < b.to; })->to + 1).civil().day;
  Month month = (latest + 1).month();
  if (month.day(readingDay) > latest + 1) month = month - 1;

  // The most recent bill wins a tie, since the customer is the likeliest to have it.
  NextBill best;
  known.emplace_back();
  for (int back = 0; back < 12; ++back) {
    known.back() = {(month - back - 1).day(readingDay), (month - back).day(readingDay) - 1};
    const Rational narrowed = (1 - KnownSeasons(known).shareOfSpread(year) / before) * 100;
    const auto percent = static_cast<int>(narrowed.rounded().toInteger());
    if (percent > best.narrowsPercent) best = {known.back(), percent};
  }
  return best.narrowsPercent >= 10 ? std::optional(best) : std::nullopt;
}

}  // namespace denkidai
