// Whose formulas a plan's adjustment follows, and whose published units therefore hold for it.
#include "tariff/readers.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr int kMaxFollowDepth = 8;

/// A plan's or a file's formulas, as they are written.
struct Formulas {
  Rule adjustment;
  Rule fuel;
  Rule island;
  Node followed;  ///< The plan that `adjustment.follows` names.
  bool capLifted = false;

  [[nodiscard]] Node cap() const { return capLifted ? Node() : fuel["cap"]; }
};

Node followedPlan(const Node& follows, Inheritance& rules, Area area) {
  if (follows.string() != "incumbent") return rules.planNamed(follows);
  const Node file = rules.lookups().find(std::string(kIncumbentPrefix) + std::string(nameOf(area)));
  if (!file) {
    follows.refuse("エリア {0} の大手電力の料金表がありません。その料金表を先に読み込んでください。",
                   "No tariff is marked as the incumbent of {0}. Load that tariff first.", {nameOf(area)});
  }
  return rules.planNamed(file["incumbent"]);
}

/// What a plan says outranks what its file says for all plans, and both outrank other files.
int closeness(const Node& node, const Node& owner) {
  return (rootOf(node).value() == rootOf(owner).value() ? 2 : 0) + (node.path().starts_with("/plans/") ? 1 : 0);
}

/// Only the plan that is being read is `bound` by the dates of what it borrows.
Formulas formulasOf(const Node& owner, Inheritance& rules, Area area, bool bound, int depth = 0) {
  const auto rule = [&](std::string_view name) { return bound ? rules.ruleOf(owner, name) : rules.peek(owner, name); };
  Formulas own{rule("adjustment"), rule("fuelAdjustment"), rule("islandAdjustment")};
  const Node follows = own.adjustment["follows"];
  if (follows && own.fuel && closeness(own.fuel.place(), owner) == closeness(follows, owner)) {
    follows.refuse("fuelAdjustment と follows は、どちらか一方だけを書いてください。",
                   R"(Write either "fuelAdjustment" or "follows", not both.)");
  }
  if (follows && (!own.fuel || closeness(own.fuel.place(), owner) < closeness(follows, owner))) {
    own.followed = followedPlan(follows, rules, area);
    if (depth == kMaxFollowDepth) {
      follows.refuse("follows が循環しています。算定式を持つプランを指してください。",
                     R"("follows" is circular. Name a plan that has the formula.)");
    }
    const Formulas theirs = formulasOf(own.followed, rules, area, bound, depth + 1);
    own.fuel = theirs.fuel;
    own.island = theirs.island;
    own.capLifted = theirs.capLifted;
  }
  const Node capped = own.adjustment["capped"];
  own.capLifted |= capped && (isUnknown(capped) || !capped.flag());
  return own;
}

/// Whether two rules inherit each figure of their FuelFormula from the same place in a tariff file. Only then does a
/// unit price that one plan publishes apply to the other; equal figures in unrelated files do not suffice.
bool sameOrigin(const Rule& a, const Rule& b) {
  for (const char* key : {"weights", "basePrice", "unit", "lagMonths"}) {
    if (a[key].value() != b[key].value()) return false;
  }
  return true;
}

std::optional<Yen> yenOf(const Node& node) { return node ? std::optional(Yen{node.positive()}) : std::nullopt; }

class SourceFinder {
 public:
  SourceFinder(Inheritance& rules, Area area, const Formulas& own, PlanVersion& version)
      : rules_(rules), area_(area), own_(own), market_(rules.rule("marketAdjustment")), version_(version) {}

  /// Adds the plan, its file, and all that they take a formula from.
  void visit(const Node& plan) {
    for (const Node& owner : rules_.ancestorsOf(plan)) {
      if (contains(seen_, owner.value())) continue;
      seen_.push_back(owner.value());
      // A file without a formula of its own publishes for each of its plans.
      const bool bare = isRoot(owner) && !owner["rules"]["fuelAdjustment"] && !owner["rules"]["adjustment"]["follows"];
      const Node formulaOwner = bare ? plan : owner;
      const Formulas formulas = formulasOf(formulaOwner, rules_, area_, false);
      if (!sameOrigin(formulas.fuel, own_.fuel)) continue;
      add(owner, formulaOwner, formulas);
      if (formulas.followed) pending_.push_back(formulas.followed);
      for (const Node& layer : formulas.fuel.layers()) {
        if (layer["sameAs"]) pending_.push_back(rules_.planNamed(layer["sameAs"]));
      }
    }
    if (next_ < pending_.size()) visit(Node(pending_[next_++]));
  }

  /// A first block's figure is for the other plan's number of kWh.
  bool coversAlike(const Node& owner) {
    const Node covers = rules_.peek(owner, "basic")["coversKwh"];
    return !covers || covers.number() == version_.basic.coversKwh.value;
  }

 private:
  void add(const Node& owner, const Node& formulaOwner, const Formulas& formulas) {
    UnitSource source;
    source.key = rootOf(owner)["id"].string() + (isRoot(owner) ? "" : "/" + std::string(owner.key()));
    source.listed = listedUnits(owner, rules_.lookups());
    source.cap = yenOf(formulas.cap());
    source.own = rootOf(owner).value() == rootOf(rules_.owner()).value();
    source.shared.island = sameOrigin(formulas.island, own_.island);
    const Rule market = rules_.peek(formulaOwner, "marketAdjustment");
    source.shared.market = market.place().value() == market_.place().value();
    source.has = {true, static_cast<bool>(formulas.island), static_cast<bool>(market)};
    source.sameFirstBlock = version_.basic.coversKwh.isZero() || coversAlike(formulaOwner);
    AdjustmentRule& rule = version_.adjustment;
    rule.published |= source.listed != nullptr;
    rule.sources.push_back(source);
    if (const Node series = formulas.adjustment["unitsOf"]) {
      source.key = series.string();
      source.listed = nullptr;
      rule.published = true;
      rule.sources.push_back(source);
    }
  }

  Inheritance& rules_;
  Area area_;
  const Formulas& own_;
  Rule market_;
  PlanVersion& version_;
  std::vector<const json::Value*> seen_;
  std::vector<Node> pending_;
  std::size_t next_ = 0;
};

}  // namespace

void consultFollowedPlans(Inheritance& rules, Area area) { formulasOf(rules.owner(), rules, area, true); }

void dateFormulas(std::vector<PlanVersion>& versions) {
  const auto alike = [](const std::optional<FuelRule>& a, const std::optional<FuelRule>& b) {
    return !a || !b || a->formula() == b->formula();
  };
  for (std::size_t i = 1, first = 0; i < versions.size(); ++i) {
    const Date start = versions[i].span.from;
    Span& days = versions[i].adjustment.sameFormula = versions[i - 1].adjustment.sameFormula;
    if (alike(versions[i].fuel, versions[i - 1].fuel)) continue;
    days.from = start;
    for (; first < i; ++first) versions[first].adjustment.sameFormula.to = start - 1;
  }
}

void readAdjustments(Inheritance& rules, Area area, PlanVersion& version) {
  const Formulas own = formulasOf(rules.owner(), rules, area, true);
  const Rule& rule = own.adjustment;
  rule.allowKeys({"follows", "capped", "assumed", "spread", "unitsOf"});
  if (own.fuel) version.fuel = readFuel(own.fuel);
  if (own.island) version.island = readFuel(own.island);
  if (const Rule market = rules.rule("marketAdjustment")) version.market = readMarket(market);

  AdjustmentRule& adjustment = version.adjustment;
  adjustment.citation = rule.citation();
  adjustment.assumed = rule["assumed"].flag();
  if (rule["spread"]) adjustment.spread = {rule["spread"].between(0, 50)};
  if (version.fuel && isUnknown(rule["capped"])) adjustment.possibleCap = version.fuel->cap;
  if (version.fuel && own.capLifted) version.fuel->cap.reset();

  SourceFinder finder(rules, area, own, version);
  finder.visit(rules.owner());
  if (!own.followed || finder.coversAlike(own.followed)) return;
  if (version.fuel) version.fuel->firstBlockUnit.reset();
  if (version.island) version.island->firstBlockUnit.reset();
}

}  // namespace denkidai
