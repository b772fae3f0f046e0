#include "scenario/solar/slots.hpp"

#include <algorithm>

namespace denkidai {

Ticks shareOut(Ticks total, const std::array<std::int32_t, kSlotsPerDay>& shares, Ticks* day) {
  Ticks sum = 0;
#pragma GCC unroll 4
  for (const std::int32_t share : shares) sum += * day++ = (total * share + kWholeShare / 2) >> kShareBits;
  return sum;
}

void subtractSun(const Ticks* use, const Ticks* sun, std::int64_t share, std::span<Ticks> net) {
#pragma GCC unroll 4
  for (Ticks& slot : net) slot = *use++ - ((*sun++ * share) >> kShareBits);
}

void missedSun(const Ticks* use, const Ticks* net, int oneInBits, std::span<Ticks> missed) {
  for (Ticks& slot : missed) slot = (std::max<Ticks>(0, *use++) - std::max<Ticks>(0, *net++)) >> oneInBits;
}

Ticks splitNet(const Ticks* net, const Ticks* both, std::span<Ticks> bought) {
  Ticks sold = 0;
#pragma GCC unroll 4
  for (Ticks& slot : bought) {
    const Ticks value = *net++;
    // The sign, as a mask. A branch would be guessed wrong at every dawn and dusk.
    const Ticks surplus = value & (value >> 63);
    slot = value - surplus;
    sold -= surplus;
  }
  if (both == nullptr) return sold;
  for (Ticks& slot : bought) {
    slot += *both;
    sold += *both++;
  }
  return sold;
}

}  // namespace denkidai
