// What a retailer adds to a plan: further charges, discounts, fees, points, campaigns and the terms of its offer.
#include "tariff/readers.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::size_t kMaxTiers = 32;
constexpr int kMaxCampaignMonths = 36;
constexpr std::size_t kMaxDatedPrices = 600;

void readExtraFigure(const Node& node, ExtraFigure& figure) {
  if (node.key() == "share") {
    figure.share = node.share();
  } else if (node.key() == "perKwh") {
    figure.perKwh = YenPerKwh{node.nonNegative()};
  } else if (!isUnknown(node)) {
    figure.amount = Yen{node.nonNegative()};
  }
}

void readTiers(const Node& list, Extra& extra) {
  const std::vector<Node> nodes = list.items(kMaxTiers);
  if (nodes.empty()) list.refuse("区分がありません。1つ以上書いてください。", "There is no tier. Add one.");
  Rational previous;
  for (const Node& node : nodes) {
    node.required().allowKeys({"below", "amount", "share", "perKwh"});
    const Node figure = Rule(node, {node}).oneOf({"amount", "share", "perKwh"});
    static_cast<void>(figure.number());
    ExtraFigure& tier = extra.tiers.emplace_back();
    readExtraFigure(figure, tier);
    if (extra.tiers.size() < nodes.size()) {
      tier.below = previous = readLimit(node["below"], previous);
    } else if (node["below"]) {
      node["below"].refuse("最後の区分に上限は書けません。これ以上の場合の区分を足してください。",
                           "The last tier cannot have a limit. Add a tier for what lies above it.");
    }
  }
}

/// The charges that a share is taken of, and the most that the benefit can be.
void readBase(const Rule& rule, Extra& extra) {
  if (rule["cap"]) extra.cap = Yen{rule["cap"].nonNegative()};
  if (rule["on"]) {
    std::bitset<3> on;
    for (const Node& item : rule["on"].items(on.size())) on.set(item.choice({"basic", "energy", "adjustment"}));
    extra.onBasic = on[0];
    extra.onEnergy = on[1];
    extra.onAdjustment = on[2];
  }
}

Extra readExtra(const Rule& rule, ExtraKind kind) {
  if (kind == ExtraKind::Fee) {
    rule.allowKeys({"name", "optional", "amount"});
  } else {
    rule.allowKeys({"name", "optional", "amount", "share", "perKwh", "tiers", "tierBy", "cap", "on", "beforeTax",
                    "group", "usualAmount"});
  }
  Extra extra;
  extra.id = checkedId(rule.place().key(), rule.place());
  extra.name = rule["name"].text();
  extra.citation = rule.citation();
  extra.optional = rule["optional"].flag(true);
  if (kind == ExtraKind::Fee) {
    if (!isUnknown(rule["amount"])) extra.amount = Yen{rule["amount"].integer(0, INT32_MAX)};
    return extra;
  }
  if (const Node figure = rule.oneOf({"amount", "share", "perKwh", "tiers"}); figure.key() == "tiers") {
    readTiers(figure, extra);
  } else {
    readExtraFigure(figure, extra);
  }
  if (rule["tierBy"]) rule["tiers"].required();
  extra.tiersByKwh = rule["tierBy"] && rule["tierBy"].choice({"yen", "kwh"}) == 1;
  if (rule["usualAmount"]) extra.usualAmount = Yen{rule["usualAmount"].integer(1, INT32_MAX)};
  if (rule["group"]) extra.group = checkedId(rule["group"].string(), rule["group"]);
  extra.beforeTax = rule["beforeTax"].flag();
  readBase(rule, extra);
  return extra;
}

void readDatedPrices(const Node& list, FurtherCharge& charge) {
  for (const Node& node : list.items(kMaxDatedPrices)) {
    const Node start = Rule(node, {node.required()}).oneOf({"billingMonth", "from"});
    const bool single = start.key() == "billingMonth";
    node.allowKeys({start.key(), single ? "price" : "to", "price"});
    FurtherCharge::Dated dated{start.month(), {}, node["price"].number()};
    if (single || node["to"]) dated.to = (single ? start : node["to"]).month();
    const bool overlaps =
        !charge.prices.empty() && dated.from <= charge.prices.back().to.value_or(charge.prices.back().from);
    if (overlaps || dated.to.value_or(dated.from) < dated.from) {
      start.refuse("月の順序が合いません。古い順に、重ならないように並べてください。",
                   "The months are out of order. List them oldest first, without overlap.");
    }
    charge.prices.push_back(dated);
  }
}

}  // namespace

std::vector<Extra> readExtras(const Rule& rule, ExtraKind kind) {
  std::vector<Extra> extras;
  for (const Rule& member : rule.members()) extras.push_back(readExtra(member, kind));
  return extras;
}

std::vector<FurtherCharge> readFurtherCharges(const Rule& rule) {
  std::vector<FurtherCharge> charges;
  for (const Rule& member : rule.members()) {
    member.allowKeys({"name", "per", "price", "prices"});
    FurtherCharge& charge = charges.emplace_back();
    charge.id = checkedId(member.place().key(), member.place());
    charge.name = member["name"].text();
    charge.citation = member.citation();
    charge.per = member["per"].choice<ChargeUnit>(kChargeUnitNames);
    if (const Node figure = member.oneOf({"price", "prices"}); figure.key() == "prices") {
      readDatedPrices(figure, charge);
    } else if (!isUnknown(figure)) {
      charge.price = figure.number();
    }
  }
  return charges;
}

std::vector<Campaign> readCampaigns(const Rule& rule) {
  std::vector<Campaign> campaigns;
  for (const Rule& member : rule.members()) {
    member.allowKeys({"name", "months", "amount", "share", "perKwh", "on", "cap", "cashback", "points", "applyFrom",
                      "applyTo", "condition"});
    Campaign& campaign = campaigns.emplace_back();
    Extra& discount = campaign.discount;
    discount.id = checkedId(member.place().key(), member.place());
    discount.name = member["name"].text();
    discount.citation = member.citation();
    discount.optional = false;
    const Node figure = member.oneOf({"amount", "share", "perKwh", "cashback", "points"});
    static_cast<void>(figure.positive());
    if (figure.key() == "cashback") {
      campaign.cashback = Yen{figure.integer(1, INT32_MAX)};
    } else if (figure.key() == "points") {
      campaign.points = figure.integer(1, INT32_MAX);
    } else {
      readExtraFigure(figure, discount);
      readBase(member, discount);
      campaign.months = static_cast<std::size_t>(member["months"].integer(1, kMaxCampaignMonths));
    }
    for (const Node& unused : {member["months"], member["on"], member["cap"]}) {
      if (unused && campaign.months == 0)
        unused.refuse("一度きりの特典には書けません。削除してください。",
                      "A one-off benefit cannot have this. Remove it.");
    }
    if (member["applyFrom"]) campaign.apply.from = member["applyFrom"].date();
    if (member["applyTo"]) campaign.apply.to = member["applyTo"].date();
    if (campaign.apply.days() == 0)
      member["applyTo"].refuse("applyFrom より前です。日付を確かめてください。",
                               "It is before applyFrom. Check both dates.");
    if (member["condition"]) campaign.condition = member["condition"].text();
  }
  return campaigns;
}

SignUpTerms readSignUpTerms(const Rule& rule) {
  rule.allowKeys({"closed", "cancellationFee"});
  SignUpTerms offer;
  offer.closed = rule["closed"].flag();
  if (const Node fee = rule["cancellationFee"]) {
    fee.allowKeys({"amount", "when"});
    offer.cancellationFee = Yen{fee["amount"].integer(0, INT32_MAX)};
    if (fee["when"]) offer.feeDue = fee["when"].text();
  }
  return offer;
}

}  // namespace denkidai
