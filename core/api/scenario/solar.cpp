// Writes what a home generates and sells, its half-hours, and its equipment's payback.
#include "api/scenario/json.hpp"
#include "scenario/solar/payback.hpp"

namespace denkidai {
namespace {

using json::kItem;

void writeKwh(json::Writer& out, json::Key key, const std::optional<Kwh>& kwh) {
  if (kwh) out.integer(key, kwh->value.toInteger());
}

/// `count` half-hours of each flow, each the mean of those that lie as far from the `starts`.
void writeMeans(json::Writer& out, const HomeMeter::Flows& flows, std::span<const std::size_t> starts,
                std::size_t count, int places) {
  for (std::size_t kind = 0; kind < flows.size(); ++kind) {
    out.array(HomeMeter::kFlowNames[kind], [&] {
      for (std::size_t slot = 0; slot < count; ++slot) {
        Ticks sum = 0;
        for (const std::size_t start : starts) sum += flows[kind][start + slot];
        out.decimal(kItem, (kwhOf(sum).value / starts.size()).rounded(places));
      }
    });
  }
}

void writeTypicalDay(json::Writer& out, json::Key key, int month, const Run& run, const HomeMeter::Flows& flows) {
  std::vector<std::size_t> midnights;
  std::size_t slot = 0;
  for (const BillInput& input : run.periods) {
    for (Date date = input.period.days.from; date <= input.period.days.to; ++date, slot += kSlotsPerDay) {
      if (date.month().number() == month) midnights.push_back(slot);
    }
  }
  if (!midnights.empty()) out.object(key, [&] { writeMeans(out, flows, midnights, kSlotsPerDay, 3); });
}

}  // namespace

void writeSolarTotals(json::Writer& out, const Year& year) {
  const SolarTotals& solar = year.solar;
  if (solar.paid) {
    out.object("export", [&] {
      writeKwh(out, "kwh", solar.soldKwh);
      out.yen("amount", *solar.paid);
    });
    out.yen("net", year.net());
    if (year.netRange) writeRange(out, "netRange", *year.netRange);
  }
  writeKwh(out, "exportKwh", solar.soldKwh);
  writeKwh(out, "generatedKwh", solar.generated);
  writeKwh(out, "selfUseKwh", solar.selfUse);
}

void writePayback(json::Writer& out, const Plan& plan, YearCalculator& calculator) {
  const Scenario& scenario = calculator.scenario();
  if (!scenario.whatIf.payback) return;
  const std::vector<PaybackYear> years = paybackOf(plan, calculator);
  std::array<std::int64_t, 3> firsts{};
  out.object("payback", [&] {
    out.array("years", [&] {
      std::int64_t number = 0;
      for (const PaybackYear& year : years) {
        out.object(kItem, [&] {
          out.integer("year", ++number).yen("saving", year.saving).yen("balance", year.balance);
          if (year.exportPrice) out.decimal("exportPrice", year.exportPrice->value);
          if (scenario.whatIf.equipment.panels) writeRange(out, "balanceRange", year.balanceRange);
        });
        const std::array<Yen, 3> balances{year.balance, year.balanceRange.high, year.balanceRange.low};
        for (std::size_t i = 0; i < firsts.size(); ++i) {
          if (firsts[i] == 0 && balances[i] >= Yen{}) firsts[i] = number;
        }
      }
    });
    constexpr std::array<json::Key, 3> kNames{"year", "earliest", "latest"};
    for (std::size_t i = 0; i < firsts.size(); ++i) {
      if (firsts[i] != 0) out.integer(kNames[i], firsts[i]);
    }
  });
}

void writeFlows(json::Writer& out, const Home& home, bool all) {
  const HomeMeter::Flows flows = home.flows();
  out.object("typicalDays", [&] {
    writeTypicalDay(out, "summer", 8, home.run(), flows);
    writeTypicalDay(out, "winter", 1, home.run(), flows);
  });
  if (!all) return;
  out.array("flows", [&] {
    std::size_t start = 0;
    for (const BillInput& input : home.run().periods) {
      const auto count = static_cast<std::size_t>(input.period.days.days()) * kSlotsPerDay;
      out.object(kItem, [&] {
        writeMeans(out.string("start", Time{input.period.days.from}.toString()), flows, {&start, 1}, count, 4);
      });
      start += count;
    }
  });
}

}  // namespace denkidai
