#include "study/compare/measures.hpp"

#include <chrono>

#include "core/base/error.hpp"
#include "core/base/strings.hpp"
#include "study/compare/ideal_error.hpp"
#include "study/compare/sides.hpp"
#include "study/compare/timing.hpp"
#include "study/compare/varied_input.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

bool countsOperations(const std::string& key) {
    return key == "operations" || key.starts_with("integer") || key.starts_with("float");
}

std::int64_t repeatedWrites(const Trace& trace) {
    // The first step of a whole picture only lays its ground.
    const std::size_t first = trace.input.algorithm().output == Algorithm::Output::Image ? 1 : 0;
    if (first > trace.lastStep()) return 0;
    // A pixel that ends up erased was written all the same, so every write counts as ink here.
    PixelLog touched;
    for (const PixelRun& run : trace.runsOf(first, trace.lastStep()))
        touched.span(run.y, run.x, std::int64_t{run.x} + run.length, defaultPen);
    std::int64_t repeats = touched.pixelsWritten();
    for (const PixelRun& run : touched.finalRuns()) repeats -= run.length;
    return repeats;
}

/// The table that grows longest, of those that are shown.
std::optional<std::uint32_t> longestTable(const Trace& trace) {
    std::optional<std::uint32_t> longest;
    for (std::uint32_t table = 0; table < trace.peakRows.size(); ++table) {
        if (std::string_view(trace.tables[table]).starts_with('_')) continue;
        if (!longest || trace.peakRows[table] > trace.peakRows[*longest]) longest = table;
    }
    return longest;
}

std::string longestTableNames(const Comparison& comparison, Language language) {
    std::vector<std::string> names;
    for (std::size_t side = 0; side < comparison.sides().size(); ++side) {
        const Trace& trace = comparison.sides()[side].trace();
        const std::optional<std::uint32_t> table = longestTable(trace);
        if (!table) continue;
        const std::string name(trace.tables[*table]);
        const Texts texts(language, trace.input);
        names.push_back(texts("run.fact", {sideLetter(side), texts.orElse("table." + name, name)}));
    }
    return join(names, Texts(language)["measure.between"]);
}

class MeasureSheet {
public:
    explicit MeasureSheet(std::size_t sideCount) : sideCount_(sideCount) {}

    template <class Number>
    void put(std::size_t side, const std::string& key, const std::optional<Number>& value) {
        auto row = std::find_if(rows_.begin(), rows_.end(), [&](const Measure& m) { return m.key == key; });
        if (row == rows_.end()) row = rows_.insert(row, {key, std::vector<std::optional<double>>(sideCount_)});
        if (value) row->values[side] = static_cast<double>(*value);
    }
    std::vector<Measure> take() { return std::move(rows_); }

private:
    std::size_t sideCount_;
    std::vector<Measure> rows_;
};

template <class Number>
std::optional<Number> onlyIf(bool applies, Number value) {
    return applies ? std::optional(value) : std::nullopt;
}

void measureSide(const Comparison& comparison, std::size_t side, std::optional<double> nanoseconds,
                 MeasureSheet& sheet) {
    const Trace& trace = comparison.sides()[side].trace();
    const std::vector<PixelRun> runs = trace.pixels.finalRuns();
    std::int64_t pixels = 0;
    for (const PixelRun& run : runs) pixels += run.length;

    const bool draws = trace.input.algorithm().canvas != Algorithm::Canvas::Plane;
    const std::optional<ErrorSummary> error = errorAgainstIdeal(trace, runs);
    sheet.put(side, "pixels", onlyIf(draws, pixels));
    sheet.put(side, "onlyHere", onlyIf(draws, comparison.differences().pixelCountIn(side)));
    sheet.put(side, "repeatedWrites", onlyIf(draws, repeatedWrites(trace)));
    sheet.put(side, "largestError", onlyIf(error.has_value(), error.value_or(ErrorSummary()).largest));
    sheet.put(side, "meanError", onlyIf(error.has_value(), error.value_or(ErrorSummary()).mean));

    const std::array<std::string, 5> names{"Additions", "Multiplications", "Divisions", "Comparisons", "Roundings"};
    const bool isCounted = comparison.countsAlike();
    for (std::size_t i = 0; i < 4; ++i)
        sheet.put(side, "integer" + names[i], onlyIf(isCounted, trace.operations.integer[i]));
    for (std::size_t i = 0; i < 5; ++i)
        sheet.put(side, "float" + names[i], onlyIf(isCounted, trace.operations.real[i]));
    sheet.put(side, "operations", onlyIf(isCounted, trace.operations.total));

    const std::optional<std::uint32_t> table = longestTable(trace);
    sheet.put(side, "peakRows", table ? std::optional(trace.peakRows[*table]) : std::nullopt);
    sheet.put(side, "nsPerPixel", pixels > 0 ? nanoseconds : std::nullopt);
    sheet.put(side, "nsPerRun", !draws && pixels == 0 ? nanoseconds : std::nullopt);
    for (const Result::Fact& fact : trace.result.facts) {
        if (fact.value.isNumber()) sheet.put(side, fact.name, std::optional(fact.value.number()));
    }
}

}  // namespace

bool Measure::isIdle() const {
    const auto all = [&](const auto& test) { return std::all_of(values.begin(), values.end(), test); };
    // Many tables only show the work, so one side's rows say nothing against another's lack of them.
    if (key == "peakRows")
        return !all([](const auto& value) { return value.has_value(); }) ||
               all([&](const auto& value) { return value == values.front(); });
    const bool zeroIsIdle = countsOperations(key) || key == "largestError" || key == "meanError";
    return all([&](const auto& value) { return !value || (zeroIsIdle && *value == 0); });
}

std::string Measure::label(const Comparison& comparison, Language language) const {
    for (const Session& side : comparison.sides()) {
        if (const std::string* fact = Texts(language, side.input()).find("fact." + key)) return *fact;
    }
    return Texts(language)[key == "operations" ? "measure.part." + comparison.countedPart() : "measure." + key];
}

std::string Measure::hint(const Comparison& comparison, Language language) const {
    const Texts texts(language);
    if (countsOperations(key)) {
        const std::string part = texts.orElse("measure.hint.part." + comparison.countedPart(), "");
        return key == "operations" ? texts("measure.hint.operations", {part}) : part;
    }
    if (key == "peakRows") return texts("measure.hint.peakRows", {longestTableNames(comparison, language)});
    if (enlargement > 1) return texts("measure.hint.enlarged", {std::to_string(enlargement)});
    return texts.orElse("measure.hint." + key, "");
}

std::string Measure::group(const Texts& texts) const {
    if (key.starts_with("integer")) return texts["measure.integer"];
    if (key.starts_with("float")) return texts["measure.float"];
    return key == "largestError" || key == "meanError" ? texts["measure.error"] : "";
}

std::string Measure::fullLabel(const Comparison& comparison, Language language) const {
    const std::string heading = group(Texts(language));
    return heading.empty() ? label(comparison, language)
                           : Texts(language)("run.fact", {heading, label(comparison, language)});
}

std::string Measure::text(std::size_t side) const {
    if (!values[side]) return "—";
    // A time is good for two digits at best.
    const double precision = key.starts_with("nsPer") ? std::pow(10, 1 - std::floor(std::log10(*values[side]))) : 1000;
    return formatNumber(std::round(*values[side] * precision) / precision);
}

std::vector<Measure> measure(const Comparison& comparison) {
    const std::optional<TimingPlan> plan = planTiming(comparison.sides());
    const std::optional<std::vector<double>> times = plan ? timeSides(*plan) : std::nullopt;
    MeasureSheet sheet(comparison.sides().size());
    for (std::size_t side = 0; side < comparison.sides().size(); ++side)
        measureSide(comparison, side, times ? std::optional((*times)[side]) : std::nullopt, sheet);

    std::vector<Measure> measures = sheet.take();
    for (Measure& each : measures) {
        if (plan && each.key == "nsPerPixel") each.enlargement = plan->enlargement;
    }
    return measures;
}

bool canSweep(const Input& input, SweepAxis axis) {
    if (axis == SweepAxis::Size) return sizeOf(input) > 0;
    return input.has("from") && input.has("to") && input.setting("to").numbers.size() == 2;
}

std::vector<SweepPoint> sweep(const std::vector<Input>& inputs, SweepAxis axis) {
    if (!canSweep(inputs.front(), axis)) throw InputError("compare.no-sweep", {inputs.front().algorithm().id});
    using Clock = std::chrono::steady_clock;
    const Clock::time_point deadline = Clock::now() + std::chrono::seconds(1);
    std::vector<SweepPoint> points;
    try {
        for (int i = 0; i <= 16 && (i < 3 || Clock::now() < deadline); ++i) {
            std::vector<Input> varied;
            for (const Input& input : inputs)
                varied.push_back(axis == SweepAxis::Size ? scaled(input, i + 1) : withSlope(input, i / 8.0));
            points.push_back({axis == SweepAxis::Size ? sizeOf(varied.front()) : i / 8.0, measure(Comparison(varied))});
        }
    } catch (const InputError&) {
        if (points.empty()) throw;
    }
    return points;
}

}  // namespace pixelstep
