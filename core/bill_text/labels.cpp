// Guesses which label belongs to which figure. The guesses only order the candidates; the arithmetic decides.
#include <algorithm>
#include <span>

#include "bill_text/page.hpp"
#include "text/lists.hpp"

namespace denkidai::bill_text {
namespace {

/// Lines of figures that one label above them can stand for: a unit price, a quantity and an amount.
constexpr int kMaxLinesBelow = 3;
constexpr int kMaxTableRows = 12;

void findLabels(Page& page, const std::vector<Word>& words, const std::vector<Place>& names) {
  FoldedText text = page.text;
  const auto blank = [&](const Place& place) {
    for (std::size_t i = place.begin; i < place.end; ++i) text.characters[i] = U' ';
  };
  for (const Place& name : names) blank(name);
  for (const Figure& figure : page.figures) blank(figure);
  for (const PrintedDate& date : page.dates) blank(date);
  int line = 0;
  for (std::size_t place = 0; place < text.characters.size();) {
    const Word* longest = nullptr;
    for (const Word& word : words) {
      if (word.text[0] != text.characters[place] || word.text.empty() || !text.has(place, word.text)) continue;
      if (longest == nullptr || word.text.size() >= longest->text.size()) longest = &word;
    }
    if (text.characters[place] == U'\n') ++line;
    const std::size_t end = place + (longest != nullptr ? longest->text.size() : 1);
    if (longest != nullptr && longest->meanings != 0) page.labels.push_back({{place, end, line}, longest->meanings});
    place = end;
  }
}

/// The labels that can be those of a figure with this unit.
Meanings meaningsFor(Unit unit) {
  switch (unit) {
    case Unit::Yen:
    case Unit::YenPerKwh:
      return kAnyMoney | kUnitPrice;
    case Unit::Kwh:
      return kUsage | kAnyBand | kSold | kMeter | kEnergy;
    case Unit::Percent:
      return kPowerFactor;
    case Unit::None:
      return kAnyMoney | kUnitPrice | kUsage | kAnyBand | kMeter | kContract | kDemand | kPowerFactor;
    default:
      return kContract | kDemand;
  }
}

void give(Figure& figure, const Label& caption) {
  figure.meanings = caption.meanings;
  figure.caption = caption;
}

class Matcher {
 public:
  explicit Matcher(Page& page) : page_(page) {}

  void run() {
    Figure* figure = page_.figures.data();
    const Figure* const last = figure + page_.figures.size();
    int line = 0;
    for (std::size_t begin = 0; begin < page_.text.characters.size(); ++line) {
      const std::size_t end = page_.lineEnd(begin);
      Figure* const first = figure;
      while (figure != last && figure->line == line) ++figure;
      takeLine({begin, end, line}, {first, figure});
      begin = end + 1;
    }
    settle();
  }

 private:
  [[nodiscard]] Label captionOf(std::size_t begin, std::size_t end, int line) const {
    return {{begin, end, line}, page_.meaningsIn(begin, end)};
  }

  void takeLine(const Place& line, std::span<Figure> figures) {
    const Label whole = captionOf(line.begin, line.end, line.line);
    if (figures.empty()) {
      if (!orphans_.empty() && whole.meanings != 0) settle();
      if ((whole.meanings & meaningsFor(Unit::None)) != 0) waiting_.push_back(whole);
      return;
    }
    // Under a row of headings, the words beside the figures are values too, such as the plan's name.
    if (!waiting_.empty() && waiting_.back().line == line.line - 1 && orphans_.empty() && figures.size() > 1 &&
        (whole.meanings & ~(kPlan | kElectricity | kCompany | kGrid)) == 0 && cellsOf(waiting_.back()).size() > 1) {
      for (Figure& figure : figures) orphans_.push_back(&figure);
      return;
    }
    Label caption;
    std::size_t from = line.begin;
    for (Figure& figure : figures) {
      const Label own = captionOf(from, figure.begin, line.line);
      // The 単価 of "燃料費調整額 単価 -7.19" starts no new row.
      if ((own.meanings & ~(kUnitPrice | kUsage)) != 0 || (own.meanings != 0 && (caption.meanings & kAnyLine) == 0)) {
        settle();
        caption = own;
      }
      give(figure, caption);
      if (caption.meanings == 0) {
        figure.caption = own;
        orphans_.push_back(&figure);
      }
      from = figure.end;
    }
    const Label after = captionOf(from, line.end, line.line);
    if (after.meanings == 0) return;
    if (figures.back().meanings == 0 && waiting_.empty()) give(figures.back(), after);
    if ((after.meanings & kAnyMoney) == 0 || figures.back().meanings == after.meanings) return;
    settle();
    waiting_.push_back(after);
  }

  /// Gives the labels that had no figure on their line to the figures that had no label on theirs.
  void settle() {
    if (!waiting_.empty() && !orphans_.empty() && !takeAsHeadings() && !takeAsColumn()) {
      for (Figure* figure : orphans_) {
        if (figure->line > waiting_.back().line + kMaxLinesBelow) break;
        for (const Label& caption : waiting_) {
          const bool near = caption.line + kMaxLinesBelow >= figure->line;
          if (near && (caption.meanings & meaningsFor(figure->unit)) != 0) give(*figure, caption);
        }
      }
    }
    waiting_.clear();
    orphans_.clear();
  }

  /// The headings in a row that can be those of a figure, each with the unit that follows it.
  [[nodiscard]] std::vector<Label> cellsOf(const Label& row) const {
    std::vector<Label> cells;
    std::size_t begin = row.begin;
    for (std::size_t end = begin + 1; end <= row.end; ++end) {
      if (!page_.text.gapBefore(end) && end < row.end) continue;
      const Label cell = captionOf(begin, end, row.line);
      if (!cells.empty() && cells.back().end == begin && isLetter(page_.text.at(begin)) && end - begin <= 3) {
        cells.back().end = end;
      } else if ((cell.meanings & meaningsFor(Unit::None)) != 0) {
        cells.push_back(cell);
      }
      begin = end;
    }
    return cells;
  }

  /// A row of headings over a row of figures.
  bool takeAsHeadings() {
    const Label& row = waiting_.back();
    if (orphans_.size() < 2 || orphans_[1]->line != row.line + 1) return false;
    const std::vector<Label> cells = cellsOf(row);
    if (cells.size() < 2) return false;
    auto next = cells.begin();
    for (Figure* figure : orphans_) {
      const auto cell = std::find_if(
          next, cells.end(), [&](const Label& each) { return (each.meanings & meaningsFor(figure->unit)) != 0; });
      if (cell == cells.end() || figure->line != row.line + 1) continue;
      give(*figure, *cell);
      next = cell + 1;
    }
    return true;
  }

  /// A column of labels, and then columns of figures, of which the last holds the amounts.
  bool takeAsColumn() {
    std::vector<Label> captions;
    std::vector<Figure*> amounts;
    for (const Label& caption : waiting_) {
      if ((caption.meanings & kAnyMoney) != 0) captions.push_back(caption);
    }
    for (Figure* figure : orphans_) {
      if (figure->mayBeYen()) amounts.push_back(figure);
    }
    if (captions.size() < 2 || amounts.size() < 2 || amounts.front()->line == amounts.back()->line) return false;
    if (captions.size() == 2 && amounts.size() > 2) return false;
    for (; !captions.empty() && !amounts.empty(); captions.pop_back(), amounts.pop_back())
      give(*amounts.back(), captions.back());
    return true;
  }

  Page& page_;
  std::vector<Label> waiting_;
  std::vector<Figure*> orphans_;
};

/// The 30 of "契約電流（A） 30".
void takeUnitOfCaption(const Page& page, Figure& figure) {
  if (figure.unit != Unit::None || figure.meanings != kContract) return;
  const std::size_t end = figure.caption.end;
  if (page.text.has(end - 3, U"kva")) {
    figure.unit = Unit::Kva;
  } else if (page.text.has(end - 1, U"a") || page.text.has(end - 4, U"アンヘア")) {
    figure.unit = Unit::Amperes;
  }
}

/// Under headings such as "前年同月 前月 当月", only the column of this month is the bill's.
void setOtherColumnsAside(Page& page, const Label& current) {
  const auto isHeading = [&](const Label& label) {
    return label.line == current.line && (label.meanings & (kPast | kNext | kCurrent)) != 0;
  };
  const auto columns = countIf(page.labels, isHeading);
  const auto own =
      countIf(page.labels, [&](const Label& each) { return isHeading(each) && each.begin < current.begin; });
  const auto countOn = [](const auto& places, int line) {
    return countIf(places, [&](const Place& place) { return place.line == line; });
  };
  if (own == 0 || countOn(page.figures, current.line) > 0) return;
  bool found = false;
  for (int line = current.line + 1; line <= current.line + kMaxTableRows; ++line) {
    const auto figures = countOn(page.figures, line);
    if (figures != 0 && figures != columns) break;
    found = found || figures > 0;
    std::ptrdiff_t column = 0;
    for (Figure& figure : page.figures) figure.aside = figure.aside || (figure.line == line && column++ != own);
    if (countOn(page.dates, line) != columns) continue;
    column = 0;
    std::erase_if(page.dates, [&](const PrintedDate& date) { return date.line == line && column++ != own; });
  }
  if (found) std::erase_if(page.labels, isHeading);
}

/// A date takes the labels before it on its line, or else those of a line above that holds nothing else.
void labelDates(Page& page) {
  std::size_t previousEnd = 0;
  for (PrintedDate& date : page.dates) {
    const std::size_t start = page.lineStart(date.begin);
    std::size_t from = std::max(start, previousEnd);
    bool aboveIsFree = start > 0 && from == start && previousEnd <= page.lineStart(start - 1);
    for (const Figure& figure : page.figures) {
      if (figure.end <= date.begin) from = std::max(from, figure.end);
      if (figure.line == date.line - 1) aboveIsFree = false;
    }
    date.meanings = page.meaningsIn(from, date.begin);
    if (date.meanings == 0 && aboveIsFree) {
      date.meanings = page.meaningsIn(page.lineStart(start - 1), start) & ~kAnyLine;
      // In a row of headings, 次回 may be that of another column.
      if ((date.meanings & (kPeriod | kCurrent | kMonth)) != 0) date.meanings &= ~(kPast | kNext);
    }
    previousEnd = date.end;
  }
}

}  // namespace

void attachLabels(Page& page, const std::vector<Word>& words, const std::vector<Place>& names) {
  findLabels(page, words, names);
  // A receipt is last month's only beside this month's bill.
  const auto isMonth = [](const PrintedDate& date) { return date.day == 0; };
  const bool receiptAlone = countIf(page.dates, isMonth) < 2 && (!page.mentions(kBilled) || !page.mentions(kReceipt));
  if (receiptAlone)
    std::erase_if(page.labels, [](const Label& label) { return (label.meanings & kReceiptTitle) != 0; });
  Matcher(page).run();
  for (Figure& figure : page.figures) takeUnitOfCaption(page, figure);
  for (const Label& label : std::vector(page.labels)) {
    if (label.meanings == kCurrent) setOtherColumnsAside(page, label);
  }
  labelDates(page);
}

}  // namespace denkidai::bill_text
