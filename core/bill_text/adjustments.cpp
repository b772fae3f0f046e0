// The net adjustment of a month, from the amounts and unit prices that a bill prints.
#include <algorithm>
#include <cstdlib>
#include <utility>

#include "bill_text/trial.hpp"
#include "text/lists.hpp"

namespace denkidai::bill_text {
namespace {

constexpr Hundredths kMaxAdjustmentUnit = 25 * kWhole;
/// Above this usage, a unit price is seldom a multiple of the kWh by chance.
constexpr std::int64_t kFewKwh = 50;
/// Fuel, market, island and relief.
constexpr std::size_t kMaxParts = 4;

/// One adjustment, as an amount for the period.
struct Part {
  Hundredths amount;
  bool signKnown;
  bool labelled;
};

/// Whether the figure is one of the bill's other amounts, unit prices or quantities.
bool explains(const Bill& bill, Hundredths size) {
  const auto is = [&](const Rational& value) { return std::abs(hundredthsOf(value)) == size; };
  return anyOf(bill.lines, [&](const Line& line) {
    return line.group != Group::Rounding &&
           (is(line.amount.value) || is(line.unitPrice) || is(line.quantity) || is(bill.of(line.group).value));
  });
}

/// The amount that a printed one stands for, which may have lost its sen. 0 where it is no multiple of the kWh.
Hundredths exactAmount(Hundredths printed, std::int64_t kwh, bool mayBeRounded) {
  const Hundredths exact = (printed + kwh / 2) / kwh * kwh;
  return exact == printed || (mayBeRounded && sameAmount(printed, exact)) ? exact : 0;
}

class Parts {
 public:
  Parts(const Page& page, const Bill& known, std::int64_t covered)
      : kwh_(std::max(known.kwh.value.toInteger(), covered)), covered_(covered) {
    hasLabelled_ = anyOf(page.figures, [](const Figure& figure) { return lineKindOf(figure) == kAdjustment; });
    // A unit price counts only where its amount is not printed.
    for (const bool unitPrices : {false, true}) {
      for (const Figure& figure : page.figures) {
        const bool smallAmount =
            figure.mayBeYen() && !figure.is(kUnitPrice) && kwh_ > kFewKwh && figure.size % kwh_ == 0;
        const bool isPrice = !smallAmount && figure.size < kMaxAdjustmentUnit &&
                             (figure.size % kWhole != 0 || figure.unit == Unit::YenPerKwh || figure.is(kUnitPrice));
        if (figure.aside || isPrice != unitPrices || (!figure.mayBeYen() && figure.unit != Unit::YenPerKwh)) continue;
        if (figure.size > 0 && kwh_ > 0 && !explains(known, figure.size)) consider(figure, isPrice);
      }
    }
  }

  std::vector<Part> parts;

 private:
  /// The first block's amount is within a few sen of its kWh times the unit price. It is printed alone or with the
  /// rest.
  [[nodiscard]] bool fitsFirstBlock(Hundredths amount) const {
    const Hundredths near = (amount + kwh_ / 2) / kwh_ * kwh_;
    const bool isNear = std::abs(amount - near) <= 2 * covered_ || amount < kMaxAdjustmentUnit * covered_;
    // Any amount is that near by chance, so whole yen have to fit exactly.
    return (isNear && amount % kWhole != 0) || (kwh_ > covered_ && amount % (kwh_ - covered_) == 0);
  }

  void consider(const Figure& figure, bool isPrice) {
    const Meaning kind = lineKindOf(figure);
    const bool labelled =
        kind == kAdjustment || kind == kRelief || (figure.is(kUnitPrice | kCurrent) && isPrice && kind == 0);
    // A label can be that of the line above or below, so an amount is also known by its arithmetic.
    // Whole yen under no line's label may be the charge for another service, such as the internet.
    const bool telling = figure.negative || figure.size % kWhole != 0 ||
                         (figure.unit == Unit::Yen && !figure.is(kAnyTotal) && (kind != kNoMeaning || !hasLabelled_));
    if (kind == kCharge || figure.is(kUnrelated | kSold) || (!labelled && (!telling || figure.is(kTax | kMeter))))
      return;
    if (figure.unit == Unit::None && !telling && figure.size <= kwh_ * kWhole &&
        figure.size >= (kwh_ - covered_) * kWhole)
      return;
    Hundredths amount = isPrice ? figure.size * kwh_ : exactAmount(figure.size, kwh_, labelled);
    if (covered_ > 0 && !isPrice && (labelled || (kind != kDiscount && fitsFirstBlock(figure.size))))
      amount = figure.size;
    if (isPrice && covered_ > 0 && anyOf(parts, [&](const Part& part) {
          return std::abs(part.amount) < kMaxAdjustmentUnit * covered_ &&
                 std::abs(std::abs(part.amount) - figure.size * covered_) < kWhole;
        })) {
      amount = figure.size * (kwh_ - covered_);  // The first block's amount is printed by itself.
    }
    const auto repeats = [&](const Part& part) {
      const Hundredths other = std::abs(part.amount);
      return other == amount ||
             (isPrice && (std::abs(other - amount) < kWhole || other == figure.size * (kwh_ - covered_)));
    };
    if (amount == 0 || amount > kMaxAdjustmentUnit * kwh_ || anyOf(parts, repeats)) return;
    const bool negative = figure.negative || kind == kRelief || kind == kDiscount;
    if (parts.size() < kMaxParts + (covered_ > 0 ? 1 : 0))
      parts.push_back({negative ? -amount : amount, negative, labelled || !isPrice});
  }

  std::int64_t kwh_;
  std::int64_t covered_;
  bool hasLabelled_;
};

}  // namespace

std::vector<PriceOverrides> printedAdjustments(const Page& page, const Bill& known, const Kwh& covered,
                                               const PriceOverrides& base) {
  const std::vector<Part> parts = Parts(page, known, covered.value.toInteger()).parts;
  if (!anyOf(parts, [](const Part& part) { return part.labelled; })) return {};
  // OCR loses ▲, and a page can print a part that another already holds, as a net unit price holds the relief.
  std::vector<Hundredths> sums{0};
  for (const Part& part : parts) {
    const std::vector<Hundredths> earlier = std::exchange(sums, {});
    for (const int sign : {part.labelled ? 1 : 0, part.labelled ? 0 : 1, -1}) {
      if (sign == -1 && part.signKnown) continue;
      for (const Hundredths sum : earlier) sums.push_back(sum + sign * part.amount);
    }
  }
  const Rational kwh = std::max(known.kwh, covered).value;
  std::vector<PriceOverrides> choices;
  for (const Hundredths sum : sums) {
    if (sum == 0 && !choices.empty()) continue;
    PriceOverrides& prices = choices.emplace_back(base);
    const Rational unit = (valueOf(sum) / kwh).rounded(kSen);
    prices.adjustmentUnit = YenPerKwh{unit};
    if (!covered.isZero()) prices.adjustmentFirstBlock = Yen{valueOf(sum) - unit * (kwh - covered.value)};
  }
  return choices;
}

}  // namespace denkidai::bill_text
