// Exact amounts with a unit: adding yen to kWh does not compile.
#pragma once

#include "numbers/rational.hpp"

namespace denkidai {

template <class Unit>
struct Quantity {
  Rational value;

  friend Quantity operator+(const Quantity& a, const Quantity& b) { return {a.value + b.value}; }
  friend Quantity operator-(const Quantity& a, const Quantity& b) { return {a.value - b.value}; }
  friend Quantity operator*(const Quantity& a, const Rational& factor) { return {a.value * factor}; }
  friend Quantity operator/(const Quantity& a, const Rational& divisor) { return {a.value / divisor}; }
  friend Rational operator/(const Quantity& a, const Quantity& b) { return a.value / b.value; }
  Quantity operator-() const { return {-value}; }
  Quantity& operator+=(const Quantity& other) {
    value += other.value;
    return *this;
  }
  Quantity& operator-=(const Quantity& other) { return *this = *this - other; }
  friend std::strong_ordering operator<=>(const Quantity& a, const Quantity& b) { return a.value <=> b.value; }
  friend bool operator==(const Quantity& a, const Quantity& b) { return a.value == b.value; }

  [[nodiscard]] bool isZero() const { return value.isZero(); }
  [[nodiscard]] Quantity rounded(int places = 0) const { return {value.rounded(places)}; }
  [[nodiscard]] Quantity cut() const { return {value.cut()}; }
};

using Yen = Quantity<struct YenUnit>;
using Kwh = Quantity<struct KwhUnit>;
using Kw = Quantity<struct KwUnit>;
using YenPerKwh = Quantity<struct YenPerKwhUnit>;

inline Yen operator*(const YenPerKwh& price, const Kwh& energy) { return {price.value * energy.value}; }

/// Decimal places of the sen (銭), a hundredth of a yen.
inline constexpr int kSen = 2;

inline constexpr int kMaxVolts = 1'000'000;

/// The consumption tax inside a tax-inclusive amount, cut to the yen.
inline Yen taxInside(const Yen& amount, const Rational& taxPercent) {
  return (amount * taxPercent / (taxPercent + 100)).cut();
}

}  // namespace denkidai
