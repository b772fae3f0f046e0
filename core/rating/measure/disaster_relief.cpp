#include "rating/measure/disaster_relief.hpp"

namespace denkidai {

Date lastDayToApply(const contract::DisasterReliefRule& rule, const Disaster& disaster) {
  return (disaster.declaredOn.value_or(disaster.date).month() + rule.applyWithinMonths).last();
}

bool reliefIsOpen(const contract::DisasterReliefRule& rule, const Disaster& disaster, Assumptions& assumptions) {
  if (disaster.date < rule.from) {
    assumptions.add(AssumptionCode::DisasterReliefNotApplied, [&] {
      return say("特別措置の対象は {0} 以降の災害です。", "The measures cover disasters from {0}.",
                 {rule.from.toString()});
    });
    return false;
  }
  if (!disaster.appliedOn) {
    assumptions.add(AssumptionCode::DisasterAppliedInTime, "期限までに申し出たものとしました。",
                    "You are taken to have asked in time.");
  } else if (*disaster.appliedOn > lastDayToApply(rule, disaster)) {
    assumptions.add(AssumptionCode::DisasterReliefNotApplied, "申出が期限の後のため、特別措置はありません。",
                    "The request came too late for the measures.");
    return false;
  }
  return true;
}

}  // namespace denkidai
