#include "rating/prices/monthly_prices.hpp"

#include "text/error.hpp"

namespace denkidai {
namespace {

using HistoryKey = std::array<int, 8>;
enum Stored : std::uint8_t { Crude, Lng, Coal, Levy, Market };

constexpr std::array kFuels{&FuelPrices::crude, &FuelPrices::lng, &FuelPrices::coal};
constexpr std::array kWeights{&FuelWeights::crude, &FuelWeights::lng, &FuelWeights::coal};
constexpr std::array kGiven{&PriceOverrides::crude, &PriceOverrides::lng, &PriceOverrides::coal};
/// Where the loaded history shows no move at all, a price may be off by this much.
constexpr std::int64_t kMoveWithoutHistory = kMoveScale / 4;

/// The month's record; or the last one, for a later month, unless that is refused.
template <class Record>
const std::pair<const Month, Record>* recordFor(const std::map<Month, Record>& series, Month month, bool strict) {
  const auto found = series.lower_bound(month);
  if (found != series.end()) return found->first == month ? &*found : nullptr;
  return strict || series.empty() ? nullptr : &*std::prev(found);
}

std::int64_t senOf(const Rational& yen) { return (yen * 100).toInteger(); }

const PriceHistory& storedHistory(const PriceBook& book, Stored series) {
  const auto [place, fresh] = book.histories.try_emplace({series});
  if (fresh && series == Levy) {
    for (const auto& [month, price] : book.levy) place->second[month] = senOf(price.unit.value);
  } else if (fresh) {
    for (const auto& [month, prices] : book.fuel) place->second[month] = (prices.*kFuels.at(series)).toInteger();
  }
  return place->second;
}

HistoryKey marketKey(const MarketRule& rule, Area area) {
  return {Market,
          static_cast<int>(area),
          rule.from.monthsBefore * 32 + rule.from.day,
          rule.to.monthsBefore * 32 + rule.to.day,
          rule.fromSlot,
          rule.toSlot};
}

/// The averages of the rule's windows, by billing month, for the last years of the area's market data.
const PriceHistory& marketHistory(const PriceBook& book, const MarketRule& rule, Area area) {
  const auto [place, fresh] = book.histories.try_emplace(marketKey(rule, area));
  if (!fresh) return place->second;
  const std::map<Date, SpotDay>& spot = book.spot.at(static_cast<std::size_t>(area));
  Date end = spot.empty() ? kDistantPast : spot.rbegin()->first;
  for (const MarketAverage& stored : book.marketAverages) {
    if (stored.area == area) end = std::max(end, stored.window.to);
  }
  if (end == kDistantPast) return place->second;
  const Month last = end.month() + rule.to.monthsBefore;
  for (Month month = last - kMarketMonthsKept; month <= last; ++month) {
    if (const auto average = book.marketAverage(area, rule.window(month), rule.fromSlot, rule.toSlot))
      place->second[month] = senOf(average->price.value);
  }
  return place->second;
}

/// As a share of the price. `key` is that of the history, which is not empty.
Rational relativeMove(const PriceBook& book, HistoryKey key, const PriceHistory& history, int months) {
  key.back() = months;
  const auto [place, fresh] = book.moves.try_emplace(key);
  if (fresh) place->second = usualMove(history, history.rbegin()->first, months, true);
  return {place->second.value_or(kMoveWithoutHistory), kMoveScale};
}

YenPerKwh leaned(const YenPerKwh& price, const Rational& move, int lean) {
  return (price * std::max<Rational>(1 + move * lean, 0)).rounded(kSen);
}

}  // namespace

Text monthName(Month month) {
  return say("{0}年{1}月分", "the bill of {2}", {month.year(), month.number(), month.toString()});
}

void refuseMissingPrice(std::string_view path, std::string_view ja, std::string_view en, Month month) {
  fail(ErrorCode::MissingPrice, path,
       "{1}の{0}がありません。値を入力するか、その月を含む価格ファイルを読み込んでください。",
       "There is no {0} for {1}. Give the figure, or load a price file that has it.", {say(ja, en), monthName(month)});
}

void PriceLookup::noteWeak(Basis basis, std::string_view ja, std::string_view en, Month month) const {
  if (!isWeak(basis)) return;
  assumptions.add(AssumptionCode::WeakSource, [&] {
    return weakBasisMessage(basis, say("{1}の{0}", "the {0} of {1}", {say(ja, en), monthName(month)}));
  });
}

void PriceLookup::noteCarried(AssumptionCode code, std::string_view ja, std::string_view en, Month month,
                              Month used) const {
  assumptions.add(code, [&] {
    return say("{1}の{0}は未収録のため、最新の{2}の値で計算しています。",
               "The {0} for {1} is not known yet, so that of {2} is used.",
               {say(ja, en), monthName(month), monthName(used)});
  });
}

std::optional<Month> PriceLookup::fuelMonth(const FuelRule& rule, Month month) const {
  const auto* record = recordFor(book.fuel, month - rule.lagMonths, false);
  return record != nullptr ? std::optional(record->first + rule.lagMonths) : std::nullopt;
}

bool PriceLookup::needsStoredFuel(const FuelRule& rule) const {
  for (std::size_t i = 0; i < kFuels.size(); ++i) {
    if (!(rule.weights.*kWeights[i]).isZero() && !(overrides.*kGiven[i])) return true;
  }
  return false;
}

FuelWeights PriceLookup::fuel(const FuelRule& rule, Month month, Month& used) const {
  const FuelPrices* stored = nullptr;
  if (needsStoredFuel(rule)) {
    const auto* record = recordFor(book.fuel, month - rule.lagMonths, overrides.strict);
    if (record == nullptr) refuseMissingPrice("/prices/fuel", "燃料価格", "fuel price", month);
    used = record->first + rule.lagMonths;
    if (used != month) noteCarried(AssumptionCode::FuelPricesCarriedForward, "燃料価格", "fuel price", month, used);
    stored = &record->second;
    noteWeak(stored->basis, "燃料価格", "fuel prices", used);
  }
  FuelWeights prices;
  for (std::size_t i = 0; i < kFuels.size(); ++i) {
    if ((rule.weights.*kWeights[i]).isZero()) continue;
    const Rational& yen = overrides.*kGiven[i] ? *(overrides.*kGiven[i]) : stored->*kFuels[i];
    prices.*kWeights[i] = (overrides.fuelFactor ? yen * *overrides.fuelFactor : yen).rounded();
  }
  return prices;
}

Yen PriceLookup::fuelSwing(const FuelRule& rule, int months) const {
  if (book.fuel.empty()) return rule.basePrice * Rational(kMoveWithoutHistory, kMoveScale);
  Rational swing;
  for (const Stored fuel : {Crude, Lng, Coal}) {
    if (overrides.*kGiven.at(fuel)) continue;
    const Rational move = relativeMove(book, {fuel}, storedHistory(book, fuel), months);
    swing += book.fuel.rbegin()->second.*kFuels.at(fuel) * rule.weights.*kWeights.at(fuel) * move;
  }
  return {(swing * overrides.fuelFactor.value_or(1)).rounded()};
}

std::optional<Month> PriceLookup::marketMonth(const MarketRule& rule, Area area, Month month) const {
  const PriceHistory& history = marketHistory(book, rule, area);
  if (history.empty()) return std::nullopt;
  if (month < history.begin()->first && book.marketAverage(area, rule.window(month), rule.fromSlot, rule.toSlot))
    return month;
  const auto* record = recordFor(history, month, false);
  return record != nullptr ? std::optional(record->first) : std::nullopt;
}

YenPerKwh PriceLookup::marketAverage(const MarketRule& rule, Area area, Month month) const {
  const auto scaled = [&](const YenPerKwh& price) {
    return (price * overrides.marketFactor.value_or(1)).rounded(kSen);
  };
  if (overrides.marketAverage) return scaled(*overrides.marketAverage);
  std::optional<MarketAverage> average = book.marketAverage(area, rule.window(month), rule.fromSlot, rule.toSlot);
  if (!average) {
    const std::optional<Month> used = overrides.strict ? std::nullopt : marketMonth(rule, area, month);
    if (used) average = book.marketAverage(area, rule.window(*used), rule.fromSlot, rule.toSlot);
    if (!average) refuseMissingPrice("/prices/marketAverage", "平均市場価格", "average market price", month);
    noteCarried(AssumptionCode::MarketAverageCarriedForward, "平均市場価格", "average market price", month, *used);
    doubts.own = true;
    const Rational move = relativeMove(book, marketKey(rule, area), marketHistory(book, rule, area), month - *used);
    average->price = leaned(average->price, move, lean.own);
  }
  noteWeak(average->basis, "平均市場価格", "average market price", month);
  return scaled(average->price);
}

YenPerKwh PriceLookup::relief(VoltageClass voltage, Area area, Month month) const {
  if (overrides.relief) return *overrides.relief;
  YenPerKwh sum;
  if (voltage == VoltageClass::ExtraHigh || overrides.asOf) return sum;
  const auto found = book.relief.find(month);
  if (found == book.relief.end()) {
    if (book.reliefKnownUntil && month <= *book.reliefKnownUntil) return sum;
    assumptions.add(AssumptionCode::ReliefUnknown, [&] {
      return say("{0}に国の料金支援があるかは未確認のため、値引きなしで計算しています。",
                 "Whether the government gives relief on {0} is not known, so none is applied.", {monthName(month)});
    });
    return sum;
  }
  for (const Relief& programme : found->second) {
    if (programme.area && *programme.area != area) continue;
    sum += voltage == VoltageClass::Low ? programme.lowVoltage : programme.highVoltage;
    noteWeak(programme.basis, "国の料金支援の単価", "government relief", month);
  }
  return sum;
}

YenPerKwh storedRelief(const PriceBook& book, VoltageClass voltage, Area area, Month month) {
  Assumptions unused(Detail::Totals);
  Doubts none;
  return PriceLookup{{}, book, unused, none, {}}.relief(voltage, area, month);
}

YenPerKwh PriceLookup::levy(Month month) const {
  constexpr int kYear = 12;
  if (overrides.levy) return *overrides.levy;
  const auto* record = recordFor(book.levy, month, overrides.strict);
  if (record == nullptr) refuseMissingPrice("/prices/levy", "再エネ賦課金単価", "renewable energy levy", month);
  YenPerKwh unit = record->second.unit;
  if (record->first != month) {
    noteCarried(AssumptionCode::LevyCarriedForward, "再エネ賦課金単価", "renewable energy levy", month, record->first);
    doubts.shared = true;
    // It is set once a year.
    const int months = (month - record->first + kYear - 1) / kYear * kYear;
    unit = leaned(unit, relativeMove(book, {Levy}, storedHistory(book, Levy), months), lean.shared);
  }
  noteWeak(record->second.basis, "再エネ賦課金単価", "renewable energy levy", month);
  return unit;
}

}  // namespace denkidai
