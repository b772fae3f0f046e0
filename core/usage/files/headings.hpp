// What the words of a heading say about its column. This is all the vocabulary that the reader has.
#pragma once

#include <string_view>

#include "usage/files/amount.hpp"
#include "usage/files/when.hpp"

namespace denkidai::usage_files {

/// How surely a heading names the energy that is bought. The highest wins.
enum class Fit : std::uint8_t {
  Foreign,  ///< A unit that no customer's meter uses, such as 万kW.
  Other,    ///< Export, money, gas, weather…
  Unknown,
  Power,
  Counter,
  Energy,
  Usage,
  Total,
  Net,  ///< Bought less sold.
  Bought,
  Known,  ///< In the table of known headings, which also gives the unit.
};

enum class Flow : std::uint8_t { Bought, Sold, Generated };

/// Whether values have been through the meter's multiplier.
enum class Scaling : std::uint8_t { Unknown, Raw, Applied };

/// What a bare number under a heading means.
enum class Role : std::uint8_t { None, Year, FiscalYear, Month, Day, Minute, Slot, Clock, Stamp };

// Lists for `has`.
inline constexpr const char* kTransformerRatioWords = "ct比|変流比|変成比|ct ratio";
/// A supply point, a contract or a meter.
inline constexpr const char* kPointWords =
    "地点|お客さま番号|お客様番号|契約番号|需要家|計器|メーター|施設|拠点|店舗|事業所|meter|supply|spin|site|"
    "account";
inline constexpr const char* kTodayWords = "本日|当日|今日|日積算|today|daily";
/// Energy that is not the usage of its row: one circuit's or appliance's, an average, a balance or a moving sum.
inline constexpr const char* kPartOfUsageWords =
    "エアコン|空調|照明|冷蔵|エコキュート|キッチン|台所|リビング|寝室|洗濯|乾燥|食洗|コンセント|回路|分岐|自家消費|"
    "日平均|日あたり|日当たり|残|直近|過去|ev|hp|heat pump|heater|hvac|lighting|kitchen|dryer|washer|fridge|plug|"
    "circuit|self|average daily|daily average|per day|remaining|last|past|rolling";
inline constexpr const char* kUnitColumnWords = "=単位|=unit|=units|energy_unit|積算電力量単位";
inline constexpr const char* kBillingMonthWords =
    "月分|請求月|請求年月|請求分|検針月|検針年月|検針分|billing month|bill month|billing_month|billingmonth";
inline constexpr const char* kCustomerWords =
    "番号|コード|名|住所|場所|客|様|電話|id|no|number|code|name|address|customer|account|=#";
inline constexpr const char* kCounterWords = "積算|累積|累計|指示|指針|検針値|cumulat|reading|counter|register";
inline constexpr const char* kExportWords = "売電|逆潮|逆方向|発電量|発電電力|=発電|太陽光|余剰|solar|pv";
/// The date of a download, a payment or a peak, which is not the date of the usage.
inline constexpr const char* kOtherDateWords =
    "出力|作成|更新|印刷|発行|登録|支払|振替|請求日|検針日|契約|発生|最大|最小|日数|ダウンロード|"
    "update|created|printed|exported|generated|download|due|peak|max|days";
inline constexpr const char* kTotalWords = "合計|小計|総計|月計|日計|年計|=計|total|subtotal|=sum";
inline constexpr const char* kStatisticWords = "計|平均|最大|最小|average|mean|max|min";
inline constexpr const char* kMultiplierWords = "乗率|倍率|=係数|multipl|=coefficient";
inline constexpr const char* kDemandWords = "デマンド|ﾃﾞﾏﾝﾄﾞ|需要電力|平均電力|demand";

Fit fitOf(std::string_view heading);
/// `Bought` unless it names energy that is sold or generated.
Flow flowOf(std::string_view heading);
/// The id that tariffs commonly give the time band that it names; empty if it names none.
std::string_view bandOf(std::string_view heading);
/// The same for a text that begins with a band's hours, such as `23時~翌7時`. A slot is too short to be a band.
std::string_view bandOfHours(std::string_view text);
Scaling scalingOf(std::string_view heading);
Role roleOf(std::string_view heading);
Side sideOf(std::string_view heading);
/// The unit that it names, or that a known heading has.
Unit unitOfHeading(std::string_view heading);

/// Whether it says no more than that its values are electricity. キッチン消費電力量 and "Last year's usage" say more.
bool isPlain(std::string_view heading);
bool namesBought(std::string_view heading);
bool namesNet(std::string_view heading);
/// A step of the energy charge (第1段階), or the kWh that a minimum charge covers.
bool namesTier(std::string_view heading);
/// What files write where a value is missing.
bool marksGap(std::string_view cell);

}  // namespace denkidai::usage_files
