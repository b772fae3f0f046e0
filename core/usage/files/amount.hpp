// Numbers and their units, as cells write them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace denkidai::usage_files {

/// Millionths: of a cell's own unit when read, and of a kWh once converted.
using Micro = std::int64_t;
inline constexpr Micro kOne = 1'000'000;
inline constexpr Micro kNoValue = -1;
/// Stands for any number from a million million up.
inline constexpr Micro kVast = kOne * kOne * kOne;

enum class Unit : std::uint8_t { Kwh, Wh, Mwh, Kw, W, None };
inline constexpr std::array<std::string_view, 5> kUnitNames{"kWh", "Wh", "MWh", "kW", "W"};

inline bool isPower(Unit unit) { return unit == Unit::Kw || unit == Unit::W; }

struct Amount {
  Micro value = 0;
  Unit unit = Unit::None;
};

/// `1,234.5`, `1 234`, `1.2E+3`, `759 kWh`, `▲3`; with `decimalComma`, `1.234,5`.
std::optional<Amount> parseAmount(std::string_view cell, bool decimalComma = false);
/// Whether it is a number with either decimal mark.
bool isNumber(std::string_view cell);

/// The unit that a heading or title names. One that follows a figure, as in `契約 50kW`, is that figure's alone.
Unit unitIn(std::string_view text);

}  // namespace denkidai::usage_files
