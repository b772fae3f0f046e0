#include "tariff/price_book.hpp"

#include "text/fingerprint.hpp"

namespace denkidai {
namespace {

void include(Fingerprint& book, std::initializer_list<Rational> fields) {
  Fingerprint record;
  for (const Rational& field : fields) record.add(field.toString());
  book.include(record);
}

template <class Enum>
int code(Enum value) {
  return static_cast<int>(value);
}

}  // namespace

bool PriceBook::put(Month month, const Relief& record) {
  std::vector<Relief>& programmes = relief[month];
  for (Relief& old : programmes) {
    if (old.area != record.area) continue;
    old = record;
    return true;
  }
  programmes.push_back(record);
  return false;
}

bool PriceBook::put(const MarketAverage& record) {
  histories.clear();
  moves.clear();
  for (MarketAverage& old : marketAverages) {
    if (!old.sameWindow(record)) continue;
    old = record;
    return true;
  }
  marketAverages.push_back(record);
  return false;
}

void PriceBook::merge(const PriceBook& newer) {
  histories.clear();
  moves.clear();
  for (const auto& [key, series] : newer.units) {
    for (const auto& [month, unit] : series) units[key][month] = unit;
  }
  for (const auto& [month, prices] : newer.fuel) fuel[month] = prices;
  for (const auto& [month, price] : newer.levy) levy[month] = price;
  for (const auto& [month, programmes] : newer.relief) {
    for (const Relief& record : programmes) put(month, record);
  }
  for (const MarketAverage& record : newer.marketAverages) put(record);
  for (std::size_t area = 0; area < spot.size(); ++area) {
    for (const auto& [date, day] : newer.spot.at(area)) spot.at(area)[date] = day;
  }
  for (const auto& [key, record] : newer.home.records) home.records[key] = record;
  for (const auto& [id, record] : newer.usage.profiles) usage.profiles[id] = record;
  for (const auto& [key, record] : newer.usage.seasons) usage.seasons[key] = record;
  if (reliefKnownUntil < newer.reliefKnownUntil) reliefKnownUntil = newer.reliefKnownUntil;
  if (checked < newer.checked) checked = newer.checked;
}

std::string PriceBook::fingerprint() const {
  Fingerprint print;
  for (const auto& [month, row] : fuel)
    include(print, {1, month.serial, row.crude, row.lng, row.coal, code(row.basis)});
  for (const auto& [month, row] : levy) include(print, {2, month.serial, row.unit.value, code(row.basis)});
  for (const auto& [month, programmes] : relief) {
    for (const Relief& row : programmes) {
      const int area = row.area ? code(*row.area) : -1;
      include(print, {3, month.serial, area, row.lowVoltage.value, row.highVoltage.value, code(row.basis)});
    }
  }
  for (const auto& [key, series] : units) {
    for (const auto& [month, row] : series) {
      Fingerprint record;
      record.add(key + " " + month.toString() + " " + row.unit.value.toString());
      record.add(row.firstBlock ? row.firstBlock->value.toString() : "");
      for (const bool flag : {row.includesRelief, row.covers.fuel, row.covers.island, row.covers.market})
        record.addNumber(flag ? 1 : 0);
      record.addNumber(code(row.basis));
      print.include(record);
    }
  }
  if (reliefKnownUntil) include(print, {4, reliefKnownUntil->serial});
  for (const MarketAverage& row : marketAverages) {
    include(print, {5, code(row.area), row.window.from.serial, row.window.to.serial, row.fromSlot, row.toSlot,
                    row.price.value, code(row.basis)});
  }
  for (std::size_t area = 0; area < spot.size(); ++area) {
    for (const auto& [date, day] : spot.at(area)) {
      Fingerprint record;
      record.addNumber(static_cast<std::int32_t>(area));
      record.addNumber(date.serial);
      for (const std::int32_t sen : day) record.addNumber(sen);
      print.include(record);
    }
  }
  for (const auto& [key, record] : home.records) print.include(record.print);
  for (const auto& [id, record] : usage.profiles) print.include(record.print);
  for (const auto& [key, record] : usage.seasons) print.include(record.print);
  return print.hex();
}

std::optional<YenPerKwh> PriceBook::reliefOf(Month month, std::optional<Area> area, bool lowVoltage) const {
  YenPerKwh sum;
  const auto found = relief.find(month);
  if (found == relief.end()) return reliefKnownUntil >= month ? std::optional(sum) : std::nullopt;
  for (const Relief& programme : found->second) {
    if (!programme.area || programme.area == area) sum += lowVoltage ? programme.lowVoltage : programme.highVoltage;
  }
  return sum;
}

std::optional<MarketAverage> PriceBook::marketAverage(Area area, Span window, int fromSlot, int toSlot) const {
  const MarketAverage wanted{area, window, fromSlot, toSlot};
  for (const MarketAverage& stored : marketAverages) {
    if (stored.sameWindow(wanted)) return stored;
  }
  return spotAverage(area, window, fromSlot, toSlot);
}

std::optional<MarketAverage> PriceBook::spotAverage(Area area, Span window, int fromSlot, int toSlot) const {
  const std::map<Date, SpotDay>& days = spot.at(static_cast<std::size_t>(area));
  std::int64_t sen = 0;
  for (Date date = window.from; date <= window.to; ++date) {
    const auto day = days.find(date);
    if (day == days.end()) return std::nullopt;
    for (int slot = fromSlot; slot < toSlot; ++slot) sen += day->second.at(static_cast<std::size_t>(slot));
  }
  const Rational mean(sen, std::int64_t{100} * window.days() * (toSlot - fromSlot));
  return MarketAverage{area, window, fromSlot, toSlot, {mean.rounded(kSen)}, Basis::Computed};
}

}  // namespace denkidai
