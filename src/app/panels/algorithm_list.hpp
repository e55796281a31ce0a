#pragma once

#include <set>
#include <string>
#include <vector>

#include "app/widgets/ui.hpp"
#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// The search field and the algorithms by family.
class AlgorithmList {
public:
    /// Returns the algorithm that was clicked, or the best match when Enter is pressed; otherwise null.
    const Algorithm* draw(Ui& ui, Rect area, const std::vector<const Algorithm*>& selected);
    void focusSearch() { wantsFocus_ = true; }

private:
    /// A family's heading, if `isHeading`, which then is that of `algorithm`.
    struct Entry {
        const Algorithm* algorithm;
        bool isHeading;
    };

    std::vector<Entry> entries() const;
    void drawHeading(Ui& ui, Rect row, const Algorithm& member);
    /// Returns whether it was clicked.
    static bool drawName(Ui& ui, Rect row, const Algorithm& algorithm, bool isSelected);
    const Algorithm* drawEntries(Ui& ui, const Rect& area, const std::vector<const Algorithm*>& selected);

    std::string query_;
    std::vector<const Algorithm*> matches_;
    std::set<std::string> openFamilies_;
    const Algorithm* followed_ = nullptr;
    bool wantsFocus_ = false;
    bool scrollsToSelection_ = false;
};

}  // namespace pixelstep
