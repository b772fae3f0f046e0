// Exact fractions. A result that does not fit throws `limit-exceeded`; none is ever approximate.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace denkidai {

__extension__ using Wide = __int128;

enum class Rounding : std::uint8_t {
  HalfUp,  ///< 四捨五入: half goes away from zero.
  Down,    ///< 切り捨て: toward zero.
  Up,      ///< 切り上げ: away from zero.
};

/// Fractions are reduced only when they grow large, because nearly all are decimals with small denominators.
class Rational {
 public:
  constexpr Rational() = default;
  template <std::integral Integer>
  constexpr Rational(Integer whole) : numerator_(whole) {}
  Rational(std::int64_t numerator, std::int64_t denominator);

  /// Reads `-12.5` or `1e3`; empty when the text is no number. Throws past 18 digits before or 20 after the point.
  /// Digits past `keptPlaces` decimals are dropped, for a value that will be rounded more coarsely anyway.
  static std::optional<Rational> parse(std::string_view text, int keptPlaces = INT32_MAX);

  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b) { return a + -b; }
  Rational operator-() const { return of(-numerator_, denominator_); }
  Rational& operator+=(const Rational& other) { return *this = *this + other; }
  Rational& operator-=(const Rational& other) { return *this = *this - other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) { return a.compare(b) <=> 0; }
  friend bool operator==(const Rational& a, const Rational& b) { return a.compare(b) == 0; }

  [[nodiscard]] bool isZero() const { return numerator_ == 0; }
  [[nodiscard]] bool isWhole() const;
  /// To `places` decimals: 2 is the sen, -2 is 100 yen.
  [[nodiscard]] Rational rounded(int places = 0, Rounding mode = Rounding::HalfUp) const;
  [[nodiscard]] Rational cut() const { return rounded(0, Rounding::Down); }
  /// The whole part. Throws beyond 2^53, which a JSON reader could not hold exactly.
  [[nodiscard]] std::int64_t toInteger() const;
  /// Itself if it ends within 12 decimals, else rounded to 6: the value that `toString` writes.
  [[nodiscard]] Rational shown() const;
  /// `shown()` in decimal, with at least `minPlaces` decimals.
  [[nodiscard]] std::string toString(int minPlaces = 0) const;
  /// As `toString`, with thousands separators, for sentences.
  [[nodiscard]] std::string toGrouped(int minPlaces = 0) const;

 private:
  static constexpr Rational of(Wide numerator, Wide denominator) {
    Rational value;
    value.numerator_ = numerator;
    value.denominator_ = denominator;
    return value;
  }
  /// Small enough that sums, comparisons and rounding fit in 64 bits, as nearly every amount on a bill is.
  [[nodiscard]] bool isNarrow() const;
  [[nodiscard]] Rational plusWide(const Rational& b) const;
  [[nodiscard]] Rational timesWide(const Rational& b) const;
  [[nodiscard]] Rational roundedWide(int places, Rounding mode) const;
  [[nodiscard]] int compareWide(const Rational& other) const;
  [[nodiscard]] Rational reduced() const;
  [[nodiscard]] int compare(const Rational& other) const;
  [[nodiscard]] int decimals() const;

  Wide numerator_ = 0;
  Wide denominator_ = 1;  ///< Always positive.
};

inline Rational percent(const Rational& points) { return points * Rational(1, 100); }

}  // namespace denkidai
