// Works out which layers of which files make up a plan's rules on a day: `extends`, `sameAs` and `versions`.
#pragma once

#include <functional>
#include <set>

#include "tariff/published_units.hpp"
#include "tariff/rule.hpp"

namespace denkidai {

inline constexpr std::size_t kMaxVersions = 200;

/// With an area's name after it, this stands for the id of that area's incumbent.
inline constexpr std::string_view kIncumbentPrefix = "incumbent:";

/// Gives the root of the tariff with an id, or an absent node.
using FindTariff = std::function<json::Node(std::string_view id)>;

/// The `versions` of a plan or of a file's root, read once however many days and rules ask about them.
struct VersionList {
  std::vector<json::Node> versions;
  std::vector<Date> starts;
  std::set<std::string_view> keys;  ///< Those that any version has.
};

/// What the reading of one file shares: the other tariffs, and a bound on the work that references can cause.
struct Lookups {
  FindTariff find;
  std::size_t steps = 0;
  std::map<const json::Value*, std::shared_ptr<const UnitSeries>> units;  ///< Each `publishedUnits` that was read.
  std::map<const json::Value*, VersionList> versionLists;

  /// Counts a look into a plan or a file, and a pass over the members of `object`.
  void spend(const json::Node& object = {});
  const VersionList& versionsOf(const json::Node& owner);
};

json::Node rootOf(const json::Node& node);
inline bool isRoot(const json::Node& node) { return node.value()->parent == nullptr; }

/// What the dated versions that were consulted for a day say together.
struct Validity {
  bool dated = false;
  bool covered = true;       ///< Every one of them covers the day.
  Date next = kDistantPast;  ///< If not: the first later day worth trying, or `kDistantFuture`.
  Date until = kDistantFuture;
  Date confirmed = kDistantFuture;
  std::optional<Basis> basis;
  Text note;
};

/// The rules of a plan, or of a tariff's common terms, on one day. A day of `kDistantFuture` takes the last versions.
class Inheritance {
 public:
  /// `owner` is a plan or a file's root.
  Inheritance(const json::Node& owner, Date day, Lookups& lookups);

  Rule rule(std::string_view name);
  /// The rule as another plan has it. `reference` holds `plan` or `tariff/plan`.
  Rule borrow(const json::Node& reference, std::string_view name);
  /// The rule as a plan or a file's root has it, which may be not at all.
  Rule ruleOf(const json::Node& owner, std::string_view name);
  /// The same, for comparison only: the owner's dates do not bind this plan.
  Rule peek(const json::Node& owner, std::string_view name);
  /// `owner` and the plans and roots that it builds on, the most specific first.
  [[nodiscard]] std::vector<json::Node> ancestorsOf(const json::Node& owner) const;
  [[nodiscard]] json::Node planNamed(const json::Node& reference) const;
  [[nodiscard]] const json::Node& owner() const { return chain_.front(); }
  [[nodiscard]] Lookups& lookups() const { return lookups_; }
  /// Narrows with each rule that is looked up.
  [[nodiscard]] const Validity& validity() const { return validity_; }

 private:
  using Nodes = std::vector<json::Node>;

  [[nodiscard]] json::Node tariffNamed(const json::Node& reference, std::string_view id) const;
  void appendAncestors(const json::Node& owner, Nodes& chain, Nodes& visiting) const;
  json::Node versionOf(const json::Node& owner);
  void collect(const Nodes& chain, std::string_view name, Nodes& layers, Nodes& visiting);
  void collectBorrowed(const json::Node& reference, std::string_view name, Nodes& layers, Nodes& visiting);

  Date day_;
  Lookups& lookups_;
  Nodes chain_;  ///< Plans and roots, the most specific first.
  Validity validity_;
};

}  // namespace denkidai
