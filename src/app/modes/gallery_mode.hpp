#pragma once

#include <functional>
#include <map>

#include "app/canvas/thumbnail.hpp"
#include "app/modes/mode.hpp"
#include "app/panels/card_layout.hpp"

namespace pixelstep {

/// All the algorithms as cards by family, each with a picture and a line about it. A card's landmark is "card/ID".
class GalleryMode final : public Mode {
public:
    explicit GalleryMode(std::function<void(const Algorithm&)> open);

    const char* name() const override { return "gallery"; }
    void draw(Ui& ui, Rect area, double secondsPassed) override;
    void followKey(Ui& ui, KeyPress key) override;
    /// Until every card has its picture.
    bool isAnimating() const override;
    void focusSearch() { wantsFocus_ = true; }

private:
    /// Returns whether Enter was pressed.
    bool drawSearch(Ui& ui, Rect area);
    /// Returns the algorithm that was clicked, or null.
    const Algorithm* drawCards(Ui& ui, const Rect& area);
    bool drawCard(Ui& ui, const CardLayout::Card& card, Vec2 offset, bool isChosen);
    /// As many as fit in a frame, from a card onwards.
    void makePictures(std::size_t firstSeen);
    void choose(std::size_t card);

    std::function<void(const Algorithm&)> open_;
    std::string query_;
    std::vector<const Algorithm*> matches_;
    std::optional<std::size_t> chosen_;  ///< The match that Enter opens.
    bool wantsFocus_ = false;
    bool scrollsToChosen_ = false;
    CardLayout layout_;  ///< Of the last frame.
    std::map<const Algorithm*, Thumbnail> pictures_;
};

}  // namespace pixelstep
