// A rule of a tariff file as its readers see it, with inheritance already worked out.
#pragma once

#include <functional>
#include <vector>

#include "calendar/holidays.hpp"
#include "json/node.hpp"
#include "tariff/citation.hpp"

namespace denkidai {

/// One rule, such as `basic`, in layers from the most specific to the most general. Each key is taken from the first
/// layer that has it, and `null` there takes it away. An error points at the layer where the value is written.
class Rule {
 public:
  Rule(json::Node place, std::vector<json::Node> layers) : place_(place), layers_(std::move(layers)) {}

  explicit operator bool() const { return !layers_.empty(); }
  json::Node operator[](std::string_view key) const;
  /// Of keys that exclude each other, the one in the most specific layer; refuses none, or two side by side.
  /// `effectiveKeys` has the same sets.
  [[nodiscard]] json::Node oneOf(json::Keys keys) const;
  /// `clause`, `basis`, `note` and `sameAs` are allowed in every rule.
  void allowKeys(const json::Keys& known) const;
  [[nodiscard]] Citation citation() const;
  /// For a rule such as `discounts`, whose members are each a rule of their own, in the same layers.
  [[nodiscard]] std::vector<Rule> members() const;
  /// Each key that counts, from the layer that decides it. `sameAs` is left out.
  [[nodiscard]] std::vector<json::Node> effectiveKeys() const;
  /// Where the rule is written, or would be.
  [[nodiscard]] json::Node place() const { return layers_.empty() ? place_ : layers_.front(); }
  [[nodiscard]] const std::vector<json::Node>& layers() const { return layers_; }

 private:
  json::Node place_;
  std::vector<json::Node> layers_;
};

/// Finds a plan's or a tariff's rules by name.
using RuleSet = std::function<Rule(std::string_view name)>;

/// A list such as `["saturday", "sunday", "national-holidays", "01-02"]`.
DaysOff readDaysOff(const json::Node& list);

}  // namespace denkidai
