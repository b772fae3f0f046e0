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
  Guess<Micro>& multiplier = sheet.guesses.multiplier;
  if (job.options.multiplier > 0) {
    for (Entry& entry : sheet.entries) entry.multiplier = job.options.multiplier;
    multiplier = {job.options.multiplier, Origin::Chosen};
    return;
  }
  bool changes = false;
  for (const Entry& entry : sheet.entries) {
    changes = changes || (multiplier.value != 0 && entry.multiplier != multiplier.value);
    if (entry.multiplier > 0) multiplier.value = entry.multiplier;
  }
  if (multiplier.value == 0 && job.coverMultiplier > 0) {
    for (Entry& entry : sheet.entries) entry.multiplier = job.coverMultiplier;
    multiplier = {job.coverMultiplier, Origin::Guessed};
  }
  const bool ratioOnly = sheet.title.transformerRatio && sheet.title.scaling != Scaling::Applied;
  if (multiplier.value == 0 && (sheet.title.oddMultiplier || ratioOnly)) {
    job.assume(MultiplierUnread, sheet.file, 0,
               sheet.title.oddMultiplier
                   ? say("乗率を数として読めない", "The multiplier cannot be read as a number")
                   : say("CT比だけでは乗率が決まらない", "A CT ratio alone does not give the multiplier"));
  }
  if (multiplier.value == 0 || (multiplier.value == kOne && !changes)) return;
  const Scaling scaling = sheet.title.scaling;
  bool applies = scaling != Scaling::Applied;
  if (scaling == Scaling::Unknown && !sheet.guesses.cumulative.value) {
    multiplier.basis = Origin::Guessed;
    applies = job.bought != nullptr ? job.bought->multiplier.value != kOne : !looksMultiplied(sheet);
  }
  const std::string figure = Rational(multiplier.value, kOne).toString();
  job.assume(!applies ? MultiplierIncluded : (changes ? MultiplierChanges : MultiplierApplied), sheet.file, 0,
             {figure, figure});
  if (applies) return;
  for (Entry& entry : sheet.entries) entry.multiplier = 0;
  multiplier.value = kOne;
}

}  // namespace denkidai::usage_files
