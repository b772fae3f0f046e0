#include "tariff/flat_rules.hpp"

#include "tariff/readers.hpp"

namespace denkidai {
namespace {

void writeFlatRule(json::Writer& out, std::string_view name, const Rule& rule) {
  out.name(name).object(json::kItem, [&] {
    // A rule's `basis` says how sure its source is, which does not hold for a copy that may be changed.
    for (const json::Node& member : rule.effectiveKeys()) {
      if (member.key() != "basis") out.name(member.key()).copy(json::kItem, *member.value());
    }
  });
}

}  // namespace

void writeFlatRules(json::Writer& out, Inheritance& rules) {
  for (const std::string_view name : billingRuleNames()) {
    const Rule rule = rules.rule(name);
    if (!rule) continue;
    if (name != "charges" && name != "discounts" && name != "fees" && name != "rewards" && name != "campaigns") {
      writeFlatRule(out, name, rule);
      continue;
    }
    out.name(name).object(json::kItem, [&] {
      for (const Rule& member : rule.members()) writeFlatRule(out, member.place().key(), member);
    });
  }
}

}  // namespace denkidai
