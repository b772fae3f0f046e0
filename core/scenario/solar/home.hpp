// A run of periods with panels, a battery and new appliances, worked through half-hour by half-hour.
#pragma once

#include "scenario/solar/slots.hpp"
#include "scenario/usage/what_if.hpp"

namespace denkidai {

/// The bills' totals less what their energy sold for.
Yen netOf(std::span<const Bill> bills);

class Home {
 public:
  /// Each holds the half-hours of all the periods, one after another.
  using Flows = std::array<std::vector<Ticks>, 6>;
  static constexpr std::array<const char*, 6> kFlowNames{"use", "generated", "charged", "discharged", "bought", "sold"};

  /// Every period has its half-hours. `sunshine` places energy that was sold but is known only as a total. Keeps
  /// references to all but the run.
  Home(Run run, const Equipment& equipment, const std::optional<Sun>& sunshine, const Plan& plan,
       const PriceBook& prices);

  /// The periods as the meters would then record them.
  [[nodiscard]] const Run& run() const { return run_; }
  /// Whether there is a battery that cannot lower the net cost, and so is left unused.
  [[nodiscard]] bool idle() const { return equipment_->battery && !schedule_; }
  /// Says where the battery is left unused.
  void disclose(Assumptions& assumptions) const;
  /// By the new panels, and what was sold without them.
  [[nodiscard]] Kwh generated() const { return kwhOf(generated_); }
  [[nodiscard]] Kwh soldBefore() const { return kwhOf(soldBefore_); }
  [[nodiscard]] Flows flows();

  /// The bills of a poor year for the panels (−1) or a good one (1).
  std::vector<Bill> billsIn(int weather);

 private:
  void readUsage(const std::optional<Sun>& sunshine);
  void shine(int weather);
  void planBattery();
  void runBattery(const Schedule& schedule, const Slots& both) const;
  /// `both` is bought and sold besides `net_`.
  void meter(Run& run, const Slots& both) const;
  [[nodiscard]] Yen cost(const Run& run) const;
  [[nodiscard]] std::size_t slots() const { return ends_.back(); }
  [[nodiscard]] std::span<Ticks> spanOf(const Slots& values) const {
    return {values.from(0), values.from(0) == nullptr ? 0 : slots()};
  }

  Run run_;
  const Equipment* equipment_;
  const Plan* plan_;
  const PriceBook* prices_;
  std::vector<std::size_t> ends_;     ///< Of each period, in half-hours.
  std::optional<Schedule> schedule_;  ///< Empty without a battery that pays.
  std::optional<Span> unpriced_;
  Slots before_;  ///< Bought less sold, with the new appliances.
  Slots twoWay_;  ///< Both bought and sold within a half-hour, which no equipment changes.
  Slots sun_;
  Slots net_;
  Ticks generated_ = 0;
  Ticks soldBefore_ = 0;
  bool sells_ = false;
};

}  // namespace denkidai
