// Rational computes in 64 bits while its values are small, and stores them in two words while they fit. On both sides
// of each of those boundaries it must agree with schoolbook fractions in 128 bits.
#include <algorithm>
#include <vector>

#include "numbers/rational.hpp"
#include "support.hpp"

namespace denkidai {
namespace {

struct Fraction {
  Wide top;
  Wide bottom;  ///< Positive.
};

Wide sizeOf(Wide value) { return value < 0 ? -value : value; }

std::string digitsOf(Wide value) {
  std::string digits;
  for (Wide rest = sizeOf(value); digits.empty() || rest != 0; rest /= 10) digits += static_cast<char>('0' + rest % 10);
  if (value < 0) digits += '-';
  std::reverse(digits.begin(), digits.end());
  return digits;
}

Wide roundedWhole(const Fraction& value, Rounding mode) {
  const Wide rest = sizeOf(value.top) % value.bottom;
  const bool away = mode == Rounding::HalfUp ? 2 * rest >= value.bottom : mode == Rounding::Up && rest != 0;
  return (sizeOf(value.top) / value.bottom + (away ? 1 : 0)) * (value.top < 0 ? -1 : 1);
}

/// Rounds alike in every mode, and has the same remainder wherever that fits in a word.
bool agrees(const Rational& value, const Fraction& expected) {
  const auto& [top, bottom] = expected;
  for (const Rounding mode : {Rounding::HalfUp, Rounding::Down, Rounding::Up}) {
    if (value.rounded(0, mode).toString() != digitsOf(roundedWhole(expected, mode))) return false;
    if (value.rounded(-2, mode).toString() != digitsOf(100 * roundedWhole({top, bottom * 100}, mode))) return false;
    if ((value.rounded(2, mode) * 100).toString() != digitsOf(roundedWhole({top * 100, bottom}, mode))) return false;
  }
  if (value.isZero() != (top == 0) || value.isWhole() != (top % bottom == 0)) return false;
  return bottom > Wide{1} << 62 ||
         ((value - value.cut()) * static_cast<std::int64_t>(bottom)).toString() == digitsOf(top % bottom);
}

/// Numerators leave the 64-bit form at 2^42, products at 2^31 × 2^31 and the two words at 2^63; denominators at 2^20.
std::vector<Fraction> aroundBoundaries() {
  constexpr Wide kOne = 1;
  std::vector<Fraction> values{{0, 1}, {0, 7}, {INT64_MIN, 1}};
  for (const Wide top : {kOne, (kOne << 31) - 1, kOne << 32, (kOne << 42) - 1, kOne << 42, (kOne << 42) + 1,
                         (kOne << 44) - 1, Wide{INT64_MAX}}) {
    for (const Wide bottom : {kOne, Wide{200}, (kOne << 20) - 1, kOne << 20, (kOne << 22) + 1}) {
      values.push_back({top, bottom});
      values.push_back({-top, bottom});
    }
  }
  return values;
}

Rational rationalOf(const Fraction& value) {
  return {static_cast<std::int64_t>(value.top), static_cast<std::int64_t>(value.bottom)};
}

void checkPair(const Fraction& x, const Fraction& y) {
  INFO(digitsOf(x.top), "/", digitsOf(x.bottom), " and ", digitsOf(y.top), "/", digitsOf(y.bottom));
  const Rational a = rationalOf(x);
  const Rational b = rationalOf(y);
  const Wide left = x.top * y.bottom;
  const Wide right = y.top * x.bottom;
  const Wide bottom = x.bottom * y.bottom;
  Rational sum = a;
  sum += b;
  CHECK(((a < b) == (left < right) && (a == b) == (left == right)));
  CHECK((agrees(a + b, {left + right, bottom}) && agrees(sum, {left + right, bottom})));
  CHECK(agrees(a - b, {left - right, bottom}));
  if (sizeOf(x.top * y.top) < Wide{1} << 110) CHECK(agrees(a * b, {x.top * y.top, bottom}));
  if (y.top != 0) CHECK(agrees(a / b, {y.top < 0 ? -left : left, sizeOf(right)}));
}

TEST_CASE("the short and the wide form agree with plain 128-bit fractions around their boundaries") {
  const std::vector<Fraction> values = aroundBoundaries();
  for (const Fraction& x : values) {
    for (const Fraction& y : values) checkPair(x, y);
  }
}

}  // namespace
}  // namespace denkidai
