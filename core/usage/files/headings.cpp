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
    "reactive|step|loss|losses|limit|curtail|抑制|frequen|hz|apparent|kva|kvah";

/// Other things too, unless the heading has a unit of energy, as "Day rate (kWh)" has.
constexpr const char* kOtherWithoutUnit = "率|割引|賦課|調整|税|rate|rates|ratio|tariff|fee|tax|levy|discount|factor";

bool namesSold(std::string_view heading) {
  return has(heading,
             "売電|=売|=売り|=逆|=reverse|逆潮|逆方向|余剰|送電|export|sold|sell|return|feed|fed|feedin|inject|to_grid|"
             "to grid|to the grid|grid out|grid_out");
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
  if (has(heading, kOtherThings) || heading.ends_with("乗率") || heading.ends_with("倍率")) return Fit::Other;
  const bool net = namesNet(heading);
  const Unit unit = unitIn(heading);
  if (unit == Unit::None && has(heading, kOtherWithoutUnit) && !namesMultiplier(heading)) return Fit::Other;
  if (!net && (namesExport(heading) || has(heading, "export|sold|generat") || flowOf(heading) != Flow::Bought))
    return Fit::Other;
  if (namesCounter(heading)) return has(heading, "差") ? Fit::Energy : Fit::Counter;
  if (isPower(unit)) return Fit::Power;
  if (net) return Fit::Net;
  if (namesBought(heading)) return Fit::Bought;
  if (namesTotal(heading)) return Fit::Total;
  if (has(heading, "使用量|使用電力|電力量|電気量|消費|usage|consum|energy")) {
    return unit == Unit::None && has(heading, "date|time|month|start|end") ? Fit::Unknown : Fit::Usage;
  }
  if (namesMultiplier(heading)) return Fit::Other;
  if (unit != Unit::None) return Fit::Energy;
  return namesDemand(heading) || has(heading, "瞬時|=power") ? Fit::Power : Fit::Unknown;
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
  const bool multiplier = namesMultiplier(heading);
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

bool namesBought(std::string_view heading) {
  return has(heading,
             "買電|=買|=買い|=正|=順|=forward|grid_consumption|grid "
             "consumption|購入|受電|順潮流|正方向|順方向|import|bought|buy|purchase|from_grid|from grid") ||
         (has(heading, "grid") && !namesSold(heading));
}

bool namesNet(std::string_view heading) {
  return has(heading, "正味|ネット電力|売買|net") || (has(heading, "売電|export") && has(heading, "買電|import"));
}

bool namesMultiplier(std::string_view text) { return has(text, "乗率|倍率|=係数|multipl|=coefficient"); }

bool namesTransformerRatio(std::string_view text) { return has(text, "ct比|変流比|変成比|ct ratio"); }

bool namesTier(std::string_view heading) {
  return has(heading, "段階|段目|1段|2段|3段|tier") || (has(heading, "最初の|最低") && has(heading, "kwh"));
}

bool namesPoint(std::string_view text) {
  return has(text,
             "地点|お客さま番号|お客様番号|契約番号|需要家|計器|メーター|施設|拠点|店舗|事業所|meter|supply|spin|site|"
             "account");
}

bool namesToday(std::string_view heading) { return has(heading, "本日|当日|今日|日積算|today|daily"); }

bool namesAppliance(std::string_view heading) {
  return has(
      heading,
      "エアコン|空調|照明|冷蔵|エコキュート|回路|分岐|自家消費|ev|hp|heat pump|heater|hvac|lighting|circuit|self");
}

bool namesBillingMonth(std::string_view text) {
  return has(text,
             "月分|請求月|請求年月|請求分|検針月|検針年月|検針分|billing month|bill month|billing_month|billingmonth");
}

bool marksGap(std::string_view cell) {
  return (cell.size() <= 3 && !hasDigit(cell) && (cell.empty() || !isLetter(cell[0]))) ||
         has(cell, "--|欠|なし|未|*|=x|=na|n/a|nan|null|none|unavailable|unknown");
}

bool namesCustomer(std::string_view heading) {
  return has(heading, "番号|コード|名|住所|場所|客|様|電話|id|no|number|code|name|address|customer|account|=#");
}

bool namesCounter(std::string_view heading) {
  return has(heading, "積算|累積|累計|指示|指針|検針値|cumulat|reading|counter|register");
}

bool namesDemand(std::string_view heading) { return has(heading, "デマンド|需要電力|平均電力|demand"); }

bool namesExport(std::string_view text) {
  return has(text, "売電|逆潮|逆方向|発電量|発電電力|=発電|太陽光|余剰|solar|pv");
}

bool namesOtherDate(std::string_view text) {
  return has(text,
             "出力|作成|更新|印刷|発行|登録|支払|振替|請求日|検針日|契約|発生|最大|最小|日数|ダウンロード|"
             "update|created|printed|exported|generated|download|due|peak|max|days");
}

bool namesTotal(std::string_view cell) { return has(cell, "合計|小計|総計|月計|日計|年計|=計|total|subtotal|=sum"); }

bool namesStatistic(std::string_view cell) { return has(cell, "計|平均|最大|最小|average|mean|max|min"); }

}  // namespace denkidai::usage_files
