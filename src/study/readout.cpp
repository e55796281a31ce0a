#include "study/readout.hpp"

#include "core/hex_grid.hpp"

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

Rect Readout::extent() const {
    Rect all = scene.extent;
    for (const LabelledHandle& labelled : handles) all.include(labelled.handle.at);
    // A box of hexagonal cells is slanted and mostly empty, so their algorithms give the extent themselves.
    if (const PixelBox& pixels = trace->pixels.bounds(); !pixels.empty() && !isHexagonal(trace->input)) {
        all.include(Rect::around(toVec2(pixels.low()), toVec2(pixels.high())));
    }
    return all.empty() ? Rect{0, 0, 1, 1} : all;
}

}  // namespace pixelstep
