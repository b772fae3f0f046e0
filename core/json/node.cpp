#include "json/node.hpp"

#include <algorithm>

#include "text/figures.hpp"
#include "text/lists.hpp"

namespace denkidai::json {
namespace {

bool holds(std::span<const std::string_view> names, std::string_view name) { return contains(names, name); }

template <class Parsed>
Parsed parsedAs(const Node& node, std::string_view example) {
  const std::optional<Parsed> parsed = node.required().is(Kind::String) ? Parsed::parse(node.string()) : std::nullopt;
  if (parsed) return *parsed;
  const std::string& text = node.value()->text;
  // If a leap year in range would do in place of the year, then only the year can be at fault.
  const std::string year = text.substr(0, 4);
  const bool beyond = text.find_first_not_of("0123456789") == 4 && Parsed::parse("2000" + text.substr(4)) &&
                      (year < std::to_string(kFirstYear) || year > std::to_string(kLastYear));
  fail(beyond ? ErrorCode::LimitExceeded : node.value()->faultCode, node.path(),
       "「{0}」は暦にない日付か、範囲外か、形式が違います。{2}年から{3}年の範囲で {1} のように書いてください。",
       "\"{0}\" is not in the calendar, out of range, or not in the right form. Write it like {1}, in the years {2} to "
       "{3}.",
       {excerpt(text), example, kFirstYear, kLastYear});
}

}  // namespace

Node Node::operator[](std::string_view name) const {
  Node absent;
  if (value_ == nullptr) return *this;
  if (*this) {
    expect(Kind::Object);
    for (const Value* child : value_->children) {
      if (child->key == name) return Node(*child);
    }
  }
  absent.owner_ = value_;
  absent.missingKey_ = name;
  return absent;
}

std::string_view Node::key() const { return value_ != nullptr ? std::string_view(value_->key) : missingKey_; }

std::string Node::path() const {
  if (value_ != nullptr) return value_->pointer();
  return owner_ != nullptr ? owner_->pointer() + "/" + std::string(missingKey_) : "";
}

const Node& Node::required() const {
  if (*this) return *this;
  if (key().empty()) refuse("値がありません。入力してください。", "A value is missing here. Add it.");
  refuse("必要な項目「{0}」がありません。入力してください。", "\"{0}\" is required but missing. Add it.",
         {excerpt(key())});
}

void Node::expect(Kind kind) const {
  if (required().is(kind)) return;
  if (kind == Kind::Object) refuse("ここは { } で囲んだオブジェクトにしてください。", "Write an object here, in { }.");
  if (kind == Kind::Array) refuse("ここは [ ] で囲んだ配列にしてください。", "Write a list here, in [ ].");
  if (kind == Kind::Boolean) refuse("ここは true か false にしてください。", "Write true or false here.");
  refuse("ここは引用符で囲んだ文字列にしてください。", "Write a string here, in quotes.");
}

void Node::allowKeys(Keys known, std::span<const std::string_view> alsoKnown) const {
  if (!*this) return;
  expect(Kind::Object);
  for (const Value* child : value_->children) {
    if (holds({known.begin(), known.size()}, child->key) || holds(alsoKnown, child->key)) continue;
    std::vector<std::string_view> all(known);
    all.insert(all.end(), alsoKnown.begin(), alsoKnown.end());
    if (all.empty())
      Node(*child).refuse("ここに項目は書けません。削除してください。", "No key belongs here. Remove it.");
    Node(*child).refuse("「{0}」という項目はありません。「{1}」ではありませんか。使える項目: {2}",
                        R"(Unknown key "{0}". Did you mean "{1}"? Known keys: {2})",
                        {excerpt(child->key), nearest(child->key, all), listOf(all)});
  }
}

std::vector<Node> Node::children(Kind kind, std::size_t limit) const {
  std::vector<Node> nodes;
  if (!*this) return nodes;
  expect(kind);
  if (value_->children.size() > limit) {
    fail(ErrorCode::LimitExceeded, path(), "{0}件あり、上限の{1}件を超えています。減らしてください。",
         "There are {0} entries, and the limit is {1}. Use fewer.",
         {static_cast<std::int64_t>(value_->children.size()), static_cast<std::int64_t>(limit)});
  }
  nodes.reserve(value_->children.size());
  for (const Value* child : value_->children) nodes.emplace_back(*child);
  return nodes;
}

std::vector<Node> Node::items(std::size_t limit) const { return children(Kind::Array, limit); }
std::vector<Node> Node::members(std::size_t limit) const { return children(Kind::Object, limit); }

const std::string& Node::string() const {
  expect(Kind::String);
  return value_->text;
}

Text Node::text() const {
  if (!required().is(Kind::String)) allowKeys({"ja", "en"});
  const auto words = [&](std::string_view language, std::string_view other) {
    const Node node = is(Kind::String) ? *this : (*this)[(*this)[language] || !(*this)[other] ? language : other];
    if (node.string().size() > kMaxTextBytes) {
      fail(ErrorCode::LimitExceeded, node.path(), "文字列が{0}バイトを超えています。短くしてください。",
           "The text is longer than {0} bytes. Shorten it.", {std::int64_t{kMaxTextBytes}});
    }
    return node.string();
  };
  return {words("ja", "en"), words("en", "ja")};
}

bool Node::flag(bool whenAbsent) const {
  if (!*this) return whenAbsent;
  expect(Kind::Boolean);
  return value_->text == "true";
}

std::size_t Node::choice(std::span<const std::string_view> names) const {
  const auto found = std::find(names.begin(), names.end(), string());
  if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  refuse("「{0}」は選べません。次から選んでください: {1}", "\"{0}\" is not a choice here. Use one of: {1}",
         {excerpt(string()), listOf(names)});
}

Rational Node::number(int keptPlaces) const {
  std::optional<Rational> parsed;
  try {
    if (required().is(Kind::Number) || is(Kind::String)) parsed = Rational::parse(value_->text, keptPlaces);
    // A tariff file is typed by a person; a request is written by a program.
    if (!parsed && value_->faultCode == ErrorCode::InvalidTariff)
      parsed = Rational::parse(plainFigure(value_->text), keptPlaces);
  } catch (Error& error) {
    error.path = path();
    throw;
  }
  if (!parsed) {
    refuse("「{0}」は数値として読めません。260 や 12.5 のように書いてください。",
           "\"{0}\" is not a number. Write it like 260 or 12.5.", {excerpt(value_->text)});
  }
  if (parsed->cut() > kMaxNumber || parsed->cut() < -kMaxNumber) {
    fail(ErrorCode::LimitExceeded, path(), "数値が上限の1兆を超えています。桁と単位を確かめてください。",
         "The number is beyond the limit of one trillion. Check its digits and its unit.");
  }
  return *parsed;
}

Rational Node::nonNegative() const {
  const Rational parsed = number();
  if (parsed < 0)
    refuse("{0} は負の数です。0以上にしてください。", "{0} is negative. Use 0 or more.", {parsed.toString()});
  return parsed;
}

Rational Node::positive() const {
  const Rational parsed = number();
  if (parsed <= 0)
    refuse("{0} は使えません。0より大きくしてください。", "{0} is too small. Use more than 0.", {parsed.toString()});
  return parsed;
}

Rational Node::between(const Rational& least, const Rational& most) const {
  const Rational parsed = number();
  if (parsed < least || parsed > most) {
    refuse("{0} は範囲外です。{1} から {2} までにしてください。", "{0} is out of range. Use a value from {1} to {2}.",
           {parsed.toString(), least.toString(), most.toString()});
  }
  return parsed;
}

int Node::integer(int least, int most) const {
  const Rational parsed = between(least, most);
  if (!parsed.isWhole())
    refuse("{0} は整数にしてください。", "{0} has a fraction. Use a whole number.", {parsed.toString()});
  return static_cast<int>(parsed.toInteger());
}

Date Node::date() const { return parsedAs<Date>(*this, "2026-07-10"); }
Month Node::month() const { return parsedAs<Month>(*this, "2026-07"); }
Time Node::time() const { return parsedAs<Time>(*this, "2026-07-10T00:00"); }

Span Node::span() const {
  const Span days{(*this)["from"].date(), (*this)["to"].date()};
  if (days.to < days.from) {
    (*this)["to"].refuse("終わりの日が始まりの日（{0}）より前です。日付を確かめてください。",
                         "The last day is before the first ({0}). Check the dates.", {days.from.toString()});
  }
  return days;
}

}  // namespace denkidai::json
