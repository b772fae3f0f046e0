// Adds up a bill's amounts, and keeps a line for each when lines are wanted.
#pragma once

#include "rating/bill.hpp"

namespace denkidai {

/// Describes the amount just added. It is false when only totals are wanted, so no text is built:
///
///     if (Entry line = ledger.add(Group::Basic, amount)) line.named("basic", label, clause).priced(kw, "kW", price);
class Entry {
 public:
  explicit Entry(Line* line) : line_(line) {}
  explicit operator bool() const { return line_ != nullptr; }

  Entry& named(std::string_view id, Text label, std::string_view clause);
  Entry& priced(const Rational& quantity, std::string_view unit, const Rational& unitPrice);
  /// A factor of 1 is left out.
  Entry& times(const Rational& factor, std::string_view ja, std::string_view en);
  Entry& prorated(int days, int divisor);
  Entry& rounded(LineRounding rounding);
  /// Notes the days, unless they are the whole period.
  Entry& over(Span days, Span period);

 private:
  Line* line_;
};

class Ledger {
 public:
  Ledger(Bill& bill, Detail detail) : bill_(bill), detail_(detail) {}
  /// Goes on from the sums of `other`, without lines.
  Ledger(Bill& bill, const Ledger& other) : bill_(bill), sum_(other.sum_), settled_(other.settled_) {}

  Entry add(Group group, const Yen& amount);
  /// The exact sum of all that was added.
  [[nodiscard]] const Yen& sum() const { return sum_; }
  /// How many amounts were added to this very ledger.
  [[nodiscard]] int count() const { return count_; }
  /// Cuts to the yen what was added since the last cut, with a line in `group` for the difference.
  void cut(Group group, std::string_view clause);

 private:
  Line& addLine(Group group, const Yen& amount);
  void addRoundingLine(Group group, std::string_view clause);

  Bill& bill_;
  Detail detail_ = Detail::Totals;
  Yen sum_;
  Yen settled_;
  int count_ = 0;
};

}  // namespace denkidai
