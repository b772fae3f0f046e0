#include "rating/worksheet.hpp"

#include "text/error.hpp"

namespace denkidai {

void Part::refuse(std::string_view field, std::string_view ja, std::string_view en,
                  std::initializer_list<Argument> arguments) const {
  const std::string owner = change != nullptr ? "/events/changes/" + std::to_string(change->index) : "";
  fail(ErrorCode::InvalidRequest, owner + "/contract/" + std::string(field), ja, en, arguments);
}

const Rational& Part::price(const PriceTable& table, const Rational& sizeForPrice, std::size_t season) const {
  if (const Rational* found = table.find({voltage, season, sizeForPrice})) return *found;
  static constexpr std::array<std::string_view, 4> kFields{"kw", "amperes", "kva", "kw"};
  refuse(kFields.at(static_cast<std::size_t>(unit)),
         "このプランには、この契約の大きさ（{0}）と時期の単価がありません。契約内容を確かめてください。",
         "The plan has no price for a contract of this size ({0}) at this time of year. Check the contract.",
         {sizeForPrice.toString()});
}

void Worksheet::noteUnused(const char* ja, const char* en) {
  bill.assumptions.add(AssumptionCode::InputNotUsed, [&] {
    return say("入力された{0}は、この契約では料金に影響しません。", "On this contract, {0} changes nothing.",
               {say(ja, en)});
  });
}

const Part& Worksheet::partOn(Date day) const {
  for (const Part& part : parts) {
    if (day <= part.span.to) return part;
  }
  return parts.back();
}

}  // namespace denkidai
