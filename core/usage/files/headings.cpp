#include "usage/files/headings.hpp"

namespace denkidai::usage_files {
namespace {

/// Headings of bought energy that is in Wh without saying so.
constexpr const char* kKnownInWh = "=主幹買電";

constexpr const char* kOtherThings =
    "ガス|水道|水使用|湯|燃料|料金|電気代|円|¥|金額|請求額|単価|価格|入札|約定|気温|温度|湿度|℃|力率|無効|予測|予想|"
    "目標|前年|"
    "昨年|前月|前日|先月|最大|最小|契約|日数|電圧|電流|係数|乗率|倍率|蓄電|充電|放電|排出|%|kvar|kvarh|co2|gas|water|"
    "yen|jpy|"
    "price|cost|charge|temp|temperature|humidity|voltage|forecast|previous|max|maximum|days|battery|reactive|"
    "export|sold|generat";

}  // namespace

Fit fitOf(std::string_view heading) {
  if (heading.empty()) return Fit::Unknown;
  if (has(heading, kKnownInWh)) return Fit::Known;
  if (has(heading, "万kw|千kw|百kw|0.1kw|0.01kw|0.1 kw|100wh|10wh|mw|gw|gwh")) return Fit::Foreign;
  if (namesExport(heading) || has(heading, kOtherThings)) return Fit::Other;
  if (namesCounter(heading)) return Fit::Counter;
  const Unit unit = unitIn(heading);
  if (unit == Unit::Kw || unit == Unit::W) return Fit::Power;
  if (has(heading, "買電|購入|受電|順潮流|import|bought|purchase")) return Fit::Bought;
  if (namesTotal(heading)) return Fit::Total;
  if (has(heading, "使用量|使用電力|電力量|電気量|消費|usage|consum|energy")) {
    return unit == Unit::None && has(heading, "date|time|month|start|end") ? Fit::Unknown : Fit::Usage;
  }
  if (unit != Unit::None) return Fit::Energy;
  return namesDemand(heading) ? Fit::Power : Fit::Unknown;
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
                                     "検針月|受渡日|開始|終了|date|timestamp|"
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

Unit unitOfHeading(std::string_view heading) { return has(heading, kKnownInWh) ? Unit::Wh : unitIn(heading); }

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
