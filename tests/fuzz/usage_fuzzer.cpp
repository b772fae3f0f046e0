// Usage files: any text is read or refused, and what is read adds up.
// The first byte picks options; a form feed starts another file.
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "api/usage/json.hpp"
#include "text/error.hpp"

namespace {

using namespace denkidai;
using namespace denkidai::usage_files;

Options optionsFor(std::uint8_t bits) {
  Options options;
  if (bits < 0x80U) {
    if ((bits & 2U) != 0) options.supplyPoint = (bits & 4U) != 0 ? 2 : kSumOfPoints;
    if ((bits & 8U) != 0) options.multiplier = 1200 * kOne;
    if ((bits & 16U) != 0) options.byBand = true;
    if ((bits & 32U) != 0) options.positions = {2, 3};
    if ((bits & 64U) != 0) options.totals = options.bought = true;
    return options;
  }
  if ((bits & 1U) != 0) options.year = 2026;
  if ((bits & 1U) != 0) options.month = Month::of(2026, 12);
  if ((bits & 2U) != 0) options.labels = Side::End;
  if ((bits & 4U) != 0) options.cumulative = true;
  if ((bits & 8U) != 0) options.positions = {2};
  if ((bits & 16U) != 0) options.unit = Unit::Mwh;
  if ((bits & 32U) != 0) options.readingDay = 31;
  if ((bits & 64U) != 0) options.dateOrder = DateOrder::Dmy;
  return options;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  const Options options = optionsFor(data[0]);
  std::string_view rest(reinterpret_cast<const char*>(data) + 1, size - 1);
  std::vector<File> files;
  for (bool more = true; more;) {
    const std::size_t end = rest.find('\f');
    files.push_back({files.empty() ? "usage.csv" : "2026_07.csv", rest.substr(0, end), !files.empty()});
    more = end != std::string_view::npos;
    if (more) rest.remove_prefix(end + 1);
  }
  try {
    const Reading reading = readUsage(files, options);
    if (reading.total < 0 || reading.span.days() == 0 || sumOf(reading.months).value != reading.total) std::abort();
    json::Writer out(Language::English);
    out.object(json::kItem, [&] { writeReading(out, reading, files, options.readingDay); });
  } catch (const Error& error) {
    if (error.code != ErrorCode::UnreadableUsage && error.code != ErrorCode::LimitExceeded) std::abort();
  }
  return 0;
}
