// Typed reading of a JSON value. Every refusal names the value's JSON Pointer.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "calendar/date.hpp"
#include "json/document.hpp"
#include "numbers/rational.hpp"

namespace denkidai::json {

using Keys = std::initializer_list<std::string_view>;

/// The largest magnitude that any number in a request or a file may have.
inline constexpr std::int64_t kMaxNumber = 1'000'000'000'000;
inline constexpr std::size_t kMaxTextBytes = 2'000;

/// A value, or the place where one is absent. `null` counts as absent. Reading an absent node refuses it as missing:
///
///     request.allowKeys({"kwh", "from"});
///     const Date from = request["from"].date();                      // required
///     if (const Node kwh = request["kwh"]) total = kwh.nonNegative();  // optional
class Node {
 public:
  Node() = default;
  explicit Node(const Value& value) : value_(&value) {}

  explicit operator bool() const { return value_ != nullptr && value_->kind != Kind::Null; }
  /// A member. An absent node has only absent members. `name` must outlive the result.
  Node operator[](std::string_view name) const;
  [[nodiscard]] bool is(Kind kind) const { return value_ != nullptr && value_->kind == kind; }
  [[nodiscard]] const Value* value() const { return value_; }
  [[nodiscard]] std::string_view key() const;
  [[nodiscard]] std::string path() const;

  /// Refuses a non-object, or a key in neither list (naming the nearest). Does nothing when absent.
  void allowKeys(Keys known, std::span<const std::string_view> alsoKnown = {}) const;
  /// Refuses an absent node.
  const Node& required() const;  // NOLINT(modernize-use-nodiscard): also called for its check alone.
  /// An array's items or an object's members: none when absent, `limit-exceeded` past `limit`.
  [[nodiscard]] std::vector<Node> items(std::size_t limit) const;
  [[nodiscard]] std::vector<Node> members(std::size_t limit) const;

  [[nodiscard]] const std::string& string() const;
  /// A string, or `{ja, en}` in which a missing language takes the other's words.
  [[nodiscard]] Text text() const;
  [[nodiscard]] bool flag(bool whenAbsent = false) const;
  /// The index of this string among `names`.
  [[nodiscard]] std::size_t choice(std::span<const std::string_view> names) const;
  [[nodiscard]] std::size_t choice(Keys names) const { return choice({names.begin(), names.size()}); }
  /// The enumerator whose position is that of this string among `names`.
  template <class Enum>
  [[nodiscard]] Enum choice(std::span<const std::string_view> names) const {
    return static_cast<Enum>(choice(names));
  }

  /// A number or a decimal string, exactly.
  [[nodiscard]] Rational number(int keptPlaces = INT32_MAX) const;
  [[nodiscard]] Rational nonNegative() const;
  [[nodiscard]] Rational positive() const;
  [[nodiscard]] Rational between(const Rational& least, const Rational& most) const;
  [[nodiscard]] Rational share() const { return between(0, 1); }
  [[nodiscard]] int integer(int least, int most) const;

  [[nodiscard]] Date date() const;
  [[nodiscard]] Month month() const;
  [[nodiscard]] Time time() const;
  /// The members `from` and `to`, in order. The caller checks for other keys.
  [[nodiscard]] Span span() const;

  /// Throws at this place, as `invalid-request` or `invalid-tariff` according to the document.
  [[noreturn]] void refuse(std::string_view ja, std::string_view en,
                           std::initializer_list<Argument> arguments = {}) const;

 private:
  [[nodiscard]] std::vector<Node> children(Kind kind, std::size_t limit) const;
  void expect(Kind kind) const;

  const Value* value_ = nullptr;
  const Value* owner_ = nullptr;  ///< For an absent node: the nearest object that exists,
  std::string_view missingKey_;   ///< and the key that it lacks.
};

}  // namespace denkidai::json
