#include "api/inputs/unused.hpp"

#include <algorithm>
#include <map>

#include "api/inputs/optional_fields.hpp"
#include "rating/needs.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::Kind;
using json::kItem;
using json::Node;
using json::Value;

constexpr auto kOperationsThatBill = std::to_array<std::string_view>(
    {"bill", "checkBill", "adjustment", "adjustmentHistory", "year", "compare", "whatIf", "bestContractPower",
     "usageForTotal", "costCurve", "breakEven", "quote", "earlyTermination", "halfHours", "forecast", "reprice"});

/// Every place at which each optional field stands, in the order of `kOptionalFields`.
using Places = std::map<const OptionalField*, std::vector<const Value*>>;

struct Edit {
  std::string json;      ///< What takes the place of a value. Empty text drops it.
  std::string_view key;  ///< A new name for a member, if it gets one.
};
using Edits = std::map<const Value*, Edit>;

void findFields(const Value& value, std::string_view block, Places& places) {
  for (const Value* child : value.children) {
    const bool isItem = value.kind == Kind::Array;
    if (isItem && child->kind != Kind::Object) return;
    const bool isEmpty = child->kind == Kind::Null || (child->kind >= Kind::Array && child->children.empty());
    for (const OptionalField& field : kOptionalFields) {
      if (!isEmpty && field.key == child->key && field.block == block) places[&field].push_back(child);
    }
    findFields(*child, isItem ? block : std::string_view(child->key), places);
  }
}

void writeEdited(json::Writer& out, const Value& value, const Edits& edits) {
  const auto children = [&] {
    for (const Value* child : value.children) {
      const auto found = edits.find(child);
      const Edit* edit = found != edits.end() ? &found->second : nullptr;
      if (edit != nullptr && edit->json.empty()) continue;
      if (value.kind == Kind::Object) out.name(edit != nullptr && !edit->key.empty() ? edit->key : child->key);
      if (edit != nullptr) {
        out.copy(kItem, json::Document(edit->json, value.faultCode).root());
      } else {
        writeEdited(out, *child, edits);
      }
    }
  };
  if (value.kind == Kind::Object) {
    out.object(kItem, children);
  } else if (value.kind == Kind::Array) {
    out.array(kItem, children);
  } else {
    out.copy(kItem, value);
  }
}

/// An operation that reads the same fields without a search, for the shortened request.
const Operation& quickerOperation(const Operation& operation, const Call& call) {
  const std::string_view name = operation.name == "checkBill"   ? "bill"
                                : operation.name == "breakEven" ? "costCurve"
                                                                : "";
  const auto found = std::find_if(call.operations.begin(), call.operations.end(),
                                  [&](const Operation& each) { return each.name == name; });
  return found != call.operations.end() ? *found : operation;
}

/// Cuts a long request down to one plan and one period. A field that counts there counts in the whole.
Edits shortening(std::string_view operation, const Node& request, const Places& places) {
  Edits edits;
  if (operation == "checkBill") edits[request["total"].value()] = {};
  for (const Node& list : {request["periods"], request["candidates"]}) {
    for (std::size_t i = 1; list && i < list.value()->children.size(); ++i) edits[list.value()->children[i]] = {};
  }
  if (request["area"] && request["current"]) edits[request["area"].value()] = {"[]", "candidates"};
  if (request["steps"]) edits[request["steps"].value()] = {"1"};
  // Panels and a battery take most of the time, and have no say in whether a price counts.
  const bool onlyPrices = allOf(places, [](const auto& entry) { return entry.first->block == "prices"; });
  const Node whatIf = request["whatIf"];
  for (const Node& extra : {request["flows"], onlyPrices && operation != "whatIf" ? whatIf : whatIf["payback"]}) {
    if (extra) edits[extra.value()] = {};
  }
  return edits;
}

/// A bill repeats the demand that it was given, which is no effect.
bool sameAnswer(std::string_view a, std::string_view b) {
  constexpr std::string_view kRepeated = R"("maxDemandKw":)";
  for (;;) {
    const std::size_t inA = a.find(kRepeated);
    const std::size_t inB = b.find(kRepeated);
    if (a.substr(0, inA) != b.substr(0, inB)) return false;
    if (inA == std::string_view::npos || inB == std::string_view::npos) return inA == inB;
    a.remove_prefix(a.find_first_of(",}", inA));
    b.remove_prefix(b.find_first_of(",}", inB));
  }
}

enum class Tries : std::uint8_t { One, All };

/// The request, or its shortened form, with its answer.
class Trial {
 public:
  Trial(const Operation& operation, const Call& call, Edits edits, std::optional<std::string> original = {})
      : operation_(operation), call_(call), edits_(std::move(edits)), original_(std::move(original)) {}

  /// An error counts as a change, so that a field is never called unused without proof.
  bool dependsOn(const OptionalField& field, const std::vector<const Value*>& places, Tries tries) {
    if (!original_) original_ = answer(edits_);
    for (const std::string_view other : field.otherValues) {
      if (other.empty()) break;
      if (places.size() == 1 && (other == places[0]->text || other == '"' + places[0]->text + '"')) continue;
      Edits edits = edits_;
      for (const Value* place : places) edits[place] = {replacement(*place, other)};
      if (!sameAnswer(answer(edits), *original_)) return true;
      if (tries == Tries::One) break;
    }
    return false;
  }

 private:
  static std::string replacement(const Value& given, std::string_view other) {
    const std::optional<Date> date = Date::parse(given.text);
    const std::optional<Rational> days = date ? Rational::parse(other) : std::nullopt;
    return days ? '"' + (*date + static_cast<int>(days->toInteger())).toString() + '"' : std::string(other);
  }

  /// Empty where the request is not accepted.
  [[nodiscard]] std::string answer(const Edits& edits) const {
    try {
      json::Writer request(call_.out.language());
      writeEdited(request, *call_.request.value(), edits);
      const auto document = std::make_shared<const json::Document>(request.take(), operation_.faultCode);
      json::Writer out(call_.out.language());
      const Call call{document, Node(document->root()), call_.columns, call_.catalog, call_.prices,
                      out,      call_.operations};
      out.object(kItem, [&] { out.object("result", [&] { operation_.run(call); }); });
      return out.take();
    } catch (const Error&) {
      return {};
    }
  }

  const Operation& operation_;
  const Call& call_;
  Edits edits_;
  std::optional<std::string> original_;
};

/// Saves the trial of what the request's first plan cannot be billed without, and of a power factor that it
/// asks for. An ordinary year is then billed only once.
void dropRequired(const Call& call, Places& places) {
  const Node& request = call.request;
  const Node list = request["candidates"] ? request["candidates"] : request["plans"];
  const bool listed = list && !list.value()->children.empty();
  const Node id = request["current"] ? request["current"] : listed ? Node(*list.value()->children.front()) : request;
  if (!id["plan"] || call.catalog.plan(id).versions.empty()) return;
  for (const Need& need : needsOf(call.catalog.plan(id).versions.back())) {
    if (need.level != "required" && need.field != "usage.powerFactor") continue;
    std::erase_if(places, [&](const auto& entry) {
      const OptionalField& field = *entry.first;
      return need.field == std::string(field.block).append(".").append(field.key);
    });
  }
}

}  // namespace

Assumptions unusedInputs(const Operation& operation, const Call& call) {
  if (!contains(kOperationsThatBill, operation.name)) return Assumptions();
  const Node detail = call.request["detail"];
  Assumptions notes(detail && detail.string() == "totals" ? Detail::Totals : Detail::Lines);
  Places places;
  findFields(*call.request.value(), "", places);
  if (!places.empty()) dropRequired(call, places);
  if (places.empty()) return notes;
  const Edits cuts = shortening(operation.name, call.request, places);
  const Operation& quicker = quickerOperation(operation, call);
  const bool isLong = !cuts.empty() || &quicker != &operation;
  Trial shortened(quicker, call, cuts);
  std::optional<Trial> whole;
  for (const auto& entry : places) {
    const OptionalField& field = *entry.first;
    if (isLong && shortened.dependsOn(field, entry.second, Tries::All)) continue;
    if (!whole) whole.emplace(operation, call, Edits(), call.out.soFar());
    if (whole->dependsOn(field, entry.second, isLong ? Tries::One : Tries::All)) continue;
    notes.add(AssumptionCode::InputNotUsed, "入力された{0}は、この計算には影響しません。",
              "Nothing here uses {1}{2}{3}, so it changes nothing.",
              {field.ja, field.block, field.block.empty() ? "" : ".", field.key});
  }
  return notes;
}

}  // namespace denkidai
