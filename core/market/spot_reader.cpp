#include "market/spot_reader.hpp"

#include <algorithm>

#include "text/error.hpp"
#include "text/lists.hpp"
#include "usage/files/table.hpp"

namespace denkidai {
namespace {

namespace files = usage_files;

constexpr std::size_t kMaxDays = 8'000;
constexpr std::size_t kAbsent = SIZE_MAX;
constexpr std::int32_t kNoPrice = -1;

/// In the order of `Area`. Okinawa is not on the exchange.
constexpr std::array<std::string_view, 9> kAreaHeadings{"北海道", "東北", "東京", "中部", "北陸",
                                                        "関西",   "中国", "四国", "九州"};

bool mentions(std::string_view text, std::string_view word) { return text.find(word) != std::string_view::npos; }

/// Year, month and day, with anything between them.
std::optional<Date> parseDay(std::string_view cell) {
  constexpr std::string_view kDigits = "0123456789";
  std::array<int, 3> parts{};
  for (int& part : parts) {
    cell.remove_prefix(std::min(cell.find_first_of(kDigits), cell.size()));
    const std::string_view digits =
        cell.substr(0, std::min<std::size_t>(cell.find_first_not_of(kDigits), &part == parts.data() ? 4 : 2));
    for (const char digit : digits) part = part * 10 + (digit - '0');
    cell.remove_prefix(digits.size());
  }
  const bool runsOn = !cell.empty() && kDigits.find(cell.front()) != std::string_view::npos;
  return runsOn ? std::nullopt : Date::of(parts[0], parts[1], parts[2]);
}

/// The cell × `scale`, if that is a whole number from `least` to `most`.
std::optional<std::int32_t> parseScaled(std::string_view cell, int scale, int least, int most) {
  constexpr std::size_t kLongestNumber = 16;
  const bool plain = cell.size() <= kLongestNumber && cell.find_first_of("eE") == std::string_view::npos;
  const std::optional<Rational> amount = plain ? Rational::parse(cell) : std::nullopt;
  if (!amount) return std::nullopt;
  const Rational scaled = *amount * scale;
  if (!scaled.isWhole() || scaled < least || scaled > most) return std::nullopt;
  return static_cast<std::int32_t>(scaled.toInteger());
}

class SpotReader {
 public:
  explicit SpotReader(std::string_view csv) : table_(csv, files::separatorsOf(csv).front()) {
    const std::string slotHeading = files::folded("時刻コード");
    // Headings may come again, where files were joined.
    for (; row_ < table_.rows(); ++row_) {
      if (const std::size_t slots = column(slotHeading); slots != kAbsent) {
        readHeadings(slots);
      } else if (width_ > 0) {
        readRow();
      }
    }
  }

  SpotFile finish() {
    SpotFile file;
    bool anyWhole = false;
    for (const auto& [date, areas] : days_) {
      bool incomplete = false;
      for (std::size_t area = 0; area < areas.size(); ++area) {
        const SpotDay& day = areas.at(area);
        const bool whole = !contains(day, kNoPrice);
        if (whole) file.prices.spot.at(area)[date] = day;
        anyWhole = anyWhole || whole;
        incomplete = incomplete || (!whole && areaColumns_.at(area) != kAbsent);
      }
      if (incomplete) file.incompleteDays.push_back(date);
    }
    if (anyWhole) return file;
    if (width_ == 0) refuseHeadings();
    fail(ErrorCode::InvalidRequest, "/csv", "48コマそろった日がありません。JEPX のファイルを省略せずに渡してください。",
         "No day has all 48 half-hours. Use the whole file from JEPX.");
  }

 private:
  [[noreturn]] static void refuseHeadings() {
    fail(ErrorCode::InvalidRequest, "/csv",
         "見出し「受渡日」「時刻コード」「エリアプライス」がありません。JEPX の spot_summary のCSVを選んでください。",
         "The headings 受渡日, 時刻コード and エリアプライス were not found. Choose JEPX's spot_summary CSV.");
  }

  [[noreturn]] void refuse(std::string_view ja, std::string_view en, std::string_view cell = "") const {
    fail(ErrorCode::InvalidRequest, "line " + std::to_string(table_.line(row_)),
         "{0}行目: {1}JEPX からファイルを取り直してください。", "Line {0}: {1} Download the file from JEPX again.",
         {table_.line(row_), say(ja, en, {excerpt(cell)})});
  }

  [[nodiscard]] std::string_view cellAt(std::size_t index) const { return table_.cell(row_, index); }

  /// Up to the last that holds anything.
  [[nodiscard]] std::size_t usedCells() const {
    std::size_t count = table_.width(row_);
    while (count > 0 && cellAt(count - 1).empty()) --count;
    return count;
  }

  [[nodiscard]] std::size_t column(std::string_view word, std::string_view alsoWord = "") const {
    for (std::size_t i = 0; i < table_.width(row_); ++i) {
      if (mentions(cellAt(i), word) && mentions(cellAt(i), alsoWord)) return i;
    }
    return kAbsent;
  }

  void readHeadings(std::size_t slotColumn) {
    dateColumn_ = std::min(column("受渡日"), column("年月日"));
    slotColumn_ = slotColumn;
    bool anyArea = false;
    for (std::size_t area = 0; area < kAreaHeadings.size(); ++area) {
      areaColumns_.at(area) = column("エリアプライス", kAreaHeadings.at(area));
      anyArea = anyArea || areaColumns_.at(area) != kAbsent;
    }
    if (dateColumn_ == kAbsent || !anyArea) refuseHeadings();
    width_ = usedCells();
  }

  void readRow() {
    if (table_.width(row_) < width_ || usedCells() > width_) {
      refuse("列の数が見出しと合いません。", "The number of columns differs from the headings.");
    }
    const std::optional<Date> date = parseDay(cellAt(dateColumn_));
    if (!date)
      refuse("「{0}」は年/月/日の日付ではありません。", R"("{0}" is not a year/month/day.)", cellAt(dateColumn_));
    const std::optional<std::int32_t> code = parseScaled(cellAt(slotColumn_), 1, 1, kSlotsPerDay);
    if (!code)
      refuse("時刻コード「{0}」は1〜48ではありません。", R"(Time code "{0}" is not 1 to 48.)", cellAt(slotColumn_));

    const auto [day, isNew] = days_.try_emplace(*date);
    if (days_.size() > kMaxDays) {
      fail(ErrorCode::LimitExceeded, "/csv", "{0}日分を超えています。年度ごとに分けてください。",
           "The file holds more than {0} days. Load a year at a time.", {std::int64_t{kMaxDays}});
    }
    for (std::size_t area = 0; area < kAreaHeadings.size(); ++area) {
      SpotDay& prices = day->second.at(area);
      if (isNew) prices.fill(kNoPrice);
      if (areaColumns_.at(area) == kAbsent) continue;
      readPrice(cellAt(areaColumns_.at(area)), prices.at(static_cast<std::size_t>(*code - 1)));
    }
  }

  /// An empty cell is a half-hour without trading.
  void readPrice(std::string_view cell, std::int32_t& stored) const {
    if (cell.empty()) return;
    const std::optional<std::int32_t> sen = parseScaled(cell, 100, 0, 100'000);
    if (!sen)
      refuse("「{0}」は0〜1,000円の銭単位の価格ではありません。",
             R"("{0}" is not a price of 0 to 1,000 yen, to the sen.)", cell);
    if (stored != kNoPrice && stored != *sen) {
      refuse("同じコマの別の価格が前の行にあります。", "An earlier line gives this half-hour another price.");
    }
    stored = *sen;
  }

  files::Table table_;
  std::size_t row_ = 0;
  std::size_t width_ = 0;  ///< Zero until the headings are found.
  std::size_t dateColumn_ = kAbsent;
  std::size_t slotColumn_ = kAbsent;
  std::array<std::size_t, kAreaHeadings.size()> areaColumns_{};
  std::map<Date, std::array<SpotDay, kAreaHeadings.size()>> days_;
};

}  // namespace

SpotFile readSpotFile(std::string_view csv) { return SpotReader(csv).finish(); }

}  // namespace denkidai
