#include "tariff/catalog.hpp"

#include <algorithm>

#include "tariff/readers.hpp"
#include "text/fingerprint.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

void addValue(Fingerprint& fingerprint, const json::Value& value) {
  fingerprint.add(value.key);
  fingerprint.add(value.text);
  for (const json::Value* child : value.children) addValue(fingerprint, *child);
  fingerprint.add("]");
}

/// Reads a file among the known ones, with `replacement` standing in for the one that has its id.
Catalog::Entry readAmong(const Catalog::Entries& known, const Catalog::Incumbents& incumbents,
                         std::shared_ptr<const json::Document> document, const json::Document& replacement) {
  Catalog::Entry entry{std::move(document), nullptr};
  std::vector<std::string> buildsOn;
  const auto rootOf = [&](std::string_view id) {
    if (const json::Node root(replacement.root()); root["id"].string() == id) return root;
    const auto found = known.find(id);
    return found != known.end() ? json::Node(found->second.document->root()) : json::Node();
  };
  const json::Node own(entry.document->root());
  const std::shared_ptr<Tariff> tariff = readTariff(own, [&](std::string_view id) {
    if (id.starts_with(kIncumbentPrefix)) {
      const std::string_view area = id.substr(kIncumbentPrefix.size());
      if (own["incumbent"] && own["area"].string() == area) return own;
      const auto name = std::find(kAreaNames.begin(), kAreaNames.end(), area);
      if (name == kAreaNames.end()) return json::Node();
      const auto& marked = incumbents.at(static_cast<std::size_t>(name - kAreaNames.begin()));
      if (!marked) return json::Node();
      const json::Node root(marked->root());
      id = root["id"].string();
      if (!contains(buildsOn, id)) buildsOn.emplace_back(id);
      // A copy from before the mark existed replaces the tariff, but not what others follow.
      return rootOf(id)["incumbent"] ? rootOf(id) : root;
    }
    if (!contains(buildsOn, id)) buildsOn.emplace_back(id);
    return rootOf(id);
  });
  Fingerprint fingerprint;
  addValue(fingerprint, entry.document->root());
  for (const std::string& id : buildsOn) addValue(fingerprint, *rootOf(id).value());
  tariff->fingerprint = fingerprint.hex();
  tariff->buildsOn = std::move(buildsOn);
  entry.tariff = tariff;
  return entry;
}

}  // namespace

std::vector<Catalog::Entry> Catalog::read(const std::shared_ptr<const json::Document>& document) const {
  std::vector<Entry> fresh{readAmong(entries_, incumbents_, document, *document)};
  const Tariff& tariff = *fresh.front().tariff;
  const auto replaced = entries_.find(tariff.id);
  const std::size_t freed = replaced != entries_.end() ? replaced->second.tariff->plans.size() : 0;
  if (planCount_ - freed + tariff.plans.size() > kMaxPlans) {
    fail(ErrorCode::LimitExceeded, "/plans", "読み込めるプランは合計{0}件までです。減らしてください。",
         "An engine holds at most {0} plans. Load fewer.", {std::int64_t{kMaxPlans}});
  }
  if (replaced == entries_.end()) return fresh;
  for (const auto& [id, entry] : entries_) {
    if (id == tariff.id || !contains(entry.tariff->buildsOn, tariff.id)) continue;
    try {
      fresh.push_back(readAmong(entries_, incumbents_, entry.document, *document));
    } catch (const Error& error) {
      fail(ErrorCode::InvalidTariff, "/id", "これを参照する料金表「{0}」が {1} で読めなくなります: {2}",
           "The tariff \"{0}\" builds on this one and would break at {1}: {2}", {id, error.path, error.message});
    }
  }
  return fresh;
}

const Tariff& Catalog::add(const std::shared_ptr<const json::Document>& document) {
  const std::vector<Entry> fresh = read(document);
  for (const Entry& entry : fresh) {
    Entry& slot = entries_[entry.tariff->id];
    planCount_ += entry.tariff->plans.size() - (slot.tariff ? slot.tariff->plans.size() : 0);
    slot = entry;
  }
  const Tariff& added = *fresh.front().tariff;
  auto& marked = incumbents_.at(static_cast<std::size_t>(added.area));
  if (!added.incumbent.empty() && (!marked || json::Node(marked->root())["id"].string() == added.id)) marked = document;
  return added;
}

std::shared_ptr<const Tariff> Catalog::check(const std::shared_ptr<const json::Document>& document) const {
  return read(document).front().tariff;
}

json::Node Catalog::file(std::string_view id) const {
  const auto found = entries_.find(id);
  return found != entries_.end() ? json::Node(found->second.document->root()) : json::Node();
}

const Tariff& Catalog::tariff(const json::Node& id) const {
  if (const auto found = entries_.find(id.string()); found != entries_.end()) return *found->second.tariff;
  std::vector<std::string_view> ids;
  for (const auto& entry : entries_) ids.emplace_back(entry.first);
  fail(ErrorCode::UnknownTariff, id.path(), "料金表「{0}」はありません。「{1}」ではありませんか。使える料金表: {2}",
       R"(There is no tariff "{0}". Did you mean "{1}"? Known tariffs: {2})",
       {excerpt(id.string()), nearest(id.string(), ids), listOf(ids)});
}

const Plan& Catalog::plan(const Tariff& tariff, const json::Node& id) {
  if (const Plan* found = tariff.findPlan(id.string())) return *found;
  std::vector<std::string_view> ids;
  ids.reserve(tariff.plans.size());
  for (const Plan& plan : tariff.plans) ids.emplace_back(plan.id);
  fail(ErrorCode::UnknownPlan, id.path(), "料金表「{0}」にプラン「{1}」はありません。次から選んでください: {2}",
       R"(The tariff "{0}" has no plan "{1}". Use one of: {2})", {tariff.id, excerpt(id.string()), listOf(ids)});
}

const Plan& Catalog::plan(const json::Node& request) const { return plan(tariff(request["tariff"]), request["plan"]); }

}  // namespace denkidai
