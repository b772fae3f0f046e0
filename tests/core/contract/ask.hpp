// Requests to the five tariffs, without the boilerplate.
#pragma once

#include "support.hpp"

namespace denkidai::test {

inline constexpr std::string_view kOkinawa = R"("tariff":"okinawa-last-resort")";
inline constexpr std::string_view kAlpha = R"("tariff":"okinawa-high-voltage-b-alpha")";
inline constexpr std::string_view kChubu = R"("tariff":"chubu-basic-2017")";
inline constexpr std::string_view kHokuriku = R"("tariff":"hokuriku-islands")";
inline constexpr std::string_view kNirai = R"("tariff":"nirai-denki")";

/// Asks with an object of these members, and checks that the lines of a sum of money add up to it.
inline Answer askWith(std::string_view operation, std::initializer_list<std::string_view> members) {
  std::string request;
  for (const std::string_view member : members) {
    if (!member.empty()) request += (request.empty() ? "" : ",") + std::string(member);
  }
  Answer answer = ask(operation, "{" + request + "}");
  if (const json::Node total = answer.node(operation == "payment" ? "/lateInterest" : "/total")) {
    Rational sum;
    for (const json::Node& line : answer.node("/lines").items(SIZE_MAX)) sum += line["amount"].number();
    CHECK(sum.toString() == total.number().toString());
  }
  return answer;
}

}  // namespace denkidai::test
