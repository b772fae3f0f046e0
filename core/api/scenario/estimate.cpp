// Reads an `estimate`: one known month, several, or the size of the household.
#include "api/scenario/json.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::size_t kMaxKnownMonths = 24;
constexpr int kMaxPeople = 20;

/// `reading` is any day on which the meter is read.
Span readKnownDays(const Node& item, std::optional<Date> reading) {
  item.required().allowKeys({"period", "billingMonth", "kwh", "bands", "total"});
  if (!item["period"] == !item["billingMonth"]) {
    item.refuse("period か billingMonth のどちらか一方を入力してください。", "Give either period or billingMonth.");
  }
  if (item["period"]) return readDays(item["period"]);
  const Month month = item["billingMonth"].month();
  const int day = reading ? reading->civil().day : 1;
  return {(month - 1).day(day), month.day(day) - 1};
}

void readOtherMonths(const Call& call, BillInput input, std::optional<Date> reading, Scenario& scenario,
                     std::vector<KnownMonth>& months) {
  for (const Node& item : call.request["estimate"]["months"].items(kMaxKnownMonths)) {
    const Span days = input.period.days = readKnownDays(item, reading);
    if (call.request["date"] && !call.request["estimate"]["period"] && !item["period"]) {
      scenario.assumptions.add(
          AssumptionCode::ReadingDayAssumed,
          "ご使用期間のない月は、毎月{0}日の検針としました。期間を入力すると、季節の違いをより正しく見込めます。",
          "A month without dates is taken to be read on day {0}. Its dates would place it better in the seasons.",
          {reading->civil().day});
    }
    for (const KnownMonth& other : months) {
      if (2 * other.period.overlap(days).days() <= days.days()) continue;
      item.refuse("{0} から {1} の使用量はすでに入力されています。どちらかを消してください。",
                  "The usage from {0} to {1} is given already. Remove one of them.",
                  {other.period.from.toString(), other.period.to.toString()});
    }
    months.push_back(readKnownMonth(item, input, scenario.own, scenario, call.prices));
  }
}

/// The month that places a year whose request has no `period`.
Span placingDays(const Node& node, std::span<const KnownMonth> months, std::optional<Date> start) {
  std::optional<Span> latest;
  for (const KnownMonth& month : months) {
    if (!latest || latest->from < month.period.from) latest = month.period;
  }
  if (latest) return *latest;
  return start ? Span{*start, start->plusMonths(1) - 1} : readDays(node["period"]);
}

}  // namespace

Span readKnownPeriod(const Node& period, const Node& date) {
  return period || !date ? readDays(period) : Span{date.date().plusMonths(-1), date.date() - 1};
}

void readEstimate(const Call& call, Scenario& scenario) {
  const Node& request = call.request;
  const Node node = request["estimate"];
  node.allowKeys({"period", "kwh", "bands", "total", "demandKw", "from", "months", "household", "exportKwh"});
  if (request["periods"] || request["readingDay"] || request["usage"]["intervals"]) {
    node.refuse("estimate は periods や30分値と同時に使えません。どちらかを削除してください。",
                "An estimate stands in for periods or half-hours. Give only one of them.");
  }
  if (!scenario.profile) scenario.profile = profileOf(call.prices);
  BillInput shared = readSharedInputAndDate(call, scenario);
  const Node start = request["date"] ? request["date"] : node["from"];
  const std::optional<Date> from = start ? std::optional(scenario.startsOn.value_or(start.date())) : std::nullopt;
  const bool several = !node["months"].items(kMaxKnownMonths).empty();
  const bool ownUsage = node["kwh"] || node["bands"] || node["total"] || !(several || node["household"]);
  FurtherUse further;
  if (const Node people = node["household"]) {
    further.people = people.integer(1, kMaxPeople);
    if (ownUsage || several) {
      people.refuse("世帯人数は使用量の代わりです。どちらかを消してください。",
                    "The size of the household stands in for the usage. Give only one of them.");
    }
  }

  const bool placed = ownUsage || node["period"] || node["exportKwh"] || node["demandKw"];
  KnownMonth month;
  if (placed) month.period = shared.period.days = readKnownPeriod(node["period"], request["date"]);
  if (ownUsage) {
    month = readKnownMonth(node, shared, scenario.own, scenario, call.prices);
    if (several) further.months.push_back(month);
  } else {
    for (const Node& demand : node["demandKw"].items(kMonthsInYear)) month.demand.push_back({demand.nonNegative()});
  }
  readOtherMonths(call, shared, placed ? month.period.from : from, scenario, further.months);
  if (!placed) month.period = placingDays(node, further.months, from ? from : shared.prices.asOf);
  if (node["exportKwh"]) {
    month.sold = Kwh{node["exportKwh"].nonNegative()};
    findSunshine(scenario, call.prices);
  }
  estimateYear(scenario, shared, month, from, call.prices, further);
  scenario.run.pastDemand = readPastDemand(request["pastDemandKw"]);
}

}  // namespace denkidai
