#include "rating/measure/kwh_by_price.hpp"

#include "rating/measure/kwh_shares.hpp"
#include "rating/measure/time_bands.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using SeasonSet = std::bitset<kMaxSeasons>;
using Stretches = std::vector<Stretch>;

bool samePrices(const Part& a, const Part& b) {
  const EnergyRule& rule = *a.version->energy;
  const bool sizeMatters = rule.bySize || rule.blocks.size() > 1 || !a.version->basic.coversKwh.isZero();
  return a.version == b.version && a.voltage == b.voltage && (!sizeMatters || a.size == b.size);
}

/// Whether a change inside the period alters what is charged, or comes with a reading of the meter.
bool chargeChanges(const Worksheet& sheet) {
  const Part& first = sheet.parts.front();
  return anyOf(sheet.parts, [&](const Part& part) {
    return part.plan != first.plan || part.voltage != first.voltage || part.size != first.size ||
           part.meterScale != first.meterScale || part.powerFactor != first.powerFactor ||
           part.reserve.monthly != first.reserve.monthly || (part.change != first.change && part.change->kwhBefore);
  });
}

Stretches stretchesOf(const Worksheet& sheet) {
  Stretches stretches;
  for (const Part& part : sheet.parts) {
    if (!stretches.empty() && samePrices(*stretches.back().part, part)) {
      stretches.back().span.to = part.span.to;
    } else {
      stretches.push_back({&part, part.span});
    }
  }
  return stretches;
}

/// Shares the period's kWh, or one band's, first among the stretches and then among one stretch's seasons.
class Slicer {
 public:
  Slicer(Worksheet& sheet, const Stretches& stretches, std::size_t own)
      : sheet_(sheet),
        stretches_(stretches),
        own_(own),
        version_(*stretches[own].part->version),
        rule_(*version_.energy) {
    const bool byDays = version_.seasons.alwaysByDays && !chargeChanges(sheet) && rule_.bands.empty();
    const bool shared = stretches.size() > 1 || rule_.bySeason;
    if (sheet.series() != nullptr && !byDays && (shared || !rule_.bands.empty())) {
      for (const Stretch& stretch : stretches) tallies_.push_back(sumsOver(stretch.span));
    }
    if (shared) days_.emplace(sheet);
  }

  void appendTo(Slices& slices) const {
    const auto append = [&](std::size_t band, const Share& share) {
      if (days_) return appendShares(band, share, slices);
      slices.push_back({stretches_[own_], band, std::nullopt, share.whole});
    };
    if (rule_.bands.empty()) return append(0, {sheet_.bill.kwh, sheet_.exactKwh});
    const std::array<Share, kMaxBands> totals = bandTotals(sheet_, version_, tallies_);
    for (std::size_t band = 0; band < rule_.bands.size(); ++band) append(band, totals[band]);
  }

 private:
  [[nodiscard]] Tally sumsOver(Span days) const { return sheet_.shared.bandSums(*sheet_.series(), days, version_); }

  [[nodiscard]] Ticks measured(std::size_t stretch, SeasonSet seasons, std::size_t band) const {
    Ticks sum = 0;
    for (std::size_t season = 0; season < kMaxSeasons; ++season)
      sum += seasons[season] ? tallies_[stretch].at(season).at(band) : 0;
    return sum;
  }

  /// The seasons in which the band has hours during the period; all of them if it has none.
  [[nodiscard]] SeasonSet seasonsOf(std::size_t band) const {
    const SeasonSet seasons = rule_.bands.empty() ? SeasonSet() : seasonsWithBand(rule_, band);
    return seasons.none() || days_->of(sheet_.bill.period, version_.seasons, seasons).isZero() ? SeasonSet().set()
                                                                                               : seasons;
  }

  void appendShares(std::size_t band, Share share, Slices& slices) const {
    const Stretch& stretch = stretches_[own_];
    Ticks measuredTotal = 0;
    for (std::size_t i = 0; i < tallies_.size(); ++i) measuredTotal += measured(i, SeasonSet().set(), band);
    const bool isMeasured = measuredTotal > 0;
    const SeasonSet open = isMeasured ? SeasonSet().set() : seasonsOf(band);
    const auto weight = [&](std::size_t index, SeasonSet seasons) {
      return isMeasured ? Rational(measured(index, seasons, band))
                        : days_->of(stretches_[index].span, version_.seasons, seasons & open);
    };
    std::vector<Rational> weights;
    if (stretches_.size() > 1) {
      for (std::size_t i = 0; i < stretches_.size(); ++i) weights.push_back(weight(i, open));
      share = shareOut(share, weights, isMeasured)[own_];
      weights.clear();
    }
    if (!rule_.bySeason) return slices.push_back({stretch, band, std::nullopt, share.whole});
    for (std::size_t season = 0; season < version_.seasons.list.size(); ++season)
      weights.push_back(weight(own_, SeasonSet().set(season)));
    const std::vector<Share> shares = shareOut(share, weights, isMeasured);
    for (std::size_t season = 0; season < shares.size(); ++season) {
      if (!shares[season].whole.isZero()) slices.push_back({stretch, band, season, shares[season].whole});
    }
  }

  Worksheet& sheet_;
  const Stretches& stretches_;
  std::size_t own_;
  const PlanVersion& version_;
  const EnergyRule& rule_;
  std::vector<Tally> tallies_;  ///< For each stretch, by this stretch's bands and seasons; empty unless measured.
  std::optional<DayWeights> days_;
};

}  // namespace

Slices sliceUsage(Worksheet& sheet) {
  const Stretches stretches = stretchesOf(sheet);
  Slices slices;
  slices.reserve(kMaxBands);
  for (std::size_t i = 0; i < stretches.size(); ++i) Slicer(sheet, stretches, i).appendTo(slices);
  return slices;
}

}  // namespace denkidai
