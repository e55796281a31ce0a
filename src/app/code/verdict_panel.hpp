#pragma once

#include "app/widgets/sections.hpp"
#include "study/mark/live_marking.hpp"

namespace pixelstep {

Color colorOf(Verdict verdict, const Palette& palette);
Color colorOf(const GroupScore& score, const Palette& palette);

/// The verdict on the program that is open, its groups of cases, and its hints one at a time.
class VerdictPanel {
public:
    struct Actions {
        std::function<void(const Marking&)> showFailure;
        /// Another of the file's algorithms has been picked.
        std::function<void(const Marking&)> choose;
        std::function<void(int line)> showLine;
        std::function<void(const Fix&)> makeChange;
    };

    explicit VerdictPanel(Actions actions) : actions_(std::move(actions)) {}

    /// Call it once a frame, before anything is drawn. It also does what was last clicked.
    void follow(Ui& ui, const OwnCode& own, int mostHints);
    /// None for a program in which no algorithm was found.
    std::vector<Section> sections(Ui& ui, double width);
    bool isBusy() const { return live_.isBusy() || clicked_ != nullptr; }
    /// Null if there is none.
    const Marking* marking() const;
    /// The line that the hints have named so far, or 0.
    int namedLine() const;

private:
    /// These return their height, and draw only if `draws`.
    double layOutGroups(Ui& ui, Rect area, bool draws);
    double layOutHints(Ui& ui, Rect area, bool draws);
    double layOutNextStep(Ui& ui, Rect area, bool draws);
    void drawChoice(Ui& ui, Rect row, std::size_t index);
    void drawGroup(Ui& ui, Rect row, const GroupScore& score);
    void offer(Ui& ui, Rect& area, bool draws, const char* id, std::function<void()> action);
    std::string titleFor(const Marking& shown, const Texts& texts) const;

    Actions actions_;
    LiveMarking live_;
    std::size_t chosen_ = 0;
    int mostHints_ = 3;
    /// How many hints have been asked for, about which fault.
    int asked_ = 1;
    std::string fault_;
    std::vector<std::string> hints_;
    std::string hintsAreOf_;
    bool showsNewest_ = false;
    std::function<void()> clicked_;
};

}  // namespace pixelstep
