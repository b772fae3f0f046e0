// Every kind of assumption that a result can name. The spellings are public, and never change.
// wasm/src/assumption-codes.ts says what each one means, and a test keeps the two lists equal.
#pragma once

#include <cstdint>
#include <string_view>

// clang-format off
#define DENKIDAI_ASSUMPTION_CODES(X) \
  X(AboveCeiling, "above-ceiling") \
  X(AddedLoadEven, "added-load-even") \
  X(AdjustmentAssumed, "adjustment-assumed") \
  X(AdjustmentUnitFixed, "adjustment-unit-fixed") \
  X(AfterFeedInPrice, "after-feed-in-price") \
  X(BandOutsideSeason, "band-outside-season") \
  X(BandsByName, "bands-by-name") \
  X(BandsMatchedByName, "bands-matched-by-name") \
  X(BatteryIdle, "battery-idle") \
  X(BatteryModelled, "battery-modelled") \
  X(BatteryRests, "battery-rests") \
  X(BillingMonthInferred, "billing-month-inferred") \
  X(BlankBands, "blank-bands") \
  X(CalendarMonths, "calendar-months") \
  X(CausesMixed, "causes-mixed") \
  X(CertificationAssumed, "certification-assumed") \
  X(ChangeEstimated, "change-estimated") \
  X(ChargeCarriedForward, "charge-carried-forward") \
  X(ChargeNotOnPlan, "charge-not-on-plan") \
  X(ChargePriceUnknown, "charge-price-unknown") \
  X(ColumnGuessed, "column-guessed") \
  X(ConditionAssumed, "condition-assumed") \
  X(ConflictingValues, "conflicting-values") \
  X(ContractEnded, "contract-ended") \
  X(ContractPowerExceeded, "contract-power-exceeded") \
  X(ContractPowerNotAgreed, "contract-power-not-agreed") \
  X(ContractSizeAssumed, "contract-size-assumed") \
  X(ContractSizeConverted, "contract-size-converted") \
  X(ContributionReplaced, "contribution-replaced") \
  X(CounterDipped, "counter-dipped") \
  X(CounterFell, "counter-fell") \
  X(CounterInterpolated, "counter-interpolated") \
  X(CounterJumped, "counter-jumped") \
  X(CounterWrapped, "counter-wrapped") \
  X(CumulativeGuessed, "cumulative-guessed") \
  X(CurrentPlanNotBilled, "current-plan-not-billed") \
  X(CurtailmentFromMidnight, "curtailment-from-midnight") \
  X(CurtailmentPastPeriod, "curtailment-past-period") \
  X(DateFromName, "date-from-name") \
  X(DateOrderGuessed, "date-order-guessed") \
  X(DecimalComma, "decimal-comma") \
  X(DeemedUsage, "deemed-usage") \
  X(DemandAsGiven, "demand-as-given") \
  X(DemandFromHourly, "demand-from-hourly") \
  X(DemandFromOneMonth, "demand-from-one-month") \
  X(DemandMissing, "demand-missing") \
  X(DisasterAppliedInTime, "disaster-applied-in-time") \
  X(DisasterDateMissing, "disaster-date-missing") \
  X(DisasterDaysLimited, "disaster-days-limited") \
  X(DisasterReliefNotApplied, "disaster-relief-not-applied") \
  X(ExamplePrices, "example-prices") \
  X(ExemptionForPeriod, "exemption-for-period") \
  X(ExemptionFromReading, "exemption-from-reading") \
  X(ExportAsUsage, "export-as-usage") \
  X(ExportConflicts, "export-conflicts") \
  X(ExportFromOneMonth, "export-from-one-month") \
  X(ExportGaps, "export-gaps") \
  X(ExportHoursAssumed, "export-hours-assumed") \
  X(ExportIncomplete, "export-incomplete") \
  X(ExportKwhMissing, "export-kwh-missing") \
  X(ExportPriceAssumed, "export-price-assumed") \
  X(ExportPriceMissing, "export-price-missing") \
  X(ExportUnread, "export-unread") \
  X(FeedInCarriedForward, "feed-in-carried-forward") \
  X(FeedInPrice, "feed-in-price") \
  X(FirstBlockAdjustmentAssumed, "first-block-adjustment-assumed") \
  X(FlatSpotPrice, "flat-spot-price") \
  X(ForecastRangeOfHomes, "forecast-range-of-homes") \
  X(FuelCapUnknown, "fuel-cap-unknown") \
  X(FuelPricesCarriedForward, "fuel-prices-carried-forward") \
  X(GapsFilled, "gaps-filled") \
  X(GenerationGaps, "generation-gaps") \
  X(HalfHoursFromHourly, "half-hours-from-hourly") \
  X(HalfHoursFromProfile, "half-hours-from-profile") \
  X(HoursSplit, "hours-split") \
  X(ImplausibleTariff, "implausible-tariff") \
  X(InputNotUsed, "input-not-used") \
  X(LabelSideGuessed, "label-side-guessed") \
  X(LeftToAgreement, "left-to-agreement") \
  X(LevyCarriedForward, "levy-carried-forward") \
  X(LineAsDesigned, "line-as-designed") \
  X(LoadsBehindTransformers, "loads-behind-transformers") \
  X(LossCorrected, "loss-corrected") \
  X(MarketAverageCarriedForward, "market-average-carried-forward") \
  X(MeterRolledOver, "meter-rolled-over") \
  X(MeteringChangeShared, "metering-change-shared") \
  X(MinimumUnknown, "minimum-unknown") \
  X(MixedResolutions, "mixed-resolutions") \
  X(MuchUsageFilled, "much-usage-filled") \
  X(MultiplierApplied, "multiplier-applied") \
  X(MultiplierChanges, "multiplier-changes") \
  X(MultiplierIncluded, "multiplier-included") \
  X(MultiplierUnread, "multiplier-unread") \
  X(MultipliersDiffer, "multipliers-differ") \
  X(NegativeAsExport, "negative-as-export") \
  X(NetTotals, "net-totals") \
  X(NoFuelFormula, "no-fuel-formula") \
  X(NoPeakToShave, "no-peak-to-shave") \
  X(NoReduction, "no-reduction") \
  X(NotBelowZero, "not-below-zero") \
  X(NotSettled, "not-settled") \
  X(OneListOnly, "one-list-only") \
  X(OptionNotOffered, "option-not-offered") \
  X(OptionPriceUnknown, "option-price-unknown") \
  X(OptionsForPeriod, "options-for-period") \
  X(OutdatedPricesRanked, "outdated-prices-ranked") \
  X(OutputControlAssumed, "output-control-assumed") \
  X(OutsidePlanScope, "outside-plan-scope") \
  X(PanelsAdded, "panels-added") \
  X(PaidMayInclude, "paid-may-include") \
  X(PartSlotsDropped, "part-slots-dropped") \
  X(PartialPeriodsLeftOut, "partial-periods-left-out") \
  X(PastDemandMissing, "past-demand-missing") \
  X(PaybackScaled, "payback-scaled") \
  X(PaybackSimple, "payback-simple") \
  X(PeakAfterChange, "peak-after-change") \
  X(PeakDuringStandby, "peak-during-standby") \
  X(PeriodLimited, "period-limited") \
  X(PeriodsIncomplete, "periods-incomplete") \
  X(PlanStartsLater, "plan-starts-later") \
  X(PointMissing, "point-missing") \
  X(PointSpansDiffer, "point-spans-differ") \
  X(PowerFactorAssumed, "power-factor-assumed") \
  X(PowerSampled, "power-sampled") \
  X(PriceChangeAhead, "price-change-ahead") \
  X(PriceChangeIncluded, "price-change-included") \
  X(PricesAsOf, "prices-as-of") \
  X(PricesMayChange, "prices-may-change") \
  X(ReadingDates, "reading-dates") \
  X(ReadingsMissing, "readings-missing") \
  X(ReliefInUnitUnknown, "relief-in-unit-unknown") \
  X(ReliefInsideUnit, "relief-inside-unit") \
  X(ReliefUnknown, "relief-unknown") \
  X(ReserveBandsAssumed, "reserve-bands-assumed") \
  X(ReserveVoltageAssumed, "reserve-voltage-assumed") \
  X(ResolutionsDiffer, "resolutions-differ") \
  X(RowsSkipped, "rows-skipped") \
  X(SameContractPower, "same-contract-power") \
  X(SavingNotClaimed, "saving-not-claimed") \
  X(SeasonsByArea, "seasons-by-area") \
  X(SettledProRata, "settled-pro-rata") \
  X(SeveralSupplyPoints, "several-supply-points") \
  X(ShavedEnergyDropped, "shaved-energy-dropped") \
  X(SignsReversed, "signs-reversed") \
  X(SolarModelled, "solar-modelled") \
  X(SpotPricesCarriedForward, "spot-prices-carried-forward") \
  X(StandbyAsTemporary, "standby-as-temporary") \
  X(StandbyDemandShared, "standby-demand-shared") \
  X(StandbyNotDrawn, "standby-not-drawn") \
  X(StandbyWithinTotal, "standby-within-total") \
  X(SupplementsNotSettled, "supplements-not-settled") \
  X(TariffNote, "tariff-note") \
  X(TariffPricesOutdated, "tariff-prices-outdated") \
  X(TermsNotInForce, "terms-not-in-force") \
  X(TiersAdded, "tiers-added") \
  X(TotalRestarts, "total-restarts") \
  X(UnitAboveCap, "unit-above-cap") \
  X(UnitCarriedForward, "unit-carried-forward") \
  X(UnitFromPrinted, "unit-from-printed") \
  X(UnitGuessed, "unit-guessed") \
  X(UnitNotUsed, "unit-not-used") \
  X(UsageForecast, "usage-forecast") \
  X(UsageExceedsContract, "usage-exceeds-contract") \
  X(UsageFromTotal, "usage-from-total") \
  X(UsageRepeats, "usage-repeats") \
  X(UseMayIncludeSolar, "use-may-include-solar") \
  X(VoltageAssumed, "voltage-assumed") \
  X(WattsAsVa, "watts-as-va") \
  X(WeakSource, "weak-source") \
  X(WordsAsGaps, "words-as-gaps") \
  X(WorksNotIncluded, "works-not-included") \
  X(YearFromHousehold, "year-from-household") \
  X(YearFromMonths, "year-from-months") \
  X(YearFromOneMonth, "year-from-one-month") \
  X(YearInferred, "year-inferred")
// clang-format on

namespace denkidai {

enum class AssumptionCode : std::uint8_t {
#define DENKIDAI_ENUMERATOR(name, spelling) name,
  DENKIDAI_ASSUMPTION_CODES(DENKIDAI_ENUMERATOR)
#undef DENKIDAI_ENUMERATOR
};

/// The code as the API spells it, such as `weak-source`.
std::string_view nameOf(AssumptionCode code);

}  // namespace denkidai
