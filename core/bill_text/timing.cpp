#include "bill_text/timing.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "text/lists.hpp"

namespace denkidai::bill_text {
namespace {

constexpr int kMaxBillDays = 70;
/// How many lines below a heading such as 前年同月 its figures can stand.
constexpr int kHeadingReach = 4;
constexpr Meanings kOtherTime = kPast | kNext;

class Calendar {
 public:
  Calendar(const Page& page, Date today) : page_(page), latest_(today.month() + 1) {
    int best = 0;
    for (const PrintedDate& date : page.dates) {
      const Month month = Month::of(date.year, date.month);
      if (date.year == 0 || (date.meanings & kOtherTime) != 0 || month > latest_ + 1) continue;
      const int score = namesBill(date) ? 2 : 1;
      if (score > best || (score == 1 && best == 1 && month > *anchor_)) anchor_ = month;
      best = std::max(best, score);
    }
  }

  /// Whether it is printed as "9月分", or after a label such as 請求年月.
  [[nodiscard]] bool namesBill(const PrintedDate& date) const {
    return date.day == 0 && ((date.meanings & kMonth) != 0 || isOneOf(page_.text.at(date.end), U"分度"));
  }

  [[nodiscard]] Month monthOf(const PrintedDate& date) const {
    if (date.year != 0) return Month::of(date.year, date.month);
    const Month last = anchor_ ? std::min(*anchor_ + 5, latest_) : latest_;
    const Month month = Month::of(last.year(), date.month);
    return month > last ? month - 12 : month;
  }

  [[nodiscard]] std::optional<Date> dayOf(const PrintedDate& date) const {
    return Date::of(monthOf(date).year(), date.month, date.day);
  }

  [[nodiscard]] bool isTooLate(Month month) const { return month > latest_ + 1; }

 private:
  const Page& page_;
  Month latest_;
  std::optional<Month> anchor_;
};

/// The days from one date to the next one printed. A year on either holds for both.
std::optional<Span> spanOf(const Calendar& calendar, PrintedDate from, PrintedDate to) {
  const int turn = to.month < from.month ? 1 : 0;
  if (to.year == 0) to.year = from.year != 0 ? from.year + turn : calendar.monthOf(to).year();
  if (from.year == 0) from.year = to.year - turn;
  const std::optional<Date> first = calendar.dayOf(from);
  const std::optional<Date> last = calendar.dayOf(to);
  if (!first || !last || *last <= *first || *last - *first > kMaxBillDays) return std::nullopt;
  return Span{*first, *last};
}

std::optional<Span> findPeriod(const Page& page, const Calendar& calendar, std::optional<Month> month) {
  std::optional<Span> best;
  int bestScore = 0;
  for (std::size_t i = 0; i + 1 < page.dates.size(); ++i) {
    const PrintedDate& from = page.dates[i];
    const PrintedDate& to = page.dates[i + 1];
    std::optional<Span> span = spanOf(calendar, from, to);
    int score = 0;
    const bool bothReadings = (from.meanings & to.meanings & kReadingDay) != 0;
    if (bothReadings && ((from.meanings | to.meanings) & kOtherTime) == kPast) {
      if (!span) span = spanOf(calendar, to, from);
      if (span) span->to = span->to - 1;
      score = 2;
    } else if (to.begin - from.end <= 6 && (to.meanings & ~kPeriod) == 0 && (from.meanings & kOtherTime) == 0) {
      const bool joined = page.text.characters.find_first_of(U"~-カ", from.end) < to.begin;
      score = (joined ? 2 : 0) + ((from.meanings & kPeriod) != 0 ? 2 : 0) + (from.line == to.line ? 1 : 0);
    }
    if (!span || score == 0 || calendar.isTooLate(span->to.month())) continue;
    if (span->days() >= 25 && span->days() <= 36) ++score;
    if (month && span->from.month() + 1 == *month) score += 2;
    if ((from.meanings & kGas) != 0) score -= 2;
    if (score <= std::max(bestScore, 1)) continue;
    best = span;
    bestScore = score;
  }
  return best;
}

std::optional<Month> findMonth(const Page& page, const Calendar& calendar, std::optional<Span> period) {
  std::optional<Month> best;
  int bestScore = 0;
  for (const PrintedDate& date : page.dates) {
    const Month month = calendar.monthOf(date);
    const Meanings line = page.meaningsIn(page.lineStart(date.begin), page.lineEnd(date.begin));
    if (date.day != 0 || (date.meanings & kOtherTime) != 0 || calendar.isTooLate(month)) continue;
    if (date.year == 0 && !calendar.namesBill(date) && (line & (kAnyTotal | kUsage)) == 0) continue;
    // A month without a label can be part of a plan's name.
    if (period && !calendar.namesBill(date) && (line & (kAnyTotal | kUsage)) == 0 &&
        std::abs(period->from.month() + 1 - month) > 1)
      continue;
    int score = 3 + (calendar.namesBill(date) ? 1 : 0);
    if ((line & (kAdjustment | kRelief | kLevy | kUnitPrice | kUnrelated | kReceipt)) != 0) score -= 3;
    if (period && (month == period->from.month() + 1 || month == period->to.month())) score += 2;
    // In a list of months, the latest is the bill's own.
    const auto isUsageBeside = [&](const Figure& figure) {
      return figure.line == date.line && figure.unit == Unit::Kwh;
    };
    const bool laterInList = best && month > *best && score + 1 >= bestScore &&
                             ((line & (kAnyTotal | kUsage)) != 0 || anyOf(page.figures, isUsageBeside));
    if (score <= bestScore && !laterInList) continue;
    best = month;
    bestScore = score;
  }
  return best;
}

/// Sets aside the figures that a word such as 昨年 speaks of: those after it on its line, or else the first amount
/// and the first usage below it.
void setAsideAfter(Page& page, const Place& word) {
  std::size_t from = word.end;
  bool onLine = false;
  bool tookYen = false;
  bool tookKwh = false;
  for (Figure& figure : page.figures) {
    if (figure.begin < word.end) continue;
    const Meanings between = page.meaningsIn(std::exchange(from, figure.end), figure.begin);
    if ((between & kCurrent) != 0 || figure.line > word.line + (onLine ? 0 : kHeadingReach)) return;
    if (onLine && (between & (kBilled | kAnyLine)) != 0 && tookYen) return;
    if (figure.is(kAnyLine) && (tookYen || tookKwh)) return;
    onLine = figure.line == word.line;
    bool& took = figure.unit == Unit::Kwh ? tookKwh : tookYen;
    if (took && !onLine) return;
    if (figure.is(kMeter)) return;
    figure.aside = took = true;
  }
}

/// From a word for gas to the next word for electricity.
void setGasAside(Page& page) {
  if (!anyOf(page.figures, [](const Figure& figure) {
        return figure.unit == Unit::CubicMetres || (figure.is(kGas) && figure.mayBeYen() && !figure.is(kDiscount));
      })) {
    return;
  }
  bool inGas = false;
  int kwhLine = -1;
  auto label = page.labels.begin();
  for (Figure& figure : page.figures) {
    for (; label != page.labels.end() && label->begin < figure.begin; ++label) {
      if ((label->meanings & (kGas | kElectricity | kLevy | kAdjustment)) != 0) inGas = label->meanings == kGas;
    }
    // With both usages on one line, gas and electricity stand in columns and not in sections.
    if (figure.unit == Unit::Kwh) kwhLine = figure.line;
    if (figure.unit == Unit::CubicMetres) inGas = figure.line != kwhLine;
    if (figure.unit == Unit::Kwh || figure.unit == Unit::Amperes || figure.is(kElectricity)) inGas = false;
    if (inGas || (figure.is(kGas) && !figure.is(kElectricity))) {
      figure.aside = true;
      figure.meanings |= kGas;
    }
  }
}

}  // namespace

Timing findTiming(const Page& page, Date today) {
  const Calendar calendar(page, today);
  Timing timing;
  timing.month = findMonth(page, calendar, findPeriod(page, calendar, std::nullopt));
  timing.period = findPeriod(page, calendar, timing.month);
  timing.monthPrinted = timing.month.has_value();
  if (!timing.month && timing.period) timing.month = timing.period->from.month() + 1;
  for (const PrintedDate& date : page.dates) {
    if (!timing.month && (date.meanings & (kReadingDay | kOtherTime)) == kReadingDay)
      timing.month = calendar.monthOf(date);
  }
  return timing;
}

void markAsides(Page& page, const Timing& timing) {
  const auto datedAfter = [&](const Label& label) {
    return anyOf(page.dates, [&](const PrintedDate& date) {
      return date.day != 0 && date.begin >= label.end && date.begin < label.end + 10;
    });
  };
  for (const Label& label : page.labels) {
    if ((label.meanings & kOtherTime) == 0 || datedAfter(label)) continue;
    // In "当月 前月 前年同月" over a row of figures, the first figure is this month's.
    const bool hasFigures = anyOf(page.figures, [&](const Figure& figure) { return figure.line == label.line; });
    const Meanings before = page.meaningsIn(page.lineStart(label.begin), label.begin);
    if (hasFigures || (before & (kCurrent | kUsage | kBilled)) == 0) setAsideAfter(page, label);
  }
  for (const PrintedDate& date : page.dates) {
    if (date.day != 0 || !timing.month || (date.year == 0 && page.text.at(date.end) != U'分')) continue;
    const bool sameYear = date.year == 0 || date.year == timing.month->year();
    const bool ofPrices = (page.meaningsIn(page.lineStart(date.begin), page.lineEnd(date.begin)) & kLevy) != 0;
    // The 2026-10 of a name such as "グリーンプラン 2026-10".
    const bool endsName =
        page.text.at(date.end) == U'\n' && isKana(page.text.at(date.begin - 1)) && page.text.at(date.begin + 4) == U'-';
    if ((date.month != timing.month->number() || !sameYear) && !ofPrices && !endsName) setAsideAfter(page, date);
  }
  setGasAside(page);
}

}  // namespace denkidai::bill_text
