// Finds the column, or the grid, that holds the energy.
#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

/// A heading is repeated to the user only where it cannot be a customer's name or number.
Choice choiceOf(const Layout& layout, const Column& column) {
  const bool trueHeadings = layout.columns[layout.axis.front()].role != Role::None;
  const auto digits = std::count_if(column.label.begin(), column.label.end(), isDigit);
  const bool safe = (trueHeadings || column.fit != Fit::Unknown) && digits < 6 && !namesCustomer(column.label);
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
  return std::max(sum - valueAt(total), valueAt(total) - sum) <= std::min(kOne, sum / 20);
}

/// One row a day, with 48 or 24 columns that no heading names.
bool findBareGrid(const Table& table, Layout& layout) {
  if ((layout.parts & (kDay | kClock)) != kDay) return false;
  std::size_t first = *std::max_element(layout.axis.begin(), layout.axis.end()) + 1;
  std::size_t end = layout.columns.size();
  const auto isText = [&](std::size_t index) {
    const Column& column = layout.columns[index];
    return column.identifier || (column.numbers == 0 && column.filled > 0 &&
                                 !has(table.cell(layout.rows.front(), index), "-|欠|*|n/a|nan|null"));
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

Text listChoices(const Guesses& guesses) {
  std::string list;
  for (const Choice& choice : guesses.choices) {
    if (list.size() > 300) break;
    list += (list.empty() ? "" : ", ") + std::to_string(choice.position);
    if (!choice.heading.empty()) list += ": " + choice.heading;
  }
  return {list, list};
}

bool isChosen(const Options& options, const Column& column) {
  if (options.position > 0) return column.index + 1 == options.position;
  // The unit in brackets may be left off.
  const std::string wanted = folded(options.column);
  const std::string_view label = column.label;
  const bool begins = label.size() >= wanted.size() && std::equal(wanted.begin(), wanted.end(), label.begin(),
                                                                  [](char a, char b) { return lower(a) == lower(b); });
  return begins && (label.size() == wanted.size() || Scanner{label.substr(wanted.size())}.take("(| (|["));
}

/// The best column, and all that are as good.
const Column* bestColumn(const Job& job, const Layout& layout, Guesses& guesses, std::vector<std::size_t>& ties) {
  const bool chosen = job.options.position > 0 || !job.options.column.empty();
  const Column* best = nullptr;
  int bestScore = 0;
  for (const Column& column : layout.columns) {
    const bool candidate = couldHoldValues(layout, column);
    if (candidate && column.numbers > 0) guesses.choices.push_back(choiceOf(layout, column));
    const bool fits = chosen ? !column.used && !column.identifier && isChosen(job.options, column)
                             : candidate && column.fit >= Fit::Unknown && column.part == 0;
    // 合計 beside a column of money is money.
    const bool bareTotal = column.fit == Fit::Total && unitIn(column.label) == Unit::None && best != nullptr &&
                           layout.columns[column.index - 1].fit == Fit::Other;
    if (!fits || (bareTotal && !chosen)) continue;
    const bool idle = column.numbers == 0 && column.fit < Fit::Bought;
    const int rank = static_cast<int>(column.fit) * 4 - (idle ? 2 : 0) + static_cast<int>(namesBought(column.label));
    const int score = chosen ? 1 : rank;
    if (score > bestScore) {
      best = &column;
      bestScore = score;
      ties.clear();
    }
    if (score == bestScore) ties.push_back(column.index);
  }
  guesses.columnBasis = Origin::Chosen;
  if (!chosen && best != nullptr) {
    const bool plain = best->fit > Fit::Unknown && (guesses.choices.size() == 1 || best->fit >= Fit::Usage);
    guesses.columnBasis = plain ? Origin::Stated : Origin::Guessed;
  }
  return best;
}

void chooseUnit(const Job& job, std::string_view label, Sheet& sheet) {
  Guesses& guesses = sheet.guesses;
  guesses.unit = unitOfHeading(label);
  if (guesses.unit == Unit::None) guesses.unit = sheet.title.unit;
  if (guesses.unit == Unit::None) {
    guesses.unit = sheet.fit != Fit::Power ? Unit::Kwh : (has(label, "瞬時") ? Unit::W : Unit::Kw);
    guesses.unitBasis = Origin::Guessed;
  }
  if (job.options.unit != Unit::None) {
    guesses.unit = job.options.unit;
    guesses.unitBasis = Origin::Chosen;
  }
}

/// Columns that are as good as each other may be those of several supply points. If not, the user must choose.
void settleTie(Job& job, int line, const std::vector<std::size_t>& ties, Layout& layout, Sheet& sheet) {
  for (const std::size_t index : ties) {
    Column& column = layout.columns[index];
    const bool numbered = std::count_if(column.label.begin(), column.label.end(), isDigit) >= 10;
    if (job.options.supplyPoint == 0 && !numbered && !namesPoint(column.label)) {
      job.refuse(sheet.file, line, "どの列が使用量か分かりません。列を選んでください: {1}",
                 "More than one column could be the usage. Choose the column: {1}", "/column",
                 listChoices(sheet.guesses));
    }
    const bool twin = index != ties.front() && column.label == layout.columns[ties.front()].label;
    column.point =
        job.points.numberOf(twin || column.label.empty() ? std::to_string(index) : column.label, sheet.file, line);
    layout.values.push_back(index);
  }
}

}  // namespace

bool couldHoldValues(const Layout& layout, const Column& column) {
  if (column.used || column.parts != 0 || column.index == layout.minutes) return false;
  if (column.fit > Fit::Unknown) return column.numbers > 0 || column.words == 0;
  return column.numbers > column.words && !column.identifier && !namesCustomer(column.label);
}

bool chooseValues(Job& job, const Table& table, const RowBlock& block, Layout& layout, Sheet& sheet) {
  keepBoughtRows(table, layout, sheet);
  Guesses& guesses = sheet.guesses;
  const bool asked = job.options.position > 0 || !job.options.column.empty();
  const bool partsAlone = !asked && !layout.grid &&
                          (findBandColumns(job, table, layout, sheet) ||
                           (layout.values.empty() && findTierColumns(job, table, block, layout, sheet)));
  std::vector<std::size_t> ties;
  const Column* best = layout.grid ? nullptr : bestColumn(job, layout, guesses, ties);
  if (partsAlone) {
    // The first tier may be named after the minimum charge.
    best = &layout.columns[layout.values.front()];
    if (best->fit < Fit::Unknown) best = &layout.columns[layout.values.back()];
    ties.clear();
  }
  sheet.besideTotal = !partsAlone && !layout.values.empty();
  const bool chosen = guesses.columnBasis == Origin::Chosen && best != nullptr && !partsAlone;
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
    chooseUnit(job, layout.columns[layout.values.front()].label, sheet);
    return true;
  }
  if (best == nullptr) {
    if (!asked || guesses.choices.empty() || job.files[static_cast<std::size_t>(sheet.file)].optional) return false;
    job.refuse(sheet.file, table.line(block.first), "指定された列がありません。次から選んでください: {1}",
               "There is no such column. Choose one of: {1}", "/column", listChoices(guesses));
  }
  sheet.fit = best->fit == Fit::Unknown ? sheet.title.fit : best->fit;
  if (!chosen && (sheet.fit < Fit::Unknown || (sheet.title.fit == Fit::Foreign && unitIn(best->label) == Unit::None))) {
    return false;
  }
  if (ties.size() > 1) settleTie(job, table.line(block.first), ties, layout, sheet);
  if (ties.size() == 1) {
    guesses.column = choiceOf(layout, *best);
    layout.values.push_back(best->index);
  } else {
    guesses.columnBasis = Origin::Stated;
  }
  if (best->fit != Fit::Unknown || sheet.label.empty()) sheet.label += ' ' + best->label;
  chooseUnit(job, best->label, sheet);
  return true;
}

}  // namespace denkidai::usage_files
