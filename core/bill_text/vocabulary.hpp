// The words that bills print, by what they say about the figure or the name beside them.
#pragma once

#include <cstdint>
#include <vector>

#include "bill_text/folding.hpp"
#include "json/node.hpp"

namespace denkidai::bill_text {

/// A set of `Meaning`s.
using Meanings = std::uint64_t;

enum Meaning : Meanings {
  kNoMeaning = 0,  ///< For a word that only keeps a shorter one inside it from being found.
  kBilled = 1ULL << 0U,
  kTotal = 1ULL << 1U,
  kTax = 1ULL << 2U,
  kBasic = 1ULL << 3U,
  kEnergy = 1ULL << 4U,
  kAdjustment = 1ULL << 5U,
  kRelief = 1ULL << 6U,
  kLevy = 1ULL << 7U,
  kDiscount = 1ULL << 8U,
  kCharge = 1ULL << 9U,
  kIncluded = 1ULL << 10U,   ///< The amount is inside another line.
  kUnrelated = 1ULL << 11U,  ///< The amount is no part of the period's charge.
  kUnitPrice = 1ULL << 12U,
  kUsage = 1ULL << 13U,
  kMeter = 1ULL << 14U,
  kDayBand = 1ULL << 15U,
  kNightBand = 1ULL << 16U,
  kOtherBand = 1ULL << 17U,
  kContract = 1ULL << 18U,
  kDemand = 1ULL << 19U,
  kPowerFactor = 1ULL << 20U,
  kPlan = 1ULL << 21U,
  kPeriod = 1ULL << 22U,
  kReadingDay = 1ULL << 23U,
  kMonth = 1ULL << 24U,
  kPast = 1ULL << 25U,
  kNext = 1ULL << 26U,
  kCurrent = 1ULL << 27U,
  kGas = 1ULL << 28U,
  kElectricity = 1ULL << 29U,
  kSold = 1ULL << 30U,
  kCompany = 1ULL << 31U,
  kGrid = 1ULL << 32U,  ///< After a company's name, it makes that the name of the grid and not of the retailer.
  kComparison = 1ULL << 33U,
  kReceipt = 1ULL << 34U,
  kPoints = 1ULL << 35U,
  kReceiptTitle = 1ULL << 36U,
};

inline constexpr Meanings kAnyBand = kDayBand | kNightBand | kOtherBand;
inline constexpr Meanings kAnyLine = kBasic | kEnergy | kAdjustment | kRelief | kLevy | kDiscount | kCharge;
inline constexpr Meanings kAnyTotal = kBilled | kTotal | kReceipt;
inline constexpr Meanings kAnyMoney = kAnyLine | kAnyTotal | kTax | kUnrelated;

struct Word {
  std::u32string text;  ///< Folded.
  Meanings meanings;
};

std::vector<Word> commonWords();
/// Adds the `billLabels` of a tariff file.
void addOwnWords(std::vector<Word>& words, const json::Node& tariffFile);

}  // namespace denkidai::bill_text
