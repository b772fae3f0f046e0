// Reads the period, contract and prices of a `bill` request.
#include "api/bill/json.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::size_t kMaxOptions = 32;
constexpr std::size_t kMaxEquipment = 1'000;

std::vector<ReserveContract> readReserves(const Node& list) {
  std::vector<ReserveContract> reserves;
  for (const Node& node : list.items(kMaxOptions)) {
    node.required().allowKeys({"kind", "kw", "voltage"});
    ReserveContract reserve{node["kind"].choice({"line", "source"}) == 1, {}, {}};
    for (const ReserveContract& earlier : reserves) {
      if (earlier.separateSource != reserve.separateSource) continue;
      node["kind"].refuse("予備線と予備電源は、それぞれ1つまでです。重複を削除してください。",
                          "There can be one reserve line and one source. Remove the repeat.");
    }
    if (node["kw"]) reserve.kw = Kw{node["kw"].positive()};
    if (node["voltage"]) reserve.voltage = node["voltage"].integer(1, kMaxVolts);
    reserves.push_back(reserve);
  }
  return reserves;
}

std::vector<EquipmentItem> readEquipment(const Node& list) {
  std::vector<EquipmentItem> items;
  for (const Node& node : list.items(kMaxEquipment)) {
    node.required().allowKeys({"kind", "watts", "count"});
    items.push_back(
        {node["kind"].string(), node["watts"].positive(), node["count"] ? node["count"].integer(1, 1'000'000) : 1});
  }
  return items;
}

Rational readPercentChange(const Node& node) { return 1 + percent(node.between(-100, 10'000)); }

void readPrintedCharges(const Node& node, std::vector<PrintedCharge>& charges) {
  for (const Node& member : node.members(kMaxOptions)) {
    if (!member) continue;
    const bool isAmount = member.is(json::Kind::Object);
    if (isAmount) member.allowKeys({"amount"});
    std::erase_if(charges, [&](const PrintedCharge& earlier) { return earlier.id == member.key(); });
    charges.push_back({std::string(member.key()), (isAmount ? member["amount"] : member).number(), isAmount});
  }
}

void checkLength(const Node& node, Span days) {
  if (days.days() <= kMaxPeriodDays) return;
  fail(ErrorCode::LimitExceeded, node["to"].path(),
       "期間が{0}日あり、1回の請求の上限{1}日を超えています。検針ごとに分けてください。",
       "The period has {0} days, and one bill takes at most {1}. Cut it at the meter readings.",
       {days.days(), kMaxPeriodDays});
}

void appendOptions(const Plan& plan, std::vector<std::string_view>& ids) {
  for (const PlanVersion& version : plan.versions) {
    const std::string& required = version.scope.requiredOption;
    if (!required.empty() && !contains(ids, required)) ids.emplace_back(required);
    for (const std::vector<Extra>* extras : {&version.discounts, &version.fees, &version.rewards}) {
      for (const Extra& extra : *extras) {
        if (!contains(ids, extra.id)) ids.emplace_back(extra.id);
      }
    }
  }
}

}  // namespace

void refuseUnknownOptions(const Node& contract, const Catalog& catalog) {
  if (!contract["options"]) return;
  std::vector<std::string_view> known;
  for (const auto& entry : catalog.entries()) {
    for (const Plan& plan : entry.second.tariff->plans) appendOptions(plan, known);
  }
  for (const Node& option : contract["options"].items(kMaxOptions)) static_cast<void>(option.choice(known));
}

Period readPeriod(const Node& node) {
  node.required().allowKeys({"from", "to", "cycle", "billingMonth"});
  Period period{node.span(), {}, {}};
  checkLength(node, period.days);
  if (const Node cycle = node["cycle"]) {
    cycle.allowKeys({"from", "to"});
    period.cycle = cycle.span();
    checkLength(cycle, *period.cycle);
    if (!period.cycle->contains(period.days)) {
      cycle.refuse("検針期間が、ご使用期間を含んでいません。日付を確かめてください。",
                   "The reading period does not contain the days supplied. Check the dates.");
    }
  }
  if (node["billingMonth"]) period.billingMonth = node["billingMonth"].month();
  return period;
}

Contract readContract(const Node& node, Contract base) {
  if (!node) return base;
  node.allowKeys({"amperes", "kva", "kw", "voltage", "options", "reserve", "standby", "levyExemption",
                  "meteredAtOtherVoltage", "equipment", "exportPrice"});
  if (node["amperes"]) base.amperes = node["amperes"].positive();
  if (node["kva"]) base.kva = node["kva"].positive();
  if (node["kva"] && !node["amperes"]) base.amperes.reset();
  if (node["kw"]) base.kw = Kw{node["kw"].positive()};
  if (node["voltage"]) base.voltage = node["voltage"].integer(1, kMaxVolts);
  if (node["options"]) base.options.clear();
  for (const Node& option : node["options"].items(kMaxOptions)) base.options.push_back(option.string());
  if (node["reserve"]) base.reserve = readReserves(node["reserve"]);
  if (const Node standby = node["standby"]) {
    standby.allowKeys({"kw"});
    base.standby = Kw{standby["kw"].nonNegative()};
    if (base.standby->isZero()) base.standby.reset();
  }
  if (node["levyExemption"]) base.levyExemption = node["levyExemption"].share();
  base.meteredAtOtherVoltage = node["meteredAtOtherVoltage"].flag(base.meteredAtOtherVoltage);
  if (node["equipment"]) base.equipment = readEquipment(node["equipment"]);
  if (node["exportPrice"]) base.exportPrice = YenPerKwh{node["exportPrice"].nonNegative()};
  return base;
}

PriceOverrides readPrices(const Node& node, PriceOverrides base) {
  if (!node) return base;
  node.allowKeys({"fuel", "fuelPercent", "marketAverage", "marketPercent", "relief", "levy", "adjustmentUnit",
                  "adjustmentFirstBlock", "asOf", "charges"});
  const Node fuel = node["fuel"];
  fuel.allowKeys({"crude", "lng", "coal"});
  if (fuel["crude"]) base.crude = fuel["crude"].nonNegative();
  if (fuel["lng"]) base.lng = fuel["lng"].nonNegative();
  if (fuel["coal"]) base.coal = fuel["coal"].nonNegative();
  if (node["fuelPercent"]) base.fuelFactor = readPercentChange(node["fuelPercent"]);
  if (node["marketAverage"]) base.marketAverage = YenPerKwh{node["marketAverage"].nonNegative()};
  if (node["marketPercent"]) base.marketFactor = readPercentChange(node["marketPercent"]);
  if (node["relief"]) base.relief = YenPerKwh{node["relief"].nonNegative()};
  if (node["levy"]) base.levy = YenPerKwh{node["levy"].nonNegative()};
  if (node["adjustmentUnit"]) base.adjustmentUnit = YenPerKwh{node["adjustmentUnit"].number()};
  if (node["adjustmentFirstBlock"]) base.adjustmentFirstBlock = Yen{node["adjustmentFirstBlock"].number()};
  readPrintedCharges(node["charges"], base.charges);
  if (node["asOf"]) base.asOf = node["asOf"].date();
  return base;
}

BillInput readBillInput(const Node& request, const Plan& plan, std::span<const Column> columns) {
  BillInput input;
  input.period = readPeriod(request["period"]);
  input.contract = readContract(request["contract"]);
  input.usage = readUsage(request["usage"], columns);
  input.events = readEvents(request["events"], plan, input.contract, input.period.days);
  input.prices = readPrices(request["prices"]);
  input.prices.strict = request["strict"].flag();
  return input;
}

}  // namespace denkidai
