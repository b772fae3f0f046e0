// `usagePeriods`.
#include "api/operation.hpp"
#include "api/usage_json.hpp"
#include "rating/run.hpp"
#include "usage/gap_fill.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::size_t kMaxDays = kMaxSlots / kSlotsPerDay;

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

void usagePeriods(const Call& call) {
  const Node& request = call.request;
  request.allowKeys({"dailyTotals", "period", "readingDay", "fill"});
  const Node totals = request["dailyTotals"];
  totals.required().allowKeys({"start", "kwh"});
  const Date start = totals["start"].date();
  std::vector<Ticks> given;
  bool any = false;
  for (const Node& kwh : totals["kwh"].items(kMaxDays)) {
    given.push_back(kwh ? ticksOf({kwh.between(0, kMaxTicksPerSlot / kTicksPerKwh * kSlotsPerDay)}) : kGap);
    any = any || kwh;
  }
  if (!any) totals["kwh"].refuse("値を1つ以上指定してください。", "Give at least one value.");
  const Node fill = request["fill"];
  const std::vector<Ticks> days = fill ? withGapsFilled(given, 1, fill.choice<GapFill>(kGapFillNames)) : given;

  std::int64_t filled = 0;
  call.out.array("periods", [&] {
    for (const Span period : wantedPeriods(request, {start, start + (static_cast<int>(days.size()) - 1)})) {
      Ticks sum = 0;
      for (Date date = period.from; date <= period.to; ++date) {
        const auto index = static_cast<std::size_t>(date - start);
        if (days[index] == kGap) {
          fail(ErrorCode::IncompleteUsage, "/fill", "{0} の使用量がありません。欠測の補い方を選んでください。",
               "There is no total for {0}. Choose how to fill gaps.", {date.toString()});
        }
        filled += static_cast<int>(given[index] == kGap);
        sum += days[index];
      }
      writeUsagePeriod(call.out, period, std::nullopt, kwhOf(sum));
    }
  });
  Assumptions assumptions;
  if (filled > 0) {
    assumptions.add("gaps-filled", [&] {
      return say("使用量のない{0}日分を、選んだ方法で補いました。", "{0} days without a total were filled as chosen.",
                 {filled});
    });
  }
  call.out.assumptions(assumptions);
}

constexpr std::array<Operation, 1> kOperations{{{"usagePeriods", usagePeriods}}};

}  // namespace

std::span<const Operation> usageOperations() { return kOperations; }

}  // namespace denkidai
