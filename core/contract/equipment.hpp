// Looks a machine up in a tariff's tables: its input, or the capacitor that it needs.
#pragma once

#include "contract/working.hpp"

namespace denkidai::contract {

struct Load {
  std::string path;                 ///< Its place in the request.
  const TableKind* kind = nullptr;  ///< Null when its input is given as it is, or limited by a breaker.
  Measures measures;
  std::optional<bool> highPowerFactor;
  std::optional<Rational> breakerKva;  ///< The capacity of the breaker that limits its circuit.
  int count = 1;
  bool lighting = false;
  bool atSupplyVoltage = false;
  bool spare = false;
};

/// One unit's input in kW or kVA, rounded to the watt, as a step.
Rational inputOf(const EquipmentTable& table, const Load& load, bool inVoltAmperes, Working& working);

/// The microfarads for all the loads together, with a step for each.
Rational capacitorsFor(const EquipmentTable& table, std::span<const Load> loads, bool at50Hertz, Working& working);

}  // namespace denkidai::contract
