// The choice among several supply points.
#include <algorithm>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

constexpr std::size_t kShownDigits = 4;

enum class Overlap : std::uint8_t { None, AcrossFiles, InOneFile };

/// Numbers that follow one another in time are a new meter or a move, and make one series.
Overlap overlapOf(const Job& job, std::span<const Sheet> sheets) {
  std::vector<Entry> entries;
  for (const Sheet& sheet : sheets) {
    for (const Entry& entry : sheet.entries) {
      if (entry.point != 0 && entry.value != kNoValue) entries.push_back(entry);
    }
  }
  sortEntries(entries);
  const auto keyLength = [&](const Entry& entry) {
    return job.points.items[static_cast<std::size_t>(entry.point - 1)].text.size();
  };
  const auto packed = [&](const Entry& entry) { return job.fileAt(entry.file).optional; };
  std::size_t shared = 0;
  bool oneFile = false;
  for (std::size_t i = 1; i < entries.size(); ++i) {
    const Entry& a = entries[i - 1];
    const Entry& b = entries[i];
    if (a.start != b.start || a.point == b.point) continue;
    // Two downloads may name one supply by numbers of different kinds.
    if (a.file != b.file && (a.value == b.value || keyLength(a) != keyLength(b))) continue;
    ++shared;
    oneFile = oneFile || a.file == b.file || (packed(a) && packed(b));
  }
  if (shared == 0 || (shared <= 2 && shared * 3 < entries.size())) return Overlap::None;
  return oneFile ? Overlap::InOneFile : Overlap::AcrossFiles;
}

/// Leaves of each name only a few digits: the last, or the last that tell the points apart.
void mask(std::vector<Name>& points) {
  for (Name& point : points) std::erase_if(point.text, [](char c) { return !isDigit(c); });
  const std::string first = points.front().text;
  std::size_t common = first.size();
  for (const Name& point : points) {
    const auto differs = std::mismatch(first.rbegin(), first.rend(), point.text.rbegin(), point.text.rend()).first;
    common = std::min(common, static_cast<std::size_t>(differs - first.rbegin()));
  }
  if (common < kShownDigits || common == first.size()) common = 0;
  for (Name& point : points) {
    const std::size_t end = point.text.size() - common;
    const std::size_t shown = std::min({kShownDigits, point.text.size() / 2, end});
    point.text = shown == 0 ? "" : "…" + point.text.substr(end - shown, shown) + (common > 0 ? "…" : "");
  }
}

std::vector<ErrorChoice> choicesOfPoints(const std::vector<Name>& points) {
  std::vector<ErrorChoice> choices;
  for (const Name& point : points) {
    const std::string place = std::to_string(choices.size() + 1);
    choices.push_back({place, say(point.text.empty() ? "地点{0}" : "地点{0}（{1}）",
                                  point.text.empty() ? "Point {0}" : "Point {0} ({1})", {place, point.text})});
  }
  choices.push_back({"\"sum\"", say("すべての合計", "The sum of all")});
  return choices;
}

/// Leaves one series: that of the point `kept`, or of all if it is 0. Sheets that name no point belong to it.
void keepPoint(std::vector<Sheet>& sheets, int kept) {
  std::erase_if(sheets, [&](const Sheet& sheet) { return kept != 0 && sheet.point != 0 && sheet.point != kept; });
  for (Sheet& sheet : sheets) sheet.point = 0;
}

}  // namespace

void choosePoint(const Job& job, std::vector<Sheet>& bought, std::vector<Sheet>& others) {
  std::vector<int> numbers;
  std::vector<Name> points;
  for (const Sheet& sheet : bought) {
    if (sheet.point == 0 || contains(numbers, sheet.point)) continue;
    numbers.push_back(sheet.point);
    points.push_back(job.points.items[static_cast<std::size_t>(sheet.point - 1)]);
  }
  const int chosen = job.options.supplyPoint;
  const int file = points.empty() ? bought.front().file : points.back().file;
  const bool several = points.size() > 1;
  if (!several && chosen != 0 && chosen != 1) {
    job.refuse(file, 0, "供給地点は1つしかありません。供給地点の指定を外してください。",
               "There is only one supply point. Leave out the choice of one.", "/supplyPoint");
  }
  const Overlap overlap = several ? overlapOf(job, bought) : Overlap::None;
  if (several && (overlap != Overlap::None || chosen != 0)) {
    mask(points);
    if (chosen > std::ssize(points) ||
        (chosen == 0 && overlap == Overlap::InOneFile && !job.options.preferLast && !job.options.takesLeader)) {
      job.ask(file, 0, "/supplyPoint", "供給地点が複数あります。どれか1つか、合計を選んでください。",
              "There are several supply points. Choose one of them, or their sum.", choicesOfPoints(points));
    }
    if (chosen == 0) job.assume(SeveralSupplyPoints, file);
    job.result.points = std::move(points);
    job.result.supplyPoint = chosen;
  }
  if (chosen == kSumOfPoints) return;
  const int kept = several && chosen > 0 ? numbers[static_cast<std::size_t>(chosen - 1)] : 0;
  keepPoint(bought, kept);
  keepPoint(others, kept);
}

}  // namespace denkidai::usage_files
