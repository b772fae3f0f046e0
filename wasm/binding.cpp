// The embind face of the engine. The JavaScript package is its only caller.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "api/engine.hpp"
#include "usage/series.hpp"

// The build names the operations of each module.
#ifndef DENKIDAI_OPERATIONS
#define DENKIDAI_OPERATIONS addCoreModuleOperations
#endif

namespace {

using denkidai::Column;

constexpr auto kSteps = static_cast<double>(denkidai::kTicksPerKwh);
constexpr double kLargest = static_cast<double>(denkidai::kMaxTicksPerSlot) / kSteps;

/// To the nearest step. Comparing with the tie as a binary fraction rounds exactly as the printed decimal would.
std::int64_t toTicks(double kwh) {
  if (kwh >= 0 && kwh <= kLargest) {
    const double below = std::floor(kwh * kSteps);
    return static_cast<std::int64_t>(below) + static_cast<std::int64_t>(kwh >= (below + 0.5) / kSteps);
  }
  if (kwh < 0) return denkidai::kColumnNegative;
  return kwh > kLargest ? denkidai::kColumnTooLarge : denkidai::kColumnGap;
}

/// Each copy of the module has one engine. Plain functions need far less of embind's glue than a class would.
struct State {
  denkidai::Engine engine{denkidai::DENKIDAI_OPERATIONS};
  std::vector<std::vector<double>> columns;  ///< In kWh.
  std::string request;
  std::string answer;
};

State& state() {
  static State only;
  return only;
}

emscripten::val bytesOf(std::string& text) {
  return emscripten::val(emscripten::typed_memory_view(text.size(), reinterpret_cast<unsigned char*>(text.data())));
}

/// Room for the next call's next column, in kWh. One value past the limit is enough for the core to refuse it.
emscripten::val nextColumn(std::size_t length) {
  std::vector<double>& column = state().columns.emplace_back(std::min(length, denkidai::kMaxSlots + 1));
  return emscripten::val(emscripten::typed_memory_view(column.size(), column.data()));
}

/// Room for the next call's request, in UTF-8.
emscripten::val nextRequest(std::size_t length) {
  state().request.resize(length);
  return bytesOf(state().request);
}

/// Returns a view of the answer's UTF-8 that is valid until the next call.
emscripten::val call(const std::string& operation, bool english) {
  const std::string request = std::exchange(state().request, {});
  std::vector<Column> columns;
  for (const std::vector<double>& kwh : std::exchange(state().columns, {}))
    std::transform(kwh.begin(), kwh.end(), columns.emplace_back(kwh.size()).begin(), toTicks);
  const auto language = english ? denkidai::Language::English : denkidai::Language::Japanese;
  state().answer = state().engine.call(operation, request, language, columns);
  return bytesOf(state().answer);
}

}  // namespace

EMSCRIPTEN_BINDINGS(denkidai) {
  emscripten::function("nextColumn", &nextColumn);
  emscripten::function("nextRequest", &nextRequest);
  emscripten::function("answer", &call);
}
