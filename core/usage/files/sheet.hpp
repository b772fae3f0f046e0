// The stages of reading, and what they hand on:
// text → `Table` → `Block`s → a `Layout` for each → `Sheet`s of values → `Entry`s → `Reading`.
#pragma once

#include "usage/files/headings.hpp"
#include "usage/files/reading.hpp"
#include "usage/files/table.hpp"

namespace denkidai::usage_files {

inline constexpr std::size_t kNone = static_cast<std::size_t>(-1);

/// What every stage shares.
struct Job {
  std::span<const File> files;
  const Options& options;
  Reading& result;
  std::size_t values = 0;

  /// `file`, and the line unless it is 0.
  [[nodiscard]] Text place(int file, int line) const;
  /// The message begins with the place. `option` names the option that answers it, if one does.
  [[noreturn]] void refuse(int file, int line, const char* ja, const char* en, const char* option = nullptr,
                           const Text& detail = {}) const;
  /// Records an assumption once, with the place where it was first made.
  void assume(const char* code, int file, int line, const char* ja, const char* en) const;
};

/// Rows of data under one heading.
struct Block {
  std::size_t heading = kNone;
  std::size_t first = 0;
  std::size_t end = 0;
  bool across = false;  ///< The heading's cells are days or times.
};

std::vector<Block> findBlocks(const Table& table);

/// What the rows above a block say.
struct Title {
  When when;
  Moment issued;  ///< When the file was made.
  Unit unit = Unit::None;
  Fit fit = Fit::Unknown;
};

/// Reads rows `first` up to `end`. What they leave unsaid stays as in `title`.
void readTitle(const Table& table, std::size_t first, std::size_t end, Title& title);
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
  Micro least = kVast;
  Micro most = 0;
  unsigned parts = 0;  ///< Of a date and time, that its cells give.
  bool varies = false;
  bool ranged = false;
  bool used = false;  ///< As part of the time axis.
  When heading;       ///< In a grid.
};

/// A cell of a column of the time axis.
std::optional<When> whenIn(const Column& column, std::string_view cell);

struct Layout {
  std::vector<Column> columns;
  std::vector<std::size_t> rows;
  std::vector<std::size_t> axis;    ///< Columns that together give a row's time,
  std::vector<std::size_t> ends;    ///< and its end.
  std::vector<std::size_t> values;  ///< One column, or those of a grid.
  std::size_t minutes = kNone;      ///< A column of minutes beside one of hours.
  unsigned parts = 0;
  bool grid = false;
};

/// Describes the columns and finds those of the time axis. `parts` is 0 if there is none.
Layout findAxis(const Table& table, const Block& block);

struct Value {
  When when;
  Amount amount;
  int line = 0;
};

/// The values of one block.
struct Sheet {
  int file = 0;
  Title title;
  Fit fit = Fit::Unknown;
  Guesses guesses;
  std::vector<Value> values;
  std::vector<Entry> entries;  ///< Made from `values`. A length is 0 until it is known.
  int step = 0;                ///< Minutes between its slots.
};

/// Sets `layout.values`. Returns false if no column holds usage.
bool chooseValues(const Job& job, const Table& table, const Block& block, Layout& layout, Sheet& sheet);

/// Adds a file's sheets. If it has none, returns the reason.
Text readSheets(Job& job, int file, std::vector<Sheet>& sheets);

/// Completes every date, and turns each sheet's values into entries.
void placeInTime(const Job& job, std::span<Sheet> sheets);

/// By start, and then in the order read.
void sortEntries(std::vector<Entry>& entries);

/// Whether a sheet, with its entries in order, holds a meter's running readings.
bool holdsCounter(const Job& job, Sheet& sheet);
/// The energy between running readings.
std::vector<Entry> differences(const Job& job, std::vector<Entry> readings);

/// Gives every entry its true start, its length and its energy in kWh.
std::vector<Entry> measure(const Job& job, std::span<Sheet> sheets);

/// Sorts the entries and keeps one for each stretch of time, recording conflicts.
void dropRepeats(const Job& job, std::vector<Entry>& entries);
/// Fills the job's result.
void merge(const Job& job, const std::vector<Entry>& entries);

}  // namespace denkidai::usage_files
