#include "rating/shared_prices.hpp"

#include "text/error.hpp"

namespace denkidai {
namespace {

Text monthName(Month month) {
  return say("{0}年{1}月分", "the bill of {2}", {month.year(), month.number(), month.toString()});
}

[[noreturn]] void missing(std::string_view path, std::string_view ja, std::string_view en, Month month) {
  fail(ErrorCode::MissingPrice, path,
       "{1}の{0}がありません。値を入力するか、その月を含む価格ファイルを読み込んでください。",
       "There is no {0} for {1}. Give the figure, or load a price file that has it.", {say(ja, en), monthName(month)});
}

/// The month's record; or the last one, for a later month, unless that is refused.
template <class Record>
const std::pair<const Month, Record>* recordFor(const std::map<Month, Record>& series, Month month, bool strict) {
  const auto found = series.lower_bound(month);
  if (found != series.end()) return found->first == month ? &*found : nullptr;
  return strict || series.empty() ? nullptr : &*std::prev(found);
}

void noteWeak(Assumptions& assumptions, Basis basis, std::string_view ja, std::string_view en, Month month) {
  if (!isWeak(basis)) return;
  assumptions.add("weak-source", [&] {
    return weakBasisMessage(basis, say("{1}の{0}", "the {0} of {1}", {say(ja, en), monthName(month)}));
  });
}

void noteCarried(Assumptions& assumptions, std::string_view code, std::string_view ja, std::string_view en, Month month,
                 Month used) {
  assumptions.add(code, [&] {
    return say("{1}の{0}は未収録のため、最新の{2}の値で計算しています。",
               "The {0} for {1} is not known yet, so that of {2} is used.",
               {say(ja, en), monthName(month), monthName(used)});
  });
}

/// The last month before `month` whose window has an average, if the market data ends before `month`'s window does.
std::optional<Month> lastMarketMonth(const PriceBook& book, const MarketRule& rule, Area area, Month month) {
  const std::map<Date, SpotDay>& spot = book.spot.at(static_cast<std::size_t>(area));
  Date end = spot.empty() ? kDistantPast : spot.rbegin()->first;
  for (const MarketAverage& stored : book.marketAverages) {
    if (stored.area == area) end = std::max(end, stored.window.to);
  }
  if (end == kDistantPast || end >= rule.window(month).to) return std::nullopt;
  constexpr int kMonthsSearched = 36;
  const Month latest = std::min(month - 1, end.month() + rule.to.monthsBefore);
  for (Month earlier = latest; earlier > latest - kMonthsSearched; earlier = earlier - 1) {
    if (book.marketAverage(area, rule.window(earlier), rule.fromSlot, rule.toSlot)) return earlier;
  }
  return std::nullopt;
}

}  // namespace

FuelWeights PriceLookup::fuel(const FuelRule& rule, Month month) const {
  const FuelPrices* stored = nullptr;
  const auto price = [&](const Rational& weight, const std::optional<Rational>& given, Rational FuelPrices::*field) {
    if (weight.isZero()) return Rational();
    if (!given && stored == nullptr) {
      const auto* record = recordFor(book.fuel, month - rule.lagMonths, overrides.strict);
      if (record == nullptr) missing("/prices/fuel", "燃料価格", "fuel price", month);
      const Month used = record->first + rule.lagMonths;
      if (used != month) noteCarried(assumptions, "fuel-prices-carried-forward", "燃料価格", "fuel price", month, used);
      stored = &record->second;
      noteWeak(assumptions, stored->basis, "燃料価格", "fuel prices", used);
    }
    const Rational& yen = given ? *given : stored->*field;
    return (overrides.fuelFactor ? yen * *overrides.fuelFactor : yen).rounded();
  };
  return {price(rule.weights.crude, overrides.crude, &FuelPrices::crude),
          price(rule.weights.lng, overrides.lng, &FuelPrices::lng),
          price(rule.weights.coal, overrides.coal, &FuelPrices::coal)};
}

YenPerKwh PriceLookup::marketAverage(const MarketRule& rule, Area area, Month month) const {
  const auto scaled = [&](const YenPerKwh& price) {
    return (price * overrides.marketFactor.value_or(1)).rounded(kSen);
  };
  if (overrides.marketAverage) return scaled(*overrides.marketAverage);
  std::optional<MarketAverage> average = book.marketAverage(area, rule.window(month), rule.fromSlot, rule.toSlot);
  if (!average) {
    const std::optional<Month> used = overrides.strict ? std::nullopt : lastMarketMonth(book, rule, area, month);
    if (used) average = book.marketAverage(area, rule.window(*used), rule.fromSlot, rule.toSlot);
    if (!used || !average) missing("/prices/marketAverage", "平均市場価格", "average market price", month);
    noteCarried(assumptions, "market-average-carried-forward", "平均市場価格", "average market price", month, *used);
  }
  noteWeak(assumptions, average->basis, "平均市場価格", "average market price", month);
  return scaled(average->price);
}

YenPerKwh PriceLookup::relief(VoltageClass voltage, Area area, Month month) const {
  if (overrides.relief) return *overrides.relief;
  YenPerKwh sum;
  if (voltage == VoltageClass::ExtraHigh || overrides.asOf) return sum;
  const auto found = book.relief.find(month);
  if (found == book.relief.end()) {
    if (book.reliefKnownUntil && month <= *book.reliefKnownUntil) return sum;
    assumptions.add("relief-unknown", [&] {
      return say("{0}に国の料金支援があるかは未確認のため、値引きなしで計算しています。",
                 "Whether the government gives relief on {0} is not known, so none is applied.", {monthName(month)});
    });
    return sum;
  }
  for (const Relief& programme : found->second) {
    if (programme.area && *programme.area != area) continue;
    sum += voltage == VoltageClass::Low ? programme.lowVoltage : programme.highVoltage;
    noteWeak(assumptions, programme.basis, "国の料金支援の単価", "government relief", month);
  }
  return sum;
}

YenPerKwh PriceLookup::levy(Month month) const {
  if (overrides.levy) return *overrides.levy;
  const auto* record = recordFor(book.levy, month, overrides.strict);
  if (record == nullptr) missing("/prices/levy", "再エネ賦課金単価", "renewable energy levy", month);
  if (record->first != month)
    noteCarried(assumptions, "levy-carried-forward", "再エネ賦課金単価", "renewable energy levy", month, record->first);
  noteWeak(assumptions, record->second.basis, "再エネ賦課金単価", "renewable energy levy", month);
  return record->second.unit;
}

}  // namespace denkidai
