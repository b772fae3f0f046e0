// The listed companies and plans that a bill names.
#pragma once

#include "bill_text/page.hpp"
#include "tariff/catalog.hpp"

namespace denkidai::bill_text {

struct NamedCompany : Place {
  const Tariff* tariff;
};

struct PlanCandidate {
  const Plan* plan;
  bool companyNamed = false;
  bool named = false;  ///< Its own name is printed, and not only its company's or one like it.
  int score = 0;
};

/// Every place that names a company, as the retailer or otherwise.
std::vector<NamedCompany> findCompanies(const Page& page, const Catalog& catalog);
/// Keeps those that can be the retailer. The page must have its labels.
void keepRetailers(std::vector<NamedCompany>& companies, const Page& page);
/// The plans that the bill may be of, the likeliest first.
std::vector<PlanCandidate> findPlans(const Page& page, const Catalog& catalog,
                                     const std::vector<NamedCompany>& companies);

/// Whether a name from a tariff file, without what it has in brackets, stands in a stretch of the page.
bool namedIn(const Page& page, const Place& stretch, std::string_view name);

}  // namespace denkidai::bill_text
