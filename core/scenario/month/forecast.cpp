#include "scenario/month/forecast.hpp"

#include <algorithm>

#include "scenario/usage/fit.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

/// How far the use of the remaining days may lie below and above its forecast, by the part of the period that is known.
/// All are percentages. docs/months.md gives the method and the measured coverage.
struct Margin {
  int known;
  int below;
  int above;
};
constexpr std::array<Margin, 5> kMargins{{{0, 36, 50}, {15, 26, 33}, {33, 21, 26}, {67, 27, 36}, {100, 36, 50}}};

Bounds<Rational> marginAfter(int knownDays, int days) {
  const Rational known(std::int64_t{knownDays} * 100, days);
  std::size_t next = 1;
  while (kMargins.at(next).known < known) ++next;
  const Margin& a = kMargins.at(next - 1);
  const Margin& b = kMargins.at(next);
  const Rational way = (known - a.known) / (b.known - a.known);
  return {(1 - percent(a.below + way * (b.below - a.below))).rounded(3),
          (1 + percent(a.above + way * (b.above - a.above))).rounded(3)};
}

/// The last day that was measured whole. Days after it may have been filled in, which is no measurement.
Date lastMeasuredDay(const Series& series, Span period) {
  const Span present = series.span().overlap(period);
  Date last = present.to;
  const auto unfinished = [&](Date date) {
    return series.day(date).firstGap >= 0 || (series.day(date).filled > 0 && date > present.from);
  };
  while (last >= present.from && unfinished(last)) last = last - 1;
  if (last < present.from) {
    fail(ErrorCode::IncompleteUsage, "/usage/intervals",
         "この期間には、30分値がそろった日がありません。期間の初日から1日分以上を入れてください。",
         "No day of the period has all its half-hours. Give at least one day, from the period's start.");
  }
  if (const std::optional<Time> gap = series.firstGap({period.from, last})) {
    fail(ErrorCode::IncompleteUsage, "/usage/intervals",
         "{0} の使用量がありません。期間の初日からの値を入れるか、欠けた値の埋め方（fill）を選んでください。",
         "There is no usage for {0}. Give values from the period's start, or choose how to fill gaps (fill).",
         {gap->toString()});
  }
  return last;
}

/// The period's bill at any usage in the remaining days.
class Completion {
 public:
  Completion(const Plan& plan, const BillInput& input, Span known, const Profile& profile, const PriceBook& prices)
      : plan_(plan), input_(input), known_(known), profile_(profile), prices_(prices) {
    const Usage& usage = input.usage;
    knownKwh_ = usage.intervals ? usage.intervals->sum(known) : usage.kwh.value_or(Kwh{});
    for (const BandUsage& band : usage.bands) knownKwh_ += band.kwh;
  }

  [[nodiscard]] const Kwh& knownKwh() const { return knownKwh_; }

  /// The remaining days use `share` times what the known ones did.
  [[nodiscard]] Bill bill(const Rational& share, Detail detail) const {
    BillInput input = input_;
    if (input.usage.kwh) {
      input.usage.kwh.reset();
      return MonthPricer(plan_, input, profile_, prices_).bill(knownKwh_ * (1 + share), detail, Ranges::Always);
    }
    for (BandUsage& band : input.usage.bands) band.kwh += band.kwh * share;
    if (input.usage.intervals && known_ != input.period.days) input.usage.intervals = extended(knownKwh_ * share);
    Assumptions notes(detail);
    input.contract = fitContract(input, versionFor(plan_, input), notes).value_or(input.contract);
    Bill bill = computeBill(plan_, input, prices_, detail, Ranges::Always);
    bill.assumptions.merge(notes);
    return bill;
  }

 private:
  /// The remaining days each take the shape of the mean known day. A day that has begun keeps what was measured.
  [[nodiscard]] std::shared_ptr<const Series> extended(const Kwh& restKwh) const {
    const Series& series = *input_.usage.intervals;
    const Span period = input_.period.days;
    const Span rest{known_.to + 1, period.to};
    std::vector<Ticks> halfHours(static_cast<std::size_t>(period.days()) * kSlotsPerDay);
    series.copy(period, halfHours.data());
    const std::size_t knownSlots = static_cast<std::size_t>(known_.days()) * kSlotsPerDay;
    Weights weights(halfHours.size() - knownSlots);
    for (std::size_t slot = 0; slot < knownSlots; ++slot) weights[slot % kSlotsPerDay] += halfHours[slot];
    for (std::size_t slot = kSlotsPerDay; slot < weights.size(); ++slot) weights[slot] = weights[slot % kSlotsPerDay];
    const std::vector<Ticks> guessed = spreadByWeights(weights, rest, restKwh);
    const bool begun = series.span().contains(rest.from) && series.day(rest.from).filled == 0;
    const int measured = begun ? series.day(rest.from).firstGap : 0;
    std::copy(guessed.begin() + measured, guessed.end(),
              halfHours.begin() + static_cast<std::ptrdiff_t>(knownSlots) + measured);
    return seriesOf(period.from, halfHours, series.minutes());
  }

  const Plan& plan_;
  const BillInput& input_;
  Span known_;
  const std::optional<Profile> profile_;
  const PriceBook& prices_;
  Kwh knownKwh_;
};

void discloseForecast(const BillInput& input, Span known, bool fitted, Assumptions& assumptions) {
  assumptions.add(
      AssumptionCode::UsageForecast,
      "{0}日分の使用量から、残り{1}日分を見込んだ予測です。旅行や急な暑さ・寒さで、幅を外れることもあります。",
      "This is a forecast of the remaining {1} days from the first {0}. A trip or a spell of heat or cold can "
      "take the bill outside its range.",
      {known.days(), input.period.days.to - known.to});
  if (!fitted) {
    assumptions.add(AssumptionCode::ForecastRangeOfHomes,
                    "予測の幅は家庭の実測値から決めたもので、事業所では確かめていません。",
                    "The forecast's range comes from measured homes, and is untested on businesses.");
  }
  const int filled = input.usage.intervals ? input.usage.intervals->filledSlots(known) : 0;
  if (filled == 0) return;
  assumptions.add(AssumptionCode::GapsFilled, "欠けていた{0}コマを埋めて計算しています。",
                  "{0} missing slots were filled in.", {filled});
}

}  // namespace

PeriodForecast forecastPeriod(const Plan& plan, const BillInput& input, std::optional<Date> through,
                              std::optional<Profile> profile, const PriceBook& prices) {
  const Span period = input.period.days;
  const Span known{period.from, through ? *through : lastMeasuredDay(*input.usage.intervals, period)};
  const Span rest{known.to + 1, period.to};
  const bool lowVoltage = versionFor(plan, input).supply.voltageClass == VoltageClass::Low;
  const bool seasonal = profile || lowVoltage;
  if (!profile) profile = profileOf(prices, lowVoltage ? "home" : "office");
  fitSeasons(*profile, plan.area, prices);

  // A home follows the mean of many homes only loosely, so the forecast lies halfway between a steady rate and that.
  Rational share(rest.days(), known.days());
  if (seasonal) share = (share + seasonalShare(*profile, known, rest)) / 2;
  share = share.rounded(6);

  const Completion completion(plan, input, known, *profile, prices);
  PeriodForecast result{completion.bill(share, Detail::Lines), {}, {}, known, completion.knownKwh()};
  result.range = rangeAround(result.bill.total, result.bill.uncertainty);
  result.kwhRange = {result.bill.kwh, result.bill.kwh};
  if (rest.days() == 0) return result;
  const Bounds<Rational> margin = marginAfter(known.days(), period.days());
  for (const Rational& factor : {margin.low, margin.high}) {
    const Bill other = completion.bill(share * factor, Detail::Totals);
    const Range range = rangeAround(other.total, other.uncertainty);
    result.range = {std::min(result.range.low, range.low), std::max(result.range.high, range.high)};
    result.kwhRange = {std::min(result.kwhRange.low, other.kwh), std::max(result.kwhRange.high, other.kwh)};
  }
  discloseForecast(input, known, lowVoltage, result.bill.assumptions);
  return result;
}

}  // namespace denkidai
