// A bill's text as labels, figures and dates, each with its place.
#pragma once

#include "bill_text/vocabulary.hpp"
#include "numbers/rational.hpp"
#include "tariff/area.hpp"

namespace denkidai::bill_text {

/// A printed number times 100, so that yen count in sen.
using Hundredths = std::int64_t;
inline constexpr Hundredths kWhole = 100;

inline Hundredths hundredthsOf(const Rational& value) { return (value * kWhole).rounded().toInteger(); }
inline Rational valueOf(Hundredths figure) { return {figure, kWhole}; }

/// Characters of the folded text, up to but without `end`.
struct Place {
  std::size_t begin = 0;
  std::size_t end = 0;
  int line = 0;
};

struct Label : Place {
  Meanings meanings = 0;
};

enum class Unit : std::uint8_t { None, Yen, YenPerKwh, Kwh, Amperes, Kva, Kw, Percent, CubicMetres };

struct Figure : Place {
  Hundredths size = 0;  ///< Without its sign.
  bool negative = false;
  Unit unit = Unit::None;
  Meanings meanings = 0;  ///< Of the labels that seem to be its own.
  Place caption;          ///< The text that holds those labels. The figures of a table's row share it.
  bool aside = false;     ///< It seems to be of another month, or of gas.

  [[nodiscard]] bool is(Meanings any) const { return (meanings & any) != 0; }
  [[nodiscard]] bool mayBeYen() const { return unit == Unit::Yen || unit == Unit::None; }
  [[nodiscard]] Hundredths value() const { return negative ? -size : size; }
};

struct PrintedDate : Place {
  int year = 0;  ///< 0 where none is printed.
  int month = 0;
  int day = 0;  ///< 0 for a month.
  Meanings meanings = 0;
};

struct Page {
  FoldedText text;
  std::vector<Label> labels;
  std::vector<Figure> figures;
  std::vector<PrintedDate> dates;
  std::optional<Area> area;  ///< From the supply point's number.

  [[nodiscard]] bool mentions(Meanings any) const;
  /// The meanings of the labels that begin in a stretch of text.
  [[nodiscard]] Meanings meaningsIn(std::size_t begin, std::size_t end) const;
  [[nodiscard]] std::size_t lineStart(std::size_t place) const;
  [[nodiscard]] std::size_t lineEnd(std::size_t place) const;
  /// Whether an amount of this size is printed for this bill, in full or without its sen.
  [[nodiscard]] bool prints(Hundredths amount) const;
};

inline constexpr std::size_t kMaxFigures = 1'000;

/// Fills `figures`, `dates` and `area`. Throws `limit-exceeded` past `kMaxFigures`.
void scanNumbers(Page& page);
/// Fills `labels`, and gives each figure and date its own. The text of `names` holds no labels.
void attachLabels(Page& page, const std::vector<Word>& words, const std::vector<Place>& names);

/// Equal, or else `printed` is `exact` in whole yen.
bool sameAmount(Hundredths printed, Hundredths exact);

}  // namespace denkidai::bill_text
