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

/// The price less and plus a share of it, as offsets from it. No price falls below zero.
Bounds<YenPerKwh> boundsOf(const YenPerKwh& price, const Rational& share) {
  return {(price * std::max<Rational>(1 - share, 0)).rounded(kSen) - price,
          (price * (1 + share)).rounded(kSen) - price};
}

/// Whether the request leaves some fuel that the rule weighs to the stored prices.
bool needsStoredFuel(const FuelRule& rule, const PriceOverrides& overrides) {
  for (std::size_t i = 0; i < kFuels.size(); ++i) {
    if (!(rule.weights.*kWeights[i]).isZero() && !(overrides.*kGiven[i])) return true;
  }
  return false;
}

/// How far the rule's average may move in some months, as a share of it.
Rational marketMove(const PriceBook& book, const MarketRule& rule, Area area, int months) {
  const PriceHistory& history = marketHistory(book, rule, area);
  if (history.empty()) return {kMoveWithoutHistory, kMoveScale};
  return relativeMove(book, marketKey(rule, area), history, months);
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

void noteWeak(Assumptions& notes, Basis basis, std::string_view ja, std::string_view en, Month month) {
  if (!isWeak(basis)) return;
  notes.add(AssumptionCode::WeakSource, [&] {
    return weakBasisMessage(basis, say("{1}の{0}", "the {0} of {1}", {say(ja, en), monthName(month)}));
  });
}

void noteCarried(Assumptions& notes, AssumptionCode code, std::string_view ja, std::string_view en, Month month,
                 Month used) {
  notes.add(code, [&] {
    return say("{1}の{0}は未収録のため、最新の{2}の値で計算しています。",
               "The {0} for {1} is not known yet, so that of {2} is used.",
               {say(ja, en), monthName(month), monthName(used)});
  });
}

std::optional<Month> PriceLookup::fuelMonth(const FuelRule& rule, Month month) const {
  const auto* record = recordFor(book.fuel, month - rule.lagMonths, false);
  return record != nullptr ? std::optional(record->first + rule.lagMonths) : std::nullopt;
}

Found<FuelAverage, Yen> PriceLookup::fuelAverage(const FuelRule& rule, Month month) const {
  Found<FuelAverage, Yen> found(detail, {.month = month});
  Month& used = found.value.month;
  const FuelPrices* stored = nullptr;
  if (needsStoredFuel(rule, overrides)) {
    const auto* record = recordFor(book.fuel, month - rule.lagMonths, overrides.strict);
    if (record == nullptr) refuseMissingPrice("/prices/fuel", "燃料価格", "fuel price", month);
    used = record->first + rule.lagMonths;
    stored = &record->second;
    if (used != month)
      noteCarried(found.notes, AssumptionCode::FuelPricesCarriedForward, "燃料価格", "fuel price", month, used);
    noteWeak(found.notes, stored->basis, "燃料価格", "fuel prices", used);
  }
  Rational weighted;
  for (std::size_t i = 0; i < kFuels.size(); ++i) {
    if ((rule.weights.*kWeights[i]).isZero()) continue;
    const Rational& yen = overrides.*kGiven[i] ? *(overrides.*kGiven[i]) : stored->*kFuels[i];
    found.value.prices.*kWeights[i] = (overrides.fuelFactor ? yen * *overrides.fuelFactor : yen).rounded();
    weighted += found.value.prices.*kWeights[i] * rule.weights.*kWeights[i];
  }
  const auto averageOf = [](const Rational& yen) { return Yen{std::max<Rational>(yen, 0).rounded(-2)}; };
  const Yen average = found.value.average = averageOf(weighted);
  if (used == month) return found;
  const Rational swing = fuelSwing(rule, month - used).value;
  found.uncertainty.common = {averageOf(weighted - swing) - average, averageOf(weighted + swing) - average};
  return found;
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

Found<MarketMean, YenPerKwh> PriceLookup::marketAverage(const MarketRule& rule, Area area, Month month) const {
  const auto scaled = [&](const YenPerKwh& price) {
    return (price * overrides.marketFactor.value_or(1)).rounded(kSen);
  };
  Found<MarketMean, YenPerKwh> found(detail, {.month = month});
  if (overrides.marketAverage) {
    found.value.price = scaled(*overrides.marketAverage);
    return found;
  }
  std::optional<MarketAverage> average = book.marketAverage(area, rule.window(month), rule.fromSlot, rule.toSlot);
  if (!average) {
    const std::optional<Month> used = overrides.strict ? std::nullopt : marketMonth(rule, area, month);
    if (used) average = book.marketAverage(area, rule.window(*used), rule.fromSlot, rule.toSlot);
    if (!average) refuseMissingPrice("/prices/marketAverage", "平均市場価格", "average market price", month);
    noteCarried(found.notes, AssumptionCode::MarketAverageCarriedForward, "平均市場価格", "average market price", month,
                *used);
    found.value.month = *used;
    found.uncertainty.own = boundsOf(average->price, marketMove(book, rule, area, month - *used));
  }
  noteWeak(found.notes, average->basis, "平均市場価格", "average market price", month);
  found.value.price = scaled(average->price);
  found.uncertainty = found.uncertainty.through(
      [&](const YenPerKwh& offset) { return scaled(average->price + offset) - found.value.price; });
  return found;
}

Found<YenPerKwh> PriceLookup::flatSpotPrice(Area area, Span days, bool measured) const {
  const MarketRule calendarMonth{.from = {0, 1}, .to = {0, 31}};
  const PriceHistory& history = marketHistory(book, calendarMonth, area);
  const std::optional<Month> last = history.empty() ? std::nullopt : std::optional(history.rbegin()->first);
  Found<YenPerKwh> found(detail);
  if (overrides.marketAverage) {
    found.value = *overrides.marketAverage;
    found.notes.add(AssumptionCode::FlatSpotPrice, "すべての時間を、入力された平均市場価格で計算しています。",
                    "Every half-hour is priced at the given average market price.");
  } else if (last && days.to.month() > *last && !overrides.strict && (!measured || overrides.asOf)) {
    found.value = {Rational(history.at(*last), 100)};
    found.notes.add(AssumptionCode::SpotPricesCarriedForward, [&] {
      return say("この期間のスポット価格は未収録のため、すべての時間を最新の{0}年{1}月の平均 {3}円で計算しています。",
                 "The period's spot prices are not known yet, so every half-hour is priced at {3} yen, the average "
                 "of {2}.",
                 {last->year(), last->number(), last->toString(), found.value.value.toString(kSen)});
    });
  } else {
    fail(ErrorCode::MissingPrice, "/prices/marketAverage",
         "{0} から {1} "
         "のスポット価格がそろっていません。JEPXのスポット市場CSVを読み込むか、平均市場価格を入力してください。",
         "Spot prices are missing between {0} and {1}. Load JEPX's spot CSV, or give an average market price.",
         {days.from.toString(), days.to.toString()});
  }
  // Even a month's true average is not what one customer's hours cost, so the move is at least that of one month.
  const int months = last ? std::max(days.to.month() - *last, 1) : 1;
  found.uncertainty.own = boundsOf(found.value, marketMove(book, calendarMonth, area, months));
  return found;
}

std::optional<YenPerKwh> reliefOnFile(const PriceBook& book, VoltageClass voltage, Area area, Month month) {
  if (voltage == VoltageClass::ExtraHigh) return YenPerKwh{};
  return book.reliefOf(month, area, voltage == VoltageClass::Low);
}

Found<YenPerKwh> PriceLookup::relief(VoltageClass voltage, Area area, Month month) const {
  Found<YenPerKwh> found(detail, overrides.relief.value_or(YenPerKwh{}));
  if (overrides.relief || overrides.asOf || voltage == VoltageClass::ExtraHigh) return found;
  const std::optional<YenPerKwh> stored = reliefOnFile(book, voltage, area, month);
  found.value = stored.value_or(YenPerKwh{});
  if (!stored) {
    found.notes.add(AssumptionCode::ReliefUnknown, [&] {
      return say("{0}に国の料金支援があるかは未確認のため、値引きなしで計算しています。",
                 "Whether the government gives relief on {0} is not known, so none is applied.", {monthName(month)});
    });
  } else if (const auto listed = book.relief.find(month); listed != book.relief.end()) {
    for (const Relief& programme : listed->second) {
      if (programme.area.value_or(area) == area)
        noteWeak(found.notes, programme.basis, "国の料金支援の単価", "government relief", month);
    }
  }
  return found;
}

Found<YenPerKwh> PriceLookup::levy(Month month) const {
  constexpr int kYear = 12;
  constexpr std::string_view kJa = "再エネ賦課金単価";
  constexpr std::string_view kEn = "renewable energy levy";
  if (overrides.levy) return Found<YenPerKwh>(detail, *overrides.levy);
  const auto* record = recordFor(book.levy, month, overrides.strict);
  if (record == nullptr) refuseMissingPrice("/prices/levy", kJa, kEn, month);
  Found<YenPerKwh> found(detail, record->second.unit);
  if (record->first != month) {
    noteCarried(found.notes, AssumptionCode::LevyCarriedForward, kJa, kEn, month, record->first);
    // The levy is set once a year.
    const int months = (month - record->first + kYear - 1) / kYear * kYear;
    found.uncertainty.common = boundsOf(found.value, relativeMove(book, {Levy}, storedHistory(book, Levy), months));
  }
  noteWeak(found.notes, record->second.basis, kJa, kEn, month);
  return found;
}

}  // namespace denkidai
