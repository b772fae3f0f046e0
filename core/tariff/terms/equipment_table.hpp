// Tables that turn the figures on a machine's plate into its input, or into the capacitor that it needs.
#pragma once

#include <array>

#include "tariff/terms/term.hpp"

namespace denkidai::contract {

/// The figures that a piece of equipment can be given by.
inline constexpr std::array<std::string_view, 11> kMeasureNames{
    "watts",          "va",       "outputW", "outputKw",     "outputHp",   "kva",
    "secondaryVolts", "lengthMm", "peakKv",  "milliamperes", "microfarads"};
inline constexpr std::size_t kWatts = 0;
inline constexpr std::size_t kVoltAmperes = 1;
using Measures = std::array<std::optional<Rational>, kMeasureNames.size()>;

/// What a row gives. `Any` stands for every other.
enum class TableColumn : std::uint8_t { Any, Watts, VaHighPowerFactor, VaLowPowerFactor, Hertz50, Hertz60 };
inline constexpr std::array<std::string_view, 6> kTableColumnNames{"value", "watts", "vaHigh", "vaLow", "hz50", "hz60"};

enum class Comparison : std::uint8_t { Is, UpTo, From, Below };
inline constexpr std::array<std::string_view, 4> kComparisonNames{"is", "upTo", "from", "below"};

struct TableRow {
  struct Condition {
    Comparison comparison;
    std::size_t measure;
    Rational figure;
  };
  struct Cell {
    TableColumn column;
    std::optional<std::size_t> perMeasure;  ///< Set when `figure` is a multiplier.
    Rational figure;
  };
  std::vector<Condition> conditions;
  std::vector<Cell> cells;
};

struct TableKind {
  std::string id;
  Text name;
  std::string clause;
  std::vector<std::size_t> measures;
  bool oneMeasure = false;  ///< Any one of `measures` will do; otherwise all are needed.
  bool lighting = false;    ///< 電灯 or 小型機器 rather than 動力.
  bool byPowerFactor = false;
  Rational factor = 1;
  std::vector<TableRow> rows;  ///< The first that applies is taken.
};

struct EquipmentTable : Term {
  std::vector<TableKind> kinds;
};

void readEquipmentTable(TermReader& in, std::string_view name, EquipmentTable& table);

}  // namespace denkidai::contract
