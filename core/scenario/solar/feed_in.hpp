// The price of energy sold over the years: the feed-in term (固定価格買取), and what follows it (卒FIT).
#pragma once

#include "rating/consecutive_bills.hpp"

namespace denkidai {

struct FeedIn {
  Month installed;
  std::vector<int> sen;  ///< For each year of the term.
  std::optional<YenPerKwh> after;

  [[nodiscard]] bool inTerm(Month month) const;
  /// A month before `installed` has the first year's price.
  [[nodiscard]] std::optional<YenPerKwh> priceIn(Month month) const;
  /// Gives each period the price of its own month.
  void price(Run& run) const;
  /// Gives each period the price that its month of the year has in the run's `year`, counted from 0, however many years
  /// the run covers. Returns whether any price has changed.
  bool priceAsInYear(Run& run, int year) const;
};

struct FeedInRequest {
  std::optional<Month> installed;  ///< When the term began. Empty for new panels, whose term begins with the run.
  std::optional<Month> certified;  ///< It sets the price. By default `installed`, and for new panels the latest terms.
  std::optional<bool> outputControl;
  std::optional<YenPerKwh> after;
  std::optional<YenPerKwh> own;  ///< The contract's price, which holds in place of the one on file.
};

/// Refuses a month of certification whose price is needed and not on file.
FeedIn feedInFor(const FeedInRequest& request, const Run& run, std::optional<Area> area, const HomeFigures& figures,
                 Assumptions& assumptions);

/// For a home that sells already, on terms that it has not given. Gives each period without a price the `stated` one,
/// or else the area's price after the feed-in term.
void priceExistingSales(Run& run, const std::optional<YenPerKwh>& stated, std::optional<Area> area,
                        const HomeFigures& figures, Assumptions& assumptions);

}  // namespace denkidai
