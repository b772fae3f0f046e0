// `quote`: one plan's month and year for a sign-up flow, beside the customer's present plan.
#include "scenario/switching/quote.hpp"
#include "api/scenario/json.hpp"

namespace denkidai {
namespace {

using json::Node;

void writeQuoted(const Call& call, json::Key key, const QuotedPlan& quoted) {
  json::Writer& out = call.out;
  out.object(key, [&] {
    writePlanId(out, *quoted.plan, Detail::Lines);
    out.yen("monthly", quoted.month.total).yen("yearly", quoted.year.total);
    writeSummary(out, quoted.year);
    out.date("pricesKnownUntil", quoted.knownUntil());
    out.string("tariffVersion", quoted.plan->tariff->fingerprint).date("pricesFrom", quoted.version().span.from);
    if (quoted.startsOn) out.date("startsOn", *quoted.startsOn);
    writeCampaign(out, quoted.campaign);
    out.boolean("plausible", quoted.plausible);
    out.object("bill", [&] { writeBill(out, quoted.month); });
  });
}

void writeSaving(json::Writer& out, const QuotedSaving& saving) {
  if (!saving.monthly) return;
  out.object("saving", [&] {
    out.object("monthly", [&] {
      writeDirection(out, *saving.monthly);
      if (!saving.monthlySure) out.boolean("uncertain", true);
    });
    if (saving.yearly) out.object("yearly", [&] { writeDirection(out, *saving.yearly); });
  });
}

/// The verdict of a ranking of these two plans.
void writeVerdictOn(json::Writer& out, const Plan& offer, const Plan& present, YearCalculator& calculator) {
  Candidates candidates{.plans = {&present}, .ranksExamples = true};
  if (&offer != &present) candidates.plans.push_back(&offer);
  Assumptions repeated(Detail::Totals);
  const Comparison comparison = comparePlans({&calculator, 1}, candidates, Detail::Totals, repeated);
  out.object("verdict", [&] { writeVerdict(out, verdictOn(comparison), comparison, false); });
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
  const std::optional<Date> startsOn = laterStartOf(plan, date);
  month.prices.asOf = startsOn.value_or(date);
  month.period.days = readKnownPeriod(request["period"], request["date"]);

  Scenario scenario;
  scenario.own = present;
  scenario.startsOn = startsOn;
  if (startsOn) scenario.appliedOn = date;
  scenario.profile = readProfile(call).value_or(profileOf(call.prices));
  readUnits(call, scenario);
  const KnownMonth known = readKnownMonth(request, month, present != nullptr ? present : &plan, scenario, call.prices);
  const Kwh& kwh = known.kwh;
  scenario.area = (present != nullptr ? *present : plan).area;
  BillInput ofYear = month;
  ofYear.prices.takesKnownChanges = true;
  estimateYear(scenario, ofYear, known, month.prices.asOf, call.prices);
  YearCalculator calculator(scenario, call.prices);

  Assumptions assumptions;
  if (startsOn) discloseLaterStart(plan, *startsOn, assumptions);
  QuotedPlan offer = quotePlan(plan, month, kwh, calculator, assumptions);
  json::Writer& out = call.out;
  out.date("date", date).integer("kwh", offer.month.kwh.value.toInteger());
  out.integer("yearlyKwh", offer.year.kwh().value.toInteger());
  std::optional<QuotedPlan> other;
  if (present != nullptr) other = quotePlan(*present, month, kwh, calculator, assumptions);
  offer.startsOn = startsOn;
  offer.campaign = campaignOf(offer, other ? &*other : nullptr, calculator);
  writeQuoted(call, "plan", offer);
  if (other) {
    writeQuoted(call, "compareWith", *other);
    writeSaving(out, savingOf(offer, *other, assumptions));
    writeVerdictOn(out, plan, *present, calculator);
  }
  noteUnusedUnits(scenario, assumptions, [&](const Plan* each) { return each == &plan || each == present; });
  out.assumptions(assumptions);
}

}  // namespace denkidai
