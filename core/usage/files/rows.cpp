// Reads the values out of a file's rows.
#include <algorithm>

#include "text/error.hpp"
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

/// Whether the values are written as `0,3`. One such cell among `1,234`s is a slip, and is refused later.
bool usesDecimalComma(const Table& table, const Layout& layout) {
  std::size_t commas = 0;
  for (const std::size_t row : layout.rows) {
    for (const std::size_t column : layout.values) {
      const std::string_view cell = table.cell(row, column);
      if (cell.find_first_of(".,") == std::string_view::npos) continue;
      const bool withComma = parseAmount(cell, true).has_value();
      if (withComma == parseAmount(cell).has_value()) continue;
      if (!withComma) return false;
      ++commas;
    }
  }
  return commas > (table.separator() == ";" ? 0 : 2);
}

class RowReader {
 public:
  RowReader(Job& job, const Table& table, const Block& block, const Layout& layout, Sheet& sheet)
      : job_(job), table_(table), block_(block), layout_(layout), sheet_(sheet), above_(layout.axis.size()) {}

  void run() {
    decimalComma_ = usesDecimalComma(table_, layout_);
    if (decimalComma_) {
      job_.assume("decimal-comma", sheet_.file, 0, "カンマを小数点として読みました。",
                  "Commas were read as decimal points.");
    }
    for (const std::size_t row : layout_.rows) narrowest_ = std::min(narrowest_, table_.width(row));
    for (const std::size_t row : layout_.rows) {
      row_ = row;
      const std::optional<When> when = rowTime();
      if (!when) continue;
      checkWidth();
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
    const bool valued = std::any_of(layout_.values.begin(), layout_.values.end(),
                                    [&](std::size_t index) { return isNumber(table_.cell(row_, index)); });
    if (!valued || namesStatistic(cell)) return std::nullopt;
    if (mayBeFaulty && hasDigit(cell)) {
      refuse(column, "{1}列目の日時を読めません。2026/7/1 0:30 のように直してください。",
             "The date or time in column {1} cannot be read. Write it like 2026/7/1 0:30.");
    }
    job_.assume("rows-skipped", sheet_.file, table_.line(row_), "日時のない行は数えていません。",
                "Rows without a date or time were not counted.");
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
      const bool ditto = (cell.empty() || cell == "〃") && column.parts < finest;
      std::optional<When> part = ditto ? above_[i] : whenIn(column, cell);
      if (!part) return passOver(column.index, true);
      if (column.parts == (kDate | kClock) && part->parts() == kDate) part->from.minute = 0;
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

  /// An unquoted 1,234 would be read as 1.
  void checkWidth() const {
    const std::size_t headings = table_.width(block_.heading);
    const std::size_t width = table_.width(row_);
    const std::string_view next = table_.cell(row_, layout_.values.back() + 1);
    if (table_.separator() != "," || block_.heading == kNone || width <= headings || !isNumber(next)) return;
    if (width > narrowest_ || (!layout_.grid && !table_.cell(row_, width - 1).empty())) {
      refuse(0, "見出しより列が多くなっています。1,234 のような数は \"1,234\" と囲むか、カンマを外してください。",
             "The row has more cells than the heading. Put a number such as 1,234 in quotes, or drop its comma.");
    }
  }

  void addValue(When when, const Column& column) {
    const std::string_view cell = table_.cell(row_, column.index);
    const std::optional<Amount> read = parseAmount(cell, decimalComma_);
    if (!read && hasDigit(cell) && cell[0] != '#') {
      refuse(column.index, "{1}列目の値を数として読めません。数に直すか、空欄にしてください。",
             "The value in column {1} is not a number. Correct it, or leave it empty.");
    }
    if (!read && cell.size() > 3 && !has(cell, "--|欠|なし|未|*|n/a|null|none")) {
      job_.assume("words-as-gaps", sheet_.file, table_.line(row_), "数でない値は欠測としました。",
                  "Values that are not numbers were taken as gaps.");
    }
    if (read && read->value < 0) {
      refuse(column.index, "{1}列目の使用量がマイナスです。売電を差し引く前の買電量にするか、空欄にしてください。",
             "The usage in column {1} is negative. Give the energy bought, before export, or leave it empty.");
    }
    if (++job_.values > kMaxReadings || (read && read->value >= kVast)) {
      fail(ErrorCode::LimitExceeded, "/files", "{0}: 値が大きすぎるか、多すぎます（全部で{1}個まで）。",
           "{0}: A value is too large, or there are more than {1} in all.",
           {job_.place(sheet_.file, table_.line(row_)), kMaxReadings});
    }
    Amount amount = read && !isNoReading(read->value) ? *read : Amount{kNoValue};
    Guesses& guesses = sheet_.guesses;
    if (amount.unit != Unit::None && guesses.unitBasis == Origin::Guessed) {
      guesses.unit = amount.unit;
      guesses.unitBasis = Origin::Stated;
    }
    if (guesses.unitBasis == Origin::Chosen) amount.unit = Unit::None;
    When whole = column.heading;
    whole.fill(when);
    sheet_.values.push_back({whole, amount, table_.line(row_)});
  }

  Job& job_;
  const Table& table_;
  const Block& block_;
  const Layout& layout_;
  Sheet& sheet_;
  std::vector<std::optional<When>> above_;  ///< The last value of each column of the axis.
  std::size_t row_ = 0;
  std::size_t narrowest_ = kNone;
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

/// One wide row makes every row of its block cost as much, so a small file could otherwise take minutes.
void checkArea(const Table& table, const std::vector<Block>& blocks) {
  constexpr std::uint64_t kRowsForHeading = 50;
  std::uint64_t area = 0;
  for (const Block& block : blocks) {
    std::size_t width = table.width(block.heading);
    for (std::size_t row = block.first; row < block.end; ++row) width = std::max(width, table.width(row));
    area += (kRowsForHeading + block.end - block.first) * width;
  }
  if (area > kMaxCells) {
    fail(ErrorCode::LimitExceeded, "/files", "表が大きすぎます。使用量の表だけを残してください。",
         "The tables are too large. Keep only the table of usage.");
  }
}

void readTable(Job& job, int file, const Table& table, std::vector<Sheet>& sheets, bool& foreign) {
  const std::size_t before = sheets.size();
  const std::vector<Block> blocks = findBlocks(table);
  checkArea(table, blocks);
  Title title;
  std::size_t titleStart = 0;
  unsigned finest = 0;
  for (const Block& block : blocks) {
    const bool headed = block.heading != kNone && block.heading >= titleStart;
    readTitle(table, titleStart, headed ? block.heading : block.first, title);
    titleStart = headed ? block.heading : block.first;
    // A few lines of figures above the first heading are part of the title.
    if (block.heading == kNone && block.end - block.first < 6 && blocks.back().heading != kNone) continue;
    Layout layout = findAxis(table, block);
    for (const Column& column : layout.columns) foreign = foreign || column.fit == Fit::Foreign;
    // A summary beside the detail is left out.
    const unsigned resolution = layout.parts >= kClock ? kClock : layout.parts & kDay;
    if (layout.parts <= kYear || layout.rows.empty() || resolution < finest) continue;
    Sheet sheet{file, title};
    if (block.across) sheet.title.when.fill(parseWhen(table.cell(block.heading, 0)).value_or(When{}));
    if (!chooseValues(job, table, block, layout, sheet)) continue;
    RowReader(job, table, block, layout, sheet).run();
    applyClockHeading(layout, sheet);
    if (sheet.values.empty()) continue;
    if (resolution > finest) sheets.resize(before);
    finest = resolution;
    sheets.push_back(std::move(sheet));
    titleStart = block.end;
  }
  foreign = foreign || title.fit == Fit::Foreign;
}

}  // namespace

Text readSheets(Job& job, int file, std::vector<Sheet>& sheets) {
  const std::string_view text = job.files[static_cast<std::size_t>(file)].text;
  const std::size_t before = sheets.size();
  bool foreign = false;
  for (const std::string_view separator : separatorsOf(text)) {
    readTable(job, file, Table(text, separator), sheets, foreign);
    if (sheets.size() > before) return {};
    if (foreign) {
      return say(
          "単位が 万kW などのため、ご契約の使用量として読めません。日時と使用量（kWh）の表を選んでください。",
          "Its unit, such as 万kW, is not that of a customer's meter. Expected a table of times and usage in kWh.");
    }
  }
  return say("使用量の表が見つかりません。日付（または年月）と使用量（kWh）が並んだ CSV や .xlsx を選んでください。",
             "No table of usage was found. Expected a CSV or .xlsx with dates (or months) and the usage in kWh.");
}

}  // namespace denkidai::usage_files
