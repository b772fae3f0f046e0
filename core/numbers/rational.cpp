#include "numbers/rational.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "text/error.hpp"

namespace denkidai {
namespace {

constexpr int kMaxWholeDigits = 18;
constexpr int kMaxFractionDigits = 20;
constexpr int kExactPlaces = 12;
constexpr int kRepeatingPlaces = 6;
constexpr std::int64_t kLargestExactInJson = (std::int64_t{1} << 53) - 1;
constexpr std::int64_t kReduceAbove = std::int64_t{1} << 30;
/// A narrow numerator times a narrow denominator, or times 10^kNarrowPlaces, takes at most `kProductBits`.
constexpr int kNarrowNumeratorBits = 42;
constexpr int kNarrowDenominatorBits = 20;
constexpr int kNarrowPlaces = 6;
constexpr int kProductBits = 62;
/// Leaves room to double or negate any stored value.
constexpr Wide kLargest = Wide{1} << 125;

constexpr auto kPowersOfTen = [] {
  std::array<Wide, kMaxWholeDigits + kMaxFractionDigits> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}();

[[noreturn]] void overflow() {
  fail(ErrorCode::LimitExceeded, "", "数値の桁数が多すぎて正確に計算できません。値の桁を確かめてください。",
       "A number has too many digits to compute exactly. Check the size of the values.");
}

Wide tenTo(int exponent) { return kPowersOfTen.at(static_cast<std::size_t>(exponent)); }
Wide magnitude(Wide value) { return value < 0 ? -value : value; }
bool fits32(Wide value) { return value == static_cast<std::int32_t>(value); }
bool fits64(Wide value) { return value == static_cast<std::int64_t>(value); }

int bitsOf(std::int64_t value) { return 64 - std::countl_zero(static_cast<std::uint64_t>(value < 0 ? -value : value)); }

Wide bounded(Wide value) {
  if (value > kLargest || value < -kLargest) overflow();
  return value;
}

Wide checkedProduct(Wide a, Wide b) {
  if (fits64(a) && fits64(b)) return bounded(a * b);
  if (b != 0 && magnitude(a) > kLargest / magnitude(b)) overflow();
  return a * b;
}

// WebAssembly has 64-bit instructions only; 128-bit products and quotients are library calls.
Wide times(Wide a, Wide b) {
  if (!fits32(a) || !fits32(b)) return checkedProduct(a, b);
  const std::int64_t product = static_cast<std::int64_t>(a) * static_cast<std::int64_t>(b);
  return product;
}

struct Division {
  Wide quotient;
  Wide remainder;
};

/// The divisor is positive.
Division divide(Wide a, Wide b) {
  if (!fits64(a) || !fits64(b)) return {a / b, a % b};
  const auto top = static_cast<std::int64_t>(a);
  const auto bottom = static_cast<std::int64_t>(b);
  const std::int64_t quotient = top / bottom;
  return {quotient, top - quotient * bottom};
}

Wide gcd(Wide a, Wide b) {
  while (b != 0) a = std::exchange(b, divide(a, b).remainder);
  return a;
}

bool takeSign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

std::string_view takeDigits(std::string_view& text) {
  std::size_t count = 0;
  while (count < text.size() && text[count] >= '0' && text[count] <= '9') ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

/// What follows the digits: nothing, or an exponent. One too large to matter is clamped.
std::optional<std::int64_t> exponentOf(std::string_view text) {
  if (text.empty()) return 0;
  if (text.front() != 'e' && text.front() != 'E') return std::nullopt;
  text.remove_prefix(1);
  const bool negative = takeSign(text);
  const std::string_view digits = takeDigits(text);
  if (digits.empty() || !text.empty()) return std::nullopt;
  std::int64_t exponent = 0;
  for (const char digit : digits) exponent = std::min<std::int64_t>(exponent * 10 + (digit - '0'), 1'000'000'000);
  return negative ? -exponent : exponent;
}

}  // namespace

Rational::Rational(std::int64_t numerator, std::int64_t denominator)
    : numerator_(numerator), denominator_(denominator) {
  if (denominator <= 0) *this = Rational(numerator) / Rational(denominator);
}

std::optional<Rational> Rational::parse(std::string_view text, int keptPlaces) {
  const bool negative = takeSign(text);
  std::string digits(takeDigits(text));
  auto point = static_cast<std::int64_t>(digits.size());
  if (text.starts_with('.')) {
    text.remove_prefix(1);
    digits += takeDigits(text);
  }
  const std::optional<std::int64_t> exponent = exponentOf(text);
  if (digits.empty() || !exponent) return std::nullopt;

  point += *exponent;
  digits.resize(static_cast<std::size_t>(
      std::clamp<std::int64_t>(point + keptPlaces, 0, static_cast<std::int64_t>(digits.size()))));
  const std::size_t first = digits.find_first_not_of('0');
  if (first == std::string::npos) return Rational();
  const std::size_t end = digits.find_last_not_of('0') + 1;
  const std::int64_t places = static_cast<std::int64_t>(end) - point;
  if (point - static_cast<std::int64_t>(first) > kMaxWholeDigits || places > kMaxFractionDigits) overflow();

  Wide value = 0;
  for (std::size_t i = first; i < end; ++i) value = bounded(times(value, 10) + (digits[i] - '0'));
  if (negative) value = -value;
  return places < 0 ? of(times(value, tenTo(static_cast<int>(-places))), 1)
                    : of(value, tenTo(static_cast<int>(places)));
}

// Each operation has a short form for narrow values. The wide forms are kept out of line, so that it needs no frame.
[[gnu::always_inline]] inline bool Rational::isNarrow() const {
  const auto low = static_cast<std::int64_t>(numerator_);
  const auto highWords =
      (static_cast<std::int64_t>(numerator_ >> 64) ^ (low >> 63)) | static_cast<std::int64_t>(denominator_ >> 64);
  const auto highBits = static_cast<std::uint64_t>(low ^ (low >> 63)) >> kNarrowNumeratorBits |
                        static_cast<std::uint64_t>(denominator_) >> kNarrowDenominatorBits;
  return (static_cast<std::uint64_t>(highWords) | highBits) == 0;
}

Rational operator+(const Rational& a, const Rational& b) {
  if (!a.isNarrow() || !b.isNarrow()) return a.plusWide(b);
  const auto topA = static_cast<std::int64_t>(a.numerator_);
  const auto topB = static_cast<std::int64_t>(b.numerator_);
  const auto bottomA = static_cast<std::uint32_t>(a.denominator_);
  const auto bottomB = static_cast<std::uint32_t>(b.denominator_);
  const auto sum = [](std::int64_t top, std::uint32_t bottom) { return Rational::of(top, bottom); };
  if (bottomA == bottomB || topB == 0) return sum(topA + topB, bottomA);
  if (topA == 0) return b;
  if (bottomA % bottomB == 0) return sum(topA + topB * (bottomA / bottomB), bottomA);
  if (bottomB % bottomA == 0) return sum(topA * (bottomB / bottomA) + topB, bottomB);
  return a.plusWide(b);
}

[[gnu::noinline]] Rational Rational::plusWide(const Rational& b) const {
  const Rational& a = *this;
  if (a.denominator_ == b.denominator_) return Rational::of(bounded(a.numerator_ + b.numerator_), a.denominator_);
  if (a.isZero()) return b;
  if (b.isZero()) return a;
  Wide scaleA = b.denominator_;
  Wide scaleB = a.denominator_;
  if (scaleA != 1 && scaleB != 1) {
    const Wide common = gcd(std::max(scaleA, scaleB), std::min(scaleA, scaleB));
    scaleA = divide(scaleA, common).quotient;
    scaleB = divide(scaleB, common).quotient;
  }
  return Rational::of(bounded(times(a.numerator_, scaleA) + times(b.numerator_, scaleB)),
                      times(a.denominator_, scaleA));
}

Rational operator*(const Rational& a, const Rational& b) {
  if (!a.isNarrow() || !b.isNarrow()) return a.timesWide(b);
  const auto topA = static_cast<std::int64_t>(a.numerator_);
  const auto topB = static_cast<std::int64_t>(b.numerator_);
  const std::int64_t bottom = static_cast<std::int64_t>(a.denominator_) * static_cast<std::int64_t>(b.denominator_);
  if (bitsOf(topA) + bitsOf(topB) > kProductBits || bottom > kReduceAbove) return a.timesWide(b);
  const std::int64_t top = topA * topB;
  return Rational::of(top, bottom);
}

[[gnu::noinline]] Rational Rational::timesWide(const Rational& b) const {
  const Rational product = of(times(numerator_, b.numerator_), times(denominator_, b.denominator_));
  return product.denominator_ > kReduceAbove ? product.reduced() : product;
}

Rational operator/(const Rational& a, const Rational& b) {
  if (b.isZero()) {
    fail(ErrorCode::InvalidRequest, "", "0で割る計算になります。0の入力を確かめてください。",
         "The calculation would divide by zero. Check the inputs that are 0.");
  }
  return a * Rational::of(b.numerator_ < 0 ? -b.denominator_ : b.denominator_, magnitude(b.numerator_));
}

Rational Rational::reduced() const {
  const Wide common = gcd(magnitude(numerator_), denominator_);
  return of(divide(numerator_, common).quotient, divide(denominator_, common).quotient);
}

int Rational::compare(const Rational& other) const {
  if (!isNarrow() || !other.isNarrow()) return compareWide(other);
  const std::int64_t left = static_cast<std::int64_t>(numerator_) * static_cast<std::int64_t>(other.denominator_);
  const std::int64_t right = static_cast<std::int64_t>(other.numerator_) * static_cast<std::int64_t>(denominator_);
  return static_cast<int>(left > right) - static_cast<int>(left < right);
}

[[gnu::noinline]] int Rational::compareWide(const Rational& other) const {
  const bool direct = denominator_ == other.denominator_ || isZero() || other.isZero();
  const Wide left = direct ? numerator_ : times(numerator_, other.denominator_);
  const Wide right = direct ? other.numerator_ : times(other.numerator_, denominator_);
  return static_cast<int>(left > right) - static_cast<int>(left < right);
}

bool Rational::isWhole() const { return denominator_ == 1 || divide(numerator_, denominator_).remainder == 0; }

Rational Rational::rounded(int places, Rounding mode) const {
  if (denominator_ == 1 && places >= 0) return *this;
  if (!isNarrow() || places < -kNarrowPlaces || places > kNarrowPlaces) return roundedWide(places, mode);
  const auto top = static_cast<std::int64_t>(numerator_);
  const auto scale = static_cast<std::int64_t>(kPowersOfTen[static_cast<std::size_t>(places < 0 ? -places : places)]);
  const std::int64_t dividend = (top < 0 ? -top : top) * (places > 0 ? scale : 1);
  const std::int64_t divisor = static_cast<std::int64_t>(denominator_) * (places < 0 ? scale : 1);
  const std::int64_t lift = mode == Rounding::HalfUp ? divisor / 2 : (mode == Rounding::Up ? divisor - 1 : 0);
  const std::int64_t steps = (dividend + lift) / divisor * (top < 0 ? -1 : 1) * (places < 0 ? scale : 1);
  return of(steps, places < 0 ? 1 : scale);
}

[[gnu::noinline]] Rational Rational::roundedWide(int places, Rounding mode) const {
  const Wide scale = tenTo(places < 0 ? -places : places);
  const Wide divisor = places < 0 ? times(denominator_, scale) : denominator_;
  auto [steps, rest] = divide(places > 0 ? times(magnitude(numerator_), scale) : magnitude(numerator_), divisor);
  if ((mode == Rounding::HalfUp && rest + rest >= divisor) || (mode == Rounding::Up && rest != 0)) ++steps;
  if (numerator_ < 0) steps = -steps;
  return places < 0 ? of(times(steps, scale), 1) : of(steps, scale);
}

std::int64_t Rational::toInteger() const {
  const Wide whole = denominator_ == 1 ? numerator_ : divide(numerator_, denominator_).quotient;
  if (magnitude(whole) > kLargestExactInJson) overflow();
  return static_cast<std::int64_t>(whole);
}

/// How many decimals `shown()` needs.
int Rational::decimals() const {
  if (denominator_ == 1) return 0;
  Wide rest = divide(magnitude(numerator_), denominator_).remainder;
  for (int places = 0; places <= kExactPlaces; ++places) {
    if (rest == 0) return places;
    rest = divide(times(rest, 10), denominator_).remainder;
  }
  return kRepeatingPlaces;
}

Rational Rational::shown() const { return rounded(decimals()); }

std::string Rational::toString(int minPlaces) const {
  const int places = decimals();
  const Wide scaled = rounded(places).numerator_;
  // Written from the right: the padding, the decimals, the point, the whole part and the sign.
  std::array<char, kMaxWholeDigits + kMaxFractionDigits + kExactPlaces + 4> text{};
  char* const end = text.data() + text.size();
  char* next = end;
  for (int place = places; place < std::min(minPlaces, kExactPlaces); ++place) *--next = '0';
  Wide rest = magnitude(scaled);
  for (int place = 0; place <= places || rest != 0; ++place) {
    if (place == places && next != end) *--next = '.';
    const Division split = divide(rest, 10);
    *--next = static_cast<char>('0' + split.remainder);
    rest = split.quotient;
  }
  if (scaled < 0) *--next = '-';
  return {next, static_cast<std::size_t>(end - next)};
}

std::string Rational::toGrouped(int minPlaces) const {
  std::string text = toString(minPlaces);
  const std::size_t start = text.starts_with('-') ? 1 : 0;
  for (std::size_t at = std::min(text.find('.'), text.size()); at > start + 3; at -= 3) text.insert(at - 3, 1, ',');
  return text;
}

}  // namespace denkidai
