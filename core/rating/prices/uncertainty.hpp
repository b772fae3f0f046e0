// What a price look-up returns: the price, how far it may be off, and what the result must say about it.
#pragma once

#include <algorithm>
#include <optional>

#include "text/assumptions.hpp"

namespace denkidai {

/// To find the range of an estimate, it is billed again in each case that differs from the expected one.
enum class PriceCase : std::uint8_t { Expected, CommonLow, CommonHigh, OwnLow, OwnHigh };

template <class Value>
struct Bounds {
  Value low{};
  Value high{};

  Bounds& operator+=(const Bounds& other) {
    low += other.low;
    high += other.high;
    return *this;
  }
};

/// How far a figure may lie from its expected value. Both parts are empty for a figure that is known.
template <class Offset>
struct Uncertainty {
  std::optional<Bounds<Offset>> common;  ///< Through fuel prices and the levy, which move every plan together.
  std::optional<Bounds<Offset>> own;     ///< Through what is unknown about this plan alone.

  [[nodiscard]] bool any() const { return common || own; }

  [[nodiscard]] Offset offsetIn(PriceCase priceCase) const {
    if (common && priceCase == PriceCase::CommonLow) return common->low;
    if (common && priceCase == PriceCase::CommonHigh) return common->high;
    if (own && priceCase == PriceCase::OwnLow) return own->low;
    if (own && priceCase == PriceCase::OwnHigh) return own->high;
    return {};
  }

  /// The bounds of the figure itself, which always hold its expected value.
  [[nodiscard]] Bounds<Offset> around(const Offset& expected) const {
    Bounds<Offset> bounds{expected, expected};
    for (const auto& part : {common, own}) {
      if (part) bounds += {std::min(part->low, Offset{}), std::max(part->high, Offset{})};
    }
    return bounds;
  }

  Uncertainty& operator+=(const Uncertainty& other) {
    if (other.common) (common ? *common : common.emplace()) += *other.common;
    if (other.own) (own ? *own : own.emplace()) += *other.own;
    return *this;
  }

  /// The uncertainty of a figure that follows from this one. `effect` turns an offset of this into an offset of that.
  template <class Effect>
  [[nodiscard]] auto through(const Effect& effect) const {
    Uncertainty<decltype(effect(Offset{}))> result;
    if (common) result.common = {effect(common->low), effect(common->high)};
    if (own) result.own = {effect(own->low), effect(own->high)};
    return result;
  }
};

template <class Value, class Offset = Value>
struct [[nodiscard]] Found {
  explicit Found(Detail detail, Value found = {}) : value(std::move(found)), notes(detail) {}

  Value value;
  Uncertainty<Offset> uncertainty;
  Assumptions notes;
};

}  // namespace denkidai
