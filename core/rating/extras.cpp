// A plan's own discounts and fees, some of which come with an option in the contract.
#include <algorithm>

#include "rating/worksheet.hpp"

namespace denkidai {
namespace {

bool offers(const std::vector<Extra>& extras, const std::string& option) {
  return std::any_of(extras.begin(), extras.end(), [&](const Extra& extra) { return extra.id == option; });
}

/// Whether the extra is due and its figure known.
bool applies(Worksheet& sheet, const Extra& extra) {
  const std::vector<std::string>& options = sheet.parts.back().contract->options;
  if (extra.optional && std::find(options.begin(), options.end(), extra.id) == options.end()) return false;
  if (extra.amount || extra.share) {
    extra.citation.disclose(sheet.bill.assumptions, extra.name.ja, extra.name.en);
    return true;
  }
  sheet.bill.assumptions.add("option-price-unknown", [&] {
    return say("{0}は、この期間の金額が分からないため含めていません。",
               "{0} is left out, because its amount for this period is not known.", {extra.name});
  });
  return false;
}

std::string_view clauseOf(const Extra& extra) {
  return extra.citation.clause.empty() ? extra.name.ja : extra.citation.clause;
}

Yen discountBase(const Bill& bill, const Extra& extra) {
  Yen base;
  if (extra.onBasic) base += bill.of(Group::Basic);
  if (extra.onEnergy) base += bill.of(Group::Energy);
  if (extra.onAdjustment) base += bill.of(Group::Adjustment);
  return std::max(base, Yen{});
}

}  // namespace

void applyDiscounts(Worksheet& sheet) {
  for (const Extra& extra : sheet.latest().discounts) {
    if (!applies(sheet, extra)) continue;
    const Yen base = extra.share ? discountBase(sheet.bill, extra) : *extra.amount;
    const Yen full = base * extra.share.value_or(1);
    const Yen amount = std::min(full, std::max(sheet.ledger.sum(), Yen{}));
    if (Entry line = sheet.ledger.add(Group::Discount, -amount)) {
      line.named(extra.id, extra.name, clauseOf(extra));
      if (amount == full) line.priced(1, "", -base.value).times(extra.share.value_or(1), "割引率", "Rate of discount");
    }
  }
}

void chargeFees(Worksheet& sheet) {
  const PlanVersion& version = sheet.latest();
  for (const Extra& extra : version.fees) {
    if (!applies(sheet, extra)) continue;
    if (Entry line = sheet.ledger.add(Group::Fee, *extra.amount)) line.named(extra.id, extra.name, clauseOf(extra));
  }
  for (const std::string& option : sheet.parts.back().contract->options) {
    if (offers(version.discounts, option) || offers(version.fees, option)) continue;
    sheet.bill.assumptions.add("option-not-offered", [&] {
      return say("この料金表には「{0}」の割引や手数料がないため、反映していません。",
                 "The tariff has no discount or fee for \"{0}\", so it changes nothing.", {excerpt(option)});
    });
  }
}

}  // namespace denkidai
