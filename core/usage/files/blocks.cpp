// Tells rows of data from headings and titles.
#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

/// A longer run of digits is the number of a supply point, which may head a column.
constexpr std::size_t kDigitsOfPoint = 16;

/// What a row holds. Counting stops once the row is plainly data.
struct Profile {
  std::size_t numbers = 0;
  std::size_t whens = 0;
  std::size_t words = 0;
  std::size_t key = kNone;  ///< The column of its first date or time, or else of its first number.
  unsigned parts = 0;       ///< Of that date or time.
  bool alike = true;        ///< All its dates and times have the same parts.
};

Profile profileOf(const Table& table, std::size_t row) {
  Profile profile;
  for (std::size_t column = 0; column < table.width(row) && (profile.numbers == 0 || profile.whens == 0); ++column) {
    const std::string_view cell = table.cell(row, column);
    if (isNumber(cell) && Scanner{cell}.digits().size() < kDigitsOfPoint) {
      ++profile.numbers;
      profile.key = std::min(profile.key, column);
    } else if (const std::optional<When> when = parseWhen(cell); when && bandOfHours(cell).empty()) {
      if (profile.whens++ == 0) {
        profile.key = column;
        profile.parts = when->parts();
      }
      // A corner cell such as 2026年7月 may stand before the run.
      if (profile.whens == 2) profile.parts = when->parts();
      profile.alike = profile.alike && when->parts() == profile.parts;
    } else if (!cell.empty()) {
      ++profile.words;
    }
  }
  return profile;
}

/// Whether the row numbers the days of a month, or the slots of a day.
bool countsAcross(const Table& table, std::size_t row) {
  int run = 0;
  int last = -2;
  for (std::size_t column = 0; column < table.width(row); ++column) {
    const std::string_view cell = table.cell(row, column);
    Scanner in{cell};
    const int number = valueOf(in.digits());
    if (number >= 0 && number <= kSlotsPerDay && in.rest.empty()) {
      if (run > 0 && number != last + 1 && (last < 28 || number != 1)) return false;
      ++run;
      last = number;
    } else if (const std::optional<When> when = parseWhen(cell); when ? when->from.day > 0 : isNumber(cell)) {
      return false;
    }
  }
  return run >= 24 ||
         (run > 2 && roleOf(table.cell(row, 0)) == Role::Day && roleOf(table.cell(row - 1, 0)) == Role::Month);
}

/// Whether a row of dates or times, without numbers, heads the columns below it.
bool headsGrid(const Table& table, std::size_t row, const Profile& profile) {
  if (profile.whens == 0 || profile.numbers > 0 || !profile.alike) return false;
  if (profile.whens > 3) return true;
  // A short row of dates could be a title, so it must have values under it, in rows that give the rest of the time.
  for (std::size_t below = row + 1; below <= row + kSlotsPerDay; ++below) {
    const Profile next = profileOf(table, below);
    if ((next.parts & profile.parts) != 0 || (next.whens == 0 && next.numbers < 2)) return false;
    if (isNumber(table.cell(below, profile.key))) return next.whens > 0 || profile.whens > 1;
  }
  return false;
}

/// 2 for a row that names the time, 1 for one that names only values, and 0 for any other.
int headingRank(const Table& table, std::size_t row, const Profile& profile) {
  if (profile.numbers + profile.whens > 0 || (profile.words < 2 && !table.cell(row, 0).empty())) return 0;
  int rank = 0;
  for (std::size_t column = 0; column < table.width(row); ++column) {
    const std::string_view cell = table.cell(row, column);
    const Fit fit = fitOf(cell);
    if (fit <= Fit::Unknown && roleOf(cell) != Role::None) return 2;
    if ((fit != Fit::Unknown && !has(cell, kTotalWords)) || has(cell, "=value|=値|=state|=main")) rank = 1;
  }
  return rank;
}

/// Whether the row is a line of a title, such as `供給地点特定番号,0300…` or `乗率,60`.
bool statesMeter(const Table& table, std::size_t row) {
  const std::string_view first = table.cell(row, 0);
  if (first.size() < 6 || isDigit(first[0])) return false;
  const bool figure = hasDigit(first) || !Scanner{table.cell(row, 1)}.digits().empty() || table.width(row) == 2;
  return figure && has(first, "地点特定番号|地点番号|お客さま番号|お客様番号|契約番号|計器番号|乗率") &&
         roleOf(table.cell(row, 1)) == Role::None;
}

class Finder {
 public:
  explicit Finder(const Table& table) : table_(table) {}

  std::vector<RowBlock> run(std::size_t& textCells) {
    for (std::size_t row = 0; row < table_.rows() && textCells <= kMaxTextCells; ++row) {
      const Profile profile = profileOf(table_, row);
      if (countsAcross(table_, row) || headsGrid(table_, row, profile)) {
        next_ = {row, 0, 0, true};
      } else if (profile.words > 0 && statesMeter(table_, row)) {
        retitled_ = true;
      } else if (isData(row, profile)) {
        add(row, profile);
      } else {
        noteText(row, profile);
      }
      if (blocks_.empty() || blocks_.back().end <= row) textCells += std::max<std::size_t>(profile.words, 1);
    }
    return std::move(blocks_);
  }

 private:
  [[nodiscard]] bool isData(std::size_t row, const Profile& profile) const {
    if (profile.numbers > 1 || (profile.numbers > 0 && profile.whens > 0)) return true;
    // What is left is data only if it is a row with a gap, or with a date that cannot be read.
    if (table_.width(row) > 1 && (profile.parts & kClock) != 0 && profile.words == 0) return true;
    if (next_.heading != kNone) {
      const bool dated = profile.whens > 0 || (profile.numbers > 0 && parseWhen(table_.cell(row, profile.key)));
      return dated && table_.width(row) > 1 && row == next_.heading + 1;
    }
    if (blocks_.empty()) return false;
    if (profile.whens > 0) return profile.key == first_.key && profile.parts == first_.parts;
    const std::string_view key = table_.cell(row, first_.key);
    // Under a merged date, a row may begin with its band or its flow.
    const std::string_view kind = key.empty() ? table_.cell(row, first_.key + 1) : "";
    return profile.numbers > 0 &&
           (hasDigit(key) || !bandOf(kind).empty() || namesBought(kind) || flowOf(kind) != Flow::Bought);
  }

  void add(std::size_t row, const Profile& profile) {
    if (next_.heading != kNone || blocks_.empty() || retitled_) {
      // A table that only has a new title keeps the old heading.
      blocks_.push_back(next_.heading == kNone && !blocks_.empty() ? blocks_.back() : next_);
      blocks_.back().first = row;
      first_ = {};
    }
    if (first_.whens == 0 && (profile.whens > 0 || first_.key == kNone)) first_ = profile;
    blocks_.back().end = row + 1;
    next_ = {};
    rank_ = 0;
    retitled_ = false;
  }

  void noteText(std::size_t row, const Profile& profile) {
    // Weekdays or units may stand under a grid's heading.
    const int rank = next_.across ? 0 : headingRank(table_, row, profile);
    if (rank > 0 && rank >= rank_) {
      next_ = {row};
      rank_ = rank;
    }
    if (profile.numbers == 0 && (first_.parts & kYear) == 0) {
      Title title;
      readTitle(table_, row, row + 1, title);
      retitled_ = retitled_ || title.when.parts() != 0;
    }
  }

  const Table& table_;
  std::vector<RowBlock> blocks_;
  RowBlock next_;  ///< The heading that waits for its rows.
  int rank_ = 0;
  bool retitled_ = false;
  Profile first_;  ///< Of the last block's first dated row.
};

}  // namespace

std::vector<RowBlock> findBlocks(const Table& table, std::size_t& textCells) { return Finder(table).run(textCells); }

}  // namespace denkidai::usage_files
