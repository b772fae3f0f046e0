#include "json/writer.hpp"

#include <algorithm>
#include <charconv>
#include <cstring>
#include <utility>

namespace denkidai::json {
namespace {

constexpr std::size_t kFirstCapacity = 4096;
/// A comma, a key's quotes and its colon.
constexpr std::size_t kPunctuation = 4;
constexpr std::size_t kUsualKey = 32;
constexpr std::size_t kMaxIntegerLength = 20;
constexpr std::string_view kEscape = "\\u00";

char* put(char* place, std::string_view text) {
  for (const char c : text) *place++ = c;
  return place;
}

/// Whether one of the eight bytes is a control character, a quote or a backslash.
bool needsEscape(std::uint64_t word) {
  constexpr std::uint64_t kEach = 0x0101'0101'0101'0101;
  const auto below = [](std::uint64_t bytes, std::uint64_t limit) { return (bytes - kEach * limit) & ~bytes; };
  return ((below(word, 0x20) | below(word ^ kEach * '"', 1) | below(word ^ kEach * '\\', 1)) & kEach * 0x80) != 0;
}

}  // namespace

char* Writer::begin(Key key, std::size_t length) {
  // Measuring each key would cost more than copying it, so there is room for a usual one, and more is made as needed.
  for (std::size_t room = kUsualKey;; room *= 2) {
    const std::size_t needed = size_ + kPunctuation + room + length;
    if (needed > out_.size()) out_.resize(std::max({needed, kFirstCapacity, 2 * size_}));
    char* place = out_.data() + size_;
    if (size_ > 0 && place[-1] != '{' && place[-1] != '[' && place[-1] != ':') *place++ = ',';
    if (*key == '\0') return place;
    *place++ = '"';
    for (std::size_t i = 0; i < room; ++i) {
      place[i] = key[i];
      if (key[i] == '\0') return put(place + i, "\":");
    }
  }
}

Writer& Writer::end(const char* place) {
  size_ = static_cast<std::size_t>(place - out_.data());
  return *this;
}

std::string Writer::take() {
  out_.resize(std::exchange(size_, 0));
  return std::move(out_);
}

Writer& Writer::raw(Key key, std::string_view value) { return end(put(begin(key, value.size()), value)); }

void Writer::open(Key key, char bracket) {
  ++depth_;
  raw(key, {&bracket, 1});
}

Writer& Writer::append(char c) {
  if (size_ == out_.size()) out_.resize(2 * size_);
  out_[size_++] = c;
  return *this;
}

Writer& Writer::close(char bracket) {
  if (--depth_ < assumptionsDepth_) assumptionsDepth_ = 0;
  return append(bracket);
}

Writer& Writer::name(std::string_view key) { return string(kItem, key).append(':'); }

Writer& Writer::copy(Key key, const Value& value) {
  const auto children = [&] {
    for (const Value* child : value.children)
      (value.kind == Kind::Object ? name(child->key) : *this).copy(kItem, *child);
  };
  if (value.kind == Kind::Object) return object(key, children);
  if (value.kind == Kind::Array) return array(key, children);
  if (value.kind == Kind::String) return string(key, value.text);
  if (value.kind == Kind::Boolean) return boolean(key, value.text == "true");
  return value.kind == Kind::Number ? raw(key, value.text) : null(key);
}

Writer& Writer::null(Key key) { return raw(key, "null"); }
Writer& Writer::boolean(Key key, bool value) { return raw(key, value ? "true" : "false"); }

Writer& Writer::integer(Key key, std::int64_t value) {
  char* const place = begin(key, kMaxIntegerLength);
  return end(std::to_chars(place, place + kMaxIntegerLength, value).ptr);
}

Writer& Writer::string(Key key, std::string_view value) {
  static constexpr std::string_view kHex = "0123456789abcdef";
  char* place = begin(key, (kEscape.size() + 2) * value.size() + 2);
  *place++ = '"';
  for (std::uint64_t word = 0; value.size() >= sizeof word; value.remove_prefix(sizeof word), place += sizeof word) {
    std::memcpy(&word, value.data(), sizeof word);
    if (needsEscape(word)) break;
    std::memcpy(place, &word, sizeof word);
  }
  for (const char c : value) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < 0x20) {
      place = put(place, kEscape);
      *place++ = kHex[byte / 16];
      *place++ = kHex[byte % 16];
      continue;
    }
    if (c == '"' || c == '\\') *place++ = '\\';
    *place++ = c;
  }
  *place++ = '"';
  return end(place);
}

Writer& Writer::decimal(Key key, const Rational& value, int minPlaces) {
  Rational::Digits room;
  return string(key, value.write(room, minPlaces));
}

Writer& Writer::yen(Key key, const Yen& amount) { return integer(key, amount.value.toInteger()); }
Writer& Writer::date(Key key, Date value) { return string(key, value.toString()); }
Writer& Writer::month(Key key, Month value) { return string(key, value.toString()); }
Writer& Writer::message(Key key, const Text& value) { return string(key, value.in(language_)); }

Writer& Writer::span(Key key, Span value) {
  return object(key, [&] { date("from", value.from).date("to", value.to); });
}

Writer& Writer::text(Key key, const Text& value) {
  return object(key, [&] { string("ja", value.ja).string("en", value.en); });
}

void Writer::items(const Assumptions& list) {
  for (const Assumption& item : list.items()) {
    object(kItem, [&] {
      string("code", nameOf(item.code));
      if (!item.message.empty()) message("message", item.message);
    });
  }
}

Writer& Writer::assumptions(const Assumptions& list) {
  array("assumptions", [&] { items(list); });
  if (assumptionsDepth_ == 0) {
    assumptionsDepth_ = depth_;
    assumptionsEnd_ = size_ - 1;
  }
  return *this;
}

Writer& Writer::moreAssumptions(const Assumptions& list) {
  if (list.items().empty()) return *this;
  if (assumptionsDepth_ != depth_) return assumptions(list);
  const std::string rest = out_.substr(assumptionsEnd_, size_ - assumptionsEnd_);
  size_ = assumptionsEnd_;
  items(list);
  assumptionsEnd_ = size_;
  out_.resize(size_);
  out_ += rest;
  size_ = out_.size();
  return *this;
}

}  // namespace denkidai::json
