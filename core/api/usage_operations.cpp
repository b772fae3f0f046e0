#include "api/operation.hpp"
#include "api/usage_json.hpp"
#include "rating/run.hpp"
#include "usage/gap_fill.hpp"

namespace denkidai {
namespace {

using json::Node;
using namespace usage_files;

constexpr std::size_t kLongestName = 1'000;
constexpr std::size_t kDigitsOfCustomerNumber = 10;
constexpr std::size_t kMaxDays = kMaxSlots / kSlotsPerDay;

/// Downloads are often named after the customer's number, which must reach no result.
std::string shownName(const std::string& name) {
  std::string shown;
  for (Scanner in{name}; !in.rest.empty();) {
    const std::string_view digits = in.digits();
    shown += digits.size() >= kDigitsOfCustomerNumber && !parseWhen(digits) ? "…" : digits;
    if (!digits.empty()) continue;
    shown += in.next();
    in.rest.remove_prefix(1);
  }
  return shown.size() > kLongestName ? excerpt(shown) : shown;
}

Options readOptions(const Node& request) {
  Options options;
  if (const Node column = request["column"]; column.is(json::Kind::Number)) {
    options.position = static_cast<std::size_t>(column.integer(1, 4'000));
  } else if (column) {
    options.column = column.string();
  }
  if (const Node unit = request["unit"]) options.unit = unit.choice<Unit>(kUnitNames);
  if (const Node labels = request["labels"]) options.labels = labels.choice<Side>(kSideNames);
  if (const Node cumulative = request["cumulative"]) options.cumulative = cumulative.flag();
  if (const Node year = request["year"]) options.year = year.integer(kFirstYear + 2, kLastYear);
  if (const Node month = request["month"]) options.month = month.month();
  if (const Node order = request["dateOrder"]) {
    options.dateOrder = static_cast<DateOrder>(order.choice({"ymd", "mdy", "dmy"}));
  }
  if (const Node prefer = request["prefer"]) options.preferLast = prefer.choice({"first", "last"}) == 1;
  if (const Node day = request["readingDay"]) options.readingDay = day.integer(1, 31);
  return options;
}

void readUsageFiles(const Call& call) {
  const Node& request = call.request;
  request.allowKeys(
      {"files", "column", "unit", "labels", "cumulative", "year", "month", "dateOrder", "prefer", "readingDay"});
  std::vector<File> files;
  for (const Node& file : request["files"].items(kMaxFiles)) {
    file.required().allowKeys({"name", "text", "optional"});
    const Node name = file["name"];
    files.push_back({name ? shownName(name.string()) : "#" + std::to_string(files.size() + 1), file["text"].string(),
                     file["optional"].flag()});
  }
  if (files.empty()) request["files"].refuse("ファイルを1つ以上指定してください。", "Give at least one file.");
  const Options options = readOptions(request);
  writeReading(call.out, readUsage(files, options), files, options.readingDay);
}

std::vector<Span> wantedPeriods(const Node& request, Span days) {
  const Node period = request["period"];
  const Node readingDay = request["readingDay"];
  if (!period) return readingPeriods(days, readingDay ? readingDay.integer(1, 31) : 1);
  if (readingDay) readingDay.refuse("period と一緒には指定できません。", "Give either this or period.");
  period.allowKeys({"from", "to"});
  const Span wanted = period.span();
  if (!days.contains(wanted)) {
    fail(ErrorCode::IncompleteUsage, "/period", "日ごとの使用量は {0} から {1} までです。この中の期間にしてください。",
         "The daily totals run from {0} to {1}. Choose a period inside them.",
         {days.from.toString(), days.to.toString()});
  }
  return {wanted};
}

void usagePeriods(const Call& call) {
  const Node& request = call.request;
  request.allowKeys({"dailyTotals", "period", "readingDay", "fill"});
  const Node totals = request["dailyTotals"];
  totals.required().allowKeys({"start", "kwh"});
  const Date start = totals["start"].date();
  std::vector<Ticks> given;
  bool any = false;
  for (const Node& kwh : totals["kwh"].items(kMaxDays)) {
    given.push_back(kwh ? ticksOf({kwh.between(0, kMaxTicksPerSlot / kTicksPerKwh * kSlotsPerDay)}) : kGap);
    any = any || kwh;
  }
  if (!any) totals["kwh"].refuse("値を1つ以上指定してください。", "Give at least one value.");
  const Node fill = request["fill"];
  const std::vector<Ticks> days = fill ? withGapsFilled(given, 1, fill.choice<GapFill>(kGapFillNames)) : given;

  std::int64_t filled = 0;
  call.out.array("periods", [&] {
    for (const Span period : wantedPeriods(request, {start, start + (static_cast<int>(days.size()) - 1)})) {
      Ticks sum = 0;
      for (Date date = period.from; date <= period.to; ++date) {
        const auto index = static_cast<std::size_t>(date - start);
        if (days[index] == kGap) {
          fail(ErrorCode::IncompleteUsage, "/fill", "{0} の使用量がありません。欠測の補い方を選んでください。",
               "There is no total for {0}. Choose how to fill gaps.", {date.toString()});
        }
        filled += static_cast<int>(given[index] == kGap);
        sum += days[index];
      }
      writeUsagePeriod(call.out, period, std::nullopt, kwhOf(sum));
    }
  });
  Assumptions assumptions;
  if (filled > 0) {
    assumptions.add("gaps-filled", [&] {
      return say("使用量のない{0}日分を、選んだ方法で補いました。", "{0} days without a total were filled as chosen.",
                 {filled});
    });
  }
  call.out.assumptions(assumptions);
}

constexpr std::array<Operation, 2> kOperations{{{"readUsage", readUsageFiles}, {"usagePeriods", usagePeriods}}};

}  // namespace

std::span<const Operation> usageOperations() { return kOperations; }

}  // namespace denkidai
