#include "study/compare/measures.hpp"

#include <chrono>

#include "core/error.hpp"
#include "study/compare/ideal_error.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

using Clock = std::chrono::steady_clock;
using Kind = Parameter::Kind;

double secondsSince(Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
}

/// Nothing if the shape is too large to draw whole into a framebuffer.
std::optional<double> secondsPerRun(const Trace& trace) {
    const PixelBox& bounds = trace.pixels.bounds();
    if (!bounds.empty() && std::max(bounds.size().x, bounds.size().y) >= limits::imageSide / 2) return std::nullopt;
    Framebuffer framebuffer(bounds);
    double best = HUGE_VAL;
    for (int round = 0; round < 3 && (round == 0 || best < 0.02); ++round) {
        const Clock::time_point start = Clock::now();
        int runs = 0;
        // Doubling the batch keeps the clock's own cost out of the figure.
        for (int batch = 1; runs == 0 || secondsSince(start) < 0.0004; runs += batch, batch *= 2) {
            for (int i = 0; i < batch; ++i) draw(trace.input, framebuffer);
        }
        best = std::min(best, secondsSince(start) / runs);
    }
    return best;
}

std::int64_t repeatedWrites(const PixelLog& log) {
    // A pixel that ends up erased was written all the same, so every write counts as ink here.
    PixelLog touched;
    for (const PixelRun& run : log.runs()) touched.span(run.y, run.x, std::int64_t{run.x} + run.length, defaultPen);
    std::int64_t repeats = log.pixelsWritten();
    for (const PixelRun& run : touched.finalRuns()) repeats -= run.length;
    return repeats;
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

void measureSide(const Comparison& comparison, std::size_t side, MeasureSheet& sheet) {
    const Trace& trace = comparison.sides()[side].trace();
    const std::vector<PixelRun> runs = trace.pixels.finalRuns();
    std::int64_t pixels = 0;
    for (const PixelRun& run : runs) pixels += run.length;

    const bool draws = trace.input.algorithm().canvas != Algorithm::Canvas::Plane;
    const std::optional<ErrorSummary> error = errorAgainstIdeal(trace, runs);
    sheet.put(side, "pixels", onlyIf(draws, pixels));
    sheet.put(side, "onlyHere", onlyIf(draws, comparison.differences().pixelCountIn(side)));
    sheet.put(side, "repeatedWrites", onlyIf(draws, repeatedWrites(trace.pixels)));
    sheet.put(side, "largestError", onlyIf(error.has_value(), error.value_or(ErrorSummary()).largest));
    sheet.put(side, "meanError", onlyIf(error.has_value(), error.value_or(ErrorSummary()).mean));

    const std::array<std::string, 5> names{"Additions", "Multiplications", "Divisions", "Comparisons", "Roundings"};
    for (std::size_t i = 0; i < 4; ++i)
        sheet.put(side, "integer" + names[i], std::optional(trace.operations.integer[i]));
    for (std::size_t i = 0; i < 5; ++i) sheet.put(side, "float" + names[i], std::optional(trace.operations.real[i]));
    sheet.put(side, "operations", std::optional(trace.operations.total));

    std::size_t peak = 0;
    for (const std::size_t rows : trace.peakRows) peak = std::max(peak, rows);
    sheet.put(side, "peakRows", onlyIf(!trace.peakRows.empty(), peak));

    const std::optional<double> seconds = secondsPerRun(trace);
    const double nanoseconds = 1e9 * seconds.value_or(0);
    sheet.put(side, "nsPerPixel",
              onlyIf(seconds && pixels > 0, nanoseconds / static_cast<double>(std::max<std::int64_t>(pixels, 1))));
    sheet.put(side, "nsPerRun", onlyIf(seconds && !draws, nanoseconds));
    for (const Result::Fact& fact : trace.result.facts) {
        if (fact.value.isNumber()) sheet.put(side, fact.name, std::optional(fact.value.number()));
    }
}

bool isGeometry(const Parameter& parameter) {
    constexpr std::array kinds{Kind::Point,   Kind::Radius, Kind::Radii, Kind::Window,
                               Kind::Polygon, Kind::Points, Kind::Size};
    return std::find(kinds.begin(), kinds.end(), parameter.kind) != kinds.end();
}

/// The longest side of the box around the shape.
double sizeOf(const Input& input) {
    Rect points;
    double size = 0;
    for (const Parameter& parameter : input.algorithm().parameters) {
        const std::vector<double>& numbers = input.setting(parameter.name).numbers;
        if (!isGeometry(parameter) || numbers.empty()) continue;
        if (parameter.anchor.empty() && parameter.kind != Kind::Size) {
            for (std::size_t i = 0; i + 1 < numbers.size(); i += 2) points.include(Vec2{numbers[i], numbers[i + 1]});
        } else {
            size = std::max(size, (parameter.kind == Kind::Size ? 1 : 2) * std::max(numbers.front(), numbers.back()));
        }
    }
    return points.empty() ? size : std::max({size, points.size().x, points.size().y});
}

Input scaled(const Input& input, double factor) {
    std::vector<std::string> assignments;
    for (const Parameter& parameter : input.algorithm().parameters) {
        if (!isGeometry(parameter)) continue;
        Setting setting = input.setting(parameter.name);
        for (double& number : setting.numbers) number *= factor;
        assignments.push_back(parameter.name + "=" + parameter.format(setting));
    }
    return input.with(assignments);
}

Input withSlope(const Input& input, double slope) {
    const double run = 8 * std::ceil(std::max(sizeOf(input), 64.0) / 8);
    Setting to;
    to.numbers = {input.vec2("from").x + run, input.vec2("from").y + run * slope};
    return input.with({"to=" + input.algorithm().parameter("to")->format(to)});
}

}  // namespace

bool Measure::isIdle() const {
    const bool isOperation = key.starts_with("integer") || key.starts_with("float");
    return std::all_of(values.begin(), values.end(),
                       [&](const auto& value) { return !value || (isOperation && *value == 0); });
}

std::string Measure::label(const Comparison& comparison, Language language) const {
    for (const Session& side : comparison.sides()) {
        if (const std::string* fact = Texts(language, side.input()).find("fact." + key)) return *fact;
    }
    return Texts(language)["measure." + key];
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
    const double precision = key.starts_with("nsPer") ? 10 : 1000;
    return formatNumber(std::round(*values[side] * precision) / precision);
}

std::vector<Measure> measure(const Comparison& comparison) {
    MeasureSheet sheet(comparison.sides().size());
    for (std::size_t side = 0; side < comparison.sides().size(); ++side) measureSide(comparison, side, sheet);
    return sheet.take();
}

bool canSweep(const Input& input, SweepAxis axis) {
    if (axis == SweepAxis::Size) return sizeOf(input) > 0;
    return input.has("from") && input.has("to") && input.setting("to").numbers.size() == 2;
}

std::vector<SweepPoint> sweep(const std::vector<Input>& inputs, SweepAxis axis) {
    if (!canSweep(inputs.front(), axis)) throw InputError("compare.no-sweep", {inputs.front().algorithm().id});
    constexpr double patienceSeconds = 1;
    const Clock::time_point start = Clock::now();
    std::vector<SweepPoint> points;
    try {
        for (int i = 0; i <= 16 && (i < 3 || secondsSince(start) < patienceSeconds); ++i) {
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
