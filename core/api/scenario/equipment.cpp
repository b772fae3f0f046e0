// Reads a what-if's panels, battery and appliances, and the terms on which energy is sold.
#include <algorithm>
#include <numeric>

#include "api/scenario/json.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr int kMaxKw = 100'000;
constexpr int kMaxKwh = 1'000'000;
constexpr int kMaxYearlyKwh = 1'000'000'000;
/// No panel gives more for each kW in a year.
constexpr int kMaxYield = 3'000;
constexpr int kFeedInBelowKw = 10;
/// A year of half-hours that starts between two readings holds eleven whole periods.
constexpr int kLeastPaybackDays = 330;
constexpr int kUsualPaybackYears = 20;
constexpr int kLongestPayback = 40;

[[noreturn]] void refuseMissingSunshine() {
  fail(ErrorCode::MissingPrice, "/whatIf",
       "この地域の日射量がありません。発電量の価格ファイル（solar.json）を読み込んでください。",
       "No sunshine is loaded for this area. Load a price file that has it, such as solar.json.");
}

void readSolar(const Node& node, const HomeFigures& figures, Scenario& scenario) {
  node.allowKeys({"kw", "facing", "yearlyKwh", "area", "existingKw"});
  Rational kw = node["kw"].between(0, kMaxKw);
  const Facing facing = node["facing"] ? node["facing"].choice<Facing>(kFacingNames) : Facing::South;
  const HomeRecord* record =
      figures.of(HomeRecord::Kind::Sunshine, node["area"] ? node["area"].choice<Area>(kAreaNames) : scenario.area);
  const std::optional<Rational> own =
      node["yearlyKwh"] ? std::optional(node["yearlyKwh"].between(0, kw * kMaxYield)) : std::nullopt;
  if (kw.isZero()) return;
  if (record == nullptr) refuseMissingSunshine();
  const Sunshine& sunshine = record->sunshine;
  const Sunshine::Months& months = sunshine.wattHours.at(static_cast<std::size_t>(facing));
  const Rational yield(std::accumulate(months.begin(), months.end(), 0), 1'000);
  if (own) kw = *own / yield;
  scenario.whatIf.equipment.panels.emplace(sunshine, facing, kw);
  scenario.assumptions.add(
      AssumptionCode::SolarModelled,
      "発電量（年{1} kWh）は、{0}の平年の日射量に晴れ・曇り・雨の日を混ぜた推定です。"
      "幅は発電量の ±10% と、自家消費が少なめになる場合です。影、積雪、出力制御は含みません。",
      "Generation, {1} kWh a year, follows the normal sunshine of {0} with clear, cloudy and wet days. The "
      "range allows 10% more or less, and less self-use. Shade, snow and curtailment are left out.",
      {sunshine.place, (kw * yield).rounded().toGrouped()});
  if (own || !isWeak(record->basis)) return;
  scenario.assumptions.add(AssumptionCode::WeakSource,
                           [&] { return weakBasisMessage(record->basis, say("日射量", "the sunshine")); });
}

void readBattery(const Node& node, Scenario& scenario) {
  node.allowKeys({"kwh", "kw", "efficiency"});
  const Rational kwh = node["kwh"].between(0, kMaxKwh);
  const Rational kw = node["kw"] ? node["kw"].between(0, kMaxKw) : std::min<Rational>(kwh / 2, kMaxKw);
  Rational efficiency = node["efficiency"] ? node["efficiency"].between(0, 100) : percent(90);
  if (efficiency > 1) efficiency = percent(efficiency);
  if (efficiency < percent(10)) {
    node["efficiency"].refuse("充放電の効率は 0.9 や 90 のように、10%以上で入力してください。",
                              "Give the round trip's efficiency as 0.9 or 90, and at least 10%.");
  }
  if (kwh.isZero()) return;
  scenario.whatIf.equipment.battery = {ticksOf({kwh}), ticksOf({kw}) / 2, (efficiency * kEfficiencySteps).toInteger()};
  scenario.assumptions.add(
      AssumptionCode::BatteryModelled,
      "蓄電池（実効容量{0} kWh、出力{1} kW、効率{2}%）は、先の使用量と天気が分かるものとして最も得になるように"
      "動かしています。実際の効果はこれより小さくなります。",
      "The battery ({0} kWh usable, {1} kW, {2}% round trip) is run as if use and weather were known in "
      "advance. A real one saves less.",
      {kwh.toGrouped(), kw.toGrouped(), (efficiency * 100).toString()});
}

void readAddedLoad(const Node& node, Scenario& scenario) {
  if (!node) return;
  node.allowKeys({"yearlyKwh", "hours"});
  const Ticks daily = ticksOf({node["yearlyKwh"].between(0, kMaxYearlyKwh) / kDaysInYear});
  const Hours hours = readHours(node["hours"]);
  if (daily == 0) return;
  std::vector<Ticks>& added = scenario.whatIf.equipment.added;
  added.resize(kSlotsPerDay);
  for (int n = 0; n < hours.count; ++n) {
    added[static_cast<std::size_t>((hours.first + n) % kSlotsPerDay)] += (daily + n) / hours.count;
  }
  scenario.assumptions.add(
      AssumptionCode::AddedLoadEven,
      "電気自動車や給湯機の電気は、毎日同じ量を指定の時間に使うものとしました。ガソリン代やガス代の減少は含みません。",
      "A car or water heater uses the same kWh every day, in the hours given. The petrol or gas "
      "that it saves is not counted.");
}

void readPayback(const Node& node, Scenario& scenario) {
  node.allowKeys({"price", "years"});
  const Equipment& equipment = scenario.whatIf.equipment;
  if (!equipment.panels && !equipment.battery) {
    node.refuse("回収年数を出すには、太陽光か蓄電池を加えてください。", "Payback needs panels or a battery. Add one.");
  }
  const int days = scenario.run.days();
  if (days < kLeastPaybackDays) {
    node.refuse("回収年数を出すには約1年分（{0}日以上）の使用量が必要です。1か月分からの推定も使えます。",
                "Payback needs about a year of usage, at least {0} days. An estimate from one month will do.",
                {kLeastPaybackDays});
  }
  if (days < kDaysInYear) {
    scenario.assumptions.add(AssumptionCode::PaybackScaled,
                             "回収の計算では、{0}日分のお得額を日数で1年分に換算しました。",
                             "For payback, the saving of {0} days is scaled up to a year.", {days});
  }
  scenario.whatIf.payback = {Yen{node["price"].nonNegative()}.rounded(),
                             node["years"] ? node["years"].integer(1, kLongestPayback) : kUsualPaybackYears};
  scenario.assumptions.add(
      AssumptionCode::PaybackSimple,
      "回収の計算では、売電単価のほかは毎年同じとしました。料金の変動、機器の劣化・点検・交換、金利は"
      "含みません。収益を保証するものではありません。",
      "For payback, every year is the same but for the price of energy sold. Price changes, "
      "ageing, upkeep, replacement and interest are left out. No return is promised.");
}

/// The equipment acts on half-hours, so totals need a profile, and totals sold need the sun.
void prepareTotals(const Node& whatIf, const PriceBook& prices, Scenario& scenario) {
  for (const BillInput& input : scenario.run.periods) {
    const Usage& usage = input.usage;
    if (!input.contract.equipment.empty()) {
      whatIf.refuse("定額制の契約では設備の試算はできません。従量制のプランを選んでください。",
                    "A flat-rate contract has no meter for equipment to change. Choose a metered plan.");
    }
    if (!usage.intervals && !scenario.profile) scenario.profile = profileOf(prices);
    if (usage.exportKwh && !scenario.sunshine) refuseMissingSunshine();
    if (usage.exportKwh) {
      scenario.assumptions.add(AssumptionCode::ExportHoursAssumed,
                               "売電した時間帯は、その地域の日射から割り振った推定です。",
                               "The hours in which energy was sold are assumed from the area's sunshine.");
    }
    if (!usage.maxDemand) continue;
    scenario.assumptions.add(AssumptionCode::DemandAsGiven,
                             "入力された最大需要電力は、設備を加えても変わらないものとしました。",
                             "A maximum demand that was given is taken to stay the same with the equipment.");
  }
}

std::optional<YenPerKwh> optionalPrice(const Node& node) {
  return node ? std::optional(YenPerKwh{node.nonNegative()}) : std::nullopt;
}

std::optional<Month> optionalMonth(const Node& node) { return node ? std::optional(node.month()) : std::nullopt; }

Kwh soldIn(const Run& run) {
  Kwh sum;
  for (const BillInput& input : run.periods) sum += input.usage.soldOver(input.period.days).value_or(Kwh{});
  return sum;
}

/// The kW of the panels that the home has: as given, or else the least that could generate what it sells.
Rational existingKw(const Call& call, const Scenario& scenario) {
  if (const Node given = call.request["whatIf"]["solar"]["existingKw"]) return given.between(0, kMaxKw);
  const HomeRecord* record = call.prices.home.of(HomeRecord::Kind::Sunshine, scenario.area);
  const Kwh sold = soldIn(scenario.run);
  if (record == nullptr || sold.isZero()) return 0;
  const Sun oneKw(record->sunshine, Facing::South, 1);
  Ticks yield = 0;
  for (const BillInput& input : scenario.run.periods) yield += oneKw.expected(input.period.days);
  return (sold.value / kwhOf(yield).value).rounded(1);
}

FeedInRequest readFeedInRequest(const Node& node, bool sellsAlready) {
  FeedInRequest request{optionalMonth(node["installed"]), optionalMonth(node["certified"])};
  if (request.installed && request.certified > request.installed) {
    node["certified"].refuse("認定は売電を始める前に受けます。2つの年月を確かめてください。",
                             "Certification comes before the first sale. Check both months.");
  }
  if (sellsAlready && !request.installed) request.installed = request.certified;
  if (node["outputControl"]) request.outputControl = node["outputControl"].flag();
  request.after = optionalPrice(node["afterPrice"]);
  return request;
}

/// Added panels count with the old ones towards the size up to which the feed-in prices on file hold.
void addToExistingPanels(const Call& call, const Rational& existing, bool priceGiven, Scenario& scenario) {
  const Node solar = call.request["whatIf"]["solar"];
  const Rational together = existing + solar["kw"].number();
  const Text size = solar["existingKw"]
                        ? say("{0} kW", "{0} kW", {together.toString()})
                        : say("{0} kW以上（既設分は売電量からの推定）",
                              "at least {0} kW, judging the old ones by their sales", {together.toString()});
  if (together >= kFeedInBelowKw && scenario.feedIn && scenario.feedIn->inTerm(scenario.run.span().from.month())) {
    if (!priceGiven) {
      fail(ErrorCode::MissingPrice, "/contract/exportPrice",
           "既設分と合わせて{0}になり、収録している10kW未満の買取価格は使えません。売電単価を入力してください。",
           "With the old panels the total is {0}. The feed-in prices on file are for under 10 kW, so give the price "
           "of energy sold.",
           {size});
    }
    scenario.feedIn.reset();
  }
  scenario.assumptions.add(
      AssumptionCode::PanelsAdded,
      "増設分は既設分と同じ単価で売るものとしました。合計は{0}です。増設で単価が変わることがあり、"
      "合計10kW以上では買取の区分も変わります。",
      "The new panels sell at the price of the old ones, and the total is {0}. Adding panels can change that "
      "price, and from 10 kW on another feed-in scheme applies.",
      {size});
}

}  // namespace

void findSunshine(Scenario& scenario, const PriceBook& prices) {
  const HomeRecord* record = prices.home.of(HomeRecord::Kind::Sunshine, scenario.area);
  if (record != nullptr) scenario.sunshine.emplace(record->sunshine, Facing::South, 1);
}

void readEquipment(const Call& call, Scenario& scenario) {
  const Node node = call.request["whatIf"];
  if (node["solar"]) readSolar(node["solar"], call.prices.home, scenario);
  if (node["battery"]) readBattery(node["battery"], scenario);
  readAddedLoad(node["electricCar"], scenario);
  readAddedLoad(node["waterHeater"], scenario);
  if (node["payback"]) readPayback(node["payback"], scenario);
  if (scenario.whatIf.equipment.any()) prepareTotals(node, call.prices, scenario);
}

void readFeedIn(const Call& call, Scenario& scenario, bool afterWhatIf) {
  const Node node = call.request["feedIn"];
  const Node whatIf = call.request["whatIf"];
  node.allowKeys({"installed", "certified", "outputControl", "afterPrice"});
  const bool panels = scenario.whatIf.equipment.panels.has_value();
  const bool sellsAlready = !soldIn(scenario.run).isZero();
  const Rational existing = whatIf["solar"] ? existingKw(call, scenario) : 0;
  const std::optional<YenPerKwh> changed = optionalPrice(whatIf["contract"]["exportPrice"]);
  const std::optional<YenPerKwh> own =
      afterWhatIf && changed ? changed : optionalPrice(call.request["contract"]["exportPrice"]);
  if (!afterWhatIf && whatIf["solar"] && !sellsAlready) return;

  if (!node && (sellsAlready || !existing.isZero())) {
    // Equipment changes what the home sells, so the sales need one price on both sides of the comparison.
    if (whatIf["solar"] || whatIf["battery"] || whatIf["electricCar"] || whatIf["waterHeater"]) {
      priceExistingSales(scenario.run, changed, scenario.area, call.prices.home, scenario.assumptions);
    }
  } else if (panels && existing.isZero() && whatIf["solar"]["kw"].number() >= kFeedInBelowKw) {
    if (!node) return;
    node.refuse("収録している買取価格は10kW未満のものです。この項目を外し、売電単価を入力してください。",
                "The feed-in prices on file are for under 10 kW. Remove this, and give the price of energy sold.");
  } else if (node || panels) {
    FeedInRequest request = readFeedInRequest(node, sellsAlready);
    request.own = own;
    scenario.feedIn = feedInFor(request, scenario.run, scenario.area, call.prices.home, scenario.assumptions);
    if (!own) scenario.feedIn->price(scenario.run);
  }
  if (panels && !existing.isZero()) addToExistingPanels(call, existing, own.has_value(), scenario);
}

}  // namespace denkidai
