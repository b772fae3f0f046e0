// A bill's text: it is read or refused, and a match is a bill of the printed total.
#include <cstdint>
#include <cstdlib>

#include "api/engine.hpp"
#include "json/node.hpp"
#include "json/writer.hpp"
#include "support.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace denkidai;
  json::Writer request(Language::English);
  request.object(json::kItem, [&] {
    request.string("text", {reinterpret_cast<const char*>(data), size}).string("today", "2026-12-25");
  });
  const json::Document document(test::bundled().call("readBill", request.take(), Language::English),
                                ErrorCode::InvalidRequest);
  const json::Node answer(document.root());
  if (const json::Node error = answer["error"]) {
    // Bytes that are not UTF-8 make the request invalid JSON.
    const std::string& code = error["code"].string();
    if (code != "unreadable-bill" && code != "limit-exceeded" && code != "invalid-json") std::abort();
    return 0;
  }
  const json::Node reading = answer["result"];
  const bool matched = reading["status"].string() == "matched";
  if (matched && reading["total"].number() != reading["computed"]["total"].number()) std::abort();
  return 0;
}
