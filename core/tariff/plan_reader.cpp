// One version of a plan: the order in which its rules are read, and the small ones.
#include <algorithm>

#include "tariff/readers.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::size_t kMaxChoices = 32;

std::optional<Kw> optionalKw(const Node& node) { return node ? std::optional(Kw{node.positive()}) : std::nullopt; }

SupplyRule readSupply(const Rule& rule) {
  rule.allowKeys({"class", "voltages"});
  SupplyRule supply;
  if (rule["class"]) supply.voltageClass = rule["class"].choice<VoltageClass>(kVoltageClassNames);
  for (const Node& node : rule["voltages"].items(kMaxChoices)) {
    const bool alias = node.is(json::Kind::Object);
    if (alias) node.allowKeys({"volts", "billedAs"});
    const int billedAs = (alias ? node["billedAs"] : node).integer(1, kMaxVolts);
    supply.voltages.push_back({alias ? node["volts"].integer(1, kMaxVolts) : billedAs, billedAs});
    supply.voltageSetsPrice |= billedAs != supply.voltages.front().billedAs;
  }
  return supply;
}

ContractRule readContractRule(const Rule& rule, const BasicRule& basic) {
  const BasicUnit per = basic.per;
  static constexpr std::array kUnits{SizeUnit::None, SizeUnit::Amperes, SizeUnit::Kva, SizeUnit::Kilowatts,
                                     SizeUnit::Amperes};
  rule.allowKeys({"amperes", "smallest", "demandMonths", "agreedFrom", "demandMonthsUntilAgreed", "sizeOptional"});
  ContractRule contract;
  contract.citation = rule.citation();
  contract.unit = kUnits.at(static_cast<std::size_t>(per));
  for (const Node& node : rule["amperes"].items(kMaxChoices)) contract.amperes.push_back(node.positive());
  if (per == BasicUnit::Amperes) {
    contract.amperes.clear();
    for (const PriceTable::Row& row : basic.price.rows) contract.amperes.push_back(*row.size);
  }
  if (contract.amperes.empty()) contract.amperes = {10, 15, 20, 30, 40, 50, 60};
  if (rule["smallest"]) contract.smallest = rule["smallest"].positive();
  if (rule["demandMonths"] && per == BasicUnit::Kilowatt) contract.demandMonths = rule["demandMonths"].integer(1, 36);
  contract.sizeOptional = rule["sizeOptional"].flag();
  contract.agreedFrom = optionalKw(rule["agreedFrom"]);
  if (const Node months = rule["demandMonthsUntilAgreed"]; months && per == BasicUnit::Kilowatt)
    contract.demandMonthsUntilAgreed = months.integer(1, 36);
  return contract;
}

BillingRule readBilling(const Rule& rule) {
  rule.allowKeys({"taxPercent", "byMonthOfUse", "pricesChangeAtReading", "supplementsCutAlone", "allowsNegative"});
  return {rule.citation(),
          rule["taxPercent"] ? rule["taxPercent"].between(0, 100) : Rational(10),
          rule["byMonthOfUse"].flag(),
          rule["pricesChangeAtReading"].flag(),
          rule["supplementsCutAlone"].flag(),
          rule["allowsNegative"].flag()};
}

ProrationRule readProration(const Rule& rule) {
  rule.allowKeys({"toleranceDays", "fixedMonth", "scales", "roundsToSen"});
  ProrationRule proration;
  proration.citation = rule.citation();
  if (rule["toleranceDays"]) proration.toleranceDays = rule["toleranceDays"].integer(0, 31);
  if (const Node fixed = rule["fixedMonth"]) {
    fixed.allowKeys({"days", "wholeFrom", "wholeTo"});
    proration.fixedDivisor = fixed["days"].integer(28, 31);
    proration.wholeFrom = fixed["wholeFrom"].integer(1, proration.fixedDivisor);
    proration.wholeTo = fixed["wholeTo"].integer(proration.fixedDivisor, 62);
  }
  proration.scalesLimits = rule["scales"] && rule["scales"].choice({"widths", "limits"}) == 1;
  proration.roundsToSen = rule["roundsToSen"].flag();
  return proration;
}

MinimumRule readMinimum(const Rule& rule) {
  rule.allowKeys({"amount"});
  return {rule.citation(), isUnknown(rule["amount"]) ? std::nullopt : std::optional(Yen{rule["amount"].nonNegative()})};
}

LevyRule readLevy(const Rule& rule) {
  static constexpr std::array<std::string_view, 3> kModes{"nearest", "down", "up"};
  static constexpr std::array<std::string_view, 3> kChanges{"whole-period", "on-the-day", "next-reading"};
  rule.allowKeys({"exemptionRounding", "exemptionChanges"});
  return {rule.citation(),
          rule["exemptionRounding"] ? rule["exemptionRounding"].choice<Rounding>(kModes) : Rounding::Down,
          rule["exemptionChanges"] ? rule["exemptionChanges"].choice<ExemptionChange>(kChanges)
                                   : ExemptionChange::WholePeriod};
}

PowerFactorRule readPowerFactor(const Rule& rule) {
  rule.allowKeys({"base", "perPoint", "flatStep", "from", "to"});
  PowerFactorRule factor;
  factor.citation = rule.citation();
  factor.base = rule["base"].integer(1, 100);
  if (const Node step = rule.oneOf({"perPoint", "flatStep"}); step.key() == "flatStep") {
    factor.flatStep = step.share();
  } else {
    factor.perPoint = step.between(0, {1, std::max(1, 100 - factor.base)});
  }
  if (rule["from"]) factor.fromSlot = readSlot(rule["from"]);
  if (rule["to"]) factor.toSlot = readSlot(rule["to"]);
  return factor;
}

PowerFactorTable readPowerFactorTable(const Rule& rule) {
  rule.allowKeys({"ratioPlaces", "upperRatios"});
  PowerFactorTable table{rule.citation(), rule["ratioPlaces"].integer(0, 10), {}};
  for (const Node& node : rule["upperRatios"].required().items(100)) {
    table.upperRatios.push_back(
        node.between(table.upperRatios.empty() ? 0 : table.upperRatios.back(), json::kMaxNumber));
  }
  return table;
}

ExcessRule readExcess(const Rule& rule) {
  rule.allowKeys({"factor", "fromKw"});
  return {rule.citation(), rule["factor"].positive(), optionalKw(rule["fromKw"])};
}

ReserveRule readReserve(const Rule& rule) {
  rule.allowKeys({"lineShare", "sourceShare", "voltageLoss", "smallest", "excessCharged", "smallExcessClause",
                  "lineAtMainVoltage", "scopeClause"});
  return {rule.citation(),
          rule["lineShare"].share(),
          rule["sourceShare"].share(),
          rule["voltageLoss"] ? std::optional(rule["voltageLoss"].share()) : std::nullopt,
          optionalKw(rule["smallest"]),
          rule["excessCharged"].flag(),
          rule["smallExcessClause"] ? rule["smallExcessClause"].text().ja : "",
          rule["lineAtMainVoltage"].flag(),
          rule["scopeClause"] ? rule["scopeClause"].text().ja : rule.citation().clause};
}

StandbyRule readStandby(const Rule& rule, const PlanVersion& version, Inheritance& rules) {
  rule.allowKeys({"plan", "idleAtBasePowerFactor"});
  return {rule.citation(), readBasic(rules.borrow(rule["plan"], "basic"), version, rules),
          readExcess(rules.borrow(rule["plan"], "excessCharge")), rule["idleAtBasePowerFactor"].flag(true)};
}

FactorRule readShare(const Rule& rule, std::string_view key) {
  rule.allowKeys({key});
  return {rule.citation(), rule[key].share()};
}

FactorRule readSuspension(const Rule& rule) {
  rule.allowKeys({"charge"});
  return {rule.citation(), rule["charge"].choice({"full", "no-use"})};
}

CurtailmentRule readCurtailment(const Rule& rule) {
  rule.allowKeys({"sharePerHour", "shortestMinutes", "excusedPlanned", "passesOnDamages"});
  return {rule.citation(), rule["sharePerHour"].share(),
          rule["shortestMinutes"] ? rule["shortestMinutes"].integer(0, kMinutesPerDay) : 0,
          rule["excusedPlanned"] ? rule["excusedPlanned"].integer(0, 31) : 0, rule["passesOnDamages"].flag()};
}

/// Rules that count in kW apply only to a plan that is priced by the kW.
void readDemandRules(Inheritance& rules, PlanVersion& version) {
  if (const Rule rule = rules.rule("excessCharge")) version.excess = readExcess(rule);
  if (const Rule rule = rules.rule("reserve")) version.reserve = readReserve(rule);
  if (const Rule rule = rules.rule("standby")) version.standby = readStandby(rule, version, rules);
  if (version.contract.unit == SizeUnit::Kilowatts) return;
  version.excess.reset();
  version.reserve.reset();
  version.standby.reset();
}

}  // namespace

std::span<const std::string_view> billingRuleNames() {
  static constexpr std::array<std::string_view, 30> kNames{
      "supply",           "contract",    "scope",          "billing",
      "proration",        "seasons",     "timeBands",      "basic",
      "energy",           "minimum",     "fuelAdjustment", "islandAdjustment",
      "marketAdjustment", "levy",        "powerFactor",    "powerFactorTable",
      "excessCharge",     "reserve",     "standby",        "meteringLoss",
      "suspension",       "curtailment", "disaster",       "adjustment",
      "charges",          "rewards",     "campaigns",      "offer",
      "discounts",        "fees"};
  return kNames;
}

Scope readScope(const Rule& rule) {
  rule.allowKeys({"use", "purpose", "sizeFrom", "sizeBelow", "condition", "requires", "metByProfile"});
  Scope scope;
  scope.citation = rule.citation();
  if (rule["use"]) scope.use = rule["use"].choice<Use>(kUseNames);
  if (rule["purpose"]) scope.purpose = rule["purpose"].choice<Purpose>(kPurposeNames);
  if (rule["sizeFrom"]) scope.sizeFrom = rule["sizeFrom"].nonNegative();
  if (rule["sizeBelow"]) scope.sizeBelow = rule["sizeBelow"].between(scope.sizeFrom.value_or(0), json::kMaxNumber);
  if (rule["condition"]) scope.condition = rule["condition"].text();
  if (const Node profile = rule["metByProfile"]) {
    scope.metByProfile = checkedId(profile.string(), profile);
    rule["condition"].required();
  }
  if (const Node option = rule["requires"]) {
    scope.requiredOption = checkedId(option.string(), option);
    rule["condition"].required();
  }
  return scope;
}

PlanVersion readPlanVersion(Inheritance& rules, Area area) {
  PlanVersion version;
  version.supply = readSupply(rules.rule("supply"));
  version.seasons = readSeasons(rules.rule("seasons"));
  version.basic = readBasic(rules.rule("basic"), version, rules);
  version.contract = readContractRule(rules.rule("contract"), version.basic);
  version.scope = readScope(rules.rule("scope"));
  version.billing = readBilling(rules.rule("billing"));
  version.proration = readProration(rules.rule("proration"));
  version.levy = readLevy(rules.rule("levy"));
  if (const Rule rule = rules.rule("energy"); rule || version.basic.equipment.empty()) {
    version.energy = readEnergy(rule, version, rules);
  }
  if (const Rule rule = rules.rule("timeBands"); rule && (!version.energy || version.energy->bands.empty())) {
    EnergyRule unused;
    readTimeBands(rule, version.seasons, unused);
  }
  if (const Rule rule = rules.rule("minimum")) version.minimum = readMinimum(rule);
  readAdjustments(rules, area, version);
  version.charges = readFurtherCharges(rules.rule("charges"));
  if (const Rule rule = rules.rule("powerFactor")) version.powerFactor = readPowerFactor(rule);
  if (const Rule rule = rules.rule("powerFactorTable")) version.powerFactorTable = readPowerFactorTable(rule);
  if (const Rule rule = rules.rule("meteringLoss")) version.meteringLoss = readShare(rule, "share");
  if (const Rule rule = rules.rule("suspension")) version.suspension = readSuspension(rule);
  if (const Rule rule = rules.rule("curtailment")) version.curtailment = readCurtailment(rule);
  if (const Rule rule = rules.rule("disaster")) version.disaster = readShare(rule, "sharePerDay");
  readDemandRules(rules, version);
  version.discounts = readExtras(rules.rule("discounts"), ExtraKind::Discount);
  version.fees = readExtras(rules.rule("fees"), ExtraKind::Fee);
  version.rewards = readExtras(rules.rule("rewards"), ExtraKind::Reward);
  version.campaigns = readCampaigns(rules.rule("campaigns"));
  version.offer = readSignUpTerms(rules.rule("offer"));
  return version;
}

}  // namespace denkidai
