#pragma once

#include <optional>
#include <string>
#include <vector>

#include "code/stage/console.hpp"
#include "code/stage/screen.hpp"

namespace pixelstep::code {

/// Something that the user did on the canvas, which the program gets when it next asks.
struct Event {
    enum class Kind : std::uint8_t { LeftClick, RightClick, Key, Menu };
    Kind kind = Kind::LeftClick;
    Point at{};   ///< The pixel of the `Screen` that was clicked.
    int key = 0;  ///< A character, or for a menu the index of an entry of `Stage::menu`.
    friend bool operator==(const Event&, const Event&) = default;
};

/// All that a program can reach: a screen, a console, and the user's clicks and keys. It serves one run.
class Stage {
public:
    explicit Stage(PixelLog& log, std::string typed = {}, std::vector<Event> events = {})
        : screen(log), console(std::move(typed)), events_(std::move(events)) {}

    Screen screen;
    Console console;
    /// The entries of the program's pop-up menu, if it made one.
    std::vector<std::string> menu;
    /// One for each call of `pixelstep_answer`: all the numbers in its value, in order.
    std::vector<std::vector<double>> answer;

    /// Nothing once they are used up. A program that waits for one then ends as if its window were closed.
    /// `line` is the student's line that asks.
    std::optional<Event> nextEvent(int line) {
        takesEvents_ = true;
        if (hasEvent()) return events_[nextEvent_++];
        if (waitingLine_ == 0) waitingLine_ = line;
        return std::nullopt;
    }
    bool hasEvent() const { return nextEvent_ < events_.size(); }
    /// Whether the program asked for any, so that the window can invite them.
    bool takesEvents() const { return takesEvents_; }
    /// The line that a further event would go to, or 0.
    int waitingLine() const { return waitingLine_; }

private:
    std::vector<Event> events_;
    std::size_t nextEvent_ = 0;
    bool takesEvents_ = false;
    int waitingLine_ = 0;
};

}  // namespace pixelstep::code
