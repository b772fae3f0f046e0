#include "scenario/solar/marginal.hpp"

#include <algorithm>

#include "rating/measure/time_bands.hpp"
#include "scenario/usage/fit.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

/// Over fewer kWh, the bill's rounding would blur the price.
constexpr int kLeastStep = 50;

void append(std::vector<PriceRun>& runs, int slots, std::int32_t price) {
  runs.push_back({(runs.empty() ? 0 : runs.back().end) + static_cast<std::size_t>(slots), price});
}

/// Bills the period on totals, with one of them moved.
struct Probe {
  const Plan& plan;
  const PriceBook& prices;
  BillInput input;
  Kwh reach;
  Yen base;

  [[nodiscard]] Yen total() const { return computeBill(plan, input, prices, Detail::Totals).total; }

  /// `kwh` is one of the totals in `input`.
  std::int32_t priceOf(Kwh& kwh) const {
    Kwh step = -std::min(reach, kwh - Kwh{1});
    if (step > Kwh{-kLeastStep}) step = {kLeastStep};
    kwh += step;
    const Yen change = total() - base;
    kwh -= step;
    return priceSteps(change.value / step.value);
  }
};

void priceBands(Probe& probe, const Series& series, const PlanVersion& version, std::vector<PriceRun>& runs) {
  const EnergyRule& energy = *version.energy;
  const Span days = probe.input.period.days;
  const Tally sums = tally(series, days, version);
  std::vector<BandUsage>& bands = probe.input.usage.bands;
  bands.resize(energy.bands.size());
  for (std::size_t band = 0; band < bands.size(); ++band) {
    Ticks ticks = 0;
    for (const auto& season : sums) ticks += season[band];
    // With no use at all, a first kWh would seem to cost half the basic charge.
    bands[band] = {energy.bands[band].id, {ticks / kTicksPerKwh + 1}};
  }
  probe.base = probe.total();
  std::array<std::int32_t, kMaxBands> known{};
  known.fill(-1);
  for (Date date = days.from; date <= days.to; ++date) {
    const DayFacts& facts = series.day(date).facts;
    const auto& season = energy.schedule[version.seasons.ofDay[facts.monthDay]];
    for (const BandRun& run : season[energy.daysOff.contains(facts) ? 1 : 0]) {
      if (known[run.band] < 0) known[run.band] = probe.priceOf(bands[run.band].kwh);
      if (date != days.from && runs.back().price == known[run.band]) {
        runs.back().end += static_cast<std::size_t>(run.to - run.from);
      } else {
        append(runs, run.to - run.from, known[run.band]);
      }
    }
  }
}

void addSpotPrices(const Probe& probe, const SpotPricing& spot, std::int32_t fixed, std::vector<PriceRun>& runs) {
  const Span days = probe.input.period.days;
  const std::int64_t perYen = priceSteps(spot.factor / (1 - spot.loss) * probe.input.prices.marketFactor.value_or(1));
  const auto& market = probe.prices.spot.at(static_cast<std::size_t>(probe.plan.area));
  for (Date date = days.from; date <= days.to; ++date) {
    const auto day = market.find(date);
    for (std::size_t slot = 0; slot < kSlotsPerDay; ++slot) {
      const std::int64_t price = day == market.end() ? 0 : day->second[slot] * perYen / 100;
      append(runs, 1, fixed + static_cast<std::int32_t>(std::clamp<std::int64_t>(price, 0, 1 << 30)));
    }
  }
}

}  // namespace

std::int32_t priceSteps(const Rational& yenPerKwh) {
  return static_cast<std::int32_t>((std::clamp<Rational>(yenPerKwh, 0, 100'000) * 1'000).toInteger());
}

bool marginalPrices(const Plan& plan, const BillInput& input, const Kwh& reach, const PriceBook& prices,
                    std::vector<PriceRun>& runs) {
  const std::size_t earlier = runs.size();
  const PlanVersion& version = versionFor(plan, input);
  const Series& series = *input.usage.intervals;
  const Span days = input.period.days;
  Probe probe{plan, prices, input, reach.rounded(), {}};
  Usage& usage = probe.input.usage;
  usage.intervals.reset();
  usage.maxDemand = usage.maxDemand.value_or(series.maxDemand(days));
  probe.input.events = {};
  probe.input.prices.strict = false;
  try {
    if (hasBands(version)) {
      priceBands(probe, series, version, runs);
      return true;
    }
    const bool bySpot = version.energy && version.energy->spot && !input.prices.marketAverage;
    if (bySpot) probe.input.prices.marketAverage = YenPerKwh{};
    usage.kwh = series.sum(days).rounded() + Kwh{1};
    probe.base = probe.total();
    const std::int32_t price = probe.priceOf(*usage.kwh);
    if (bySpot) {
      addSpotPrices(probe, *version.energy->spot, price, runs);
    } else {
      append(runs, days.days() * kSlotsPerDay, price);
    }
    return bySpot;
  } catch (const Error&) {
    // Totals cannot stand for this period, as when its bands change inside it. The battery rests through it.
    runs.resize(earlier);
    append(runs, days.days() * kSlotsPerDay, 0);
    return false;
  }
}

}  // namespace denkidai
