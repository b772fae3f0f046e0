// What a title and a file's name say.
#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

/// The dates inside a text. Two whole dates make a range.
void findDates(std::string_view text, bool compact, When& found) {
  for (std::size_t at = 0; at < std::min<std::size_t>(text.size(), 400); ++at) {
    if (at > 0 && (isDigit(text[at - 1]) || (isLetter(text[at - 1]) && isLetter(text[at])))) continue;
    Scanner in{text.substr(at)};
    if (!isDigit(in.next()) && !Scanner(in).take("令和|平成|r|h") && !has(in.rest.substr(0, 30), "20")) continue;
    std::optional<When> when = takeWhen(in);
    if (!when || when->from.unordered || when->from.month + when->from.year == 0 || isDigit(in.next())) continue;
    const std::string_view written = text.substr(at, text.size() - at - in.rest.size());
    // An address or a customer number can look like 2012-1 or 20120101.
    const bool plain = has(written, "年|月|/") || has(text.substr(0, at), "年月|期間|対象|日付");
    if (!compact && !plain && (when->parts() & kDate) != kDate) continue;
    if (!compact && Scanner{written}.digits().size() > 4 && !has(text, "年月|期間|対象|日付")) continue;
    when->from.minute = when->to.minute = -1;
    if (found.parts() == kDate && found.to.parts() == 0 && when->parts() == kDate) {
      found.to = when->from;
    } else if ((when->parts() & ~found.parts()) != 0) {
      when->from.fill(found.from);
      found = *when;
    }
    at += written.size() - 1;
  }
}

/// The cell that holds a label's figure: the label's own, the next, or the one below.
std::string_view figureOf(const Table& table, std::size_t row, std::size_t column, std::size_t end) {
  const std::string_view own = table.cell(row, column);
  std::string_view next = table.cell(row, column + 1);
  if (next.empty() || next == ":" || next == "×") next = table.cell(row, column + 2);
  if (has(own, kMultiplierWords) ? multiplierIn(own) > 0 : hasDigit(own)) return own;
  if (hasDigit(next)) return next;
  const std::string_view below = table.cell(row + 1, column);
  return row + 1 < end && isNumber(below) ? below : "";
}

void readMeter(const Table& table, std::size_t first, std::size_t end, Title& title) {
  std::string_view point;
  Micro multiplier = 0;
  for (std::size_t row = first; row < end; ++row) {
    for (std::size_t column = 0; column < table.width(row); ++column) {
      const std::string_view cell = table.cell(row, column);
      title.transformerRatio = title.transformerRatio || has(cell, kTransformerRatioWords);
      if (has(cell, kMultiplierWords)) {
        const std::string_view figure = figureOf(table, row, column, end);
        if (multiplier == 0) multiplier = multiplierIn(figure);
        title.oddMultiplier = multiplier == 0 && hasDigit(figure);
        if (scalingOf(cell) != Scaling::Unknown) title.scaling = scalingOf(cell);
      } else if (has(cell, kPointWords) && has(cell, "番号|id|no|number|spin") &&
                 (point.empty() || has(cell, "地点"))) {
        point = figureOf(table, row, column, end);
      }
    }
  }
  // Another meter does not take over the multiplier of the one before.
  if (multiplier > 0 || (!point.empty() && !title.point.empty() && point != title.point)) title.multiplier = multiplier;
  if (!point.empty()) title.point = point;
}

}  // namespace

Micro multiplierIn(std::string_view text) {
  Scanner in{text.substr(0, 400)};
  if (has(text, kMultiplierWords) || has(text, "×")) {
    while (!in.rest.empty() && !in.take(has(text, kMultiplierWords) ? "乗率|倍率|multiplier" : "×"))
      in.rest.remove_prefix(1);
  }
  while (in.take("(倍)| |:|=|(|×|x|*|は")) continue;
  const std::string_view figure = in.rest.substr(0, in.rest.find_first_not_of("0123456789.,"));
  in.rest.remove_prefix(figure.size());
  const Micro value = parseAmount(figure).value_or(Amount{}).value;
  return in.take("/|:|-|年|月") || value > kOne * kOne ? 0 : value;
}

void readTitle(const Table& table, std::size_t first, std::size_t end, Title& title) {
  When when;
  When issued;
  Unit unit = Unit::None;
  Fit fit = Fit::Unknown;
  bool exported = false;
  Flow flow = Flow::Bought;
  for (std::size_t row = first; row < end; ++row) {
    for (std::size_t column = 0; column < table.width(row); ++column) {
      const std::string_view cell = table.cell(row, column);
      if (cell.empty()) continue;
      const std::string_view before = table.cell(row, column - 1);
      const std::string labelled = std::string(hasDigit(before) ? "" : before) + ' ' + std::string(cell);
      findDates(labelled, false, has(labelled, kOtherDateWords) ? issued : when);
      const Fit said = fitOf(cell);
      title.gasOrWater = title.gasOrWater || (has(cell, "ガス|水道|gas|water") && has(cell, "使用|usage|consum") &&
                                              !has(cell, "電|でんき|electric"));
      title.business = title.business || has(cell, "高圧|契約電力|デマンド|工場|high voltage");
      if (!has(labelled, "契約|最大|単価|円|contract|max") && !isNumber(before)) unit = std::min(unit, unitIn(cell));
      const bool other = has(cell, kExportWords) && !namesNet(cell);
      if (other && flow != Flow::Sold) flow = flowOf(cell);
      exported = exported || other;
      if (said == Fit::Foreign) fit = said;
      // デマンド 48kW is a figure beside the table, not the name of its values.
      const bool figure = said == Fit::Total || said == Fit::Net || (said == Fit::Power && hasDigit(cell));
      if (said > Fit::Unknown && !figure && fit != Fit::Foreign) fit = std::max(fit, said);
    }
  }
  if (when.parts() != 0) {
    if (when.from.year == 0) when.from.fill({title.when.from.year, 0, 0, -1, {}, false, title.when.from.fiscal});
    title.when = when;
  }
  if (issued.from.year > 0) title.issued = issued.from;
  if (unit != Unit::None) title.unit = unit;
  if (exported && fit < Fit::Usage) fit = std::min(fit, Fit::Other);
  if (fit != Fit::Unknown) {
    title.fit = fit;
    title.flow = fit == Fit::Other ? flow : Flow::Bought;
  }
  readMeter(table, first, end, title);
}

When dateInName(std::string_view fileName) {
  When when;
  std::string name = folded(fileName);
  std::replace(name.begin(), name.end(), '_', ' ');
  // The file's own name counts before its folder's.
  findDates(name.substr(name.rfind('/') + 1), true, when);
  When outer;
  findDates(name, true, outer);
  if (when.from.year == 0) when.from.fill({outer.from.year, 0, 0, -1, {}, false, outer.from.fiscal});
  return when;
}

}  // namespace denkidai::usage_files
