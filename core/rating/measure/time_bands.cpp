#include "rating/measure/time_bands.hpp"

#include <algorithm>

#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

std::string bandList(const EnergyRule& rule) {
  std::vector<std::string_view> ids;
  ids.reserve(rule.bands.size());
  for (const Band& band : rule.bands) ids.emplace_back(band.id);
  return listOf(ids);
}

bool occursIn(Span days, const PlanVersion& version, std::size_t band) {
  const std::bitset<kMaxSeasons> seasons = seasonsWithBand(*version.energy, band);
  for (std::size_t season = 0; season < version.seasons.list.size(); ++season) {
    if (seasons[season] && daysInSeason(days, version.seasons, season) > 0) return true;
  }
  return false;
}

void takeGivenBands(Worksheet& sheet, const PlanVersion& version, std::array<Share, kMaxBands>& totals) {
  const EnergyRule& rule = *version.energy;
  const std::vector<BandUsage>& given = sheet.input.usage.bands;
  if (given.empty() && sheet.noUse) return;
  if (given.empty()) {
    fail(ErrorCode::IncompleteUsage, "/usage",
         "このプランは時間帯で単価が違うため、合計だけでは計算できません。時間帯別の使用量（{0}"
         "）か30分値を入力してください。",
         "This plan's prices vary by the hour, so a total is not enough. Give the bands ({0}) or half-hours.",
         {bandList(rule)});
  }
  std::bitset<kMaxBands> seen;
  for (const BandUsage& usage : given) {
    const auto band =
        std::find_if(rule.bands.begin(), rule.bands.end(), [&](const Band& one) { return one.id == usage.band; });
    if (band == rule.bands.end()) {
      fail(ErrorCode::InvalidRequest, "/usage/bands/" + excerpt(usage.band),
           "このプランに時間帯「{0}」はありません。次を使ってください: {1}", "This plan has no band \"{0}\". Use: {1}",
           {excerpt(usage.band), bandList(rule)});
    }
    const auto index = static_cast<std::size_t>(band - rule.bands.begin());
    totals.at(index).basis = usage.kwh;
    seen.set(index);
  }
  for (std::size_t i = 0; i < rule.bands.size(); ++i) {
    const bool occurs = occursIn(sheet.bill.period, version, i);
    if (occurs && !seen[i]) {
      fail(ErrorCode::IncompleteUsage, "/usage/bands/" + rule.bands[i].id,
           "{0}の使用量がありません。使っていなければ0を入力してください。",
           "The kWh of the band \"{0}\" is missing. Give 0 if there was none.", {rule.bands[i].name});
    }
    if (occurs || totals.at(i).basis.isZero()) continue;
    sheet.bill.assumptions.add(
        AssumptionCode::BandOutsideSeason, "この期間に{0}はありませんが、入力どおりに計算しています。",
        "The period has no hours in the band \"{0}\"; its kWh are billed as given.", {rule.bands[i].name});
  }
}

void addReserveUse(Worksheet& sheet, std::size_t bands, std::array<Share, kMaxBands>& totals) {
  std::vector<Rational> weights;
  for (std::size_t i = 0; i < bands; ++i) weights.push_back(totals.at(i).whole.value);
  if (sheet.bill.kwh == sheet.reserveKwh) {
    fail(ErrorCode::IncompleteUsage, "/usage/reserveKwh",
         "予備電力の使用量の時間帯が分かりません。時間帯別の使用量に含めて入力してください。",
         "The bands of the reserve's kWh are not known. Include them in the bands instead.");
  }
  const std::vector<Share> shares = shareOut({sheet.reserveKwh, sheet.reserveKwh}, weights, false);
  for (std::size_t i = 0; i < bands; ++i)
    totals.at(i) = {totals.at(i).whole + shares[i].whole, totals.at(i).basis + shares[i].whole};
  sheet.bill.assumptions.add(AssumptionCode::ReserveBandsAssumed,
                             "予備電力の使用量は、常時供給分と同じ割合で時間帯に分けています。",
                             "The reserve's kWh are shared among the bands like the main supply's.");
}

}  // namespace

std::array<Share, kMaxBands> bandTotals(Worksheet& sheet, const PlanVersion& version, std::span<const Tally> tallies) {
  const EnergyRule& rule = *version.energy;
  std::array<Share, kMaxBands> totals;
  if (tallies.empty()) takeGivenBands(sheet, version, totals);
  if (!tallies.empty()) rule.hoursCitation.disclose(sheet.bill.assumptions, "時間帯の区分", "the hours of the bands");
  for (std::size_t band = 0; band < rule.bands.size(); ++band) {
    Ticks ticks = 0;
    for (const Tally& sums : tallies) {
      for (std::size_t season = 0; season < rule.schedule.size(); ++season) ticks += sums[season][band];
    }
    Share& total = totals[band];
    if (!tallies.empty()) total.basis = kwhOf(ticks);
    if (sheet.corrects) total.basis = total.basis * sheet.meterScale;
    total.whole = total.basis.rounded();
  }
  if (!sheet.reserveKwh.isZero()) addReserveUse(sheet, rule.bands.size(), totals);
  return totals;
}

std::bitset<kMaxSeasons> seasonsWithBand(const EnergyRule& rule, std::size_t band) {
  std::bitset<kMaxSeasons> seasons;
  for (std::size_t season = 0; season < rule.schedule.size(); ++season) {
    for (const std::vector<BandRun>& runs : rule.schedule[season]) {
      if (anyOf(runs, [&](const BandRun& run) { return run.band == band; })) seasons.set(season);
    }
  }
  return seasons;
}

}  // namespace denkidai
