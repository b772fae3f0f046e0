#include "rating/ledger.hpp"

#include <utility>

namespace denkidai {

Entry& Entry::named(std::string_view id, Text label, std::string_view clause) {
  line_->id = id;
  line_->label = std::move(label);
  line_->clause = clause;
  return *this;
}

Entry& Entry::priced(const Rational& quantity, std::string_view unit, const Rational& unitPrice) {
  line_->quantity = quantity;
  line_->unit = unit;
  line_->unitPrice = unitPrice;
  return *this;
}

Entry& Entry::times(const Rational& factor, std::string_view ja, std::string_view en) {
  if (factor != 1) line_->factors.push_back({say(ja, en), factor.toString()});
  return *this;
}

Entry& Entry::prorated(int days, int divisor) {
  if (days != divisor) {
    line_->factors.push_back({say("日割", "Pro-rated by days"), std::to_string(days) + "/" + std::to_string(divisor)});
  }
  return *this;
}

Entry& Entry::rounded(LineRounding rounding) {
  line_->rounding = rounding;
  return *this;
}

Entry& Entry::over(Span days, Span period) {
  if (days != period) line_->days = days;
  return *this;
}

Entry Ledger::add(Group group, const Yen& amount) {
  bill_.groups[static_cast<std::size_t>(group)] += amount;
  sum_ += amount;
  ++count_;
  return Entry(detail_ == Detail::Totals ? nullptr : &addLine(group, amount));
}

Line& Ledger::addLine(Group group, const Yen& amount) {
  Line& line = bill_.lines.emplace_back();
  line.group = group;
  line.amount = {amount.value.shown()};
  line.unitPrice = line.amount.value;
  return line;
}

void Ledger::cut(Group group, std::string_view clause) {
  if (!sum_.value.isWhole()) {
    const Yen whole = settled_.isZero() ? sum_.cut() : settled_ + (sum_ - settled_).cut();
    bill_.groups[static_cast<std::size_t>(group)] += whole - sum_;
    sum_ = whole;
  }
  settled_ = sum_;
  if (detail_ == Detail::Lines) addRoundingLine(group, clause);
}

void Ledger::addRoundingLine(Group group, std::string_view clause) {
  // Taken from the amounts as shown, so that the lines add up even where one is a repeating decimal.
  Yen rest = sum_;
  for (const Line& line : bill_.lines) rest -= line.amount;
  if (rest.isZero()) return;
  Line& line = bill_.lines.emplace_back();
  line.group = group;
  line.amount = rest;
  Entry(&line)
      .named("rounding", say("端数処理（1円未満切り捨て）", "Cut to the yen"), clause)
      .priced(1, "", rest.value);
}

}  // namespace denkidai
