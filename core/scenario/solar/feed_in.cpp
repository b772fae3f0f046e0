#include "scenario/solar/feed_in.hpp"

#include "text/error.hpp"

namespace denkidai {
namespace {

using Kind = HomeRecord::Kind;
constexpr int kMonths = 12;

void discloseBasis(const HomeRecord& record, Assumptions& assumptions) {
  if (!isWeak(record.basis)) return;
  assumptions.add(AssumptionCode::WeakSource,
                  [&] { return weakBasisMessage(record.basis, say("売電単価", "the price of energy sold")); });
}

void discloseTerms(const FeedInRequest& request, const HomeRecord& record, Month wanted, Assumptions& assumptions) {
  const FeedInTerms& terms = record.feedIn;
  if (wanted > terms.to) {
    assumptions.add(AssumptionCode::FeedInCarriedForward, [&] {
      return say("{0} の買取価格はまだ収録していないため、{1} までの価格で計算しました。",
                 "The feed-in price of {0} is not on file yet, so that up to {1} is used.",
                 {wanted.toString(), terms.to.toString()});
    });
  }
  if (!request.outputControl && terms.sen[0] != terms.sen[1]) {
    assumptions.add(AssumptionCode::OutputControlAssumed,
                    "出力制御対応機器の設置義務がない場合の買取価格で計算しました。",
                    "The feed-in price is that for panels which need no output control.");
  }
  const std::vector<int>& sen = terms.sen[request.outputControl.value_or(false) ? 1 : 0];
  assumptions.add(AssumptionCode::FeedInPrice, [&] {
    return say(
        "売電単価は、10kW未満の固定価格買取（FIT）の価格としました。1年目は{0}円、最後の{2}年目は{1}円です。",
        "Energy is sold at the feed-in price for under 10 kW: {0} yen in year 1, and {1} yen in year {2}, the last.",
        {Rational(sen.front(), 100).toString(), Rational(sen.back(), 100).toString(), std::ssize(sen)});
  });
  discloseBasis(record, assumptions);
}

}  // namespace

std::optional<YenPerKwh> FeedIn::priceIn(Month month) const {
  const auto year = static_cast<std::size_t>(std::max(0, month - installed) / kMonths);
  return year < sen.size() ? YenPerKwh{{sen[year], 100}} : after;
}

bool FeedIn::price(Run& run, int years) const {
  bool changed = false;
  for (BillInput& input : run.periods) {
    const std::optional<YenPerKwh> price = priceIn(input.period.days.from.month() + years * kMonths);
    changed = changed || price != input.contract.exportPrice;
    input.contract.exportPrice = price;
    for (Change& change : input.events.changes) change.contract.exportPrice = price;
  }
  return changed;
}

FeedIn feedInFor(const FeedInRequest& request, const Run& run, std::optional<Area> area, const HomeFigures& figures,
                 Assumptions& assumptions) {
  const Month start = run.span().from.month();
  const std::optional<Date> asOf = run.periods.front().prices.asOf;
  const HomeRecord* record = figures.upTo(
      Kind::FeedIn, request.installed ? request.installed->serial : (asOf ? asOf->month().serial : INT32_MAX));
  FeedIn feedIn{request.installed.value_or(start), {}, request.own};
  if (record != nullptr) feedIn.sen = record->feedIn.sen[request.outputControl.value_or(false) ? 1 : 0];
  const bool inTerm = start - feedIn.installed < std::ssize(feedIn.sen) * kMonths;
  if (request.own && (record == nullptr || !inTerm)) return feedIn;

  const Month wanted = request.installed.value_or(asOf ? asOf->month() : start);
  const bool latest = record == figures.upTo(Kind::FeedIn, INT32_MAX);
  if (request.own && request.own != feedIn.priceIn(start)) {
    feedIn.sen.assign(feedIn.sen.size(),
                      static_cast<int>((std::min<Rational>(request.own->value, 1'000) * 100).toInteger()));
  } else if (record == nullptr || (inTerm && request.installed &&
                                   (wanted < record->feedIn.from || (wanted > record->feedIn.to && !latest)))) {
    fail(ErrorCode::MissingPrice, "/contract/exportPrice",
         "{0} に始めた設備の買取価格がありません。売電単価を入力するか、買取価格のファイルを読み込んでください。",
         "There is no feed-in price for panels of {0}. Give the price of energy sold, or load a file that has it.",
         {wanted.toString()});
  } else if (inTerm) {
    discloseTerms(request, *record, wanted, assumptions);
  }

  feedIn.after = request.after;
  const HomeRecord* after = request.after ? nullptr : figures.of(Kind::AfterFeedIn, area);
  if (after == nullptr) return feedIn;
  feedIn.after = YenPerKwh{after->figure};
  assumptions.add(AssumptionCode::AfterFeedInPrice, [&] {
    return say(
        "固定価格買取の終了後（卒FIT）は、地域の大手電力の{0}円で売るものとしました。この単価は変わることがあります。",
        "After the feed-in term, energy is sold at the area incumbent's {0} yen. That price may change.",
        {after->figure.toString()});
  });
  discloseBasis(*after, assumptions);
  return feedIn;
}

}  // namespace denkidai
