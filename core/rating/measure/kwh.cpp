// The period's kWh: from a total, bands, half-hours or an equipment list, with the voltage corrections.
#include "rating/measure/equipment.hpp"
#include "rating/measure/kwh_shares.hpp"
#include "rating/measure/reserve.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"
#include "usage/gap_fill.hpp"

namespace denkidai {
namespace {

Kwh sumOfIntervals(const Series& series, Span period, Assumptions& assumptions) {
  if (const int filled = series.fill() ? series.filledSlots(period) : 0; filled > 0) {
    assumptions.add(AssumptionCode::GapsFilled, [&] {
      static constexpr std::array<std::string_view, 3> kJa{"0", "前後の値を結んだ値", "近い日の同じ時刻の値"};
      static constexpr std::array<std::string_view, 3> kEn{"zero", "a line between their neighbours",
                                                           "the same time of a nearby day"};
      const auto method = static_cast<std::size_t>(*series.fill());
      return say("欠測の{0}コマを、{1}で補いました。", "{0} missing slots were filled with {1}.",
                 {filled, say(kJa.at(method), kEn.at(method))});
    });
    FilledShare::of(series, period).warnIfLarge(assumptions);
  }
  return series.sum(period);
}

Rational meterScaleOf(Worksheet& sheet, const Part& part) {
  const std::optional<FactorRule>& loss = part.version->meteringLoss;
  if (!loss) {
    part.refuse("meteredAtOtherVoltage", "この料金表には計量損失率の定めがありません。この項目を外してください。",
                "This tariff has no loss correction for metering. Leave this out.");
  }
  sheet.bill.assumptions.add(AssumptionCode::LossCorrected, [&] {
    return say("使用電力量と最大需要電力を、計量損失率{0}%で修正しています（{1}）。",
               "kWh and demand are corrected for a metering loss of {0}% ({1}).",
               {(loss->factor * 100).toString(), loss->citation.clause});
  });
  return loss->factor + 1;
}

bool correctionChanges(const Worksheet& sheet) {
  return sheet.corrects &&
         anyOf(sheet.parts, [&](const Part& part) { return part.meterScale != sheet.parts.front().meterScale; });
}

/// The period's half-hours, each day at its part's correction. The running total is rounded, so no error adds up.
std::shared_ptr<const Series> correctSeries(const Worksheet& sheet, const Series& series) {
  const int step = series.minutes() / 30;
  std::vector<Ticks> values;
  Rational exact;
  Ticks sum = 0;
  for (Date day = sheet.bill.period.from; day <= sheet.bill.period.to; ++day) {
    const Ticks* marks = series.marks(day);
    for (int slot = 0; slot < kSlotsPerDay; slot += step) {
      exact += sheet.partOn(day).meterScale * (marks[slot + step] - marks[slot]);
      values.push_back(exact.rounded().toInteger() - sum);
      sum += values.back();
    }
  }
  return std::make_shared<const Series>(Time{sheet.bill.period.from}, series.minutes(), values);
}

void setKwh(Worksheet& sheet, const Kwh& main) {
  sheet.exactKwh = main;
  if (!sheet.reserveKwh.isZero()) sheet.exactKwh += sheet.reserveKwh;
  sheet.bill.kwh = sheet.exactKwh.rounded();
  sheet.noUse = sheet.latest().energy && sheet.bill.kwh.isZero() && !sheet.input.partOfUsedPeriod;
}

Kwh meteredKwh(Worksheet& sheet) {
  const Usage& usage = sheet.input.usage;
  requireMeteredUsage(sheet.input);
  if (usage.kwh) return *usage.kwh * sheet.meterScale;
  if (usage.intervals) {
    const Kwh read = sumOfIntervals(*usage.intervals, sheet.bill.period, sheet.bill.assumptions);
    if (!sheet.corrects) return read;
    if (!correctionChanges(sheet)) return read * sheet.meterScale;
    sheet.correctedSeries = correctSeries(sheet, *usage.intervals);
    return sheet.series()->sum(sheet.bill.period);
  }
  Kwh sum;
  for (const BandUsage& band : usage.bands) sum += (band.kwh * sheet.meterScale).rounded();
  return sum;
}

}  // namespace

void requireMeteredUsage(const BillInput& input) {
  const Usage& usage = input.usage;
  if (usage.kwh || !usage.bands.empty()) return;
  if (!usage.intervals) {
    fail(ErrorCode::InvalidRequest, "/usage/kwh",
         "使用量がありません。ご使用量（kWh）、時間帯別の使用量、30分値のどれかを入力してください。",
         "There is no usage. Give \"kwh\", \"bands\" or \"intervals\".");
  }
  const Series& series = *usage.intervals;
  const Span period = input.period.days;
  if (const std::optional<Time> gap = series.firstGap(period)) {
    if (!series.span().contains(period)) {
      fail(ErrorCode::IncompleteUsage, "/usage/intervals",
           "使用量データは {0} から {1} までで、期間の全体にはありません。データを足すか、期間を変えてください。",
           "The usage runs from {0} to {1} and does not cover the period. Add data, or change the period.",
           {series.span().from.toString(), series.span().to.toString()});
    }
    fail(ErrorCode::IncompleteUsage, "/usage/intervals/kwh",
         "{0} の使用量が欠けています。データを足すか、欠測の補い方（fill）を選んでください。",
         "The usage at {0} is missing. Add it, or choose how to fill gaps (\"fill\").", {gap->toString()});
  }
}

void measureUsage(Worksheet& sheet) {
  const bool metered = sheet.latest().energy.has_value();
  for (const Part& part : sheet.parts) {
    if (part.version->energy.has_value() == metered) continue;
    fail(ErrorCode::InvalidRequest, "/events/changes", "定額制と従量制の間の変更は、期間を分けて計算してください。",
         "Bill a change between a flat-rate and a metered plan as two periods.");
  }
  for (Part& part : sheet.parts) {
    if (!part.contract->meteredAtOtherVoltage) continue;
    part.meterScale = meterScaleOf(sheet, part);
    sheet.corrects = true;
  }
  if (sheet.corrects && !correctionChanges(sheet)) sheet.meterScale = sheet.parts.front().meterScale;
  if (!sheet.input.usage.reserveKwh.isZero()) sheet.reserveKwh = correctedReserveKwh(sheet);
  setKwh(sheet, metered ? meteredKwh(sheet) : deemedKwh(sheet));
}

/// A total is shared among the parts by their sizes, so this waits for the contract to be settled.
void correctEachPart(Worksheet& sheet) {
  if (!correctionChanges(sheet) || sheet.correctedSeries || !sheet.latest().energy) return;
  const Kwh read = sheet.exactKwh - sheet.reserveKwh;
  sheet.readKwh = read;
  if (read.isZero()) return;
  const std::vector<Share> shares = shareOut({read, read}, DayWeights(sheet).ofPartsAsRead(), false);
  Kwh corrected;
  for (std::size_t i = 0; i < shares.size(); ++i) corrected += shares[i].whole * sheet.parts[i].meterScale;
  sheet.meterScale = corrected / read;
  setKwh(sheet, meteredKwh(sheet));
  if (sheet.parts.back().change->kwhBefore) return;
  sheet.bill.assumptions.add(
      AssumptionCode::MeteringChangeShared,
      "計量電圧が変わった日の指示値がないため、使用量を日数×契約電力の比で分けて修正しています。",
      "No reading was given for the day the metering voltage changed, so the kWh are shared by days × kW before they "
      "are corrected.");
}

}  // namespace denkidai
