#include "scenario/solar/home.hpp"

#include <algorithm>
#include <utility>

#include "scenario/solar/planner.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

/// A plan whose prices fall with its usage needs ten times the simulations of another, which shows only on the way.
constexpr std::int64_t kMaxMeasuredSlots = 100'000'000;

}  // namespace

void HomeCache::requireRoom() const {
  std::int64_t slots = 0;
  for (const HomeMeter& meter : meters) slots += meter.measuredSlots();
  if (slots <= kMaxMeasuredSlots) return;
  fail(ErrorCode::LimitExceeded, "/whatIf/battery", "蓄電池の計算が多すぎます。プランか月を減らしてください。",
       "The battery would have to be simulated too often. Give fewer plans or months.");
}

Yen netOf(std::span<const Bill> bills) {
  Yen net;
  for (const Bill& bill : bills) net += bill.sold ? bill.total - bill.sold->amount : bill.total;
  return net;
}

Home::Home(Run run, const Equipment& equipment, const std::optional<Sun>& sunshine, const Plan& plan,
           SharedWork& shared, HomeCache& cache)
    : run_(std::move(run)), equipment_(&equipment), plan_(&plan), shared_(&shared) {
  std::list<HomeMeter>& meters = cache.meters;
  const auto known =
      std::find_if(meters.begin(), meters.end(), [&](const HomeMeter& each) { return each.isFor(run_); });
  meter_ = known != meters.end() ? &*known : &meters.emplace_back(run_, equipment, sunshine);
  meter_->record(run_, Weather::Normal, {});
  if (!equipment.battery) return;
  cache.requireRoom();
  planBattery(cache);
  meter_->record(run_, Weather::Normal, schedule_);
}

std::vector<Bill> Home::billsIn(Weather weather) const {
  if (weather == Weather::Normal && !bills_.empty()) return bills_;
  Run run = run_;
  meter_->record(run, weather, schedule_);
  return computeRun(*plan_, run, *shared_, Detail::Totals);
}

void Home::planBattery(HomeCache& cache) {
  bills_ = computeRun(*plan_, run_, *shared_, Detail::Totals);
  if (std::exchange(cache.plan, plan_) != plan_) {
    cache.costs.clear();
    for (const BillInput& input : run_.periods) cache.costs.emplace_back(*plan_, input, *shared_);
  }
  BatteryPlanner planner(*equipment_->battery, *plan_, run_, cache.costs, *meter_);
  unpriced_ = planner.unpriced();
  // A higher peak leaves more room to charge cheaply. Try ever more of it while that pays.
  const auto kw = static_cast<int>(2 * equipment_->battery->perSlot / kTicksPerKwh);
  std::optional<Yen> previous;
  for (int headroom = 0; headroom <= 4 * kw + 1; headroom = std::max(2 * headroom, 1 + kw / 16)) {
    Schedule schedule = planner.schedule(headroom);
    meter_->record(run_, Weather::Normal, schedule);
    std::vector<Bill> tried = computeRun(*plan_, run_, *shared_, Detail::Totals);
    const Yen net = netOf(tried);
    if (net < netOf(bills_)) {
      bills_ = std::move(tried);
      schedule_ = std::move(schedule);
    }
    if (!planner.shaves() || (previous && net >= *previous)) break;
    previous = net;
  }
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

}  // namespace denkidai
