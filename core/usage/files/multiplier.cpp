// A meter's multiplier (乗率). Its readings always need it; a utility's figures of usage often include it already.
#include <algorithm>

#include "numbers/rational.hpp"
#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

/// Behind its transformers a meter sees 5 A, so a higher mean than this is the customer's own load.
constexpr Micro kMaxKwAtMeter = 5 * kOne;

bool looksMultiplied(const Sheet& sheet) {
  Micro sum = 0;
  Micro minutes = 0;
  bool multiples = true;
  for (const Entry& entry : sheet.entries) {
    // A month's usage is the figure on the bill.
    if (entry.length > kMinutesPerDay) return true;
    if (entry.value == kNoValue || entry.multiplier == 0) continue;
    if (entry.multiplier < kOne) return false;
    const bool small = entry.unit == Unit::Wh || entry.unit == Unit::W;
    sum += std::min(entry.value / (small ? 1000 : 1), kOne * kOne);
    minutes += isPower(entry.unit) ? 60 : entry.length;
    multiples = multiples && entry.multiplier > 10 * kOne && !small && entry.value % (entry.multiplier / 10) == 0;
  }
  return multiples || sum / std::max(minutes, Micro{1}) > kMaxKwAtMeter / 60;
}

}  // namespace

void settleMultiplier(const Job& job, Sheet& sheet) {
  Guesses& guesses = sheet.guesses;
  if (job.options.multiplier > 0) {
    for (Entry& entry : sheet.entries) entry.multiplier = job.options.multiplier;
    guesses.multiplier = job.options.multiplier;
    guesses.multiplierBasis = Origin::Chosen;
    return;
  }
  bool changes = false;
  for (const Entry& entry : sheet.entries) {
    changes = changes || (guesses.multiplier != 0 && entry.multiplier != guesses.multiplier);
    if (entry.multiplier > 0) guesses.multiplier = entry.multiplier;
  }
  if (guesses.multiplier == 0 && job.coverMultiplier > 0) {
    for (Entry& entry : sheet.entries) entry.multiplier = job.coverMultiplier;
    guesses.multiplier = job.coverMultiplier;
    guesses.multiplierBasis = Origin::Guessed;
  }
  if (guesses.multiplier == 0 && sheet.title.oddMultiplier) {
    job.assume(AssumptionCode::MultiplierUnread, sheet.file, 0,
               "乗率を数として読めないため、掛けていません。乗率を指定してください。",
               "The multiplier cannot be read as a number, and was not applied. Give the multiplier.");
  } else if (guesses.multiplier == 0 && sheet.title.transformerRatio && sheet.title.scaling != Scaling::Applied) {
    job.assume(AssumptionCode::MultiplierUnread, sheet.file, 0,
               "CT比だけでは乗率が決まらないため、掛けていません。計器の値のままなら、乗率を指定してください。",
               "A CT ratio alone does not give the multiplier, so none was applied. If the values are the meter's "
               "own, give the multiplier.");
  }
  if (guesses.multiplier == 0 || (guesses.multiplier == kOne && !changes)) return;
  const Scaling scaling = sheet.title.scaling;
  bool applies = scaling != Scaling::Applied;
  if (scaling == Scaling::Unknown && !guesses.cumulative) {
    guesses.multiplierBasis = Origin::Guessed;
    applies = job.bought != nullptr ? job.bought->multiplier != kOne : !looksMultiplied(sheet);
  }
  const std::string figure = Rational(guesses.multiplier, kOne).toString();
  if (!applies) {
    for (Entry& entry : sheet.entries) entry.multiplier = 0;
    guesses.multiplier = kOne;
    job.assume(AssumptionCode::MultiplierIncluded, sheet.file, 0,
               "乗率 {1} は値に含まれているものとし、掛けていません。含まれていないときは乗率を指定してください。",
               "The values were taken to include the multiplier of {1}. If they do not, give the multiplier.",
               {figure, figure});
  } else if (changes) {
    job.assume(AssumptionCode::MultiplierChanges, sheet.file, 0, "行ごとの乗率を掛けました。最後の乗率は {1} です。",
               "Each row was multiplied by its own multiplier, of which the last is {1}.", {figure, figure});
  } else {
    job.assume(AssumptionCode::MultiplierApplied, sheet.file, 0,
               "乗率 {1} を掛けました。すでに掛けた値のときは、乗率を 1 にしてください。",
               "The values were multiplied by {1}. If they already include it, give a multiplier of 1.",
               {figure, figure});
  }
}

}  // namespace denkidai::usage_files
