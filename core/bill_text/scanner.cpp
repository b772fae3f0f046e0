// Finds the dates and the figures. The characters in this file are folded ones.
#include "bill_text/page.hpp"
#include "text/error.hpp"

namespace denkidai::bill_text {
namespace {

constexpr int kBeforeReiwa = 2018;
constexpr int kBeforeHeisei = 1988;
constexpr int kSupplyPointDigits = 22;
constexpr int kMaxDigits = 10;

struct Digits {
  std::int64_t value = 0;
  int count = 0;
  std::size_t end = 0;

  [[nodiscard]] bool within(int most) const { return count > 0 && count <= 2 && value >= 1 && value <= most; }
};

class Scanner {
 public:
  explicit Scanner(Page& page) : page_(page), text_(page.text) {}

  void run() {
    while (place_ < text_.characters.size()) {
      if (at(place_) == U'\n') ++line_;
      if (!isDigit(at(place_))) {
        ++place_;
      } else if (!takeDate() && !skipIdentifier()) {
        takeFigure();
      }
      if (page_.figures.size() + page_.dates.size() > kMaxFigures) {
        fail(ErrorCode::LimitExceeded, "/text", "数字が{0}個を超えています。請求書を1通ずつ読み取ってください。",
             "The text has more than {0} figures. Give one bill at a time.", {std::int64_t{kMaxFigures}});
      }
    }
  }

 private:
  [[nodiscard]] char32_t at(std::size_t place) const { return text_.at(place); }

  /// OCR's letter O counts as a zero between digits and before 円, and its I or l as a one between digits.
  [[nodiscard]] Digits digitsAt(std::size_t place) const {
    Digits digits{0, 0, place};
    for (;; ++digits.end, ++digits.count) {
      const char32_t c = at(digits.end);
      const bool zero = c == U'o' && digits.count > 0 && isOneOf(at(digits.end + 1), U"0123456789o円,");
      const bool one =
          isOneOf(c, U"il") && digits.count > 0 && isDigit(at(digits.end + 1)) && !text_.gapBefore(digits.end + 1);
      if ((!isDigit(c) && !zero && !one) || (digits.count > 0 && text_.gapBefore(digits.end))) return digits;
      if (digits.count < kMaxDigits) digits.value = digits.value * 10 + (isDigit(c) ? c - U'0' : (one ? 1 : 0));
    }
  }

  /// The year before the first of the era that is named before the number, or 0.
  [[nodiscard]] int era() const {
    if (at(place_ - 1) == U'和' || (at(place_ - 1) == U'r' && !isLetter(at(place_ - 2)))) return kBeforeReiwa;
    return at(place_ - 1) == U'成' || (at(place_ - 1) == U'h' && text_.gapBefore(place_ - 1)) ? kBeforeHeisei : 0;
  }

  /// 0 for a number that is no year. Alone, 8 is 令和8 and 26 is 2026.
  [[nodiscard]] int yearOf(const Digits& digits) const {
    const auto year = static_cast<int>(digits.value % 10'000);
    if (digits.count == 4) return year / 100 == 20 ? year : 0;
    if (digits.count > 2) return 0;
    if (era() != 0) return era() + year;
    return year + (year < 17 ? kBeforeReiwa : 2000);
  }

  bool addDate(int year, std::int64_t month, std::int64_t day, std::size_t end) {
    page_.dates.push_back({{place_, end, line_}, year, static_cast<int>(month), static_cast<int>(day)});
    place_ = end;
    return true;
  }

  /// `2026年9月`, `9月11日`, and the `30日` of `9月1日～30日`.
  bool takeWrittenDate(const Digits& first) {
    const bool hasYear = at(first.end) == U'年';
    Digits month = hasYear ? digitsAt(first.end + 1) : first;
    if (at(first.end) == U'日' && at(place_ - 1) == U'~' && first.within(31) && !page_.dates.empty())
      return addDate(0, page_.dates.back().month, first.value, first.end + 1);
    if (at(month.end) != U'月' || at(month.end + 1) == U'額' || !month.within(99)) return false;
    if (month.value > 12) month.value %= 10;  // OCR reads the ～ before it as a digit.
    if (month.value == 0) return false;
    const Digits day = digitsAt(month.end + 1);
    const int year = hasYear ? yearOf(first) : 0;
    if (day.within(31) && isOneOf(at(day.end), U"日目晶~"))
      return addDate(year, month.value, day.value, day.end + (at(day.end) == U'~' ? 0 : 1));
    return addDate(year, month.value, 0, month.end + 1);
  }

  /// `2026/09/11`, `R8.9.11`, `2026-09`, `202609` after 年月, `9/11`, and `8.12～9.11`.
  bool takeDate() {
    const Digits first = digitsAt(place_);
    if (takeWrittenDate(first)) return true;
    const bool inRange = at(place_ - 1) == U'~';
    if (first.count == 8 && first.value / 1'000'000 == 20 && (inRange || at(first.end) == U'~'))
      return addDate(static_cast<int>(first.value / 10'000), first.value / 100 % 100, first.value % 100, first.end);
    const bool compactMonth =
        first.count == 6 && first.value / 10'000 == 20 && first.value % 100 >= 1 && first.value % 100 <= 12;
    if (compactMonth && at(first.end) != U'円' && text_.characters.find(U"年月") < place_)
      return addDate(static_cast<int>(first.value / 100), first.value % 100, 0, first.end);
    const char32_t mark = at(first.end);
    const Digits second = digitsAt(first.end + 1);
    if (!isOneOf(mark, U"/.-") || !second.within(31) || isOneOf(at(second.end), U"円k")) return false;
    const bool sureYear = (first.count == 4 || era() != 0) && yearOf(first) != 0;
    if (at(second.end) == mark) {
      const Digits third = digitsAt(second.end + 1);
      if (third.count > 0) {
        return second.within(12) && third.within(31) && (sureYear || (mark != U'-' && yearOf(first) != 0)) &&
               addDate(yearOf(first), second.value, third.value, third.end);
      }
    }
    const bool saysMonth = isOneOf(at(second.end), U"月分");
    if (second.within(12) && (saysMonth ? yearOf(first) != 0 : sureYear && (mark != U'.' || era() != 0)))
      return addDate(yearOf(first), second.value, 0, second.end);
    return first.within(12) && (mark == U'/' || inRange || at(second.end) == U'~') &&
           addDate(0, first.value, second.value, second.end);
  }

  /// Passes over customer, telephone and supply point numbers. The last begin with the number of the area.
  bool skipIdentifier() {
    const Digits first = digitsAt(place_);
    int digits = first.count;
    int groups = 1;
    std::size_t end = first.end;
    const bool padded = at(place_) == U'0' || first.value == 10;
    for (; digits < kSupplyPointDigits; ++groups) {
      const bool dashed = at(end) == U'-' && (padded || !text_.gapBefore(end));
      const Digits next = digitsAt(dashed ? end + 1 : end);
      if (next.count == 0 || (!dashed && (!padded || first.count < 2))) break;
      digits += next.count;
      end = next.end;
    }
    const std::size_t area = (at(place_) - U'0') * 10 + (at(place_ + 1) - U'0');
    if (digits == kSupplyPointDigits && area >= 1 && area <= kAreaNames.size())
      page_.area = static_cast<Area>(area - 1);
    const bool identifier = digits >= kMaxDigits || (groups > 1 && at(first.end) == U'-');
    if (identifier) place_ = end;
    return identifier;
  }

  /// OCR mixes up points and commas, so the length of the last group tells thousands from decimals.
  Hundredths takeNumber() {
    Digits group = digitsAt(place_);
    std::int64_t whole = group.value;
    for (int digits = group.count;; digits += 3) {
      place_ = group.end;
      std::size_t next = place_;
      while (next < place_ + 2 && isOneOf(at(next), U",.")) ++next;
      const bool mayGoOn = group.count <= 3 && whole > 0 && digits < kMaxDigits;
      const bool decimalKwh = at(place_) == U'.' && digits > 1 && at(next + 3) == U'k';
      group = digitsAt(next);
      if (next == place_ || group.count == 0) return whole * kWhole;
      if (group.count == 3 && mayGoOn && !decimalKwh) {
        whole = whole * 1000 + group.value;
        continue;
      }
      if (text_.gapBefore(next) && at(place_) == U',' && at(group.end) != U'円') return whole * kWhole;
      place_ = group.end;
      return whole * kWhole + (at(next) == U'o' ? 0 : at(next) - U'0') * 10 +
             (group.count > 1 && isDigit(at(next + 1)) ? at(next + 1) - U'0' : 0);
    }
  }

  bool take(std::u32string_view word) {
    if (!text_.has(place_, word)) return false;
    place_ += word.size();
    return true;
  }

  /// OCR makes all sorts of `kWh`, such as `kWn` and `klWh`.
  bool takeKwh() {
    if (take(U"キロワツト時")) return true;
    if (at(place_) != U'k' || text_.has(place_, U"kva")) return false;
    for (std::size_t length = 2; length <= 4; ++length) {
      const char32_t last = at(place_ + length - 1);
      const bool misread = length == 3 && at(place_ + 1) == U'w' && isLetter(last) && !text_.gapBefore(place_ + 2);
      if (last == U'\n') return false;
      if (last != U'h' && !misread) continue;
      place_ += length;
      return true;
    }
    return false;
  }

  void takeYen(Figure& figure) {
    const Digits sen = digitsAt(place_);
    const bool marked = isOneOf(at(sen.end), U"銭錢鐵鉄線践鏡");
    const bool bare = sen.count == 2 && !text_.gapBefore(place_) && !isOneOf(at(sen.end), U",.k月年/");
    if (sen.count > 0 && sen.count <= 2 && (marked || bare)) {
      figure.size += sen.value;
      place_ = sen.end + (marked ? 1 : 0);
    }
    figure.unit = Unit::Yen;
  }

  /// False for a number that is no figure of the bill, such as a block's limit or a count of days.
  bool takeUnit(Figure& figure) {
    if (take(U"円") || take(U"yen") || (!text_.gapBefore(place_) && take(U"エン"))) {
      takeYen(figure);
    } else if (take(U"銭")) {
      figure.size /= kWhole;
      figure.unit = Unit::Yen;
    } else if (takeKwh()) {
      figure.unit = Unit::Kwh;
    } else if (take(U"kva")) {
      figure.unit = Unit::Kva;
    } else if (take(U"kw") || take(U"キロワツト")) {
      figure.unit = Unit::Kw;
    } else if (take(U"アンヘア") || ((!isLetter(at(place_ + 1)) || text_.gapBefore(place_ + 1)) && take(U"a"))) {
      figure.unit = Unit::Amperes;
    } else if (take(U"%")) {
      figure.unit = Unit::Percent;
    } else if (take(U"m3") || take(U"立方") || take(U"立米")) {
      figure.unit = Unit::CubicMetres;
    } else if (isOneOf(at(place_), U"段~") ||
               (!text_.gapBefore(place_) && isOneOf(at(place_), U"日時年人号丁番カケ回p"))) {
      return false;
    }
    if (figure.mayBeYen() && at(place_) == U'/' && at(place_ + 1) == U'k') {
      ++place_;
      takeKwh();
      figure.unit = Unit::YenPerKwh;
    }
    // The 8 of a name such as 夜トク8.
    const bool endsName = isKana(at(figure.begin - 1)) && !text_.gapBefore(figure.begin) && place_ - figure.begin <= 2;
    return figure.unit == Unit::None ? !endsName : figure.mayBeYen() || !isLimit(figure);
  }

  [[nodiscard]] bool isLimit(const Figure& figure) const {
    for (const std::u32string_view word :
         {U"マテ", U"迄", U"超", U"ヲ超", U"ヲコエ", U"アタリ", U"当タリ", U"ニツキ", U"以", U"~"}) {
      if (text_.has(place_, word)) return true;
    }
    return at(figure.begin - 1) == U'~' || text_.has(figure.begin - 3, U"最初ノ");
  }

  /// A dash is no minus where it ends a word in kana, joins two numbers or belongs to a row of dashes.
  [[nodiscard]] bool isMinus(std::size_t place) const {
    const char32_t before = at(place - 1);
    if (at(place) != U'-') return false;
    return text_.gapBefore(place) || (!isDigit(before) && !isKana(before) && before != U'-');
  }

  void takeFigure() {
    Figure figure;
    figure.begin = place_;
    figure.line = line_;
    const bool yenSign = at(place_ - 1) == U'¥' || (at(place_ - 1) == U'-' && at(place_ - 2) == U'¥');
    figure.negative = isMinus(place_ - (at(place_ - 1) == U'¥' ? 2 : 1));
    if (yenSign) figure.unit = Unit::Yen;
    figure.size = takeNumber();
    if (!takeUnit(figure)) return;
    figure.end = place_;
    page_.figures.push_back(figure);
  }

  Page& page_;
  const FoldedText& text_;
  std::size_t place_ = 0;
  int line_ = 0;
};

}  // namespace

void scanNumbers(Page& page) { Scanner(page).run(); }

}  // namespace denkidai::bill_text
