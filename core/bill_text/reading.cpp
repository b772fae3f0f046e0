#include "bill_text/reading.hpp"

#include <cstdlib>

#include "bill_text/names.hpp"
#include "bill_text/timing.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai::bill_text {
namespace {

constexpr std::size_t kMaxPlansTried = 48;

[[noreturn]] void refuseText(std::string_view ja, std::string_view en) {
  fail(ErrorCode::UnreadableBill, "/text", ja, en);
}

class Reader {
 public:
  Reader(std::string_view text, const Corrections& given, const Catalog& catalog, const PriceBook& prices)
      : given_(given), prices_(prices) {
    page_.text = fold(text);
    scanNumbers(page_);
    std::vector<NamedCompany> companies = findCompanies(page_, catalog);
    std::vector<Word> words = commonWords();
    std::vector<Place> names;
    for (const NamedCompany& company : companies) {
      if (names.empty() || company.tariff != companies[names.size() - 1].tariff)
        addOwnWords(words, catalog.file(company.tariff->id));
      names.push_back(company);
    }
    attachLabels(page_, words, names);
    keepRetailers(companies, page_);
    plans_ = findPlans(page_, catalog, companies);
    if (given.unlisted) plans_.clear();
    if (given.plan != nullptr) plans_ = {{given.plan, true, true}};
    if (plans_.size() > kMaxPlansTried) plans_.resize(kMaxPlansTried);
    // Once a plan is named, a match on another would be a coincidence.
    if (!plans_.empty() && plans_.front().named) std::erase_if(plans_, [](const auto& plan) { return !plan.named; });
  }

  Reading run(Date today) {
    readTiming(today);
    readFigures();
    refuseOtherPapers();
    reading_.area = page_.area;
    reading_.trial.input.contract = printedSize(page_);
    if (!plans_.empty() && plans_.front().companyNamed) reading_.tariff = plans_.front().plan->tariff;
    std::vector<Trial> trials;
    for (const PlanCandidate& candidate : plans_) trials.push_back(bestTrial(*candidate.plan));
    choosePlan(trials);
    if (reading_.trial.bill) takeBill();
    reading_.lines = findLines(page_);
    if (reading_.trial.bill && reading_.status != Status::Matched && hasAllItNeeds()) reading_.status = Status::Differs;
    return std::move(reading_);
  }

 private:
  [[nodiscard]] bool hasGas() const {
    return anyOf(page_.figures, [](const Figure& figure) { return figure.unit == Unit::CubicMetres; });
  }

  void readTiming(Date today) {
    const Timing timing = findTiming(page_, today);
    markAsides(page_, timing);
    reading_.period = given_.period ? given_.period : timing.period;
    reading_.month = given_.billingMonth ? given_.billingMonth : timing.month;
    if (given_.period && !given_.billingMonth) reading_.month = given_.period->from.month() + 1;
    // Where month and period cannot both be right, the month stands alone.
    periodConflicts_ =
        reading_.period && reading_.month && std::abs(reading_.period->from.month() + 1 - *reading_.month) > 1;
    if (periodConflicts_ && !given_.billingMonth) otherPeriod_ = reading_.period;
    if (periodConflicts_) reading_.period.reset();
    if (reading_.month)
      reading_.monthSource = timing.monthPrinted || given_.billingMonth ? Source::Read : Source::Inferred;
    if (reading_.period) reading_.periodSource = Source::Read;
  }

  void readFigures() {
    const auto levy = reading_.month ? prices_.levy.find(*reading_.month) : prices_.levy.end();
    const Hundredths levyUnit = levy != prices_.levy.end() ? hundredthsOf(levy->second.unit.value) : 0;
    const bool named = !plans_.empty() && plans_.front().named && !plans_.front().plan->versions.empty();
    const PlanVersion* version = named ? &plans_.front().plan->versions.back() : nullptr;
    std::optional<FoundKwh> found =
        findKwh(page_, levyUnit, version != nullptr && version->energy ? version->energy->bands.size() : 0);
    if (given_.kwh) found = FoundKwh{hundredthsOf(given_.kwh->value), true};
    if (found) {
      reading_.kwh = found->kwh;
      reading_.kwhSource = found->printed ? Source::Read : Source::Inferred;
    }
    totals_ = given_.total ? std::vector{hundredthsOf(given_.total->value)} : findTotals(page_);
    if (totals_.empty()) return;
    const Hundredths likeliest = totals_.front();
    reading_.total = likeliest;
    // Another total counts only if the page says why the two differ, as with points spent or a bill for gas.
    std::erase_if(totals_, [&](Hundredths total) {
      return total != likeliest && !anyOf(page_.figures, [&](const Figure& figure) {
               if (figure.size != std::abs(likeliest - total) || !figure.mayBeYen()) return false;
               return figure.negative || figure.is(kPoints)
                          ? total > likeliest && !figure.is(kAnyLine)
                          : figure.is(kUnrelated | kGas | kCharge) ||
                                (hasGas() && total < likeliest && !figure.is(kAnyLine));
             });
    });
  }

  void refuseOtherPapers() const {
    const bool planNamed = !plans_.empty() && plans_.front().named;
    const bool hasCharges = page_.mentions(kBasic | kAdjustment);
    if (page_.mentions(kSold) && !planNamed && !hasCharges) {
      refuseText("売電（購入電力量）のお知らせのようです。電気を買った分の請求書を読み取ってください。",
                 "This looks like a statement of energy sold. Give the bill for the electricity that was bought.");
    }
    if (reading_.kwh ? reading_.total || planNamed : reading_.total && (planNamed || page_.mentions(kLevy))) return;
    if (!reading_.kwh && hasGas()) {
      refuseText("ガスか水道の請求書のようです。使用量が kWh で書かれた、電気の請求書を読み取ってください。",
                 "This looks like a bill for gas or water. Give an electricity bill, whose usage is in kWh.");
    }
    refuseText(
        "電気の使用量（kWh）と請求金額が見つかりません。両方が載っている部分を読み取るか、数字を入力してください。",
        "No usage in kWh and amount billed were found. Give the part of the bill that has both, or type the figures.");
  }

  Trial bestTrial(const Plan& plan) {
    if (!reading_.month || !reading_.kwh) return {&plan};
    const Month month = *reading_.month;
    const auto attempt = [&](Span days, Month billingMonth, bool isGuess) {
      return tryPlan(plan, {page_, prices_, {days, {}, billingMonth}, *reading_.kwh, totals_, given_.size, isGuess});
    };
    // Without dates: a period around the turn of the month, or after it where the plan's prices began then.
    Trial first = attempt(reading_.period.value_or(Span{(month - 1).day(15), month.day(14)}), month, periodConflicts_);
    if (first.matches) return first;
    if (!reading_.period) {
      for (const Month whole : {month - 1, month}) {
        Trial other = attempt({whole.first(), whole.last()}, month, periodConflicts_);
        if (other.matches || (other.bill && !first.bill)) return other;
      }
    }
    // Some retailers name a bill after the month in which its period starts.
    const std::optional<Span> period = reading_.period ? reading_.period : otherPeriod_;
    if (period && period->from.month() + 1 != month && !given_.billingMonth) {
      Trial other = attempt(*period, period->from.month() + 1, true);
      if (other.matches) return other;
    }
    return first;
  }

  /// How strongly the arithmetic and the names speak for a plan. 0 rules it out.
  [[nodiscard]] int support(const PlanCandidate& candidate, const Trial& trial) const {
    constexpr int kMatchSupport = 100'000;
    constexpr int kLineSupport = 1'000;
    const bool namedInFull = candidate.named && candidate.companyNamed;
    // With many plans to choose from, one can give the total by chance. A printed line must then agree too.
    if (trial.matches && (candidate.named || trial.confirmed > 0))
      return kMatchSupport + (trial.confirmed > 0 ? kLineSupport : 0) + candidate.score;
    return namedInFull || trial.confirmed > (candidate.named ? 0 : 1)
               ? 1 + trial.confirmed * kLineSupport + candidate.score
               : 0;
  }

  void choosePlan(std::vector<Trial>& trials) {
    int best = 0;
    std::size_t chosen = 0;
    for (std::size_t i = 0; i < trials.size(); ++i) {
      const int points = support(plans_[i], trials[i]);
      if (points > best) reading_.choices.clear();
      if (points == 0 || points < best) continue;
      reading_.choices.push_back(plans_[i].plan);
      best = points;
      chosen = i;
    }
    if (reading_.choices.size() != 1) return;
    reading_.choices.clear();
    const PlanCandidate& candidate = plans_[chosen];
    reading_.planSource = candidate.named && candidate.companyNamed ? Source::Read : Source::Inferred;
    reading_.tariff = candidate.plan->tariff;
    reading_.area = candidate.plan->area;
    if (!trials[chosen].input.period.billingMonth) trials[chosen].input.contract = reading_.trial.input.contract;
    reading_.trial = std::move(trials[chosen]);
    if (reading_.trial.matches) reading_.status = Status::Matched;
  }

  /// Whether the prices change, by date or by season, within the days that a bill for that month can cover.
  [[nodiscard]] bool dependsOnDays(const Bill& bill) const {
    const Date first = (bill.billingMonth - 1).first();
    const Date last = bill.billingMonth.last();
    const PlanVersion* version = reading_.trial.plan->versionOn(last);
    if (version == nullptr || version != reading_.trial.plan->versionOn(first)) return true;
    const auto seasonOf = [&](Date day) {
      return version->seasons.ofDay.at(monthDayIndex(day.civil().month, day.civil().day));
    };
    return version->energy && version->energy->bySeason && seasonOf(first) != seasonOf(last);
  }

  void takeBill() {
    const Bill& bill = *reading_.trial.bill;
    if (bill.billingMonth != reading_.month) reading_.monthSource = Source::Inferred;
    reading_.month = bill.billingMonth;
    reading_.period = bill.period;
    if (reading_.periodSource == Source::Missing)
      reading_.periodSource = bill.period == otherPeriod_ ? Source::Read : Source::Inferred;
    if (reading_.status == Status::Matched) {
      reading_.total = hundredthsOf(bill.total.value);
    } else if (reading_.periodSource == Source::Inferred && dependsOnDays(bill)) {
      reading_.periodSource = Source::Missing;
      reading_.period.reset();
    }
    // A figure that equals a computed line is that line, whichever label stands beside it.
    const auto relabel = [&](const Yen& amount, Meaning kind) {
      for (Figure& figure : page_.figures) {
        if (kind == kNoMeaning || amount.isZero() || figure.size != std::abs(hundredthsOf(amount.value))) continue;
        if (!figure.mayBeYen() || figure.aside || figure.is(kAnyTotal)) continue;
        figure.negative = amount.value < 0;
        if (lineKindOf(figure) == kind) continue;
        figure.meanings = kind | (figure.meanings & kIncluded);
        figure.caption = figure;
      }
    };
    relabel(bill.of(Group::Adjustment), kAdjustment);
    for (const Line& line : bill.lines) relabel(line.amount, kindOf(line));
  }

  [[nodiscard]] bool hasAllItNeeds() const {
    const Trial& trial = reading_.trial;
    // Where no printed line agrees with the plan, its prices on file are not the customer's.
    const bool itemised = anyOf(reading_.lines, [](const PrintedLine& line) { return line.kind == kEnergy; });
    return reading_.total && *reading_.total != hundredthsOf(trial.bill->total.value) && reading_.period &&
           !periodConflicts_ && trial.adjustment != Source::Missing && !trial.bill->incomplete &&
           !trial.bill->uncertainty.any() && (trial.confirmed > 0 || (!itemised && trial.bill->pricesCurrent));
  }

  const Corrections& given_;
  const PriceBook& prices_;
  Page page_;
  std::vector<PlanCandidate> plans_;
  std::vector<Hundredths> totals_;
  bool periodConflicts_ = false;
  std::optional<Span> otherPeriod_;  ///< A printed period that is not of the printed month.
  Reading reading_;
};

}  // namespace

Reading readBill(std::string_view text, Date today, const Corrections& corrections, const Catalog& catalog,
                 const PriceBook& prices) {
  if (text.size() > kMaxBillBytes) {
    fail(ErrorCode::LimitExceeded, "/text", "文章が長すぎます（{0}バイトまで）。請求書を1通ずつ読み取ってください。",
         "The text is longer than {0} bytes. Give one bill at a time.", {std::int64_t{kMaxBillBytes}});
  }
  return Reader(text, corrections, catalog, prices).run(today);
}

}  // namespace denkidai::bill_text
