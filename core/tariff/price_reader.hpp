// Reads a price file (`"format": "denkidai-prices"`).
#pragma once

#include "json/node.hpp"
#include "tariff/price_book.hpp"

namespace denkidai {

/// The file's figures alone, so that a refused file has changed nothing.
PriceBook readPriceFile(const json::Node& file);

/// Checks a record's keys and its source, and returns its basis.
Basis openRecord(const json::Node& record, json::Keys keys);

[[noreturn]] void refuseRepeatedRecord(const json::Node& record);

/// The members `area`, `window` and `hours` (the whole day when absent). The caller checks for other keys.
MarketAverage readMarketWindow(const json::Node& node);

}  // namespace denkidai
