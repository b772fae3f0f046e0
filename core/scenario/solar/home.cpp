#include "scenario/solar/home.hpp"

#include <algorithm>

#include "scenario/solar/planner.hpp"
#include "scenario/usage/profile.hpp"

namespace denkidai {
namespace {

/// A year's sun may be this far from the normal.
constexpr int kWeatherPercent = 10;
/// In a poor year, an eighth of the sun that meets use within a half-hour misses it by minutes.
constexpr int kMissedOneInBits = 3;

std::size_t slotsOf(const BillInput& input) {
  return static_cast<std::size_t>(input.period.days.days()) * kSlotsPerDay;
}

}  // namespace

Yen netOf(std::span<const Bill> bills) {
  Yen net;
  for (const Bill& bill : bills) net += bill.sold ? bill.total - bill.sold->amount : bill.total;
  return net;
}

Home::Home(Run run, const Equipment& equipment, const std::optional<Sun>& sunshine, const Plan& plan,
           const PriceBook& prices)
    : run_(std::move(run)), equipment_(&equipment), plan_(&plan), prices_(&prices), sells_(equipment.panels) {
  readUsage(sunshine);
  net_ = Slots(slots());
  if (equipment.panels) sun_ = Slots(slots());
  for (std::size_t i = 0; i < ends_.size() && equipment.panels; ++i) {
    const BillInput& input = run_.periods[i];
    generated_ += equipment.panels->shine(input.period.days, sun_.from(ends_[i] - slotsOf(input)));
  }
  shine(0);
  meter(run_, twoWay_);
  if (equipment.battery) planBattery();
}

void Home::readUsage(const std::optional<Sun>& sunshine) {
  std::size_t count = 0;
  bool sold = false;
  for (const BillInput& input : run_.periods) {
    ends_.push_back(count += slotsOf(input));
    sold = sold || input.usage.exportKwh || input.usage.soldIntervals;
  }
  sells_ = sells_ || sold;
  before_ = Slots(count);
  if (sold) twoWay_ = Slots(count);
  std::size_t first = 0;
  for (BillInput& input : run_.periods) {
    Usage& usage = input.usage;
    const Span days = input.period.days;
    const std::size_t end = first + slotsOf(input);
    usage.intervals->copy(days, before_.from(first));
    if (usage.soldIntervals) {
      usage.soldIntervals->copy(days, twoWay_.from(first));
    } else if (usage.exportKwh && !usage.exportKwh->isZero()) {
      const std::vector<Ticks> spread = spreadByWeights(sunshine->over(days), days, *usage.exportKwh);
      std::copy(spread.begin(), spread.end(), twoWay_.from(first));
    } else if (sold) {
      std::fill(twoWay_.from(first), twoWay_.from(end), 0);
    }
    usage.soldIntervals.reset();
    first = end;
  }
  Ticks* before = before_.from(0);
  Ticks* both = twoWay_.from(0);
  for (std::size_t slot = 0; slot < count && sold; ++slot) {
    soldBefore_ += both[slot];
    before[slot] -= both[slot];
    if (before[slot] < 0) both[slot] += before[slot];
  }
  const Ticks* added = equipment_->added.empty() ? nullptr : equipment_->added.data();
  for (std::size_t slot = 0; slot < count && added != nullptr; ++slot) before[slot] += added[slot % kSlotsPerDay];
}

void Home::shine(int weather) {
  const bool panels = equipment_->panels.has_value();
  const std::int64_t share = panels ? kWholeShare * (100 + weather * kWeatherPercent) / 100 : 0;
  subtractSun(before_.from(0), (panels ? sun_ : before_).from(0), share, {net_.from(0), slots()});
}

void Home::meter(Run& run, const Slots& both) const {
  std::size_t first = 0;
  for (BillInput& input : run.periods) {
    const Slots room(slotsOf(input));
    const std::span<Ticks> bought(room.from(0), slotsOf(input));
    const Ticks sold = splitNet(net_.from(first), both.from(first), bought);
    first += bought.size();
    input.usage.intervals = seriesOf(input.period.days.from, bought, input.usage.intervals->minutes());
    if (sells_) input.usage.exportKwh = kwhOf(sold);
  }
}

Yen Home::cost(const Run& run) const { return netOf(computeRun(*plan_, run, *prices_, Detail::Totals)); }

void Home::planBattery() {
  Yen best = cost(run_);
  const std::vector<Ticks> unstored(net_.from(0), net_.from(slots()));
  BatteryPlanner planner(*equipment_->battery, *plan_, run_, *prices_, unstored, spanOf(twoWay_));
  unpriced_ = planner.unpriced();
  // A higher peak leaves more room to charge cheaply. Try ever more of it while that pays.
  const auto kw = static_cast<int>(2 * equipment_->battery->perSlot / kTicksPerKwh);
  std::optional<Yen> previous;
  for (int headroom = 0; headroom <= 4 * kw + 1; headroom = std::max(2 * headroom, 1 + kw / 16)) {
    Schedule schedule = planner.schedule(headroom);
    if (previous) shine(0);
    runBattery(schedule, twoWay_);
    Run tried = run_;
    meter(tried, twoWay_);
    const Yen net = cost(tried);
    if (net < best) {
      best = net;
      run_ = std::move(tried);
      schedule_ = std::move(schedule);
    }
    if (!planner.shaves() || (previous && net >= *previous)) break;
    previous = net;
  }
}

void Home::runBattery(const Schedule& schedule, const Slots& both) const {
  dispatch(*equipment_->battery, schedule, spanOf(both), spanOf(net_));
}

void Home::disclose(Assumptions& assumptions) const {
  if (unpriced_) {
    assumptions.add(AssumptionCode::BatteryRests, [&] {
      return say("{0} から {1} など、途中で時間帯の区分が変わる期間は、蓄電池による電力量料金の節約を含めていません。",
                 "In a period that cannot be billed on totals, as when its time bands change, the battery saves no "
                 "energy charge. The first is {0} to {1}.",
                 {unpriced_->from.toString(), unpriced_->to.toString()});
    });
  }
  if (!idle()) return;
  assumptions.add(AssumptionCode::BatteryIdle,
                  "このプランと売電単価では、蓄電池を使っても安くならないため、動かさないものとしました。",
                  "On this plan and price of energy sold, a battery saves nothing, so it is left unused.");
}

std::vector<Bill> Home::billsIn(int weather) {
  shine(weather);
  Slots missed;
  if (weather < 0) {
    missed = Slots(slots());
    missedSun(before_.from(0), net_.from(0), kMissedOneInBits, {missed.from(0), slots()});
    for (std::size_t slot = 0; twoWay_.from(0) != nullptr && slot < slots(); ++slot) missed[slot] += twoWay_[slot];
  }
  if (schedule_) runBattery(*schedule_, weather < 0 ? missed : twoWay_);
  Run run = run_;
  meter(run, weather < 0 ? missed : twoWay_);
  return computeRun(*plan_, run, *prices_, Detail::Totals);
}

Home::Flows Home::flows() {
  shine(0);
  const std::vector<Ticks> unstored(net_.from(0), net_.from(slots()));
  Flows flows;
  flows.fill(unstored);
  if (schedule_) runBattery(*schedule_, twoWay_);
  std::vector<Ticks> measured(slots());
  for (std::size_t i = 0; i < ends_.size(); ++i) {
    const BillInput& input = run_.periods[i];
    if (!input.usage.generatedIntervals) continue;
    input.usage.generatedIntervals->copy(input.period.days, &measured[ends_[i] - slotsOf(input)]);
  }
  for (std::size_t slot = 0; slot < slots(); ++slot) {
    const Ticks both = twoWay_.from(0) == nullptr ? 0 : twoWay_[slot];
    const Ticks added = equipment_->added.empty() ? 0 : equipment_->added[slot % kSlotsPerDay];
    const Ticks existing = std::max(measured[slot], both + std::max<Ticks>(0, added - before_[slot]));
    const Ticks stored = net_[slot] - unstored[slot];
    const std::array<Ticks, 6> values{
        before_[slot] + existing,    before_[slot] - unstored[slot] + existing, std::max<Ticks>(0, stored),
        std::max<Ticks>(0, -stored), std::max<Ticks>(0, net_[slot]) + both,     std::max<Ticks>(0, -net_[slot]) + both};
    for (std::size_t kind = 0; kind < values.size(); ++kind) flows[kind][slot] = values[kind];
  }
  return flows;
}

}  // namespace denkidai
