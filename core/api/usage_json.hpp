// What was read from usage files, as JSON.
#pragma once

#include "json/writer.hpp"
#include "usage/files/reading.hpp"

namespace denkidai {

inline constexpr std::array<std::string_view, 2> kSideNames{"start", "end"};

/// One item of a `periods` list, as `year` takes it.
void writeUsagePeriod(json::Writer& out, Span days, std::optional<Month> billingMonth, const Kwh& energy);

/// Daily totals are also summed into the periods that start on `readingDay`, or on the 1st if that is 0.
void writeReading(json::Writer& out, const usage_files::Reading& reading, std::span<const usage_files::File> files,
                  int readingDay);

}  // namespace denkidai
