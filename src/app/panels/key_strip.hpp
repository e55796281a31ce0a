#pragma once

#include "app/widgets/ui.hpp"
#include "core/showing/key.hpp"
#include "study/readout.hpp"

namespace pixelstep {

/// Says what each colour and dash means on one or more canvases. It explains the whole run, and so holds still
/// while that is stepped.
class KeyStrip {
public:
    /// Call it once a frame, and then `add` once for each canvas. Equal entries merge.
    void clear();
    void add(const Readout& readout, const Marks& overlay = {}, bool withSideViews = true);

    /// It wraps to the width.
    double height(const Ui& ui, double width) const;
    /// When presenting, or in an area that is too low, it explains only what is on the canvases now, as far as that
    /// fits, and offers the whole on hover or tap.
    void draw(Ui& ui, const Rect& area) const;

    const Key& key() const { return key_; }

private:
    /// What one canvas has shown so far in its run.
    struct Source {
        std::weak_ptr<const Trace> trace;
        const Algorithm* algorithm = nullptr;
        Language language{};
        bool withSideViews = true;
        std::size_t step = 0;
        Key own;
        Key overlay;
        Key latestOverlay;
        Key present{};
    };

    std::vector<Source> sources_;
    std::size_t added_ = 0;
    Key key_;
    Key present_;  ///< Of what is on the canvases now.
};

}  // namespace pixelstep
