#include "json/writer.hpp"

#include <array>
#include <charconv>

namespace denkidai::json {
namespace {

/// Gathers a few short pieces, because each append to a string costs far more than its bytes.
class Token {
 public:
  explicit Token(std::string& out) : out_(out) {}

  Token& put(char c) {
    if (size_ == kCapacity) flush();
    bytes_[size_++] = c;
    return *this;
  }
  Token& put(const char* text) {
    while (*text != '\0') put(*text++);
    return *this;
  }
  /// The comma after an earlier member, and the key.
  Token& begin(Key key) {
    const char last = out_.empty() ? '{' : out_.back();
    if (last != '{' && last != '[') put(',');
    return *key == '\0' ? *this : put('"').put(key).put("\":");
  }
  Token& quote(std::string_view value) {
    static constexpr std::string_view kHex = "0123456789abcdef";
    put('"');
    for (const char c : value) {
      const auto byte = static_cast<unsigned char>(c);
      if (byte < 0x20) {
        put("\\u00").put(kHex[byte / 16]).put(kHex[byte % 16]);
        continue;
      }
      if (c == '"' || c == '\\') put('\\');
      put(c);
    }
    return put('"');
  }
  void flush() {
    out_.append(static_cast<const char*>(bytes_), size_);
    size_ = 0;
  }

 private:
  static constexpr std::size_t kCapacity = 256;
  std::string& out_;
  char bytes_[kCapacity];  // NOLINT(*-avoid-c-arrays,*-member-init): filled before it is read.
  std::size_t size_ = 0;
};

}  // namespace

void Writer::open(Key key, char bracket) { Token(out_).begin(key).put(bracket).flush(); }

Writer& Writer::close(char bracket) {
  out_ += bracket;
  return *this;
}

Writer& Writer::null(Key key) {
  Token(out_).begin(key).put("null").flush();
  return *this;
}

Writer& Writer::boolean(Key key, bool value) {
  Token(out_).begin(key).put(value ? "true" : "false").flush();
  return *this;
}

Writer& Writer::integer(Key key, std::int64_t value) {
  std::array<char, 24> digits{};
  std::to_chars(digits.data(), digits.data() + digits.size(), value);
  Token(out_).begin(key).put(digits.data()).flush();
  return *this;
}

Writer& Writer::string(Key key, std::string_view value) {
  Token(out_).begin(key).quote(value).flush();
  return *this;
}

Writer& Writer::decimal(Key key, const Rational& value, int minPlaces) {
  return string(key, value.toString(minPlaces));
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

Writer& Writer::assumptions(const Assumptions& list) {
  return array("assumptions", [&] {
    for (const Assumption& item : list.items()) {
      object(kItem, [&] {
        string("code", item.code);
        if (!item.message.empty()) message("message", item.message);
      });
    }
  });
}

}  // namespace denkidai::json
