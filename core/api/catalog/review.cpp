#include "api/catalog/review.hpp"

#include "scenario/review/price_list.hpp"
#include "scenario/review/review.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::kItem;

void writePriceList(json::Writer& out, const Plan& plan, const PlanVersion& version, const Review& review) {
  out.string("plan", plan.id)
      .text("name", plan.name)
      .date("from", version.span.from)
      .objects("rows", priceListOf(version), [&](const PriceListRow& row) {
        out.string("kind", row.kind).text("label", row.label).text("per", row.per);
        if (row.price) out.decimal("price", *row.price, kSen);
      });
  const Contract& contract = review.contract;
  out.object("contract", [&] {
    if (contract.amperes) out.decimal("amperes", *contract.amperes);
    if (contract.kva) out.decimal("kva", *contract.kva);
    if (contract.kw) out.decimal("kw", contract.kw->value);
    if (contract.voltage) out.decimal("voltage", *contract.voltage);
  });
  out.month("billingMonth", review.billingMonth).objects("bills", review.bills, [&](const SampleBill& bill) {
    out.integer("kwh", bill.kwh.value.toInteger()).yen("total", bill.total);
  });
  if (review.bills.empty()) out.message("noBills", review.noBills);
}

void writeWarning(json::Writer& out, const Plan& plan, const Warning& warning) {
  out.string("code", warning.code).string("level", warning.implausible ? "implausible" : "doubtful");
  out.string("plan", plan.id).string("path", "/plans/" + plan.id).message("message", warning.message);
  if (warning.figure) out.string("field", warning.field).decimal("figure", *warning.figure);
  if (warning.month) out.month("billingMonth", *warning.month);
}

/// Writes the versions before the last that are still in force, or yet to start, and adds their doubtful figures.
void reviewEarlierVersions(json::Writer& out, const Plan& plan, const PriceBook& prices,
                           std::vector<Warning>& warnings) {
  for (const PlanVersion& version : plan.versions) {
    if (&version == &plan.versions.back() || version.span.to < plan.tariff->checked) continue;
    Review review = reviewPlan(plan, version, prices);
    out.object(kItem, [&] { writePriceList(out, plan, version, review); });
    for (Warning& warning : review.warnings) {
      const auto same = [&](const Warning& known) {
        return known.field == warning.field && known.figure == warning.figure;
      };
      if (warning.figure && !anyOf(warnings, same)) warnings.push_back(std::move(warning));
    }
  }
}

}  // namespace

void writeReview(json::Writer& out, std::span<const Plan> plans, const PriceBook& prices) {
  std::vector<Review> reviews(plans.size());
  out.array("priceLists", [&] {
    for (std::size_t i = 0; i < plans.size(); ++i) {
      if (plans[i].versions.empty()) continue;
      reviews[i] = reviewPlan(plans[i], plans[i].versions.back(), prices);
      out.object(kItem, [&] { writePriceList(out, plans[i], plans[i].versions.back(), reviews[i]); });
    }
  });
  out.array("earlierPriceLists", [&] {
    for (std::size_t i = 0; i < plans.size(); ++i) reviewEarlierVersions(out, plans[i], prices, reviews[i].warnings);
  });
  out.array("warnings", [&] {
    for (std::size_t i = 0; i < plans.size(); ++i) {
      for (const Warning& warning : reviews[i].warnings)
        out.object(kItem, [&] { writeWarning(out, plans[i], warning); });
    }
  });
}

void writeDisagreements(json::Writer& out, const PriceBook& file, const PriceBook& loaded, const Catalog& catalog) {
  PriceBook both;
  both.merge(loaded);
  both.merge(file);
  out.array("disagreements", [&] {
    for (const auto& entry : catalog.entries()) {
      for (const Plan& plan : entry.second.tariff->plans) {
        for (const Disagreement& found : disagreementsOf(plan, both, &file)) {
          out.object(kItem, [&] {
            out.string("tariff", entry.first).string("plan", plan.id).month("billingMonth", found.month);
            out.decimal("published", found.published.value, kSen).decimal("formula", found.formula.value, kSen);
            out.message("message", found.message);
          });
        }
      }
    }
  });
}

}  // namespace denkidai
