// The checked model of a tariff: plans, each a run of dated versions.
#pragma once

#include <map>
#include <memory>

#include "tariff/charges.hpp"

namespace denkidai {

struct ContractTerms;
struct Tariff;

struct SupplyRule {
  struct Voltage {
    int volts;
    int billedAs;
  };
  VoltageClass voltageClass = VoltageClass::Low;
  std::vector<Voltage> voltages;  ///< Empty where the plan does not ask.
  bool voltageSetsPrice = false;

  [[nodiscard]] int billedAs(int volts) const;
};

enum class SizeUnit : std::uint8_t { None, Amperes, Kva, Kilowatts };
/// Where sizes in different units are compared, a kW counts as a kVA.
inline constexpr int kAmperesPerKva = 10;

struct ContractRule {
  Citation citation;
  SizeUnit unit = SizeUnit::None;  ///< Follows from the basic charge.
  std::vector<Rational> amperes;
  Rational smallest = 1;            ///< In kVA or kW; larger sizes are rounded to whole numbers.
  int demandMonths = 0;             ///< Above 0, contract power is the highest demand of this many months (実量制),
  std::optional<Kw> agreedFrom;     ///< unless a figure of at least this is agreed.
  int demandMonthsUntilAgreed = 0;  ///< As `demandMonths`, on an agreed plan, while no figure is given.
  bool sizeOptional = false;        ///< A bill without a size is computed as far as it can be, and says so.

  [[nodiscard]] int monthsOfDemand(bool kwGiven) const {
    return demandMonths > 0 || kwGiven ? demandMonths : demandMonthsUntilAgreed;
  }
};

enum class Use : std::uint8_t { Any, Lighting, Power };
inline constexpr std::array<std::string_view, 3> kUseNames{"any", "lighting", "power"};

enum class Purpose : std::uint8_t { General, Temporary, Standby, LastResort };
inline constexpr std::array<std::string_view, 4> kPurposeNames{"general", "temporary", "standby", "last-resort"};

/// 適用範囲. Sizes are in the contract's own unit.
struct Scope {
  Citation citation;
  Use use = Use::Any;
  Purpose purpose = Purpose::General;
  std::optional<Rational> sizeFrom;
  std::optional<Rational> sizeBelow;
  Text condition;              ///< Anything else a customer must meet, in words.
  std::string requiredOption;  ///< The option that stands for that condition, such as `gas-bundle`; or empty.
  std::string metByProfile;  ///< A profile whose choice implies that condition, such as `all-electric-home`; or empty.

  [[nodiscard]] bool admits(const Rational& size) const {
    return (!sizeFrom || size >= *sizeFrom) && (!sizeBelow || size < *sizeBelow);
  }
};

struct BillingRule {
  Citation citation;
  Rational taxPercent = 10;
  bool byMonthOfUse = false;
  bool pricesChangeAtReading = false;
  bool supplementsCutAlone = false;  ///< Reserve and standby supply are cut to the yen apart from the main sum.
  bool allowsNegative = false;       ///< The sum before the levy may fall below zero.
};

struct ProrationRule {
  Citation citation;
  int toleranceDays = 5;
  int fixedDivisor = 0;  ///< Above 0, only a length outside `wholeFrom` to `wholeTo` days is pro-rated.
  int wholeFrom = 0;
  int wholeTo = 0;
  bool scalesLimits = false;  ///< Block limits are scaled and the covered kWh are not; otherwise each width is.
  bool roundsToSen = false;
};

struct MinimumRule {
  Citation citation;
  std::optional<Yen> amount;  ///< Empty where the plan has a minimum whose amount is not known.
};

/// From when an exemption that changes inside a period counts.
enum class ExemptionChange : std::uint8_t { WholePeriod, OnTheDay, NextReading };

struct LevyRule {
  Citation citation;
  Rounding exemptionRounding = Rounding::Down;
  ExemptionChange exemptionChanges = ExemptionChange::WholePeriod;
};

/// A rule that consists of one figure.
struct FactorRule {
  Citation citation;
  Rational factor;
};

struct ExcessRule {
  Citation citation;
  Rational factor;
  std::optional<Kw> fromKw;  ///< Smaller contracts pay none.
};

struct ReserveRule {
  Citation citation;
  Rational lineShare;
  Rational sourceShare;
  std::optional<Rational> voltageLoss;
  std::optional<Kw> smallest;
  bool excessCharged = false;  ///< Under the excess rule's `fromKw`, only when it differs from the main supply's size,
  std::string smallExcessClause;  ///< and then by this clause.
  bool lineAtMainVoltage = false;
  std::string scopeClause;  ///< Where that is said.
};

/// 自家発補給電力 beside this plan.
struct StandbyRule {
  Citation citation;
  BasicRule basic;
  ExcessRule excess;
  bool idleAtBasePowerFactor = true;
};

struct CurtailmentRule {
  Citation citation;
  Rational sharePerHour;
  int shortestMinutes = 0;
  int excusedPlanned = 0;        ///< Calendar days.
  bool passesOnDamages = false;  ///< The discount is a sum that the request gives.
};

/// Facts that are shown with a plan and change no bill.
struct SignUpTerms {
  bool closed = false;  ///< To new customers.
  std::optional<Yen> cancellationFee;
  Text feeDue;
};

/// A benefit for new customers. It is in no bill: quotes and rankings show it beside their totals.
struct Campaign {
  Extra discount;          ///< With the campaign's id and name, whatever its kind.
  std::size_t months = 0;  ///< The number of first bills that take `discount`.
  std::optional<Yen> cashback;
  int points = 0;
  Span apply{kDistantPast, kDistantFuture};
  Text condition;
};

struct Option {
  std::string_view id;
  const Text* name;
};

enum class FuelCap : std::uint8_t { Capped, Uncapped, Unknown, None };
inline constexpr std::array<std::string_view, 4> kFuelCapNames{"capped", "uncapped", "unknown", "none"};

/// All that prices a plan during one run of days.
struct PlanVersion {
  Span span;       ///< `to` is `kDistantFuture` when no end is known.
  Date confirmed;  ///< The last day on which the prices were seen to hold.
  Basis basis = Basis::Published;
  Text note;

  SupplyRule supply;
  ContractRule contract;
  Scope scope;
  BillingRule billing;
  ProrationRule proration;
  BasicRule basic;
  Seasons seasons;
  std::optional<EnergyRule> energy;
  std::optional<MinimumRule> minimum;
  std::optional<FuelRule> fuel;
  std::optional<FuelRule> island;
  std::optional<MarketRule> market;
  AdjustmentRule adjustment;
  std::vector<FurtherCharge> charges;
  LevyRule levy;
  std::optional<PowerFactorRule> powerFactor;
  std::optional<PowerFactorTable> powerFactorTable;
  std::optional<ExcessRule> excess;
  std::optional<ReserveRule> reserve;
  std::optional<StandbyRule> standby;
  std::optional<FactorRule> meteringLoss;
  std::optional<FactorRule> suspension;  ///< `factor` is 1 where suspended days cost the no-use charge, else 0.
  std::optional<CurtailmentRule> curtailment;
  std::optional<FactorRule> disaster;  ///< `factor` is the share of the basic charge for each day.
  std::vector<Extra> discounts;
  std::vector<Extra> fees;
  std::vector<Extra> rewards;
  std::vector<Campaign> campaigns;
  SignUpTerms offer;
  std::shared_ptr<const ContractTerms> terms;

  /// What `contract.options` can name.
  [[nodiscard]] std::vector<Option> options() const;
  [[nodiscard]] FuelCap fuelCap() const;
};

struct Plan {
  const Tariff* tariff = nullptr;
  std::string id;
  Text name;
  Area area = Area::Tokyo;
  std::vector<std::string> aliases;
  Text sourceTitle;  ///< Empty where the tariff's source is the plan's.
  std::string sourceUrl;
  /// In date order. Empty for a contract type whose prices are in a separate price sheet.
  std::vector<PlanVersion> versions;
  std::shared_ptr<const ContractTerms> terms;  ///< The latest; present without prices too.
  Scope scope;                                 ///< The latest; present without prices too.

  /// The version that covers the day, or the last one for a later day; null before the first or between two.
  [[nodiscard]] const PlanVersion* versionOn(Date day) const;
  /// The last day on which the prices count as current: their known end, or a year after they were confirmed.
  [[nodiscard]] Date pricesKnownUntil() const;
};

inline constexpr std::size_t kMaxAliases = 32;
/// The keys of a file's `billLabels`.
inline constexpr std::array<std::string_view, 11> kBillLabelKinds{
    "total", "basic", "energy", "adjustment", "relief", "levy", "discount", "charge", "usage", "period", "unrelated"};

struct Tariff {
  std::string id;
  Text name;
  Text company;
  Area area = Area::Tokyo;  ///< That of its first plan, unless the file names one. Bills go by the plan's.
  std::vector<std::string> aliases;
  std::string incumbent;  ///< On the file of the area's incumbent: the plan whose adjustment is the standard there.
  Text credit;
  Text sourceTitle;
  std::string sourceUrl;  ///< Empty, or an http(s) address.
  Date checked;
  std::string fingerprint;                 ///< Of the file's content, and of the files it builds on.
  std::vector<std::string> buildsOn;       ///< The ids of the tariffs that it takes rules from, directly or not.
  bool example = false;                    ///< Made-up prices, never offered in a comparison.
  std::vector<Rational> confirmedFigures;  ///< Unusual figures that the author has checked, so they are no typos.
  std::vector<Plan> plans;
  std::map<std::string, std::size_t, std::less<>> planIndex;  ///< By id.
  std::shared_ptr<const ContractTerms> terms;                 ///< The latest of those common to all plans.

  [[nodiscard]] const Plan* findPlan(std::string_view planId) const;
};

}  // namespace denkidai
