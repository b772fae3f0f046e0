// The core's C++ interface: an operation's name and a JSON request in, JSON out. Other headers are internal.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "text/text.hpp"

namespace denkidai {

/// Interval values passed beside the JSON, in steps of 0.0001 kWh. A request names the first as `{"column": 0}`.
using Column = std::vector<std::int64_t>;
inline constexpr std::int64_t kColumnGap = -1;
inline constexpr std::int64_t kColumnNegative = -2;
inline constexpr std::int64_t kColumnTooLarge = INT64_MAX;

struct Operation;
/// The operations of each wasm module. The core and usage modules together have them all. The two lighter ones load and
/// list files, and have `bill` or `quote`.
void addCoreModuleOperations(std::vector<Operation>& operations);
void addUsageModuleOperations(std::vector<Operation>& operations);
void addBillModuleOperations(std::vector<Operation>& operations);
void addQuoteModuleOperations(std::vector<Operation>& operations);

/// The released names of those four.
inline constexpr auto& addBillingOperations = addCoreModuleOperations;     // NOLINT(readability-identifier-naming)
inline constexpr auto& addUsageFileOperations = addUsageModuleOperations;  // NOLINT(readability-identifier-naming)
inline constexpr auto& addBillOperations = addBillModuleOperations;        // NOLINT(readability-identifier-naming)
inline constexpr auto& addQuoteOperations = addQuoteModuleOperations;      // NOLINT(readability-identifier-naming)

/// Starts with no tariffs and no prices; `addTariff` and `addPrices` load them.
class Engine {
 public:
  Engine();
  /// With some of the operations; a linker can then leave out the others.
  explicit Engine(void (&addOperations)(std::vector<Operation>&));
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine();

  /// Returns `{"result": …}`, or `{"error": {"code", "path", "message"}}` and then has changed nothing.
  std::string call(std::string_view operation, std::string_view request, Language language = Language::Japanese,
                   std::span<const Column> columns = {});

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace denkidai
