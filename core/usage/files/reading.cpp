#include "usage/files/reading.hpp"

#include <algorithm>

#include "text/error.hpp"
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
    if (!job.files[static_cast<std::size_t>(file)].optional) job.refuse(file, 0, "{1}", "{1}", nullptr, reason);
    skipped.push_back({file, reason});
  }
  if (all.empty()) job.refuse(skipped.front().file, 0, "{1}", "{1}", nullptr, skipped.front().reason);
  const bool anyBought =
      std::any_of(all.begin(), all.end(), [](const Sheet& sheet) { return sheet.flow == Flow::Bought; });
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
    const File& file = job.files[static_cast<std::size_t>(sheet.file)];
    const std::string_view ownName = std::string_view(file.name).substr(file.name.rfind('/') + 1);
    const bool doubtful = sheet.fit == Fit::Unknown && (!sheet.guesses.column.heading.empty() || namesExport(ownName));
    const bool other = file.optional && sheet.fit < best && (doubtful || best == Fit::Known);
    if (other) {
      skipped.push_back({sheet.file, say("ほかの表と違い、使用量の見出しがありません。",
                                         "Unlike the other tables, it has no heading for usage.")});
    }
    return other;
  });
  std::erase_if(others, [&](const Sheet& sheet) {
    return std::any_of(skipped.begin(), skipped.end(), [&](const Skipped& one) { return one.file == sheet.file; });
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
    if (guesses.multiplier > 0 && multiplied->multiplier > 0 && guesses.multiplier != multiplied->multiplier) {
      job.assume(AssumptionCode::MultipliersDiffer, sheet.file, 0,
                 "乗率は表ごとに違い、それぞれの値を掛けました。表示は最後の表の乗率です。",
                 "The tables have different multipliers, and each took its own. The last is shown.");
    }
    if (guesses.multiplier > 0) multiplied = &guesses;
    if (sheet.mayBeBought) {
      job.assume(AssumptionCode::ExportAsUsage, sheet.file, 0,
                 "表題か名前に売電・発電とありますが、使用量として読みました。",
                 "Its title or name speaks of export or generation, but it was read as usage.");
    }
    if (guesses.columnBasis == Origin::Guessed) {
      job.assume(AssumptionCode::ColumnGuessed, sheet.file, 0, "使用量の列は推定です。違うときは列を指定してください。",
                 "The column of usage is a guess. If it is wrong, choose another.");
    }
    if (guesses.unitBasis == Origin::Guessed) {
      job.assume(AssumptionCode::UnitGuessed, sheet.file, 0,
                 "単位が書かれていないため、推定しました。違うときは指定してください。",
                 "No unit is given, so it is a guess. If it is wrong, choose another.");
    }
    if (guesses.cumulativeBasis == Origin::Guessed) {
      job.assume(AssumptionCode::CumulativeGuessed, sheet.file, 0, "積算値かどうかを、値の並びから推定しました。",
                 "Whether the values are cumulative readings was inferred from how they run.");
    }
  }
  const bool runsAhead = job.result.guesses.runsAhead;
  job.result.guesses = shown->guesses;
  job.result.guesses.runsAhead = runsAhead;
  job.result.guesses.multiplier = multiplied->multiplier;
  job.result.guesses.multiplierBasis = multiplied->multiplierBasis;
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
    if (std::none_of(entries.begin(), entries.end(), [](const Entry& entry) { return entry.value > 0; })) return;
    merge(own, entries, record);
    const Reading& bought = job.result;
    const bool coarser = record.minutes == 0 && bought.minutes > 0;
    if (record.missing > 0 || !record.span.contains(bought.span) || coarser) {
      job.assume(AssumptionCode::ExportIncomplete, entries.front().file, 0,
                 "売電量や発電量には、使用量と同じ区切りの値がない時間があります。",
                 "For some of the times of the usage, there is no value of energy sold or generated.");
    }
    if (aside.conflictCount > 0) {
      job.assume(AssumptionCode::ExportConflicts, aside.conflicts[1].file, aside.conflicts[1].line,
                 "同じ日時に違う売電量や発電量があります。片方だけを数えました。",
                 "A time has two different values of energy sold or generated. Only one was counted.");
    }
  } catch (const Error& error) {
    record = {};
    noteUnreadFlow(job, error.message);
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
    if (std::count_if(heading.begin(), heading.end(), isDigit) < 10) band.heading = excerpt(heading);
    const std::vector<Entry> entries = sumStreams(own, parts);
    if (std::any_of(entries.begin(), entries.end(), [](const Entry& entry) { return entry.value != kNoValue; })) {
      merge(own, entries, band);
    }
  }
  if (!ids.empty() && ids.size() != result.bands.size()) {
    const std::string count = std::to_string(result.bands.size());
    job.refuse(0, 0, "時間帯は {1} 個です。同じ数だけ指定してください。",
               "There are {1} time bands. Give an id for each.", "/bands", {count, count});
  }
  result.byBand = !result.bands.empty() && job.options.byBand.value_or(!anyTotal);
  if (result.byBand && ids.empty()) {
    job.assume(AssumptionCode::BandsByName, 0, 0,
               "時間帯は見出しの名前で対応づけました。プランの時間帯と同じかお確かめください。",
               "The time bands were matched by their names. Check that they are those of the plan.");
  }
}

/// A month typed from a bill is its billing month. One that a meter summed is the calendar month.
void nameMonths(const Job& job, bool metered) {
  for (Entry& period : job.result.periods) {
    if (period.month != 0 && job.options.readingDay == 0) {
      job.assume(AssumptionCode::CalendarMonths, period.file, 0,
                 "月ごとの値を1日から末日までの使用量としました。検針日を指定すると合わせられます。",
                 "Monthly totals were taken as calendar months. Give the reading day to match the bills.");
      if (metered) period.month = 0;
    }
    // Of the months with that number, the one nearest to the end of the period.
    const Month last = period.days().to.month();
    if (period.billedIn > 0) period.month = (last + ((period.billedIn - last.number() + 18) % 12 - 6)).serial;
  }
}

}  // namespace

Text Job::place(int file, int line) const {
  const std::string& name = files[static_cast<std::size_t>(file)].name;
  return line > 0 ? say("{0} の {1} 行目", "{0}, line {1}", {name, std::to_string(line)}) : Text{name, name};
}

void Job::refuse(int file, int line, const char* ja, const char* en, const char* option, const Text& detail) const {
  std::string path = files[static_cast<std::size_t>(file)].name;
  if (line > 0) path += ':' + std::to_string(line);
  fail(ErrorCode::UnreadableUsage, option != nullptr ? option : path, std::string("{0}: ") + ja,
       std::string("{0}: ") + en, {place(file, line), detail});
}

void Job::ask(int file, int line, const char* option, const char* ja, const char* en, std::vector<ErrorChoice> choices,
              const Text& detail) const {
  Error question(ErrorCode::UnreadableUsage, option,
                 say(std::string("{0}: ") + ja, std::string("{0}: ") + en, {place(file, line), detail}));
  question.choices = std::move(choices);
  throw Error(std::move(question));
}

void Job::assume(AssumptionCode code, int file, int line, const char* ja, const char* en, const Text& detail) const {
  if (result.assumptions.has(code)) return;
  result.assumptions.add(code, [&] {
    return say(std::string("{0}: ") + ja, std::string("{0}: ") + en, {place(file, line), detail});
  });
}

void noteUnreadFlow(const Job& job, const Text& reason) {
  if (job.result.assumptions.has(AssumptionCode::ExportUnread)) return;
  job.result.assumptions.add(AssumptionCode::ExportUnread, [&] {
    return say("売電量か発電量を読めなかったため、除きました。{0}",
               "Energy sold or generated was left out, as it could not be read. {0}", {reason});
  });
}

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
    job.assume(AssumptionCode::UseMayIncludeSolar, sheets.front().file, 0,
               "買電量の列がないため、使用量を買電量としました。太陽光でまかなった分を含むなら、料金は高く出ます。",
               "There is no column of energy bought, so the usage stands for it. If that includes what the panels "
               "supplied, the bill comes out too high.");
  }
  nameMonths(job, sheets.front().fit == Fit::Known || !result.days.empty());
  if (result.conflictCount > 0) {
    job.assume(AssumptionCode::ConflictingValues, result.conflicts[1].file, result.conflicts[1].line,
               "同じ日時に違う値があります。片方だけを数えました。",
               "A time has two different values. Only one was counted.");
  }
  return result;
}

}  // namespace denkidai::usage_files
