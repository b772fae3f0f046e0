#include "api/bill/periods.hpp"

#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::Node;

Usage readPeriodUsage(const Node& node, const Usage& shared, std::span<const Column> columns) {
  Usage usage = readUsage(node, columns);
  if (!usage.kwh && usage.bands.empty() && !usage.intervals) {
    usage.intervals = shared.intervals;
    usage.generatedIntervals = shared.generatedIntervals;
    if (!usage.exportKwh) usage.soldIntervals = shared.soldIntervals;
  }
  if (!usage.powerFactor && !usage.powerFactorMeter) usage.powerFactor = shared.powerFactor;
  return usage;
}

void readListedPeriods(const Call& call, const Plan* plan, BillInput shared, Run& run) {
  const Node list = call.request["periods"];
  const std::vector<Node> items = list.items(kMaxRunPeriods);
  if (items.empty())
    list.refuse("期間がありません。1件以上入力してください。", "There is no period. Give at least one.");
  run.periods.reserve(items.size());
  for (const Node& item : items) {
    // Only a comparison, which is for no one plan, has a use for the yen paid.
    if (plan == nullptr)
      item.required().allowKeys({"period", "usage", "prices", "events", "paid"});
    else
      item.required().allowKeys({"period", "usage", "prices", "events"});
    const Period period = readPeriod(item["period"]);
    if (!run.periods.empty() && period.days.from <= run.span().to) {
      item["period"]["from"].refuse(
          "前の期間（{0} まで）と重なるか、それより前です。期間は日付順に、重ならないように並べてください。",
          "This overlaps or precedes the period before it, which ends on {0}. List the periods in date order.",
          {run.span().to.toString()});
    }
    BillInput& input = run.periods.emplace_back(shared);
    input.period = period;
    input.usage = readPeriodUsage(item["usage"], shared.usage, call.columns);
    input.prices = readPrices(item["prices"], shared.prices);
    const Node events = item["events"];
    if (!events) continue;
    if (plan == nullptr) {
      events.refuse("プランの比較では events は使えません。削除してください。",
                    "Events belong to one plan and cannot be compared. Remove them.");
    }
    input.events = readEvents(events, *plan, shared.contract, period.days);
    for (const Change& change : input.events.changes) {
      shared.contract = change.contract;
      if (change.plan != nullptr) plan = change.plan;
    }
  }
}

void cutAtReadingDay(const Node& request, const BillInput& shared, Run& run, Assumptions& assumptions) {
  const Series& series = *shared.usage.intervals;
  const int readingDay = request["readingDay"].integer(1, 31);
  const std::vector<Span> periods = readingPeriods(series.wholeDays(), readingDay);
  if (periods.empty()) {
    fail(ErrorCode::IncompleteUsage, "/usage/intervals",
         "{0} から {1} "
         "のデータには、{2}"
         "日の検針日から次の検針日までの1か月がそろっていません。データを足すか、検針日を確かめてください。",
         "The data from {0} to {1} hold no whole period between readings on day {2}. Add data, or check the day.",
         {series.span().from.toString(), series.span().to.toString(), readingDay});
  }
  if (periods.size() > kMaxRunPeriods) refuseLongRun("/usage/intervals");
  run.periods.reserve(periods.size());
  for (const Span days : periods) run.periods.emplace_back(shared).period.days = days;
  if (run.span() == series.span()) return;
  assumptions.add(AssumptionCode::PartialPeriodsLeftOut,
                  "検針日から1か月そろっている {0} から {1} だけを計算しました。",
                  "Only the whole reading periods, from {0} to {1}, are billed.",
                  {run.span().from.toString(), run.span().to.toString()});
}

}  // namespace

void refuseLongRun(std::string_view path) {
  fail(ErrorCode::LimitExceeded, path, "期間が{0}か月を超えています。分けて渡してください。",
       "The span is longer than {0} months. Send it in parts.", {std::int64_t{kMaxRunPeriods}});
}

BillInput readSharedInput(const Call& call) {
  const Node& request = call.request;
  request["usage"].allowKeys({"intervals", "powerFactor"});
  refuseUnknownOptions(request["contract"], call.catalog);
  BillInput shared;
  shared.contract = readContract(request["contract"]);
  shared.usage = readUsage(request["usage"], call.columns);
  shared.prices = readPrices(request["prices"]);
  shared.prices.strict = request["strict"].flag();
  return shared;
}

Run readRun(const Call& call, const Plan* plan, Assumptions& assumptions) {
  const Node& request = call.request;
  const BillInput shared = readSharedInput(call);
  Run run;
  run.pastDemand = readPastDemand(request["pastDemandKw"]);
  run.listed = static_cast<bool>(request["periods"]);
  run.sharedIntervals = shared.usage.intervals != nullptr;
  if (run.listed && request["readingDay"]) {
    request["readingDay"].refuse("periods と readingDay は同時に使えません。どちらかを削除してください。",
                                 "Give either periods or readingDay, not both.");
  }
  if (run.listed) {
    readListedPeriods(call, plan, shared, run);
    const auto takesShared = [&](const BillInput& input) { return input.usage.intervals == shared.usage.intervals; };
    if (run.sharedIntervals && !anyOf(run.periods, takesShared)) {
      assumptions.add(AssumptionCode::InputNotUsed, "どの期間にも使用量があるため、全体の30分値は使っていません。",
                      "Every period has usage of its own, so nothing here uses usage.intervals.");
    }
  } else if (run.sharedIntervals) {
    cutAtReadingDay(request, shared, run, assumptions);
  } else {
    request["periods"].refuse("使用量がありません。periods か、usage.intervals と readingDay を入力してください。",
                              "There is no usage. Give periods, or usage.intervals with readingDay.");
  }
  if (run.days() > kMaxRunDays) {
    fail(ErrorCode::LimitExceeded, "/periods", "期間の合計が{0}日を超えています。分けて渡してください。",
         "The periods hold more than {0} days. Send them in parts.", {kMaxRunDays});
  }
  return run;
}

}  // namespace denkidai
