#include "api/inputs/unused.hpp"

#include <algorithm>

#include "api/inputs/field_uses.hpp"

namespace denkidai {
namespace {

using json::Kind;
using json::Value;

constexpr std::array kBlocks = std::to_array<std::string_view>(
    {"contract", "usage", "intervals", "prices", "fuel", "periods", "period", "cycle", "events", "changes", "estimate",
     "profile", "whatIf", "electricCar", "waterHeater"});
/// A bill can take the prices of a version that ended this long before its first day.
constexpr int kReachBack = 62;

std::string_view textOf(const Value* object, std::string_view key) {
  const Value* member = memberOf(object, key);
  return member != nullptr ? std::string_view(member->text) : std::string_view();
}

/// Versions that end before this day have no part in the answer.
Date earliestDay(const Value& request) {
  const Value* periods = memberOf(&request, "periods");
  const Value* first = periods != nullptr && !periods->children.empty() ? periods->children.front() : &request;
  std::optional<Date> day = Date::parse(textOf(memberOf(first, "period"), "from"));
  if (!day) day = Date::parse(textOf(memberOf(memberOf(&request, "usage"), "intervals"), "start").substr(0, 10));
  for (const std::string_view key : {"billingMonth", "from"}) {
    if (const std::optional<Month> month = Month::parse(textOf(&request, key))) day = month->first();
  }
  if (const std::optional<Date> quoted = Date::parse(textOf(&request, "date"))) day = quoted;
  const std::optional<Date> asOf = Date::parse(textOf(memberOf(&request, "prices"), "asOf"));
  return day ? std::min(*day, asOf.value_or(*day)) - kReachBack : kDistantPast;
}

class Search {
 public:
  Search(std::string_view operation, const Call& call)
      : operation_(operation),
        request_(*call.request.value()),
        catalog_(call.catalog),
        notes_(textOf(&request_, "detail") == "totals" ? Detail::Totals : Detail::Lines) {}

  Assumptions run() {
    collect(request_, "");
    if (given_.empty()) return notes_;
    own_ = planOf(&request_, textOf(&request_, "plan"));
    earliest_ = earliestDay(request_);
    for (const auto& [use, field] : given_) {
      if (!usedByAny(*use, *field)) note(*use);
    }
    return notes_;
  }

 private:
  /// Finds the first value of each field, and the plans that changes lead to.
  void collect(const Value& value, std::string_view block) {
    for (const Value* child : value.children) {
      if (child->kind == Kind::Null) continue;
      const bool item = value.kind == Kind::Array;
      if (block == "changes" && child->key == "plan") changedTo_.push_back(planOf(&request_, child->text));
      const FieldUse* use = item ? nullptr : findFieldUse(block, child->key);
      if (use != nullptr &&
          std::none_of(given_.begin(), given_.end(), [&](const auto& seen) { return seen.first == use; }))
        given_.emplace_back(use, child);
      if (child->children.empty()) continue;
      if (item || std::find(kBlocks.begin(), kBlocks.end(), child->key) != kBlocks.end())
        collect(*child, item ? block : std::string_view(child->key));
    }
  }

  [[nodiscard]] const Plan* planOf(const Value* owner, std::string_view id) const {
    const auto entry = catalog_.entries().find(textOf(owner, "tariff"));
    return entry != catalog_.entries().end() ? entry->second.tariff->findPlan(id) : nullptr;
  }

  /// A plan without prices leaves nothing to test against, so there every field counts.
  [[nodiscard]] bool usedByAny(const FieldUse& use, const Value& field) const {
    bool tested = false;
    const auto uses = [&](const Plan* plan) {
      return plan != nullptr && std::any_of(plan->versions.begin(), plan->versions.end(), [&](const auto& version) {
               tested = true;
               const bool inReach = version.span.to >= earliest_ || &version == &plan->versions.back();
               return inReach && use.used({operation_, request_, field, version});
             });
    };
    const auto named = [&](const Value* id) { return uses(planOf(id, textOf(id, "plan"))); };
    if (uses(own_) || std::any_of(changedTo_.begin(), changedTo_.end(), uses)) return true;
    if (named(memberOf(&request_, "current")) || named(memberOf(&request_, "compareWith"))) return true;
    for (const Value* list : {memberOf(&request_, "candidates"), memberOf(&request_, "plans")}) {
      if (list != nullptr && std::any_of(list->children.begin(), list->children.end(), named)) return true;
    }
    const std::string_view area = textOf(&request_, "area");
    for (auto entry = catalog_.entries().begin(); !area.empty() && entry != catalog_.entries().end(); ++entry) {
      for (const Plan& plan : entry->second.tariff->plans) {
        if (kAreaNames.at(static_cast<std::size_t>(plan.area)) == area && uses(&plan)) return true;
      }
    }
    if (operation_ != "halfHours") return !tested;
    return use.used({operation_, request_, field, PlanVersion{}});
  }

  void note(const FieldUse& use) {
    notes_.add(AssumptionCode::InputNotUsed, [&] {
      return say("入力された{0}は、この計算には影響しません。", "Nothing here uses {1}{2}{3}, so it changes nothing.",
                 {use.ja, use.block, use.block.empty() ? "" : ".", use.key});
    });
  }

  std::string_view operation_;
  const Value& request_;
  const Catalog& catalog_;
  Assumptions notes_;
  std::vector<std::pair<const FieldUse*, const Value*>> given_;
  std::vector<const Plan*> changedTo_;
  const Plan* own_ = nullptr;
  Date earliest_;
};

}  // namespace

Assumptions unusedInputs(std::string_view operation, const Call& call) {
  // These test their inputs, and bill nothing.
  return operation == "eligibility" || operation == "findTypos" || operation == "mergePrices"
             ? Assumptions()
             : Search(operation, call).run();
}

}  // namespace denkidai
