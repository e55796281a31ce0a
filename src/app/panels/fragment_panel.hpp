#pragma once

#include "app/layout/screen.hpp"
#include "study/fragment_list.hpp"

namespace pixelstep {

/// The fragments of the pixel that was last clicked in a rendering. Their landmarks are "fragment/0", "fragment/1", …
class FragmentPanel {
public:
    using GoTo = std::function<void(std::size_t step)>;

    /// Returns false, and stays shut, if the algorithm is no rendering.
    bool open(const Session& session, Point pixel);
    /// Returns whether it was open.
    bool close() { return std::exchange(algorithm_, nullptr) != nullptr; }
    /// It closes once another algorithm is on show, and follows any other change of input.
    void addTo(std::vector<Panel>& panels, Ui& ui, const Session& session, const GoTo& goTo);
    void mark(Marks& marks) const;

private:
    double heightOf(const Ui& ui, const ListedFragment& fragment, double width) const;
    double listHeight(const Ui& ui, double width) const;
    void draw(Ui& ui, Rect area, const GoTo& goTo);
    void drawOne(Ui& ui, Rect area, const ListedFragment& fragment) const;

    const Algorithm* algorithm_ = nullptr;  ///< Null while it is shut.
    Point pixel_;
    std::vector<ListedFragment> fragments_;
    std::weak_ptr<const Trace> listedFor_;
    std::optional<TextStyle> style_;
};

}  // namespace pixelstep
