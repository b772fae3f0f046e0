#include "scenario/solar/marginal.hpp"

#include <algorithm>
#include <utility>

#include "scenario/usage/fit.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

/// A bill's roundings keep it within this many yen of a straight line.
constexpr std::int64_t kRoundingYen = 3;
/// A bend in the cost is located to within this share of the kWh.
constexpr std::int64_t kFinestShare = 256;

constexpr std::int64_t kWideStepKwh = 50;
/// A period of these many days is billed as a whole month.
constexpr int kShortestMonthDays = 28;
constexpr int kLongestMonthDays = 31;

}  // namespace

std::int32_t priceSteps(const Rational& yenPerKwh) {
  return static_cast<std::int32_t>((std::clamp<Rational>(yenPerKwh, 0, 100'000) * kPriceStepsPerYen).toInteger());
}

PeriodCost::PeriodCost(const Plan& plan, const BillInput& input, SharedWork& shared)
    : plan_(&plan), version_(&versionFor(plan, input)), shared_(&shared), input_(input) {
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

bool PeriodCost::bendsBetweenBlocks() const {
  const auto stepped = [](const Extra& discount) { return !discount.tiers.empty() || discount.cap; };
  const int days = input_.period.days.days();
  const bool prorated = input_.period.cycle || days < kShortestMonthDays || days > kLongestMonthDays;
  return prorated || (version_->minimum && version_->minimum->amount) || version_->energy->limitsPerKw ||
         anyOf(version_->discounts, stepped);
}

bool PeriodCost::linear() const {
  const auto hasBlocks = [](const Band& band) { return !band.blocks.empty(); };
  const EnergyRule& energy = *version_->energy;
  return energy.blocks.size() <= 1 && version_->basic.coversKwh.isZero() && !bendsBetweenBlocks() &&
         !anyOf(energy.bands, hasBlocks);
}

BandKwh PeriodCost::bought(const Series& series) const {
  BandKwh sums{};
  const Ticks* marks = series.marks(input_.period.days.from);
  std::size_t from = 0;
  for (const BandHours& hours : hours_) sums[hours.band] += marks[hours.end] - marks[std::exchange(from, hours.end)];
  for (std::int64_t& sum : sums) sum = (sum + kTicksPerKwh / 2) / kTicksPerKwh;
  return sums;
}

std::int64_t PeriodCost::yen(const BandKwh& kwh) {
  std::vector<BandUsage>& bands = input_.usage.bands;
  for (std::size_t band = 0; band < bands.size(); ++band) bands[band].kwh = {kwh[band]};
  if (bands.empty()) input_.usage.kwh = Kwh{kwh[0]};
  return computeBill(*plan_, input_, *shared_, Detail::Totals).total.value.toInteger();
}

std::int32_t PeriodCost::marginalPrice(const BandKwh& kwh, std::size_t band, std::int64_t step) {
  const auto yenAt = [&](std::int64_t inBand) {
    BandKwh other = kwh;
    other[band] = inBand;
    if (other != kwh) return yen(other);
    if (!start_ || start_->first != kwh) start_ = {kwh, yen(kwh)};
    return start_->second;
  };
  // Both bills have some use. Otherwise a first kWh would seem to cost half the basic charge.
  const std::int64_t from = std::max<std::int64_t>(1, kwh[band] + std::min<std::int64_t>(step, 0));
  return priceSteps({yenAt(from + std::abs(step)) - yenAt(from), std::abs(step)});
}

BandPrices PeriodCost::marginalPrices(const BandKwh& kwh, std::int64_t step) {
  BandPrices prices{};
  for (std::size_t band = 0; band < kMaxBands; ++band) {
    const auto inBand = [&](const BandHours& hours) { return hours.band == band; };
    if (anyOf(hours_, inBand)) prices[band] = marginalPrice(kwh, band, step);
  }
  return prices;
}

BandPrices PeriodCost::furtherPrices(const BandKwh& kwh) {
  if (!linear()) return marginalPrices(kwh, kWideStepKwh);
  if (!linearPrices_) linearPrices_ = marginalPrices(kwh, kWideStepKwh);
  return *linearPrices_;
}

void PeriodCost::appendPrices(const BandPrices& prices, std::size_t from, std::size_t to,
                              std::vector<PriceRun>& runs) const {
  const auto append = [&](std::size_t slots, std::int32_t price) {
    runs.push_back({(runs.empty() ? 0 : runs.back().end) + slots, price});
  };
  if (from == to) return;
  if (spot_ == nullptr) {
    for (const BandHours& hours : hours_) {
      const std::size_t end = std::min(hours.end, to);
      if (end > from) append(end - std::exchange(from, end), prices[hours.band]);
    }
    return;
  }
  const std::int64_t perYen = priceSteps(spot_->factor / (1 - spot_->loss) * input_.prices.marketFactor.value_or(1));
  const auto& market = shared_->prices().spot.at(static_cast<std::size_t>(plan_->area));
  while (from < to) {
    const std::size_t end = std::min(to, (from / kSlotsPerDay + 1) * kSlotsPerDay);
    const auto day = market.find(input_.period.days.from + static_cast<int>(from / kSlotsPerDay));
    if (day == market.end()) append(end - std::exchange(from, end), prices[0]);
    for (; from < end; ++from) {
      const std::int64_t price = day->second[from % kSlotsPerDay] * perYen / 100;
      append(1, prices[0] + static_cast<std::int32_t>(std::clamp<std::int64_t>(price, 0, 1 << 30)));
    }
  }
}

/// Adds points between two that the curve has, until the lines between them are straight.
void PeriodCost::addBends(std::int64_t low, std::int64_t high) {
  if (high - low <= std::max<std::int64_t>(1, high / kFinestShare)) return;
  const std::int64_t middle = low + (high - low) / 2;
  const std::int64_t total = yen({middle});
  if (std::abs(total - onCurve(middle)) <= kRoundingYen) return;
  curve_[middle] = total;
  addBends(low, middle);
  addBends(middle, high);
}

void PeriodCost::traceCurve(std::int64_t kwh) {
  if (!curve_.empty()) return;
  // The last point leaves room for the range's variants of the usage. Beyond it the last line goes on.
  const std::int64_t last = 2 * kwh + kWideStepKwh;
  std::vector<std::int64_t> ends{0, 1, version_->basic.coversKwh.value.toInteger(), last};
  for (const Block& block : version_->energy->blocks) {
    if (block.upTo && block.upTo < Kwh{last}) ends.push_back(block.upTo->value.toInteger());
  }
  for (const std::int64_t end : ends) {
    if (curve_.contains(end)) continue;
    const std::int64_t total = yen({end});
    curve_[end] = total;
  }
  if (!bendsBetweenBlocks()) return;
  for (auto high = std::next(curve_.begin()); high != curve_.end(); ++high)
    addBends(std::prev(high)->first, high->first);
}

std::int64_t PeriodCost::onCurve(std::int64_t kwh) const {
  auto high = curve_.upper_bound(kwh);
  if (high == curve_.end()) --high;
  const auto low = std::prev(high);
  if (low->first == kwh) return low->second;
  return low->second +
         (Rational(high->second - low->second, high->first - low->first) * (kwh - low->first)).toInteger();
}

std::int64_t PeriodCost::cheapestPurchase(std::int64_t least, std::int64_t most, std::int64_t sunPrice) const {
  const auto netCost = [&](std::int64_t kwh) { return onCurve(kwh) - kwh * sunPrice / kPriceStepsPerYen; };
  std::int64_t best = least;
  for (auto point = curve_.upper_bound(least); point != curve_.end() && point->first < most; ++point) {
    if (netCost(point->first) < netCost(best)) best = point->first;
  }
  if (netCost(most) < netCost(best)) return most;
  if (best > least) return best;
  for (auto point = curve_.lower_bound(least); point != curve_.begin();) {
    if (netCost((--point)->first) > netCost(best) + kRoundingYen) break;
    best = point->first;
  }
  return best;
}

}  // namespace denkidai
