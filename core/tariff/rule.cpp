#include "tariff/rule.hpp"

#include <array>

#include "text/lists.hpp"

namespace denkidai {

json::Node Rule::operator[](std::string_view key) const {
  for (const json::Node& layer : layers_) {
    if (const json::Node found = layer[key]; found.value() != nullptr) return found;
  }
  return place()[key];
}

json::Node Rule::oneOf(json::Keys keys) const {
  const std::span<const std::string_view> names(keys.begin(), keys.size());
  for (const json::Node& layer : layers_) {
    json::Node found;
    for (const std::string_view key : keys) {
      if (!layer[key]) continue;
      if (found)
        layer[key].refuse("{0} は、どれか1つだけを書いてください。", "Write only one of: {0}.", {listOf(names)});
      found = layer[key];
    }
    if (found) return found;
  }
  place().refuse("{0} のどれか1つが必要です。追加してください。", "One of these is required: {0}. Add it.",
                 {listOf(names)});
}

void Rule::allowKeys(const json::Keys& known) const {
  static constexpr std::array<std::string_view, 4> kCommon{"clause", "basis", "note", "sameAs"};
  for (const json::Node& layer : layers_) layer.allowKeys(known, kCommon);
}

Citation Rule::citation() const {
  Citation citation;
  if (const json::Node clause = (*this)["clause"]) citation.clause = clause.text().ja;
  if (const json::Node basis = (*this)["basis"]) citation.basis = basis.choice<Basis>(kBasisNames);
  if (const json::Node note = (*this)["note"]) citation.note = note.text();
  return citation;
}

std::vector<Rule> Rule::members() const {
  constexpr std::size_t kMaxMembers = 32;
  std::vector<Rule> rules;
  std::vector<std::string_view> seen{"sameAs"};
  for (const json::Node& layer : layers_) {
    for (const json::Node& member : layer.members(kMaxMembers)) {
      if (contains(seen, member.key())) continue;
      seen.push_back(member.key());
      std::vector<json::Node> layers;
      for (const json::Node& other : layers_) {
        if (other[member.key()]) layers.push_back(other[member.key()]);
      }
      if (member) rules.emplace_back(member, std::move(layers));
    }
  }
  return rules;
}

std::vector<json::Node> Rule::effectiveKeys() const {
  static const std::vector<std::vector<std::string_view>> kAlternatives{
      {"price", "prices", "blocks", "bands", "spot"},
      {"amount", "share", "perKwh", "tiers", "cashback", "points"},
      {"lower", "base"},
      {"windowFrom", "monthsBefore"},
      {"unit", "factor"},
      {"perPoint", "flatStep"}};
  const auto holds = [](const auto& keys, std::string_view key) { return contains(keys, key); };
  std::vector<json::Node> found;
  std::vector<std::string_view> decided{"sameAs"};
  for (const json::Node& layer : layers_) {
    for (const json::Node& member : layer.members(json::kMaxValues)) {
      if (holds(decided, member.key())) continue;
      decided.push_back(member.key());
      if (member) found.push_back(member);
    }
    for (const auto& keys : kAlternatives) {
      if (anyOf(keys, [&](std::string_view key) { return static_cast<bool>(layer[key]); }))
        decided.insert(decided.end(), keys.begin(), keys.end());
    }
  }
  return found;
}

DaysOff readDaysOff(const json::Node& list) {
  static constexpr std::array<std::string_view, 8> kNames{"sunday",   "monday", "tuesday",  "wednesday",
                                                          "thursday", "friday", "saturday", "national-holidays"};
  DaysOff days;
  for (const json::Node& item : list.items(kMonthDays)) {
    const std::string& name = item.string();
    if (const std::optional<std::size_t> date = parseMonthDay(name)) {
      days.dates.set(*date);
    } else if (!name.empty() && name.front() >= '0' && name.front() <= '9') {
      item.refuse("「{0}」は月日として読めません。12-31 のように書いてください。",
                  "\"{0}\" is not a day of the year. Write it like 12-31.", {excerpt(name)});
    } else if (const std::size_t index = item.choice(kNames); index < days.weekdays.size()) {
      days.weekdays.set(index);
    } else {
      days.nationalHolidays = true;
    }
  }
  return days;
}

}  // namespace denkidai
