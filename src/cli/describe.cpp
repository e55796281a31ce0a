#include <ostream>
#include <utility>

#include "cli/command.hpp"
#include "cli/working_output.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "core/tracing/player.hpp"
#include "io/json_writer.hpp"
#include "io/table_writer.hpp"
#include "study/check/exercise.hpp"
#include "text/narrator.hpp"
#include "text/wrap.hpp"

namespace pixelstep {
namespace {

std::string acceptedValues(const Parameter& parameter, const Texts& texts) {
    if (parameter.kind == Parameter::Kind::Choice) return join(parameter.choices, " | ");
    if (parameter.kind == Parameter::Kind::Asset) return texts["kind." + parameter.assetKind];
    const char* unit = parameter.unit == 1 ? "whole" : (parameter.unit == 0 ? "real" : "multiple");
    return texts(std::string("describe.") + unit,
                 {texts[std::string("kind.") + parameter.kindName()], exactText(parameter.least),
                  exactText(parameter.most), exactText(parameter.unit)});
}

void printParagraph(std::ostream& out, std::string_view text) {
    for (const std::string_view line : wrapText(text, 78, terminalWidth)) out << line << '\n';
}

void printRules(std::ostream& out, const Narrator& narrator) {
    const std::vector<std::string> rules = narrator.rules();
    if (!rules.empty()) out << '\n' << narrator.texts()["panel.rules"] << '\n';
    for (const std::string& rule : rules) {
        const char* margin = "- ";
        for (const std::string_view line : wrapText(rule, 76, terminalWidth))
            out << std::exchange(margin, "  ") << line << '\n';
    }
}

void describeInText(std::ostream& out, const Algorithm& algorithm, const Narrator& narrator) {
    const Texts& texts = narrator.texts();
    const auto printSection = [&](const char* heading, std::vector<std::vector<std::string>> rows) {
        out << '\n' << texts[heading] << '\n';
        writeTable(out, tableOf({}, std::move(rows)), TableFormat::Text);
    };
    out << algorithm.id << " — " << texts["name"] << "\n\n";
    printParagraph(out, texts["about"]);

    std::vector<std::vector<std::string>> code;
    for (const CodeLine& line : narrator.pseudocode()) code.push_back({line.text});
    printSection("panel.code", code);
    printRules(out, narrator);
    printDerivation(out, derivationAt(narrator.moment(), texts.style()), texts);

    std::vector<std::vector<std::string>> parameters;
    for (const Parameter& parameter : algorithm.parameters) {
        parameters.push_back({parameter.name + "=" + parameter.defaultText, texts["parameter." + parameter.name],
                              acceptedValues(parameter, texts)});
    }
    printSection("describe.parameters", parameters);

    std::vector<std::vector<std::string>> examples;
    for (const Example& example : algorithm.examples) {
        examples.push_back({"example=" + example.name, texts["example." + example.name], example.values});
    }
    printSection("describe.examples", examples);

    if (const Exercise* exercise = exerciseFor(Input(algorithm))) {
        out << '\n';
        printParagraph(
            out, texts(texts.find("describe.check-" + exercise->job) != nullptr ? "describe.check-" + exercise->job
                                                                                : "describe.check",
                       {exercise->form}));
    }
}

void printParameter(JsonWriter& json, const Parameter& parameter, const Texts& texts) {
    json.beginObject().key("name").string(parameter.name).key("label").string(texts["parameter." + parameter.name]);
    json.key("type").string(parameter.kindName()).key("default").string(parameter.defaultText);
    if (parameter.kind == Parameter::Kind::Choice) {
        json.key("choices").strings(parameter.choices);
    } else if (parameter.kind != Parameter::Kind::Asset) {
        json.key("min").number(parameter.least).key("max").number(parameter.most).key("unit").number(parameter.unit);
    }
    json.endObject();
}

void describeInJson(std::ostream& out, const Algorithm& algorithm, const Narrator& narrator) {
    const Texts& texts = narrator.texts();
    JsonWriter json(out);
    json.beginObject().key("id").string(algorithm.id).key("family").string(algorithm.family);
    json.key("job").string(algorithm.job).key("name").string(texts["name"]).key("about").string(texts["about"]);
    json.newLine().key("summary").string(texts["summary"]).key("aliases").strings(cellsOf(texts["aliases"]));

    json.newLine().key("pseudocode").beginArray();
    for (const CodeLine& line : narrator.pseudocode()) {
        json.newLine().beginObject().key("line").string(line.label).key("text").string(line.text).endObject();
    }
    json.endArray().newLine().key("rules").strings(narrator.rules());
    printDerivation(json.newLine().key("derivation"), derivationAt(narrator.moment(), texts.style()));
    json.newLine().key("parameters").beginArray();
    for (const Parameter& parameter : algorithm.parameters) printParameter(json.newLine(), parameter, texts);

    json.endArray().newLine().key("examples").beginArray();
    for (const Example& example : algorithm.examples) {
        json.newLine()
            .beginObject()
            .key("name")
            .string(example.name)
            .key("title")
            .string(texts["example." + example.name]);
        json.key("input").input(Input(algorithm, {"example=" + example.name})).endObject();
    }
    json.endArray().newLine().key("tables").beginArray();
    for (const TableLayout& table : algorithm.tables) {
        json.beginObject().key("name").string(table.name).key("columns").strings(table.columns).endObject();
    }
    json.endArray();
    if (const Exercise* exercise = exerciseFor(Input(algorithm))) json.key("check").string(exercise->form);
    json.endObject();
}

ExitStatus describe(const Invocation& call) {
    // Pseudocode is worded for an input, since it follows the octant and the options.
    const auto trace = record(call.input());
    const Player player(*trace);
    (call.wantsJson() ? describeInJson : describeInText)(call.out, trace->input.algorithm(),
                                                         Narrator(player.now(), call.language()));
    return Done;
}

}  // namespace

Command describeCommand() {
    return {"describe", "ID", {"text", "json"}, {}, describe};
}

}  // namespace pixelstep
