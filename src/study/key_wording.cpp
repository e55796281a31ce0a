#include "study/key_wording.hpp"

namespace pixelstep {
namespace {

void addAll(Key& key, const std::vector<Specimen>& specimens, const Texts& texts, bool withSideViews) {
    for (const Specimen& specimen : specimens) {
        if (specimen.isAside && !withSideViews) continue;
        if (const std::string* words = wordsFor(specimen, texts)) key.add(*words, specimen.swatch);
    }
}

}  // namespace

const std::string* wordsFor(const Specimen& specimen, const Texts& texts) {
    for (const std::string& key : specimen.textKeys) {
        if (const std::string* words = texts.find(key)) return words;
    }
    return nullptr;
}

Key keyOf(const Readout& readout, bool withSideViews) {
    Key key;
    addAll(key, specimensOf(readout.trace), readout.texts, withSideViews);
    // The survey reads only some of the steps.
    addAll(key, specimensOf(readout.scene), readout.texts, withSideViews);
    return key;
}

Key presentKeyOf(const Readout& readout, bool withSideViews) {
    std::vector<Specimen> pixels = specimensOf(readout.trace);
    const bool hasFresh =
        readout.step != readout.trace->lastStep() && !readout.runsToOutline(readout.stretchBegin, readout.step).empty();
    std::erase_if(pixels, [&](const Specimen& specimen) {
        return specimen.swatch.form != Swatch::Form::Pixel &&
               (specimen.swatch.form != Swatch::Form::FreshPixel || !hasFresh);
    });
    Key key;
    addAll(key, pixels, readout.texts, withSideViews);
    addAll(key, specimensOf(readout.scene), readout.texts, withSideViews);
    return key;
}

Key keyOf(const Marks& overlay, const Texts& texts) {
    Key key;
    for (const Mark& mark : overlay.all()) {
        const std::optional<Specimen> specimen = mark.meaning.empty() ? std::nullopt : specimenOf(mark);
        if (specimen) key.add(texts[specimen->textKeys.front()], specimen->swatch);
    }
    return key;
}

}  // namespace pixelstep
