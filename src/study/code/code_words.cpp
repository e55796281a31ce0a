#include "study/code/code_words.hpp"

#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "io/text_decoding.hpp"
#include "study/code/code_input.hpp"
#include "study/code/source_trace.hpp"
#include "text/program_values.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

std::string nameOfCode(const Input& input, const Texts& texts) {
    const std::string& name = codeIn(input).own().name;
    return name.empty() ? texts["code.unnamed"] : excerpt(name);
}

std::vector<CodeLine> linesOfCode(const Input& input) {
    std::vector<CodeLine> lines;
    for (const std::string_view line : linesOf(codeIn(input).own().text)) {
        std::string text;
        for (const char letter : line) text += letter == '\t' ? std::string("    ") : std::string(1, letter);
        lines.push_back({std::to_string(lines.size() + 1), std::move(text)});
    }
    return lines;
}

std::string sayStatement(const Moment& now, const Row& arguments, const Texts& texts) {
    const std::string worked = textIn(arguments[1]);
    const std::string outcome = textIn(arguments[2]);
    if (now.is("condition")) return texts(outcome == "true" ? "say.true" : "say.false", {worked});
    const SourceTrace& trace = *SourceTrace::of(now.trace());
    const SourceTrace::Call& call = trace.calls[trace.places[now.step()].call];
    if (now.is("call"))
        return texts(call.callLine > 0 ? "say.call" : "say.entry", {worked, std::to_string(call.callLine)});
    const bool assigns = worked.find(" = ") != std::string::npos;
    const std::string said = outcome.empty() ? worked : texts(assigns ? "say.equals" : "say.gives", {worked, outcome});
    const bool endsCall = outcome.empty() && !assigns && trace.depthAt(now.step() - 1) > call.depth;
    if (!now.is("return")) return texts(endsCall ? "say.back" : "say.statement", {said});
    return texts(worked.starts_with("return") ? "say.return" : "say.leave", {said, textIn(call.function)});
}

std::string sayDrawing(const Moment& now, const Texts& texts) {
    std::int64_t count = 0;
    Point last;
    bool erases = false;
    for (const PixelRun& run : now.trace().runsOf(now.step(), now.step())) {
        erases = erases || run.color == transparent;
        if (run.color == transparent) continue;
        count += run.length;
        last = {run.x, run.y};
    }
    if (count == 0) return erases ? texts["say.erases"] : "";
    return count == 1 ? texts("say.pixel", {formatValue(last, texts)}) : texts("say.pixels", {std::to_string(count)});
}

std::string sayEnding(const SourceTrace& trace, const Texts& texts) {
    if (trace.ending.problem) return placedMessageOf(*trace.ending.problem, texts);
    if (trace.ending.status != 0) return texts("say.end-status", {std::to_string(trace.ending.status)});
    if (const Result& result = trace.result; result.segments || result.polygons) {
        if (result.segments && result.segments->size() == 1) {
            const Segment& only = result.segments->front();
            return texts("say.end-segment", {formatValue(only.from, texts), formatValue(only.to, texts)});
        }
        const bool isEmpty =
            (!result.segments || result.segments->empty()) && (!result.polygons || result.polygons->empty());
        return texts[isEmpty ? "say.end-nothing" : "say.end-shape"];
    }
    return texts[trace.pixels.runs().empty() ? "say.end-blank" : "say.end"];
}

std::string sentenceAt(const Moment& now, const Texts& texts) {
    const SourceTrace& trace = *SourceTrace::of(now.trace());
    if (now.is("start")) return texts["say.start"];
    if (now.is("skipped")) return texts("say.skipped", {std::to_string(now.step() - 1)});
    if (now.isLast()) return sayEnding(trace, texts);

    const Row arguments = now.arguments();
    std::vector<std::string> parts{sayStatement(now, arguments, texts)};
    for (std::size_t i = 3; i + 2 < arguments.size(); i += 3) {
        const std::string division = textIn(arguments[i]);
        parts.push_back(
            texts(division.empty() ? "say.conversion" : "say.division",
                  {division, formatValueIn(trace, arguments[i + 1], texts), formatValue(arguments[i + 2], texts)}));
    }
    if (std::string drawing = sayDrawing(now, texts); !drawing.empty()) parts.push_back(std::move(drawing));
    return join(parts, texts["say.between"]);
}

std::vector<VariableView> allVariables(const Moment& now, const Texts& texts, std::size_t since) {
    VisibleVariables visible = variablesAt(now, texts, since);
    // These are for places that are short of room, and a loop's own variables are the last to be declared.
    std::reverse(visible.locals.begin(), visible.locals.end());
    visible.locals.insert(visible.locals.end(), visible.globals.begin(), visible.globals.end());
    return visible.locals;
}

}  // namespace

OwnWords wordsForCode() {
    return {nameOfCode, sentenceAt, linesOfCode, allVariables};
}

std::string messageOf(const code::Problem& problem, const Texts& texts) {
    std::vector<std::string> arguments = problem.arguments;
    // It carries the job as it was asked for, by an id.
    if (problem.kind() == "unbound" && !arguments.empty() && !arguments.front().empty())
        arguments.front() = texts["code.doing." + referenceNamed(arguments.front()).job];
    return texts("problem." + problem.key, arguments);
}

std::string placedMessageOf(const code::Problem& problem, const Texts& texts) {
    const std::string message = messageOf(problem, texts);
    return problem.line > 0 ? texts("code.error", {std::to_string(problem.line), message}) : message;
}

VisibleVariables variablesAt(const Moment& now, const Texts& texts, std::size_t since) {
    const SourceTrace& trace = *SourceTrace::of(now.trace());
    // The same name in another call is another variable, whose value is not this one's old value.
    const bool isSameCall = trace.places[std::max<std::size_t>(since, 1) - 1].call == trace.places[now.step()].call;
    const auto add = [&](std::vector<VariableView>& views, const std::string& name, bool isLocal) {
        const Value value = now[name];
        if (value.empty()) return;
        const Value old = now.valueBefore(name, since);
        const std::string text = formatValueIn(trace, value, texts);
        const std::string oldText = formatValueIn(trace, old, texts);
        const bool isComparable = isSameCall || (!isLocal && !old.empty());
        const bool changed = isComparable ? oldText != text : isLocal && now.is("call");
        views.push_back(
            {name, name, text, isComparable && changed && old.as<Word>() == nullptr ? oldText : "", changed});
    };

    VisibleVariables visible;
    const std::string localNames = textIn(now[SourceTrace::localNames]);
    const std::vector<std::string_view> locals = split(localNames, "\t");
    for (const std::string_view name : locals) add(visible.locals, std::string(name), true);
    for (std::uint32_t id = 0; id < trace.variables.size(); ++id) {
        const std::string name = trace.variables[id];
        if (!name.starts_with("_ ") && std::count(locals.begin(), locals.end(), name) == 0)
            add(visible.globals, name, false);
    }
    return visible;
}

std::vector<TableLayout> sourceTablesAt(const Moment& now) {
    std::vector<TableLayout> layouts;
    const NameTable& names = now.trace().variables;
    for (std::uint32_t id = 0; id < names.size(); ++id) {
        const std::string_view name = names[id];
        if (!name.starts_with(SourceTrace::tableShape) || now[name].empty()) continue;
        layouts.push_back({std::string(name.substr(SourceTrace::tableShape.size())), cellsOf(textIn(now[name]))});
        layouts.back().columns.front() = "#";
    }
    // Where room is short, an edge table tells more than a plain array does.
    std::stable_partition(layouts.begin(), layouts.end(),
                          [](const TableLayout& one) { return one.columns.size() > 2; });
    return layouts;
}

std::size_t lengthOfTable(const Moment& now, const std::string& name) {
    const std::string shape = textIn(now[std::string(SourceTrace::tableShape) + name]);
    return static_cast<std::size_t>(parseNumber(cellsOf(shape).front()).value_or(0));
}

std::string asideAt(const Trace& trace, std::size_t step, const Texts& texts) {
    const Row arguments = SourceTrace::of(trace)->argumentsAt(step);
    if (arguments.empty()) return "";
    const std::string outcome = textIn(arguments[2]);
    if (trace.label(step) == "condition") return texts["code.aside." + outcome];
    return outcome.empty() ? "" : "→ " + excerpt(outcome);
}

}  // namespace pixelstep
