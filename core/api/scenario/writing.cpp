// Writes a year, and the differences between two.
#include "api/scenario/json.hpp"

namespace denkidai {

void writePlanId(json::Writer& out, const Plan& plan, Detail detail) {
  out.string("tariff", plan.tariff->id).string("plan", plan.id);
  if (detail == Detail::Lines) out.text("name", plan.name).text("company", plan.tariff->company);
}

void writeGroups(json::Writer& out, const Groups& groups, const Yen& total) {
  Groups shown = groups;
  Yen rest = total;
  for (Yen& group : shown) rest -= group = {group.value.shown()};
  shown[static_cast<std::size_t>(Group::Rounding)] += rest;
  out.object("groups", [&] {
    for (std::size_t i = 0; i < shown.size(); ++i) out.decimal(kGroupNames.at(i).data(), shown[i].value);
  });
}

void writeBills(json::Writer& out, const Year& year) {
  out.objects("bills", year.bills, [&](const Bill& bill) { writeBill(out, bill); });
}

void writeSummary(json::Writer& out, const Year& year) {
  out.yen("monthlyAverage", monthlyAverage(year.total, year.months)).boolean("pricesCurrent", year.pricesCurrent);
  if (year.incomplete) out.boolean("incomplete", true);
  if (year.range) writeRange(out, "range", *year.range);
  if (!year.outlook.changes.empty()) out.date("pricesChangeOn", year.outlook.changes.front());
  if (year.adjustmentAssumed) out.boolean("adjustmentAssumed", true);
  if (year.rewardPoints) out.integer("rewardPoints", *year.rewardPoints);
  writeSolarTotals(out, year);
}

void writeCampaign(json::Writer& out, const std::optional<CampaignYears>& campaign) {
  if (!campaign) return;
  const auto writeCost = [&](json::Key key, const CampaignYears::Cost& cost) {
    out.object(key, [&] {
      out.yen("total", cost.total);
      if (!cost.difference) return;
      out.yen("difference", cost.difference->expected);
      out.string("outcome", nameIn(kDirectionNames, cost.difference->direction()));
    });
  };
  out.object("campaign", [&] {
    writeCost("firstYear", campaign->firstYear);
    writeCost("followingYears", campaign->followingYears);
    out.yen("worth", campaign->worth)
        .integer("points", campaign->points)
        .objects("offers", campaign->offers, [&](const Campaign* offer) {
          out.string("id", offer->discount.id).text("name", offer->discount.name).text("terms", termsOf(*offer));
          if (offer->apply.to != kDistantFuture) out.date("applyTo", offer->apply.to);
        });
  });
}

void writeNextBill(json::Writer& out, const Scenario& scenario) {
  if (!scenario.nextBill) return;
  const NextBill& next = *scenario.nextBill;
  out.object("nextBill", [&] {
    out.month("billingMonth", next.period.from.month() + 1).span("period", next.period);
    out.integer("narrowsPercent", next.narrowsPercent);
  });
}

void writeYear(json::Writer& out, const Year& year) {
  const Kwh kwh = year.kwh();
  out.yen("total", year.total).span("period", {year.bills.front().period.from, year.bills.back().period.to});
  writeSummary(out, year);
  out.integer("kwh", kwh.value.toInteger());
  if (!kwh.isZero()) out.decimal("yenPerKwh", (year.total.value / kwh.value).rounded(kSen), kSen);
  writeGroups(out, year.groups(), year.total);
  writeBills(out, year);
  out.assumptions(year.assumptions);
}

void writeDirection(json::Writer& out, const Yen& difference) {
  const bool cheaper = difference < Yen{};
  out.yen("amount", cheaper ? -difference : difference);
  out.string("direction", cheaper ? "cheaper" : (difference.isZero() ? "same" : "dearer"));
}

void writeDifference(json::Writer& out, const Year& year, const Groups& groups, const Year& base,
                     const Groups* baseGroups) {
  const Yen total = year.total - base.total;
  const Yen net = year.net() - base.net();
  out.object("difference", [&] {
    out.yen("total", total).yen("monthlyAverage", monthlyAverage(total, year.months));
    if (year.solar.soldKwh || base.solar.soldKwh) out.yen("net", net);
    if (year.weather && !base.weather) writeRange(out, "netRange", {net + year.weather->low, net + year.weather->high});
    writeDirection(out, net);
    if (baseGroups == nullptr) return;
    Groups differences = groups;
    for (std::size_t i = 0; i < groups.size(); ++i) differences[i] -= (*baseGroups)[i];
    writeGroups(out, differences, total);
  });
}

}  // namespace denkidai
