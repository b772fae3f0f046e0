#include "json/writer.hpp"

namespace denkidai::json {

void Writer::quote(std::string_view value) {
  static constexpr std::string_view kHex = "0123456789abcdef";
  out_ += '"';
  std::size_t plain = 0;
  for (std::size_t i = 0; i < value.size(); ++i) {
    const auto byte = static_cast<unsigned char>(value[i]);
    if (byte >= 0x20 && byte != '"' && byte != '\\') continue;
    out_ += value.substr(plain, i - plain);
    out_ +=
        byte < 0x20 ? std::string{'\\', 'u', '0', '0', kHex[byte / 16], kHex[byte % 16]} : std::string{'\\', value[i]};
    plain = i + 1;
  }
  out_ += value.substr(plain);
  out_ += '"';
}

void Writer::begin(Key key) {
  if (!out_.empty() && out_.back() != '{' && out_.back() != '[') out_ += ',';
  if (*key == '\0') return;
  out_ += '"';
  out_ += key;
  out_ += "\":";
}

void Writer::open(Key key, char bracket) {
  begin(key);
  out_ += bracket;
}

Writer& Writer::close(char bracket) {
  out_ += bracket;
  return *this;
}

Writer& Writer::null(Key key) {
  begin(key);
  out_ += "null";
  return *this;
}

Writer& Writer::boolean(Key key, bool value) {
  begin(key);
  out_ += value ? "true" : "false";
  return *this;
}

Writer& Writer::integer(Key key, std::int64_t value) {
  begin(key);
  out_ += std::to_string(value);
  return *this;
}

Writer& Writer::string(Key key, std::string_view value) {
  begin(key);
  quote(value);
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
