#include "rating/measure/equipment.hpp"

#include <algorithm>

namespace denkidai {
namespace {

const EquipmentKind& kindOf(const Part& part, std::size_t index) {
  const std::string& id = part.contract->equipment[index].kind;
  std::vector<std::string_view> ids;
  for (const EquipmentKind& kind : part.version->basic.equipment) {
    if (kind.id == id) return kind;
    ids.emplace_back(kind.id);
  }
  part.refuse("equipment/" + std::to_string(index) + "/kind", "「{0}」の単価はありません。次から選んでください: {1}",
              "There is no price for \"{0}\". Use one of: {1}", {excerpt(id), listOf(ids)});
}

PricedEquipment priceItem(const Part& part, std::size_t index) {
  const EquipmentItem& item = part.contract->equipment[index];
  const EquipmentKind& kind = kindOf(part, index);
  const Rational watts = item.watts.rounded();
  for (const EquipmentKind::Step& step : kind.steps) {
    if (watts <= step.upTo) return {&kind, watts, item.count, step.price, step.deemedKwh};
  }
  const EquipmentKind::Step& last = kind.steps.back();
  if (!kind.eachFurther) {
    part.refuse("equipment/" + std::to_string(index) + "/watts",
                "{0}の単価は {1} までです。容量を確かめるか、従量制のプランを選んでください。",
                "{0} is priced only up to {1}. Check the input, or choose a metered plan.",
                {kind.name, last.upTo.toString()});
  }
  const Rational further = ((watts - last.upTo) / kind.eachFurther->upTo).rounded(0, Rounding::Up);
  return {&kind, watts, item.count, last.price + kind.eachFurther->price * further,
          last.deemedKwh + kind.eachFurther->deemedKwh * further};
}

}  // namespace

std::vector<PricedEquipment> priceEquipment(const Part& part) {
  std::vector<PricedEquipment> items;
  if (part.version->basic.equipment.empty()) return items;
  if (part.contract->equipment.empty()) {
    part.refuse("equipment", "このプランは機器ごとの定額制です。電灯や小型機器を入力してください。",
                "This plan is priced by lamps and appliances. List them.");
  }
  for (std::size_t i = 0; i < part.contract->equipment.size(); ++i) items.push_back(priceItem(part, i));
  return items;
}

Kwh deemedKwh(Worksheet& sheet) {
  Kwh sum;
  for (const Part& part : sheet.parts) {
    const int days = part.span.days();
    const Rational periods = part.version->basic.daily ? Rational(days) : sheet.monthsIn(days);
    for (const PricedEquipment& item : priceEquipment(part)) sum += item.deemedKwh * item.count * periods;
  }
  sheet.bill.assumptions.add(
      AssumptionCode::DeemedUsage,
      "定額制のため、調整額と賦課金は、料金表が機器ごとに定めるみなし使用量で計算しています。",
      "There is no meter, so adjustments and the levy are on the kWh that the tariff deems each item to use.");
  return sum;
}

}  // namespace denkidai
