// Short ways to write the tariffs and bill requests of the rating tests.
#pragma once

#include "support.hpp"

namespace denkidai::test {

/// With no adjustment and no levy, a total is the basic and energy charges alone.
inline constexpr std::string_view kPlainPrices =
    R"("prices": {"adjustmentUnit": 0, "adjustmentFirstBlock": 0, "levy": 0})";

/// `plan` is `tariff/plan`, `period` is `from to`, and `members` are the request's other members.
Answer billOf(std::string_view plan, std::string_view period, std::string_view members, Engine& engine = bundled());
Answer plainBill(std::string_view plan, std::string_view period, std::string_view members, Engine& engine = bundled());

/// A tariff file with this id and these further members.
std::string tariffFile(std::string_view id, std::string_view members);
/// A tariff `t` with one plan `p`, in force from 2020, that has these rules.
std::string planFile(std::string_view rules);

/// `"intervals": {…}` with the same value in each of `count` slots, except where `exceptions` maps a slot to another.
std::string intervals(std::string_view start, int minutes, int count, std::string_view value,
                      const std::vector<std::pair<int, std::string>>& exceptions = {}, std::string_view fill = "");

}  // namespace denkidai::test
