// What must hold of every answer, whatever was asked.
#pragma once

#include <cstdlib>

#include "support.hpp"

namespace denkidai::test {

/// The answer is JSON, and where it has lines and a total, they agree.
inline Answer checkedAnswer(std::string_view operation, std::string_view request, Engine& engine) {
  Answer answer = ask(operation, request, engine);
  if (!answer.node("/lines") || !answer.node("/total")) return answer;
  Rational sum;
  for (const json::Node& line : answer.node("/lines").items(SIZE_MAX))
    sum += Rational::parse(line["amount"].string()).value();
  if (sum != Rational::parse(answer.at("/total"))) std::abort();
  return answer;
}

}  // namespace denkidai::test
