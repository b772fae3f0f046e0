#include "contract/disaster.hpp"

namespace denkidai::contract {

bool reliefApplies(const DisasterReliefRule& rule, const Disaster& disaster, Working& working) {
  if (!rule) {
    working.unused("disaster");
    return false;
  }
  if (disaster.date < rule.from) {
    working.assume("disaster-relief-not-applied",
                   {"特別措置の対象は {0} 以降の災害です。", "The measures cover disasters from {0}."},
                   say("{0}", "{0}", {rule.from.toString()}));
    return false;
  }
  working.under(rule);
  const Date declared = disaster.declaredOn.value_or(disaster.date);
  const Date deadline = working.dateStep("apply-by", {"特別措置の申出の期限", "Last day to ask for the measures"},
                                         declared, {}, (declared.month() + rule.applyWithinMonths).last());
  if (!disaster.appliedOn) {
    working.assume("disaster-applied-in-time",
                   {"期限までに申し出たものとしました。", "You are taken to have asked in time."});
  } else if (*disaster.appliedOn > deadline) {
    working.assume("disaster-relief-not-applied",
                   {"申出が期限の後のため、特別措置はありません。", "The request came too late for the measures."});
    return false;
  }
  return true;
}

}  // namespace denkidai::contract
