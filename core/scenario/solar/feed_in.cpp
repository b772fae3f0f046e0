#include "scenario/solar/feed_in.hpp"

#include <algorithm>

#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using Kind = HomeRecord::Kind;
constexpr int kMonths = 12;

void discloseBasis(const HomeRecord& record, Assumptions& assumptions) {
  if (!isWeak(record.basis)) return;
  assumptions.add(AssumptionCode::WeakSource,
                  [&] { return weakBasisMessage(record.basis, say("売電単価", "the price of energy sold")); });
}

void setPrice(BillInput& input, const std::optional<YenPerKwh>& price) {
  input.contract.exportPrice = price;
  for (Change& change : input.events.changes) change.contract.exportPrice = price;
}

void discloseTerms(const FeedInRequest& request, const HomeRecord& record, Month wanted, bool controlled,
                   Assumptions& assumptions) {
  const FeedInTerms& terms = record.feedIn;
  if (wanted > terms.to) {
    assumptions.add(AssumptionCode::FeedInCarriedForward,
                    "{0} の買取価格はまだ収録していないため、{1} までの価格で計算しました。",
                    "The feed-in price of {0} is not on file yet, so that up to {1} is used.",
                    {wanted.toString(), terms.to.toString()});
  }
  if (!request.outputControl && terms.sen[0] != terms.sen[1]) {
    assumptions.add(AssumptionCode::OutputControlAssumed,
                    controlled ? "この地域の原則どおり、出力制御対応機器の設置義務がある場合の買取価格で計算しました。"
                               : "出力制御対応機器の設置義務がない場合の買取価格で計算しました。",
                    controlled
                        ? "The feed-in price is that for panels with output control, which was compulsory in this area."
                        : "The feed-in price is that for panels which need no output control.");
  }
  if (request.installed && !request.certified) {
    assumptions.add(
        AssumptionCode::CertificationAssumed,
        "買取価格は認定を受けた年度で決まります。売電を始めた月に認定を受けたものとしました。",
        "The feed-in price follows the year of certification, which is taken to be that of the first sale.");
  }
  const std::vector<int>& sen = terms.sen[controlled ? 1 : 0];
  assumptions.add(
      AssumptionCode::FeedInPrice,
      "売電単価は、10kW未満の固定価格買取（FIT）の価格としました。1年目は{0}円、最後の{2}年目は{1}円です。",
      "Energy is sold at the feed-in price for under 10 kW: {0} yen in year 1, and {1} yen in year {2}, the last.",
      {Rational(sen.front(), 100).toString(), Rational(sen.back(), 100).toString(), std::ssize(sen)});
  discloseBasis(record, assumptions);
}

}  // namespace

std::optional<YenPerKwh> FeedIn::priceIn(Month month) const {
  const auto year = static_cast<std::size_t>(std::max(0, month - installed) / kMonths);
  return year < sen.size() ? YenPerKwh{{sen[year], 100}} : after;
}

bool FeedIn::inTerm(Month month) const { return month - installed < std::ssize(sen) * kMonths; }

void FeedIn::price(Run& run) const {
  for (BillInput& input : run.periods) setPrice(input, priceIn(input.period.days.from.month()));
}

bool FeedIn::priceAsInYear(Run& run, int year) const {
  const Month start = run.span().from.month();
  bool changed = false;
  for (BillInput& input : run.periods) {
    const int monthOfYear = (input.period.days.from.month() - start) % kMonths;
    const std::optional<YenPerKwh> price = priceIn(start + year * kMonths + monthOfYear);
    changed = changed || price != input.contract.exportPrice;
    setPrice(input, price);
  }
  return changed;
}

FeedIn feedInFor(const FeedInRequest& request, const Run& run, std::optional<Area> area, const HomeFigures& figures,
                 Assumptions& assumptions) {
  const Month start = run.span().from.month();
  const std::optional<Date> asOf = run.periods.front().prices.asOf;
  const std::optional<Month> certified = request.certified ? request.certified : request.installed;
  const HomeRecord* record =
      figures.upTo(Kind::FeedIn, certified ? certified->serial : (asOf ? asOf->month().serial : INT32_MAX));
  FeedIn feedIn{request.installed.value_or(start), {}, request.own};
  bool controlled = false;
  if (record != nullptr) {
    const std::vector<Area>& compulsory = record->feedIn.outputControlIn;
    controlled = request.outputControl.value_or(contains(compulsory, area));
    feedIn.sen = record->feedIn.sen[controlled ? 1 : 0];
  }
  const bool inTerm = feedIn.inTerm(start);
  if (request.own && (record == nullptr || !inTerm)) return feedIn;

  const Month wanted = certified.value_or(asOf ? asOf->month() : start);
  const bool latest = record == figures.upTo(Kind::FeedIn, INT32_MAX);
  if (request.own && request.own != feedIn.priceIn(start)) {
    feedIn.sen.assign(feedIn.sen.size(),
                      static_cast<int>((std::min<Rational>(request.own->value, 1'000) * 100).toInteger()));
  } else if (record == nullptr ||
             (inTerm && certified && (wanted < record->feedIn.from || (wanted > record->feedIn.to && !latest)))) {
    fail(ErrorCode::MissingPrice, "/contract/exportPrice",
         "{0} に認定された設備の買取価格がありません。売電単価を入力するか、買取価格のファイルを読み込んでください。",
         "There is no feed-in price for panels certified in {0}. Give the price of energy sold, or load a file that "
         "has it.",
         {wanted.toString()});
  } else if (inTerm) {
    discloseTerms(request, *record, wanted, controlled, assumptions);
  }

  feedIn.after = request.after;
  const HomeRecord* after = request.after ? nullptr : figures.of(Kind::AfterFeedIn, area);
  if (after == nullptr) return feedIn;
  feedIn.after = YenPerKwh{after->figure};
  assumptions.add(
      AssumptionCode::AfterFeedInPrice,
      "固定価格買取の終了後（卒FIT）は、地域の大手電力の{0}円で売るものとしました。この単価は変わることがあります。",
      "After the feed-in term, energy is sold at the area incumbent's {0} yen. That price may change.",
      {after->figure.toString()});
  discloseBasis(*after, assumptions);
  return feedIn;
}

void priceExistingSales(Run& run, const std::optional<YenPerKwh>& stated, std::optional<Area> area,
                        const HomeFigures& figures, Assumptions& assumptions) {
  const HomeRecord* after = figures.of(Kind::AfterFeedIn, area);
  if (!stated && after == nullptr) return;
  bool assumed = false;
  for (BillInput& input : run.periods) {
    if (input.contract.exportPrice) continue;
    setPrice(input, stated ? stated : YenPerKwh{after->figure});
    assumed = !stated;
  }
  if (!assumed) return;
  assumptions.add(
      AssumptionCode::ExportPriceAssumed,
      "今の売電単価が未入力のため、導入の前も後も、買取期間の終了後（卒FIT）の{0}円としました。"
      "買取期間中なら結果が大きく変わります。売電単価か、売電を始めた年月を入力してください。",
      "No price was given for the energy that you sell now, so before and after the change it is the {0} yen "
      "that follows the feed-in term. Within the term the result differs widely. Give the price, or the month "
      "in which you began to sell.",
      {after->figure.toString()});
  discloseBasis(*after, assumptions);
}

}  // namespace denkidai
