#include "rating/measure/kwh_shares.hpp"

#include <algorithm>

#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

bool allSuspended(const Worksheet& sheet) {
  return allOf(sheet.parts, [](const Part& part) { return part.suspendedDays == part.span.days(); });
}

int daysInSeasons(Span days, const Seasons& calendar, std::bitset<kMaxSeasons> seasons) {
  if (seasons.all()) return days.days();
  int count = 0;
  for (Date day = days.from; day <= days.to;) {
    const Civil first = day.civil();
    const Date last = std::min(days.to, day.month().last());
    for (std::size_t index = monthDayIndex(first.month, first.day); day <= last; ++day)
      count += seasons[calendar.ofDay[index++]] ? 1 : 0;
  }
  return count;
}

}  // namespace

std::vector<Share> shareOut(const Share& total, std::span<const Rational> weights, bool measured) {
  std::vector<Share> shares(weights.size());
  Rational sum;
  std::size_t last = weights.size() - 1;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    sum += weights[i];
    if (!weights[i].isZero()) last = i;
  }
  Kwh rest = total.whole;
  for (std::size_t i = 0; i <= last; ++i) {
    const Kwh exact = sum.isZero() ? Kwh{} : (measured ? total.basis : total.whole) * (weights[i] / sum);
    shares[i].whole = i == last ? rest : std::min(exact.rounded(), rest);
    shares[i].basis = measured ? exact : shares[i].whole;
    rest -= shares[i].whole;
  }
  return shares;
}

DayWeights::DayWeights(const Worksheet& sheet) : sheet_(sheet) {
  const bool sized = allOf(sheet.parts, [](const Part& part) { return part.unit != SizeUnit::None; });
  // The terms count 10 A as one kVA or kW.
  for (const Part& part : sheet.parts)
    perDay_.push_back(!sized ? 1 : part.size * (part.unit == SizeUnit::Amperes ? 1 : 10));
  const std::vector<Change>& changes = sheet.input.events.changes;
  if (anyOf(changes, [](const Change& change) { return change.kwhBefore.has_value(); })) honourReadings();
  for (std::size_t i = 0; sheet.readKwh && i < perDay_.size(); ++i) perDay_[i] *= sheet.parts[i].meterScale;
}

/// Scales the days between two meter readings so that together they weigh the kWh that were read.
void DayWeights::honourReadings() {
  const auto& parts = sheet_.parts;
  const Kwh total = sheet_.readKwh.value_or(sheet_.bill.kwh);
  const Rational scale = sheet_.readKwh ? 1 : sheet_.meterScale;
  std::size_t first = 0;
  Kwh before;
  Rational weight;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    weight += perDay_[i] * (parts[i].span.days() - parts[i].suspendedDays);
    const Change* next = i + 1 < parts.size() ? parts[i + 1].change : nullptr;
    const bool read = next != nullptr && next != parts[i].change && next->kwhBefore;
    if (!read && i + 1 < parts.size()) continue;
    const Kwh reading = read ? (*next->kwhBefore * scale).rounded() : total;
    if (read && (reading < before || reading > total.rounded())) {
      fail(ErrorCode::InvalidRequest, "/events/changes/" + std::to_string(next->index) + "/kwhBefore",
           "変更前の使用量は、{0} から期間全体の {1} kWh までにしてください。",
           "The kWh before the change must lie between {0} and the period's {1}.",
           {before.value.toString(), total.value.toString()});
    }
    for (; first <= i; ++first)
      perDay_[first] = weight.isZero() ? 0 : perDay_[first] * std::max(reading - before, Kwh{}).value / weight;
    before = reading;
    weight = 0;
  }
}

Rational DayWeights::of(Span days, const Seasons& calendar, std::bitset<kMaxSeasons> seasons) const {
  const bool skipSuspended = !allSuspended(sheet_);
  Rational weight;
  for (std::size_t i = 0; i < perDay_.size(); ++i) {
    const Part& part = sheet_.parts[i];
    const Span overlap = part.span.overlap(days);
    int count = daysInSeasons(overlap, calendar, seasons);
    for (const Span suspension : sheet_.input.events.suspensions) {
      if (skipSuspended && part.suspendedDays > 0)
        count -= daysInSeasons(overlap.overlap(suspension), calendar, seasons);
    }
    weight += perDay_[i] * count;
  }
  return weight;
}

Rational DayWeights::of(Span days) const { return of(days, sheet_.latest().seasons, std::bitset<kMaxSeasons>().set()); }

std::vector<Rational> DayWeights::ofPartsAsRead() const {
  std::vector<Rational> weights;
  weights.reserve(sheet_.parts.size());
  for (const Part& part : sheet_.parts) weights.push_back(of(part.span) / (sheet_.readKwh ? part.meterScale : 1));
  return weights;
}

void listParts(Worksheet& sheet) {
  const std::vector<Rational> weights = DayWeights(sheet).ofPartsAsRead();
  std::vector<BilledPart>& listed = sheet.bill.parts;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    const Part& part = sheet.parts[i];
    if (i == 0 || part.change != sheet.parts[i - 1].change)
      listed.push_back({part.span, part.plan, *part.contract, part.powerFactor, 0});
    listed.back().span.to = part.span.to;
    listed.back().weight += weights[i];
    if (part.unit == SizeUnit::Kilowatts) listed.back().contract.kw = Kw{part.size};
  }
}

int daysInSeason(Span days, const Seasons& calendar, std::size_t season) {
  return daysInSeasons(days, calendar, std::bitset<kMaxSeasons>().set(season));
}

}  // namespace denkidai
