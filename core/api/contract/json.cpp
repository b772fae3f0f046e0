#include "api/contract/json.hpp"

#include "api/bill/json.hpp"

namespace denkidai::contract {

const ContractTerms& termsOf(const Call& call) {
  const Tariff& tariff = call.catalog.tariff(call.request["tariff"]);
  if (const json::Node plan = call.request["plan"]) return *Catalog::plan(tariff, plan).terms;
  return tariff.plans.size() == 1 ? *tariff.plans.front().terms : *tariff.terms;
}

const ContractTerms& openRequest(const Call& call, json::Keys keys) {
  static constexpr std::array<std::string_view, 2> kIds{"tariff", "plan"};
  call.request.allowKeys(keys, kIds);
  return termsOf(call);
}

const Plan* datedPlan(const Call& call) {
  const Tariff& tariff = call.catalog.tariff(call.request["tariff"]);
  const Plan* plan = call.request["plan"] ? &Catalog::plan(tariff, call.request["plan"]) : nullptr;
  for (const Plan& other : tariff.plans) {
    if (plan == nullptr || plan->versions.empty()) plan = &other;
  }
  return plan == nullptr || plan->versions.empty() ? nullptr : plan;
}

const ContractTerms& termsOn(const Call& call, Date day, Working& working) {
  const ContractTerms& latest = termsOf(call);
  const Plan* plan = datedPlan(call);
  if (plan == nullptr) return latest;
  // A version's last bill arises on the day after its end.
  const PlanVersion* version = plan->versionOn(day);
  if (version == nullptr) version = plan->versionOn(day - 1);
  if (version == nullptr || day - 1 > version->span.to) {
    working.assume(AssumptionCode::TermsNotInForce,
                   {"{0} は約款の実施期間の外です。規定と消費税率をそのまま当てはめています。",
                    "{0} is outside the time of these terms. Their rules and rate of tax are applied all the same."},
                   say("{0}", "{0}", {day.toString()}));
  }
  return version != nullptr && plan->terms.get() == &latest ? *version->terms : latest;
}

void requireRule(const Call& call, const Term& rule, const char* name) {
  if (rule) return;
  call.request[call.request["plan"] ? "plan" : "tariff"].refuse(
      "この計算に必要な規定（{0}）がありません。規定のある料金表とプランを指定してください。",
      R"(There is no "{0}" rule here, which this needs. Name a tariff and a plan that have one.)", {name});
}

void noteUnused(const json::Node& node, std::initializer_list<const char*> keys, Working& working) {
  for (const char* key : keys) {
    if (node[key] && node[key].value()->text != "false") working.unused(key);
  }
}

void refuseKeys(const json::Node& node, json::Keys keys, Words reason) {
  for (const std::string_view key : keys) {
    if (node[key]) node[key].refuse("{0}削除してください。", "{0} Remove it.", {say(reason.ja, reason.en)});
  }
}

std::optional<Date> optionalDate(const json::Node& node) {
  if (!node) return {};
  return node.date();
}

Rational amountOrZero(const json::Node& node) { return node ? node.nonNegative() : 0; }

int countOf(const json::Node& node) { return node ? node.integer(1, kMaxCount) : 1; }

std::vector<json::Node> someItems(const json::Node& list) {
  std::vector<json::Node> items = list.required().items(kMaxItems);
  if (items.empty()) list.refuse("1つ以上書いてください。", "List at least one.");
  return items;
}

Date dateFrom(const json::Node& node, Date earliest) {
  const Date date = node.date();
  if (date < earliest) {
    node.refuse("日付の前後が逆です。{0} 以降にしてください。", "The dates are out of order. Use {0} or later.",
                {earliest.toString()});
  }
  return date;
}

std::optional<Disaster> readDisaster(const json::Node& node) {
  if (!node) return {};
  node.allowKeys({"date", "declaredOn", "appliedOn"});
  Disaster disaster{node["date"].date(), {}, {}};
  if (node["declaredOn"]) disaster.declaredOn = dateFrom(node["declaredOn"], disaster.date);
  if (node["appliedOn"]) disaster.appliedOn = dateFrom(node["appliedOn"], disaster.date);
  return disaster;
}

void writeWorking(json::Writer& out, Working& working) {
  out.objects("steps", working.steps(), [&](const Step& step) {
    out.string("id", step.id).text("label", step.label).string("formula", step.formula);
    out.string("value", step.value).string("unit", step.unit).string("clause", step.clause);
  });
  writeLines(out, working.lines());
  out.assumptions(working.assumptions());
}

}  // namespace denkidai::contract
