#include "scenario/month/reprice.hpp"

#include "rating/measure/period.hpp"

namespace denkidai {

Plan planAsOn(const Plan& plan, Date day) {
  Plan held = plan;
  PlanVersion version = versionInForce(plan, day, "/date");
  version.span = {kDistantPast, kDistantFuture};
  // A further charge's dated prices are the tariff's own, so they are held too.
  for (FurtherCharge& charge : version.charges) {
    for (const FurtherCharge::Dated& dated : charge.prices) {
      if (dated.from <= day.month()) charge.price = dated.price;
    }
    charge.prices.clear();
  }
  held.versions = {std::move(version)};
  return held;
}

}  // namespace denkidai
