#include "scenario/review/price_list.hpp"

namespace denkidai {
namespace {

Text with(const Text& label, const Text& detail) {
  return detail.empty() ? label : say("{0}（{1}）", "{0} ({1})", {label, detail});
}

Text yenPer(std::string_view unit) {
  if (unit == "contract" || unit == "amperes") return say("円/契約", "yen/contract");
  return say("円/{0}", "yen/{0}", {unit});
}

class Lister {
 public:
  explicit Lister(const PlanVersion& version) : version_(version) {}

  std::vector<PriceListRow> list() {
    addBasic();
    if (version_.energy) addEnergy(*version_.energy);
    if (const std::optional<MinimumRule>& minimum = version_.minimum) {
      add("minimum", say("最低月額料金", "Monthly minimum"),
          minimum->amount ? std::optional(minimum->amount->value) : std::nullopt, yenPer("contract"));
    }
    if (version_.fuel) addFuel(say("燃料費調整", "Fuel adjustment"), *version_.fuel);
    if (version_.island) addFuel(say("離島ユニバーサルサービス調整", "Island adjustment"), *version_.island);
    if (const std::optional<MarketRule>& market = version_.market) {
      const Text name = say("市場価格調整", "Market adjustment");
      add("adjustment", with(name, say("これを下回ると減算", "taken off below")), market->lower.value, yenPer("kWh"));
      add("adjustment", with(name, say("これを上回ると加算", "added above")), market->upper.value, yenPer("kWh"));
    }
    for (const FurtherCharge& charge : version_.charges) {
      const Text per = yenPer(nameIn(kChargeUnitNames, charge.per));
      if (charge.prices.empty()) add("charge", charge.name, charge.price, per);
      for (const FurtherCharge::Dated& dated : charge.prices)
        add("charge", with(charge.name, say("{0}分から", "from {0}", {dated.from.toString()})), dated.price, per);
    }
    for (const Extra& extra : version_.discounts) addExtra("discount", extra);
    for (const Extra& extra : version_.fees) addExtra("fee", extra);
    for (const Extra& extra : version_.rewards) addExtra("reward", extra);
    for (const Campaign& campaign : version_.campaigns) addCampaign(campaign);
    return std::move(rows_);
  }

 private:
  void add(std::string_view kind, const Text& label, const std::optional<Rational>& price, const Text& per) {
    rows_.push_back({kind, label, price, per});
  }

  void addTable(std::string_view kind, const Text& name, const PriceTable& table, const Text& per,
                const Rational& factor = 1) {
    for (const PriceTable::Row& row : table.rows) {
      Text label = name;
      if (row.size) label = with(label, say("{0}A", "{0} A", {row.size->toString()}));
      if (row.voltage) label = with(label, say("{0}V", "{0} V", {Rational(*row.voltage).toGrouped()}));
      if (row.season) label = with(label, version_.seasons.list[*row.season].name);
      if (row.sizeBelow) label = with(label, say("契約{0}未満", "size under {0}", {row.sizeBelow->toGrouped()}));
      add(kind, label, row.yen * factor, per);
    }
  }

  void addBasic() {
    static constexpr std::array<std::string_view, 5> kUnits{"contract", "10A", "kVA", "kW", "amperes"};
    const BasicRule& rule = version_.basic;
    const std::string_view unit = kUnits.at(static_cast<std::size_t>(rule.per));
    Text name = rule.coversKwh.isZero() ? say("基本料金", "Basic charge")
                                        : say("最低料金（最初の{0}kWhまで）", "Minimum charge (first {0} kWh)",
                                              {rule.coversKwh.value.toString()});
    if (rule.daily) name = with(name, say("1日につき", "a day"));
    const auto addFlat = [&](const Rational& upTo, const Yen& price) {
      if (price.isZero()) return;
      const Text first = say("最初の{0}{1}まで", "first {0} {1}", {upTo.toString(), unit == "10A" ? "A" : unit});
      add("basic", with(name, upTo.isZero() ? Text{} : first), price.value * rule.factor, yenPer("contract"));
    };
    addFlat(rule.smallerFlatUpTo, rule.smallerFlatPrice);
    addFlat(rule.flatUpTo, rule.flatPrice);
    addTable("basic", name, rule.price, yenPer(unit), rule.factor);
    if (rule.pricePerKva) add("basic", name, *rule.pricePerKva * rule.factor, yenPer("kVA"));
    for (const EquipmentKind& kind : rule.equipment) {
      for (const EquipmentKind::Step& step : kind.steps) {
        add("basic", with(kind.name, say("{0}Wまで", "up to {0} W", {step.upTo.toGrouped()})),
            step.price.value * rule.factor, say("円/台", "yen/item"));
      }
    }
  }

  void addBlocks(const Text& name, const std::vector<Block>& blocks, Kwh from) {
    for (const Block& block : blocks) {
      const Text range =
          block.upTo ? say("{0}〜{1}kWh", "{0} to {1} kWh", {from.value.toGrouped(), block.upTo->value.toGrouped()})
                     : say("{0}kWh超過分", "over {0} kWh", {from.value.toGrouped()});
      addTable("energy", with(name, block.upTo || !from.isZero() ? range : Text{}), block.price,
               yenPer(block.lumpSum ? "contract" : "kWh"));
      from = block.upTo.value_or(from);
    }
  }

  void addEnergy(const EnergyRule& rule) {
    const Text name = say("電力量料金", "Energy charge");
    addBlocks(with(name, rule.limitsPerKw ? say("契約電力1kWあたり", "for each kW of the contract") : Text{}),
              rule.blocks, version_.basic.coversKwh);
    for (const Band& band : rule.bands) {
      if (band.blocks.empty()) addTable("energy", with(name, band.name), band.price, yenPer("kWh"));
      addBlocks(with(name, band.name), band.blocks, {});
    }
    if (!rule.spot) return;
    add("energy", with(name, say("市場価格に掛ける率", "times the spot price")),
        (rule.spot->factor / (1 - rule.spot->loss)).rounded(4), say("倍", "×"));
    for (const SpotPricing::Addition& addition : rule.spot->additions)
      add("energy", addition.name, addition.price.value, yenPer("kWh"));
  }

  void addFuel(const Text& name, const FuelRule& rule) {
    add("adjustment", with(name, say("基準燃料価格", "base fuel price")), rule.basePrice.value, yenPer("kl"));
    if (rule.cap) add("adjustment", with(name, say("上限価格", "cap")), rule.cap->value, yenPer("kl"));
    add("adjustment", with(name, say("基準単価、1,000円あたり", "base unit price, for each 1,000 yen")),
        rule.unit.value, yenPer("kWh"));
  }

  void addFigure(std::string_view kind, const Text& label, const ExtraFigure& figure) {
    if (figure.share) return add(kind, label, *figure.share * 100, say("%", "%"));
    if (figure.perKwh) return add(kind, label, figure.perKwh->value, yenPer("kWh"));
    add(kind, label, figure.amount ? std::optional(figure.amount->value) : std::nullopt, yenPer("contract"));
  }

  void addExtra(std::string_view kind, const Extra& extra) {
    if (extra.tiers.empty()) addFigure(kind, extra.name, extra);
    const Text unit = extra.tiersByKwh ? say("kWh", "kWh") : say("円", "yen");
    for (const ExtraFigure& tier : extra.tiers) {
      const Text range = tier.below ? say("{0}{1}未満", "under {0} {1}", {tier.below->toGrouped(), unit})
                                    : say("それ以上", "above that");
      addFigure(kind, with(extra.name, range), tier);
    }
    if (extra.cap) add(kind, with(extra.name, say("上限", "cap")), extra.cap->value, yenPer("contract"));
  }

  void addCampaign(const Campaign& campaign) {
    const Text& name = campaign.discount.name;
    if (campaign.cashback) return add("discount", name, campaign.cashback->value, say("円（1回）", "yen, once"));
    if (campaign.points > 0)
      return add("reward", name, Rational(campaign.points), say("ポイント（1回）", "points, once"));
    const auto months = static_cast<std::int64_t>(campaign.months);
    addFigure("discount", with(name, say("最初の{0}か月", "first {0} months", {months})), campaign.discount);
  }

  const PlanVersion& version_;
  std::vector<PriceListRow> rows_;
};

}  // namespace

std::vector<PriceListRow> priceListOf(const PlanVersion& version) { return Lister(version).list(); }

}  // namespace denkidai
