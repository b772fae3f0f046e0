// What a home's meters record with new panels, appliances and a battery. Nothing here depends on the plan.
#pragma once

#include <list>
#include <map>

#include "scenario/usage/what_if.hpp"

namespace denkidai {

/// The sun of a year. A poor one gives 10% less than a normal one, and a good one 10% more.
enum class Weather : std::uint8_t { Poor, Normal, Good };

class HomeMeter {
 public:
  /// One period's half-hours bought, and its sum sold.
  struct Reading {
    std::shared_ptr<const Series> bought;
    Ticks sold = 0;
  };
  /// Each holds the half-hours of all the periods, one after another.
  using Flows = std::array<std::vector<Ticks>, 6>;
  static constexpr std::array<const char*, 6> kFlowNames{"use", "generated", "charged", "discharged", "bought", "sold"};

  /// Every period has its half-hours. `sunshine` places energy that was sold but is known only as a total. Keeps a
  /// reference to the equipment.
  HomeMeter(const Run& run, const Equipment& equipment, const std::optional<Sun>& sunshine);

  /// Whether `run` has the very half-hours that this was made from.
  [[nodiscard]] bool isFor(const Run& run) const;
  /// By the new panels, and what was sold without them.
  [[nodiscard]] Kwh generated() const { return kwhOf(generated_); }
  [[nodiscard]] Kwh soldBefore() const { return kwhOf(soldBefore_); }

  /// Each half-hour's use less generation in a normal year, without the battery.
  [[nodiscard]] const std::vector<Ticks>& net() const { return byWeather_.at(Weather::Normal).net; }
  /// The battery follows `schedule`, and rests if that is empty.
  std::vector<Reading> measure(Weather weather, const Schedule& schedule);
  /// The half-hours of all calls of `measure`.
  [[nodiscard]] std::int64_t measuredSlots() const { return measuredSlots_; }
  /// The same, but keeps the latest results. Most plans with one price at all hours have the same few schedules.
  std::vector<Reading> read(Weather weather, const Schedule& schedule);
  /// Replaces the usage of `run` by those readings.
  void record(Run& run, Weather weather, const Schedule& schedule);
  [[nodiscard]] Flows flows(const Schedule& schedule) const;

 private:
  struct Period {
    Span days;
    std::size_t from;
    std::size_t slots;
    Usage usage;
  };
  struct Remembered {
    Weather weather;
    Schedule schedule;
    std::vector<Reading> readings;
  };

  struct WithoutBattery {
    std::vector<Ticks> net;
    std::vector<Ticks> twoWay;
  };

  void separateSales(const std::optional<Sun>& sunshine);
  const WithoutBattery& withoutBattery(Weather weather);

  const Equipment* equipment_;
  std::vector<Period> periods_;
  std::vector<Ticks> before_;  ///< Bought less sold, with the new appliances.
  /// Both bought and sold within a half-hour, which no equipment changes. Empty for a home that sold nothing.
  std::vector<Ticks> twoWay_;
  std::vector<Ticks> sun_;  ///< Empty without new panels.
  std::map<Weather, WithoutBattery> byWeather_;
  Ticks generated_ = 0;
  Ticks soldBefore_ = 0;
  std::int64_t measuredSlots_ = 0;
  std::list<Remembered> remembered_;  ///< The latest first.
};

}  // namespace denkidai
