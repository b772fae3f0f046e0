// Writes JSON straight to text, in the order given, so that every build produces the same bytes.
#pragma once

#include <string>
#include <string_view>

#include "calendar/date.hpp"
#include "numbers/units.hpp"
#include "text/assumptions.hpp"

namespace denkidai::json {

/// Each call writes one member. Inside an array, pass `kItem` as the key.
///
///     out.integer("total", 8634).array("bills", [&] {
///       for (const Bill& bill : bills) out.object(kItem, [&] { out.yen("total", bill.total); });
///     });
class Writer {
 public:
  explicit Writer(Language language) : language_(language) {}

  template <class Body>
  Writer& object(std::string_view key, const Body& body) {
    open(key, '{');
    body();
    return close('}');
  }
  template <class Body>
  Writer& array(std::string_view key, const Body& body) {
    open(key, '[');
    body();
    return close(']');
  }

  Writer& null(std::string_view key);
  Writer& boolean(std::string_view key, bool value);
  Writer& integer(std::string_view key, std::int64_t value);
  Writer& string(std::string_view key, std::string_view value);
  /// A decimal string, for anything that can have a fraction.
  Writer& decimal(std::string_view key, const Rational& value, int minPlaces = 0);
  /// A whole-yen amount, as an integer.
  Writer& yen(std::string_view key, const Yen& amount);
  Writer& date(std::string_view key, Date value);
  Writer& month(std::string_view key, Month value);
  Writer& span(std::string_view key, Span value);
  /// `{ja, en}`, for names and labels.
  Writer& text(std::string_view key, const Text& value);
  /// One string in the caller's language, for sentences.
  Writer& message(std::string_view key, const Text& value);
  /// `assumptions: [{code, message}]`; a message that was not built is left out.
  Writer& assumptions(const Assumptions& list);

  [[nodiscard]] std::string take() { return std::move(out_); }

 private:
  void begin(std::string_view key);
  void open(std::string_view key, char bracket);
  Writer& close(char bracket);
  void quote(std::string_view value);

  Language language_;
  std::string out_;
};

inline constexpr std::string_view kItem;

}  // namespace denkidai::json
