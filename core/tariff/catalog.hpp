// The tariffs that an engine knows.
#pragma once

#include <map>
#include <memory>

#include "json/node.hpp"
#include "tariff/plan.hpp"

namespace denkidai {

inline constexpr std::size_t kMaxPlans = 20'000;

class Catalog {
 public:
  struct Entry {
    std::shared_ptr<const json::Document> document;
    std::shared_ptr<const Tariff> tariff;
  };
  using Entries = std::map<std::string, Entry, std::less<>>;
  /// By area: the first file that was marked as its incumbent, or a later one with that id and the mark.
  using Incumbents = std::array<std::shared_ptr<const json::Document>, kAreaNames.size()>;

  /// Checks a tariff file and adds it, in place of any with its id; tariffs that build on that one follow it.
  /// A refused file changes nothing.
  const Tariff& add(const std::shared_ptr<const json::Document>& document);
  /// Checks a tariff file as `add` does, and keeps nothing.
  [[nodiscard]] std::shared_ptr<const Tariff> check(const std::shared_ptr<const json::Document>& document) const;

  [[nodiscard]] const Entries& entries() const { return entries_; }
  /// The root of the file with an id, or an absent node.
  [[nodiscard]] json::Node file(std::string_view id) const;
  /// Look up the ids in a request, and throw `unknown-tariff` or `unknown-plan` at their place.
  [[nodiscard]] const Tariff& tariff(const json::Node& id) const;
  static const Plan& plan(const Tariff& tariff, const json::Node& id);
  /// From the members `tariff` and `plan`.
  [[nodiscard]] const Plan& plan(const json::Node& request) const;

 private:
  /// The file's entry, then those of the tariffs that build on it.
  [[nodiscard]] std::vector<Entry> read(const std::shared_ptr<const json::Document>& document) const;

  Entries entries_;
  Incumbents incumbents_;
  std::size_t planCount_ = 0;
};

}  // namespace denkidai
