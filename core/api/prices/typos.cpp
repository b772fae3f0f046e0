#include "api/prices/typos.hpp"

#include "scenario/review/typos.hpp"
#include "tariff/readers.hpp"

namespace denkidai {
namespace {

TypedPrices readTypedPrices(const json::Node& request) {
  TypedPrices typed;
  if (request["adjustmentUnit"] || request["adjustmentFirstBlock"] || request["includesRelief"] || request["covers"])
    typed.unit = YenPerKwh{request["adjustmentUnit"].number()};
  if (const json::Node amount = request["adjustmentFirstBlock"]) typed.firstBlock = Yen{amount.number()};
  if (const json::Node included = request["includesRelief"]) typed.includesRelief = included.flag();
  typed.covers = readCovers(request["covers"]);
  if (const json::Node fuel = request["fuel"]) {
    fuel.allowKeys({"crude", "lng", "coal"});
    typed.fuel = FuelPrices{fuel["crude"].nonNegative(), fuel["lng"].nonNegative(), fuel["coal"].nonNegative()};
  }
  if (const json::Node levy = request["levy"]) typed.levy = YenPerKwh{levy.nonNegative()};
  if (const json::Node relief = request["relief"]) typed.relief = YenPerKwh{relief.nonNegative()};
  return typed;
}

void writeSuggestion(json::Writer& out, const TypedPrices& figures) {
  if (figures.unit) out.decimal("adjustmentUnit", figures.unit->value, kSen);
  if (figures.firstBlock) out.decimal("adjustmentFirstBlock", figures.firstBlock->value, kSen);
  if (figures.includesRelief) out.boolean("includesRelief", *figures.includesRelief);
  if (const auto& fuel = figures.fuel)
    out.object("fuel",
               [&] { out.decimal("crude", fuel->crude).decimal("lng", fuel->lng).decimal("coal", fuel->coal); });
  if (figures.levy) out.decimal("levy", figures.levy->value, kSen);
}

}  // namespace

void answerFindTypos(const Call& call) {
  const json::Node& request = call.request;
  request.allowKeys({"tariff", "plan", "billingMonth", "adjustmentUnit", "adjustmentFirstBlock", "includesRelief",
                     "covers", "fuel", "levy", "relief"});
  const TypedPrices typed = readTypedPrices(request);
  const Plan* plan = request["tariff"] || request["plan"] ? &call.catalog.plan(request) : nullptr;
  const TypoReport report = findTypos(plan, request["billingMonth"].month(), typed, call.prices);
  json::Writer& out = call.out;
  if (report.expectedUnit) out.decimal("expectedUnit", report.expectedUnit->value, kSen);
  out.objects("typos", report.typos, [&](const Typo& typo) {
    out.string("code", typo.code).string("path", typo.path).string("level", typo.likely ? "likely" : "possible");
    out.message("message", typo.message);
    if (typo.suggestion) out.object("suggestion", [&] { writeSuggestion(out, *typo.suggestion); });
  });
}

}  // namespace denkidai
