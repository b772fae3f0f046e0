#include "rating/charge/reserve_and_standby.hpp"

#include "rating/charge/basic_charge.hpp"
#include "rating/measure/demand.hpp"

namespace denkidai {
namespace {

void chargeReserve(Worksheet& sheet, Part& part, const ReserveContract& reserve) {
  const ReserveRule& rule = reserveRuleOf(part);
  rule.citation.disclose(sheet.bill.assumptions, "予備電力", "reserve supply");
  const Rational kw = reserveKw(part, reserve);
  const Rational scale = voltageScale(part, reserve);
  if (reserve.voltage && !rule.voltageLoss) sheet.noteUnused("予備電力の電圧", "the reserve supply's voltage");
  if (rule.smallest && kw < rule.smallest->value && part.size >= rule.smallest->value) {
    sheet.bill.assumptions.add(AssumptionCode::OutsidePlanScope, [&] {
      return say("予備電力の契約電力は{0}kW以上とされています。単価はそのまま当てはめています。",
                 "A reserve supply must be at least {0} kW. Its price is applied all the same.",
                 {rule.smallest->value.toString()});
    });
  }
  const TimedCharge charge{part.version->basic, scale == 1 ? kw : (kw * scale).rounded(), "kW",
                           reserveRate(sheet, part, reserve)};
  if (reserve.separateSource) part.reserveSource = {charge.quantity * charge.unitPrice};
  if (Entry line = chargeForDays(sheet, part, charge, part.span.days(), part.reserve)) {
    const Text kind = reserve.separateSource ? say("予備電源", "Reserve source") : say("予備線", "Reserve line");
    const Text corrected =
        scale == 1 ? Text{} : say("、{0}kWを損失率で修正", ", {0} kW corrected for loss", {kw.toGrouped()});
    const std::string share = ((reserve.separateSource ? rule.sourceShare : rule.lineShare) * 100).toString();
    line.named(reserve.separateSource ? "reserve-source" : "reserve-line",
               say("{0} 基本料金（常時の{1}%{2}）", "{0} ({1}% of the main rate{2})", {kind, share, corrected}),
               rule.citation.clause);
  }
}

void chargeStandby(Worksheet& sheet, Part& part) {
  if (!part.version->standby) {
    part.refuse("standby", "{0}には自家発補給電力をあわせて契約できません。この項目を外してください。",
                "{0} takes no standby supply beside it. Leave this out.", {part.plan->name});
  }
  const StandbyRule& rule = *part.version->standby;
  rule.citation.disclose(sheet.bill.assumptions, "自家発補給電力", "standby supply");
  const Rational kw = wholeSize(part.version->contract, part.contract->standby->value);
  TimedCharge charge{rule.basic, kw, "kW", basicRate(sheet, part, rule.basic, kw)};
  charge.idle = !sheet.bill.standbyDrawn || ranOnFromLastMonth(sheet, rule.basic);
  if (!charge.idle || !rule.idleAtBasePowerFactor) charge.powerFactor = part.powerFactor;
  if (Entry line = chargeForDays(sheet, part, charge, part.span.days(), part.standby)) {
    line.named("standby", say("自家発補給電力 基本料金", "Standby supply, basic charge"), rule.basic.citation.clause);
  }
}

}  // namespace

Rational reserveRate(const Worksheet& sheet, const Part& part, const ReserveContract& reserve) {
  const ReserveRule& rule = reserveRuleOf(part);
  return basicRate(sheet, part, part.version->basic, part.size) *
         (reserve.separateSource ? rule.sourceShare : rule.lineShare);
}

void chargeSupplements(Worksheet& sheet) {
  for (Part& part : sheet.parts) {
    for (const ReserveContract& reserve : part.contract->reserve) chargeReserve(sheet, part, reserve);
    if (part.contract->standby) chargeStandby(sheet, part);
  }
}

}  // namespace denkidai
