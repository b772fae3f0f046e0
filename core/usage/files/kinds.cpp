// Tells apart the series of one table: energy bought, sold and generated, time bands, tiers and supply points.
#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

constexpr std::size_t kMaxKinds = 64;
constexpr std::size_t kMaxBandsInFile = 12;
constexpr std::size_t kProbes = 8;

bool couldNameKinds(const Column& column) {
  return !column.used && column.numbers == 0 && column.filled > 0 && column.fit <= Fit::Net &&
         (column.fit <= Fit::Unknown || has(column.label, "区分|種別|type")) && column.heading.parts() == 0 &&
         (!has(column.label, kCustomerWords) || has(column.label, "entity|sensor|項目|帯|区分")) &&
         !has(column.label, "備考|メモ|note|remark|memo");
}

/// Whether rows with the same time differ in this column, going by a few of them.
bool tellsRowsApart(const Table& table, const Layout& layout, std::size_t column) {
  const std::size_t count = layout.rows.size();
  for (std::size_t probe = 0; probe <= kProbes && count > 0; ++probe) {
    const std::size_t one = layout.rows[(count - 1) * probe / kProbes];
    for (const std::size_t other : layout.rows) {
      const bool sameTime = allOf(layout.axis, [&](std::size_t index) {
        const std::string_view cell = table.cell(other, index);
        return cell == table.cell(one, index) || (cell.empty() && other == one + 1);
      });
      if (sameTime && !table.cell(other, column).empty() && table.cell(other, column) != table.cell(one, column)) {
        return true;
      }
    }
  }
  return false;
}

Micro firstValue(const Table& table, const Layout& layout, const Column& column) {
  const Micro value = parseAmount(table.cell(layout.rows.front(), column.index)).value_or(Amount{}).value;
  return std::clamp(value, Micro{0}, kVast / 4'000);
}

Fit fitOfFlow(std::string_view name) {
  if (has(name, kCounterWords)) return Fit::Counter;
  return isPower(unitIn(name)) ? Fit::Power : Fit::Usage;
}

/// Of the names of one flow, those that add up to it: its total if there is one, or else each numbered source.
std::vector<std::string_view> sourcesAmong(const std::vector<std::string_view>& names, Flow flow) {
  std::vector<std::string_view> best;
  int bestRank = 0;
  for (const std::string_view name : names) {
    if (flowOf(name) != flow) continue;
    const bool part = has(name, "創蓄") || !bandOf(name).empty() || (hasDigit(name) && !has(name, "分|時間"));
    const int rank = static_cast<int>(fitOfFlow(name)) * 4 + (has(name, kTotalWords) ? 2 : static_cast<int>(!part));
    // More words make a heading more particular, as in "Export at peak times" beside "Export".
    const bool plainer = rank == bestRank && !part && name.size() < best.front().size();
    if (rank > bestRank || plainer) best.clear();
    if (best.empty() || (rank == bestRank && part)) best.push_back(name);
    bestRank = std::max(bestRank, rank);
  }
  return best;
}

/// The name of the flow, if it has columns of its own.
std::string_view findFlowColumns(Job& job, Flow flow, Layout& layout) {
  std::vector<std::string_view> labels;
  for (const Column& column : layout.columns) {
    const bool free =
        !column.used && column.numbers > column.words && !column.identifier && column.heading.parts() == 0;
    labels.push_back(free && column.fit != Fit::Foreign && !contains(layout.values, column.index)
                         ? std::string_view(column.label)
                         : "");
  }
  const std::vector<std::string_view> sources = sourcesAmong(labels, flow);
  if (sources.empty() || layout.grid) return {};
  layout.values.clear();
  layout.part = kNone;
  for (const std::string_view source : sources) {
    const auto index = static_cast<std::size_t>(std::find(labels.begin(), labels.end(), source) - labels.begin());
    layout.columns[index].part = sources.size() > 1 ? job.sources.numberOf(source, 0, 0) : 0;
    layout.values.push_back(index);
  }
  return sources.front();
}

/// The name of the flow, if it has rows of its own.
std::string_view findFlowRows(const Table& table, const std::vector<std::size_t>& rows, Flow flow, Layout& layout) {
  layout.rows = rows;
  for (const std::size_t column : layout.kinds) {
    const std::vector<std::string_view> sources = sourcesAmong(distinctCells(table, layout, column, kMaxKinds), flow);
    if (sources.empty() || layout.values.empty()) continue;
    std::erase_if(layout.rows, [&](std::size_t row) { return !contains(sources, table.cell(row, column)); });
    layout.part = sources.size() > 1 ? column : kNone;
    return sources.front();
  }
  return {};
}

void findBandRows(const Table& table, Layout& layout, Sheet& sheet) {
  for (const Column& column : layout.columns) {
    if (layout.part != kNone || !couldNameKinds(column) || (layout.parts & kClock) != 0) continue;
    const std::vector<std::string_view> names = distinctCells(table, layout, column.index, kMaxBandsInFile + 1);
    std::size_t bands = 0;
    bool total = false;
    for (const std::string_view name : names) {
      bands += static_cast<std::size_t>(!bandOf(name).empty());
      total = total || (bandOf(name).empty() && fitOf(name) > Fit::Unknown && !has(name, "他|other"));
    }
    if (bands < 2 || names.size() > kMaxBandsInFile || !tellsRowsApart(table, layout, column.index)) continue;
    layout.part = column.index;
    sheet.besideTotal = total;
    std::erase_if(layout.rows, [&](std::size_t row) { return fitOf(table.cell(row, column.index)) < Fit::Unknown; });
  }
}

void findPointColumn(const Table& table, Layout& layout, Sheet& sheet) {
  int bestRank = 0;
  for (const Column& column : layout.columns) {
    if (column.used || column.fit > Fit::Unknown || column.filled == 0 || column.heading.parts() != 0 ||
        column.index == layout.part || contains(layout.multipliers, column.index) ||
        contains(layout.values, column.index)) {
      continue;
    }
    const bool named = has(column.label, kPointWords) && (column.whole || column.numbers == 0);
    if (!named && !column.identifier && !has(column.label, kCustomerWords)) continue;
    const std::vector<std::string_view> keys = distinctCells(table, layout, column.index, kMaxNames);
    if (keys.size() == 1 && named && (sheet.title.point.empty() || has(column.label, "地点"))) {
      sheet.title.point = keys.front();
    }
    // A column that numbers the rows has a text for each.
    const bool few = keys.size() < kMaxNames && (named || column.identifier || keys.size() * 2 <= layout.rows.size());
    const int rank = 1 + (has(column.label, "地点") ? 4 : 0) + (named ? 2 : 0) + static_cast<int>(column.identifier);
    if (keys.size() < 2 || !few || rank <= bestRank || !tellsRowsApart(table, layout, column.index)) continue;
    layout.point = column.index;
    bestRank = rank;
  }
}

}  // namespace

int Names::numberOf(std::string_view text, int file, int line) {
  std::size_t index = 0;
  while (index < items.size() && items[index].text != text) ++index;
  if (text.empty() || index == kMaxNames) return 0;
  if (index == items.size()) items.push_back({std::string(text), file, line});
  return static_cast<int>(index) + 1;
}

std::vector<std::string_view> distinctCells(const Table& table, const Layout& layout, std::size_t column,
                                            std::size_t most) {
  std::vector<std::string_view> cells;
  for (std::size_t i = 0; i < layout.rows.size() && cells.size() < most; ++i) {
    const std::string_view cell = table.cell(layout.rows[i], column);
    if (!cell.empty() && cell != "〃" && !contains(cells, cell)) cells.push_back(cell);
  }
  return cells;
}

void keepBoughtRows(const Table& table, Layout& layout, Sheet& sheet) {
  for (const Column& column : layout.columns) {
    if (!couldNameKinds(column)) continue;
    const std::vector<std::string_view> names = distinctCells(table, layout, column.index, kMaxKinds);
    const auto rankOf = [](std::string_view name) {
      if (flowOf(name) != Flow::Bought) return 0;
      return static_cast<int>(fitOf(name)) * 2 + static_cast<int>(namesBought(name));
    };
    std::string_view best;
    bool otherFlows = false;
    for (const std::string_view name : names) {
      if (best.empty() || rankOf(name) > rankOf(best)) best = name;
      otherFlows = otherFlows || flowOf(name) != Flow::Bought;
    }
    const Fit fit = fitOf(best);
    otherFlows = otherFlows && fit >= Fit::Unknown && names.size() > 1;
    if (fit == Fit::Other && sheet.label.empty()) sheet.label = best;
    const bool mixed = fit == Fit::Unknown &&
                       anyOf(names, [](std::string_view name) { return fitOf(name) == Fit::Other; }) &&
                       tellsRowsApart(table, layout, column.index);
    if (fit <= Fit::Unknown && !otherFlows && !mixed) continue;
    if (otherFlows) layout.kinds.push_back(column.index);
    std::vector<std::string_view> worse;
    for (const std::string_view name : names) {
      if (rankOf(name) < rankOf(best)) worse.push_back(name);
    }
    std::erase_if(layout.rows, [&](std::size_t row) { return contains(worse, table.cell(row, column.index)); });
    if (fit > Fit::Unknown) sheet.title.fit = fit;
    if (unitIn(best) != Unit::None) sheet.title.unit = unitIn(best);
    if (sheet.label.empty()) sheet.label = best;
  }
}

bool findBandColumns(Job& job, const Table& table, Layout& layout, const Sheet& sheet) {
  const auto isEnergy = [&](const Column& column) {
    return column.fit >= Fit::Unknown && column.fit != Fit::Power && couldHoldValues(layout, column);
  };
  Fit fit = Fit::Foreign;
  for (const Column& column : layout.columns) {
    if (isEnergy(column) && column.numbers > 0 && !bandOf(column.label).empty()) fit = std::max(fit, column.fit);
  }
  std::vector<std::size_t> bands;
  Micro sum = 0;
  bool differ = false;
  for (const Column& column : layout.columns) {
    const bool alike =
        (column.fit == Fit::Counter) == (fit == Fit::Counter) && (column.fit >= Fit::Net) == (fit >= Fit::Net);
    if (bandOf(column.label).empty() || !isEnergy(column) || !alike || layout.rows.empty()) continue;
    bands.push_back(column.index);
    differ = differ || bandOf(column.label) != bandOf(layout.columns[bands.front()].label);
    sum += firstValue(table, layout, column);
  }
  for (const Column& column : layout.columns) {
    differ = differ ||
             (!bands.empty() && isEnergy(column) && column.fit == fit && Scanner{column.label}.take("その他|other"));
  }
  if (!differ || bands.size() > kMaxBandsInFile) return false;
  bool total = false;
  for (const Column& column : layout.columns) {
    if (!bandOf(column.label).empty() || !isEnergy(column) || column.numbers == 0 || column.fit < fit) continue;
    const bool rest = has(column.label, "他|other");
    const Micro first = firstValue(table, layout, column);
    if (column.besideMoney && first > 2 * sum) continue;
    if (rest) bands.push_back(column.index);
    // A column that is as good as the bands, and is not their sum, leaves the choice to the user.
    if (!rest && column.fit == fit && std::abs(first - sum) > 2 * kOne) return false;
    total = total || !rest;
  }
  // A slot belongs to one band, so beside a total the bands of slots say nothing more.
  if (total && (layout.parts & kClock) != 0) return false;
  for (const std::size_t index : bands) {
    layout.columns[index].part = job.bands.numberOf(layout.columns[index].label, sheet.file, 0);
  }
  layout.values = bands;
  return !total;
}

bool findTierColumns(const Job& job, const Table& table, const RowBlock& block, Layout& layout, const Sheet& sheet) {
  std::vector<std::size_t> tiers;
  bool total = false;
  bool unnamed = false;
  for (const Column& column : layout.columns) {
    if (!couldHoldValues(layout, column) && (column.used || column.filled > 0)) continue;
    // 最低料金分(kWh) is energy, whatever its words. Without a unit, a tier in sen is money.
    const bool energy = unitIn(column.label) == Unit::Kwh
                            ? !has(column.label, "円|¥|単価|yen|jpy|price")
                            : column.fit > Fit::Unknown || (column.fit == Fit::Unknown && column.whole);
    if (energy && namesTier(column.label)) {
      tiers.push_back(column.index);
    } else if (column.fit == Fit::Unknown) {
      unnamed = unnamed || (energy && column.numbers > 0);
    } else if (column.fit > Fit::Counter && column.numbers > 0) {
      total = total || !column.besideMoney;
    }
  }
  // A column that may be one more tier leaves the choice to the user.
  if (tiers.size() < 2 || (unnamed && !total)) return false;
  for (const std::size_t index : tiers) layout.columns[index].part = summandNumber(index);
  if (total) return false;
  job.assume(TiersAdded, sheet.file, table.line(block.heading));
  layout.values = tiers;
  return true;
}

void findRowKeys(const Table& table, Layout& layout, Sheet& sheet) {
  Title& title = sheet.title;
  for (const Column& column : layout.columns) {
    // A smart meter counts in a unit such as 0.1 kWh.
    const bool ofCounts = has(column.label, kUnitColumnWords) && column.numbers > 0 && column.most < kOne;
    if (column.fit == Fit::Other && (has(column.label, kMultiplierWords) || ofCounts))
      layout.multipliers.push_back(column.index);
    if (column.parts <= (kYear | kMonth) && !layout.rows.empty() &&
        (has(column.label, kBillingMonthWords) ||
         has(table.cell(layout.rows.front(), column.index), kBillingMonthWords)))
      layout.billingMonth = column.index;
    title.transformerRatio = title.transformerRatio || (has(column.label, kTransformerRatioWords) && column.filled > 0);
    // Usage that stands beside the readings was worked out from them.
    if (column.fit == Fit::Counter && sheet.fit > Fit::Counter) title.scaling = Scaling::Applied;
  }
  if (scalingOf(sheet.label) != Scaling::Unknown) title.scaling = scalingOf(sheet.label);
  if ((has(sheet.label, kMultiplierWords) || has(sheet.label, "×")) && multiplierIn(sheet.label) > 0) {
    title.multiplier = multiplierIn(sheet.label);
  }
  if (layout.values.empty() || layout.columns[layout.values.front()].part == 0) findBandRows(table, layout, sheet);
  findPointColumn(table, layout, sheet);
}

bool findFlow(Job& job, const Table& table, const std::vector<std::size_t>& rows, Flow flow, Layout& layout,
              Sheet& sheet) {
  std::string_view name = findFlowColumns(job, flow, layout);
  const bool ownColumn = !name.empty();
  if (!ownColumn) name = findFlowRows(table, rows, flow, layout);
  if (name.empty()) return false;
  // Without a unit of its own, it has that of the energy bought.
  if (unitOfHeading(name) != Unit::None) sheet.namedUnit = unitOfHeading(name);
  if (ownColumn || sheet.fit != Fit::Counter) sheet.fit = fitOfFlow(name);
  sheet.label = (ownColumn ? "" : sheet.label + ' ') + std::string(name);
  sheet.flow = flow;
  sheet.besideTotal = false;
  return true;
}

}  // namespace denkidai::usage_files
