#include "bill_text/trial.hpp"

#include <algorithm>

#include "bill_text/names.hpp"
#include "text/error.hpp"
#include "text/lists.hpp"

namespace denkidai::bill_text {
namespace {

/// Low-voltage contracts are under 50 kVA or kW.
constexpr int kLargestSize = 49;
/// The sums of two printed adjustments, with either sign or left out.
constexpr std::size_t kFewChoices = 8;

const Figure* firstFigure(const Page& page, Unit unit, Meanings label, Meanings unless) {
  const Figure* found = nullptr;
  for (const Figure& figure : page.figures) {
    if (figure.aside || figure.is(unless) || figure.size == 0) continue;
    if (figure.unit == unit && figure.is(label)) return &figure;
    if (figure.unit == unit && found == nullptr) found = &figure;
  }
  return found;
}

bool hasSize(const Contract& contract) { return contract.amperes || contract.kva || contract.kw; }

class Attempt {
 public:
  Attempt(const Plan& plan, const PlanVersion& version, const Facts& facts)
      : version_(version), facts_(facts), page_(facts.page), input_(trial_.input) {
    trial_.plan = &plan;
    input_.period = facts.period;
  }

  Trial run() {
    readUsage();
    std::vector<std::vector<BandUsage>> choices(1);
    if (version_.energy && !version_.energy->bands.empty()) {
      choices = bandChoices(page_, version_.energy->bands, facts_.kwh);
      trial_.bands = choices.empty() ? Source::Missing : Source::Read;
      input_.usage.kwh.reset();
    }
    if (!choices.empty()) input_.usage.bands = choices.front();
    readSize();
    if (choices.empty() || trial_.size == Source::Missing) return std::move(trial_);
    readPrices();
    const BillInput start = input_;
    std::optional<Trial> first;
    for (const std::vector<BandUsage>& bands : choices) {
      for (const std::vector<std::string>& options : optionChoices()) {
        input_ = start;
        input_.usage.bands = bands;
        input_.contract.options = options;
        adjust();
        if (trial_.matches) return std::move(trial_);
        if (!first || trial_.confirmed > first->confirmed) first = trial_;
      }
    }
    return std::move(*first);
  }

 private:
  [[nodiscard]] std::optional<Bill> compute(const BillInput& input, Detail detail = Detail::Lines) const {
    try {
      return computeBill(*trial_.plan, input, facts_.prices, detail);
    } catch (const Error&) {
      return std::nullopt;  // The plan has no price for this reading.
    }
  }

  [[nodiscard]] std::optional<Bill> withoutAdjustment(BillInput input) const {
    input.prices.adjustmentUnit = YenPerKwh{};
    return compute(input);
  }

  [[nodiscard]] bool hits(const std::optional<Bill>& bill) const {
    return bill && !bill->incomplete &&
           std::count(facts_.totals.begin(), facts_.totals.end(), hundredthsOf(bill->total.value)) > 0;
  }

  /// As one amount, or line by line.
  [[nodiscard]] bool printsBasic(const Bill& bill) const {
    const auto isMissing = [&](const Line& line) {
      return line.group == Group::Basic && !page_.prints(hundredthsOf(line.amount.value));
    };
    const Hundredths basic = hundredthsOf(bill.of(Group::Basic).value);
    return basic != 0 && (page_.prints(basic) || !anyOf(bill.lines, isMissing));
  }

  void readUsage() {
    input_.usage.kwh = Kwh{valueOf(facts_.kwh)};
    for (const Figure& figure : page_.figures) {
      if (figure.aside || figure.unit == Unit::Yen || figure.size == 0) continue;
      if (version_.powerFactor && figure.is(kPowerFactor) && figure.size <= 100 * kWhole && !input_.usage.powerFactor)
        input_.usage.powerFactor = valueOf(figure.size);
      if ((version_.excess || version_.contract.demandMonths > 0) && figure.is(kDemand) && !input_.usage.maxDemand)
        input_.usage.maxDemand = Kw{valueOf(figure.size)};
    }
  }

  void setSize(const Rational& size) {
    Contract& contract = input_.contract;
    if (version_.contract.unit == SizeUnit::Amperes) contract.amperes = size;
    if (version_.contract.unit == SizeUnit::Kva) contract.kva = size;
    if (version_.contract.unit == SizeUnit::Kilowatts) contract.kw = Kw{size};
  }

  /// As printed, or else the size whose basic charge is printed. It is never solved from the total.
  void readSize() {
    const Contract printed = hasSize(facts_.givenSize) ? facts_.givenSize : printedSize(page_);
    const ContractRule& rule = version_.contract;
    Contract& contract = input_.contract;
    if (rule.unit == SizeUnit::None) {
      if (rule.sizeOptional) contract = printed;
      return;
    }
    if (rule.unit == SizeUnit::Amperes) contract.amperes = printed.amperes;
    if (rule.unit == SizeUnit::Kva || (!contract.amperes && version_.basic.pricePerKva)) contract.kva = printed.kva;
    if (rule.unit == SizeUnit::Kilowatts) contract.kw = printed.kw;
    trial_.size = Source::Read;
    const bool untestable = trial_.bands == Source::Missing || (version_.energy && version_.energy->spot);
    if (hasSize(contract) && (hasSize(facts_.givenSize) || untestable || withoutAdjustment(input_))) return;
    const bool otherUnit = hasSize(printed) && !hasSize(contract);
    contract = {};
    std::vector<Rational> sizes = rule.amperes;
    // Where the first 10 kVA cost a flat price, the largest size stands for them all.
    for (int size = kLargestSize; size > 0 && rule.unit != SizeUnit::Amperes; --size) sizes.emplace_back(size);
    trial_.size = Source::Inferred;
    Hundredths printedBasic = 0;
    for (const PrintedLine& line : findLines(page_)) printedBasic += line.kind == kBasic ? line.amount : 0;
    std::optional<Rational> found;
    for (const Rational& size : sizes) {
      setSize(size);
      const std::optional<Bill> bill = otherUnit ? std::nullopt : withoutAdjustment(input_);
      if (bill && printedBasic != 0 && hundredthsOf(bill->of(Group::Basic).value) == printedBasic) return;
      if (bill && !found && printsBasic(*bill)) found = size;
    }
    if (found) return setSize(*found);
    contract = {};
    trial_.size = rule.sizeOptional ? Source::NotNeeded : Source::Missing;
  }

  /// The plan's further charges by their names, and the levy of a month that is not on file.
  void readPrices() {
    for (const FurtherCharge& charge : version_.charges) {
      const Figure* amount = nullptr;
      for (const Figure& figure : page_.figures) {
        if (figure.aside || !figure.mayBeYen() || !namedIn(page_, figure.caption, charge.name.ja)) continue;
        if (amount == nullptr || amount->caption.begin == figure.caption.begin) amount = &figure;
      }
      if (amount != nullptr && !amount->is(kUnitPrice))
        input_.prices.charges.push_back({charge.id, valueOf(amount->value()), true});
    }
    if (facts_.prices.levy.contains(*facts_.period.billingMonth) || facts_.kwh < kWhole) return;
    for (const PrintedLine& line : findLines(page_)) {
      if (line.kind == kLevy && line.amount > 0)
        input_.prices.levy = YenPerKwh{Rational(line.amount, facts_.kwh).rounded(kSen, Rounding::Up)};
    }
  }

  /// The discounts and fees whose amounts are printed; then those too that are only named; then none, in case the
  /// amount stands in an advertisement.
  [[nodiscard]] std::vector<std::vector<std::string>> optionChoices() const {
    std::vector<std::string> printed;
    std::vector<std::string> named;
    for (const std::vector<Extra>* extras : {&version_.discounts, &version_.fees}) {
      for (const Extra& extra : *extras) {
        if (!extra.optional) continue;
        BillInput input = input_;
        input.contract.options = {extra.id};
        const std::optional<Bill> bill = withoutAdjustment(input);
        const bool isPrinted = bill && anyOf(bill->lines, [&](const Line& line) {
                                 return line.id == extra.id && page_.prints(hundredthsOf(line.amount.value));
                               });
        if (isPrinted) printed.push_back(extra.id);
        if (isPrinted || namedIn(page_, {0, page_.text.characters.size()}, extra.name.ja) ||
            (extras == &version_.discounts && !extra.amount && page_.mentions(kDiscount)))
          named.push_back(extra.id);
      }
    }
    std::vector<std::vector<std::string>> choices{printed};
    if (named != printed) choices.push_back(named);
    const auto isDiscountLine = [](const Figure& figure) {
      return lineKindOf(figure) == kDiscount && figure.caption.begin < figure.begin;
    };
    if (!printed.empty() && !anyOf(page_.figures, isDiscountLine)) choices.emplace_back();
    return choices;
  }

  void countConfirmed(const Bill& bill) {
    const auto printed = [&](const Yen& amount) {
      return !amount.isZero() && page_.prints(hundredthsOf(amount.value));
    };
    int energy = 0;
    for (const Line& line : bill.lines) energy += line.group == Group::Energy && printed(line.amount) ? 1 : 0;
    const bool energySum =
        printed(bill.of(Group::Energy)) || printed(bill.of(Group::Energy) + bill.of(Group::Adjustment));
    trial_.confirmed = (printsBasic(bill) ? 1 : 0) + std::max(energy, energySum ? 1 : 0);
  }

  /// Whether the unit price is surely that of another month, or contradicts the one that was published for this.
  [[nodiscard]] bool contradicts(const PriceOverrides& printed, const Bill& stored) const {
    if (stored.unitOrigin == UnitOrigin::Published) return true;
    BillInput input = input_;
    for (int step = -12; step <= 12; ++step) {
      input.period.billingMonth = stored.billingMonth + step;
      input.period.days = {(stored.billingMonth + step - 1).day(15), (stored.billingMonth + step).day(14)};
      const std::optional<Bill> other = compute(input, Detail::Totals);
      if (other && other->adjustmentUnit == printed.adjustmentUnit) return true;
    }
    return false;
  }

  /// Bills with the month's stored adjustment or with the printed one, whichever gives a printed total.
  void adjust() {
    std::optional<Bill> stored = compute(input_);
    const bool certain = stored && !stored->uncertainty.any();
    const std::optional<Bill> known = withoutAdjustment(input_);
    std::vector<PriceOverrides> printed;
    if (known && !facts_.monthIsGuess && !(certain && hits(stored)))
      printed = printedAdjustments(page_, *known, version_.basic.coversKwh, input_.prices);
    BillInput input = input_;
    const auto matching = std::find_if(printed.begin(), printed.end(), [&](const PriceOverrides& prices) {
      input.prices = prices;
      return hits(compute(input, Detail::Totals));
    });
    const PriceOverrides* chosen = nullptr;
    if (matching != printed.end() && !(certain && contradicts(*matching, *stored))) chosen = &*matching;
    if (chosen == nullptr && !certain && !hits(stored) && !printed.empty()) chosen = &printed.front();
    trial_.adjustment = certain ? Source::NotNeeded : Source::Missing;
    if (chosen != nullptr) {
      input_.prices = *chosen;
      trial_.adjustment = Source::Read;
      stored = compute(input_);
    }
    trial_.confirmed = 0;
    if (stored || known) countConfirmed(stored ? *stored : *known);
    // On the wrong plan, the printed lines all look like adjustments, and one of their many sums can hit the total.
    const bool byChance =
        chosen != nullptr && printed.size() > kFewChoices && trial_.confirmed == 0 && page_.mentions(kBasic | kEnergy);
    trial_.matches = hits(stored) && (certain || !facts_.monthIsGuess) && !byChance;
    if (trial_.matches && trial_.adjustment == Source::Missing) trial_.adjustment = Source::Inferred;
    trial_.bill = std::move(stored);
  }

  const PlanVersion& version_;
  const Facts& facts_;
  const Page& page_;
  Trial trial_;
  BillInput& input_;
};

}  // namespace

Contract printedSize(const Page& page) {
  Contract contract;
  if (const Figure* figure = firstFigure(page, Unit::Amperes, kContract, 0)) contract.amperes = valueOf(figure->size);
  if (const Figure* figure = firstFigure(page, Unit::Kva, kContract, 0)) contract.kva = valueOf(figure->size);
  if (const Figure* figure = firstFigure(page, Unit::Kw, kContract, kDemand | kSold | kUsage))
    contract.kw = Kw{valueOf(figure->size)};
  return contract;
}

Trial tryPlan(const Plan& plan, const Facts& facts) {
  const PlanVersion* version = plan.versionOn(facts.period.days.to);
  return version != nullptr ? Attempt(plan, *version, facts).run() : Trial{&plan};
}

}  // namespace denkidai::bill_text
