// Reads the values out of a block's rows.
#include <algorithm>

#include "numbers/rational.hpp"
#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

/// A smart meter's "no reading", 0xFFFFFFFE, also after a logger has scaled it.
bool isNoReading(Micro value) {
  for (Micro mark = 4'294'967'294 * kOne; mark > 4'294'967'294; mark /= 10) {
    if (value == mark) return true;
  }
  return value == 4'294'967'295 * kOne;
}

/// Whether the values are written as `0,3`. One such cell among `1,234`s is a typo, and is refused later.
bool usesDecimalComma(const Table& table, const Layout& layout, Unit unit) {
  std::size_t commas = 0;
  // Semicolons separate where the comma is the decimal mark, which settles a column that is all like `12,551`.
  bool allCommas = table.separator() == ";" && unit != Unit::Wh && unit != Unit::W;
  std::vector<std::size_t> columns = layout.values;
  if (table.separator() == ";") columns.insert(columns.end(), layout.multipliers.begin(), layout.multipliers.end());
  for (const std::size_t row : layout.rows) {
    for (const std::size_t column : columns) {
      const std::string_view cell = table.cell(row, column);
      allCommas = allCommas &&
                  (!hasDigit(cell) || contains(layout.multipliers, column) || cell.find(',') != std::string_view::npos);
      if (cell.find_first_of(".,") == std::string_view::npos) continue;
      const bool withComma = parseAmount(cell, true).has_value();
      if (withComma == parseAmount(cell).has_value()) continue;
      if (!withComma) return false;
      ++commas;
    }
  }
  return allCommas || commas > (table.separator() == ";" ? 0 : 2);
}

class RowReader {
 public:
  RowReader(Job& job, const Table& table, const RowBlock& block, const Layout& layout, Sheet& sheet)
      : job_(job), table_(table), block_(block), layout_(layout), sheet_(sheet), above_(layout.axis.size()) {}

  void run() {
    decimalComma_ = usesDecimalComma(table_, layout_, std::min(sheet_.namedUnit, sheet_.title.unit));
    if (decimalComma_) job_.assume(DecimalComma, sheet_.file);
    point_ = job_.points.numberOf(sheet_.title.point, sheet_.file, table_.line(block_.first));
    multiplier_ = sheet_.title.multiplier;
    sheet_.values.reserve(
        std::min(std::min(layout_.rows.size(), kMaxReadings) * std::min<std::size_t>(layout_.values.size(), 48),
                 kMaxReadings + 1));
    for (const std::size_t row : layout_.rows) narrowest_ = std::min(narrowest_, table_.width(row));
    for (const std::size_t row : layout_.rows) {
      row_ = row;
      const std::optional<When> when = rowTime();
      if (!when) continue;
      checkWidth();
      readKeys();
      for (const std::size_t column : layout_.values) addValue(*when, layout_.columns[column]);
    }
  }

 private:
  [[noreturn]] void refuse(std::size_t column, const char* ja, const char* en) const {
    const std::string number = std::to_string(column + 1);
    job_.refuse(sheet_.file, table_.line(row_), ja, en, nullptr, {number, number});
  }

  /// A row without a time is passed over, unless it seems meant to have one.
  [[nodiscard]] std::nullopt_t passOver(std::size_t column, bool mayBeFaulty) const {
    const std::string_view cell = table_.cell(row_, column);
    const bool valued = anyOf(layout_.values, [&](std::size_t index) { return isNumber(table_.cell(row_, index)); });
    if (!valued || has(cell, kStatisticWords)) return std::nullopt;
    if (mayBeFaulty && hasDigit(cell)) {
      refuse(column, "{1}列目の日時を読めません。2026/7/1 0:30 のように直してください。",
             "The date or time in column {1} cannot be read. Write it like 2026/7/1 0:30.");
    }
    job_.assume(RowsSkipped, sheet_.file, table_.line(row_));
    return std::nullopt;
  }

  std::optional<When> rowTime() {
    When when;
    unsigned finest = 0;
    for (const std::size_t index : layout_.axis) finest = std::max(finest, layout_.columns[index].parts);
    for (std::size_t i = 0; i < layout_.axis.size(); ++i) {
      const Column& column = layout_.columns[layout_.axis[i]];
      const std::string_view cell = table_.cell(row_, column.index);
      // A merged cell, or a ditto mark, continues the date above.
      const bool shared = layout_.part != kNone || layout_.point != kNone || !layout_.kinds.empty();
      const bool ditto = (cell.empty() || cell == "〃") && (column.parts < finest || shared);
      std::optional<When> part = ditto ? above_[i] : whenIn(column, cell);
      if (!part) return passOver(column.index, true);
      const bool dateAlone = column.parts == (kDate | kClock) && part->parts() == kDate;
      if (dateAlone && column.writesMidnight) return passOver(column.index, false);
      if (dateAlone) part->from.minute = 0;
      if ((column.parts & kClock) == 0) part->from.minute = -1;
      if ((column.parts & ~part->parts() & ~kYear) != 0) return passOver(column.index, part->parts() > kYear + kMonth);
      // A year may be written only where it changes.
      if (part->from.year == 0 && above_[i]) part->from.fill({above_[i]->from.year, above_[i]->from.month});
      above_[i] = part;
      when.fill(*part);
    }
    for (const std::size_t index : layout_.ends) {
      if (const std::optional<When> end = whenIn(layout_.columns[index], table_.cell(row_, index)))
        when.to.fill(end->from);
    }
    if (when.from.minute >= 0) {
      when.from.minute += std::clamp(valueOf(Scanner{table_.cell(row_, layout_.minutes)}.digits()), 0, 60);
    }
    return when;
  }

  /// An empty cell continues the one above.
  void readKeys() {
    const int line = table_.line(row_);
    if (const std::string_view point = table_.cell(row_, layout_.point); !point.empty() && point != "〃") {
      point_ = job_.points.numberOf(point, sheet_.file, line);
    }
    if (const std::string_view part = table_.cell(row_, layout_.part); !part.empty()) {
      const bool bought = sheet_.flow == Flow::Bought;
      const bool total = bought && bandOf(part).empty() && sheet_.besideTotal;
      part_ = total ? 0 : (bought ? job_.bands : job_.sources).numberOf(part, sheet_.file, line);
    }
    if (const std::string_view cell = table_.cell(row_, layout_.billingMonth); !cell.empty()) {
      billedIn_ = whenIn({.role = Role::Month}, cell).value_or(When{}).from.month;
    }
    Micro product = 0;
    for (const std::size_t column : layout_.multipliers) {
      const std::string_view cell = table_.cell(row_, column);
      const std::optional<Amount> plain = parseAmount(cell, decimalComma_);
      const Micro factor = plain && plain->value <= kOne * kOne ? plain->value : multiplierIn(cell);
      if (factor > 0)
        product = product == 0 ? factor : std::min(Rational(product, kOne) * factor, Rational(kOne * kOne)).toInteger();
    }
    if (product > 0) multiplier_ = product;
  }

  /// An unquoted 1,234 would be read as 1.
  void checkWidth() const {
    const std::size_t headings = table_.width(block_.heading);
    const std::size_t width = table_.width(row_);
    const std::string_view next =
        table_.cell(row_, *std::max_element(layout_.values.begin(), layout_.values.end()) + 1);
    if (table_.separator() != "," || block_.heading == kNone || width <= headings || !isNumber(next)) return;
    if (width > narrowest_ || (!layout_.grid && !table_.cell(row_, width - 1).empty())) {
      refuse(0, "見出しより列が多くなっています。1,234 のような数は \"1,234\" と囲むか、カンマを外してください。",
             "The row has more cells than the heading. Put a number such as 1,234 in quotes, or drop its comma.");
    }
  }

  void addValue(When when, const Column& column) {
    const std::string_view cell = table_.cell(row_, column.index);
    // Spreadsheets write -1.2 as (1.2). Elsewhere brackets may mark an estimate, so only net values are read so.
    const bool bracketed = cell.starts_with('(') && cell.ends_with(')') && namesNet(column.label);
    std::optional<Amount> read = parseAmount(bracketed ? cell.substr(1, cell.size() - 2) : cell, decimalComma_);
    if (!read && hasDigit(cell) && cell[0] != '#') {
      refuse(column.index, "{1}列目の値を数として読めません。数に直すか、空欄にしてください。",
             "The value in column {1} is not a number. Correct it, or leave it empty.");
    }
    if (!read && !marksGap(cell)) job_.assume(WordsAsGaps, sheet_.file, table_.line(row_));
    const bool negative = read && (read->value < 0 || (bracketed && read->value > 0));
    if (read && read->value < 0) read->value = -read->value;
    // Other flows have a count of their own, so that they never cost a home with panels its bill.
    std::size_t& count = sheet_.flow == Flow::Bought || sheet_.mayBeBought ? job_.values : job_.otherValues;
    if (++count > kMaxReadings || (read && read->value >= kVast)) {
      fail(ErrorCode::LimitExceeded, "/files", "{0}: 値が大きすぎるか、多すぎます（全部で{1}個まで）。",
           "{0}: A value is too large, or there are more than {1} in all.",
           {job_.place(sheet_.file, table_.line(row_)), kMaxReadings});
    }
    Amount amount = read && !isNoReading(read->value) ? *read : Amount{kNoValue};
    if (sheet_.cellUnit == Unit::None) sheet_.cellUnit = amount.unit;
    if (amount.unit == Unit::None && column.part + column.point > 0) amount.unit = unitIn(column.label);
    Value value{{.value = amount.value,
                 .file = sheet_.file,
                 .line = table_.line(row_),
                 .unit = amount.unit,
                 .negative = negative,
                 .point = column.point > 0 ? column.point : point_,
                 .multiplier = multiplier_,
                 .billedIn = billedIn_},
                column.heading,
                column.part > 0 ? column.part : part_};
    value.when.fill(when);
    sheet_.values.push_back(value);
  }

  Job& job_;
  const Table& table_;
  const RowBlock& block_;
  const Layout& layout_;
  Sheet& sheet_;
  std::vector<std::optional<When>> above_;  ///< The last value of each column of the axis.
  std::size_t row_ = 0;
  std::size_t narrowest_ = kNone;
  int point_ = 0;
  int part_ = 0;
  int billedIn_ = 0;
  Micro multiplier_ = 0;
  bool decimalComma_ = false;
};

/// What the heading of the clock's column says about all its times.
void applyClockHeading(const Layout& layout, Sheet& sheet) {
  for (const std::size_t index : layout.axis) {
    const Column& column = layout.columns[index];
    if ((column.parts & kClock) == 0) continue;
    const Side side = sideOf(column.label);
    const bool utc = has(column.label, "utc|gmt") && !has(column.label, "+");
    for (Value& value : sheet.values) {
      if (value.when.side == Side::Unknown) value.when.side = side;
      if (utc && !value.when.from.offset) value.when.from.offset = 0;
    }
  }
}

}  // namespace

void readRows(Job& job, const Table& table, const RowBlock& block, const Layout& layout, Sheet& sheet) {
  RowReader(job, table, block, layout, sheet).run();
  applyClockHeading(layout, sheet);
}

}  // namespace denkidai::usage_files
