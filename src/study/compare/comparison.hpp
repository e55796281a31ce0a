#pragma once

#include <optional>
#include <vector>

#include "study/compare/differences.hpp"
#include "study/timeline.hpp"

namespace pixelstep {

/// Two to six runs of one job, moved through together.
class Comparison final : public Timeline {
public:
    enum class Pace : std::uint8_t { Pixel, Phase, Race };

    /// This and the edits throw an `InputError` if a run passes a limit, and then change nothing.
    explicit Comparison(const std::vector<Input>& inputs);
    /// Replaces the inputs, and stays at the same position.
    void retrace(const std::vector<Input>& inputs);
    /// Changes one side, and carries each changed value to the other sides that shared the old one.
    void editShared(std::size_t side, const Input& edited);

    const std::vector<Session>& sides() const { return sides_; }
    std::vector<Input> inputs() const;
    const Differences& differences() const { return differences_; }
    /// The part of their work that the sides' operation counts cover, as `[counted]` in the text names it; "none"
    /// unless it is the same for all. Without one there is no race, and the counts are not shown.
    std::string countedPart() const;
    bool countsAlike() const { return countedPart() != "none"; }

    /// Goes to the next or the previous difference, round the ends. Returns false if there is none.
    bool goToDifference(bool forwards);
    /// Takes each side to the step at which it decides this pixel, or the one it took in its place.
    void goToPixel(Point pixel);
    /// If the step is part way through a decision, the other sides stop part way through theirs too.
    void goToStep(std::size_t side, std::size_t step);
    /// Where the sides stand, as one number: the first side's step, or −1 at the very end. Once the first side has
    /// finished, each further decision of the others counts as one more step.
    std::int64_t stepNumber() const;
    /// The reverse. Throws an `InputError` if there is no such step.
    void goToNumbered(std::int64_t step);
    /// The differing pixel that was last gone to, while the sides still stand there.
    const std::optional<Point>& focus() const { return focus_; }

    std::size_t position() const override { return std::min(position_, length()); }
    std::size_t length() const override;
    void moveTo(std::size_t position) override;
    bool atEnd() const override;
    void back() override;
    void skipPhase(bool forwards) override;
    std::vector<std::string> sizeNames(Language language) const override;
    std::size_t sizeIndex() const override { return static_cast<std::size_t>(pace_); }
    void chooseSize(std::size_t index) override;

private:
    /// The first differing pixel of a step that writes any.
    struct Divergence {
        std::size_t side;
        std::size_t step;
        Point pixel;
    };

    void findDifferences();
    std::size_t positionOf(std::size_t side, std::size_t step) const;
    /// The number of the stop that a step leads up to.
    std::size_t stopOf(std::size_t side, std::size_t step) const;
    /// In the decision after `position_`, the step of `other` on the same pseudocode line, or failing that as far in.
    std::size_t stepBeside(std::size_t other, std::size_t side, std::size_t step) const;
    std::size_t stepAt(std::size_t side, std::size_t position) const;
    std::optional<std::size_t> stepDeciding(std::size_t side, Point pixel) const;
    StepSize stepSize() const { return pace_ == Pace::Phase ? StepSize::Phase : StepSize::Pixel; }

    std::vector<Session> sides_;
    Differences differences_;
    std::vector<Divergence> divergences_;
    Pace pace_ = Pace::Pixel;
    std::size_t position_ = 0;  ///< `SIZE_MAX` at the very end, whatever the length.
    bool isPartWay_ = false;    ///< From `position_` to the next.
    std::optional<Point> focus_;
};

}  // namespace pixelstep
