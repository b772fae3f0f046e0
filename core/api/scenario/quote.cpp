// `quote`: one plan's month and year for a sign-up flow, beside the customer's present plan.
#include "scenario/switching/quote.hpp"
#include "api/scenario/json.hpp"
#include "scenario/switching/verdict.hpp"

namespace denkidai {
namespace {

using json::Node;

void writeQuoted(const Call& call, json::Key key, const QuotedPlan& quoted) {
  json::Writer& out = call.out;
  out.object(key, [&] {
    writePlanId(out, *quoted.plan, Detail::Lines);
    out.yen("monthly", quoted.month.total).yen("yearly", quoted.year.total);
    writeAverageAndRange(out, quoted.year, quoted.year.bills.size());
    out.boolean("pricesCurrent", quoted.pricesCurrent).date("pricesKnownUntil", quoted.knownUntil);
    out.string("tariffVersion", quoted.plan->tariff->fingerprint).date("pricesFrom", quoted.version->span.from);
    if (quoted.changesOn) out.date("pricesChangeOn", *quoted.changesOn);
    out.boolean("plausible", quoted.plausible);
    out.object("bill", [&] { writeBill(out, quoted.month); });
  });
}

/// Whether the prices in doubt could turn the difference round.
bool reversible(const Yen& difference, const Margin& offer, const Margin& present) {
  const Range doubt = priceDoubt(offer, present);
  return doubt.low != doubt.high && difference + doubt.low <= Yen{} && difference + doubt.high >= Yen{};
}

void writeSaving(json::Writer& out, const QuotedPlan& offer, const QuotedPlan& present, Assumptions& assumptions) {
  const Yen month = offer.month.total - present.month.total;
  const Yen year = offer.year.total - present.year.total;
  const bool monthKnown = offer.pricesCurrent && present.pricesCurrent;
  const bool yearKnown = monthKnown && !offer.endsWithinYear && !present.endsWithinYear;
  const bool complete = !lacksCharge(offer.year) && !lacksCharge(present.year);
  const bool monthly =
      monthKnown && offer.plausible && present.plausible && complete &&
      !reversible(month, offer.month.margin.value_or(Margin{}), present.month.margin.value_or(Margin{}));
  const bool yearly = monthly && yearKnown && !reversible(year, offer.year.margin, present.year.margin);
  if (monthly) {
    out.object("saving", [&] {
      out.object("monthly", [&] { writeDirection(out, month); });
      if (yearly) out.object("yearly", [&] { writeDirection(out, year); });
    });
  }
  if (yearly) return;
  const QuotedPlan& doubted = (monthKnown ? offer.endsWithinYear : !offer.pricesCurrent) ? offer : present;
  assumptions.add(AssumptionCode::SavingNotClaimed, [&] {
    if (!offer.plausible || !present.plausible)
      return say("料金表に誤りの疑いがあるため、差額は示しません。",
                 "A tariff looks mistyped, so no saving is claimed.");
    if (yearKnown || (monthKnown && !monthly)) {
      return say("燃料費調整などの単価しだいでどちらが安いかが入れ替わるため、差額は示しません。",
                 "Which plan is cheaper turns on a unit that is not known, so no saving is claimed.");
    }
    return say("「{0}」の単価がこの先{1}有効と確認できないため、その差額は示しません。",
               "The prices of \"{0}\" are not known to hold for the coming {1}, so no saving is claimed for it.",
               {doubted.plan->name, monthKnown ? say("1年間", "year") : say("1か月間", "month")});
  });
}

}  // namespace

void runQuote(const Call& call) {
  const Node& request = call.request;
  request.allowKeys(
      {"tariff", "plan", "compareWith", "contract", "kwh", "total", "date", "period", "profile", "prices", "units"});
  const Plan& plan = call.catalog.plan(request);
  const Plan* present = request["compareWith"] ? &readPlanId(request["compareWith"], call.catalog) : nullptr;
  const Date date = request["date"].date();
  BillInput month = readSharedInput(call);
  month.prices.asOf = date;
  month.period.days = request["period"] ? readDays(request["period"]) : Span{date.plusMonths(-1), date - 1};

  Scenario scenario;
  scenario.profile = readProfile(request["profile"]).value_or(statedProfile(0));
  readUnits(call, scenario);
  const KnownMonth known = readKnownMonth(request, month, present != nullptr ? present : &plan, scenario, call.prices);
  const Kwh& kwh = known.kwh;
  scenario.area = plan.area;
  estimateYear(scenario, month, known, date, call.prices.home);

  Assumptions assumptions;
  const QuotedPlan offer = quotePlan(plan, month, kwh, scenario, call.prices, assumptions);
  json::Writer& out = call.out;
  out.date("date", date).integer("kwh", offer.month.kwh.value.toInteger());
  out.integer("yearlyKwh", offer.year.kwh().value.toInteger());
  writeQuoted(call, "plan", offer);
  if (present != nullptr) {
    const QuotedPlan other = quotePlan(*present, month, kwh, scenario, call.prices, assumptions);
    writeQuoted(call, "compareWith", other);
    writeSaving(out, offer, other, assumptions);
  }
  noteUnusedUnits(scenario, assumptions, [&](const Plan* each) { return each == &plan || each == present; });
  out.assumptions(assumptions);
}

}  // namespace denkidai
