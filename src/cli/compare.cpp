#include <ostream>

#include "cli/command.hpp"
#include "io/json_writer.hpp"
#include "io/table_writer.hpp"
#include "study/compare/measures.hpp"
#include "study/compare/sides.hpp"
#include "text/narrator.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

using Cells = std::vector<std::string>;

void printMeasures(JsonWriter& json, const std::vector<Measure>& measures, std::size_t side) {
    json.beginObject();
    for (const Measure& measure : measures) json.key(measure.key).number(measure.values[side].value_or(NAN));
    json.endObject();
}

void printDifferences(JsonWriter& json, const Comparison& comparison) {
    json.beginArray();
    for (const DifferingRun& run : comparison.differences().runs()) {
        std::vector<double> having;
        for (std::size_t side = 0; side < comparison.sides().size(); ++side) {
            if (run.isIn(side)) having.push_back(static_cast<double>(side));
        }
        for (std::int64_t i = 0; i < run.length; ++i) {
            json.beginObject().key("pixel").value(run.first + Point{i, 0}).key("in").numbers(having).endObject();
        }
    }
    json.endArray();
}

void printJson(const Invocation& call, const Comparison& comparison, const std::vector<SweepPoint>& points) {
    const std::vector<Measure> measures = measure(comparison);
    const std::vector<Session>& sides = comparison.sides();
    JsonWriter json(call.out);
    json.beginObject().key("same").boolean(!comparison.differences().any()).key("algorithms").beginArray();
    for (std::size_t side = 0; side < sides.size(); ++side) {
        json.newLine()
            .beginObject()
            .key("algorithm")
            .string(sides[side].algorithm().id)
            .key("input")
            .input(sides[side].input());
        printMeasures(json.key("measures"), measures, side);
        json.key("result").result(sides[side].trace().result).endObject();
    }
    printDifferences(json.endArray().newLine().key("differences"), comparison);
    if (!points.empty()) {
        json.newLine().key("sweep").beginArray();
        for (const SweepPoint& point : points) {
            json.newLine().beginObject().key("at").number(point.at).key("measures").beginArray();
            for (std::size_t side = 0; side < sides.size(); ++side) printMeasures(json, point.measures, side);
            json.endArray().endObject();
        }
        json.endArray();
    }
    json.endObject();
}

std::string onlyHere(const Comparison& comparison, std::size_t side, const Texts& texts) {
    constexpr int mostListed = 12;
    std::string list;
    int listed = 0;
    for (const DifferingRun& run : comparison.differences().runs()) {
        for (std::int64_t i = 0; i < run.length && run.isIn(side); ++i) {
            if (++listed > mostListed) return list + " …";
            list += " " + formatValue(run.first + Point{i, 0}, texts);
        }
    }
    const std::vector<Session>& sides = comparison.sides();
    for (const Segment& edge : edgesOnlyIn(sides[side].trace().result, sides[side == 0 ? 1 : 0].trace().result)) {
        if (++listed > mostListed) return list + " …";
        list += " " + formatValue(edge.from, texts) + "–" + formatValue(edge.to, texts);
    }
    return list.empty() ? " —" : list;
}

void printText(const Invocation& call, Comparison& comparison, const std::vector<SweepPoint>& points) {
    const Texts& texts = call.texts;
    const std::size_t count = comparison.sides().size();
    Cells names{""};
    for (std::size_t side = 0; side < count; ++side)
        names.push_back(sideName(comparison.inputs(), side, call.language()));
    const auto rowOf = [&](std::string title, const Measure& measure) {
        Cells row{std::move(title)};
        for (std::size_t side = 0; side < count; ++side) row.push_back(measure.text(side));
        return row;
    };

    std::vector<Cells> rows;
    std::string notes;
    for (const Measure& each : measure(comparison)) {
        if (each.isIdle()) continue;
        const std::string label = each.fullLabel(comparison, call.language());
        rows.push_back(rowOf(label, each));
        if (each.key == "operations" || each.key == "peakRows" || each.key.starts_with("nsPer"))
            notes += texts("run.fact", {label, each.hint(comparison, call.language())}) + "\n";
    }
    writeTable(call.out, tableOf(names, rows), TableFormat::Text);
    if (!notes.empty()) call.out << '\n' << notes;
    for (std::size_t i = 0; !points.empty() && i < points.back().measures.size(); ++i) {
        if (points.back().measures[i].isIdle()) continue;
        rows.clear();
        for (const SweepPoint& point : points) rows.push_back(rowOf(formatNumber(point.at), point.measures.at(i)));
        names[0] = texts["compare.sweep-" + call.choice("sweep", {"size", "slope"})];
        call.out << '\n' << points.back().measures[i].fullLabel(comparison, call.language()) << '\n';
        writeTable(call.out, tableOf(names, rows), TableFormat::Text);
    }

    call.out << '\n' << verdictOf(comparison.differences(), texts) << '\n';
    if (!comparison.goToDifference(true)) return;
    for (std::size_t side = 0; side < count; ++side) {
        call.out << '\n'
                 << names[side + 1] << "\n  " << texts["compare.only-here"] << onlyHere(comparison, side, texts);
        call.out << "\n  " << texts["compare.at-first"]
                 << Narrator(comparison.sides()[side].now(), call.language()).sentence() << '\n';
    }
}

ExitStatus compare(const Invocation& call) {
    const std::vector<Input> inputs = call.sideInputs();
    Comparison comparison(inputs);
    std::vector<SweepPoint> points;
    if (call.has("sweep"))
        points = sweep(inputs, call.choice("sweep", {"size", "slope"}) == "size" ? SweepAxis::Size : SweepAxis::Slope);
    if (call.wantsJson()) {
        printJson(call, comparison, points);
    } else {
        printText(call, comparison, points);
    }
    return comparison.differences().any() ? FoundDifference : Done;
}

}  // namespace

Command compareCommand() {
    return {
        "compare", "ID ID… [NAME=VALUE…]", {"text", "json"}, {{"sweep", "size|slope"}, {"preset", "NAME"}}, compare};
}

}  // namespace pixelstep
