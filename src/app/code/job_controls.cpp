#include "app/code/job_controls.hpp"

#include "app/code/tool_strip.hpp"
#include "core/base/strings.hpp"
#include "study/code/code_input.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

std::string labelOf(const code::Binding& binding, const Texts& texts) {
    return texts("code.as-job", {excerpt(binding.function), texts["code.job." + binding.jobName()]});
}

std::string routeOf(const code::Binding& binding, const Texts& texts) {
    constexpr std::array routes{"arguments", "globals", "reads", "literals"};
    return texts(std::string("code.route.") + routes[static_cast<std::size_t>(binding.route)],
                 {excerpt(binding.function)});
}

std::string placementOf(const code::Placement& placement, const Texts& texts) {
    if (placement == code::Placement()) return texts["code.placed-plainly"];
    const auto formula = [&](double origin, const char* axis, bool flips) {
        const std::string term = (placement.scale == 1 ? "" : formatNumber(placement.scale)) + axis;
        if (origin == 0) return (flips ? "−" : "") + term;
        return formatNumber(origin) + (flips ? " − " : " + ") + term;
    };
    return texts("code.placed",
                 {formula(placement.origin.x, "x", false), formula(placement.origin.y, "y", placement.flipsY)});
}

/// "from.x" as the input form would say it.
std::string nameOfPart(const std::string& part, const Texts& texts) {
    if (const std::string* own = texts.find("code.part." + part)) return *own;
    const std::size_t dot = std::min(part.find('.'), part.size());
    const std::string parameter = texts.orElse("parameter." + part.substr(0, dot), part.substr(0, dot));
    return dot < part.size() ? parameter + " " + part.substr(dot + 1) : parameter;
}

/// The reference's own options, such as how it breaks a tie, are nothing to the student's program.
bool isGiven(const Parameter& parameter) {
    const bool isShape = parameter.kind != Parameter::Kind::Choice && parameter.kind != Parameter::Kind::Asset;
    const bool isForShow = parameter.name == "t" || parameter.name == "nudge" || parameter.name == "shear" ||
                           parameter.name == "knot-vector" || parameter.name == "degree" ||
                           parameter.name == "clipper" || parameter.name == "threshold";
    return (isShape && !isForShow) || parameter.name == "rule" || parameter.name == "grid";
}

}  // namespace

Tool JobControls::chooser(const Ui& ui, Workbench& bench) {
    const LoadedCode& loaded = codeIn(bench.session().input());
    const std::string idle =
        loaded.reference() != nullptr ? Texts(ui.language(), *loaded.reference())["name"] : ui.texts["code.as-written"];
    return {.id = "job",
            .label = loaded.binding() ? labelOf(*loaded.binding(), ui.texts) : idle,
            .rank = Tool::High,
            .look = Look::Plain,
            .menu = [this, &ui, &bench] { return choices(ui.texts, bench); }};
}

std::vector<Action> JobControls::choices(const Texts& texts, Workbench& bench) {
    const LoadedCode& loaded = codeIn(bench.session().input());
    if (searchedText_ != loaded.own().text) {
        searchedText_ = loaded.own().text;
        found_ = loaded.program() ? code::findBindings(loaded.source(), nullptr, "", loaded.program())
                                  : std::vector<code::Binding>();
    }
    std::vector<Action> actions{
        {"job/as-written", texts["code.as-written"], [&bench] { bench.runAs("", ""); }, loaded.reference() == nullptr}};
    for (const code::Binding& binding : found_) {
        // A function that is told which algorithm to use has an entry for each.
        const auto isTwin = [&](const code::Binding& other) {
            return other.function == binding.function && other.job == binding.job;
        };
        const bool hasTwin = std::count_if(found_.begin(), found_.end(), isTwin) > 1;
        const std::string id = "job/" + binding.function + "/" + (hasTwin ? binding.reference->id : binding.jobName());
        if (std::any_of(actions.begin(), actions.end(), [&](const Action& other) { return other.id == id; })) continue;
        const bool isOn =
            loaded.binding() && isTwin(*loaded.binding()) && (!hasTwin || loaded.reference() == binding.reference);
        const std::string label =
            hasTwin
                ? texts("code.as-job", {excerpt(binding.function), Texts(texts.language(), *binding.reference)["name"]})
                : labelOf(binding, texts);
        actions.push_back(
            {id, label,
             [&bench, binding] { bench.runAs(binding.reference->id, binding.function, binding.tellingParts()); },
             isOn});
    }
    if (!found_.empty()) return actions;
    // Told what the job is, the search accepts a program that is far from doing it.
    actions.push_back({"job/none", texts["code.no-jobs"], {}});
    for (const Algorithm* reference : code::jobReferences()) {
        actions.push_back({"job/" + reference->id, Texts(texts.language(), *reference)["name"],
                           [&bench, reference] { bench.runAs(reference->id, ""); }, loaded.reference() == reference});
    }
    return actions;
}

void JobControls::addStrip(Ui& ui, Screen& screen, Workbench& bench, Host& host) {
    const Input& input = bench.session().input();
    const std::optional<code::Binding>& binding = codeIn(input).binding();
    if (!binding || ui.isPresenting) return;
    const auto compare = [&host, input] {
        Comparison comparison({referenceInputOf(input), input});
        comparison.moveTo(SIZE_MAX);
        host.compare(std::move(comparison), "");
    };
    Toolbar tools{"binding"};
    tools.right = {toolFor(
                       ui.texts, "code", "adjust", [this] { showsDialog_ = true; }, Tool::High),
                   toolFor(ui.texts, "code", "beside", compare, Tool::High)};
    screen.above.push_back(toolStrip(ui, routeOf(*binding, ui.texts), tools));
}

void JobControls::drawDialog(Ui& ui, Workbench& bench) {
    const Input input = bench.session().input();
    const std::optional<code::Binding>& binding = codeIn(input).binding();
    if (!binding) return;
    const std::string title = labelOf(*binding, ui.texts);
    dialog(ui, "binding-dialog", showsDialog_, title, ui.px(660), [&](Rect area) {
        const double top = area.ymin;
        area.ymax = HUGE_VAL;
        const std::string words = routeOf(*binding, ui.texts) + "\n" + placementOf(binding->placement, ui.texts);
        cutTop(area, ui.writeParagraph(area, words, Font::Body, ui.palette().text) + ui.px(12));

        Rect wires = area;
        const bool isWide = area.size().x > ui.px(520);
        if (isWide) wires = cutLeft(area, std::round(0.5 * area.size().x));
        const double wiresEnd = wires.ymin + drawWires(ui, wires, bench, *binding);
        isWide ? cutLeft(area, ui.px(24)) : cutTop(area, wiresEnd - area.ymin + ui.px(8));

        const Input shown = referenceInputOf(input);
        const auto accept = [&](const Input& edited, bool /*isExample*/) {
            Input next = withSettingsOf(edited, input.algorithm());
            next.edit("code") = input.setting("code");
            bench.setInput(std::move(next));
            bench.settle();
        };
        form_.draw(ui, area, shown, accept, isGiven);
        return std::max(wiresEnd, area.ymin + form_.height(ui, shown, area.size().x, isGiven)) - top;
    });
}

double JobControls::drawWires(Ui& ui, Rect area, Workbench& bench, const code::Binding& binding) {
    const double top = area.ymin;
    const Texts texts(ui.language(), *binding.reference);
    const std::vector<std::string>& parts = binding.parts();
    std::vector<std::string> names;
    for (const std::string& part : parts) names.push_back(nameOfPart(part, texts));

    ui.write(cutTop(area, ui.px(22)), texts["code.wires"], Font::Small, ui.palette().muted);
    for (std::size_t i = 0; i < binding.wires.size(); ++i) {
        const code::Binding::Wire& wire = binding.wires[i];
        Rect row = cutTop(area, ui.px(28));
        cutTop(area, ui.px(4));
        ui.write(cutLeft(row, std::round(0.36 * row.size().x)), wire.target, Font::Mono, ui.palette().text,
                 Align::Right);
        ui.write(cutLeft(row, ui.px(30)), "←", Font::Body, ui.palette().muted, Align::Center);
        const auto present = static_cast<std::size_t>(std::find(parts.begin(), parts.end(), wire.part) - parts.begin());
        const auto picked =
            dropdown(ui, "wire/" + std::to_string(i), row, nameOfPart(wire.part, texts), names, present);
        if (!picked) continue;
        bench.own.wires.clear();
        const code::Binding corrected = code::rewired(binding, i, parts[*picked]);
        for (const code::Binding::Wire& each : corrected.wires) bench.own.wires.push_back(each.part);
    }
    return area.ymin - top;
}

}  // namespace pixelstep
