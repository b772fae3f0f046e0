#include "contract/metering.hpp"

#include <algorithm>

namespace denkidai::contract {
namespace {

Metered rounded(const Rational& kwh, const std::optional<Rational>& demand, Working& working) {
  Metered result;
  result.kwh = {working.step("kwh", {"使用電力量", "Usage"}, {"≈ {0}", {kwh}}, kwh.rounded(), "kWh")};
  if (demand) {
    result.maxDemand = Kw{
        working.step("max-demand", {"最大需要電力", "Maximum demand"}, {"≈ {0}", {*demand}}, demand->rounded(), "kW")};
  }
  return result;
}

/// What the dial adds by going once round; 0 when it has not.
Rational rollOver(const Meter& meter, std::size_t index, Working& working) {
  const std::string path = "/meters/" + std::to_string(index);
  Rational dial = 1;
  for (int digit = 0; digit < meter.digits; ++digit) dial *= 10;
  if (meter.digits > 0 && std::max(meter.previous, meter.current) >= dial) {
    refuse(
        path + "/digits",
        {"指示数が {0} 桁に収まりません。桁数を確かめてください。", "A reading has more than {0} digits. Check them."},
        meter.digits);
  }
  if (meter.current >= meter.previous) return 0;
  if (meter.digits == 0) {
    refuse(path + "/current", {"今回の指示数が前回より小さい値です。メーターが一巡した場合は桁数も入力してください。",
                               "This reading is below the previous one. If the dial went round, give its digits too."});
  }
  working.assume(AssumptionCode::MeterRolledOver,
                 {"メーターが1回だけ一巡したものとしました。", "The dial is taken to have gone round once."});
  return dial;
}

Rational weightOf(std::span<const Part> parts) {
  Rational weight;
  for (const Part& part : parts) weight += part.size * part.days;
  return weight;
}

}  // namespace

Metered readMeters(const MeteringRule& rule, std::span<const Meter> meters, Working& working) {
  working.under(rule);
  Rational kwh;
  std::optional<Rational> demand;
  for (std::size_t index = 0; index < meters.size(); ++index) {
    const Meter& meter = meters[index];
    const bool keepsDecimals = meter.multiplier != 1 || (meter.recording && rule.recordersKeepDecimals);
    const auto read = [&](const Rational& shown) { return keepsDecimals ? shown : shown.cut(); };
    const Rational dial = rollOver(meter, index, working);
    const Rational current = read(meter.current);
    const Rational previous = read(meter.previous);
    kwh += working.step(
        "meter", {"指示数の差 × 乗率", "Difference of readings × multiplier"},
        {dial.isZero() ? "({0} − {1}) × {2}" : "({0} + {3} − {1}) × {2}", {current, previous, meter.multiplier, dial}},
        (current + dial - previous) * meter.multiplier, "kWh");
    if (!meter.demand) continue;
    const Rational shown = read(*meter.demand);
    const Rational kw = working.step("meter-demand", {"最大需要電力計の読み × 乗率", "Demand reading × multiplier"},
                                     {"{0} × {1}", {shown, meter.multiplier}}, shown * meter.multiplier, "kW");
    demand = std::max(demand.value_or(0), kw);
  }
  return rounded(kwh, demand, working);
}

Metered agreeUsage(const AgreedUsageRule& rule, const AgreementInput& input, Working& working) {
  working.under(rule);
  working.assume(AssumptionCode::LeftToAgreement,
                 {"協議の基準となる値です。実際の値は事業者との協議で決まります。",
                  "This is the basis for an agreement; the figure is settled with the supplier."});
  Rational kwh = input.kwh.value;
  std::optional<Rational> demand;
  if (input.maxDemand && !rule.coversDemand) working.unused("maxDemandKw");
  if (input.maxDemand && rule.coversDemand) demand = input.maxDemand->value;
  if (input.method == Agreement::Equipment) {
    for (const Running& load : input.loads) {
      kwh += working.step("load", {"入力 × 台数 × 使用時間", "Input × count × hours"},
                          {"{0} × {1} × {2}", {load.input.value, load.count, load.hours}},
                          load.input.value * load.count * load.hours, "kWh");
    }
  } else if (input.method == Agreement::MeterError) {
    const Rational divisor = percent(input.errorPercent) + 1;
    kwh = working.step("corrected", {"誤差の修正", "Corrected for the error"}, {"{0} ÷ {1}", {kwh, divisor}},
                       kwh / divisor, "kWh");
    if (demand) demand = *demand / divisor;
  } else if (input.method != Agreement::ReferenceMeter) {
    const Rational measured = weightOf(input.measured);
    const Rational agreed = weightOf(input.agreed);
    if (input.method == Agreement::NewMeter && measured < rule.newMeterDays) {
      refuse("/measuredDays",
             {"取替後の計量が {0} 日以上必要です。ほかの方法を選んでください。",
              "The new meter must have run for at least {0} days. Use another method."},
             rule.newMeterDays);
    }
    kwh = working.step("scaled", {"日数（× 契約の大きさ）の比で換算", "Scaled by days (× contract size)"},
                       {"{0} ÷ {1} × {2}", {kwh, measured, agreed}}, kwh / measured * agreed, "kWh");
  }
  return rounded(kwh, demand, working);
}

std::vector<Kwh> shareReading(const Kwh& kwh, std::span<const Part> parts, Working& working) {
  const Rational whole = weightOf(parts);
  const Rational total = kwh.value.rounded();
  Rational rest = total;
  std::vector<Kwh> shares;
  for (const Part& part : parts) {
    const Rational weight = part.size * part.days;
    const bool last = &part == &parts.back();
    const Rational share = last ? rest : std::min(rest, (total * weight / whole).rounded());
    working.step("share", {"", ""}, {last ? "{0} − {3}" : "{0} × {1} ÷ {2}", {total, weight, whole, total - rest}},
                 share, "kWh");
    shares.push_back({share});
    working.lastStep().label =
        say("{0}つ目の期間の使用電力量", "Usage of period {0}", {static_cast<std::int64_t>(shares.size())});
    rest -= share;
  }
  return shares;
}

}  // namespace denkidai::contract
