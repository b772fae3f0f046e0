// `compare`: the plans on offer, ranked over a run of periods.
#include <algorithm>
#include <set>

#include "api/catalog/needs.hpp"
#include "api/scenario/json.hpp"
#include "scenario/switching/verdict.hpp"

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
  const std::size_t lines = detail == Detail::Lines ? 4 : 0;
  const std::size_t equipment = scenario.whatIf.equipment.any() ? 50 : 0;
  return months * (1 + ranges + lines + equipment);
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
    for (const auto& [id, entry] : call.catalog.entries()) {
      for (const Plan& plan : entry.tariff->plans) {
        if (plan.area == area) add(plan);
      }
    }
  } else if (candidates.plans.empty()) {
    request["candidates"].refuse("比べるプランがありません。1件以上入力してください。",
                                 "There is no plan. Give at least one.");
  }
  if (request["use"]) candidates.use = request["use"].choice<Use>(kUseNames);
  candidates.excludeOutdated = request["outdated"] && request["outdated"].choice({"mark", "exclude"}) == 1;
  return candidates;
}

void writeRanked(json::Writer& out, const Ranked& ranked, const Ranked* own, std::size_t months) {
  const Year& year = ranked.year;
  out.yen("total", year.total).boolean("pricesCurrent", year.pricesCurrent);
  writeAverageAndRange(out, year, months);
  if (&ranked == own) out.boolean("current", true);
  if (ranked.lacksOption) out.string("requires", ranked.version->scope.requiredOption);
  if (ranked.version->offer.closed) out.boolean("closed", true);
  if (own == nullptr) return;
  writeDifference(out, year, ranked.groups, own->year, own->groups, months);
  if (const Range range = differenceRange(year, own->year); &ranked != own && range.low != range.high)
    writeRange(out, "differenceRange", range);
}

void writeVerdict(json::Writer& out, const Verdict& verdict) {
  constexpr std::array<std::string_view, 3> kKinds{"saving", "check", "level"};
  out.string("kind", kKinds.at(static_cast<std::size_t>(verdict.kind)));
  if (verdict.index) out.integer("index", *verdict.index);
  if (verdict.kind == Verdict::Kind::Saving) out.yen("atLeast", verdict.atLeast);
  if (verdict.kind == Verdict::Kind::Check) out.string("check", verdict.check);
}

void writeExplained(json::Writer& out, const Ranked& ranked, YearCalculator& calculator, bool itemised) {
  const Plan& plan = *ranked.plan;
  const Year year = calculator.year(plan, Detail::Lines, /*ranges=*/false);
  writeGroups(out, year.groups(), year.total);
  out.date("pricesKnownUntil", plan.pricesKnownUntil());
  writeOffer(out.string("basis", kBasisNames.at(static_cast<std::size_t>(ranked.version->basis))), *ranked.version);
  if (const std::optional<Yen> total = itemised ? totalIfFuelRises(plan, calculator) : std::nullopt)
    out.yen("totalIfFuelRises", *total);
  if (!plan.scope.condition.empty()) out.text("condition", plan.scope.condition);
  if (itemised) writeBills(out, year);
  out.assumptions(year.assumptions);
}

void writeRanking(json::Writer& out, const Comparison& comparison, YearCalculator& calculator, std::size_t months,
                  Detail detail) {
  std::int64_t index = 0;
  std::int64_t rank = 0;
  std::optional<std::int64_t> previous;
  std::optional<std::int64_t> best;
  out.array("ranking", [&] {
    for (const auto& entry : comparison.ranking) {
      const Ranked& ranked = entry.second;
      if (entry.first != previous) rank = index + 1;
      previous = entry.first;
      if (!best && ranked.year.pricesCurrent) best = index;
      const bool itemised = index++ < kItemisedRanks || &ranked == comparison.own;
      out.object(kItem, [&] {
        writePlanId(out, *ranked.plan, detail);
        writeRanked(out.integer("rank", rank), ranked, comparison.own, months);
        if (detail == Detail::Totals) {
          out.assumptions(ranked.year.assumptions);
        } else {
          writeExplained(out, ranked, calculator, itemised);
        }
        if (itemised) writePayback(out, *ranked.plan, calculator);
      });
    }
  });
  if (best) out.integer("best", *best);
  if (comparison.own != nullptr) out.object("verdict", [&] { writeVerdict(out, verdictOn(comparison, months)); });
}

}  // namespace

void runCompare(const Call& call) {
  const Node& request = call.request;
  allowScenarioKeys(request, {"candidates", "area", "current", "use", "outdated", "detail"});
  const Detail detail = readDetail(request);
  const Plan* own = request["current"] ? &readPlanId(request["current"], call.catalog) : nullptr;
  const Candidates candidates = readCandidates(call, own);
  Scenario scenario = readScenario(call, own, false);
  readWhatIf(call, scenario);
  const std::size_t months = scenario.run.periods.size();
  const std::size_t mostPlans = kMaxComparedBills / billsForEachPlan(scenario, detail);
  if (candidates.plans.size() > mostPlans) {
    fail(ErrorCode::LimitExceeded, candidates.wholeArea ? "/area" : "/candidates",
         "この期間と条件で一度に比べられるプランは{0}件までです。分けて比べてください。",
         "On these months and conditions, at most {0} plans can be compared at once. Compare them in parts.",
         {static_cast<std::int64_t>(mostPlans)});
  }

  YearCalculator calculator(scenario, call.prices);
  Assumptions assumptions(detail);
  assumptions.merge(scenario.assumptions);
  const Comparison comparison = comparePlans(scenario, calculator, candidates, detail, assumptions);
  noteUnusedUnits(scenario, assumptions, [&](const Plan* plan) {
    return std::any_of(comparison.ranking.begin(), comparison.ranking.end(),
                       [&](const auto& entry) { return entry.second.plan == plan; });
  });
  json::Writer& out = call.out;
  writeRanking(out.span("period", scenario.run.span()), comparison, calculator, months, detail);
  out.array("excluded", [&] {
    for (const Excluded& excluded : comparison.excluded) {
      out.object(kItem, [&] {
        writePlanId(out, *excluded.plan, detail);
        out.string("reason", excluded.reason);
        if (detail == Detail::Lines) out.message("message", excluded.message);
      });
    }
  });
  out.assumptions(assumptions);
}

}  // namespace denkidai
