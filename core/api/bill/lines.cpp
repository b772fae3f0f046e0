#include "api/bill/json.hpp"

namespace denkidai {

void writeLines(json::Writer& out, std::span<const Line> lines) {
  out.objects("lines", lines, [&](const Line& line) {
    out.string("id", line.id).string("group", nameIn(kGroupNames, line.group));
    out.text("label", line.label).decimal("quantity", line.quantity).string("unit", line.unit);
    out.decimal("unitPrice", line.unitPrice, kSen).objects("factors", line.factors, [&](const Factor& factor) {
      out.text("label", factor.label).string("value", factor.value);
    });
    out.decimal("amount", line.amount.value, line.rounding == LineRounding::CutToYen ? 0 : kSen);
    out.string("rounding", nameIn(kLineRoundingNames, line.rounding));
    out.string("clause", line.clause);
    if (line.days) out.span("days", *line.days);
  });
}

}  // namespace denkidai
