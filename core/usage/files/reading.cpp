#include "usage/files/reading.hpp"

#include <algorithm>

#include "text/error.hpp"
#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

std::vector<Sheet> readFiles(Job& job) {
  std::vector<Sheet> sheets;
  std::vector<Skipped>& skipped = job.result.skipped;
  for (int file = 0; static_cast<std::size_t>(file) < job.files.size(); ++file) {
    const Text reason = readSheets(job, file, sheets);
    if (reason.empty()) continue;
    if (!job.files[static_cast<std::size_t>(file)].optional) job.refuse(file, 0, "{1}", "{1}", nullptr, reason);
    skipped.push_back({file, reason});
  }
  if (sheets.empty()) job.refuse(skipped.front().file, 0, "{1}", "{1}", nullptr, skipped.front().reason);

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
  return sheets;
}

/// The guesses of the sheet with the finest values stand for all; a guess in any sheet is owned up to.
void reportGuesses(const Job& job, std::span<const Sheet> sheets) {
  const Sheet* shown = &sheets.front();
  int lastFile = -1;
  for (const Sheet& sheet : sheets) {
    job.result.filesRead += static_cast<int>(sheet.file != lastFile);
    lastFile = sheet.file;
    const Guesses& guesses = sheet.guesses;
    if (sheet.step > 0 && (shown->step == 0 || sheet.step < shown->step)) shown = &sheet;
    if (guesses.columnBasis == Origin::Guessed) {
      job.assume("column-guessed", sheet.file, 0, "使用量の列は推定です。違うときは列を指定してください。",
                 "The column of usage is a guess. If it is wrong, choose another.");
    }
    if (guesses.unitBasis == Origin::Guessed) {
      job.assume("unit-guessed", sheet.file, 0, "単位が書かれていないため、推定しました。違うときは指定してください。",
                 "No unit is given, so it is a guess. If it is wrong, choose another.");
    }
    if (guesses.cumulativeBasis == Origin::Guessed) {
      job.assume("cumulative-guessed", sheet.file, 0, "積算値かどうかを、値の並びから推定しました。",
                 "Whether the values are cumulative readings was inferred from how they run.");
    }
  }
  job.result.guesses = shown->guesses;
}

/// A month typed from a bill is its billing month. One that a meter summed is the calendar month.
void nameMonths(const Job& job, bool metered) {
  for (Entry& period : job.result.periods) {
    if (period.month != 0 && job.options.readingDay == 0) {
      job.assume("calendar-months", period.file, 0,
                 "月ごとの値を1日から末日までの使用量としました。検針日を指定すると合わせられます。",
                 "Monthly totals were taken as calendar months. Give the reading day to match the bills.");
      if (metered) period.month = 0;
    }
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

void Job::assume(const char* code, int file, int line, const char* ja, const char* en) const {
  if (result.assumptions.has(code)) return;
  result.assumptions.add(code, [&] { return say("{0}: {1}", "{0}: {1}", {place(file, line), Text{ja, en}}); });
}

Reading readUsage(std::span<const File> files, const Options& options) {
  Reading result;
  Job job{files, options, result};
  std::vector<Sheet> sheets = readFiles(job);
  placeInTime(job, sheets);
  merge(job, measure(job, sheets));
  reportGuesses(job, sheets);
  nameMonths(job, sheets.front().fit == Fit::Known || !result.days.empty());
  if (result.conflictCount > 0) {
    job.assume("conflicting-values", result.conflicts[1].file, result.conflicts[1].line,
               "同じ日時に違う値があります。片方だけを数えました。",
               "A time has two different values. Only one was counted.");
  }
  return result;
}

}  // namespace denkidai::usage_files
