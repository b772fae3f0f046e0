#include "tariff/terms/term.hpp"

namespace denkidai::contract {

bool TermReader::open(std::string_view name, Term& term, json::Keys keys) {
  rule_ = rules_(name);
  if (!rule_) return false;
  rule_.allowKeys(keys);
  term = {rule_.citation(), true};
  TermSummary& summary = summaries_.emplace_back();
  summary.name = name;
  for (const std::string_view key : keys) {
    const json::Node value = rule_[key];
    if (value && (!value.is(json::Kind::Boolean) || value.flag())) summary.settings.push_back(key);
  }
  return true;
}

int TermReader::count(const char* key, std::optional<int> whenAbsent) const {
  constexpr int kMaxCount = 1'000;
  const json::Node value = rule_[key];
  return value || !whenAbsent ? value.integer(0, kMaxCount) : *whenAbsent;
}

bool TermReader::flag(const char* key) const { return rule_[key].flag(); }

void TermReader::read(const char* key, std::optional<Rational>& value) const {
  if (const json::Node found = rule_[key]) value = found.nonNegative();
}

void TermReader::read(const char* key, std::string& value) const {
  if (const json::Node found = rule_[key]) value = wordsOf(found);
}

std::string wordsOf(const json::Node& node) { return node ? node.text().ja : ""; }

std::optional<Rational> optionalAmount(const json::Node& node) {
  if (!node) return {};
  return node.nonNegative();
}

}  // namespace denkidai::contract
