#include "rating/measure/demand.hpp"

#include <algorithm>

#include "text/error.hpp"

namespace denkidai {
namespace {

/// A reading of the demand meter on that day.
Kw corrected(const Worksheet& sheet, const Kw& reading, Date day = kDistantFuture) {
  return (reading * sheet.partOn(day).meterScale).rounded();
}

Kw measured(const Worksheet& sheet, Span days) {
  const Kw read = sheet.shared.maxDemand(*sheet.series(), days);
  return sheet.corrects ? (read * sheet.meterScale).rounded() : read.rounded();
}

std::optional<Kw> meteredDemand(Worksheet& sheet) {
  const Usage& usage = sheet.input.usage;
  if (usage.maxDemand) {
    if (sheet.parts.front().meterScale != sheet.parts.back().meterScale) {
      sheet.bill.assumptions.add(AssumptionCode::PeakAfterChange,
                                 "最大需要電力は、計量電圧が変わった後に生じたものとしています。",
                                 "The month's peak is taken to have come after the metering voltage changed.");
    }
    return corrected(sheet, *usage.maxDemand);
  }
  if (usage.intervals) {
    if (usage.intervals->minutes() > 30 && (sheet.latest().excess || sheet.parts.back().followsDemand)) {
      sheet.bill.assumptions.add(AssumptionCode::DemandFromHourly,
                                 "最大需要電力は1時間値からの推定です。30分値では、これより大きくなることがあります。",
                                 "Maximum demand is estimated from hourly data. The half-hourly figure may be higher.");
    }
    return measured(sheet, sheet.bill.period);
  }
  std::optional<Kw> highest;
  for (const Change& change : sheet.input.events.changes) {
    if (change.maxDemandBefore)
      highest = std::max(highest.value_or(Kw{}), corrected(sheet, *change.maxDemandBefore, change.date - 1));
    if (change.maxDemandAfter)
      highest = std::max(highest.value_or(Kw{}), corrected(sheet, *change.maxDemandAfter, change.date));
  }
  return highest;
}

/// On a shared meter the standby supply is taken to draw its contract power, unless it is shown to have drawn more.
Kw standbyShare(Worksheet& sheet, const Part& part, const std::optional<Kw>& meter) {
  const Kw contract = part.contract->standby->rounded();
  const std::optional<Kw>& own = sheet.input.usage.standby.demand;
  const Kw together = contract + Kw{part.size};
  if (!part.followsDemand && meter && *meter <= together) {
    if (own && corrected(sheet, *own) > contract) {
      sheet.bill.assumptions.add(
          AssumptionCode::StandbyWithinTotal,
          "最大需要電力が両契約の合計以内のため、自家発補給電力の最大需要電力はその契約電力とみなします。",
          "Demand stayed within the two contracts together, so the standby supply's counts as its contract power.");
    }
    return contract;
  }
  if (own) return std::max(contract, corrected(sheet, *own));
  if (part.followsDemand || !meter) return contract;
  sheet.bill.assumptions.add(
      AssumptionCode::StandbyDemandShared, "契約超過の原因が分からないため、最大需要電力を契約電力の比で分けています。",
      "The cause of the excess is not known, so demand is shared in the ratio of the contract powers.");
  return (*meter * (contract / together)).rounded();
}

/// On a standby plan of its own, the standby supply's demand is the meter's.
void takeStandbyAlone(Worksheet& sheet, std::optional<Kw>& demand) {
  const StandbyUsage& usage = sheet.input.usage.standby;
  if (usage.demand) demand = std::max(demand.value_or(Kw{}), corrected(sheet, *usage.demand));
  if (!usage.demand && !usage.runOnHours)
    sheet.noteUnused("自家発補給電力の使用の有無", "saying that standby supply was drawn");
}

void takeOutStandby(Worksheet& sheet, std::optional<Kw>& demand) {
  const StandbyUsage& usage = sheet.input.usage.standby;
  // After a change, as for the excess charge, the higher contract power counts.
  const auto part = std::max_element(sheet.parts.rbegin(), sheet.parts.rend(), [](const Part& a, const Part& b) {
    return a.contract->standby < b.contract->standby;
  });
  const bool beside = part->contract->standby.has_value();
  if (usage.demandOutside && (!usage.used || !beside))
    sheet.noteUnused("自家発補給電力の使用時間外の最大需要電力", "the demand outside standby use");
  if (!usage.used) {
    if (usage.demand)
      sheet.noteUnused("自家発補給電力の最大需要電力（使用なし）", "the demand of a standby supply that was not drawn");
    return;
  }
  if (!beside) {
    if (sheet.latest().basic.runOnCountsAsLastMonth || sheet.latest().scope.purpose == Purpose::Standby)
      return takeStandbyAlone(sheet, demand);
    sheet.parts.front().refuse("standby",
                               "自家発補給電力の使用が入力されていますが、その契約電力がありません。入力してください。",
                               "Standby supply was drawn, but its contract power is missing. Add it.");
  }
  if (!part->followsDemand && demand && demand->value <= part->size) {
    sheet.bill.assumptions.add(
        AssumptionCode::StandbyNotDrawn,
        "最大需要電力が主契約の契約電力以内のため、自家発補給電力は使用されなかったものとみなします。",
        "Demand stayed within the main contract power, so standby supply counts as not drawn.");
    return;
  }
  sheet.bill.standbyDrawn = true;
  sheet.standbyDemand = standbyShare(sheet, *part, demand);
  if (!demand) return;
  if (!usage.demandOutside) {
    sheet.bill.assumptions.add(AssumptionCode::PeakDuringStandby,
                               "最大需要電力は、自家発補給電力の使用中に生じたものとしています。",
                               "The month's peak is taken to have come while standby supply was drawn.");
  }
  demand = std::max(*demand - *sheet.standbyDemand, corrected(sheet, usage.demandOutside.value_or(Kw{})));
}

/// The highest demand of the earlier months that still count; a `kw` in the contract stands for them too.
Rational pastPeak(const Worksheet& sheet, const Part& part) {
  const std::span<const Kw> past = sheet.pastDemand;
  const std::size_t counted =
      std::min(past.size(), static_cast<std::size_t>(part.version->contract.monthsOfDemand(false) - 1));
  Rational peak = part.size;
  for (const Kw& month : past.last(counted)) peak = std::max(peak, month.value);
  return peak;
}

Rational demandDuring(const Worksheet& sheet, Span days, const Change& change, bool before) {
  if (const std::optional<Kw>& given = before ? change.maxDemandBefore : change.maxDemandAfter)
    return corrected(sheet, *given, before ? change.date - 1 : change.date).value;
  if (days.days() == 0) return 0;
  if (sheet.series() != nullptr) return measured(sheet, days).value;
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
  const bool pastKnown = part.contract->kw || !sheet.pastDemand.empty();
  if (sheet.bill.maxDemand) {
    if (pastKnown || part.version->contract.demandMonths == 1) return;
    sheet.bill.assumptions.add(
        AssumptionCode::PastDemandMissing,
        "前月までの最大需要電力がないため、新規のご契約と同じく、当月の値を契約電力としています。",
        "No earlier demand was given, so this month's sets the contract power, as for a new supply.");
  } else if (pastKnown) {
    if (sheet.noUse) return;
    sheet.bill.assumptions.add(
        AssumptionCode::DemandMissing, "当月の最大需要電力がないため、契約電力を超えなかったものとしています。",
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
