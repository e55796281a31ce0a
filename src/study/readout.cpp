#include "study/readout.hpp"

#include "core/brush.hpp"
#include "core/steering.hpp"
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

}  // namespace

Readout::Readout(const Session& session, Language language)
    : trace(session.sharedTrace()),
      step(session.step()),
      stretchBegin(session.stretchBegin()),
      texts(language, session.input()),
      scene(sceneAt(session.now())) {
    const Narrator narrator(session.now(), language);
    sentence = narrator.sentence();
    code = narrator.pseudocode();
    variables = narrator.variables(stretchBegin);
    handles = labelledHandles(session.input(), narrator);

    // A long stretch repeats a few labels, so its last steps stand for all of it.
    constexpr std::size_t mostStepsRead = 256;
    lineRan.resize(code.size());
    for (std::size_t ran = step - std::min(step - stretchBegin, mostStepsRead); ran <= step; ++ran) {
        for (std::size_t line = 0; line < code.size(); ++line) {
            if (code[line].label != lineOf(trace->label(ran))) continue;
            lineRan[line] = true;
            currentLine = line;
        }
    }

    for (Mark& mark : scene.all()) putIntoWords(mark.caption, narrator);
    for (Figure& figure : scene.figures) {
        putIntoWords(figure.title, narrator);
        for (Mark& mark : figure.marks.all()) putIntoWords(mark.caption, narrator);
    }
}

bool Readout::isCurrent(const Session& session, Language language) const {
    return trace == session.sharedTrace() && step == session.step() && stretchBegin == session.stretchBegin() &&
           texts.language() == language;
}

std::span<const PixelRun> Readout::runsToOutline(std::size_t first, std::size_t last) const {
    if (first == 0 && trace->input.algorithm().output == Algorithm::Output::Image) ++first;
    return first <= last ? trace->runsOf(first, last) : std::span<const PixelRun>();
}

Framing Readout::extent() const {
    const Algorithm& algorithm = trace->input.algorithm();
    Rect all = scene.extent;
    for (const LabelledHandle& labelled : handles) all.include(labelled.handle.at);
    all.include(inkOf(trace));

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
