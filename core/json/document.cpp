#include "json/document.hpp"

#include <algorithm>

#include "json/lexer.hpp"
#include "text/lists.hpp"

namespace denkidai::json {
namespace {

/// nlohmann/json's id for a number beyond the range of a binary fraction.
constexpr int kNumberOverflow = 406;

std::string escapedKey(std::string_view key) {
  std::string out;
  for (const char c : key) {
    if (c == '~' || c == '/') out += '~';
    out += c == '~' ? '0' : (c == '/' ? '1' : c);
  }
  return out;
}

void refuseRepeatedKey(const Value& object) {
  if (object.children.size() < 2) return;
  std::vector<const Value*> members = object.children;
  std::sort(members.begin(), members.end(), [](const Value* a, const Value* b) { return a->key < b->key; });
  const auto repeated = std::adjacent_find(members.begin(), members.end(),
                                           [](const Value* a, const Value* b) { return a->key == b->key; });
  if (repeated == members.end()) return;
  fail(object.faultCode, (*repeated)->pointer(), "項目「{0}」が2回あります。どちらかを削除してください。",
       "The key \"{0}\" appears twice. Remove one.", {excerpt((*repeated)->key)});
}

/// `before` is the text up to the fault.
[[noreturn]] void refuseSyntax(std::string_view before) {
  const std::string_view lastLine = before.substr(before.rfind('\n') + 1);
  const auto line = 1 + std::count(before.begin(), before.end(), '\n');
  const auto column = 1 + countIf(lastLine, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; });
  fail(ErrorCode::InvalidJson, "line " + std::to_string(line),
       "{0}行目の{1}文字目からJSONとして読めません。その直前のカンマ、引用符、かっこを確かめてください。",
       "The text stops being JSON at line {0}, column {1}. Check the commas, quotes and brackets just before it.",
       {line, column});
}

// NOLINTBEGIN(readability-identifier-naming): nlohmann/json's SAX interface fixes these names.
class Builder {
 public:
  using Json = nlohmann::json;

  Builder(std::deque<Value>& values, std::string_view source, ErrorCode faultCode)
      : values_(values), source_(source), faultCode_(faultCode) {}

  bool null() { return add(Kind::Null, ""); }
  bool boolean(bool value) { return add(Kind::Boolean, value ? "true" : "false"); }
  bool number_integer(Json::number_integer_t value) { return add(Kind::Number, std::to_string(value)); }
  bool number_unsigned(Json::number_unsigned_t value) { return add(Kind::Number, std::to_string(value)); }
  bool number_float(Json::number_float_t /*approximation*/, std::string digits) {
    std::replace(digits.begin(), digits.end(), ',', '.');  // The lexer writes the C locale's decimal mark.
    return add(Kind::Number, std::move(digits));
  }
  bool string(std::string& value) { return add(Kind::String, std::move(value)); }
  static bool binary(Json::binary_t& /*value*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Kind::Object); }
  bool start_array(std::size_t /*size*/) { return open(Kind::Array); }
  bool key(std::string& name) {
    key_ = name;
    return true;
  }
  bool end_object() {
    refuseRepeatedKey(*open_.back());
    return end_array();
  }
  bool end_array() {
    open_.pop_back();
    return true;
  }

  bool parse_error(std::size_t position, const std::string& /*token*/, const Json::exception& error) {
    if (error.id == kNumberOverflow) {
      add(Kind::Null, "");
      fail(ErrorCode::LimitExceeded, values_.back().pointer(), "数値が大きすぎます。桁を確かめてください。",
           "The number is too large. Check its digits.");
    }
    refuseSyntax(source_.substr(0, position > 0 ? position - 1 : 0));
  }

 private:
  bool add(Kind kind, std::string text) {
    if (values_.size() >= kMaxValues) {
      fail(ErrorCode::LimitExceeded, "", "値が{0}個を超えています。分けて渡してください。",
           "The JSON holds more than {0} values. Send it in parts.", {std::int64_t{kMaxValues}});
    }
    Value& value = values_.emplace_back();
    value.kind = kind;
    value.faultCode = faultCode_;
    value.text = std::move(text);
    if (open_.empty()) return true;
    value.parent = open_.back();
    if (value.parent->kind == Kind::Object) value.key = key_;
    open_.back()->children.push_back(&value);
    return true;
  }

  bool open(Kind kind) {
    add(kind, "");
    if (open_.size() >= kMaxDepth) {
      fail(ErrorCode::LimitExceeded, values_.back().pointer(),
           "入れ子が{0}段を超えています。かっこの対応を確かめてください。",
           "The JSON nests more than {0} levels deep. Check its brackets.", {std::int64_t{kMaxDepth}});
    }
    open_.push_back(&values_.back());
    return true;
  }

  std::deque<Value>& values_;
  std::string_view source_;
  ErrorCode faultCode_;
  std::vector<Value*> open_;
  std::string key_;
};
// NOLINTEND(readability-identifier-naming)

}  // namespace

std::string Value::pointer() const {
  if (parent == nullptr) return "";
  if (parent->kind == Kind::Object) return parent->pointer() + "/" + escapedKey(excerpt(key));
  const auto& siblings = parent->children;
  return parent->pointer() + "/" + std::to_string(std::find(siblings.begin(), siblings.end(), this) - siblings.begin());
}

Document::Document(std::string_view text, ErrorCode faultCode) {
  if (text.size() > kMaxBytes) {
    fail(ErrorCode::LimitExceeded, "", "JSONが{0} MBを超えています。分けて渡してください。",
         "The JSON is larger than {0} MB. Send it in parts.", {std::int64_t{kMaxBytes >> 20U}});
  }
  Builder builder(values_, text, faultCode);
  // nlohmann/json would take a NUL for the end, and pass over whatever follows it.
  if (const std::size_t nul = text.find('\0'); nul != std::string_view::npos) refuseSyntax(text.substr(0, nul));
  parseInto(builder, text);
}

}  // namespace denkidai::json
