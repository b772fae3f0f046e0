// Usage from meter readings, and usage that is agreed when there is no sound reading.
#pragma once

#include "contract/working.hpp"

namespace denkidai::contract {

struct Meter {
  Rational previous;
  Rational current;
  Rational multiplier = 1;
  int digits = 0;  ///< Before the point; 0 when not known.
  std::optional<Rational> demand;
  bool recording = false;
};

struct Metered {
  Kwh kwh;
  std::optional<Kw> maxDemand;
};

/// An exchanged meter is two meters. Errors point into `/meters`.
Metered readMeters(const MeteringRule& rule, std::span<const Meter> meters, Working& working);

/// Days with one contract size.
struct Part {
  int days = 0;
  Rational size = 1;
};

struct Running {
  Kw input;
  Rational hours;
  int count = 1;
};

struct AgreementInput {
  Agreement method = Agreement::PreviousMonth;
  Kwh kwh;  ///< As measured.
  std::optional<Kw> maxDemand;
  std::vector<Part> measured;
  std::vector<Part> agreed;
  std::vector<Running> loads;
  Rational errorPercent;
};

Metered agreeUsage(const AgreedUsageRule& rule, const AgreementInput& input, Working& working);

/// Shares out a reading over parts by days × size. Earlier shares are rounded, and the last takes the remainder.
std::vector<Kwh> shareReading(const Kwh& kwh, std::span<const Part> parts, Working& working);

}  // namespace denkidai::contract
