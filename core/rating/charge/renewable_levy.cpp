// The renewable energy levy, and its exemption.
#include <algorithm>

#include "rating/measure/kwh_shares.hpp"
#include "rating/measure/month_shares.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

/// Days with one share waived, and the levy on them.
struct Exemption {
  Span days;
  Rational share;
  Yen levy;
};

std::vector<Exemption> exemptionsOf(Worksheet& sheet, ExemptionChange from) {
  std::vector<Exemption> runs;
  for (const Part& part : sheet.parts) {
    if (runs.empty() || runs.back().share != part.contract->levyExemption)
      runs.push_back({part.span, part.contract->levyExemption, {}});
    runs.back().days.to = part.span.to;
  }
  if (runs.size() == 1 || from == ExemptionChange::OnTheDay) return runs;
  if (from == ExemptionChange::NextReading) {
    sheet.bill.assumptions.add(
        AssumptionCode::ExemptionFromReading,
        "再エネ賦課金の減免は検針日で切り替わるため、期間の途中の変更はこの請求に反映していません。",
        "A levy exemption starts and ends on a reading day, so a change inside the period is not in this bill.");
    return {{sheet.bill.period, runs.front().share, {}}};
  }
  sheet.bill.assumptions.add(AssumptionCode::ExemptionForPeriod,
                             "再エネ賦課金の減免は、変更後の割合を期間の全体に当てはめています。",
                             "The levy exemption after the change is applied to the whole period.");
  return {{sheet.bill.period, runs.back().share, {}}};
}

/// Shares kWh among runs of days: as measured, or else by days × size and any meter readings.
std::vector<Share> shareAmong(const Worksheet& sheet, const Kwh& kwh, const std::vector<Span>& spans) {
  std::vector<Rational> weights;
  weights.reserve(spans.size());
  if (sheet.series() != nullptr && !sheet.series()->sum(sheet.bill.period).isZero()) {
    for (const Span days : spans) weights.push_back(days.days() > 0 ? sheet.series()->sum(days).value : 0);
  } else {
    const DayWeights byDay(sheet);
    for (const Span days : spans) weights.push_back(byDay.of(days));
  }
  return shareOut({kwh, kwh}, weights, false);
}

/// The months' shares, which after a change of contract follow it and not the days alone.
MonthShares levyShares(Worksheet& sheet, bool exemptionChanges) {
  MonthShares shares = monthShares(sheet);
  if (shares.size() == 1 || sheet.input.events.changes.empty() || sheet.series() != nullptr) return shares;
  // Where the split moves no yen, the lines keep the kWh of the adjustment's.
  const YenPerKwh first = sheet.take(sheet.lookup().levy(shares.front().month));
  if (!exemptionChanges && first == sheet.take(sheet.lookup().levy(shares.back().month))) return shares;
  std::vector<Span> months;
  months.reserve(shares.size());
  for (const MonthShare& share : shares) months.push_back(share.days);
  const std::vector<Share> split = shareAmong(sheet, sheet.bill.kwh, months);
  for (std::size_t i = 0; i < shares.size(); ++i) shares[i].kwh = split[i].whole;
  return shares;
}

void attribute(const Worksheet& sheet, Span days, const YenPerKwh& unit, const Kwh& kwh, std::vector<Exemption>& runs) {
  if (runs.size() == 1) {
    runs.front().levy += unit * kwh;
    return;
  }
  std::vector<Span> spans;
  spans.reserve(runs.size());
  for (const Exemption& run : runs) spans.push_back(run.days.overlap(days));
  const std::vector<Share> split = shareAmong(sheet, kwh, spans);
  for (std::size_t i = 0; i < runs.size(); ++i) runs[i].levy += unit * split[i].whole;
}

}  // namespace

void chargeLevy(Worksheet& sheet) {
  Bill& bill = sheet.bill;
  const LevyRule& rule = sheet.latest().levy;
  const std::string_view clause =
      rule.citation.clause.empty() ? "再エネ特措法 第36条" : std::string_view(rule.citation.clause);
  const bool exempt = anyOf(sheet.parts, [](const Part& part) { return !part.contract->levyExemption.isZero(); });
  std::vector<Exemption> exemptions;
  if (exempt) exemptions = exemptionsOf(sheet, rule.exemptionChanges);
  const MonthShares shares = levyShares(sheet, exemptions.size() > 1);
  const bool single = shares.size() == 1;
  for (const MonthShare& share : shares) {
    const YenPerKwh unit = sheet.take(sheet.lookup().levy(share.month));
    const BasicRule& basic = share.version->basic;
    const Kwh kwh =
        basic.levyOnCoveredKwh && !basic.coversKwh.isZero() ? std::max(share.kwh, coveredKwh(sheet, share)) : share.kwh;
    if (exempt) attribute(sheet, share.days, unit, kwh, exemptions);
    if (Entry line = sheet.ledger.add(Group::Levy, single ? (unit * kwh).cut() : unit * kwh)) {
      line.named("levy", say("再生可能エネルギー発電促進賦課金", "Renewable energy levy"), clause)
          .priced(kwh.value, "kWh", unit.value);
      line.rounded(single ? LineRounding::CutToYen : LineRounding::None).over(share.days, bill.period);
    }
  }
  sheet.ledger.cut(Group::Levy, clause);
  for (const Exemption& run : exemptions) {
    if (run.share.isZero()) continue;
    const Yen levy = run.levy.cut();
    if (Entry line = sheet.ledger.add(Group::Levy, {-(levy.value * run.share).rounded(0, rule.exemptionRounding)})) {
      line.named("levy-exemption", say("再エネ賦課金の減免", "Levy exemption"), clause).priced(1, "", -levy.value);
      line.times(run.share, "減免率", "Share waived").rounded(LineRounding::CutToYen).over(run.days, bill.period);
    }
  }
}

}  // namespace denkidai
