// Finds the published unit price that holds for a plan in a month.
#pragma once

#include "rating/prices/adjustment.hpp"

namespace denkidai {

struct FoundUnit {
  Month month;
  const PublishedUnit* record = nullptr;
  const UnitSource* source = nullptr;  ///< Points into the rules that were searched.
  const UnitSeries* series = nullptr;
  AdjustmentParts covers;  ///< Of the plan's own adjustments.
  YenPerKwh unit;          ///< Before relief, as is `firstBlock`.
  std::optional<Yen> firstBlock;
  bool reliefUnknown = false;  ///< It was published net of a relief that is not on file, so that is still inside.
};

struct PublishedSearch {
  std::optional<FoundUnit> latest;  ///< Of `month` or before.
  /// A later unit price that stands at its own cap. The plan's cap is higher, so its unit price is at least that.
  std::optional<FoundUnit> atLeast;
  /// A later unit price that was passed over, because the relief inside it could not be taken out.
  std::optional<FoundUnit> withUnknownRelief;
  bool exists = false;  ///< Some month has a unit price.
};

/// `otherRelief` says that the bill does not take the month's real relief, so that even the month's own unit price is
/// wanted without it.
PublishedSearch findPublished(const AdjustmentRules& rules, Month month, const PriceBook& book,
                              bool otherRelief = false);

/// What the formulas give for the parts that a published unit price covers, if that month's own prices are known.
std::optional<Adjustment> formulaFor(const AdjustmentRules& rules, const FoundUnit& found, const PriceBook& book);

/// How far a unit price that is carried forward for some months may be off.
YenPerKwh unitSwing(const AdjustmentRules& rules, const FoundUnit& found, int months, const PriceLookup& lookup);
/// The least that is allowed for a unit price without a formula: the swing of a supply made wholly from LNG.
YenPerKwh swingWithoutFormula(int months, const PriceLookup& lookup);

}  // namespace denkidai
