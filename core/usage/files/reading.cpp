#include "usage/files/reading.hpp"

#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

/// Returns the sheets of bought energy.
std::vector<Sheet> readFiles(Job& job, std::vector<Sheet>& others) {
  std::vector<Sheet> all;
  std::vector<Skipped>& skipped = job.result.skipped;
  for (int file = 0; static_cast<std::size_t>(file) < job.files.size(); ++file) {
    const Text reason = readSheets(job, file, all);
    if (reason.empty()) continue;
    if (!job.fileAt(file).optional) job.refuse(file, 0, "{1}", "{1}", nullptr, reason);
    skipped.push_back({file, reason});
  }
  if (all.empty()) job.refuse(skipped.front().file, 0, "{1}", "{1}", nullptr, skipped.front().reason);
  const bool anyBought = anyOf(all, [](const Sheet& sheet) { return sheet.flow == Flow::Bought; });
  std::vector<Sheet> sheets;
  for (Sheet& sheet : all) {
    if (!anyBought && sheet.mayBeBought) sheet.flow = Flow::Bought;
    (sheet.flow == Flow::Bought ? sheets : others).push_back(std::move(sheet));
  }
  if (sheets.empty()) {
    job.refuse(others.front().file, 0,
               "売電量や発電量だけで、使用量（買電量）がありません。使用量のファイルも一緒に選んでください。",
               "It has only energy sold or generated. Expected the usage (energy bought) as well: choose both files "
               "together.");
  }

  // An archive or a workbook also holds tables of other things, which only a comparison gives away.
  Fit best = Fit::Unknown;
  for (const Sheet& sheet : sheets) best = std::max(best, sheet.fit);
  std::erase_if(sheets, [&](const Sheet& sheet) {
    const File& file = job.fileAt(sheet.file);
    const std::string_view ownName = std::string_view(file.name).substr(file.name.rfind('/') + 1);
    const bool doubtful =
        sheet.fit == Fit::Unknown && (!sheet.guesses.column.value.heading.empty() || has(ownName, kExportWords));
    const bool other = file.optional && sheet.fit < best && (doubtful || best == Fit::Known);
    if (other) {
      skipped.push_back({sheet.file, say("ほかの表と違い、使用量の見出しがありません。",
                                         "Unlike the other tables, it has no heading for usage.")});
    }
    return other;
  });
  std::erase_if(others, [&](const Sheet& sheet) {
    return anyOf(skipped, [&](const Skipped& one) { return one.file == sheet.file; });
  });
  return sheets;
}

/// The guesses of the sheet with the finest values stand for all; a guess in any sheet is owned up to.
void reportGuesses(const Job& job, std::span<const Sheet> sheets) {
  const Sheet* shown = &sheets.front();
  const Guesses* multiplied = &shown->guesses;
  for (const Sheet& sheet : sheets) {
    const Guesses& guesses = sheet.guesses;
    if (sheet.step > 0 && (shown->step == 0 || sheet.step < shown->step)) shown = &sheet;
    if (guesses.multiplier.value > 0 && multiplied->multiplier.value > 0 &&
        guesses.multiplier.value != multiplied->multiplier.value) {
      job.assume(MultipliersDiffer, sheet.file);
    }
    if (guesses.multiplier.value > 0) multiplied = &guesses;
    if (sheet.mayBeBought) job.assume(ExportAsUsage, sheet.file);
    if (guesses.column.basis == Origin::Guessed) job.assume(ColumnGuessed, sheet.file);
    if (guesses.unit.basis == Origin::Guessed) job.assume(UnitGuessed, sheet.file);
    if (guesses.cumulative.basis == Origin::Guessed) job.assume(CumulativeGuessed, sheet.file);
  }
  const bool runsAhead = job.result.guesses.runsAhead;
  job.result.guesses = shown->guesses;
  job.result.guesses.runsAhead = runsAhead;
  job.result.guesses.multiplier = multiplied->multiplier;
}

int countFiles(const Job& job, std::span<const Sheet> bought, std::span<const Sheet> others) {
  std::vector<char> read(job.files.size());
  for (const std::span<const Sheet> sheets : {bought, others}) {
    for (const Sheet& sheet : sheets) read[static_cast<std::size_t>(sheet.file)] = 1;
  }
  return static_cast<int>(std::count(read.begin(), read.end(), 1));
}

/// Some files write what was sold as negative. A value of the rarer sign is an inverter's own use, and counts as 0.
void dropSigns(std::vector<Entry>& entries) {
  Micro balance = 0;
  for (const Entry& entry : entries) balance += std::min(entry.value, kOne * kOne) * (entry.negative ? -1 : 1);
  for (Entry& entry : entries) {
    if (entry.value != kNoValue && entry.negative != (balance < 0)) entry.value = 0;
  }
}

/// Reads energy sold or generated. `streams` are those of net values, which count only without sheets of the flow.
void readFlow(const Job& job, std::vector<Sheet>& others, Flow flow, std::vector<Stream> streams, Record& record) {
  std::vector<Sheet> sheets;
  for (Sheet& sheet : others) {
    if (sheet.flow == flow) sheets.push_back(std::move(sheet));
  }
  if (sheets.empty() && streams.empty()) return;
  // Its guesses mirror those of the energy bought, and are not told twice.
  Reading aside;
  const Job own{job.files, job.options, aside, 0, &job.result.guesses, job.coverMultiplier};
  try {
    if (!sheets.empty()) {
      placeInTime(own, sheets);
      for (Sheet& sheet : sheets) weighReadings(own, sheet);
      streams = streamsOf(own, sheets);
      for (Stream& stream : streams) dropSigns(stream.entries);
    }
    const std::vector<Entry> entries = sumStreams(own, streams);
    if (!anyOf(entries, [](const Entry& entry) { return entry.value > 0; })) return;
    merge(own, entries, record);
    const Reading& bought = job.result;
    const bool coarser = record.minutes == 0 && bought.minutes > 0;
    if (record.missing > 0 || !record.span.contains(bought.span) || coarser) {
      job.assume(ExportIncomplete, entries.front().file);
    }
    if (aside.conflictCount > 0) job.assume(ExportConflicts, aside.conflicts[1].file, aside.conflicts[1].line);
  } catch (const Error& error) {
    record = {};
    job.assume(ExportUnread, kNoFile, 0, error.message);
  }
}

/// Gives each time band a record of its own, if the files hold totals.
void readBands(const Job& job, std::span<const Stream> streams) {
  Reading& result = job.result;
  const std::vector<std::string>& ids = job.options.bandIds;
  bool anyTotal = false;
  Reading aside;
  const Job own{job.files, job.options, aside};
  for (std::size_t index = 0; index < job.bands.items.size() && result.minutes == 0; ++index) {
    std::vector<Stream> parts;
    for (const Stream& stream : streams) {
      if (static_cast<std::size_t>(stream.part) != index + 1) continue;
      anyTotal = anyTotal || stream.besideTotal;
      parts.push_back(stream);
      parts.back().besideTotal = false;
    }
    if (parts.empty()) continue;
    const std::string& heading = job.bands.items[index].text;
    const std::size_t place = result.bands.size();
    BandRecord& band = result.bands.emplace_back();
    band.id = place < ids.size() ? ids[place] : std::string(bandOf(heading).empty() ? "other" : bandOf(heading));
    if (countIf(heading, isDigit) < 10) band.heading = excerpt(heading);
    const std::vector<Entry> entries = sumStreams(own, parts);
    if (anyOf(entries, [](const Entry& entry) { return entry.value != kNoValue; })) {
      merge(own, entries, band);
    }
  }
  if (!ids.empty() && ids.size() != result.bands.size()) {
    const std::string count = std::to_string(result.bands.size());
    job.refuse(0, 0, "時間帯は {1} 個です。同じ数だけ指定してください。",
               "There are {1} time bands. Give an id for each.", "/bands", {count, count});
  }
  result.byBand = !result.bands.empty() && job.options.byBand.value_or(!anyTotal);
  if (result.byBand && ids.empty()) job.assume(BandsByName, 0);
}

/// A month typed from a bill is its billing month. One that a meter summed is the calendar month.
void nameMonths(const Job& job, bool metered) {
  for (Entry& period : job.result.periods) {
    if (period.month != 0 && job.options.readingDay == 0) {
      job.assume(CalendarMonths, period.file);
      if (metered) period.month = 0;
    }
    // Of the months with that number, the one nearest to the end of the period.
    const Month last = period.days().to.month();
    if (period.billedIn > 0) period.month = (last + ((period.billedIn - last.number() + 18) % 12 - 6)).serial;
  }
}

}  // namespace

Reading readUsage(std::span<const File> files, const Options& options) {
  Reading result;
  Job job{files, options, result};
  std::vector<Sheet> others;
  std::vector<Sheet> sheets = readFiles(job, others);
  placeInTime(job, sheets);
  choosePoint(job, sheets, others);
  for (Sheet& sheet : sheets) {
    if (weighReadings(job, sheet)) continue;
    sheet.flow = Flow::Generated;
    result.skipped.push_back({sheet.file, say("買電量ではありません。使用量のファイルを選んでください。",
                                              "It is not energy bought. Expected a file of usage.")});
  }
  std::erase_if(sheets, [](const Sheet& sheet) { return sheet.flow != Flow::Bought; });
  if (sheets.empty()) job.refuse(result.skipped.back().file, 0, "{1}", "{1}", nullptr, result.skipped.back().reason);
  result.filesRead = countFiles(job, sheets, others);
  std::vector<Stream> streams = streamsOf(job, sheets);
  std::vector<Stream> net;
  for (Stream& stream : streams) {
    std::vector<Entry> sold = splitNet(job, stream.entries, stream.net);
    if (!sold.empty()) net.push_back({stream.point, stream.part, stream.besideTotal, true, std::move(sold)});
  }
  merge(job, sumStreams(job, streams), result);
  reportGuesses(job, sheets);
  readBands(job, streams);
  readFlow(job, others, Flow::Sold, std::move(net), result.sold);
  readFlow(job, others, Flow::Generated, {}, result.generated);
  if (result.generated.total > 0 && sheets.front().fit < Fit::Net && !namesBought(sheets.front().label)) {
    job.assume(UseMayIncludeSolar, sheets.front().file);
  }
  nameMonths(job, sheets.front().fit == Fit::Known || !result.days.empty());
  if (result.conflictCount > 0) job.assume(ConflictingValues, result.conflicts[1].file, result.conflicts[1].line);
  return result;
}

}  // namespace denkidai::usage_files
