// Loading the shared prices, and asking how far they reach.
#include "api/catalog/review.hpp"
#include "api/operation.hpp"
#include "api/prices/status.hpp"
#include "api/prices/typos.hpp"
#include "market/spot_reader.hpp"
#include "tariff/price_merge.hpp"
#include "tariff/price_reader.hpp"

namespace denkidai {
namespace {

void addPrices(const Call& call) {
  call.prices.merge(readPriceFile(call.request));
  writePriceStatus(call.out, call.prices, call.catalog);
}

void checkPrices(const Call& call) {
  const PriceBook file = readPriceFile(call.request);
  writePriceStatus(call.out, file, call.catalog);
  writeDisagreements(call.out, file, call.prices, call.catalog);
}

void mergePrices(const Call& call) {
  call.request.allowKeys({"base", "update"});
  for (const char* key : {"base", "update"}) static_cast<void>(readPriceFile(call.request[key].required()));
  std::vector<ReplacedRecord> replaced;
  call.out.object("file",
                  [&] { replaced = writeMergedPrices(call.out, call.request["base"], call.request["update"]); });
  call.out.objects("replaced", replaced, [&](const ReplacedRecord& old) {
    call.out.string("series", old.series).copy("record", *old.record.value());
  });
}

void priceStatus(const Call& call) {
  call.request.allowKeys({});
  writePriceStatus(call.out, call.prices, call.catalog);
}

void addSpotPrices(const Call& call) {
  call.request.allowKeys({"csv"});
  const SpotFile file = readSpotFile(call.request["csv"].string());
  call.prices.merge(file.prices);
  writePriceStatus(call.out, call.prices, call.catalog);
  call.out.array("incompleteDays", [&] {
    for (const Date date : file.incompleteDays) call.out.date(json::kItem, date);
  });
  writeSpotAverages(call.out, call.prices, call.catalog);
}

void spotAverage(const Call& call) {
  call.request.allowKeys({"area", "window", "hours"});
  const MarketAverage wanted = readMarketWindow(call.request);
  if (const auto average = call.prices.spotAverage(wanted.area, wanted.window, wanted.fromSlot, wanted.toSlot)) {
    writeMarketAverage(call.out, *average);
    return;
  }
  Date missing = wanted.window.from;
  while (call.prices.spot.at(static_cast<std::size_t>(wanted.area)).contains(missing)) ++missing;
  fail(ErrorCode::MissingPrice, "/window",
       "{0} のスポット価格がそろっていないため、平均を出せません。この日を含む JEPX のファイルを読み込んでください。",
       "The spot prices of {0} are missing, so the window has no average. Load a JEPX file that holds this day.",
       {missing.toString()});
}

}  // namespace

std::span<const Operation> priceLoadingOperations() {
  static constexpr std::array<Operation, 2> kOperations{{{"addPrices", addPrices}, {"priceStatus", priceStatus}}};
  return kOperations;
}

std::span<const Operation> priceOperations() {
  static constexpr std::array<Operation, 5> kOperations{{{"checkPrices", checkPrices},
                                                         {"mergePrices", mergePrices},
                                                         {"addSpotPrices", addSpotPrices},
                                                         {"spotAverage", spotAverage},
                                                         {"findTypos", answerFindTypos}}};
  return kOperations;
}

}  // namespace denkidai
