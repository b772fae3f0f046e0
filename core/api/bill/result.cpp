// Writes a bill.
#include "api/bill/json.hpp"

namespace denkidai {

void writeRange(json::Writer& out, json::Key key, const Range& range) {
  out.object(key, [&] { out.yen("low", range.low).yen("high", range.high); });
}

void writeBill(json::Writer& out, const Bill& bill) {
  out.span("period", bill.period).month("billingMonth", bill.billingMonth);
  out.yen("total", bill.total).yen("charge", bill.charge).yen("levy", bill.levy).yen("excessCharge", bill.excessCharge);
  out.yen("tax", bill.tax).integer("kwh", bill.kwh.value.toInteger());
  if (bill.contractKw && bill.contractKw->value.isWhole()) {
    out.integer("contractKw", bill.contractKw->value.toInteger());
  } else if (bill.contractKw) {
    out.decimal("contractKw", bill.contractKw->value);
  }
  if (bill.maxDemand) out.integer("maxDemandKw", bill.maxDemand->value.toInteger());
  if (bill.powerFactor) out.integer("powerFactor", *bill.powerFactor);
  out.decimal("adjustmentUnit", bill.adjustmentUnit.value, kSen);
  out.string("adjustmentSource", nameIn(kUnitOriginNames, bill.unitOrigin));
  if (bill.incomplete) out.boolean("incomplete", true);
  if (bill.omittedCharge != nullptr) out.string("omittedCharge", bill.omittedCharge->id);
  if (bill.carriedCharge != nullptr) out.string("carriedCharge", bill.carriedCharge->id);
  if (bill.uncertainty.any()) writeRange(out, "range", rangeAround(bill.total, bill.uncertainty));
  if (!bill.rewards.empty()) {
    out.objects("rewards", bill.rewards, [&](const Reward& reward) {
      out.string("id", reward.rule->id).text("label", reward.rule->name).integer("points", reward.points);
    });
  }
  out.boolean("fuelCapped", bill.fuelCapped).boolean("pricesCurrent", bill.pricesCurrent);
  if (const std::optional<Sold>& sold = bill.sold) {
    out.object("export", [&] { out.integer("kwh", sold->kwh.value.toInteger()).yen("amount", sold->amount); });
    out.yen("net", bill.total - sold->amount);
  }
  if (!bill.lines.empty()) {
    // Summed from the lines as shown, so that groups, lines and total all agree.
    std::array<Yen, kGroupNames.size()> sums{};
    for (const Line& line : bill.lines) sums.at(static_cast<std::size_t>(line.group)) += line.amount;
    out.object("groups", [&] {
      for (std::size_t i = 0; i < sums.size(); ++i) out.decimal(kGroupNames.at(i).data(), sums.at(i).value);
    });
    writeLines(out, bill.lines);
  }
  out.assumptions(bill.assumptions);
}

}  // namespace denkidai
