// Finds the column, or the grid, that holds the energy.
#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

/// A heading is repeated to the user only where it cannot be a customer's name or number.
Choice choiceOf(const Layout& layout, const Column& column) {
  const bool trueHeadings = layout.columns[layout.axis.front()].role != Role::None;
  const auto digits = countIf(column.label, isDigit);
  const bool safe = (trueHeadings || column.fit != Fit::Unknown) && digits < 6 && !has(column.label, kCustomerWords);
  return {column.index + 1, safe && column.label.size() <= 90 ? column.label : ""};
}

/// Whether the column holds the sums of the 24 or 48 from `first`, going by the first row.
bool sumsUp(const Table& table, const Layout& layout, std::size_t total, std::size_t first, std::size_t count) {
  const auto valueAt = [&](std::size_t column) {
    return std::clamp(parseAmount(table.cell(layout.rows.front(), column)).value_or(Amount{}).value, Micro{0},
                      kVast / 64);
  };
  Micro sum = 0;
  for (std::size_t column = first; column < first + count; ++column) sum += valueAt(column);
  return std::abs(sum - valueAt(total)) <= std::min(kOne, sum / 20);
}

/// One row a day, with 48 or 24 columns that no heading names.
bool findBareGrid(const Table& table, Layout& layout) {
  if ((layout.parts & (kDay | kClock)) != kDay) return false;
  std::size_t first = *std::max_element(layout.axis.begin(), layout.axis.end()) + 1;
  std::size_t end = layout.columns.size();
  const auto isText = [&](std::size_t index) {
    const Column& column = layout.columns[index];
    return column.identifier || (column.numbers == 0 && column.words > 0);
  };
  const auto isDay = [](std::size_t count) { return count == 24 || count == kSlotsPerDay; };
  while (first < end && isText(first)) ++first;
  while (first < end && !isDay(end - first) && layout.columns[end - 1].numbers == 0) --end;
  if (first < end && isDay(end - first - 1)) {
    if (sumsUp(table, layout, end - 1, first, end - first - 1)) {
      --end;
    } else if (sumsUp(table, layout, first, first + 1, end - first - 1)) {
      ++first;
    }
  }
  if (!isDay(end - first)) return false;
  for (std::size_t index = first; index < end; ++index) {
    layout.columns[index].heading = slotOfDay(static_cast<int>(index - first), end - first == 24 ? 60 : 30);
  }
  return true;
}

std::vector<ErrorChoice> choicesAmong(std::span<const Choice> columns) {
  std::vector<ErrorChoice> choices;
  for (const auto& [position, heading] : columns) {
    const std::string place = std::to_string(position);
    choices.push_back({place, heading.empty() ? say("{0}列目", "Column {0}", {place}) : Text{heading, heading}});
  }
  return choices;
}

bool isChosen(const Options& options, const Column& column) {
  if (!options.positions.empty()) return contains(options.positions, column.index + 1);
  // The unit in brackets may be left off.
  const std::string wanted = folded(options.column);
  const std::string_view label = column.label;
  const bool begins = label.size() >= wanted.size() && std::equal(wanted.begin(), wanted.end(), label.begin(),
                                                                  [](char a, char b) { return lower(a) == lower(b); });
  return begins && (label.size() == wanted.size() || Scanner{label.substr(wanted.size())}.take("(| (|["));
}

/// Goes by the first week or so of the rows.
bool looksSolar(const Table& table, const Layout& layout, const Column& column) {
  DayShape day;
  for (const std::size_t index : layout.axis) {
    const Column& clock = layout.columns[index];
    for (std::size_t i = 0; i < std::min<std::size_t>(layout.rows.size(), 300) && (clock.parts & kClock) != 0; ++i) {
      const Moment at = whenIn(clock, table.cell(layout.rows[i], index)).value_or(When{}).from;
      day.add(at.minute + kMinutesPerDay + kJapanOffset - at.offset.value_or(kJapanOffset),
              parseAmount(table.cell(layout.rows[i], column.index)).value_or(Amount{kNoValue}).value);
    }
  }
  return day.isSolar();
}

/// Each step up the list of `Fit` is worth 8 points. The weakest headings are 2 points apart, so that neighbours tie:
/// an unknown one, a plain "value", one that may name only a part of the usage, and plain power.
int pointsOfHeading(std::string_view label, Fit fit) {
  constexpr int kUnknown = 8 * static_cast<int>(Fit::Unknown);
  if (fit >= Fit::Net || fit < Fit::Unknown || namesBought(label)) return 8 * static_cast<int>(fit);
  if (has(label, kPartOfUsageWords)) return kUnknown;
  if (fit == Fit::Unknown) return kUnknown + (!label.empty() && isPlain(label) ? 2 : 0);
  // Words that the reader does not know may narrow a heading down to a room or to last year.
  if (!isPlain(label)) return kUnknown + 4;
  return fit == Fit::Power ? kUnknown + 6 : 8 * static_cast<int>(fit);
}

Score scoreColumn(const Table& table, const Layout& layout, const Column& column, bool rivalled) {
  const Fit fit = column.fit == Fit::Unknown && column.hasUnit ? Fit::Energy : column.fit;
  Score score{pointsOfHeading(column.label, fit)};
  if (fit >= Fit::Net || namesBought(column.label)) {
    return score.add(4, Words, "見出しが買電量です。", "The heading names energy bought.");
  }
  if (column.fit > Fit::Unknown)
    score.add(0, Words, "見出しが電力量か電力です。", "The heading names energy or power.");
  if (column.hasUnit) score.add(0, Words, "値に単位が付いています。", "The cells show a unit.");
  if (column.numbers == 0) return score.add({-4});
  score.add(0, Shape, "値が数です。", "The column holds numbers.");
  // One of several supply points may well be idle, or have panels.
  if (!rivalled || has(column.label, kPointWords) || hasDigit(column.label)) return score;
  if (column.numbers >= 12 && column.whole && column.most == 0 && column.least == 0) score.points -= 8;
  return score.add({column.fit > Fit::Unknown && looksSolar(table, layout, column) ? -20 : 0});
}

/// The best column. `rivals` gets all that it does not clearly beat, itself included.
const Column* bestColumn(const Job& job, const Table& table, const Layout& layout, Guesses& guesses,
                         std::vector<std::size_t>& rivals) {
  const bool chosen = job.options.choosesColumn();
  const Column* best = nullptr;
  std::vector<int> points(layout.columns.size(), -kClearLead);
  for (const Column& column : layout.columns) {
    if (couldHoldValues(layout, column) && column.numbers > 0) guesses.choices.push_back(choiceOf(layout, column));
  }
  for (const Column& column : layout.columns) {
    const bool fits = chosen ? !column.used && !column.identifier && isChosen(job.options, column)
                             : couldHoldValues(layout, column) && column.fit >= Fit::Unknown && column.part == 0;
    const bool bareTotal = column.besideMoney && unitIn(column.label) == Unit::None && best != nullptr;
    if (!fits || (bareTotal && !chosen)) continue;
    const Score score =
        chosen ? Score{} : scoreColumn(table, layout, column, guesses.choices.size() > 1 && !column.label.empty());
    points[column.index] = std::max(score.points, 0);
    if (best != nullptr && score.points <= guesses.column.score.points) continue;
    best = &column;
    guesses.column.score = score;
  }
  for (std::size_t index = 0; best != nullptr && index < points.size(); ++index) {
    if (points[best->index] - points[index] < kClearLead) rivals.push_back(index);
  }
  guesses.column.basis = Origin::Chosen;
  if (!chosen && best != nullptr) {
    const bool plain =
        best->fit > Fit::Unknown &&
        (guesses.choices.size() == 1 || (best->fit >= Fit::Usage && (best->fit >= Fit::Net || isPlain(best->label))));
    guesses.column.basis = plain ? Origin::Stated : Origin::Guessed;
  }
  return best;
}

[[noreturn]] void askAboutTie(const Job& job, int line, const std::vector<std::size_t>& ties, const Layout& layout,
                              const Sheet& sheet) {
  std::vector<Choice> rivals;
  std::string sum;
  for (const std::size_t index : ties) {
    rivals.push_back(choiceOf(layout, layout.columns[index]));
    sum += (sum.empty() ? "" : "+") + std::to_string(index + 1);
  }
  std::vector<ErrorChoice> choices = choicesAmong(rivals);
  // A meter may log each wire or floor apart.
  if (allOf(ties, [&](std::size_t index) { return layout.columns[index].fit > Fit::Unknown; })) {
    choices.push_back({'"' + sum + '"', say("これらの列の合計", "The sum of these columns")});
  }
  job.ask(sheet.file, line, "/column", "どの列が使用量か分かりません。列を選んでください。",
          "More than one column could be the usage. Choose the column.", std::move(choices));
}

/// Columns that are as good as each other may be those of several supply points. If not, the user must choose.
void settleTie(Job& job, int line, const std::vector<std::size_t>& ties, Layout& layout, Sheet& sheet) {
  for (const std::size_t index : ties) {
    Column& column = layout.columns[index];
    layout.values.push_back(index);
    if (job.options.positions.size() > 1) {
      column.part = summandNumber(index);
      continue;
    }
    const bool ofPoint = countIf(column.label, isDigit) >= 10 || has(column.label, kPointWords);
    if (job.options.supplyPoint == 0 && !ofPoint) askAboutTie(job, line, ties, layout, sheet);
    const bool twin = index != ties.front() && column.label == layout.columns[ties.front()].label;
    column.point =
        job.points.numberOf(twin || column.label.empty() ? std::to_string(index) : column.label, sheet.file, line);
  }
}

}  // namespace

bool couldHoldValues(const Layout& layout, const Column& column) {
  if (column.used || column.parts != 0 || column.index == layout.minutes) return false;
  if (column.fit > Fit::Unknown) return column.numbers > 0 || column.words == 0;
  return column.numbers > column.words && !column.identifier && !has(column.label, kCustomerWords);
}

bool chooseValues(Job& job, const Table& table, const RowBlock& block, Layout& layout, Sheet& sheet) {
  keepBoughtRows(table, layout, sheet);
  Guesses& guesses = sheet.guesses;
  const bool asked = job.options.choosesColumn();
  const bool partsAlone = !asked && !layout.grid &&
                          (findBandColumns(job, table, layout, sheet) ||
                           (layout.values.empty() && findTierColumns(job, table, block, layout, sheet)));
  std::vector<std::size_t> ties;
  const Column* best = layout.grid ? nullptr : bestColumn(job, table, layout, guesses, ties);
  if (partsAlone) {
    // The first tier may be named after the minimum charge.
    best = &layout.columns[layout.values.front()];
    if (best->fit < Fit::Unknown) best = &layout.columns[layout.values.back()];
    ties.clear();
  }
  sheet.besideTotal = !partsAlone && !layout.values.empty();
  const bool chosen = guesses.column.basis == Origin::Chosen && best != nullptr && !partsAlone;
  if (layout.grid ||
      (!chosen && (ties.size() > 12 || (best != nullptr && best->fit == Fit::Total)) && findBareGrid(table, layout))) {
    layout.grid = true;
    layout.values.clear();
    guesses = {};
    for (const Column& column : layout.columns) {
      if (column.heading.parts() != 0 && column.fit >= Fit::Unknown) layout.values.push_back(column.index);
    }
    sheet.fit = sheet.title.fit;
    if (layout.values.empty() || sheet.fit < Fit::Unknown) return false;
    sheet.namedUnit = unitOfHeading(layout.columns[layout.values.front()].label);
    return true;
  }
  if (best == nullptr || ties.size() < job.options.positions.size()) {
    if (!asked || guesses.choices.empty() || job.fileAt(sheet.file).optional) return false;
    job.ask(sheet.file, table.line(block.first), "/column", "指定された列がありません。列を選び直してください。",
            "There is no such column. Choose another.", choicesAmong(guesses.choices));
  }
  sheet.fit = best->fit == Fit::Unknown ? sheet.title.fit : best->fit;
  if (!chosen && (sheet.fit < Fit::Unknown || (sheet.title.fit == Fit::Foreign && unitIn(best->label) == Unit::None))) {
    return false;
  }
  if (ties.size() > 1) settleTie(job, table.line(block.first), ties, layout, sheet);
  if (ties.size() == 1) {
    guesses.column.value = choiceOf(layout, *best);
    layout.values.push_back(best->index);
  } else if (!chosen) {
    guesses.column.basis = Origin::Stated;
  } else if (job.options.positions.size() > 1) {
    guesses.column.value = {best->index + 1, job.options.column};
  }
  if (best->fit != Fit::Unknown || sheet.label.empty()) sheet.label += ' ' + best->label;
  sheet.namedUnit = unitOfHeading(best->label);
  return true;
}

}  // namespace denkidai::usage_files
