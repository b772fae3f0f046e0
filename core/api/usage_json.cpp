#include "api/usage_json.hpp"

#include <algorithm>

#include "rating/run.hpp"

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
  if (choice.heading.empty() || std::count_if(guesses.choices.begin(), guesses.choices.end(), sameHeading) > 1) {
    out.integer(key, static_cast<std::int64_t>(choice.position));
  } else {
    out.string(key, choice.heading);
  }
}

void writeGuesses(Writer& out, const Guesses& guesses) {
  const auto withBasis = [&](Origin basis) -> Writer& {
    static constexpr std::array<std::string_view, 3> kNames{"stated", "guessed", "chosen"};
    return out.string("basis", kNames[static_cast<std::size_t>(basis)]);
  };
  if (guesses.column.position > 0) {
    out.object("column", [&] {
      writeChoice(withBasis(guesses.columnBasis), "value", guesses.column, guesses);
      out.array("choices", [&] {
        for (const Choice& choice : guesses.choices) writeChoice(out, kItem, choice, guesses);
      });
    });
  }
  out.object("unit",
             [&] { withBasis(guesses.unitBasis).string("value", kUnitNames[static_cast<std::size_t>(guesses.unit)]); });
  if (guesses.labels != Side::Unknown) {
    out.object("labels", [&] {
      withBasis(guesses.labelsBasis).string("value", kSideNames[static_cast<std::size_t>(guesses.labels)]);
    });
  }
  out.object("cumulative", [&] { withBasis(guesses.cumulativeBasis).boolean("value", guesses.cumulative); });
}

void writeFaults(Writer& out, const Reading& reading, std::span<const File> files) {
  const auto nameOfFile = [&](int file) -> const std::string& { return files[static_cast<std::size_t>(file)].name; };
  out.array("gaps", [&] {
    for (const Gap& gap : reading.gaps) {
      out.object(kItem, [&] {
        writeTime(out, "from", gap.first, reading.minutes > 0);
        writeTime(out, "to", gap.last, reading.minutes > 0);
        out.integer("count", gap.count);
      });
    }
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
  out.integer("filesRead", reading.filesRead).array("skipped", [&] {
    for (const Skipped& skipped : reading.skipped) {
      out.object(kItem, [&] { out.string("file", nameOfFile(skipped.file)).message("message", skipped.reason); });
    }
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

void writePeriods(Writer& out, const Reading& reading, int readingDay) {
  const auto writeWholeDays = [&](Span within) {
    for (const Span period : readingPeriods(within, std::max(readingDay, 1))) {
      const Sum sum = sumOf(std::span(reading.days)
                                .subspan(static_cast<std::size_t>(period.from - reading.span.from),
                                         static_cast<std::size_t>(period.days())));
      if (sum.complete) writeUsagePeriod(out, period, std::nullopt, energyOf(sum.value));
    }
  };
  Date next = reading.span.from;
  for (const Entry& period : reading.periods) {
    if (!reading.days.empty()) writeWholeDays({next, period.days().from - 1});
    const std::optional<Month> month = period.month != 0 ? std::optional(Month{period.month}) : std::nullopt;
    writeUsagePeriod(out, period.days(), month, energyOf(period.value));
    next = period.days().to + 1;
  }
  if (!reading.days.empty()) writeWholeDays({next, reading.span.to});
}

void writeForBilling(Writer& out, const Reading& reading, int readingDay) {
  if (reading.minutes > 0) {
    out.object("intervals", [&] {
      writeTime(out, "start", reading.slotsStart, true);
      out.integer("minutes", reading.minutes).array("kwh", [&] {
        for (const Micro value : reading.slots) writeKwh(out, kItem, value);
      });
    });
  }
  if (reading.hasDailyTotals) {
    out.object("dailyTotals", [&] {
      out.date("start", reading.span.from).array("kwh", [&] {
        for (const Sum& day : reading.days) writeKwh(out, kItem, day.complete ? day.value : kNoValue);
      });
    });
  }
  if (reading.hasDailyTotals || !reading.periods.empty()) {
    out.array("periods", [&] { writePeriods(out, reading, readingDay); });
  }
}

}  // namespace

void writeUsagePeriod(Writer& out, Span days, std::optional<Month> billingMonth, const Kwh& energy) {
  out.object(kItem, [&] {
    out.object("period", [&] {
      out.date("from", days.from).date("to", days.to);
      if (billingMonth) out.month("billingMonth", *billingMonth);
    });
    out.object("usage", [&] { out.decimal("kwh", energy.value); });
  });
}

void writeReading(Writer& out, const Reading& reading, std::span<const File> files, int readingDay) {
  writeKwh(out, "kwh", reading.total);
  out.date("from", reading.span.from).date("to", reading.span.to);
  if (reading.minutes > 0) {
    out.integer("minutes", reading.minutes);
    writeKwh(out, "maxDemandKw",
             *std::max_element(reading.slots.begin(), reading.slots.end()) * (60 / reading.minutes));
  }
  out.integer("missing", reading.missing);
  out.object("guesses", [&] { writeGuesses(out, reading.guesses); });
  out.assumptions(reading.assumptions);
  writeFaults(out, reading, files);
  writeSums(out, reading, false);
  writeSums(out, reading, true);
  writeForBilling(out, reading, readingDay);
}

}  // namespace denkidai
