// `readBill`.
#include "api/bill/json.hpp"
#include "api/scenario/json.hpp"
#include "bill_text/reading.hpp"

namespace denkidai {
namespace bill_text {
namespace {

using json::kItem;

constexpr std::array<std::string_view, 3> kStatusNames{"matched", "differs", "unchecked"};
constexpr std::array<std::string_view, 3> kSourceNames{"read", "inferred", "missing"};

struct KindName {
  Meaning kind;
  std::string_view id, ja, en;
};
constexpr std::array<KindName, 7> kKindNames{{
    {kBasic, "basic", "基本料金・最低料金", "Basic or minimum charge"},
    {kEnergy, "energy", "電力量料金", "Energy charge"},
    {kAdjustment, "adjustment", "燃料費等調整額", "Fuel cost and other adjustments"},
    {kRelief, "relief", "国の支援による値引き", "Government relief"},
    {kLevy, "levy", "再エネ賦課金", "Renewable energy levy"},
    {kDiscount, "discount", "割引", "Discount"},
    {kCharge, "charge", "その他の料金", "Other charge"},
}};

Corrections readCorrections(const json::Node& node, const Catalog& catalog) {
  Corrections given;
  node.allowKeys({"tariff", "plan", "unlisted", "contract", "billingMonth", "period", "kwh", "total"});
  node["contract"].allowKeys({"amperes", "kva", "kw"});
  node["period"].allowKeys({"from", "to"});
  if (node["tariff"] || node["plan"]) given.plan = &catalog.plan(node);
  given.unlisted = node["unlisted"].flag();
  if (given.unlisted && given.plan != nullptr)
    node["unlisted"].refuse("plan と同時には指定できません。", "Give this or plan, not both.");
  given.size = readContract(node["contract"]);
  if (node["billingMonth"]) given.billingMonth = node["billingMonth"].month();
  if (node["period"]) given.period = node["period"].span();
  if (node["kwh"]) given.kwh = Kwh{node["kwh"].nonNegative()};
  if (node["total"]) given.total = Yen{node["total"].nonNegative()}.cut();
  return given;
}

void writeKind(json::Writer& out, Meaning kind, const Text& label = {}) {
  for (const KindName& name : kKindNames) {
    if (name.kind == kind) out.string("kind", name.id).text("label", label.empty() ? say(name.ja, name.en) : label);
  }
}

void writeContract(json::Writer& out, const Contract& contract) {
  out.object("contract", [&] {
    if (contract.amperes) out.decimal("amperes", *contract.amperes);
    if (contract.kva) out.decimal("kva", *contract.kva);
    if (contract.kw) out.decimal("kw", contract.kw->value);
    if (contract.options.empty()) return;
    out.strings("options", contract.options);
  });
}

void writeBands(json::Writer& out, const Usage& usage) {
  if (usage.bands.empty()) return;
  out.object("bands", [&] {
    for (const BandUsage& band : usage.bands) out.name(band.band).decimal(kItem, band.kwh.value);
  });
}

void writeRequest(json::Writer& out, const Plan& plan, const BillInput& input) {
  out.string("tariff", plan.tariff->id).string("plan", plan.id).object("period", [&] {
    out.date("from", input.period.days.from).date("to", input.period.days.to);
    if (input.period.billingMonth != input.period.days.from.month() + 1 || plan.versions.back().billing.byMonthOfUse)
      out.month("billingMonth", *input.period.billingMonth);
  });
  writeContract(out, input.contract);
  out.object("usage", [&] {
    if (input.usage.kwh) out.decimal("kwh", input.usage.kwh->value);
    writeBands(out, input.usage);
    if (input.usage.maxDemand) out.decimal("maxDemandKw", input.usage.maxDemand->value);
    if (input.usage.powerFactor) out.decimal("powerFactor", *input.usage.powerFactor);
  });
  const PriceOverrides& prices = input.prices;
  if (prices == PriceOverrides{}) return;
  out.object("prices", [&] {
    if (prices.adjustmentUnit) out.decimal("adjustmentUnit", prices.adjustmentUnit->value, kSen);
    if (prices.adjustmentFirstBlock) out.decimal("adjustmentFirstBlock", prices.adjustmentFirstBlock->value, kSen);
    if (prices.levy) out.decimal("levy", prices.levy->value, kSen);
    if (prices.charges.empty()) return;
    out.object("charges", [&] {
      for (const PrintedCharge& charge : prices.charges)
        out.name(charge.id).object(kItem, [&] { out.decimal("amount", charge.figure, kSen); });
    });
  });
}

void writeFields(json::Writer& out, const Reading& reading) {
  const Trial& trial = reading.trial;
  const auto field = [&](json::Key key, Source source) {
    if (source != Source::NotNeeded) out.string(key, nameIn(kSourceNames, source));
  };
  const Contract& contract = trial.input.contract;
  const bool sizeRead = trial.size == Source::NotNeeded && (contract.amperes || contract.kva || contract.kw);
  field("plan", reading.planSource);
  field("contract", sizeRead ? Source::Read : trial.size);
  field("billingMonth", reading.monthSource);
  field("period", reading.periodSource);
  field("kwh", reading.kwhSource);
  field("bands", trial.bands);
  field("total", reading.total ? Source::Read : Source::Missing);
  if (trial.bill || trial.adjustment != Source::Missing) field("adjustment", trial.adjustment);
}

void writePrinted(json::Writer& out, const Reading& reading) {
  if (reading.area) out.string("area", nameOf(*reading.area));
  writeContract(out, reading.trial.input.contract);
  if (reading.month) out.month("billingMonth", *reading.month);
  if (reading.period) out.span("period", *reading.period);
  if (reading.kwh) out.integer("kwh", valueOf(*reading.kwh).rounded().toInteger());
  writeBands(out, reading.trial.input.usage);
  if (reading.total) out.yen("total", {valueOf(*reading.total)});
  out.objects("lines", reading.lines, [&](const PrintedLine& line) {
    writeKind(out, line.kind);
    out.decimal("amount", valueOf(line.amount));
    if (line.included) out.boolean("included", true);
    if (line.quantity == 0) return;
    out.decimal("kwh", valueOf(line.quantity)).decimal("unitPrice", valueOf(line.unitPrice), kSen);
  });
}

void writeGap(json::Writer& out, const Reading& reading, const PriceBook& prices) {
  const Trial& trial = reading.trial;
  const Yen printed{valueOf(*reading.total)};
  out.yen("gap", printed - trial.bill->total)
      .objects("differences", differencesOf(reading), [&](const Difference& difference) {
        writeKind(out, difference.kind, difference.label);
        if (difference.printed) out.decimal("printed", valueOf(*difference.printed));
        if (difference.computed) out.decimal("computed", valueOf(*difference.computed));
      });
  out.objects("explanations", explainGap(*trial.plan, trial.input, *trial.bill, printed, prices),
              [&](const Explanation& explanation) { writeExplanation(out, explanation); });
}

/// Why a reading is `unchecked`.
void writeReason(json::Writer& out, const Reading& reading) {
  const Trial& trial = reading.trial;
  const auto reason = [&](std::string_view code, std::string_view ja, std::string_view en) {
    out.object("reason", [&] { out.string("code", code).message("message", say(ja, en)); });
  };
  if (!reading.choices.empty()) {
    reason("several-plans", "当てはまるプランが複数あります。プランを選ぶと検算できます。",
           "Several plans fit the bill. Choose yours to have it checked.");
  } else if (trial.plan == nullptr) {
    reason("plan-not-listed", "収録しているプランの名前が見つからないため、検算していません。",
           "The bill names no listed plan, so it was not checked.");
  } else if ((trial.bill && !reading.period) || !reading.month || !reading.kwh || !reading.total ||
             trial.size == Source::Missing || trial.bands == Source::Missing) {
    reason("figure-missing", "読み取れなかった項目があります。入力すると検算できます。",
           "A figure could not be read. Give it to have the bill checked.");
  } else {
    reason("price-unknown", "この請求に使われた単価の一部が分からないため、検算できません。",
           "Some of the prices behind this bill are not known, so it could not be checked.");
  }
}

void runReadBill(const Call& call) {
  call.request.allowKeys({"text", "today", "corrections"});
  const Reading reading =
      readBill(call.request["text"].string(), call.request["today"].date(),
               readCorrections(call.request["corrections"], call.catalog), call.catalog, call.prices);
  const Trial& trial = reading.trial;
  json::Writer& out = call.out;
  out.string("status", nameIn(kStatusNames, reading.status));
  if (reading.status == Status::Unchecked) writeReason(out, reading);
  if (reading.tariff != nullptr) out.string("tariff", reading.tariff->id);
  if (trial.plan != nullptr) out.string("plan", trial.plan->id);
  out.objects("choices", reading.choices,
              [&](const Plan* plan) { out.string("tariff", plan->tariff->id).string("plan", plan->id); });
  writePrinted(out, reading);
  out.object("fields", [&] { writeFields(out, reading); });
  if (!trial.bill) return;
  out.object("bill", [&] { writeRequest(out, *trial.plan, trial.input); });
  out.object("computed", [&] { writeBill(out, *trial.bill); });
  if (reading.status == Status::Differs) writeGap(out, reading, call.prices);
}

}  // namespace
}  // namespace bill_text

std::span<const Operation> billTextOperations() {
  static constexpr std::array<Operation, 1> kOperations{{{"readBill", bill_text::runReadBill}}};
  return kOperations;
}

}  // namespace denkidai
