// A plan's own discounts, fees and points, some of which come with an option in the contract.
#include <algorithm>

#include "rating/worksheet.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

bool chosen(const Worksheet& sheet, std::string_view option) {
  const std::vector<std::string>& options = sheet.parts.back().contract->options;
  return contains(options, option);
}

/// Whether the extra is due and its figure known.
bool applies(Worksheet& sheet, const Extra& extra) {
  if (extra.optional && !chosen(sheet, extra.id)) return false;
  if (extra.known()) {
    extra.citation.disclose(sheet.bill.assumptions, extra.name.ja, extra.name.en);
    return true;
  }
  sheet.bill.assumptions.add(AssumptionCode::OptionPriceUnknown,
                             "{0}は、この期間の金額が分からないため含めていません。",
                             "{0} is left out, because its amount for this period is not known.", {extra.name});
  return false;
}

std::string_view clauseOf(const Extra& extra) {
  return extra.citation.clause.empty() ? extra.name.ja : extra.citation.clause;
}

/// A discount or a reward is `quantity` × `price` × `share`, up to its cap.
struct Worth {
  Rational quantity = 1;
  Rational price;
  Rational share = 1;
  bool byKwh = false;
  Yen amount;
};

Worth worthOf(const Worksheet& sheet, const Extra& extra) {
  const Bill& bill = sheet.bill;
  Yen base;
  if (extra.onBasic) base += bill.of(Group::Basic);
  if (extra.onEnergy) base += bill.of(Group::Energy);
  if (extra.onAdjustment) base += bill.of(Group::Adjustment);
  base = std::max(base, Yen{});
  if (extra.beforeTax) base = base.cut() - taxInside(base, sheet.latest().billing.taxPercent);
  const Rational& measure = extra.tiersByKwh ? bill.kwh.value : base.value;
  const auto holds = [&](const ExtraFigure& tier) { return !tier.below || measure < *tier.below; };
  const ExtraFigure& figure = extra.tiers.empty() ? static_cast<const ExtraFigure&>(extra)
                                                  : *std::find_if(extra.tiers.begin(), extra.tiers.end(), holds);
  Worth worth;
  if (figure.perKwh) worth = {bill.kwh.value, figure.perKwh->value, 1, true};
  if (figure.share) worth = {1, base.value, *figure.share};
  if (figure.amount) worth = {1, figure.amount->value};
  worth.amount = {worth.quantity * worth.price * worth.share};
  if (extra.cap && worth.amount > *extra.cap) worth = {1, extra.cap->value, 1, false, *extra.cap};
  return worth;
}

/// Whether another of its group is due and worth more, or as much and listed before it.
bool groupHasBetter(const Worksheet& sheet, const Extra& extra, const std::vector<Extra>& all) {
  return !extra.group.empty() && anyOf(all, [&](const Extra& other) {
    if (other.group != extra.group || !other.known() || (other.optional && !chosen(sheet, other.id))) return false;
    const Yen gap = worthOf(sheet, other).amount - worthOf(sheet, extra).amount;
    return gap > Yen{} || (gap.isZero() && &other < &extra);
  });
}

void noteOptions(Worksheet& sheet) {
  const PlanVersion& version = sheet.latest();
  const Scope& scope = version.scope;
  if (!scope.requiredOption.empty() && !chosen(sheet, scope.requiredOption)) {
    sheet.bill.assumptions.add(AssumptionCode::ConditionAssumed,
                               "このプランの加入条件（{0}）を満たすものとして計算しています。",
                               "The plan's condition is taken to be met: {0}.", {scope.condition});
  }
  for (const std::string& option : sheet.parts.back().contract->options) {
    bool offered = option == scope.requiredOption;
    for (const std::vector<Extra>* extras : {&version.discounts, &version.fees, &version.rewards}) {
      for (const Extra& extra : *extras) offered |= extra.id == option;
    }
    if (offered) continue;
    sheet.bill.assumptions.add(AssumptionCode::OptionNotOffered, [&] {
      return say("この料金表には「{0}」の割引や手数料がないため、反映していません。",
                 "The tariff has no discount or fee for \"{0}\", so it changes nothing.", {excerpt(option)});
    });
  }
}

}  // namespace

void applyDiscounts(Worksheet& sheet) {
  const std::vector<Extra>& discounts = sheet.latest().discounts;
  for (const Extra& extra : discounts) {
    if (!applies(sheet, extra) || groupHasBetter(sheet, extra, discounts)) continue;
    const Worth worth = worthOf(sheet, extra);
    if (worth.amount.isZero() && !extra.tiers.empty()) continue;
    const Yen amount = std::min(worth.amount, std::max(sheet.ledger.sum(), Yen{}));
    if (Entry line = sheet.ledger.add(Group::Discount, -amount)) {
      line.named(extra.id, extra.name, clauseOf(extra));
      if (amount != worth.amount) continue;
      line.priced(worth.quantity, worth.byKwh ? "kWh" : "", -worth.price)
          .times(worth.share, "割引率", "Rate of discount");
    }
  }
}

void grantRewards(Worksheet& sheet) {
  const std::vector<Extra>& rewards = sheet.latest().rewards;
  for (const Extra& extra : rewards) {
    if (applies(sheet, extra) && !groupHasBetter(sheet, extra, rewards))
      sheet.bill.rewards.push_back({&extra, worthOf(sheet, extra).amount.value.toInteger()});
  }
}

void chargeFees(Worksheet& sheet) {
  for (const Extra& extra : sheet.latest().fees) {
    if (!applies(sheet, extra)) continue;
    if (Entry line = sheet.ledger.add(Group::Fee, *extra.amount)) line.named(extra.id, extra.name, clauseOf(extra));
  }
  noteOptions(sheet);
}

}  // namespace denkidai
