#include "tariff/inheritance.hpp"

#include <algorithm>

#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr std::size_t kMaxAncestors = 16;
constexpr std::size_t kMaxSteps = 600'000'000;
/// Looking into a version or following a reference takes about this many key comparisons.
constexpr std::size_t kStepsPerVisit = 40;

bool holds(const std::vector<Node>& nodes, const Node& node) {
  return anyOf(nodes, [&](const Node& other) { return other.value() == node.value(); });
}

void enter(const Node& reference, std::vector<Node>& visiting) {
  if (holds(visiting, reference)) {
    reference.refuse("「{0}」への参照が循環しています。どこか1か所の参照を外してください。",
                     "The reference to \"{0}\" is circular. Remove one link of the loop.",
                     {excerpt(reference.string())});
  }
  if (visiting.size() >= kMaxAncestors) {
    fail(ErrorCode::LimitExceeded, reference.path(), "参照が{0}段を超えています。元のプランを直接指してください。",
         "References go more than {0} deep. Point at the original plan.", {std::int64_t{kMaxAncestors}});
  }
  visiting.push_back(reference);
}

}  // namespace

Node rootOf(const Node& node) {
  const json::Value* value = node.value();
  while (value->parent != nullptr) value = value->parent;
  return Node(*value);
}

void Lookups::spend(const Node& object) {
  steps += kStepsPerVisit + (object ? object.value()->children.size() : 0);
  if (steps <= kMaxSteps) return;
  fail(ErrorCode::LimitExceeded, "/plans",
       "プラン、版、参照の組み合わせが多すぎます。ファイルを分けるか、古い版を減らしてください。",
       "The plans, versions and references make too many combinations. Split the file, or drop old versions.");
}

const VersionList& Lookups::versionsOf(const Node& owner) {
  const auto [entry, added] = versionLists.try_emplace(owner.value());
  VersionList& list = entry->second;
  if (!added) return list;
  list.versions = owner["versions"].items(kMaxVersions);
  for (const Node& version : list.versions) {
    list.starts.push_back(version["from"].date());
    for (const Node& member : version.members(SIZE_MAX)) list.keys.insert(member.key());
  }
  return list;
}

Inheritance::Inheritance(const Node& owner, Date day, Lookups& lookups) : day_(day), lookups_(lookups) {
  Nodes visiting;
  appendAncestors(owner, chain_, visiting);
  for (const Node& ancestor : chain_) versionOf(ancestor);
}

Node Inheritance::tariffNamed(const Node& reference, std::string_view id) const {
  const Node own = rootOf(reference);
  const Node found = own["id"].string() == id ? own : lookups_.find(id);
  if (found) return found;
  reference.refuse("料金表「{0}」がありません。IDを確かめるか、その料金表を先に読み込んでください。",
                   "There is no tariff \"{0}\". Check the id, or load that tariff first.", {excerpt(id)});
}

Node Inheritance::planNamed(const Node& reference) const {
  const std::string_view name = reference.string();
  const std::size_t slash = name.find('/');
  const Node tariff =
      slash == std::string_view::npos ? rootOf(reference) : tariffNamed(reference, name.substr(0, slash));
  lookups_.spend(tariff["plans"]);
  const Node plan = tariff["plans"][name.substr(slash + 1)];
  if (plan) return plan;
  reference.refuse("プラン「{0}」がありません。同じファイルのプランIDか、「料金表ID/プランID」を書いてください。",
                   R"(There is no plan "{0}". Write the id of a plan in this file, or "tariff/plan".)",
                   {excerpt(name)});
}

// A file's own common rules come before anything from another file, so a price sheet overrides the terms under it.
void Inheritance::appendAncestors(const Node& owner, Nodes& chain, Nodes& visiting) const {
  const auto append = [&](const Node& node) {
    if (!holds(chain, node)) chain.push_back(node);
  };
  const Node root = rootOf(owner);
  const Node reference = owner["extends"] ? owner["extends"] : root["extends"];
  const bool namesPlan = !isRoot(owner) && owner["extends"];
  append(owner);
  if (!reference) return append(root);

  enter(reference, visiting);
  Node parent = namesPlan ? planNamed(reference) : tariffNamed(reference, reference.string());
  if (!namesPlan && !isRoot(owner)) {
    lookups_.spend(parent["plans"]);
    if (const Node namesake = parent["plans"][owner.key()]) parent = namesake;
  }
  const bool foreign = rootOf(parent).value() != root.value();
  if (foreign) append(root);
  appendAncestors(parent, chain, visiting);
  visiting.pop_back();
  if (foreign && namesPlan) appendAncestors(root, chain, visiting);
}

Node Inheritance::versionOf(const Node& owner) {
  const auto& [versions, starts, keys] = lookups_.versionsOf(owner);
  if (versions.empty()) return {};
  validity_.dated = true;
  const auto started = static_cast<std::size_t>(std::upper_bound(starts.begin(), starts.end(), day_) - starts.begin());
  const Date nextStart = started < versions.size() ? starts[started] : kDistantFuture + 1;
  const Node version = started > 0 ? versions[started - 1] : Node();
  const Date end = version["to"] ? version["to"].date() : nextStart - 1;
  if (!version || (day_ > end && day_ != kDistantFuture)) {
    validity_.covered = false;
    validity_.next = std::max(validity_.next, std::min(nextStart, kDistantFuture));
    return {};
  }
  const Node confirmed = version["confirmed"] ? version["confirmed"] : rootOf(owner)["checked"];
  validity_.until = std::min(validity_.until, end);
  validity_.confirmed = std::min(validity_.confirmed, confirmed.date());
  if (const Node basis = version["basis"]) {
    validity_.basis = std::max(validity_.basis.value_or(Basis::Published), basis.choice<Basis>(kBasisNames));
  }
  if (validity_.note.empty() && version["note"]) validity_.note = version["note"].text();
  return version;
}

void Inheritance::collect(const Nodes& chain, std::string_view name, Nodes& layers, Nodes& visiting) {
  for (const Node& owner : chain) {
    lookups_.spend();
    // A borrowed rule is bound by the other plan's dates only if that plan dates that rule.
    const Node dated = lookups_.versionsOf(owner).keys.contains(name) ? versionOf(owner)[name] : Node();
    for (const Node& layer : {dated, isRoot(owner) ? owner["rules"][name] : owner[name]}) {
      if (layer.value() == nullptr) continue;
      if (!layer) return;
      layers.push_back(layer);
      if (const Node reference = layer["sameAs"]) return collectBorrowed(reference, name, layers, visiting);
    }
  }
}

void Inheritance::collectBorrowed(const Node& reference, std::string_view name, Nodes& layers, Nodes& visiting) {
  enter(reference, visiting);
  Nodes chain;
  Nodes references;
  appendAncestors(planNamed(reference), chain, references);
  const std::size_t before = layers.size();
  collect(chain, name, layers, visiting);
  if (layers.size() == before && validity_.covered) {
    reference.refuse("「{0}」には {1} の定めがありません。この参照を外すか、別のプランを指してください。",
                     R"("{0}" has no rule "{1}". Remove the reference, or name another plan.)",
                     {excerpt(reference.string()), name});
  }
}

Rule Inheritance::rule(std::string_view name) {
  Nodes layers;
  Nodes visiting;
  collect(chain_, name, layers, visiting);
  return {chain_.front()[name], std::move(layers)};
}

std::vector<Node> Inheritance::ancestorsOf(const Node& owner) const {
  Nodes chain;
  Nodes visiting;
  appendAncestors(owner, chain, visiting);
  return chain;
}

Rule Inheritance::ruleOf(const Node& owner, std::string_view name) {
  Nodes layers;
  Nodes visiting;
  collect(ancestorsOf(owner), name, layers, visiting);
  return {owner[name], std::move(layers)};
}

Rule Inheritance::peek(const Node& owner, std::string_view name) {
  const Validity validity = validity_;
  Rule found = ruleOf(owner, name);
  validity_ = validity;
  return found;
}

Rule Inheritance::borrow(const Node& reference, std::string_view name) {
  Nodes layers;
  Nodes visiting;
  collectBorrowed(reference, name, layers, visiting);
  return {reference, std::move(layers)};
}

}  // namespace denkidai
