// The billing month, the pro-rating divisor, and the parts into which versions and changes cut a period.
#include <algorithm>
#include <cstdlib>

#include "rating/measure/period.hpp"
#include "rating/worksheet.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

constexpr int kLongestMonth = 31;

const PlanVersion& versionFor(const Plan& plan, Date day, const BillInput& input) {
  if (input.prices.asOf && !(input.prices.takesKnownChanges && day > *input.prices.asOf))
    return versionInForce(plan, *input.prices.asOf, "/prices/asOf");
  const Period& period = input.period;
  const PlanVersion* atReading = plan.versionOn(period.cycle.value_or(period.days).from);
  if (atReading == nullptr) atReading = plan.versionOn(period.days.from);
  if (atReading != nullptr && (atReading->billing.pricesChangeAtReading || atReading->span.contains(day)))
    return *atReading;
  return versionInForce(plan, day, day == period.days.from ? "/period/from" : "/period/to");
}

void cutIntoParts(const Plan& plan, Worksheet& sheet) {
  const BillInput& input = sheet.input;
  const Span period = input.period.days;
  auto next = input.events.changes.begin();
  const Plan* inForce = &plan;
  const Change* change = nullptr;
  for (Date day = period.from; day <= period.to; day = sheet.parts.back().span.to + 1) {
    for (; next != input.events.changes.end() && next->date <= day; ++next) {
      change = &*next;
      if (next->plan != nullptr) inForce = next->plan;
    }
    Part& part = sheet.parts.emplace_back();
    part.plan = inForce;
    part.change = change;
    part.contract = change != nullptr ? &change->contract : &input.contract;
    part.version = &versionFor(*part.plan, day, input);
    part.span = {day, next != input.events.changes.end() ? next->date - 1 : period.to};
    const bool holdsOn = (input.prices.asOf && !input.prices.takesKnownChanges) ||
                         part.version->billing.pricesChangeAtReading || part.version == &part.plan->versions.back();
    if (!holdsOn) part.span.to = std::min(part.span.to, part.version->span.to);
  }
}

int divisorOf(const Period& period, const PlanVersion& version) {
  const ProrationRule& rule = version.proration;
  if (rule.fixedDivisor > 0) {
    const int days = period.days.days();
    return days >= rule.wholeFrom && days <= rule.wholeTo ? days : rule.fixedDivisor;
  }
  const Span cycle = period.cycle.value_or(period.days);
  const int cycleDays = cycle.days();
  // Within the tolerance of the shortest month and of the longest, the calendar need not be asked.
  if (cycleDays <= kDaysInEveryMonth + rule.toleranceDays && cycleDays >= kLongestMonth - rule.toleranceDays)
    return cycleDays;
  const Month nominal =
      !period.billingMonth ? cycle.from.month() : *period.billingMonth - (version.billing.byMonthOfUse ? 0 : 1);
  const int calendarDays = nominal.days();
  return std::abs(cycleDays - calendarDays) > rule.toleranceDays ? calendarDays : cycleDays;
}

void countSuspendedDays(Worksheet& sheet, Part& part) {
  const std::vector<Span>& suspensions = sheet.input.events.suspensions;
  if (suspensions.empty()) return;
  const std::optional<FactorRule>& rule = part.version->suspension;
  if (!rule || rule->factor.isZero()) {
    noteNoReduction(sheet.bill.assumptions, "供給停止", "a suspension", rule ? &rule->citation : nullptr);
    return;
  }
  rule->citation.disclose(sheet.bill.assumptions, "供給停止中の料金", "the charge during a suspension");
  for (const Span days : suspensions) part.suspendedDays += days.overlap(part.span).days();
}

}  // namespace

const PlanVersion& versionInForce(const Plan& plan, Date day, std::string_view path) {
  if (const PlanVersion* version = plan.versionOn(day)) return *version;
  if (plan.versions.empty()) {
    fail(ErrorCode::MissingPrice, "/plan",
         "{0}の単価は、この料金表にはありません。単価を書いた個別の料金表（個別要綱）を読み込んでください。",
         "This tariff holds no prices for {0}. Load a price sheet (個別要綱) that extends it.", {plan.name});
  }
  const auto later = std::find_if(plan.versions.begin(), plan.versions.end(),
                                  [&](const PlanVersion& version) { return version.span.from > day; });
  fail(ErrorCode::NotInForce, path,
       "{0}の {1} の料金は収録していません。{2} 以降の期間にするか、別のプランを選んでください。",
       "No version of {0} covers {1}. Use a period from {2} on, or another plan.",
       {plan.name, day.toString(), later->span.from.toString()});
}

Month billingMonthOf(const Period& period, const BillingRule& billing) {
  if (period.billingMonth) return *period.billingMonth;
  return billing.byMonthOfUse ? period.days.from.month() : period.cycle.value_or(period.days).from.month() + 1;
}

Text whyOutdated(const Plan& plan) {
  const PlanVersion& last = plan.versions.back();
  if (last.span.to != kDistantFuture) {
    return say("{0}の単価は、{1} までの分しか収録していません。", "The prices of {0} are held only for days up to {1}.",
               {plan.name, last.span.to.toString()});
  }
  return say("{0}の単価を最後に確認したのは {1} です。", "The prices of {0} were last checked on {1}.",
             {plan.name, last.confirmed.toString()});
}

bool vouchForPrices(const Plan& plan, const PlanVersion& version, Date lastDay, bool strict, Assumptions& assumptions) {
  if (plan.tariff->example) {
    assumptions.add(AssumptionCode::ExamplePrices, "この料金表の単価は、説明用の架空のものです。",
                    "This tariff's prices are made up, as an example.");
  }
  if (!version.note.empty()) assumptions.add(AssumptionCode::TariffNote, [&] { return version.note; });
  // Counting days settles most bills without the calendar.
  const bool recent = lastDay < version.confirmed + kDaysInYear && lastDay <= version.span.to;
  if (recent || &version != &plan.versions.back() || lastDay <= plan.pricesKnownUntil()) return true;
  const bool ended = version.span.to != kDistantFuture;
  if (ended && strict) {
    fail(ErrorCode::MissingPrice, "/strict",
         "{0}の単価は {1} までしか分かりません。新しい料金表を読み込むか、strict を外してください。",
         "The prices of {0} are known only until {1}. Load a newer tariff, or leave out \"strict\".",
         {plan.name, version.span.to.toString()});
  }
  assumptions.add(AssumptionCode::TariffPricesOutdated, [&] {
    return say("{0}その単価で計算したため、実際の料金とは異なるおそれがあります。",
               "{0} They are used here, and may no longer hold.", {whyOutdated(plan)});
  });
  return false;
}

void noteNoReduction(Assumptions& assumptions, std::string_view ja, std::string_view en, const Citation* citation) {
  assumptions.add(AssumptionCode::NoReduction, [&] {
    if (citation == nullptr) {
      return say("この料金表には{0}による割引の定めを収録していないため、割り引いていません。",
                 "The tariff file holds no rule that reduces the bill for {0}, so none is applied.", {say(ja, en)});
    }
    if (!citation->note.empty()) return citation->note;
    return say("{0}があっても、料金は割り引かれません（{1}）。", "The terms give no reduction for {0} ({1}).",
               {say(ja, en), citation->clause});
  });
}

void splitPeriod(const Plan& plan, Worksheet& sheet) {
  const BillInput& input = sheet.input;
  Bill& bill = sheet.bill;
  cutIntoParts(plan, sheet);
  const PlanVersion& version = sheet.latest();
  bill.period = input.period.days;
  bill.billingMonth = billingMonthOf(input.period, version.billing);
  sheet.divisor = divisorOf(input.period, version);

  for (Part& part : sheet.parts) {
    const Date lastDay =
        input.prices.asOf.value_or(part.version->billing.pricesChangeAtReading ? part.span.from : part.span.to);
    bill.pricesCurrent &= vouchForPrices(*part.plan, *part.version, lastDay, input.prices.strict, bill.assumptions);
    if (isWeak(part.version->basis)) {
      bill.assumptions.add(AssumptionCode::WeakSource, [&] {
        return weakBasisMessage(part.version->basis, say("{0}の単価", "the prices of {0}", {part.plan->name}));
      });
    }
    if (part.span.days() != sheet.divisor)
      part.version->proration.citation.disclose(bill.assumptions, "日割計算", "pro-rating");
    countSuspendedDays(sheet, part);
    if (&part != &sheet.parts.back() && part.contract->options != sheet.parts.back().contract->options) {
      bill.assumptions.add(AssumptionCode::OptionsForPeriod,
                           "割引や手数料は、変更後の内容を期間の全体に当てはめています。",
                           "The discounts and fees after the change are applied to the whole period.");
    }
  }
}

}  // namespace denkidai
