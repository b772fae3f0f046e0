// The one answer to "Should I switch?", for a ranking and for a quote alike.
#pragma once

#include "scenario/switching/compare.hpp"

namespace denkidai {

/// What would settle whether a plan is cheaper.
enum class Check : std::uint8_t {
  Unit,
  CurrentUnit,
  CurrentPrices,
  PlanPrices,
  PriceChange,
  FuturePrices,
  Usage,
  ContractSize,
  Voltage,
  TimeOfDay,
};
inline constexpr std::array<std::string_view, 10> kCheckNames{
    "unit",          "current-unit", "current-prices", "plan-prices", "price-change",
    "future-prices", "usage",        "contract-size",  "voltage",     "time-of-day"};

/// Where the customer stands when no plan is a saving.
enum class Standing : std::uint8_t { Cheapest, Tied, CheapestAvailable, Alone };
inline constexpr std::array<std::string_view, 4> kStandingNames{"cheapest", "tied", "cheapest-available", "alone"};

/// Something that a saving does not count, and that the customer should know before switching.
struct Catch {
  std::string_view code;
  Text text;
};

struct Verdict {
  enum class Kind : std::uint8_t { Saving, Check, Level };
  Kind kind = Kind::Level;
  /// The plan that is cheaper or looks so. With `Level`, the cheapest other one that the customer can take.
  const Ranked* rival = nullptr;
  Check check = Check::Unit;            ///< With `Kind::Check`, or of `doubt`.
  Standing standing = Standing::Alone;  ///< With `Kind::Level`.
  const Ranked* doubt = nullptr;        ///< With `Kind::Level`: a plan that could yet turn out cheaper.
  const Ranked* conditional = nullptr;  ///< A surer or larger saving, for a customer who meets its condition.
  std::optional<MissingInput> needs;    ///< For want of which `leftOut` plans are not ranked.
  std::int64_t leftOut = 0;
  std::vector<Catch> catches;  ///< Of a saving; otherwise, of a campaign that only looks like one.
};

/// Whether the figures of these versions, and of those between them, pass the check for typos.
bool isPlausible(const Plan& plan, const PlanVersion& first, const PlanVersion& last, const PriceBook& prices);

/// Of switching from the comparison's baseline, which is set.
Verdict verdictOn(const Comparison& comparison);

}  // namespace denkidai
