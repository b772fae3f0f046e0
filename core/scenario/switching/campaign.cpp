#include "scenario/switching/campaign.hpp"

#include <algorithm>

namespace denkidai {
namespace {

/// Bills each month again with the campaigns that still run in it among the plan's own discounts.
Yen discountsOf(const PlanYear& offer, std::span<const Campaign* const> campaigns, YearCalculator& calculator) {
  Assumptions repeated(Detail::Totals);
  const Run& run = calculator.runFor(offer.plan, repeated);
  Yen sum;
  std::optional<std::vector<const Campaign*>> billedWith;
  std::vector<Bill> bills;
  Plan discounted;
  for (std::size_t month = 0; month < run.periods.size(); ++month) {
    std::vector<const Campaign*> running;
    std::copy_if(campaigns.begin(), campaigns.end(), std::back_inserter(running),
                 [&](const Campaign* campaign) { return month < campaign->months; });
    if (running.empty()) break;
    if (running != billedWith) {
      discounted = offer.plan;
      for (PlanVersion& version : discounted.versions) {
        for (const Campaign* campaign : running) version.discounts.push_back(campaign->discount);
      }
      bills = computeRun(discounted, run, calculator.prices(), Detail::Totals);
      billedWith = running;
    }
    sum += offer.year.bills.at(month).total - bills[month].total;
  }
  return sum;
}

CostDifference movedBy(CostDifference difference, const Yen& move) {
  difference.expected += move;
  difference.range += {move, move};
  return difference;
}

/// How much more a year costs at the prices of `day` than `year` does. Empty where that day lacks a price.
std::optional<Yen> riseBy(std::optional<Date> day, const PlanYear& of, YearCalculator& calculator) {
  if (!day) return Yen{};
  const std::optional<Yen> net = calculator.netAsOf(of.plan, *day);
  return net ? std::optional(*net - of.year.net()) : std::nullopt;
}

Text benefitOf(const Campaign& campaign) {
  if (campaign.cashback)
    return say("{0}円をキャッシュバック", "{0} yen cashback", {campaign.cashback->value.toGrouped()});
  if (campaign.points > 0) {
    return say("{0}ポイントを進呈（金額には含めていません）", "{0} points (not counted in the yen)",
               {Rational(campaign.points).toGrouped()});
  }
  const Extra& discount = campaign.discount;
  Text size;
  if (discount.amount) size = say("毎月{0}円引き", "{0} yen off each bill", {discount.amount->value.toGrouped()});
  if (discount.perKwh) size = say("1kWhあたり{0}円引き", "{0} yen off each kWh", {discount.perKwh->value.toString()});
  if (discount.share) {
    Text base;
    const auto add = [&](bool on, std::string_view ja, std::string_view en) {
      if (on) base = base.empty() ? say(ja, en) : say("{0}・{1}", "{0} and {1}", {base, say(ja, en)});
    };
    add(discount.onBasic, "基本料金", "the basic charge");
    add(discount.onEnergy, "電力量料金", "the energy charge");
    add(discount.onAdjustment, "燃料費等調整額", "the adjustment");
    size = say("{1}を{0}%引き", "{0}% off {1}", {(*discount.share * 100).toString(), base});
  }
  if (discount.cap)
    size = say("{0}（月{1}円まで）", "{0} (up to {1} yen a month)", {size, discount.cap->value.toGrouped()});
  return say("最初の{0}か月、{1}", campaign.months == 1 ? "{1} for the first month" : "{1} for the first {0} months",
             {static_cast<std::int64_t>(campaign.months), size});
}

}  // namespace

std::optional<CampaignYears> campaignYears(const PlanYear& offer, const std::optional<PlanYear>& own,
                                           const CostDifference& difference, YearCalculator& calculator) {
  const Scenario& scenario = calculator.scenario();
  const PlanVersion* version = offer.year.outlook.first;
  if (version == nullptr || version->offer.closed || &offer.plan == scenario.own || offer.year.months != kMonthsInYear)
    return std::nullopt;
  CampaignYears years;
  for (const Campaign& campaign : version->campaigns) {
    if (!campaign.apply.contains(scenario.appliedOn.value_or(*scenario.asOf()))) continue;
    years.offers.push_back(&campaign);
    years.worth += campaign.cashback.value_or(Yen{});
    years.points += campaign.points;
  }
  if (years.offers.empty()) return std::nullopt;
  years.worth += discountsOf(offer, years.offers, calculator);

  std::vector<Date> changes = offer.year.outlook.changes;
  if (own) changes.insert(changes.end(), own->year.outlook.changes.begin(), own->year.outlook.changes.end());
  std::optional<Date> last;
  if (!changes.empty()) last = *std::max_element(changes.begin(), changes.end());
  const std::optional<Yen> rise = riseBy(last, offer, calculator);
  years.firstYear.total = offer.year.total - years.worth;
  years.followingYears.total = offer.year.total + (offer.year.outlook.changes.empty() ? Yen{} : rise.value_or(Yen{}));

  const auto known = [](const Year& year) { return year.outlook.holdsForYear && !year.incomplete; };
  const std::optional<Yen> ownRise = own ? riseBy(last, *own, calculator) : std::nullopt;
  // The first year's saving is stated only together with what follows it.
  if (!rise || !ownRise || !known(offer.year) || !known(own->year)) return years;
  years.firstYear.difference = movedBy(difference, -years.worth);
  years.followingYears.difference = movedBy(difference, *rise - *ownRise);
  return years;
}

Text termsOf(const Campaign& campaign) {
  Text terms = benefitOf(campaign);
  if (campaign.apply.to != kDistantFuture)
    terms = say("{0}。{1} までのお申し込みが対象です", "{0}. Apply by {1}", {terms, campaign.apply.to.toString()});
  if (campaign.condition.empty()) return say("{0}。", "{0}.", {terms});
  return say("{0}。条件：{1}", "{0}. Condition: {1}", {terms, campaign.condition});
}

std::optional<Date> laterStartOf(const Plan& plan, Date day) {
  if (plan.versions.empty()) return std::nullopt;
  const Date first = plan.versions.front().span.from;
  return first > day && first <= day.plusMonths(kMonthsInYear) ? std::optional(first) : std::nullopt;
}

void discloseLaterStart(const Plan& plan, Date start, Assumptions& assumptions) {
  assumptions.add(AssumptionCode::PlanStartsLater, [&] {
    return say("{0}の料金は {1} から始まります。その日からの1年間で計算しています。",
               "The prices of {0} start on {1}, so the year is counted from that day.", {plan.name, start.toString()});
  });
}

}  // namespace denkidai
