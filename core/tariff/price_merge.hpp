// Writes one price file that says what two say when they are loaded in order.
#pragma once

#include "json/node.hpp"
#include "json/writer.hpp"

namespace denkidai {

struct ReplacedRecord {
  std::string_view series;
  json::Node record;
};

/// Writes the members of the merged file, and returns the records of `base` that `update` overrides in whole or in
/// part. `readPriceFile` has accepted both files.
std::vector<ReplacedRecord> writeMergedPrices(json::Writer& out, const json::Node& base, const json::Node& update);

}  // namespace denkidai
