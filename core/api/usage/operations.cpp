// `usagePeriods`.
#include <algorithm>

#include "api/operation.hpp"
#include "api/usage/json.hpp"
#include "rating/consecutive_bills.hpp"
#include "usage/gap_fill.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::size_t kMaxDays = kMaxSlots / kSlotsPerDay;
constexpr std::size_t kMaxBandLists = 32;

std::vector<Span> wantedPeriods(const Node& request, Span days) {
  const Node period = request["period"];
  const Node readingDay = request["readingDay"];
  if (!period) return readingPeriods(days, readingDay ? readingDay.integer(1, 31) : 1);
  if (readingDay) readingDay.refuse("period と一緒には指定できません。", "Give either this or period.");
  period.allowKeys({"from", "to"});
  const Span wanted = period.span();
  if (!days.contains(wanted)) {
    fail(ErrorCode::IncompleteUsage, "/period", "日ごとの使用量は {0} から {1} までです。この中の期間にしてください。",
         "The daily totals run from {0} to {1}. Choose a period inside them.",
         {days.from.toString(), days.to.toString()});
  }
  return {wanted};
}

/// A list of daily totals, as given and with its gaps filled.
struct Days {
  Days(const Node& list, const Node& fill) {
    for (const Node& kwh : list.items(kMaxDays)) {
      given.push_back(kwh ? ticksOf({kwh.between(0, kMaxTicksPerSlot / kTicksPerKwh * kSlotsPerDay)}) : kGap);
    }
    filled = fill ? withGapsFilled(given, 1, fill.choice<GapFill>(kGapFillNames)) : given;
  }

  /// Nothing if one of the days is a gap.
  [[nodiscard]] std::optional<Kwh> sum(int first, int count) const {
    Ticks total = 0;
    for (auto index = static_cast<std::size_t>(first); count > 0; --count, ++index) {
      if (index >= filled.size() || filled[index] == kGap) return std::nullopt;
      total += filled[index];
    }
    return kwhOf(total);
  }

  std::vector<Ticks> given;
  std::vector<Ticks> filled;
};

void usagePeriods(const Call& call) {
  const Node& request = call.request;
  request.allowKeys({"dailyTotals", "period", "readingDay", "fill"});
  const Node totals = request["dailyTotals"];
  totals.required().allowKeys({"start", "kwh", "exportKwh", "bands"});
  const Date start = totals["start"].date();
  const Days days(totals["kwh"], request["fill"]);
  const Days sold(totals["exportKwh"], request["fill"]);
  if (std::count(days.given.begin(), days.given.end(), kGap) == std::ssize(days.given)) {
    totals["kwh"].refuse("値を1つ以上指定してください。", "Give at least one value.");
  }
  const std::vector<Node> bandLists = totals["bands"].members(kMaxBandLists);
  std::vector<Days> bands;
  bands.reserve(bandLists.size());
  for (const Node& list : bandLists) bands.emplace_back(list, request["fill"]);

  std::int64_t filled = 0;
  Assumptions assumptions;
  call.out.array("periods", [&] {
    for (const Span period : wantedPeriods(request, {start, start + (static_cast<int>(days.given.size()) - 1)})) {
      FilledShare share{period.days()};
      for (Date date = period.from; date <= period.to; ++date) {
        const auto index = static_cast<std::size_t>(date - start);
        if (days.filled[index] == kGap) {
          fail(ErrorCode::IncompleteUsage, "/fill", "{0} の使用量がありません。欠測の補い方を選んでください。",
               "There is no total for {0}. Choose how to fill gaps.", {date.toString()});
        }
        const bool soldFilled = index < sold.given.size() && sold.given[index] != sold.filled[index];
        filled += static_cast<int>(days.given[index] == kGap || soldFilled);
        share.energy += days.filled[index];
        if (days.given[index] != kGap) continue;
        ++share.filledSlots;
        share.filledEnergy += days.filled[index];
      }
      share.warnIfLarge(assumptions);
      const int first = period.from - start;
      PeriodUsage usage{days.sum(first, period.days()).value_or(Kwh{}), {}, sold.sum(first, period.days())};
      for (std::size_t band = 0; band < bands.size(); ++band) {
        const std::optional<Kwh> sum = bands[band].sum(first, period.days());
        if (!sum)
          bandLists[band].refuse("kwh に値のある日は、すべて値を入れてください。",
                                 "Give a value for each day that kwh has.");
        usage.bands.push_back({checkedBandId(bandLists[band], std::string(bandLists[band].key())), *sum});
      }
      if (totals["exportKwh"] && !usage.sold) {
        assumptions.add(AssumptionCode::ExportIncomplete, "売電量のない日がある期間には、売電量を入れていません。",
                        "A period with a day whose export is missing has no exportKwh.");
      }
      writeUsagePeriod(call.out, period, std::nullopt, usage);
    }
  });
  if (filled > 0) {
    assumptions.add(AssumptionCode::GapsFilled, "使用量のない{0}日分を、選んだ方法で補いました。",
                    "{0} days without a total were filled as chosen.", {filled});
  }
  call.out.assumptions(assumptions);
}

constexpr std::array<Operation, 1> kOperations{{{"usagePeriods", usagePeriods}}};

}  // namespace

std::span<const Operation> usageOperations() { return kOperations; }

}  // namespace denkidai
