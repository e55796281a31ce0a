#include <ostream>

#include "cli/command.hpp"
#include "io/json_writer.hpp"
#include "io/table_writer.hpp"
#include "text/narrator.hpp"
#include "text/step_table.hpp"

namespace pixelstep {
namespace {

void printVariables(JsonWriter& json, const Moment& now) {
    json.beginObject();
    const NameTable& names = now.trace().variables;
    for (std::uint32_t id = 0; id < names.size(); ++id) {
        const Value value = now[names[id]];
        if (names[id][0] != '_' && !value.empty()) json.key(names[id]).value(value);
    }
    json.endObject();
}

void printPixels(JsonWriter& json, const Moment& now) {
    json.beginArray();
    const bool withCoverage = now.input().algorithm().output == Algorithm::Output::Coverage;
    for (const PixelRun& run : now.trace().runsOf(now.step(), now.step())) json.pixels(run, withCoverage);
    json.endArray();
}

void printChangedTables(JsonWriter& json, const Moment& now) {
    json.beginObject();
    for (const TableLayout& table : now.input().algorithm().tables) {
        if (!now.hasChanged(table.name)) continue;
        json.key(table.name).beginArray();
        for (std::size_t index = 0; index < now.rowCount(table.name); ++index) {
            const Row row = now.row(table.name, index);
            json.beginObject();
            for (std::size_t column = 0; column < table.columns.size(); ++column) {
                json.key(table.columns[column]).value(column < row.size() ? row[column] : Value());
            }
            json.endObject();
        }
        json.endArray();
    }
    json.endObject();
}

void printJson(const Invocation& call, const Trace& trace) {
    JsonWriter json(call.out);
    json.beginObject().key("algorithm").string(trace.input.algorithm().id).key("input").input(trace.input);
    json.key("steps").beginArray();
    Player player(trace);
    for (std::size_t step = 0; step < trace.steps.size() && call.out; ++step) {
        const Moment& now = player.seek(step);
        json.newLine().beginObject().key("line").string(lineOf(now.label()));
        json.key("say").string(Narrator(now, call.language()).sentence());
        printVariables(json.key("vars"), now);
        printPixels(json.key("plot"), now);
        printChangedTables(json.key("tables"), now);
        json.endObject();
    }
    json.newLine().endArray().endObject();
}

TableFormat tableFormatNamed(const std::string& name) {
    if (name == "csv") return TableFormat::Csv;
    if (name == "markdown") return TableFormat::Markdown;
    return name == "latex" ? TableFormat::Latex : TableFormat::Text;
}

ExitStatus trace(const Invocation& call) {
    const std::shared_ptr<const Trace> recorded = record(call.input());
    if (call.wantsJson()) {
        printJson(call, *recorded);
        return Done;
    }

    StepTable steps(recorded, call.language());
    TableSource table{steps.columns(), steps.size(), [&](std::size_t row) { return steps[row].cells; }, false};
    Player player(*recorded);
    if (call.has("sentences")) {
        const auto row = [&](std::size_t step) -> std::vector<std::string> {
            const Moment& now = player.seek(step);
            return {std::to_string(step), std::string(lineOf(now.label())), Narrator(now, call.language()).sentence()};
        };
        table = {cellsOf(call.texts["trace.sentence-columns"]), recorded->steps.size(), row, true};
    }
    writeTable(call.out, table, tableFormatNamed(call.format));
    return Done;
}

}  // namespace

Command traceCommand() {
    return {"trace", "ID [NAME=VALUE…]", {"text", "json", "csv", "markdown", "latex"}, {{"sentences", ""}}, trace};
}

}  // namespace pixelstep
