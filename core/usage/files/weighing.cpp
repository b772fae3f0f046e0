// Scores the competing readings of a sheet's values on words, shape and physical sense. A reading is taken only if it
// beats the others by `kClearLead` points; otherwise the user is asked. docs/usage-files.md lists the points.
#include <algorithm>
#include <utility>

#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

/// How the values of a sheet run. Gaps are left out, and so is 0, which loggers write for a failed reading.
struct Course {
  int count = 0;
  int rises = 0;
  int falls = 0;
  int restarts = 0;  ///< Falls at midnight, or at the turn of a month for daily values.
  bool even = true;  ///< Every rise is the same.
  bool whole = true;
  Micro first = 0;
  Micro largestRise = 0;
  Micro largestFall = 0;
  Micro mean = 0;         ///< Of all values, 0 included.
  Micro risePerHour = 0;  ///< What a counter would have measured.
  int minutes = 0;        ///< How long one value lasts; 0 if that is not known.
};

Course courseOf(const Sheet& sheet) {
  constexpr Micro kLargest = kVast / 1000;
  Course course;
  const auto present = countIf(sheet.entries, [](const Entry& entry) { return entry.value >= 0; });
  const Entry* last = nullptr;
  Micro risen = 0;
  int elapsed = 0;
  for (const Entry& entry : sheet.entries) {
    if (entry.value <= 0) continue;
    course.mean += std::min(entry.value, kLargest) / present;
    course.whole = course.whole && entry.value % kOne == 0;
    if (course.count++ == 0) course.first = entry.value;
    const Entry* const before = std::exchange(last, &entry);
    if (before == nullptr) continue;
    Micro rise = entry.value - before->value;
    const Micro wrap = rise < 0 ? riseOverWrap(before->value, entry.value, true) : kNoValue;
    if (wrap != kNoValue && (wrap <= 4 * course.largestRise || course.count == 2)) rise = wrap;
    const Date day{(entry.start + kJitter) / kMinutesPerDay};
    const bool turn = (sheet.step > 0 ? day : day.month().first()).serial * kMinutesPerDay >= before->start - kJitter;
    course.even = course.even && (course.count == 2 || rise < 0 || rise == course.largestRise);
    course.rises += static_cast<int>(rise > 0);
    if (rise < 0)
      ++(turn && entry.length <= kMinutesPerDay && entry.value < before->value / 2 ? course.restarts : course.falls);
    course.largestRise = std::max(course.largestRise, rise);
    course.largestFall = std::max(course.largestFall, -rise);
    risen = std::min(kLargest, risen + std::max(rise, Micro{0}));
    elapsed += entry.start - before->start;
  }
  course.risePerHour = risen * 60 / std::max(elapsed, 1);
  course.minutes = sheet.entries.front().length > 0 ? sheet.entries.front().length : spacingOf(sheet.entries);
  // Over one or two rises, a fall at midnight is no restart.
  if (course.restarts * 6 > course.rises) course.falls += std::exchange(course.restarts, 0);
  return course;
}

/// The mean load that a reading implies, in millionths of a kW.
Micro loadOf(const Course& course, bool counter, Unit unit) {
  const Micro perHour = counter ? course.risePerHour : course.mean * 60 / std::max(course.minutes, 1);
  if (unit == Unit::Mwh) return std::min(perHour, kVast / 1000) * 1000;
  return (isPower(unit) && !counter ? course.mean : perHour) / (unit == Unit::Wh || unit == Unit::W ? 1000 : 1);
}

/// 0.02 kW, or 14 kWh a month.
constexpr Micro kLeastLoad = kOne / 50;

Score senseOf(Micro load) {
  Score score;
  if (load < kLeastLoad || load > 50'000 * kOne) return {load < kLeastLoad / 200 ? -8 : -4};
  if (load < 4 * kLeastLoad) return {-2};
  if (load <= 5 * kOne) return score.add(0, Sense, "家庭で使う程度の量です。", "A home could use this much.");
  return score.add(-1, Sense, "事業所で使う程度の量です。", "A business could use this much.");
}

Score scoreAmounts(const Sheet& sheet, const Course& course) {
  Score score{5};
  if (sheet.fit == Fit::Power) score.add(5, Words, "見出しが電力（kW）です。", "The heading names power.");
  const Micro largestStep = std::max(course.largestRise, course.largestFall);
  // A meter runs backwards while energy is sold, but only by a little of its reading.
  if (course.falls * 4 > course.rises && course.first / (namesNet(sheet.label) ? 20 : 100) <= largestStep) {
    score.add(course.falls == 1 ? 7 : 11, Shape, "値が増えたり減ったりしています。", "The values go up and down.");
  }
  return score;
}

Score scoreCounter(const Sheet& sheet, const Course& course) {
  Score score;
  const bool slots = sheet.step > 0;
  const bool today = slots && has(sheet.label, kTodayWords);
  if (sheet.fit == Fit::Counter) score.add(12, Words, "見出しが積算値です。", "The heading names a meter's readings.");
  if (today) score.add(3, Words, "見出しが当日の合計です。", "The heading names the day's total.");
  // A counter falls now and then, as when the meter is replaced.
  const bool steady = course.falls * 16 <= course.rises;
  const Micro largestStep = std::max(course.largestRise, steady ? 0 : course.largestFall);
  const Micro steps = course.first / std::max(largestStep, Micro{1});
  const bool far = largestStep > 0
                       ? steps >= 100 || (steps >= (slots || course.even ? 20 : 8) && steady && course.rises > 1)
                       : course.count > 6 && course.first > 1000 * kOne;
  if (far) {
    score.add(3, Shape, "値の大きさに比べて、変化がわずかです。", "The values change very little for their size.");
  }
  // Values that rise by equal steps from near 0 are a made-up sample more often than a meter.
  if (course.even && !far && !today) return score;
  int points = 0;
  if (course.rises >= 40) {
    points = steady ? 8 : (course.falls * 4 <= course.rises ? 4 : 0);
  } else if (steady && course.rises >= 4 && (far || course.rises * 3 >= course.count)) {
    points = slots && course.rises >= 8 ? 6 : (course.rises >= 6 ? 3 : 2);
  }
  if (points == 0) return score;
  score.add(points, Shape, "値が増え続けています。", "The values keep rising.");
  if (course.restarts > 0) {
    score.add(3, Shape, "毎日または毎月、0 に戻っています。", "They restart each day or each month.");
  }
  return score;
}

Score scoreUnit(const Sheet& sheet, const Course& course, Unit unit) {
  Score score{static_cast<int>(course.whole && (unit == Unit::Wh || unit == Unit::W))};
  const Unit named = sheet.namedUnit != Unit::None ? sheet.namedUnit : sheet.title.unit;
  if (unit == named) score.add(6, Words, "見出しか表題にある単位です。", "The heading or the title names this unit.");
  if (unit == sheet.cellUnit) {
    // A title may be about other columns, so it alone does not stand against the cells.
    score.add(sheet.namedUnit == Unit::None ? 12 : 6, Words, "値に付いている単位です。", "The cells show this unit.");
  }
  if (named != Unit::None || sheet.cellUnit != Unit::None) return score;
  if (sheet.fit == Fit::Power) {
    if (unit != (has(sheet.label, "瞬時") ? Unit::W : Unit::Kw)) return {isPower(unit) ? 0 : -3};
    return score.add(3, Words, "この見出しで普通に使う単位です。", "This is the usual unit for the heading.");
  }
  if (unit != Unit::Kwh) return score.add({isPower(unit) && course.minutes >= 30 ? -2 : 0});
  if (sheet.title.business) score.add(2, Words, "表題が事業所のものです。", "The title is that of a business.");
  return score.add(3, Words, "単位の記載がなく、普通は kWh です。", "No unit is named, and kWh is the usual one.");
}

struct Candidate {
  bool counter = false;
  Unit unit = Unit::Kwh;
  Score kind;
  Score ofUnit;
  Score sense;

  [[nodiscard]] int points() const { return kind.points + ofUnit.points + sense.points; }
};

/// The readings that the options leave open, the best first.
std::vector<Candidate> candidatesOf(const Options& options, const Sheet& sheet, const Course& course) {
  std::vector<Candidate> candidates;
  const std::array<Score, 2> kinds{scoreAmounts(sheet, course), scoreCounter(sheet, course)};
  // Values that may await a multiplier say nothing about the size of the customer.
  const bool sized =
      course.count > 0 && course.minutes > 0 && options.multiplier == 0 && sheet.entries.front().multiplier <= kOne;
  for (const bool counter : {false, true}) {
    for (const Unit unit : {Unit::Kwh, Unit::Wh, Unit::Mwh, Unit::Kw, Unit::W}) {
      const Score ofUnit = scoreUnit(sheet, course, unit);
      const bool possible = isPower(unit) ? !counter && sheet.step > 0 : unit != Unit::Mwh;
      const bool open = options.unit != Unit::None ? unit == options.unit : possible || !ofUnit.clues.empty();
      if (!open || options.cumulative.value_or(counter) != counter) continue;
      // A time band or a tier is taken as half of the whole.
      const Micro load = loadOf(course, counter, unit) * (sheet.part == 0 ? 1 : 2);
      Score sense = sized ? senseOf(load) : Score{static_cast<int>(unit == Unit::Kwh)};
      // A few values do not outweigh a unit that is written down.
      if (ofUnit.points >= 6 && course.count < 12) sense.points = std::max(sense.points, -4) + 4;
      candidates.push_back({counter, unit, kinds[static_cast<std::size_t>(counter)], ofUnit, sense});
    }
  }
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Candidate& a, const Candidate& b) { return a.points() > b.points(); });
  return candidates;
}

void askAboutRivals(const Job& job, const Sheet& sheet, std::span<const Candidate> candidates) {
  const Candidate& best = candidates.front();
  std::vector<ErrorChoice> units;
  for (const Candidate& rival : candidates) {
    if (best.points() - rival.points() >= kClearLead) break;
    if (rival.counter != best.counter) {
      job.ask(sheet.file, 0, "/cumulative", "値が使用量か、メーターの積算値か分かりません。どちらかを選んでください。",
              "The values could be usage or a meter's running readings. Say whether they are cumulative.",
              {{"false", say("時間ごとの使用量", "Energy used")}, {"true", say("メーターの積算値", "Meter readings")}});
    }
    units.push_back(choiceOfUnit(rival.unit));
  }
  if (units.size() < 2) return;
  job.ask(sheet.file, 0, "/unit", "値の単位がはっきりしません。単位を選んでください。",
          "The unit of the values is in doubt. Choose the unit.", std::move(units));
}

/// The one value of each day, at midnight. Empty if a day has two different values, or if these are totals anyway.
std::vector<Entry> oneValueADay(const Sheet& sheet) {
  std::vector<Entry> days;
  const Entry* last = nullptr;
  for (const Entry& entry : sheet.entries) {
    if (entry.value == kNoValue) continue;
    if (entry.length >= kMinutesPerDay && entry.start % kMinutesPerDay == 0) return {};
    const Entry* const before = std::exchange(last, &entry);
    const int midnight = entry.start - entry.start % kMinutesPerDay;
    if (before != nullptr && entry.start > before->start && entry.start - before->start < 18 * 60) {
      // Values may repeat all day, but must then change with the day.
      if ((midnight == days.back().start) != (entry.value == before->value)) return {};
      if (midnight == days.back().start) continue;
    }
    days.emplace_back(entry).start = midnight;
    days.back().length = 0;
  }
  return days;
}

/// Weighs daily totals, whatever the time on them, against the values of single slots.
void weighLength(const Job& job, Sheet& sheet) {
  std::vector<Entry> days = oneValueADay(sheet);
  if (sheet.step == 0 || spacingOf(days) == 0) return;
  const int slot = spacingOf(sheet.entries);
  const bool repeats =
      countIf(sheet.entries, [](const Entry& entry) { return entry.value != kNoValue; }) > std::ssize(days);
  const Unit unit = std::min({job.options.unit, sheet.cellUnit, sheet.namedUnit, sheet.title.unit});
  if ((slot <= 60 && isPower(unit)) ||
      (repeats && (days.size() < 3 || sheet.fit == Fit::Counter || job.bought != nullptr)))
    return;
  const auto senseOver = [&](int minutes) {
    Course course{.minutes = minutes};
    for (const Entry& day : days) course.mean += std::min(day.value, kVast / 1000) / std::ssize(days);
    const Score sense = senseOf(loadOf(course, false, unit));
    return Score{sense.points * 2, sense.clues};
  };
  Score totals = senseOver(kMinutesPerDay).add(3, Shape, "値が1日に1つ以下です。", "There is at most one value a day.");
  const int lead = slot > 60 ? kClearLead : totals.points - senseOver(slot).points - (repeats ? 3 : 2);
  if (std::abs(lead) < kClearLead && !job.options.totals && !job.options.takesLeader && job.bought == nullptr) {
    job.ask(
        sheet.file, 0, "/totals", "値が1日に1つだけです。1日の合計か、その時刻の使用量かを選んでください。",
        "There is only one value a day. Say whether it is the day's total.",
        {{"true", say("1日の合計", "The day's total")}, {"false", say("その時刻の使用量", "The usage at that time")}});
  }
  const bool areTotals = job.options.totals.value_or(lead > 0);
  if (areTotals || job.options.totals)
    sheet.guesses.totals = {areTotals, job.options.totals ? Origin::Chosen : Origin::Guessed, totals};
  if (!areTotals) return;
  // Among other slots, the label of the one that is filled says nothing about the day.
  if (slot <= 60 && sheet.entries.front().start % kMinutesPerDay != 0) sheet.step = 0;
  sheet.entries = std::move(days);
}

Score scoreBought(const Job& job, const Sheet& sheet, const Course& course) {
  const Guesses& guesses = sheet.guesses;
  const Micro load = loadOf(course, guesses.cumulative.value, guesses.unit.value);
  const bool chosen = guesses.column.basis == Origin::Chosen || job.options.supplyPoint != 0;
  const bool unitless = guesses.unit.basis == Origin::Guessed;
  Score score{3};
  if (sheet.fit >= Fit::Net || namesBought(sheet.label)) {
    score.add(8, Words, "見出しが買電量です。", "The heading names energy bought.");
  } else if (sheet.fit > Fit::Unknown || guesses.unit.basis == Origin::Stated) {
    score.add(4, Words, "見出しか単位が電力量です。", "The heading or the unit names energy.");
  } else if (!chosen && unitless && sheet.part == 0 && !isPlain(sheet.label)) {
    score.add(-3, Words, "見出しからは電気の量と分かりません。", "Nothing in the heading names electricity.");
  } else if (!chosen && unitless && load > 5 * kOne && course.minutes > kMinutesPerDay && sheet.label.size() > 1) {
    score.add(-3, Sense, "家庭の使用量にしては大きく、金額かもしれません。",
              "The values are large for a home, and may be yen.");
  }
  if (has(sheet.label, kPartOfUsageWords) && !chosen) {
    score.add(-8, Words, "見出しが、1つの機器や回路の値、平均、残量などです。",
              "The heading names one appliance or circuit, an average or a balance.");
  }
  if (sheet.title.gasOrWater && unitless)
    score.add(-8, Words, "表題がガスか水道のものです。", "The title speaks of gas or water.");
  if (course.falls >= 12 && course.rises == 0 && !chosen)
    score.add(-6, Shape, "値が減り続けています。", "The values keep falling.");
  if (sheet.mayBeBought) {
    score.add(-8, Words, "表題、名前、ほかの列のどれかが売電・発電のものです。",
              "The title, the name or another column speaks of export or generation.");
  }
  DayShape day;
  for (std::size_t i = 1; i < sheet.entries.size() && sheet.step > 0; ++i) {
    const Micro before = sheet.guesses.cumulative.value ? sheet.entries[i - 1].value : 0;
    if (before != kNoValue) day.add(sheet.entries[i].start, sheet.entries[i].value - before);
  }
  if (day.isSolar()) {
    score.add(-8, Sense, "太陽光発電のように、夜は 0 で昼に多くなっています。",
              "The values are 0 at night and peak by day, as those of solar panels do.");
  }
  if (course.count > 2 && !course.whole && sheet.part == 0 && load < kLeastLoad) {
    score.add(unitless && load < kLeastLoad / 10 ? -5 : -3, Sense, "使用量にしては小さすぎます。",
              "The values are too small to be usage.");
  }
  return score;
}

}  // namespace

void DayShape::add(int minute, Micro value) {
  if (value < 0) return;
  const int hour = minute % kMinutesPerDay / 60;
  const bool dark = hour < 4 || hour >= 21;
  nights_ += static_cast<int>(dark);
  (dark ? night_ : (hour >= 9 && hour < 15 ? noon_ : rest_)) += std::min(value, kOne * kOne);
}

bool DayShape::isSolar() const { return nights_ >= 6 && noon_ > rest_ * 2 / 3 && night_ < noon_ / 200; }

ErrorChoice choiceOfUnit(Unit unit) {
  const std::string name(nameIn(kUnitNames, unit));
  return {'"' + name + '"', isPower(unit) ? say("平均 {0}", "Average {0}", {name}) : Text{name, name}};
}

bool weighReadings(const Job& job, Sheet& sheet) {
  const Options& options = job.options;
  Guesses& guesses = sheet.guesses;
  sortEntries(sheet.entries);
  if (sheet.entries.empty()) return true;
  const bool late = allOf(sheet.entries, [](const Entry& entry) { return entry.start % kMinutesPerDay >= 18 * 60; });
  weighLength(job, sheet);
  const Course course = courseOf(sheet);
  if (job.bought != nullptr) {
    // Energy sold or generated is written as the energy bought is, unless it says otherwise.
    const Unit named = sheet.cellUnit != Unit::None ? sheet.cellUnit : sheet.namedUnit;
    guesses.unit.value =
        named != Unit::None ? named : (sheet.title.unit != Unit::None ? sheet.title.unit : job.bought->unit.value);
    if (options.unit != Unit::None && (named == Unit::None || named == job.bought->namedUnit))
      guesses.unit.value = options.unit;
    guesses.cumulative.value =
        course.falls * 4 <= course.rises && (sheet.fit == Fit::Counter || job.bought->cumulative.value);
  } else {
    const std::vector<Candidate> candidates = candidatesOf(options, sheet, course);
    if (!options.takesLeader) askAboutRivals(job, sheet, candidates);
    const Candidate& best = candidates.front();
    guesses.unit = {best.unit, Origin::Stated, Score(best.ofUnit).add(best.sense)};
    guesses.cumulative = {best.counter, Origin::Stated, Score(best.kind).add(best.sense)};
    guesses.namedUnit = sheet.namedUnit;
    if (best.ofUnit.points < 6) guesses.unit.basis = Origin::Guessed;
    if (best.counter != (sheet.fit == Fit::Counter)) guesses.cumulative.basis = Origin::Guessed;
    if (options.unit != Unit::None) guesses.unit.basis = Origin::Chosen;
    if (options.cumulative) guesses.cumulative.basis = Origin::Chosen;
  }
  for (Entry& entry : sheet.entries) {
    if (entry.unit == Unit::None || options.unit != Unit::None) entry.unit = guesses.unit.value;
    // A day's one reading has been moved to its midnight. One that was taken in the evening closes that day.
    if (late && guesses.cumulative.value && guesses.totals.value) entry.start += kMinutesPerDay;
  }
  const Score bought = scoreBought(job, sheet, course);
  if (job.bought != nullptr || bought.points >= kClearLead || options.takesLeader) return true;
  if (options.bought) return *options.bought;
  std::vector<ErrorChoice> choices{{"true", say("買った電気（使用量）です", "It is energy bought")}};
  if (job.files.size() > 1) choices.push_back({"false", say("違います（この表を除く）", "It is not; leave it out")});
  job.ask(
      sheet.file, 0, "/bought",
      "買った電気の量ではないようです。{1}使用量（買電量）のファイルを選ぶか、これが買電量であると指定してください。",
      "This does not seem to be energy bought. {1} Choose a file of usage, or say that this is one.",
      std::move(choices), {bought.clues.back().ja, bought.clues.back().en});
}

}  // namespace denkidai::usage_files
