// The fields of a request that some plans have no use for.
#pragma once

#include <array>
#include <string_view>

namespace denkidai {

struct OptionalField {
  std::string_view block;  ///< The key of the object or list that holds it; empty at the top of a request.
  std::string_view key;
  std::string_view ja;
  /// JSON values to try in its place, far enough apart that one of them changes any answer that uses the field. `null`
  /// leaves the field out. For a date they are numbers of days to add.
  std::array<std::string_view, 3> otherValues;
};

inline constexpr std::string_view kNightOnly = "[9,9,9,9,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]";
inline constexpr std::string_view kNoonOnly = "[0,0,0,0,0,0,0,0,0,0,0,0,0,9,9,0,0,0,0,0,0,0,0,0]";
inline constexpr std::string_view kNight = R"({"from":"01:00","to":"05:00"})";
inline constexpr std::string_view kNoon = R"({"from":"13:00","to":"15:00"})";
inline constexpr std::string_view kShiftToNight =
    R"({"from":{"from":"07:00","to":"23:00"},"to":{"from":"01:00","to":"05:00"},"percent":10})";

/// A field that is not listed always counts, or the billing itself returns an error or a note for it.
inline constexpr auto kOptionalFields = std::to_array<OptionalField>({
    {"cycle", "to", "検針期間の最終日", {"1", "15"}},
    {"changes", "date", "変更日", {"1", "-1", "5"}},
    {"contract", "amperes", "契約電流（A）", {"60", "30", "null"}},
    {"contract", "kva", "契約容量（kVA）", {"6", "49", "null"}},
    {"contract", "kw", "契約電力（kW）", {"49", "1999", "null"}},
    {"contract", "voltage", "供給電圧", {"null"}},
    {"contract", "equipment", "契約負荷設備", {"null"}},
    {"contract", "options", "オプション", {"null"}},
    {"usage", "kwh", "使用量", {"1", "9999"}},
    {"soFar", "kwh", "使用量", {"1", "9999"}},
    {"usage", "bands", "使用量", {"null"}},
    {"soFar", "bands", "使用量", {"null"}},
    {"usage", "maxDemandKw", "最大需要電力", {"49", "99999"}},
    {"usage", "pastDemandKw", "前月までの最大需要電力", {"null", "[499]", "[1999]"}},
    {"usage", "reserveDemandKw", "予備電力の最大需要電力", {"99999", "null"}},
    {"usage", "standbyDemandKw", "自家発補給電力の最大需要電力", {"99999", "null"}},
    {"usage", "powerFactor", "力率", {"70", "100", "null"}},
    {"usage", "powerFactorMeter", "力率の計量値", {"null", R"({"kwh":1,"kvarh":0})"}},
    {"changes", "powerFactor", "力率", {"70", "100"}},
    {"changes", "transformers", "受電設備の増減", {"null"}},
    {"changes", "maxDemandBeforeKw", "変更前の最大需要電力", {"49", "99999"}},
    {"changes", "maxDemandAfterKw", "変更後の最大需要電力", {"49", "99999"}},
    {"fuel", "crude", "原油価格", {"5000", "400000", "null"}},
    {"fuel", "lng", "LNG価格", {"5000", "400000", "null"}},
    {"fuel", "coal", "石炭価格", {"5000", "400000", "null"}},
    {"prices", "fuelPercent", "燃料価格の増減", {"-90", "0"}},
    {"prices", "relief", "国の支援の単価", {"9", "0"}},
    {"prices", "marketAverage", "平均市場価格", {"200", "0"}},
    {"prices", "marketPercent", "市場価格の増減", {"900", "-90"}},
    {"prices", "adjustmentFirstBlock", "最低料金分の調整額", {"999", "0"}},
    {"prices", "levy", "再エネ賦課金単価", {"9", "0"}},
    {"prices", "charges", "その他の料金", {"null"}},
    {"prices", "asOf", "単価の時点", {"null", "3650"}},
    {"estimate", "demandKw", "最大需要電力", {"null", "[49]", "[1999]"}},
    {"whatIf", "powerFactor", "力率", {"70", "100"}},
    {"whatIf", "peak", "ピークの抑制", {R"({"percent":90})", R"({"percent":1})"}},
    {"whatIf", "shift", "使う時間の移動", {kShiftToNight, "null"}},
    {"electricCar", "hours", "充電の時間帯", {kNoon, kNight}},
    {"waterHeater", "hours", "沸き上げの時間帯", {kNoon, kNight}},
    {"intervals", "generatedKwh", "発電量", {"null"}},
    {"profile", "workday", "平日の使い方", {kNightOnly, kNoonOnly}},
    {"profile", "dayOff", "休日の使い方", {kNightOnly, kNoonOnly}},
    {"profile", "months", "月ごとの使い方", {"[9,1,9,1,9,1,9,1,9,1,9,1]", "null"}},
    {"profile", "spreadPercent", "使用量の幅", {"45", "1"}},
    {"", "use", "用途", {R"("power")", R"("lighting")"}},
    {"", "pastDemandKw", "前月までの最大需要電力", {"null", "[499]", "[1999]"}},
    {"", "profile", "使い方のパターン", {R"("office")", "null"}},
});

}  // namespace denkidai
