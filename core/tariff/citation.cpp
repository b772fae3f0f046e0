#include "tariff/citation.hpp"

namespace denkidai {

Text weakBasisMessage(Basis basis, const Text& subject) {
  if (basis == Basis::OneSource) {
    return say("{0}は、第三者の資料1件だけをもとにしています。", "Only one third-party source was found for {0}.",
               {subject});
  }
  if (basis == Basis::Reconstructed) {
    return say("{0}は、公表された単価や請求額から逆算した値です。",
               "No printed source was seen for {0}; the figures are worked back from published unit prices or bills.",
               {subject});
  }
  return say("{0}は、資料で確認できていません。", "No source confirms {0}.", {subject});
}

void Citation::disclose(Assumptions& assumptions, std::string_view ja, std::string_view en) const {
  if (!note.empty()) assumptions.add(AssumptionCode::TariffNote, [&] { return note; });
  if (isWeak(basis)) assumptions.add(AssumptionCode::WeakSource, [&] { return weakBasisMessage(basis, say(ja, en)); });
}

}  // namespace denkidai
