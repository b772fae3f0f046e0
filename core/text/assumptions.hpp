// What a result guessed, carried forward or is less than sure of.
#pragma once

#include <string_view>
#include <vector>

#include "text/assumption_codes.hpp"
#include "text/text.hpp"

namespace denkidai {

/// `Totals` builds no text: no lines and no messages. The arithmetic is the same.
enum class Detail : std::uint8_t { Totals, Lines };

struct Assumption {
  AssumptionCode code;
  Text message;  ///< Empty at `Detail::Totals`.
};

class Assumptions {
 public:
  explicit Assumptions(Detail detail = Detail::Lines) : detail_(detail) {}

  /// The patterns are those of `say`. A repeat is dropped.
  void add(AssumptionCode code, std::string_view ja, std::string_view en,
           std::initializer_list<Argument> arguments = {});
  /// For code that runs for every bill: `message` returns a `Text`, and runs only when text is wanted.
  template <class Message>
  void add(AssumptionCode code, const Message& message) {
    if (detail_ == Detail::Lines) return insert(code, message());
    insert(code);
  }
  void merge(const Assumptions& other);

  [[nodiscard]] Detail detail() const { return detail_; }
  [[nodiscard]] bool has(AssumptionCode code) const;
  [[nodiscard]] const std::vector<Assumption>& items() const { return items_; }

 private:
  void insert(AssumptionCode code);
  void insert(AssumptionCode code, Text message);

  Detail detail_;
  std::vector<Assumption> items_;
};

}  // namespace denkidai
