#pragma once

#include "app/widgets/controls.hpp"
#include "app/widgets/question.hpp"

namespace pixelstep {

/// A button or a menu of a toolbar.
struct Tool {
    /// Which tools keep their place longest as the bar narrows.
    enum Rank : std::uint8_t { InMenu, Low, Middle, High, Always };

    std::string id;
    std::string label;
    std::function<void()> run{};
    Rank rank = Middle;
    Look look = Look::Quiet;
    std::string hint{};
    std::optional<Icon> icon{};  ///< With one, the label is shown only if `showsBoth`.
    bool showsBoth = false;
    MakeActions menu{};       ///< In place of `run`.
    std::string longLabel{};  ///< For the menu, if the label is only a sign.
    double leastWidth = 0;    ///< So that it holds still when its label changes.
};

/// A row of tools from both ends. Those that find no room go into a menu at the right end, so none is ever lost.
struct Toolbar {
    std::string id;            ///< The landmark of that menu is "ID/more".
    std::vector<Tool> left{};  ///< Both from left to right.
    std::vector<Tool> right{};

    /// Keeps `middleWidth` free if it can, and returns the room between the two groups. Runs what was picked.
    Rect draw(Ui& ui, Rect area, double middleWidth) const;
    /// Its width once all that can go into the menu has gone.
    double leastWidth(const Ui& ui) const;
};

/// A tool whose label and hint are the texts `SECTION.ID` and `SECTION.ID-hint`.
Tool toolFor(const Texts& texts, const std::string& section, const std::string& id, std::function<void()> run,
             Tool::Rank rank = Tool::Middle);

}  // namespace pixelstep
