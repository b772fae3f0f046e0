// The stages of reading, and what they hand on:
// text → `Table` → `RowBlock`s → a `Layout` for each → `Sheet`s of values → `Entry`s → `Reading`.
// Each flow, supply point and time band has sheets of its own, which are added up once they are entries.
#pragma once

#include "text/error.hpp"
#include "text/lists.hpp"
#include "usage/files/reading.hpp"
#include "usage/files/table.hpp"

namespace denkidai::usage_files {

using enum AssumptionCode;
using enum Evidence;

inline constexpr int kNoFile = -1;
inline constexpr std::size_t kNone = static_cast<std::size_t>(-1);
/// The points by which a reading must beat every other.
inline constexpr int kClearLead = 3;
/// How far from a half-hour mark a logger's reading may be taken, in minutes.
inline constexpr int kJitter = 2;
inline constexpr int kLongestPeriod = 100 * kMinutesPerDay;

/// How energy is spread over the hours of the day.
class DayShape {
 public:
  void add(int minute, Micro value);
  /// Next to nothing at night, and most around noon.
  [[nodiscard]] bool isSolar() const;

 private:
  int nights_ = 0;
  Micro night_ = 0, noon_ = 0, rest_ = 0;
};

inline constexpr std::size_t kMaxNames = 500;
/// The `part` of a column that is only added to others. It lies past the numbers of the bands.
inline int summandNumber(std::size_t column) { return static_cast<int>(kMaxNames + 1 + column); }

/// Numbers what tells one series from another, from 1.
struct Names {
  std::vector<Name> items;

  /// 0 for an empty text, and once there are too many.
  int numberOf(std::string_view text, int file, int line);
};

/// What every stage shares.
struct Job {
  std::span<const File> files;
  const Options& options;
  Reading& result;
  std::size_t values = 0;
  const Guesses* bought = nullptr;  ///< Set while other flows are worked on.
  Micro coverMultiplier = 0;        ///< Named by a sheet without usage, such as a workbook's cover.
  Names points;
  Names bands;
  Names sources;  ///< Arrays of panels and the like, which are only added up.
  std::size_t textCells = 0;
  std::size_t otherValues = 0;  ///< Of energy sold and generated.

  [[nodiscard]] const File& fileAt(int file) const { return files[static_cast<std::size_t>(file)]; }
  /// `file`, and the line unless it is 0.
  [[nodiscard]] Text place(int file, int line) const;
  /// The message begins with the place. `option` names the option that answers it, if one does.
  [[noreturn]] void refuse(int file, int line, const char* ja, const char* en, const char* option = nullptr,
                           const Text& detail = {}) const;
  /// Refuses with a question that `option` answers.
  [[noreturn]] void ask(int file, int line, const std::string& option, const char* ja, const char* en,
                        std::vector<ErrorChoice> choices, const Text& detail = {}) const;
  /// Records an assumption once, with the place where it was first made. job.cpp has the wording of each.
  void assume(AssumptionCode code, int file, int line = 0, const Text& detail = {}) const;
};

/// The records of a JSON or JSON Lines text. Each is a row, whose line is its place among them.
/// If the text only begins like JSON, `fault` says where it breaks.
std::optional<Table> tableOfJson(std::string_view text, Text& fault);

/// Rows of data under one heading.
struct RowBlock {
  std::size_t heading = kNone;
  std::size_t first = 0;
  std::size_t end = 0;
  bool across = false;  ///< The heading's cells are days or times.
};

/// Adds to `textCells` the cells that are not data, and stops once they are over the limit.
std::vector<RowBlock> findBlocks(const Table& table, std::size_t& textCells);

/// What the rows above a block say.
struct Title {
  When when;
  Moment issued;  ///< When the file was made.
  Unit unit = Unit::None;
  Fit fit = Fit::Unknown;
  Flow flow = Flow::Bought;
  std::string point;
  Micro multiplier = 0;
  bool oddMultiplier = false;     ///< One is named, in a form that cannot be read.
  bool transformerRatio = false;  ///< CT比 is given, which is only one factor of the multiplier.
  Scaling scaling = Scaling::Unknown;
  bool gasOrWater = false;
  bool business = false;  ///< It speaks of high voltage, contract power or the like.
};

/// Reads rows `first` up to `end`. What they leave unsaid stays as in `title`.
void readTitle(const Table& table, std::size_t first, std::size_t end, Title& title);
/// The figure in `60`, `×60`, `60倍` or `乗率: 60`; 0 if there is none.
Micro multiplierIn(std::string_view text);
When dateInName(std::string_view fileName);

struct Column {
  std::size_t index = 0;
  std::string label;
  Fit fit = Fit::Unknown;
  Role role = Role::None;
  std::size_t filled = 0;  ///< These counts are of a sample of the rows.
  std::size_t numbers = 0;
  std::size_t words = 0;
  bool whole = true;
  bool identifier = false;
  bool besideMoney = false;  ///< It is headed 合計, and may be the total of the money before it.
  bool hasUnit = false;      ///< Its cells show one.
  bool date1904 = false;
  Micro least = kVast;
  Micro most = 0;
  unsigned parts = 0;  ///< Of a date and time, that its cells give.
  bool varies = false;
  bool ranged = false;
  bool writesMidnight = false;  ///< As 0:00. A date alone is then no slot, but the row of a whole day.
  bool used = false;            ///< As part of the time axis.
  When heading;                 ///< In a grid.
  int point = 0;                ///< Where each supply point has a column,
  int part = 0;                 ///< or each band or source.
};

/// A cell of a column of the time axis.
std::optional<When> whenIn(const Column& column, std::string_view cell);

struct Layout {
  std::vector<Column> columns;
  std::vector<std::size_t> rows;
  std::vector<std::size_t> axis;    ///< Columns that together give a row's time,
  std::vector<std::size_t> ends;    ///< and its end.
  std::vector<std::size_t> values;  ///< One column, those of a grid, or one for each part.
  std::size_t minutes = kNone;      ///< A column of minutes beside one of hours.
  std::vector<std::size_t> kinds;   ///< Columns that say which flow a row is of.
  std::size_t point = kNone;        ///< Columns that give a row's supply point, and its band or source.
  std::size_t part = kNone;
  std::vector<std::size_t> multipliers;
  std::size_t billingMonth = kNone;
  unsigned parts = 0;
  bool grid = false;
};

/// The different texts in a column, in order, up to `most`.
std::vector<std::string_view> distinctCells(const Table& table, const Layout& layout, std::size_t column,
                                            std::size_t most);

/// Describes the columns and finds those of the time axis. `parts` is 0 if there is none.
Layout findAxis(const Table& table, const RowBlock& block, bool date1904);

/// An entry whose time is still as written.
struct Value : Entry {
  When when;
  int part = 0;
};

/// The values of one series in one block.
struct Sheet {
  int file = 0;
  Title title;
  Fit fit = Fit::Unknown;
  Guesses guesses;
  std::vector<Value> values;
  std::vector<Entry> entries;   ///< Made from `values`. A length is 0 until it is known.
  int step = 0;                 ///< Minutes between its slots.
  std::string label;            ///< What its values are called.
  Unit namedUnit = Unit::None;  ///< By its heading,
  Unit cellUnit = Unit::None;   ///< and by its cells.
  Flow flow = Flow::Bought;
  bool mayBeBought = false;  ///< Only its title or its file's name says that it is of another flow.
  int point = 0;
  int part = 0;
  bool besideTotal = false;  ///< A band whose table also gives the total.
};

bool couldHoldValues(const Layout& layout, const Column& column);
/// Sets `layout.values`. Returns false if no column holds usage.
bool chooseValues(Job& job, const Table& table, const RowBlock& block, Layout& layout, Sheet& sheet);

/// Keeps the rows of bought energy, where a column says what each row measures.
void keepBoughtRows(const Table& table, Layout& layout, Sheet& sheet);
/// Numbers the columns of time bands, and adds them to `layout.values`. Returns whether they stand in for a total.
bool findBandColumns(Job& job, const Table& table, Layout& layout, const Sheet& sheet);
/// The same for the tiers of a bill, which are only added up.
bool findTierColumns(const Job& job, const Table& table, const RowBlock& block, Layout& layout, const Sheet& sheet);
/// Finds the columns that give a row's supply point, band and multiplier.
void findRowKeys(const Table& table, Layout& layout, Sheet& sheet);
/// Turns the layout and the sheet of bought energy into those of `flow`. `rows` are all those of the block.
bool findFlow(Job& job, const Table& table, const std::vector<std::size_t>& rows, Flow flow, Layout& layout,
              Sheet& sheet);
/// Fills `sheet.values`.
void readRows(Job& job, const Table& table, const RowBlock& block, const Layout& layout, Sheet& sheet);

/// Adds a file's sheets. If it has none, returns the reason.
Text readSheets(Job& job, int file, std::vector<Sheet>& sheets);

/// Completes every date, and turns each sheet's values into entries.
void placeInTime(const Job& job, std::span<Sheet> sheets);

/// Keeps the sheets of the chosen supply point, or asks which. Afterwards their points differ only for a sum.
void choosePoint(const Job& job, std::vector<Sheet>& bought, std::vector<Sheet>& others);

/// By start and length, and then in the order read.
void sortEntries(std::vector<Entry>& entries);

/// Sorts the entries, and settles their unit and whether they are a counter's. Returns false if they are not usage.
bool weighReadings(const Job& job, Sheet& sheet);
ErrorChoice choiceOfUnit(Unit unit);
/// The rise from one reading to a lower one, had the counter run out of digits; `kNoValue` if it was far from that.
Micro riseOverWrap(Micro before, Micro after, bool withinHours);
/// The energy between running readings. `daily` is set where a heading says that they are each day's own.
std::vector<Entry> differences(const Job& job, std::vector<Entry> readings, bool daily);
/// Adds the entry as one for each of its days, with equal shares.
void addByDays(const Job& job, const Entry& entry, std::vector<Entry>& entries);
/// Leaves on each entry the multiplier that it needs, if any.
void settleMultiplier(const Job& job, Sheet& sheet);
/// The commonest distance between labels, up to an hour; or else the shortest. 0 for a single label.
int spacingOf(const std::vector<Entry>& entries);

/// Gives every entry its true start, its length and its energy in kWh.
std::vector<Entry> measure(const Job& job, std::span<Sheet* const> sheets);

/// Sorts the entries and keeps one for each stretch of time, recording conflicts.
void dropRepeats(const Job& job, std::vector<Entry>& entries);
void merge(const Job& job, const std::vector<Entry>& entries, Record& record);

/// Leaves the energy bought in net values, and returns the energy sold; nothing if none is negative.
std::vector<Entry> splitNet(const Job& job, std::vector<Entry>& entries, bool named);

struct Stream {
  int point = 0;
  int part = 0;
  bool besideTotal = false;
  bool net = false;  ///< By its heading.
  std::vector<Entry> entries;
};

/// Measures the sheets of one flow, series by series.
std::vector<Stream> streamsOf(const Job& job, std::vector<Sheet>& sheets);
/// Adds up the parts of each supply point, and then the points.
std::vector<Entry> sumStreams(const Job& job, std::span<const Stream> streams);

}  // namespace denkidai::usage_files
