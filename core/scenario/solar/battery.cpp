// The cheapest schedule, in one pass. A list of offers holds the ways in which the battery could have come by its
// charge so far, each at its price: sun not sold, energy bought, or an earlier discharge given up. Every half-hour
// with use offers to give up its own discharge, and then takes the cheapest offers. What lies beyond the battery's
// capacity is dropped, the dearest first. An offer that is never taken never happened.
#include "scenario/solar/battery.hpp"

#include <algorithm>
#include <numeric>

namespace denkidai {
namespace {

constexpr std::int64_t kAnyPrice = std::int64_t{1} << 50;

/// Half-hours at one price that all have a surplus, or all lie on one side of the cap. They are decided together.
struct HourRun {
  std::size_t from = 0;
  std::size_t to = 0;
  Ticks cap = 0;
  Ticks first = 0;   ///< What comes before the rest: charging from the sun, or discharging down to the cap.
  Ticks stored = 0;  ///< Negative for a discharge.
};

class Offers {
 public:
  explicit Offers(std::vector<HourRun>& blocks) : blocks_(&blocks) { list_.reserve(blocks.capacity()); }

  /// For the latest block. At equal prices the newest is taken first, so nothing is stored for no gain.
  void add(Ticks amount, std::int64_t price) {
    if (amount == 0) return;
    std::size_t place = list_.size();
    list_.emplace_back();
    for (; place > first_ && list_[place - 1].price < price; --place) list_[place] = list_[place - 1];
    list_[place] = {price, amount, blocks_->size() - 1};
    total_ += amount;
  }

  void take(Ticks amount) {
    total_ -= amount;
    blocks_->back().stored -= amount;
    while (amount > 0) {
      Offer& offer = list_.back();
      const Ticks part = std::min(amount, offer.amount);
      (*blocks_)[offer.block].stored += part;
      amount -= part;
      if ((offer.amount -= part) == 0) list_.pop_back();
    }
  }

  void keep(Ticks capacity) {
    while (total_ > capacity) {
      Offer& offer = list_[first_];
      const Ticks part = std::min(total_ - capacity, offer.amount);
      total_ -= part;
      if ((offer.amount -= part) == 0) ++first_;
    }
  }

 private:
  struct Offer {
    std::int64_t price = 0;
    Ticks amount = 0;
    std::size_t block = 0;
  };

  std::vector<HourRun>* blocks_;
  std::vector<Offer> list_;  ///< Dearest first, from `first_` on.
  std::size_t first_ = 0;
  Ticks total_ = 0;
};

/// Adds the block that starts at `from`, and its offers.
void offerBlock(const Battery& battery, const Stage& stage, const PriceRun& run, const Ticks* net, Ticks mostDischarged,
                HourRun& block, Offers& offers) {
  const Ticks cap = stage.cap;
  const Ticks rate = battery.perSlot;
  const std::int64_t price = run.price;
  const bool surplus = net[block.from] < 0;
  const bool over = net[block.from] > cap;
  Ticks toZero = 0;
  Ticks toCap = 0;
  std::size_t slot = block.from;
  const std::size_t end = run.end;
  const auto sum = [&](Ticks fromZero, Ticks fromCap) {
    toZero += std::min(fromZero, rate);
    toCap += std::min(fromCap, rate);
  };
  if (surplus) {
    for (; slot < end && net[slot] < 0; ++slot) sum(-net[slot], cap - net[slot]);
  } else if (over) {
    for (; slot < end && net[slot] > cap; ++slot) sum(net[slot], net[slot] - cap);
  } else {
    // Unsigned, a surplus is above any cap.
    for (; slot < end && static_cast<std::uint64_t>(net[slot]) <= static_cast<std::uint64_t>(cap); ++slot)
      sum(net[slot], cap - net[slot]);
  }
  block.to = slot;
  block.cap = over && !stage.shaves ? kNoCap : cap;

  const auto charge = [&](Ticks amount, std::int64_t cost) {
    offers.add(amount * battery.efficiency / kEfficiencySteps, cost * kEfficiencySteps / battery.efficiency);
  };
  if (surplus) {
    block.first = toZero;
    if (stage.chargesFromGrid) charge(toCap - toZero, std::max<std::int64_t>(price, stage.exportPrice) + 1);
    charge(toZero, stage.exportPrice);
  } else {
    toZero = std::min(toZero, mostDischarged);
    if (stage.chargesFromGrid && !over) charge(toCap, price);
    if (stage.shaves && over) offers.add(block.first = toCap, kAnyPrice);
    offers.add(toZero - block.first, price);
    offers.take(toZero);
  }
  offers.keep(battery.capacity);
}

/// Shares the block's charge or discharge among its half-hours, as early as it can.
template <bool Charges>
void carryOut(const Battery& battery, const HourRun& block, Ticks* net) {
  const Ticks rate = battery.perSlot;
  const Ticks cap = block.cap;
  Ticks rest =
      Charges ? (block.stored * kEfficiencySteps + battery.efficiency - 1) / battery.efficiency : -block.stored;
  Ticks first = std::min(rest, block.first);
  rest -= first;
  Ticks* slot = net + block.from;
  const Ticks* const end = net + block.to;
  for (; slot != end && first + rest > 0; ++slot) {
    const Ticks use = *slot;
    const Ticks near = std::clamp<Ticks>(Charges ? -use : use - cap, 0, rate);
    const Ticks far = std::min(Charges ? cap - use : use, rate);
    const Ticks ofFirst = std::min(first, near);
    const Ticks ofRest = std::min(rest, far - near);
    first -= ofFirst;
    rest -= ofRest;
    *slot = Charges ? use + ofFirst + ofRest : use - ofFirst - ofRest;
  }
}

}  // namespace

Ticks boughtIn(std::span<const Ticks> net, std::span<const Ticks> twoWay, std::size_t from, std::size_t to) {
  Ticks sum = 0;
  for (const Ticks slot : net.subspan(from, to - from)) sum += std::max<Ticks>(0, slot);
  if (twoWay.empty()) return sum;
  const std::span<const Ticks> besides = twoWay.subspan(from, to - from);
  return std::accumulate(besides.begin(), besides.end(), sum);
}

void dispatch(const Battery& battery, const Schedule& schedule, std::span<const Ticks> twoWay, std::span<Ticks> net) {
  std::vector<HourRun> blocks;
  blocks.reserve(net.size() / 8);
  Offers offers(blocks);
  auto run = schedule.prices.begin();
  std::size_t slot = 0;
  for (const Stage& stage : schedule.stages) {
    if (stage.startsEmpty) offers.keep(0);
    Ticks mostDischarged = kNoCap;
    if (stage.leastBought > 0) {
      mostDischarged = std::max<Ticks>(0, boughtIn(net, twoWay, slot, stage.end) - stage.leastBought);
    }
    for (; slot < stage.end; slot = blocks.back().to) {
      if (slot == run->end) ++run;
      offerBlock(battery, stage, *run, net.data(), mostDischarged, blocks.emplace_back(HourRun{slot}), offers);
      mostDischarged += std::min<Ticks>(0, blocks.back().stored);
    }
  }
  for (const HourRun& block : blocks) {
    if (block.stored > 0) carryOut<true>(battery, block, net.data());
    if (block.stored < 0) carryOut<false>(battery, block, net.data());
  }
}

bool holds(const Battery& battery, std::span<const Ticks> net, Ticks cap, Ticks& stored) {
  const Ticks full = battery.capacity * kEfficiencySteps;
  Ticks level = stored * kEfficiencySteps;
  const Ticks* const end = net.data() + net.size();
  for (const Ticks* next = net.data(); next != end; ++next) {
    // A full battery waits for the next peak, which is most of the time.
    if (level == full) {
      while (next + 1 != end && *next <= cap) ++next;
    }
    const Ticks room = std::min(cap - *next, battery.perSlot);
    level = std::min(full, level + room * (room < 0 ? kEfficiencySteps : battery.efficiency));
    if (level < 0 || room < -battery.perSlot) return false;
  }
  stored = level / kEfficiencySteps;
  return true;
}

}  // namespace denkidai
