// Gives printed kWh to a plan's time bands.
#include <algorithm>
#include <cstdlib>
#include <utility>

#include "bill_text/names.hpp"
#include "bill_text/trial.hpp"

namespace denkidai::bill_text {
namespace {

constexpr std::size_t kMaxKwhFigures = 8;
constexpr std::size_t kMaxChoices = 24;

/// Each band is rounded by itself, so their sum can miss the printed usage.
bool addsUpTo(const std::vector<Hundredths>& parts, Hundredths kwh) {
  for (const Hundredths part : parts) kwh -= part;
  return std::abs(kwh) <= kWhole;
}

/// The band with the longest name in the figure's caption, or else the one that a common word stands for.
std::size_t bandOf(const Page& page, const Figure& figure, const std::vector<Band>& bands) {
  std::size_t found = bands.size();
  std::size_t longest = 0;
  for (std::size_t i = 0; i < bands.size(); ++i) {
    const std::string_view name = bands[i].name.ja;
    const std::string_view stem = name.substr(0, std::min(name.find("・"), name.find("（")));
    if (stem.size() <= longest || !namedIn(page, figure.caption, stem)) continue;
    found = i;
    longest = stem.size();
  }
  const std::string_view usual = figure.is(kNightBand) ? "night" : (figure.is(kDayBand) ? "day" : "");
  for (std::size_t i = 0; i < bands.size() && longest == 0; ++i) {
    if (bands[i].id == usual) found = i;
  }
  return found;
}

void addArrangements(std::vector<std::vector<Hundredths>>& all, std::vector<Hundredths>& chosen,
                     std::vector<Hundredths>& left, std::size_t bands, Hundredths kwh) {
  if (chosen.size() == bands) {
    if (addsUpTo(chosen, kwh) && all.size() < kMaxChoices) all.push_back(chosen);
    return;
  }
  for (Hundredths& each : left) {
    if (each < 0) continue;
    chosen.push_back(std::exchange(each, -1));
    addArrangements(all, chosen, left, bands, kwh);
    each = chosen.back();
    chosen.pop_back();
  }
}

}  // namespace

std::vector<std::vector<BandUsage>> bandChoices(const Page& page, const std::vector<Band>& bands, Hundredths kwh) {
  // A band can be printed in parts, by season or by block, and again in the lines.
  std::vector<Hundredths> inUsage(bands.size());
  std::vector<Hundredths> inLines(bands.size());
  std::vector<Hundredths> firsts(bands.size());
  std::vector<Hundredths> figures;
  Hundredths unplaced = 0;
  for (const Figure& figure : page.figures) {
    const std::size_t band = bandOf(page, figure, bands);
    const bool bare = figure.unit == Unit::None && figure.size % kWhole == 0 &&
                      (band < bands.size() || (figure.meanings & ~kUsage) == 0);
    if ((figure.unit != Unit::Kwh && !bare) || figure.aside || figure.is(kMeter | kSold) || figure.size > kwh) continue;
    if (figures.size() < kMaxKwhFigures && (!bare || figure.size > 3 * kWhole)) figures.push_back(figure.size);
    if (band == bands.size() && figure.is(kAnyBand) && !figure.is(kEnergy)) unplaced += figure.size;
    if (band == bands.size()) continue;
    (figure.is(kEnergy) ? inLines : inUsage)[band] += figure.size;
    if (firsts[band] == 0) firsts[band] = figure.size;
  }
  std::vector<std::vector<Hundredths>> all;
  for (const auto* labelled : {&firsts, &inUsage, &inLines}) {
    if (all.empty() && addsUpTo(*labelled, kwh)) all.push_back(*labelled);
  }
  std::vector<Hundredths> chosen;
  if (all.empty() && bands.size() <= 4) addArrangements(all, chosen, figures, bands.size(), kwh);
  // A bill can print apart two bands that have one price, such as nights and holidays.
  const bool arranged = !all.empty();
  for (std::size_t band = 0; band < bands.size() && !arranged; ++band) {
    std::vector<Hundredths> joined = inUsage;
    joined[band] += unplaced;
    if (addsUpTo(joined, kwh)) all.push_back(joined);
  }
  std::vector<std::vector<BandUsage>> choices;
  for (const std::vector<Hundredths>& parts : all) {
    choices.emplace_back();
    for (std::size_t i = 0; i < bands.size(); ++i) choices.back().push_back({bands[i].id, {valueOf(parts[i])}});
  }
  return choices;
}

}  // namespace denkidai::bill_text
