// Reads a bill from its text, and proves the reading by working the bill out again.
#pragma once

#include "bill_text/trial.hpp"
#include "tariff/catalog.hpp"

namespace denkidai::bill_text {

inline constexpr std::size_t kMaxBillBytes = 100'000;

/// What the customer has corrected or added. Each takes the place of what the text says.
struct Corrections {
  const Plan* plan = nullptr;
  bool unlisted = false;  ///< The plan is none of the listed ones, whatever the text names.
  Contract size;
  std::optional<Month> billingMonth;
  std::optional<Span> period;
  std::optional<Kwh> kwh;
  std::optional<Yen> total;
};

enum class Status : std::uint8_t { Matched, Differs, Unchecked };

/// A line of the computed bill that the printed one lacks or has with another amount, or the reverse.
struct Difference {
  Meaning kind;
  std::optional<Hundredths> computed;
  std::optional<Hundredths> printed;
  Text label;  ///< That of the computed line, where there is just one.
};

/// It holds none of the text, and so no name, address or customer number.
struct Reading {
  Status status = Status::Unchecked;
  const Tariff* tariff = nullptr;    ///< Can be known without the plan.
  Trial trial;                       ///< Without a plan, only its `input.contract` is set.
  std::vector<const Plan*> choices;  ///< Where several plans fit equally well.
  std::optional<Area> area;
  std::optional<Month> month;
  std::optional<Span> period;
  std::optional<Hundredths> kwh;
  std::optional<Hundredths> total;
  Source planSource = Source::Missing;
  Source monthSource = Source::Missing;
  Source periodSource = Source::Missing;
  Source kwhSource = Source::Missing;
  std::vector<PrintedLine> lines;
};

/// Throws `unreadable-bill` for a text that is no electricity bill, and `limit-exceeded` for a long one.
Reading readBill(std::string_view text, Date today, const Corrections& corrections, const Catalog& catalog,
                 const PriceBook& prices);

/// For a reading that has a computed bill.
std::vector<Difference> differencesOf(const Reading& reading);
/// What a computed line would be printed as; `kNoMeaning` for the rounding.
Meaning kindOf(const Line& line);

}  // namespace denkidai::bill_text
