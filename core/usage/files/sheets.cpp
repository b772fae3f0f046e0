// Finds the sheets of a file: each series of each of its tables.
#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

/// One wide row makes every row of its block cost as much, so a small file could otherwise take minutes.
void checkArea(const Job& job, const Table& table, const std::vector<RowBlock>& blocks) {
  constexpr std::uint64_t kRowsForHeading = 50;
  std::uint64_t area = 0;
  for (const RowBlock& block : blocks) {
    std::size_t width = table.width(block.heading);
    for (std::size_t row = block.first; row < block.end; ++row) width = std::max(width, table.width(row));
    area += (kRowsForHeading + block.end - block.first) * width;
  }
  if (area > kMaxCells || job.textCells > kMaxTextCells) {
    fail(ErrorCode::LimitExceeded, "/files", "表が大きすぎます。使用量の表だけを残してください。",
         "The tables are too large. Keep only the table of usage.");
  }
}

/// Adds a sheet for each supply point and part among the values.
void addSeries(Sheet whole, std::vector<Sheet>& sheets) {
  std::vector<Value> values = std::move(whole.values);
  whole.values.clear();
  const std::size_t first = sheets.size();
  // A single series keeps the list, which may be large.
  const bool several =
      anyOf(values, [&](const Value& value) { return value.point != values[0].point || value.part != values[0].part; });
  for (const Value& value : values) {
    std::size_t own = first;
    while (own < sheets.size() && (sheets[own].point != value.point || sheets[own].part != value.part)) ++own;
    if (own == sheets.size()) {
      Sheet& sheet = sheets.emplace_back(whole);
      sheet.point = value.point;
      sheet.part = value.part;
      sheet.besideTotal = whole.besideTotal && value.part != 0;
    }
    if (several) sheets[own].values.push_back(value);
  }
  if (!several && !values.empty()) sheets.back().values = std::move(values);
}

/// The flow that a column of sunshine, a table's title, or else the name of its file, gives it.
Flow flowAround(const Job& job, const Layout& layout, const Sheet& sheet) {
  if (anyOf(layout.columns, [](const Column& column) { return has(column.label, "日射|irradia|kwp"); }))
    return Flow::Generated;
  if (sheet.title.fit == Fit::Other) return sheet.title.flow;
  const std::string_view path = job.fileAt(sheet.file).name;
  const std::string_view name = path.substr(path.rfind('/') + 1);
  return has(name, "売電|逆潮|余剰|発電") ? flowOf(name) : Flow::Bought;
}

/// A fault among what was sold or generated leaves that out, and never costs the user the bill.
void readOtherFlow(Job& job, const Table& table, const RowBlock& block, const Layout& layout, Sheet sheet,
                   std::vector<Sheet>& sheets) {
  try {
    readRows(job, table, block, layout, sheet);
    addSeries(std::move(sheet), sheets);
  } catch (const Error& error) {
    job.assume(ExportUnread, kNoFile, 0, error.message);
  }
}

/// Adds the block's sheets, and returns whether one may be of bought energy.
bool readBlock(Job& job, const Table& table, const RowBlock& block, Layout& layout, Sheet sheet,
               std::vector<Sheet>& sheets) {
  const std::vector<std::size_t> rows = layout.rows;
  const Flow around = flowAround(job, layout, sheet);
  const bool titledOther = sheet.title.fit == Fit::Other;
  if (around != Flow::Bought && titledOther) sheet.title.fit = Fit::Unknown;
  bool valued = chooseValues(job, table, block, layout, sheet);
  if (!valued) layout.values.clear();
  findRowKeys(table, layout, sheet);
  bool hasOwnFlows = false;
  for (const Flow flow : {Flow::Sold, Flow::Generated}) {
    Layout otherLayout = layout;
    Sheet other = sheet;
    if (!findFlow(job, table, rows, flow, otherLayout, other)) continue;
    hasOwnFlows = true;
    readOtherFlow(job, table, block, otherLayout, std::move(other), sheets);
  }
  if (!valued) return false;
  const bool named = sheet.fit >= Fit::Net || namesBought(sheet.label) || has(sheet.label, "使用|消費|usage|consum");
  if (around != Flow::Bought && !named && !hasOwnFlows) {
    sheet.flow = around;
    sheet.mayBeBought = !titledOther || sheet.fit != Fit::Unknown;
    if (!sheet.mayBeBought) {
      readOtherFlow(job, table, block, layout, std::move(sheet), sheets);
      return false;
    }
  }
  readRows(job, table, block, layout, sheet);
  valued = !sheet.values.empty();
  addSeries(std::move(sheet), sheets);
  return valued;
}

/// The columns after which a block's heading starts again, where a long table is printed in strips; otherwise 0.
std::size_t stripWidth(const Table& table, const RowBlock& block) {
  const std::string_view first = table.cell(block.heading, 0);
  if (block.across || first.empty() || fitOf(first) > Fit::Unknown) return 0;
  for (std::size_t column = 2; column < table.width(block.heading); ++column) {
    if (table.cell(block.heading, column) != first) continue;
    // Strips with the same times are series side by side.
    const auto differs = [&](std::size_t row, std::size_t at) {
      return table.cell(row, column + at) != table.cell(row, at);
    };
    const bool twoPartTime = roleOf(table.cell(block.heading, 1)) != Role::None;
    const bool continues =
        !differs(block.heading, 1) && (differs(block.first, 0) || (twoPartTime && differs(block.first, 1)));
    return continues ? column : 0;
  }
  return 0;
}

/// The block's heading, and then its strips one under another.
Table stacked(const Table& table, const RowBlock& block, std::size_t width) {
  Table tall;
  std::vector<std::string_view> cells(width);
  const auto add = [&](std::size_t row, std::size_t left) {
    for (std::size_t column = 0; column < width; ++column) cells[column] = table.cell(row, left + column);
    tall.addRow(cells, static_cast<std::size_t>(table.line(row)));
  };
  add(block.heading, 0);
  for (std::size_t left = 0; table.cell(block.heading, left) == table.cell(block.heading, 0); left += width) {
    for (std::size_t row = block.first; row < block.end; ++row) add(row, left);
  }
  return tall;
}

/// The multiplier that a few rows from `first` name.
Micro multiplierBeside(const Table& table, std::size_t first) {
  Title notes;
  readTitle(table, first, std::min(table.rows(), first + 50), notes);
  return notes.multiplier;
}

void readTable(Job& job, int file, const Table& table, std::vector<Sheet>& sheets, bool& foreign) {
  const auto before = static_cast<std::ptrdiff_t>(sheets.size());
  const std::vector<RowBlock> blocks = findBlocks(table, job.textCells);
  checkArea(job, table, blocks);
  Title title;
  title.multiplier = multiplierBeside(table, blocks.empty() ? 0 : blocks.back().end);
  std::size_t titleStart = 0;
  unsigned finest = 0;
  for (const RowBlock& block : blocks) {
    const bool headed = block.heading != kNone && block.heading >= titleStart;
    readTitle(table, titleStart, headed ? block.heading : block.first, title);
    titleStart = headed ? block.heading : block.first;
    // A few lines of figures above the first heading are part of the title.
    if (block.heading == kNone && block.end - block.first < 6 && blocks.back().heading != kNone) continue;
    const std::size_t width = stripWidth(table, block);
    const Table tall = width > 0 ? stacked(table, block, width) : Table();
    const Table& cells = width > 0 ? tall : table;
    const RowBlock rows = width > 0 ? RowBlock{0, 1, tall.rows()} : block;
    Layout layout = findAxis(cells, rows, job.fileAt(file).date1904);
    for (const Column& column : layout.columns) foreign = foreign || column.fit == Fit::Foreign;
    // A summary beside the detail is left out.
    const unsigned resolution = layout.parts >= kClock ? kClock : layout.parts & kDay;
    if (layout.parts <= kYear || layout.rows.empty() || resolution < finest) continue;
    Sheet sheet{file, title};
    if (block.across) sheet.title.when.fill(parseWhen(table.cell(block.heading, 0)).value_or(When{}));
    const auto earlier = static_cast<std::ptrdiff_t>(sheets.size());
    const bool bought = readBlock(job, cells, rows, layout, std::move(sheet), sheets);
    if (std::ssize(sheets) > earlier) titleStart = block.end;
    if (!bought) continue;
    if (resolution > finest) sheets.erase(sheets.begin() + before, sheets.begin() + earlier);
    finest = resolution;
  }
  foreign = foreign || title.fit == Fit::Foreign;
  if (std::ssize(sheets) == before && job.coverMultiplier == 0) job.coverMultiplier = multiplierBeside(table, 0);
}

}  // namespace

Text readSheets(Job& job, int file, std::vector<Sheet>& sheets) {
  const std::string_view text = job.fileAt(file).text;
  const std::size_t before = sheets.size();
  bool foreign = false;
  const Micro cover = job.coverMultiplier;
  Text fault;
  const std::optional<Table> records = tableOfJson(text, fault);
  if (!fault.empty()) return fault;
  for (const std::string_view separator : separatorsOf(text)) {
    readTable(job, file, records ? *records : Table(text, separator), sheets, foreign);
    if (sheets.size() > before) {
      job.coverMultiplier = cover;
      return {};
    }
    if (foreign) {
      return say(
          "単位が 万kW などのため、ご契約の使用量として読めません。日時と使用量（kWh）の表を選んでください。",
          "Its unit, such as 万kW, is not that of a customer's meter. Expected a table of times and usage in kWh.");
    }
    if (records) break;
  }
  return say("使用量の表が見つかりません。日付（または年月）と使用量（kWh）が並んだ CSV や .xlsx を選んでください。",
             "No table of usage was found. Expected a CSV or .xlsx with dates (or months) and the usage in kWh.");
}

}  // namespace denkidai::usage_files
