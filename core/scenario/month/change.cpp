#include "scenario/month/change.hpp"

#include <algorithm>
#include <numeric>

#include "scenario/month/price_change.hpp"
#include "scenario/usage/fit.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

Kwh kwhGiven(const BillInput& input) {
  const Usage& usage = input.usage;
  Kwh sum = usage.intervals ? usage.intervals->knownSum(input.period.days) : usage.kwh.value_or(Kwh{});
  for (const BandUsage& band : usage.bands) sum += band.kwh.rounded();
  return sum;
}

/// The kWh and demand of `after`, on the days of `month` and in the form and proportions of its usage.
Usage usageInFormOf(const BillInput& month, const BilledMonth& after) {
  const Kwh kwh = kwhGiven(after.input);
  const Kwh old = kwhGiven(month);
  const Span days = month.period.days;
  Usage usage = after.input.usage;
  usage.kwh.reset();
  usage.bands = month.usage.bands;
  usage.intervals = usage.soldIntervals = usage.generatedIntervals = nullptr;
  if (after.input.usage.intervals && !usage.maxDemand) usage.maxDemand = after.bill.maxDemand;
  if (month.usage.intervals) {
    Weights weights(static_cast<std::size_t>(days.days()) * kSlotsPerDay, 1);
    if (!old.isZero()) month.usage.intervals->copy(days, weights.data());
    usage.intervals = seriesOf(days.from, spreadByWeights(weights, days, kwh));
  } else if (usage.bands.empty()) {
    usage.kwh = kwh;
  }
  // Rounding the running sum keeps the bands whole and their sum exact.
  Rational share;
  Kwh given;
  for (BandUsage& band : usage.bands) {
    share += old.isZero() ? Rational(1) / usage.bands.size() : band.kwh.rounded() / old;
    band.kwh = (kwh * share).rounded() - given;
    given += band.kwh;
  }
  return usage;
}

/// A change of contract inside the period counts as the contract, unless other events come with it.
Cause causeOf(const Events& events) {
  const bool others = !events.suspensions.empty() || !events.curtailments.empty() || events.curtailmentDiscount ||
                      events.disaster || events.disasterDays > 0 || events.unusableKw;
  if (others) return Cause::Events;
  const auto switches = [](const Change& change) { return change.plan != nullptr; };
  return anyOf(events.changes, switches) ? Cause::Plan : Cause::Contract;
}

class Walk {
 public:
  Walk(const BilledMonth& before, const BilledMonth& after, bool sameEvents, const PriceBook& prices)
      : after_(after), prices_(prices), keepsEvents_(sameEvents), now_(before) {}

  BillChange run() {
    if (!keepsEvents_) step(causeOf(now_.input.events), [](BillInput& input) { input.events = {}; });
    changeUsage();
    if (!step(Cause::Contract, [&](BillInput& input) { input.contract = after_.input.contract; }) && samePlan())
      noteMixed();
    BilledMonth last = after_;
    if (!keepsEvents_) {
      BillInput quiet = after_.input;
      quiet.events = {};
      last = billed(*after_.plan, std::move(quiet)).value_or(after_);
    }
    if (samePlan()) {
      splitPriceChange(now_, last, std::nullopt, prices_, change_);
    } else {
      changeMonthThenPlan(last);
    }
    change_.of(causeOf(after_.input.events)) += after_.bill.total - last.bill.total;
    return std::move(change_);
  }

 private:
  [[nodiscard]] bool samePlan() const { return now_.plan == after_.plan; }

  [[nodiscard]] std::optional<BilledMonth> billed(const Plan& plan, BillInput input) const {
    try {
      Bill bill = computeBill(plan, input, prices_, Detail::Lines);
      return BilledMonth{&plan, std::move(input), std::move(bill)};
    } catch (const Error&) {
      return std::nullopt;  // The inputs of two bills need not fit together.
    }
  }

  /// Returns false, and stays where it is, if the edited input cannot be billed.
  template <class Edit>
  bool step(Cause cause, const Edit& edit) {
    BillInput input = now_.input;
    edit(input);
    std::optional<BilledMonth> next = billed(*now_.plan, std::move(input));
    if (!next) return false;
    change_.of(cause) += next->bill.total - now_.bill.total;
    now_ = std::move(*next);
    return true;
  }

  void changeUsage() {
    const BillInput& later = after_.input;
    const bool fits = !later.usage.intervals || later.period.days == now_.input.period.days;
    const auto asGiven = [&](BillInput& input) { input.usage = later.usage; };
    const auto inOldForm = [&](BillInput& input) { input.usage = usageInFormOf(input, after_); };
    // Reserve and standby supply can be used only under the contract that has them.
    const auto withContract = [&](BillInput& input) {
      input.usage = fits ? later.usage : usageInFormOf(input, after_);
      input.contract = later.contract;
    };
    if ((fits && step(Cause::Usage, asGiven)) || step(Cause::Usage, inOldForm)) return;
    step(Cause::Usage, withContract);
    noteMixed();
  }

  /// The plan's part is measured against what the old plan would have cost in the later month.
  void changeMonthThenPlan(const BilledMonth& last) {
    BillInput input = now_.input;
    input.period = last.input.period;
    input.prices = last.input.prices;
    // Figures from a printed bill belong to its plan and its month.
    const PriceOverrides own = now_.bill.billingMonth == last.bill.billingMonth ? now_.input.prices : PriceOverrides{};
    input.prices.adjustmentUnit = own.adjustmentUnit;
    input.prices.adjustmentFirstBlock = own.adjustmentFirstBlock;
    input.prices.charges = now_.input.prices.charges;
    if (input.usage.intervals && last.input.usage.intervals) input.usage = last.input.usage;
    const std::optional<BilledMonth> stayed = billed(*now_.plan, std::move(input));
    if (!stayed) {
      splitPriceChange(now_, last, Cause::Plan, prices_, change_);
      return noteMixed();
    }
    splitPriceChange(now_, *stayed, std::nullopt, prices_, change_);
    change_.of(Cause::Plan) += last.bill.total - stayed->bill.total;
    if (!stayed->bill.uncertainty.any() && stayed->bill.pricesCurrent) return;
    change_.assumptions.add(AssumptionCode::ChangeEstimated,
                            "前のプランを続けた場合の料金が推定のため、プラン変更による差額は目安です。",
                            "What the old plan would have cost is an estimate, and so is the plan's part.");
  }

  void noteMixed() {
    change_.assumptions.add(AssumptionCode::CausesMixed,
                            "2つの請求は条件が大きく違うため、一部の要因は分けきれず、ほかの要因に含まれています。",
                            "The bills differ too much to separate every cause, so some amounts hold more than one.");
  }

  const BilledMonth& after_;
  const PriceBook& prices_;
  bool keepsEvents_;
  BilledMonth now_;
  BillChange change_;
};

}  // namespace

Text labelOf(Cause cause) {
  static constexpr std::array<std::array<std::string_view, 2>, kCauseNames.size()> kLabels{{
      {"ご使用量", "Usage"},
      {"ご契約内容", "Contract"},
      {"日割り", "Days billed"},
      {"料金単価", "Unit prices"},
      {"燃料費等調整額", "Fuel cost adjustment"},
      {"国の支援による値引き", "Government relief"},
      {"再エネ賦課金", "Renewable energy levy"},
      {"プランの変更", "Change of plan"},
      {"停電・供給停止など", "Outages and suspensions"},
      {"その他（ポイント・割引など）", "Other, such as points"},
  }};
  const auto& [ja, en] = kLabels.at(static_cast<std::size_t>(cause));
  return say(ja, en);
}

std::optional<Cause> BillChange::mainCause() const {
  const Yen sum = std::accumulate(amounts.begin(), amounts.end(), Yen{});
  if (sum.isZero()) return std::nullopt;
  return static_cast<Cause>((sum > Yen{} ? std::max_element(amounts.begin(), amounts.end())
                                         : std::min_element(amounts.begin(), amounts.end())) -
                            amounts.begin());
}

BillChange explainChange(const BilledMonth& before, const BilledMonth& after, bool sameEvents,
                         const PriceBook& prices) {
  const bool samePeriod = before.input.period.days == after.input.period.days;
  BillChange change = Walk(before, after, sameEvents && samePeriod, prices).run();
  const auto unsure = [](const Bill& bill) { return bill.uncertainty.any() || bill.incomplete || !bill.pricesCurrent; };
  if (unsure(before.bill) || unsure(after.bill)) {
    change.assumptions.add(AssumptionCode::ChangeEstimated,
                           "単価が確定していない請求を含むため、差額とその内訳は目安です。",
                           "A price of one of the bills is not certain, so the change and its causes are estimates.");
  }
  return change;
}

}  // namespace denkidai
