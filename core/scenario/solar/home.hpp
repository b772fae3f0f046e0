// A run of periods on one plan, with panels, a battery and new appliances.
#pragma once

#include "scenario/solar/marginal.hpp"
#include "scenario/solar/meter.hpp"

namespace denkidai {

/// The bills' totals less what their energy sold for.
Yen netOf(std::span<const Bill> bills);

/// What the homes of one scenario have in common, so that a ranking and a range compute it once.
struct HomeCache {
  std::list<HomeMeter> meters;  ///< One for each variant of the usage.
  const Plan* plan = nullptr;
  std::vector<PeriodCost> costs;  ///< Of each period on `plan`.

  /// Refuses to go on once the battery has been simulated too often.
  void requireRoom() const;
};

class Home {
 public:
  /// Every period has its half-hours. `sunshine` places energy that was sold but is known only as a total. Keeps
  /// references to all but the run.
  Home(Run run, const Equipment& equipment, const std::optional<Sun>& sunshine, const Plan& plan, SharedWork& shared,
       HomeCache& cache);

  /// The periods as the meters would then record them.
  [[nodiscard]] const Run& run() const { return run_; }
  [[nodiscard]] const HomeMeter& meter() const { return *meter_; }
  /// Whether there is a battery that cannot lower the net cost, and so is left unused.
  [[nodiscard]] bool idle() const { return equipment_->battery && schedule_.stages.empty(); }
  /// Says where the battery is left unused.
  void disclose(Assumptions& assumptions) const;
  [[nodiscard]] HomeMeter::Flows flows() const { return meter_->flows(schedule_); }

  /// The totals of each period.
  [[nodiscard]] std::vector<Bill> billsIn(Weather weather) const;

 private:
  void planBattery(HomeCache& cache);

  Run run_;
  const Equipment* equipment_;
  const Plan* plan_;
  SharedWork* shared_;
  HomeMeter* meter_;
  Schedule schedule_;        ///< Empty without a battery that pays.
  std::vector<Bill> bills_;  ///< Those by which the schedule was chosen.
  std::optional<Span> unpriced_;
};

}  // namespace denkidai
