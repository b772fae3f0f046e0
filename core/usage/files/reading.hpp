// Usage files in, one merged record of usage out.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "calendar/date.hpp"
#include "text/assumptions.hpp"
#include "usage/files/amount.hpp"
#include "usage/files/headings.hpp"
#include "usage/files/when.hpp"

namespace denkidai::usage_files {

inline constexpr std::size_t kMaxFiles = 20'000;
/// Over all files, repeats included.
inline constexpr std::size_t kMaxReadings = 600'000;
/// Cells of titles, headings and notes over all files. Each is searched for many words, which takes time.
inline constexpr std::size_t kMaxTextCells = 300'000;
/// How many gaps and conflicts are listed; all are counted.
inline constexpr std::size_t kMaxListed = 200;

struct File {
  std::string name;
  std::string_view text;
  bool optional = false;  ///< Passed over if it holds no usage table.
  bool date1904 = false;  ///< From a workbook whose serials count days from 1904.
};

enum class DateOrder : std::uint8_t { Ymd, Mdy, Dmy };

inline constexpr int kSumOfPoints = -1;

/// The user's answers. Each replaces a guess.
struct Options {
  std::string column;                  ///< A heading,
  std::vector<std::size_t> positions;  ///< or places from 1, whose columns are added up.
  Unit unit = Unit::None;
  Side labels = Side::Unknown;
  std::optional<bool> cumulative;
  std::optional<bool> totals;  ///< Whether values that come once a day are daily totals.
  int year = 0;
  std::optional<Month> month;
  std::optional<DateOrder> dateOrder;
  std::optional<bool> preferLast;
  int readingDay = 0;
  Micro multiplier = 0;
  int supplyPoint = 0;               ///< A place from 1, or `kSumOfPoints`.
  std::optional<bool> byBand;        ///< Whether totals are given by time band, where the files have bands.
  std::vector<std::string> bandIds;  ///< One for each band of the files.
  std::optional<bool> bought;        ///< Whether a table that does not look like energy bought is that.
  bool takesLeader = false;  ///< A doubt goes to the best reading, to find the kWh of an answer to another question.

  [[nodiscard]] bool choosesColumn() const { return !positions.empty() || !column.empty(); }
};

enum class Evidence : std::uint8_t { Words, Shape, Sense };

struct Clue {
  Evidence kind;
  const char* ja;
  const char* en;
};

/// The points of one reading, and the clues that gave them.
struct Score {
  int points = 0;
  std::vector<Clue> clues;

  Score& add(int more, Evidence kind, const char* ja, const char* en) { return add({more, {{kind, ja, en}}}); }
  Score& add(const Score& other) {
    points += other.points;
    for (const Clue& clue : other.clues) clues.push_back(clue);
    return *this;
  }
};

enum class Origin : std::uint8_t { Stated, Guessed, Chosen };

/// A column that could hold the values. The heading is empty where it might be a customer's name or number.
struct Choice {
  std::size_t position = 0;
  std::string heading;
};

/// A supply point or a time band, and where it first comes.
struct Name {
  std::string text;
  int file = 0;
  int line = 0;
};

template <class Value>
struct Guess {
  Value value{};
  Origin basis = Origin::Stated;
  Score score;
};

struct Guesses {
  Guess<Choice> column;  ///< At position 0 for a grid.
  std::vector<Choice> choices;
  Guess<Unit> unit{Unit::Kwh};
  Guess<Side> labels{Side::Unknown};
  Guess<bool> cumulative;
  Guess<bool> totals;           ///< Stated unless values with a time of day could be daily totals.
  Guess<Micro> multiplier;      ///< The one applied; 0 where none is named.
  bool runsAhead = false;       ///< A running total is labelled by the start of the last slot in it.
  Unit namedUnit = Unit::None;  ///< By the heading.
};

/// Energy over a stretch of time, and where it was read. Times are minutes since 1970 in Japan.
struct Entry {
  int start = 0;
  int length = 0;
  Micro value = kNoValue;
  int file = 0;
  int line = 0;
  int month = 0;  ///< The `Month::serial` that a monthly total is named by.
  Unit unit = Unit::None;
  bool negative = false;  ///< `value` is then its magnitude.
  bool net = false;       ///< A reading of a meter that runs backwards while energy is sold.
  int point = 0;
  Micro multiplier = 0;
  int billedIn = 0;  ///< The month of the bill (請求月) from 1 to 12, where the row names it.

  [[nodiscard]] int end() const { return start + length; }
  [[nodiscard]] Span days() const { return {{start / kMinutesPerDay}, {(end() - 1) / kMinutesPerDay}}; }
};

/// A day's or a month's energy.
struct Sum {
  Micro value = kNoValue;
  bool complete = false;
};

Sum sumOf(std::span<const Sum> days);

struct Gap {
  int first = 0;  ///< The start of its first slot, and of its last.
  int last = 0;
  int count = 0;
};

struct Skipped {
  int file = 0;
  Text reason;
};

/// Energy on a time line.
struct Record {
  Micro total = 0;
  Span span;
  int minutes = 0;  ///< 30 or 60, or 0 without slots.
  int slotsStart = 0;
  std::vector<Micro> slots;
  std::vector<Sum> days;  ///< Over `span`; empty where there are only monthly totals.
  bool hasDailyTotals = false;
  Month firstMonth;
  std::vector<Sum> months;
  std::vector<Entry> periods;  ///< Monthly totals. `month` is set where it is the billing month.
  int missing = 0;
  std::vector<Gap> gaps;

  /// `kNoValue` unless all the days have a value, or with `partly` some of them.
  [[nodiscard]] Micro over(Span wanted, bool partly = false) const;
  /// The energy of a half-hour or an hour, or `kNoValue`. An hour's value is shared evenly by its halves.
  [[nodiscard]] Micro inSlot(int start, int length) const;
};

struct BandRecord : Record {
  std::string id;
  std::string heading;
};

/// What was bought, and beside it all else that the files say.
struct Reading : Record {
  Record sold;  ///< These two have a `total` of 0 where the files have none.
  Record generated;
  std::vector<BandRecord> bands;
  bool byBand = false;
  std::vector<Name> points;  ///< Masked. Empty unless there is a choice.
  int supplyPoint = 0;
  int conflictCount = 0;
  std::vector<Entry> conflicts;  ///< In pairs: the value used, then the other.
  Guesses guesses;
  int filesRead = 0;
  std::vector<Skipped> skipped;
  Assumptions assumptions;
};

/// Throws `unreadable-usage` with the file and line as its path, or with the option that would settle a doubt.
Reading readUsage(std::span<const File> files, const Options& options);

}  // namespace denkidai::usage_files
