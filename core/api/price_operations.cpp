// Loading the shared prices, and asking how far they reach.
#include "api/operation.hpp"
#include "api/price_status.hpp"
#include "tariff/price_reader.hpp"

namespace denkidai {
namespace {

void addPrices(const Call& call) {
  call.prices.merge(readPriceFile(call.request));
  writePriceStatus(call.out, call.prices, call.catalog);
}

void checkPrices(const Call& call) { writePriceStatus(call.out, readPriceFile(call.request), call.catalog); }

void priceStatus(const Call& call) {
  call.request.allowKeys({});
  writePriceStatus(call.out, call.prices, call.catalog);
}

constexpr std::array<Operation, 3> kOperations{
    {{"addPrices", addPrices}, {"checkPrices", checkPrices}, {"priceStatus", priceStatus}}};

}  // namespace

std::span<const Operation> priceOperations() { return kOperations; }

}  // namespace denkidai
