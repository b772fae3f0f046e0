// Adds up the series of one flow, and parts net values into two flows.
#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

struct Extent {
  int start = 0;
  int end = 0;
};

/// One entry for each stretch of time. With `extents`, it is a gap unless every series that spans it has a value.
std::vector<Entry> sumByTime(const Job& job, std::vector<Entry> entries, std::span<const Extent> extents) {
  sortEntries(entries);
  std::vector<Entry> sums;
  for (std::size_t i = 0; i < entries.size();) {
    Entry sum = entries[i];
    sum.value = 0;
    std::ptrdiff_t present = 0;
    std::ptrdiff_t listed = 0;
    for (; i < entries.size() && entries[i].start == sum.start && entries[i].length == sum.length; ++i, ++listed) {
      if (entries[i].value == kNoValue) continue;
      sum.value += entries[i].value;
      ++present;
    }
    const std::ptrdiff_t due =
        countIf(extents, [&](const Extent& extent) { return extent.start < sum.end() && sum.start < extent.end; });
    if (present == 0 || present < due) sum.value = kNoValue;
    if (present > 0 && present < due) {
      job.assume(PointMissing, sum.file, sum.line);
    } else if (present > 0 && present < std::ssize(extents)) {
      job.assume(PointSpansDiffer, sum.file, sum.line);
    } else if (present > 0 && present < listed) {
      job.assume(BlankBands, sum.file, sum.line);
    }
    sums.push_back(sum);
  }
  return sums;
}

void append(std::vector<Entry>& entries, const std::vector<Entry>& more) {
  for (const Entry& entry : more) entries.push_back(entry);
}

std::vector<Entry> sumOfPoint(const Job& job, std::span<const Stream> streams, int point) {
  std::vector<Entry> whole;
  std::vector<Entry> parts;
  for (const Stream& stream : streams) {
    if (stream.point != point || stream.besideTotal) continue;
    std::vector<Entry> entries = stream.entries;
    if (stream.part != 0) dropRepeats(job, entries);
    append(stream.part == 0 ? whole : parts, entries);
  }
  append(whole, sumByTime(job, std::move(parts), {}));
  return whole;
}

bool isNight(const Entry& entry) { return (entry.start + 6 * 60) % kMinutesPerDay < 11 * 60; }

/// Loggers write -999 and the like for no reading.
bool isAllNines(Micro value) {
  Micro nines = 99 * kOne;
  while (nines < value) nines = nines * 10 + 9 * kOne;
  return nines == value;
}

}  // namespace

std::vector<Stream> streamsOf(const Job& job, std::vector<Sheet>& sheets) {
  std::vector<Stream> streams;
  const auto isOf = [](const Sheet& sheet, const Stream& stream) {
    return sheet.point == stream.point && sheet.part == stream.part && sheet.besideTotal == stream.besideTotal;
  };
  for (const Sheet& sheet : sheets) {
    if (!anyOf(streams, [&](const Stream& stream) { return isOf(sheet, stream); })) {
      streams.push_back({sheet.point, sheet.part, sheet.besideTotal});
    }
  }
  for (Stream& stream : streams) {
    std::vector<Sheet*> own;
    for (Sheet& sheet : sheets) {
      if (!isOf(sheet, stream)) continue;
      own.push_back(&sheet);
      stream.net = stream.net || namesNet(sheet.label) || has(sheet.label, "差引");
    }
    stream.entries = measure(job, own);
  }
  return streams;
}

std::vector<Entry> sumStreams(const Job& job, std::span<const Stream> streams) {
  std::vector<int> points;
  for (const Stream& stream : streams) {
    if (!contains(points, stream.point)) points.push_back(stream.point);
  }
  if (points.size() == 1) return sumOfPoint(job, streams, points.front());
  std::vector<Entry> all;
  std::vector<Extent> extents;
  for (const int point : points) {
    std::vector<Entry> entries = sumOfPoint(job, streams, point);
    dropRepeats(job, entries);
    if (!entries.empty()) extents.push_back({entries.front().start, entries.back().end()});
    append(all, entries);
  }
  std::vector<Entry> sums = sumByTime(job, std::move(all), extents);
  const auto gaps = countIf(sums, [](const Entry& sum) { return sum.value == kNoValue; });
  if (gaps > 0 && gaps == std::ssize(sums)) {
    job.refuse(sums.front().file, 0, "供給地点によって時間の区切りが違うため、合計できません。1つずつ選んでください。",
               "The supply points have different slots or periods, and cannot be added. Choose one at a time.",
               "/supplyPoint");
  }
  return sums;
}

std::vector<Entry> splitNet(const Job& job, std::vector<Entry>& entries, bool named) {
  const Entry* first = nullptr;
  int nightBalance = 0;
  bool byDay = false;
  bool byNight = false;
  bool onlyOnes = true;
  bool marker = false;
  for (const Entry& entry : entries) {
    const bool slot = entry.length < kMinutesPerDay;
    if (slot && isNight(entry) && entry.value > 0) nightBalance += entry.negative ? 1 : -1;
    if (!entry.negative) continue;
    if (first == nullptr) first = &entry;
    (isNight(entry) ? byNight : byDay) = true;
    onlyOnes = onlyOnes && entry.value == kOne;
    marker = marker || (entry.unit == Unit::Kwh && isAllNines(entry.value));
  }
  if (first == nullptr) return {};
  // Panels sell by day, so values that are negative night after night are what was bought.
  const bool reversed = nightBalance >= 4 && !onlyOnes;
  if (!named && (marker || (!byDay && !reversed) || (onlyOnes && byNight))) {
    job.refuse(first->file, first->line,
               "使用量がマイナスです。売電を差し引いた値なら見出しに「正味」と書き、欠測なら空欄にしてください。",
               "The usage is negative. If it is net of export, put \"net\" in the heading; if it is missing, leave it "
               "empty.");
  }
  if (reversed) {
    job.assume(SignsReversed, first->file, first->line);
  } else {
    job.assume(NegativeAsExport, first->file, first->line);
  }
  if (first->length >= kMinutesPerDay) job.assume(NetTotals, first->file);
  std::vector<Entry> sold = entries;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (entries[i].value != kNoValue) (entries[i].negative == reversed ? sold : entries)[i].value = 0;
  }
  return sold;
}

}  // namespace denkidai::usage_files
