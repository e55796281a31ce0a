#include "core/showing/key.hpp"

namespace pixelstep {
namespace {

bool isOutline(Swatch::Form form) {
    return form == Swatch::Form::Line || form == Swatch::Form::Box || form == Swatch::Form::OutlinedArea;
}

}  // namespace

void Key::add(const std::string& words, const Swatch& swatch) {
    auto entry = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& e) { return e.words == words; });
    if (entry == entries_.end()) entry = entries_.insert(entry, {words, {}});

    std::size_t ownColors = 0;
    for (Swatch& shown : entry->swatches) {
        ownColors += shown.color != transparent ? 1 : 0;
        if (shown.role != swatch.role || shown.color != swatch.color || shown.isDashed != swatch.isDashed) continue;
        const bool hasArea = shown.form == Swatch::Form::Area || swatch.form == Swatch::Form::Area;
        if (hasArea && (isOutline(shown.form) || isOutline(swatch.form))) shown.form = Swatch::Form::OutlinedArea;
        if (shown.form == Swatch::Form::Dot && !hasArea) shown.form = swatch.form;
        return;
    }
    // Colour that is data has no end of values, and a few stand for all.
    constexpr std::size_t mostOwnColors = 3;
    if (swatch.color == transparent || ownColors < mostOwnColors) entry->swatches.push_back(swatch);
}

void Key::add(const Key& other) {
    for (const Entry& entry : other.entries_) {
        for (const Swatch& swatch : entry.swatches) add(entry.words, swatch);
    }
}

}  // namespace pixelstep
