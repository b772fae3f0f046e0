#include "contract/sizing.hpp"

#include <algorithm>

#include "text/lists.hpp"

namespace denkidai::contract {
namespace {

/// Machines with the same input.
struct Units {
  Rational input;
  Rational count;
  bool limited = false;  ///< Behind a breaker of its own, and so outside the tiers.
};

void insertByInput(std::vector<Units>& list, const Units& units) {
  const auto smaller = [&](const Units& other) { return other.input < units.input; };
  list.insert(std::find_if(list.begin(), list.end(), smaller), units);
}

/// The total of lamps and appliances, largest first. Only as many count as there are sockets; spare sockets add to it.
Rational pooledInput(const SizingTerms& terms, const Site& site, std::span<const Units> pool, const char* unit,
                     Working& working) {
  const bool bySockets = site.outlets && terms.outlets;
  Rational sockets = site.outlets.value_or(0);
  Rational total;
  for (const Units& units : pool) {
    const Rational count = bySockets ? std::min(units.count, sockets) : units.count;
    total += units.input * count;
    sockets -= count;
  }
  if (!bySockets) return working.step("total-input", {"総容量", "Total input"}, {}, total, unit);
  working.under(terms.outlets);
  const Rational each = (site.residential ? terms.outlets.residential : terms.outlets.other) / 1'000;
  return working.step("total-input", {"差込口の数に応じた総容量", "Total input for the number of sockets"},
                      {"{0} + {1} × {2}", {total, sockets, each}}, total + sockets * each, unit);
}

/// Each machine at the share of its rank. Returns the sum that the tiers apply to, and adds the others to `limited`.
Rational rankedInput(std::span<const Stretch> ranks, std::vector<Units> machines, Rational& limited, Working& working) {
  Rational tiered;
  auto units = machines.begin();
  for (const Stretch& rank : ranks) {
    Rational taken;
    Rational sum;
    while (units != machines.end() && (!rank.next || taken < *rank.next)) {
      const Rational count = rank.next ? std::min(units->count, *rank.next - taken) : units->count;
      (units->limited ? limited : tiered) += units->input * count * rank.share;
      sum += units->input * count;
      taken += count;
      if ((units->count -= count).isZero()) ++units;
    }
    if (taken.isZero()) break;
    working.step("rank", {"", ""}, {"{0} × {1}", {sum, rank.share}}, sum * rank.share, "kW");
    working.lastStep().label = say("入力の大きい順に {0} 台", "The next {0} by input", {taken.toString()});
  }
  return tiered;
}

Rational loadValue(const SizingTerms& terms, const Site& site, Working& working) {
  const LoadRule& rule = terms.loadSizing;
  const bool inKva = terms.sizing.inKva;
  const char* unit = inKva ? "kVA" : "kW";
  std::vector<Units> machines;
  std::vector<Units> pool;
  for (const Load& load : site.loads) {
    if (load.spare) continue;
    working.under(rule);
    const bool pooled = rule.ranks.empty() || (rule.lightingAsOne && load.lighting);
    insertByInput(pooled ? pool : machines,
                  {inputOf(terms.loadConversion, load, inKva, working), load.count, load.breakerKva.has_value()});
  }
  working.under(rule);
  Rational value;
  Rational limited;
  if (!pool.empty() || (site.outlets && terms.outlets)) value = pooledInput(terms, site, pool, unit, working);
  working.under(rule);
  if (!rule.ranks.empty()) {
    if (!value.isZero()) insertByInput(machines, {value, 1});
    value = rankedInput(rule.ranks, std::move(machines), limited, working);
  }
  value = applyTiers(rule.tiers, value, unit, working);
  if (limited.isZero()) return value;
  return working.step("limited", {"しゃ断器で制限した回路を加えた値", "With the limited circuits"},
                      {"{0} + {1}", {value, limited}}, value + limited, unit);
}

Rational bankCapacity(const SizingTerms& terms, const Transformer& bank, Working& working) {
  const bool joined = bank.bank >= Bank::Delta;
  working.under(joined ? static_cast<const Term&>(terms.transformerBanks) : terms.transformerSizing);
  const Rational& factor = terms.transformerBanks.vFactor;
  const char* pattern = joined ? "{0} × 3 × {3}" : "{0} × {3}";
  Rational kva = joined ? bank.kva * 3 : bank.kva;
  if (bank.bank >= Bank::V) {
    const bool unequal = bank.bank == Bank::UnequalV;
    pattern = unequal ? "({2} − {0} + {0} × 2 × {1}) × {3}" : "{0} × 2 × {1} × {3}";
    kva = bank.kva * 2 * factor + (unequal ? bank.sharedKva - bank.kva : 0);
  }
  return working.step("transformer", {"変圧器の容量", "Transformer capacity"},
                      {pattern, {bank.kva, factor, bank.sharedKva, bank.count}}, kva.rounded(3) * bank.count, "kVA");
}

Rational transformerValue(const SizingTerms& terms, const Site& site, Working& working) {
  Rational total;
  for (const Transformer& bank : site.transformers) total += bankCapacity(terms, bank, working);
  for (const Load& load : site.loads) {
    // Without a rule of their own, loads matter only here, and with no transformer all are at the supply's voltage.
    const bool direct = load.atSupplyVoltage || (!terms.loadSizing && site.transformers.empty());
    working.under(terms.transformerSizing);
    if (direct && !load.spare) total += inputOf(terms.loadConversion, load, false, working) * load.count;
    if (!direct && !terms.loadSizing) {
      working.assume(AssumptionCode::LoadsBehindTransformers,
                     {"受電電圧で使う機器以外は、変圧器の容量に含まれるものとしました。",
                      "Loads not marked as at supply voltage are within the transformers."});
    }
  }
  working.under(terms.transformerSizing);
  working.step("receiving-total", {"受電設備と受電電圧で使う機器の合計", "Transformers and loads at supply voltage"},
               {}, total, "kW");
  return applyTiers(terms.transformerSizing.tiers, total, "kW", working);
}

}  // namespace

Rational generatorValue(const GeneratorRule& rule, const Generators& generators, Working& working) {
  working.under(rule);
  working.assume(AssumptionCode::LeftToAgreement,
                 {"協議の基準となる値です。実際の値は事業者との協議で決まります。",
                  "This is the basis for an agreement; the figure is settled with the supplier."});
  const auto& [total, largest, backup, shed] = generators;
  working.step("generators", {"発電設備の容量（定格出力）", "Rated output of the generators"}, {}, total, "kW");
  if (backup.isZero() && shed.isZero()) {
    working.step("least", {"原則として下回れない値（最大の1台）", "The least as a rule: the largest generator"}, {},
                 largest, "kW");
    return total;
  }
  working.under(rule.reducedClause);
  return working.step("reduced", {"予備発電設備としゃ断される負荷を除いた値", "Less backup generators and shed loads"},
                      {"{0} − {1} − {2}", {total, backup, shed}}, std::max<Rational>(total - backup - shed, 0), "kW");
}

Rational breakerCapacity(const BreakerRule& rule, const Rational& amperes, Wiring wiring, Working& working) {
  working.under(rule);
  const int volts = wiring == Wiring::TwoWire100 ? 100 : 200;
  const bool threePhase = wiring == Wiring::ThreePhase;
  return working.step(
      "breaker", {"定格電流 × 電圧", "Rated current × voltage"},
      {threePhase ? "{0} × {1} × {2} ÷ 1,000" : "{0} × {1} ÷ 1,000", {amperes, volts, rule.threePhaseFactor}},
      amperes * volts * (threePhase ? rule.threePhaseFactor : 1) / 1'000, "kVA");
}

Rational equipmentValue(const SizingTerms& terms, const Site& site, Working& working) {
  if (site.outlets && !terms.outlets) working.unused("outlets");
  if (!site.transformers.empty() && !terms.transformerSizing) working.unused("transformers");
  if (!terms.transformerSizing) return loadValue(terms, site, working);
  if (!terms.loadSizing) return transformerValue(terms, site, working);
  const auto direct = [](const Load& load) { return load.atSupplyVoltage; };
  const bool receivingKnown = !site.transformers.empty() || allOf(site.loads, direct);
  if (site.loads.empty() || !receivingKnown) {
    working.assume(AssumptionCode::OneListOnly,
                   {"負荷設備と受電設備の一方だけで算定しました。もう一方で小さい値になることがあります。",
                    "Only one of loads and transformers was given; the other may give less."});
    return receivingKnown ? transformerValue(terms, site, working) : loadValue(terms, site, working);
  }
  const Rational byLoads = loadValue(terms, site, working);
  const Rational byTransformers = transformerValue(terms, site, working);
  return working.step("smaller", {"いずれか小さい値", "The smaller of the two"},
                      {"min({0}; {1})", {byLoads, byTransformers}}, std::min(byLoads, byTransformers), "kW");
}

Rational withStorageLoads(const SizingTerms& terms, const Rational& value, std::span<const Load> loads,
                          Working& working) {
  Rational added;
  for (const Load& load : loads) {
    working.under(terms.storageSizing);
    if (!load.spare) added += inputOf(terms.loadConversion, load, true, working) * load.count;
  }
  working.under(terms.storageSizing);
  return working.step("storage", {"専用の電路の機器を加えた値", "With the loads on their own circuits"},
                      {"{0} + {1}", {value, added}}, value + added, "kVA");
}

Rational roundSize(const SizingRule& rule, const Rational& value, Working& working) {
  working.under(rule);
  const Words label = rule.inKva ? Words{"契約容量", "Contract capacity"} : Words{"契約電力", "Contract power"};
  return working.step("size", label, {"≈ {0}", {value}}, value <= rule.smallest ? rule.smallest : value.rounded(),
                      rule.inKva ? "kVA" : "kW");
}

bool withinLimit(const Rational& value, const Rational& limit, bool inclusive, const char* unit, Working& working) {
  const bool within = inclusive ? value <= limit : value < limit;
  const char* sign = inclusive ? "{0} > {1}" : "{0} ≥ {1}";
  if (within) sign = inclusive ? "{0} ≤ {1}" : "{0} < {1}";
  working.step("limit", {"適用の上限", "Limit"}, {sign, {value, limit}}, limit, unit);
  if (!within) {
    working.assume(AssumptionCode::OutsidePlanScope, {"このプラン、またはこの算定方法の上限を超えています。",
                                                      "The value is past the limit of this plan or of this method."});
  }
  return within;
}

}  // namespace denkidai::contract
