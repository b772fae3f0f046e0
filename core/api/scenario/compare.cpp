// `compare`: the plans on offer, ranked over a run of periods.
#include <algorithm>
#include <deque>
#include <set>

#include "api/catalog/needs.hpp"
#include "api/scenario/json.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::kItem;
using json::Node;

/// Itemised bills take some 40 KB for each plan and year.
constexpr std::int64_t kItemisedRanks = 50;
/// 20,000 plans over two years, or 5,000 over ten.
constexpr std::size_t kMaxComparedBills = 600'000;

/// What one plan costs to compare, in bills of totals. Long periods count by their days.
std::size_t billsForEachPlan(const Scenario& scenario, Detail detail) {
  constexpr int kDaysInMonth = 31;
  const std::size_t months =
      std::max(scenario.run.periods.size(), static_cast<std::size_t>(scenario.run.days() / kDaysInMonth));
  const std::size_t ranges = scenario.profile ? 3 : 0;
  const std::size_t lines = detail == Detail::Lines ? 6 : 0;
  const std::size_t equipment = scenario.whatIf.equipment.any() ? 50 : 0;
  return months * (1 + ranges + lines + equipment);
}

std::set<std::string> readTariffIds(const Node& list, const Catalog& catalog) {
  std::set<std::string> ids;
  for (const Node& item : list.items(kMaxPlans)) ids.insert(catalog.tariff(item).id);
  return ids;
}

Candidates readCandidates(const Call& call, const Plan* own) {
  const Node& request = call.request;
  Candidates candidates;
  candidates.wholeArea = static_cast<bool>(request["area"]);
  if (candidates.wholeArea == static_cast<bool>(request["candidates"])) {
    request["candidates"].refuse("candidates か area のどちらか一方を入力してください。",
                                 "Give either candidates or area.");
  }
  std::set<const Plan*> seen;
  const auto add = [&](const Plan& plan) {
    if (seen.insert(&plan).second) candidates.plans.push_back(&plan);
  };
  // The current plan goes first, so that it wins a tie.
  if (own != nullptr) add(*own);
  for (const Node& item : request["candidates"].items(kMaxPlans)) add(readPlanId(item, call.catalog));
  if (candidates.wholeArea) {
    const auto area = request["area"].choice<Area>(kAreaNames);
    const std::set<std::string> only = readTariffIds(request["tariffs"], call.catalog);
    for (const auto& [id, entry] : call.catalog.entries()) {
      if (request["tariffs"] && !only.contains(id)) continue;
      for (const Plan& plan : entry.tariff->plans) {
        if (plan.area == area) add(plan);
      }
    }
  } else if (request["tariffs"]) {
    request["tariffs"].refuse("tariffs は area と一緒に使います。削除してください。",
                              "This narrows an area. Remove it.");
  } else if (candidates.plans.empty()) {
    request["candidates"].refuse("比べるプランがありません。1件以上入力してください。",
                                 "There is no plan. Give at least one.");
  }
  // Plans that tie are listed in the catalogue's order, so that the order of the request changes nothing.
  const auto others = candidates.plans.begin() + (own != nullptr ? 1 : 0);
  const auto before = [](const Plan* a, const Plan* b) {
    return a->tariff == b->tariff ? a < b : a->tariff->id < b->tariff->id;
  };
  std::sort(others, candidates.plans.end(), before);
  if (request["use"]) candidates.use = request["use"].choice<Use>(kUseNames);
  candidates.ranksExamples = request["examples"].flag();
  candidates.excludeOutdated = request["outdated"] && request["outdated"].choice({"mark", "exclude"}) == 1;
  return candidates;
}

/// The customer's area. Named plans of several areas, without a current plan, are each estimated in their own.
std::set<Area> areasOf(const Call& call, const Plan* own, const Candidates& candidates) {
  if (candidates.wholeArea) return {call.request["area"].choice<Area>(kAreaNames)};
  if (own != nullptr) return {own->area};
  std::set<Area> areas;
  for (const Plan* plan : candidates.plans) areas.insert(plan->area);
  return areas;
}

/// The first days of plans that start after the request's `date`. A plan whose prices merely do not reach back to that
/// date began before its file was checked.
std::set<Date> laterStartsOf(const Node& date, const Candidates& candidates, const Plan* own,
                             std::optional<Area> area) {
  std::set<Date> starts;
  for (const Plan* plan : candidates.plans) {
    const std::optional<Date> start = date && plan != own ? laterStartOf(*plan, date.date()) : std::nullopt;
    if (start && *start > plan->tariff->checked && (own != nullptr || plan->area == area)) starts.insert(*start);
  }
  return starts;
}

void readPaid(const Node& request, Scenario& scenario) {
  const std::vector<Node> periods = request["periods"].items(kMaxRunPeriods);
  const auto withPaid = std::find_if(periods.begin(), periods.end(), [](const Node& item) { return !!item["paid"]; });
  if (withPaid == periods.end()) return;
  const Node paid = (*withPaid)["paid"];
  if (request["current"] || request["whatIf"] || scenario.asOf()) {
    paid.refuse(
        "支払額は、その月の単価で計算した各プランと比べます。current、whatIf、prices.asOf と一緒には使えません。",
        "The yen paid are compared with each plan at those months' own prices. Give no current, whatIf or "
        "prices.asOf beside them.");
  }
  scenario.paid.emplace();
  for (const Node& item : periods) *scenario.paid += Yen{item["paid"].nonNegative()}.cut();
  scenario.assumptions.add(
      AssumptionCode::PaidMayInclude,
      "お支払額には、ポイントの充当、ガス料金、手数料など、各プランの試算にないものが入っていることがあります。",
      "The yen paid may include points, gas or fees, which the plans' totals do not.");
}

void writeRanked(json::Writer& out, const Ranked& ranked, const Comparison& comparison) {
  const Ranked* own = comparison.own;
  writeSummary(out.yen("total", ranked.year.total), ranked.year);
  if (&ranked == own) out.boolean("current", true);
  if (ranked.lacksOption) out.string("requires", ranked.version->scope.requiredOption);
  if (ranked.version->offer.closed) out.boolean("closed", true);
  if (ranked.barrier != Barrier::None) out.string("unavailable", nameIn(kBarrierNames, ranked.barrier));
  if (const std::optional<Date>& start = ranked.calculator->scenario().startsOn) out.date("startsOn", *start);
  writeCampaign(out, ranked.campaign);
  if (comparison.baseline() == nullptr) return;
  if (ranked.laterBase) {
    const Groups groups = ranked.laterBase->groups();
    writeDifference(out, ranked.year, ranked.groups, *ranked.laterBase, &groups);
  } else {
    writeDifference(out, ranked.year, ranked.groups, *comparison.baseline(), own != nullptr ? &own->groups : nullptr);
  }
  if (&ranked == own) return;
  out.string("outcome", kDirectionNames.at(static_cast<std::size_t>(ranked.directionFrom(*comparison.baseline()))));
  if (const Range& range = ranked.difference.range; range.low != range.high) writeRange(out, "differenceRange", range);
}

void writeExplained(json::Writer& out, const Ranked& ranked, bool itemised) {
  const Plan& plan = *ranked.plan;
  Year year = ranked.calculator->year(plan, Detail::Lines, /*ranges=*/false);
  if (const std::optional<Date>& start = ranked.calculator->scenario().startsOn)
    discloseLaterStart(plan, *start, year.assumptions);
  writeGroups(out, year.groups(), year.total);
  out.date("pricesKnownUntil", plan.pricesKnownUntil());
  writeOffer(out.string("basis", nameIn(kBasisNames, ranked.version->basis)), *ranked.version);
  if (const std::optional<Yen> total = itemised ? ranked.calculator->totalIfFuelRises(plan) : std::nullopt)
    out.yen("totalIfFuelRises", *total);
  if (!plan.scope.condition.empty()) out.text("condition", plan.scope.condition);
  if (itemised) writeBills(out, year);
  out.assumptions(year.assumptions);
}

void writeRanking(json::Writer& out, const Comparison& comparison, Detail detail) {
  std::int64_t index = 0;
  std::int64_t rank = 0;
  std::optional<std::int64_t> previous;
  std::optional<std::int64_t> best;
  out.array("ranking", [&] {
    for (const auto& entry : comparison.ranking) {
      const Ranked& ranked = entry.second;
      if (entry.first != previous) rank = index + 1;
      previous = entry.first;
      if (!best && ranked.open()) best = index;
      const bool itemised = index++ < kItemisedRanks || &ranked == comparison.own;
      out.object(kItem, [&] {
        writePlanId(out, *ranked.plan, detail);
        writeRanked(out.integer("rank", rank), ranked, comparison);
        if (detail == Detail::Totals) {
          out.assumptions(ranked.year.assumptions);
        } else {
          writeExplained(out, ranked, itemised);
        }
        if (itemised) writePayback(out, *ranked.plan, *ranked.calculator);
      });
    }
  });
  if (best) out.integer("best", *best);
  if (comparison.paid) out.yen("paid", comparison.paid->total);
  if (comparison.baseline() != nullptr)
    out.object("verdict", [&] { writeVerdict(out, verdictOn(comparison), comparison, true); });
}

void writeExcluded(json::Writer& out, const Excluded& excluded, Detail detail) {
  writePlanId(out, *excluded.plan, detail);
  out.string("reason", excluded.reason);
  if (excluded.needs) out.string("needs", nameIn(kMissingInputNames, *excluded.needs));
  if (detail == Detail::Lines) out.message("message", excluded.message);
}

}  // namespace

void runCompare(const Call& call) {
  const Node& request = call.request;
  allowScenarioKeys(request, {"candidates", "area", "tariffs", "examples", "current", "use", "outdated", "detail"});
  const Detail detail = readDetail(request);
  const Plan* own = request["current"] ? &readPlanId(request["current"], call.catalog) : nullptr;
  const Candidates candidates = readCandidates(call, own);
  std::deque<Scenario> scenarios;
  std::vector<YearCalculator> calculators;
  Assumptions assumptions(detail);
  for (const Area area : areasOf(call, own, candidates)) {
    Scenario& each = scenarios.emplace_back(readScenario(call, own, area, false));
    readWhatIf(call, each);
    readPaid(request, each);
    assumptions.merge(each.assumptions);
    calculators.emplace_back(each, call.prices);
    for (const Date start : laterStartsOf(request["date"], candidates, own, area)) {
      readWhatIf(call, scenarios.emplace_back(readScenario(call, own, area, false, start)));
      calculators.emplace_back(scenarios.back(), call.prices);
    }
  }
  const Scenario& scenario = scenarios.front();
  const std::size_t mostPlans = kMaxComparedBills / billsForEachPlan(scenario, detail);
  if (candidates.plans.size() > mostPlans) refuseMorePlansThan(static_cast<std::int64_t>(mostPlans), candidates);

  const Comparison comparison = comparePlans(calculators, candidates, detail, assumptions);
  noteUnusedUnits(scenario, assumptions, [&](const Plan* plan) {
    return anyOf(comparison.ranking, [&](const auto& entry) { return entry.second.plan == plan; });
  });
  json::Writer& out = call.out;
  writeRanking(out.span("period", scenario.run.span()), comparison, detail);
  writeNextBill(out, scenario);
  out.objects("excluded", comparison.excluded, [&](const Excluded& excluded) { writeExcluded(out, excluded, detail); });
  out.assumptions(assumptions);
}

}  // namespace denkidai
