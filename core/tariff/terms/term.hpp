// What all rules around the bill share, and how one is opened for reading.
#pragma once

#include <optional>

#include "tariff/rule.hpp"

namespace denkidai::contract {

/// A rule that a tariff may or may not have.
struct Term {
  Citation citation;
  bool present = false;

  explicit operator bool() const { return present; }
};

/// A rule that is present, with the keys that are written in it and not `false`. All point at string literals.
struct TermSummary {
  std::string_view name;
  std::vector<std::string_view> settings;
};

class TermReader {
 public:
  TermReader(const RuleSet& rules, std::vector<TermSummary>& summaries) : rules_(rules), summaries_(summaries) {}

  /// Makes the named rule the one that is read, and checks its keys. False when the tariff lacks it.
  bool open(std::string_view name, Term& term, json::Keys keys);

  json::Node operator[](const char* key) const { return rule_[key]; }
  [[nodiscard]] const Rule& rule() const { return rule_; }
  /// A number of days, months or years. Without `whenAbsent` it is required.
  [[nodiscard]] int count(const char* key, std::optional<int> whenAbsent = {}) const;
  [[nodiscard]] bool flag(const char* key) const;
  // These leave `value` as it is when the key is absent.
  void read(const char* key, std::optional<Rational>& value) const;
  void read(const char* key, std::string& value) const;

 private:
  const RuleSet& rules_;
  std::vector<TermSummary>& summaries_;
  Rule rule_{{}, {}};
};

/// A string of bounded length, or empty when absent.
std::string wordsOf(const json::Node& node);
std::optional<Rational> optionalAmount(const json::Node& node);

}  // namespace denkidai::contract
