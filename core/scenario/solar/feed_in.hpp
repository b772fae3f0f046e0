// The price of energy sold over the years: the feed-in term (固定価格買取), and what follows it (卒FIT).
#pragma once

#include "rating/consecutive_bills.hpp"

namespace denkidai {

struct FeedIn {
  Month installed;
  std::vector<int> sen;  ///< For each year of the term.
  std::optional<YenPerKwh> after;

  /// A month before `installed` has the first year's price.
  [[nodiscard]] std::optional<YenPerKwh> priceIn(Month month) const;
  /// Gives each period its price of `years` later. Returns whether any has changed.
  bool price(Run& run, int years) const;
};

struct FeedInRequest {
  std::optional<Month> installed;  ///< Empty for new panels, which start with the run on the latest terms.
  std::optional<bool> outputControl;
  std::optional<YenPerKwh> after;
  std::optional<YenPerKwh> own;  ///< The contract's price, which holds in place of the one on file.
};

/// Refuses a month of installation whose price is needed and not on file.
FeedIn feedInFor(const FeedInRequest& request, const Run& run, std::optional<Area> area, const HomeFigures& figures,
                 Assumptions& assumptions);

}  // namespace denkidai
