#include "bill_text/figures.hpp"

#include <algorithm>
#include <cstdlib>

#include "text/lists.hpp"

namespace denkidai::bill_text {
namespace {

constexpr Hundredths kMaxKwh = 100'000'000 * kWhole;
constexpr Hundredths kMaxUnitPrice = 100 * kWhole;
constexpr std::size_t kMaxBandFigures = 4;

bool sameRow(const Figure& a, const Figure& b) {
  return a.caption.begin == b.caption.begin && a.meanings == b.meanings;
}

void findProduct(PrintedLine& line, const Page& page) {
  for (const Figure& price : page.figures) {
    if (price.aside || price.size <= kWhole / 100 || price.size > kMaxUnitPrice || price.size == kWhole) continue;
    if (!price.mayBeYen() && price.unit != Unit::YenPerKwh) continue;
    if (price.unit == Unit::None && price.size % kWhole == 0 && !price.is(line.kind)) continue;
    for (const Figure& quantity : page.figures) {
      if (quantity.unit != Unit::Kwh && quantity.unit != Unit::None) continue;
      if (quantity.size % kWhole != 0 || quantity.size <= kWhole || &quantity == &price) continue;
      const Hundredths product = quantity.size / kWhole * price.size;
      if (line.kind == kLevy ? !sameAmount(line.amount, product) : std::abs(line.amount) != product) continue;
      line.quantity = quantity.size;
      line.unitPrice = line.amount < 0 ? -price.size : price.size;
      return;
    }
  }
}

/// Takes the highest score, and of equal ones the first.
struct BestKwh {
  std::optional<FoundKwh> found;
  int score = 0;

  void offer(Hundredths kwh, bool printed, int points) {
    if (points <= score || kwh > kMaxKwh) return;
    found = FoundKwh{kwh, printed};
    score = points;
  }
};

bool isUsage(const Figure& figure) {
  if (figure.negative || figure.is(kSold | kMeter | kUnrelated)) return false;
  return figure.unit == Unit::Kwh ||
         (figure.unit == Unit::None && figure.is(kUsage | kAnyBand) && !figure.is(kAnyMoney));
}

/// Whether the amount is the sum of two other totals, as that of gas and electricity is.
bool isGrandTotal(const Page& page, const Figure& total) {
  for (const Figure& gas : page.figures) {
    if (!gas.is(kGas) || !gas.mayBeYen() || gas.size < kMaxUnitPrice || gas.size >= total.size) continue;
    for (const Figure& rest : page.figures) {
      if (!rest.aside && rest.mayBeYen() && rest.size + gas.size == total.size) return true;
    }
  }
  return false;
}

/// Whether the amount is the one for electricity plus those for other services, which have no label of a bill's.
bool holdsOtherServices(const Page& page, const Figure& total, Hundredths sumOfLines) {
  return anyOf(page.figures, [&](const Figure& own) {
    if (own.aside || !own.mayBeYen() || own.is(kAnyLine) || own.size >= total.size) return false;
    if (!own.is(kElectricity) && std::abs(own.size - sumOfLines) >= 2 * kWhole) return false;
    Hundredths sum = own.size;
    return anyOf(page.figures, [&](const Figure& other) {
      const bool isService = &other != &own && other.unit == Unit::Yen && !other.negative && other.size % kWhole == 0 &&
                             !other.is(kAnyLine | kBilled | kTax | kPoints | kElectricity);
      return isService && ((sum += other.size) == total.size || own.size + other.size == total.size);
    });
  });
}

/// Whether the amount less some points is printed as a total too.
bool isBeforePoints(const Page& page, const Figure& total) {
  return anyOf(page.figures, [&](const Figure& points) {
    const auto isRest = [&](const Figure& rest) { return rest.is(kAnyTotal) && rest.size + points.size == total.size; };
    return points.is(kPoints) && points.size > 0 && anyOf(page.figures, isRest);
  });
}

}  // namespace

Meaning lineKindOf(const Figure& figure) {
  if (figure.aside || figure.is(kTax | kUnrelated | kSold | kMeter)) return kNoMeaning;
  for (const Meaning kind : {kLevy, kRelief, kCharge, kAdjustment, kDiscount, kBasic, kEnergy}) {
    if (figure.is(kind)) return kind;
  }
  return kNoMeaning;
}

std::vector<PrintedLine> findLines(const Page& page) {
  std::vector<PrintedLine> lines;
  const Figure* last = nullptr;
  for (const Figure& figure : page.figures) {
    const Meaning kind = lineKindOf(figure);
    if (kind == kNoMeaning || !figure.mayBeYen() || (figure.is(kUnitPrice) && figure.size < kMaxUnitPrice)) continue;
    const bool negative = figure.negative || kind == kRelief || kind == kDiscount;
    if (last == nullptr || !sameRow(*last, figure)) lines.push_back({kind, 0, figure.is(kIncluded)});
    // A row's amount is its last figure with sen or a yen sign, unless that is a small one, such as its unit price.
    const bool isPrice = figure.size < kMaxUnitPrice && std::abs(lines.back().amount) >= kMaxUnitPrice &&
                         last != nullptr && (last->unit == Unit::Yen || last->size % kWhole != 0 || kind == kLevy);
    if (!isPrice) lines.back().amount = negative ? -figure.size : figure.size;
    last = &figure;
  }
  Hundredths energy = 0;
  for (const PrintedLine& line : lines) energy += line.kind == kEnergy ? line.amount : 0;
  // A subtotal of the energy lines.
  const auto subtotal = std::find_if(lines.begin(), lines.end(), [&](const PrintedLine& line) {
    return line.kind == kEnergy && line.amount * 2 == energy;
  });
  if (subtotal != lines.end()) lines.erase(subtotal);
  constexpr std::size_t kMaxLines = 40;
  if (lines.size() > kMaxLines) lines.resize(kMaxLines);
  for (PrintedLine& line : lines) {
    if (line.kind != kBasic) findProduct(line, page);
  }
  return lines;
}

std::optional<FoundKwh> findKwh(const Page& page, Hundredths levyUnit, std::size_t bands) {
  const auto levyPoints = [&](Hundredths kwh) {
    const Hundredths levy = (kwh + kWhole / 2) / kWhole * levyUnit;
    return kwh <= kMaxKwh && levy > 0 && (page.prints(levy - levy % kWhole) || page.prints(levy)) ? 4 : 0;
  };
  BestKwh best;
  std::vector<const Figure*> parts;
  for (const Figure& figure : page.figures) {
    if (!isUsage(figure)) continue;
    const bool isPart = figure.is(kAnyBand | kEnergy);
    const int points = (figure.unit == Unit::Kwh ? 6 : 4) + (figure.is(kUsage) ? 2 : 0) - (isPart ? 3 : 0);
    best.offer(figure.size, true, (figure.aside ? 0 : points) + levyPoints(figure.size));
    if (!figure.aside) parts.push_back(&figure);
  }
  for (std::size_t first = 0; first < parts.size(); ++first) {
    Hundredths sum = parts[first]->size;
    bool allParts = parts[first]->is(kAnyBand | kEnergy);
    for (std::size_t next = first + 1; next < parts.size() && next < first + kMaxBandFigures; ++next) {
      if (parts[next]->is(kEnergy) != parts[first]->is(kEnergy)) break;
      sum += parts[next]->size;
      allParts = allParts && parts[next]->is(kAnyBand | kEnergy);
      const bool isLast = next + 1 == parts.size() || !parts[next + 1]->is(kAnyBand | kEnergy) ||
                          parts[next + 1]->is(kEnergy) != parts[first]->is(kEnergy);
      const bool printed = anyOf(parts, [&](const Figure* part) { return part->size == sum; });
      if (next - first + 1 == bands && (printed || parts.size() == bands) &&
          (parts[first]->unit == Unit::Kwh || !page.mentions(kMeter)))
        best.offer(sum, printed, 9 + levyPoints(sum));
      best.offer(sum, printed, (allParts && isLast ? 6 : 0) + (levyPoints(sum) > 0 ? 5 + (allParts ? 0 : 2) : 0));
    }
  }
  if (best.found) return best.found;
  const Figure* reading = nullptr;
  for (const Figure& figure : page.figures) {
    if (figure.unit == Unit::None && figure.size % kWhole == 0 && levyPoints(figure.size) > 0 && !figure.aside)
      best.offer(figure.size, true, 4);
    if (figure.is(kMeter) && !figure.is(kGas)) {
      const Hundredths used = reading != nullptr ? std::abs(reading->size - figure.size) : 0;
      if (used > 0) best.offer(used, false, 2 + levyPoints(used));
      reading = &figure;
    }
    if (lineKindOf(figure) == kLevy && levyUnit >= kWhole && figure.mayBeYen() && figure.size > levyUnit) {
      const Hundredths kwh = (figure.size + levyUnit - 1) / levyUnit * kWhole;
      if (levyPoints(kwh) > 0) best.offer(kwh, false, 3);
    }
  }
  return best.found;
}

std::vector<Hundredths> findTotals(const Page& page) {
  Hundredths sum = 0;
  for (const PrintedLine& line : findLines(page)) sum += line.included ? 0 : line.amount;
  std::vector<Hundredths> totals;
  std::vector<int> scores;
  for (const Figure& figure : page.figures) {
    if (!figure.mayBeYen() || figure.negative || figure.size % kWhole != 0 || figure.size < kMaxUnitPrice) continue;
    const bool labelled = figure.is(kAnyTotal);
    const bool addsUp = std::abs(figure.size - sum) < 2 * kWhole;
    const bool taxed = page.prints(figure.size / 11 / kWhole * kWhole) && page.mentions(kTax);
    if (!labelled && figure.unit != Unit::Yen && !addsUp && !taxed) continue;
    int score = figure.is(kBilled) ? 6 : (figure.is(kTotal) ? 5 : 2);
    score += (addsUp ? 4 : 0) + (taxed ? 2 : 0);
    if (figure.is(kAnyLine | kUnrelated | kSold | kUnitPrice | kMeter)) score -= labelled ? 4 : 5;
    if (labelled && isBeforePoints(page, figure)) score += 4;
    if (figure.is(kTax)) score -= labelled ? 1 : 3;
    if (figure.is(kElectricity) && labelled && page.mentions(kGas)) score += 2;
    if (figure.aside) score = labelled && addsUp ? (figure.is(kReceipt | kPast) ? 4 : 7) : 0;
    if (score > 0 && (isGrandTotal(page, figure) || (labelled && !addsUp && holdsOtherServices(page, figure, sum))))
      score = 1;
    if (score <= 0) continue;
    const auto place = std::find_if(scores.begin(), scores.end(), [&](int other) { return other < score; });
    totals.insert(totals.begin() + (place - scores.begin()), figure.size);
    scores.insert(place, score);
  }
  // The least likely count only where there is nothing else.
  while (scores.size() > 1 && scores.back() == 1) {
    scores.pop_back();
    totals.pop_back();
  }
  return totals;
}

}  // namespace denkidai::bill_text
