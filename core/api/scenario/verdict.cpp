// Writes the verdict of a ranking or a quote.
#include "api/scenario/json.hpp"

namespace denkidai {
namespace {

void writeContender(json::Writer& out, const Ranked& ranked) {
  writePlanId(out, *ranked.plan, Detail::Lines);
  const CostDifference& difference = ranked.difference;
  out.yen("total", ranked.year.total).yen("difference", difference.expected);
  writeCampaign(out, ranked.campaign);
  if (const std::optional<Date>& start = ranked.calculator->scenario().startsOn) out.date("startsOn", *start);
  if (difference.range.low != difference.range.high) writeRange(out, "differenceRange", difference.range);
}

}  // namespace

void writeVerdict(json::Writer& out, const Verdict& verdict, const Comparison& comparison, bool withIndex) {
  using Kind = Verdict::Kind;
  constexpr std::array<std::string_view, 3> kKinds{"saving", "check", "level"};
  const std::string_view check = nameIn(kCheckNames, verdict.check);
  out.string("kind", kKinds.at(static_cast<std::size_t>(verdict.kind)));
  std::int64_t index = 0;
  for (const auto& entry : comparison.ranking) {
    if (withIndex && verdict.kind != Kind::Level && &entry.second == verdict.rival) out.integer("index", index);
    ++index;
  }
  if (verdict.kind == Kind::Saving) out.yen("atLeast", -verdict.rival->difference.range.high);
  if (verdict.kind == Kind::Check) out.string("check", check);
  if (verdict.kind == Kind::Level) out.string("standing", nameIn(kStandingNames, verdict.standing));
  out.integer("months", comparison.baseline()->months).string("against", comparison.paid ? "paid" : "current");
  if (verdict.rival != nullptr) out.object("rival", [&] { writeContender(out, *verdict.rival); });
  if (verdict.doubt != nullptr)
    out.object("doubt", [&] { writeContender(out.string("check", check), *verdict.doubt); });
  if (const Ranked* conditional = verdict.conditional) {
    out.object("conditional",
               [&] { writeContender(out.text("condition", conditional->version->scope.condition), *conditional); });
  }
  if (verdict.needs) {
    out.object("leftOut", [&] {
      out.integer("plans", verdict.leftOut);
      out.string("needs", nameIn(kMissingInputNames, *verdict.needs));
    });
  }
  out.objects("catches", verdict.catches,
              [&](const Catch& each) { out.string("code", each.code).text("text", each.text); });
}

}  // namespace denkidai
