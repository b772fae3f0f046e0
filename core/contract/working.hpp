// How a result around the bill explains itself: steps for figures and dates, lines for money.
#pragma once

#include <span>

#include "rating/line.hpp"
#include "tariff/contract_terms.hpp"

namespace denkidai::contract {

/// String literals in both languages.
struct Words {
  const char* ja;
  const char* en;
};

/// Arithmetic in figures and signs; `{0}` to `{9}` stand for the figures.
struct Formula {
  const char* pattern = "";
  std::initializer_list<Rational> figures;

  [[nodiscard]] std::string text() const;
};

struct Step {
  std::string_view id;  ///< Points at a string literal, as does `unit`.
  Text label;
  std::string formula;
  std::string value;  ///< A decimal, or a date when `unit` is `date`.
  std::string_view unit;
  std::string clause;
};

class Working {
 public:
  /// Later steps and lines cite this rule. Its caveats become assumptions.
  void under(const Term& term);
  /// Cites a narrower clause, if there is one.
  void under(const std::string& clause);

  /// These record a step and hand back its value.
  Rational step(const char* id, Words label, const Formula& formula, const Rational& value, const char* unit);
  Date dateStep(const char* id, Words label, Date from, const Formula& move, Date value);
  /// The latest step, for a label or a formula that is not fixed.
  Step& lastStep() { return steps_.back(); }

  Line& line(const char* id, Words label, const Rational& unitPrice, const Rational& quantity = 1,
             const char* unit = "");
  /// Multiplies the latest line by a fraction; a factor of 1 is left out.
  void scale(Words label, const Rational& numerator, const Rational& denominator = 1);
  /// Cuts the latest line to the yen, and returns its amount.
  Yen cutLine();
  /// Adds a line that lifts the lines from `firstLine` on to zero, when their sum is below it.
  void floorAtZero(std::size_t firstLine);
  /// Cuts the sum of the lines to the yen with a rounding line under `clause`, or else the latest, and returns it.
  Yen total(const std::string& clause = "");

  /// `{0}` in the message is `subject`.
  void assume(AssumptionCode code, Words message, const Text& subject = {});
  void assume(AssumptionCode code, Words message, const Rational& figure);
  /// Says that this field of the request changes nothing: the terms have no rule for it, or it needs another field.
  void unused(const char* field);

  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
  [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }
  Assumptions& assumptions() { return assumptions_; }

 private:
  [[nodiscard]] Yen sumFrom(std::size_t firstLine) const;

  std::string clause_;
  std::vector<Step> steps_;
  std::vector<Line> lines_;
  Assumptions assumptions_;
};

/// Throws `invalid-request`; `{0}` in the message is `figure`.
[[noreturn]] void refuse(std::string_view path, Words message, const Rational& figure = 0);
/// The value, or a refusal that names it as missing.
const Rational& needed(const std::optional<Rational>& value, std::string_view path);

/// Each stretch of `quantity` at its share, as a step.
Rational applyTiers(std::span<const Stretch> tiers, const Rational& quantity, const char* unit, Working& working);

}  // namespace denkidai::contract
