// Which one input would turn a computed bill into the printed one.
#pragma once

#include "rating/bill.hpp"

namespace denkidai {

struct Explanation {
  std::string_view code;
  std::string_view path;  ///< The input to change,
  std::string value;      ///< and its new value; for `/contract/options` it is `options`.
  std::vector<std::string> options;
  Text message;
};

/// Every change of one input that gives exactly `printed`, the likeliest first, and what else
/// the gap suggests. `bill` is that of `input` as it is.
std::vector<Explanation> explainGap(const Plan& plan, const BillInput& input, const Bill& bill, const Yen& printed,
                                    const PriceBook& prices);

}  // namespace denkidai
