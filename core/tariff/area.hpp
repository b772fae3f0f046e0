// Japan's ten grid areas (供給エリア) and three classes of supply voltage.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "text/text.hpp"

namespace denkidai {

enum class Area : std::uint8_t { Hokkaido, Tohoku, Tokyo, Chubu, Hokuriku, Kansai, Chugoku, Shikoku, Kyushu, Okinawa };

inline constexpr std::array<std::string_view, 10> kAreaNames{"hokkaido", "tohoku",  "tokyo",   "chubu",  "hokuriku",
                                                             "kansai",   "chugoku", "shikoku", "kyushu", "okinawa"};

inline std::string_view nameOf(Area area) { return nameIn(kAreaNames, area); }

enum class VoltageClass : std::uint8_t { Low, High, ExtraHigh };

inline constexpr std::array<std::string_view, 3> kVoltageClassNames{"low", "high", "extra-high"};

}  // namespace denkidai
