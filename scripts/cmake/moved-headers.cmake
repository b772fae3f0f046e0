# Headers that have moved since a release installed them. Each old name includes the new one.
set(moved_headers
    api/adjustment_json.hpp api/bill/adjustment.hpp
    api/bill_json.hpp api/bill/json.hpp
    api/contract_json.hpp api/contract/json.hpp
    api/inputs/field_uses.hpp api/inputs/optional_fields.hpp
    api/needs_json.hpp api/catalog/needs.hpp
    api/periods_json.hpp api/bill/periods.hpp
    api/price_spot_reader.hpp market/spot_reader.hpp
    api/price_status.hpp api/prices/status.hpp
    api/scenario_json.hpp api/scenario/json.hpp
    api/usage_json.hpp api/usage/json.hpp
    rating/adjustment.hpp rating/prices/adjustment_unit.hpp
    rating/bands.hpp rating/measure/time_bands.hpp
    rating/basic.hpp rating/charge/basic_charge.hpp
    rating/demand.hpp rating/measure/demand.hpp
    rating/equipment.hpp rating/measure/equipment.hpp
    rating/period.hpp rating/measure/period.hpp
    rating/power_factor.hpp rating/measure/power_factor.hpp
    rating/run.hpp rating/consecutive_bills.hpp
    rating/shared_prices.hpp rating/prices/monthly_prices.hpp
    rating/sharing.hpp rating/measure/kwh_shares.hpp
    rating/short_list.hpp rating/worksheet.hpp
    rating/slices.hpp rating/measure/kwh_by_price.hpp
    rating/spot.hpp rating/charge/market_linked_charge.hpp
    rating/supplements.hpp rating/charge/reserve_and_standby.hpp
    scenario/battery.hpp scenario/solar/battery.hpp
    scenario/bill_check.hpp scenario/month/bill_check.hpp
    scenario/compare.hpp scenario/switching/compare.hpp
    scenario/contract_power.hpp scenario/year/contract_power.hpp
    scenario/effects.hpp scenario/year/effects.hpp
    scenario/estimate.hpp scenario/usage/estimate.hpp
    scenario/feed_in.hpp scenario/solar/feed_in.hpp
    scenario/fit.hpp scenario/usage/fit.hpp
    scenario/harvest.hpp scenario/solar/totals.hpp
    scenario/home.hpp scenario/solar/home.hpp
    scenario/inverse.hpp scenario/month/inverse.hpp
    scenario/marginal.hpp scenario/solar/marginal.hpp
    scenario/payback.hpp scenario/solar/payback.hpp
    scenario/price_list.hpp scenario/review/price_list.hpp
    scenario/profile.hpp scenario/usage/profile.hpp
    scenario/quote.hpp scenario/switching/quote.hpp
    scenario/review.hpp scenario/review/review.hpp
    scenario/slots.hpp scenario/solar/meter.hpp
    scenario/sun.hpp scenario/solar/sun.hpp
    scenario/verdict.hpp scenario/switching/verdict.hpp
    scenario/what_if.hpp scenario/usage/what_if.hpp
    scenario/year.hpp scenario/year/year.hpp
)
set(moved_headers_dir ${PROJECT_BINARY_DIR}/moved-headers)
while(moved_headers)
  list(POP_FRONT moved_headers old new)
  file(CONFIGURE OUTPUT ${moved_headers_dir}/${old} CONTENT "#pragma once\n#include \"${new}\"\n")
endwhile()
target_include_directories(denkidai_core INTERFACE $<BUILD_INTERFACE:${moved_headers_dir}>)
