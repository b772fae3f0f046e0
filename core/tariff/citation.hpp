// Where a rule or a price comes from, and how sure it is.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "text/assumptions.hpp"

namespace denkidai {

/// From the firmest to the weakest.
enum class Basis : std::uint8_t {
  Published,
  Transcribed,
  Computed,
  UserSupplied,
  OneSource,
  Reconstructed,
  Unverified
};

inline constexpr std::array<std::string_view, 7> kBasisNames{
    "published", "transcribed", "computed", "user-supplied", "one-source", "reconstructed", "unverified"};

/// A result that rests on a weak basis says so.
inline bool isWeak(Basis basis) { return basis >= Basis::OneSource; }

/// A sentence that says how weakly `subject` is sourced.
Text weakBasisMessage(Basis basis, const Text& subject);

struct Citation {
  std::string clause;
  Basis basis = Basis::Published;
  Text note;  ///< A caveat of the tariff's author, such as a text that was not to be had.

  /// Call when a result rests on the rule: passes on the note, and a weak basis. `ja` and `en` name the rule.
  void disclose(Assumptions& assumptions, std::string_view ja, std::string_view en) const;
  friend bool operator==(const Citation&, const Citation&) = default;
};

}  // namespace denkidai
