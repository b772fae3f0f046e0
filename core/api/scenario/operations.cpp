#include "api/bill/adjustment.hpp"
#include "api/scenario/json.hpp"
#include "scenario/switching/compare.hpp"

namespace denkidai {
namespace {

using json::kItem;

void writeWeights(json::Writer& out, json::Key key, std::span<const std::int32_t> weights, std::size_t stride) {
  out.array(key, [&] {
    for (std::size_t i = 0; i < weights.size(); i += stride) out.integer(kItem, weights[i] / kWeightSteps);
  });
}

/// A day's mean weight in each month of the calendar.
std::array<std::int32_t, kMonthsInYear> calendarMonthsOf(const Profile& profile) {
  std::array<std::int32_t, kMonthsInYear> weights{};
  Month month = Month::of(2001, 1);
  for (std::int32_t& weight : weights) {
    weight = static_cast<std::int32_t>(weightOf(profile, {month.first(), month.last()}) / month.days());
    ++month;
  }
  return weights;
}

void writeSpread(json::Writer& out, const UsageSpread& spread) {
  out.integer("spreadPercent", ((spread.below + spread.above) * 50).toInteger());
  if (!spread.growsWithDistance) return;
  out.object("spread",
             [&] { out.decimal("belowPercent", spread.below * 100).decimal("abovePercent", spread.above * 100); });
}

void runProfiles(const Call& call) {
  call.request.allowKeys({"area"});
  std::optional<Area> area;
  if (call.request["area"]) area = call.request["area"].choice<Area>(kAreaNames);
  json::Writer& out = call.out;
  out.array("profiles", [&] {
    for (const std::string_view id : profileIds(call.prices)) {
      Profile profile = profileOf(call.prices, id);
      fitSeasons(profile, area, call.prices);
      out.object(kItem, [&] {
        out.string("id", id).text("name", profile.name).text("description", profile.description);
        out.string("basis", nameIn(kBasisNames, profile.basis));
        writeWeights(out, "months", calendarMonthsOf(profile), 1);
        writeWeights(out, "workday", profile.workday, 2);
        writeWeights(out, "dayOff", profile.dayOff, 2);
        writeSpread(out, profile.spread);
      });
    }
  });
}

void runHalfHours(const Call& call) {
  const json::Node& request = call.request;
  request.allowKeys({"period", "kwh", "profile"});
  const Span days = readDays(request["period"]);
  const Profile profile = readProfile(call).value_or(profileOf(call.prices));
  const std::vector<Ticks> values = spreadTotal(profile, days, {request["kwh"].nonNegative()});
  json::Writer& out = call.out;
  out.decimal("maxDemandKw", seriesOf(days.from, values)->maxDemand(days).value);
  out.object("intervals", [&] {
    out.string("start", Time{days.from}.toString()).integer("minutes", 30).array("kwh", [&] {
      for (const Ticks value : values) out.decimal(kItem, kwhOf(value).value);
    });
  });
  Assumptions assumptions;
  discloseHalfHours(profile, assumptions);
  out.assumptions(assumptions);
}

void runAdjustmentHistory(const Call& call) {
  const json::Node& request = call.request;
  request.allowKeys({"tariff", "plan", "from", "to", "prices"});
  const Plan& plan = call.catalog.plan(request);
  const PriceOverrides overrides = readPrices(request["prices"]);
  const Month first = request["from"].month();
  const Month last = request["to"].month();
  if (last < first)
    request["to"].refuse("始まりの月より前です。月を確かめてください。", "It is before the first month. Check both.");
  if (last - first >= static_cast<int>(kMaxRunPeriods)) refuseLongRun("/to");
  json::Writer& out = call.out;
  std::vector<Excluded> missing;
  std::vector<Month> missingMonths;
  out.array("months", [&] {
    for (Month month = first; month <= last; ++month) {
      try {
        MonthAdjustment found = adjustmentOfMonth(plan, month, overrides, call.prices, "/from");
        const Found<YenPerKwh> levy = PriceLookup{overrides, call.prices, Detail::Lines}.levy(found.pricedAs);
        found.assumptions.merge(levy.notes);
        out.object(kItem, [&] {
          writeAdjustment(out, found);
          out.decimal("levy", levy.value.value, kSen);
          if (found.version->fuel && found.version->fuel->cap) out.yen("fuelCap", *found.version->fuel->cap);
        });
      } catch (Error& error) {
        if (error.code != ErrorCode::NotInForce && error.code != ErrorCode::MissingPrice) throw;
        missing.push_back({&plan, nameOf(error.code), std::move(error.message)});
        missingMonths.push_back(month);
      }
    }
  });
  out.array("missing", [&] {
    for (std::size_t i = 0; i < missing.size(); ++i) {
      out.object(kItem, [&] {
        out.month("billingMonth", missingMonths[i])
            .string("reason", missing[i].reason)
            .message("message", missing[i].message);
      });
    }
  });
}

constexpr std::array<Operation, 14> kOperations{{
    {"year", runYear},
    {"compare", runCompare},
    {"whatIf", runWhatIf},
    {"usageForTotal", runUsageForTotal},
    {"bestContractPower", runBestContractPower},
    {"costCurve", runCostCurve},
    {"breakEven", runBreakEven},
    {"checkBill", runCheckBill},
    {"explainChange", runExplainChange},
    {"forecast", runForecast},
    {"reprice", runReprice},
    {"adjustmentHistory", runAdjustmentHistory},
    {"profiles", runProfiles},
    {"halfHours", runHalfHours},
}};

}  // namespace

std::span<const Operation> scenarioOperations() { return kOperations; }

std::span<const Operation> quoteOperations() {
  static constexpr std::array<Operation, 1> kQuote{{{"quote", runQuote}}};
  return kQuote;
}

}  // namespace denkidai
