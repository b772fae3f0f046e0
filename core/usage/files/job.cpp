// How the stages tell the user of an assumption, a fault or a question.
#include "usage/files/sheet.hpp"

namespace denkidai::usage_files {
namespace {

struct Wording {
  AssumptionCode code;
  const char* ja;
  const char* en;
};

constexpr Wording kAssumptions[] = {
    {BandsByName, "時間帯は見出しの名前で対応づけました。プランの時間帯と同じかお確かめください。",
     "The time bands were matched by their names. Check that they are those of the plan."},
    {BlankBands, "空欄の時間帯や段階は 0 kWh として合計しました。",
     "A band or tier without a value counts as 0 kWh in the sum."},
    {CalendarMonths, "月ごとの値を1日から末日までの使用量としました。検針日を指定すると合わせられます。",
     "Monthly totals were taken as calendar months. Give the reading day to match the bills."},
    {ColumnGuessed, "使用量の列は推定です。違うときは列を指定してください。",
     "The column of usage is a guess. If it is wrong, choose another."},
    {ConflictingValues, "同じ日時に違う値があります。片方だけを数えました。",
     "A time has two different values. Only one was counted."},
    {CounterDipped, "積算値がわずかに減って戻っています。減らなかったものとしました。",
     "The reading dips a little and recovers. It was taken to have held."},
    {CounterFell, "積算値が減っています（メーター交換など）。その間は欠測としました。",
     "The reading falls, as when a meter is replaced. The time around it is left as a gap."},
    {CounterInterpolated, "積算値の記録が不定期のため、30分ごとの値は前後の記録から求めました。",
     "The readings come at odd times, so each half-hour was worked out from those around it."},
    {CounterJumped, "積算値が急に増えています（メーター交換など）。その間は欠測としました。",
     "The reading leaps, as when a meter is replaced. The time before it is left as a gap."},
    {CounterWrapped, "積算値が桁あふれで 0 に戻ったものとしました。",
     "The counter was taken to have run out of digits and wrapped."},
    {CumulativeGuessed, "積算値かどうかを、値の並びから推定しました。",
     "Whether the values are cumulative readings was inferred from how they run."},
    {DateFromName, "日付をファイル名から補いました。", "The date was taken from the file's name."},
    {DateOrderGuessed, "日付の年・月・日の順を推定しました。期間を確かめてください。",
     "The order of day, month and year was inferred. Check the span."},
    {DecimalComma, "カンマを小数点として読みました。", "Commas were read as decimal points."},
    {ExportAsUsage, "売電・発電の表に見えますが、使用量として読みました。",
     "It looks like a table of export or generation, but it was read as usage."},
    {ExportConflicts, "同じ日時に違う売電量や発電量があります。片方だけを数えました。",
     "A time has two different values of energy sold or generated. Only one was counted."},
    {ExportIncomplete, "売電量や発電量には、使用量と同じ区切りの値がない時間があります。",
     "For some of the times of the usage, there is no value of energy sold or generated."},
    {ExportUnread, "売電量か発電量を読めなかったため、除きました。{1}",
     "Energy sold or generated was left out, as it could not be read. {1}"},
    {HoursSplit, "30分値のない時間は、1時間値を分けて使いました。",
     "Where half-hours are lacking, hourly values were divided between them."},
    {LabelSideGuessed, "時刻が区間の始まりか終わりかは推定です。違うときは指定してください。",
     "Whether the times start or end their slots is a guess. If it is wrong, choose the other."},
    {MixedResolutions, "細かい値のない期間は、日ごと・月ごとの値で合計しました。",
     "Daily or monthly totals make up the total where finer values are lacking."},
    {MultiplierApplied, "乗率 {1} を掛けました。すでに掛けた値のときは、乗率を 1 にしてください。",
     "The values were multiplied by {1}. If they already include it, give a multiplier of 1."},
    {MultiplierChanges, "行ごとの乗率を掛けました。最後の乗率は {1} です。",
     "Each row was multiplied by its own multiplier, of which the last is {1}."},
    {MultiplierIncluded,
     "乗率 {1} は値に含まれているものとし、掛けていません。含まれていないときは乗率を指定してください。",
     "The values were taken to include the multiplier of {1}. If they do not, give the multiplier."},
    {MultiplierUnread, "{1}ため、掛けていません。計器の値のままなら、乗率を指定してください。",
     "{1}, so none was applied. If the values are the meter's own, give the multiplier."},
    {MultipliersDiffer, "乗率は表ごとに違い、それぞれの値を掛けました。表示は最後の表の乗率です。",
     "The tables have different multipliers, and each took its own. The last is shown."},
    {NegativeAsExport, "マイナスの値は売電としました。", "Negative values were taken as energy sold."},
    {NetTotals,
     "日ごと・月ごとの正味の値では、買電量も売電量も実際より少なくなります。買電量の列か30分値を使ってください。",
     "Net daily or monthly totals understate both what was bought and what was sold. Use a column of the "
     "energy bought, or half-hours."},
    {PartSlotsDropped, "値がそろわない30分は欠測とし、合計に入れていません。",
     "A half-hour with only some of its values is a gap, and is not in the total."},
    {PointMissing, "値のない供給地点がある時間は欠測とし、合計に入れていません。",
     "Where a supply point has no value, the time is a gap, and is not in the total."},
    {PointSpansDiffer, "供給地点によって期間が違います。値のある地点だけを足しました。",
     "The supply points cover different spans. Outside its span, a point adds nothing."},
    {PowerSampled, "電力の値が次の記録まで続いたものとして、電力量を求めました。",
     "The energy was worked out as if each value of power held until the next."},
    {ReadingDates, "日付を検針日とみなし、前回の検針日からその前日までの使用量として読みました。",
     "The dates were taken as meter-reading days: each total runs from the reading before."},
    {ReadingsMissing, "積算値が抜けている間の使用量は、合計に入っていません。",
     "The energy used while readings are missing is not in the total."},
    {ResolutionsDiffer, "細かい値の合計と合いません。細かい値を使いました。",
     "The value differs from the sum of the finer values, which were used."},
    {RowsSkipped, "日時のない行は数えていません。", "Rows without a date or time were not counted."},
    {SeveralSupplyPoints, "供給地点が複数あります。足していません。どれか1つか、合計を選べます。",
     "There are several supply points, which were not added. Choose one, or their sum."},
    {SignsReversed, "夜の値がマイナスのため、マイナスを買電、プラスを売電としました。",
     "The values are negative at night, so negative ones were taken as bought, and positive ones as sold."},
    {TiersAdded, "段階ごとの値を合計して使用量としました。", "The tiers were added up to give the usage."},
    {TotalRestarts, "毎日（または毎月）0 に戻る積算値として読みました。",
     "The values were read as a running total that restarts each day, or each month."},
    {UnitGuessed, "単位が書かれていないため、推定しました。違うときは指定してください。",
     "No unit is given, so it is a guess. If it is wrong, choose another."},
    {UseMayIncludeSolar,
     "買電量の列がないため、使用量を買電量としました。太陽光でまかなった分を含むなら、料金は高く出ます。",
     "There is no column of energy bought, so the usage stands for it. If that includes what the panels "
     "supplied, the bill comes out too high."},
    {ValuesSpread, "数日分をまとめた値は、その間の各日に均等に分けました。",
     "A value that covers several days was divided evenly among them."},
    {WordsAsGaps, "数でない値は欠測としました。", "Values that are not numbers were taken as gaps."},
    {YearInferred, "日付に年がないため、表題かファイル名から補いました。",
     "The dates have no year; it was taken from the title or the file's name."},
};

Text placed(const Text& place, const char* ja, const char* en, const Text& detail) {
  const std::string lead = place.empty() ? "" : "{0}: ";
  return say(lead + ja, lead + en, {place, detail});
}

}  // namespace

Text Job::place(int file, int line) const {
  const std::string& name = fileAt(file).name;
  return line > 0 ? say("{0} の {1} 行目", "{0}, line {1}", {name, std::to_string(line)}) : Text{name, name};
}

void Job::refuse(int file, int line, const char* ja, const char* en, const char* option, const Text& detail) const {
  const std::string path = fileAt(file).name + (line > 0 ? ':' + std::to_string(line) : "");
  ask(file, line, option != nullptr ? option : path, ja, en, {}, detail);
}

void Job::ask(int file, int line, const std::string& option, const char* ja, const char* en,
              std::vector<ErrorChoice> choices, const Text& detail) const {
  Error question(ErrorCode::UnreadableUsage, option, placed(place(file, line), ja, en, detail));
  question.choices = std::move(choices);
  throw Error(std::move(question));
}

void Job::assume(AssumptionCode code, int file, int line, const Text& detail) const {
  if (result.assumptions.has(code)) return;
  for (const Wording& wording : kAssumptions) {
    if (wording.code != code) continue;
    result.assumptions.add(
        code, [&] { return placed(file < 0 ? Text{} : place(file, line), wording.ja, wording.en, detail); });
  }
}

}  // namespace denkidai::usage_files
