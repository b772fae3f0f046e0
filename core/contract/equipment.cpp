#include "contract/equipment.hpp"

#include <algorithm>

namespace denkidai::contract {
namespace {

/// Conditions on a measure that is not given are passed over, but a row with conditions must meet at least one.
bool applies(const TableRow& row, const Measures& measures) {
  bool tested = row.conditions.empty();
  for (const TableRow::Condition& condition : row.conditions) {
    const std::optional<Rational>& given = measures.at(condition.measure);
    if (!given) continue;
    const std::array<bool, 4> holds{*given == condition.figure, *given <= condition.figure, *given >= condition.figure,
                                    *given < condition.figure};
    if (!holds.at(static_cast<std::size_t>(condition.comparison))) return false;
    tested = true;
  }
  return tested;
}

bool byPowerFactor(TableColumn column) {
  return column == TableColumn::VaHighPowerFactor || column == TableColumn::VaLowPowerFactor;
}

[[noreturn]] void refuseAsUnlisted(const Load& load) {
  refuse(load.path, {"この値は約款の表にありません。値を確かめるか、事業者と協議した値を使ってください。",
                     "The table in the terms has no entry for these figures. Check them, or use the value agreed with "
                     "the supplier."});
}

const TableRow::Cell& findCell(const TableKind& kind, const Load& load, TableColumn wanted) {
  for (const TableRow& row : kind.rows) {
    if (!applies(row, load.measures)) continue;
    bool otherTypeOnly = false;
    for (const TableRow::Cell& cell : row.cells) {
      if (cell.perMeasure && !load.measures.at(*cell.perMeasure)) continue;
      if (byPowerFactor(cell.column) && byPowerFactor(wanted)) {
        if (!load.highPowerFactor) {
          refuse(load.path + "/powerFactor", {"高力率型（high）か低力率型（low）かを選んでください。",
                                              "Say whether its power factor is high or low."});
        }
        otherTypeOnly = true;
      }
      if (cell.column == wanted || cell.column == TableColumn::Any) return cell;
    }
    if (otherTypeOnly) break;
  }
  refuseAsUnlisted(load);
}

/// Records the step for one unit, in the table's own unit.
Rational lookUp(const TableKind& kind, const Load& load, TableColumn wanted, const char* unit, Working& working) {
  const TableRow::Cell& cell = findCell(kind, load, wanted);
  const Rational given = cell.perMeasure ? load.measures.at(*cell.perMeasure).value_or(0) : Rational(1);
  const Rational figure = cell.figure * kind.factor;
  working.under(kind.clause);
  const Rational value = working.step("load", {"", ""}, {cell.perMeasure ? "{0} × {1}" : "", {given, figure}},
                                      (given * figure).rounded(), unit);
  working.lastStep().label = kind.name;
  return value;
}

void noteCount(const Load& load, Working& working) {
  Text& label = working.lastStep().label;
  if (load.count != 1) label = say("{0}（{1}台、1台あたり）", "{0} (each of {1})", {label, load.count});
}

}  // namespace

Rational inputOf(const EquipmentTable& table, const Load& load, bool inVoltAmperes, Working& working) {
  const char* unit = inVoltAmperes ? "VA" : "W";
  Rational input;
  if (load.kind != nullptr) {
    working.under(table);
    const TableColumn va =
        load.highPowerFactor == true ? TableColumn::VaHighPowerFactor : TableColumn::VaLowPowerFactor;
    input = lookUp(*load.kind, load, inVoltAmperes ? va : TableColumn::Watts, unit, working);
  } else if (load.breakerKva) {
    input = working.step("load", {"しゃ断器で制限した回路", "Circuit limited by a breaker"}, {},
                         (*load.breakerKva * 1'000).rounded(), unit);
  } else {
    const std::optional<Rational>& asked = load.measures.at(inVoltAmperes ? kVoltAmperes : kWatts);
    const std::optional<Rational>& other = load.measures.at(inVoltAmperes ? kWatts : kVoltAmperes);
    if (!asked) working.assume(AssumptionCode::WattsAsVa, {"1 W を 1 VA とみなしました。", "1 W is taken as 1 VA."});
    input = working.step("load", {"入力で指定した機器", "Equipment given by its input"}, {},
                         (asked ? *asked : other.value_or(0)).rounded(), unit);
  }
  noteCount(load, working);
  return input / 1'000;
}

Rational capacitorsFor(const EquipmentTable& table, std::span<const Load> loads, bool at50Hertz, Working& working) {
  Rational total;
  for (const Load& load : loads) {
    working.under(table);
    total +=
        lookUp(*load.kind, load, at50Hertz ? TableColumn::Hertz50 : TableColumn::Hertz60, "µF", working) * load.count;
    noteCount(load, working);
  }
  working.under(table);
  return working.step("total", {"コンデンサ容量の合計", "Capacitors in all"}, {}, total, "µF");
}

}  // namespace denkidai::contract
