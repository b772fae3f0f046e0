// What the words of a heading say about its column. This is all the vocabulary that the reader has.
#pragma once

#include <string_view>

#include "usage/files/amount.hpp"
#include "usage/files/when.hpp"

namespace denkidai::usage_files {

/// How surely a heading names the energy that is bought. The highest wins.
enum class Fit : std::uint8_t {
  Foreign,  ///< A unit that no customer's meter uses, such as 万kW.
  Other,    ///< Export, money, gas, weather…
  Unknown,
  Power,
  Counter,
  Energy,
  Usage,
  Total,
  Net,  ///< Bought less sold.
  Bought,
  Known,  ///< In the table of known headings, which also gives the unit.
};

enum class Flow : std::uint8_t { Bought, Sold, Generated };

/// Whether values have been through the meter's multiplier.
enum class Scaling : std::uint8_t { Unknown, Raw, Applied };

/// What a bare number under a heading means.
enum class Role : std::uint8_t { None, Year, FiscalYear, Month, Day, Minute, Slot, Clock, Stamp };

Fit fitOf(std::string_view heading);
/// `Bought` unless it names energy that is sold or generated.
Flow flowOf(std::string_view heading);
/// The id that tariffs commonly give the time band that it names; empty if it names none.
std::string_view bandOf(std::string_view heading);
/// The same for a text that begins with a band's hours, such as `23時~翌7時`. A slot is too short to be a band.
std::string_view bandOfHours(std::string_view text);
Scaling scalingOf(std::string_view heading);
Role roleOf(std::string_view heading);
Side sideOf(std::string_view heading);
/// The unit that it names, or that a known heading has.
Unit unitOfHeading(std::string_view heading);

bool namesBought(std::string_view heading);
bool namesNet(std::string_view heading);
bool namesMultiplier(std::string_view text);
bool namesTransformerRatio(std::string_view text);
/// A step of the energy charge (第1段階), or the kWh that a minimum charge covers.
bool namesTier(std::string_view heading);
/// A supply point, a contract or a meter.
bool namesPoint(std::string_view text);
bool namesToday(std::string_view heading);
/// One circuit or appliance, which is only a part of the usage.
bool namesAppliance(std::string_view heading);
bool namesBillingMonth(std::string_view text);
/// What files write where a value is missing.
bool marksGap(std::string_view cell);
bool namesCustomer(std::string_view heading);
bool namesCounter(std::string_view heading);
bool namesDemand(std::string_view heading);
bool namesExport(std::string_view text);
/// The date of a download, a payment or a peak, which is not the date of the usage.
bool namesOtherDate(std::string_view text);
bool namesTotal(std::string_view cell);
bool namesStatistic(std::string_view cell);

}  // namespace denkidai::usage_files
