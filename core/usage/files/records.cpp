// JSON and JSON Lines as a table, whose headings are the keys.
#include <algorithm>

#include "json/document.hpp"
#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

using json::Kind;

constexpr std::size_t kMaxFields = 200;
/// No date, number or heading is longer.
constexpr std::size_t kLongestText = 120;

struct Field {
  std::string heading;
  std::string_view text;
};
using Fields = std::vector<Field>;

bool isScalar(const json::Value& value) { return value.kind < Kind::Array; }

std::string_view textOf(const json::Value& value) { return std::string_view(value.text).substr(0, kLongestText); }

/// An object such as `{"2026-07-01T00:00": 0.4, …}`.
bool isKeyedByTime(const json::Value& value) {
  return value.kind == Kind::Object && !value.children.empty() && hasDigit(value.children.front()->key) &&
         whenIn({.role = Role::Stamp}, value.children.front()->key).value_or(When{}).parts() > kYear;
}

/// Whether it is, or has inside it, a list of records or of numbers.
bool holdsList(const json::Value& value) {
  if (isKeyedByTime(value)) return true;
  return anyOf(value.children, [&](const json::Value* child) {
    if (value.kind == Kind::Object) return holdsList(*child);
    return !isScalar(*child) || (value.children.size() > 1 && (isNumber(child->text) || parseWhen(child->text)));
  });
}

/// What an object says of all the records inside it: their day, unit, kind or meter, but not their total.
bool isInherited(const Field& field) {
  if (has(field.heading, kPointWords) || has(field.heading, kMultiplierWords)) return true;
  const Role role = roleOf(field.heading);
  if (isNumber(field.text)) {
    return has(field.heading, kCustomerWords) || (role != Role::None && role <= Role::Day) ||
           has(field.heading, "=date");
  }
  const std::optional<When> when = parseWhen(field.text);
  return !when || ((when->parts() & kClock) == 0 && sideOf(field.heading) != Side::End);
}

class Flattener {
 public:
  Table run(const json::Value& root) {
    walk(root, {});
    flush();
    return std::move(table_);
  }

 private:
  void walk(const json::Value& value, const Fields& context) {
    if (value.kind == Kind::Object && !isKeyedByTime(value)) return readObject(value, context);
    Fields fields = context;
    if (value.kind == Kind::Array && allOf(value.children, [](const json::Value* child) { return isScalar(*child); })) {
      for (const json::Value* child : value.children) fields.push_back({"", textOf(*child)});
      return addRecord(fields);
    }
    for (const json::Value* child : value.children) {
      fields.resize(context.size());
      if (value.kind == Kind::Object) fields.push_back({"date", std::string_view(child->key).substr(0, kLongestText)});
      if (!isScalar(*child)) {
        walk(*child, fields);
      } else if (value.kind == Kind::Object) {
        fields.push_back({"value", textOf(*child)});
        addRecord(fields);
      }
    }
  }

  static void gather(const json::Value& object, const std::string& prefix, Fields& fields,
                     std::vector<const json::Value*>& lists) {
    std::string unit;
    for (const json::Value* child : object.children) {
      if (!prefix.empty() && child->key == "unit") unit = " (" + std::string(textOf(*child)) + ')';
    }
    for (const json::Value* child : object.children) {
      const std::string heading = (prefix + child->key).substr(0, kLongestText);
      if (isScalar(*child)) {
        if (fields.size() < kMaxFields) fields.push_back({heading + unit, textOf(*child)});
      } else if (holdsList(*child)) {
        lists.push_back(child);
      } else if (child->kind == Kind::Object) {
        // A wrapper's name, as in {"reading": {"time": …}}, would pass for the heading of a counter.
        gather(*child, object.children.size() == 1 ? prefix : heading + ' ', fields, lists);
      }
    }
  }

  void readObject(const json::Value& object, Fields fields) {
    std::vector<const json::Value*> lists;
    gather(object, "", fields, lists);
    if (lists.empty()) return addRecord(fields);
    std::erase_if(fields, [](const Field& field) { return !isInherited(field); });
    const std::size_t inherited = fields.size();
    const auto times = std::find_if(lists.begin(), lists.end(), [](const json::Value* list) {
      const std::string_view first = list->children.front()->text;
      return list->kind == Kind::Array &&
             (isNumber(first) ? roleOf(list->key) != Role::None : parseWhen(first).has_value());
    });
    if (times != lists.end()) {
      // A list of times, and beside it lists of values.
      for (std::size_t i = 0; i < (*times)->children.size(); ++i) {
        fields.resize(inherited);
        for (const json::Value* list : lists) {
          if (list->children.size() == (*times)->children.size())
            fields.push_back({list->key, textOf(*list->children[i])});
        }
        addRecord(fields);
      }
      return;
    }
    for (const json::Value* list : lists) {
      fields.resize(inherited);
      const std::string_view name = std::string_view(list->key).substr(0, kLongestText);
      const bool kind = fitOf(name) != Fit::Unknown && fitOf(name) != Fit::Counter;
      if (kind) fields.push_back({"kind", name});
      // Lists of different things are tables of their own.
      const bool apart = !kind && lists.size() > 1;
      if (apart) flush();
      walk(*list, fields);
      if (apart) flush();
    }
  }

  void addRecord(const Fields& fields) {
    std::vector<std::string_view> cells(headings_.size());
    std::vector<char> taken(kMaxFields);
    for (const Field& field : fields) {
      std::size_t column = 0;
      while (column < headings_.size() && (taken[column] != 0 || headings_[column] != field.heading)) ++column;
      if (column == kMaxFields) break;
      if (column == headings_.size()) headings_.push_back(field.heading);
      cells.resize(headings_.size());
      cells[column] = field.text;
      taken[column] = 1;
    }
    records_.addRow(cells, ++count_);
  }

  void flush() {
    if (records_.rows() == 0) return;
    std::vector<std::string_view> cells(headings_.begin(), headings_.end());
    table_.addRow(cells, static_cast<std::size_t>(records_.line(0)));
    for (std::size_t row = 0; row < records_.rows(); ++row) {
      for (std::size_t column = 0; column < cells.size(); ++column) cells[column] = records_.cell(row, column);
      table_.addRow(cells, static_cast<std::size_t>(records_.line(row)));
    }
    headings_.clear();
    records_ = {};
  }

  Table table_;
  std::vector<std::string> headings_;  ///< Of `records_`, which wait until all their keys are known.
  Table records_;
  std::size_t count_ = 0;
};

std::string_view trimmed(std::string_view text) {
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\r\n")));
  return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

/// JSON Lines as one list, with every line where it was. A single document becomes a list of one.
std::string asList(std::string_view text) {
  std::string list = "[";
  char last = ' ';
  for (const char c : text) {
    if (c == ' ' || c == '\t' || c == '\r' || c == '\n') {
      list += c;
      continue;
    }
    const bool startsLine = list.back() == '\n' || list.back() == '\r';
    if (startsLine && (c == '{' || c == '[') && (last == '}' || last == ']')) list += ',';
    list += last = c;
  }
  return list += ']';
}

}  // namespace

std::optional<Table> tableOfJson(std::string_view text, Text& fault) {
  text = trimmed(text);
  if (!text.starts_with('{') && !text.starts_with('[')) return std::nullopt;
  try {
    const json::Document document(asList(text), ErrorCode::InvalidJson);
    return Flattener().run(document.root());
  } catch (const Error& error) {
    // A title in brackets is no JSON.
    if (Scanner{trimmed(text.substr(1, 400))}.take("{|[|\"")) fault = error.message;
    return std::nullopt;
  }
}

}  // namespace denkidai::usage_files
