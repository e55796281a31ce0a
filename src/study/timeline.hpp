#pragma once

#include <functional>
#include <string>

#include "study/session.hpp"
#include "text/texts.hpp"

namespace pixelstep {

/// Something that can be played and scrubbed: a row of positions from 0 to `length()`.
class Timeline {
public:
    virtual ~Timeline() = default;

    virtual std::size_t position() const = 0;
    virtual std::size_t length() const = 0;
    /// Past the length, goes to the very end.
    virtual void moveTo(std::size_t position) = 0;
    virtual bool atEnd() const = 0;
    virtual void back() = 0;
    virtual void skipPhase(bool forwards) = 0;

    /// The sizes of step on offer, by name, and the one in use.
    virtual std::vector<std::string> sizeNames(Language language) const = 0;
    virtual std::size_t sizeIndex() const = 0;
    virtual void chooseSize(std::size_t index) = 0;

    void forward() { moveTo(position() + 1); }
};

/// A session as a timeline of its lines, decisions or phases.
class SessionTimeline final : public Timeline {
public:
    explicit SessionTimeline(Session& session) : session_(session) {}

    std::size_t position() const override { return stopsThrough(session_.step()); }
    std::size_t length() const override { return stopsThrough(session_.trace().lastStep()); }
    void moveTo(std::size_t position) override { session_.seek(session_.trace().stop(position, session_.stepSize())); }
    bool atEnd() const override { return session_.now().isLast(); }
    void back() override { session_.back(session_.stepSize()); }
    void skipPhase(bool forwards) override;

    std::vector<std::string> sizeNames(Language language) const override;
    std::size_t sizeIndex() const override { return static_cast<std::size_t>(session_.stepSize()); }
    void chooseSize(std::size_t index) override { session_.setStepSize(static_cast<StepSize>(index)); }

private:
    std::size_t stopsThrough(std::size_t step) const {
        return session_.trace().stopsThrough(step, session_.stepSize());
    }

    Session& session_;
};

/// Moves a timeline on as time passes.
class Playback {
public:
    /// In positions a second.
    static constexpr std::array speeds{0.5, 1.0, 2.0, 4.0, 8.0, 15.0, 30.0, 100.0, 1000.0, 10000.0};

    bool isPlaying() const { return playing_; }
    /// From the end, playing starts over.
    void toggle(Timeline& timeline);
    /// Plays through the stops on the way to where `arrive` puts the timeline, within a second or two, and ends by
    /// calling it again.
    void playTo(Timeline& timeline, std::function<void()> arrive);
    void pause();
    void advance(Timeline& timeline, double seconds);

    std::size_t speedIndex() const { return speedIndex_; }
    void setSpeedIndex(std::size_t index) { speedIndex_ = std::min(index, speeds.size() - 1); }

private:
    struct Goal {
        std::size_t position = 0;
        double speed = 0;
        std::function<void()> arrive;  ///< Empty in ordinary play.
    };

    Goal goal_;
    bool playing_ = false;
    std::size_t speedIndex_ = 1;
    double owed_ = 0;
};

}  // namespace pixelstep
