#include "rating/consecutive_bills.hpp"

#include "rating/worksheet.hpp"
#include "text/error.hpp"

namespace denkidai {
namespace {

constexpr int kDaysPerMonth = 30;

/// Whether the contract's `kw` is no agreed figure, and only stands for the demand of earlier months.
bool standsForPastDemand(const ContractRule& rule, const Contract& contract) {
  return rule.demandMonths > 0 && contract.kw && (!rule.agreedFrom || *contract.kw < *rule.agreedFrom);
}

/// What one period hands on to the next.
class Carry {
 public:
  Carry(const Plan& plan, const Run& run) : plan_(&plan), demand_(run.pastDemand) {
    demand_.reserve(demand_.size() + run.periods.size());
  }

  void fill(const BillInput& given, SharedWork& shared, Detail detail, Ranges ranges, Bill& bill) {
    const Span days = given.period.days;
    // A month left out of the run still ages the peaks before it.
    for (int idle = last_ ? days.from - *last_ : 0; idle > kDaysPerMonth / 2; idle -= kDaysPerMonth) handOn({});
    last_ = days.to;
    if (!given.usage.pastDemand.empty()) demand_ = given.usage.pastDemand;

    const PlanVersion* version = plan_->versionOn(given.prices.asOf.value_or(days.to));
    const bool byDemand = version != nullptr && version->contract.monthsOfDemand(given.contract.kw.has_value()) > 0;
    std::span<const Kw> past = given.usage.pastDemand;
    std::unique_ptr<BillInput> withoutKw;
    if (byDemand) {
      const ContractRule& rule = version->contract;
      past =
          std::span(demand_).last(std::min(demand_.size(), static_cast<std::size_t>(rule.monthsOfDemand(false) - 1)));
      const bool lapsed = monthsOfKw_ >= rule.demandMonths && (given.usage.maxDemand || given.usage.intervals);
      if (lapsed && standsForPastDemand(rule, given.contract)) {
        withoutKw = std::make_unique<BillInput>(given);
        withoutKw->contract.kw.reset();
      }
    }
    fillBill(*plan_, withoutKw ? *withoutKw : given, past, shared, detail, ranges, bill);

    const std::optional<Kw>* demand = &bill.maxDemand;
    for (const Change& change : given.events.changes) {
      if (change.plan != nullptr) plan_ = change.plan;
      if (change.setsKw) monthsOfKw_ = 0;
      if (change.transformers != TransformerChange::Removed) continue;
      demand_.clear();
      demand = change.maxDemandAfter ? &change.maxDemandAfter : &bill.contractKw;
    }
    handOn(demand->value_or(Kw{}));
  }

 private:
  void handOn(const Kw& demand) {
    demand_.push_back(demand);
    ++monthsOfKw_;
  }

  const Plan* plan_;
  std::vector<Kw> demand_;
  std::optional<Date> last_;
  int monthsOfKw_ = 0;
};

/// Turns a place in a `bill` request into that in the run's.
void pointIntoRun(std::string& path, const Run& run, std::size_t index) {
  const bool ownPart = path.starts_with("/period") || path.starts_with("/usage") || path.starts_with("/events");
  if (!ownPart || (run.sharedIntervals && path.starts_with("/usage/intervals"))) return;
  if (run.listed) {
    path = "/periods/" + std::to_string(index) + path;
  } else if (!run.sharedIntervals) {
    path = "/estimate";
  } else if (path.starts_with("/period")) {
    path = "/usage/intervals/start";
  }
}

}  // namespace

std::vector<Span> readingPeriods(Span days, int readingDay) {
  std::vector<Span> periods;
  for (Month month = days.from.month(); month <= days.to.month(); ++month) {
    const Span period{month.day(readingDay), (month + 1).day(readingDay) - 1};
    if (days.contains(period)) periods.push_back(period);
  }
  return periods;
}

std::vector<Bill> computeRun(const Plan& plan, const Run& run, const PriceBook& prices, Detail detail) {
  SharedWork shared(prices);
  return computeRun(plan, run, shared, detail);
}

std::vector<Bill> computeRun(const Plan& plan, const Run& run, SharedWork& shared, Detail detail, Ranges ranges) {
  std::vector<Bill> bills;
  bills.reserve(run.periods.size());
  Carry carry(plan, run);
  try {
    for (const BillInput& input : run.periods) carry.fill(input, shared, detail, ranges, bills.emplace_back());
  } catch (Error& error) {
    pointIntoRun(error.path, run, bills.size() - 1);
    throw;
  }
  return bills;
}

void requireUsage(const Run& run) {
  for (std::size_t i = 0; i < run.periods.size(); ++i) {
    try {
      if (run.periods[i].contract.equipment.empty()) requireMeteredUsage(run.periods[i]);
    } catch (Error& error) {
      pointIntoRun(error.path, run, i);
      throw;
    }
  }
}

Yen totalOf(std::span<const Bill> bills) {
  Yen total;
  for (const Bill& bill : bills) total += bill.total;
  return total;
}

}  // namespace denkidai
