#include "scenario/solar/marginal.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "scenario/usage/fit.hpp"

namespace denkidai {
namespace {

/// A bill's roundings keep it within this many yen of a straight line.
constexpr std::int64_t kRoundingYen = 3;
/// A bend in the cost is located to within this share of the kWh.
constexpr std::int64_t kFinestShare = 256;

/// Yen by kWh bought, with a straight line between each point and the next.
using Curve = std::map<std::int64_t, std::int64_t>;

/// Adds points between two that the curve has, until the lines between them are straight.
void addBends(PeriodCost& cost, std::int64_t low, std::int64_t high, Curve& curve) {
  if (high - low <= std::max<std::int64_t>(1, curve.rbegin()->first / kFinestShare)) return;
  const std::int64_t middle = low + (high - low) / 2;
  const std::int64_t yen = cost.yen({middle});
  const Rational onLine = Rational(curve[high] - curve[low], high - low) * (middle - low) + curve[low];
  if (std::abs(yen - onLine.toInteger()) <= kRoundingYen) return;
  curve[middle] = yen;
  addBends(cost, low, middle, curve);
  addBends(cost, middle, high, curve);
}

}  // namespace

std::int32_t priceSteps(const Rational& yenPerKwh) {
  return static_cast<std::int32_t>((std::clamp<Rational>(yenPerKwh, 0, 100'000) * kPriceStepsPerYen).toInteger());
}

PeriodCost::PeriodCost(const Plan& plan, const BillInput& input, const PriceBook& prices)
    : plan_(&plan), version_(&versionFor(plan, input)), prices_(&prices), input_(input) {
  const Series& series = *input.usage.intervals;
  const Span days = input.period.days;
  input_.usage.intervals.reset();
  input_.usage.maxDemand = input.usage.maxDemand.value_or(series.maxDemand(days));
  input_.events = {};
  input_.prices.strict = false;
  if (!hasBands(*version_)) {
    hours_.push_back({static_cast<std::size_t>(days.days()) * kSlotsPerDay, 0});
    if (!version_->energy || !version_->energy->spot || input.prices.marketAverage) return;
    spot_ = &*version_->energy->spot;
    input_.prices.marketAverage = YenPerKwh{};
    return;
  }
  const EnergyRule& energy = *version_->energy;
  for (const Band& band : energy.bands) input_.usage.bands.push_back({band.id, {}});
  std::size_t midnight = 0;
  for (Date date = days.from; date <= days.to; ++date, midnight += kSlotsPerDay) {
    const DayFacts& facts = series.day(date).facts;
    const auto& season = energy.schedule[version_->seasons.ofDay[facts.monthDay]];
    for (const BandRun& run : season[energy.daysOff.contains(facts) ? 1 : 0]) {
      if (!hours_.empty() && hours_.back().band == run.band) hours_.pop_back();
      hours_.push_back({midnight + run.to, run.band});
    }
  }
}

BandKwh PeriodCost::bought(std::span<const Ticks> net, std::span<const Ticks> twoWay) const {
  BandKwh sums{};
  std::size_t from = 0;
  for (const BandHours& hours : hours_) {
    sums[hours.band] += boughtIn(net, twoWay, from, hours.end);
    from = hours.end;
  }
  for (std::int64_t& sum : sums) sum = (sum + kTicksPerKwh / 2) / kTicksPerKwh;
  return sums;
}

std::int64_t PeriodCost::yen(const BandKwh& kwh) {
  std::vector<BandUsage>& bands = input_.usage.bands;
  for (std::size_t band = 0; band < bands.size(); ++band) bands[band].kwh = {kwh[band]};
  if (bands.empty()) input_.usage.kwh = Kwh{kwh[0]};
  return computeBill(*plan_, input_, *prices_, Detail::Totals).total.value.toInteger();
}

std::int32_t PeriodCost::marginalPrice(BandKwh kwh, std::size_t band, std::int64_t step) {
  // Both bills have some use. Otherwise a first kWh would seem to cost half the basic charge.
  kwh[band] = std::max<std::int64_t>(1, kwh[band] + std::min<std::int64_t>(step, 0));
  const std::int64_t before = yen(kwh);
  kwh[band] += std::abs(step);
  return priceSteps({yen(kwh) - before, std::abs(step)});
}

BandPrices PeriodCost::marginalPrices(const BandKwh& kwh, std::int64_t step) {
  BandPrices prices{};
  for (std::size_t band = 0; band < kMaxBands; ++band) {
    const auto inBand = [&](const BandHours& hours) { return hours.band == band; };
    if (std::any_of(hours_.begin(), hours_.end(), inBand)) prices[band] = marginalPrice(kwh, band, step);
  }
  return prices;
}

void PeriodCost::appendPrices(const BandPrices& prices, std::size_t from, std::size_t to,
                              std::vector<PriceRun>& runs) const {
  const auto append = [&](std::size_t slots, std::int32_t price) {
    runs.push_back({(runs.empty() ? 0 : runs.back().end) + slots, price});
  };
  if (spot_ == nullptr) {
    for (const BandHours& hours : hours_) {
      const std::size_t end = std::min(hours.end, to);
      if (end > from) append(end - std::exchange(from, end), prices[hours.band]);
    }
    return;
  }
  const std::int64_t perYen = priceSteps(spot_->factor / (1 - spot_->loss) * input_.prices.marketFactor.value_or(1));
  const auto& market = prices_->spot.at(static_cast<std::size_t>(plan_->area));
  for (std::size_t slot = from; slot < to; ++slot) {
    const auto day = market.find(input_.period.days.from + static_cast<int>(slot / kSlotsPerDay));
    const std::int64_t price = day == market.end() ? 0 : day->second[slot % kSlotsPerDay] * perYen / 100;
    append(1, prices[0] + static_cast<std::int32_t>(std::clamp<std::int64_t>(price, 0, 1 << 30)));
  }
}

std::int64_t PeriodCost::cheapestPurchase(std::int64_t least, std::int64_t most, std::int64_t sunPrice) {
  // The cost bends at the ends of the blocks as a rule, so trying those first saves most of the search.
  std::vector<std::int64_t> ends{0, 1, most, version_->basic.coversKwh.value.toInteger()};
  for (const Block& block : version_->energy->blocks) {
    if (block.upTo) ends.push_back(block.upTo->value.toInteger());
  }
  Curve curve;
  for (const std::int64_t kwh : ends) {
    if (kwh <= most && !curve.contains(kwh)) curve[kwh] = yen({kwh});
  }
  for (auto high = std::next(curve.begin()); high != curve.end(); ++high) {
    addBends(*this, std::prev(high)->first, high->first, curve);
  }
  if (!curve.contains(least)) curve[least] = yen({least});

  const auto netCost = [&](const Curve::value_type& point) {
    return point.second - point.first * sunPrice / kPriceStepsPerYen;
  };
  auto best = std::min_element(curve.find(least), curve.end(),
                               [&](const auto& a, const auto& b) { return netCost(a) < netCost(b); });
  if (best->first > least) return best->first;
  while (best != curve.begin() && netCost(*std::prev(best)) <= netCost(*best) + kRoundingYen) --best;
  return best->first;
}

}  // namespace denkidai
