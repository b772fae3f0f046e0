// Exact fractions. A result that does not fit throws `limit-exceeded`; none is ever approximate.
#pragma once

#include <array>
#include <compare>
#include <concepts>
#include <cstdint>
#include <limits>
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
  constexpr Rational() {}  // NOLINT(modernize-use-equals-default): `= default` would have `{}` write the upper words.
  template <std::integral Integer>
  constexpr Rational(Integer whole) : top_(static_cast<std::int64_t>(whole)) {
    if constexpr (std::numeric_limits<Integer>::digits > kWordBits) *this = of(whole, 1);
  }
  Rational(std::int64_t numerator, std::int64_t denominator);

  /// Reads `-12.5` or `1e3`; empty when the text is no number. Throws past 18 digits before or 20 after the point.
  /// Digits past `keptPlaces` decimals are dropped, for a value that will be rounded more coarsely anyway.
  static std::optional<Rational> parse(std::string_view text, int keptPlaces = INT32_MAX);

  friend Rational operator+(const Rational& a, const Rational& b);
  friend Rational operator*(const Rational& a, const Rational& b);
  friend Rational operator/(const Rational& a, const Rational& b);
  friend Rational operator-(const Rational& a, const Rational& b);
  Rational operator-() const;
  Rational& operator+=(const Rational& other);
  Rational& operator-=(const Rational& other) { return *this = *this - other; }
  Rational& operator*=(const Rational& other) { return *this = *this * other; }
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);
  friend bool operator==(const Rational& a, const Rational& b);

  [[nodiscard]] bool isZero() const { return top_ == 0 && bottom_ >= 0; }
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
  /// As `toString`, into the end of `room`.
  using Digits = std::array<char, 56>;
  std::string_view write(Digits& room, int minPlaces) const;
  /// As `toString`, with thousands separators, for sentences.
  [[nodiscard]] std::string toGrouped(int minPlaces = 0) const;

 private:
  static constexpr int kWordBits = 63;

  static constexpr Rational of(Wide numerator, Wide denominator) {
    Rational value;
    value.top_ = static_cast<std::int64_t>(numerator);
    value.bottom_ = static_cast<std::int64_t>(denominator - 1) & INT64_MAX;
    if (value.top_ == numerator && value.bottom_ == denominator - 1) return value;
    if (numerator == 0) return {};
    value.bottom_ |= INT64_MIN;
    value.upper_ = {static_cast<std::int64_t>(numerator >> 64),
                    static_cast<std::int64_t>((denominator - 1) >> kWordBits)};
    return value;
  }
  static Rational ofWords(std::int64_t numerator, std::int64_t denominator);
  [[nodiscard]] Wide numerator() const;
  [[nodiscard]] Wide denominator() const;  ///< Always positive.
  /// Small enough that sums, comparisons and rounding fit in 64 bits, as nearly every amount on a bill is.
  [[nodiscard]] bool isNarrow() const;
  /// Adds `top` over the denominator of `b`, unless that takes the wide form.
  bool addNarrow(const Rational& b, std::int64_t top);
  Rational& addWide(const Rational& b, bool subtract);
  [[nodiscard]] Rational timesWide(const Rational& b) const;
  [[nodiscard]] Rational roundedWide(int places, Rounding mode) const;
  [[nodiscard]] int compareWide(const Rational& other) const;
  [[nodiscard]] int compare(const Rational& other) const;
  [[nodiscard]] int decimals() const;

  struct Unused {};
  struct Upper {
    std::int64_t top;
    std::int64_t bottom;
  };
  // Nearly every value needs only these two words, so making one takes two stores and zero is all zeros.
  std::int64_t top_ = 0;
  std::int64_t bottom_ = 0;  ///< The denominator less one. Its sign bit says that `upper_` holds the rest of both.
  union {
    Unused unused_{};
    Upper upper_;
  };
};

inline Rational percent(const Rational& points) { return points * Rational(1, 100); }

}  // namespace denkidai
