#include "api/prices/status.hpp"

#include "market/price_reach.hpp"

namespace denkidai {
namespace {

using json::kItem;

/// Writes `from`, `to` and `missing`.
void writeReach(json::Writer& out, const Reach& reach) {
  out.month("from", reach.from).month("to", reach.to).array("missing", [&] {
    for (const Month month : reach.missing) out.month(kItem, month);
  });
}

template <class Price>
void writeSeries(json::Writer& out, json::Key key, const std::map<Month, Price>& series, int lag) {
  if (series.empty()) return;
  out.object(key, [&] {
    writeReach(out, reachOf(series, lag));
    out.string("latestBasis", kBasisNames.at(static_cast<std::size_t>(series.rbegin()->second.basis)));
  });
}

void writeMarketReach(json::Writer& out, const Tariff& tariff, const PriceBook& prices) {
  for (const Plan* plan : marketPlans(tariff)) {
    std::vector<Month> months;
    for (const MonthAverage& entry : marketMonths(plan, prices, false)) months.push_back(entry.month);
    if (months.empty()) continue;
    out.object(kItem, [&] {
      writeReach(out.string("tariff", tariff.id).string("area", nameOf(plan->area)), reachOf(months));
    });
  }
}

void writeUnitReach(json::Writer& out, std::string_view key, const UnitSeries& series) {
  const std::size_t slash = key.find('/');
  out.string("tariff", key.substr(0, slash));
  if (slash != std::string_view::npos) out.string("plan", key.substr(slash + 1));
  writeReach(out, reachOf(series, 0));
}

void writeSpotReach(json::Writer& out, std::string_view area, const std::map<Date, SpotDay>& days) {
  if (days.empty()) return;
  const Span span{days.begin()->first, days.rbegin()->first};
  out.object(kItem, [&] {
    out.string("area", area).date("from", span.from).date("to", span.to);
    out.integer("missingDays", span.days() - static_cast<int>(days.size()));
  });
}

}  // namespace

void writePriceStatus(json::Writer& out, const PriceBook& prices, const Catalog& catalog) {
  out.string("version", prices.fingerprint());
  if (prices.checked) out.date("checked", *prices.checked);
  writeSeries(out, "fuel", prices.fuel, kUsualFuelLag);
  writeSeries(out, "levy", prices.levy, 0);
  if (prices.reliefKnownUntil) out.month("reliefKnownUntil", *prices.reliefKnownUntil);
  if (const std::optional<Month> month = completeUntil(prices)) out.month("completeUntil", *month);
  if (!prices.units.empty()) {
    out.objects("units", prices.units, [&](const auto& entry) { writeUnitReach(out, entry.first, entry.second); });
  }
  out.array("market", [&] {
    for (const auto& entry : catalog.entries()) writeMarketReach(out, *entry.second.tariff, prices);
  });
  out.array("spot", [&] {
    for (std::size_t area = 0; area < kAreaNames.size(); ++area) {
      writeSpotReach(out, kAreaNames.at(area), prices.spot.at(area));
    }
  });
}

void writeSpotAverages(json::Writer& out, const PriceBook& prices, const Catalog& catalog) {
  out.array("averages", [&] {
    for (const auto& entry : catalog.entries()) {
      for (const Plan* plan : marketPlans(*entry.second.tariff)) {
        for (const MonthAverage& found : marketMonths(plan, prices, true)) {
          out.object(kItem, [&] {
            writeMarketAverage(out.string("tariff", entry.first).month("billingMonth", found.month), found.average);
          });
        }
      }
    }
  });
}

void writeMarketAverage(json::Writer& out, const MarketAverage& average) {
  out.string("area", nameOf(average.area)).span("window", average.window).object("hours", [&] {
    out.string("from", clockText(average.fromSlot * 30)).string("to", clockText(average.toSlot * 30));
  });
  out.decimal("price", average.price.value, kSen);
}

}  // namespace denkidai
