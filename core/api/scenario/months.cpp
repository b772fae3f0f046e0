// The operations on one period.
#include <algorithm>

#include "api/scenario/json.hpp"
#include "scenario/month/bill_check.hpp"
#include "scenario/month/inverse.hpp"
#include "scenario/switching/break_even.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::kItem;
using json::Node;

constexpr std::array<std::string_view, 6> kBillKeys{"period", "contract", "usage", "events", "prices", "strict"};
constexpr std::size_t kMaxCurves = 20;
constexpr int kDefaultMaxKwh = 1'000;
constexpr int kLargestMaxKwh = 1'000'000'000;
constexpr int kDefaultSteps = 50;
constexpr int kMaxSteps = 500;
/// A plan with time bands spreads each step's kWh over every day's half-hours. This allows all plans and steps for two
/// months, or three plans for a year.
constexpr std::int64_t kMaxCurveDays = 650'000;

BillInput readInput(const Call& call, const Plan& plan) {
  refuseUnknownOptions(call.request["contract"], call.catalog);
  return readBillInput(call.request, plan, call.columns);
}

/// A bill's input whose kWh the operation supplies.
BillInput readInputWithoutKwh(const Call& call, const Plan& plan) {
  for (const std::string_view key : {"kwh", "bands", "intervals"}) {
    if (const Node given = call.request["usage"][key]) {
      given.refuse("この操作では使用量を入力しません。削除してください。",
                   "This operation supplies the usage. Remove it.");
    }
  }
  return readInput(call, plan);
}

/// What `costCurve` and `breakEven` are asked. The pricers point at `profile`.
struct Curves {
  Curves(const Call& call, std::size_t least, std::size_t most) : profile(readProfile(call)) {
    const Node list = call.request["plans"];
    for (const Node& item : list.items(kMaxCurves)) plans.push_back(&readPlanId(item, call.catalog));
    if (plans.size() < least || plans.size() > most) {
      list.refuse("プランの数が合いません。costCurve は1件以上、breakEven は2件にしてください。",
                  "Give at least one plan for costCurve, and exactly two for breakEven.");
    }
    BillInput input = readInputWithoutKwh(call, *plans.front());
    readUnits(call, printed);
    noteUnusedUnits(printed, printed.assumptions, [&](const Plan* plan) { return contains(plans, plan); });
    pricers.reserve(plans.size());
    for (const Plan* plan : plans) {
      input.prices.printed = printed.printedFor(*plan, input);
      pricers.emplace_back(*plan, input, profile, call.prices);
    }
    if (const Node given = call.request["maxKwh"]) maxKwh = given.integer(1, kLargestMaxKwh);
  }

  std::optional<Profile> profile;
  Scenario printed;  ///< Holds only the printed unit prices, and the notes on them.
  std::vector<const Plan*> plans;
  std::vector<MonthPricer> pricers;
  std::int64_t maxKwh = kDefaultMaxKwh;
};

constexpr std::array<std::string_view, 8> kCurveKeys{"plans", "units",  "period",  "contract",
                                                     "usage", "prices", "profile", "maxKwh"};

}  // namespace

void writeExplanation(json::Writer& out, const Explanation& explanation) {
  out.string("code", explanation.code).message("message", explanation.message).string("path", explanation.path);
  if (!explanation.value.empty()) {
    out.string("value", explanation.value);
    return;
  }
  out.strings("value", explanation.options);
}

void runUsageForTotal(const Call& call) {
  call.request.allowKeys({"tariff", "plan", "total", "profile"}, kBillKeys);
  const Plan& plan = call.catalog.plan(call.request);
  const std::optional<Profile> profile = readProfile(call);
  MonthPricer pricer(plan, readInputWithoutKwh(call, plan), profile, call.prices);
  const Yen total = Yen{call.request["total"].nonNegative()}.cut();
  const std::int64_t kwh = usageForTotal(pricer, total, "/total");
  Bill bill = pricer.bill({kwh}, Detail::Lines);
  bill.kwh = {kwh};  // The answer is the kWh to ask for, before any correction for losses.
  writeBill(call.out, bill);
  call.out.boolean("exact", bill.total == total).yen("remainder", total - bill.total);
  call.out.integer("kwhFrom", leastUsageAtSameTotal(pricer, kwh));
}

void runCheckBill(const Call& call) {
  call.request.allowKeys({"tariff", "plan", "total"}, kBillKeys);
  const Plan& plan = call.catalog.plan(call.request);
  const BillInput input = readInput(call, plan);
  const Yen printed = Yen{call.request["total"].nonNegative()}.cut();
  const Bill bill = computeBill(plan, input, call.prices, Detail::Lines);
  json::Writer& out = call.out;
  out.boolean("matches", printed == bill.total).yen("gap", printed - bill.total);
  out.objects("explanations", explainGap(plan, input, bill, printed, call.prices),
              [&](const Explanation& explanation) { writeExplanation(out, explanation); });
  out.object("bill", [&] { writeBill(out, bill); });
}

void runCostCurve(const Call& call) {
  call.request.allowKeys({"steps"}, kCurveKeys);
  Curves curves(call, 1, kMaxCurves);
  const Node given = call.request["steps"];
  if (given && given.number() > kMaxSteps) {
    fail(ErrorCode::LimitExceeded, "/steps", "刻みの数は{0}までです。減らしてください。",
         "A curve has at most {0} steps. Ask for fewer.", {kMaxSteps});
  }
  const std::int64_t steps = std::min<std::int64_t>(given ? given.integer(1, kMaxSteps) : kDefaultSteps, curves.maxKwh);
  std::int64_t days = 0;
  for (const MonthPricer& pricer : curves.pricers) days += (steps + 1) * pricer.daysSpread();
  if (days > kMaxCurveDays) {
    fail(ErrorCode::LimitExceeded, "/steps",
         "時間帯別プランの数 × 刻みの数 × 日数が上限の{0}を超えています。どれかを減らしてください。",
         "Plans with time bands × steps × days is beyond the limit of {0}. Reduce one of them.", {kMaxCurveDays});
  }
  const auto kwhAt = [&](std::int64_t step) { return curves.maxKwh * step / steps; };
  json::Writer& out = call.out;
  out.array("kwh", [&] {
    for (std::int64_t step = 0; step <= steps; ++step) out.integer(kItem, kwhAt(step));
  });
  std::vector<std::int64_t> first;
  bool firstIncomplete = false;
  out.array("plans", [&] {
    for (std::size_t i = 0; i < curves.plans.size(); ++i) {
      out.object(kItem, [&] {
        writePlanId(out, *curves.plans[i], Detail::Lines);
        std::vector<std::int64_t> totals;
        for (std::int64_t step = 0; step <= steps; ++step)
          totals.push_back(curves.pricers[i].total(kwhAt(step)).value.toInteger());
        Bill last = curves.pricers[i].bill({curves.maxKwh}, Detail::Lines);
        if (i == 0) first = totals;
        if (i == 0) firstIncomplete = last.incomplete;
        out.array("totals", [&] {
          for (const std::int64_t total : totals) out.integer(kItem, total);
        });
        out.array("differences", [&] {
          if (firstIncomplete || last.incomplete) return;
          for (std::size_t n = 0; n < totals.size(); ++n) out.integer(kItem, totals[n] - first[n]);
        });
        if (last.incomplete) out.boolean("incomplete", true);
        last.assumptions.merge(curves.printed.assumptions);
        out.boolean("pricesCurrent", last.pricesCurrent).assumptions(last.assumptions);
      });
    }
  });
}

void runBreakEven(const Call& call) {
  call.request.allowKeys({}, kCurveKeys);
  Curves curves(call, 2, 2);
  const BreakEven found = findBreakEven(curves.pricers[0], curves.pricers[1], curves.maxKwh);
  json::Writer& out = call.out;
  if (found.cheaperAtFirst) out.integer("cheaperAtFirst", *found.cheaperAtFirst);
  out.objects("crossings", found.crossings, [&](const Crossing& crossing) {
    out.integer("kwh", crossing.kwh).integer("cheaper", crossing.cheaper).array("totals", [&] {
      for (MonthPricer& pricer : curves.pricers) out.yen(kItem, pricer.total(crossing.kwh));
    });
  });
  out.objects("sure", found.sure, [&](const SureStretch& stretch) {
    out.integer("fromKwh", stretch.fromKwh).integer("toKwh", stretch.toKwh).integer("cheaper", stretch.cheaper);
  });
  Assumptions assumptions = curves.printed.assumptions;
  bool incomplete = false;
  bool current = true;
  for (MonthPricer& pricer : curves.pricers) {
    const Bill bill = pricer.bill({curves.maxKwh}, Detail::Lines);
    assumptions.merge(bill.assumptions);
    // A monthly minimum that is not known matters only to small bills.
    assumptions.merge(pricer.bill({0}, Detail::Lines).assumptions);
    current = current && bill.pricesCurrent;
    incomplete = incomplete || bill.incomplete;
  }
  if (incomplete) out.boolean("incomplete", true);
  out.boolean("pricesCurrent", current).assumptions(assumptions);
}

}  // namespace denkidai
