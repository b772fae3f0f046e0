#include "tariff/price_spot_reader.hpp"

#include <algorithm>

#include "text/error.hpp"

namespace denkidai {
namespace {

constexpr std::size_t kMaxDays = 8'000;
constexpr std::size_t kMaxCells = 200;
constexpr std::size_t kAbsent = SIZE_MAX;
constexpr std::int32_t kNoPrice = -1;
constexpr std::string_view kSlotHeading = "時刻コード";

/// In the order of `Area`. Okinawa is not on the exchange.
constexpr std::array<std::string_view, 9> kAreaHeadings{"北海道", "東北", "東京", "中部", "北陸",
                                                        "関西",   "中国", "四国", "九州"};

bool mentions(std::string_view text, std::string_view word) { return text.find(word) != std::string_view::npos; }

std::string_view trimmed(std::string_view cell) {
  constexpr std::string_view kPadding = " \t\"";
  cell.remove_prefix(std::min(cell.find_first_not_of(kPadding), cell.size()));
  return cell.substr(0, cell.find_last_not_of(kPadding) + 1);
}

/// Year first, with anything between the numbers: 2025/04/01, 2025-4-1, 2025年4月1日.
std::optional<Date> parseDay(std::string_view text) {
  std::array<int, 3> parts{};
  for (int& part : parts) {
    text.remove_prefix(std::min(text.find_first_of("0123456789"), text.size()));
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    if (digits.size() > 4) return std::nullopt;
    for (const char digit : digits) part = part * 10 + (digit - '0');
    text.remove_prefix(digits.size());
  }
  return Date::of(parts[0], parts[1], parts[2]);
}

/// `text` × `scale`, if that is a whole number from `least` to `most`.
std::optional<std::int32_t> parseScaled(std::string_view text, int scale, int least, int most) {
  if (text.size() > 12 || text.find_first_not_of("0123456789.") != std::string_view::npos) return std::nullopt;
  const std::optional<Rational> number = Rational::parse(text);
  if (!number) return std::nullopt;
  const Rational scaled = *number * scale;
  if (!scaled.isWhole() || scaled < least || scaled > most) return std::nullopt;
  return static_cast<std::int32_t>(scaled.toInteger());
}

class SpotReader {
 public:
  void readLine(std::string_view line) {
    ++line_;
    if (mentions(line, kSlotHeading)) {
      readHeadings(line);
    } else if (width_ > 0) {
      split(line);
      if (usedCells() > 0) readRow();
    }
  }

  SpotFile finish() {
    SpotFile file;
    bool anyWhole = false;
    for (const auto& [date, areas] : days_) {
      bool incomplete = false;
      for (std::size_t area = 0; area < areas.size(); ++area) {
        const SpotDay& day = areas.at(area);
        const bool whole = std::find(day.begin(), day.end(), kNoPrice) == day.end();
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
    fail(ErrorCode::InvalidRequest, "line " + std::to_string(line_),
         "{0}行目: {1}JEPX からファイルを取り直してください。", "Line {0}: {1} Download the file from JEPX again.",
         {line_, say(ja, en, {excerpt(cell)})});
  }

  void split(std::string_view line) {
    cells_.clear();
    bool quoted = false;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= line.size() && cells_.size() < kMaxCells; ++i) {
      if (i < line.size() && line[i] == '"') quoted = !quoted;
      if (i < line.size() && (quoted || line[i] != separator_)) continue;
      cells_.push_back(trimmed(line.substr(start, i - start)));
      start = i + 1;
    }
  }

  /// Up to the last that holds anything.
  [[nodiscard]] std::size_t usedCells() const {
    std::size_t count = cells_.size();
    while (count > 0 && cells_[count - 1].empty()) --count;
    return count;
  }

  [[nodiscard]] std::size_t column(std::string_view word, std::string_view alsoWord = "") const {
    for (std::size_t i = 0; i < cells_.size(); ++i) {
      if (mentions(cells_[i], word) && mentions(cells_[i], alsoWord)) return i;
    }
    return kAbsent;
  }

  void readHeadings(std::string_view line) {
    const std::size_t separator = line.find_first_of(",\t;");
    separator_ = separator == std::string_view::npos ? ',' : line[separator];
    split(line);
    dateColumn_ = std::min(column("受渡日"), column("年月日"));
    slotColumn_ = column(kSlotHeading);
    bool anyArea = false;
    for (std::size_t area = 0; area < kAreaHeadings.size(); ++area) {
      areaColumns_.at(area) = column("エリアプライス", kAreaHeadings.at(area));
      anyArea = anyArea || areaColumns_.at(area) != kAbsent;
    }
    if (dateColumn_ == kAbsent || slotColumn_ == kAbsent || !anyArea) refuseHeadings();
    width_ = usedCells();
  }

  void readRow() {
    if (cells_.size() < width_ || usedCells() > width_) {
      refuse("列の数が見出しと合いません。", "The number of columns differs from the headings.");
    }
    const std::optional<Date> date = parseDay(cells_[dateColumn_]);
    if (!date)
      refuse("「{0}」は年/月/日の日付ではありません。", R"("{0}" is not a year/month/day.)", cells_[dateColumn_]);
    const std::optional<std::int32_t> code = parseScaled(cells_[slotColumn_], 1, 1, kSlotsPerDay);
    if (!code)
      refuse("時刻コード「{0}」は1〜48ではありません。", R"(Time code "{0}" is not 1 to 48.)", cells_[slotColumn_]);

    const auto [day, isNew] = days_.try_emplace(*date);
    if (days_.size() > kMaxDays) {
      fail(ErrorCode::LimitExceeded, "/csv", "{0}日分を超えています。年度ごとに分けてください。",
           "The file holds more than {0} days. Load a year at a time.", {std::int64_t{kMaxDays}});
    }
    for (std::size_t area = 0; area < kAreaHeadings.size(); ++area) {
      SpotDay& prices = day->second.at(area);
      if (isNew) prices.fill(kNoPrice);
      if (areaColumns_.at(area) == kAbsent) continue;
      readPrice(cells_[areaColumns_.at(area)], prices.at(static_cast<std::size_t>(*code - 1)));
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

  std::int64_t line_ = 0;
  char separator_ = ',';
  std::size_t width_ = 0;  ///< Zero until the headings are found.
  std::size_t dateColumn_ = kAbsent;
  std::size_t slotColumn_ = kAbsent;
  std::array<std::size_t, kAreaHeadings.size()> areaColumns_{};
  std::vector<std::string_view> cells_;
  std::map<Date, std::array<SpotDay, kAreaHeadings.size()>> days_;
};

}  // namespace

SpotFile readSpotFile(std::string_view csv) {
  SpotReader reader;
  while (!csv.empty()) {
    const std::size_t end = std::min(csv.find_first_of("\r\n"), csv.size());
    reader.readLine(csv.substr(0, end));
    csv.remove_prefix(std::min(csv.size(), end + (csv.substr(end).starts_with("\r\n") ? 2 : 1)));
  }
  return reader.finish();
}

}  // namespace denkidai
