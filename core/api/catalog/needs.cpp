#include "api/catalog/needs.hpp"

#include "rating/needs.hpp"

namespace denkidai {

void writeOffer(json::Writer& out, const PlanVersion& version) {
  out.date("confirmed", version.confirmed).string("fuelCap", nameIn(kFuelCapNames, version.fuelCap()));
  const SignUpTerms& offer = version.offer;
  if (!offer.cancellationFee) return;
  out.object("cancellationFee", [&] {
    out.yen("amount", *offer.cancellationFee);
    if (!offer.feeDue.empty()) out.text("when", offer.feeDue);
  });
}

void writeNeeds(json::Writer& out, const PlanVersion& version) {
  for (const Need& need : needsOf(version)) {
    out.object(json::kItem, [&] {
      out.string("field", need.field).string("level", need.level);
      if (need.choices.empty()) return;
      out.objects("choices", need.choices,
                  [&](const Need::Choice& choice) { out.string("value", choice.value).text("label", choice.label); });
    });
  }
}

}  // namespace denkidai
