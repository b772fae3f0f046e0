// The embind face of the engine. The JavaScript package is its only caller.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <utility>

#include "api/engine.hpp"
#include "usage/series.hpp"

namespace {

using denkidai::Column;

constexpr auto kSteps = static_cast<double>(denkidai::kTicksPerKwh);
constexpr double kLargest = static_cast<double>(denkidai::kMaxTicksPerSlot) / kSteps;

/// To the nearest step. Comparing with the tie as a binary fraction rounds exactly as the printed decimal would.
[[gnu::noinline]] std::int64_t toTicks(double kwh) {
  if (kwh >= 0 && kwh <= kLargest) {
    const double below = __builtin_floor(kwh * kSteps);
    return static_cast<std::int64_t>(below) + static_cast<std::int64_t>(kwh >= (below + 0.5) / kSteps);
  }
  if (kwh < 0) return denkidai::kColumnNegative;
  return kwh > kLargest ? denkidai::kColumnTooLarge : denkidai::kColumnGap;
}

/// Turns the doubles that were copied into the column into steps, in place. Adding 2^52 rounds to a whole number and
/// leaves it in the low bits; only a value near a tie or out of range needs `toTicks`.
void convert(Column& column) {
  constexpr double kShift = 0x1p52;
  constexpr double kClearOfTie = 0.499;
#pragma GCC unroll 8
  for (std::int64_t& cell : column) {
    const auto kwh = __builtin_bit_cast(double, cell);
    const double steps = kwh * kSteps;
    const double shifted = steps + kShift;
    const bool plain = static_cast<std::uint64_t>(cell) <= __builtin_bit_cast(std::uint64_t, kLargest) &&
                       __builtin_fabs(shifted - kShift - steps) < kClearOfTie;
    cell = __builtin_expect(plain, true)
               ? __builtin_bit_cast(std::int64_t, shifted) - __builtin_bit_cast(std::int64_t, kShift)
               : toTicks(kwh);
  }
}

class Binding {
 public:
  /// Passes a `Float64Array` of kWh beside the next call, as its next column.
  void attach(const emscripten::val& values) {
    // One value past the limit is enough for the core to refuse the column.
    const emscripten::val kept = values.call<emscripten::val>("subarray", 0, denkidai::kMaxSlots + 1);
    Column& column = columns_.emplace_back(kept["length"].as<std::size_t>());
    emscripten::val(emscripten::typed_memory_view(column.size(), reinterpret_cast<double*>(column.data())))
        .call<void>("set", kept);
    convert(column);
  }

  /// Takes the request as UTF-8 bytes, and returns a view of the answer's that is valid until the next call.
  emscripten::val call(const std::string& operation, const emscripten::val& request, bool english) {
    const std::vector<Column> columns = std::exchange(columns_, {});
    std::string text(request["length"].as<std::size_t>(), '\0');
    bytesOf(text).call<void>("set", request);
    answer_ =
        engine_.call(operation, text, english ? denkidai::Language::English : denkidai::Language::Japanese, columns);
    return bytesOf(answer_);
  }

 private:
  static emscripten::val bytesOf(std::string& text) {
    return emscripten::val(emscripten::typed_memory_view(text.size(), reinterpret_cast<unsigned char*>(text.data())));
  }

#ifdef DENKIDAI_USAGE_READER
  denkidai::Engine engine_{denkidai::addUsageFileOperations};
#else
  denkidai::Engine engine_{denkidai::addBillingOperations};
#endif
  std::vector<Column> columns_;

  std::string answer_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(denkidai) {
  emscripten::class_<Binding>("Engine")
      .constructor<>()
      .function("attach", &Binding::attach)
      .function("call", &Binding::call);
}
