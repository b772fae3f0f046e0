// Reads a scenario: its periods, its profile and its what-if.
#include "api/scenario/json.hpp"
#include "scenario/usage/measured_year.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr int kMinutesPerSlot = kMinutesPerDay / kSlotsPerDay;
constexpr int kMaxPercent = 1'000;

int readSlot(const Node& node) {
  const std::optional<int> minute = parseClock(node.string());
  if (!minute || *minute % kMinutesPerSlot != 0) {
    node.refuse("時刻は 09:00 や 22:30 のように30分単位で書いてください。",
                "Write a time on the half-hour, like 09:00 or 22:30.");
  }
  return *minute / kMinutesPerSlot;
}

LoadShift readShift(const Node& node, const Scenario& scenario) {
  node.allowKeys({"from", "to", "percent"});
  for (const BillInput& input : scenario.run.periods) {
    if (input.usage.intervals || scenario.profile) continue;
    node.refuse("使う時間を移すには、30分値か使い方のパターン（profile）が必要です。どちらかを入力してください。",
                "Moving load needs half-hourly data or a profile. Give one of them.");
  }
  return {readHours(node["from"]), readHours(node["to"]), percent(node["percent"].between(0, 100))};
}

PeakShave readPeak(const Node& node) {
  node.allowKeys({"kw", "percent", "month"});
  if (!node["kw"] == !node["percent"])
    node.refuse("kw か percent のどちらか一方を入力してください。", "Give either kw or percent.");
  PeakShave peak;
  if (node["kw"]) peak.limit = Kw{node["kw"].positive()};
  if (node["percent"]) peak.share = percent(node["percent"].between(0, 99));
  if (node["month"]) peak.month = node["month"].month();
  return peak;
}

void layOver(const Node& prices, const Node& contract, Scenario& scenario) {
  const bool movesUnit = prices["fuel"] || prices["fuelPercent"] || prices["marketAverage"] ||
                         prices["marketPercent"] || prices["relief"] || scenario.whatIf.reliefEnds;
  for (BillInput& input : scenario.run.periods) {
    input.prices = readPrices(prices, input.prices);
    input.contract = readContract(contract, input.contract);
    for (Change& change : input.events.changes) change.contract = readContract(contract, change.contract);
    if (!movesUnit || !input.prices.adjustmentUnit) continue;
    scenario.assumptions.add(
        AssumptionCode::AdjustmentUnitFixed,
        "調整単価を入力した月は、燃料価格、市場価格、国の値引きを変えても単価は動きません。",
        "Where the adjustment unit price is given, fuel, market and relief changes do not move it.");
  }
}

/// The periods' own prices and events belong to their own months, and have no place in the coming year.
void refuseMonthsOwnFigures(const Node& request) {
  for (const Node& item : request["periods"].items(kMaxRunPeriods)) {
    for (const std::string_view key : {"prices", "events", "paid"}) {
      if (!item[key]) continue;
      item[key].refuse("date を指定すると、過去の期間からは使用量だけを使います。この項目か date を削除してください。",
                       "With a date, only the usage of past periods counts. Remove this, or the date.");
    }
  }
}

}  // namespace

Hours readHours(const Node& node) {
  node.required().allowKeys({"from", "to"});
  const int from = readSlot(node["from"]) % kSlotsPerDay;
  const int to = readSlot(node["to"]);
  if (from == to)
    node["to"].refuse("始まりと同じ時刻です。別の時刻にしてください。", "The hours end where they start. Change one.");
  return {from, to > from ? to - from : to + kSlotsPerDay - from};
}

void allowScenarioKeys(const Node& request, json::Keys own) {
  std::vector<std::string_view> keys(own);
  keys.insert(keys.end(), kRunKeys.begin(), kRunKeys.end());
  request.allowKeys({"date", "estimate", "profile", "whatIf", "feedIn", "units"}, keys);
}

std::optional<Profile> readProfile(const Call& call) {
  const Node node = call.request["profile"];
  if (!node) return std::nullopt;
  const std::vector<std::string_view> ids = profileIds(call.prices);
  if (node.is(json::Kind::String)) return profileOf(call.prices, ids[node.choice(ids)]);
  node.allowKeys({"base", "months", "workday", "dayOff", "spreadPercent"});
  Profile profile = profileOf(call.prices, ids[node["base"] ? node["base"].choice(ids) : 0]);
  profile.name = say("{0}（編集済み）", "{0}, edited", {profile.name});
  profile.monthsEdited = static_cast<bool>(node["months"]);
  readProfileShape(node, profile);
  return profile;
}

BillInput readSharedInputAndDate(const Call& call, const Scenario& scenario) {
  BillInput shared = readSharedInput(call);
  if (!call.request["date"]) return shared;
  const Date date = call.request["date"].date();
  for (const Node& other : {call.request["prices"]["asOf"], call.request["estimate"]["from"]}) {
    if (!other || other.date() == date) continue;
    other.refuse("date が1年の始まりと単価の基準日を決めます。この項目を削除してください。",
                 "The date sets the year's first day and the day of its prices. Remove this.");
  }
  shared.prices.asOf = scenario.startsOn.value_or(date);
  shared.prices.takesKnownChanges = true;
  return shared;
}

Detail readDetail(const Node& request) {
  return request["detail"] && request["detail"].choice({"lines", "totals"}) == 1 ? Detail::Totals : Detail::Lines;
}

Span readDays(const Node& node) {
  node.required().allowKeys({"from", "to"});
  return readPeriod(node).days;
}

KnownMonth readKnownMonth(const Node& node, BillInput input, const Plan* plan, Scenario& scenario,
                          const PriceBook& prices) {
  KnownMonth month{input.period.days};
  const Node total = node["total"];
  for (const Node& band : node["bands"].members(kMaxBands)) {
    month.kwh += month.bands.emplace_back(BandUsage{std::string(band.key()), {band.nonNegative()}}).kwh;
  }
  for (const Node& demand : node["demandKw"].items(kMonthsInYear)) month.demand.push_back({demand.nonNegative()});
  if (!month.bands.empty() ? node["kwh"] || total : node["kwh"] && total) {
    (total ? total : node["kwh"])
        .refuse("使用量か金額のどれか1つだけにしてください。", "Give the month only one way: by usage or by total.");
  }
  if (!total) {
    if (month.bands.empty()) month.kwh = {node["kwh"].nonNegative()};
    return month;
  }
  if (plan == nullptr)
    total.refuse("金額から使用量を求めるには、今のプラン（current）を選んでください。",
                 "To work the usage out from yen, give the current plan.");
  if (!month.demand.empty()) input.usage.maxDemand = month.demand.back();
  input.prices.printed = scenario.printedFor(*plan, input);
  month.kwh = usageFromTotal({total.nonNegative()}, total.path(), *plan, std::move(input), scenario, prices);
  return month;
}

const Plan& readPlanId(const Node& node, const Catalog& catalog) {
  node.required().allowKeys({"tariff", "plan"});
  return catalog.plan(node);
}

void readUnits(const Call& call, Scenario& scenario) {
  constexpr std::size_t kMaxUnits = 500;
  for (const Node& item : call.request["units"].items(kMaxUnits)) {
    item.required().allowKeys({"tariff", "plan", "adjustmentUnit", "adjustmentFirstBlock", "billingMonth"});
    GivenUnit given{&call.catalog.plan(item), {}, {item["adjustmentUnit"].number()}, {}};
    if (item["billingMonth"]) given.month = item["billingMonth"].month();
    if (const Node block = item["adjustmentFirstBlock"]) {
      given.firstBlock = Yen{block.number()};
      if (!given.plan->versions.empty() && given.plan->versions.back().basic.coversKwh.isZero())
        block.refuse("このプランに最低料金はありません。この項目を外してください。",
                     "The plan has no minimum charge. Remove this.");
    }
    for (const GivenUnit& other : scenario.units) {
      if (other.plan == given.plan)
        item.refuse("同じプランの単価が前の方にもあります。どちらかを削除してください。",
                    "An earlier unit price is for the same plan. Remove one of them.");
    }
    scenario.units.push_back(given);
  }
}

Scenario readScenario(const Call& call, const Plan* own, Area area, bool forOwnPlan, std::optional<Date> startsOn) {
  Scenario scenario;
  scenario.startsOn = startsOn;
  if (startsOn) scenario.appliedOn = call.request["date"].date();
  scenario.own = own;
  scenario.area = area;
  scenario.profile = readProfile(call);
  readUnits(call, scenario);
  if (forOwnPlan) noteUnusedUnits(scenario, scenario.assumptions, [&](const Plan* plan) { return plan == own; });
  if (call.request["estimate"]) {
    readEstimate(call, scenario);
  } else {
    scenario.run = readRun(call, forOwnPlan ? own : nullptr, scenario.assumptions);
    if (anyOf(scenario.run.periods, [](const BillInput& input) { return input.usage.exportKwh.has_value(); })) {
      findSunshine(scenario, call.prices);
    }
    if (call.request["date"]) {
      refuseMonthsOwnFigures(call.request);
      if (!scenario.profile) scenario.profile = profileOf(call.prices);
      repeatAsComingYear(scenario, readSharedInputAndDate(call, scenario), call.prices);
    }
  }
  readFeedIn(call, scenario, false);
  return scenario;
}

void readWhatIf(const Call& call, Scenario& scenario) {
  const Node node = call.request["whatIf"];
  if (!node) return;
  node.allowKeys({"prices", "reliefEnds", "usagePercent", "shift", "peak", "powerFactor", "contract", "solar",
                  "battery", "electricCar", "waterHeater", "payback"});
  WhatIf& whatIf = scenario.whatIf;
  if (const Node ends = node["reliefEnds"]; ends && !ends.is(json::Kind::Boolean)) {
    whatIf.reliefEnds = ends.month();
  } else if (ends.flag()) {
    whatIf.reliefEnds = Month{};
  }
  if (const Node change = node["usagePercent"]) whatIf.usageFactor = 1 + percent(change.between(-100, kMaxPercent));
  if (node["shift"]) whatIf.shift = readShift(node["shift"], scenario);
  if (node["peak"]) whatIf.peak = readPeak(node["peak"]);
  if (node["powerFactor"]) whatIf.powerFactor = readPowerFactor(node["powerFactor"]);
  refuseUnknownOptions(node["contract"], call.catalog);
  layOver(node["prices"], node["contract"], scenario);
  readEquipment(call, scenario);
  readFeedIn(call, scenario, true);
}

}  // namespace denkidai
