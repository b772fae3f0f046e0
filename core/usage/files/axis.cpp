// Finds the columns that say when.
#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

constexpr std::size_t kRowsSampledInFull = 300;
/// Shares no factor with the slots of a day.
constexpr std::size_t kSampleStride = 53;
/// 1970-01-01, as spreadsheets count days.
constexpr Micro kSpreadsheetEpoch = 25'569;
constexpr Micro kDaysTo1904 = 1'462;

Moment momentOf(Micro minutes) {
  const Civil date = Date{static_cast<int>(minutes / kMinutesPerDay)}.civil();
  return {date.year, date.month, date.day, static_cast<int>(minutes % kMinutesPerDay)};
}

/// A number too large to be one field: `20260701`, a spreadsheet's serial, or Unix time.
std::optional<When> stampOf(std::string_view cell, Micro value, bool date1904) {
  if (cell.ends_with(".0")) cell.remove_suffix(2);
  if (const std::optional<When> compact = parseWhen(cell)) return compact;
  When when;
  if ((cell.size() == 10 || cell.size() == 13) && cell[0] == '1' && Scanner{cell}.digits() == cell) {
    when.from = momentOf((valueOf(cell.substr(0, 9)) + 3) / 6);
    when.from.offset = 0;
  } else if (value > 32'000 * kOne && value < 73'000 * kOne) {
    when.from = momentOf(
        ((value - (kSpreadsheetEpoch - (date1904 ? kDaysTo1904 : 0)) * kOne) * kMinutesPerDay + kOne / 2) / kOne);
    if (value % kOne == 0) when.from.minute = -1;
  } else {
    return std::nullopt;
  }
  return when;
}

/// A number that gives the time of day. Its meaning comes from the range of the whole column.
std::optional<When> clockOf(const Column& column, Micro value) {
  const int number = static_cast<int>(value / kOne);
  When when;
  if (column.most >= 100 * kOne) {
    when.from.minute = number % 100 < 60 ? number / 100 * 60 + number % 100 : -1;
  } else if (column.whole && (column.most > 24 * kOne || (column.role == Role::Slot && column.most < 23 * kOne))) {
    when = slotOfDay(number - static_cast<int>(column.least > 0), 30);
  } else {
    const bool dayFraction = !column.whole && column.most <= kOne;
    when.from.minute = static_cast<int>((value * (dayFraction ? kMinutesPerDay : 60) + kOne / 2) / kOne);
  }
  const bool fits = when.from.minute >= 0 && std::max(when.from.minute, when.to.minute) <= kMinutesPerDay;
  return fits ? std::optional(when) : std::nullopt;
}

bool sampled(std::size_t index) { return index < kRowsSampledInFull || index % kSampleStride == 0; }

/// The heading, with the row of units below it, or the group above it where it would not stand alone.
std::string labelOf(const Table& table, const RowBlock& block, std::size_t column) {
  if (block.heading == kNone) return {};
  const std::string_view own = table.cell(block.heading, column);
  std::string label(own);
  const std::string_view below = block.heading + 1 < block.first ? table.cell(block.heading + 1, column) : "";
  if ((fitOf(below) != Fit::Unknown && !hasDigit(below)) || (!block.across && !bandOf(below).empty()))
    label += ' ' + std::string(below);
  const bool repeated = own == table.cell(block.heading, column + 1) || own == table.cell(block.heading, column - 1);
  if (!block.across && (repeated || own.empty() || fitOf(own) == Fit::Energy)) {
    std::string_view above = table.cell(block.heading - 1, column);
    if (above.empty() && repeated && column > 1) above = table.cell(block.heading - 1, column - 1);
    if (column > 0 && fitOf(above) != Fit::Unknown && !hasDigit(above)) label = std::string(above) + ' ' + label;
  }
  return folded(label);
}

void countCells(const Table& table, const Layout& layout, Column& column) {
  std::size_t extremes = 0;
  for (std::size_t i = 0; i < layout.rows.size(); ++i) {
    // The range of a column of slot numbers must be exact.
    if (!sampled(i) && column.role == Role::None) continue;
    const std::string_view cell = table.cell(layout.rows[i], column.index);
    if (cell.empty()) continue;
    ++column.filled;
    if (const std::optional<Amount> amount = parseAmount(cell)) {
      ++column.numbers;
      column.hasUnit = column.hasUnit || amount->unit != Unit::None;
      column.whole = column.whole && amount->value % kOne == 0;
      extremes += static_cast<std::size_t>(amount->value < column.least || amount->value > column.most);
      column.least = std::min(column.least, amount->value);
      column.most = std::max(column.most, amount->value);
      const std::size_t digits = Scanner{cell}.digits().size();
      column.identifier = column.identifier || digits > 10 || (digits > 6 && cell[0] == '0');
    } else if (cell.size() > 2 && isNumber(cell)) {
      ++column.numbers;
      column.whole = false;
    } else if (!marksGap(cell)) {
      ++column.words;
    }
  }
  // A large meter's readings in Wh are as long as a customer's number, but keep moving one way.
  if (extremes > 3 && extremes * 2 > column.numbers && column.most < kVast && !has(column.label, kCustomerWords))
    column.identifier = false;
}

/// Sets what the column's cells give of a date and time, if most of them give any.
void findParts(const Table& table, const Layout& layout, Column& column) {
  std::size_t filled = 0;
  std::size_t read = 0;
  bool offMidnight = false;
  std::string_view first;
  column.parts = 0;
  for (std::size_t i = 0; i < layout.rows.size() && filled < read * 2 + 8; ++i) {
    const std::string_view cell = table.cell(layout.rows[i], column.index);
    if (!sampled(i) || cell.empty()) continue;
    ++filled;
    const std::optional<When> when = whenIn(column, cell);
    if (!when) continue;
    if (read++ == 0) first = cell;
    column.varies = column.varies || cell != first;
    column.ranged = column.ranged || when->to.parts() != 0;
    column.writesMidnight = column.writesMidnight || when->from.minute == 0;
    column.parts |= when->parts();
    offMidnight = offMidnight || when->from.minute > 0 || when->from.offset.value_or(kJapanOffset) != kJapanOffset;
  }
  // Dates are often written with 00:00 after them.
  if (!offMidnight && !column.ranged && read > 1) column.parts &= kDate;
  if (read * 2 < filled) column.parts = 0;
}

int rankOf(const Column& column) {
  const int precision = static_cast<int>((column.parts & kDate) != 0 ? column.parts : 0);
  return (column.varies ? 256 : 0) + (column.ranged ? 128 : 0) + precision * 4 + (column.words > 0 ? 2 : 0) +
         (sideOf(column.label) == Side::End ? 0 : 1);
}

/// Adds the best columns for as long as one gives a part that the axis lacks.
void gather(Layout& layout, bool lastResort) {
  for (;;) {
    Column* best = nullptr;
    for (Column& column : layout.columns) {
      if ((column.parts & ~layout.parts) == 0 || (!lastResort && has(column.label, kOtherDateWords))) continue;
      if (best == nullptr || rankOf(column) > rankOf(*best)) best = &column;
    }
    if (best == nullptr) return;
    best->used = true;
    layout.axis.push_back(best->index);
    layout.parts |= best->parts;
  }
}

void gatherEnds(Layout& layout) {
  for (Column& column : layout.columns) {
    if (column.role == Role::Minute && column.numbers > 0) layout.minutes = column.index;
    if (column.used || column.parts == 0 || has(column.label, kOtherDateWords)) continue;
    for (const std::size_t index : layout.axis) {
      const Column& start = layout.columns[index];
      const bool unnamedPair = column.index > index && column.index <= index + 2 && column.role == Role::None &&
                               column.fit == Fit::Unknown && (column.label.empty() || column.index == index + 2);
      const bool alike = (column.parts | kYear) == (start.parts | kYear) || (column.parts == kClock && !unnamedPair);
      if (alike && !start.ranged && !column.used && (sideOf(column.label) == Side::End || unnamedPair)) {
        layout.ends.push_back(column.index);
        column.used = true;
      }
    }
  }
}

/// Takes a column without a telling heading as `role`, if that gives the axis one of `wanted`.
void adopt(const Table& table, Layout& layout, Role role, unsigned wanted, Micro least, Micro most) {
  if ((layout.parts & wanted) != 0) return;
  for (Column& column : layout.columns) {
    if (column.used || column.role != Role::None || column.fit != Fit::Unknown || column.numbers == 0 ||
        (!column.whole && role != Role::Stamp) || column.hasUnit || column.most < least * kOne ||
        column.most / kOne > most || column.heading.parts() != 0 ||
        (role == Role::Stamp && (has(column.label, kCustomerWords) || hasDigit(column.label)))) {
      continue;
    }
    column.role = role;
    findParts(table, layout, column);
    gather(layout, false);
    if (column.used) return;
    column.role = Role::None;
  }
}

/// Completes a grid's headings from a row of years or months above them, in which a cell holds until the next.
void fillFromAbove(const Table& table, std::size_t row, Layout& layout) {
  const Column above{.role = roleOf(table.cell(row, 0))};
  if (above.role != Role::Year && above.role != Role::Month) return;
  Moment held;
  int lastMonth = 0;
  for (Column& column : layout.columns) {
    Moment& at = column.heading.from;
    if (at.month > 0 && at.month < lastMonth && held.year > 0) ++held.year;
    lastMonth = at.month;
    if (const std::optional<When> own = whenIn(above, table.cell(row, column.index))) held = own->from;
    if (at.parts() != 0) at.fill(held);
  }
}

/// An hour may head two columns, as a merged cell or twice, over a row of 00分 and 30分 or none.
void splitHours(const Table& table, const RowBlock& block, Layout& layout) {
  std::vector<std::size_t> seconds;
  for (std::size_t i = 1; i < layout.columns.size(); ++i) {
    const When& hour = layout.columns[i - 1].heading;
    const std::string_view own = table.cell(block.heading, i);
    const bool halves = block.heading + 1 == block.first || has(table.cell(block.heading + 1, i), "30|60|後半");
    if (hour.parts() == kClock && hour.from.minute % 60 == 0 && hour.to.parts() == 0 && halves &&
        (own.empty() || own == table.cell(block.heading, i - 1)))
      seconds.push_back(i);
  }
  if (seconds.size() != 24) return;
  // Hours that are numbered from 1 to 24 name their ends.
  const int shift = layout.columns[seconds.back() - 1].heading.from.minute == kMinutesPerDay ? 60 : 0;
  for (const std::size_t i : seconds) {
    const int slot = (layout.columns[i - 1].heading.from.minute - shift) / 30;
    layout.columns[i - 1].heading = slotOfDay(slot, 30);
    layout.columns[i].heading = slotOfDay(slot + 1, 30);
  }
}

/// Reads the headings of a grid. Bare numbers are times if the rows have the days, and else days.
unsigned readAcross(const Table& table, const RowBlock& block, Layout& layout, Role numbers) {
  Column counter{.role = numbers, .least = kVast};
  for (const Column& column : layout.columns) {
    if (const std::optional<Amount> amount = parseAmount(table.cell(block.heading, column.index))) {
      counter.least = std::min(counter.least, amount->value);
      counter.most = std::max(counter.most, amount->value);
    }
  }
  if (counter.most > 31 * kOne || counter.least == 0) counter.role = Role::Clock;
  unsigned parts = 0;
  for (Column& column : layout.columns) {
    // The corner may name the month, above the column of days or times.
    const When heading = whenIn(counter, table.cell(block.heading, column.index)).value_or(When{});
    const When next = whenIn(counter, table.cell(block.heading, 1)).value_or(When{});
    if (column.used || (column.index == 0 && heading.parts() != next.parts())) continue;
    column.heading = heading;
    if (column.heading.parts() != 0) column.role = Role::None;
    parts |= column.heading.parts();
  }
  splitHours(table, block, layout);
  for (const std::size_t up : {1U, 2U}) fillFromAbove(table, block.heading - up, layout);
  return parts;
}

/// Whether the first row's date comes often enough for the rows to be slots.
bool datesRepeat(const Table& table, const Layout& layout) {
  int repeats = 0;
  for (const std::size_t row : layout.rows) {
    repeats += static_cast<int>(allOf(layout.axis, [&](std::size_t column) {
      return table.cell(row, column) == table.cell(layout.rows.front(), column);
    }));
  }
  return repeats >= 12;
}

void describeColumns(const Table& table, const RowBlock& block, bool date1904, Layout& layout) {
  std::size_t width = table.width(block.heading);
  for (std::size_t row = block.first; row < block.end; ++row) {
    bool total = false;
    for (std::size_t column = 0; column < table.width(row) && !total; ++column) {
      const std::string_view cell = table.cell(row, column);
      // A sensor's name, such as total_energy, does not make its row a total.
      total = cell.size() > 2 && !isDigit(cell.back()) && has(cell, kTotalWords) &&
              cell.find('_') == std::string_view::npos && !has(table.cell(block.heading, column), kCustomerWords);
    }
    if (!total) layout.rows.push_back(row);
    if (!total) width = std::max(width, table.width(row));
  }
  layout.columns.resize(width);
  for (std::size_t index = 0; index < width; ++index) {
    Column& column = layout.columns[index];
    column.index = index;
    column.date1904 = date1904;
    column.label = labelOf(table, block, index);
    column.fit = fitOf(column.label);
    column.besideMoney = column.fit == Fit::Total && index > 0 && layout.columns[index - 1].fit == Fit::Other;
    const bool daytime = has(column.label, "=day") && has(table.cell(block.heading, index + 1), "=night");
    if (column.fit <= Fit::Unknown && !daytime) column.role = roleOf(column.label);
    countCells(table, layout, column);
    // "Night time" over 41,200 is a band's usage, and no date.
    if (column.role == Role::Clock && column.most > 2400 * kOne && !bandOf(column.label).empty())
      column.role = Role::None;
    if (column.role != Role::None || column.numbers < column.filled) findParts(table, layout, column);
  }
}

}  // namespace

std::optional<When> whenIn(const Column& column, std::string_view cell) {
  const std::optional<Amount> amount = parseAmount(cell);
  if (!amount) return bandOfHours(cell).empty() ? parseWhen(cell) : std::nullopt;
  if (column.role == Role::None || column.role == Role::Minute || amount->value < 0) return std::nullopt;
  if (amount->value > 2400 * kOne) return stampOf(cell, amount->value, column.date1904);
  const int number = static_cast<int>(amount->value / kOne);
  if (column.role == Role::Slot || column.role == Role::Clock) return clockOf(column, amount->value);
  if (amount->value % kOne != 0) return parseWhen(cell);
  When when;
  if (column.role <= Role::FiscalYear) {
    if (number >= kFirstYear && number <= kLastYear) when.from.year = number;
    when.from.fiscal = column.role == Role::FiscalYear;
  } else if (column.role == Role::Month || (column.label.ends_with("月") && column.role == Role::Stamp)) {
    if (number <= 12) when.from.month = number;
  } else if (number <= 31 && (column.role == Role::Day || has(column.label, "日付|date"))) {
    when.from.day = number;
  }
  return when.parts() != 0 ? std::optional(when) : std::nullopt;
}

Layout findAxis(const Table& table, const RowBlock& block, bool date1904) {
  Layout layout;
  describeColumns(table, block, date1904, layout);
  gather(layout, false);
  adopt(table, layout, Role::Stamp, kMonth, 199'001, kVast);
  // In a table with no other time at all, a spreadsheet's serials of the years 2000 to 2050.
  if (!block.across) adopt(table, layout, Role::Stamp, kDate | kClock, 36'526, 55'153);
  if ((layout.parts & kDate) == 0 && !block.across) gather(layout, true);
  gatherEnds(layout);
  if (block.across) {
    const unsigned across = readAcross(table, block, layout, (layout.parts & kDay) != 0 ? Role::Clock : Role::Day);
    layout.parts |= across;
    if (across == kClock) adopt(table, layout, Role::Day, kDay, 1, 31);
    if (across == kMonth) adopt(table, layout, Role::Year, kYear, kFirstYear, kLastYear);
    if ((across & kDay) != 0) adopt(table, layout, Role::Slot, kClock, 23, kSlotsPerDay);
    layout.grid = true;
  } else if ((layout.parts & kDay) != 0 && layout.columns.size() < 24) {
    if (datesRepeat(table, layout)) adopt(table, layout, Role::Slot, kClock, 23, kSlotsPerDay);
  }
  return layout;
}

}  // namespace denkidai::usage_files
