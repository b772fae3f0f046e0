// Seeded properties, tried on every bundled plan that can be billed without spot prices.
#include <algorithm>
#include <functional>
#include <random>

#include "calendar/holidays.hpp"
#include "scenario/fixture.hpp"

using namespace denkidai;
using namespace denkidai::test;

namespace {

constexpr int kTrialsPerPlan = 12;

/// The generator's output is fixed by the standard, so every machine tries the same requests.
class Dice {
 public:
  int roll(int least, int most) { return least + static_cast<int>(bits_() % static_cast<unsigned>(most - least + 1)); }
  std::string number(int least, int most) { return std::to_string(roll(least, most)); }
  json::Node pick(const json::Node& list) {
    const std::vector<json::Node> items = list.items(100);
    return items.at(static_cast<std::size_t>(roll(0, static_cast<int>(items.size()) - 1)));
  }

 private:
  std::mt19937 bits_{20'261'221};  // NOLINT(cert-msc32-c,cert-msc51-cpp): the same trials on every run.
};

/// A random customer on one plan, as the members of a request.
struct Trial {
  std::string plan;   ///< `tariff`, `plan`, `contract` and `prices`.
  std::string other;  ///< Members of `usage` beside the kWh, each after a comma.
  std::vector<std::string> bands;
  Span days;
  int scale = 1;  ///< A large site uses this many times a home's kWh.

  [[nodiscard]] std::string period() const {
    return "'period':{'from':'" + days.from.toString() + "','to':'" + days.to.toString() + "'}";
  }
  /// With bands, the first takes `kwh` and each other one 7.
  [[nodiscard]] std::string usage(int kwh) const {
    std::string list;
    for (const std::string& band : bands)
      list += list.empty() ? "'" + band + "':" + std::to_string(kwh) : ",'" + band + "':7";
    return "'usage':{" + (list.empty() ? "'kwh':" + std::to_string(kwh) : "'bands':{" + list + "}") + other + "}";
  }
  [[nodiscard]] Answer bill(const std::string& usageMember) const {
    Answer answer = askBundled("bill", plan + "," + period() + "," + usageMember);
    REQUIRE_MESSAGE(answer.error().empty(), answer.text());
    return answer;
  }
};

std::optional<Trial> trialOn(const json::Node& tariff, const json::Node& plan, Dice& dice) {
  Trial trial;
  std::string contract = dice.roll(0, 3) == 0 ? "'levyExemption':'0.8'" : "'levyExemption':0";
  for (const json::Node& need : plan["needs"].items(100)) {
    const std::string& field = need["field"].string();
    const auto choice = [&] { return "'" + dice.pick(need["choices"])["value"].string() + "'"; };
    const bool required = need["level"].string() == "required";
    if (required && (field == "usage.intervals" || field == "contract.equipment")) return std::nullopt;
    if (field == "contract.amperes") contract += ",'amperes':" + choice();
    if (field == "contract.voltage") contract += ",'voltage':" + choice();
    if (field == "contract.kva" && required) contract += ",'kva':" + dice.number(6, 30);
    if (field == "contract.kw") contract += ",'kw':" + dice.number(1, 900);
    if (field == "contract.options" && dice.roll(0, 1) == 1) contract += ",'options':[" + choice() + "]";
    if (field == "usage.powerFactor") trial.other += ",'powerFactor':" + dice.number(60, 100);
    if (field != "usage.bands") continue;
    for (const json::Node& band : need["choices"].items(100)) trial.bands.push_back(band["value"].string());
  }
  trial.scale = plan["voltageClass"].string() == "low" ? 1 : 300;
  trial.plan = "'tariff':'" + tariff["id"].string() + "','plan':'" + plan["id"].string() + "','contract':{" + contract +
               "},'prices':{'marketAverage':" + dice.number(1, 40) + "}";
  // Periods of any length start inside a version, and may run on into the next.
  const Date latest = plan["versions"].items(100).back()["from"].date();
  const json::Node version = dice.pick(plan["versions"]);
  const Date first = version["from"].date();
  const int room = version["to"] && first != latest ? version["to"].date() - first - 70 : 200;
  trial.days.from = first + dice.roll(0, std::max(0, room));
  trial.days.to = trial.days.from + (dice.roll(0, 2) == 0 ? dice.roll(0, 45) : 29);
  return trial;
}

void forEachTrial(int trials, const std::function<void(Trial&, Dice&)>& check) {
  const Answer listing = ask("tariffs", "{}");
  Dice dice;
  int tried = 0;
  for (const json::Node& tariff : listing.node("/tariffs").items(1'000)) {
    for (const json::Node& plan : tariff["plans"].items(1'000)) {
      for (int n = 0; n < trials && plan["priced"].flag(); ++n) {
        std::optional<Trial> trial = trialOn(tariff, plan, dice);
        if (!trial) continue;
        INFO(trial->plan, ",", trial->period(), trial->other);
        check(*trial, dice);
        ++tried;
      }
    }
  }
  CHECK(tried >= 15 * trials);
}

Rational totalOf(const Answer& answer) { return answer.node("/total").number(); }

std::string intervalsFrom(Date from, const std::vector<Rational>& values) {
  std::string list;
  for (const Rational& value : values) list += (list.empty() ? "" : ",") + value.toString();
  return "'intervals':{'start':'" + from.toString() + "T00:00','minutes':30,'kwh':[" + list + "]}";
}

/// The band of Hokuriku's time-of-use plans (§16(3), 別表6) from June to November: peak, day or night.
std::size_t bandOf(Date date, int slot) {
  if (date.weekday() == Weekday::Sunday || DayFacts::of(date).nationalHoliday || slot < 16 || slot >= 44) return 2;
  const int month = date.civil().month;
  return month >= 7 && month <= 9 && slot >= 26 && slot < 32 ? 0 : 1;
}

}  // namespace

TEST_CASE("property: lines, and groups, add up to the total") {
  forEachTrial(kTrialsPerPlan, [](Trial& trial, Dice& dice) {
    const Answer bill =
        trial.bill(trial.usage(dice.roll(0, 4) == 0 ? dice.roll(0, 12) : dice.roll(0, 900 * trial.scale)));
    Rational lines;
    Rational groups;
    for (const json::Node& line : bill.node("/lines").items(1'000)) lines += line["amount"].number();
    for (const json::Node& group : bill.node("/groups").members(100)) groups += group.number();
    CHECK(lines.toString() == bill.at("/total"));
    CHECK(groups.toString() == bill.at("/total"));
  });
}

TEST_CASE("property: totals only, itemised and a single bill are equal") {
  forEachTrial(kTrialsPerPlan, [](Trial& trial, Dice& dice) {
    const std::string usage = trial.usage(dice.roll(0, 900 * trial.scale));
    const std::string request = trial.plan + ",'periods':[{" + trial.period() + "," + usage + "}]";
    const Answer bill = trial.bill(usage);
    const Answer itemised = askBundled("year", request);
    const Answer totals = askBundled("year", request + ",'detail':'totals'");
    for (const std::string field : {"/total", "/charge", "/levy", "/tax", "/kwh", "/adjustmentUnit"}) {
      CHECK(totals.at("/bills/0" + field) == bill.at(field));
      CHECK(itemised.at("/bills/0" + field) == bill.at(field));
    }
    Rational groups;
    for (const json::Node& group : totals.node("/groups").members(100)) {
      // A repeating amount is shown to six places, in each line and in each sum.
      CHECK((group.number() - bill.node("/groups")[group.key()].number()).rounded(4).isZero());
      groups += group.number();
    }
    CHECK(groups.toString() == bill.at("/total"));
    for (const json::Node& assumption : bill.node("/assumptions").items(100)) {
      CHECK(totals.assumes(assumption["code"].string()));
    }
  });
}

TEST_CASE("property: within one calendar month, half-hours and their sum give the same bill") {
  forEachTrial(2, [](Trial& trial, Dice& dice) {
    if (!trial.bands.empty()) return;
    trial.days.to = std::min(trial.days.to, trial.days.from.month().last());
    std::vector<Rational> values;
    Rational sum;
    Rational peak;
    for (int slot = 0; slot < trial.days.days() * kSlotsPerDay; ++slot) {
      sum += values.emplace_back(dice.roll(0, 9'999 * trial.scale), 10'000);
      peak = std::max(peak, values.back());
    }
    const Answer measured = trial.bill("'usage':{" + intervalsFrom(trial.days.from, values) + trial.other + "}");
    const Answer summed =
        trial.bill("'usage':{'kwh':" + sum.toString() + ",'maxDemandKw':" + (peak * 2).toString() + trial.other + "}");
    CHECK(measured.at("/total") == summed.at("/total"));
  });
}

TEST_CASE("property: whole half-hours and their band totals give the same bill") {
  Dice dice;
  for (int number = 6; number <= 11; ++number) {
    const Month month = Month::of(2025, number);
    const Trial trial{
        "'tariff':'hokuriku-islands','plan':'tou-b','contract':{'kw':900}", "", {}, {month.first(), month.last()}};
    std::vector<Rational> values;
    std::array<Rational, 3> sums;
    for (Date date = month.first(); date <= month.last(); ++date) {
      for (int slot = 0; slot < kSlotsPerDay; ++slot)
        sums.at(bandOf(date, slot)) += values.emplace_back(dice.roll(0, 400));
    }
    const Answer banded = trial.bill("'usage':{'bands':{'peak':" + sums[0].toString() + ",'day':" + sums[1].toString() +
                                     ",'night':" + sums[2].toString() + "}}");
    CHECK(trial.bill("'usage':{" + intervalsFrom(month.first(), values) + "}").at("/total") == banded.at("/total"));
  }
}

TEST_CASE("property: more kWh never costs less at the bundled prices") {
  forEachTrial(kTrialsPerPlan, [](Trial& trial, Dice& dice) {
    // The limits of blocks and minimum charges are where a fault would lie.
    static constexpr std::array kEdges{0, 10, 15, 120, 280, 300};
    const int edge = kEdges.at(static_cast<std::size_t>(dice.roll(0, kEdges.size() - 1)));
    int kwh = dice.roll(0, 1) == 0 ? std::max(0, edge - 1) : dice.roll(0, 900 * trial.scale);
    Rational before = totalOf(trial.bill(trial.usage(kwh)));
    for (const int more : {1, 1, dice.roll(1, 200)}) {
      kwh += more;
      const Rational after = totalOf(trial.bill(trial.usage(kwh)));
      CHECK_MESSAGE(after >= before, kwh);
      before = after;
    }
  });
}

TEST_CASE("property: usageForTotal inverts bill") {
  forEachTrial(kTrialsPerPlan / 2, [](Trial& trial, Dice& dice) {
    if (!trial.bands.empty()) return;
    const int kwh = dice.roll(0, 2) == 0 ? dice.roll(0, 16) : dice.roll(0, 900 * trial.scale);
    const Rational total = totalOf(trial.bill(trial.usage(kwh)));
    const std::string other = trial.other.empty() ? "" : trial.other.substr(1);
    const Answer found = askBundled(
        "usageForTotal", trial.plan + "," + trial.period() + ",'usage':{" + other + "},'total':" + total.toString());
    REQUIRE(found.at("/total") == total.toString());
    const int largest = std::stoi(found.at("/kwh"));
    CHECK(std::stoi(found.at("/kwhFrom")) <= kwh);
    CHECK(kwh <= largest);
    CHECK(totalOf(trial.bill(trial.usage(largest + 1))) > total);
  });
}
