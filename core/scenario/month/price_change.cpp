#include "scenario/month/price_change.hpp"

#include <algorithm>

#include "scenario/usage/fit.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

/// A bill's exact amounts, by what sets them.
struct Portions {
  Yen adjustment;  ///< Before relief.
  Yen relief;      ///< Negative.
  YenPerKwh reliefUnit;
  YenPerKwh levyUnit;
  std::vector<const Line*> own;  ///< The lines at the plan's own prices.
  bool prorated = false;
  bool reliefInferred = false;
};

bool isFurtherCharge(const Line& line, const PlanVersion& version) {
  return anyOf(version.charges, [&](const FurtherCharge& charge) { return charge.id == line.id; });
}

/// Such a line moves with the others, and has no price of its own.
bool followsOthers(const Line& line) {
  return line.group == Group::Rounding || line.id == "rounding" || line.id == "monthly-minimum" ||
         line.id == "not-below-zero" || (line.group == Group::Discount && !line.factors.empty());
}

/// A printed unit price is net of relief, so the relief on file is taken out of it.
void separateRelief(const BilledMonth& month, const PlanVersion& version, const PriceBook& prices, Portions& portions) {
  const Bill& bill = month.bill;
  if (!month.input.prices.adjustmentUnit || month.input.prices.asOf) return;
  portions.reliefUnit =
      reliefOnFile(prices, version.supply.voltageClass, month.plan->area, bill.billingMonth).value_or(YenPerKwh{});
  portions.relief = -(portions.reliefUnit * std::max(bill.kwh, version.basic.coversKwh));
  portions.adjustment -= portions.relief;
  portions.reliefInferred = !portions.relief.isZero();
}

Portions portionsOf(const BilledMonth& month, const PriceBook& prices) {
  const PlanVersion& version = versionFor(*month.plan, month.input);
  const auto isShareOfDays = [](const Factor& factor) { return factor.value.find('/') != std::string::npos; };
  Portions portions;
  portions.prorated = version.basic.daily;
  for (const Line& line : month.bill.lines) {
    // A revision inside the period pro-rates each of its parts, and then the lines name their days.
    portions.prorated |= !line.days && anyOf(line.factors, isShareOfDays);
    if (line.id == "levy") portions.levyUnit = {line.unitPrice};
    if (line.group == Group::Levy || followsOthers(line)) continue;
    if (line.group != Group::Adjustment || isFurtherCharge(line, version)) {
      portions.own.push_back(&line);
    } else if (line.id.starts_with("relief")) {
      portions.relief += line.amount;
      if (line.id == "relief") portions.reliefUnit = {-line.unitPrice};
    } else {
      portions.adjustment += line.amount;
    }
  }
  const Period& period = month.input.period;
  portions.prorated |= period.cycle && *period.cycle != period.days;
  separateRelief(month, version, prices, portions);
  return portions;
}

Yen sumOf(const std::vector<const Line*>& lines) {
  Yen sum;
  for (const Line* line : lines) sum += line->amount;
  return sum;
}

/// What the lines of `later` cost more than they would at the unit prices of the same lines in `earlier`. A line for
/// another season is matched by the id before the season's.
Yen repricing(const Portions& earlier, const Portions& later, const Seasons& seasons) {
  const auto withoutSeason = [&](std::string_view id) {
    for (const Seasons::Season& season : seasons.list) {
      if (id.ends_with("-" + season.id)) return id.substr(0, id.size() - season.id.size() - 1);
    }
    return id;
  };
  Yen sum;
  for (const Line* line : later.own) {
    const Line* match = nullptr;
    for (const Line* old : earlier.own) {
      if (withoutSeason(old->id) != withoutSeason(line->id)) continue;
      if (match == nullptr || (old->label == line->label && match->unitPrice != line->unitPrice)) match = old;
    }
    if (match == nullptr || line->unitPrice.shown().isZero()) continue;
    sum += (line->amount * (1 - match->unitPrice.shown() / line->unitPrice.shown())).rounded(kSen);
  }
  return sum;
}

}  // namespace

void splitPriceChange(const BilledMonth& from, const BilledMonth& to, std::optional<Cause> owner,
                      const PriceBook& prices, BillChange& change) {
  const Portions earlier = portionsOf(from, prices);
  const Portions later = portionsOf(to, prices);
  const Period& first = from.input.period;
  const Period& second = to.input.period;
  const bool daysMatter =
      (earlier.prorated || later.prorated) && (first.days != second.days || first.cycle != second.cycle);
  const bool hoursMoved = to.input.usage.intervals && first.days != second.days;

  BillChange exact;
  // Pro-rating also scales what a minimum charge's kWh bear, which is no change of a unit price.
  const auto assign = [&](Cause cause, const Yen& amount, bool sameUnit) {
    exact.of(daysMatter && sameUnit ? Cause::Days : cause) += amount;
  };
  assign(Cause::Adjustment, later.adjustment - earlier.adjustment,
         to.bill.adjustmentUnit + later.reliefUnit == from.bill.adjustmentUnit + earlier.reliefUnit);
  assign(Cause::Relief, later.relief - earlier.relief, later.reliefUnit == earlier.reliefUnit);
  const Yen levy = to.bill.levy - from.bill.levy;
  change.of(daysMatter && later.levyUnit == earlier.levyUnit ? Cause::Days : Cause::Levy) += levy;

  const Yen own = sumOf(later.own) - sumOf(earlier.own);
  if (owner || !(daysMatter || hoursMoved)) {
    exact.of(owner.value_or(Cause::Prices)) += own;
  } else {
    exact.of(Cause::Prices) = repricing(earlier, later, versionFor(*to.plan, to.input).seasons);
    exact.of(daysMatter ? Cause::Days : Cause::Usage) += own - exact.of(Cause::Prices);
  }

  // The cut to the yen, percentage discounts and the monthly minimum go with the cause that moved most.
  Yen rest = to.bill.total - from.bill.total - levy;
  Cause largest = owner.value_or(daysMatter ? Cause::Days : Cause::Prices);
  Yen most;
  for (std::size_t i = 0; i < exact.amounts.size(); ++i) {
    const Yen& amount = exact.amounts.at(i);
    change.amounts.at(i) += amount.rounded();
    rest -= amount.rounded();
    if (std::max(amount, -amount) <= most) continue;
    most = std::max(amount, -amount);
    largest = static_cast<Cause>(i);
  }
  change.of(largest) += rest;

  if (!earlier.reliefInferred && !later.reliefInferred) return;
  change.assumptions.add(
      AssumptionCode::ReliefInsideUnit,
      "入力された燃料費等調整単価は国の支援による値引きを含むものとして、その分を分けて示しています。",
      "A given adjustment unit price is taken to include government relief, which is shown apart.");
}

}  // namespace denkidai
