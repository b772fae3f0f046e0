// `explainChange`, `forecast` and `reprice`.
#include "scenario/month/change.hpp"

#include <algorithm>

#include "api/inputs/unused.hpp"
#include "api/scenario/json.hpp"
#include "scenario/month/forecast.hpp"
#include "scenario/month/reprice.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::kItem;
using json::Node;

constexpr std::array<std::string_view, 8> kBillRequestKeys{"tariff", "plan",   "period", "contract",
                                                           "usage",  "events", "prices", "strict"};
constexpr std::size_t kMaxBandsSoFar = 32;

BilledMonth billSide(const Call& call, const Node& request) {
  request.required().allowKeys({"paid"}, kBillRequestKeys);
  const Plan& plan = call.catalog.plan(request);
  refuseUnknownOptions(request["contract"], call.catalog);
  BilledMonth month{&plan, readBillInput(request, plan, call.columns), Bill()};
  try {
    month.bill = computeBill(plan, month.input, call.prices, Detail::Lines);
  } catch (Error& error) {
    error.path = request.path() + error.path;
    throw;
  }
  return month;
}

void writeSide(const Call& call) { writeBill(call.out, billSide(call, call.request).bill); }

/// One of the two bills, with the notes on unused inputs that `bill` would give it.
BilledMonth readBilledMonth(const Call& call, const Node& request) {
  BilledMonth month = billSide(call, request);
  json::Writer out(call.out.language());
  const Call side{call.document, request, call.columns, call.catalog, call.prices, out, call.operations};
  out.object(kItem, [&] {
    out.object("result", [&] {
      writeBill(out, month.bill);
      month.bill.assumptions.merge(unusedInputs({"bill", writeSide}, side));
    });
  });
  return month;
}

Yen paidOr(const Node& request, const Yen& total) {
  return request["paid"] ? Yen{request["paid"].nonNegative()}.cut() : total;
}

/// Whether two values are written alike, whatever the order of an object's members.
bool writtenAlike(const json::Value* a, const json::Value* b) {
  if (a == nullptr || b == nullptr) return a == b;
  if (a->text != b->text || a->children.size() != b->children.size()) return false;
  if (a->kind == json::Kind::Array)
    return std::equal(a->children.begin(), a->children.end(), b->children.begin(), writtenAlike);
  return std::is_permutation(a->children.begin(), a->children.end(), b->children.begin(),
                             [](const auto* x, const auto* y) { return x->key == y->key && writtenAlike(x, y); });
}

/// Puts the usage so far into `input`, and returns its last day.
Date readSoFar(const Node& node, BillInput& input) {
  node.required().allowKeys({"through", "kwh", "bands"});
  const Date through = node["through"].date();
  const Span period = input.period.days;
  if (!period.contains(through)) {
    node["through"].refuse("ご使用期間（{0}〜{1}）の中の日付にしてください。",
                           "Give a day from {0} to {1}, the period.", {period.from.toString(), period.to.toString()});
  }
  for (const Node& band : node["bands"].members(kMaxBandsSoFar)) {
    if (band) input.usage.bands.push_back({std::string(band.key()), {band.nonNegative()}});
  }
  if (input.usage.bands.empty()) {
    input.usage.kwh = Kwh{node["kwh"].nonNegative()};
  } else if (node["kwh"]) {
    node["bands"].refuse("kwh と bands は、どちらか一方にしてください。", R"(Give either "kwh" or "bands".)");
  }
  return through;
}

}  // namespace

void runExplainChange(const Call& call) {
  const Node& request = call.request;
  request.allowKeys({"before", "after"});
  const BilledMonth before = readBilledMonth(call, request["before"]);
  const BilledMonth after = readBilledMonth(call, request["after"]);
  const bool sameEvents = writtenAlike(request["before"]["events"].value(), request["after"]["events"].value());
  BillChange change = explainChange(before, after, sameEvents, call.prices);
  json::Writer& out = call.out;
  const Yen difference = paidOr(request["after"], after.bill.total) - paidOr(request["before"], before.bill.total);
  change.of(Cause::Other) = difference - (after.bill.total - before.bill.total);
  writeDirection(out.yen("change", difference), difference);
  out.array("causes", [&] {
    for (std::size_t i = 0; i < kCauseNames.size(); ++i) {
      out.object(kItem, [&] {
        out.string("cause", kCauseNames.at(i)).text("label", labelOf(static_cast<Cause>(i)));
        out.yen("amount", change.amounts.at(i));
      });
    }
  });
  if (const std::optional<Cause> main = change.mainCause()) out.string("mainCause", nameIn(kCauseNames, *main));
  out.object("before", [&] { writeBill(out, before.bill); }).object("after", [&] { writeBill(out, after.bill); });
  out.assumptions(change.assumptions);
}

void runReprice(const Call& call) {
  const Node& request = call.request;
  request.allowKeys({"date"}, kBillRequestKeys);
  const Plan& listed = call.catalog.plan(request);
  BillInput input = readBillInput(request, listed, call.columns);
  std::optional<Plan> held;
  if (const Node date = request["date"]) {
    const auto switches = [](const Change& change) { return change.plan != nullptr; };
    if (input.prices.asOf || anyOf(input.events.changes, switches)) {
      date.refuse("prices.asOf や期間中のプラン変更と一緒には使えません。どちらかを削除してください。",
                  "It cannot go with prices.asOf, or with a change of plan inside the period. Remove one of them.");
    }
    held = planAsOn(listed, date.date());
  }
  const Plan& plan = held ? *held : listed;
  Assumptions notes;
  input.contract = fitContract(input, versionFor(plan, input), notes).value_or(input.contract);
  Bill bill = computeBill(plan, input, call.prices, Detail::Lines);
  if (bill.assumptions.has(AssumptionCode::OptionNotOffered)) refuseUnknownOptions(request["contract"], call.catalog);
  bill.assumptions.merge(notes);
  writeBill(call.out, bill);
}

void runForecast(const Call& call) {
  const Node& request = call.request;
  request.allowKeys({"soFar", "profile"}, kBillRequestKeys);
  const Plan& plan = call.catalog.plan(request);
  refuseUnknownOptions(request["contract"], call.catalog);
  BillInput input = readBillInput(request, plan, call.columns);
  for (const std::string_view key : {"kwh", "bands", "intervals"}) {
    const Node given = request["usage"][key];
    if (!given || (key == "intervals" && !request["soFar"])) continue;
    given.refuse("途中までの使用量は、soFar か usage.intervals のどちらか一方で入力してください。",
                 "Give the usage so far either in soFar or as usage.intervals.");
  }
  std::optional<Date> through;
  if (!input.usage.intervals) through = readSoFar(request["soFar"], input);
  const std::optional<Profile> profile = readProfile(call);
  PeriodForecast forecast;
  try {
    forecast = forecastPeriod(plan, input, through, profile, call.prices);
  } catch (Error& error) {
    if (through && (error.path.starts_with("/usage/kwh") || error.path.starts_with("/usage/bands")))
      error.path.replace(0, std::string_view("/usage").size(), "/soFar");
    throw;
  }
  json::Writer& out = call.out;
  forecast.bill.uncertainty = {};  // It is part of the forecast's range.
  writeBill(out, forecast.bill);
  writeRange(out, "range", forecast.range);
  out.object("kwhRange", [&] {
    out.integer("low", forecast.kwhRange.low.value.toInteger());
    out.integer("high", forecast.kwhRange.high.value.toInteger());
  });
  out.object("soFar", [&] {
    out.date("through", forecast.known.to).integer("days", forecast.known.days());
    out.decimal("kwh", forecast.knownKwh.value);
  });
  out.integer("daysLeft", input.period.days.to - forecast.known.to);
}

}  // namespace denkidai
