#include "api/usage/json.hpp"

#include <algorithm>

#include "rating/consecutive_bills.hpp"
#include "text/lists.hpp"

namespace denkidai {
namespace {

using json::kItem;
using json::Writer;
using namespace usage_files;

Kwh energyOf(Micro value) { return {Rational(value, kOne)}; }

void writeKwh(Writer& out, json::Key key, Micro value) {
  if (value == kNoValue) {
    out.null(key);
  } else {
    out.decimal(key, energyOf(value).value);
  }
}

void writeTime(Writer& out, json::Key key, int minutes, bool withClock) {
  const Time time{{minutes / kMinutesPerDay}, minutes % kMinutesPerDay};
  out.string(key, withClock ? time.toString() : time.date.toString());
}

void writeChoice(Writer& out, json::Key key, const Choice& choice, const Guesses& guesses) {
  const auto sameHeading = [&](const Choice& other) { return other.heading == choice.heading; };
  if (choice.heading.empty() || countIf(guesses.choices, sameHeading) > 1) {
    out.integer(key, static_cast<std::int64_t>(choice.position));
  } else {
    out.string(key, choice.heading);
  }
}

Writer& writeBasis(Writer& out, Origin basis, const Score& score = {}) {
  static constexpr std::array<std::string_view, 3> kKinds{"words", "shape", "sense"};
  if (basis != Origin::Chosen && !score.clues.empty()) {
    out.objects("evidence", score.clues, [&](const Clue& clue) {
      out.string("kind", kKinds[static_cast<std::size_t>(clue.kind)]).message("message", {clue.ja, clue.en});
    });
  }
  static constexpr std::array<std::string_view, 3> kNames{"stated", "guessed", "chosen"};
  return out.string("basis", kNames[static_cast<std::size_t>(basis)]);
}

void writeGuesses(Writer& out, const Reading& reading, std::span<const File> files) {
  const Guesses& guesses = reading.guesses;
  const auto withBasis = [&](const auto& guess) -> Writer& { return writeBasis(out, guess.basis, guess.score); };
  if (guesses.column.value.position > 0) {
    out.object("column", [&] {
      writeChoice(withBasis(guesses.column), "value", guesses.column.value, guesses);
      out.array("choices", [&] {
        for (const Choice& choice : guesses.choices) writeChoice(out, kItem, choice, guesses);
      });
    });
  }
  out.object("unit", [&] { withBasis(guesses.unit).string("value", nameIn(kUnitNames, guesses.unit.value)); });
  if (guesses.labels.value != Side::Unknown) {
    out.object("labels", [&] { withBasis(guesses.labels).string("value", nameIn(kSideNames, guesses.labels.value)); });
  }
  out.object("cumulative", [&] { withBasis(guesses.cumulative).boolean("value", guesses.cumulative.value); });
  if (guesses.totals.basis != Origin::Stated) {
    out.object("totals", [&] { withBasis(guesses.totals).boolean("value", guesses.totals.value); });
  }
  if (guesses.multiplier.value > 0) {
    out.object("multiplier", [&] { writeKwh(withBasis(guesses.multiplier), "value", guesses.multiplier.value); });
  }
  if (reading.points.empty()) return;
  out.object("supplyPoint", [&] {
    writeBasis(out, reading.supplyPoint == 0 ? Origin::Guessed : Origin::Chosen);
    if (reading.supplyPoint == kSumOfPoints) out.string("value", "sum");
    if (reading.supplyPoint > 0) out.integer("value", reading.supplyPoint);
    out.array("choices", [&] {
      int place = 0;
      for (const Name& point : reading.points) {
        out.object(kItem, [&] {
          out.integer("value", ++place).string("number", point.text);
          out.string("file", files[static_cast<std::size_t>(point.file)].name).integer("line", point.line);
        });
      }
    });
  });
}

void writeFaults(Writer& out, const Reading& reading, std::span<const File> files) {
  const auto nameOfFile = [&](int file) -> const std::string& { return files[static_cast<std::size_t>(file)].name; };
  out.objects("gaps", reading.gaps, [&](const Gap& gap) {
    writeTime(out, "from", gap.first, reading.minutes > 0);
    writeTime(out, "to", gap.last, reading.minutes > 0);
    out.integer("count", gap.count);
  });
  out.integer("conflictCount", reading.conflictCount).array("conflicts", [&] {
    for (std::size_t i = 0; i < reading.conflicts.size(); i += 2) {
      out.object(kItem, [&] {
        writeTime(out, "at", reading.conflicts[i].start, reading.conflicts[i].length < kMinutesPerDay);
        for (const std::size_t side : {i, i + 1}) {
          const Entry& entry = reading.conflicts[side];
          out.object(side == i ? "used" : "other", [&] {
            writeKwh(out, "kwh", entry.value);
            out.string("file", nameOfFile(entry.file)).integer("line", entry.line);
          });
        }
      });
    }
  });
  out.integer("filesRead", reading.filesRead).objects("skipped", reading.skipped, [&](const Skipped& skipped) {
    out.string("file", nameOfFile(skipped.file)).message("message", skipped.reason);
  });
}

void writeSums(Writer& out, const Reading& reading, bool daily) {
  out.array(daily ? "days" : "months", [&] {
    int index = 0;
    for (const Sum& sum : daily ? reading.days : reading.months) {
      out.object(kItem, [&] {
        if (daily) out.date("date", reading.span.from + index);
        if (!daily) out.month("month", reading.firstMonth + index);
        writeKwh(out, "kwh", sum.value);
        out.boolean("complete", sum.complete);
      });
      ++index;
    }
  });
}

/// The bands of these days, each id once. None unless they add up to `total`, give or take their rounding.
std::vector<BandUsage> bandsOver(const Reading& reading, Span days, Micro total) {
  std::vector<BandUsage> bands;
  if (!reading.byBand) return bands;
  Micro sum = 0;
  for (const BandRecord& record : reading.bands) {
    const Micro value = std::max(record.over(days, true), Micro{0});
    std::size_t same = 0;
    while (same < bands.size() && bands[same].band != record.id) ++same;
    if (same == bands.size()) bands.push_back({record.id, {}});
    bands[same].kwh += energyOf(value);
    sum += value;
  }
  if (std::max(sum - total, total - sum) > kOne * std::ssize(reading.bands) / 2) bands.clear();
  return bands;
}

PeriodUsage usageOver(const Reading& reading, Span days, Micro total) {
  const Micro sold = reading.sold.over(days);
  return {energyOf(total), bandsOver(reading, days, total),
          sold == kNoValue ? std::nullopt : std::optional(energyOf(sold))};
}

void writeSlotsOf(Writer& out, json::Key key, const Record& record, const Reading& reading) {
  if (record.minutes == 0) return;
  out.array(key, [&] {
    for (int slot = 0; slot < std::ssize(reading.slots); ++slot) {
      writeKwh(out, kItem, record.inSlot(reading.slotsStart + slot * reading.minutes, reading.minutes));
    }
  });
}

void writeDailyTotals(Writer& out, const Reading& reading) {
  const auto writeDays = [&](json::Key key, const Record& record) {
    out.array(key, [&] {
      for (Date date = reading.span.from; date <= reading.span.to; ++date)
        writeKwh(out, kItem, record.over({date, date}));
    });
  };
  out.date("start", reading.span.from);
  writeDays("kwh", reading);
  if (!reading.sold.days.empty()) writeDays("exportKwh", reading.sold);
  std::vector<std::vector<BandUsage>> days;
  std::size_t known = 0;
  for (Date date = reading.span.from; date <= reading.span.to && reading.byBand; ++date) {
    const Micro total = reading.over({date, date});
    days.push_back(total == kNoValue ? std::vector<BandUsage>() : bandsOver(reading, {date, date}, total));
    if (total != kNoValue && days.back().empty()) return;
    if (total != kNoValue) known = days.size() - 1;
  }
  if (days.empty()) return;
  out.object("bands", [&] {
    for (std::size_t band = 0; band < days[known].size(); ++band) {
      out.array(days[known][band].band.c_str(), [&] {
        for (const std::vector<BandUsage>& day : days)
          day.empty() ? out.null(kItem) : out.decimal(kItem, day[band].kwh.value);
      });
    }
  });
}

void writePeriods(Writer& out, const Reading& reading, int readingDay) {
  const auto writeWholeDays = [&](Span within) {
    for (const Span period : readingPeriods(within, std::max(readingDay, 1))) {
      const Sum sum = sumOf(std::span(reading.days)
                                .subspan(static_cast<std::size_t>(period.from - reading.span.from),
                                         static_cast<std::size_t>(period.days())));
      if (sum.complete) writeUsagePeriod(out, period, std::nullopt, usageOver(reading, period, sum.value));
    }
  };
  Date next = reading.span.from;
  for (const Entry& period : reading.periods) {
    if (!reading.days.empty()) writeWholeDays({next, period.days().from - 1});
    const std::optional<Month> month = period.month != 0 ? std::optional(Month{period.month}) : std::nullopt;
    writeUsagePeriod(out, period.days(), month, usageOver(reading, period.days(), period.value));
    next = period.days().to + 1;
  }
  if (!reading.days.empty()) writeWholeDays({next, reading.span.to});
}

void writeForBilling(Writer& out, const Reading& reading, int readingDay) {
  if (reading.minutes > 0) {
    out.object("intervals", [&] {
      writeTime(out, "start", reading.slotsStart, true);
      out.integer("minutes", reading.minutes);
      writeSlotsOf(out, "kwh", reading, reading);
      writeSlotsOf(out, "exportKwh", reading.sold, reading);
      writeSlotsOf(out, "generatedKwh", reading.generated, reading);
    });
  }
  if (reading.hasDailyTotals) out.object("dailyTotals", [&] { writeDailyTotals(out, reading); });
  if (reading.hasDailyTotals || !reading.periods.empty()) {
    out.array("periods", [&] { writePeriods(out, reading, readingDay); });
  }
}

}  // namespace

const std::string& checkedBandId(const json::Node& place, const std::string& id) {
  const auto plain = [](char c) { return static_cast<unsigned char>(c) >= ' ' && c != '"' && c != '\\'; };
  if (id.empty() || !allOf(id, plain)) {
    place.refuse("プランの時間帯のID（day など）を指定してください。",
                 "Give the id of one of the plan's bands, such as day.");
  }
  return id;
}

void writeUsagePeriod(Writer& out, Span days, std::optional<Month> billingMonth, const PeriodUsage& usage) {
  out.object(kItem, [&] {
    out.object("period", [&] {
      out.date("from", days.from).date("to", days.to);
      if (billingMonth) out.month("billingMonth", *billingMonth);
    });
    out.object("usage", [&] {
      if (usage.bands.empty()) {
        out.decimal("kwh", usage.kwh.value);
      } else {
        out.object("bands", [&] {
          for (const BandUsage& band : usage.bands) out.decimal(band.band.c_str(), band.kwh.value);
        });
      }
      if (usage.sold) out.decimal("exportKwh", usage.sold->value);
    });
  });
}

void writeReading(Writer& out, const Reading& reading, std::span<const File> files, int readingDay) {
  writeKwh(out, "kwh", reading.total);
  if (reading.sold.total > 0) writeKwh(out, "exportKwh", reading.sold.total);
  if (reading.generated.total > 0) writeKwh(out, "generatedKwh", reading.generated.total);
  if (!reading.bands.empty()) {
    out.objects("bands", reading.bands, [&](const BandRecord& band) {
      writeKwh(out.string("id", band.id).string("heading", band.heading), "kwh", band.total);
    });
  }
  out.date("from", reading.span.from).date("to", reading.span.to);
  if (reading.minutes > 0) {
    out.integer("minutes", reading.minutes);
    writeKwh(out, "maxDemandKw",
             *std::max_element(reading.slots.begin(), reading.slots.end()) * (60 / reading.minutes));
  }
  out.integer("missing", reading.missing);
  out.object("guesses", [&] { writeGuesses(out, reading, files); });
  out.assumptions(reading.assumptions);
  writeFaults(out, reading, files);
  writeSums(out, reading, false);
  writeSums(out, reading, true);
  writeForBilling(out, reading, readingDay);
}

}  // namespace denkidai
