#include "rating/charge/market_linked_charge.hpp"

#include "text/error.hpp"

namespace denkidai {
namespace {

bool hasSpotPrices(const PriceBook& book, Area area, Span days) {
  const std::map<Date, SpotDay>& prices = book.spot.at(static_cast<std::size_t>(area));
  return std::distance(prices.lower_bound(days.from), prices.upper_bound(days.to)) == days.days();
}

/// What the half-hours cost at the exchange's prices.
Yen marketCost(const Worksheet& sheet, Span days, Area area) {
  const std::map<Date, SpotDay>& prices = sheet.prices.spot.at(static_cast<std::size_t>(area));
  Rational cost;
  for (Date date = days.from; date <= days.to; ++date) {
    const SpotDay& day = prices.at(date);
    const Ticks* marks = sheet.series()->marks(date);
    Wide sum = 0;
    for (std::size_t slot = 0; slot < kSlotsPerDay; ++slot) sum += Wide{marks[slot + 1] - marks[slot]} * day[slot];
    if (sum != static_cast<std::int64_t>(sum)) {
      fail(ErrorCode::LimitExceeded, "/usage/intervals", "使用量が大きすぎます。単位を確かめてください。",
           "The usage is too large. Check its unit.");
    }
    cost += Rational(static_cast<std::int64_t>(sum), kTicksPerKwh * 100);
  }
  return {cost};
}

}  // namespace

void chargeSpot(Worksheet& sheet, const Slice& slice) {
  const Part& part = *slice.stretch.part;
  const EnergyRule& rule = *part.version->energy;
  const PriceOverrides& overrides = sheet.input.prices;
  const Span days = slice.stretch.span;
  if (sheet.series() == nullptr && !overrides.marketAverage) {
    fail(ErrorCode::IncompleteUsage, "/usage",
         "このプランは30分ごとに単価が変わります。30分値を読み込むか、平均市場価格を入力してください。",
         "This plan's price changes every half-hour. Give half-hours, or an average market price.");
  }
  const Area area = part.plan->area;
  const bool pricesKnown = hasSpotPrices(sheet.prices, area, days);
  const Kwh kwh = sheet.series() != nullptr ? sheet.series()->sum(days) * sheet.meterScale : slice.kwh;
  Yen cost;
  if (pricesKnown && !overrides.marketAverage) {
    cost = marketCost(sheet, days, area) * sheet.meterScale;
    if (sheet.series()->minutes() > 30) {
      sheet.bill.assumptions.add(AssumptionCode::HalfHoursFromHourly,
                                 "1時間値を、同じ量の30分値2つとして計算しています。",
                                 "Each hour is priced as two equal half-hours.");
    }
  } else {
    Found<YenPerKwh> flat = sheet.lookup().flatSpotPrice(area, days, !sheet.input.usage.fromProfile);
    // Beside known prices, a given average asks "what if", and is no estimate of them.
    if (pricesKnown) flat.uncertainty = {};
    cost = sheet.take(flat) * kwh;
  }
  if (overrides.marketFactor) cost = cost * *overrides.marketFactor;

  const Rational lossFactor = 1 / (1 - rule.spot->loss);
  const Rational factor = sheet.uplifted(rule.spot->factor);
  if (Entry line = sheet.ledger.add(Group::Energy, cost * lossFactor * factor)) {
    line.named("energy-spot",
               say("電源料金（市場連動・使用量で加重した平均単価）", "Energy at spot prices (mean weighted by use)"),
               rule.citation.clause);
    line.priced(kwh.value, "kWh", kwh.isZero() ? Rational() : cost.value / kwh.value).over(days, sheet.bill.period);
    line.times(lossFactor, "損失率の補正", "Correction for losses").times(factor, "消費税等", "Tax and mark-up");
  }
  for (const SpotPricing::Addition& addition : rule.spot->additions) {
    const YenPerKwh price{sheet.uplifted(addition.price.value)};
    if (Entry line = sheet.ledger.add(Group::Energy, price * slice.kwh)) {
      line.named("energy-addition", addition.name, rule.citation.clause)
          .priced(slice.kwh.value, "kWh", price.value)
          .over(days, sheet.bill.period);
    }
  }
}

}  // namespace denkidai
