#include "contract/working.hpp"

#include <algorithm>

namespace denkidai::contract {

std::string Formula::text() const {
  std::string out;
  for (std::string_view rest = pattern; !rest.empty();) {
    const bool placeholder = rest.front() == '{';
    out += placeholder ? figures.begin()[rest[1] - '0'].toGrouped() : std::string(1, rest.front());
    rest.remove_prefix(placeholder ? 3 : 1);
  }
  return out;
}

void Working::under(const Term& term) {
  clause_ = term.citation.clause;
  term.citation.disclose(assumptions_, "この規定", "this rule");
}

void Working::under(const std::string& clause) {
  if (!clause.empty()) clause_ = clause;
}

Rational Working::step(const char* id, Words label, const Formula& formula, const Rational& value, const char* unit) {
  Step& step = steps_.emplace_back();
  step.id = id;
  step.label = say(label.ja, label.en);
  step.formula = formula.text();
  step.value = value.toString();
  step.unit = unit;
  step.clause = clause_;
  return value;
}

Date Working::dateStep(const char* id, Words label, Date from, const Formula& move, Date value) {
  step(id, label, move, 0, "date");
  if (!lastStep().formula.empty()) lastStep().formula.insert(0, from.toString() + " ");
  lastStep().value = value.toString();
  return value;
}

Line& Working::line(const char* id, Words label, const Rational& unitPrice, const Rational& quantity,
                    const char* unit) {
  Line& line = lines_.emplace_back();
  line.id = id;
  line.label = say(label.ja, label.en);
  line.quantity = quantity;
  line.unit = unit;
  line.unitPrice = unitPrice;
  line.amount = {unitPrice * quantity};
  line.clause = clause_;
  return line;
}

void Working::scale(Words label, const Rational& numerator, const Rational& denominator) {
  if (numerator == denominator) return;
  Factor& factor = lines_.back().factors.emplace_back();
  factor.label = say(label.ja, label.en);
  factor.value = numerator.toString();
  if (denominator != 1) factor.value += "/" + denominator.toString();
  lines_.back().amount.value *= numerator / denominator;
}

Yen Working::cutLine() {
  Line& line = lines_.back();
  line.rounding = LineRounding::CutToYen;
  return line.amount = line.amount.cut();
}

Yen Working::sumFrom(std::size_t firstLine) const {
  Yen sum;
  for (const Line& line : std::span(lines_).subspan(firstLine)) sum += line.amount;
  return sum;
}

void Working::floorAtZero(std::size_t firstLine) {
  const Yen sum = sumFrom(firstLine);
  if (sum.value < 0) line("not-below-zero", {"0円を下回る分", "Nothing is paid below zero"}, -sum.value);
}

Yen Working::total(const std::string& clause) {
  const Yen total = sumFrom(0).cut();
  // The rounding line takes up what repeating decimals lose when written, so that the written amounts add up.
  Rational rest = total.value;
  for (const Line& line : lines_) rest -= line.amount.value.shown();
  under(clause);
  if (!rest.isZero()) line("rounding", {"円未満切り捨て", "Cut to the yen"}, rest).group = Group::Rounding;
  return total;
}

void Working::assume(AssumptionCode code, Words message, const Text& subject) {
  assumptions_.add(code, [&] { return say(message.ja, message.en, {subject}); });
}

void Working::assume(AssumptionCode code, Words message, const Rational& figure) {
  assume(code, message, say("{0}", "{0}", {figure.toGrouped()}));
}

void Working::unused(const char* field) {
  assume(AssumptionCode::InputNotUsed,
         {"この計算では {0} を使わないため、結果は変わりません。", "Nothing here uses {0}, so it changes nothing."},
         say("{0}", "{0}", {field}));
}

void refuse(std::string_view path, Words message, const Rational& figure) {
  fail(ErrorCode::InvalidRequest, path, message.ja, message.en, {figure.toGrouped()});
}

const Rational& needed(const std::optional<Rational>& value, std::string_view path) {
  if (!value)
    refuse(path, {"この計算に必要な値がありません。入力してください。", "This value is needed here. Add it."});
  return *value;
}

Rational applyTiers(std::span<const Stretch> tiers, const Rational& quantity, const char* unit, Working& working) {
  if (tiers.empty()) return quantity;
  std::string formula;
  Rational rest = quantity;
  Rational value;
  for (const Stretch& tier : tiers) {
    const Rational part = tier.next ? std::min(*tier.next, rest) : rest;
    formula += Formula{formula.empty() ? "{0} × {1}" : " + {0} × {1}", {part, tier.share}}.text();
    value += part * tier.share;
    rest -= part;
    if (rest.isZero()) break;
  }
  working.step("tiers", {"容量の区分ごとの係数を乗じた値", "Each tier at its share"}, {}, value, unit);
  working.lastStep().formula = formula;
  return value;
}

}  // namespace denkidai::contract
