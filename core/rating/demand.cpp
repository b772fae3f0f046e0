#include "rating/demand.hpp"

#include <algorithm>

#include "text/error.hpp"

namespace denkidai {
namespace {

Kw corrected(const Worksheet& sheet, const Kw& reading) { return (reading * sheet.meterScale).rounded(); }

std::optional<Kw> meteredDemand(Worksheet& sheet) {
  const Usage& usage = sheet.input.usage;
  if (usage.maxDemand) return corrected(sheet, *usage.maxDemand);
  if (usage.intervals) {
    if (usage.intervals->minutes() > 30 && (sheet.latest().excess || sheet.parts.back().followsDemand)) {
      sheet.bill.assumptions.add("demand-from-hourly",
                                 "最大需要電力は1時間値からの推定です。30分値では、これより大きくなることがあります。",
                                 "Maximum demand is estimated from hourly data. The half-hourly figure may be higher.");
    }
    return corrected(sheet, usage.intervals->maxDemand(sheet.bill.period));
  }
  std::optional<Kw> highest;
  for (const Change& change : sheet.input.events.changes) {
    for (const std::optional<Kw>& reading : {change.maxDemandBefore, change.maxDemandAfter}) {
      if (reading) highest = std::max(highest.value_or(Kw{}), corrected(sheet, *reading));
    }
  }
  return highest;
}

/// On a shared meter the standby supply is taken to draw its contract power, unless it is shown to have drawn more.
Kw standbyShare(Worksheet& sheet, const Part& part, const std::optional<Kw>& meter) {
  const Kw contract = part.contract->standby->rounded();
  const std::optional<Kw>& own = sheet.input.usage.standby.demand;
  const Kw together = contract + Kw{part.size};
  if (!part.followsDemand && meter && *meter <= together) return contract;
  if (own) return std::max(contract, corrected(sheet, *own));
  if (part.followsDemand || !meter) return contract;
  sheet.bill.assumptions.add(
      "standby-demand-shared", "契約超過の原因が分からないため、最大需要電力を契約電力の比で分けています。",
      "The cause of the excess is not known, so demand is shared in the ratio of the contract powers.");
  return (*meter * (contract / together)).rounded();
}

void takeOutStandby(Worksheet& sheet, std::optional<Kw>& demand) {
  const StandbyUsage& usage = sheet.input.usage.standby;
  const auto part = std::find_if(sheet.parts.rbegin(), sheet.parts.rend(),
                                 [](const Part& one) { return one.contract->standby.has_value(); });
  if (!usage.used) return;
  if (part == sheet.parts.rend()) {
    if (sheet.latest().basic.runOnCountsAsLastMonth) return;
    sheet.parts.front().refuse("standby",
                               "自家発補給電力の使用が入力されていますが、その契約電力がありません。入力してください。",
                               "Standby supply was drawn, but its contract power is missing. Add it.");
  }
  if (!part->followsDemand && demand && demand->value <= part->size) {
    sheet.bill.assumptions.add(
        "standby-not-drawn",
        "最大需要電力が主契約の契約電力以内のため、自家発補給電力は使用されなかったものとみなします。",
        "Demand stayed within the main contract power, so standby supply counts as not drawn.");
    return;
  }
  sheet.standbyDrawn = true;
  sheet.standbyDemand = standbyShare(sheet, *part, demand);
  if (!demand) return;
  if (!usage.demandOutside) {
    sheet.bill.assumptions.add("peak-during-standby",
                               "最大需要電力は、自家発補給電力の使用中に生じたものとしています。",
                               "The month's peak is taken to have come while standby supply was drawn.");
  }
  demand = std::max(*demand - *sheet.standbyDemand, corrected(sheet, usage.demandOutside.value_or(Kw{})));
}

/// The highest demand of the earlier months that still count; a `kw` in the contract stands for them too.
Rational pastPeak(const Worksheet& sheet, const Part& part) {
  const std::vector<Kw>& past = sheet.input.usage.pastDemand;
  const std::size_t counted = std::min(past.size(), static_cast<std::size_t>(part.version->contract.demandMonths - 1));
  Rational peak = part.size;
  for (const Kw& month : std::span(past).last(counted)) peak = std::max(peak, month.value);
  return peak;
}

Rational demandDuring(const Worksheet& sheet, Span days, const Change& change, bool before) {
  if (const std::optional<Kw>& given = before ? change.maxDemandBefore : change.maxDemandAfter)
    return corrected(sheet, *given).value;
  if (days.days() == 0) return 0;
  if (sheet.series() != nullptr) return corrected(sheet, sheet.series()->maxDemand(days)).value;
  fail(ErrorCode::InvalidRequest,
       "/events/changes/" + std::to_string(change.index) + (before ? "/maxDemandBeforeKw" : "/maxDemandAfterKw"),
       "受電設備の増減には、その前と後の最大需要電力が必要です。入力してください。",
       "A change of transformers needs the maximum demand before it and after it. Add them.");
}

/// The month's demand is split at each change of transformers; a removal also drops the demand of earlier months.
Rational peakAroundTransformers(const Worksheet& sheet, const Part& part, const std::vector<const Change*>& changes) {
  Rational peak = pastPeak(sheet, part);
  Span days = sheet.bill.period;
  for (const Change* change : changes) {
    peak = std::max(peak, demandDuring(sheet, {days.from, change->date - 1}, *change, true));
    if (part.span.from < change->date) return peak;
    if (change->transformers == TransformerChange::Removed) peak = part.size;
    days.from = change->date;
  }
  return std::max(peak, demandDuring(sheet, days, *changes.back(), false));
}

void noteMissingDemand(Worksheet& sheet, const Part& part) {
  const bool pastKnown = part.contract->kw || !sheet.input.usage.pastDemand.empty();
  if (sheet.bill.maxDemand) {
    if (pastKnown || part.version->contract.demandMonths == 1) return;
    sheet.bill.assumptions.add(
        "past-demand-missing",
        "前月までの最大需要電力がないため、新規のご契約と同じく、当月の値を契約電力としています。",
        "No earlier demand was given, so this month's sets the contract power, as for a new supply.");
  } else if (pastKnown) {
    if (sheet.noUse) return;
    sheet.bill.assumptions.add(
        "demand-missing", "当月の最大需要電力がないため、契約電力を超えなかったものとしています。",
        "This month's maximum demand was not given, and is taken not to have raised the contract power.");
  } else {
    part.refuse("kw", "契約電力（kW）か、最大需要電力を入力してください。",
                "Give the contract power (kW), or the maximum demand.");
  }
}

}  // namespace

void settleDemand(Worksheet& sheet) {
  std::optional<Kw>& demand = sheet.bill.maxDemand;
  demand = meteredDemand(sheet);
  takeOutStandby(sheet, demand);
  std::vector<const Change*> transformers;
  for (const Change& change : sheet.input.events.changes) {
    if (change.transformers != TransformerChange::None) transformers.push_back(&change);
  }
  for (Part& part : sheet.parts) {
    if (!part.followsDemand) continue;
    noteMissingDemand(sheet, part);
    const Rational peak = transformers.empty() ? std::max(pastPeak(sheet, part), demand.value_or(Kw{}).value)
                                               : peakAroundTransformers(sheet, part, transformers);
    part.size = wholeSize(part.version->contract, peak);
  }
}

}  // namespace denkidai
