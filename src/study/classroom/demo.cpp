#include "study/classroom/demo.hpp"

#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "core/describing/books.hpp"
#include "core/describing/registry.hpp"
#include "core/describing/runs_source.hpp"
#include "io/files.hpp"
#include "io/json_document.hpp"
#include "study/code/code_input.hpp"
#include "study/code/code_sides.hpp"
#include "study/compare/sides.hpp"
#include "text/working/derivation.hpp"

namespace pixelstep {
namespace {

constexpr JsonFormat format{"pixelstep-demo", 2};
/// Version 2 adds `code`. A demo without it is written as version 1, which older copies can open too.
constexpr JsonFormat formatWithoutCode{format.name, 1};
const std::vector<std::string> sizeNames{"line", "pixel", "phase"};

/// A file is named in full, so that the demo opens from any folder.
Input withFullPaths(Input input) {
    for (const Parameter& parameter : input.algorithm().parameters) {
        std::string& word = input.edit(parameter.name).word;
        std::error_code ignored;
        if (parameter.kind == Parameter::Kind::Asset && std::filesystem::is_regular_file(toPath(word), ignored)) {
            word = fromPath(std::filesystem::absolute(toPath(word), ignored));
        }
    }
    return input;
}

/// Double quotes work in every shell, Windows's too, unless the word has something that they leave active.
std::string forShell(const std::string& word) {
    if (word.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789=,.:/_+-") ==
        std::string::npos)
        return word;
    if (word.find_first_of("\"$`\\!") == std::string::npos) return '"' + word + '"';
    std::string inner;
    for (const char letter : word) inner += letter == '\'' ? std::string("'\\''") : std::string(1, letter);
    return "'" + inner + "'";
}

/// What a parameter is if it is not given, which may depend on the input's book.
std::string defaultIn(const Input& input, const std::string& name) {
    const Parameter& parameter = *input.algorithm().parameter(name);
    const auto* defaults = input.algorithm().features.find<BookDefaults>();
    return defaults != nullptr ? defaults->of(parameter, input.choice("book")) : parameter.defaultText;
}

/// Older copies refuse a parameter that they lack, so those added since version 1 are written only when they matter.
bool isNeedless(const std::string& assignment, const std::vector<Input>& inputs) {
    constexpr std::array later{"book=standard", "bits=tbrl", "cuts=lrbt", "form=octant", "model=phong"};
    if (std::find(later.begin(), later.end(), assignment) == later.end()) return false;
    const std::string name = assignment.substr(0, assignment.find('='));
    return std::all_of(inputs.begin(), inputs.end(), [&](const Input& input) {
        return !input.has(name) || name + "=" + defaultIn(input, name) == assignment;
    });
}

std::vector<Input> inputsOf(const DemoWords& words) {
    if (std::any_of(words.algorithms.begin(), words.algorithms.end(), isCodeSide)) {
        if (!words.code) throw InputError("code.missing");
        return inputsWithCode(words.algorithms, words.input, *words.code);
    }
    return words.algorithms.size() > 1 ? inputsForSides(words.algorithms, words.input)
                                       : std::vector{Input(findAlgorithm(words.algorithms[0]), words.input)};
}

std::size_t stageNamed(const std::string& word, const Demo& demo) {
    const std::vector<std::string> names =
        demo.isComparison() ? std::vector<std::string>() : stageNames(demo.inputs.front());
    if (names.empty()) throw InputError("why.none");
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (word == names[i] || word == std::to_string(i + 1)) return i;
    }
    throw InputError("why.no-such-stage", {excerpt(word), std::to_string(names.size()), join(names, ", ")});
}

void addCodeOptions(const OwnCode& own, std::vector<std::string>& arguments) {
    const std::string beside = own.neighbours.empty() ? "" : Json(own.neighbours).dump();
    for (const auto& [option, value] : {std::pair{"name", own.name},
                                        {"as", own.job},
                                        {"function", own.function},
                                        {"wires", join(own.wires, " ")},
                                        {"stdin", own.typed},
                                        {"events", textOf(own.events)},
                                        {"beside", beside},
                                        {"code", own.text.empty() ? "\n" : own.text}}) {
        if (!value.empty()) arguments.push_back(std::string("--") + option + "=" + value);
    }
}

}  // namespace

bool Demo::isCode() const {
    return !isComparison() && runsSource(inputs.front().algorithm());
}

Session Demo::session() const {
    Session session(inputs.front());
    if (stepSize) session.setStepSize(*stepSize);
    // In a comparison, the steps may go on after the first side's last.
    session.seekNumbered(isComparison() ? std::min(step, static_cast<std::int64_t>(session.trace().lastStep())) : step);
    session.showStage(stage);
    return session;
}

void Demo::moveToStage() {
    if (!stage) return;
    Session moved = session();
    moved.goToStage(*stage);
    step = static_cast<std::int64_t>(moved.step());
}

Comparison Demo::comparison() const {
    Comparison comparison(inputs);
    comparison.chooseSize(stepSize == StepSize::Phase ? 1 : 0);
    comparison.goToNumbered(step);
    return comparison;
}

Demo Demo::of(const Session& session) {
    return {{session.input()},
            session.now().isLast() ? -1 : static_cast<std::int64_t>(session.step()),
            session.stepSize(),
            std::nullopt,
            session.stage()};
}

Demo Demo::of(const Comparison& comparison) {
    return {comparison.inputs(), comparison.stepNumber(), comparison.sides().front().stepSize()};
}

DemoWords wordsOf(const Demo& demo) {
    std::vector<Input> inputs;
    for (const Input& input : demo.inputs) inputs.push_back(withFullPaths(input));
    const SideSpecs specs = specsWithCode(inputs);
    DemoWords words{specs.sides, specs.shared, demo.stepSize ? sizeNames[static_cast<std::size_t>(*demo.stepSize)] : "",
                    ""};
    std::erase_if(words.input, [&](const std::string& assignment) { return isNeedless(assignment, inputs); });
    for (const Input& input : inputs) {
        if (runsSource(input.algorithm())) words.code = codeIn(input).portable();
    }
    if (const std::vector<std::string> names = stageNames(demo.inputs.front()); demo.stage && !names.empty())
        words.stage = names[std::min(*demo.stage, names.size() - 1)];
    if (const auto& view = demo.view) {
        const double precision = view->size().x < 2 ? 1e6 : 100;
        std::vector<std::string> numbers;
        for (const double number : {view->xmin, view->ymin, view->xmax, view->ymax})
            numbers.push_back(exactText(std::round(number * precision) / precision));
        words.view = join(numbers, ",");
    }
    return words;
}

Demo demoFrom(const DemoWords& words, std::int64_t step) {
    if (words.algorithms.empty()) throw InputError("no-algorithm");
    Demo demo{inputsOf(words), step};
    if (!words.by.empty()) {
        const std::string name = Parameter::choice("by", sizeNames).parse(words.by).word;
        demo.stepSize = static_cast<StepSize>(std::find(sizeNames.begin(), sizeNames.end(), name) - sizeNames.begin());
    }
    if (!words.view.empty()) {
        const auto corners = Parameter("view", Parameter::Kind::Window, "0,0,10,10")
                                 .real()
                                 .within(-1e12, 1e12)
                                 .parse(words.view)
                                 .numbers;
        demo.view = Rect{corners[0], corners[1], corners[2], corners[3]};
    }
    if (!words.stage.empty()) demo.stage = stageNamed(words.stage, demo);
    return demo;
}

std::string demoToJson(const Demo& demo) {
    const DemoWords words = wordsOf(demo);
    Json document = (words.code ? format : formatWithoutCode).start();
    document["algorithms"] = words.algorithms;
    document["input"] = words.input;
    document["step"] = demo.step;
    document["by"] = words.by;
    document["view"] = words.view;
    if (!words.stage.empty()) document["stage"] = words.stage;
    if (words.code) document["code"] = Json::parse(ownCodeToJson(*words.code));
    return jsonText(document);
}

Demo demoFromJson(const std::string& text) {
    const Json document = format.parse(text);
    DemoWords words{textsIn(document, "algorithms"), textsIn(document, "input"), textIn(document, "by"),
                    textIn(document, "view")};
    if (document.contains("stage")) words.stage = textIn(document, "stage");
    if (document.contains("code")) words.code = ownCodeFromJson(jsonText(document["code"]));
    return demoFrom(
        words, static_cast<std::int64_t>(numberIn(document, "step", -limits::recordedSteps, limits::recordedSteps)));
}

std::vector<std::string> argumentsFor(const Demo& demo) {
    const DemoWords words = wordsOf(demo);
    std::vector<std::string> arguments{"open", join(words.algorithms, ",")};
    for (const std::string& assignment : words.input) {
        // Defaults are left out for brevity, where every side has the same one.
        const std::string name = assignment.substr(0, assignment.find('='));
        const auto needsIt = [&](const Input& input) {
            return input.has(name) && name + "=" + defaultIn(input, name) != assignment;
        };
        if (std::any_of(demo.inputs.begin(), demo.inputs.end(), needsIt)) arguments.push_back(assignment);
    }
    // Unless it is told otherwise, a program opens at its end, and a stage at a step of its own.
    if (demo.step != (demo.isCode() ? -1 : 0) || demo.stage)
        arguments.insert(arguments.end(), {"--step", std::to_string(demo.step)});
    if (demo.stepSize && demo.stepSize != demo.inputs.front().algorithm().stepSize)
        arguments.insert(arguments.end(), {"--by", words.by});
    if (!words.stage.empty()) arguments.insert(arguments.end(), {"--stage", words.stage});
    if (demo.view) arguments.push_back("--view=" + words.view);
    if (words.code) addCodeOptions(*words.code, arguments);
    return arguments;
}

std::string commandFor(const Demo& demo) {
    std::string command = "pixelstep";
    for (const std::string& argument : argumentsFor(demo)) command += " " + forShell(argument);
    return command;
}

}  // namespace pixelstep
