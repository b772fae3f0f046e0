#include "numbers/rational.hpp"

#include <algorithm>
#include <array>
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

int bitsOf(std::int64_t value) {
  return 64 - __builtin_clzll(static_cast<std::uint64_t>(value < 0 ? -value : value) | 1U);
}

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

Rational::Rational(std::int64_t numerator, std::int64_t denominator) {
  *this = denominator > 0 ? ofWords(numerator, denominator) : Rational(numerator) / Rational(denominator);
}

Rational Rational::ofWords(std::int64_t numerator, std::int64_t denominator) {
  Rational value(numerator);
  value.bottom_ = denominator - 1;
  return value;
}

Wide Rational::numerator() const {
  return bottom_ >= 0 ? top_ : Wide{upper_.top} << 64 | static_cast<std::uint64_t>(top_);
}

Wide Rational::denominator() const {
  return (bottom_ >= 0 ? bottom_ : Wide{upper_.bottom} << kWordBits | (bottom_ & INT64_MAX)) + 1;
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

// Each operation has a short form for narrow values.
bool Rational::isNarrow() const {
  const std::uint64_t lifted = static_cast<std::uint64_t>(top_) + (std::uint64_t{1} << kNarrowNumeratorBits);
  return (lifted >> (kNarrowNumeratorBits + 1) | static_cast<std::uint64_t>(bottom_) >> kNarrowDenominatorBits) == 0;
}

bool Rational::addNarrow(const Rational& b, std::int64_t top) {
  if (bottom_ != b.bottom_ && top != 0) {
    const auto own = static_cast<std::uint32_t>(bottom_) + 1;
    const auto other = static_cast<std::uint32_t>(b.bottom_) + 1;
    if (top_ == 0) {
      bottom_ = b.bottom_;
    } else if (own < other) {
      const std::uint32_t ratio = other / own;
      if (ratio * own != other) return false;
      top_ *= ratio;
      bottom_ = b.bottom_;
    } else {
      const std::uint32_t ratio = own / other;
      if (ratio * other != own) return false;
      top *= ratio;
    }
  }
  top_ += top;
  return true;
}

Rational& Rational::operator+=(const Rational& other) {
  if (isNarrow() && other.isNarrow() && addNarrow(other, other.top_)) return *this;
  return addWide(other, false);
}

Rational operator+(const Rational& a, const Rational& b) {
  Rational sum = a;
  if (!a.isNarrow() || !b.isNarrow() || !sum.addNarrow(b, b.top_)) sum.addWide(b, false);
  return sum;
}

Rational operator-(const Rational& a, const Rational& b) {
  Rational rest = a;
  if (!a.isNarrow() || !b.isNarrow() || !rest.addNarrow(b, -b.top_)) rest.addWide(b, true);
  return rest;
}

Rational Rational::operator-() const { return Rational() - *this; }

Rational& Rational::addWide(const Rational& b, bool subtract) {
  const Wide top = subtract ? -b.numerator() : b.numerator();
  const Wide bottom = denominator();
  Wide scaleA = b.denominator();
  Wide scaleB = bottom;
  if (top == 0) return *this;
  if (isZero() || scaleA == scaleB) return *this = of(bounded(numerator() + top), scaleA);
  const Wide common = gcd(scaleA, scaleB);
  scaleA = divide(scaleA, common).quotient;
  scaleB = divide(scaleB, common).quotient;
  return *this = of(bounded(times(numerator(), scaleA) + times(top, scaleB)), times(bottom, scaleA));
}

Rational operator*(const Rational& a, const Rational& b) {
  if (!a.isNarrow() || !b.isNarrow()) return a.timesWide(b);
  const std::int64_t bottom = (a.bottom_ + 1) * (b.bottom_ + 1);
  if (bitsOf(a.top_) + bitsOf(b.top_) > kProductBits || bottom > kReduceAbove) return a.timesWide(b);
  return Rational::ofWords(a.top_ * b.top_, bottom);
}

Rational Rational::timesWide(const Rational& b) const {
  const Wide top = times(numerator(), b.numerator());
  const Wide bottom = times(denominator(), b.denominator());
  const Wide common = bottom > kReduceAbove ? gcd(magnitude(top), bottom) : 1;
  return of(divide(top, common).quotient, divide(bottom, common).quotient);
}

Rational operator/(const Rational& a, const Rational& b) {
  if (b.isNarrow() && b.top_ > 0) return a * Rational::ofWords(b.bottom_ + 1, b.top_);
  if (b.isZero()) {
    fail(ErrorCode::InvalidRequest, "", "0で割る計算になります。0の入力を確かめてください。",
         "The calculation would divide by zero. Check the inputs that are 0.");
  }
  const Wide top = b.numerator();
  const Rational quotient = a * Rational::of(b.denominator(), magnitude(top));
  return top < 0 ? -quotient : quotient;
}

int Rational::compare(const Rational& other) const {
  if (!isNarrow() || !other.isNarrow()) return compareWide(other);
  const std::int64_t left = top_ * (other.bottom_ + 1);
  const std::int64_t right = other.top_ * (bottom_ + 1);
  return static_cast<int>(left > right) - static_cast<int>(left < right);
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) { return a.compare(b) <=> 0; }
bool operator==(const Rational& a, const Rational& b) { return a.compare(b) == 0; }

int Rational::compareWide(const Rational& other) const {
  const bool direct = denominator() == other.denominator() || isZero() || other.isZero();
  const Wide left = direct ? numerator() : times(numerator(), other.denominator());
  const Wide right = direct ? other.numerator() : times(other.numerator(), denominator());
  return static_cast<int>(left > right) - static_cast<int>(left < right);
}

bool Rational::isWhole() const { return bottom_ == 0 || divide(numerator(), denominator()).remainder == 0; }

Rational Rational::rounded(int places, Rounding mode) const {
  if (bottom_ == 0 && places >= 0) return top_;
  if (places == 0 && mode == Rounding::Down && isNarrow()) return top_ / (bottom_ + 1);
  if (!isNarrow() || places < -kNarrowPlaces || places > kNarrowPlaces) return roundedWide(places, mode);
  const auto scale = static_cast<std::int64_t>(kPowersOfTen[static_cast<std::size_t>(places < 0 ? -places : places)]);
  const std::int64_t dividend = (top_ < 0 ? -top_ : top_) * (places > 0 ? scale : 1);
  const std::int64_t divisor = (bottom_ + 1) * (places < 0 ? scale : 1);
  const std::int64_t lift = mode == Rounding::HalfUp ? divisor / 2 : (mode == Rounding::Up ? divisor - 1 : 0);
  const std::int64_t steps = (dividend + lift) / divisor * (top_ < 0 ? -1 : 1) * (places < 0 ? scale : 1);
  return ofWords(steps, places < 0 ? 1 : scale);
}

Rational Rational::roundedWide(int places, Rounding mode) const {
  if (denominator() == 1 && places >= 0) return *this;
  const Wide top = numerator();
  const Wide scale = tenTo(places < 0 ? -places : places);
  const Wide divisor = places < 0 ? times(denominator(), scale) : denominator();
  auto [steps, rest] = divide(places > 0 ? times(magnitude(top), scale) : magnitude(top), divisor);
  if ((mode == Rounding::HalfUp && rest + rest >= divisor) || (mode == Rounding::Up && rest != 0)) ++steps;
  if (top < 0) steps = -steps;
  return places < 0 ? of(times(steps, scale), 1) : of(steps, scale);
}

std::int64_t Rational::toInteger() const {
  const Rational whole = bottom_ == 0 ? top_ : cut();
  if (whole.bottom_ != 0 || whole.top_ > kLargestExactInJson || whole.top_ < -kLargestExactInJson) overflow();
  return whole.top_;
}

/// How many decimals `shown()` needs.
int Rational::decimals() const {
  int places = 0;
  if (isNarrow()) {
    for (std::int64_t rest = top_; (rest %= bottom_ + 1) != 0 && places <= kExactPlaces; rest *= 10) ++places;
  } else {
    const Wide bottom = denominator();
    for (Wide rest = numerator(); (rest = divide(rest, bottom).remainder) != 0 && places <= kExactPlaces; ++places)
      rest = times(rest, 10);
  }
  return places > kExactPlaces ? kRepeatingPlaces : places;
}

Rational Rational::shown() const { return rounded(decimals()); }

std::string_view Rational::write(Digits& room, int minPlaces) const {
  static_assert(sizeof room >= kMaxWholeDigits + kMaxFractionDigits + kExactPlaces + 4);
  const int places = decimals();
  const Wide scaled = rounded(places).numerator();
  // Written from the right: the padding, the decimals, the point, the whole part and the sign.
  char* const end = room.data() + room.size();
  char* next = end;
  for (int place = places; place < minPlaces && place < kExactPlaces; ++place) *--next = '0';
  Wide rest = scaled < 0 ? -scaled : scaled;
  for (int place = 0; place <= places || rest != 0; ++place) {
    if (place == places && next != end) *--next = '.';
    const auto low = static_cast<std::uint32_t>(rest);
    const Division split = rest == low ? Division{low / 10, low % 10} : divide(rest, 10);
    *--next = static_cast<char>('0' + split.remainder);
    rest = split.quotient;
  }
  if (scaled < 0) *--next = '-';
  return {next, static_cast<std::size_t>(end - next)};
}

std::string Rational::toString(int minPlaces) const {
  Digits room;
  return std::string(write(room, minPlaces));
}

std::string Rational::toGrouped(int minPlaces) const {
  std::string text = toString(minPlaces);
  const std::size_t start = text.starts_with('-') ? 1 : 0;
  for (std::size_t at = std::min(text.find('.'), text.size()); at > start + 3; at -= 3) text.insert(at - 3, 1, ',');
  return text;
}

}  // namespace denkidai
