// `readUsage`.
#include "api/operation.hpp"
#include "api/usage/json.hpp"

namespace denkidai {
namespace {

using json::Node;
using namespace usage_files;

constexpr std::size_t kLongestName = 1'000;
constexpr std::size_t kDigitsOfCustomerNumber = 10;
constexpr std::size_t kBytesReadAgain = 6'000'000;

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

/// The places in a sum of columns such as `2+3`; none for any other text.
std::vector<std::size_t> positionsIn(std::string_view text) {
  std::vector<std::size_t> positions;
  Scanner in{text};
  do {
    positions.push_back(static_cast<std::size_t>(std::max(valueOf(in.digits()), 0)));
  } while (in.take("+"));
  if (!in.rest.empty() || positions.size() < 2) positions.clear();
  return positions;
}

/// Sets in `options` those that the request gives.
Options readOptions(const Node& request, Options options = {}) {
  if (const Node column = request["column"]; column.is(json::Kind::Number)) {
    options.positions = {static_cast<std::size_t>(column.integer(1, 4'000))};
  } else if (column) {
    options.column = column.string();
    options.positions = positionsIn(options.column);
  }
  if (const Node unit = request["unit"]) options.unit = unit.choice<Unit>(kUnitNames);
  if (const Node labels = request["labels"]) options.labels = labels.choice<Side>(kSideNames);
  if (const Node cumulative = request["cumulative"]) options.cumulative = cumulative.flag();
  if (const Node totals = request["totals"]) options.totals = totals.flag();
  if (const Node bought = request["bought"]) options.bought = bought.flag();
  if (const Node year = request["year"]) options.year = year.integer(kFirstYear + 2, kLastYear);
  if (const Node month = request["month"]) options.month = month.month();
  if (const Node order = request["dateOrder"]) {
    options.dateOrder = static_cast<DateOrder>(order.choice({"ymd", "mdy", "dmy"}));
  }
  if (const Node prefer = request["prefer"]) options.preferLast = prefer.choice({"first", "last"}) == 1;
  if (const Node day = request["readingDay"]) options.readingDay = day.integer(1, 31);
  if (const Node multiplier = request["multiplier"]) {
    options.multiplier = (multiplier.between(Rational(1, kOne), kOne) * kOne).rounded().toInteger();
  }
  if (const Node point = request["supplyPoint"]) {
    options.supplyPoint =
        point.is(json::Kind::String) && point.string() == "sum" ? kSumOfPoints : point.integer(1, 4'000);
  }
  if (const Node bands = request["bands"]) {
    options.byBand = bands.is(json::Kind::Array) || bands.flag();
    if (bands.is(json::Kind::Array)) {
      for (const Node& id : bands.items(kMaxListed)) options.bandIds.push_back(checkedBandId(id, id.string()));
    }
  }
  return options;
}

/// Reads the files again with each answer, for as long as that stays quick.
void addKwhOfChoices(Error& question, std::span<const File> files, Options options) {
  std::size_t bytes = 0;
  for (const File& file : files) bytes += file.text.size();
  options.takesLeader = true;
  std::size_t spent = 0;
  for (ErrorChoice& choice : question.choices) {
    spent += bytes;
    if (spent > kBytesReadAgain) return;
    try {
      const json::Document answer("{\"" + question.path.substr(1) + "\":" + choice.value + '}', question.code);
      choice.kwh = Rational(readUsage(files, readOptions(Node(answer.root()), options)).total, kOne).toString();
    } catch (const Error&) {
      // This answer leads to another question or a fault, which the user sees on choosing it.
      continue;
    }
  }
}

void readUsageFiles(const Call& call) {
  const Node& request = call.request;
  request.allowKeys({"files", "column", "unit", "labels", "cumulative", "year", "month", "dateOrder", "prefer",
                     "readingDay", "multiplier", "supplyPoint", "bands", "bought", "totals"});
  std::vector<File> files;
  for (const Node& file : request["files"].items(kMaxFiles)) {
    file.required().allowKeys({"name", "text", "optional", "date1904"});
    const Node name = file["name"];
    files.push_back({name ? shownName(name.string()) : "#" + std::to_string(files.size() + 1), file["text"].string(),
                     file["optional"].flag(), file["date1904"].flag()});
  }
  if (files.empty()) request["files"].refuse("ファイルを1つ以上指定してください。", "Give at least one file.");
  const Options options = readOptions(request);
  try {
    writeReading(call.out, readUsage(files, options), files, options.readingDay);
  } catch (Error& question) {
    addKwhOfChoices(question, files, options);
    throw;
  }
}

constexpr std::array<Operation, 1> kFileOperations{{{"readUsage", readUsageFiles}}};

}  // namespace

std::span<const Operation> usageFileOperations() { return kFileOperations; }

}  // namespace denkidai
