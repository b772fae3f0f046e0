// Energy sold (売電). It is paid apart from the bill, so it has no line.
#include "rating/worksheet.hpp"

namespace denkidai {

void discloseSoldGaps(const Series& sold, Span days, Assumptions& assumptions) {
  if (sold.firstGap(days)) {
    assumptions.add(AssumptionCode::ExportGaps, "売電量が欠けている時間があります。その分は売電額に入っていません。",
                    "The energy sold is missing at some times. Nothing is paid for those.");
  } else if (sold.filledSlots(days) > 0) {
    assumptions.add(AssumptionCode::GapsFilled, "欠けていた時間の売電量は補った値です。",
                    "Gaps in the energy sold were filled in.");
  }
}

void payForExport(Worksheet& sheet) {
  const Usage& usage = sheet.input.usage;
  const std::optional<YenPerKwh>& price = sheet.parts.back().contract->exportPrice;
  if (!usage.exportKwh && !usage.soldIntervals && !price) return;
  const std::optional<Kwh> sold = usage.soldOver(sheet.bill.period);
  if (!usage.exportKwh && sold) discloseSoldGaps(*usage.soldIntervals, sheet.bill.period, sheet.bill.assumptions);
  if (sold && price) {
    sheet.bill.sold = Sold{sold->rounded(), (*price * sold->rounded()).cut()};
  } else if (sold) {
    sheet.bill.assumptions.add(AssumptionCode::ExportPriceMissing, "売電単価が未入力のため、売電額は計算していません。",
                               "No price was given for the energy sold, so its value is not worked out.");
  } else {
    sheet.bill.assumptions.add(AssumptionCode::ExportKwhMissing, "売電量が未入力のため、売電額は計算していません。",
                               "No kWh sold were given, so the price for them changes nothing.");
  }
}

}  // namespace denkidai
