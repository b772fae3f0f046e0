// Energy charges (電力量料金) by block, season and time band.
#include <algorithm>

#include "rating/charge/market_linked_charge.hpp"
#include "rating/measure/kwh_by_price.hpp"
#include "rating/measure/kwh_shares.hpp"

namespace denkidai {
namespace {

/// `detail` names the block or band, and is empty for a single price.
template <class Detail>
void chargeKwh(Worksheet& sheet, const Slice& slice, const PriceTable& table, const Kwh& kwh, const Detail& detail) {
  const Part& part = *slice.stretch.part;
  const YenPerKwh price{sheet.uplifted(part.price(table, part.size, slice.season.value_or(0)))};
  Entry line = sheet.ledger.add(Group::Energy, price * kwh);
  if (!line) return;
  auto [id, name] = detail();
  if (slice.season) {
    const Seasons::Season& season = part.version->seasons.list[*slice.season];
    id += "-" + season.id;
    name = name.empty() ? season.name : say("{0}・{1}", "{0}, {1}", {name, season.name});
  }
  line.named(
      "energy" + id,
      name.empty() ? say("電力量料金", "Energy charge") : say("電力量料金（{0}）", "Energy charge ({0})", {name}),
      part.version->energy->citation.clause);
  line.priced(kwh.value, "kWh", price.value).over(slice.stretch.span, sheet.bill.period);
}

struct Naming {
  std::string id;
  Text name;
};

Naming blockNaming(std::size_t number, const Kwh& from, const std::optional<Kwh>& upTo) {
  if (number == 1 && !upTo) return {};
  const std::string low = from.value.toGrouped();
  const std::string high = upTo.value_or(Kwh{}).value.toGrouped();
  const Text range = !upTo ? say("{0}kWh超過分", "over {0} kWh", {low})
                           : say(from.isZero() ? "{1}kWhまで" : "{0}kWh超過 {1}kWhまで",
                                 from.isZero() ? "up to {1} kWh" : "{0} to {1} kWh", {low, high});
  return {"-block-" + std::to_string(number),
          say("第{0}段階 {1}", "block {0}, {1}", {static_cast<std::int64_t>(number), range})};
}

void chargeLumpSum(Worksheet& sheet, const Slice& slice, const Block& block) {
  const Part& part = *slice.stretch.part;
  const Span span = slice.stretch.span;
  const Rational price = sheet.uplifted(part.price(block.price, part.size));
  if (Entry line = sheet.ledger.add(Group::Energy, Yen{price} * sheet.monthsIn(span.days()))) {
    line.named("energy-lump-sum",
               say("定額料金（{0}kWhまで）", "Flat charge (up to {0} kWh)", {block.upTo->value.toGrouped()}),
               part.version->energy->citation.clause);
    line.priced(1, "", price).prorated(span.days(), sheet.divisor).over(span, sheet.bill.period);
  }
}

Naming inBand(const Band* band, const Naming& block) {
  if (band == nullptr) return block;
  return {"-" + band->id + block.id,
          block.name.empty() ? band->name : say("{0}・{1}", "{0}, {1}", {band->name, block.name})};
}

/// The plan's blocks, or those of one band.
void chargeBlocks(Worksheet& sheet, const Slice& slice, const Band* band) {
  const PlanVersion& version = *slice.stretch.part->version;
  const std::vector<Block>& blocks = band != nullptr ? band->blocks : version.energy->blocks;
  const bool tiered = blocks.size() > 1 || !version.basic.coversKwh.isZero();
  if (blocks.front().lumpSum) chargeLumpSum(sheet, slice, blocks.front());
  const Span span = slice.stretch.span;
  const Rational months =
      sheet.monthsIn(slice.season && tiered ? daysInSeason(span, version.seasons, *slice.season) : span.days());
  const bool scalesLimits = version.proration.scalesLimits;

  Kwh listed = version.basic.coversKwh;
  Kwh from = scalesLimits ? listed : (listed * months).rounded();
  for (std::size_t i = 0; i < blocks.size() && from < slice.kwh; ++i) {
    std::optional<Kwh> upTo;
    if (std::optional<Kwh> limit = blocks[i].upTo) {
      if (version.energy->limitsPerKw) limit = *limit * slice.stretch.part->size;
      upTo = scalesLimits ? std::max(from, (*limit * months).rounded()) : from + ((*limit - listed) * months).rounded();
      listed = *limit;
    }
    const Kwh end = upTo ? std::min(*upTo, slice.kwh) : slice.kwh;
    if (end > from && !blocks[i].lumpSum)
      chargeKwh(sheet, slice, blocks[i].price, end - from,
                [&] { return inBand(band, blockNaming(i + 1, from, upTo)); });
    from = end;
  }
}

}  // namespace

void chargeEnergy(Worksheet& sheet) {
  if (!sheet.latest().energy) return;
  for (const Part& part : sheet.parts)
    part.version->energy->citation.disclose(sheet.bill.assumptions, "電力量料金", "the energy prices");
  for (const Slice& slice : sliceUsage(sheet)) {
    const EnergyRule& rule = *slice.stretch.part->version->energy;
    if (rule.spot) {
      chargeSpot(sheet, slice);
    } else if (rule.bands.empty()) {
      chargeBlocks(sheet, slice, nullptr);
    } else if (!rule.bands[slice.band].blocks.empty()) {
      chargeBlocks(sheet, slice, &rule.bands[slice.band]);
    } else if (!slice.kwh.isZero()) {
      const Band& band = rule.bands[slice.band];
      chargeKwh(sheet, slice, band.price, slice.kwh, [&] { return Naming{"-" + band.id, band.name}; });
    }
  }
}

}  // namespace denkidai
