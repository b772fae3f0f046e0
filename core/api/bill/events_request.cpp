// Reads the `events` of a request: what happened inside the period.
#include <algorithm>

#include "api/bill/json.hpp"
#include "api/contract/json.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::size_t kMaxChanges = 31;
constexpr std::size_t kMaxEvents = 1'000;

Date dayInside(const Node& node, Span period) {
  const Date day = node.date();
  if (period.contains(day)) return day;
  node.refuse("{0} はご使用期間の外です。{1} から {2} までの日にしてください。",
              "{0} is outside the period. Use a day from {1} to {2}.",
              {day.toString(), period.from.toString(), period.to.toString()});
}

/// The items' positions in the order of their dates; those of one date keep their order.
std::vector<std::size_t> byDate(const std::vector<Node>& nodes, Span period) {
  std::vector<Date> dates;
  std::vector<std::size_t> order;
  for (const Node& node : nodes) {
    dates.push_back(dayInside(node.required()["date"], period));
    const auto later = std::find_if(order.begin(), order.end(), [&](std::size_t i) { return dates[i] > dates.back(); });
    order.insert(later, dates.size() - 1);
  }
  return order;
}

Change readChange(const Node& node, const Tariff& tariff, const Contract& before) {
  Change change;
  change.date = node["date"].date();
  if (node["plan"]) change.plan = &Catalog::plan(tariff, node["plan"]);
  change.contract = readContract(node["contract"], before);
  change.setsKw = static_cast<bool>(node["contract"]["kw"]);
  if (node["powerFactor"]) change.powerFactor = readPowerFactor(node["powerFactor"]);
  change.powerFactorByAgreement = node["powerFactorByAgreement"].flag();
  if (node["transformers"]) {
    const bool removed = node["transformers"].choice({"added", "removed"}) == 1;
    change.transformers = removed ? TransformerChange::Removed : TransformerChange::Added;
    if (removed) node["contract"]["kw"].required();
  }
  if (node["maxDemandBeforeKw"]) change.maxDemandBefore = Kw{node["maxDemandBeforeKw"].nonNegative()};
  if (node["maxDemandAfterKw"]) change.maxDemandAfter = Kw{node["maxDemandAfterKw"].nonNegative()};
  if (node["kwhBefore"]) change.kwhBefore = Kwh{node["kwhBefore"].nonNegative()};
  return change;
}

std::vector<Change> readChanges(const Node& list, const Tariff& tariff, const Contract& contract, Span period) {
  const std::vector<Node> nodes = list.items(kMaxChanges);
  for (const Node& node : nodes) {
    node.allowKeys({"date", "plan", "contract", "powerFactor", "powerFactorByAgreement", "transformers",
                    "maxDemandBeforeKw", "maxDemandAfterKw", "kwhBefore"});
  }
  std::vector<Change> changes;
  for (const std::size_t index : byDate(nodes, period)) {
    changes.push_back(readChange(nodes[index], tariff, changes.empty() ? contract : changes.back().contract));
    changes.back().index = index;
  }
  return changes;
}

std::vector<Span> readSuspensions(const Node& list, Span period) {
  std::vector<Span> spans;
  for (const Node& node : list.items(kMaxPeriodDays)) {
    node.required().allowKeys({"from", "to"});
    const Span days = node.span().overlap(period);
    if (days.days() == 0) dayInside(node["from"], period);
    if (anyOf(spans, [&](Span other) { return other.overlap(days).days() > 0; })) {
      node.refuse("停止期間がほかの停止期間と重なっています。1つにまとめてください。",
                  "This suspension overlaps another. Join the two.");
    }
    spans.push_back(days);
  }
  return spans;
}

Curtailment readCurtailment(const Node& node, Span period) {
  Curtailment event;
  event.date = node["date"].date();
  if (const Node start = node["start"]) {
    event.start = parseClock(start.string());
    if (event.start.value_or(kMinutesPerDay) == kMinutesPerDay)
      start.refuse("開始時刻は 09:30 のように、00:00 から 23:59 で書いてください。",
                   "Write the start like 09:30, from 00:00 to 23:59.");
  }
  event.minutes = node["minutes"].between(0, period.days() * kMinutesPerDay);
  if (node["demandKw"]) event.demand = Kw{node["demandKw"].nonNegative()};
  if (node["kwh"] || node["usualKwh"]) {
    event.kwh = Kwh{node["kwh"].nonNegative()};
    event.usualKwh = Kwh{node["usualKwh"].positive()};
  }
  event.plannedNotice = node["plannedNotice"].flag();
  const std::size_t supply = node["supply"] ? node["supply"].choice({"all", "main", "reserve"}) : 0;
  event.onMain = supply != 2;
  event.onReserve = supply != 1;
  return event;
}

}  // namespace

Events readEvents(const Node& node, const Plan& plan, const Contract& contract, Span period) {
  Events events;
  if (!node) return events;
  node.allowKeys(
      {"changes", "suspensions", "curtailments", "curtailmentDiscount", "disaster", "disasterDays", "unusableKw"});
  events.changes = readChanges(node["changes"], *plan.tariff, contract, period);
  events.suspensions = readSuspensions(node["suspensions"], period);
  const std::vector<Node> curtailments = node["curtailments"].items(kMaxEvents);
  for (const Node& one : curtailments)
    one.allowKeys({"date", "start", "minutes", "demandKw", "kwh", "usualKwh", "plannedNotice", "supply"});
  for (const std::size_t index : byDate(curtailments, period))
    events.curtailments.push_back(readCurtailment(curtailments[index], period));
  if (node["curtailmentDiscount"]) events.curtailmentDiscount = Yen{node["curtailmentDiscount"].nonNegative()};
  events.disaster = contract::readDisaster(node["disaster"]);
  if (node["disasterDays"]) events.disasterDays = node["disasterDays"].integer(0, period.days());
  if (node["unusableKw"]) events.unusableKw = Kw{node["unusableKw"].nonNegative()};
  return events;
}

}  // namespace denkidai
