#include "scenario/month/bill_check.hpp"

#include <algorithm>

#include "scenario/month/inverse.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

/// How many kVA or kW to either side are tried.
constexpr int kNearSizes = 10;
/// Points are mostly spent in multiples of this many yen.
constexpr int kRoundYen = 100;

class Search {
 public:
  Search(const Plan& plan, const BillInput& input, const Bill& bill, const Yen& printed, const PriceBook& prices)
      : plan_(plan),
        version_(versionFor(plan, input)),
        given_(input),
        bill_(bill),
        printed_(printed),
        prices_(prices),
        trial_(input) {}

  std::vector<Explanation> run() {
    // Any other cause that fitted would only make up for the charge that is missing.
    if (bill_.incomplete) return {missingCharge()};
    tryMonths();
    tryRelief();
    tryOptions();
    tryUsualDiscounts();
    trySizes();
    tryLevy();
    tryPowerFactors();
    // Some usage or unit fits many a total by chance, so these come only when nothing else does.
    if (!found_.empty()) return std::move(found_);
    tryPoints();
    tryUsage();
    tryUnit();
    return std::move(found_);
  }

 private:
  [[nodiscard]] Explanation missingCharge() const {
    const Rational gap = (printed_ - bill_.total).value;
    return {"charge-price-unknown", "/prices/charges", gap.toString(), given_.contract.options,
            say("このプランには単価の分からない料金があり、試算に入っていません。差額の {0}円はその料金かもしれません。"
                "検針票にあるその金額を入力してください。",
                "One of the plan's charges has no known price, and is left out. It may be the gap of {0} yen. Give "
                "its amount from the bill.",
                {gap.toGrouped()})};
  }

  /// Bills the trial, notes it if it gives the printed total, and puts the input back. `{0}` is `subject` or `value`.
  bool attempt(std::string_view code, std::string_view path, const std::string& value, std::string_view ja,
               std::string_view en, const Text* subject = nullptr) {
    bool matches = false;
    try {
      matches = computeBill(plan_, trial_, prices_, Detail::Totals).total == printed_;
    } catch (const Error&) {
      matches = false;  // An input that has no price explains nothing.
    }
    if (matches) {
      found_.push_back({code, path, value, trial_.contract.options,
                        say(ja, en, {subject != nullptr ? *subject : Text{value, value}})});
    }
    trial_ = given_;
    return matches;
  }

  void tryMonths() {
    for (const Month month : {bill_.billingMonth - 1, bill_.billingMonth + 1}) {
      trial_.period.billingMonth = month;
      attempt("neighbouring-month", "/period/billingMonth", month.toString(),
              "{0} 分の単価で計算すると一致します。検針票の「○月分」を確かめてください。",
              "It matches at the unit prices of {0}. Check which month the bill is for.");
    }
  }

  void tryRelief() {
    trial_.prices.relief = YenPerKwh{};
    if (attempt("relief", "/prices/relief", "0", "国の値引きがないものとすると一致します。",
                "It matches without government relief.")) {
      return;
    }
    for (const auto& [month, programmes] : prices_.relief) {
      YenPerKwh unit;
      for (const Relief& relief : programmes) {
        if (relief.area && *relief.area != plan_.area) continue;
        unit += version_.supply.voltageClass == VoltageClass::Low ? relief.lowVoltage : relief.highVoltage;
      }
      trial_.prices.relief = unit;
      if (attempt("relief", "/prices/relief", unit.value.toString(kSen), "国の値引きを {0}円/kWhとすると一致します。",
                  "It matches with government relief of {0} yen/kWh.")) {
        return;
      }
    }
  }

  void tryOptions() {
    for (const std::vector<Extra>* extras : {&version_.discounts, &version_.fees}) {
      for (const Extra& extra : *extras) {
        if (!extra.optional) continue;
        const bool had = std::erase(trial_.contract.options, extra.id) > 0;
        if (!had) trial_.contract.options.push_back(extra.id);
        attempt("option", "/contract/options", "",
                had ? "「{0}」を外すと一致します。" : "「{0}」を付けると一致します。",
                had ? "It matches without \"{0}\"." : "It matches with \"{0}\".", &extra.name);
      }
    }
  }

  /// A discount whose amount is not known is in no bill, so no input can be changed to match.
  void tryUsualDiscounts() {
    const Yen gap = printed_ - bill_.total;
    for (const Extra& extra : version_.discounts) {
      if (extra.known() || extra.usualAmount != -gap) continue;
      found_.push_back(
          {"usual-discount",
           "/total",
           gap.value.toString(),
           {},
           say("差額の {1}円は「{0}」と思われます。この期間の割引額を確認できていないため、試算には入れていません。",
               "The gap of {1} yen is probably \"{0}\". Its amount for this period is not confirmed, so the estimate "
               "leaves it out.",
               {extra.name, (-gap).value.toGrouped()})});
    }
  }

  void tryPoints() {
    const Rational less = (bill_.total - printed_).value;
    if (less <= 0 || !(less / kRoundYen).isWhole()) return;
    found_.push_back(
        {"points",
         "/total",
         (-less).toString(),
         {},
         say("ちょうど "
             "{0}円少ないため、ポイントの利用やキャンペーンの値引きかもしれません。請求の内訳を確かめてください。",
             "The bill is a round {0} yen lower, which may be points spent or a campaign's discount. Look for such a "
             "line on it.",
             {less.toGrouped()})});
  }

  void trySizes() {
    const Contract& contract = given_.contract;
    for (const Rational& amperes : version_.contract.amperes) {
      trial_.contract.amperes = amperes;
      attempt("contract-size", "/contract/amperes", amperes.toString(), "契約を {0} Aとすると一致します。",
              "It matches with a contract of {0} A.");
    }
    for (int step = -kNearSizes; step <= kNearSizes; ++step) {
      if (contract.kva && *contract.kva + step > 0) {
        trial_.contract.kva = *contract.kva + step;
        attempt("contract-size", "/contract/kva", trial_.contract.kva->toString(), "契約を {0} kVAとすると一致します。",
                "It matches with a contract of {0} kVA.");
      }
      if (bill_.contractKw && bill_.contractKw->value + step > 0) {
        trial_.contract.kw = Kw{bill_.contractKw->value + step};
        attempt("contract-size", "/contract/kw", trial_.contract.kw->value.toString(),
                "契約を {0} kWとすると一致します。", "It matches with a contract of {0} kW.");
      }
    }
  }

  void tryLevy() {
    for (const Month month : {bill_.billingMonth - 12, bill_.billingMonth + 12}) {
      const auto levy = prices_.levy.find(month);
      if (levy == prices_.levy.end()) continue;
      trial_.prices.levy = levy->second.unit;
      attempt("levy", "/prices/levy", levy->second.unit.value.toString(kSen),
              "再エネ賦課金を別の年度の {0}円/kWhとすると一致します。",
              "It matches with another year's levy, {0} yen/kWh.");
    }
  }

  void tryPowerFactors() {
    for (int factor = 100; factor > 0 && version_.powerFactor; --factor) {
      trial_.usage.powerFactor = factor;
      trial_.usage.powerFactorMeter.reset();
      if (attempt("power-factor", "/usage/powerFactor", std::to_string(factor), "力率を {0}%とすると一致します。",
                  "It matches with a power factor of {0}%.")) {
        return;
      }
    }
  }

  void tryUsage() {
    if (!given_.usage.kwh) return;
    try {
      MonthPricer pricer(plan_, given_, std::nullopt, prices_);
      trial_.usage.kwh = Kwh{usageForTotal(pricer, printed_, "/total")};
    } catch (const Error&) {
      return;  // No usage gives that total.
    }
    attempt("usage", "/usage/kwh", trial_.usage.kwh->value.toString(), "使用量を {0} kWhとすると一致します。",
            "It matches with a usage of {0} kWh.");
  }

  void tryUnit() {
    if (bill_.kwh.isZero()) return;
    const Rational near = (bill_.adjustmentUnit.value + (printed_ - bill_.total).value / bill_.kwh.value).rounded(kSen);
    for (const int sen : {0, -1, 1}) {
      const Rational unit = near + Rational(sen, 100);
      trial_.prices.adjustmentUnit = YenPerKwh{unit};
      if (attempt("adjustment-unit", "/prices/adjustmentUnit", unit.toString(kSen),
                  "燃料費等調整単価を {0}円/kWhとすると一致します。検針票の単価と見比べてください。",
                  "It matches with an adjustment unit price of {0} yen/kWh. Compare that with the unit price on the "
                  "bill.")) {
        return;
      }
    }
  }

  const Plan& plan_;
  const PlanVersion& version_;
  const BillInput& given_;
  const Bill& bill_;
  const Yen& printed_;
  const PriceBook& prices_;
  BillInput trial_;
  std::vector<Explanation> found_;
};

}  // namespace

std::vector<Explanation> explainGap(const Plan& plan, const BillInput& input, const Bill& bill, const Yen& printed,
                                    const PriceBook& prices) {
  if (bill.total == printed) return {};
  return Search(plan, input, bill, printed, prices).run();
}

}  // namespace denkidai
