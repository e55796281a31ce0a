#include "study/readout.hpp"

#include <map>

#include "core/describing/runs_source.hpp"
#include "core/showing/backdrop.hpp"
#include "core/showing/brush.hpp"
#include "core/showing/steering.hpp"
#include "study/run_survey.hpp"

namespace pixelstep {
namespace {

void putIntoWords(Caption& caption, const Narrator& narrator) {
    if (!caption.pattern.empty()) caption = {narrator.fill(caption), {}};
}

std::vector<LabelledHandle> labelledHandles(const Input& input, const Narrator& narrator) {
    constexpr std::size_t mostLabels = 60;
    const std::vector<Handle> handles = handlesOf(input);
    std::vector<LabelledHandle> labelled;
    for (const Handle& handle : handles) {
        const std::string* pattern = handles.size() <= mostLabels ? narrator.texts().find(handle.textKey) : nullptr;
        labelled.push_back({handle, pattern != nullptr ? narrator.fill(Caption{*pattern, {handle.shown}}) : ""});
    }
    return labelled;
}

void noteSymbols(const Marks& marks, std::map<std::string, Role>& roles) {
    for (const Mark& mark : marks.all()) {
        if (!mark.caption.pattern.empty()) roles.emplace(symbolOfLabel(mark.caption.pattern), mark.role);
    }
}

void addDerivation(Readout& readout, const Moment& now) {
    readout.derivation = derivationAt(now, readout.texts.style());
    noteSymbols(readout.scene, readout.symbolRoles);
    for (const LabelledHandle& handle : readout.handles) {
        if (!handle.label.empty()) readout.symbolRoles.emplace(symbolOfLabel(handle.label), Role::Ideal);
    }
    if (*readout.stage < readout.derivation.size()) {
        const DerivationStage& stage = readout.derivation[*readout.stage];
        const bool isPresent = stage.step && *stage.step <= now.step() &&
                               *stage.step >= now.trace().stretchBegin(now.step(), StepSize::Pixel);
        for (const Mark& mark : stage.marks.all()) {
            // The algorithm may have marked it already.
            if (isPresent && !readout.symbolRoles.contains(symbolOfLabel(mark.caption.pattern)))
                readout.scene.all().push_back(mark);
        }
        noteSymbols(readout.scene, readout.symbolRoles);
    }
    for (const Figure& figure : readout.scene.figures) noteSymbols(figure.marks, readout.symbolRoles);
}

}  // namespace

Readout::Readout(const Session& session, TextStyle style)
    : trace(session.sharedTrace()),
      step(session.step()),
      stretchBegin(session.stretchBegin()),
      texts(style, session.input()),
      scene(sceneAt(session.now())),
      stage(session.stage()) {
    const Narrator narrator(session.now(), style);
    sentence = narrator.sentence();
    code = narrator.pseudocode();
    rules = narrator.rules();
    variables = narrator.variables(stretchBegin);
    handles = labelledHandles(session.input(), narrator);

    // A long stretch repeats a few labels, so its last steps stand for all of it.
    constexpr std::size_t mostStepsRead = 256;
    std::map<std::string, std::size_t> latestStepOn;
    for (std::size_t ran = step - std::min(step - stretchBegin, mostStepsRead); ran <= step; ++ran)
        latestStepOn[lineAt(*trace, ran)] = ran;
    std::size_t latest = 0;
    for (const CodeLine& line : code) {
        const auto ran = latestStepOn.find(line.label);
        if (ran != latestStepOn.end() && ran->second >= latest) {
            latest = ran->second;
            currentLine = lineRan.size();
        }
        lineRan.push_back(ran != latestStepOn.end());
    }

    for (Mark& mark : scene.all()) putIntoWords(mark.caption, narrator);
    for (Figure& figure : scene.figures) {
        putIntoWords(figure.title, narrator);
        for (Mark& mark : figure.marks.all()) putIntoWords(mark.caption, narrator);
    }
    if (stage) addDerivation(*this, session.now());
}

void Readout::conceal() {
    sentence.clear();
    variables.clear();
    lineRan.assign(code.size(), false);
    currentLine = code.size();
    scene.figures.clear();
    scene.highlights.clear();
    keepGivens(scene);
}

void keepGivens(Marks& marks) {
    std::erase_if(marks.all(), [](const Mark& mark) {
        const bool isGiven = mark.role == Role::Ideal || mark.role == Role::Frame || mark.color != transparent;
        return !isGiven || !mark.caption.pattern.empty();
    });
}

bool Readout::isCurrent(const Session& session, TextStyle style) const {
    return trace == session.sharedTrace() && step == session.step() && stretchBegin == session.stretchBegin() &&
           texts.style() == style && stage == session.stage();
}

std::span<const PixelRun> Readout::runsToOutline(std::size_t first, std::size_t last) const {
    if (first == 0 && trace->input.algorithm().output == Algorithm::Output::Image) ++first;
    return first <= last ? trace->runsOf(first, last) : std::span<const PixelRun>();
}

Framing Readout::extent() const {
    const Algorithm& algorithm = trace->input.algorithm();
    Rect all = scene.extent;
    for (const LabelledHandle& labelled : handles) all.include(labelled.handle.at);
    const auto* backdrop = scene.features.find<Backdrop>();
    all.include(backdrop != nullptr && !backdrop->focus.empty() ? backdrop->focus : inkOf(trace));

    Framing framing(all.empty() ? Rect{0, 0, 1, 1} : all);
    framing.hasCells = algorithm.canvas != Algorithm::Canvas::Plane;
    // A picture has few labels at its rim, and geometry has long ones there, such as outcodes.
    if (algorithm.output == Algorithm::Output::Image) framing.margin = 16;
    if (!framing.hasCells) framing.margin = 50;
    framing.isRuled = algorithm.features.find<Unruled>() == nullptr;
    framing.hasToolBar = scene.features.find<Brush>() != nullptr;
    framing.hasUseForLoupe = weighsCandidates(trace);
    return framing;
}

}  // namespace pixelstep
