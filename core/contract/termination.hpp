// What is owed when a contract is ended or reduced soon after its size was set or raised.
#pragma once

#include "contract/working.hpp"
#include "rating/run.hpp"

namespace denkidai::contract {

/// The user's figures for the facilities that were built for the size that is given up.
struct WorksFigures {
  std::optional<Rational> temporaryCost;  ///< What they would have cost as temporary works.
  std::optional<Rational> lineCost;       ///< Instead, on a reduction: their cost before the supplier's share.
  Rational newContribution;               ///< For new facilities at another voltage.
  Rational contributionPaid;
  Rational continuingShare;  ///< Of the facilities, which stay in use for a full year.
};

/// Sizes are in the contract's own unit.
struct TerminationInput {
  Date startDate;  ///< When the size was set or raised.
  Date endDate;    ///< The first day without it.
  std::optional<Date> supplyStartDate;
  std::optional<Rational> increasedFrom;  ///< Empty for a new contract.
  std::optional<Rational> reducedTo;      ///< Empty when the contract ends.
  bool unavoidable = false;
  bool facilitiesKept = false;
  std::optional<Kw> temporaryKw;  ///< From the equipment, for the temporary plan.
  std::optional<Rational> wheelingCharge;
  std::optional<Rational> networkCharge;
  std::optional<Rational> alreadySettled;
  std::optional<WorksFigures> works;
};

/// Whether anything is settled, apart from a cancellation fee. When not, an assumption says why.
bool isSettled(const EarlyTerminationRule& rule, const TerminationInput& input, Working& working);

/// Bills the run again as the rule says, and adds a line for each period's difference.
void addRebilling(const Plan& plan, Run run, const PriceBook& prices, const TerminationInput& input, Working& working);

/// Adds the lines that rest on the user's figures: works, wheeling and what the network operator claims.
void addClaims(const ContractTerms& terms, const TerminationInput& input, Working& working);

void addCancellationFee(const CancellationFeeRule& rule, const TerminationInput& input, Working& working);

}  // namespace denkidai::contract
