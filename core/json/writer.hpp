// Writes JSON straight to text, in the order given, so that every build produces the same bytes.
#pragma once

#include <string>
#include <string_view>

#include "calendar/date.hpp"
#include "json/document.hpp"
#include "numbers/units.hpp"
#include "text/assumptions.hpp"

namespace denkidai::json {

/// A member's name: a literal of the API, which needs no escaping.
using Key = const char*;
inline constexpr Key kItem = "";

/// Each call writes one member. Inside an array, pass `kItem` as the key.
///
///     out.integer("total", 8634).objects("bills", bills, [&](const Bill& bill) { out.yen("total", bill.total); });
class Writer {
 public:
  explicit Writer(Language language) : language_(language) {}

  template <class Body>
  Writer& object(Key key, const Body& body) {
    open(key, '{');
    body();
    return close('}');
  }
  template <class Body>
  Writer& array(Key key, const Body& body) {
    open(key, '[');
    body();
    return close(']');
  }
  /// An array with one object for each item of `list`.
  Writer& objects(Key key, const auto& list, const auto& members) {
    open(key, '[');
    for (const auto& item : list) object(kItem, [&] { members(item); });
    return close(']');
  }
  Writer& strings(Key key, const auto& list) {
    open(key, '[');
    for (const auto& item : list) string(kItem, item);
    return close(']');
  }

  /// Starts a member whose name is not a literal. Its value follows, with `kItem` as the key.
  Writer& name(std::string_view key);
  /// A parsed value, with its numbers' digits as they were written.
  Writer& copy(Key key, const Value& value);
  Writer& null(Key key);
  Writer& boolean(Key key, bool value);
  Writer& integer(Key key, std::int64_t value);
  Writer& string(Key key, std::string_view value);
  /// A decimal string, for anything that can have a fraction.
  Writer& decimal(Key key, const Rational& value, int minPlaces = 0);
  /// A whole-yen amount, as an integer.
  Writer& yen(Key key, const Yen& amount);
  Writer& date(Key key, Date value);
  Writer& month(Key key, Month value);
  Writer& span(Key key, Span value);
  /// `{ja, en}`, for names and labels.
  Writer& text(Key key, const Text& value);
  /// One string in the caller's language, for sentences.
  Writer& message(Key key, const Text& value);
  /// `assumptions: [{code, message}]`; a message that was not built is left out.
  Writer& assumptions(const Assumptions& list);
  /// Adds to the `assumptions` of the object that is open, which get written if they have not been.
  Writer& moreAssumptions(const Assumptions& list);

  [[nodiscard]] Language language() const { return language_; }
  /// What is written, with the objects that are still open closed. No array may be open.
  [[nodiscard]] std::string soFar() const {
    return out_.substr(0, size_).append(static_cast<std::size_t>(depth_), '}');
  }
  [[nodiscard]] std::string take();

 private:
  /// Writes the comma and the key, and returns the place of a value of at most `length` bytes.
  char* begin(Key key, std::size_t length);
  Writer& end(const char* place);
  Writer& raw(Key key, std::string_view value);
  void items(const Assumptions& list);
  void open(Key key, char bracket);
  Writer& append(char c);
  Writer& close(char bracket);

  Language language_;
  /// Longer than what is written, because each append to a string costs far more than its bytes.
  std::string out_;
  std::size_t size_ = 0;
  int depth_ = 0;
  /// The closing bracket of the outermost `assumptions` so far, and the depth of their object.
  std::size_t assumptionsEnd_ = 0;
  int assumptionsDepth_ = 0;
};

}  // namespace denkidai::json
