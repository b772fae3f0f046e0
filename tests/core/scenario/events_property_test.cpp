// Seeded properties of bills in which several clauses meet.
#include "scenario/trials.hpp"

namespace denkidai::test {
namespace {

constexpr int kTrials = 8;

/// A trial with a random half of the further supplies and events that its plan has rules for.
class Eventful {
 public:
  Eventful(const Trial& trial, Dice& dice) : trial_(trial), dice_(dice) {
    if (sometimes("contract.reserve")) {
      contract_ += ",'reserve':[{'kind':'line'},{'kind':'source','kw':" + dice.number(50, 400) + "}]";
      trial_.other += ",'reserveKwh':" + dice.number(0, 900);
    }
    if (sometimes("contract.standby")) {
      contract_ += ",'standby':{'kw':" + dice.number(10, 300) + "}";
      if (sometimes("usage.standbyUsed")) trial_.other += ",'standbyUsed':true";
    }
    if (sometimes("contract.meteredAtOtherVoltage")) contract_ += ",'meteredAtOtherVoltage':true";
    if (sometimes("events.changes")) change_ = "{'date':" + day() + ",'contract':{" + trial.resized + "}}";
    if (sometimes("events.suspensions")) {
      events_ += ",'suspensions':[{'from':'" + trial.days.from.toString() + "','to':" + day() + "}]";
    }
    if (sometimes("events.curtailments")) {
      events_ += ",'curtailments':[{'date':" + day() +
                 ",'plannedNotice':true,'minutes':" + dice.number(1, trial.days.days() * kMinutesPerDay) +
                 "},{'date':" + day() + ",'minutes':95,'demandKw':20}]";
    }
    if (sometimes("events.curtailmentDiscount")) events_ += ",'curtailmentDiscount':" + dice.number(0, 20'000);
    if (sometimes("events.disaster")) events_ += ",'disaster':{'date':" + day() + "}";
    if (sometimes("events.disasterDays")) events_ += ",'disasterDays':" + dice.number(0, trial.days.days());
    if (sometimes("events.unusableKw")) events_ += ",'unusableKw':" + dice.number(0, 900);
    kwh_ = dice.roll(0, 2) == 0 ? dice.roll(0, 12) : dice.roll(0, 900 * trial.scale);
    prices_ = trial.prices + ",'relief':" + dice.number(0, 5);
  }

  /// In quotes.
  std::string day() { return "'" + (trial_.days.from + dice_.roll(0, trial_.days.days() - 1)).toString() + "'"; }
  void setPrices(const std::string& members) { prices_ = members; }

  /// `usage` is further members, each after a comma, and `change` a further change.
  [[nodiscard]] Answer bill(const std::string& usage = "", const std::string& change = "") const {
    Trial trial = trial_;
    trial.other += usage;
    const std::string request = trial.ids + ",'contract':{" + trial.contract + contract_ + "},'prices':{" + prices_ +
                                "}," + trial.period() + "," + trial.usage(kwh_) + ",'events':{'changes':[" + change_ +
                                (change_.empty() || change.empty() ? "" : ",") + change + "]" + events_ + "}";
    Answer answer = askBundled("bill", request);
    REQUIRE_MESSAGE(answer.error().empty(), request, answer.text());
    return answer;
  }

 private:
  bool sometimes(const std::string& need) { return trial_.needs.contains(need) && dice_.roll(0, 1) == 1; }

  Trial trial_;
  Dice& dice_;
  std::string contract_;
  std::string change_;
  std::string events_;
  std::string prices_;
  int kwh_ = 0;
};

}  // namespace

TEST_CASE("property: whatever is taken off, the levy is still due and the lines add up") {
  int stopped = 0;
  forEachTrial(kTrials, [&](Trial& trial, Dice& dice) {
    Eventful month(trial, dice);
    month.setPrices(dice.roll(0, 1) == 0 ? trial.prices + ",'relief':" + dice.number(0, 90)
                                         : "'adjustmentUnit':-" + dice.number(0, 90));
    const Answer bill = month.bill();
    CHECK(bill.node("/levy").number() >= 0);
    CHECK(totalOf(bill) >= bill.node("/levy").number());
    Rational lines;
    for (const json::Node& line : bill.node("/lines").items(1'000)) lines += line["amount"].number();
    CHECK(lines.toString() == bill.at("/total"));
    stopped += bill.assumes("not-below-zero") ? 1 : 0;
  });
  CHECK(stopped > 10);
}

TEST_CASE("property: a change that changes nothing alters no yen") {
  forEachTrial(kTrials, [](Trial& trial, Dice& dice) {
    Eventful month(trial, dice);
    const Answer plain = month.bill();
    const Answer changed = month.bill("", "{'date':" + month.day() + ",'contract':{}}");
    INFO(plain.text(), "\n", changed.text());
    for (const char* field : {"/total", "/levy", "/excessCharge", "/kwh"}) CHECK(changed.at(field) == plain.at(field));
  });
}

TEST_CASE("property: a higher demand never lowers a bill") {
  forEachTrial(kTrials, [](Trial& trial, Dice& dice) {
    // A day without use after a disaster earns 4% of a month's charge, more than the day costs, so it grows with
    // demand.
    trial.needs.erase("events.disasterDays");
    const Eventful month(trial, dice);
    for (const std::string field : {"maxDemandKw", "reserveDemandKw"}) {
      if (!trial.needs.contains("usage." + field)) continue;
      int kw = dice.roll(0, 400);
      Rational before;
      for (int step = 0; step < 4; ++step, kw += dice.roll(1, 400)) {
        const Answer bill = month.bill(",'" + field + "':" + std::to_string(kw));
        const Rational after = totalOf(bill);
        CHECK_MESSAGE(after >= before, field, " ", kw, " ", bill.text());
        before = after;
      }
    }
  });
}

}  // namespace denkidai::test
