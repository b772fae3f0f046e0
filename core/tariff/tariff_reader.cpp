// A tariff file's frame: its heading, its plans and their dated versions.
#include <algorithm>

#include "tariff/catalog.hpp"
#include "tariff/contract_terms.hpp"
#include "tariff/readers.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::Node;

constexpr int kFormatVersion = 1;
constexpr std::size_t kMaxIdBytes = 64;
constexpr std::size_t kMaxConfirmedFigures = 100;
constexpr std::size_t kMaxPlanVersions = 25'000;

const std::vector<std::string_view>& ruleNames() {
  static const std::vector<std::string_view> kNames = [] {
    std::vector<std::string_view> names(billingRuleNames().begin(), billingRuleNames().end());
    names.insert(names.end(), contractRuleNames().begin(), contractRuleNames().end());
    return names;
  }();
  return kNames;
}

void checkVersions(const Node& owner) {
  Date previous = kDistantPast;
  for (const Node& version : owner["versions"].items(kMaxVersions)) {
    version.required().allowKeys({"from", "to", "confirmed", "basis", "source", "note"}, ruleNames());
    if (version["source"]) static_cast<void>(version["source"].text());
    const Date from = version["from"].date();
    if (from <= previous) {
      version["from"].refuse("前の版（{0}）と重なっています。版は古い順に、重ならないように並べてください。",
                             "This overlaps the version before it ({0}). List versions oldest first, without overlap.",
                             {previous.toString()});
    }
    previous = version["to"] ? version.span().to : from;
  }
}

void checkFormat(const Node& root) {
  static_cast<void>(root["format"].choice({"denkidai-tariff"}));
  if (const int version = root["formatVersion"].integer(1, INT32_MAX); version > kFormatVersion) {
    root["formatVersion"].refuse("形式の版 {0} はまだ読めません（{1} まで対応）。denkidai を更新してください。",
                                 "Format version {0} is newer than this release reads ({1}). Update denkidai.",
                                 {version, kFormatVersion});
  }
  root.allowKeys(
      {"$schema",   "format",         "formatVersion",    "id",       "name",      "company", "area",    "source",
       "checked",   "example",        "extends",          "rules",    "versions",  "plans",   "aliases", "credit",
       "incumbent", "publishedUnits", "confirmedFigures", "$comment", "billLabels"});
}

void readSource(const Node& source, Text& title, std::string& address) {
  source.allowKeys({"title", "url"});
  title = source["title"].text();
  if (const Node url = source["url"]) {
    address = url.text().ja;
    if (!url.string().starts_with("https://") && !url.string().starts_with("http://")) {
      url.refuse("出典のアドレスは https:// で始めてください。", "Start the source's address with https://.");
    }
  }
}

std::vector<std::string> readAliases(const Node& list) {
  std::vector<std::string> aliases;
  for (const Node& alias : list.items(kMaxAliases)) aliases.push_back(alias.text().ja);
  return aliases;
}

void readHeading(const Node& root, Tariff& tariff) {
  tariff.id = checkedId(root["id"].string(), root["id"]);
  tariff.name = root["name"].text();
  tariff.company = root["company"] ? root["company"].text() : tariff.name;
  const std::vector<Node> plans = root["plans"].members(kMaxPlans);
  const bool byPlan = !root["area"] && !plans.empty() && plans.front()["area"];
  tariff.area = (byPlan ? plans.front() : root)["area"].choice<Area>(kAreaNames);
  tariff.checked = root["checked"].date();
  tariff.example = root["example"].flag();
  readSource(root["source"], tariff.sourceTitle, tariff.sourceUrl);
  tariff.aliases = readAliases(root["aliases"]);
  for (const Node& figure : root["confirmedFigures"].items(kMaxConfirmedFigures))
    tariff.confirmedFigures.push_back(figure.number());
  root["billLabels"].allowKeys({}, kBillLabelKinds);
  for (const std::string_view kind : kBillLabelKinds) readAliases(root["billLabels"][kind]);
  if (root["credit"]) tariff.credit = root["credit"].text();
  if (const Node plan = root["incumbent"]) {
    tariff.incumbent = plan.string();
    root["area"].required();
    if (!root["plans"][tariff.incumbent]) {
      plan.refuse("このファイルにあるプランのIDを書いてください。", "Write the id of a plan in this file.");
    }
  }
}

/// The state of reading one file.
struct Reading {
  Lookups lookups;
  /// Most plans of a file have the same terms, so the last that were read are kept, with the layers they came from.
  std::vector<const json::Value*> termsLayers;
  std::shared_ptr<const ContractTerms> terms;
};

std::shared_ptr<const ContractTerms> termsOf(Inheritance& rules, Reading& reading) {
  std::vector<const json::Value*> layers;
  for (const std::string_view name : contractRuleNames()) {
    const Rule rule = rules.rule(name);
    for (const Node& layer : rule.layers()) layers.push_back(layer.value());
  }
  if (!reading.terms || layers != reading.termsLayers) {
    reading.terms = readContractTerms([&](std::string_view name) { return rules.rule(name); });
    reading.termsLayers = std::move(layers);
  }
  return reading.terms;
}

void readVersions(const Node& node, Reading& reading, Plan& plan) {
  for (Date day = kDistantPast; day < kDistantFuture;) {
    Inheritance rules(node, day, reading.lookups);
    for (const std::string_view name : ruleNames()) rules.rule(name);
    consultFollowedPlans(rules, plan.area);
    const Validity& validity = rules.validity();
    if (!validity.dated) {
      node["versions"].refuse(
          R"(適用開始日がありません。"versions": [{"from": "2026-04-01"}] のように追加してください。)",
          R"(The plan has no start date. Add one, like "versions": [{"from": "2026-04-01"}].)");
    }
    if (!validity.covered) {
      day = validity.next;
      continue;
    }
    PlanVersion& version = plan.versions.emplace_back(readPlanVersion(rules, plan.area));
    version.terms = termsOf(rules, reading);
    version.span = {day, validity.until};
    version.confirmed = validity.confirmed;
    version.basis = validity.basis.value_or(Basis::UserSupplied);
    version.note = validity.note;
    day = validity.until + 1;
  }
  if (plan.versions.empty()) {
    node.refuse("このプランと参照先の適用期間が重なりません。versions の日付を確かめてください。",
                "No day is covered by both this plan and what it builds on. Check the dates in \"versions\".");
  }
  dateFormulas(plan.versions);
}

void readPlan(const Node& node, Reading& reading, Plan& plan) {
  plan.id = checkedId(node.key(), node);
  plan.name = node["name"].text();
  plan.area = (node["area"] || !rootOf(node)["area"] ? node : rootOf(node))["area"].choice<Area>(kAreaNames);
  plan.aliases = readAliases(node["aliases"]);
  if (node["source"]) readSource(node["source"], plan.sourceTitle, plan.sourceUrl);
  listedUnits(node, reading.lookups);
  if (node["priced"].flag(true)) {
    readVersions(node, reading, plan);
    plan.terms = plan.versions.back().terms;
    plan.scope = plan.versions.back().scope;
    return;
  }
  Inheritance rules(node, kDistantFuture, reading.lookups);
  plan.terms = termsOf(rules, reading);
  plan.scope = readScope(rules.rule("scope"));
}

/// A file without a common formula publishes one unit for all its plans, and any of their caps may lie behind it.
void guardCommonUnits(Tariff& tariff) {
  std::optional<Yen> lowest;
  for (const Plan& plan : tariff.plans) {
    for (const PlanVersion& version : plan.versions) {
      if (version.fuel && version.fuel->cap) lowest = std::min(lowest.value_or(*version.fuel->cap), *version.fuel->cap);
    }
  }
  for (Plan& plan : tariff.plans) {
    for (PlanVersion& version : plan.versions) {
      for (UnitSource& source : version.adjustment.sources) {
        if (source.key == tariff.id && !source.cap && version.fuel && lowest > version.fuel->basePrice)
          source.cap = lowest;
      }
    }
  }
}

}  // namespace

std::string checkedId(std::string_view id, const Node& place) {
  const auto allowed = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '-' || c == '_' ||
           c == '.';
  };
  if (id.empty() || id.size() > kMaxIdBytes || !allOf(id, allowed)) {
    place.refuse("ID「{0}」は使えません。半角の英数字とハイフンで、64文字以内にしてください。",
                 "\"{0}\" cannot be an id. Use up to 64 ASCII letters, digits and hyphens.", {excerpt(id)});
  }
  return std::string(id);
}

bool isUnknown(const Node& node) { return node.is(json::Kind::String) && node.string() == "unknown"; }

std::shared_ptr<Tariff> readTariff(const Node& root, const FindTariff& find) {
  auto tariff = std::make_shared<Tariff>();
  checkFormat(root);
  readHeading(root, *tariff);
  root["rules"].allowKeys({}, ruleNames());
  checkVersions(root);
  const std::vector<Node> plans = root["plans"].members(kMaxPlans);
  if (plans.empty()) root["plans"].refuse("プランがありません。1つ以上書いてください。", "There is no plan. Add one.");
  for (const Node& plan : plans) {
    plan.required().allowKeys(
        {"name", "extends", "priced", "versions", "area", "aliases", "source", "publishedUnits", "$comment"},
        ruleNames());
    checkVersions(plan);
  }

  Reading reading{{find}, {}, {}};
  listedUnits(root, reading.lookups);
  Inheritance common(root, kDistantFuture, reading.lookups);
  tariff->terms = termsOf(common, reading);
  std::size_t versions = 0;
  for (const Node& node : plans) {
    Plan& plan = tariff->plans.emplace_back();
    plan.tariff = tariff.get();
    readPlan(node, reading, plan);
    tariff->planIndex[plan.id] = tariff->plans.size() - 1;
    versions += plan.versions.size();
    if (versions > kMaxPlanVersions) {
      fail(ErrorCode::LimitExceeded, "/plans", "プランの版が合計{0}を超えています。古い版を減らしてください。",
           "The plans have more than {0} versions in all. Drop old ones.", {std::int64_t{kMaxPlanVersions}});
    }
  }
  if (!root["rules"]["fuelAdjustment"]) guardCommonUnits(*tariff);
  return tariff;
}

}  // namespace denkidai
