#include "study/code/code_input.hpp"

#include "core/asset.hpp"
#include "core/error.hpp"
#include "core/runs_source.hpp"
#include "core/strings.hpp"
#include "study/code/code_words.hpp"
#include "study/code/run_recorder.hpp"

namespace pixelstep {
namespace {

const AssetRegistration reader("own-code", [](const std::string& text) -> std::shared_ptr<const void> {
    return text.empty() ? nullptr : std::make_shared<LoadedCode>(ownCodeFromJson(text));
});

template <class Tracer>
void drawSilently(const Input& input, Tracer& t) {
    Performance run(codeIn(input));
    run.runAsWritten(codeIn(input), nullptr);
    for (const PixelRun& one : run.pixels.runs()) t.span(one.y, one.x, std::int64_t{one.x} + one.length, one.color);
}

std::shared_ptr<const Trace> recordCode(const Input& input) {
    const LoadedCode& loaded = codeIn(input);
    Performance whole(loaded);
    whole.runAsWritten(loaded, nullptr);

    auto trace = std::make_shared<SourceTrace>();
    trace->input = input;
    Performance watched(loaded);
    RunRecorder recorder(*trace, whole, watched);
    watched.runAsWritten(loaded, &recorder);
    recorder.finish();
    return trace;
}

void marksAsWritten(const Moment& now, Scene& scene) {
    const SourceTrace& trace = *SourceTrace::of(now.trace());
    scene.features.add(trace.backdrop);
    const Rect window = Rect::around(toVec2(trace.window.low()), toVec2(trace.window.high())).grown(0.5);
    scene.outline(cornersOf(window), Role::Guide).dashed().means("screen");
    for (const SourceTrace::Writing& writing : trace.writings) {
        if (window.contains(writing.at)) scene.extent.include(writing.at);
        if (writing.firstStep > now.step() || writing.endStep <= now.step()) continue;
        Mark& mark = scene.note(writing.at, Role::Ideal, "{0}", {writing.text});
        if (writing.color != trace.backdrop.color) mark.colored(writing.color);
    }
}

Algorithm describeCode() {
    Algorithm algorithm;
    algorithm.id = algorithm.family = algorithm.job = ownCodeId;
    algorithm.stepSize = StepSize::Line;
    algorithm.parameters = {Parameter::asset("code", "own-code", "")};
    algorithm.run = [](const Input& input, auto& t) { drawSilently(input, t); };
    algorithm.marks = marksAsWritten;
    const auto lineNumber = [](const Trace& trace, std::size_t step) {
        return SourceTrace::of(trace)->places[step].line;
    };
    algorithm.features.add(RunsSource{recordCode, lineNumber, sourceTablesAt});
    algorithm.features.add(wordsForCode());
    return algorithm;
}

}  // namespace

Input inputAsWritten(std::shared_ptr<const LoadedCode> loaded) {
    static const Algorithm asWritten = describeCode();
    Input input(asWritten);
    input.edit("code").word = ownCodeToJson(loaded->own());
    input.edit("code").asset = std::move(loaded);
    return input;
}

Input inputForCode(OwnCode own, const std::vector<std::string>& assignments) {
    if (!assignments.empty()) throw InputError("unexpected-argument", {excerpt(assignments.front())});
    return inputAsWritten(std::make_shared<LoadedCode>(std::move(own)));
}

Input withCode(const Input& input, OwnCode own) {
    return own == codeIn(input).own() ? input : inputForCode(std::move(own));
}

const LoadedCode& codeIn(const Input& input) {
    return input.asset<LoadedCode>("code");
}

}  // namespace pixelstep
