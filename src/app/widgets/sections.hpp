#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "app/widgets/ui.hpp"
#include "io/table_writer.hpp"

namespace pixelstep {

struct Section {
    std::string id;
    std::string title;
    double least;   ///< The height below which it is of no use.
    double wanted;  ///< The height that shows all of it.
    std::function<void(const Rect&)> draw;
    std::function<TableSource()> table{};  ///< If it is a table, it can be copied.
    bool isFeatured = false;
    std::function<void(Rect& title)> drawTools{};  ///< Optional: cuts them off the right of its title.
    double optionalHeight = 0;                     ///< Beyond `wanted`, from what no other section wants.
};

/// Cuts a small button off the right of a title. It is left out if the title would have no room.
bool titleButton(Ui& ui, const std::string& id, Rect& title, const std::string& label, const std::string& hint);

/// Titled sections that share a column. Clicking a title folds or unfolds it. Where they cannot all fit, the last
/// ones fold by themselves, but never a featured one; if the user unfolds more than fits, the column scrolls.
class SectionColumn {
public:
    void draw(Ui& ui, const Rect& area, std::vector<Section> sections);

private:
    /// The height of each section's body; negative if it is folded.
    std::vector<double> share(const Ui& ui, Vec2 size, const std::vector<Section>& sections) const;

    std::map<std::string, bool> chosenOpen_;
    std::set<std::string> featured_;
};

}  // namespace pixelstep
