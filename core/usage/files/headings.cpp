#include "usage/files/headings.hpp"

#include <algorithm>

#include "calendar/date.hpp"

namespace denkidai::usage_files {
namespace {

/// Headings of bought energy that is in Wh without saying so.
constexpr const char* kKnownInWh = "=主幹買電";

constexpr const char* kOtherThings =
    "ガス|水道|水使用|湯|燃料|料金|電気代|円|¥|金額|請求額|単価|価格|入札|約定|気温|温度|湿度|℃|力率|無効|予測|予想|"
    "目標|前年|昨年|前月|前日|前回|先月|最大|最小|契約|日数|電圧|電流|係数|蓄電|充電|放電|排出|%|kvar|kvarh|co2|gas|"
    "water|yen|jpy|price|cost|charge|temp|temperature|humidity|voltage|forecast|previous|max|maximum|days|battery|"
    "reactive|step|loss|losses|limit|curtail|抑制|frequen|hz|apparent|kva|kvah|kwp|/m2";

/// Other things too, unless the heading has a unit of energy, as "Day rate (kWh)" has.
constexpr const char* kOtherWithoutUnit =
    "率|割引|賦課|調整|税|rate|rates|ratio|tariff|fee|tax|levy|discount|factor|m3|m³|㎥|立方|mj|gj|kg|therm|ccf";

/// All that a plain heading is made of, besides digits and signs. A word comes before any that begins it.
constexpr const char* kPlainWords =
    "ご|の|使用|消費|電力|電気|量|値|実績|確定|速報|計測|計量|測定|検針|当月|今月|今回|当日|本日|今日|当年|今年|"
    "合計|総|計|全体|全日|主幹|家庭|家|積算|累積|累計|指示|指針|数|差引|差|有効|瞬時|平均|デマンド|需要|時間|時|分|"
    "日|月|毎|ごと|別|単位|乗率|適用|後|データ|メーター|キロ|ワット|パルス|㎾|・|【|】|electricity|electrical|"
    "electric|consumption|consumed|usage|used|use|energy|power|demand|load|total|sum|active|actual|value|val|state|"
    "amount|quantity|mains|main|household|house|home|site|whole|smart|meter|readings|reading|read|cumulative|"
    "counter|register|today|daily|hourly|half|monthly|interval|sensor|data|average|avg|mean|kwhs|kwh|mwh|kw|wh|"
    "watts|watt|hours|hour|min|in|of|w|h";

bool namesSold(std::string_view heading) {
  return has(heading,
             "売電|=売|=売り|=逆|=reverse|reverse_direction|逆潮|逆方向|余剰|送電|export|sold|sell|return|feed|fed|"
             "feedin|inject|to_grid|to grid|to the grid|grid out|grid_out");
}

/// `7`, `7時`, `7:00` or `翌7時30分`, in minutes from midnight; -1 for anything else.
int takeTimeOfDay(Scanner& in) {
  in.skipSpaces();
  in.take("翌日|翌");
  const int half = in.which("午前|午後");
  const std::string_view digits = in.digits();
  const int hour = valueOf(digits) + (half == 2 ? 12 : 0);
  if (digits.empty() || digits.size() > 2 || hour > 24) return -1;
  const int minute = in.take(":|時") ? std::max(0, valueOf(in.digits())) : 0;
  in.take("分");
  in.skipSpaces();
  return minute < 60 ? hour * 60 + minute : -1;
}

}  // namespace

Fit fitOf(std::string_view heading) {
  if (heading.empty()) return Fit::Unknown;
  if (has(heading, kKnownInWh)) return Fit::Known;
  if (has(heading, "万kw|千kw|百kw|0.1kw|0.01kw|0.1 kw|100wh|10wh|mw|gw|gwh")) return Fit::Foreign;
  if (has(heading, kOtherThings) || has(heading, kUnitColumnWords) || heading.ends_with("乗率") ||
      heading.ends_with("倍率"))
    return Fit::Other;
  const bool net = namesNet(heading);
  const Unit unit = unitIn(heading);
  if (unit == Unit::None && has(heading, kOtherWithoutUnit) && !has(heading, kMultiplierWords)) return Fit::Other;
  if (!net && (has(heading, kExportWords) || has(heading, "export|sold|generat") || flowOf(heading) != Flow::Bought))
    return Fit::Other;
  if (has(heading, kCounterWords)) return has(heading, "差") ? Fit::Energy : Fit::Counter;
  if (has(heading, "=差|=差引|=差引量|=差引数")) return Fit::Energy;
  if (isPower(unit)) return Fit::Power;
  if (net) return Fit::Net;
  if (namesBought(heading)) return Fit::Bought;
  if (has(heading, kTotalWords)) return Fit::Total;
  if (has(heading, "使用量|使用電力|電力量|電気量|消費|usage|consum|energy")) {
    return unit == Unit::None && has(heading, "date|time|month|start|end") ? Fit::Unknown : Fit::Usage;
  }
  if (has(heading, kMultiplierWords)) return Fit::Other;
  if (unit != Unit::None) return Fit::Energy;
  return has(heading, kDemandWords) || has(heading, "瞬時|=power") ? Fit::Power : Fit::Unknown;
}

Flow flowOf(std::string_view heading) {
  const bool sold = namesSold(heading);
  if (!sold && !has(heading, "発電|太陽光|solar|pv|generat|produce|production|yield|inverter")) return Flow::Bought;
  if (has(heading, kOtherThings) || has(heading, "額|収入|率|消費|使用|容量|日射|所|consum|revenue|income|at") ||
      namesNet(heading) || namesBought(heading)) {
    return Flow::Bought;
  }
  return sold ? Flow::Sold : Flow::Generated;
}

std::string_view bandOf(std::string_view heading) {
  static constexpr std::array<std::array<const char*, 2>, 10> kBands{{
      {"night", "夜|ナイト|オフピーク|night|offpeak|off-peak|off peak|off_peak"},
      {"peak", "ピーク|重負荷|peak"},
      {"home", "リビング|ホーム|生活|朝|夕|晩|ファミリー|living|home|shoulder|morning|evening"},
      {"day", "昼|デイ|日中|day|daytime"},
      {"holiday", "休日|ホリデー|holiday|weekend"},
      {"day", "平日|weekday"},
      {"band1", "時間帯1|時間帯①|第1時間帯|band 1|band1"},
      {"band2", "時間帯2|時間帯②|第2時間帯|band 2|band2"},
      {"band3", "時間帯3|時間帯③|第3時間帯|band 3|band3"},
      {"band4", "時間帯4|時間帯④|第4時間帯|band 4|band4"},
  }};
  for (const auto& [id, words] : kBands) {
    if (has(heading, words)) return id;
  }
  return bandOfHours(heading);
}

std::string_view bandOfHours(std::string_view text) {
  constexpr int kShortestBand = 3 * 60;
  Scanner in{text};
  const int from = takeTimeOfDay(in);
  const int to = from >= 0 && in.take("~|-|から") ? takeTimeOfDay(in) : -1;
  // 1-10 may be days.
  if (to < 0 || !has(text.substr(0, text.size() - in.rest.size()), "時|:") || in.next() == ':') return {};
  const auto sinceStart = [&](int minute) { return (minute - from + 2 * kMinutesPerDay) % kMinutesPerDay; };
  if (sinceStart(to) < kShortestBand) return {};
  if (sinceStart(3 * 60) < sinceStart(to)) return "night";
  return sinceStart(14 * 60) < sinceStart(to) ? "day" : "home";
}

Scaling scalingOf(std::string_view heading) {
  const bool multiplier = has(heading, kMultiplierWords);
  if (multiplier && has(heading, "前|未|なし|抜|乗じて|掛けて|かけて|before|not")) return Scaling::Raw;
  if (multiplier && has(heading, "後|済|込|乗じた|掛けた|かけた|×乗率|after|applied|includ")) return Scaling::Applied;
  return has(heading, "差|パルス|pulse|raw") ? Scaling::Raw : Scaling::Unknown;
}

Role roleOf(std::string_view heading) {
  // In the order of `Role`.
  static constexpr std::array kWords{"=年|=西暦|=year",
                                     "=年度",
                                     "=月|=月分|=month",
                                     "=日|=日にち|=day",
                                     "=分|=minute|=min",
                                     "コマ|時限|時刻コード|時間帯コード|時間帯番号|枠|slot|=period|=interval",
                                     "=時|=時間|時刻|時間帯|時分|開始時間|終了時間|time|hour",
                                     "日時|日付|年月|月日|期間|対象日|対象月|使用日|使用月|請求月|計測日|測定日|検針日|"
                                     "検針月|受渡日|開始|終了|date|datetime|timestamp|changed|=ts|"
                                     "month|start|end|=from|=to"};
  for (std::size_t i = 0; i < kWords.size(); ++i) {
    if (has(heading, kWords[i])) return static_cast<Role>(i + 1);
  }
  return Role::None;
}

Side sideOf(std::string_view heading) {
  if (has(heading, "終了|まで|至|end|ending|to|until")) return Side::End;
  return has(heading, "開始|から|start|begin|from") ? Side::Start : Side::Unknown;
}

Unit unitOfHeading(std::string_view heading) {
  return has(heading, kKnownInWh) || heading == "主幹売電" ? Unit::Wh : unitIn(heading);
}

bool isPlain(std::string_view heading) {
  for (Scanner in{heading.substr(0, 200)}; !in.rest.empty();) {
    if (in.take(kPlainWords)) continue;
    if (isLetter(in.next()) || static_cast<unsigned char>(in.next()) > 127) return false;
    in.rest.remove_prefix(1);
  }
  return true;
}

bool namesBought(std::string_view heading) {
  return has(heading,
             "買電|=買|=買い|=正|=順|=forward|normal_direction|grid_consumption|grid "
             "consumption|購入|受電|順潮流|正方向|順方向|import|bought|buy|purchase|from_grid|from grid") ||
         (has(heading, "grid") && !namesSold(heading));
}

bool namesNet(std::string_view heading) {
  return has(heading, "正味|ネット電力|売買|net") || (has(heading, "売電|export") && has(heading, "買電|import"));
}

bool namesTier(std::string_view heading) {
  return has(heading, "段階|段目|1段|2段|3段|tier") || (has(heading, "最初の|最低") && has(heading, "kwh"));
}

bool marksGap(std::string_view cell) {
  return (cell.size() <= 3 && !hasDigit(cell) && (cell.empty() || !isLetter(cell[0]))) ||
         has(cell, "--|欠|なし|未|*|=x|=na|n/a|nan|null|none|unavailable|unknown");
}

}  // namespace denkidai::usage_files
