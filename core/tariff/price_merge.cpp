#include "tariff/price_merge.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace denkidai {
namespace {

using json::kItem;
using json::Node;

/// What a record is for, apart from its `billingMonths`. Records are written in the order of this text.
std::string subjectOf(const Node& record) {
  std::string subject;
  const auto add = [&](const Node& part, std::string_view whenAbsent = "") {
    subject.append(part ? std::string_view(part.value()->text) : whenAbsent).append(" ");
  };
  for (const char* key : {"id", "tariff", "plan", "area", "people", "billingMonth"}) add(record[key]);
  add(record["profile"], "home");
  add(record["hours"]["from"], "00:00");
  add(record["hours"]["to"], "24:00");
  add(record["window"]["from"]);
  add(record["window"]["to"]);
  add(record["installed"]["from"]);
  return subject;
}

/// A record of `billingMonths` takes one slot for each month, and any other record takes one in all.
using Slot = std::pair<std::string, Month>;

std::vector<Slot> slotsOf(const Node& record) {
  const Node months = record["billingMonths"];
  if (!months) return {{subjectOf(record), {}}};
  std::vector<Slot> slots;
  for (Month month = months["from"].month(); month <= months["to"].month(); ++month)
    slots.emplace_back(subjectOf(record), month);
  return slots;
}

void writeRecord(json::Writer& out, const Node& record, Month from, Month to) {
  out.object(kItem, [&] {
    for (const json::Value* member : record.value()->children) {
      if (member->key == "billingMonths") {
        out.object("billingMonths", [&] { out.month("from", from).month("to", to); });
      } else {
        out.name(member->key).copy(kItem, *member);
      }
    }
  });
}

void writeSeries(json::Writer& out, const Node& base, const Node& update, std::vector<ReplacedRecord>& replaced) {
  std::map<Slot, Node> slots;
  for (const Node& record : update.items(json::kMaxValues)) {
    for (Slot& slot : slotsOf(record)) slots.emplace(std::move(slot), record);
  }
  for (const Node& record : base.items(json::kMaxValues)) {
    bool whole = true;
    for (Slot& slot : slotsOf(record)) whole &= slots.emplace(std::move(slot), record).second;
    if (!whole) replaced.push_back({base.key(), record});
  }
  // A record that keeps months on both sides of a new one is written twice.
  for (auto first = slots.begin(); first != slots.end();) {
    const Node& record = first->second;
    const auto end =
        std::find_if(first, slots.end(), [&](const auto& slot) { return slot.second.value() != record.value(); });
    writeRecord(out, record, first->first.second, std::prev(end)->first.second);
    first = end;
  }
}

}  // namespace

std::vector<ReplacedRecord> writeMergedPrices(json::Writer& out, const Node& base, const Node& update) {
  std::vector<ReplacedRecord> replaced;
  std::set<std::string_view> written;
  for (const Node& file : {base, update}) {
    for (const Node& member : file.members(json::kMaxValues)) {
      const std::string_view key = member.key();
      if (!member || !written.insert(key).second) continue;
      out.name(key);
      if (key != "$schema" && member.is(json::Kind::Array)) {
        out.array(kItem, [&] { writeSeries(out, base[key], update[key], replaced); });
      } else {
        // Of `checked` and `reliefKnownUntil` the later one holds, and dates sort as text.
        const bool newer = update[key] && update[key].value()->text > member.value()->text;
        out.copy(kItem, *(newer ? update[key] : member).value());
      }
    }
  }
  return replaced;
}

}  // namespace denkidai
