// The sorted list holds the sources of the battery's charge so far, each with its price: sun not sold, energy bought,
// or an earlier discharge given up. Each run of half-hours with use adds its own purchase as a source, and then takes
// the cheapest sources. The dearest are dropped where the list exceeds the capacity. Only what is taken is ever
// charged.
#include "scenario/solar/battery.hpp"

#include <algorithm>
#include <numeric>

#include "text/lists.hpp"

namespace denkidai {
namespace {

constexpr std::int64_t kAnyPrice = std::int64_t{1} << 50;

/// Half-hours at one price that all have a surplus, or all lie on one side of the cap. They are decided together.
struct SlotRun {
  std::size_t from = 0;
  std::size_t to = 0;
  Ticks cap = 0;
  Ticks first = 0;   ///< What comes before the rest: charging from the sun, or discharging down to the cap.
  Ticks stored = 0;  ///< Negative for a discharge.
};

class Sources {
 public:
  /// No use is dearer than `topPrice`, so a source above it would never be taken.
  Sources(std::vector<SlotRun>& runs, std::int64_t topPrice) : runs_(&runs), topPrice_(topPrice) {
    list_.reserve(runs.capacity());
  }

  /// For the latest run. At equal prices the newest is taken first, so nothing is stored for no gain.
  void add(Ticks amount, std::int64_t price) {
    if (amount == 0 || price > topPrice_) return;
    std::size_t place = list_.size();
    list_.emplace_back();
    for (; place > first_ && list_[place - 1].price < price; --place) list_[place] = list_[place - 1];
    list_[place] = {price, amount, runs_->size() - 1};
    total_ += amount;
  }

  void take(Ticks amount) {
    total_ -= amount;
    runs_->back().stored -= amount;
    while (amount > 0) {
      Source& source = list_.back();
      const Ticks part = std::min(amount, source.amount);
      (*runs_)[source.run].stored += part;
      amount -= part;
      if ((source.amount -= part) == 0) list_.pop_back();
    }
  }

  void keep(Ticks capacity) {
    while (total_ > capacity) {
      Source& source = list_[first_];
      const Ticks part = std::min(total_ - capacity, source.amount);
      total_ -= part;
      if ((source.amount -= part) == 0) ++first_;
    }
  }

 private:
  struct Source {
    std::int64_t price = 0;
    Ticks amount = 0;
    std::size_t run = 0;
  };

  std::vector<SlotRun>* runs_;
  std::int64_t topPrice_;
  std::vector<Source> list_;  ///< Dearest first, from `first_` on.
  std::size_t first_ = 0;
  Ticks total_ = 0;
};

/// Finds the end of the run that starts at `run.from`, adds its sources, and takes what it can use.
void decideRun(const Battery& battery, const Stage& stage, const PriceRun& priced, const Ticks* net,
               Ticks mostDischarged, SlotRun& run, Sources& sources) {
  const Ticks cap = stage.cap;
  const Ticks rate = battery.perSlot;
  const std::int64_t price = priced.price;
  const bool surplus = net[run.from] < 0;
  const bool over = net[run.from] > cap;
  Ticks toZero = 0;
  Ticks toCap = 0;
  const Ticks* slot = net + run.from;
  const Ticks* const end = net + priced.end;
  const auto sum = [&](Ticks fromZero, Ticks fromCap) {
    toZero += std::min(fromZero, rate);
    toCap += std::min(fromCap, rate);
  };
  if (surplus) {
    for (; slot != end && *slot < 0; ++slot) sum(-*slot, cap - *slot);
  } else if (over) {
    for (; slot != end && *slot > cap; ++slot) sum(*slot, *slot - cap);
  } else {
    for (; slot != end && *slot >= 0 && *slot <= cap; ++slot) sum(*slot, cap - *slot);
  }
  run.to = static_cast<std::size_t>(slot - net);
  run.cap = over && !stage.shaves ? kNoCap : cap;

  const auto charge = [&](Ticks amount, std::int64_t cost) {
    sources.add(amount * battery.efficiency / kEfficiencySteps, cost * kEfficiencySteps / battery.efficiency);
  };
  if (surplus) {
    run.first = toZero;
    if (stage.chargesFromGrid) charge(toCap - toZero, std::max<std::int64_t>(price, stage.exportPrice) + 1);
    charge(toZero, stage.exportPrice);
  } else {
    toZero = std::min(toZero, mostDischarged);
    if (stage.chargesFromGrid && !over) charge(toCap, price);
    if (stage.shaves && over) sources.add(run.first = toCap, kAnyPrice);
    sources.add(toZero - run.first, price);
    sources.take(toZero);
  }
  sources.keep(battery.capacity);
}

/// Shares the run's charge or discharge among its half-hours, as early as it can.
template <bool Charges>
void carryOut(const Battery& battery, const SlotRun& run, Ticks* net) {
  const Ticks rate = battery.perSlot;
  // The first part takes a half-hour to the near level, and the rest takes it on to the far one.
  const Ticks near = Charges ? 0 : run.cap;
  const Ticks far = Charges ? run.cap : 0;
  const auto room = [&](Ticks use, Ticks level) { return std::min(rate, Charges ? level - use : use - level); };
  Ticks rest = Charges ? (run.stored * kEfficiencySteps + battery.efficiency - 1) / battery.efficiency : -run.stored;
  const Ticks* const end = net + run.to;
  if (run.first == 0 || rest <= run.first) {
    const Ticks level = run.first > 0 ? near : far;
    for (Ticks* slot = net + run.from; slot != end && rest > 0; ++slot) {
      const Ticks part = std::min(rest, room(*slot, level));
      rest -= part;
      *slot += Charges ? part : -part;
    }
    return;
  }
  rest -= run.first;
  for (Ticks* slot = net + run.from; slot != end; ++slot) {
    const Ticks first = room(*slot, near);
    const Ticks further = std::min(rest, room(*slot, far) - first);
    rest -= further;
    *slot += Charges ? first + further : -first - further;
  }
}

/// The positive part of `net`, and `twoWay` unless it is empty.
Ticks boughtIn(std::span<const Ticks> net, std::span<const Ticks> twoWay, std::size_t from, std::size_t to) {
  Ticks sum = 0;
  for (const Ticks slot : net.subspan(from, to - from)) sum += std::max<Ticks>(0, slot);
  if (twoWay.empty()) return sum;
  const std::span<const Ticks> besides = twoWay.subspan(from, to - from);
  return std::accumulate(besides.begin(), besides.end(), sum);
}

}  // namespace

void dispatch(const Battery& battery, const Schedule& schedule, std::span<const Ticks> twoWay, std::span<Ticks> net) {
  std::vector<SlotRun> runs;
  runs.reserve(net.size() / 8);
  std::int64_t topPrice = anyOf(schedule.stages, [](const Stage& stage) { return stage.shaves; }) ? kAnyPrice : 0;
  for (const PriceRun& run : schedule.prices) topPrice = std::max<std::int64_t>(topPrice, run.price);
  Sources sources(runs, topPrice);
  auto priced = schedule.prices.begin();
  std::size_t slot = 0;
  for (const Stage& stage : schedule.stages) {
    if (stage.startsEmpty) sources.keep(0);
    Ticks mostDischarged = kNoCap;
    if (stage.leastBought > 0) {
      mostDischarged = std::max<Ticks>(0, boughtIn(net, twoWay, slot, stage.end) - stage.leastBought);
    }
    for (; slot < stage.end; slot = runs.back().to) {
      if (slot == priced->end) ++priced;
      decideRun(battery, stage, *priced, net.data(), mostDischarged, runs.emplace_back(SlotRun{slot}), sources);
      mostDischarged += std::min<Ticks>(0, runs.back().stored);
    }
  }
  for (const SlotRun& run : runs) {
    if (run.stored > 0) carryOut<true>(battery, run, net.data());
    if (run.stored < 0) carryOut<false>(battery, run, net.data());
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
